(** What Theorem 8.1 needs to know of a tiling by triangles, and that conjugation preserves it.

    - [in_triangle a b c v]: v is in the closed triangle with the vertices a, b, c.
    - [inside_triangle a b c v]: v is in its interior.
    - [enters_by f u u']: the geodesic f enters a tile by its side from u to u'.
    - [tiling G T J a b c]: the triangle is a fundamental domain of the group G, its sides are glued
      by T and J like those of F, and no geodesic repeats the letters T T T J.
    - [conjugate g h]: the isometry g h g^-1.
    - [conjugates g G]: the group g G g^-1. *)
Require Export Cutseq.Polygons.Cones.

Definition in_triangle a b c v := 0 <= volume a b v /\ 0 <= volume b c v /\ 0 <= volume c a v.
Definition inside_triangle a b c v := 0 < volume a b v /\ 0 < volume b c v /\ 0 < volume c a v.

Definition enters_by f u u' := value f u < 0 < value f u'.

Record tiling (G : isometry -> Prop) T J a b c := {
  (* G is a subgroup of SL(2, R) that holds T and J. *)
  unimodular_in : forall h, G h -> SL2R h;
  closed_under : forall h k, G h -> G k -> G (undo h) /\ G (compose h k);
  has_T : G T;
  has_J : G J;
  (* The images of the triangle cover the half-plane, and do not overlap. *)
  is_triangle : causal a /\ causal b /\ causal c /\ 0 < volume a b c;
  covered : forall v, timelike v -> exists h, G h /\ in_triangle a b c (carry h v);
  apart : forall h v, G h -> inside_triangle a b c v -> in_triangle a b c (carry h v) ->
    same_isometry h one;
  (* T takes the side ab to ac, and J reverses the side bc. *)
  glued : along (carry T a) a /\ along (carry T b) c /\ along (carry J b) c /\ along (carry J c) b;
  (* No axis of T^3 J enters the triangle by bc, and then its images under T, T^2, T^3 by ab. *)
  no_period : forall f,
    (forall v, value f (Nat.iter 3 (carry T) (carry J v)) = value f v) -> enters_by f b c ->
    ~ forall k, (1 <= k <= 3)%nat -> enters_by f (Nat.iter k (carry T) a) (Nat.iter k (carry T) b)
}.

(** * Triangles are convex *)

Lemma closed_mix a b c s u t v : 0 <= s -> 0 <= t ->
  in_triangle a b c u -> in_triangle a b c v -> in_triangle a b c (mix s u t v).
Proof.
  unfold in_triangle. rewrite !volume_mix. intros Hs Ht (? & ? & ?) (? & ? & ?).
  auto 8 using Rplus_le_le_0_compat, Rmult_le_pos.
Qed.

Lemma closed_along a b c u v : along u v -> in_triangle a b c v -> in_triangle a b c u.
Proof.
  intros (k & K%Rlt_le & ->) (? & ? & ?). unfold in_triangle. rewrite !volume_stretch.
  auto 6 using Rmult_le_pos.
Qed.

Lemma inside_triangle_plus a b c u k v : 0 < k ->
  in_triangle a b c u -> inside_triangle a b c v -> inside_triangle a b c (plus u k v).
Proof.
  unfold inside_triangle. rewrite !volume_plus. intros K (? & ? & ?) (? & ? & ?).
  auto 8 using Rplus_le_lt_0_compat, Rmult_lt_0_compat.
Qed.

Lemma triangle_holds_vertices a b c : 0 < volume a b c ->
  in_triangle a b c a /\ in_triangle a b c b /\ in_triangle a b c c.
Proof. unfold in_triangle. algebra. Qed.

Lemma triangle_has_inside a b c : 0 < volume a b c -> exists v, inside_triangle a b c v.
Proof. intro Vol. exists (plus (plus a 1 b) 1 c). revert Vol. unfold inside_triangle. algebra. Qed.

(** * The group of a tiling *)

Lemma tiling_undo {G T J a b c} : tiling G T J a b c -> forall h, G h -> G (undo h).
Proof. intros Ti h H. apply (closed_under _ _ _ _ _ _ Ti h h H H). Qed.

Lemma tiling_compose {G T J a b c} :
  tiling G T J a b c -> forall h k, G h -> G k -> G (compose h k).
Proof. intros Ti h k H K. apply (closed_under _ _ _ _ _ _ Ti h k H K). Qed.

Lemma has_one G T J a b c : tiling G T J a b c -> G one.
Proof.
  intro Ti. pose proof Ti as [Det _ GT _ _ _ _ _ _].
  rewrite <- (proj1 (undo_cancels T (Det T GT))).
  apply (tiling_compose Ti); auto; apply (tiling_undo Ti), GT.
Qed.

(** A point inside one tile lies in no other. *)
Lemma tile_is_unique {G T J a b c} : tiling G T J a b c -> forall g h v, G g -> G h ->
  inside_triangle a b c (carry g v) -> in_triangle a b c (carry h v) -> same_isometry h g.
Proof.
  intros Ti g h v Hg Hh Inside Closed. pose proof Ti as [Det _ _ _ _ _ Apart _ _].
  pose proof (tiling_compose Ti) as Products. pose proof (tiling_undo Ti) as Inverses.
  apply same_by_quotient, (Apart _ (carry g v)); auto.
  rewrite carry_compose, undo_after_carry; auto.
Qed.

(** * Conjugation *)

Definition conjugate g h := compose g (compose h (undo g)).
Definition conjugates g (G : isometry -> Prop) h := exists k, G k /\ h = conjugate g k.

Lemma conjugate_undo g h : undo (conjugate g h) = conjugate g (undo h).
Proof. coordinates_of_all. Qed.

Lemma conjugate_compose g h k : SL2R g ->
  compose (conjugate g h) (conjugate g k) = conjugate g (compose h k).
Proof.
  intro G. unfold conjugate. rewrite !compose_assoc, <- (compose_assoc (undo g)).
  rewrite (proj2 (undo_cancels g G)), (proj1 (compose_one _)). reflexivity.
Qed.

Lemma conjugate_trivial g h : SL2R g -> same_isometry h one -> same_isometry (conjugate g h) one.
Proof.
  intros G H. rewrite <- (proj1 (undo_cancels g G)), <- (proj1 (compose_one (undo g))).
  apply same_compose, same_compose; auto using same_refl.
Qed.

Lemma carry_conjugate g h v : SL2R g -> carry (conjugate g h) (carry g v) = carry g (carry h v).
Proof. intro G. unfold conjugate. rewrite !carry_compose, undo_after_carry; auto. Qed.

Lemma iter_conjugate g h k v : SL2R g ->
  Nat.iter k (carry (conjugate g h)) (carry g v) = carry g (Nat.iter k (carry h) v).
Proof.
  intro G. unfold Nat.iter. induction k as [| k IH]; [reflexivity |].
  cbn [nat_rect]. rewrite IH. apply carry_conjugate, G.
Qed.

Lemma along_conjugate g h u v u' v' : SL2R g -> along (carry g u) u' -> along (carry g v) v' ->
  along (carry h u) v -> along (carry (conjugate g h) u') v'.
Proof.
  intros G U%along_sym%(along_carry (conjugate g h)) W H%(along_carry g).
  rewrite carry_conjugate in U by exact G. eauto using along_trans.
Qed.

Lemma along_iter h k u v : along u v -> along (Nat.iter k (carry h) u) (Nat.iter k (carry h) v).
Proof. intro H. induction k as [| k IH]; [exact H | apply along_carry, IH]. Qed.

Lemma enters_by_moved g h k f u v u' v' : SL2R g -> along (carry g u) u' -> along (carry g v) v' ->
  enters_by f (Nat.iter k (carry (conjugate g h)) u') (Nat.iter k (carry (conjugate g h)) v') ->
  enters_by (form_before g f) (Nat.iter k (carry h) u) (Nat.iter k (carry h) v).
Proof.
  intros G U W. apply (along_iter (conjugate g h) k), (along_value f), same_sign_spec in U, W.
  unfold enters_by. rewrite !value_before, <- !iter_conjugate by exact G. tauto.
Qed.

Lemma triangle_moved g a b c a' b' c' v : SL2R g ->
  along (carry g a) a' -> along (carry g b) b' -> along (carry g c) c' ->
  (in_triangle a b c v <-> in_triangle a' b' c' (carry g v)) /\
  (inside_triangle a b c v <-> inside_triangle a' b' c' (carry g v)).
Proof.
  intros G A B C. unfold in_triangle, inside_triangle.
  pose proof (same_sign_spec _ _ (along_volume g _ _ _ _ v G A B)).
  pose proof (same_sign_spec _ _ (along_volume g _ _ _ _ v G B C)).
  pose proof (same_sign_spec _ _ (along_volume g _ _ _ _ v G C A)).
  split; split; intros (? & ? & ?); repeat split; lra.
Qed.

Lemma orientation_moved g a b c a' b' c' : SL2R g ->
  along (carry g a) a' -> along (carry g b) b' -> along (carry g c) c' ->
  0 < volume a b c -> 0 < volume a' b' c'.
Proof.
  intros G A B (k & K & C) Vol. apply (same_sign_spec _ _ (along_volume g _ _ _ _ c G A B)) in Vol.
  rewrite C, volume_stretch in Vol. nra.
Qed.

Lemma tiling_moved G T J a b c g a' b' c' : tiling G T J a b c -> SL2R g ->
  along (carry g a) a' -> along (carry g b) b' -> along (carry g c) c' ->
  tiling (conjugates g G) (conjugate g T) (conjugate g J) a' b' c'.
Proof.
  intros [Det Group GT GJ (Ca & Cb & Cc & Vol) Cover Apart (Ta & Tb & Jb & Jc) NoPeriod] Hg A B C.
  pose proof (fun v => triangle_moved g _ _ _ _ _ _ v Hg A B C) as Moved. split.
  - intros ? (h & H & ->). unfold conjugate. auto.
  - intros ? ? (h & H & ->) (k & K & ->). destruct (Group h k H K).
    rewrite conjugate_undo, conjugate_compose by exact Hg. split; eexists; eauto.
  - exists T. auto.
  - exists J. auto.
  - do 3 (split; [eapply causal_along; eauto using causal_carry |]).
    exact (orientation_moved g _ _ _ _ _ _ Hg A B C Vol).
  - (* The tiles cover. *)
    intros v Point. destruct (Cover (carry (undo g) v)) as (h & H & Closed%Moved).
    { auto using timelike_carry. }
    exists (conjugate g h). split; [exists h; auto |].
    unfold conjugate. rewrite !carry_compose. exact Closed.
  - (* They do not overlap. *)
    intros ? v (h & H & ->). rewrite <- (carry_after_undo g v), carry_conjugate by exact Hg.
    intros Inside%Moved Closed%Moved. eauto using conjugate_trivial.
  - repeat split; eapply along_conjugate; eassumption.
  - (* A periodic geodesic would pull back to one of the old tiling. *)
    intros f Axis Arc Run. apply (NoPeriod (form_before g f)).
    + intro v. rewrite !value_before, <- iter_conjugate, <- (carry_conjugate g J) by exact Hg.
      apply Axis.
    + exact (enters_by_moved g T 0 _ _ _ _ _ Hg B C Arc).
    + intros k K. exact (enters_by_moved g T k _ _ _ _ _ Hg A B (Run k K)).
Qed.
