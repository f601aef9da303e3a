(** The span of some words is the kernel of a matrix, and a few words witness any formula. *)

From Spherepack Require Export Rank.

Notation span := Linear.span.

(** * Spans *)

Lemma in_span_cons n g G x :
  In x (span n (g :: G)) <-> In x (span n G) \/ exists y, g ⊞ y = x /\ In y (span n G).
Proof. cbn [span]. now rewrite in_app_iff, in_map_iff. Qed.

Lemma span_words n G : incl G (words n) -> incl (span n G) (words n).
Proof.
  induction G as [|g G IH]; [now intros _ x [<- | []]|].
  intros [g_in G_in%IH]%incl_cons_inv x [x_in | (y & <- & y_in)]%in_span_cons; auto.
Qed.

Lemma span_length n G : length (span n G) = 2 ^ length G.
Proof. induction G as [|g G IH]; cbn; [|rewrite length_app, length_map, IH]; auto. Qed.

Definition codewords n (L : code) (G : list word) : Prop :=
  forall x, In x G -> In x (words n) /\ L x = true.

Lemma codewords_are_words {n L G} : codewords n L G -> incl G (words n).
Proof. intros inside x. apply inside. Qed.

Lemma span_inside n L G : Linear.closed n L -> codewords n L G -> codewords n L (span n G).
Proof.
  intros [L_zero L_add]. induction G as [|g G IH]; intros inside; [now intros x [<- | []]|].
  assert (rest : codewords n L (span n G)) by (apply IH; intros x x_in; apply inside; now right).
  intros x [x_in | (y & <- & [y_in L_y]%rest)]%in_span_cons; [auto|].
  destruct (inside g) as [g_in L_g]; auto with datatypes.
Qed.

Lemma kernel_closed n h : Linear.closed n (kernel n h).
Proof.
  split; [apply kernel_zero|]. intros x y _ _ L_x%kernel_iff L_y%kernel_iff.
  apply kernel_add. congruence.
Qed.

(** * A matrix for a span *)

(** Clearing one bit of [s] by adding [s] is a linear map that sends just 0 and [s] to 0. *)
Lemma quotient s : exists f : N -> N,
  (forall u v, f (u ⊕ v) = f u ⊕ f v) /\ forall v, f v = 0%N <-> v = 0%N \/ v = s.
Proof.
  exists (fun v => v ⊕ if N.testbit v (N.log2 s) then s else 0%N). split.
  - intros u v. rewrite N.lxor_spec.
    destruct (N.testbit u _), (N.testbit v _); cbn [xorb]; cancel.
  - intros v. rewrite N.lxor_eq_0_iff. split.
    + destruct (N.testbit v _); auto.
    + intros [-> | ->]; [reflexivity|].
      destruct (N.eq_dec s 0) as [-> | positive]; [reflexivity | now rewrite N.bit_log2].
Qed.

Lemma syndrome_mapped n h f x : (forall u v, f (u ⊕ v) = f u ⊕ f v) ->
  syndrome n (fun i => f (h i)) x = f (syndrome n h x).
Proof.
  intros linear. unfold syndrome. induction (members n (bit x)) as [|i l IH]; cbn.
  - rewrite (linear 0%N 0%N : f 0%N = _). cancel.
  - now rewrite linear, IH.
Qed.

Theorem matrix_for_span n G : incl G (words n) ->
  exists h, forall x, In x (words n) -> kernel n h x = true <-> In x (span n G).
Proof.
  induction G as [|g G IH].
  - intros _. exists (identity_on (word_of n everything)). intros x x_in.
    split; [|intros [<- | []]; apply kernel_zero]. intros L_x%kernel_iff. left.
    apply (word_ext n); trivial. intros i i_lt. rewrite bit_zero. symmetry.
    apply (identity_on_syndrome n (word_of n everything)); trivial.
    intros j j_lt _. now apply bit_word_of.
  - intros [g_in G_in]%incl_cons_inv. destruct (IH G_in) as [h spans].
    destruct (quotient (syndrome n h g)) as (f & linear & vanishes).
    exists (fun i => f (h i)). intros x x_in.
    rewrite kernel_iff, syndrome_mapped, vanishes, in_span_cons, <- kernel_iff, spans by assumption.
    apply or_iff_compat_l. split.
    + intros same. exists (g ⊞ x). split; [bitwise n|]. apply spans; [auto | now apply kernel_add].
    + intros (y & <- & y_in). apply spans, kernel_iff in y_in; [|now apply (span_words n G)].
      rewrite syndrome_add, y_in. apply N.lxor_0_r.
Qed.

Lemma span_has_generators n G : incl G (words n) -> incl (zero n :: G) (span n G).
Proof.
  induction G as [|g G IH]; [easy|]. intros [g_in G_in%IH]%incl_cons_inv x x_in.
  apply in_span_cons. destruct x_in as [<- | [<- | x_in]]; auto with datatypes.
  right. exists (zero n). split; [bitwise n | auto with datatypes].
Qed.

Theorem closed_sets_are_kernels : check_matrix_exists.
Proof.
  intros n L closed. set (G := filter L (words n)).
  assert (inside : codewords n L G) by (intros x; apply filter_In).
  pose proof (codewords_are_words inside) as G_in. destruct (matrix_for_span n G G_in) as [h spans].
  exists h. intros x x_in. apply eq_true_iff_eq. rewrite spans by assumption.
  split; [now apply span_inside|]. intros L_x. apply span_has_generators; [assumption|].
  right. now apply filter_In.
Qed.

(** * The subcode lemma *)

Lemma span_doubles n g G : incl (g :: G) (words n) -> NoDup (span n G) -> ~ In g (span n G) ->
  NoDup (span n (g :: G)).
Proof.
  intros [g_in G_in]%incl_cons_inv distinct outside. pose proof (span_words n G G_in) as span_in.
  apply NoDup_app_iff. conjuncts; [assumption | ..].
  - apply NoDup_map_iff; [assumption|]. intros x y x_in%span_in y_in%span_in same.
    transitivity (g ⊞ (g ⊞ x)); [|rewrite same]; bitwise n.
  - intros x x_in (y & <- & y_in)%in_map_iff. apply outside.
    destruct (matrix_for_span n G G_in) as [f spans].
    apply spans, kernel_add in x_in; [|auto]. apply spans, kernel_iff in y_in; [|auto].
    apply spans, kernel_iff; congruence.
Qed.

(** While the span is smaller than the code, a codeword outside it doubles it. *)
Lemma independent_codewords n h j : 2 ^ j <= count (kernel n h) (words n) ->
  exists G, length G = j /\ codewords n (kernel n h) G /\ NoDup (span n G).
Proof.
  induction j as [|j IH]; intros large; [exists []; now repeat constructor|].
  rewrite Nat.pow_succ_r' in large. destruct IH as (G & <- & inside & distinct); [lia|].
  destruct (one_is_missing word_eq_dec (filter (kernel n h) (words n)) (span n G))
    as (g & [g_in L_g]%filter_In & outside); [now apply NoDup_filter | ..].
  { rewrite span_length. pose proof (Nat.pow_nonzero 2 (length G)) as positive.
    unfold count in large. lia. }
  exists (g :: G). conjuncts; [reflexivity | intros x [<- | x_in]; auto|].
  apply span_doubles; trivial. apply incl_cons; [assumption | exact (codewords_are_words inside)].
Qed.

Lemma independent_codewords_count n h G : codewords n (kernel n h) G -> NoDup (span n G) ->
  2 ^ length G <= count (kernel n h) (words n).
Proof.
  intros inside distinct. rewrite <- (span_length n). apply (NoDup_incl_length distinct).
  intros x x_in. apply filter_In. exact (span_inside n _ G (kernel_closed n h) inside x x_in).
Qed.

Definition subcode n (K L : code) : Prop := forall x, In x (words n) -> K x = true -> L x = true.

(** The formula holds for every linear code between the witnesses and the whole code. *)
Lemma witnesses_exist n I1 I2 h f : Formula.holds n I1 I2 (kernel n h) f ->
  exists G, length G <= Formula.witnesses f /\ codewords n (kernel n h) G /\
    forall g, codewords n (kernel n g) G -> subcode n (kernel n g) (kernel n h) ->
      Formula.holds n I1 I2 (kernel n g) f.
Proof.
  induction f as [P | P | Q | j | j | f IH_f f' IH_f' | f IH_f f' IH_f'];
    cbn [Formula.holds Formula.witnesses].
  - intros (p & P_p & x & (x_in & L_x & differ) & profile). exists [x].
    conjuncts; [reflexivity | now intros y [<- | []]|]. intros g inside _.
    exists p. split; [assumption|]. exists x. repeat split; trivial. apply inside. now left.
  - intros none. exists []. conjuncts; [easy.. |].
    intros g _ smaller p P_p (x & (x_in & L_x & differ) & profile).
    apply (none p P_p). exists x. repeat split; auto.
  - intros sizes. now exists [].
  - intros (G & <- & inside & distinct)%independent_codewords. exists G. conjuncts; trivial.
    intros g inside_g _. now apply independent_codewords_count.
  - intros few. exists []. conjuncts; [easy.. |]. intros g _ smaller.
    exact (Nat.le_lt_trans _ _ _ (count_le _ _ _ smaller) few).
  - intros [(G & few & inside & suffice)%IH_f (G' & few' & inside' & suffice')%IH_f'].
    exists (G ++ G'). conjuncts.
    + rewrite length_app. now apply Nat.add_le_mono.
    + intros x [x_in | x_in]%in_app_or; auto.
    + intros g inside_g smaller.
      split; [apply suffice | apply suffice']; trivial; intros x x_in; auto with datatypes.
  - intros [(G & few & inside & suffice)%IH_f | (G & few & inside & suffice)%IH_f'];
      exists G; (conjuncts; [lia | auto..]).
Qed.

Theorem subcode_lemma : few_words_suffice.
Proof.
  intros n I1 I2 h f (G & few & inside & suffice)%witnesses_exist.
  pose proof (codewords_are_words inside) as G_in. destruct (matrix_for_span n G G_in) as [g spans].
  assert (smaller : subcode n (kernel n g) (kernel n h)).
  { intros x x_in L_x%spans; trivial. now apply (span_inside n _ G (kernel_closed n h)). }
  exists g, G. conjuncts; trivial. apply suffice; [|assumption]. intros x x_in.
  split; [auto|]. apply spans; [auto|]. apply span_has_generators; [assumption | now right].
Qed.
