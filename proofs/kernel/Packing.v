(** Perfect codes, linear or not: their size and their minimum distance. *)

From Spherepack Require Export Counting.

(** * Copies of a set [T] around the codewords *)

(** The number of copies that hold the word [x]. *)
Definition copies n (L : code) (T : word -> bool) x : nat :=
  count (fun c => L c && T (c ⊞ x)) (words n).

Lemma total_copies n L T : total (copies n L T) (words n) = count L (words n) * count T (words n).
Proof.
  unfold copies. rewrite count_swap.
  transitivity (total (fun c => if L c then count T (words n) else 0) (words n)).
  - apply total_ext. intros c c_in. destruct (L c); [now apply count_shift | now apply count_0].
  - generalize (count T (words n)). intros k. induction (words n) as [|c l IH]; [reflexivity|].
    rewrite total_cons, count_cons, IH. now destruct (L c).
Qed.

Lemma tiling_size n L T : (forall x, In x (words n) -> copies n L T x = 1) ->
  count L (words n) * count T (words n) = 2 ^ n.
Proof.
  intros once. now rewrite <- total_copies, (total_const _ 1), words_length, Nat.mul_1_r.
Qed.

(** * Balls *)

Theorem far_balls_are_disjoint : distance_makes_balls_disjoint.
Proof.
  intros n cover t x y z x_in y_in z_in apart.
  rewrite (D_triangle n cover x z y), (D_sym n cover z y) in apart by assumption. lia.
Qed.

Lemma perfect_ext n cover cover' r L : (forall x, w_D n cover x = w_D n cover' x) ->
  perfect n cover r L -> perfect n cover' r L.
Proof.
  intros same tiles x x_in. rewrite <- (tiles x x_in). apply count_ext. intros c _.
  now rewrite !D_weight, same.
Qed.

Section Balls.
  Context {n : nat} {cover : list subset} {r : nat} {L : code}.
  Let ball e := w_D n cover e <=? r.
  Let holds x c := L c && (D n cover c x <=? r).

  Lemma holds_iff x c : holds x c = true <-> L c = true /\ D n cover c x <= r.
  Proof. unfold holds. now rewrite andb_true_iff, Nat.leb_le. Qed.

  Lemma copies_of_ball x : copies n L ball x = count (holds x) (words n).
  Proof. apply count_ext. intros c _. unfold holds. now rewrite D_weight. Qed.

  Lemma perfect_size : perfect n cover r L -> count L (words n) * count ball (words n) = 2 ^ n.
  Proof. intros tiles. apply tiling_size. intros x. rewrite copies_of_ball. apply tiles. Qed.

  Lemma perfect_covers x : perfect n cover r L -> In x (words n) ->
    exists c, In c (words n) /\ L c = true /\ D n cover c x <= r.
  Proof.
    intros tiles x_in. setoid_rewrite <- holds_iff. apply count_positive.
    unfold holds. rewrite tiles; auto.
  Qed.

  Lemma balls_are_disjoint x : distance_at_least n cover L (2 * r + 1) -> In x (words n) ->
    count (holds x) (words n) <= 1.
  Proof.
    intros far x_in. apply count_at_most_1; trivial.
    intros c d c_in d_in [L_c near_c]%holds_iff [L_d near_d]%holds_iff.
    destruct (word_eq_dec c d) as [same | differ]; trivial.
    assert (apart : 2 * r + 1 <= D n cover c d) by now apply far.
    rewrite (D_triangle n cover c x d), (D_sym n cover x d) in apart by assumption. lia.
  Qed.

  Lemma perfect_by_covering : distance_at_least n cover L (2 * r + 1) ->
    (forall x, In x (words n) -> exists c, In c (words n) /\ L c = true /\ D n cover c x <= r) ->
    perfect n cover r L.
  Proof.
    intros far covering x x_in. apply Nat.le_antisymm; [now apply balls_are_disjoint|].
    apply (count_positive (holds x)). setoid_rewrite holds_iff. auto.
  Qed.

  Lemma perfect_by_counting : distance_at_least n cover L (2 * r + 1) ->
    count L (words n) * count ball (words n) = 2 ^ n -> perfect n cover r L.
  Proof.
    intros far filled x x_in. fold (holds x). rewrite <- copies_of_ball. revert x x_in.
    apply total_eq_le.
    - intros x x_in. rewrite copies_of_ball. now apply balls_are_disjoint.
    - now rewrite total_copies, (total_const _ 1), words_length, Nat.mul_1_r.
  Qed.

  Lemma disjoint_iff :
    (forall x y z, two_codewords n L x y -> In z (words n) ->
       ~ (D n cover x z <= r /\ D n cover y z <= r)) <->
    forall z, In z (words n) -> count (holds z) (words n) <= 1.
  Proof.
    split.
    - intros disjoint z z_in. apply count_at_most_1; trivial.
      intros x y x_in y_in [L_x near_x]%holds_iff [L_y near_y]%holds_iff.
      destruct (word_eq_dec x y) as [same | differ]; trivial. now destruct (disjoint x y z).
    - intros once x y z (x_in & y_in & L_x & L_y & differ) z_in [near_x near_y]. apply differ.
      apply (proj1 (count_at_most_1 _ _ (words_distinct n)) (once z z_in)); now try apply holds_iff.
  Qed.

  (** Count the pairs of a codeword and a word of its ball in two ways. *)
  Lemma words_held : list_sum (map (ball_size n cover r) (filter L (words n))) =
    total (fun z => count (holds z) (words n)) (words n).
  Proof.
    etransitivity; [apply count_swap|]. apply total_ext. intros z _. symmetry. apply count_and.
  Qed.
End Balls.

Theorem packings_are_bounded : packing_bound.
Proof.
  intros n cover r L. cbv zeta. rewrite disjoint_iff, words_held.
  replace (2 ^ n) with (total (fun _ => 1) (words n))
    by now rewrite (total_const _ 1), words_length, Nat.mul_1_r.
  split; [apply total_le|]. split.
  - intros [once filled]. exact (total_eq_le _ _ _ once filled).
  - intros tiles. split; [|now apply total_ext]. intros z z_in. now rewrite tiles.
Qed.

Lemma divisor_of_power_of_two n a b : a * b = 2 ^ n -> exists m, b = 2 ^ m.
Proof.
  revert a b. induction n as [|n IH]; intros a b product.
  - exists 0. now apply Nat.eq_mul_1 in product.
  - rewrite Nat.pow_succ_r' in product.
    destruct (Nat.Even_or_Odd a) as [[a' ->] | [a' ->]]; [apply (IH a'); lia|].
    destruct (Nat.Even_or_Odd b) as [[b' ->] | [b' ->]]; [|lia].
    destruct (IH (2 * a' + 1) b') as [m ->]; [lia | now exists (S m)].
Qed.

Theorem ball_has_power_of_two_words : ball_size_power_of_two.
Proof.
  intros n cover r L [m power]%perfect_size%divisor_of_power_of_two.
  exists m. intros x x_in. now rewrite ball_size_weights.
Qed.

(** * Between two words lies one at each distance *)

(** B_(s+t) is B_s + B_t. This can fail with three subsets. *)
Definition splits n cover : Prop :=
  forall x s t, w_D n cover x <= s + t ->
    exists y, In y (words n) /\ w_D n cover y <= s /\ w_D n cover (x ⊞ y) <= t.

Lemma keep_first_ones n I k x y :
  (forall i, i < n -> I i = true -> bit y i = initial k (fun j => I j && bit x j) i) ->
  weight n I y = min k (weight n I x) /\ weight n I x = weight n I y + weight n I (x ⊞ y).
Proof.
  intros kept. split.
  - unfold weight. rewrite <- size_of_initial. apply size_ext. intros i i_lt.
    specialize (kept i i_lt). unfold initial in *. destruct (I i); auto.
  - apply size_add. intros i i_lt. specialize (kept i i_lt). rewrite bit_add.
    unfold initial in kept.
    destruct (I i); trivial. rewrite kept by trivial. now destruct (bit x i), (_ <? k).
Qed.

(** Take up to [s] ones from C, and fill up from A and from B. *)
Lemma two_subsets_split {n I1 I2} : covers n [I1; I2] -> splits n [I1; I2].
Proof.
  intros covered x s t. set (k := s - weight n (C I1 I2) x).
  set (take k I := initial k (fun j => I j && bit x j)).
  set (y := word_of n (fun i =>
    if I1 i then if I2 i then take s (C I1 I2) i else take k (A I2) i else take k (B I1) i)).
  intros light. exists y. split; [apply word_of_word|]. rewrite !(w_D_regions covered) in *.
  destruct (keep_first_ones n (A I2) k x y) as [kept_A rest_A].
  { intros i i_lt member. unfold y. rewrite bit_word_of by assumption.
    now destruct (in_A covered i i_lt member) as [-> ->]. }
  destruct (keep_first_ones n (B I1) k x y) as [kept_B rest_B].
  { intros i i_lt member. unfold y. rewrite bit_word_of by assumption.
    now destruct (in_B covered i i_lt member) as [-> _]. }
  destruct (keep_first_ones n (C I1 I2) s x y) as [kept_C rest_C].
  { intros i i_lt [in_1 in_2]%andb_prop. unfold y. now rewrite bit_word_of, in_1, in_2. }
  rewrite <- Nat.add_max_distr_l in light. apply Nat.max_lub_iff in light.
  split; rewrite <- Nat.add_max_distr_l; apply Nat.max_lub; lia.
Qed.

Lemma hamming_splits n : splits n hamming.
Proof.
  intros x s t light. set (y := word_of n (initial s (bit x))).
  exists y. split; [apply word_of_word|]. rewrite !w_D_hamming in *.
  destruct (keep_first_ones n everything s x y) as [kept rest]; [|lia].
  intros i i_lt _. now apply bit_word_of.
Qed.

Section Distance.
  Context {n cover r L} (splitting : splits n cover) (tiles : perfect n cover r L).

  Lemma word_between x y s t : In x (words n) -> In y (words n) -> D n cover x y <= s + t ->
    exists z, In z (words n) /\ D n cover x z <= s /\ D n cover z y <= t.
  Proof.
    intros x_in y_in near. rewrite D_weight in near.
    destruct (splitting _ _ _ near) as (e & e_in & part & rest). exists (x ⊞ e). rewrite !D_weight.
    replace (x ⊞ (x ⊞ e)) with e by bitwise n. replace (x ⊞ e ⊞ y) with (x ⊞ y ⊞ e) by bitwise n.
    auto.
  Qed.

  (** Otherwise a word between the two codewords would lie in both balls. *)
  Lemma perfect_distance_at_least : distance_at_least n cover L (2 * r + 1).
  Proof.
    intros x y (x_in & y_in & L_x & L_y & differ). apply Nat.nlt_ge. intros near.
    destruct (word_between x y r r) as (z & z_in & near_x & near_y); [trivial.. | lia |].
    rewrite D_sym in near_y. apply differ.
    apply (proj1 (count_at_most_1 _ _ (words_distinct n)) (Nat.eq_le_incl _ _ (tiles z z_in)));
      now try apply holds_iff.
  Qed.

  (** The word r + 1 along the way from [x] to [y] lies in the ball of another codeword. *)
  Lemma perfect_has_distance x y : two_codewords n L x y -> has_distance n cover L (2 * r + 1).
  Proof.
    intros two. pose proof perfect_distance_at_least as far. split; [assumption|].
    pose proof (far x y two) as apart. destruct two as (x_in & y_in & L_x & _).
    destruct (word_between x y (r + 1) (D n cover x y - (r + 1))) as (z & z_in & near_x & near_y);
      [trivial.. | lia |].
    destruct (perfect_covers z tiles z_in) as (c & c_in & L_c & near_c).
    pose proof (D_triangle n cover x z y x_in z_in y_in) as to_y.
    pose proof (D_triangle n cover x z c x_in z_in c_in) as to_c. rewrite (D_sym _ _ z) in to_c.
    assert (two : two_codewords n L x c) by (repeat split; trivial; intros <-; lia).
    exists x, c. split; [assumption|]. specialize (far x c two). lia.
  Qed.
End Distance.
