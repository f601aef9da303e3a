(** The sentences that [@claim.decides] takes, and what each says in the terms of Statements.v.

    Nothing here is trusted. The audit states a claim without this file, and Coq checks that the
    meaning of the sentence unfolds to that statement. *)

From Coq Require Export ZArith.
From Spherepack Require Export Lists.

Module Say.
  Inductive term :=
  | number (k : Z) | n | n_a | n_b | n_c
  | plus (s t : term) | minus (s t : term) | times (s t : term).

  Inductive sign := equal | unequal | less | at_most | greater | at_least.

  (** The properties have the names that they have in Python. *)
  Inductive sentence :=
  | true | false
  | not (s : sentence)
  | and (s t : sentence) | or (s t : sentence) | implies (s t : sentence) | iff (s t : sentence)
  | compare (relation : sign) (left right : term)
  | has_size (k : N) | has_size_at_least (k : N)
  | has_distance (d : N) | has_distance_at_least (d : N) | has_min_weight (w : N)
  | has_codeword (a b c : N)
  | is_perfect (r : N)
  | condition_1 | condition_2 | condition_3 | condition_4_as_printed | condition_4_repaired.
End Say.

Fixpoint term_value (n a b c : Z) (t : Say.term) : Z :=
  match t with
  | Say.number k => k
  | Say.n => n
  | Say.n_a => a
  | Say.n_b => b
  | Say.n_c => c
  | Say.plus s t => term_value n a b c s + term_value n a b c t
  | Say.minus s t => term_value n a b c s - term_value n a b c t
  | Say.times s t => term_value n a b c s * term_value n a b c t
  end%Z.

Definition relates (relation : Say.sign) (x y : Z) : Prop :=
  match relation with
  | Say.equal => x = y
  | Say.unequal => x <> y
  | Say.less => x < y
  | Say.at_most => x <= y
  | Say.greater => x > y
  | Say.at_least => x >= y
  end%Z.

Section Meaning.
  Variables (n : nat) (I1 I2 : subset) (h : matrix).
  Notation L := (kernel n h).
  Notation value := (term_value (Z.of_nat n)
    (Z.of_nat (n_A n I2)) (Z.of_nat (n_B n I1)) (Z.of_nat (n_C n I1 I2))).

  Fixpoint meaning (s : Say.sentence) : Prop :=
    match s with
    | Say.true => True
    | Say.false => False
    | Say.not s => ~ meaning s
    | Say.and s t => meaning s /\ meaning t
    | Say.or s t => meaning s \/ meaning t
    | Say.implies s t => meaning s -> meaning t
    | Say.iff s t => meaning s <-> meaning t
    | Say.compare relation s t => relates relation (value s) (value t)
    | Say.has_size k => count L (words n) = N.to_nat k
    | Say.has_size_at_least k => N.to_nat k <= count L (words n)
    | Say.has_distance d => has_distance n [I1; I2] L (N.to_nat d)
    | Say.has_distance_at_least d => distance_at_least n [I1; I2] L (N.to_nat d)
    | Say.has_min_weight w =>
      (forall x, non_zero_codeword n L x -> N.to_nat w <= w_D n [I1; I2] x) /\
      exists x, non_zero_codeword n L x /\ w_D n [I1; I2] x = N.to_nat w
    | Say.has_codeword a b c =>
      exists x, In x (words n) /\ L x = true /\
        Profile.of_word n I1 I2 x = (N.to_nat a, N.to_nat b, N.to_nat c)
    | Say.is_perfect r => perfect n [I1; I2] (N.to_nat r) L
    | Say.condition_1 => condition_1 n h
    | Say.condition_2 => condition_2 n I1 I2 h
    | Say.condition_3 => condition_3 n I1 I2 h
    | Say.condition_4_as_printed => condition_4_as_printed n I1 I2 h
    | Say.condition_4_repaired => condition_4_repaired n I1 I2 h
    end.
End Meaning.

Definition of_every_code (s : Say.sentence) : Prop :=
  forall n I1 I2 h, 1 <= n -> covers n [I1; I2] -> meaning n I1 I2 h s.
