(** Boolean formulas, and a check that a formula in lower bounds is false in every case. *)

From Coq Require Export ZArith.
From Spherepack Require Export Lists.

Inductive formula (T : Type) :=
| atom (a : T)
| constant (b : bool)
| negation (f : formula T)
| both (f g : formula T)
| either (f g : formula T).

Arguments atom {T}.
Arguments constant {T}.
Arguments negation {T}.
Arguments both {T}.
Arguments either {T}.

Fixpoint truth {T} (of_atom : T -> bool) (f : formula T) : bool :=
  match f with
  | atom a => of_atom a
  | constant b => b
  | negation f => negb (truth of_atom f)
  | both f g => truth of_atom f && truth of_atom g
  | either f g => truth of_atom f || truth of_atom g
  end.

Lemma truth_ext {T} (p q : T -> bool) f : (forall a, p a = q a) -> truth p f = truth q f.
Proof. intros same. induction f; cbn; congruence. Qed.

Definition each {T U} (f : T -> formula U) (l : list T) : formula U :=
  fold_right (fun x => both (f x)) (constant true) l.

Lemma truth_each {T U} p (f : T -> formula U) l :
  truth p (each f l) = true <-> forall x, In x l -> truth p (f x) = true.
Proof. rewrite <- forallb_forall. apply eq_iff_eq_true. induction l; cbn; now f_equal. Qed.

(** Replaces each atom by a formula, and works out the constants. *)
Fixpoint substitute {T U} (by_atom : T -> formula U) (f : formula T) : formula U :=
  match f with
  | atom a => by_atom a
  | constant b => constant b
  | negation f =>
    match substitute by_atom f with constant b => constant (negb b) | f' => negation f' end
  | both f g =>
    match substitute by_atom f with
    | constant b => if b then substitute by_atom g else constant false
    | f' => match substitute by_atom g with
            | constant b => if b then f' else constant false
            | g' => both f' g'
            end
    end
  | either f g =>
    match substitute by_atom f with
    | constant b => if b then constant true else substitute by_atom g
    | f' => match substitute by_atom g with
            | constant b => if b then constant true else f'
            | g' => either f' g'
            end
    end
  end.

Lemma truth_substitute {T U} p (by_atom : T -> formula U) f :
  truth p (substitute by_atom f) = truth (fun a => truth p (by_atom a)) f.
Proof.
  induction f as [| |f IH | f IH_f g IH_g | f IH_f g IH_g]; trivial; cbn [substitute truth].
  - rewrite <- IH. now destruct (substitute by_atom f).
  - rewrite <- IH_f, <- IH_g. clear.
    destruct (substitute by_atom f) as [|[]| | |], (substitute by_atom g) as [|[]| | |];
      auto using eq_sym, andb_true_r, andb_false_r.
  - rewrite <- IH_f, <- IH_g. clear.
    destruct (substitute by_atom f) as [|[]| | |], (substitute by_atom g) as [|[]| | |];
      auto using eq_sym, orb_true_r, orb_false_r.
Qed.

(** * Cases

    A bound [(q, least)] says that the quantity [q] is at least [least]. A solver chooses the bounds
    on which to split. In each case the formula must be false, or a lemma must rule the case out. *)

Section Cases.
  Context {quantity : Type} (same : quantity -> quantity -> bool).

  Definition bound : Type := quantity * Z.
  Definition answer : Type := bound * bool.

  Definition is_met (value : quantity -> Z) (b : bound) : bool := (snd b <=? value (fst b))%Z.
  Definition is_right value (a : answer) : Prop := is_met value (fst a) = snd a.

  Definition follows (wanted known : answer) : bool :=
    let '(q, least, met) := wanted in
    let '(q', least', met') := known in
    eqb met met' && same q q' && (if met then least <=? least' else least' <=? least)%Z.

  Definition assume (known : answer) (b : bound) : formula bound :=
    if follows (b, snd known) known then constant (snd known) else atom b.

  Variable impossible : list answer -> Prop.

  Inductive cases :=
  | formula_fails
  | ruled_out {answers} (lemma : impossible answers)
  | split_on (b : bound) (if_met if_not : cases).

  Fixpoint refutes (c : cases) (known : list answer) (f : formula bound) : bool :=
    match c with
    | formula_fails => match f with constant false => true | _ => false end
    | @ruled_out answers _ => forallb (fun a => existsb (follows a) known) answers
    | split_on b if_met if_not =>
      refutes if_met ((b, true) :: known) (substitute (assume (b, true)) f) &&
      refutes if_not ((b, false) :: known) (substitute (assume (b, false)) f)
    end.

  Variable value : quantity -> Z.
  Hypothesis same_is_equal : forall q q', same q q' = true -> q = q'.
  Hypothesis lemmas_apply : forall answers, impossible answers -> ~ Forall (is_right value) answers.

  Lemma what_follows_is_right wanted known :
    follows wanted known = true -> is_right value known -> is_right value wanted.
  Proof.
    destruct wanted as [[q least] met], known as [[q' least'] met']. unfold is_right, is_met. cbn.
    intros [[<-%eqb_prop <-%same_is_equal]%andb_prop weaker]%andb_prop.
    destruct met; rewrite ?Z.leb_gt, ?Z.leb_le in *; lia.
  Qed.

  Lemma truth_assume known f : is_right value known ->
    truth (is_met value) (substitute (assume known) f) = truth (is_met value) f.
  Proof.
    intros right. rewrite truth_substitute. apply truth_ext. intros b. unfold assume.
    destruct (follows _ _) eqn:settled; [|reflexivity].
    symmetry. exact (what_follows_is_right _ _ settled right).
  Qed.

  Theorem refuted_by_cases c : forall known f,
    Forall (is_right value) known -> refutes c known f = true -> truth (is_met value) f = false.
  Proof.
    induction c as [|answers lemma | b if_met IH_met if_not IH_not]; intros known f right; cbn.
    - now destruct f as [|[]| | |].
    - rewrite forallb_forall. intros listed. destruct (lemmas_apply answers lemma).
      rewrite Forall_forall in *. intros a (a' & a'_in & follow)%listed%existsb_exists.
      eauto using what_follows_is_right.
    - intros [met_closed not_closed]%andb_prop. destruct (is_met value b) eqn:found.
      + rewrite <- (truth_assume (b, true)) by assumption. eapply IH_met; [|eassumption]. auto.
      + rewrite <- (truth_assume (b, false)) by assumption. eapply IH_not; [|eassumption]. auto.
  Qed.
End Cases.

Arguments formula_fails {quantity impossible}.
Arguments ruled_out {quantity impossible answers}.
Arguments split_on {quantity impossible}.
