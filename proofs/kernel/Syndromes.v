(** Linear codes: syndromes, and the minimum distance as a minimum weight. *)

From Spherepack Require Export Packing.

(** * Vectors *)

(** Proves an equation between sums of vectors that is [E] rearranged. *)
Ltac rearrange E :=
  let k := fresh in
  apply N.bits_inj; intros k; generalize (f_equal (fun v => N.testbit v k) E); cbv beta;
  rewrite ?N.lxor_spec, ?N.bits_0; repeat destruct (N.testbit _ k);
  solve [reflexivity | intros [=]].

Ltac cancel := rearrange (eq_refl 0%N).

(** [v] is a vector of [m] bits. *)
Definition fits m (v : N) : Prop := (v < 2 ^ N.of_nat m)%N.

Lemma fits_shiftr m v : fits m v <-> N.shiftr v (N.of_nat m) = 0%N.
Proof. now rewrite N.shiftr_div_pow2, N.div_small_iff by now apply N.pow_nonzero. Qed.

Lemma fits_0 m : fits m 0.
Proof. apply fits_shiftr, N.shiftr_0_l. Qed.

Lemma fits_xor m u v : fits m u -> fits m v -> fits m (u ⊕ v).
Proof. rewrite !fits_shiftr, N.shiftr_lxor. now intros -> ->. Qed.

Lemma fits_of_nat m k : fits m (N.of_nat k) <-> k < 2 ^ m.
Proof. unfold fits. rewrite <- (Nat2N.inj_pow 2). lia. Qed.

(** * Syndromes *)

Definition syndrome n (h : matrix) (x : word) : N :=
  fold_right N.lxor 0%N (map h (members n (bit x))).

Lemma kernel_iff n h x : kernel n h x = true <-> syndrome n h x = 0%N.
Proof. apply N.eqb_eq. Qed.

Lemma syndrome_last n h x : syndrome (S n) h x = syndrome n h x ⊕ (if bit x n then h n else 0%N).
Proof.
  unfold syndrome, members. rewrite seq_S, filter_app, map_app.
  induction (map h (filter (bit x) (seq 0 n))) as [|v l IH]; cbn [app fold_right].
  - cbn. destruct (bit x n); [apply N.lxor_0_r | reflexivity].
  - now rewrite IH, N.lxor_assoc.
Qed.

Lemma syndrome_ext n h g x : (forall i, i < n -> h i = g i) -> syndrome n h x = syndrome n g x.
Proof.
  intros same. unfold syndrome. f_equal. apply map_ext_in. intros i [i_lt _]%in_members. auto.
Qed.

Lemma syndrome_add n h x y : syndrome n h (x ⊞ y) = syndrome n h x ⊕ syndrome n h y.
Proof.
  induction n as [|n IH]; [reflexivity|]. rewrite !syndrome_last, IH, bit_add.
  destruct (bit x n), (bit y n); cbn [xorb]; cancel.
Qed.

Lemma syndrome_zero n h : syndrome n h (zero n) = 0%N.
Proof. replace (zero n) with (zero n ⊞ zero n) by bitwise n. rewrite syndrome_add. cancel. Qed.

Lemma syndrome_unit n h j : j < n -> syndrome n h (unit_word n j) = h j.
Proof.
  intros j_lt.
  enough (so_far : forall k, k <= n -> syndrome k h (unit_word n j) = if j <? k then h j else 0%N).
  { rewrite so_far by trivial. now apply Nat.ltb_lt in j_lt as ->. }
  intros k. induction k as [|k IH]; intros k_le; [reflexivity|].
  rewrite syndrome_last, IH, bit_unit by lia.
  destruct (Nat.ltb_spec j k), (Nat.ltb_spec j (S k)), (Nat.eqb_spec j k) as [-> | differ];
    lia || cancel.
Qed.

Lemma syndrome_fits n h m x : (forall i, i < n -> fits m (h i)) -> fits m (syndrome n h x).
Proof.
  induction n as [|n IH]; intros columns_fit; [apply fits_0|]. rewrite syndrome_last.
  apply fits_xor; [auto|]. destruct (bit x n); auto using fits_0.
Qed.

Lemma kernel_zero n h : kernel n h (zero n) = true.
Proof. apply kernel_iff, syndrome_zero. Qed.

Lemma kernel_add n h x y : kernel n h (x ⊞ y) = true <-> syndrome n h x = syndrome n h y.
Proof. now rewrite kernel_iff, syndrome_add, N.lxor_eq_0_iff. Qed.

(** * Distances are weights *)

Lemma distance_is_a_weight n h x y :
  two_codewords n (kernel n h) x y -> non_zero_codeword n (kernel n h) (x ⊞ y).
Proof.
  intros (x_in & y_in & L_x%kernel_iff & L_y%kernel_iff & differ). repeat split; auto.
  - apply kernel_add. congruence.
  - now rewrite add_eq_zero.
Qed.

Lemma weight_is_a_distance n cover h x : non_zero_codeword n (kernel n h) x ->
  two_codewords n (kernel n h) x (zero n) /\ D n cover x (zero n) = w_D n cover x.
Proof.
  intros (x_in & L_x & differ). repeat split; auto using kernel_zero.
  rewrite D_weight. f_equal. bitwise n.
Qed.

Lemma distance_at_least_weights n cover h d :
  distance_at_least n cover (kernel n h) d <->
  forall x, non_zero_codeword n (kernel n h) x -> d <= w_D n cover x.
Proof.
  split.
  - intros far x [two <-]%(weight_is_a_distance n cover). now apply far.
  - intros heavy x y two. rewrite D_weight. now apply heavy, distance_is_a_weight.
Qed.

Lemma has_distance_weights n cover h d :
  has_distance n cover (kernel n h) d <->
  distance_at_least n cover (kernel n h) d /\
  exists x, non_zero_codeword n (kernel n h) x /\ w_D n cover x = d.
Proof.
  apply and_iff_compat_l. split.
  - intros (x & y & two & <-). exists (x ⊞ y). rewrite D_weight. auto using distance_is_a_weight.
  - intros (x & codeword & <-). exists x, (zero n). now apply weight_is_a_distance.
Qed.

Theorem min_distance_is_min_weight : min_distance_linear.
Proof.
  intros n cover h d. cbv zeta. now rewrite has_distance_weights, distance_at_least_weights.
Qed.

(** * The syndromes of the ball at zero *)

Definition in_ball n cover (e : word) : Prop := In e (words n) /\ w_D n cover e <= 1.

Definition one_to_one_on_ball n cover h : Prop :=
  forall e f, in_ball n cover e -> in_ball n cover f -> syndrome n h e = syndrome n h f -> e = f.

Lemma distance_3_iff_one_to_one n cover h : splits n cover ->
  distance_at_least n cover (kernel n h) 3 <-> one_to_one_on_ball n cover h.
Proof.
  intros splitting. rewrite distance_at_least_weights. split.
  - intros heavy e f [e_in e_light] [f_in f_light] same%kernel_add.
    apply (add_eq_zero n); trivial.
    destruct (word_eq_dec (e ⊞ f) (zero n)) as [vanishes | differ]; trivial.
    assert (sum_heavy : 3 <= w_D n cover (e ⊞ f)) by (apply heavy; repeat split; auto).
    rewrite w_D_add in sum_heavy. lia.
  - intros injective x (x_in & L_x%kernel_iff & differ). apply Nat.nlt_ge. intros light.
    destruct (splitting x 1 1) as (e & e_in & e_light & rest_light); [lia|].
    apply differ. transitivity (x ⊞ e ⊞ e); [bitwise n|]. apply add_eq_zero; auto.
    apply injective; [split; auto.. |]. now rewrite syndrome_add, L_x.
Qed.

Lemma perfect_by_syndromes n cover h : distance_at_least n cover (kernel n h) 3 ->
  (forall x, exists e, in_ball n cover e /\ syndrome n h x = syndrome n h e) ->
  perfect n cover 1 (kernel n h).
Proof.
  intros far onto. apply perfect_by_covering; trivial. intros x x_in.
  destruct (onto x) as (e & [e_in e_light] & same%kernel_add). exists (x ⊞ e).
  rewrite D_weight. replace (x ⊞ e ⊞ x) with e by bitwise n. auto.
Qed.
