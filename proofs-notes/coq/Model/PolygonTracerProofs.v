(** The letters of [polygon_trace] are a path of the geodesic, in any glued polygon that the data
    describe.

    - [vector_in d v], [isometry_in d g]: the real vector and matrix that exact ones stand for.
    - [rescaled k g]: the matrix k g.
    - [describes d polygon P side]: each edge of the data is an edge of P, with its pairing.
    - [misses_no_side d polygon P side]: each side of P is all within its edge of the data.
    - [form_seen d gamma g f]: f is the form of gamma as the tile g sees it, up to a factor.

    The tracer takes the two signs that decide, by Edges.v, whether an edge is crossed. A factor in
    a pairing multiplies the form by its square, which changes no sign. *)
Require Export Cutseq.Model.TracerProofs Cutseq.Polygons.Edges.

(** * What the data must be *)

Definition vector_in d (v : exact_vertex) :=
  let '(n, x, w) := v in V (real d n) (real d x) (real d w).
Definition isometry_in d (g : exact_isometry) :=
  let '(a, b, c, e) := g in Isometry (real d a) (real d b) (real d c) (real d e).
Definition rescaled k '(Isometry a b c d) := Isometry (k * a) (k * b) (k * c) (k * d).

Definition describes d (polygon : exact_polygon) P side :=
  let vertex k := vector_in d (vertex_number polygon k) in
  forall i r l g, nth_error (snd polygon) i = Some (r, l, g) ->
    (exists k, k <> 0 /\ isometry_in d g = rescaled k (pairing P i)) /\
    edge_of P side i (vertex r) (vertex l).

(** This is needed only to know that the tracer does not stop too soon. *)
Definition misses_no_side d (polygon : exact_polygon) P (side : nat -> point -> Prop) :=
  let vertex k := vector_in d (vertex_number polygon k) in
  forall i z, side i z ->
    exists r l g,
      nth_error (snd polygon) i = Some (r, l, g) /\ within_edge P i (vertex r) (vertex l) z.

(** * Exact forms *)

Definition form_seen d gamma g f := exists k, 0 < k /\
  forall v, value (form_in d f) v = k * value (form_of (ends_of gamma)) (carry g v).

Lemma real_form_at d f v : (0 <= d)%Z ->
  real d (form_at d f v) = value (form_in d f) (vector_in d v).
Proof.
  intro Hd. destruct f as [[A B] C], v as [[n x] w]. cbn [form_at form_in vector_in value].
  rewrite !real_sum, !real_product by exact Hd. reflexivity.
Qed.

Lemma value_pulled_back d g f v : (0 <= d)%Z ->
  value (form_in d (pulled_back d g f)) v = value (form_in d f) (carry (isometry_in d g) v).
Proof.
  intro Hd. destruct g as [[[a b] c] e]. cbn [pulled_back form_in isometry_in].
  rewrite !real_form_at by exact Hd. cbn [vector_in].
  rewrite !real_multiple, !real_sum, !real_product by exact Hd.
  destruct (form_in d f), v. cbn [value carry transform]. ring.
Qed.

Lemma form_seen_next d gamma g f m k p : (0 <= d)%Z -> k <> 0 -> isometry_in d m = rescaled k p ->
  form_seen d gamma g f -> form_seen d gamma (compose g p) (pulled_back d m f).
Proof.
  intros Hd Hk%square_positive Matrix (c & Hc & Form). exists (c * (k * k)). split; [nra |].
  intro v. rewrite value_pulled_back, Form, Matrix, carry_compose by exact Hd.
  replace (carry (rescaled k p) v) with (stretch (k * k) (carry p v))
    by (clear; coordinates_of_all).
  rewrite carry_stretch, value_stretch. ring.
Qed.

Lemma form_joining_is_seen d h1 h2 f1 f2 gamma : (0 <= d)%Z ->
  points_to (real d h1) (real d h2) (head gamma) ->
  points_to (real d f1) (real d f2) (foot gamma) ->
  real d h1 * real d f2 <> real d h2 * real d f1 ->
  proper gamma /\ form_seen d gamma one (form_joining d h1 h2 f1 f2).
Proof.
  intros Hd Head Foot Distinct.
  destruct (form_joining_represents d h1 h2 f1 f2 gamma) as (E & Represents & Form); auto.
  apply represents_form in Represents as (Proper & k & Hk & Scaled).
  split; [exact Proper |]. exists k. split; [exact Hk |]. intro v.
  rewrite carry_one, Form, Scaled. apply value_scale.
Qed.

(** * The exit *)

Lemma leaves_by_edge_iff d polygon gamma g f r l m : (0 <= d)%Z -> form_seen d gamma g f ->
  let at_vertex k :=
    value (form_of (ends_of gamma)) (carry g (vector_in d (vertex_number polygon k))) in
  leaves_by_edge d polygon f (r, l, m) = true <-> at_vertex r < 0 < at_vertex l.
Proof.
  intros Hd (c & Hc & Form) at_vertex.
  assert (Signs : forall k, let s := sign d (form_at d f (vertex_number polygon k)) in
            ((s < 0)%Z <-> at_vertex k < 0) /\ ((0 < s)%Z <-> 0 < at_vertex k)).
  { intro k. pose proof (sign_is_exact d (form_at d f (vertex_number polygon k)) Hd) as Sign.
    rewrite real_form_at, Form in Sign by exact Hd. fold (at_vertex k) in Sign.
    clearbody at_vertex. clear Form.
    destruct Sign as [[-> ?] | [[-> ?] | [-> ?]]]; repeat split; intro.
    all: first [lia | nra | exfalso; nra]. }
  cbn [leaves_by_edge]. rewrite Bool.andb_true_iff, !Z.ltb_lt.
  rewrite (proj1 (Signs r)), (proj2 (Signs l)). reflexivity.
Qed.

Lemma find_with_place_spec {A} (test : A -> bool) l :
  match find_with_place test l with
  | Some (i, x) => nth_error l i = Some x /\ test x = true
  | None => forall x, In x l -> test x = false
  end.
Proof.
  induction l as [| y l IH]; cbn [find_with_place]; [intros x [] |].
  destruct (test y) eqn:Test; [auto |].
  destruct (find_with_place test l) as [[i x] |]; [exact IH | intros x [<- | Later]; auto].
Qed.

(** * The whole trace *)

Section Described.
  Context d (Hd : (0 <= d)%Z) (polygon : exact_polygon) P side (Glued : glued P side).
  Context (Describes : describes d polygon P side) gamma (Proper : proper gamma).

  Lemma polygon_exit_is_crossed g f : group P g -> form_seen d gamma g f ->
    match polygon_exit d polygon f with
    | Some (i, (_, _, m)) =>
        let g' := compose g (pairing P i) in
        glued_crosses P side gamma g i g' /\ form_seen d gamma g' (pulled_back d m f)
    | None => misses_no_side d polygon P side -> forall i g', ~ glued_crosses P side gamma g i g'
    end.
  Proof.
    intros G Seen. pose proof (find_with_place_spec (leaves_by_edge d polygon f) (snd polygon))
      as Found.
    unfold polygon_exit. destruct (find_with_place _ _) as [[i [[r l] m]] |].
    - destruct Found as [((k & Hk & Matrix) & Edge)%Describes Signs].
      apply (leaves_by_edge_iff _ _ _ _ _ _ _ _ Hd Seen) in Signs. split.
      + exact (separated_edge_is_crossed P side Glued i _ _ Edge gamma Proper g G Signs).
      + exact (form_seen_next _ _ _ _ _ k _ Hd Hk Matrix Seen).
    - (* The edge of a side that is crossed would have passed the test. *)
      intros Whole i g' Cross. pose proof Cross as (_ & t & _ & _ & _ & Side).
      destruct (Whole _ _ Side) as (r & l & m & Listed & _).
      apply (Bool.eq_true_false_abs (leaves_by_edge d polygon f (r, l, m)));
        [| exact (Found _ (nth_error_In _ _ Listed))].
      apply (leaves_by_edge_iff _ _ _ _ _ _ _ _ Hd Seen).
      apply (crossed_edge_is_separated P side Glued i _ _ (proj2 (Describes _ _ _ _ Listed))
               gamma Proper g G g'); [| exact Cross].
      intros z (r' & l' & m' & Listed' & Within)%Whole. congruence.
  Qed.

  (** This holds from any tile, and for any geodesic whose form lies in the ring. *)
  Lemma polygon_walk_is_a_path letters : forall g f word stopped,
    group P g -> form_seen d gamma g f -> polygon_walk d polygon letters f = (word, stopped) ->
    exists last, glued_path P side gamma g word last /\
      if stopped
      then misses_no_side d polygon P side -> forall i g', ~ glued_crosses P side gamma last i g'
      else length word = letters.
  Proof.
    induction letters as [| letters IH]; intros g f word stopped G Seen; cbn [polygon_walk].
    all: pose proof (polygon_exit_is_crossed g f G Seen) as Exit.
    all: destruct (polygon_exit d polygon f) as [[i [[r l] m]] |].
    1, 2, 4: intros [= <- <-]; exists g; split; [reflexivity | auto].
    (* One edge is crossed, and the tile beyond it sees the rest. *)
    destruct Exit as [Cross Next], (polygon_walk _ _ _ _) as [rest ended] eqn:Rest.
    intros [= <- <-]. destruct (IH _ _ _ _ (proj1 Cross) Next Rest) as (last & Path & Ending).
    exists last. split; [eexists; eauto |]. destruct ended; [exact Ending | cbn; congruence].
  Qed.
End Described.

(** The tracer gives letters of the path from the polygon: as many as were asked for, or all up to a
    tile that the geodesic leaves by no side. *)
Example polygon_tracer_meets_the_definition
    d polygon P side letters h1 h2 f1 f2 gamma word stopped :
  (0 <= d)%Z -> glued P side -> describes d polygon P side ->
  points_to (real d h1) (real d h2) (head gamma) ->
  points_to (real d f1) (real d f2) (foot gamma) ->
  real d h1 * real d f2 <> real d h2 * real d f1 ->
  polygon_trace d polygon letters h1 h2 f1 f2 = (word, stopped) ->
  exists last, glued_path P side gamma one word last /\
    if stopped
    then misses_no_side d polygon P side -> forall i g, ~ glued_crosses P side gamma last i g
    else length word = letters.
Proof.
  intros Hd Glued Describes Head Foot Distinct.
  destruct (form_joining_is_seen d h1 h2 f1 f2 gamma Hd Head Foot Distinct) as [Proper Seen].
  apply (polygon_walk_is_a_path d Hd polygon P side Glued Describes gamma Proper);
    [apply Glued | exact Seen].
Qed.
