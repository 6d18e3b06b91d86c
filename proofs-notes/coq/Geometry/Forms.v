(** The linear algebra of the half-plane, and the words that a geodesic reads by signs.

    A point z stands for the positive multiples of the vector (|z|^2, Re z, 1). Then SL(2, Z) acts
    linearly, and a geodesic is the zero set of a linear form A |z|^2 + B Re z + C. The side by
    which it leaves F is decided by the signs of that form at the three vertices of F. This file
    takes that as the definition of reading a letter; Crossing.v shows that it is the right one.

    - [vector], [form]: triples of reals; [value f v] pairs them.
    - [plus u k v], [stretch k v]: the vectors u + k v and k v.
    - [add f k g], [scale k f]: the forms f + k g and k f.
    - [transform a b c d], [push g]: the action on vectors of a real or an integer matrix.
    - [pull g f]: the form f as the tile gF sees it.
    - [ends]: the head and the foot of a geodesic, in homogeneous coordinates.
    - [view g E]: the ends E as the tile gF sees them.
    - [separation E]: the determinant of the two ends.
    - [form_of E]: the form of the geodesic with these ends.
    - [boundary p q]: the vector of the ideal point p/q; so [head_vector] and [foot_vector].
    - [point_at E s]: the vector foot + s head, which runs along the geodesic.
    - [infinity]: the vector of the cusp of F.
    - [cusp f], [west f], [east f]: the values of f at the vertices of F, up to positive factors.
    - [leaves f x]: the geodesic leaves F by the letter x.
    - [move x f]: the form as the next tile sees it.
    - [reads f w]: the geodesic reads the word w, starting from F.
    - [crosses_F f]: the geodesic has vertices of F on both sides.
    - [opposite f], [undone x], [reversed w]: a form, a letter and a word run backwards.
    - [mirror f], [mirrored x]: a form and a letter reflected in the imaginary axis.
    - [translate k f]: the form as it is seen from k units to the right.
    - [vertical_form theta]: the form of the geodesic from infinity to theta.
    - [components], [algebra]: tactics that name all coordinates, and compute with them. *)
Require Export Formal.Claims.Tiles Cutseq.Base.Basics.

(** * Vectors, forms and ends *)

Inductive vector := V (n x w : R).
Inductive form := Form (A B C : R).
(** The head (h1 : h2) and the foot (f1 : f2). *)
Inductive ends := Ends (h1 h2 f1 f2 : R).

Ltac components :=
  repeat match goal with
         | x : vector |- _ => destruct x | x : form |- _ => destruct x
         | x : ends |- _ => destruct x | x : matrix |- _ => destruct x
         end.

Ltac algebra := components; expand; push_IZR; try ring; try (f_equal; ring); try lra.

Definition value '(Form A B C) '(V n x w) := A * n + B * x + C * w.
Definition plus '(V a b c) k '(V n x w) := V (a + k * n) (b + k * x) (c + k * w).
Definition stretch k '(V n x w) := V (k * n) (k * x) (k * w).
Definition add '(Form A B C) k '(Form A' B' C') := Form (A + k * A') (B + k * B') (C + k * C').
Definition scale k '(Form A B C) := Form (k * A) (k * B) (k * C).

Definition transform a b c d '(V n x w) :=
  V (a * a * n + 2 * a * b * x + b * b * w) (a * c * n + (a * d + b * c) * x + b * d * w)
    (c * c * n + 2 * c * d * x + d * d * w).

Definition push '(M a b c d) := transform (IZR a) (IZR b) (IZR c) (IZR d).

Definition pull g f :=
  Form (value f (push g (V 1 0 0))) (value f (push g (V 0 1 0))) (value f (push g (V 0 0 1))).

Definition view '(M a b c d) '(Ends h1 h2 f1 f2) :=
  Ends (IZR d * h1 - IZR b * h2) (IZR a * h2 - IZR c * h1)
       (IZR d * f1 - IZR b * f2) (IZR a * f2 - IZR c * f1).

Definition separation '(Ends h1 h2 f1 f2) := h1 * f2 - h2 * f1.

(** With a positive separation, the form is positive on the left of the geodesic. *)
Definition form_of '(Ends h1 h2 f1 f2) := Form (- h2 * f2) (h1 * f2 + h2 * f1) (- h1 * f1).

Definition boundary p q := V (p * p) (p * q) (q * q).
Definition head_vector '(Ends h1 h2 _ _) := boundary h1 h2.
Definition foot_vector '(Ends _ _ f1 f2) := boundary f1 f2.
Definition point_at E s := plus (foot_vector E) s (head_vector E).

(** * The action on vectors *)

Lemma push_times g h v : push (times g h) v = push g (push h v).
Proof. algebra. Qed.
Lemma push_identity v : push identity v = v.
Proof. algebra. Qed.
Lemma push_plus g u k v : push g (plus u k v) = plus (push g u) k (push g v).
Proof. algebra. Qed.
Lemma push_stretch g k v : push g (stretch k v) = stretch k (push g v).
Proof. algebra. Qed.
Lemma push_sign g h v : up_to_sign g h -> push g v = push h v.
Proof. intros [-> | ->]; algebra. Qed.
Lemma push_cancel g v : SL2 g -> push g (push (inverse g) v) = v.
Proof. intro. rewrite <- push_times, inverse_r by assumption. apply push_identity. Qed.
Lemma push_cancel' g v : SL2 g -> push (inverse g) (push g v) = v.
Proof. intro. rewrite <- push_times, inverse_l by assumption. apply push_identity. Qed.

(** * Values are bilinear *)

Lemma value_add f k g v : value (add f k g) v = value f v + k * value g v.
Proof. algebra. Qed.
Lemma value_scale k f v : value (scale k f) v = k * value f v.
Proof. algebra. Qed.
Lemma value_plus f u k v : value f (plus u k v) = value f u + k * value f v.
Proof. algebra. Qed.
Lemma value_stretch f k v : value f (stretch k v) = k * value f v.
Proof. algebra. Qed.

(** * The action on forms *)

Lemma value_pull g f v : value (pull g f) v = value f (push g v).
Proof. algebra. Qed.
Lemma pull_times g h f : pull (times g h) f = pull h (pull g f).
Proof. unfold pull at 1 2. rewrite !value_pull, !push_times. reflexivity. Qed.
Lemma pull_identity f : pull identity f = f.
Proof. algebra. Qed.
Lemma pull_sign g h f : up_to_sign g h -> pull g f = pull h f.
Proof. intro H. unfold pull. rewrite !(push_sign g h) by exact H. reflexivity. Qed.
Lemma pull_scale g k f : pull g (scale k f) = scale k (pull g f).
Proof. algebra. Qed.
Lemma pull_add g f k f' : pull g (add f k f') = add (pull g f) k (pull g f').
Proof. algebra. Qed.
Lemma pull_cancel g f : SL2 g -> pull (inverse g) (pull g f) = f.
Proof. intro. rewrite <- pull_times, inverse_r by assumption. apply pull_identity. Qed.
Lemma pull_cancel' g f : SL2 g -> pull g (pull (inverse g) f) = f.
Proof. intro. rewrite <- pull_times, inverse_l by assumption. apply pull_identity. Qed.

(** * The action on ends *)

Lemma view_times g h E : view (times g h) E = view h (view g E).
Proof. algebra. Qed.
Lemma view_identity E : view identity E = E.
Proof. algebra. Qed.
Lemma form_view g E : form_of (view g E) = pull g (form_of E).
Proof. algebra. Qed.
Lemma point_view g E s : point_at (view g E) s = push (inverse g) (point_at E s).
Proof. algebra. Qed.
Lemma head_view g E : head_vector (view g E) = push (inverse g) (head_vector E).
Proof. algebra. Qed.

Lemma separation_view g E : SL2 g -> separation (view g E) = separation E.
Proof.
  destruct g as [a b c d]. intros det_one%SL2_real.
  rewrite <- (Rmult_1_l (separation E)), <- det_one. clear det_one. algebra.
Qed.

(** * Reading by signs *)

Definition infinity := V 1 0 0.

(** The vertices of F are infinity, and the corners above -1/2 and 1/2. *)
Definition cusp '(Form A _ _) := A.
Definition west '(Form A B C) := 2 * A - B + 2 * C.
Definition east '(Form A B C) := 2 * A + B + 2 * C.

(** A geodesic leaves by a side if it has one end of that side on its left and the other on its
    right, the right way round. At a corner it passes through the vertex itself. *)
Definition leaves f x :=
  match x with
  | cL => cusp f < 0 < west f
  | cR => east f < 0 < cusp f
  | cJ => west f < 0 < east f
  | cC1 => west f = 0 /\ cusp f < 0 < east f
  | cC2 => east f = 0 /\ west f < 0 < cusp f
  end.

Definition move x '(Form A B C) :=
  match x with
  | cL => Form A (B - 2 * A) (A - B + C)
  | cR => Form A (B + 2 * A) (A + B + C)
  | cJ => Form C (- B) A
  | cC1 => Form (A - B + C) (B - 2 * C) C
  | cC2 => Form (A + B + C) (B + 2 * C) C
  end.

Fixpoint reads f w := match w with [] => True | x :: w => leaves f x /\ reads (move x f) w end.

Lemma move_pull x f : move x f = pull (cutting_matrix x) f.
Proof. destruct x; algebra. Qed.
Lemma pull_cons x w f : pull (product (x :: w)) f = pull (product w) (move x f).
Proof. rewrite product_cons, pull_times, move_pull. reflexivity. Qed.
Lemma pull_nil f : pull (product []) f = f.
Proof. apply pull_identity. Qed.

Lemma reads_app u : forall f v, reads f (u ++ v) <-> reads f u /\ reads (pull (product u) f) v.
Proof.
  induction u as [| x u IH]; intros f v; cbn [app reads].
  - rewrite pull_nil. tauto.
  - rewrite IH, pull_cons. tauto.
Qed.

Lemma reads_prefix f u w : prefix u w -> reads f w -> reads f u.
Proof. intros [v ->] H. apply reads_app in H. tauto. Qed.

Lemma leaves_unique f x y : leaves f x -> leaves f y -> x = y.
Proof. destruct x, y; cbn [leaves]; try reflexivity; lra. Qed.

(** A form reads one sequence only. *)
Lemma reads_comparable u : forall f v, reads f u -> reads f v -> prefix u v \/ prefix v u.
Proof.
  induction u as [| x u IH]; intros f [| y v]; auto.
  intros [Hx Hu] [Hy Hv]. destruct (leaves_unique f x y Hx Hy).
  rewrite !prefix_cons. destruct (IH _ _ Hu Hv); auto.
Qed.

Lemma leaves_scale k f x : 0 < k -> leaves (scale k f) x <-> leaves f x.
Proof.
  intro Hk.
  assert (Ec : cusp (scale k f) = k * cusp f) by algebra.
  assert (Ew : west (scale k f) = k * west f) by algebra.
  assert (Ee : east (scale k f) = k * east f) by algebra.
  unfold leaves. rewrite Ec, Ew, Ee. clear Ec Ew Ee.
  destruct x; split; intro H; repeat split; nra.
Qed.

Lemma reads_scale k w : 0 < k -> forall f, reads (scale k f) w <-> reads f w.
Proof.
  intro Hk. induction w as [| x w IH]; intro f; cbn [reads]; [tauto |].
  rewrite !move_pull, pull_scale, IH, leaves_scale by exact Hk. tauto.
Qed.

(** * A geodesic that crosses one tile crosses the next *)

Definition crosses_F f :=
  (0 < cusp f \/ 0 < west f \/ 0 < east f) /\ (cusp f < 0 \/ west f < 0 \/ east f < 0).

Lemma leaves_crosses f x : leaves f x -> crosses_F f /\ crosses_F (move x f).
Proof. destruct x; algebra. Qed.

Lemma reads_crosses w : forall f, crosses_F f -> reads f w -> crosses_F (pull (product w) f).
Proof.
  induction w as [| x w IH]; intros f Hf H; [rewrite pull_nil; exact Hf |].
  rewrite pull_cons. apply IH; [apply leaves_crosses |]; apply H.
Qed.

(** Unless it ends at the cusp, it goes on. *)
Lemma next_letter f : { x | crosses_F f -> cusp f <> 0 -> leaves f x }.
Proof.
  unfold crosses_F. destruct (Rlt_dec 0 (cusp f)).
  - (* The cusp is on its left, so the east corner decides. *)
    destruct (total_order_T (east f) 0) as [[? | ?] | ?];
      [exists cR | exists cC2 | exists cJ]; cbn [leaves]; lra.
  - (* The cusp is on its right, so the west corner decides. *)
    destruct (total_order_T (west f) 0) as [[? | ?] | ?];
      [exists cJ | exists cC1 | exists cL]; cbn [leaves]; lra.
Qed.

(** * The reversed geodesic *)

Definition opposite f := scale (-1) f.
Notation undone := inverse_letter.
Definition reversed w := rev (map undone w).

Lemma opposite_opposite f : opposite (opposite f) = f.
Proof. algebra. Qed.
Lemma undone_undone x : undone (undone x) = x.
Proof. destruct x; reflexivity. Qed.

Lemma reversed_reversed w : reversed (reversed w) = w.
Proof.
  unfold reversed. rewrite map_rev, rev_involutive, map_map.
  rewrite (map_ext _ (fun x => x) undone_undone). apply map_id.
Qed.

Lemma reversed_app u v : reversed (u ++ v) = reversed v ++ reversed u.
Proof. unfold reversed. rewrite map_app. apply rev_app_distr. Qed.

Lemma reversed_plain w : plain w -> plain (reversed w).
Proof.
  intro H. apply Forall_rev, Forall_map. revert H. apply Forall_impl.
  intros x [-> | [-> | ->]]; auto.
Qed.

Lemma product_reversed w : up_to_sign (product (reversed w)) (inverse (product w)).
Proof.
  induction w as [| x w IH]; [left; reflexivity |].
  change (reversed (x :: w)) with (reversed w ++ [undone x]).
  rewrite product_app, (product_cons x), inverse_times. apply sign_times; [exact IH |].
  destruct x; (left; reflexivity) || (right; reflexivity).
Qed.

(** From the tile that a word leads to, the opposite geodesic reads that word backwards. *)
Lemma reads_reversed w : forall f, reads f w <-> reads (opposite (pull (product w) f)) (reversed w).
Proof.
  induction w as [| x w IH]; intro f; [reflexivity |].
  assert (one_letter : leaves f x <-> leaves (scale (-1) (move x f)) (undone x))
    by (clear; destruct x; algebra).
  change (reversed (x :: w)) with (reversed w ++ [undone x]).
  rewrite reads_app, pull_cons, <- IH.
  (* Reading w and then its reverse comes back to the same tile. *)
  rewrite (pull_sign _ _ _ (product_reversed w)).
  unfold opposite. rewrite pull_scale, pull_cancel by auto.
  cbn [reads]. tauto.
Qed.

(** * The mirror image *)

Definition mirror '(Form A B C) := Form (- A) B (- C).

(** The reflection exchanges left and right, and so does running backwards. *)
Definition mirrored := undone.

Lemma mirror_leaves_iff f x : leaves (mirror f) (mirrored x) <-> leaves f x.
Proof. destruct x; algebra. Qed.
Lemma mirror_commutes_with_move f x : move (mirrored x) (mirror f) = mirror (move x f).
Proof. destruct x; algebra. Qed.

Lemma reads_mirror w : forall f, reads (mirror f) (map mirrored w) <-> reads f w.
Proof.
  induction w as [| x w IH]; intro f; cbn [map reads]; [reflexivity |].
  rewrite mirror_leaves_iff, mirror_commutes_with_move, IH. reflexivity.
Qed.

(** * Runs of R *)

Definition translate k '(Form A B C) := Form A (B + 2 * k * A) (A * k * k + B * k + C).

Lemma pull_run n : forall f, pull (product (repeat cR n)) f = translate (INR n) f.
Proof.
  induction n as [| n IH]; intro f; cbn [repeat].
  - rewrite pull_nil. cbn [INR]. algebra.
  - rewrite pull_cons, IH, S_INR. clear. algebra.
Qed.

(** It is enough to check a run at its two ends, since the value at the east corner of the k-th
    tile is a convex function of k. *)
Lemma reads_run n : forall f,
  leaves f cR -> east (translate (INR n) f) < 0 -> reads f (repeat cR (S n)).
Proof.
  induction n as [| n IH]; intros f first last; (split; [exact first |]); [exact I |].
  rewrite S_INR in last. pose proof (pos_INR n) as Hn.
  destruct f as [A B C]. apply IH; clear IH; algebra.
  (* The value either falls from the first tile to the second, or rises from there to the last. *)
  split; [| lra]. destruct (Rle_dec (4 * A + 2 * B) 0); nra.
Qed.

(** * Vertical geodesics *)

Definition vertical_form theta := Form 0 1 (- theta).
