(** The algebra of real matrices, and how they move points and the vectors that stand for points.

    - [one] is the identity.
    - [carry g v] is the image of the vector v; it is to [apply] what [push] is to [act].
    - [side_form P i] is the wall of side i, as a linear form on vectors.
    - [wall_at P i v]: the value at v of the form of side i, which is positive inside the polygon.
    - [closed_at P v], [open_at P v]: no wall is negative at v; every wall is positive at v.
    - [side_at P i v]: wall i is zero at v, and the others are positive.
    - [is_modular g]: g is a matrix of SL(2, Z).
    - The tactic [isometries] names the entries of every isometry in the context.

    The action on vectors is linear, so its laws are identities of polynomials. The laws of the
    action on points follow, because a vector stands for one point only. *)
Require Export Cutseq.Geometry.Crossing.

Ltac isometries := repeat match goal with g : isometry |- _ => destruct g end.
Definition carry '(Isometry a b c d) := transform a b c d.
Definition one := of_matrix identity.

(** * The group laws *)
Lemma compose_assoc g h k : compose (compose g h) k = compose g (compose h k).
Proof. isometries. algebra. Qed.

Lemma compose_one g : compose one g = g /\ compose g one = g.
Proof. isometries. split; algebra. Qed.

Lemma undo_cancels g : SL2R g -> compose g (undo g) = one /\ compose (undo g) g = one.
Proof. isometries. unfold one. cbn. intro. split; f_equal; lra. Qed.

Lemma undo_undo g : undo (undo g) = g.
Proof. isometries. algebra. Qed.

Lemma undo_of_compose g h : undo (compose g h) = compose (undo h) (undo g).
Proof. isometries. algebra. Qed.

Lemma compose_then_undo g h : SL2R h ->
  compose (compose g h) (undo h) = g /\ compose (compose g (undo h)) h = g.
Proof.
  intros [Right Left]%undo_cancels. rewrite !compose_assoc, Right, Left.
  split; apply compose_one.
Qed.

(** * Equality up to sign *)
Lemma same_refl g : same_isometry g g.
Proof. destruct g. left. reflexivity. Qed.

Lemma same_isometry_sym g h : same_isometry g h -> same_isometry h g.
Proof. destruct h. intros [-> | ->]; [left | right]; algebra. Qed.

Lemma same_trans g h k : same_isometry g h -> same_isometry h k -> same_isometry g k.
Proof.
  destruct h, k. intros [-> | ->] [[= -> -> -> ->] | [= -> -> -> ->]];
    [left | right | right | left]; algebra.
Qed.

Lemma same_compose g g' h h' :
  same_isometry g g' -> same_isometry h h' -> same_isometry (compose g h) (compose g' h').
Proof. destruct g', h'. intros [-> | ->] [-> | ->]; [left | right | right | left]; algebra. Qed.

Lemma undo_of_same g h : same_isometry g h -> same_isometry (undo g) (undo h).
Proof. destruct h. intros [-> | ->]; [left | right]; algebra. Qed.

(** If h g = k, then g = h^-1 k. *)
Lemma same_divide_left g h k :
  SL2R h -> same_isometry (compose h g) k -> same_isometry g (compose (undo h) k).
Proof.
  intros [_ Left]%undo_cancels Same%(same_compose _ _ _ _ (same_refl (undo h))).
  rewrite <- compose_assoc, Left, (proj1 (compose_one g)) in Same. exact Same.
Qed.

(** If g = k h^-1, then k = g h. *)
Lemma same_multiply_right g h k :
  SL2R h -> same_isometry g (compose k (undo h)) -> same_isometry k (compose g h).
Proof.
  intros Det Same. rewrite <- (proj2 (compose_then_undo k h Det)).
  apply same_compose; [apply same_isometry_sym, Same | apply same_refl].
Qed.

Lemma same_by_quotient g h : SL2R h -> same_isometry (compose g (undo h)) one -> same_isometry g h.
Proof.
  intros Det Same%same_isometry_sym%(same_multiply_right _ _ _ Det).
  rewrite (proj1 (compose_one h)) in Same. exact Same.
Qed.

(** * The action on vectors and on points *)
Lemma carry_compose g h v : carry (compose g h) v = carry g (carry h v).
Proof. isometries. algebra. Qed.

Lemma carry_plus g u k v : carry g (plus u k v) = plus (carry g u) k (carry g v).
Proof. isometries. algebra. Qed.

Lemma over_apply g z v : SL2R g -> over z v -> over (apply g z) (carry g v).
Proof. destruct g. apply over_moebius. Qed.

Lemma over_positive z v : over z v -> 0 < snd z.
Proof. destruct z, v. cbn. tauto. Qed.

Lemma apply_compose g h z :
  SL2R g -> SL2R h -> 0 < snd z -> apply g (apply h z) = apply (compose g h) z.
Proof.
  intros Dg Dh Over%over_self.
  apply (over_unique _ _ (carry g (carry h (vector_of z)))); [auto using over_apply |].
  rewrite <- carry_compose. apply over_apply; [| exact Over].
  (* The determinant of the product is the product of the determinants. *)
  clear Over. isometries. cbn in *.
  rewrite <- (Rmult_1_l 1), <- Dg at 1. rewrite <- Dh. ring.
Qed.

Lemma apply_same_isometry g h z : same_isometry g h -> apply g z = apply h z.
Proof.
  destruct h, z. intros [-> | ->]; [reflexivity |].
  cbv [apply moebius]. f_equal; f_equal; ring.
Qed.

(** * The modular group *)
Lemma apply_matrix m z : apply (of_matrix m) z = act m z.
Proof. destruct m. reflexivity. Qed.

Notation is_modular g := (exists m, SL2 m /\ g = of_matrix m).

Lemma modular_determinant g : is_modular g -> SL2R g.
Proof. intros ([a b c d] & Det%SL2_real & ->). exact Det. Qed.

Lemma modular_quotient g h : is_modular g -> is_modular h -> is_modular (compose g (undo h)).
Proof.
  intros (m & Hm & ->) (n & Hn & ->). exists (times m (inverse n)). split; [auto | clear; algebra].
Qed.

(** * Walls as linear forms *)
Definition side_form P i := let '(A, B, C) := coefficients P i in Form A B C.

Lemma over_wall P i z v : over z v -> exists k, 0 < k /\ value (side_form P i) v = k * wall P i z.
Proof.
  destruct z, v as [n X w]. unfold side_form, wall. destruct (coefficients P i) as [[A B] C].
  intros (_ & Hw & -> & ->). exists w. split; [exact Hw | cbn; ring].
Qed.

Definition wall_at P i v := value (side_form P i) v.
Definition closed_at P v := forall i, (i < sides P)%nat -> 0 <= wall_at P i v.
Definition open_at P v := forall i, (i < sides P)%nat -> 0 < wall_at P i v.
Definition side_at P i v :=
  (i < sides P)%nat /\ wall_at P i v = 0 /\
  forall j, (j < sides P)%nat -> j <> i -> 0 < wall_at P j v.

Lemma over_polygon P z v : over z v ->
  (in_polygon P z <-> closed_at P v) /\
  (inside_polygon P z <-> open_at P v) /\
  forall i, on_side P i z <-> side_at P i v.
Proof.
  intro O. pose proof (over_positive _ _ O) as Upper.
  assert (Signs : forall i,
    (0 < wall_at P i v <-> 0 < wall P i z) /\ (wall_at P i v < 0 <-> wall P i z < 0)).
  { intro i. destruct (over_wall P i _ _ O) as (k & Hk & E). unfold wall_at. rewrite E.
    clear - Hk. repeat split; nra. }
  unfold in_polygon, inside_polygon, on_side, closed_at, open_at, side_at. split; [| split].
  1, 2: split; [intros [_ H] | intro H; split; [exact Upper |]].
  1-4: intros i L%H; specialize (Signs i); lra.
  intro i. pose proof (Signs i).
  split; [intros (L & _ & Zero & Others) | intros (L & Zero & Others)].
  all: repeat split; try assumption; try lra; intros j Lj N; apply Signs; auto.
Qed.
