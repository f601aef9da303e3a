(** The statements that are false, each with its counterexample. *)

From Spherepack Require Export Sets.

Definition subset_of (l : list nat) : subset := fun i => existsb (Nat.eqb i) l.

Lemma conditions_by_computing n I1 I2 h : covers n [I1; I2] ->
  nodup N.eq_dec (ball_syndromes n I1 I2 h) = ball_syndromes n I1 I2 h ->
  conditions_1_3_4 n I1 I2 h.
Proof.
  intros covered no_repeat.
  apply (distance_3_iff_conditions covered), (distance_3_iff_distinct_syndromes covered).
  now apply NoDup_by_computing.
Qed.

Definition code_of (l : list word) : code :=
  fun x => if in_dec word_eq_dec x l then true else false.

Lemma distance_by_computing n cover L d :
  (let l := filter L (words n) in
   forallb (fun x => forallb (fun y => if word_eq_dec x y then true else d <=? D n cover x y) l) l)
  = true -> distance_at_least n cover L d.
Proof.
  intros table x y (x_in & y_in & L_x & L_y & differ). cbv zeta in table.
  apply forallb_forall with (x := x) in table; [|now apply filter_In].
  apply forallb_forall with (x := y) in table; [|now apply filter_In].
  destruct (word_eq_dec x y); [contradiction | now apply Nat.leb_le].
Qed.

(** * Sections 2 and 3 *)

(** The words 01 and 10 are at distance 2, and each has weight 1. *)
Theorem distance_is_not_a_weight : ~ min_distance_any_subset.
Proof.
  intros is_weight. set (x := [false; true]). set (y := [true; false]).
  destruct (is_weight 2 (code_of [x; y]) 2) as [heavy _].
  - split; [now apply distance_by_computing|]. exists x, y. repeat split; now try apply in_words.
  - apply (Nat.nle_succ_diag_l 1), (heavy x). repeat split; now try apply in_words.
Qed.

(** Take n_A = r = 1 and n_C = w_C = 0. *)
Theorem bound_is_not_n_C : ~ prop_3_2_proof_bound.
Proof. intros bound. now apply (Nat.nle_succ_diag_l 0), (bound 1 0 1 0). Qed.

(** With the three pairs as subsets, {000, 111} is perfect, at distance 2. *)
Theorem three_subsets_allow_distance_2 : ~ perfect_needs_distance_3_any_cover.
Proof.
  intros needed. set (cover := map subset_of [[0; 1]; [0; 2]; [1; 2]]).
  set (x := repeat false 3). set (y := repeat true 3).
  assert (two : two_codewords 3 (code_of [x; y]) x y) by (repeat split; now try apply in_words).
  destruct (needed 3 cover (code_of [x; y]) x y) as [far _]; [ | | assumption|].
  - intros i i_lt%in_indices. apply existsb_exists. revert i i_lt. now apply forallb_forall.
  - unfold perfect. apply Forall_forall. repeat constructor.
  - exact (Nat.nle_succ_diag_l 2 (far x y two)).
Qed.

(** * Theorem 3.2, with I₁ = {0} and I₂ = {1, 2, 3} *)

Lemma distance_3_by_computing h x :
  let I1 := subset_of [0] in let I2 := subset_of [1; 2; 3] in
  nodup N.eq_dec (ball_syndromes 4 I1 I2 h) = ball_syndromes 4 I1 I2 h ->
  length x = 4 -> kernel 4 h x = true -> w_D 4 [I1; I2] x = 3 ->
  covers 4 [I1; I2] /\ has_distance 4 [I1; I2] (kernel 4 h) 3.
Proof.
  intros I1 I2 no_repeat x_in%in_words L_x three.
  assert (covered : covers 4 [I1; I2]) by now apply covers_by_computing.
  split; [assumption|]. apply repaired_theorem; [assumption|].
  split; [now apply conditions_by_computing|]. exists x. rewrite <- (w_D_regions covered). auto.
Qed.

Lemma no_triple_in_1_2_4_7 I1 I2 : ~ condition_2 4 I1 I2 (matrix_of [1; 2; 4; 7]%N).
Proof.
  intros (I & i & j & k & _ & [i_lt _] & [j_lt _] & [k_lt _] & _ & sum).
  apply in_indices in i_lt, j_lt, k_lt.
  destruct i_lt as [<- | [<- | [<- | [<- | []]]]], j_lt as [<- | [<- | [<- | [<- | []]]]],
    k_lt as [<- | [<- | [<- | [<- | []]]]]; discriminate sum.
Qed.

(** The code of (1, 2, 4, 7) is {0000, 1111}. *)
Theorem condition_2_is_not_necessary : ~ thm_3_2_necessity_cond_2.
Proof.
  intros necessary. set (h := matrix_of [1; 2; 4; 7]%N).
  destruct (distance_3_by_computing h [true; true; true; true]) as [covered three]; trivial.
  exact (no_triple_in_1_2_4_7 _ _ (necessary _ _ _ _ covered three)).
Qed.

(** The code of (1, 2, 4, 6) is {0000, 0111}. Neither A nor B is empty. *)
Theorem condition_4_is_not_necessary : ~ thm_3_2_necessity_cond_4.
Proof.
  intros necessary. set (h := matrix_of [1; 2; 4; 6]%N).
  destruct (distance_3_by_computing h [false; true; true; true]) as [covered three]; trivial.
  apply necessary, printed_condition_4_needs_empty_side in three; [|assumption]. now destruct three.
Qed.

(** The word 0111 has weight 0 in I₁, and 3 in I₂. *)
Theorem one_bound_is_not_enough : ~ thm_3_2_proof_or.
Proof.
  intros either. apply (Nat.nle_succ_diag_l 2).
  apply (either 4 (subset_of [0]) (subset_of [1; 2; 3]) [false; true; true; true]);
    [now apply covers_by_computing | now apply in_words | left; apply Nat.le_0_l].
Qed.

(** * Theorem 4.1's first step, with I₁ = {0, 1, 2} and I₂ = {1, 2, 3} *)

(** The code of (1, 2, 3, 4) meets the conditions, but none of its balls holds 0101. *)
Theorem conditions_do_not_give_a_partition : ~ thm_4_1_proof_step.
Proof.
  intros suffice. set (h := matrix_of [1; 2; 3; 4]%N).
  set (I1 := subset_of [0; 1; 2]). set (I2 := subset_of [1; 2; 3]).
  assert (covered : covers 4 [I1; I2]) by now apply covers_by_computing.
  assert (tiles : perfect 4 [I1; I2] 1 (kernel 4 h)).
  { apply suffice; [assumption | now apply conditions_by_computing|]. exists I1, 0, 1, 2.
    repeat split; auto with datatypes. apply (seq_NoDup 3 0). }
  discriminate (tiles [false; true; false; true]). now apply in_words.
Qed.

(** * The rest of Section 4, and the Conclusion *)

(** With I₁ = {0, 1} and I₂ = {1, 2} a ball has 5 words, and the space has 8. *)
Theorem some_subsets_allow_no_partition : ~ thm_4_1_any_subsets.
Proof.
  intros any. set (I1 := subset_of [0; 1]). set (I2 := subset_of [1; 2]).
  destruct (any 3 I1 I2) as [L filled%perfect_size]; [trivial | now apply covers_by_computing|].
  change (count L (words 3) * 5 = 8) in filled. lia.
Qed.

(** H_A = (1, 2, 4) spans three dimensions. *)
Theorem dimension_3_works_too : ~ example_4_2_rank.
Proof.
  set (H_A := [1; 2; 4]%N). set (H_B := [7; 8; 15; 16; 23; 24]%N). set (H_C := [27; 29; 30; 31]%N).
  set (H := H_A ++ H_C ++ H_B). set (I1 i := i <? 7). set (I2 i := 3 <=? i).
  assert (layout : laid_out H_A H_C H_B H I1 I2) by now split.
  destruct (perfect_by_computing 13 5 layout) as (covered & tiles & conditions & rows); [easy..|].
  assert (columns_fit : forall i, i < 13 -> non_zero 5 (matrix_of H i)).
  { intros i i_lt. apply (Forall_nth (non_zero 5) H); [repeat constructor | exact i_lt]. }
  assert (triple : condition_2 13 I1 I2 (matrix_of H)).
  { apply (layout_condition_2 layout 27 31 (proj1 conditions)). left. intros v. cbn. tauto. }
  intros is_2.
  discriminate (is_2 I1 I2 _ covered eq_refl eq_refl columns_fit rows tiles conditions triple).
Qed.

(** The code of (1, 2, 4, 7) is perfect, and breaks condition 2. *)
Theorem conditions_are_not_necessary_for_a_partition : ~ conclusion_conditions.
Proof.
  set (H := [1; 2; 4; 7]%N). set (I1 i := i <? 1). set (I2 i := 1 <=? i).
  assert (layout : laid_out [1%N] [] [2; 4; 7]%N H I1 I2) by now split.
  destruct (perfect_by_computing 4 3 layout) as (covered & tiles & _); [easy..|].
  intros criterion. apply (no_triple_in_1_2_4_7 I1 I2).
  apply (criterion 4 I1 I2 _ (repeat false 4) (repeat true 4) covered); [|exact tiles].
  repeat split; now try apply in_words.
Qed.

(** * A perfect code that is not linear *)

(** Put 1 before the word 1111111 of Hamming's code, and 0 before each of its other words. *)
Theorem a_perfect_code_is_not_linear : ~ perfect_codes_are_linear.
Proof.
  set (I1 i := i <? 1). set (I2 i := 1 <=? i).
  set (L x := eqb (hd false x) (forallb id (tl x)) && kernel 7 (fun i => N.of_nat (S i)) (tl x)).
  assert (covered : covers 8 [I1; I2]) by now apply covers_by_computing.
  intros linear. destruct (linear 8 I1 I2 L covered) as [_ closed]; [ | reflexivity|].
  - apply perfect_by_counting; [apply distance_by_computing | rewrite (ball_count covered)];
      now vm_compute.
  - discriminate (closed (repeat true 8) (Printed.bits [0; 1; 1; 1; 0; 0; 0; 0]));
      now try apply in_words.
Qed.
