(** Independent columns: Theorem 2.1, the size of a linear code, and dropping redundant rows. *)

From Spherepack Require Export Syndromes.

(** * A word as a set of columns *)

Definition inside n (x s : word) : Prop := forall i, i < n -> bit x i = true -> bit s i = true.
Definition insideb n (s x : word) : bool := weight n (fun i => negb (bit s i)) x =? 0.

Lemma insideb_iff n s x : insideb n s x = true <-> inside n x s.
Proof.
  unfold insideb. rewrite Nat.eqb_eq, weight_0.
  split; intros within i i_lt; specialize (within i i_lt); destruct (bit s i), (bit x i); cbn in *;
    intuition congruence.
Qed.

Lemma inside_zero n s : inside n (zero n) s.
Proof. intros i _. now rewrite bit_zero. Qed.

Lemma inside_add n x y s : inside n x s -> inside n y s -> inside n (x ⊞ y) s.
Proof.
  intros x_within y_within i i_lt. rewrite bit_add.
  specialize (x_within i i_lt). specialize (y_within i i_lt). destruct (bit x i), (bit y i); auto.
Qed.

Lemma count_inside n s : In s (words n) -> count (insideb n s) (words n) = 2 ^ size n (bit s).
Proof.
  intros <-%in_words. induction s as [|a s IH]; [reflexivity|]. cbn [length].
  assert (starting_with : forall b,
    count (fun x => insideb (S (length s)) (a :: s) (b :: x)) (words (length s)) =
    if negb a && b then 0 else 2 ^ size (length s) (bit s)).
  { intros b. rewrite <- IH. unfold insideb, weight.
    destruct (negb a && b) eqn:outside; [apply count_0 | apply count_ext];
      intros x _; rewrite size_first; cbn [bit nth]; now rewrite outside. }
  rewrite count_words, !starting_with, size_first. destruct a; cbn; now rewrite ?Nat.add_0_r.
Qed.

Lemma grow n x k : weight n everything x <= k <= n ->
  exists s, In s (words n) /\ inside n x s /\ weight n everything s = k.
Proof.
  intros between. set (zeros i := negb (bit x i)). set (more := initial (k - size n (bit x)) zeros).
  exists (word_of n (fun i => bit x i || more i)). repeat split; [trivial | ..].
  - intros i i_lt one. now rewrite bit_word_of, one.
  - assert (whole : size n everything = size n (bit x) + size n zeros).
    { apply size_add. intros i _. unfold zeros. now destruct (bit x i). }
    unfold weight. rewrite (size_add n _ (bit x) more).
    + unfold more. rewrite size_of_initial. rewrite size_everything in whole.
      change (size n (bit x) <= k <= n) in between. lia.
    + intros i i_lt. rewrite bit_word_of by assumption. unfold more, initial, zeros.
      now destruct (bit x i).
Qed.

(** * Independence *)

Lemma independent_iff n h s :
  independent n h s = true <->
  forall x, In x (words n) -> kernel n h x = true -> inside n x s -> x = zero n.
Proof.
  unfold independent. rewrite Nat.eqb_eq, (count_1 _ _ (zero n)); trivial.
  - setoid_rewrite andb_true_iff. setoid_rewrite insideb_iff. intuition.
  - now rewrite kernel_zero, weight_zero.
Qed.

Lemma dependent_iff n h s :
  independent n h s = false <-> exists x, non_zero_codeword n (kernel n h) x /\ inside n x s.
Proof.
  rewrite <- not_true_iff_false, independent_iff. split.
  - intros dependent.
    set (witness x := if word_eq_dec x (zero n) then false else kernel n h x && insideb n s x).
    destruct (find witness (words n)) as [x|] eqn:search.
    + apply find_some in search as [x_in found]. exists x. unfold witness in found.
      destruct (word_eq_dec x (zero n)); [easy|].
      now apply andb_prop in found as [L_x within%insideb_iff].
    + destruct dependent. intros x x_in L_x within%insideb_iff.
      apply (find_none _ _ search) in x_in. unfold witness in x_in. rewrite L_x, within in x_in.
      now destruct (word_eq_dec x (zero n)).
  - intros (x & (x_in & L_x & differ) & within) independent. auto.
Qed.

(** Inside two positions lie four words. *)
Lemma two_columns_independent n h i j : i < n -> j < n -> i <> j ->
  independent n h (word_of n (fun k => (i =? k) || (j =? k))) = true <->
  h i <> 0%N /\ h j <> 0%N /\ h i <> h j.
Proof.
  intros i_lt j_lt differ. rewrite independent_iff. set (s := word_of n _).
  set (part (b : bool) k := if b then unit_word n k else zero n).
  set (both a b := part a i ⊞ part b j).
  assert (both_word : forall a b, In (both a b) (words n)).
  { unfold both, part. intros [|] [|]; auto. }
  assert (bits : forall a b k, k < n -> bit (both a b) k = xorb (a && (i =? k)) (b && (j =? k))).
  { intros [|] [|] k k_lt; unfold both, part; now rewrite bit_add, ?bit_zero, ?bit_unit. }
  assert (sum : forall a b, kernel n h (both a b) = true <->
    (if a then h i else 0%N) = (if b then h j else 0%N)).
  { intros [|] [|]; unfold both, part; now rewrite kernel_add, ?syndrome_zero, ?syndrome_unit. }
  split.
  - intros free.
    assert (neither : forall a b, kernel n h (both a b) = true -> a = false /\ b = false).
    { intros a b L_x. apply free in L_x; trivial.
      - generalize (bits a b i i_lt), (bits a b j j_lt).
        rewrite L_x, !bit_zero, !Nat.eqb_refl, (Nat.eqb_sym j), (proj2 (Nat.eqb_neq i j) differ).
        now destruct a, b.
      - intros k k_lt. unfold s. rewrite bits, bit_word_of by assumption.
        now destruct a, b, (i =? k), (j =? k). }
    conjuncts; intros same.
    + now destruct (neither true false); [apply sum|].
    + now destruct (neither false true); [apply sum|].
    + now destruct (neither true true); [apply sum|].
  - intros (i_non_zero & j_non_zero & distinct) x x_in L_x within.
    assert (form : x = both (bit x i) (bit x j)).
    { apply (word_ext n); trivial. intros k k_lt. specialize (within k k_lt). unfold s in within.
      rewrite bit_word_of in within by assumption. rewrite bits by assumption.
      destruct (Nat.eqb_spec i k), (Nat.eqb_spec j k); [congruence | ..]; subst;
        rewrite ?andb_false_r; destruct (bit x k); trivial. symmetry. auto. }
    rewrite form in L_x |- *. apply sum in L_x.
    destruct (bit x i), (bit x j); [congruence.. | unfold both, part; bitwise n].
Qed.

(** * Theorem 2.1 *)

Lemma inside_weight n x s : inside n x s -> weight n everything x <= weight n everything s.
Proof. apply size_le. Qed.

Lemma non_zero_weight n L x : non_zero_codeword n L x -> 0 < weight n everything x.
Proof.
  intros (x_in & _ & differ). apply Nat.neq_0_lt_0. contradict differ. apply (word_ext n); trivial.
  intros i i_lt. rewrite bit_zero. now apply (weight_0 n everything).
Qed.

Theorem distance_by_columns : thm_2_1.
Proof.
  intros n h d. rewrite has_distance_weights, distance_at_least_weights.
  setoid_rewrite w_D_hamming. split.
  - intros [heavy (x & codeword & x_weight)]. split.
    + intros s _ s_weight. apply not_false_is_true.
      intros (y & y_codeword & within%inside_weight)%dependent_iff.
      specialize (heavy y y_codeword). apply non_zero_weight in y_codeword. lia.
    + exists x. split; [apply codeword|]. split; [assumption|].
      apply dependent_iff. exists x. now split.
  - intros [small_independent (s & _ & s_weight & (x & codeword & within)%dependent_iff)].
    assert (heavy : forall y, non_zero_codeword n (kernel n h) y -> d <= weight n everything y).
    { intros y y_codeword. apply Nat.nlt_ge. intros light.
      pose proof (weight_le_size n everything s) as d_le. rewrite size_everything in d_le.
      destruct (grow n y (d - 1)) as (t & t_in & y_within & t_weight); [lia|].
      apply (eq_true_false_abs (independent n h t)); [auto | apply dependent_iff; eauto]. }
    split; [assumption|]. exists x. split; [assumption|].
    apply Nat.le_antisymm; [rewrite <- s_weight; now apply inside_weight | auto].
Qed.

(** * A basis of the columns *)

Lemma finite_choice n (P : nat -> word -> Prop) :
  (forall i, i < n -> exists t, P i t) -> exists choose, forall i, i < n -> P i (choose i).
Proof.
  induction n as [|n IH]; intros each; [now exists (fun _ => [])|].
  destruct IH as [choose chosen]; [auto|]. destruct (each n) as [t last]; [auto|].
  exists (fun i => if i =? n then t else choose i). intros i i_lt.
  destruct (Nat.eqb_spec i n) as [-> | differ]; [assumption | apply chosen; lia].
Qed.

Lemma largest_independent_set n h :
  exists s, In s (words n) /\ independent n h s = true /\ size n (bit s) = rank n h.
Proof.
  destruct (max_attained (weight n everything) (filter (independent n h) (words n)) (zero n))
    as (s & [s_in free]%filter_In & largest); [|eauto].
  apply filter_In. split; [trivial|]. apply independent_iff. intros x x_in _ within.
  apply (word_ext n); trivial. intros i i_lt. specialize (within i i_lt).
  rewrite bit_zero in *. destruct (bit x i); [symmetry|]; auto.
Qed.

(** Each column is a sum of columns of a largest independent set, or the set could grow. *)
Lemma largest_set_spans n h s i :
  In s (words n) -> independent n h s = true -> size n (bit s) = rank n h -> i < n ->
  exists t, In t (words n) /\ inside n t s /\ syndrome n h t = h i.
Proof.
  intros s_in free largest i_lt. destruct (bit s i) eqn:member.
  { exists (unit_word n i). repeat split; auto using syndrome_unit.
    intros j j_lt. rewrite bit_unit by assumption. now intros <-%Nat.eqb_eq. }
  destruct (independent n h (s ⊞ unit_word n i)) eqn:grown.
  - assert (bound : weight n everything (s ⊞ unit_word n i) <= rank n h).
    { apply le_max, filter_In. auto. }
    enough (weight n everything (s ⊞ unit_word n i) =
            size n (bit s) + weight n everything (unit_word n i)) as larger.
    { rewrite weight_unit in larger by assumption. cbn [everything Nat.b2n] in larger. lia. }
    apply size_add. intros j j_lt. rewrite bit_add, bit_unit by assumption.
    destruct (Nat.eqb_spec i j) as [<- | differ]; [now rewrite member | now destruct (bit s j)].
  - apply dependent_iff in grown as (x & (x_in & L_x & differ) & within).
    assert (elsewhere : forall j, j < n -> i <> j -> bit x j = true -> bit s j = true).
    { intros j j_lt other%Nat.eqb_neq one. specialize (within j j_lt one).
      now rewrite bit_add, bit_unit, other, xorb_false_r in within. }
    destruct (bit x i) eqn:uses_i.
    + exists (x ⊞ unit_word n i). repeat split; auto.
      * intros j j_lt. rewrite bit_add, bit_unit by assumption.
        destruct (Nat.eqb_spec i j) as [<- | other]; [now rewrite uses_i|].
        rewrite xorb_false_r. auto.
      * apply kernel_iff in L_x. now rewrite syndrome_add, syndrome_unit, L_x.
    + destruct differ. apply (proj1 (independent_iff n h s) free); trivial.
      intros j j_lt one. apply elsewhere; congruence.
Qed.

(** Column [i] is the sum of the columns at [sum_for i], which lies inside the basis [s]. Adding
    these words over the ones of [x] gives a word [t] inside [s] with the syndrome of [x]. *)
Lemma basis n h : exists s (sum_for : nat -> word),
  In s (words n) /\ independent n h s = true /\ size n (bit s) = rank n h /\
  (forall i, i < n -> inside n (sum_for i) s) /\
  forall x, exists t, In t (words n) /\ inside n t s /\ syndrome n h t = syndrome n h x /\
    forall g, syndrome n g t = syndrome n (fun i => syndrome n g (sum_for i)) x.
Proof.
  destruct (largest_independent_set n h) as (s & s_in & free & largest).
  destruct (finite_choice n _ (fun i => largest_set_spans n h s i s_in free largest))
    as [sum_for spans].
  exists s, sum_for. repeat split; trivial; [apply spans|]. intros x.
  enough (so_far : forall k, k <= n -> exists t, In t (words n) /\ inside n t s /\
    forall g, syndrome n g t = syndrome k (fun i => syndrome n g (sum_for i)) x).
  { destruct (so_far n) as (t & t_in & within & same); trivial. exists t. repeat split; trivial.
    rewrite same. apply syndrome_ext, spans. }
  intros k. induction k as [|k IH]; intros k_le.
  - exists (zero n). auto using inside_zero, syndrome_zero.
  - destruct IH as (t & t_in & within & same); [lia|].
    destruct (spans k k_le) as (sum_in & sum_within & _).
    exists (t ⊞ if bit x k then sum_for k else zero n). setoid_rewrite syndrome_last.
    destruct (bit x k); repeat split; auto using inside_add, inside_zero;
      intros g; now rewrite syndrome_add, same, ?syndrome_zero.
Qed.

(** The words inside a basis tile the space with the code. *)
Theorem rank_nullity n h : count (kernel n h) (words n) * 2 ^ rank n h = 2 ^ n.
Proof.
  destruct (basis n h) as (s & sum_for & s_in & free & <- & _ & spans).
  rewrite <- count_inside by assumption. apply tiling_size. intros x x_in.
  destruct (spans x) as (t & t_in & within & same & _). apply (count_1 _ _ (t ⊞ x)); auto.
  - replace (t ⊞ x ⊞ x) with t by bitwise n. now rewrite andb_true_iff, kernel_add, insideb_iff.
  - intros c c_in [L_c%kernel_iff c_within%insideb_iff]%andb_prop. apply (add_eq_zero n); auto.
    apply (proj1 (independent_iff n h s) free); auto.
    + apply kernel_add. rewrite L_c, syndrome_add, same. cancel.
    + replace (c ⊞ (t ⊞ x)) with (c ⊞ x ⊞ t) by bitwise n. now apply inside_add.
Qed.

(** * Every linear code has a matrix with just [rank] rows *)

(** The identity matrix on the ones of [s]. *)
Definition identity_on (s : word) : matrix := fun i => (2 ^ N.of_nat (size i (bit s)))%N.

Lemma identity_on_syndrome n s t : inside n t s ->
  fits (size n (bit s)) (syndrome n (identity_on s) t) /\
  (syndrome n (identity_on s) t = 0%N -> forall i, i < n -> bit t i = false).
Proof.
  induction n as [|n IH]; intros within; [easy|].
  destruct IH as [small injective]; [intros i i_lt; auto|]. rewrite syndrome_last, size_last.
  assert (wider : fits (size n (bit s) + Nat.b2n (bit s n)) (syndrome n (identity_on s) t)).
  { apply (N.lt_le_trans _ _ _ small), N.pow_le_mono_r; lia. }
  destruct (bit t n) eqn:last.
  - split.
    + apply fits_xor; [assumption|]. rewrite within by auto.
      apply N.pow_lt_mono_r; cbn [Nat.b2n]; lia.
    + intros same%N.lxor_eq. rewrite same in small. now apply N.lt_irrefl in small.
  - rewrite N.lxor_0_r. split; [assumption|].
    intros vanishes i [i_lt | ->]%Nat.lt_succ_r%Nat.le_lteq; auto.
Qed.

Theorem drop_redundant_rows n h :
  exists g, (forall i, i < n -> fits (rank n h) (g i)) /\ forall x, kernel n g x = kernel n h x.
Proof.
  destruct (basis n h) as (s & sum_for & s_in & free & <- & sums_within & spans).
  exists (fun i => syndrome n (identity_on s) (sum_for i)). split.
  - intros i i_lt. now apply identity_on_syndrome, sums_within.
  - intros x. destruct (spans x) as (t & t_in & within & same & same_for).
    apply eq_true_iff_eq. rewrite !kernel_iff, <- same, <- same_for.
    transitivity (t = zero n); split; try (intros ->; apply syndrome_zero).
    + intros vanishes. apply (word_ext n); trivial. intros i i_lt. rewrite bit_zero.
      now apply (identity_on_syndrome n s).
    + intros L_t%kernel_iff. now apply (proj1 (independent_iff n h s) free).
Qed.
