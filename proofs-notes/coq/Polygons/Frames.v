(** A fundamental polygon with three sides is a triangle, and its pairings exchange the ends of the
    sides that they glue.

    - [framed P i j k u u' u'']: the polygon is the triangle u, u', u'', in positive order, and its
      sides i, j, k start at those vertices.
    - [meet u v]: the cross product. The lines with the normals u and v meet there.
    - [wall_normal P i]: the coefficients of side i, as a vector.

    The vertices are the cross products of the walls ([frame_exists]). A pairing maps the sector
    over one side linearly onto the sector over another, so it takes ends to ends. If it kept
    their order, two tiles would overlap ([gluing]). With the vertices in hand, a geodesic crosses a
    side as soon as it separates the ends ([crossing_by_signs]). *)
Require Export Cutseq.Polygons.Sides Cutseq.Polygons.TriangleTilings.

Definition framed P i j k u u' u'' :=
  0 < volume u u' u'' /\
  (forall l, (l < sides P)%nat <-> l = i \/ l = j \/ l = k) /\
  (i <> j /\ j <> k /\ k <> i) /\
  forall v, same_sign (wall_at P i v) (volume u u' v) /\
            same_sign (wall_at P j v) (volume u' u'' v) /\
            same_sign (wall_at P k v) (volume u'' u v).

(** * The polygon in terms of its vertices *)

Lemma framed_turn P i j k u u' u'' : framed P i j k u u' u'' -> framed P j k i u' u'' u.
Proof.
  intros (Vol & All & Distinct & Walls). rewrite volume_cycle in Vol.
  split; [exact Vol |]. split; [intro l; rewrite All; tauto |]. split; [tauto |].
  intro v. specialize (Walls v). tauto.
Qed.

Lemma framed_has_side {P i j k u u' u''} : framed P i j k u u' u'' -> (i < sides P)%nat.
Proof. intros (_ & All & _). apply All. auto. Qed.

Lemma framed_wall {P i j k u u' u''} : framed P i j k u u' u'' -> forall v,
  (0 < wall_at P i v <-> 0 < volume u u' v) /\ (wall_at P i v < 0 <-> volume u u' v < 0).
Proof. intros (_ & _ & _ & Walls) v. apply same_sign_spec, Walls. Qed.

Lemma framed_spec P i j k u u' u'' v : framed P i j k u u' u'' ->
  (closed_at P v <-> in_triangle u u' u'' v) /\
  (open_at P v <-> inside_triangle u u' u'' v) /\
  (side_at P i v <-> volume u u' v = 0 /\ 0 < volume u' u'' v /\ 0 < volume u'' u v).
Proof.
  intros (_ & All & (Nij & Njk & Nki) & Walls).
  destruct (Walls v) as (A%same_sign_spec & B%same_sign_spec & C%same_sign_spec).
  assert (Three : forall Q : nat -> Prop,
            (forall l, (l < sides P)%nat -> Q l) <-> Q i /\ Q j /\ Q k).
  { intro Q. clear - All. split.
    - intro H. repeat split; apply H, All; auto.
    - intros H l [-> | [-> | ->]]%All; tauto. }
  unfold closed_at, open_at, side_at, in_triangle, inside_triangle. rewrite !Three, All.
  clear Three All Walls. split; [lra |]. split; [lra |]. split.
  - intros (_ & Zero & _ & Wj & Wk). specialize (Wj ltac:(auto)). specialize (Wk Nki). lra.
  - intro H. split; [auto |]. split; [lra |]. split; [tauto |]. split; intro; lra.
Qed.

Lemma vertex_volumes u u' u'' s t :
  volume u u' (mix s u t u') = 0 /\
  volume u' u'' (mix s u t u') = s * volume u u' u'' /\
  volume u'' u (mix s u t u') = t * volume u u' u''.
Proof. repeat split; algebra. Qed.

Lemma framed_side_iff {P i j k u u' u''} : framed P i j k u u' u'' ->
  forall s t, side_at P i (mix s u t u') <-> 0 < s /\ 0 < t.
Proof.
  intros Fr s t. destruct (framed_spec _ _ _ _ _ _ _ (mix s u t u') Fr) as (_ & _ & ->).
  destruct (vertex_volumes u u' u'' s t) as (-> & -> & ->), Fr as [Vol _].
  split; [intros (_ & ? & ?) | intros [? ?]]; repeat split; nra.
Qed.

(** * The vertices exist *)

Definition meet '(V a b c) '(V d e f) := V (b * f - c * e) (c * d - a * f) (a * e - b * d).
Definition wall_normal P i := let 'Form A B C := side_form P i in V A B C.

(** Take a point on each side. The matrix of the walls at those points has a zero diagonal and
    positive entries elsewhere, so its determinant is positive. *)
Lemma walls_are_independent P i j k p q r : i <> j /\ j <> k /\ k <> i ->
  side_at P i p -> side_at P j q -> side_at P k r ->
  volume (wall_normal P i) (wall_normal P j) (wall_normal P k) <> 0.
Proof.
  intros Distinct (Li & Pi & Po) (Lj & Qj & Qo) (Lk & Rk & Ro) Zero.
  set (walls v := V (wall_at P i v) (wall_at P j v) (wall_at P k v)).
  assert (Product : volume (walls p) (walls q) (walls r) =
            volume (wall_normal P i) (wall_normal P j) (wall_normal P k) * volume p q r).
  { unfold walls, wall_normal, wall_at.
    generalize (side_form P i) (side_form P j) (side_form P k). clear. intros. algebra. }
  rewrite Zero in Product. unfold walls in Product. rewrite Pi, Qj, Rk in Product.
  assert (0 < wall_at P j p * wall_at P k q * wall_at P i r /\
          0 < wall_at P k p * wall_at P i q * wall_at P j r).
  { split; repeat apply Rmult_lt_0_compat; (apply Po || apply Qo || apply Ro); lia. }
  cbn [volume] in Product. lra.
Qed.

Lemma frame_of_walls P i j k :
  (forall l, (l < sides P)%nat <-> l = i \/ l = j \/ l = k) -> i <> j /\ j <> k /\ k <> i ->
  let a := wall_normal P i in let b := wall_normal P j in let c := wall_normal P k in
  0 < volume a b c -> framed P i j k (meet c a) (meet a b) (meet b c).
Proof.
  intros All Distinct a b c Vol. split; [| do 2 (split; [assumption |])].
  - replace (volume _ _ _) with (volume a b c * volume a b c); [nra |].
    clearbody a b c. clear. algebra.
  - intro v. repeat split; exists (/ volume a b c); (split; [apply Rinv_0_lt_compat, Vol |]).
    all: revert Vol; unfold a, b, c, wall_normal, wall_at.
    all: destruct (side_form P i), (side_form P j), (side_form P k), v; cbn; intro; field; lra.
Qed.

Lemma frame_exists P i j k : fundamental P ->
  (forall l, (l < sides P)%nat <-> l = i \/ l = j \/ l = k) -> i <> j /\ j <> k /\ k <> i ->
  exists a b c, framed P i j k a b c \/ framed P k j i a b c.
Proof.
  intros Fu All Distinct.
  destruct (side_exists P Fu i) as (p & _ & Si); [apply All; auto |].
  destruct (side_exists P Fu j) as (q & _ & Sj); [apply All; auto |].
  destruct (side_exists P Fu k) as (r & _ & Sk); [apply All; auto |].
  destruct (Rdichotomy _ _ (walls_are_independent P i j k p q r Distinct Si Sj Sk)) as [Neg | Pos].
  - do 3 eexists. right. apply frame_of_walls; [intro l; rewrite All; tauto | lia |].
    rewrite volume_swap, <- volume_cycle. lra.
  - do 3 eexists. left. apply frame_of_walls; assumption.
Qed.

(** * Linear maps of sectors *)

(** A linear map that takes the open quadrant onto itself takes its edges to the edges. *)
Lemma onto_sector p q r s :
  (forall x y, 0 < x /\ 0 < y <-> 0 < p * x + q * y /\ 0 < r * x + s * y) ->
  0 < p /\ 0 < s /\ q = 0 /\ r = 0 \/ 0 < q /\ 0 < r /\ p = 0 /\ s = 0.
Proof.
  intro Onto. assert (0 <= p /\ 0 <= q /\ 0 <= r /\ 0 <= s) as (P & Q & R & S).
  { repeat split; [apply (limit_is_nonnegative _ q) | apply (limit_is_nonnegative _ p) |
                   apply (limit_is_nonnegative _ s) | apply (limit_is_nonnegative _ r)].
    all: intros d D; pose proof (proj1 (Onto 1 d)); pose proof (proj1 (Onto d 1)); lra. }
  pose proof (Onto 1 1). pose proof (Onto 1 0). pose proof (Onto 0 1). clear Onto. lra.
Qed.

Lemma along_vertex a b c x :
  0 < volume a b c -> 0 < volume b c x -> volume c a x = 0 -> volume a b x = 0 -> along x a.
Proof.
  intros Vol A B C. apply (along_trans _ _ _ (along_cramer a b c x Vol)). rewrite B, C.
  exists (volume b c x). split; [exact A |]. generalize (volume b c x). clear. intro. algebra.
Qed.

(** If the positive combinations of x and y are those on a side, then x and y are its ends. *)
Lemma ends_of_side P i j k v v' v'' x y : framed P i j k v v' v'' ->
  (forall s t, 0 < s /\ 0 < t <-> side_at P i (mix s x t y)) ->
  along x v /\ along y v' \/ along x v' /\ along y v.
Proof.
  intros Fr Onto. pose proof (proj1 Fr) as Vol. pose proof Vol as Vol'.
  rewrite volume_cycle in Vol'.
  pose proof (fun s t => iff_trans (Onto s t) (proj2 (proj2 (framed_spec _ _ _ _ _ _ _ _ Fr))))
    as Signs.
  assert (volume v v' x = 0 /\ volume v v' y = 0) as [X Y].
  { pose proof (Signs 1 1) as A. pose proof (Signs 1 2) as B. rewrite !volume_mix in A, B. lra. }
  destruct (onto_sector (volume v' v'' x) (volume v' v'' y) (volume v'' v x) (volume v'' v y))
    as [(A & B & C & D) | (A & B & C & D)].
  - intros s t. rewrite Signs, !volume_mix, X, Y. lra.
  - left. split; [apply (along_vertex v v' v'') | apply (along_vertex v' v'' v)]; assumption.
  - right. split; [apply (along_vertex v' v'' v) | apply (along_vertex v v' v'')]; assumption.
Qed.

(** A geodesic that has u on its right and u' on its left has its head to the right of u u'. *)
Lemma head_is_behind E u u' s : 0 < separation E -> enters_by (form_of E) u u' ->
  along (point_at E s) (mix (value (form_of E) u') u (- value (form_of E) u) u') ->
  volume u u' (head_vector E) < 0.
Proof.
  intros Sep [Right _] (c & Hc & Point).
  assert (Form : volume (head_vector E) (point_at E s) u = - separation E * value (form_of E) u)
    by (clear; algebra).
  rewrite Point in Form. clear Point. revert Right Form.
  generalize (value (form_of E) u) (value (form_of E) u') (head_vector E). intros a b H Right Form.
  replace (volume H _ u) with (c * a * volume u u' H) in Form by (clear; algebra).
  assert (c * volume u u' H = - separation E) by (apply (Rmult_eq_reg_l a); lra). nra.
Qed.

Section Framed.
  Context P (Fu : fundamental P) (Area : finite_area P).

  Lemma framed_causal i j k u u' u'' : framed P i j k u u' u'' -> causal u.
  Proof.
    intro Fr. apply (closed_causal P Fu Area), (framed_spec _ _ _ _ _ _ _ _ Fr).
    apply triangle_holds_vertices, Fr.
  Qed.

  Lemma side_timelike i j k u u' u'' v : framed P i j k u u' u'' -> side_at P i v -> timelike v.
  Proof.
    intros Fr (Zero & A & B)%(framed_spec _ _ _ _ _ _ _ _ Fr). pose proof (proj1 Fr) as Vol.
    apply (timelike_along _ _ (along_cramer u u' u'' v Vol)). rewrite Zero.
    replace (plus _ 0 u'') with (mix (volume u' u'' v) u (volume u'' u v) u') by (clear; algebra).
    apply (timelike_mix _ _ _ _ u''); eauto using framed_causal, framed_turn. lra.
  Qed.

  (** * Gluing *)

  (** A pairing takes the inner side of a wall to the outer side of its partner, or else the polygon
      would overlap its image. *)
  Lemma pairing_turns_outwards i v D : timelike v -> side_at P i v ->
    0 < wall_at P i D -> ~ 0 < wall_at P (partner P i) (carry (pairing P i) D).
  Proof.
    intros Point Side Inwards Inwards'. destruct (pairs P Fu i (proj1 Side)) as (G & NotOne & _).
    pose proof (proj1 (pairing_sides P Fu i v (proj1 Side) Point) Side) as Side'.
    apply timelike_over in Point as [z Over].
    pose proof (over_apply _ _ _ (in_SL2R P Fu _ G) Over) as Over'.
    apply (side_at_within_wall _ _ _ _ Over) in Side.
    apply (side_at_within_wall _ _ _ _ Over') in Side'.
    apply (small_open_within_wall _ _ _ _ _ Over Side) in Inwards.
    apply (small_open_within_wall _ _ _ _ _ Over' Side') in Inwards'.
    destruct (small_some _ (small_and _ _ Inwards Inwards')) as (d & _ & Open & Open').
    apply NotOne, (apart_at P Fu _ _ G (open_timelike P Fu Area _ Open) Open).
    rewrite carry_plus. intros l L. apply Rlt_le, Open', L.
  Qed.

  Lemma gluing i j k u u' u'' j' k' v v' v'' :
    framed P i j k u u' u'' -> framed P (partner P i) j' k' v v' v'' ->
    along (carry (pairing P i) u) v' /\ along (carry (pairing P i) u') v.
  Proof.
    intros Fr Fr'. pose proof (framed_has_side Fr) as L.
    pose proof (in_SL2R P Fu _ (proj1 (pairs P Fu i L))) as Det.
    assert (Onto : forall x, side_at P i x <-> side_at P (partner P i) (carry (pairing P i) x)).
    { intro x. split; intro Side; apply (pairing_sides P Fu i x L); eauto using side_timelike.
      rewrite <- (undo_after_carry _ x Det). eauto using timelike_carry, side_timelike. }
    destruct (ends_of_side _ _ _ _ _ _ _ (carry (pairing P i) u) (carry (pairing P i) u') Fr')
      as [[A B] | Exchanged]; [| exfalso | exact Exchanged].
    { intros s t. rewrite <- carry_mix, <- Onto. symmetry. apply (framed_side_iff Fr). }
    (* If the ends kept their order, the third vertex would stay on the inner side. *)
    assert (Side : side_at P i (mix 1 u 1 u')) by (apply (framed_side_iff Fr); lra).
    apply (pairing_turns_outwards i _ u'' (side_timelike _ _ _ _ _ _ _ Fr Side) Side).
    - apply (framed_wall Fr), Fr.
    - apply (framed_wall Fr'), (same_sign_spec _ _ (along_volume _ _ _ _ _ u'' Det A B)), Fr.
  Qed.

  (** * Crossing *)

  (** A geodesic that separates the ends of a side of the tile g meets that side, from outside. *)
  Lemma separated_side_is_met E g i j k u u' u'' : 0 < separation E -> SL2R g ->
    framed P i j k u u' u'' -> enters_by (form_of E) (carry g u) (carry g u') ->
    (exists s, 0 < s /\ side_at P i (carry (undo g) (point_at E s))) /\
    volume u u' (carry (undo g) (head_vector E)) < 0.
  Proof.
    intros Sep G Fr Enters. pose proof Enters as [Right Left].
    set (a := value _ (carry g u)) in Right. set (b := value _ (carry g u')) in Left.
    (* The form of the geodesic is zero at the point b u - a u' of the side. *)
    assert (Side : side_at P i (mix b u (- a) u')) by (apply (framed_side_iff Fr); lra).
    destruct (on_the_line E (carry g (mix b u (- a) u')) Sep) as (s & Hs & Point%along_sym).
    { eauto using timelike_carry, side_timelike. }
    { rewrite carry_mix, value_mix. fold a b. ring. }
    split.
    - exists s. split; [exact Hs |]. destruct Point as (c & Hc & ->).
      rewrite carry_stretch, undo_after_carry by exact G. clearbody a b.
      replace (stretch c _) with (mix (c * b) u (c * - a) u') by (clear; algebra).
      apply (framed_side_iff Fr). split; apply Rmult_lt_0_compat; lra.
    - rewrite <- (volume_carry g), carry_after_undo by exact G. rewrite carry_mix in Point.
      exact (head_is_behind E _ _ s Sep Enters Point).
  Qed.

  Lemma crossing_by_signs gamma g g' i j k u u' u'' j' k' v v' v'' :
    proper gamma -> group P g -> g' = compose g (pairing P i) ->
    framed P i j k u u' u'' -> framed P (partner P i) j' k' v v' v'' ->
    enters_by (form_of (ends_of gamma)) (carry g' u) (carry g' u') -> crosses_side P gamma g i g'.
  Proof.
    intros Proper G Next Fr Fr' Enters. pose proof (in_SL2R P Fu) as Det.
    destruct (pairs P Fu i (framed_has_side Fr)) as (Gi & _).
    assert (G' : group P g') by (rewrite Next; apply (group_closed P); assumption).
    assert (Same : same_isometry g' (compose g (pairing P i))) by (rewrite Next; apply same_refl).
    destruct (separated_side_is_met _ _ _ _ _ _ _ _ (ends_separated _ Proper) (Det _ G') Fr Enters)
      as [Meets Behind].
    apply (crossing_iff P Fu _ _ _ _ Proper G G' Same). split; [exact Meets |]. split.
    - (* The outside of the side in the new tile is its inside in the old one. *)
      destruct (gluing _ _ _ _ _ _ _ _ _ _ _ Fr Fr') as [U U'].
      rewrite <- (seen_from_neighbour _ _ _ _ (Det _ G) (Det _ G') Same).
      apply (framed_wall Fr'), (glued_volume _ _ _ _ _ _ (Det _ Gi) U U'), Behind.
    - apply (framed_wall Fr), Behind.
  Qed.
End Framed.
