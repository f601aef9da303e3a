(** The theorems by which Coq confirms what the solvers have decided. *)

From Spherepack Require Export PerfectShapes GivenSets CodeSizes.

(** * The indices, counted by their patterns

    Read downwards, an index carries a pattern of the witnesses' bits. The sizes, and the profile of
    every sum of witnesses, are sums of the numbers of indices with each pattern. *)

Definition is_counted (s : subject) (pattern : word) : bool :=
  match s with
  | all_indices | remainder _ => true
  | ones_of sum => fold_right (fun j => xorb (bit pattern j)) false sum
  end.

Definition counted k (number : word -> Z) (s : subject) : Z :=
  fold_right (fun pattern => Z.add (number pattern)) 0%Z (filter (is_counted s) (words k)).

Definition value_by_counts k (in_A in_B in_C : word -> Z) (q : quantity) : Z :=
  let (s, form) := q in
  let total := dot form (counted k in_A s, counted k in_B s, counted k in_C s) in
  match s with remainder divisor => (total mod divisor)%Z | _ => total end.

Definition with_pattern n (G : list word) (I : subset) (pattern : word) : Z :=
  Z.of_nat (size n (fun i =>
    I i && if word_eq_dec (map (fun x => bit x i) G) pattern then true else false)).

Lemma size_by_patterns n G I s :
  counted (length G) (with_pattern n G I) s =
  Z.of_nat (size n (fun i => I i && is_counted s (map (fun x => bit x i) G))).
Proof.
  set (of_index i := map (fun x => bit x i) G).
  set (patterns := filter (is_counted s) (words (length G))).
  set (has pattern i := I i && if word_eq_dec (of_index i) pattern then true else false).
  transitivity (Z.of_nat (total (fun pattern => size n (has pattern)) patterns)).
  { unfold counted. fold patterns. induction patterns as [|pattern rest IH]; [reflexivity|].
    rewrite total_cons, Nat2Z.inj_add, <- IH. reflexivity. }
  f_equal. unfold size. rewrite count_swap, count_total. apply total_ext. intros i _.
  fold (of_index i). unfold has. destruct (I i); cbn [andb]; [|now apply count_0].
  destruct (is_counted s (of_index i)) eqn:wanted.
  - apply (count_1 _ _ (of_index i)); [now apply NoDup_filter | ..].
    + apply filter_In. split; [apply in_words, length_map | assumption].
    + now destruct (word_eq_dec _ _).
    + intros pattern _. now destruct (word_eq_dec _ _).
  - apply count_0. intros pattern [_ counts]%filter_In. destruct (word_eq_dec _ _); congruence.
Qed.

Lemma counts_give_values n I1 I2 G q :
  value_by_counts (length G)
    (with_pattern n G (A I2)) (with_pattern n G (B I1)) (with_pattern n G (C I1 I2)) q =
  value_of n I1 I2 (fun j => nth j G (zero n)) q.
Proof.
  destruct q as [s form]. unfold value_by_counts, value_of. rewrite !size_by_patterns.
  destruct s as [|sum|divisor]; cbn [fst snd].
  1, 3: cbn [is_counted];
    now rewrite !(size_ext n (fun i => _ && true) _ (fun i _ => andb_true_r _)).
  - f_equal. assert (bits : forall i, is_counted (ones_of sum) (map (fun x => bit x i) G) =
                             bit (sum_of n (fun j => nth j G (zero n)) sum) i).
    { intros i. induction sum as [|j rest IH]; [symmetry; apply bit_zero|].
      cbn [is_counted fold_right sum_of] in *. rewrite bit_add, IH. f_equal.
      rewrite <- (map_nth (fun x => bit x i)), bit_zero. reflexivity. }
    unfold profile_of, Profile.of_word, as_triple, weight.
    f_equal; [f_equal|]; f_equal; apply size_ext; intros i _; now rewrite bits.
Qed.

(** * Proofs *)

Definition says value (a : @answer quantity) : Prop :=
  let '(q, least, met) := a in if met then (least <= value q)%Z else (value q < least)%Z.

(** No [k] words give all these answers. *)
Definition impossible k (answers : list answer) : Prop :=
  forall in_A in_B in_C,
    fold_right (fun p (rest : Prop) => 0 <= in_A p -> 0 <= in_B p -> 0 <= in_C p -> rest)%Z
      (fold_right (fun a (rest : Prop) => says (value_by_counts k in_A in_B in_C) a -> rest)
        False answers)
      (words k).

Ltac by_arithmetic :=
  cbv -[Z.add Z.mul Z.modulo Z.le Z.lt]; intros; Z.div_mod_to_equations; lia.

Lemma impossible_of_words n I1 I2 G answers : impossible (length G) answers ->
  ~ Forall (is_right (value_of n I1 I2 (fun j => nth j G (zero n)))) answers.
Proof.
  intros none right.
  specialize (none
    (with_pattern n G (A I2)) (with_pattern n G (B I1)) (with_pattern n G (C I1 I2))).
  induction (words (length G)) as [|p rest IH]; [|apply IH, none; apply Nat2Z.is_nonneg].
  induction right as [|[[q least] met] rest found _ IH]; [assumption|]. apply IH, none.
  unfold says. rewrite counts_give_values. destruct met; [now apply Z.leb_le | now apply Z.leb_gt].
Qed.

Fixpoint same_numbers (l l' : list nat) : bool :=
  match l, l' with
  | [], [] => true
  | j :: rest, j' :: rest' => (j =? j') && same_numbers rest rest'
  | _, _ => false
  end.

Definition same_quantity (q q' : quantity) : bool :=
  let '(s, (a, b, c)) := q in
  let '(s', (a', b', c')) := q' in
  match s, s' with
  | all_indices, all_indices => true
  | ones_of sum, ones_of sum' => same_numbers sum sum'
  | remainder d, remainder d' => (d =? d')%Z
  | _, _ => false
  end && (a =? a')%Z && (b =? b')%Z && (c =? c')%Z.

Lemma same_quantity_is_equal q q' : same_quantity q q' = true -> q = q'.
Proof.
  destruct q as [s [[a b] c]], q' as [s' [[a' b'] c']]. cbn. rewrite !andb_true_iff, !Z.eqb_eq.
  intros [[[same ->] ->] ->]. f_equal. destruct s as [|l|d], s' as [|l'|d']; try easy;
    f_equal; [|now apply Z.eqb_eq].
  revert l' same. induction l as [|j l IH]; intros [|j' l']; try easy.
  now intros [->%Nat.eqb_eq ->%IH]%andb_prop.
Qed.

Definition witnesses (lightest_first : bool) (s : Say.sentence) : nat :=
  Nat.b2n lightest_first + needs lightest_first false (table s).

(** What the witnesses of a counterexample to [s] would satisfy. *)
Definition failure lightest_first sides s : arithmetic :=
  substitute atom (both (atom (all_indices, (1, 1, 1), 1)%Z)
    (in_witnesses lightest_first (count_and_bound sides) (witnesses lightest_first s) false
      (Nat.b2n lightest_first) (table s))).

Theorem proof_by_cases s lightest_first sides k (c : cases (impossible k)) :
  (k =? witnesses lightest_first s) && refutes same_quantity _ c [] (failure lightest_first sides s)
    = true ->
  of_every_code s.
Proof.
  intros [same%Nat.eqb_eq closed]%andb_prop n I1 I2 h positive covered. subst k.
  pose proof (whole_space_lists_them n h) as listed.
  apply (table_is_right covered listed), not_false_is_true. intros fails.
  set (k := witnesses lightest_first s) in *.
  destruct (formula_is_served covered listed lightest_first _ k
    (perfect_shapes_meet_it sides covered) (table s)) as (own & inside & serves).
  destruct (lightest_exists (I1 := I1) (I2 := I2) listed) as (x & x_inside & lightest).
  rewrite fails in serves. set (first := Nat.b2n lightest_first) in *.
  set (G := map (fun j => if j <? first then x else own (j - first)) (seq 0 k)).
  assert (placed : forall j, j < k -> nth j G (zero n) = if j <? first then x else own (j - first)).
  { intros j j_lt. unfold G. erewrite nth_indep by now rewrite length_map, length_seq.
    now rewrite (map_nth _ _ 0), seq_nth. }
  assert (len : length G = k) by (unfold G; now rewrite length_map, length_seq).
  apply (refuted_by_cases _ _ (value_of n I1 I2 (fun j => nth j G (zero n)))) in closed;
    [ | exact same_quantity_is_equal | rewrite <- len; apply impossible_of_words | constructor].
  unfold failure in closed. rewrite truth_substitute in closed.
  apply andb_false_iff in closed as [short%Z.leb_gt | unserved%not_true_iff_false].
  - pose proof (region_sizes covered). cbn [value_of fst snd dot shape_of as_triple] in short. lia.
  - apply unserved, serves.
    + intros j. destruct (Nat.lt_ge_cases j k).
      * rewrite placed by assumption. now destruct (j <? first).
      * rewrite nth_overflow by lia. apply zero_is_a_codeword.
    + intros ->. now rewrite placed by apply Nat.lt_0_succ.
    + intros i i_lt. fold first. rewrite placed by now apply Nat.add_lt_mono_l.
      rewrite (proj2 (Nat.ltb_ge _ _)) by lia. f_equal. lia.
Qed.

(** * Refutations *)

(** A formula that fails whether or not the code is perfect takes both cases. *)
Ltac by_computing :=
  repeat intro; vm_compute;
  repeat match goal with tiles : N -> bool |- _ => destruct (tiles _) end; reflexivity.

(** The formula is evaluated on the span of [G], and never on the whole space. *)
Theorem refutation_by_code s n I1 I2 G :
  let listed := without_zero n (nodup word_eq_dec (span n G)) in
  (1 <=? n) && (size n (fun i => negb (I1 i || I2 i)) =? 0) && forallb (fun x => length x =? n) G
    = true ->
  (forall tiles,
     truth (is_a_fact (shape_of n I1 I2) (map (profile_of n I1 I2) listed) tiles) (table s)
       = false) ->
  ~ of_every_code s.
Proof.
  intros l [basics lengths]%andb_prop fails holds.
  apply andb_prop in basics as [positive%Nat.leb_le covered%Nat.eqb_eq%covers_by_computing].
  assert (G_in : incl G (words n)).
  { intros x x_in. apply in_words, Nat.eqb_eq. revert x x_in. now apply forallb_forall. }
  destruct (matrix_for_span n G G_in) as [h spans].
  assert (listed : lists_non_zero_codewords n h l).
  { apply without_zero_lists_them; [apply NoDup_nodup|]. intros x. rewrite nodup_In.
    pose proof (span_words n G G_in x). specialize (spans x). tauto. }
  specialize (holds n I1 I2 h positive covered). apply (table_is_right covered listed) in holds.
  unfold fact_of_code in holds. now rewrite fails in holds.
Qed.

(** * Refutations by a perfect code of radius 1 *)

Fixpoint if_perfect (s : Say.sentence) : Say.sentence :=
  match s with
  | Say.is_perfect 1 => Say.true
  | Say.not s => Say.not (if_perfect s)
  | Say.and s t => Say.and (if_perfect s) (if_perfect t)
  | Say.or s t => Say.or (if_perfect s) (if_perfect t)
  | Say.implies s t => Say.implies (if_perfect s) (if_perfect t)
  | Say.iff s t => Say.iff (if_perfect s) (if_perfect t)
  | _ => s
  end.

Definition fails_on shape profiles s : Prop :=
  forall tiles, truth (is_a_fact shape profiles tiles) (table (if_perfect s)) = false.

Lemma refutation_by_perfect_code s n I1 I2 h :
  let listed := without_zero n (filter (kernel n h) (words n)) in
  1 <= n -> covers n [I1; I2] -> perfect n [I1; I2] 1 (kernel n h) ->
  fails_on (shape_of n I1 I2) (map (profile_of n I1 I2) listed) s -> ~ of_every_code s.
Proof.
  intros listed positive covered tiles fails holds. specialize (holds n I1 I2 h positive covered).
  assert (same : meaning n I1 I2 h (if_perfect s) <-> meaning n I1 I2 h s).
  { clear - tiles. induction s; cbn [if_perfect meaning]; try tauto.
    now destruct r as [|[p|p|]]. }
  apply same, (table_is_right covered (whole_space_lists_them n h)) in holds.
  unfold fact_of_code in holds. fold listed in holds. now rewrite fails in holds.
Qed.

(** A sentence about sizes fails on every code of the shape, so it is enough that there is one. *)
Theorem refutation_by_shape s a b m : (exists n, has_linear_code n a b m) ->
  let c := (2 ^ Z.of_nat m - (Z.of_nat a + 1) * (Z.of_nat b + 1))%Z in
  (0 <? Z.of_nat a + Z.of_nat b + c)%Z = true ->
  (forall profiles, fails_on (Z.of_nat a, Z.of_nat b, c) profiles s) -> ~ of_every_code s.
Proof.
  intros [n code] c positive%Z.ltb_lt fails. pose proof (code_length _ _ _ _ code) as size.
  destruct code as (I1 & I2 & h & covered & <- & <- & _ & tiles). pose proof (region_sizes covered).
  assert (shared : c = Z.of_nat (n_C n I1 I2)).
  { unfold c. change 2%Z with (Z.of_nat 2). rewrite <- Nat2Z.inj_pow, <- size. lia. }
  apply (refutation_by_perfect_code s n I1 I2 h); [lia | assumption..|].
  rewrite shared in fails. apply fails.
Qed.

Theorem code_of_subspaces a b m : (Nat.log2_up (a + 1) + Nat.log2_up (b + 1) <=? m) = true ->
  exists n, has_linear_code n a b m.
Proof. intros rule%Nat.leb_le. now apply subspaces_give_code. Qed.

(** Any sentence can be evaluated on a code that is short enough to list. *)
Theorem refutation_by_columns s m H_A H_C H_B :
  let H := H_A ++ H_C ++ H_B in let n := length H in
  let I1 i := i <? length H_A + length H_C in let I2 i := length H_A <=? i in
  let syndromes := sums (0%N :: H_A) (0%N :: H_B) ++ H_C in
  let listed := without_zero n (filter (kernel n (matrix_of H)) (words n)) in
  (1 <=? n, length syndromes, others m syndromes) = (true, 2 ^ m, []) ->
  fails_on (shape_of n I1 I2) (map (profile_of n I1 I2) listed) s -> ~ of_every_code s.
Proof.
  intros H n I1 I2 syndromes listed computed.
  apply pair_equal_spec in computed as [[positive%Nat.leb_le all]%pair_equal_spec none].
  assert (layout : laid_out H_A H_C H_B H I1 I2) by now split.
  destruct (perfect_by_computing n m layout eq_refl all none) as (covered & tiles & _).
  now apply refutation_by_perfect_code.
Qed.
