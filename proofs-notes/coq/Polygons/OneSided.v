(** In a tiling by triangles with a cusp, the tiles that hold a point p surround it: they do not
    all lie on one side of a geodesic through p. This is [not_one_sided].

    - [vanishes f]: the form f is zero, and so is no geodesic.
    - [one_sided G a b c f p]: f is zero at p, and nowhere positive on a tile that holds p.
    - [on_open_edge u v p]: p lies strictly between u and v.

    Move p into the triangle. If it is inside, the triangle alone surrounds it. If it is on a side,
    the triangle and its neighbour do. If it is a vertex, it is the centre of the rotation J T or of
    a conjugate, and the images of the triangle under that rotation go all the way round. *)
Require Export Cutseq.Polygons.TriangleTilings.

Definition vanishes f := forall v, value f v = 0.

Definition one_sided (G : isometry -> Prop) a b c f p :=
  timelike p /\ value f p = 0 /\
  forall g u, G g -> in_triangle a b c (carry g p) -> in_triangle a b c u ->
    value f (carry (undo g) u) <= 0.

Definition on_open_edge u v p := exists s t, 0 < s /\ 0 < t /\ along p (mix s u t v).

Lemma vanishes_at f a b c :
  0 < volume a b c -> value f a = 0 -> value f b = 0 -> value f c = 0 -> vanishes f.
Proof. intros Vol A B C v. pose proof (value_cramer f a b c v) as E. rewrite A, B, C in E. nra. Qed.

(** A form that is zero on the side u u' cannot be negative both in the triangle and in the
    neighbour that g glues to that side. *)
Lemma beyond_side g u u' u'' v v' x f : SL2R g -> along (carry g u) v' -> along (carry g u') v ->
  0 < volume u u' u'' -> 0 < volume v v' x -> value f u = 0 -> value f u' = 0 ->
  value f u'' <= 0 -> value f (carry (undo g) x) <= 0 -> vanishes f.
Proof.
  intros G A B Vol X U U' Near Far. apply (vanishes_at f _ _ _ Vol U U').
  assert (Across : volume u u' (carry (undo g) x) < 0).
  { apply (glued_volume g _ _ _ _ _ G A B). rewrite carry_after_undo; assumption. }
  pose proof (value_cramer f u u' u'' (carry (undo g) x)) as E. rewrite U, U' in E. nra.
Qed.

(** The seven cases are the choices of which coordinates of p are zero. *)
Lemma places_in_triangle a b c p : 0 < volume a b c -> timelike p -> in_triangle a b c p ->
  inside_triangle a b c p \/
  (on_open_edge a b p \/ on_open_edge b c p \/ on_open_edge c a p) \/
  (along p a \/ along p b \/ along p c).
Proof.
  intros Vol Point (Z & X & Y). pose proof (along_cramer a b c p Vol) as Sum.
  unfold inside_triangle. revert X Y Z Sum.
  generalize (volume b c p) (volume c a p) (volume a b p). intros x y z X Y Z Sum.
  assert (Edge : forall s u t v, 0 < s -> 0 < t ->
            plus (mix x a y b) z c = mix s u t v -> on_open_edge u v p).
  { intros s u t v Hs Ht E. exists s, t. rewrite <- E. auto. }
  assert (Vertex : forall k u, 0 < k -> plus (mix x a y b) z c = stretch k u -> along p u).
  { intros k u K E. apply (along_trans _ _ _ Sum). exists k. auto. }
  destruct X as [X | <-], Y as [Y | <-], Z as [Z | <-].
  - auto.
  - enough (on_open_edge a b p) by tauto. apply (Edge x a y b X Y). clear. algebra.
  - enough (on_open_edge c a p) by tauto. apply (Edge z c x a Z X). clear. algebra.
  - enough (along p a) by tauto. apply (Vertex x a X). clear. algebra.
  - enough (on_open_edge b c p) by tauto. apply (Edge y b z c Y Z). clear. algebra.
  - enough (along p b) by tauto. apply (Vertex y b Y). clear. algebra.
  - enough (along p c) by tauto. apply (Vertex z c Z). clear. algebra.
  - exfalso. destruct (timelike_along _ _ (along_sym _ _ Sum) Point) as [W _].
    clear - W. algebra.
Qed.

Section Tiling.
  Context G T J a b c (Ti : tiling G T J a b c).
  Notation closed := (in_triangle a b c).
  Notation one_sided := (one_sided G a b c).

  Let Det := unimodular_in _ _ _ _ _ _ Ti.
  Let Inverses := tiling_undo Ti.
  Let Products := tiling_compose Ti.
  Let GT := has_T _ _ _ _ _ _ Ti.
  Let GJ := has_J _ _ _ _ _ _ Ti.
  Let Glued := glued _ _ _ _ _ _ Ti.
  Let Vol : 0 < volume a b c := proj2 (proj2 (proj2 (is_triangle _ _ _ _ _ _ Ti))).

  Lemma closed_vertices : closed a /\ closed b /\ closed c.
  Proof. exact (triangle_holds_vertices a b c Vol). Qed.

  Lemma one_sided_moved f p h :
    G h -> one_sided f p -> one_sided (form_before (undo h) f) (carry h p).
  Proof.
    intros H (Point & Zero & Side). split; [auto using timelike_carry |]. split.
    - rewrite value_before, undo_after_carry; auto.
    - intros g u Hg. rewrite value_before, <- !carry_compose, <- undo_of_compose. auto.
  Qed.

  Lemma vanishes_moved f h : G h -> vanishes (form_before (undo h) f) -> vanishes f.
  Proof. intros H Zero v. rewrite <- (undo_after_carry h v), <- value_before; auto. Qed.

  Lemma one_sided_on_triangle f p u : one_sided f p -> closed p -> closed u -> value f u <= 0.
  Proof.
    intros (_ & _ & Side) Cp Cu. specialize (Side one u (has_one _ _ _ _ _ _ Ti)).
    rewrite <- (carry_one (carry (undo one) u)), carry_after_undo, carry_one in Side;
      [auto | apply Det, (has_one _ _ _ _ _ _ Ti)].
  Qed.

  (** * Inside the triangle *)

  Lemma not_one_sided_inside f p : inside_triangle a b c p -> one_sided f p -> vanishes f.
  Proof.
    intros (Z & X & Y) One. assert (Cp : closed p) by (repeat split; lra).
    destruct closed_vertices as (A & B & C). apply (one_sided_on_triangle f p _ One Cp) in A, B, C.
    pose proof (value_cramer f a b c p) as Sum. rewrite (proj1 (proj2 One)) in Sum.
    apply (vanishes_at f _ _ _ Vol); clear - Sum A B C X Y Z; nra.
  Qed.

  (** * On a side *)

  (** Here u, u', u'' and v, v', v'' are the vertices, each in one of their cyclic orders. *)
  Lemma not_one_sided_on_edge g u u' u'' v v' v'' f p :
    closed u /\ closed u' /\ closed u'' /\ 0 < volume u u' u'' ->
    closed v /\ closed v' /\ closed v'' /\ 0 < volume v v' v'' ->
    G g -> along (carry g u) v' -> along (carry g u') v ->
    on_open_edge u u' p -> one_sided f p -> vanishes f.
  Proof.
    intros (U & U' & U'' & VolU) (W & W' & W'' & VolW) Hg A B (s & t & Hs & Ht & Edge) One.
    (* Both the triangle and its neighbour hold p. *)
    assert (Here : closed p) by (apply (closed_along _ _ _ _ _ Edge), closed_mix; auto; lra).
    assert (There : closed (carry g p)).
    { apply (closed_along _ _ _ _ _ (along_carry g _ _ Edge)). rewrite carry_mix.
      apply closed_mix; eauto using closed_along, Rlt_le. }
    apply (one_sided_on_triangle f p _ One Here) in U, U', U''. destruct One as (_ & Zero & Side).
    (* Since f is zero at p and positive at neither end, it is zero at both ends. *)
    assert (Sum : s * value f u + t * value f u' = 0).
    { apply (along_value f), same_sign_spec in Edge. rewrite value_mix in Edge. lra. }
    apply (beyond_side g u u' u'' v v' v''); auto; clear - Sum U U' Hs Ht; nra.
  Qed.

  (** * At a vertex *)

  (** J T takes the vertex a across the side bc. *)
  Lemma vertex_rotation_is_proper : ~ same_isometry (compose J T) one.
  Proof.
    destruct Glued as ((k & K & Ta) & _ & Jb & Jc). intros E%(carry_same _ _ a).
    rewrite carry_compose, carry_one in E.
    destruct (glued_volume J _ _ _ _ (carry T a) (Det _ GJ) Jb Jc) as [Across _].
    rewrite E, Ta, volume_stretch, <- (volume_cycle a) in Across.
    pose proof (Rmult_lt_0_compat _ _ K Vol). pose proof Vol. lra.
  Qed.

  Lemma one_sided_under_rotation r f p u k : G r -> carry r p = p ->
    one_sided f p -> closed p -> closed u ->
    value f (Nat.iter k (carry r) (carry (undo r) u)) <= 0.
  Proof.
    intros Gr Fixed (_ & _ & Side) Cp Cu.
    enough (exists g, G g /\ carry g p = p /\
              carry (undo g) u = Nat.iter k (carry r) (carry (undo r) u)) as (g & Hg & E & <-)
      by (apply Side; rewrite ?E; assumption).
    induction k as [| k (g & Hg & E & IH)]; [exists r; auto |].
    exists (compose g (undo r)). split; [auto |]. split.
    - rewrite <- Fixed at 1. rewrite carry_compose, undo_after_carry; auto.
    - rewrite undo_of_compose, undo_undo, carry_compose, IH. reflexivity.
  Qed.

  Lemma not_one_sided_at_vertex f p : along p b -> one_sided f p -> vanishes f.
  Proof.
    intros Pb One. pose proof One as (Point & Zero & _). destruct closed_vertices as (A & B & C).
    set (r := compose J T). assert (Gr : G r) by (apply Products; assumption).
    assert (Fixed : carry r p = p).
    { destruct Glued as (_ & Tb & _ & Jc). apply along_fixed; auto.
      apply (along_trans _ _ _ (along_carry r _ _ Pb)). unfold r. rewrite carry_compose.
      exact (along_trans _ _ _ (along_carry J _ _ Tb) (along_trans _ _ _ Jc (along_sym _ _ Pb))). }
    destruct (turns_round_negative r p f (Det _ Gr) Point Fixed vertex_rotation_is_proper Zero)
      as [N Turn].
    (* The orbit of a point of the triangle stays on one side of f, so the point is on f. *)
    enough (forall u, closed u -> value f u = 0) by (apply (vanishes_at f _ _ _ Vol); auto).
    intros u U. rewrite <- (carry_after_undo r u) by auto. apply Turn. intros k _.
    apply (one_sided_under_rotation r f p); eauto using closed_along.
  Qed.

  (** * Anywhere *)

  Lemma not_one_sided_in_triangle f p : depth a = 0 -> closed p -> one_sided f p -> vanishes f.
  Proof.
    intros Cusp Cp One. destruct closed_vertices as (A & B & C), Glued as (Ta & Tb & Jb & Jc).
    assert (0 < volume b c a /\ 0 < volume c a b) as [Vol' Vol''].
    { rewrite <- (volume_cycle b), <- (volume_cycle a). auto. }
    destruct (places_in_triangle a b c p Vol (proj1 One) Cp)
      as [Inside | [[AB | [BC | CA]] | [AtA | [AtB | AtC]]]].
    - exact (not_one_sided_inside f p Inside One).
    - apply (not_one_sided_on_edge T a b c c a b f p); auto.
    - apply (not_one_sided_on_edge J b c a b c a f p); auto.
    - apply (not_one_sided_on_edge (undo T) c a b a b c f p); auto using along_undo.
    - (* The cusp is not a point of the half-plane. *)
      destruct (timelike_along _ _ (along_sym _ _ AtA) (proj1 One)). lra.
    - exact (not_one_sided_at_vertex f p AtB One).
    - (* J takes the vertex c to b. *)
      apply (vanishes_moved f J GJ), (not_one_sided_at_vertex _ (carry J p)).
      + exact (along_trans _ _ _ (along_carry J _ _ AtC) Jc).
      + apply one_sided_moved; assumption.
  Qed.

  Lemma not_one_sided f p : depth a = 0 -> one_sided f p -> vanishes f.
  Proof.
    intros Cusp One. destruct (covered _ _ _ _ _ _ Ti p (proj1 One)) as (h & H & Closed).
    apply (vanishes_moved f h H), (not_one_sided_in_triangle _ _ Cusp Closed).
    apply one_sided_moved; assumption.
  Qed.
End Tiling.
