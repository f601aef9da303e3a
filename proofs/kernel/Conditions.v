(** Theorem 3.2 and its repair, and the criterion for a perfect code. *)

From Spherepack Require Export Profiles.

(** * The words with at most one 1, which lies in [I] *)

Definition units n I : list word := map (unit_word n) (members n I).
Definition errors n I : list word := zero n :: units n I.

Lemma in_errors n I e :
  In e (errors n I) <-> e = zero n \/ exists i, i < n /\ I i = true /\ e = unit_word n i.
Proof.
  unfold errors, units. cbn [In]. rewrite in_map_iff. setoid_rewrite in_members.
  split; (intros [same | [i found]]; [left | right; exists i]; intuition).
Qed.

Lemma part_is_an_error n I x : weight n I x <= 1 ->
  exists e, In e (errors n I) /\ forall i, i < n -> bit e i = I i && bit x i.
Proof.
  intros light. setoid_rewrite in_errors.
  destruct (Nat.eq_0_gt_0_cases (weight n I x)) as [none | some].
  - exists (zero n). split; [auto|]. intros i i_lt. now rewrite bit_zero, (proj1 (size_0 _ _) none).
  - apply size_positive in some as (j & j_lt & one). exists (unit_word n j). split.
    + right. exists j. now apply andb_prop in one.
    + intros i i_lt. rewrite bit_unit by assumption. apply eq_true_iff_eq. rewrite Nat.eqb_eq.
      split; [now intros <-|].
      apply (proj1 (count_at_most_1 _ _ (seq_NoDup n 0)) light); now try apply in_indices.
Qed.

Lemma error_word n I e : In e (errors n I) -> In e (words n).
Proof. now intros [-> | (i & _ & _ & ->)]%in_errors. Qed.

Lemma errors_distinct n I : NoDup (errors n I).
Proof.
  constructor.
  - intros (i & same%(f_equal (fun e => bit e i)) & [i_lt _]%in_members)%in_map_iff.
    now rewrite bit_unit, bit_zero, Nat.eqb_refl in same.
  - apply NoDup_map_iff; [apply NoDup_filter, seq_NoDup|].
    intros i j _ [j_lt _]%in_members same%(f_equal (fun e => bit e j)).
    now rewrite !bit_unit, Nat.eqb_refl, Nat.eqb_eq in same.
Qed.

Lemma unit_in_ball n cover i : i < n -> in_ball n cover (unit_word n i).
Proof.
  intros i_lt. split; [trivial|]. apply max_le. intros I _.
  rewrite weight_unit by assumption. destruct (I i); auto.
Qed.

Lemma zero_in_ball n cover : in_ball n cover (zero n).
Proof. split; [trivial|]. rewrite w_D_zero. auto. Qed.

Definition columns n (h : matrix) I : list N := map h (members n I).

Lemma in_columns n h I v : In v (columns n h I) <-> exists i, i < n /\ I i = true /\ h i = v.
Proof.
  unfold columns. rewrite in_map_iff. setoid_rewrite in_members.
  split; intros [i found]; exists i; tauto.
Qed.

Lemma unit_syndromes n h I : map (syndrome n h) (units n I) = columns n h I.
Proof.
  unfold units. rewrite map_map. apply map_ext_in.
  intros i [i_lt _]%in_members. now apply syndrome_unit.
Qed.

Lemma sums_length A' B' : length (sums A' B') = length A' * length B'.
Proof.
  induction A' as [|u A' IH]; [reflexivity|]. cbn. now rewrite length_app, length_map, <- IH.
Qed.

Lemma in_sums A' B' w : In w (sums A' B') <-> exists u v, In u A' /\ In v B' /\ u ⊕ v = w.
Proof.
  unfold sums. rewrite in_flat_map. setoid_rewrite in_map_iff.
  split; [intros (u & u_in & v & found) | intros (u & v & found)]; intuition eauto.
Qed.

Section TwoSubsets.
  Context {n I1 I2} (covered : covers n [I1; I2]).

  (** * The ball at zero *)

  (** An error in A plus an error in B, or a single 1 in C. *)
  Definition ball : list word :=
    flat_map (fun e => map (add e) (errors n (B I1))) (errors n (A I2)) ++ units n (C I1 I2).

  Definition ball_syndromes h : list N :=
    sums (0%N :: columns n h (A I2)) (0%N :: columns n h (B I1)) ++ columns n h (C I1 I2).

  Lemma error_in_A e : In e (errors n (A I2)) -> weight n I1 e <= 1 /\ weight n I2 e <= 0.
  Proof.
    intros [-> | (i & i_lt & member & ->)]%in_errors; [rewrite !weight_zero; auto|].
    rewrite !weight_unit by assumption. now destruct (in_A covered i i_lt member) as [-> ->].
  Qed.

  Lemma error_in_B e : In e (errors n (B I1)) -> weight n I1 e <= 0 /\ weight n I2 e <= 1.
  Proof.
    intros [-> | (i & i_lt & member & ->)]%in_errors; [rewrite !weight_zero; auto|].
    rewrite !weight_unit by assumption. now destruct (in_B covered i i_lt member) as [-> ->].
  Qed.

  Lemma errors_in_ball e f :
    In e (errors n (A I2)) -> In f (errors n (B I1)) -> in_ball n [I1; I2] (e ⊞ f).
  Proof.
    intros e_in f_in. split; [eauto using error_word|].
    apply error_in_A in e_in. apply error_in_B in f_in.
    rewrite w_D_two. apply Nat.max_lub; rewrite weight_add; lia.
  Qed.

  Lemma ball_lists_ball x : In x ball <-> in_ball n [I1; I2] x.
  Proof.
    unfold ball. rewrite in_app_iff, in_flat_map. setoid_rewrite in_map_iff. split.
    - intros [(e & e_in & f & <- & f_in) | (i & <- & [i_lt _]%in_members)];
        auto using errors_in_ball, unit_in_ball.
    - intros [x_in light]. rewrite (w_D_regions covered) in light.
      destruct (part_is_an_error n (A I2) x) as (e & e_in & e_bits); [lia|].
      destruct (part_is_an_error n (B I1) x) as (f & f_in & f_bits); [lia|].
      destruct (part_is_an_error n (C I1 I2) x) as (g & [<- | g_in] & g_bits); [lia | left | right].
      + exists e. split; [assumption|]. exists f. split; [|assumption].
        apply error_word in e_in, f_in. apply (word_ext n); auto.
        intros i i_lt. specialize (g_bits i i_lt).
        rewrite bit_zero in g_bits. rewrite bit_add, e_bits, f_bits by assumption. revert g_bits.
        unfold A, B, C.
        destruct (regions covered i i_lt) as [[-> ->] | [[-> ->] | [-> ->]]];
          now destruct (bit x i).
      + apply in_map_iff in g_in as (c & <- & c_in). exists c. split; [|assumption].
        apply in_members in c_in as [c_lt member].
        assert (one : weight n (C I1 I2) x = 1).
        { transitivity (weight n everything (unit_word n c)); [|now rewrite weight_unit].
          symmetry. now apply size_ext. }
        assert (none : weight n (A I2) x = 0 /\ weight n (B I1) x = 0) by lia.
        rewrite !weight_0 in none. destruct none as [none_A none_B].
        apply (word_ext n); trivial. intros i i_lt. rewrite g_bits by assumption.
        specialize (none_A i i_lt). specialize (none_B i i_lt). unfold A, B, C in *.
        destruct (I1 i), (I2 i); symmetry; auto.
  Qed.

  Lemma syndromes_of_ball h : map (syndrome n h) ball = ball_syndromes h.
  Proof.
    assert (of_errors : forall I, 0%N :: columns n h I = map (syndrome n h) (errors n I)).
    { intros I. cbn [errors map]. now rewrite syndrome_zero, unit_syndromes. }
    unfold ball, ball_syndromes. rewrite map_app, unit_syndromes, !of_errors. f_equal.
    generalize (errors n (B I1)). intros others.
    induction (errors n (A I2)) as [|e l IH]; [reflexivity|].
    cbn. rewrite map_app, IH, !map_map. f_equal. apply map_ext, syndrome_add.
  Qed.

  Lemma ball_syndromes_length h : length (ball_syndromes h) = 1 + n + n_A n I2 * n_B n I1.
  Proof.
    unfold ball_syndromes, columns. rewrite length_app, sums_length.
    cbn [length]. rewrite !length_map.
    change (S (n_A n I2) * S (n_B n I1) + n_C n I1 I2 = 1 + n + n_A n I2 * n_B n I1).
    pose proof (region_sizes covered) as sizes. lia.
  Qed.

  (** The list has every word of the ball, and is no longer than the ball. *)
  Lemma ball_distinct : NoDup ball.
  Proof.
    apply (@NoDup_incl_NoDup _ (filter (fun e => w_D n [I1; I2] e <=? 1) (words n))).
    - now apply NoDup_filter.
    - rewrite <- (length_map (syndrome n (fun _ => 0%N))), syndromes_of_ball, ball_syndromes_length.
      now rewrite <- (ball_count covered).
    - intros e [e_in light%Nat.leb_le]%filter_In. now apply ball_lists_ball.
  Qed.

  Lemma ball_cases e : in_ball n [I1; I2] e ->
    e = zero n \/ (exists i, i < n /\ e = unit_word n i) \/
    exists a b, (a < n /\ A I2 a = true) /\ (b < n /\ B I1 b = true) /\
      e = unit_word n a ⊞ unit_word n b.
  Proof.
    intros [(f & f_in & (g & <- & g_in)%in_map_iff)%in_flat_map
           | (c & <- & [c_lt _]%in_members)%in_map_iff]%ball_lists_ball%in_app_or; [|eauto].
    apply in_errors in f_in as [-> | (a & a_lt & a_in & ->)], g_in as [-> | (b & b_lt & b_in & ->)].
    - left. bitwise n.
    - right. left. exists b. split; [assumption | bitwise n].
    - right. left. exists a. split; [assumption | bitwise n].
    - right. right. now exists a, b.
  Qed.

  Lemma pair_in_ball a b : a < n /\ A I2 a = true -> b < n /\ B I1 b = true ->
    in_ball n [I1; I2] (unit_word n a ⊞ unit_word n b).
  Proof. intros [a_lt a_in] [b_lt b_in]. apply errors_in_ball; apply in_errors; eauto. Qed.

  Lemma A_B_differ a b : a < n /\ A I2 a = true -> b < n /\ B I1 b = true -> a <> b.
  Proof.
    intros [a_lt a_in] [_ b_in] <-.
    destruct (in_A covered a a_lt a_in) as [yes _], (in_B covered a a_lt b_in) as [no _].
    congruence.
  Qed.

  (** * Conditions 1, 3 and 4′ *)

  Variable h : matrix.

  Lemma conditions_give_one_to_one : conditions_1_3_4 n I1 I2 h -> one_to_one_on_ball n [I1; I2] h.
  Proof.
    intros (distinct & no_sum & sums_differ).
    assert (not_zero : forall i, i < n -> h i <> 0%N) by (intros i i_lt; now apply (distinct i i)).
    assert (pair_not_zero : forall a b,
      a < n /\ A I2 a = true -> b < n /\ B I1 b = true -> h a ⊕ h b <> 0%N).
    { intros a b a_in b_in. rewrite N.lxor_eq_0_iff. now apply distinct, A_B_differ. }
    intros e f [-> | [(i & i_lt & ->) | (a1 & b1 & a1_in & b1_in & ->)]]%ball_cases
               [-> | [(j & j_lt & ->) | (a2 & b2 & a2_in & b2_in & ->)]]%ball_cases;
      rewrite ?syndrome_add, ?syndrome_zero, ?syndrome_unit by tauto; intros same.
    - reflexivity.
    - now destruct (not_zero j).
    - now destruct (pair_not_zero a2 b2).
    - now destruct (not_zero i).
    - destruct (Nat.eq_dec i j) as [-> | differ]; [reflexivity|].
      now destruct (proj2 (distinct i j i_lt j_lt) differ).
    - now destruct (no_sum a2 b2 i).
    - now destruct (pair_not_zero a1 b1).
    - now destruct (no_sum a1 b1 j).
    - destruct (Nat.eq_dec a1 a2) as [<- | differ], (Nat.eq_dec b1 b2) as [<- | differ'];
        [reflexivity | ..]; contradict same; apply sums_differ; trivial; congruence.
  Qed.

  Lemma one_to_one_gives_conditions : one_to_one_on_ball n [I1; I2] h -> conditions_1_3_4 n I1 I2 h.
  Proof.
    intros injective.
    assert (agree : forall e f, in_ball n [I1; I2] e -> in_ball n [I1; I2] f ->
      syndrome n h e = syndrome n h f -> forall k, bit e k = bit f k).
    { intros e f e_in f_in same. now rewrite (injective e f). }
    assert (pair_bits : forall a b k, a <> b -> k < n ->
      bit (unit_word n a ⊞ unit_word n b) k = true <-> a = k \/ b = k).
    { intros a b k differ k_lt. rewrite bit_add, !bit_unit by assumption.
      destruct (Nat.eqb_spec a k), (Nat.eqb_spec b k); cbn; intuition congruence. }
    split; [|split].
    - intros i j i_lt j_lt. split; [intros same | intros differ same].
      + specialize (agree _ _ (unit_in_ball _ _ i i_lt) (zero_in_ball _ _)).
        rewrite syndrome_unit, syndrome_zero in agree by assumption. specialize (agree same i).
        now rewrite bit_unit, bit_zero, Nat.eqb_refl in agree.
      + specialize (agree _ _ (unit_in_ball _ _ i i_lt) (unit_in_ball _ _ j j_lt)).
        rewrite !syndrome_unit in agree by assumption. specialize (agree same j).
        now rewrite !bit_unit, Nat.eqb_refl, Nat.eqb_eq in agree.
    - intros a b i a_in b_in i_lt same. pose proof (A_B_differ a b a_in b_in) as differ.
      specialize (agree _ _ (pair_in_ball a b a_in b_in) (unit_in_ball _ _ i i_lt)).
      rewrite syndrome_add, !syndrome_unit in agree by tauto.
      enough (i = a /\ i = b) by lia. rewrite <- !Nat.eqb_eq, <- !(bit_unit n) by tauto.
      rewrite <- !(agree same), !pair_bits; tauto.
    - intros a1 a2 b1 b2 a1_in a2_in b1_in b2_in differ same. apply differ.
      specialize (agree _ _ (pair_in_ball a1 b1 a1_in b1_in) (pair_in_ball a2 b2 a2_in b2_in)).
      rewrite !syndrome_add, !syndrome_unit in agree by tauto.
      assert (shared : (a1 = a2 \/ b1 = a2) /\ (a1 = b2 \/ b1 = b2)).
      { rewrite <- !pair_bits, !(agree same), !pair_bits by (now apply A_B_differ) || tauto. auto. }
      pose proof (A_B_differ a1 b2 a1_in b2_in) as first_differs.
      pose proof (A_B_differ a2 b1 a2_in b1_in) as second_differs. f_equal; lia.
  Qed.

  Theorem distance_3_iff_conditions :
    distance_at_least n [I1; I2] (kernel n h) 3 <-> conditions_1_3_4 n I1 I2 h.
  Proof.
    rewrite distance_3_iff_one_to_one by now apply two_subsets_split.
    split; [apply one_to_one_gives_conditions | apply conditions_give_one_to_one].
  Qed.

  Theorem distance_3_iff_distinct_syndromes :
    distance_at_least n [I1; I2] (kernel n h) 3 <-> NoDup (ball_syndromes h).
  Proof.
    rewrite distance_3_iff_one_to_one by now apply two_subsets_split.
    rewrite <- syndromes_of_ball, NoDup_map_iff by apply ball_distinct.
    now setoid_rewrite ball_lists_ball.
  Qed.
End TwoSubsets.

Arguments ball_syndromes : clear implicits.

(** * Theorem 3.2 *)

Lemma condition_2_gives_codeword cover {n I1 I2 h} : condition_2 n I1 I2 h ->
  exists x, non_zero_codeword n (kernel n h) x /\ w_D n cover x <= 3.
Proof.
  intros (I & i & j & k & _ & [i_lt _] & [j_lt _] & [k_lt _] & distinct & cancels).
  apply NoDup_cons_iff in distinct as [differ _].
  exists (unit_word n i ⊞ unit_word n j ⊞ unit_word n k). repeat split; auto.
  - apply kernel_iff. now rewrite !syndrome_add, !syndrome_unit.
  - intros vanishes%(f_equal (fun x => bit x i)).
    rewrite !bit_add, !bit_unit, bit_zero, Nat.eqb_refl in vanishes by assumption.
    apply differ. cbn. now destruct (Nat.eqb_spec j i), (Nat.eqb_spec k i); auto.
  - rewrite w_D_add. apply (Nat.add_le_mono _ 2 _ 1); [|now apply unit_in_ball].
    rewrite w_D_add. apply (Nat.add_le_mono _ 1 _ 1); now apply unit_in_ball.
Qed.

Theorem conditions_suffice : thm_3_2_sufficiency.
Proof.
  intros n I1 I2 h covered far%(distance_3_iff_conditions covered)
    (x & codeword & light)%(condition_2_gives_codeword [I1; I2]).
  apply has_distance_weights. split; [assumption|]. exists x. split; [assumption|].
  apply Nat.le_antisymm; [assumption | now apply (distance_at_least_weights n _ h)].
Qed.

Theorem conditions_are_necessary {n I1 I2 h} :
  covers n [I1; I2] -> has_distance n [I1; I2] (kernel n h) 3 -> conditions_1_3_4 n I1 I2 h.
Proof. intros covered [far _]. now apply distance_3_iff_conditions. Qed.

Theorem printed_conditions_suffice : thm_3_2_sufficiency_as_printed.
Proof.
  intros n I1 I2 h covered one two three four. split.
  - apply conditions_suffice; trivial. split; [|split]; trivial.
    intros a1 a2 b1 b2 a1_in a2_in b1_in b2_in _. now apply four.
  - now apply (printed_condition_4_needs_empty_side n I1 I2 h).
Qed.

Definition case_eq_dec (s t : nat * nat * (nat * nat * nat)) : {s = t} + {s <> t}.
Proof. repeat decide equality. Defined.

Lemma in_by_search t cases :
  (if in_dec case_eq_dec t cases then true else false) = true -> In t cases.
Proof. now destruct (in_dec case_eq_dec t cases). Qed.

Theorem case_list_is_complete : thm_3_2_case_list.
Proof.
  intros n I1 I2 x covered. cbv zeta beta.
  rewrite w_D_two, (weight_I1 covered), (weight_I2 covered).
  generalize (weight n (A I2) x), (weight n (B I1) x), (weight n (C I1 I2) x). intros a b c.
  clear. set (cases := _ :: _). split.
  - intros [low [high_1%Nat.leb_le high_2%Nat.leb_le]%Nat.max_lub_iff]. apply in_by_search.
    destruct c as [|[|[|c]]], a as [|[|[|a]]]; try discriminate high_1;
      destruct b as [|[|[|b]]]; try discriminate high_2; [easy | reflexivity..].
  - intros listed. rewrite <- !Nat.leb_le, <- andb_true_iff. revert listed.
    set (light (t : nat * nat * (nat * nat * nat)) :=
      let '(w1, w2, _) := t in (1 <=? max w1 w2) && (max w1 w2 <=? 2)).
    exact (proj1 (forallb_forall light cases) eq_refl _).
Qed.

Theorem repaired_theorem : thm_3_2_repaired.
Proof.
  intros n I1 I2 h covered. rewrite has_distance_weights, (distance_3_iff_conditions covered).
  split; [reflexivity|]. apply and_iff_compat_l. setoid_rewrite <- (w_D_regions covered). split.
  - intros (x & (x_in & L_x & _) & three). eauto.
  - intros (x & x_in & L_x & three). exists x. repeat split; trivial.
    intros ->. now rewrite w_D_zero in three.
Qed.

(** * Perfect codes *)

Theorem perfect_criterion : perfect_iff.
Proof.
  intros n I1 I2 h covered. rewrite <- (distance_3_iff_conditions covered), <- (ball_count covered).
  split.
  - intros tiles. split; [exact (perfect_distance_at_least (two_subsets_split covered) tiles)|].
    apply (Nat.mul_cancel_l _ _ (count (kernel n h) (words n))).
    + apply Nat.neq_0_lt_0, count_positive. exists (zero n). auto using kernel_zero.
    + now rewrite rank_nullity, perfect_size.
  - intros [far filled]. apply perfect_by_counting; [assumption|].
    rewrite filled. apply rank_nullity.
Qed.
