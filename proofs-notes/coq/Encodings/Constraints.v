(** Reading a word without corner letters is a list of conditions, each of which puts a vertex of
    the tiling on the left or on the right of the geodesic.

    - [rho]: the vector of the corner 1/2 + i sqrt 3 / 2.
    - [vertex v]: v is an image of [infinity] or [rho]. The other corner of F is [V 2 (-1) 2].
    - [side_of b x]: x is the value of a form at a point on its left (b true) or right (b false).
    - [facets w]: the pairs of a side and a vertex that the word w demands.
    - [constraints s n]: the pairs that n letters of s in each direction demand.
    - [weakly_fits f s]: f puts no vertex on the wrong side for s, though it may pass through some.

    A geodesic leaves a tile by an edge exactly when it has one end of that edge on each hand. *)
Require Export Cutseq.Encodings.Limits.

(** * Vertices *)

Definition rho := V 2 1 2.
Definition vertex v := exists g, SL2 g /\ (v = push g infinity \/ v = push g rho).

Lemma vertex_push g v : SL2 g -> vertex v -> vertex (push g v).
Proof.
  intros Hg (h & Hh & Image). exists (times g h). rewrite !push_times.
  destruct Image as [-> | ->]; auto.
Qed.

Lemma vertices_of_F : vertex infinity /\ vertex rho /\ vertex (V 2 (-1) 2).
Proof.
  repeat split.
  1-2: exists identity; rewrite !push_identity; auto.
  exists (cutting_matrix cL). split; [auto |]. right. algebra.
Qed.

(** * The conditions for a word *)

Definition side_of (left : bool) x := if left then 0 < x else x < 0.

Fixpoint facets w :=
  match w with
  | [] => []
  | x :: w => (false, match x with cL => infinity | cR => rho | _ => V 2 (-1) 2 end) ::
              (true, match x with cL => V 2 (-1) 2 | cR => infinity | _ => rho end) ::
              map (fun '(b, v) => (b, push (cutting_matrix x) v)) (facets w)
  end.

Lemma reads_facets w : plain w ->
  forall f, reads f w <-> forall b v, In (b, v) (facets w) -> side_of b (value f v).
Proof.
  induction 1 as [| x w Hx _ IH]; intro f; [cbn; tauto |].
  cbn [reads facets]. rewrite IH, move_pull. split.
  - intros [Leaves Later] b v [[= <- <-] | [[= <- <-] | Member]].
    1-2: clear - Leaves Hx; destruct Hx as [-> | [-> | ->]]; algebra.
    apply in_map_iff in Member as ([b' u] & [= <- <-] & Member). rewrite <- value_pull. auto.
  - intro All. split.
    + pose proof (All _ _ (in_eq _ _)) as Right.
      pose proof (All _ _ (in_cons _ _ _ (in_eq _ _))) as Left.
      clear - Right Left Hx. destruct Hx as [-> | [-> | ->]]; algebra.
    + intros b v Member. rewrite value_pull. apply All.
      do 2 right. apply in_map_iff. exists (b, v). auto.
Qed.

Lemma facet_vertex w : forall b v, In (b, v) (facets w) -> vertex v.
Proof.
  pose proof vertices_of_F. induction w as [| x w IH]; intros b v; [intros [] |].
  intros [[= _ <-] | [[= _ <-] | Member]]; [destruct x; tauto .. |].
  apply in_map_iff in Member as ([b' u] & [= _ <-] & Vertex%IH). apply vertex_push; auto.
Qed.

Lemma facets_prefix u w : prefix u w -> incl (facets u) (facets w).
Proof.
  intros [v ->]. induction u as [| x u IH]; [intros ? [] |]. cbn [app facets].
  do 2 (apply incl_cons; [cbn; auto |]). do 2 apply incl_tl. apply incl_map, IH.
Qed.

(** * The conditions for a two-sided sequence. Going backward exchanges left and right. *)

Definition constraints s n :=
  facets (future s n) ++ map (fun '(b, v) => (negb b, v)) (facets (first n (behind s))).

Lemma side_of_opposite f b v : side_of b (value (opposite f) v) <-> side_of (negb b) (value f v).
Proof. unfold opposite. rewrite value_scale. destruct b; cbn; lra. Qed.

Lemma fits_constraints f s n : shift s ->
  fits f s n <-> forall b v, In (b, v) (constraints s n) -> side_of b (value f v).
Proof.
  intros [PlainPast PlainFuture]%(fits_plain s n). unfold fits, constraints.
  rewrite (reads_facets _ PlainPast), (reads_facets _ PlainFuture). split.
  - intros [Past Future] b v [Member | Member]%in_app_or; [auto |].
    apply in_map_iff in Member as ([b' u] & [= <- <-] & Member). apply side_of_opposite. auto.
  - intro All. split; intros b v Member; [| auto using in_or_app].
    apply side_of_opposite, All, in_or_app. right. apply in_map_iff. exists (b, v). auto.
Qed.

Lemma constraints_more s n m : (n <= m)%nat -> incl (constraints s n) (constraints s m).
Proof.
  intro Less. apply incl_app_app; [| apply incl_map]; apply facets_prefix, first_prefix, Less.
Qed.

Lemma constraint_vertex s n b v : In (b, v) (constraints s n) -> vertex v.
Proof.
  intros [Member | ([b' u] & [= _ <-] & Member)%in_map_iff]%in_app_or; eapply facet_vertex, Member.
Qed.

Definition weakly_fits f s :=
  forall n b v, In (b, v) (constraints s n) -> value f v = 0 \/ side_of b (value f v).
