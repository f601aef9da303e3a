(** The cosets of the span of H_A: the recipe of Example 4.2, and why (2, 9) fails. *)

From Spherepack Require Export Sets.

Notation different_cosets := Subspace.different_cosets.

(** * Spans *)

Definition subspace (U : list N) : Prop :=
  NoDup U /\ In 0%N U /\ forall u v, In u U -> In v U -> In (u ⊕ v) U.

Lemma span_is_a_subspace l : subspace (Subspace.span l).
Proof.
  induction l as [|w l (distinct & has_0 & closed)]; cbn [Subspace.span].
  { repeat split; [now repeat constructor | now left|]. intros u v [<- | []] [<- | []]. now left. }
  set (U := Subspace.span l) in *. destruct (in_dec N.eq_dec w U) as [w_in | outside]; [easy|].
  repeat split; [apply NoDup_app_iff; conjuncts | ..]; auto with datatypes.
  - apply NoDup_map_iff; [assumption|]. intros u v _ _ same. rearrange same.
  - intros u u_in (v & <- & v_in)%in_map_iff. apply outside.
    replace w with (w ⊕ v ⊕ v) by cancel. auto.
  - intros u v. rewrite !in_app_iff, !in_map_iff.
    intros [u_in | (u' & <- & u_in)] [v_in | (v' & <- & v_in)].
    + auto.
    + right. exists (u ⊕ v'). split; [cancel | auto].
    + right. exists (u' ⊕ v). split; [cancel | auto].
    + left. replace (w ⊕ u' ⊕ (w ⊕ v')) with (u' ⊕ v') by cancel. auto.
Qed.

Lemma span_fits m l : Forall (fits m) l -> forall u, In u (Subspace.span l) -> fits m u.
Proof.
  induction 1 as [|w l w_fits _ IH]; cbn [Subspace.span]; [intros u [<- | []]; apply fits_0|].
  destruct (in_dec _ w _); [assumption|].
  intros u [u_in | (v & <- & v_in)%in_map_iff]%in_app_or; auto using fits_xor.
Qed.

Lemma span_of_two u v : u <> 0%N -> v <> 0%N -> u <> v ->
  Subspace.span [u; v] = [0; v; u; u ⊕ v]%N.
Proof.
  intros u_non_zero v_non_zero differ. cbn [Subspace.span].
  destruct (in_dec N.eq_dec v _) as [[same | []] | _]; [congruence|].
  cbn [map app]. rewrite !N.lxor_0_r.
  destruct (in_dec N.eq_dec u _) as [[same | [same | []]] | _]; [congruence.. | reflexivity].
Qed.

(** * Counting cosets *)

Section Cosets.
  Context {m : nat} {U : list N} (is_subspace : subspace U) (small : forall u, In u U -> fits m u).

  Lemma cosets_are_disjoint l : different_cosets U l -> NoDup (sums l U).
  Proof.
    destruct is_subspace as (distinct & _ & closed).
    induction 1 as [|b l apart _ IH]; [constructor|]. apply NoDup_app_iff. conjuncts; trivial.
    - apply NoDup_map_iff; [assumption|]. intros u v _ _ same. rearrange same.
    - intros w (u & <- & u_in)%in_map_iff (b' & v & b'_in & v_in & same)%in_sums.
      apply (proj1 (Forall_forall _ _) apart b' b'_in).
      replace (b ⊕ b') with (u ⊕ v) by rearrange same. auto.
  Qed.

  Lemma few_cosets l : Forall (fits m) l -> different_cosets U l -> length l * length U <= 2 ^ m.
  Proof.
    rewrite Forall_forall. intros l_fits disjoint%cosets_are_disjoint.
    rewrite <- sums_length, <- (all_vectors_length m _ (vectors_lists m)).
    apply (NoDup_incl_length disjoint). intros w w_in. apply vectors_lists. revert w w_in.
    apply sums_fit. intros v [v_in | v_in]%in_app_or; auto.
  Qed.

  (** While the cosets so far do not fill the space, there is another. *)
  Lemma many_cosets k : k * length U < 2 ^ m ->
    exists l, length l = k /\ Forall (non_zero m) l /\ different_cosets U (0%N :: l).
  Proof.
    induction k as [|k IH]; intros room; [exists []; now repeat constructor|].
    destruct IH as (l & <- & l_fits & apart); [lia|].
    destruct (one_is_missing N.eq_dec (vectors m) (sums (0%N :: l) U))
      as (b & b_fits%vectors_lists & outside); [apply vectors_lists | ..].
    { now rewrite sums_length, (all_vectors_length m _ (vectors_lists m)). }
    assert (new_coset : forall v, In v (0%N :: l) -> ~ In (b ⊕ v) U).
    { intros v v_in sum_in. apply outside, in_sums. exists v, (b ⊕ v). conjuncts; trivial. cancel. }
    assert (not_in_U : ~ In b U) by (rewrite <- (N.lxor_0_r b); auto with datatypes).
    exists (b :: l). inversion_clear apart as [|? ? none_in_U l_apart].
    conjuncts; [reflexivity | constructor; [split|] | repeat constructor]; trivial.
    - apply N.neq_0_lt_0. intros ->. apply not_in_U, is_subspace.
    - apply Forall_forall. auto with datatypes.
  Qed.
End Cosets.

(** * Example 4.2 *)

Theorem recipe_needs_dimension_2 : example_4_2_rank_recipe.
Proof.
  intros H_A len distinct non_zeros. unfold Subspace.dimension.
  assert (weaken : forall l, Forall (non_zero 5) l -> Forall (fits 5) l).
  { apply Forall_impl. now intros v [_ v_fits]. }
  pose proof (span_is_a_subspace H_A) as is_subspace.
  pose proof (span_fits 5 H_A (weaken _ non_zeros)) as small.
  assert (sizes : length (Subspace.span H_A) = 4 \/ length (Subspace.span H_A) = 8).
  { destruct H_A as [|w [|u [|v [|]]]]; try discriminate len.
    rewrite !Forall_cons_iff in non_zeros. destruct non_zeros as (_ & [u_pos _] & [v_pos _] & _).
    rewrite !NoDup_cons_iff in distinct. destruct distinct as (_ & differ & _).
    change (Subspace.span [w; u; v]) with (let U := Subspace.span [u; v] in
      if in_dec N.eq_dec w U then U else U ++ map (N.lxor w) U).
    rewrite span_of_two; [|now apply N.neq_0_lt_0.. | intros <-; auto with datatypes].
    cbv zeta. destruct (in_dec _ w _); auto. }
  destruct sizes as [four | eight].
  - split; [now rewrite four|]. intros _. apply (many_cosets is_subspace). rewrite four.
    now apply Nat.ltb_lt.
  - split; [|now rewrite eight]. intros (H_B & six & B_fits%weaken & apart).
    apply (few_cosets is_subspace small) in apart; [|auto using fits_0].
    cbn [length] in apart. rewrite six, eight in apart. now apply Nat.leb_le in apart.
Qed.

(** * The pair (2, 9) *)

Lemma pairs_of_columns (R : N -> N -> Prop) (h : matrix) l : NoDup l ->
  (forall i j, In i l -> In j l -> i <> j -> R (h i) (h j)) -> ForallOrdPairs R (map h l).
Proof.
  induction 1 as [|i l unseen _ IH]; intros related; constructor; [|auto with datatypes].
  apply Forall_map, Forall_forall. intros j j_in. apply related; auto with datatypes. congruence.
Qed.

Theorem two_columns_separate_B : params_2_9_pigeonhole.
Proof.
  intros n I1 I2 h covered two (distinct & no_sum & sums_differ). cbv beta zeta.
  pose proof (in_members n (A I2)) as in_A_iff. unfold members in in_A_iff.
  pose proof (NoDup_filter (A I2) (seq_NoDup n 0)) as a_differ. unfold n_A, size, count in two.
  destruct (filter (A I2) (seq 0 n)) as [|a1 [|a2 [|]]]; try discriminate two.
  assert (a1_in : a1 < n /\ A I2 a1 = true) by (apply in_A_iff; cbn; auto).
  assert (a2_in : a2 < n /\ A I2 a2 = true) by (apply in_A_iff; cbn; auto).
  assert (differ : a1 <> a2) by (intros <-; apply NoDup_cons_iff in a_differ as [[] _]; now left).
  assert (non_zero_column : forall i, i < n -> h i <> 0%N).
  { intros i i_lt. now apply (distinct i i). }
  cbn [map]. rewrite span_of_two; [|now apply non_zero_column.. | now apply distinct].
  split; [reflexivity|]. constructor.
  - apply Forall_map, Forall_forall. intros b b_in%in_members.
    intros [same | [same | [same | [same | []]]]].
    + now apply (non_zero_column b).
    + now apply (distinct a2 b), same; try apply (A_B_differ covered).
    + now apply (distinct a1 b), same; try apply (A_B_differ covered).
    + apply (no_sum a1 b a2); [easy.. | rearrange same].
  - apply pairs_of_columns; [apply NoDup_filter, seq_NoDup|].
    intros b1 b2 b1_in%in_members b2_in%in_members b_differ [same | [same | [same | [same | []]]]].
    + apply (distinct b1 b2); [easy.. | rearrange same].
    + apply (no_sum a2 b1 b2); [easy.. | rearrange same].
    + apply (no_sum a1 b1 b2); [easy.. | rearrange same].
    + apply (sums_differ a1 a2 b1 b2); [easy.. | congruence | rearrange same].
Qed.

(** U and nine more cosets would hold 40 vectors. *)
Theorem no_matrix_for_2_9 : params_2_9.
Proof.
  intros n I1 I2 h covered two nine small conditions.
  assert (columns_fit : forall I, Forall (fits 5) (columns n h I)).
  { intros I. apply Forall_forall. intros v (i & i_lt & _ & <-)%in_columns. now apply small. }
  destruct (two_columns_separate_B n I1 I2 h covered two conditions) as [four apart].
  apply (few_cosets (span_is_a_subspace _) (span_fits 5 _ (columns_fit (A I2)))) in apart.
  - unfold columns, members in apart. rewrite four in apart. cbn [length] in apart.
    rewrite length_map in apart. change (S (n_B n I1) * 4 <= 32) in apart. lia.
  - constructor; [apply fits_0 | apply columns_fit].
Qed.
