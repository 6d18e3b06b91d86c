(** The executable tracer for any convex polygon with coordinates in Z[sqrt d]. It models [Polygon]
    and [Walker] of the C++, a letter at a time. PolygonTracerProofs.v proves that it meets the
    definition of a path.

    - [exact_vertex]: a positive multiple of (|z|^2, Re z, 1), or of (1, 0, 0) for infinity.
    - [exact_isometry]: a matrix (a, b, c, d), up to a factor.
    - [exact_edge]: the numbers of the two ends of a side, and its pairing.
    - [exact_polygon]: the vertices, and the sides in the order of their letters.
    - [form_at d f v]: the value of a form at a vertex, which is positive on the left.
    - [pulled_back d g f]: the form f as the image under g of the polygon sees it.
    - [polygon_exit d polygon f]: the letter and the side by which the geodesic leaves.
    - [polygon_walk]: the letters that a form reads.
    - [polygon_trace]: the letters that the geodesic with given ends reads. *)
Require Export Cutseq.Model.Model.
Open Scope Z_scope.

(** * Polygons *)

Definition exact_vertex : Type := number * number * number.
Definition exact_isometry : Type := number * number * number * number.

(** The ends are on the right and on the left of a geodesic that leaves by the side, so the side
    runs anticlockwise from the first to the second. The pairing takes the polygon to the tile
    beyond the side. *)
Definition exact_edge : Type := nat * nat * exact_isometry.
Definition exact_polygon : Type := list exact_vertex * list exact_edge.

Definition vertex_number (polygon : exact_polygon) k : exact_vertex :=
  nth k (fst polygon) (whole_number 0, whole_number 0, whole_number 0).

(** * Forms *)

Definition form_at d (f : exact_form) (v : exact_vertex) :=
  let '(A, B, C) := f in let '(n, x, w) := v in
  sum (sum (product_in d A n) (product_in d B x)) (product_in d C w).

Definition pulled_back d (g : exact_isometry) f : exact_form :=
  let '(a, b, c, e) := g in let by_ := product_in d in
  (form_at d f (by_ a a, by_ a c, by_ c c),
   form_at d f (multiple 2 (by_ a b), sum (by_ a e) (by_ b c), multiple 2 (by_ c e)),
   form_at d f (by_ b b, by_ b e, by_ e e)).

(** From the head h1/h2 to the foot f1/f2. The sign s makes the form positive on the left. *)
Definition form_joining d (h1 h2 f1 f2 : number) : exact_form :=
  let s := sign d (sum (product_in d h1 f2) (multiple (-1) (product_in d h2 f1))) in
  (multiple (- s) (product_in d h2 f2),
   multiple s (sum (product_in d h1 f2) (product_in d h2 f1)),
   multiple (- s) (product_in d h1 f1)).

(** * The tracer *)

Definition leaves_by_edge d polygon f (edge : exact_edge) :=
  let '(right_end, left_end, _) := edge in
  ((sign d (form_at d f (vertex_number polygon right_end)) <? 0) &&
   (0 <? sign d (form_at d f (vertex_number polygon left_end))))%bool.

(** The first element that passes the test, and its place. *)
Fixpoint find_with_place {A} (test : A -> bool) (l : list A) : option (nat * A) :=
  match l with
  | [] => None
  | x :: l =>
      if test x then Some (O, x)
      else option_map (fun '(i, y) => (S i, y)) (find_with_place test l)
  end.

Definition polygon_exit d (polygon : exact_polygon) f :=
  find_with_place (leaves_by_edge d polygon f) (snd polygon).

(** Up to [letters] letters, and whether no side is crossed after them. Then the geodesic goes
    through a vertex or into a cusp, or else it does not cross the first tile at all. *)
Fixpoint polygon_walk d polygon letters f : list nat * bool :=
  match polygon_exit d polygon f, letters with
  | None, _ => ([], true)
  | Some _, O => ([], false)
  | Some (i, (_, _, g)), S letters =>
      let '(rest, stopped) := polygon_walk d polygon letters (pulled_back d g f) in
      (i :: rest, stopped)
  end.

Definition polygon_trace d polygon letters h1 h2 f1 f2 :=
  polygon_walk d polygon letters (form_joining d h1 h2 f1 f2).

Close Scope Z_scope.
