(** A geodesic that passes through the interior of F runs along no wall of any tile. So when it
    passes from one closed tile to another, it crosses from interior to interior and reads a letter.

    - [wall_of_F wall] says that [wall] is one of the three walls of F.
    - [changes_tile gamma g g'] says that the geodesic is in the closed tile gF just before some
      time, and in g'F just after.

    Each wall is an image of the unit circle. The reflection in that circle, like the reflection in
    the imaginary axis, preserves the tiling, and their product lies in PSL(2, Z). An image of the
    circle that met the interior of F would therefore be the imaginary axis, and it is not. *)
Require Export Cutseq.Geometry.Crossing.
Require Import Formal.Claims.Bases.

Definition wall_of_F wall := wall = arc \/ wall = right_wall \/ wall = left_wall.

(** * No image of a wall meets the interior of F *)
Lemma arc_misses_interior g v : SL2 g -> strictly_in (push g v) -> arc v <> 0.
Proof.
  destruct g as [a b c d], v as [n x w]. intros Hg Inside OnArc.
  assert (n = w) as -> by (cbn in OnArc; lra).
  (* h takes the point to the mirror image of where g takes it, which is also in F. *)
  set (h := M b a (- d) (- c)).
  assert (Hh : SL2 h) by (unfold SL2, h, det in *; lia).
  assert (Same : up_to_sign (inverse h) (inverse (M a b c d))).
  { apply (same_tile _ _ (V w x w)); auto; rewrite inverse_inverse; [exact Inside |].
    revert Inside. unfold h. clear. algebra. }
  (* Then the determinant would be even. *)
  unfold SL2, det in Hg.
  assert (b = a /\ c = - d \/ b = - a /\ c = d)%Z as [[-> ->] | [-> ->]]; [| lia ..].
  destruct Same as [E | E]; injection E; lia.
Qed.

Lemma walls_miss_interior wall g v :
  wall_of_F wall -> SL2 g -> strictly_in (push g v) -> wall v <> 0.
Proof.
  intros Wall Hg Inside.
  assert (Image : exists k, SL2 k /\ wall v = arc (push k v)).
  { clear - Wall. destruct Wall as [-> | [-> | ->]];
      [exists identity | exists (M 1 (-1) 1 0) | exists (M 1 1 (-1) 0)];
      (split; [reflexivity | algebra]). }
  destruct Image as (k & Hk & ->). apply (arc_misses_interior (times g (inverse k))); [auto |].
  rewrite push_times, push_cancel'; assumption.
Qed.

Lemma wall_of_F_linear wall v d D : wall_of_F wall -> wall (plus v d D) = wall v + wall D * d.
Proof. intros [-> | [-> | ->]]; apply walls_plus. Qed.

(** A geodesic that passes through F is transverse to every wall that it meets. *)
Lemma transverse_to_walls gamma g s wall : passes_through_F gamma -> SL2 g -> wall_of_F wall ->
  let E := view g (ends_of gamma) in wall (point_at E s) = 0 -> wall (head_vector E) <> 0.
Proof.
  intros (Proper & t & Ht & Inside) Hg Wall E AtPoint AtHead.
  (* Otherwise the wall vanishes all along the geodesic, even where that is inside F. *)
  apply (walls_miss_interior wall g (point_at E (t * t)) Wall Hg).
  - unfold E. rewrite point_view, push_cancel by exact Hg.
    apply (over_inside _ _ (position_over gamma t Proper Ht)), Inside.
  - replace (t * t) with (s + (t * t - s)) by ring.
    rewrite point_before, (wall_of_F_linear wall), AtPoint, AtHead by exact Wall. ring.
Qed.

(** * Closed tiles serve as well as open ones *)

(** A point that moves across the walls, and is in F for a while, is in its interior. *)
Lemma weakly_enters v D : (forall wall, wall_of_F wall -> wall v = 0 -> wall D <> 0) ->
  small (fun d => weakly_in (plus v d D)) <-> enters v D.
Proof.
  intro Transverse. split.
  - intro Weak.
    enough (Each : forall wall, wall_of_F wall -> first_positive (wall v) (wall D))
      by (repeat split; apply Each; unfold wall_of_F; auto).
    intros wall Wall. destruct (small_linear_weak (wall v) (wall D)) as [First | [Zero Along]].
    + apply (small_imp _ _ Weak). intros d _ In. rewrite <- (wall_of_F_linear wall) by exact Wall.
      destruct Wall as [-> | [-> | ->]]; apply In.
    + exact First.
    + destruct (Transverse wall Wall Zero Along).
  - intros Strict%enters_iff. apply (small_imp _ _ Strict). auto using strictly_weakly.
Qed.

Lemma in_tile_near gamma g t : passes_through_F gamma -> SL2 g -> 0 < t ->
  let E := view g (ends_of gamma) in
  let P u := in_tile g (position gamma u) in
  (just_before t P <-> enters (point_at E (t * t)) (head_vector E)) /\
  (just_after t P <-> enters (point_at E (t * t)) (stretch (-1) (head_vector E))).
Proof.
  intros Through Hg Ht E P. set (Q s := weakly_in (point_at E s)).
  rewrite (before_iff t P Q Ht), (after_iff t P Q Ht)
    by (intros; apply over_in, seen_over; [apply Through | assumption ..]).
  pose proof (fun wall => transverse_to_walls gamma g (t * t) wall Through Hg) as Transverse.
  cbv zeta in Transverse. fold E in Transverse. rewrite <- !weakly_enters.
  - split; apply small_ext; intro d; unfold Q; rewrite ?point_before, ?point_after; reflexivity.
  - intros wall Wall Zero. generalize (head_vector E) (Transverse wall Wall Zero).
    clear - Wall. intro D. destruct Wall as [-> | [-> | ->]]; algebra.
  - exact Transverse.
Qed.

Definition changes_tile gamma g g' :=
  exists t, 0 < t /\ just_before t (fun u => in_tile g (position gamma u)) /\
                     just_after t (fun u => in_tile g' (position gamma u)).

Lemma crossing_changes_tile gamma g x g' : crosses gamma g x g' -> changes_tile gamma g g'.
Proof.
  assert (Closure : forall z, inside_F z -> F z) by (intros []; cbn; lra).
  intros (_ & t & Ht & (t1 & H1 & Before) & (t2 & H2 & After) & _). exists t.
  split; [exact Ht |].
  split; [exists t1 | exists t2]; (split; [assumption |]); intros u Hu; apply Closure.
  - exact (Before u Hu).
  - exact (After u Hu).
Qed.

(** The geodesic leaves gF by the exit of some letter, and g'F is the tile of that letter. *)
Lemma change_of_tile_reads gamma g g' : passes_through_F gamma -> SL2 g -> SL2 g' ->
  changes_tile gamma g g' -> ~ up_to_sign g' g ->
  exists x, leaves (pull g (form_of (ends_of gamma))) x /\
            up_to_sign g' (times g (cutting_matrix x)).
Proof.
  intros Through Hg Hg' (t & Ht & Before & After) Differ.
  apply (in_tile_near gamma g t Through Hg Ht) in Before.
  apply (in_tile_near gamma g' t Through Hg' Ht) in After.
  (* Look at both tiles from the first. *)
  destruct (quotient_of g g' Hg Hg') as (k & Hk & ->).
  rewrite view_times, point_view, head_view, <- push_stretch in After.
  assert (Apart : 0 < separation (view g (ends_of gamma))).
  { rewrite separation_view by exact Hg. apply ends_separated, Through. }
  destruct (next_tile k _ _ Hk (point_positive _ (t * t) Apart ltac:(nra)) Before After)
    as [[_ Stays] | (x & Exit & Letter)].
  - destruct Differ. rewrite <- (times_identity_r g) at 2. apply sign_times; auto.
  - exists x. rewrite <- form_view.
    split; [exact (exits_leaves _ _ x Apart Exit) | apply sign_times; auto].
Qed.
