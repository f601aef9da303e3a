(** The statements that are false, each with the counterexample that the reports print.

    A module is named after its statement. Its definitions have the names and the notation that the
    JSON report gives them, and a test compares the two. *)

From Spherepack Require Export Sets Table.

Definition first (subsets : list (list nat)) : subset := Printed.indices (nth 0 subsets []).
Definition second (subsets : list (list nat)) : subset := Printed.indices (nth 1 subsets []).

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

Definition short_code subsets columns :=
  by_the_table (length columns) (first subsets) (second subsets) (matrix_of columns).

Definition conditions_1_3_4_hold : Say.sentence :=
  Say.and Say.condition_1 (Say.and Say.condition_3 Say.condition_4_repaired).

(** * Sections 2 and 3 *)

(** The two words are at distance 2, and each has weight 1. *)
Module Against_min_distance_any_subset.
  Definition codewords := [[0; 1]; [1; 0]].

  Theorem fails : ~ min_distance_any_subset.
  Proof.
    intros is_weight. destruct (is_weight 2 (code_of (map Printed.bits codewords)) 2) as [heavy _].
    - split; [now apply distance_by_computing|]. exists [false; true], [true; false].
      repeat split; now try apply in_words.
    - apply (Nat.nle_succ_diag_l 1), (heavy [false; true]). repeat split; now try apply in_words.
  Qed.
End Against_min_distance_any_subset.

Module Against_prop_3_2_proof_bound.
  Definition n_A := 1.
  Definition n_C := 0.
  Definition r := 1.
  Definition w_C := 0.

  Theorem fails : ~ prop_3_2_proof_bound.
  Proof. intros bound. now apply (Nat.nle_succ_diag_l 0), (bound n_A n_C r w_C). Qed.
End Against_prop_3_2_proof_bound.

(** The code {000, 111} is perfect, at distance 2. *)
Module Against_perfect_needs_distance_3_any_cover.
  Definition subsets := [[1; 2]; [1; 3]; [2; 3]].
  Definition columns := [1; 2; 3]%N.

  Theorem fails : ~ perfect_needs_distance_3_any_cover.
  Proof.
    intros needed. set (L := kernel 3 (matrix_of columns)).
    set (x := repeat false 3). set (y := repeat true 3).
    assert (two : two_codewords 3 L x y) by (repeat split; now try apply in_words).
    destruct (needed 3 (map Printed.indices subsets) L x y) as [far _]; [ | | assumption|].
    - intros i i_lt%in_indices. apply existsb_exists. revert i i_lt. now apply forallb_forall.
    - unfold perfect. apply Forall_forall. repeat constructor.
    - exact (Nat.nle_succ_diag_l 2 (far x y two)).
  Qed.
End Against_perfect_needs_distance_3_any_cover.

(** * Theorem 3.2 *)

Module Against_thm_3_2_necessity_cond_2.
  Definition subsets := [[1]; [2; 3; 4]].
  Definition columns := [1; 2; 4; 7]%N.

  Theorem fails : ~ thm_3_2_necessity_cond_2.
  Proof.
    destruct (short_code subsets columns (Say.and (Say.has_distance 3) (Say.not Say.condition_2)))
      as (covered & three & broken); [reflexivity|].
    intros necessary. exact (broken (necessary _ _ _ _ covered three)).
  Qed.
End Against_thm_3_2_necessity_cond_2.

Module Against_thm_3_2_necessity_cond_4.
  Definition subsets := [[1]; [2; 3; 4]].
  Definition columns := [1; 2; 4; 6]%N.

  Theorem fails : ~ thm_3_2_necessity_cond_4.
  Proof.
    destruct (short_code subsets columns
      (Say.and (Say.has_distance 3) (Say.not Say.condition_4_as_printed)))
      as (covered & three & broken); [reflexivity|].
    intros necessary. exact (broken (necessary _ _ _ _ covered three)).
  Qed.
End Against_thm_3_2_necessity_cond_4.

(** These are the weights in I₁ and I₂ of a word of all ones. *)
Module Against_thm_3_2_proof_or.
  Definition w_1 := 0.
  Definition w_2 := 3.

  Theorem fails : ~ thm_3_2_proof_or.
  Proof.
    intros either. apply (Nat.nle_succ_diag_l 2).
    apply (either (w_1 + w_2) (fun i => i <? w_1) (fun i => w_1 <=? i) (repeat true (w_1 + w_2)));
      [now apply covers_by_computing | now apply in_words | left; apply Nat.le_0_l].
  Qed.
End Against_thm_3_2_proof_or.

(** * Section 4, and the Conclusion *)

Module Against_thm_4_1_proof_step.
  Definition subsets := [[1; 2]; [2; 3; 4]].
  Definition columns := [1; 2; 4; 6]%N.

  Theorem fails : ~ thm_4_1_proof_step.
  Proof.
    destruct (short_code subsets columns
      (Say.and conditions_1_3_4_hold (Say.and Say.condition_2 (Say.not (Say.is_perfect 1)))))
      as (covered & conditions & triple & no_partition); [reflexivity|].
    intros suffice. exact (no_partition (suffice _ _ _ _ covered conditions triple)).
  Qed.
End Against_thm_4_1_proof_step.

(** A ball has 6 words, and the space has 8. *)
Module Against_thm_4_1_any_subsets.
  Definition n := 3.
  Definition n_A := 1.
  Definition n_B := 2.
  Definition n_C := 0.

  Theorem fails : ~ thm_4_1_any_subsets.
  Proof.
    intros any. set (I1 i := i <? n_A + n_C). set (I2 i := n - n_B - n_C <=? i).
    destruct (any n I1 I2) as [L filled%perfect_size]; [trivial | now apply covers_by_computing|].
    change (count L (words 3) * 6 = 8) in filled. lia.
  Qed.
End Against_thm_4_1_any_subsets.

(** H_A = (1, 2, 4) spans three dimensions. *)
Module Against_example_4_2_rank.
  Definition subsets := [[1; 2; 3; 4; 5; 6; 7]; [4; 5; 6; 7; 8; 9; 10; 11; 12; 13]].
  Definition columns := [1; 2; 4; 27; 29; 30; 31; 7; 8; 15; 16; 23; 24]%N.

  Theorem fails : ~ example_4_2_rank.
  Proof.
    set (I1 := first subsets). set (I2 := second subsets). set (h := matrix_of columns).
    assert (layout :
      laid_out (firstn 3 columns) (firstn 4 (skipn 3 columns)) (skipn 7 columns) columns I1 I2).
    { split; [reflexivity|]. intros i i_in%in_indices. revert i i_in. apply Forall_forall.
      repeat constructor. }
    destruct (perfect_by_computing 13 5 layout) as (covered & tiles & conditions & rows); [easy..|].
    assert (columns_fit : forall i, i < 13 -> non_zero 5 (h i)).
    { intros i i_lt. apply (Forall_nth (non_zero 5) columns); [repeat constructor | exact i_lt]. }
    assert (triple : condition_2 13 I1 I2 h).
    { apply (layout_condition_2 layout 27 31 (proj1 conditions)). left. intros v. cbn. tauto. }
    intros is_2.
    discriminate (is_2 I1 I2 _ covered eq_refl eq_refl columns_fit rows tiles conditions triple).
  Qed.
End Against_example_4_2_rank.

(** The code {0000, 1111} is perfect, and breaks condition 2. *)
Module Against_conclusion_conditions.
  Definition subsets := [[1]; [2; 3; 4]].
  Definition columns := [1; 2; 4; 7]%N.

  Theorem fails : ~ conclusion_conditions.
  Proof.
    destruct (short_code subsets columns (Say.and (Say.is_perfect 1) (Say.not Say.condition_2)))
      as (covered & tiles & broken); [reflexivity|].
    intros criterion. apply broken.
    apply (criterion 4 _ _ _ (repeat false 4) (repeat true 4) covered); [|exact tiles].
    repeat split; now try apply in_words.
  Qed.
End Against_conclusion_conditions.

(** * A perfect code that is not linear *)

(** Put 1 before the word 1111111 of Hamming's code, and 0 before each of its other words. *)
Module Against_perfect_codes_are_linear.
  Definition subsets := [[1]; [2; 3; 4; 5; 6; 7; 8]].
  Definition codewords :=
    [[0; 0; 0; 0; 0; 0; 0; 0]; [0; 0; 0; 0; 0; 1; 1; 1]; [0; 0; 0; 1; 1; 0; 0; 1];
     [0; 0; 0; 1; 1; 1; 1; 0]; [0; 0; 1; 0; 1; 0; 1; 0]; [0; 0; 1; 0; 1; 1; 0; 1];
     [0; 0; 1; 1; 0; 0; 1; 1]; [0; 0; 1; 1; 0; 1; 0; 0]; [0; 1; 0; 0; 1; 0; 1; 1];
     [0; 1; 0; 0; 1; 1; 0; 0]; [0; 1; 0; 1; 0; 0; 1; 0]; [0; 1; 0; 1; 0; 1; 0; 1];
     [0; 1; 1; 0; 0; 0; 0; 1]; [0; 1; 1; 0; 0; 1; 1; 0]; [0; 1; 1; 1; 1; 0; 0; 0];
     [1; 1; 1; 1; 1; 1; 1; 1]].

  Theorem fails : ~ perfect_codes_are_linear.
  Proof.
    set (L := code_of (map Printed.bits codewords)).
    assert (covered : covers 8 [first subsets; second subsets]) by now apply covers_by_computing.
    intros linear. destruct (linear 8 _ _ L covered) as [_ closed]; [ | reflexivity|].
    - apply perfect_by_counting; [apply distance_by_computing | rewrite (ball_count covered)];
        now vm_compute.
    - discriminate (closed (repeat true 8) (Printed.bits [0; 1; 1; 1; 1; 0; 0; 0]));
        now try apply in_words.
  Qed.
End Against_perfect_codes_are_linear.
