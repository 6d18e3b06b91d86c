(** Matrices, alphabets and transducers. *)
Require Export ZArith List Lia.
Export ListNotations.
Open Scope Z_scope.

Inductive mat := M (a b c d : Z).

Definition identity := M 1 0 0 1.
Definition mul x y :=
  let 'M a b c d := x in let 'M e f g h := y in
  M (a * e + b * g) (a * f + b * h) (c * e + d * g) (c * f + d * h).
Definition transpose x := let 'M a b c d := x in M a c b d.
Definition scale k x := let 'M a b c d := x in M (k * a) (k * b) (k * c) (k * d).

Ltac matrices :=
  repeat match goal with x : mat |- _ => destruct x end;
  cbv [identity mul transpose scale]; f_equal; ring.

Lemma mul_assoc x y z : mul (mul x y) z = mul x (mul y z). Proof. matrices. Qed.
Lemma mul_identity_l x : mul identity x = x. Proof. matrices. Qed.
Lemma mul_identity_r x : mul x identity = x. Proof. matrices. Qed.

Inductive cutting := cL | cR | cJ | cC1 | cC2.
Inductive mgcf := mL | mR | mJ | mC.
Inductive acf := aR | aF | aRinv.
Inductive farey := fR | fD | fRinv.

(** A point z as a positive multiple of (|z|^2, Re z, 1). *)
Inductive point := P (n x w : Z).

(** The output of a transducer on a finite word, from state [s]; [None] if it rejects. *)
Fixpoint run {I O} (edge : nat -> I -> option (nat * list O)) (final : nat -> option (list O))
    (s : nat) (word : list I) : option (list O) :=
  match word with
  | [] => final s
  | x :: rest =>
      match edge s x with
      | Some (t, out) => option_map (app out) (run edge final t rest)
      | None => None
      end
  end.
