(** The cases in the proof of Theorem 3.2, and the words that its condition 2 misses. *)

From Spherepack Require Export Conditions.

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

  Lemma distance_3_needs_a_pattern h : has_distance n [I1; I2] (kernel n h) 3 ->
    condition_2 n I1 I2 h \/ exists p, In p Missed.profiles /\ occurs h p.
  Proof.
    intros (_ & x & codeword & three)%has_distance_weights. rewrite (w_D_regions covered) in three.
    assert (found : occurs h (profile x)) by now exists x. unfold Profile.of_word in found.
    destruct (Nat.eq_0_gt_0_cases (min (weight n (A I2) x) (weight n (B I1) x))); [left | right].
    - apply (condition_2_by_profiles covered). do 3 eexists. split; [exact found | lia].
    - eexists. split; [|exact found]. apply missed_iff. lia.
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
    - intros (p & q & r & (y & ->%sole & [= <- <- <-]) & _ & one_side)
        %(condition_2_by_profiles covered).
      apply missed_iff in missed. lia.
    - intros q. split; [now intros (y & ->%sole & <-) | intros ->; now exists x].
  Qed.
End TwoSubsets.

Theorem each_case_contradicts : thm_3_2_cases_contradict.
Proof.
  intros n I1 I2 h [[a b] c] covered found. conjuncts.
  - intros listed distinct. apply (proj1 (condition_1_by_profiles covered h) distinct a b c found).
    repeat destruct listed as [[= <- <- <-] | listed]; cbn; auto. destruct listed.
  - intros [same | [same | [same | []]]] none%(condition_3_by_profiles covered);
      rewrite <- same in found; auto.
  - intros same none%(condition_4_by_profiles covered). rewrite same in found. auto.
Qed.

(** By condition 1, equal sums need both a₁ ≠ a₂ and b₁ ≠ b₂. *)
Theorem broken_condition_4_gives_word : thm_3_2_cond_4_word.
Proof.
  intros n I1 I2 h covered distinct broken.
  set (wanted x := kernel n h x && ((weight n I1 x =? 2) && (weight n I2 x =? 2))).
  destruct (find wanted (words n)) as [x|] eqn:search.
  - apply find_some in search as [x_in found]. exists x. unfold wanted in found.
    now rewrite !andb_true_iff, !Nat.eqb_eq in found.
  - destruct broken. apply (condition_4_by_profiles covered).
    pose proof (proj1 (condition_1_by_profiles covered h) distinct) as none_light.
    intros [(x & (x_in & L_x & _) & [= in_A in_B in_C])
           | [[_ light%none_light] | [_ light%none_light]]]; auto.
    apply (find_none _ _ search) in x_in. unfold wanted in x_in.
    now rewrite L_x, (weight_I1 covered), (weight_I2 covered), in_A, in_B, in_C in x_in.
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
