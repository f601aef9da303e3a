(** The sizes of spheres and balls (Proposition 3.2). *)

From Spherepack Require Export Words.

(** * Binomial sums *)

Lemma binom_0 n : binom n 0 = 1.
Proof. now destruct n. Qed.

Lemma binom_1 n : binom n 1 = n.
Proof. induction n as [|n IH]; [reflexivity|]. cbn. now rewrite binom_0, IH. Qed.

Lemma binom_beyond n k : n < k -> binom n k = 0.
Proof.
  revert k. induction n as [|n IH]; intros [|k] beyond; try easy. cbn. now rewrite !IH by lia.
Qed.

Lemma sum_to_ext last f g : (forall w, w <= last -> f w = g w) -> sum_to last f = sum_to last g.
Proof. intros same. apply total_ext. intros w w_lt%in_indices. now apply same, Nat.lt_succ_r. Qed.

Lemma sum_to_first last f : sum_to (S last) f = f 0 + sum_to last (fun w => f (S w)).
Proof. unfold sum_to. now rewrite <- (map_map S f), seq_shift. Qed.

Lemma sum_to_last last f : sum_to (S last) f = sum_to last f + f (S last).
Proof. unfold sum_to. rewrite seq_S, map_app, list_sum_app. cbn. now rewrite Nat.add_0_r. Qed.

Lemma sum_to_cut last k f :
  (forall w, k < w -> f w = 0) -> sum_to last f = sum_to (min last k) f.
Proof.
  intros vanishes. induction last as [|last IH]; [reflexivity|].
  destruct (le_lt_dec (S last) k) as [within | beyond]; [now rewrite Nat.min_l|].
  rewrite sum_to_last, IH, vanishes, !Nat.min_r by lia. apply Nat.add_0_r.
Qed.

(** The sum of [f w] over the subsets of an [n]-set, where [w] is the size of the subset. *)
Definition over_subsets n (f : nat -> nat) : nat := sum_to n (fun w => binom n w * f w).

Lemma over_subsets_ext n f g : (forall w, f w = g w) -> over_subsets n f = over_subsets n g.
Proof. intros same. apply sum_to_ext. intros w _. now rewrite same. Qed.

Lemma over_subsets_add n f g :
  over_subsets n (fun w => f w + g w) = over_subsets n f + over_subsets n g.
Proof.
  etransitivity; [|apply total_add]. apply total_ext. intros w _. apply Nat.mul_add_distr_l.
Qed.

Lemma pascal n f : over_subsets (S n) f = over_subsets n f + over_subsets n (fun w => f (S w)).
Proof.
  assert (padded : over_subsets n f = sum_to (S n) (fun w => binom n w * f w)).
  { now rewrite sum_to_last, binom_beyond, Nat.add_0_r by auto. }
  rewrite padded. unfold over_subsets. rewrite !sum_to_first, !binom_0, <- Nat.add_assoc. f_equal.
  etransitivity; [|apply total_add]. apply total_ext. intros w _. cbn [binom]. ring.
Qed.

Lemma over_subsets_cut n k f g :
  (forall w, w <= k -> binom n w * f w = g w) -> (forall w, k < w -> f w = 0) ->
  over_subsets n f = sum_to (min n k) g.
Proof.
  intros same vanishes. unfold over_subsets. rewrite (sum_to_cut n k).
  - apply sum_to_ext. intros w within. apply same. lia.
  - intros w beyond. now rewrite vanishes.
Qed.

(** The ways to add ones in [n] positions to [w] others, so that the weight meets [p]. *)
Definition ways n (p : nat -> bool) w : nat := over_subsets n (fun k => Nat.b2n (p (w + k))).

Lemma ways_succ n p w : ways (S n) p w = ways n p w + ways n (fun k => p (S k)) w.
Proof.
  unfold ways. rewrite pascal. f_equal. apply over_subsets_ext.
  intros k. now rewrite Nat.add_succ_r.
Qed.

Lemma ways_exactly n r w : ways n (fun k => k =? r) w = if w <=? r then binom n (r - w) else 0.
Proof.
  revert w. induction n as [|n IH]; intros w.
  - cbn. destruct (Nat.eqb_spec (w + 0) r), (Nat.leb_spec w r), (r - w) eqn:rest; cbn; lia.
  - rewrite ways_succ. change (ways n (fun k => S k =? r) w) with (ways n (fun k => k =? r) (S w)).
    rewrite !IH. destruct (Nat.leb_spec w r), (Nat.leb_spec (S w) r); try lia.
    + replace (r - w) with (S (r - S w)) by lia. apply Nat.add_comm.
    + replace (r - w) with 0 by lia. now rewrite !binom_0.
Qed.

Lemma ways_at_most n r w : w <= r -> ways n (fun k => k <=? r) w = sum_to (min n (r - w)) (binom n).
Proof.
  intros within. apply over_subsets_cut; intros k bound;
    destruct (Nat.leb_spec (w + k) r); cbn [Nat.b2n]; lia.
Qed.

(** * Words by their weights in two subsets *)

(** Choose the ones in C, and then those in A and those in B. *)
Lemma count_by_weights n I1 I2 p q : covers n [I1; I2] ->
  count (fun x => p (weight n I1 x) && q (weight n I2 x)) (words n) =
  over_subsets (n_C n I1 I2) (fun w => ways (n_A n I2) p w * ways (n_B n I1) q w).
Proof.
  revert I1 I2 p q. induction n as [|n IH]; intros I1 I2 p q covered.
  { cbn. now destruct (p 0), (q 0). }
  set (J1 i := I1 (S i)). set (J2 i := I2 (S i)).
  assert (rest : covers n [J1; J2]).
  { rewrite covers_two in *. intros i i_lt. apply covered. lia. }
  assert (starting_with : forall b,
    count (fun x => p (weight (S n) I1 (b :: x)) && q (weight (S n) I2 (b :: x))) (words n) =
    over_subsets (n_C n J1 J2) (fun w =>
      ways (n_A n J2) (fun k => p (Nat.b2n (I1 0 && b) + k)) w *
      ways (n_B n J1) (fun k => q (Nat.b2n (I2 0 && b) + k)) w)).
  { intros b. rewrite <- IH by assumption. apply count_ext. intros x _.
    unfold weight. now rewrite !size_first. }
  rewrite count_words, !starting_with. unfold n_A, n_B, n_C, A, B, C. rewrite !size_first.
  destruct (regions covered 0) as [[-> ->] | [[-> ->] | [-> ->]]]; [lia | ..];
    cbn [andb negb Nat.b2n Nat.add].
  - rewrite <- over_subsets_add. apply over_subsets_ext. intros w.
    now rewrite ways_succ, Nat.mul_add_distr_r.
  - rewrite <- over_subsets_add. apply over_subsets_ext. intros w.
    now rewrite ways_succ, Nat.mul_add_distr_l.
  - now rewrite pascal.
Qed.

Lemma count_by_distances n I1 I2 x p q : covers n [I1; I2] -> In x (words n) ->
  count (fun y => p (D n [I1] x y) && q (D n [I2] x y)) (words n) =
  over_subsets (n_C n I1 I2) (fun w => ways (n_A n I2) p w * ways (n_B n I1) q w).
Proof.
  intros covered x_in. rewrite <- count_by_weights by assumption.
  symmetry. rewrite <- (count_shift n x) by assumption. apply count_ext. intros y _.
  rewrite !D_weight. unfold w_D. cbn [map list_max fold_right]. now rewrite !Nat.max_0_r.
Qed.

(** * Proposition 3.2 *)

Lemma S1_counts a b c r :
  over_subsets c (fun w => ways a (fun k => k =? r) w * ways b (fun k => k <=? r) w) = S1 a b c r.
Proof.
  apply over_subsets_cut; intros w bound; rewrite ways_exactly.
  - rewrite ways_at_most, leb_correct by assumption. apply Nat.mul_assoc.
  - now rewrite leb_correct_conv.
Qed.

Lemma S12_counts a b c r :
  over_subsets c (fun w => ways a (fun k => k =? r) w * ways b (fun k => k =? r) w) = S12 a b c r.
Proof.
  apply over_subsets_cut; intros w bound; rewrite !ways_exactly.
  - rewrite leb_correct by assumption. apply Nat.mul_assoc.
  - now rewrite leb_correct_conv.
Qed.

Lemma inclusion_exclusion n I1 I2 r x :
  let d1 := D n [I1] x in let d2 := D n [I2] x in
  sphere_size n [I1; I2] r x + count (fun y => (d1 y =? r) && (d2 y =? r)) (words n) =
  count (fun y => (d1 y =? r) && (d2 y <=? r)) (words n) +
  count (fun y => (d1 y <=? r) && (d2 y =? r)) (words n).
Proof.
  intros d1 d2. unfold sphere_size. rewrite !count_total, <- !total_add.
  apply total_ext. intros y _.
  replace (D n [I1; I2] x y) with (max (d1 y) (d2 y)) by (symmetry; apply (list_max_app [_] [_])).
  destruct (Nat.eqb_spec (max (d1 y) (d2 y)) r), (Nat.eqb_spec (d1 y) r), (Nat.eqb_spec (d2 y) r),
    (Nat.leb_spec (d1 y) r), (Nat.leb_spec (d2 y) r); trivial; lia.
Qed.

Theorem sphere_formula : prop_3_2.
Proof.
  intros n I1 I2 r x covered x_in. cbv zeta.
  pose proof (inclusion_exclusion n I1 I2 r x) as sum_rule. cbv zeta in sum_rule. revert sum_rule.
  pose proof (fun p q => count_by_distances n I1 I2 x p q covered x_in) as counted.
  rewrite (counted (fun k => k =? r) (fun k => k =? r)), S12_counts.
  rewrite (counted (fun k => k =? r) (fun k => k <=? r)), S1_counts.
  rewrite (counted (fun k => k <=? r) (fun k => k =? r)).
  now rewrite (over_subsets_ext _ _ _ (fun w => Nat.mul_comm _ _)), S1_counts.
Qed.

Theorem S12_starts_late : prop_3_2_range.
Proof.
  intros a b c r. apply sum_to_ext. intros w _.
  destruct (Nat.ltb_spec w (max (r - a) (r - b))) as [[few_A | few_B]%Nat.max_lt_iff | late].
  - now rewrite (binom_beyond a), Nat.mul_0_r by lia.
  - now rewrite (binom_beyond b), Nat.mul_0_r by lia.
  - reflexivity.
Qed.

Lemma ball_is_its_spheres n cover r x :
  ball_size n cover r x = sum_to r (fun i => sphere_size n cover i x).
Proof.
  induction r as [|r IH].
  - symmetry. etransitivity; [apply Nat.add_0_r|]. apply count_ext. intros y _.
    now destruct (D n cover x y).
  - rewrite sum_to_last, <- IH. unfold ball_size, sphere_size. rewrite !count_total, <- total_add.
    apply total_ext. intros y _. generalize (D n cover x y). intros d.
    destruct (Nat.leb_spec d (S r)), (Nat.leb_spec d r), (Nat.eqb_spec d (S r)); trivial; lia.
Qed.

Theorem identities_of_section_3 : section_3_identities.
Proof.
  split.
  - intros n cover r x y. rewrite !D_zero, w_D_hamming. auto using D_weight, ball_is_its_spheres.
  - intros n I1 I2 x covered. cbv beta zeta. conjuncts; try apply weight_le_size.
    + intros i i_lt. rewrite !count_cons. unfold A, B, C.
      now destruct (regions covered i i_lt) as [[-> ->] | [[-> ->] | [-> ->]]].
    + rewrite (weight_I1 covered). apply Nat.add_comm.
    + rewrite (weight_I2 covered). apply Nat.add_comm.
Qed.

(** * Radius 1 *)

Lemma sum_to_min_1 n f : sum_to (min n 1) f = f 0 + if n then 0 else f 1.
Proof. destruct n as [|[|n]]; cbn; now rewrite ?Nat.add_0_r. Qed.

Lemma S1_radius_1 a b c : S1 a b c 1 = a * (1 + b) + c.
Proof.
  unfold S1. rewrite sum_to_min_1. cbn [Nat.sub]. rewrite sum_to_min_1, Nat.min_0_r.
  cbn [sum_to seq map list_sum fold_right]. rewrite !binom_0, !binom_1. destruct b, c; ring.
Qed.

Lemma S12_radius_1 a b c : S12 a b c 1 = a * b + c.
Proof.
  unfold S12. rewrite sum_to_min_1. cbn [Nat.sub]. rewrite !binom_0, !binom_1. destruct c; ring.
Qed.

Lemma ball_of_radius_1 n cover x : covers n cover -> In x (words n) ->
  ball_size n cover 1 x = 1 + sphere_size n cover 1 x.
Proof.
  intros covered x_in. rewrite ball_is_its_spheres, sum_to_last. f_equal.
  etransitivity; [apply Nat.add_0_r|]. apply (count_1 _ _ x); auto; [now rewrite D_refl|].
  intros y y_in same%Nat.eqb_eq. symmetry. now apply (D_is_a_metric n cover x y y).
Qed.

Theorem radius_1_sizes : sphere_1.
Proof.
  intros n I1 I2 x covered x_in. rewrite ball_of_radius_1 by assumption.
  destruct (sphere_formula n I1 I2 1 x covered x_in) as [formula _].
  rewrite S12_radius_1, !S1_radius_1 in formula. pose proof (region_sizes covered) as sizes. lia.
Qed.

Lemma ball_size_weights n cover r x : In x (words n) ->
  ball_size n cover r x = count (fun e => w_D n cover e <=? r) (words n).
Proof.
  intros x_in. symmetry. rewrite <- (count_shift n x) by assumption.
  apply count_ext. intros y _. now rewrite D_weight.
Qed.

Lemma ball_count {n I1 I2} : covers n [I1; I2] ->
  count (fun e => w_D n [I1; I2] e <=? 1) (words n) = 1 + n + n_A n I2 * n_B n I1.
Proof.
  intros covered. rewrite <- (ball_size_weights _ _ _ (zero n)); now try apply radius_1_sizes.
Qed.
