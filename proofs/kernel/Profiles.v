(** Each condition of Theorem 3.2 says that some non-zero codeword has a profile of a certain kind,
    or that none has. *)

From Spherepack Require Export Subcodes.

Definition column_sum (h : matrix) (l : list nat) : N := fold_right N.lxor 0%N (map h l).

(** * From a word to its ones *)

(** [l] holds [k] different members of [I]. *)
Definition chosen n (I : subset) k (l : list nat) : Prop :=
  length l = k /\ NoDup l /\ Forall (fun i => i < n /\ I i = true) l.

Definition ones n (I : subset) x : list nat := members n (fun i => I i && bit x i).

Lemma ones_are_chosen n I x : chosen n I (weight n I x) (ones n I x).
Proof.
  repeat split; [apply NoDup_filter, seq_NoDup|]. apply Forall_forall.
  now intros i [i_lt [member _]%andb_prop]%in_members.
Qed.

Lemma chosen_0 {n I l} : chosen n I 0 l -> l = [].
Proof. intros [len _]. now destruct l. Qed.

Lemma chosen_1 {n I l} : chosen n I 1 l -> exists i, l = [i] /\ i < n /\ I i = true.
Proof.
  intros (len & _ & inside). destruct l as [|i [|]]; try discriminate len.
  exists i. now apply Forall_inv in inside.
Qed.

Lemma chosen_2 {n I l} : chosen n I 2 l ->
  exists i j, l = [i; j] /\ i <> j /\ (i < n /\ I i = true) /\ (j < n /\ I j = true).
Proof.
  intros (len & distinct & inside). destruct l as [|i [|j [|]]]; try discriminate len.
  exists i, j. rewrite !Forall_cons_iff in inside. apply NoDup_cons_iff in distinct.
  cbn in distinct. intuition congruence.
Qed.

Lemma few_ones_break_condition_1 n h x :
  kernel n h x = true -> 1 <= weight n everything x <= 2 -> ~ condition_1 n h.
Proof.
  intros L_x%kernel_iff few distinct. change (column_sum h (ones n everything x) = 0%N) in L_x.
  pose proof (ones_are_chosen n everything x) as listed.
  assert (weight n everything x = 1 \/ weight n everything x = 2) as [len | len] by lia;
    rewrite len in listed.
  - destruct (chosen_1 listed) as (i & form & i_lt & _). rewrite form in L_x.
    apply (proj1 (distinct i i i_lt i_lt)). cbn in L_x. rearrange L_x.
  - destruct (chosen_2 listed) as (i & j & form & differ & [i_lt _] & j_lt & _).
    rewrite form in L_x.
    apply (proj2 (distinct i j i_lt j_lt) differ). cbn in L_x. rearrange L_x.
Qed.

Lemma three_ones_give_condition_2 n I1 I2 h x I : In I [I1; I2] -> kernel n h x = true ->
  weight n everything x = 3 -> weight n (fun i => negb (I i)) x = 0 -> condition_2 n I1 I2 h.
Proof.
  intros I_in L_x%kernel_iff three outside. rewrite weight_0 in outside.
  change (column_sum h (ones n everything x) = 0%N) in L_x.
  destruct (ones_are_chosen n everything x) as (len & distinct & _). rewrite three in len.
  assert (inside : forall i, In i (ones n everything x) -> i < n /\ I i = true).
  { intros i [i_lt one]%in_members. specialize (outside i i_lt). cbn in one.
    destruct (I i); [easy|]. now rewrite outside in one. }
  destruct (ones n everything x) as [|i [|j [|k [|]]]]; try discriminate len.
  exists I, i, j, k. repeat split; trivial; try (apply inside; cbn; auto).
  cbn in L_x. rearrange L_x.
Qed.

(** * From some indices to their word *)

Lemma word_with_ones n h l : NoDup l -> Forall (fun i => i < n) l ->
  exists x, In x (words n) /\ syndrome n h x = column_sum h l /\
    (forall i, i < n -> ~ In i l -> bit x i = false) /\ forall I, weight n I x = count I l.
Proof.
  induction 1 as [|j l unseen _ IH]; intros below.
  - exists (zero n). auto using syndrome_zero, bit_zero, weight_zero.
  - apply Forall_cons_iff in below as [j_lt (x & x_in & sum & outside & weights)%IH].
    exists (unit_word n j ⊞ x).
    conjuncts; [auto | now rewrite syndrome_add, syndrome_unit, sum | ..].
    + intros i i_lt [differ%Nat.eqb_neq elsewhere]%Decidable.not_or.
      now rewrite bit_add, bit_unit, differ, outside.
    + intros I. rewrite count_cons, <- weights, <- (weight_unit n) by assumption.
      apply size_add. intros i i_lt. rewrite bit_add, bit_unit by assumption.
      destruct (Nat.eqb_spec j i) as [<- | _]; [rewrite outside by assumption | destruct (bit x i)];
        now destruct (I _).
Qed.

Lemma non_zero_has_a_one n x : In x (words n) -> x <> zero n <-> 1 <= weight n everything x.
Proof.
  intros x_in. split; [intros differ | intros some ->; now rewrite weight_zero in some].
  apply Nat.neq_0_lt_0. contradict differ. apply (w_D_eq_0 n hamming); auto using hamming_covers.
  now rewrite w_D_hamming.
Qed.

Section TwoSubsets.
  Context {n I1 I2} (covered : covers n [I1; I2]) (h : matrix).
  Notation occurs := (Profile.occurs n I1 I2 (kernel n h)).

  Lemma syndrome_by_regions x : syndrome n h x =
    column_sum h (ones n (A I2) x) ⊕ column_sum h (ones n (B I1) x) ⊕
    column_sum h (ones n (C I1 I2) x).
  Proof.
    unfold syndrome, column_sum, ones, members, A, B, C.
    assert (below : forall i, In i (seq 0 n) -> i < n) by (intros i; apply in_indices).
    induction (seq 0 n) as [|i l IH]; [reflexivity|]. cbn [filter].
    destruct (regions covered i) as [[-> ->] | [[-> ->] | [-> ->]]]; [auto with datatypes | ..];
      destruct (bit x i); cbn [andb negb map fold_right]; rewrite IH by auto with datatypes; cancel.
  Qed.

  Lemma dependent_columns {a b c} : occurs (a, b, c) -> exists in_A in_B in_C,
    chosen n (A I2) a in_A /\ chosen n (B I1) b in_B /\ chosen n (C I1 I2) c in_C /\
    column_sum h in_A ⊕ column_sum h in_B ⊕ column_sum h in_C = 0%N.
  Proof.
    intros (x & (_ & L_x%kernel_iff & _) & [= <- <- <-]). rewrite syndrome_by_regions in L_x.
    eauto 8 using ones_are_chosen.
  Qed.

  Lemma dependent_columns_occur l : l <> [] -> NoDup l -> Forall (fun i => i < n) l ->
    column_sum h l = 0%N -> occurs (count (A I2) l, count (B I1) l, count (C I1 I2) l).
  Proof.
    intros some distinct below cancels.
    destruct (word_with_ones n h l distinct below) as (x & x_in & sum & _ & weights).
    exists x. unfold Profile.of_word. rewrite !weights. repeat split; trivial.
    - apply kernel_iff. congruence.
    - apply non_zero_has_a_one; [assumption|]. rewrite weights. destruct l; [easy | cbn; lia].
  Qed.

  (** Proves that the columns [l] give the profile in the goal. The context must say in which
      subsets they lie, and that they differ. [E] says that they sum to zero. *)
  Ltac by_columns l E :=
    let found := fresh in
    assert (found := dependent_columns_occur l); unfold count, A, B, C in found;
    cbn [filter] in found;
    repeat match goal with member : _ = _ :> bool |- _ => rewrite !member in found end;
    apply found;
    [discriminate | repeat constructor; cbn; intuition congruence | now repeat constructor
    | cbn; rearrange E].

  (** * The four conditions *)

  Lemma condition_1_by_profiles :
    condition_1 n h <-> forall a b c, occurs (a, b, c) -> ~ a + b + c <= 2.
  Proof.
    split.
    - intros distinct a b c (x & (x_in & L_x & differ) & [= <- <- <-]) few.
      rewrite <- (weight_regions covered) in few. apply non_zero_has_a_one in differ; [|assumption].
      now apply (few_ones_break_condition_1 n h x).
    - intros none i j i_lt j_lt.
      assert (few : forall l, Forall (fun i => i < n) l ->
        count (A I2) l + count (B I1) l + count (C I1 I2) l = length l).
      { induction 1 as [|k l k_lt _ IH]; [reflexivity|]. rewrite !count_cons. cbn [length].
        rewrite <- IH. unfold A, B, C.
        destruct (regions covered k k_lt) as [[-> ->] | [[-> ->] | [-> ->]]];
          cbn [negb andb Nat.b2n]; lia. }
      split; [intros same | intros differ same].
      + eapply none; [apply (dependent_columns_occur [i]) | rewrite few]; auto; try easy;
          [now repeat constructor | cbn; rearrange same].
      + eapply none; [apply (dependent_columns_occur [i; j]) | rewrite few]; auto; try easy;
          [repeat constructor; cbn; intuition | cbn; rearrange same].
  Qed.

  Lemma condition_2_by_profiles :
    condition_2 n I1 I2 h <-> exists a b c, occurs (a, b, c) /\ a + b + c = 3 /\ (a = 0 \/ b = 0).
  Proof.
    split.
    - intros (I & i & j & k & I_in & [i_lt i_in] & [j_lt j_in] & [k_lt k_in] & distinct & sum).
      do 3 eexists. split.
      + apply (dependent_columns_occur [i; j; k]); [easy | easy | auto | cbn; rearrange sum].
      + unfold count, A, B, C. cbn [filter].
        destruct I_in as [<- | [<- | []]]; rewrite i_in, j_in, k_in;
          [destruct (I2 i), (I2 j), (I2 k) | destruct (I1 i), (I1 j), (I1 k)]; cbn; auto.
    - intros (a & b & c & (x & (_ & L_x & _) & [= <- <- <-]) & three & one_side).
      rewrite <- (weight_regions covered) in three. destruct one_side as [none | none].
      + apply (three_ones_give_condition_2 n I1 I2 h x I2); cbn; auto.
      + apply (three_ones_give_condition_2 n I1 I2 h x I1); cbn; auto.
  Qed.

  (** In h_a ⊕ h_b = h_i, the index i is a third one, or is a, or is b. *)
  Lemma condition_3_by_profiles : condition_3 n I1 I2 h <->
    ~ (occurs (2, 1, 0) \/ occurs (1, 2, 0) \/ occurs (1, 1, 1) \/
       0 < n_A n I2 /\ occurs (0, 1, 0) \/ 0 < n_B n I1 /\ occurs (1, 0, 0)).
  Proof.
    split.
    - intros no_sum [found | [found | [found | [[some found] | [some found]]]]];
        destruct (dependent_columns found) as (in_A & in_B & in_C & of_A & of_B & of_C & sum).
      + destruct (chosen_2 of_A) as (a & i & -> & _ & a_in & i_lt & _).
        destruct (chosen_1 of_B) as (b & -> & b_in). rewrite (chosen_0 of_C) in sum.
        apply (no_sum a b i a_in b_in i_lt). cbn in sum. rearrange sum.
      + destruct (chosen_2 of_B) as (b & i & -> & _ & b_in & i_lt & _).
        destruct (chosen_1 of_A) as (a & -> & a_in). rewrite (chosen_0 of_C) in sum.
        apply (no_sum a b i a_in b_in i_lt). cbn in sum. rearrange sum.
      + destruct (chosen_1 of_A) as (a & -> & a_in), (chosen_1 of_B) as (b & -> & b_in).
        destruct (chosen_1 of_C) as (i & -> & i_lt & _).
        apply (no_sum a b i a_in b_in i_lt). cbn in sum. rearrange sum.
      + apply size_positive in some as [a a_in]. destruct (chosen_1 of_B) as (b & -> & b_in).
        rewrite (chosen_0 of_A), (chosen_0 of_C) in sum.
        apply (no_sum a b a a_in b_in (proj1 a_in)). cbn in sum. rearrange sum.
      + apply size_positive in some as [b b_in]. destruct (chosen_1 of_A) as (a & -> & a_in).
        rewrite (chosen_0 of_B), (chosen_0 of_C) in sum.
        apply (no_sum a b b a_in b_in (proj1 b_in)). cbn in sum. rearrange sum.
    - intros none a b i [a_lt a_in] [b_lt b_in] i_lt sum. apply none. clear none.
      assert (some_A : 0 < n_A n I2) by (apply size_positive; eauto).
      assert (some_B : 0 < n_B n I1) by (apply size_positive; eauto).
      apply (in_A covered) in a_in as [a_1 a_2]; [|assumption].
      apply (in_B covered) in b_in as [b_1 b_2]; [|assumption].
      destruct (Nat.eq_dec i a) as [-> | not_a]; [|destruct (Nat.eq_dec i b) as [-> | not_b]].
      + enough (occurs (0, 1, 0)) by tauto. by_columns [b] sum.
      + enough (occurs (1, 0, 0)) by tauto. by_columns [a] sum.
      + destruct (regions covered i i_lt) as [[i_1 i_2] | [[i_1 i_2] | [i_1 i_2]]];
          [left | right; left | right; right; left]; by_columns [a; b; i] sum.
  Qed.

  (** Two pairs with one sum differ in both places, or in b alone, or in a alone. *)
  Lemma condition_4_by_profiles : condition_4_repaired n I1 I2 h <->
    ~ (occurs (2, 2, 0) \/ 0 < n_A n I2 /\ occurs (0, 2, 0) \/ 0 < n_B n I1 /\ occurs (2, 0, 0)).
  Proof.
    split.
    - intros sums_differ [found | [[some found] | [some found]]];
        destruct (dependent_columns found) as (in_A & in_B & in_C & of_A & of_B & of_C & sum);
        rewrite (chosen_0 of_C) in sum.
      + destruct (chosen_2 of_A) as (a1 & a2 & -> & differ & a1_in & a2_in).
        destruct (chosen_2 of_B) as (b1 & b2 & -> & _ & b1_in & b2_in).
        apply (sums_differ a1 a2 b1 b2); trivial; [congruence|]. cbn in sum. rearrange sum.
      + apply size_positive in some as [a a_in]. rewrite (chosen_0 of_A) in sum.
        destruct (chosen_2 of_B) as (b1 & b2 & -> & differ & b1_in & b2_in).
        apply (sums_differ a a b1 b2); trivial; [congruence|]. cbn in sum. rearrange sum.
      + apply size_positive in some as [b b_in]. rewrite (chosen_0 of_B) in sum.
        destruct (chosen_2 of_A) as (a1 & a2 & -> & differ & a1_in & a2_in).
        apply (sums_differ a1 a2 b b); trivial; [congruence|]. cbn in sum. rearrange sum.
    - intros none a1 a2 b1 b2 [a1_lt a1_in] [a2_lt a2_in] [b1_lt b1_in] [b2_lt b2_in] differ sum.
      apply none. clear none.
      assert (some_A : 0 < n_A n I2) by (apply size_positive; eauto).
      assert (some_B : 0 < n_B n I1) by (apply size_positive; eauto).
      apply (in_A covered) in a1_in as [a1_1 a1_2], a2_in as [a2_1 a2_2]; trivial.
      apply (in_B covered) in b1_in as [b1_1 b1_2], b2_in as [b2_1 b2_2]; trivial.
      destruct (Nat.eq_dec a1 a2) as [<- | a_differ], (Nat.eq_dec b1 b2) as [<- | b_differ].
      + contradiction.
      + enough (occurs (0, 2, 0)) by tauto. by_columns [b1; b2] sum.
      + enough (occurs (2, 0, 0)) by tauto. by_columns [a1; a2] sum.
      + left. by_columns [a1; a2; b1; b2] sum.
  Qed.
End TwoSubsets.

(** Take a₁ = a₂ and b₁ = b₂. *)
Theorem printed_condition_4_needs_empty_side : cond_4_unsatisfiable.
Proof.
  intros n I1 I2 h. split.
  - intros printed. apply Nat.eq_mul_0, Nat.le_0_r, Nat.nlt_ge.
    intros [[a a_in]%size_positive [b b_in]%size_positive]%Nat.lt_0_mul'.
    now apply (printed a a b b).
  - intros empty a a' b b' [a_lt a_in] _ [b_lt b_in] _.
    destruct empty as [empty | empty].
    + now rewrite (proj1 (size_0 _ _) empty) in a_in.
    + now rewrite (proj1 (size_0 _ _) empty) in b_in.
Qed.
