(** Where Theorem 4.1 stands: its codes shorten Hamming's, and no perfect code is larger. *)

From Spherepack Require Export Construction.

(** * The columns of a run *)

Lemma run_rows {n H I1 I2} : 3 <= n -> run n H I1 I2 ->
  exists m, 2 ^ (m - 1) < n + 1 <= 2 ^ m /\ Forall (non_zero m) H.
Proof.
  intros large [(m & -> & [_ listed] & _) | steps].
  - exists m. split; [|apply Forall_forall, listed].
    destruct m as [|m]; [cbn in large; lia|]. rewrite Nat.sub_succ, Nat.sub_0_r. cbn [Nat.pow] in *. lia.
  - destruct steps as (m & h_a & H_B & H_C & step_2 & step_4 & _ & _ & choice & _ & listed & -> & _).
    exists m. split; [lia|]. apply Forall_forall. intros v [<- | [in_C | in_B]%in_app_iff].
    + assumption.
    + now apply listed in in_C as [[] _].
    + now apply choice in in_B as [[] _].
Qed.

(** The ball holds 0 and the n words with a single one. *)
Lemma ball_is_large n cover : n + 1 <= count (fun e => w_D n cover e <=? 1) (words n).
Proof.
  replace (n + 1) with (length (errors n everything)).
  - apply NoDup_incl_length; [apply errors_distinct|]. intros e e_in.
    apply filter_In. rewrite Nat.leb_le. apply in_errors in e_in as [-> | (i & i_lt & _ & ->)].
    + apply zero_in_ball.
    + now apply unit_in_ball.
  - unfold errors, units. cbn [length]. rewrite length_map, Nat.add_1_r. f_equal.
    apply size_everything.
Qed.

Lemma run_has_rank {n H I1 I2} : 3 <= n -> run n H I1 I2 ->
  1 + n + n_A n I2 * n_B n I1 = 2 ^ rank n (matrix_of H).
Proof.
  intros large steps.
  destruct (proj2 (every_run_is_perfect n large) H I1 I2 steps) as (_ & covered & tiles & _).
  now apply perfect_criterion in tiles.
Qed.

(** The words of the ball have different syndromes, and those have [m] bits. *)
Lemma ball_fits_rows {n I1 I2 h} m : covers n [I1; I2] -> conditions_1_3_4 n I1 I2 h ->
  (forall i, i < n -> fits m (h i)) -> 1 + n + n_A n I2 * n_B n I1 <= 2 ^ m.
Proof.
  intros covered far%(distance_3_iff_conditions covered) columns_fit.
  apply (distance_3_iff_one_to_one _ _ _ (two_subsets_split covered)) in far.
  rewrite <- (ball_count covered). unfold count. rewrite <- (length_map (syndrome n h)).
  replace (2 ^ m) with (length (vectors m)) by (unfold vectors; now rewrite length_map, length_seq).
  apply NoDup_incl_length.
  - apply NoDup_map_iff; [now apply NoDup_filter|].
    intros e f [e_in e_light%Nat.leb_le]%filter_In [f_in f_light%Nat.leb_le]%filter_In.
    now apply far.
  - intros v (e & <- & _)%in_map_iff. now apply vectors_lists, syndrome_fits.
Qed.

Theorem runs_shorten_hamming : thm_4_1_shortened_hamming.
Proof.
  intros n H I1 I2 large steps. pose proof (run_has_rank large steps) as ball.
  destruct (run_rows large steps) as (m & fewest & columns).
  destruct (proj2 (every_run_is_perfect n large) H I1 I2 steps) as (len & covered & _ & met & _).
  assert (positive : 0 < m) by (destruct m; cbn in fewest; lia).
  rewrite (Nat.log2_up_unique (n + 1) m) by now rewrite <- ?Nat.sub_1_r.
  cbv zeta. fold (matrix_of H) in *. conjuncts; trivial.
  - apply (NoDup_nth H 0%N). rewrite len. intros i j i_lt j_lt same.
    destruct (Nat.eq_dec i j) as [equal | differ]; trivial.
    now destruct (proj2 (proj1 met i j i_lt j_lt) differ).
  - assert (at_most : rank n (matrix_of H) <= m).
    { apply (Nat.pow_le_mono_r_iff 2); [auto|]. rewrite <- ball.
      apply (ball_fits_rows m covered met). intros i i_lt.
      apply (proj1 (Forall_forall _ _) columns), nth_In. now rewrite len. }
    enough (m - 1 < rank n (matrix_of H)) by lia. apply (Nat.pow_lt_mono_r_iff 2); lia.
Qed.

(** * No perfect code is larger *)

Theorem no_perfect_code_is_larger : thm_4_1_largest.
Proof.
  intros n H I1 I2 cover L large steps filled%perfect_size.
  destruct (runs_shorten_hamming n H I1 I2 large steps) as (_ & _ & _ & rows).
  fold (matrix_of H) in *. pose proof (ball_is_large n cover) as roomy.
  destruct (divisor_of_power_of_two _ _ _ filled) as [k power]. rewrite power in *.
  apply Nat.log2_up_le_pow2 in roomy; [|lia]. rewrite <- rows in roomy.
  apply (Nat.mul_le_mono_pos_r _ _ (2 ^ rank n (matrix_of H))).
  - now apply Nat.neq_0_lt_0, Nat.pow_nonzero.
  - rewrite rank_nullity, <- filled. now apply Nat.mul_le_mono_l, Nat.pow_le_mono_r.
Qed.

(** * The weight counts words of weight 1 *)

Lemma light_words_hold_little n cover E x : Light.hold n cover E x -> w_D n cover x <= length E.
Proof.
  intros [light held]. apply max_le. intros I I_in. unfold weight.
  transitivity (size n (fun i => I i && existsb (fun e => bit e i) E)).
  - apply size_le. intros i i_lt [-> one]%andb_prop. now apply existsb_exists, held.
  - clear held. induction E as [|e E IH].
    + apply Nat.le_0_r, size_0. intros i _. apply andb_false_r.
    + rewrite (size_le_add n _ (fun i => I i && bit e i)
                 (fun i => I i && existsb (fun e => bit e i) E)).
      * apply (Nat.add_le_mono _ 1); [|auto with datatypes].
        destruct (light e) as [_ <-]; [now left|]. now apply (le_max (fun I => weight n I e)).
      * intros i _. cbn [existsb]. now rewrite andb_orb_distrib_r.
Qed.

Lemma light_words_suffice n cover : covers n cover -> splits n cover ->
  forall k x, In x (words n) -> w_D n cover x = k -> exists E, Light.hold n cover E x /\ length E = k.
Proof.
  intros covered splitting. induction k as [|k IH]; intros x x_in heavy.
  - apply w_D_eq_0 in heavy as ->; trivial. exists []. repeat split; try easy.
    intros i _. now rewrite bit_zero.
  - destruct (splitting x 1 k) as (e & e_in & part & rest); [lia|].
    pose proof (w_D_add n cover e (x ⊞ e)) as triangle.
    replace (e ⊞ (x ⊞ e)) with x in triangle by bitwise n.
    destruct (IH (x ⊞ e)) as (E & [light held] & <-); [auto | lia |].
    exists (e :: E). split; [split | reflexivity].
    + intros f [<- | f_in]; [split; [assumption | lia] | auto].
    + intros i i_lt one. destruct (bit e i) eqn:in_e; [exists e; auto with datatypes|].
      destruct (held i i_lt) as (f & f_in & in_f); [now rewrite bit_add, one, in_e|].
      exists f. auto with datatypes.
Qed.

Theorem weight_counts_light_words : two_subsets_combinatorial.
Proof.
  intros n I1 I2 x covered x_in. split; [|intros E; apply light_words_hold_little].
  now apply (light_words_suffice n _ covered (two_subsets_split covered)).
Qed.
