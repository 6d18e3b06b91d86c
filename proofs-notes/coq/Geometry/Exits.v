(** Where a line of vectors leaves F, and which tile it enters next.

    A geodesic is the line foot + s head, with s falling to 0. Each wall of F is an affine function
    of s, so whether the line is inside F just before or just after a point is a matter of the
    signs of the walls at that point and at the head. There are five ways to leave, one for each
    letter, and each leads into the tile of that letter. The values of the form at the vertices of
    F are determinants of the same numbers, so their signs say which way the line takes.

    - [enters v D]: the vector v + d D is inside F for all small d > 0.
    - [exits v D x]: a line from the direction D has come through F to v, the exit for x. *)
Require Export Cutseq.Geometry.Tiling.

(** * A point v that moves in the direction D *)

Definition enters v D :=
  first_positive (arc v) (arc D) /\ first_positive (right_wall v) (right_wall D) /\
  first_positive (left_wall v) (left_wall D).

Lemma walls_plus v d D :
  arc (plus v d D) = arc v + arc D * d /\
  right_wall (plus v d D) = right_wall v + right_wall D * d /\
  left_wall (plus v d D) = left_wall v + left_wall D * d.
Proof. algebra. Qed.

Lemma enters_iff v D : small (fun d => strictly_in (plus v d D)) <-> enters v D.
Proof.
  unfold strictly_in. split.
  - intro H. repeat split; apply small_linear_inv, (small_imp _ _ H).
    all: intros d _; pose proof (walls_plus v d D); lra.
  - intros (A%small_linear & B%small_linear & C%small_linear).
    apply (small_imp _ _ (small_and _ _ A (small_and _ _ B C))).
    intros d _. pose proof (walls_plus v d D). lra.
Qed.

(** A letter is the label on the side of the tile entered, so L is an exit by the left wall. *)
Definition exits v D x :=
  match x with
  | cL => left_wall v = 0 /\ 0 < left_wall D /\ 0 < arc v /\ 0 < right_wall v
  | cR => right_wall v = 0 /\ 0 < right_wall D /\ 0 < arc v /\ 0 < left_wall v
  | cJ => arc v = 0 /\ 0 < arc D /\ 0 < right_wall v /\ 0 < left_wall v
  | cC1 => left_wall v = 0 /\ 0 < left_wall D /\ arc v = 0 /\ 0 < arc D /\ 0 < right_wall v
  | cC2 => right_wall v = 0 /\ 0 < right_wall D /\ arc v = 0 /\ 0 < arc D /\ 0 < left_wall v
  end.

(** At an exit the line has been inside F, and goes on into the tile of the letter, through the
    part of its boundary that has this label. *)
Lemma exits_into v D x : exits v D x ->
  let g := inverse (cutting_matrix x) in
  enters v D /\ enters (push g v) (push g (stretch (-1) D)) /\
  on_boundary x (push g v) /\ ~ strictly_in v.
Proof. destruct x; algebra; intro; repeat split; lra. Qed.

(** The first hypothesis holds for the vector of any point: it is not on both vertical walls. *)
Lemma enters_or_exits v D :
  0 < right_wall v + left_wall v -> enters v D -> strictly_in v \/ exists x, exits v D x.
Proof.
  (* Each wall is positive at v, or vanishes there. *)
  intros W ([? | ?] & [? | ?] & [? | ?]); try (exfalso; lra).
  - left. unfold strictly_in. lra.
  - right. exists cL. cbn [exits]. lra.
  - right. exists cR. cbn [exits]. lra.
  - right. exists cJ. cbn [exits]. lra.
  - right. exists cC1. cbn [exits]. lra.
  - right. exists cC2. cbn [exits]. lra.
Qed.

Lemma enters_same_tile g h v D : SL2 g -> SL2 h ->
  enters (push (inverse g) v) (push (inverse g) D) ->
  enters (push (inverse h) v) (push (inverse h) D) -> up_to_sign h g.
Proof.
  intros Hg Hh A%enters_iff B%enters_iff.
  destruct (small_some _ (small_and _ _ A B)) as (d & _ & in_g & in_h).
  rewrite <- push_plus in in_g, in_h.
  exact (same_tile g h _ Hg Hh in_g (strictly_weakly _ in_h)).
Qed.

(** If the line is in F just before v and in gF just after, then either it has not left F, or g is
    the letter of its exit. *)
Lemma next_tile g v D : SL2 g -> 0 < right_wall v + left_wall v -> enters v D ->
  enters (push (inverse g) v) (push (inverse g) (stretch (-1) D)) ->
  strictly_in v /\ up_to_sign g identity \/
  exists x, exits v D x /\ up_to_sign g (cutting_matrix x).
Proof.
  intros Hg W before after. destruct (enters_or_exits v D W before) as [inner | [x exit]].
  - left. split; [exact inner |]. apply (one_tile g v Hg inner).
    unfold enters, first_positive in after. unfold weakly_in. lra.
  - right. exists x. split; [exact exit |].
    destruct (exits_into v D x exit) as (_ & into_letter & _).
    exact (enters_same_tile _ _ _ _ (SL2_letter x) Hg into_letter after).
Qed.

Lemma boundary_unique x y v :
  0 < right_wall v + left_wall v -> on_boundary x v -> on_boundary y v -> x = y.
Proof. destruct x, y; cbn [on_boundary]; try reflexivity; lra. Qed.

(** * The signs at the vertices say which walls the line meets *)

Lemma point_positive E s :
  0 < separation E -> 0 < s -> 0 < right_wall (point_at E s) + left_wall (point_at E s).
Proof.
  destruct E as [h1 h2 f1 f2]. expand. intros apart Hs.
  assert (f2 <> 0 \/ h2 <> 0) as [?%square_positive | ?%square_positive] by nra; nra.
Qed.

(** A wall with the value c at the foot and m at the head is met in between, from its inner side.
    The second hypothesis rules out the other order of the signs. *)
Lemma wall_is_met c m p q :
  c * m < 0 -> 0 < m * (p * p) - c * (q * q) -> exists s, 0 < s /\ c + s * m = 0 /\ 0 < m.
Proof.
  intros opposite_signs order.
  assert (0 < m). { apply Rnot_le_lt. intro. assert (0 < c) by nra. nra. }
  exists (- c / m). split; [apply Rdiv_lt_0_compat; nra |]. split; [field |]; lra.
Qed.

Lemma meets_right E : 0 < separation E -> east (form_of E) <= 0 < cusp (form_of E) ->
  exists s, 0 < s /\ right_wall (point_at E s) = 0 /\ 0 < right_wall (head_vector E).
Proof.
  destruct E as [h1 h2 f1 f2]. expand. intros apart [Heast Hcusp].
  destruct (wall_is_met (f2 * (f2 - 2 * f1)) (h2 * (h2 - 2 * h1)) f2 h2) as (s & ?); [nra | nra |].
  exists s. lra.
Qed.

Lemma meets_left E : 0 < separation E -> cusp (form_of E) < 0 <= west (form_of E) ->
  exists s, 0 < s /\ left_wall (point_at E s) = 0 /\ 0 < left_wall (head_vector E).
Proof.
  destruct E as [h1 h2 f1 f2]. expand. intros apart [Hcusp Hwest].
  destruct (wall_is_met (f2 * (f2 + 2 * f1)) (h2 * (h2 + 2 * h1)) f2 h2) as (s & ?); [nra | nra |].
  exists s. lra.
Qed.

Lemma meets_arc E : 0 < separation E -> west (form_of E) < 0 < east (form_of E) ->
  exists s, 0 < s /\ arc (point_at E s) = 0 /\ 0 < arc (head_vector E).
Proof.
  destruct E as [h1 h2 f1 f2]. expand. intros apart [Hwest Heast].
  (* Each of the two conditions on the wall is a product of positive factors. *)
  pose (B := h1 * f2 + h2 * f1). pose (T := h2 * f2 + h1 * f1).
  assert (0 < (B + T) * (B - T)) by (apply Rmult_lt_0_compat; unfold B, T; lra).
  assert (0 < (h1 * f2 - h2 * f1) * B) by (apply Rmult_lt_0_compat; unfold B; lra).
  subst B T.
  destruct (wall_is_met (f1 * f1 - f2 * f2) (h1 * h1 - h2 * h2) f2 h2) as (s & ?); [lra | lra |].
  exists s. lra.
Qed.

(** * They also say where on the wall *)

(** The value at a vertex is the determinant of the two walls that meet there, taken at any point
    of the line and at its head. *)
Lemma vertex_signs E s :
  let v := point_at E s in let D := head_vector E in let f := form_of E in
  separation E * east f = right_wall v * arc D - arc v * right_wall D /\
  separation E * west f = arc v * left_wall D - left_wall v * arc D /\
  4 * (separation E * cusp f) = left_wall v * right_wall D - right_wall v * left_wall D.
Proof. repeat split; algebra. Qed.

Lemma exits_leaves E s x :
  0 < separation E -> exits (point_at E s) (head_vector E) x -> leaves (form_of E) x.
Proof.
  intros apart. destruct (vertex_signs E s) as (Heast & Hwest & Hcusp).
  (* With a wall zero, each determinant that is needed is a single product. *)
  destruct x; cbn [exits leaves]; intros (on_wall & H); rewrite on_wall in *.
  - split; [clear Heast Hwest | clear Heast Hcusp]; nra.
  - split; [clear Hwest Hcusp | clear Heast Hwest]; nra.
  - split; [clear Heast Hcusp | clear Hwest Hcusp]; nra.
  - destruct H as (? & on_arc & ?). rewrite on_arc in *.
    repeat split; [clear Heast Hcusp | clear Heast Hwest | clear Hwest Hcusp]; nra.
  - destruct H as (? & on_arc & ?). rewrite on_arc in *.
    repeat split; [clear Hwest Hcusp | clear Heast Hcusp | clear Heast Hwest]; nra.
Qed.

(** Conversely, where the line meets the wall of its letter, it is at the exit. *)
Lemma exits_at_its_wall E s x : 0 < separation E -> 0 < s -> leaves (form_of E) x ->
  let wall := match x with cL | cC1 => left_wall | cR | cC2 => right_wall | cJ => arc end in
  wall (point_at E s) = 0 -> 0 < wall (head_vector E) -> exits (point_at E s) (head_vector E) x.
Proof.
  intros apart Hs. pose proof (point_positive E s apart Hs) as W.
  destruct (vertex_signs E s) as (Heast & Hwest & _).
  destruct x; cbn [exits leaves]; intros signs on_wall inward; rewrite on_wall in *.
  - assert (0 < arc (point_at E s)) by (clear Heast; nra). lra.
  - assert (0 < arc (point_at E s)) by (clear Hwest; nra). lra.
  - assert (0 < right_wall (point_at E s)) by (clear Hwest; nra).
    assert (0 < left_wall (point_at E s)) by (clear Heast; nra). lra.
  - assert (on_arc : arc (point_at E s) = 0) by (clear Heast; nra). rewrite on_arc in Heast.
    assert (0 < arc (head_vector E)) by (clear Hwest; nra). lra.
  - assert (on_arc : arc (point_at E s) = 0) by (clear Hwest; nra). rewrite on_arc in Hwest.
    assert (0 < arc (head_vector E)) by (clear Heast; nra). lra.
Qed.

Lemma leaves_exits E x : 0 < separation E -> leaves (form_of E) x ->
  exists s, 0 < s /\ exits (point_at E s) (head_vector E) x.
Proof.
  intros apart L. pose proof (fun s Hs => exits_at_its_wall E s x apart Hs L) as at_wall.
  destruct x; cbn [leaves] in L; cbv zeta in at_wall.
  - destruct (meets_left E apart) as (s & ? & ? & ?); [lra | eauto].
  - destruct (meets_right E apart) as (s & ? & ? & ?); [lra | eauto].
  - destruct (meets_arc E apart) as (s & ? & ? & ?); [lra | eauto].
  - destruct (meets_left E apart) as (s & ? & ? & ?); [lra | eauto].
  - destruct (meets_right E apart) as (s & ? & ? & ?); [lra | eauto].
Qed.
