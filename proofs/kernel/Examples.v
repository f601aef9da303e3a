(** The paper's examples, and the parameters for n = 13. No proof lists the 2^13 words. *)

From Spherepack Require Export Construction Counterexamples.

(** * Section 3 *)

Theorem distances_as_printed : example_3_1.
Proof.
  unfold example_3_1. conjuncts; [|reflexivity..]. intros i i_lt%in_indices.
  apply existsb_exists. revert i i_lt. now apply forallb_forall.
Qed.

Theorem sphere_as_printed : example_3_2.
Proof.
  unfold example_3_2. set (I1 := Printed.indices _). set (I2 := Printed.indices _).
  assert (covered : covers 5 [I1; I2]) by now apply covers_by_computing.
  conjuncts; [assumption | reflexivity.. |]. intros x x_in.
  apply (Nat.add_cancel_r _ _ 5), (sphere_formula 5 I1 I2 2 x covered x_in).
Qed.

(** * Section 4 *)

Lemma remaining_by_computing m h_a H_B H_C : H_C = others m (chosen_cosets h_a H_B) ->
  lists H_C (remaining m h_a H_B).
Proof.
  intros ->. eapply lists_ext; [|apply others_are_left_over].
  intros v. symmetry. apply remaining_iff.
Qed.

(** Steps 2 to 7 with h_a = 1. *)
Lemma run_by_computing (rule : nat -> list N -> Prop) n m H_B :
  let H_C := others m (chosen_cosets 1 H_B) in
  2 ^ (m - 1) <= n < 2 ^ m - 1 -> non_zero m 1 -> nodup N.eq_dec H_B = H_B ->
  length H_B = 2 ^ m - n - 1 -> one_per_coset m 1 H_B -> rule m H_B ->
  steps_2_to_7 rule n (1%N :: H_C ++ H_B) (fun i => i <=? length H_C) (fun i => 1 <=? i).
Proof.
  intros H_C step_2 step_4 distinct len choice obeyed. exists m, 1%N, H_B, H_C.
  conjuncts; try easy; [now apply NoDup_by_computing | now apply remaining_by_computing].
Qed.

Theorem run_without_a_triple : step_5_rule_serves_cond_2.
Proof.
  do 3 eexists. split.
  - apply (run_by_computing _ 4 3 [2; 4; 7]%N); [cbn; lia | easy.. | | trivial].
    intros b [<- | [<- | [<- | []]]]; (split; [easy | cbn; lia]).
  - now apply (by_the_table 4 _ _ _ (Say.not Say.condition_2)).
Qed.

Theorem algorithm_at_13 : example_4_1.
Proof.
  set (H := [1; 6; 7; 8; 9; 10; 11; 12; 13; 14; 15; 2; 4]%N).
  assert (steps : coset_run 13 H (fun i => i <=? 10) (fun i => 1 <=? i)).
  { apply (run_by_computing _ 13 4 [2; 4]%N); [cbn; lia | easy.. | | easy].
    intros b [<- | [<- | []]]; (split; [easy | cbn; lia]). }
  pose proof (cosets_pack steps) as packed. unfold example_4_1.
  replace (Printed.by_rows _) with H by reflexivity. conjuncts.
  - intros k. destruct k as [|[|[|[|k]]]]; try discriminate. cbn [Nat.pow]. lia.
  - now apply Nat.leb_le.
  - now apply Nat.ltb_lt.
  - reflexivity.
  - eapply lists_ext; [|exact (others_are_left_over 4 [0%N])].
    intros v. symmetry. apply non_zero_iff.
  - reflexivity.
  - reflexivity.
  - reflexivity.
  - now apply remaining_by_computing.
  - reflexivity.
  - exact steps.
  - exact (proj1 (proj2 packed)).
  - exact (proj2 (proj2 packed)).
  - exact (packs_conditions packed).
  - exact (cosets_condition_2 steps).
Qed.

Definition triple_eq_dec (s t : nat * nat * nat) : {s = t} + {s <> t}.
Proof. repeat decide equality. Defined.

Theorem pairs_for_13 : params_13.
Proof.
  intros a b m fits_in. split.
  - intros ball. assert (few_rows : m < 8) by (apply (Nat.pow_lt_mono_r_iff 2); cbn [Nat.pow]; nia).
    set (allowed := [(1, 2, 4); (2, 9, 5); (3, 6, 5)]).
    assert (table : forallb (fun '(a, b, m) =>
      if 13 <? a + b then true else if 1 + 13 + a * b =? 2 ^ m
      then if in_dec triple_eq_dec (min a b, max a b, m) allowed then true else false else true)
      (list_prod (list_prod (seq 0 14) (seq 0 14)) (seq 0 8)) = true) by now vm_compute.
    rewrite forallb_forall in table. specialize (table (a, b, m)). cbv beta iota in table.
    rewrite !in_prod_iff, !in_indices, ball, Nat.eqb_refl in table.
    rewrite (proj2 (Nat.ltb_ge _ _) fits_in) in table.
    destruct (in_dec _ _ allowed); [assumption|]. discriminate table. lia.
  - replace (a * b) with (min a b * max a b).
    + now intros [[= <- <- <-] | [[= <- <- <-] | [[= <- <- <-] | []]]].
    + destruct (Nat.le_ge_cases a b) as [ordered | swapped].
      * now rewrite Nat.min_l, Nat.max_r.
      * now rewrite Nat.min_r, Nat.max_l, Nat.mul_comm.
Qed.

Theorem subspace_recipe : example_4_2.
Proof.
  set (H_A := [1; 2; 3]%N). set (H_B := [4; 8; 12; 16; 20; 24]%N). set (H_C := [28; 29; 30; 31]%N).
  set (H := H_A ++ H_C ++ H_B). set (I1 i := i <? 7). set (I2 i := 3 <=? i).
  assert (layout : laid_out H_A H_C H_B H I1 I2) by now split.
  destruct (perfect_by_computing 13 5 layout) as (covered & tiles & conditions & rows); [easy..|].
  unfold example_4_2. replace (Printed.by_rows _) with H by reflexivity. conjuncts.
  - split; [now apply NoDup_by_computing | cbn; tauto].
  - reflexivity.
  - reflexivity.
  - reflexivity.
  - now apply all_vectors_by_computing.
  - reflexivity.
  - reflexivity.
  - exact rows.
  - exact covered.
  - exact tiles.
  - exact conditions.
  - apply (layout_condition_2 layout 1 2 (proj1 conditions)). left. intros v. cbn. tauto.
Qed.
