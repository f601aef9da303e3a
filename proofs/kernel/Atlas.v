(** Which sizes have a perfect code: the reduction to sets, the subspace rule, and the bound. *)

From Spherepack Require Export Sets.

(** * The reduction *)

Lemma code_length n a b m : has_linear_code n a b m -> 1 + n + a * b = 2 ^ m.
Proof.
  intros (I1 & I2 & h & covered & <- & <- & <- & tiles). now apply perfect_criterion in tiles.
Qed.

(** Drop the redundant rows, and take H_A and H_B with 0 added. *)
Lemma code_gives_sets n a b m : has_linear_code n a b m -> has_distinct_sums a b m.
Proof.
  intros (I1 & I2 & h & covered & <- & <- & <- & tiles).
  destruct (drop_redundant_rows n h) as (g & columns_fit & same_code).
  exists (0%N :: columns n g (A I2)), (0%N :: columns n g (B I1)). repeat split; try now left.
  - rewrite Nat.add_1_r. cbn. f_equal. apply length_map.
  - rewrite Nat.add_1_r. cbn. f_equal. apply length_map.
  - intros v [[<- | v_in] | [<- | v_in]]%in_app_or; try apply fits_0;
      apply in_columns in v_in as (i & i_lt & _ & <-); now apply columns_fit.
  - apply (NoDup_app_iff _ (columns n g (C I1 I2))), (distance_3_iff_distinct_syndromes covered).
    intros x y two. apply (perfect_distance_at_least (two_subsets_split covered) tiles).
    unfold two_codewords in *. now rewrite <- !same_code.
Qed.

Lemma zero_first (l : list N) k : length l = k + 1 -> In 0%N l ->
  exists rest, length rest = k /\ forall v, In v (0%N :: rest) <-> In v l.
Proof.
  intros len (front & back & ->)%in_split. exists (front ++ back). split.
  - rewrite length_app in *. cbn in len. lia.
  - intros v. cbn. rewrite !in_app_iff. cbn. tauto.
Qed.

(** Let H_C be the vectors that are no sum. *)
Lemma sets_give_code a b m : has_distinct_sums a b m -> exists n, has_linear_code n a b m.
Proof.
  intros (A' & B' & len_A & len_B & zero_A & zero_B & small & distinct).
  destruct (zero_first A' a len_A zero_A) as (H_A & <- & same_A).
  destruct (zero_first B' b len_B zero_B) as (H_B & <- & same_B).
  set (taken := sums (0%N :: H_A) (0%N :: H_B)).
  assert (same : forall w, In w taken <-> In w (sums A' B')).
  { intros w. unfold taken. rewrite !in_sums. setoid_rewrite same_A. now setoid_rewrite same_B. }
  destruct (left_over_exists m taken) as [H_C listed]. set (H := H_A ++ H_C ++ H_B).
  set (I1 i := i <? length H_A + length H_C). set (I2 i := length H_A <=? i).
  assert (layout : laid_out H_A H_C H_B H I1 I2) by now split.
  destruct (layout_is_perfect layout m) as [size tiles].
  { apply left_over_completes; [| |assumption].
    - apply (NoDup_incl_NoDup distinct); [|intros w; apply same].
      now rewrite !sums_length, len_A, len_B, !Nat.add_1_r.
    - intros w w_in%same. now apply (sums_fit m A' B'). }
  pose proof (layout_covers layout) as covered. destruct (layout_sizes layout) as [size_A size_B].
  exists (length H), I1, I2, (matrix_of H). repeat split; trivial.
  apply (Nat.pow_inj_r 2); [auto|]. rewrite <- size, <- size_A, <- size_B. symmetry.
  now apply perfect_criterion in tiles.
Qed.

Theorem codes_are_sets : atlas_reduction.
Proof.
  intros a b m. split; [split|].
  - intros [n code]. now apply (code_gives_sets n).
  - apply sets_give_code.
  - intros n. apply code_length.
Qed.

(** * The subspace rule: A′ uses the low bits, and B′ the high bits *)

Theorem subspaces_give_code : atlas_subspaces.
Proof.
  intros a b m rule. apply sets_give_code. unfold subspace_rule in rule.
  set (p := Nat.log2_up (a + 1)) in *. set (q := Nat.log2_up (b + 1)) in *.
  assert (room_A : a + 1 <= 2 ^ p) by (apply Nat.log2_up_le_pow2; lia).
  assert (room_B : b + 1 <= 2 ^ q) by (apply Nat.log2_up_le_pow2; lia).
  assert (room : 2 ^ p * 2 ^ q <= 2 ^ m) by (rewrite <- Nat.pow_add_r; now apply Nat.pow_le_mono_r).
  set (high j := N.of_nat (j * 2 ^ p)).
  assert (high_bits : forall i j, i < a + 1 ->
    N.shiftr (N.of_nat i ⊕ high j) (N.of_nat p) = N.of_nat j).
  { intros i j i_lt. rewrite N.shiftr_lxor, (proj1 (fits_shiftr p _)) by (apply fits_of_nat; lia).
    unfold high. rewrite Nat2N.inj_mul, Nat2N.inj_pow, N.lxor_0_l, N.shiftr_div_pow2.
    now apply N.div_mul, N.pow_nonzero. }
  exists (map N.of_nat (seq 0 (a + 1))), (map high (seq 0 (b + 1))).
  rewrite !length_map, !length_seq. repeat split.
  - rewrite Nat.add_1_r. now left.
  - rewrite Nat.add_1_r. now left.
  - intros v [v_in | v_in]%in_app_or; apply in_map_iff in v_in as (i & <- & i_lt%in_indices);
      apply fits_of_nat; nia.
  - apply sums_distinct; [apply numbers_distinct, Nat2N.inj | ..].
    + apply numbers_distinct. intros j k same%Nat2N.inj. apply Nat.mul_cancel_r in same; lia.
    + intros u u' v v' (i & <- & i_lt%in_indices)%in_map_iff (i' & <- & i'_lt%in_indices)%in_map_iff
        (j & <- & _)%in_map_iff (j' & <- & _)%in_map_iff same.
      replace j' with j in same; [rearrange same|].
      apply Nat2N.inj. now rewrite <- (high_bits i j), same, high_bits.
Qed.

(** * The bound, for any perfect code *)

Definition bounds_codes k most : Prop :=
  forall K, distance_at_least k hamming K 3 -> count K (words k) <= most.

Section Bound.
  Context {n I1 I2 L} (covered : covers n [I1; I2]) (tiles : perfect n [I1; I2] 1 L).
  Variable k : nat.
  Hypothesis k_le : k <= n_A n I2.

  (** Write a word of length [k] on the first [k] positions of A. *)
  Definition on_A (u : word) : word := word_of n (fun i => A I2 i && bit u (size i (A I2))).

  Lemma on_A_weights u v : In u (words k) -> In v (words k) ->
    weight n I1 (on_A u ⊞ on_A v) = D k hamming u v /\ weight n I2 (on_A u ⊞ on_A v) = 0.
  Proof.
    intros u_in v_in. unfold on_A. split.
    - transitivity (size (n_A n I2) (bit (u ⊞ v))).
      + unfold n_A. rewrite <- size_renumbered. apply size_ext. intros i i_lt.
        rewrite !bit_add, !bit_word_of by assumption. unfold A at 1 3 5.
        now destruct (regions covered i i_lt) as [[-> ->] | [[-> ->] | [-> ->]]].
      + rewrite D_weight, w_D_hamming. induction k_le as [|j beyond IH]; [reflexivity|].
        rewrite size_last, (bit_beyond k), Nat.add_0_r; auto.
    - apply weight_0. intros i i_lt member. rewrite bit_add, !bit_word_of by assumption.
      unfold A. now rewrite member.
  Qed.

  Lemma close_codewords_agree x y : In x (words n) -> In y (words n) -> L x = true -> L y = true ->
    weight n I1 (x ⊞ y) <= 2 -> weight n I2 (x ⊞ y) <= 2 -> x = y.
  Proof.
    intros x_in y_in L_x L_y near_1 near_2. destruct (word_eq_dec x y) as [same | differ]; trivial.
    assert (apart : 3 <= D n [I1; I2] x y).
    { now apply (perfect_distance_at_least (two_subsets_split covered) tiles). }
    rewrite D_weight, w_D_two in apart. lia.
  Qed.

  (** [z] is a codeword but for at most one error, which lies in B. *)
  Definition almost (z : word) : bool := 0 <? count (fun e => L (e ⊞ z)) (errors n (B I1)).

  Lemma count_almost : count almost (words n) = (n_B n I1 + 1) * count L (words n).
  Proof.
    transitivity (total (fun z => count (fun e => L (e ⊞ z)) (errors n (B I1))) (words n)).
    - rewrite count_total. apply total_ext. intros z z_in. unfold almost.
      enough (once : count (fun e => L (e ⊞ z)) (errors n (B I1)) <= 1).
      { now apply Nat.le_1_r in once as [-> | ->]. }
      apply count_at_most_1; [apply errors_distinct|]. intros e f e_in f_in L_e L_f.
      pose proof (error_in_B covered e e_in) as e_light. apply error_word in e_in.
      pose proof (error_in_B covered f f_in) as f_light. apply error_word in f_in.
      assert (sum : e ⊞ z ⊞ (f ⊞ z) = e ⊞ f) by bitwise n.
      apply (add_eq_zero n); trivial. rewrite <- sum. apply add_eq_zero; auto.
      apply close_codewords_agree; auto; rewrite sum, weight_add; lia.
    - rewrite count_swap, (total_const _ (count L (words n))).
      + unfold errors, units. cbn [length]. now rewrite length_map, Nat.add_1_r.
      + intros e e_in%error_word. now apply count_shift.
  Qed.

  (** Vary [z] on those [k] positions. The words that are almost codewords correct one error. *)
  Lemma slices_correct_an_error z : In z (words n) ->
    distance_at_least k hamming (fun u => almost (on_A u ⊞ z)) 3.
  Proof.
    intros z_in u v (u_in & v_in & (e & e_in & L_e)%Nat.ltb_lt%count_positive
      & (f & f_in & L_f)%Nat.ltb_lt%count_positive & differ).
    apply Nat.nlt_ge. intros near. apply differ.
    pose proof (error_in_B covered e e_in) as e_light. apply error_word in e_in.
    pose proof (error_in_B covered f f_in) as f_light. apply error_word in f_in.
    pose proof (weight_add n I1 e f) as errors_1. pose proof (weight_add n I2 e f) as errors_2.
    destruct (on_A_weights u v u_in v_in) as [on_1 on_2].
    assert (placed : forall w, In (on_A w) (words n)) by (intros w; apply word_of_word).
    assert (sum : e ⊞ (on_A u ⊞ z) ⊞ (f ⊞ (on_A v ⊞ z)) = on_A u ⊞ on_A v ⊞ (e ⊞ f)) by bitwise n.
    assert (same : on_A u ⊞ on_A v = e ⊞ f).
    { apply (add_eq_zero n); auto. rewrite <- sum. apply add_eq_zero; auto.
      apply close_codewords_agree; auto; rewrite sum, weight_add; lia. }
    apply (D_is_a_metric k hamming u v v (hamming_covers k)); trivial. rewrite same in on_1. lia.
  Qed.

  (** Count the pairs (z, u) in two ways. *)
  Lemma bound_on_B most : bounds_codes k most ->
    (n_B n I1 + 1) * 2 ^ k <= (1 + n + n_A n I2 * n_B n I1) * most.
  Proof.
    intros bounded.
    assert (pairs : length (words k) * count almost (words n) <= length (words n) * most).
    { rewrite <- (total_const (fun u => count (fun z => almost (on_A u ⊞ z)) (words n)) _ (words k))
        by (intros u _; apply count_shift, word_of_word).
      rewrite count_swap, <- (total_const (fun _ => most) most) by trivial.
      apply total_le. intros z z_in. now apply bounded, slices_correct_an_error. }
    pose proof (perfect_size tiles) as size. rewrite (ball_count covered) in size.
    rewrite count_almost, !words_length, <- size in pairs.
    apply (Nat.mul_le_mono_pos_l _ _ (count L (words n))); [|lia].
    pose proof (Nat.pow_nonzero 2 n) as positive. lia.
  Qed.
End Bound.

Lemma swap_subsets {n I1 I2 L} : covers n [I1; I2] -> perfect n [I1; I2] 1 L ->
  covers n [I2; I1] /\ perfect n [I2; I1] 1 L.
Proof.
  rewrite !covers_two. intros covered tiles. split.
  - intros i. rewrite orb_comm. apply covered.
  - revert tiles. apply perfect_ext. intros x. rewrite !w_D_two. apply Nat.max_comm.
Qed.

Theorem perfect_codes_are_bounded : atlas_bound.
Proof.
  intros n I1 I2 L k most covered tiles bounded. split; intros k_le.
  - now apply (bound_on_B covered tiles).
  - destruct (swap_subsets covered tiles) as [covered' tiles'].
    rewrite (Nat.mul_comm (n_A n I2)). now apply (bound_on_B covered' tiles').
Qed.

(** * Where the subspace rule is exact *)

Lemma short_codes k : k <= 2 -> bounds_codes k 1.
Proof.
  intros short K far. apply count_at_most_1; trivial. intros x y x_in y_in K_x K_y.
  destruct (word_eq_dec x y) as [same | differ]; trivial.
  assert (apart : 3 <= D k hamming x y) by now apply far.
  rewrite D_weight, w_D_hamming, weight_le_size, size_everything in apart. lia.
Qed.

(** Each position adds at most 2 to the three distances between three words. *)
Lemma perimeter k x y z : D k hamming x y + D k hamming y z + D k hamming x z <= 2 * k.
Proof.
  rewrite !D_weight, !w_D_hamming. unfold weight. induction k as [|k IH]; [reflexivity|].
  rewrite !size_last, !bit_add. change (everything k) with true.
  destruct (bit x k), (bit y k), (bit z k); cbn [andb xorb Nat.b2n]; lia.
Qed.

Lemma codes_of_length_4 : bounds_codes 4 2.
Proof.
  intros K far. pose proof (NoDup_filter K (words_distinct 4)) as distinct.
  assert (apart : forall x y, In x (filter K (words 4)) -> In y (filter K (words 4)) -> x <> y ->
    3 <= D 4 hamming x y).
  { intros x y [x_in K_x]%filter_In [y_in K_y]%filter_In differ.
    apply far. unfold two_codewords. auto. }
  unfold count. destruct (filter K (words 4)) as [|x [|y [|z rest]]]; auto.
  rewrite !NoDup_cons_iff in distinct. cbn [In] in distinct, apart.
  pose proof (perimeter 4 x y z) as short.
  enough (3 <= D 4 hamming x y /\ 3 <= D 4 hamming y z /\ 3 <= D 4 hamming x z) by lia.
  repeat split; apply apart; auto; intros <-; tauto.
Qed.

(** The bound at k = 0, 1, 2 and 4 gives (n_B + 1)·2^p ≤ 2^m, where p = ⌈log₂(n_A + 1)⌉. *)
Lemma rule_is_necessary {n I1 I2 L m} : covers n [I1; I2] -> perfect n [I1; I2] 1 L ->
  n_A n I2 <= 7 -> 1 + n + n_A n I2 * n_B n I1 = 2 ^ m -> subspace_rule (n_A n I2) (n_B n I1) m.
Proof.
  intros covered tiles small size. pose proof (bound_on_B covered tiles) as bound.
  rewrite size in bound. revert small bound.
  generalize (n_A n I2), (n_B n I1). intros a b small bound.
  assert (room : exists p, a + 1 <= 2 ^ p /\ (b + 1) * 2 ^ p <= 2 ^ m).
  { destruct (le_lt_dec a 3) as [few | many].
    - exists (min a 2). split; [now destruct a as [|[|[|[|a]]]]; cbn; lia|].
      rewrite <- (Nat.mul_1_r (2 ^ m)). apply bound; [|apply short_codes]; lia.
    - exists 3. specialize (bound 4 many 2 codes_of_length_4). cbn [Nat.pow] in *. lia. }
  destruct room as (p & room_A%Nat.log2_up_le_pow2 & room_B%Nat.log2_up_le_mono); [|lia].
  rewrite Nat.log2_up_mul_pow2, Nat.log2_up_pow2 in room_B by lia. unfold subspace_rule. lia.
Qed.

Theorem rule_is_exact : atlas_rule_exact.
Proof.
  split; [|reflexivity]. intros n I1 I2 L m covered tiles [small | small]%Nat.min_le size.
  - now apply (rule_is_necessary covered tiles).
  - destruct (swap_subsets covered tiles) as [covered' tiles']. rewrite Nat.mul_comm in size.
    unfold subspace_rule. rewrite Nat.add_comm. now apply (rule_is_necessary covered' tiles').
Qed.

Theorem no_code_for_2_9 : params_2_9_any_code.
Proof.
  intros I1 I2 L covered two nine tiles.
  pose proof (rule_is_necessary (m := 5) covered tiles) as rule.
  rewrite two, nine in rule. apply (Nat.nle_succ_diag_l 5), rule; [lia | reflexivity].
Qed.
