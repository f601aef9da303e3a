(** The size of a code as arithmetic, as spherepack/audit/language/code_sizes.py has it.

    A perfect code of radius 1 has 2^j words or more just when 2^j balls fit into the space, and a
    code of distance 3 only then. So a sentence about such sizes follows from one with none. *)

From Spherepack Require Export Table Packing.

Local Open Scope Z_scope.

Definition any {T} (f : T -> Say.sentence) : list T -> Say.sentence :=
  fold_right (fun x => Say.or (f x)) Say.false.

Section Estimates.
  (** A ball is counted exactly where n_A or n_B is one of [sides]. *)
  Variable sides : list Z.

  Definition is relation t k := Say.compare relation t (Say.number k).

  Definition ball_with side other :=
    Say.plus (Say.plus (Say.number 1) Say.n) (Say.times (Say.number side) other).

  (** From length j + [spare j] on, 2^j balls fit whatever the shape. *)
  Definition spare j := 2 * Z.log2_up (j + 8).

  Definition in_some_case j own_sides (f : Z -> Z -> Say.term -> Say.term -> Say.sentence) :=
    any (fun side => any (fun e =>
        Say.or (f side (Z.of_nat e) Say.n_a Say.n_b) (f side (Z.of_nat e) Say.n_b Say.n_a))
      (seq 0 (Z.to_nat (spare j)))) own_sides.

  Definition surely_fit j :=
    Say.or
      (if (j + spare j + 2) * (j + spare j + 2) <=? 4 * 2 ^ spare j
       then is Say.at_least Say.n (j + spare j) else Say.false)
      (in_some_case j sides (fun side e own other =>
        Say.and (is Say.at_most own side)
          (Say.and (is Say.at_least Say.n (j + e))
            (is Say.at_most (ball_with side other) (2 ^ e))))).

  Definition surely_overflow j :=
    in_some_case j (0 :: sides) (fun side e own other =>
      Say.and (is Say.at_least own side)
        (Say.and (is Say.at_most Say.n (j + e)) (is Say.greater (ball_with side other) (2 ^ e)))).

  (** [tiles] says whether the code is perfect at radius 1. *)
  Variable tiles : bool.

  (** With [above], a sentence that follows from the given one. Otherwise one that implies it. *)
  Definition estimate_size (above : bool) (k : N) :=
    let j := Z.of_N (N.log2_up k) in
    match above, tiles with
    | true, true => Say.not (surely_overflow j)
    | true, false =>
      Say.and (is Say.at_least Say.n j)
        (Say.implies (Say.has_distance_at_least 3) (Say.not (surely_overflow j)))
    | false, true => surely_fit j
    | false, false => Say.false
    end.

  Fixpoint estimate (above : bool) (s : Say.sentence) : Say.sentence :=
    match s with
    | Say.not s => Say.not (estimate (negb above) s)
    | Say.and s t => Say.and (estimate above s) (estimate above t)
    | Say.or s t => Say.or (estimate above s) (estimate above t)
    | Say.implies s t => Say.implies (estimate (negb above) s) (estimate above t)
    | Say.iff s t =>
      Say.and (Say.implies (estimate (negb above) s) (estimate above t))
        (Say.implies (estimate (negb above) t) (estimate above s))
    | Say.has_size k =>
      if (k =? 2 ^ N.log2_up k)%N
      then Say.and (estimate_size above k) (Say.not (estimate_size (negb above) (k + 1)))
      else s
    | Say.has_size_at_least k => estimate_size above k
    | Say.is_perfect r =>
      if (r =? 1)%N then (if tiles then Say.true else Say.false)
      else if above then s else Say.false
    | _ => s
    end.
End Estimates.

(** * The estimates are right *)

Lemma squares_stay_below_powers j e : 0 <= j -> 1 <= e -> (j + e + 2) * (j + e + 2) <= 4 * 2 ^ e ->
  forall more, e <= more -> (j + more + 2) * (j + more + 2) <= 4 * 2 ^ more.
Proof.
  intros natural positive start. apply Z.le_ind; [now intros ? ? -> | assumption|].
  intros more later below. rewrite Z.pow_succ_r by lia. nia.
Qed.

Section Code.
  Context {n I1 I2} (h : matrix) (sides : list Z) (covered : covers n [I1; I2]).
  Notation L := (kernel n h).
  Notation means := (meaning n I1 I2 h).
  Notation length := (Z.of_nat n).
  Notation size := (Z.of_nat (count L (words n))).
  Notation ball := (1 + length + Z.of_nat (n_A n I2) * Z.of_nat (n_B n I1)).

  Lemma means_any {T} (f : T -> Say.sentence) l : means (any f l) -> exists x, means (f x).
  Proof. induction l; cbn; [easy | intros [here | later]; eauto]. Qed.

  Lemma means_some_case j own_sides f : means (in_some_case j own_sides f) ->
    exists side e, 0 <= e /\
      (means (f side e Say.n_a Say.n_b) \/ means (f side e Say.n_b Say.n_a)).
  Proof.
    intros [side [e found]%means_any]%means_any. exists side, (Z.of_nat e). split; [lia | easy].
  Qed.

  Lemma fit_is_right j : 0 <= j -> means (surely_fit sides j) -> 2 ^ j * ball <= 2 ^ length.
  Proof.
    intros natural fit.
    assert (exists e, 0 <= e /\ j + e <= length /\ ball <= 2 ^ e) as (e & e_natural & long & small).
    { destruct fit as [long | (side & e & e_natural & found)%means_some_case].
      - destruct (Z.leb_spec ((j + spare j + 2) * (j + spare j + 2)) (4 * 2 ^ spare j)) as [start|];
          [|easy].
        cbn [is meaning relates term_value] in long.
        assert (1 <= spare j) by (pose proof (Z.log2_up_pos (j + 8)); unfold spare; lia).
        exists (length - j). conjuncts; [lia..|].
        apply squares_stay_below_powers with (more := length - j) in start; [|lia..].
        replace (j + (length - j)) with length in start by lia.
        pose proof (region_sizes covered).
        pose proof (Z.square_nonneg (Z.of_nat (n_A n I2) - Z.of_nat (n_B n I1))). nia.
      - exists e. cbn [is ball_with meaning relates term_value] in found. nia. }
    transitivity (2 ^ (j + e)); [|apply Z.pow_le_mono_r; lia].
    rewrite Z.pow_add_r by assumption.
    apply Z.mul_le_mono_nonneg_l; [now apply Z.pow_nonneg | easy].
  Qed.

  Lemma overflow_is_right j : 0 <= j ->
    means (surely_overflow sides j) -> 2 ^ length < 2 ^ j * ball.
  Proof.
    intros natural (side & e & e_natural & found)%means_some_case.
    cbn [is ball_with meaning relates term_value] in found.
    assert (length <= j + e /\ 2 ^ e < ball) as [short large] by nia.
    apply Z.le_lt_trans with (2 ^ (j + e)); [apply Z.pow_le_mono_r; lia|].
    rewrite Z.pow_add_r by assumption.
    apply Z.mul_lt_mono_pos_l; [now apply Z.pow_pos_nonneg | easy].
  Qed.

  Lemma space_size : 2 ^ length = Z.of_nat (2 ^ n).
  Proof. now rewrite Nat2Z.inj_pow. Qed.

  Lemma perfect_balls_fill : perfect n [I1; I2] 1 L -> size * ball = 2 ^ length.
  Proof.
    intros filled%perfect_size. rewrite (ball_count covered) in filled. rewrite space_size. lia.
  Qed.

  Lemma far_balls_fit : distance_at_least n [I1; I2] L 3 -> size * ball <= 2 ^ length.
  Proof.
    intros far. assert (packed : (count L (words n) *
      count (fun e => w_D n [I1; I2] e <=? 1) (words n) <= total (fun _ => 1) (words n))%nat).
    { rewrite <- total_copies. apply total_le. intros x x_in.
      rewrite copies_of_ball. now apply balls_are_disjoint. }
    rewrite (ball_count covered), (total_const (fun _ => 1%nat) 1), words_length in packed by easy.
    rewrite space_size. lia.
  Qed.

  Lemma size_at_least_iff k :
    means (Say.has_size_at_least k) <-> 2 ^ Z.of_N (N.log2_up k) <= size.
  Proof.
    pose proof (whole_space_lists_them n h) as listed. cbn [meaning].
    rewrite <- (words_at_least_iff (I1 := I1) (I2 := I2) listed), (dimension_iff listed).
    unfold dimension_for. rewrite Nat2Z.inj_le, Nat2Z.inj_pow, N_nat_Z. reflexivity.
  Qed.

  Variable tiles : bool.
  Hypothesis tiles_is_right : tiles = true <-> perfect n [I1; I2] 1 L.

  Definition brackets (estimated : bool -> Say.sentence) (P : Prop) : Prop :=
    (P -> means (estimated true)) /\ (means (estimated false) -> P).

  Lemma size_is_bracketed k :
    brackets (fun above => estimate_size sides tiles above k) (means (Say.has_size_at_least k)).
  Proof.
    unfold brackets, estimate_size. rewrite size_at_least_iff. set (j := Z.of_N (N.log2_up k)).
    assert (natural : 0 <= j) by lia. clearbody j.
    pose proof (fit_is_right j natural) as fit.
    pose proof (overflow_is_right j natural) as overflow.
    assert (positive : 0 < ball) by lia.
    assert (packs : 2 ^ j <= size -> size * ball <= 2 ^ length ->
      ~ means (surely_overflow sides j)).
    { intros large packed over%overflow. apply (Z.mul_le_mono_pos_r _ _ _ positive) in large. lia. }
    destruct tiles.
    - pose proof (perfect_balls_fill (proj1 tiles_is_right eq_refl)) as filled. split.
      + intros large. apply packs; lia.
      + intros fits%fit. apply (Z.mul_le_mono_pos_r _ _ _ positive). lia.
    - split; [intros large; split | easy].
      + apply Z.le_ge, (Z.pow_le_mono_r_iff 2); [easy | cbn; lia|]. cbn [term_value].
        pose proof (count_le L (fun _ => true) (words n) (fun _ _ _ => eq_refl)) as within.
        rewrite (count_total (fun _ => true)), (total_const _ 1), words_length in within by easy.
        rewrite space_size. lia.
      + intros far%far_balls_fit. now apply packs.
  Qed.

  Lemma sentence_is_bracketed s : brackets (fun above => estimate sides tiles above s) (means s).
  Proof.
    unfold brackets in *. induction s; cbn [estimate negb]; try tauto.
    1-5: cbn [meaning]; tauto.
    - destruct (k =? _)%N; [|tauto].
      destruct (size_is_bracketed k), (size_is_bracketed (k + 1)).
      assert (means (Say.has_size k) <->
        means (Say.has_size_at_least k) /\ ~ means (Say.has_size_at_least (k + 1))) as ->
        by (cbn [meaning]; lia).
      cbn [meaning] in *. tauto.
    - apply size_is_bracketed.
    - destruct (N.eqb_spec r 1) as [-> | _]; [|cbn; tauto].
      change (means (Say.is_perfect 1)) with (perfect n [I1; I2] 1 L). rewrite <- tiles_is_right.
      now destruct tiles.
  Qed.
End Code.

(** * What a decision uses *)

Theorem proof_by_sizes sides s :
  of_every_code (Say.and (Say.implies (Say.is_perfect 1) (estimate sides true false s))
    (estimate sides false false s)) ->
  of_every_code s.
Proof.
  intros holds n I1 I2 h positive covered.
  destruct (holds n I1 I2 h positive covered) as [if_perfect otherwise].
  pose proof (tiles_iff (n := n) (I1 := I1) (I2 := I2) (h := h) (l := []) 1) as tiles.
  apply (sentence_is_bracketed h sides covered _ tiles).
  destruct (fact_of_code _); [now apply if_perfect, tiles | assumption].
Qed.

Theorem refutation_by_sizes sides s :
  ~ of_every_code (Say.implies (Say.is_perfect 1) (estimate sides true true s)) ->
  ~ of_every_code s.
Proof.
  intros fails holds. apply fails. intros n I1 I2 h positive covered tiles.
  assert (is_right : true = true <-> perfect n [I1; I2] 1 (kernel n h)) by (split; easy).
  apply (proj1 (sentence_is_bracketed h sides covered true is_right s)). now apply holds.
Qed.
