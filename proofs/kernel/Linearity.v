(** Up to length 7, a perfect code that holds 0 is linear.

    A ball has at most 16 words. With up to 8, the code is the image of a perfect code for
    Hamming's metric, of length at most 7, and a search lists all of those. With 16 words, the
    only sizes that have a code are n_A = n_B = 3, where it has four words. *)

From Spherepack Require Export Atlas.

(** * The search, in Hamming's metric *)

(** The words differ in at most [d] positions. This stops early, which the search needs. *)
Fixpoint within (d : nat) (x y : word) : bool :=
  match x, y with
  | a :: x', b :: y' =>
    if eqb a b then within d x' y' else match d with 0 => false | S d' => within d' x' y' end
  | _, _ => true
  end.

Lemma within_iff k d x y : In x (words k) -> In y (words k) ->
  within d x y = true <-> D k hamming x y <= d.
Proof.
  rewrite !in_words, D_weight, w_D_hamming. intros <-. revert d y.
  induction x as [|a x IH]; intros d [|b y] len; try discriminate len.
  { split; auto using Nat.le_0_l. }
  injection len as len.
  change (weight _ _ _) with (size (S (length x)) (bit (xorb a b :: x ⊞ y))). rewrite size_first.
  change (size _ _) with (weight (length x) everything (x ⊞ y)).
  destruct a, b, d; cbn [within eqb xorb bit nth Nat.b2n]; rewrite ?IH by assumption; easy || lia.
Qed.

(** Every way to add codewords to [found] until the balls hold each word of [todo]. *)
Fixpoint completions (ball todo found : list word) : list (list word) :=
  match todo with
  | [] => [found]
  | x :: rest =>
    if existsb (within 1 x) found then completions ball rest found
    else flat_map (fun e =>
      let c := x ⊞ e in
      if existsb (within 2 c) found then [] else completions ball rest (c :: found)) ball
  end.

Definition closed_list (l : list word) : bool :=
  forallb (fun x => forallb (fun y => existsb (within 0 (x ⊞ y)) l) l) l.

Lemma in_hamming_ball k e : In e (errors k everything) <-> in_ball k hamming e.
Proof.
  split.
  - intros [-> | (i & i_lt & _ & ->)]%in_errors; auto using zero_in_ball, unit_in_ball.
  - intros [e_in light]. rewrite w_D_hamming in light.
    destruct (part_is_an_error k everything e light) as (f & f_in & same).
    replace e with f; [assumption|]. apply (word_ext k); eauto using error_word.
Qed.

Section Search.
  Variables (k : nat) (K : code).
  Hypothesis far : distance_at_least k hamming K 3.
  Hypothesis covering : forall x, In x (words k) ->
    exists e, In e (errors k everything) /\ K (x ⊞ e) = true.

  Let all_in_K l := forall c, In c l -> In c (words k) /\ K c = true.

  Lemma near_codewords_agree x y d : In x (words k) /\ K x = true -> In y (words k) /\ K y = true ->
    within d x y = true -> d <= 2 -> x = y.
  Proof.
    intros [x_in K_x] [y_in K_y] near%(within_iff k) small; trivial.
    destruct (word_eq_dec x y) as [same | differ]; trivial.
    enough (3 <= D k hamming x y) by lia. now apply far.
  Qed.

  Lemma search_misses_nothing todo found : incl todo (words k) -> all_in_K found ->
    exists l, In l (completions (errors k everything) todo found) /\ all_in_K l /\ incl found l /\
      forall x, In x todo -> exists c, In c l /\ within 1 x c = true.
  Proof.
    revert found. induction todo as [|x todo IH]; intros found todo_in inside.
    { exists found. conjuncts; [now left | easy..]. }
    apply incl_cons_inv in todo_in as [x_in todo_in]. cbn [completions].
    destruct (existsb (within 1 x) found) eqn:held.
    - destruct (IH found todo_in inside) as (l & l_in & l_inside & grown & holds).
      apply existsb_exists in held as (c & c_in & near).
      exists l. conjuncts; trivial. intros y [<- | y_in]; eauto.
    - destruct (covering x x_in) as (e & e_in & K_c).
      destruct (proj1 (in_hamming_ball k e) e_in) as [e_word light].
      assert (near : within 1 x (x ⊞ e) = true).
      { apply (within_iff k); auto. rewrite D_weight.
        now replace (x ⊞ (x ⊞ e)) with e by bitwise k. }
      destruct (IH (x ⊞ e :: found) todo_in)
        as (l & l_in & l_inside & [c_in grown]%incl_cons_inv & holds).
      { intros c [<- | c_in]; auto. }
      exists l. conjuncts; trivial; [|intros y [<- | y_in]; eauto].
      apply in_flat_map. exists e. split; [assumption|]. cbv zeta.
      destruct (existsb (within 2 _) found) eqn:clash; [|assumption].
      apply existsb_exists in clash as (c & c_found & <-%near_codewords_agree); auto.
      apply not_true_iff_false in held as []. apply existsb_exists. eauto.
  Qed.

  Lemma closed_by_search : K (zero k) = true ->
    forallb closed_list (completions (errors k everything) (words k) [zero k]) = true ->
    Linear.closed k K.
  Proof.
    intros K_zero checked. split; [assumption|].
    destruct (search_misses_nothing (words k) [zero k]) as (l & l_in & inside & _ & holds);
      [easy | now intros c [<- | []]|].
    assert (listed : forall x, In x (words k) -> K x = true -> In x l).
    { intros x x_in K_x.
      now destruct (holds x x_in) as (c & c_in & ->%near_codewords_agree); auto. }
    intros x y x_in y_in K_x K_y. apply forallb_forall with (x := l) in checked; [|assumption].
    apply forallb_forall with (x := x) in checked; [|auto].
    apply forallb_forall with (x := y) in checked; [|auto].
    apply existsb_exists in checked
      as (c & [c_in K_c]%inside & same%(within_iff k)%Nat.le_0_r); auto.
    apply (D_is_a_metric k hamming _ c c (hamming_covers k)) in same; auto. congruence.
  Qed.
End Search.

Lemma search_finds_linear_codes m : m < 4 -> let k := 2 ^ m - 1 in
  forallb closed_list (completions (errors k everything) (words k) [zero k]) = true.
Proof. intros [<- | [<- | [<- | [<- | []]]]]%in_indices; now vm_compute. Qed.

(** * From two subsets to Hamming's metric *)

Lemma word_induction n (P : word -> Prop) : P (zero n) ->
  (forall x i, In x (words n) -> i < n -> P x -> P (x ⊞ unit_word n i)) ->
  forall x, In x (words n) -> P x.
Proof.
  intros base step.
  enough (so_far : forall k x, In x (words n) -> (forall i, k <= i -> bit x i = false) -> P x).
  { intros x x_in. apply (so_far n); [assumption|]. intros i. now apply bit_beyond. }
  induction k as [|k IH]; intros x x_in beyond.
  - replace x with (zero n); [assumption|]. apply (word_ext n); trivial. intros i _.
    now rewrite bit_zero, beyond by apply Nat.le_0_l.
  - destruct (bit x k) eqn:top.
    + destruct (le_lt_dec n k) as [outside | k_lt]; [now rewrite (bit_beyond n) in top|].
      replace x with (x ⊞ unit_word n k ⊞ unit_word n k) by bitwise n.
      apply step, IH; auto. intros i k_le.
      destruct (le_lt_dec n i); [apply (bit_beyond n); auto|].
      rewrite bit_add, bit_unit by assumption.
      destruct (Nat.eqb_spec k i) as [<- | differ]; [now rewrite top | now rewrite beyond by lia].
    + apply IH; [assumption|]. intros i [later | <-]%Nat.le_lteq; auto.
Qed.

(** The sum of the words of [G] at the ones of [u]. *)
Fixpoint encode n (G : list word) (u : word) : word :=
  match G with
  | [] => zero n
  | g :: rest => (if hd false u then g else zero n) ⊞ encode n rest (tl u)
  end.

Section Encoding.
  Variable n : nat.

  Lemma encode_word G u : incl G (words n) -> In (encode n G u) (words n).
  Proof.
    revert u. induction G as [|g G IH]; intros u; [intros _; apply zero_word|].
    intros [g_in G_in]%incl_cons_inv. cbn [encode]. destruct (hd false u); auto.
  Qed.

  Lemma encode_add G u v : incl G (words n) -> encode n G (u ⊞ v) = encode n G u ⊞ encode n G v.
  Proof.
    revert u v. induction G as [|g G IH]; intros u v; cbn [encode]; [intros _; bitwise n|].
    intros [g_in G_in]%incl_cons_inv.
    replace (tl (u ⊞ v)) with (tl u ⊞ tl v) by now destruct u.
    replace (hd false (u ⊞ v)) with (xorb (hd false u) (hd false v))
      by (destruct u; [apply xorb_false_l | reflexivity]).
    rewrite IH by assumption. pose proof (fun u => encode_word G u G_in) as encoded.
    destruct (hd false u), (hd false v); cbn [xorb]; bitwise n.
  Qed.

  Lemma encode_zero G k : incl G (words n) -> encode n G (zero k) = zero n.
  Proof.
    intros G_in. replace (zero k) with (zero k ⊞ zero k) by bitwise k.
    rewrite encode_add by assumption. apply add_eq_zero; auto using encode_word.
  Qed.

  Lemma errors_succ k : errors (S k) everything =
    zero (S k) :: (true :: zero k) :: map (cons false) (units k everything).
  Proof.
    assert (all_members : forall j, members j everything = seq 0 j).
    { intros j. unfold members. induction (seq 0 j); cbn; congruence. }
    unfold errors, units, unit_word, word_of. rewrite !all_members. cbn [seq map].
    rewrite <- seq_shift, !map_map. f_equal. f_equal.
    - f_equal. rewrite <- (length_seq k 0) at 2. induction (seq 0 k); cbn in *; congruence.
    - apply map_ext. intros i. now rewrite map_map.
  Qed.

  Lemma encode_errors G : incl G (words n) ->
    map (encode n G) (errors (length G) everything) = zero n :: G.
  Proof.
    induction G as [|g G IH]; [reflexivity|]. intros all_in.
    destruct (incl_cons_inv all_in) as [g_in G_in]. cbn [length]. rewrite errors_succ. cbn [map].
    rewrite encode_zero, map_map by assumption. cbn [encode hd tl].
    rewrite encode_zero by assumption.
    f_equal. f_equal; [bitwise n|]. injection (IH G_in) as _ of_units. rewrite <- of_units at 2.
    apply map_ext. intros u. pose proof (encode_word G u G_in) as encoded. bitwise n.
  Qed.
End Encoding.

Section TwoSubsets.
  Context {n I1 I2 L} (covered : covers n [I1; I2]) (tiles : perfect n [I1; I2] 1 L).
  Hypothesis L_zero : L (zero n) = true.

  (** Encoding with the sphere at 0 maps Hamming's ball one-to-one onto the ball at 0. *)
  Let G := filter (fun e => D n [I1; I2] (zero n) e =? 1) (words n).
  Let k := length G.
  Let K : code := fun u => L (encode n G u).

  Let G_in : incl G (words n) := incl_filter _ _.

  Lemma ball_is_zero_and_sphere e : In e (zero n :: G) <-> in_ball n [I1; I2] e.
  Proof.
    cbn [In]. unfold G. rewrite filter_In, Nat.eqb_eq, D_sym, D_zero. split.
    - intros [<- | [e_in one]]; [apply zero_in_ball | split; [assumption | lia]].
    - intros [e_in [none | one]%Nat.le_1_r]; [left | auto].
      symmetry. now apply (w_D_eq_0 n _ e covered).
  Qed.

  Lemma ball_is_encoded e :
    in_ball n [I1; I2] e <-> exists u, encode n G u = e /\ In u (errors k everything).
  Proof. now rewrite <- ball_is_zero_and_sphere, <- (encode_errors n G G_in), in_map_iff. Qed.

  Lemma every_word_is_encoded x : In x (words n) -> exists u, In u (words k) /\ encode n G u = x.
  Proof.
    revert x. apply word_induction; [exists (zero k); auto using encode_zero|].
    intros x i _ i_lt (u & u_in & <-).
    destruct (proj1 (ball_is_encoded _) (unit_in_ball n _ i i_lt)) as (e & <- & e_in%error_word).
    exists (u ⊞ e). auto using encode_add.
  Qed.

  Lemma preimage_is_far : distance_at_least k hamming K 3.
  Proof.
    intros u v (u_in & v_in & K_u & K_v & differ). apply Nat.nlt_ge. intros near. apply differ.
    destruct (word_between (hamming_splits k) u v 1 1) as (z & z_in & near_u & near_v);
      [trivial.. | lia|].
    rewrite D_sym in near_v. rewrite D_weight in near_u, near_v.
    assert (e_in : In (u ⊞ z) (errors k everything)) by (apply in_hamming_ball; split; auto).
    assert (f_in : In (v ⊞ z) (errors k everything)) by (apply in_hamming_ball; split; auto).
    pose proof (fun u => encode_word n G u G_in) as encoded.
    assert (same : encode n G u = encode n G v).
    { apply (proj1 (count_at_most_1 _ _ (words_distinct n))
        (Nat.eq_le_incl _ _ (tiles _ (encoded z)))); trivial; apply holds_iff;
        (split; [assumption|]); rewrite D_weight, <- encode_add by assumption;
        apply ball_is_encoded; eauto. }
    enough (errors_agree : u ⊞ z = v ⊞ z).
    { transitivity (u ⊞ z ⊞ z); [|rewrite errors_agree]; bitwise k. }
    apply (NoDup_map_iff (encode n G) _ (errors_distinct k everything)); trivial.
    - unfold k. rewrite encode_errors by assumption. constructor; [|now apply NoDup_filter].
      intros [_ one]%filter_In. now rewrite D_refl in one.
    - now rewrite !encode_add, same.
  Qed.

  Lemma preimage_covers u : exists e, In e (errors k everything) /\ K (u ⊞ e) = true.
  Proof.
    pose proof (encode_word n G u G_in) as encoded.
    destruct (perfect_covers _ tiles encoded) as (c & c_in & L_c & near). rewrite D_weight in near.
    destruct (proj1 (ball_is_encoded (c ⊞ encode n G u))) as (e & image & e_in); [split; auto|].
    exists e. split; [assumption|]. unfold K. rewrite encode_add, image, <- L_c by assumption.
    f_equal. bitwise n.
  Qed.

  Lemma small_balls_give_linear_codes m : m < 4 -> 1 + n + n_A n I2 * n_B n I1 = 2 ^ m ->
    Linear.closed n L.
  Proof.
    intros small ball.
    assert (len : k = n + n_A n I2 * n_B n I1) by now apply (radius_1_sizes n I1 I2 (zero n)).
    destruct (closed_by_search k K preimage_is_far (fun u _ => preimage_covers u)) as [_ closed].
    - unfold K. now rewrite encode_zero.
    - replace k with (2 ^ m - 1) by lia. now apply search_finds_linear_codes.
    - split; [assumption|].
      intros x y (u & u_in & <-)%every_word_is_encoded (v & v_in & <-)%every_word_is_encoded.
      rewrite <- encode_add by assumption. now apply closed.
  Qed.

  (** * The sizes n_A = n_B = 3 and n_C = 0 *)

  Hypotheses (size_A : n_A n I2 = 3) (size_B : n_B n I1 = 3) (size_C : n_C n I1 I2 = 0).

  Lemma full_weight I x i : size n I <= weight n I x -> i < n -> I i = true -> bit x i = true.
  Proof.
    intros full i_lt member.
    rewrite (size_add n I (fun j => I j && bit x j) (fun j => I j && negb (bit x j))) in full
      by (intros j _; now destruct (I j), (bit x j)).
    assert (none : size n (fun j => I j && negb (bit x j)) = 0) by (unfold weight in full; lia).
    apply size_0 with (i := i) in none; [|assumption].
    rewrite member in none. now destruct (bit x i).
  Qed.

  (** Two codewords differ on all of A or on all of B. *)
  Lemma two_bits_tell_apart a b x y : a < n /\ A I2 a = true -> b < n /\ B I1 b = true ->
    two_codewords n L x y -> xorb (bit x a) (bit y a) || xorb (bit x b) (bit y b) = true.
  Proof.
    intros [a_lt a_in] [b_lt b_in]
      apart%(perfect_distance_at_least (two_subsets_split covered) tiles).
    rewrite D_weight, (w_D_regions covered) in apart. rewrite <- !bit_add. apply orb_true_iff.
    pose proof (weight_le_size n (C I1 I2) (x ⊞ y)) as none_in_C. unfold n_A, n_B, n_C in *.
    destruct (le_lt_dec 3 (weight n (A I2) (x ⊞ y)));
      [left; apply (full_weight (A I2)) | right; apply (full_weight (B I1))]; trivial; lia.
  Qed.

  (** So four codewords show each pattern of two such bits once, and their sum is 0. *)
  Lemma four_words_are_linear : Linear.closed n L.
  Proof.
    split; [assumption|]. intros x y x_in y_in L_x L_y.
    destruct (word_eq_dec x y) as [<- | x_y]; [now replace (x ⊞ x) with (zero n) by bitwise n|].
    destruct (word_eq_dec x (zero n)) as [-> | x_0]; [now replace (_ ⊞ y) with y by bitwise n|].
    destruct (word_eq_dec y (zero n)) as [-> | y_0]; [now replace (x ⊞ _) with x by bitwise n|].
    destruct (one_is_missing word_eq_dec (filter L (words n)) [zero n; x; y])
      as (z & [z_in L_z]%filter_In & fourth); [now apply NoDup_filter | ..].
    { pose proof (perfect_size tiles) as filled. rewrite (ball_count covered) in filled.
      fold (count L (words n)). revert filled. generalize (count L (words n)). intros codewords.
      rewrite size_A, size_B, (region_sizes covered), size_A, size_B, size_C. cbn. lia. }
    assert (agree : forall a b, a < n /\ A I2 a = true -> b < n /\ B I1 b = true ->
      bit (x ⊞ y) a = bit z a /\ bit (x ⊞ y) b = bit z b).
    { intros a b a_in b_in. pose proof (fun u v => two_bits_tell_apart a b u v a_in b_in) as apart.
      assert (pairs : Forall (fun '(u, v) => two_codewords n L u v)
        [(x, y); (x, zero n); (y, zero n); (z, zero n); (z, x); (z, y)]).
      { repeat constructor; trivial; intros ->; apply fourth; cbn; auto. }
      rewrite !Forall_cons_iff in pairs.
      destruct pairs as (xy%apart & x0%apart & y0%apart & z0%apart & zx%apart & zy%apart & _).
      revert xy x0 y0 z0 zx zy. rewrite !bit_add, !bit_zero. clear.
      destruct (bit x a), (bit x b), (bit y a), (bit y b), (bit z a), (bit z b); cbn; auto. }
    replace (x ⊞ y) with z; [assumption|]. apply (word_ext n); auto. intros i i_lt. symmetry.
    destruct (proj1 (size_positive n (A I2))) as [a a_in]; [fold (n_A n I2); lia|].
    destruct (proj1 (size_positive n (B I1))) as [b b_in]; [fold (n_B n I1); lia|].
    apply size_0 with (i := i) in size_C as [outside | outside]%andb_false_iff; [..| assumption].
    - apply (agree a i a_in). unfold B. now rewrite outside.
    - apply (agree i b); [|assumption]. unfold A. now rewrite outside.
  Qed.
End TwoSubsets.

(** The subspace rule excludes (2, 4) and (4, 2), the other sizes with a ball of 16 words. *)
Theorem short_codes_are_linear : short_perfect_codes_are_linear.
Proof.
  intros n I1 I2 L short covered tiles L_zero.
  destruct (divisor_of_power_of_two _ _ _ (perfect_size tiles)) as [m ball].
  rewrite (ball_count covered) in ball.
  destruct (le_lt_dec 4 m) as [large | small];
    [|exact (small_balls_give_linear_codes covered tiles L_zero m small ball)].
  pose proof (region_sizes covered) as sizes.
  pose proof (rule_is_necessary (m := m) covered tiles ltac:(lia) ball) as rule.
  enough (n_A n I2 = 3 /\ n_B n I1 = 3 /\ n_C n I1 I2 = 0)
    by now apply (four_words_are_linear covered tiles).
  revert ball sizes rule. generalize (n_A n I2), (n_B n I1), (n_C n I1 I2). clear - short large.
  intros a b c ball sizes rule.
  assert (few : a < 8) by lia. apply in_indices in few.
  assert (m = 4) as ->.
  { enough (m < 5) by lia. apply (Nat.pow_lt_mono_r_iff 2); [auto|]. rewrite <- ball. cbn [Nat.pow].
    repeat destruct few as [<- | few]; [lia.. | destruct few]. }
  cbn [Nat.pow] in ball.
  assert (shapes : a = 3 /\ b = 3 /\ c = 0 \/ a = 2 /\ b = 4 \/ a = 4 /\ b = 2).
  { clear rule. repeat destruct few as [<- | few]; [lia.. | destruct few]. }
  destruct shapes as [balanced | [[-> ->] | [-> ->]]];
    [assumption | now apply Nat.leb_le in rule..].
Qed.
