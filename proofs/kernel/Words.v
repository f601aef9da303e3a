(** Words and their sums, weights, and the metric D (Proposition 3.1 and Remark 3.1). *)

From Spherepack Require Export Lists.

(** * The list of all words *)

Lemma in_words n x : In x (words n) <-> length x = n.
Proof.
  revert x. induction n as [|n IH]; intros x; cbn.
  - rewrite length_zero_iff_nil. intuition.
  - rewrite in_app_iff, !in_map_iff. setoid_rewrite IH. split.
    + now intros [(y & <- & <-) | (y & <- & <-)].
    + destruct x as [|[|] y]; intros [= len]; eauto.
Qed.

Lemma words_distinct n : NoDup (words n).
Proof.
  induction n as [|n IH]; [now repeat constructor|]. apply NoDup_app_iff.
  rewrite !NoDup_map_iff by assumption. repeat split; try congruence.
  now intros x (y & <- & _)%in_map_iff (z & differ & _)%in_map_iff.
Qed.

Lemma words_length n : length (words n) = 2 ^ n.
Proof. induction n as [|n IH]; cbn; [|rewrite length_app, !length_map, <- IH]; auto. Qed.

Lemma count_words p n :
  count p (words (S n)) =
  count (fun x => p (false :: x)) (words n) + count (fun x => p (true :: x)) (words n).
Proof. cbn [words]. now rewrite count_app, !count_map. Qed.

Lemma word_ext n x y :
  In x (words n) -> In y (words n) -> (forall i, i < n -> bit x i = bit y i) -> x = y.
Proof. rewrite !in_words. intros <- len same. now apply (nth_ext _ _ false false). Qed.

Lemma bit_beyond n x i : In x (words n) -> n <= i -> bit x i = false.
Proof. intros <-%in_words. apply nth_overflow. Qed.

Definition word_eq_dec : forall x y : word, {x = y} + {x <> y} := list_eq_dec bool_dec.

(** * Zero, sums, and the word with given ones *)

Notation zero n := (repeat false n).

Notation add := Linear.add.
Infix "⊞" := add (at level 50, left associativity).

Definition word_of n (I : subset) : word := map I (seq 0 n).
Definition unit_word n j : word := word_of n (Nat.eqb j).

Lemma bit_zero n i : bit (zero n) i = false.
Proof. apply nth_repeat. Qed.

Lemma bit_add x y i : bit (x ⊞ y) i = xorb (bit x i) (bit y i).
Proof.
  unfold bit. revert y i. induction x as [|a x IH]; intros y i.
  - destruct i; now rewrite xorb_false_l.
  - destruct i as [|i], y as [|b y]; cbn; rewrite ?IH; trivial. now destruct i.
Qed.

Lemma bit_word_of n I i : i < n -> bit (word_of n I) i = I i.
Proof.
  intros i_lt. unfold bit, word_of.
  now rewrite (nth_indep _ _ (I 0)), map_nth, seq_nth by now rewrite ?length_map, ?length_seq.
Qed.

Lemma bit_unit n j i : i < n -> bit (unit_word n j) i = (j =? i).
Proof. apply bit_word_of. Qed.

Lemma zero_word n : In (zero n) (words n).
Proof. apply in_words, repeat_length. Qed.

Lemma add_word n x y : In x (words n) -> In y (words n) -> In (x ⊞ y) (words n).
Proof.
  rewrite !in_words. intros <-. revert y.
  induction x as [|a x IH]; intros [|b y] [=]; cbn; auto.
Qed.

Lemma word_of_word n I : In (word_of n I) (words n).
Proof. apply in_words. unfold word_of. now rewrite length_map, length_seq. Qed.

Lemma unit_word_word n j : In (unit_word n j) (words n).
Proof. apply word_of_word. Qed.

#[export] Hint Resolve zero_word add_word word_of_word unit_word_word words_distinct : core.

(** Proves an identity between sums of words of length [n], one position at a time. *)
Ltac bitwise n :=
  apply (word_ext n); [auto 6.. | intros ? _]; rewrite ?bit_add, ?bit_zero;
  repeat destruct (bit _ _); reflexivity.

Lemma add_eq_zero n x y : In x (words n) -> In y (words n) -> x ⊞ y = zero n <-> x = y.
Proof.
  intros x_in y_in. split; [intros cancels | intros <-; bitwise n].
  transitivity (x ⊞ y ⊞ y); [|rewrite cancels]; bitwise n.
Qed.

(** Adding a fixed word only reorders the space. *)
Lemma count_shift n c p : In c (words n) ->
  count (fun x => p (c ⊞ x)) (words n) = count p (words n).
Proof.
  intros <-%in_words. revert p. induction c as [|a c IH]; intros p; [reflexivity|].
  cbn [length]. rewrite !count_words. cbn [add hd tl].
  destruct a; [rewrite Nat.add_comm|]; f_equal; apply (IH (fun x => p (_ :: x))).
Qed.

(** * Weights *)

Lemma weight_0 n I x : weight n I x = 0 <-> forall i, i < n -> I i = true -> bit x i = false.
Proof.
  unfold weight. rewrite size_0. split; intros none i i_lt; specialize (none i i_lt).
  - intros member. now rewrite member in none.
  - destruct (I i); auto.
Qed.

Lemma weight_zero n I : weight n I (zero n) = 0.
Proof. apply weight_0. intros i _ _. apply bit_zero. Qed.

Lemma weight_add n I x y : weight n I (x ⊞ y) <= weight n I x + weight n I y.
Proof.
  apply size_le_add. intros i _. rewrite bit_add. now destruct (I i), (bit x i), (bit y i).
Qed.

Lemma weight_unit n I j : j < n -> weight n I (unit_word n j) = Nat.b2n (I j).
Proof.
  intros j_lt. destruct (I j) eqn:member.
  - apply (count_1 _ _ j); [apply seq_NoDup | now apply in_indices |..].
    + now rewrite member, bit_unit, Nat.eqb_refl.
    + intros i i_lt%in_indices [_ one]%andb_prop. rewrite bit_unit in one by assumption.
      symmetry. now apply Nat.eqb_eq.
  - apply weight_0. intros i i_lt other. rewrite bit_unit by assumption.
    apply Nat.eqb_neq. congruence.
Qed.

Lemma weight_le_size n I x : weight n I x <= size n I.
Proof. apply size_le. now intros i _ [member _]%andb_prop. Qed.

Lemma w_D_zero n cover : w_D n cover (zero n) = 0.
Proof. apply Nat.le_0_r, max_le. intros I _. now rewrite weight_zero. Qed.

Lemma w_D_add n cover x y : w_D n cover (x ⊞ y) <= w_D n cover x + w_D n cover y.
Proof.
  apply max_le. intros I I_in. rewrite weight_add.
  apply Nat.add_le_mono; now apply (le_max (fun I => weight n I _)).
Qed.

Lemma w_D_eq_0 n cover x : covers n cover -> In x (words n) -> w_D n cover x = 0 -> x = zero n.
Proof.
  intros covered x_in light%Nat.le_0_r. apply (word_ext n); trivial. intros i i_lt.
  destruct (covered i i_lt) as (I & I_in & member). rewrite bit_zero.
  apply (weight_0 n I); trivial. apply Nat.le_0_r. exact (proj1 (max_le _ _ _) light I I_in).
Qed.

(** * The metric *)

Lemma D_weight n cover x y : D n cover x y = w_D n cover (x ⊞ y).
Proof.
  unfold D, w_D. f_equal. apply map_ext. intros I. apply size_ext. intros i _. now rewrite bit_add.
Qed.

Lemma D_refl n cover x : In x (words n) -> D n cover x x = 0.
Proof. intros x_in. now rewrite D_weight, (proj2 (add_eq_zero n x x x_in x_in)), w_D_zero. Qed.

Lemma D_sym n cover x y : D n cover x y = D n cover y x.
Proof.
  unfold D. f_equal. apply map_ext. intros I. apply size_ext. intros i _. now rewrite xorb_comm.
Qed.

Lemma D_triangle n cover x y z : In x (words n) -> In y (words n) -> In z (words n) ->
  D n cover x z <= D n cover x y + D n cover y z.
Proof.
  intros x_in y_in z_in. rewrite !D_weight.
  replace (x ⊞ z) with (x ⊞ y ⊞ (y ⊞ z)) by bitwise n. apply w_D_add.
Qed.

Theorem D_is_a_metric : prop_3_1.
Proof.
  intros n cover x y z covered x_in y_in z_in. repeat split.
  - rewrite D_weight, <- (add_eq_zero n) by assumption. apply w_D_eq_0; auto.
  - intros <-. now apply D_refl.
  - apply D_sym.
  - now apply D_triangle.
Qed.

Theorem whole_subset_gives_hamming : remark_3_1.
Proof.
  intros n cover I x y I_in whole. apply Nat.le_antisymm.
  - apply max_le. intros J _. apply size_le. now intros i _ [_ differ]%andb_prop.
  - etransitivity; [|apply le_max, I_in]. apply size_le. intros i i_lt ->. now rewrite whole.
Qed.

Lemma w_D_hamming n x : w_D n hamming x = weight n everything x.
Proof. apply Nat.max_0_r. Qed.

Lemma hamming_covers n : covers n hamming.
Proof. intros i _. exists everything. cbn. auto. Qed.

Theorem hamming_is_a_metric : hamming_metric.
Proof.
  intros n x y z x_in y_in z_in. split; [apply Nat.max_0_r|].
  now apply (D_is_a_metric n hamming x y z (hamming_covers n)).
Qed.

Lemma D_zero n cover x : D n cover x (zero n) = w_D n cover x.
Proof.
  unfold D, w_D. f_equal. apply map_ext. intros I. apply size_ext. intros i _.
  now rewrite bit_zero, xorb_false_r.
Qed.

(** * Two subsets *)

Lemma w_D_two n I1 I2 x : w_D n [I1; I2] x = max (weight n I1 x) (weight n I2 x).
Proof. unfold w_D. cbn [map list_max fold_right]. now rewrite Nat.max_0_r. Qed.

Lemma covers_two n I1 I2 : covers n [I1; I2] <-> forall i, i < n -> I1 i || I2 i = true.
Proof.
  split; intros covered i i_lt; specialize (covered i i_lt).
  - destruct covered as (I & [<- | [<- | []]] & ->); auto using orb_true_r.
  - apply orb_prop in covered as [member | member]; eauto with datatypes.
Qed.

Lemma covers_by_computing n I1 I2 : size n (fun i => negb (I1 i || I2 i)) = 0 -> covers n [I1; I2].
Proof. rewrite size_0, covers_two. now setoid_rewrite negb_false_iff. Qed.

Section TwoSubsets.
  Context {n I1 I2} (covered : covers n [I1; I2]).

  Lemma regions i : i < n ->
    I1 i = true /\ I2 i = false \/ I1 i = false /\ I2 i = true \/ I1 i = true /\ I2 i = true.
  Proof. intros either%(proj1 (covers_two n I1 I2) covered). destruct (I1 i), (I2 i); auto. Qed.

  Lemma region_sizes : n = n_A n I2 + n_B n I1 + n_C n I1 I2.
  Proof.
    rewrite <- (size_everything n) at 1. unfold n_A, n_B, n_C, A, B, C.
    rewrite <- (size_add n (fun i => negb (I1 i && I2 i))); [apply size_add|];
      now intros i [[-> ->] | [[-> ->] | [-> ->]]]%regions.
  Qed.

  Lemma weight_I1 x : weight n I1 x = weight n (C I1 I2) x + weight n (A I2) x.
  Proof.
    apply size_add. unfold A, C.
    intros i [[-> ->] | [[-> ->] | [-> ->]]]%regions; now destruct (bit x i).
  Qed.

  Lemma weight_I2 x : weight n I2 x = weight n (C I1 I2) x + weight n (B I1) x.
  Proof.
    apply size_add. unfold B, C.
    intros i [[-> ->] | [[-> ->] | [-> ->]]]%regions; now destruct (bit x i).
  Qed.

  Lemma weight_regions x :
    weight n everything x = weight n (A I2) x + weight n (B I1) x + weight n (C I1 I2) x.
  Proof.
    transitivity (weight n (A I2) x + weight n I2 x); [|rewrite weight_I2; lia].
    apply size_add. intros i _. unfold A. now destruct (I2 i), (bit x i).
  Qed.

  Lemma w_D_regions x :
    w_D n [I1; I2] x = weight n (C I1 I2) x + max (weight n (A I2) x) (weight n (B I1) x).
  Proof. rewrite w_D_two, weight_I1, weight_I2. apply Nat.add_max_distr_l. Qed.

  Lemma in_A i : i < n -> A I2 i = true -> I1 i = true /\ I2 i = false.
  Proof. unfold A. now intros [[-> ->] | [[-> ->] | [-> ->]]]%regions. Qed.

  Lemma in_B i : i < n -> B I1 i = true -> I1 i = false /\ I2 i = true.
  Proof. unfold B. now intros [[-> ->] | [[-> ->] | [-> ->]]]%regions. Qed.
End TwoSubsets.
