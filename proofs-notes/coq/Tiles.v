(** Lemma 2.1 for F, for all words and all geodesics. *)
Require Export Reals Lra Cutseq.Words Cutseq.Tables.

Definition product word := fold_right (fun x => mul (cutting_matrix x)) identity word.

Definition act g z :=
  let 'M a b c d := g in let 'P n x w := z in
  P (a * a * n + 2 * a * b * x + b * b * w) (a * c * n + (a * d + b * c) * x + b * d * w)
    (c * c * n + 2 * c * d * x + d * d * w).

(** The geodesic A |z|^2 + B Re z + C = 0, with real coefficients. *)
Inductive form := Form (A B C : R).

Definition value f z :=
  let 'Form A B C := f in let 'P n x w := z in (A * IZR n + B * IZR x + C * IZR w)%R.

(** The form as the tile g F sees it. *)
Definition pull_back g f :=
  Form (value f (act g (P 1 0 0))) (value f (act g (P 0 1 0))) (value f (act g (P 0 0 1))).

Definition is_side x := x = cL \/ x = cR \/ x = cJ.
Definition inverse x := match x with cL => cR | cR => cL | other => other end.

(** The geodesic leaves the tile h F through its side x. *)
Definition leaves f h x :=
  is_side x /\ (value f (act h (right_end x)) < 0)%R /\ (0 < value f (act h (left_end x)))%R.

(** What the tracer does: it tests F alone, and moves the form. *)
Fixpoint reads f word : Prop :=
  match word with
  | [] => True
  | x :: rest => leaves f identity x /\ reads (pull_back (cutting_matrix x) f) rest
  end.

Lemma act_mul g h z : act (mul g h) z = act g (act h z).
Proof. destruct g, h, z. cbv [act mul]. f_equal; ring. Qed.

Lemma value_pull_back g f z : value (pull_back g f) z = value f (act g z).
Proof.
  destruct g, f, z. cbv [value pull_back act].
  repeat (rewrite plus_IZR || rewrite mult_IZR). ring.
Qed.

Lemma leaves_pull_back g f h x : leaves (pull_back g f) h x <-> leaves f (mul g h) x.
Proof. unfold leaves. rewrite !value_pull_back, !act_mul. reflexivity. Qed.

Lemma product_app u v : product (u ++ v) = mul (product u) (product v).
Proof.
  induction u as [| x u IH]; [symmetry; apply mul_identity_l |].
  change (mul (cutting_matrix x) (product (u ++ v)) = mul (mul (cutting_matrix x) (product u)) (product v)).
  rewrite IH, mul_assoc. reflexivity.
Qed.

(** The tracer reads a word exactly when the geodesic itself leaves the tile of each prefix by the
    side of the next letter. *)
Theorem reads_iff_crosses word : forall f,
  reads f word <-> forall u x v, word = u ++ x :: v -> leaves f (product u) x.
Proof.
  induction word as [| y rest IH]; intro f.
  - split; [intros _ [| ? ?] ? ? ?; discriminate | exact (fun _ => I)].
  - split.
    + intros [first later] [| z u] x v equal; injection equal as -> ->; [exact first |].
      apply (leaves_pull_back (cutting_matrix z) f (product u)). eapply IH; [exact later | reflexivity].
    + intro all. split; [exact (all [] y rest eq_refl) |].
      apply IH. intros u x v ->. apply leaves_pull_back. exact (all (y :: u) x v eq_refl).
Qed.

(** After each letter the geodesic has entered the tile that the product names: it has crossed, in
    the inward direction, that tile's side for the inverse letter. *)
Theorem product_is_the_tile f u x v :
  reads f (u ++ x :: v) ->
  let tile := product (u ++ [x]) in
  (0 < value f (act tile (right_end (inverse x))))%R /\ (value f (act tile (left_end (inverse x))) < 0)%R.
Proof.
  intros H tile. unfold tile. rewrite product_app, !act_mul.
  destruct (proj1 (reads_iff_crosses _ f) H u x v eq_refl) as [[-> | [-> | ->]] [negative positive]];
    (split; [exact positive | exact negative]).
Qed.

Print Assumptions reads_iff_crosses.
Print Assumptions product_is_the_tile.
