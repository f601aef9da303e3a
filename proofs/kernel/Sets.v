(** Steps 6 and 7 for any H_A and H_B: sets with distinct sums give a perfect code. *)

From Spherepack Require Export Conditions.

(** * Lists of vectors *)

Lemma lists_ext l P Q : (forall v, P v <-> Q v) -> lists l P -> lists l Q.
Proof. intros same [distinct in_iff]. split; [assumption|]. intros v. now rewrite in_iff. Qed.

Definition vectors m : list N := map N.of_nat (seq 0 (2 ^ m)).

Lemma numbers_distinct (f : nat -> N) start len :
  (forall j k, f j = f k -> j = k) -> NoDup (map f (seq start len)).
Proof. intros injective. apply NoDup_map_iff; auto using seq_NoDup. Qed.

Lemma vectors_lists m : lists (vectors m) (fits m).
Proof.
  split; [apply numbers_distinct, Nat2N.inj|]. intros v. unfold vectors. rewrite in_map_iff.
  setoid_rewrite in_indices. setoid_rewrite <- fits_of_nat. split.
  - now intros (k & <- & small).
  - intros small. exists (N.to_nat v). now rewrite N2Nat.id.
Qed.

Lemma all_vectors_length m l : lists l (fits m) -> length l = 2 ^ m.
Proof.
  intros [distinct in_iff]. destruct (vectors_lists m) as [distinct' in_iff'].
  rewrite (same_length l (vectors m)); trivial.
  - unfold vectors. now rewrite length_map, length_seq.
  - intros v. now rewrite in_iff, in_iff'.
Qed.

Definition left_over m (taken : list N) v : Prop := fits m v /\ ~ In v taken.

Definition others m (taken : list N) : list N :=
  filter (fun v => if in_dec N.eq_dec v taken then false else true) (vectors m).

Lemma others_are_left_over m taken : lists (others m taken) (left_over m taken).
Proof.
  destruct (vectors_lists m) as [distinct in_iff].
  split; [now apply NoDup_filter|]. intros v. unfold left_over, others. rewrite filter_In, in_iff.
  destruct (in_dec N.eq_dec v taken); intuition discriminate.
Qed.

Lemma left_over_exists m taken : exists rest, lists rest (left_over m taken).
Proof. exists (others m taken). apply others_are_left_over. Qed.

Lemma left_over_completes m taken rest : NoDup taken -> (forall v, In v taken -> fits m v) ->
  lists rest (left_over m taken) -> lists (taken ++ rest) (fits m).
Proof.
  intros distinct small [distinct' in_iff]. unfold left_over in in_iff. split.
  - apply NoDup_app_iff. repeat split; trivial. now intros v v_in [_ unseen]%in_iff.
  - intros v. rewrite in_app_iff, in_iff. destruct (in_dec N.eq_dec v taken); intuition.
Qed.

Lemma sums_distinct A' B' : NoDup A' -> NoDup B' ->
  (forall u u' v v', In u A' -> In u' A' -> In v B' -> In v' B' -> u ⊕ v = u' ⊕ v' -> u = u') ->
  NoDup (sums A' B').
Proof.
  intros distinct_A distinct_B.
  induction distinct_A as [|u A' unseen _ IH]; intros apart; [constructor|].
  apply NoDup_app_iff. repeat split.
  - apply NoDup_map_iff; trivial. intros v v' _ _ same. rearrange same.
  - apply IH. eauto with datatypes.
  - intros w (v & <- & v_in)%in_map_iff (u' & v' & u'_in & v'_in & same)%in_sums.
    apply unseen. rewrite <- (apart u' u v' v); auto with datatypes.
Qed.

Lemma sums_fit m A' B' : (forall v, In v (A' ++ B') -> fits m v) ->
  forall w, In w (sums A' B') -> fits m w.
Proof. intros small w (u & v & u_in & v_in & <-)%in_sums. auto using fits_xor with datatypes. Qed.

(** * The matrix [H_A | H_C | H_B] *)

Definition matrix_of (H : list N) : matrix := fun i => nth i H 0%N.

Lemma columns_first n h I :
  columns (S n) h I =
  (if I 0 then [h 0] else []) ++ columns n (fun i => h (S i)) (fun i => I (S i)).
Proof.
  unfold columns, members. change (seq 0 (S n)) with ([0] ++ seq 1 n).
  rewrite filter_app, map_app, <- seq_shift. f_equal; [cbn; now destruct (I 0)|].
  induction (seq 0 n) as [|i l IH]; [reflexivity|]. cbn. destruct (I (S i)); cbn; congruence.
Qed.

Lemma columns_of_block H rest I b : (forall i, i < length H -> I i = b) ->
  columns (length (H ++ rest)) (matrix_of (H ++ rest)) I =
  (if b then H else []) ++ columns (length rest) (matrix_of rest) (fun i => I (length H + i)).
Proof.
  revert I. induction H as [|v H IH]; intros I constant; [now destruct b|].
  cbn [app length] in *. rewrite columns_first, constant by lia.
  destruct b; cbn [app]; [f_equal|]; apply (IH (fun i => I (S i))); auto with arith.
Qed.

Definition laid_out (H_A H_C H_B H : list N) (I1 I2 : subset) : Prop :=
  H = H_A ++ H_C ++ H_B /\
  forall i, i < length H -> I1 i = (i <? length H_A + length H_C) /\ I2 i = (length H_A <=? i).

Section Layout.
  Context {H_A H_C H_B H I1 I2} (layout : laid_out H_A H_C H_B H I1 I2).
  Let n := length H.
  Let h := matrix_of H.

  Lemma layout_covers : covers n [I1; I2].
  Proof.
    apply covers_two. intros i [-> ->]%layout. rewrite orb_true_iff, Nat.ltb_lt, Nat.leb_le. lia.
  Qed.

  Lemma layout_columns (f : bool -> bool -> bool) :
    columns n h (fun i => f (I1 i) (I2 i)) =
    (if f true false then H_A else []) ++ (if f true true then H_C else []) ++
    (if f false true then H_B else []).
  Proof.
    destruct layout as [blocks subsets]. unfold n, h. rewrite blocks, !length_app in subsets.
    replace H with (H_A ++ H_C ++ H_B ++ []) by now rewrite app_nil_r.
    rewrite (columns_of_block H_A _ _ (f true false)), (columns_of_block H_C _ _ (f true true)),
      (columns_of_block H_B _ _ (f false true)); [now rewrite app_nil_r | ..]; intros i i_lt.
    - destruct (subsets (length H_A + (length H_C + i))) as [-> ->]; [lia|].
      f_equal; [apply Nat.ltb_ge | apply Nat.leb_le]; lia.
    - destruct (subsets (length H_A + i)) as [-> ->]; [lia|].
      f_equal; [apply Nat.ltb_lt | apply Nat.leb_le]; lia.
    - destruct (subsets i) as [-> ->]; [lia|]. f_equal; [apply Nat.ltb_lt | apply Nat.leb_gt]; lia.
  Qed.

  Lemma layout_regions :
    columns n h (A I2) = H_A /\ columns n h (B I1) = H_B /\ columns n h (C I1 I2) = H_C.
  Proof.
    repeat split.
    - rewrite <- app_nil_r. apply (layout_columns (fun _ in_2 => negb in_2)).
    - apply (layout_columns (fun in_1 _ => negb in_1)).
    - rewrite <- app_nil_r. apply (layout_columns andb).
  Qed.

  Lemma layout_subsets : columns n h I1 = H_A ++ H_C /\ columns n h I2 = H_C ++ H_B.
  Proof.
    split; [rewrite <- (app_nil_r H_C)|].
    - apply (layout_columns (fun in_1 _ => in_1)).
    - apply (layout_columns (fun _ in_2 => in_2)).
  Qed.

  Lemma layout_sizes : n_A n I2 = length H_A /\ n_B n I1 = length H_B.
  Proof. destruct layout_regions as (<- & <- & _). unfold columns. now rewrite !length_map. Qed.

  (** If each vector is the syndrome of just one word of the ball, the code is perfect. *)
  Theorem layout_is_perfect m : lists (sums (0%N :: H_A) (0%N :: H_B) ++ H_C) (fits m) ->
    1 + n + length H_A * length H_B = 2 ^ m /\ perfect n [I1; I2] 1 (kernel n h).
  Proof.
    pose proof layout_covers as covered. destruct layout_sizes as [<- <-].
    destruct layout_regions as (<- & <- & <-). fold (ball_syndromes n I1 I2 h). intros listed.
    split; [rewrite <- (ball_syndromes_length covered h); now apply all_vectors_length|].
    destruct listed as [distinct in_iff].
    apply perfect_by_syndromes; [now apply distance_3_iff_distinct_syndromes|].
    rewrite <- syndromes_of_ball in in_iff. setoid_rewrite in_map_iff in in_iff.
    setoid_rewrite (ball_lists_ball covered) in in_iff. intros x.
    destruct (proj2 (in_iff (syndrome n h x))) as (e & same & e_in); [|eauto].
    apply syndrome_fits. intros i i_lt. apply in_iff. eauto using syndrome_unit, unit_in_ball.
  Qed.

  (** Three columns with sum zero, inside I₁ or inside I₂. *)
  Lemma layout_condition_2 u v : condition_1 n h ->
    incl [u; v; u ⊕ v] (H_A ++ H_C) \/ incl [u; v; u ⊕ v] (H_C ++ H_B) -> condition_2 n I1 I2 h.
  Proof.
    intros distinct triple.
    assert (found : exists I, In I [I1; I2] /\ incl [u; v; u ⊕ v] (columns n h I)).
    { destruct layout_subsets as [of_I1 of_I2]. rewrite <- of_I1, <- of_I2 in triple.
      destruct triple as [in_1 | in_2]; eauto with datatypes. }
    destruct found as (I & I_in & [(i & i_lt & i_in & <-)%in_columns
      [(j & j_lt & j_in & <-)%in_columns
        [(k & k_lt & k_in & sum)%in_columns _]%incl_cons_inv]%incl_cons_inv]%incl_cons_inv).
    exists I, i, j, k. repeat split; trivial; [|rearrange sum].
    repeat constructor; cbn; [intros [-> | [-> | []]] | intros [-> | []] | easy].
    - apply (proj1 (distinct k k k_lt k_lt)). rearrange sum.
    - apply (proj1 (distinct j j j_lt j_lt)). rearrange sum.
    - apply (proj1 (distinct i i i_lt i_lt)). rearrange sum.
  Qed.
End Layout.

(** * Given matrices, checked by their syndromes and not word by word *)

Lemma NoDup_by_computing l : nodup N.eq_dec l = l -> NoDup l.
Proof. intros <-. apply NoDup_nodup. Qed.

Lemma all_vectors_by_computing m l : length l = 2 ^ m -> others m l = [] -> lists l (fits m).
Proof.
  intros len none. destruct (vectors_lists m) as [distinct in_iff].
  assert (each : incl (vectors m) l).
  { intros v small%in_iff. destruct (in_dec N.eq_dec v l) as [v_in | unseen]; [assumption|].
    destruct (in_nil (a := v)). rewrite <- none. now apply others_are_left_over. }
  assert (short : length l <= length (vectors m)).
  { now rewrite len, (all_vectors_length m _ (vectors_lists m)). }
  split; [now apply (NoDup_incl_NoDup distinct)|]. intros v. rewrite <- in_iff.
  split; [now apply NoDup_length_incl | apply each].
Qed.

Lemma perfect_by_computing n m {H_A H_C H_B H I1 I2} : laid_out H_A H_C H_B H I1 I2 ->
  let syndromes := sums (0%N :: H_A) (0%N :: H_B) ++ H_C in
  length H = n -> length syndromes = 2 ^ m -> others m syndromes = [] ->
  covers n [I1; I2] /\ perfect n [I1; I2] 1 (kernel n (matrix_of H)) /\
  conditions_1_3_4 n I1 I2 (matrix_of H) /\ rank n (matrix_of H) = m.
Proof.
  intros layout syndromes <- len none. pose proof (layout_covers layout) as covered.
  destruct (layout_is_perfect layout m) as [ball tiles]; [now apply all_vectors_by_computing|].
  destruct (proj1 (perfect_criterion _ _ _ _ covered) tiles) as [conditions filled].
  conjuncts; trivial. apply (Nat.pow_inj_r 2); [auto|]. rewrite <- filled, <- ball.
  now destruct (layout_sizes layout) as [-> ->].
Qed.
