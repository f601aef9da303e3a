(** Deciders for the properties in Statements.v, so that tests can evaluate them. The type of a
    decider says that it is right: it returns a proof of the property or of its negation. *)

From Spherepack Require Export Words.

Class Decides (P : Prop) := decision : {P} + {~ P}.
Definition holds P {decider : Decides P} : bool := if decider then true else false.

Definition restated {P} Q {decider : Decides Q} (same : Q <-> P) : Decides P.
Proof. destruct decider as [yes | no]; [left | right]; tauto. Defined.

(** * Logic *)

Section Connectives.
  Context {P Q} (p : Decides P) (q : Decides Q).

  #[export] Instance decides_and : Decides (P /\ Q).
  Proof. destruct p, q; [left | right..]; tauto. Defined.

  #[export] Instance decides_or : Decides (P \/ Q).
  Proof. destruct p, q; [left.. | right]; tauto. Defined.

  #[export] Instance decides_if : Decides (P -> Q).
  Proof. destruct p, q; [left | right | left..]; tauto. Defined.

  #[export] Instance decides_not : Decides (~ P).
  Proof. destruct p; [right | left]; tauto. Defined.
End Connectives.

#[export] Instance decides_all {T} l (P : T -> Prop) (each : forall x, Decides (P x)) :
  Decides (forall x, In x l -> P x) := @restated _ _ (Forall_dec P each l) (Forall_forall P l).

#[export] Instance decides_some {T} l (P : T -> Prop) (each : forall x, Decides (P x)) :
  Decides (exists x, In x l /\ P x) := @restated _ _ (Exists_dec P l each) (Exists_exists P l).

#[export] Instance decides_bool a b : Decides (a = b) := bool_dec a b.
#[export] Instance decides_nat a b : Decides (a = b) := Nat.eq_dec a b.
#[export] Instance decides_vector u v : Decides (u = v) := N.eq_dec u v.
#[export] Instance decides_word x y : Decides (x = y) := word_eq_dec x y.
#[export] Instance decides_le a b : Decides (a <= b) := le_dec a b.
#[export] Instance decides_lt a b : Decides (a < b) := lt_dec a b.
#[export] Instance decides_in v l : Decides (In v l) := in_dec N.eq_dec v l.
#[export] Instance decides_below u v : Decides (u < v)%N := restated _ (N.ltb_lt u v).

#[export] Instance decides_pair (a b : nat * nat) : Decides (a = b).
Proof. unfold Decides. repeat decide equality. Defined.

#[export] Instance decides_distinct {T} (equal : forall x y : T, Decides (x = y)) (l : list T) :
  Decides (NoDup l).
Proof.
  apply (@restated _ _ (list_eq_dec equal (nodup equal l) l)).
  split; [intros <-; apply NoDup_nodup | apply nodup_fixed_point].
Defined.

(** * Codes *)

#[export] Instance decides_covers n cover : Decides (covers n cover).
Proof.
  apply (restated (forall i, In i (seq 0 n) -> exists I, In I cover /\ I i = true)).
  abstract now setoid_rewrite in_indices.
Defined.

#[export] Instance decides_perfect n cover r L : Decides (perfect n cover r L).
Proof. unfold perfect. exact _. Defined.

#[export] Instance decides_at_least n cover L d : Decides (distance_at_least n cover L d).
Proof.
  pose (code := filter L (words n)).
  apply (restated (forall x, In x code -> forall y, In y code -> x <> y -> d <= D n cover x y)).
  abstract (unfold code, distance_at_least, two_codewords; setoid_rewrite filter_In; firstorder).
Defined.

#[export] Instance decides_distance n cover L d : Decides (has_distance n cover L d).
Proof.
  pose (code := filter L (words n)). apply decides_and; [exact _|].
  apply (restated (exists x, In x code /\ exists y, In y code /\ x <> y /\ D n cover x y = d)).
  abstract (unfold code, two_codewords; setoid_rewrite filter_In; split;
    [intros (x & x_in & y & rest) | intros (x & y & rest)];
    exists x; intuition; exists y; tauto).
Defined.

#[export] Instance decides_closed n L : Decides (Linear.closed n L).
Proof.
  apply decides_and; [exact _|].
  apply (restated (forall x, In x (words n) -> forall y, In y (words n) ->
    L x = true -> L y = true -> L (x ⊞ y) = true)).
  abstract (split; auto).
Defined.

(** * The conditions of Theorem 3.2 *)

Section Conditions.
  Variables (n : nat) (I1 I2 : subset) (h : matrix).
  Notation in_N := (seq 0 n).
  Notation in_A := (members n (A I2)).
  Notation in_B := (members n (B I1)).

  #[export] Instance decides_1 : Decides (condition_1 n h).
  Proof.
    apply (restated (forall i, In i in_N -> forall j, In j in_N ->
      h i <> 0%N /\ (i <> j -> h i <> h j))).
    abstract (unfold condition_1; setoid_rewrite in_indices; split; auto).
  Defined.

  #[export] Instance decides_2 : Decides (condition_2 n I1 I2 h).
  Proof.
    apply (restated (exists I, In I [I1; I2] /\
      exists i, In i (members n I) /\ exists j, In j (members n I) /\
      exists k, In k (members n I) /\ NoDup [i; j; k] /\ h i ⊕ h j ⊕ h k = 0%N)).
    abstract (setoid_rewrite in_members; split;
      [intros (I & I_in & i & i_in & j & j_in & k & rest); exists I, i, j, k; auto
      | intros (I & i & j & k & I_in & i_in & j_in & rest); eauto 8]).
  Defined.

  #[export] Instance decides_3 : Decides (condition_3 n I1 I2 h).
  Proof.
    apply (restated (forall a, In a in_A -> forall b, In b in_B -> forall i, In i in_N ->
      h a ⊕ h b <> h i)).
    abstract (unfold condition_3; setoid_rewrite in_members; setoid_rewrite in_indices;
      split; auto).
  Defined.

  #[export] Instance decides_4_as_printed : Decides (condition_4_as_printed n I1 I2 h).
  Proof.
    apply (restated (forall a1, In a1 in_A -> forall a2, In a2 in_A ->
      forall b1, In b1 in_B -> forall b2, In b2 in_B -> h a1 ⊕ h b1 <> h a2 ⊕ h b2)).
    abstract (unfold condition_4_as_printed; setoid_rewrite in_members; split; auto).
  Defined.

  #[export] Instance decides_4_repaired : Decides (condition_4_repaired n I1 I2 h).
  Proof.
    apply (restated (forall a1, In a1 in_A -> forall a2, In a2 in_A ->
      forall b1, In b1 in_B -> forall b2, In b2 in_B ->
      (a1, b1) <> (a2, b2) -> h a1 ⊕ h b1 <> h a2 ⊕ h b2)).
    abstract (unfold condition_4_repaired; setoid_rewrite in_members; split; auto).
  Defined.
End Conditions.

(** * Runs *)

(** [run] fixes its subsets as functions. A program's subsets can match them only below [n]. *)
Definition agree n (I J : subset) : Prop := forall i, In i (seq 0 n) -> I i = J i.

Definition is_run n H J1 J2 : Prop :=
  exists I1 I2, run n H I1 I2 /\ agree n I1 J1 /\ agree n I2 J2.

Definition decides_lists m l (P : N -> Prop) (each : forall v, Decides (P v)) :
  (forall v, P v -> non_zero m v) -> Decides (lists l P).
Proof.
  intros bounded. apply decides_and; [exact _|].
  apply (restated ((forall v, In v l -> P v) /\
    forall k, In k (seq 0 (2 ^ m)) -> P (N.of_nat k) -> In (N.of_nat k) l)).
  split; [intros [sound complete] v | firstorder]. split; [apply sound|].
  rewrite <- (N2Nat.id v). intros wanted. apply complete; [|assumption].
  apply bounded in wanted as [_ small]. rewrite <- (Nat2N.inj_pow 2) in small.
  apply in_indices. lia.
Defined.

#[export] Instance decides_non_zero m v : Decides (non_zero m v).
Proof. unfold non_zero. exact _. Defined.

#[export] Instance decides_hamming m H : Decides (lists H (non_zero m)).
Proof. now apply (decides_lists m _ _ _). Defined.

#[export] Instance decides_step_6 m h_a H_B H_C : Decides (lists H_C (remaining m h_a H_B)).
Proof. unfold remaining, available. apply (decides_lists m _ _ _). tauto. Defined.

#[export] Instance decides_rule n m H_B : Decides (special_rule n m H_B).
Proof.
  apply decides_if; [exact _|].
  apply (restated (exists b1, In b1 H_B /\ exists b2, In b2 H_B /\ In (b1 ⊕ b2) H_B)).
  abstract firstorder.
Defined.

(** [is_run] with its witnesses read off the matrix, and [m] in a finite range. *)
Definition is_run_with n (H : list N) J1 J2 m : Prop :=
  let h_a := hd 0%N H in let n_C := length (tl H) - (2 ^ m - n - 1) in
  let H_C := firstn n_C (tl H) in let H_B := skipn n_C (tl H) in
  n = 2 ^ m - 1 /\ lists H (non_zero m) /\ agree n everything J1 /\ agree n everything J2 \/
  2 ^ (m - 1) <= n < 2 ^ m - 1 /\ non_zero m h_a /\
  NoDup H_B /\ length H_B = 2 ^ m - n - 1 /\ one_per_coset m h_a H_B /\ special_rule n m H_B /\
  lists H_C (remaining m h_a H_B) /\
  agree n (fun i => i <=? length H_C) J1 /\ agree n (fun i => 1 <=? i) J2.

Lemma few_bits n m : 2 ^ (m - 1) <= n \/ n = 2 ^ m - 1 -> In m (seq 0 (2 + Nat.log2 n)).
Proof.
  intros bound. apply in_indices. destruct m as [|m]; [lia|].
  rewrite Nat.sub_succ, Nat.sub_0_r, Nat.pow_succ_r' in bound.
  assert (few : 2 ^ m <= n) by lia. apply Nat.log2_le_mono in few.
  rewrite Nat.log2_pow2 in few; lia.
Qed.

Lemma is_run_iff n H J1 J2 :
  (exists m, In m (seq 0 (2 + Nat.log2 n)) /\ is_run_with n H J1 J2 m) <-> is_run n H J1 J2.
Proof.
  split.
  - intros (m & _ & [step_1 | steps]).
    + exists everything, everything. split; [left; exists m|]; tauto.
    + destruct H as [|h_a rest]; [now destruct steps as (_ & [impossible _] & _)|].
      cbn [hd tl] in steps.
      set (n_C := length rest - (2 ^ m - n - 1)) in steps.
      exists (fun i => i <=? length (firstn n_C rest)), (fun i => 1 <=? i). split; [right | tauto].
      exists m, h_a, (skipn n_C rest), (firstn n_C rest). rewrite firstn_skipn. tauto.
  - intros (I1 & I2 & [(m & step_1 & listed & -> & ->) | steps] & subsets).
    + exists m. split; [apply few_bits | left]; tauto.
    + destruct steps as (m & h_a & H_B & H_C & step_2 & step_4 & distinct & len & steps).
      destruct steps as (choice & rule & listed & -> & -> & ->).
      exists m. split; [apply few_bits; tauto | right]. cbn [hd tl].
      replace (length (H_C ++ H_B) - (2 ^ m - n - 1)) with (length H_C)
        by now rewrite length_app, len, Nat.add_sub.
      rewrite firstn_app, skipn_app, firstn_all, skipn_all, Nat.sub_diag, app_nil_r.
      cbn [app skipn]. tauto.
Qed.

#[export] Instance decides_run n H J1 J2 : Decides (is_run n H J1 J2).
Proof.
  simple notypeclasses refine (@restated _ _ _ (is_run_iff n H J1 J2)).
  unfold is_run_with, one_per_coset, available, agree. exact _.
Defined.

(** * How the tests write their objects *)

Definition subset_of (l : list nat) : subset := fun i => existsb (Nat.eqb i) l.
Definition matrix_of (H : list N) : matrix := fun i => nth i H 0%N.
Definition code_of (l : list word) : code := fun x => holds (exists c, In c l /\ c = x).
