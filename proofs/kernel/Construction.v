(** Hamming's codes, and the algorithm of Theorem 4.1. *)

From Spherepack Require Export Sets.

Lemma non_zero_iff m v : non_zero m v <-> left_over m [0%N] v.
Proof. unfold non_zero, left_over, fits. cbn [In]. rewrite <- N.neq_0_lt_0. intuition auto. Qed.

(** What Theorem 4.1 promises of a run. Conditions 1, 3 and 4′ follow from it. *)
Definition packs n (H : list N) I1 I2 : Prop :=
  length H = n /\ covers n [I1; I2] /\ perfect n [I1; I2] 1 (kernel n (matrix_of H)).

Lemma packs_conditions {n H I1 I2} : packs n H I1 I2 -> conditions_1_3_4 n I1 I2 (matrix_of H).
Proof. intros (_ & covered & tiles). now apply perfect_criterion in tiles. Qed.

(** * Step 1: Hamming's codes *)

Lemma hamming_layout H : laid_out [] H [] H everything everything.
Proof. split; [now rewrite app_nil_r|]. intros i i_lt%Nat.ltb_lt. now split. Qed.

Lemma hamming_matrix_exists m : exists H, lists H (non_zero m).
Proof.
  destruct (left_over_exists m [0%N]) as [H listed]. exists H. revert listed.
  apply lists_ext. intros v. symmetry. apply non_zero_iff.
Qed.

Lemma hamming_packs {m H} : lists H (non_zero m) -> packs (2 ^ m - 1) H everything everything.
Proof.
  intros listed%(lists_ext _ _ _ (non_zero_iff m)).
  destruct (layout_is_perfect (hamming_layout H) m) as [size tiles].
  - apply left_over_completes; [now repeat constructor | | assumption].
    intros v [<- | []]. apply fits_0.
  - replace (2 ^ m - 1) with (length H) by (cbn in size; lia).
    repeat split; [apply (layout_covers (hamming_layout H)) | assumption].
Qed.

Lemma hamming_condition_2 {m H} : 2 <= m -> lists H (non_zero m) ->
  condition_2 (2 ^ m - 1) everything everything (matrix_of H).
Proof.
  intros large listed. pose proof (hamming_packs listed) as packed.
  destruct (packs_conditions packed) as [distinct _].
  destruct packed as [len _]. rewrite <- len in *.
  apply (layout_condition_2 (hamming_layout H) 1 2 distinct). left.
  assert (room : (2 ^ 2 <= 2 ^ N.of_nat m)%N) by (apply N.pow_le_mono_r; lia).
  intros v v_in. apply listed. unfold non_zero. cbn in v_in, room. lia.
Qed.

Lemma hamming_as_two_subsets n L :
  perfect n hamming 1 L <-> perfect n [everything; everything] 1 L.
Proof. split; apply perfect_ext; intros x; now rewrite w_D_hamming, w_D_two, Nat.max_id. Qed.

Theorem columns_of_hamming : hamming_columns.
Proof.
  split; [exact two_columns_independent | split].
  - intros m. destruct (hamming_matrix_exists m) as [H listed]. exists H.
    split; [assumption | apply (hamming_packs listed)].
  - intros m u v [u_positive u_fits] [v_positive v_fits] differ. conjuncts.
    + split; [now rewrite <- N.neq_0_lt_0, N.lxor_eq_0_iff | now apply fits_xor].
    + intros same. apply N.neq_0_lt_0 in v_positive. apply v_positive. rearrange same.
    + intros same. apply N.neq_0_lt_0 in u_positive. apply u_positive. rearrange same.
Qed.

Theorem hamming_codes_are_perfect : hamming_codes.
Proof.
  intros m H large listed. cbv zeta. fold (matrix_of H).
  destruct (hamming_packs listed) as (-> & _ & tiles%hamming_as_two_subsets).
  split; [reflexivity|]. split; [assumption|].
  destruct (condition_2_gives_codeword hamming (hamming_condition_2 large listed))
    as (x & [two _]%(weight_is_a_distance _ hamming) & _).
  exact (perfect_has_distance (hamming_splits _) tiles _ _ two).
Qed.

Theorem hamming_partitions : hamming_lengths.
Proof.
  intros n. setoid_rewrite hamming_as_two_subsets. split.
  - intros [L [m power]%perfect_size%divisor_of_power_of_two]. exists m.
    rewrite ball_count in power by now apply covers_two.
    replace (n_A n everything) with 0 in power by (symmetry; now apply size_0). lia.
  - intros [m ->]. destruct (hamming_matrix_exists m) as [H (_ & _ & tiles)%hamming_packs]. eauto.
Qed.

(** * Steps 4 to 6: the cosets of {0, h_a} *)

Lemma xor_twice u v : u ⊕ v ⊕ v = u.
Proof. cancel. Qed.

Section Cosets.
  Variables (m : nat) (h_a : N).

  (** The vectors that Steps 4 and 5 remove. *)
  Definition chosen_cosets H_B := sums [0%N; h_a] (0%N :: H_B).

  Lemma in_chosen_cosets H_B v :
    In v (chosen_cosets H_B) <-> In v (0%N :: H_B) \/ In (v ⊕ h_a) (0%N :: H_B).
  Proof.
    unfold chosen_cosets. rewrite in_sums. split.
    - intros (u & b & [<- | [<- | []]] & b_in & <-); [now left|].
      right. now rewrite (N.lxor_comm h_a), xor_twice.
    - intros [v_in | v_in]; [exists 0%N, v | exists h_a, (v ⊕ h_a)];
        (split; [cbn; auto|]); (split; [assumption | cancel]).
  Qed.

  Lemma remaining_iff H_B v : remaining m h_a H_B v <-> left_over m (chosen_cosets H_B) v.
  Proof.
    unfold remaining, available. rewrite non_zero_iff. unfold left_over. rewrite in_chosen_cosets.
    cbn [In]. rewrite <- (N.lxor_eq_0_iff v h_a), (N.eq_sym_iff (v ⊕ h_a)). tauto.
  Qed.

  Lemma remaining_exists H_B : exists H_C, lists H_C (remaining m h_a H_B).
  Proof.
    destruct (left_over_exists m (chosen_cosets H_B)) as [H_C listed]. exists H_C. revert listed.
    apply lists_ext. intros v. symmetry. apply remaining_iff.
  Qed.

  Hypothesis h_a_non_zero : non_zero m h_a.

  Lemma whole_cosets_remain H_B H_C v :
    lists H_C (remaining m h_a H_B) -> In v H_C -> In (v ⊕ h_a) H_C.
  Proof.
    intros [_ in_iff]. rewrite !in_iff, !remaining_iff. unfold left_over.
    rewrite !in_chosen_cosets, xor_twice. intros [small unseen].
    split; [apply fits_xor; [assumption | apply h_a_non_zero] | tauto].
  Qed.

  Lemma chosen_cosets_distinct H_B : NoDup H_B -> one_per_coset m h_a H_B ->
    NoDup (chosen_cosets H_B).
  Proof.
    intros distinct choice. assert (positive : h_a <> 0%N) by (destruct h_a_non_zero; lia).
    assert (apart : forall b b', In b (0%N :: H_B) -> In b' (0%N :: H_B) -> b ⊕ h_a <> b').
    { intros b b' [<- | b_in] [<- | b'_in] same.
      - now apply positive.
      - now apply choice in b'_in as [[_ []] _].
      - apply N.lxor_eq in same. now apply choice in b_in as [[_ []] _].
      - apply (choice b b_in). now rewrite same. }
    apply sums_distinct.
    - repeat constructor; cbn; tauto.
    - constructor; [|assumption]. now intros [[[impossible _] _] _]%choice.
    - intros u u' b b' [<- | [<- | []]] [<- | [<- | []]] b_in b'_in same; trivial;
        destruct (apart b b' b_in b'_in); rearrange same.
  Qed.

  (** Each vector is in exactly one of {0}, H_A, H_B, h_a ⊕ H_B and H_C. *)
  Lemma vectors_are_shared_out H_B H_C : NoDup H_B -> one_per_coset m h_a H_B ->
    lists H_C (remaining m h_a H_B) -> lists (chosen_cosets H_B ++ H_C) (fits m).
  Proof.
    intros distinct choice listed%(lists_ext _ _ _ (remaining_iff H_B)).
    apply left_over_completes; auto using chosen_cosets_distinct. apply sums_fit.
    intros v [<- | [<- | [<- | v_in]]]; [apply fits_0 | apply h_a_non_zero | apply fits_0 |].
    now apply choice.
  Qed.

  Lemma remaining_length H_B H_C : NoDup H_B -> one_per_coset m h_a H_B ->
    lists H_C (remaining m h_a H_B) -> 2 * (1 + length H_B) + length H_C = 2 ^ m.
  Proof.
    intros distinct choice listed.
    rewrite <- (all_vectors_length m _ (vectors_are_shared_out H_B H_C distinct choice listed)).
    unfold chosen_cosets. now rewrite length_app, sums_length.
  Qed.

  (** A coset goes by its smaller vector. *)
  Definition leads v : bool := (v <? v ⊕ h_a)%N.

  Lemma one_leads v : leads (v ⊕ h_a) = negb (leads v).
  Proof.
    unfold leads. rewrite xor_twice.
    destruct (N.ltb_spec v (v ⊕ h_a)), (N.ltb_spec (v ⊕ h_a) v); trivial; [lia|].
    assert (same : v ⊕ h_a = v) by lia. assert (vanishes : h_a = 0%N) by rearrange same.
    destruct h_a_non_zero. lia.
  Qed.

  Lemma cosets_are_pairs H_B H_C :
    lists H_C (remaining m h_a H_B) -> length H_C = 2 * count leads H_C.
  Proof.
    intros listed. pose proof (fun v => whole_cosets_remain H_B H_C v listed) as closed.
    destruct listed as [distinct _].
    assert (partners : count leads H_C = count leads (map (fun v => v ⊕ h_a) H_C)).
    { apply same_length; try apply NoDup_filter; trivial.
      - apply NoDup_map_iff; trivial. intros u v _ _ same. rearrange same.
      - intros v. rewrite !filter_In, in_map_iff. apply and_iff_compat_r.
        split; [eauto using xor_twice | intros (u & <- & u_in); auto]. }
    enough (count leads H_C + count leads (map (fun v => v ⊕ h_a) H_C) = length H_C * 1) by lia.
    rewrite count_map, !count_total, <- total_add. apply total_const. intros v _.
    rewrite one_leads. now destruct (leads v).
  Qed.

  (** There are 2^(m−1) − 1 cosets on offer. Take the leaders of the first [k]. *)
  Lemma enough_cosets k : 2 * (1 + k) <= 2 ^ m ->
    exists H_B, NoDup H_B /\ length H_B = k /\ one_per_coset m h_a H_B.
  Proof.
    intros few. destruct (remaining_exists []) as [V listed].
    assert (size : 2 * 1 + length V = 2 ^ m) by (apply (remaining_length []); easy || constructor).
    rewrite (cosets_are_pairs [] V listed) in size. destruct listed as [distinct in_iff].
    pose proof (firstn_skipn k (filter leads V)) as parts.
    assert (leaders : forall b, In b (firstn k (filter leads V)) -> In b V /\ leads b = true).
    { intros b b_in. apply filter_In. rewrite <- parts. auto with datatypes. }
    exists (firstn k (filter leads V)). split; [|split].
    - apply (NoDup_filter leads) in distinct. rewrite <- parts in distinct.
      now apply NoDup_app_iff in distinct.
    - apply firstn_length_le. fold (count leads V). lia.
    - intros b [b_in leading]%leaders. split; [now apply in_iff|].
      intros [_ both]%leaders. now rewrite one_leads, leading in both.
  Qed.
End Cosets.

Lemma step_2_doubles n m : 2 ^ (m - 1) <= n < 2 ^ m - 1 -> 2 ^ m = 2 * 2 ^ (m - 1).
Proof. destruct m as [|m]; [easy|]. now rewrite Nat.sub_succ, Nat.sub_0_r. Qed.

Theorem step_2_finds_m : thm_4_1_least_m.
Proof.
  intros n large not_hamming least.
  assert (is_least : forall m, 2 ^ (m - 1) <= n < 2 ^ m - 1 -> least m).
  { intros m [low high]. split; [assumption|]. intros k enough_bits.
    enough (m - 1 < k) by lia. apply (Nat.pow_lt_mono_r_iff 2); lia. }
  destruct (Nat.log2_spec n) as [low high]; [lia|]. set (m := S (Nat.log2 n)) in *.
  assert (step_2 : 2 ^ (m - 1) <= n < 2 ^ m - 1).
  { specialize (not_hamming m). replace (m - 1) with (Nat.log2 n); lia. }
  split; [eauto|]. intros k. split; [|apply is_least]. intros [k_high k_least].
  destruct (is_least m step_2) as [m_high m_least].
  now rewrite (Nat.le_antisymm k m) by auto.
Qed.

Theorem two_cases_for_C : thm_4_1_cond_2_cases.
Proof.
  intros n m large step_2. pose proof (step_2_doubles n m step_2) as doubles.
  assert (rows : 2 < m) by (apply (Nat.pow_lt_mono_r_iff 2); cbn [Nat.pow]; lia).
  assert (room : 2 ^ 3 <= 2 ^ m) by now apply Nat.pow_le_mono_r. cbn [Nat.pow] in room.
  intros b c. assert (size_B : 1 + n + b = 2 ^ m) by lia. clearbody b.
  assert (size_C : 1 + b + c = n) by lia. clearbody c.
  conjuncts; try lia. exists (n - 2 ^ (m - 1)). lia.
Qed.

Theorem cosets_add_up : thm_4_1_coset_counts.
Proof.
  intros n m h_a step_2 step_4. pose proof (step_2_doubles n m step_2) as doubles. split.
  - apply (enough_cosets m h_a step_4). lia.
  - intros H_B H_C (distinct & len & choice) listed.
    pose proof (remaining_length m h_a step_4 H_B H_C distinct choice listed) as size.
    pose proof (cosets_are_pairs m h_a step_4 H_B H_C listed) as pairs. unfold leads in pairs. lia.
Qed.

(** * Every run of Steps 2 to 7 *)

Lemma coset_layout h_a H_C H_B :
  laid_out [h_a] H_C H_B (h_a :: H_C ++ H_B) (fun i => i <=? length H_C) (fun i => 1 <=? i).
Proof. now split. Qed.

Theorem cosets_pack {rule n H I1 I2} : steps_2_to_7 rule n H I1 I2 -> packs n H I1 I2.
Proof.
  intros (m & h_a & H_B & H_C & step_2 & step_4 & distinct & len & choice & _ & listed & step_7).
  destruct step_7 as (-> & -> & ->). pose proof (coset_layout h_a H_C H_B) as layout.
  destruct (layout_is_perfect layout m) as [size tiles]; [now apply vectors_are_shared_out|].
  replace n with (length (h_a :: H_C ++ H_B)) by (cbn [length] in *; lia).
  repeat split; [apply (layout_covers layout) | assumption].
Qed.

(** A whole coset in C forms a triple with h_a. If C is empty, the special rule gives one in B. *)
Lemma cosets_condition_2 {n H I1 I2} : coset_run n H I1 I2 -> condition_2 n I1 I2 (matrix_of H).
Proof.
  intros steps. pose proof (cosets_pack steps) as packed.
  destruct (packs_conditions packed) as [columns_differ _]. destruct packed as [len_H _].
  destruct steps
    as (m & h_a & H_B & H_C & step_2 & step_4 & distinct & len & choice & rule & listed & step_7).
  destruct step_7 as (-> & -> & ->).
  pose proof (remaining_length m h_a step_4 H_B H_C distinct choice listed) as size.
  rewrite <- len_H in columns_differ |- *. pose proof (coset_layout h_a H_C H_B) as layout.
  destruct H_C as [|v H_C].
  - destruct rule as (b1 & b2 & b1_in & b2_in & sum_in); [cbn [length] in size; lia|].
    apply (layout_condition_2 layout b1 b2 columns_differ).
    right. now intros b [<- | [<- | [<- | []]]].
  - apply (layout_condition_2 layout v h_a columns_differ). left.
    intros u [<- | [<- | [<- | []]]]; [cbn; auto.. | right].
    apply (whole_cosets_remain m h_a step_4 H_B); auto with datatypes.
Qed.

Theorem one_column_in_A_gives_4 : thm_4_1_cond_4_automatic.
Proof.
  intros n I1 I2 h distinct single%Nat.eq_le_incl a1 a2 b1 b2 a1_in a2_in b1_in b2_in differ same.
  assert (a1 = a2) as <-.
  { apply (proj1 (count_at_most_1 _ _ (seq_NoDup n 0)) single); now try apply in_indices. }
  apply (distinct b1 b2); [easy | easy | congruence | rearrange same].
Qed.

(** * Some run exists: take h_a = 1 and H_B = 2, 4, 6, … *)

Lemma coset_run_exists n m : 3 <= n -> 2 ^ (m - 1) <= n < 2 ^ m - 1 ->
  exists H I1 I2, coset_run n H I1 I2.
Proof.
  intros large step_2. pose proof (step_2_doubles n m step_2) as doubles.
  set (H_B := map (fun j => 2 * N.of_nat j)%N (seq 1 (2 ^ m - n - 1))).
  assert (in_H_B : forall b, In b H_B <-> exists j, (2 * N.of_nat j)%N = b /\ 1 <= j < 2 ^ m - n).
  { intros b. unfold H_B. rewrite in_map_iff. setoid_rewrite in_seq.
    split; intros [j found]; exists j; lia. }
  assert (power : (2 ^ N.of_nat m)%N = N.of_nat (2 ^ m)) by now rewrite Nat2N.inj_pow.
  destruct (remaining_exists m 1 H_B) as [H_C listed].
  assert (step_4 : non_zero m 1) by (unfold non_zero; lia).
  enough (step_5 :
    NoDup H_B /\ length H_B = 2 ^ m - n - 1 /\ one_per_coset m 1 H_B /\ special_rule n m H_B).
  { exists (1%N :: H_C ++ H_B), (fun i => i <=? length H_C), (fun i => 1 <=? i), m, 1%N, H_B, H_C.
    tauto. }
  repeat apply conj.
  - apply numbers_distinct. lia.
  - unfold H_B. now rewrite length_map, length_seq.
  - intros b (j & <- & range)%in_H_B. split; [unfold available, non_zero; lia|].
    intros (k & parity%(f_equal (fun v => N.testbit v 0)) & _)%in_H_B.
    now rewrite N.lxor_spec, !N.testbit_even_0 in parity.
  - intros tight. assert (even : exists quarter, 2 ^ (m - 1) = 2 * quarter).
    { destruct (m - 1) as [|k]; [cbn in doubles; lia | now exists (2 ^ k)]. }
    destruct even as [quarter even]. exists 2%N, 4%N. rewrite !in_H_B.
    repeat split; [exists 1 | exists 2 | exists 3]; (split; [reflexivity | lia]).
Qed.

Lemma run_exists n : 3 <= n -> exists H I1 I2, run n H I1 I2.
Proof.
  intros large. destruct (Nat.log2_spec n) as [low high]; [lia|]. set (m := S (Nat.log2 n)) in *.
  destruct (Nat.eq_dec n (2 ^ m - 1)) as [step_1 | step_2].
  - destruct (hamming_matrix_exists m) as [H listed].
    exists H, everything, everything. left. now exists m.
  - destruct (coset_run_exists n m) as (H & I1 & I2 & steps); [assumption | ..].
    + replace (m - 1) with (Nat.log2 n); lia.
    + exists H, I1, I2. now right.
Qed.

(** * Theorem 4.1, and what follows from it *)

Theorem every_run_is_perfect : thm_4_1.
Proof.
  intros n large. split; [now apply run_exists|]. intros H I1 I2 steps.
  enough (packs n H I1 I2 /\ condition_2 n I1 I2 (matrix_of H)) as [packed triple].
  { pose proof (packs_conditions packed) as conditions. now destruct packed. }
  destruct steps as [(m & -> & listed & -> & ->) | steps].
  - split; [now apply hamming_packs|]. apply hamming_condition_2; [|assumption].
    destruct m as [|[|m]]; cbn in large; lia.
  - split; [exact (cosets_pack steps) | now apply cosets_condition_2].
Qed.

(** For n ≤ 2, a single ball is the whole space. *)
Theorem every_dimension_packs : any_dimension.
Proof.
  intros n _. destruct (le_lt_dec 3 n) as [large | small].
  - destruct (every_run_is_perfect n large) as [(H & I1 & I2 & steps) every].
    exists I1, I2, (matrix_of H). now destruct (every H I1 I2 steps).
  - exists (fun i => i =? 0), (fun i => 1 <=? i), (matrix_of [1; 2]%N).
    split; [apply covers_two; now intros [|i]|]. unfold perfect. apply Forall_forall.
    apply in_indices in small as [<- | [<- | [<- | []]]]; repeat constructor.
Qed.

Theorem parameters_exist : thm_3_1.
Proof.
  intros n large. destruct (every_dimension_packs n) as (I1 & I2 & h & covered & tiles); [lia|].
  apply ball_has_power_of_two_words in tiles as [m power]. now exists I1, I2, m.
Qed.

Theorem short_lengths_pack : lengths_1_and_2.
Proof.
  intros n [positive _]. destruct (every_dimension_packs n positive) as (I1 & I2 & h & packed).
  now exists I1, I2, (kernel n h).
Qed.

Theorem choice_of_parameters : thm_3_1_choice.
Proof.
  intros n positive. split.
  - destruct (Nat.log2_spec n positive) as [low high]. exists (S (Nat.log2 n)).
    rewrite Nat.pow_succ_r' in *. lia.
  - intros m between. cbv zeta. conjuncts; [lia.. |]. intros large.
    apply (Nat.pow_lt_mono_r_iff 2); cbn [Nat.pow]; lia.
Qed.
