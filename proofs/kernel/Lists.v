(** Finite sums, counts and maxima over lists, and lists without repeats. *)

From Coq Require Export Arith Bool List NArith Lia.
From Spherepack Require Export Statements.
Export ListNotations.

(** The library has these three, but under names that change with Coq's version. *)
Lemma length_app {T} (l l' : list T) : length (l ++ l') = length l + length l'.
Proof. induction l; cbn; auto. Qed.

Lemma length_map {T U} (f : T -> U) l : length (map f l) = length l.
Proof. induction l; cbn; auto. Qed.

Lemma length_seq len start : length (seq start len) = len.
Proof. revert start. induction len; cbn; auto. Qed.

(** Unlike [repeat split], this unfolds nothing, so it never starts to list a space. *)
Ltac conjuncts := repeat match goal with |- _ /\ _ => split end.

Definition total {T} (f : T -> nat) (l : list T) : nat := list_sum (map f l).

Section Lists.
  Context {T : Type}.
  Implicit Types (f g : T -> nat) (p q r : T -> bool) (l : list T).

  (** * Sums *)

  Lemma total_cons f x l : total f (x :: l) = f x + total f l.
  Proof. reflexivity. Qed.

  Lemma total_app f l l' : total f (l ++ l') = total f l + total f l'.
  Proof. unfold total. now rewrite map_app, list_sum_app. Qed.

  Lemma total_ext f g l : (forall x, In x l -> f x = g x) -> total f l = total g l.
  Proof. intros same. unfold total. now rewrite (map_ext_in f g). Qed.

  Lemma total_le f g l : (forall x, In x l -> f x <= g x) -> total f l <= total g l.
  Proof.
    induction l as [|x l IH]; intros below; [reflexivity|].
    rewrite !total_cons. apply Nat.add_le_mono; auto with datatypes.
  Qed.

  Lemma total_add f g l : total (fun x => f x + g x) l = total f l + total g l.
  Proof. induction l as [|x l IH]; [reflexivity|]. rewrite !total_cons. lia. Qed.

  Lemma total_const f k l : (forall x, In x l -> f x = k) -> total f l = length l * k.
  Proof.
    induction l as [|x l IH]; intros same; [reflexivity|].
    rewrite total_cons, IH, same; auto with datatypes.
  Qed.

  Lemma total_eq_le f g l : (forall x, In x l -> f x <= g x) -> total f l = total g l ->
    forall x, In x l -> f x = g x.
  Proof.
    intros below same x (front & back & ->)%in_split. rewrite !total_app, !total_cons in same.
    enough (total f front <= total g front /\ f x <= g x /\ total f back <= total g back) by lia.
    repeat split; try apply total_le; intros; apply below, in_app_iff; cbn; auto.
  Qed.

  (** * Counts *)

  Lemma count_cons p x l : count p (x :: l) = Nat.b2n (p x) + count p l.
  Proof. unfold count. cbn. now destruct (p x). Qed.

  Lemma count_app p l l' : count p (l ++ l') = count p l + count p l'.
  Proof. unfold count. now rewrite filter_app, length_app. Qed.

  Lemma count_total p l : count p l = total (fun x => Nat.b2n (p x)) l.
  Proof. induction l as [|x l IH]; [reflexivity|]. now rewrite count_cons, IH. Qed.

  Lemma count_ext p q l : (forall x, In x l -> p x = q x) -> count p l = count q l.
  Proof. intros same. unfold count. now rewrite (filter_ext_in p q). Qed.

  Lemma count_le p q l : (forall x, In x l -> p x = true -> q x = true) -> count p l <= count q l.
  Proof.
    intros inside. rewrite !count_total. apply total_le. intros x x_in.
    specialize (inside x x_in). destruct (p x); [now rewrite inside | apply Nat.le_0_l].
  Qed.

  Lemma count_and p q l : count (fun x => p x && q x) l = count q (filter p l).
  Proof.
    induction l as [|x l IH]; [reflexivity|]. rewrite count_cons, IH. cbn [filter].
    destruct (p x); [now rewrite count_cons | reflexivity].
  Qed.

  Lemma count_positive p l : 0 < count p l <-> exists x, In x l /\ p x = true.
  Proof.
    setoid_rewrite <- filter_In. unfold count. destruct (filter p l) as [|x rest]; cbn.
    - split; [easy | now intros [x impossible]].
    - split; [eauto | auto with arith].
  Qed.

  Lemma count_0 p l : count p l = 0 <-> forall x, In x l -> p x = false.
  Proof.
    split.
    - intros none x x_in. apply not_true_is_false. intros holds.
      enough (0 < count p l) by lia. apply count_positive. eauto.
    - intros none. rewrite count_total, (total_const _ 0); [apply Nat.mul_0_r|].
      intros x x_in. now rewrite none.
  Qed.

  Lemma count_at_most_1 p l : NoDup l ->
    count p l <= 1 <-> forall x y, In x l -> In y l -> p x = true -> p y = true -> x = y.
  Proof.
    intros distinct. apply (NoDup_filter p) in distinct. unfold count.
    transitivity (forall x y, In x (filter p l) -> In y (filter p l) -> x = y).
    - destruct (filter p l) as [|x [|y rest]]; cbn; [intuition.. | split; [lia|]].
      + congruence.
      + intros same. apply NoDup_cons_iff in distinct as [[] _]. left. auto.
    - setoid_rewrite filter_In. split; intros same x y; specialize (same x y); tauto.
  Qed.

  Lemma count_1 p l x : NoDup l -> In x l -> p x = true ->
    count p l = 1 <-> forall y, In y l -> p y = true -> y = x.
  Proof.
    intros distinct x_in holds.
    assert (some : 0 < count p l) by (apply count_positive; eauto).
    transitivity (count p l <= 1); [lia|]. rewrite count_at_most_1 by assumption.
    split; [auto|]. intros sole y z y_in z_in p_y p_z. now rewrite (sole y), (sole z).
  Qed.

  (** * Maxima *)

  Lemma max_le f l k : list_max (map f l) <= k <-> forall x, In x l -> f x <= k.
  Proof. now rewrite list_max_le, Forall_map, Forall_forall. Qed.

  Lemma le_max f l x : In x l -> f x <= list_max (map f l).
  Proof. now apply max_le. Qed.

  Lemma max_attained f l x : In x l -> exists y, In y l /\ f y = list_max (map f l).
  Proof.
    revert x. induction l as [|y l IH]; intros x x_in; [easy|].
    destruct l as [|z l]; [exists y; cbn; auto using Nat.max_0_r|].
    destruct (IH z) as (best & best_in & is_max); [now left|].
    change (list_max _) with (max (f y) (list_max (map f (z :: l)))). rewrite <- is_max.
    destruct (Nat.max_dec (f y) (f best)) as [-> | ->]; eauto with datatypes.
  Qed.

  (** * Lists without repeats *)

  Lemma NoDup_app_iff l l' :
    NoDup (l ++ l') <-> NoDup l /\ NoDup l' /\ forall x, In x l -> ~ In x l'.
  Proof.
    induction l as [|x l IH]; cbn.
    - intuition constructor.
    - rewrite !NoDup_cons_iff, IH, in_app_iff. intuition (subst; eauto).
  Qed.

  Lemma NoDup_map_iff {U} (f : T -> U) l : NoDup l ->
    NoDup (map f l) <-> forall x y, In x l -> In y l -> f x = f y -> x = y.
  Proof.
    induction 1 as [|x l unseen _ IH]; cbn; [intuition constructor|].
    rewrite NoDup_cons_iff, IH, in_map_iff. split.
    - intros [new injective] y z [<- | y_in] [<- | z_in] same; auto; destruct new; eauto.
    - intros injective. split; [|auto]. intros (y & same & y_in).
      apply unseen. rewrite <- (injective y x); auto.
  Qed.

  Lemma same_length l l' :
    NoDup l -> NoDup l' -> (forall x, In x l <-> In x l') -> length l = length l'.
  Proof.
    intros distinct distinct' same.
    apply Nat.le_antisymm; apply NoDup_incl_length; trivial; intros x; apply same.
  Qed.

  (** The pigeonhole principle, the other way round. *)
  Lemma one_is_missing (equal : forall x y : T, {x = y} + {x <> y}) l l' :
    NoDup l -> length l' < length l -> exists x, In x l /\ ~ In x l'.
  Proof.
    intros distinct longer.
    apply Exists_exists, neg_Forall_Exists_neg; [intros x; now apply in_dec|].
    rewrite Forall_forall. intros inside. apply (NoDup_incl_length distinct) in inside. lia.
  Qed.
End Lists.

Lemma total_map {T U} (f : U -> nat) (g : T -> U) l :
  total f (map g l) = total (fun x => f (g x)) l.
Proof. unfold total. now rewrite map_map. Qed.

Lemma count_map {T U} (p : U -> bool) (g : T -> U) l :
  count p (map g l) = count (fun x => p (g x)) l.
Proof. now rewrite !count_total, total_map. Qed.

Lemma total_swap {T U} (f : T -> U -> nat) l l' :
  total (fun x => total (f x) l') l = total (fun y => total (fun x => f x y) l) l'.
Proof.
  induction l as [|x l IH].
  - now rewrite (total_const _ 0 l'), Nat.mul_0_r.
  - rewrite total_cons, IH. symmetry. apply total_add.
Qed.

Lemma count_swap {T U} (p : T -> U -> bool) l l' :
  total (fun x => count (p x) l') l = total (fun y => count (fun x => p x y) l) l'.
Proof.
  rewrite (total_ext _ _ l (fun x _ => count_total (p x) l')), total_swap.
  apply total_ext. intros y _. symmetry. apply count_total.
Qed.

(** * Sizes of subsets of [0 .. n - 1] *)

Definition members n (I : subset) : list nat := filter I (seq 0 n).

Lemma in_indices n i : In i (seq 0 n) <-> i < n.
Proof. rewrite in_seq. lia. Qed.

Lemma in_members n I i : In i (members n I) <-> i < n /\ I i = true.
Proof. unfold members. now rewrite filter_In, in_indices. Qed.

Lemma size_first n I : size (S n) I = Nat.b2n (I 0) + size n (fun i => I (S i)).
Proof. unfold size. cbn [seq]. now rewrite count_cons, <- seq_shift, count_map. Qed.

Lemma size_last n I : size (S n) I = size n I + Nat.b2n (I n).
Proof. unfold size. rewrite seq_S, count_app, count_cons. cbn. now rewrite Nat.add_0_r. Qed.

Lemma size_ext n I J : (forall i, i < n -> I i = J i) -> size n I = size n J.
Proof. intros same. apply count_ext. intros i. rewrite in_indices. apply same. Qed.

Lemma size_0 n I : size n I = 0 <-> forall i, i < n -> I i = false.
Proof. unfold size. rewrite count_0. now setoid_rewrite in_indices. Qed.

Lemma size_positive n I : 0 < size n I <-> exists i, i < n /\ I i = true.
Proof. unfold size. rewrite count_positive. now setoid_rewrite in_indices. Qed.

Lemma size_everything n : size n everything = n.
Proof. induction n as [|n IH]; [reflexivity|]. rewrite size_last, IH. apply Nat.add_1_r. Qed.

Lemma size_le n I J : (forall i, i < n -> I i = true -> J i = true) -> size n I <= size n J.
Proof. intros inside. apply count_le. intros i i_lt%in_indices. now apply inside. Qed.

Lemma size_le_add n I J K :
  (forall i, i < n -> I i = true -> J i || K i = true) -> size n I <= size n J + size n K.
Proof.
  intros inside. unfold size. rewrite !count_total, <- total_add. apply total_le.
  intros i i_in%in_indices. specialize (inside i i_in).
  destruct (I i), (J i), (K i); cbn; auto. now discriminate inside.
Qed.

Lemma size_add n I J K :
  (forall i, i < n -> Nat.b2n (I i) = Nat.b2n (J i) + Nat.b2n (K i)) ->
  size n I = size n J + size n K.
Proof.
  intros parts. unfold size. rewrite !count_total, <- total_add. apply total_ext.
  intros i. rewrite in_indices. apply parts.
Qed.

(** [size i I] numbers the members [i] of [I] in order, from 0. *)
Lemma size_renumbered n I J : size n (fun i => I i && J (size i I)) = size (size n I) J.
Proof.
  induction n as [|n IH]; [reflexivity|]. rewrite !size_last, IH. destruct (I n); cbn [andb].
  - now rewrite Nat.add_1_r, size_last.
  - now rewrite !Nat.add_0_r.
Qed.

(** The first [k] members of [I]. *)
Definition initial k (I : subset) : subset := fun i => I i && (size i I <? k).

Lemma size_of_initial n k I : size n (initial k I) = min k (size n I).
Proof.
  unfold initial. rewrite (size_renumbered n I (fun j => j <? k)).
  induction (size n I) as [|j IH]; [now rewrite Nat.min_0_r|].
  rewrite size_last, IH. destruct (Nat.ltb_spec j k); cbn [Nat.b2n]; lia.
Qed.
