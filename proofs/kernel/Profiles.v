(** Theorem 3.2 by profiles: the cases of its proof, and the words that condition 2 misses. *)

From Spherepack Require Export Sets Subcodes.

Definition column_sum (h : matrix) (l : list nat) : N := fold_right N.lxor 0%N (map h l).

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

Lemma missed_iff a b c : In (a, b, c) Missed.profiles <-> 1 <= a /\ 1 <= b /\ c + max a b = 3.
Proof.
  split.
  - intros listed. repeat destruct listed as [[= <- <- <-] | listed]; cbn; auto. destruct listed.
  - intros (in_A & in_B & three).
    assert (small : a < 4 /\ b < 4 /\ c = 3 - max a b) by lia. clear three.
    destruct small as (a_lt%in_indices & b_lt%in_indices & ->).
    destruct a_lt as [<- | [<- | [<- | [<- | []]]]]; [easy | ..];
      (destruct b_lt as [<- | [<- | [<- | [<- | []]]]]; [easy | ..]); cbn; auto 10.
Qed.

Section TwoSubsets.
  Context {n I1 I2} (covered : covers n [I1; I2]).
  Notation profile := (Profile.of_word n I1 I2).
  Notation occurs h := (Profile.occurs n I1 I2 (kernel n h)).

  Lemma syndrome_by_regions h x : syndrome n h x =
    column_sum h (ones n (A I2) x) ⊕ column_sum h (ones n (B I1) x) ⊕
    column_sum h (ones n (C I1 I2) x).
  Proof.
    unfold syndrome, column_sum, ones, members, A, B, C.
    assert (below : forall i, In i (seq 0 n) -> i < n) by (intros i; apply in_indices).
    induction (seq 0 n) as [|i l IH]; [reflexivity|]. cbn [filter].
    destruct (regions covered i) as [[-> ->] | [[-> ->] | [-> ->]]]; [auto with datatypes | ..];
      destruct (bit x i); cbn [andb negb map fold_right]; rewrite IH by auto with datatypes; cancel.
  Qed.

  Lemma dependent_columns {h a b c} : occurs h (a, b, c) -> exists in_A in_B in_C,
    chosen n (A I2) a in_A /\ chosen n (B I1) b in_B /\ chosen n (C I1 I2) c in_C /\
    column_sum h in_A ⊕ column_sum h in_B ⊕ column_sum h in_C = 0%N.
  Proof.
    intros (x & (_ & L_x%kernel_iff & _) & [= <- <- <-]). rewrite syndrome_by_regions in L_x.
    eauto 8 using ones_are_chosen.
  Qed.

  Lemma cases_for_condition_1 h a b c : occurs h (a, b, c) -> 1 <= a + b + c <= 2 ->
    ~ condition_1 n h.
  Proof.
    intros (x & (_ & L_x & _) & [= <- <- <-]). rewrite <- (weight_regions covered).
    now apply few_ones_break_condition_1.
  Qed.

  Lemma cases_for_condition_3 h p : occurs h p -> In p [(2, 1, 0); (1, 2, 0); (1, 1, 1)] ->
    ~ condition_3 n I1 I2 h.
  Proof.
    intros found [<- | [<- | [<- | []]]] no_sum;
      destruct (dependent_columns found) as (in_A & in_B & in_C & of_A & of_B & of_C & sum).
    - destruct (chosen_2 of_A) as (a & i & -> & _ & a_in & i_lt & _).
      destruct (chosen_1 of_B) as (b & -> & b_in). rewrite (chosen_0 of_C) in sum.
      apply (no_sum a b i a_in b_in i_lt). cbn in sum. rearrange sum.
    - destruct (chosen_2 of_B) as (b & i & -> & _ & b_in & i_lt & _).
      destruct (chosen_1 of_A) as (a & -> & a_in). rewrite (chosen_0 of_C) in sum.
      apply (no_sum a b i a_in b_in i_lt). cbn in sum. rearrange sum.
    - destruct (chosen_1 of_A) as (a & -> & a_in), (chosen_1 of_B) as (b & -> & b_in).
      destruct (chosen_1 of_C) as (i & -> & i_lt & _).
      apply (no_sum a b i a_in b_in i_lt). cbn in sum. rearrange sum.
  Qed.

  Lemma case_for_condition_4 h : occurs h (2, 2, 0) -> ~ condition_4_repaired n I1 I2 h.
  Proof.
    intros (in_A & in_B & in_C & of_A & of_B & of_C & sum)%dependent_columns sums_differ.
    destruct (chosen_2 of_A) as (a1 & a2 & -> & differ & a1_in & a2_in).
    destruct (chosen_2 of_B) as (b1 & b2 & -> & _ & b1_in & b2_in). rewrite (chosen_0 of_C) in sum.
    apply (sums_differ a1 a2 b1 b2); trivial; [congruence|]. cbn in sum. rearrange sum.
  Qed.

  Lemma pair_weight I i j : i < n -> j < n -> i <> j ->
    weight n I (unit_word n i ⊞ unit_word n j) = Nat.b2n (I i) + Nat.b2n (I j).
  Proof.
    intros i_lt j_lt differ. rewrite <- !(weight_unit n) by assumption. apply size_add.
    intros k k_lt. rewrite bit_add, !bit_unit by assumption.
    destruct (I k), (Nat.eqb_spec i k), (Nat.eqb_spec j k); trivial. congruence.
  Qed.

  Lemma weight_add_outside I x y : weight n I y = 0 -> weight n I (x ⊞ y) = weight n I x.
  Proof.
    rewrite weight_0. intros outside. apply size_ext. intros i i_lt. specialize (outside i i_lt).
    destruct (I i); [|reflexivity]. now rewrite bit_add, outside, xorb_false_r.
  Qed.

  (** By condition 1, equal sums need both a₁ ≠ a₂ and b₁ ≠ b₂. *)
  Lemma equal_sums_give_word h : condition_1 n h ->
    (forall x, In x (words n) -> kernel n h x = true ->
       ~ (weight n I1 x = 2 /\ weight n I2 x = 2)) ->
    condition_4_repaired n I1 I2 h.
  Proof.
    intros distinct none a1 a2 b1 b2 [a1_lt a1_in] [a2_lt a2_in] [b1_lt b1_in] [b2_lt b2_in]
      differ same.
    assert (a_differ : a1 <> a2).
    { intros <-. apply (distinct b1 b2); [easy | easy | congruence | rearrange same]. }
    assert (b_differ : b1 <> b2).
    { intros <-. apply (distinct a1 a2); [easy.. | rearrange same]. }
    apply (in_A covered) in a1_in as [a1_1 a1_2], a2_in as [a2_1 a2_2]; trivial.
    apply (in_B covered) in b1_in as [b1_1 b1_2], b2_in as [b2_1 b2_2]; trivial.
    apply (none (unit_word n a1 ⊞ unit_word n a2 ⊞ (unit_word n b1 ⊞ unit_word n b2)));
      [auto | | split].
    - apply kernel_add. rewrite !syndrome_add, !syndrome_unit by assumption. rearrange same.
    - rewrite weight_add_outside; rewrite pair_weight by assumption;
        now rewrite ?a1_1, ?a2_1, ?b1_1, ?b2_1.
    - replace (_ ⊞ (_ ⊞ _))
        with (unit_word n b1 ⊞ unit_word n b2 ⊞ (unit_word n a1 ⊞ unit_word n a2)) by bitwise n.
      rewrite weight_add_outside; rewrite pair_weight by assumption;
        now rewrite ?a1_2, ?a2_2, ?b1_2, ?b2_2.
  Qed.

  (** * The words of weight 3 *)

  Lemma distance_3_needs_a_pattern h : has_distance n [I1; I2] (kernel n h) 3 ->
    condition_2 n I1 I2 h \/ exists p, In p Missed.profiles /\ occurs h p.
  Proof.
    intros (_ & x & codeword & three)%has_distance_weights. rewrite (w_D_regions covered) in three.
    pose proof (weight_regions covered x) as ones.
    destruct (Nat.eq_dec (weight n (A I2) x) 0) as [none_A | some_A];
      [|destruct (Nat.eq_dec (weight n (B I1) x) 0) as [none_B | some_B]].
    - left. apply (three_ones_give_condition_2 n I1 I2 h x I2); [cbn; auto | apply codeword | lia|].
      assumption.
    - left. apply (three_ones_give_condition_2 n I1 I2 h x I1); [cbn; auto | apply codeword | lia|].
      assumption.
    - right. exists (profile x). split; [apply missed_iff; lia | now exists x].
  Qed.

  Lemma missed_weighs_3 x : In (profile x) Missed.profiles -> w_D n [I1; I2] x = 3.
  Proof. intros (_ & _ & three)%missed_iff. now rewrite (w_D_regions covered). Qed.

  Lemma word_with_profile a b c : a <= n_A n I2 -> b <= n_B n I1 -> c <= n_C n I1 I2 ->
    exists x, In x (words n) /\ profile x = (a, b, c).
  Proof.
    intros a_le b_le c_le.
    exists (word_of n (fun i => initial a (A I2) i || initial b (B I1) i || initial c (C I1 I2) i)).
    split; [trivial|]. unfold Profile.of_word. f_equal; [f_equal|].
    1: transitivity (min a (n_A n I2)); [|now apply Nat.min_l].
    2: transitivity (min b (n_B n I1)); [|now apply Nat.min_l].
    3: transitivity (min c (n_C n I1 I2)); [|now apply Nat.min_l].
    all: etransitivity; [|apply size_of_initial]; apply size_ext; intros i i_lt;
      rewrite bit_word_of by assumption; unfold initial; repeat destruct (_ <? _); unfold A, B, C;
      now destruct (regions covered i i_lt) as [[-> ->] | [[-> ->] | [-> ->]]].
  Qed.

  (** The code of 0 and one word with that profile. The word has more than three ones. *)
  Lemma code_for_missed a b c : In (a, b, c) Missed.profiles ->
    a <= n_A n I2 -> b <= n_B n I1 -> c <= n_C n I1 I2 ->
    exists h, has_distance n [I1; I2] (kernel n h) 3 /\ ~ condition_2 n I1 I2 h /\
      forall q, occurs h q <-> q = (a, b, c).
  Proof.
    intros missed a_le b_le c_le.
    destruct (word_with_profile a b c a_le b_le c_le) as (x & x_in & its_profile).
    clear a_le b_le c_le. rewrite <- its_profile in *. clear its_profile.
    pose proof (missed_weighs_3 x missed) as three.
    destruct (matrix_for_span n [x]) as [h spans]; [now intros y [<- | []]|]. cbn in spans.
    replace (x ⊞ zero n) with x in spans by bitwise n.
    assert (sole : forall y, non_zero_codeword n (kernel n h) y -> y = x).
    { intros y (y_in & L_y & differ). apply spans in L_y; intuition congruence. }
    assert (codeword : non_zero_codeword n (kernel n h) x).
    { repeat split; [assumption | apply spans; auto|]. intros ->. now rewrite w_D_zero in three. }
    exists h. conjuncts.
    - apply has_distance_weights. split; [|eauto]. apply distance_at_least_weights.
      intros y ->%sole. now rewrite three.
    - intros (y & ->%sole & light)%(condition_2_gives_codeword hamming).
      rewrite w_D_hamming, (weight_regions covered) in light. apply missed_iff in missed. lia.
    - intros q. split; [now intros (y & ->%sole & <-) | intros ->; now exists x].
  Qed.
End TwoSubsets.

Theorem each_case_contradicts : thm_3_2_cases_contradict.
Proof.
  intros n I1 I2 h p covered found. conjuncts.
  - destruct p as [[a b] c]. intros listed. apply (cases_for_condition_1 covered h a b c found).
    repeat destruct listed as [[= <- <- <-] | listed]; cbn; auto. destruct listed.
  - now apply (cases_for_condition_3 covered).
  - intros ->. now apply (case_for_condition_4 covered).
Qed.

Theorem broken_condition_4_gives_word : thm_3_2_cond_4_word.
Proof.
  intros n I1 I2 h covered distinct broken.
  set (wanted x := kernel n h x && ((weight n I1 x =? 2) && (weight n I2 x =? 2))).
  destruct (find wanted (words n)) as [x|] eqn:search.
  - apply find_some in search as [x_in found]. exists x. unfold wanted in found.
    now rewrite !andb_true_iff, !Nat.eqb_eq in found.
  - destruct broken. apply (equal_sums_give_word covered h distinct).
    intros x x_in%(find_none _ _ search) L_x [in_1 in_2]. unfold wanted in x_in.
    now rewrite L_x, in_1, in_2 in x_in.
Qed.

Theorem corrected_theorem : thm_3_2_corrected.
Proof.
  intros n I1 I2 h covered. split.
  - intros three.
    split; [exact (conditions_are_necessary covered three) | now apply distance_3_needs_a_pattern].
  - intros [conditions [triple | (p & missed & x & codeword & <-)]];
      [now apply conditions_suffice|].
    apply has_distance_weights. split; [now apply distance_3_iff_conditions|].
    exists x. split; [assumption | now apply missed_weighs_3].
Qed.

(** Three indices in each of A, B and C have room for any of the nine. *)
Theorem each_pattern_is_needed : cond_2_patterns_needed.
Proof.
  intros [[a b] c] missed. set (I1 i := i <? 6). set (I2 i := 3 <=? i).
  assert (covered : covers 9 [I1; I2]) by now apply covers_by_computing.
  assert (small : a <= 3 /\ b <= 3 /\ c <= 3) by (apply missed_iff in missed; lia).
  destruct (code_for_missed covered a b c missed) as (h & three & no_triple & sole);
    [apply small..|].
  exists 9, I1, I2, h. auto.
Qed.

Theorem shapes_that_break_condition_2 : cond_2_fails_on_every_shape.
Proof.
  intros n I1 I2 covered. split.
  - intros (h & [triple | (p & missed & x & _ & <-)]%(distance_3_needs_a_pattern covered)
      & no_triple); [contradiction|].
    apply missed_iff in missed. unfold n_A, n_B, n_C.
    generalize (weight_le_size n (A I2) x), (weight_le_size n (B I1) x),
      (weight_le_size n (C I1 I2) x). lia.
  - intros (some_A & some_B & room). set (k := min 3 (max (n_A n I2) (n_B n I1))).
    destruct (code_for_missed covered (min k (n_A n I2)) (min k (n_B n I1)) (3 - k))
      as (h & three & no_triple & _); [apply missed_iff; lia | lia.. | eauto].
Qed.
