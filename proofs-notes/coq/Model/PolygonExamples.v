(** The hypotheses of [polygon_tracer_meets_the_definition] are met by modular-shifted, which has a
    cusp and an angle of pi. The tracer is then run on that domain and on hecke:5.

    - [shifted_data]: modular-shifted, with the letters R, L, J, V, U in the order of Shifted.v.
    - [hecke_5_data]: hecke:5 over Z[sqrt 5], with the letters L, R, J. *)
Require Export Cutseq.Model.PolygonTracerProofs Cutseq.Geometry.Shifted.

(** * modular-shifted *)

Definition shifted_data : exact_polygon :=
  let vertex n x w := (whole_number n, whole_number x, whole_number w) in
  let edge (r l : nat) a b c e :=
    (r, l, (whole_number a, whole_number b, whole_number c, whole_number e)) in
  ([vertex 1 0 0; vertex 4 (-1) 4; vertex 4 1 4; vertex 2 1 2; vertex 6 3 4],
   [edge 4%nat 0%nat 1 1 0 1; edge 0%nat 1%nat 1 (-1) 0 1; edge 1%nat 2%nat 0 1 (-1) 0;
    edge 3%nat 4%nat 1 (-1) 1 0; edge 2%nat 3%nat 0 1 (-1) 1])%Z.

(** The right and the left end of the edge with the letter i. *)
Definition shifted_right i := nth i [V 6 3 4; V 1 0 0; V 4 (-1) 4; V 2 1 2] (V 4 1 4).
Definition shifted_left i := nth i [V 1 0 0; V 4 (-1) 4; V 4 1 4; V 6 3 4] (V 2 1 2).

Lemma shifted_data_edges d i : (i < 5)%nat -> exists r l g,
  nth_error (snd shifted_data) i = Some (r, l, g) /\
  isometry_in d g = pairing shifted_polygon i /\
  vector_in d (vertex_number shifted_data r) = shifted_right i /\
  vector_in d (vertex_number shifted_data l) = shifted_left i.
Proof.
  revert i. apply five_sides. repeat split; do 3 eexists; (split; [reflexivity |]).
  all: cbn - [real whole_number]; rewrite !real_whole; auto.
Qed.

Lemma shifted_side_is_edge i z : (i < 5)%nat ->
  shifted_side i z <-> within_edge shifted_polygon i (shifted_right i) (shifted_left i) z.
Proof.
  intro Hi. destruct z as [x y]. split.
  - (* The weights of the two ends are linear in x along an arc, and in |z|^2 up a vertical. *)
    intros [Hy Side]. set (n := x ^ 2 + y ^ 2).
    exists (nth i [1/4; n - 3/2; (1/4 + x) / 2; 2 * x - 1/2] (x - 1/2)),
           (nth i [n - 1; 1/4; (1/4 - x) / 2; 1/2 - x] (3/2 - 2 * x)).
    unfold n. destruct i as [| [| [| [| [| i]]]]]; cbn in *; lra.
  - intros (a & b & Ha & Hb & Over).
    destruct i as [| [| [| [| [| i]]]]]; [.. | lia].
    all: cbv - [Rplus Rmult Ropp Rminus Rdiv IZR Rlt pow] in Over |- *.
    all: replace ((x - 1) ^ 2 + y ^ 2) with (x ^ 2 + y ^ 2 - 2 * x + 1) by ring.
    all: set (n := x ^ 2 + y ^ 2) in *; clearbody n; destruct Over as (Hy & _ & X & N).
    all: assert (Height : 0 < y) by exact Hy; repeat split; nra.
Qed.

Lemma shifted_edges i : (i < 5)%nat ->
  edge_of shifted_polygon shifted_side i (shifted_right i) (shifted_left i).
Proof.
  intro Hi. split.
  - intros a b Ha Hb. set (v := carry _ _).
    assert (timelike v) as [z Over]%timelike_over.
    { unfold v. clear v. revert i Hi. apply five_sides. unfold timelike. cbn. repeat split; nra. }
    exists z. split; [| exact Over]. apply (shifted_side_is_edge i z Hi). exists a, b. auto.
  - exists (0, 2). split; [split; [cbn; lra |] | revert i Hi]; apply five_sides; cbn; lra.
Qed.

Example shifted_data_describe_their_polygon d :
  describes d shifted_data shifted_polygon shifted_side /\
  misses_no_side d shifted_data shifted_polygon shifted_side.
Proof.
  split.
  - intros i r l g Listed.
    assert (Hi : (i < length (snd shifted_data))%nat) by (apply nth_error_Some; congruence).
    destruct (shifted_data_edges d i Hi) as (r' & l' & g' & Listed' & Matrix & Right & Left).
    rewrite Listed in Listed'. injection Listed' as <- <- <-. rewrite Right, Left, Matrix.
    split; [exists 1 | exact (shifted_edges i Hi)].
    split; [lra |]. destruct (pairing _ i). cbn. f_equal; ring.
  - intros i z Side. pose proof (proj1 (shifted_side_in_wall i z Side)) as Hi.
    destruct (shifted_data_edges d i Hi) as (r & l & g & Listed & _ & Right & Left).
    exists r, l, g. rewrite Right, Left. split; [exact Listed | apply shifted_side_is_edge; auto].
Qed.

(** From -7/3 to 71/226 the letters are J L^3 J R^5 U L U R^7 J, and then comes a cusp. *)
Example a_path_through_modular_shifted : exists last,
  glued_path shifted_polygon shifted_side (Geodesic (Real (-7/3)) (Real (71/226))) one
    ([2; 1; 1; 1; 2] ++ repeat 0 5 ++ [4; 1; 4] ++ repeat 0 7 ++ [2])%nat last.
Proof.
  edestruct (polygon_tracer_meets_the_definition 0 shifted_data shifted_polygon shifted_side 40
               (whole_number (-7)) (whole_number 3) (whole_number 71) (whole_number 226)
               (Geodesic (Real (-7/3)) (Real (71/226)))) as (last & Path & _).
  - reflexivity.
  - exact modular_shifted_is_glued.
  - apply shifted_data_describe_their_polygon.
  - rewrite !real_whole. cbn. lra.
  - rewrite !real_whole. cbn. lra.
  - rewrite !real_whole. lra.
  - vm_compute. reflexivity.
  - exists last. exact Path.
Qed.

(** * hecke:5, where the translation is by (1 + sqrt 5)/2 *)

Definition hecke_5_data : exact_polygon :=
  let k := whole_number in
  ([(k 1, k 0, k 0); (k 4, (-1, -1), k 4); (k 4, (1, 1), k 4)],
   [(0%nat, 1%nat, (k 2, (-1, -1), k 0, k 2));
    (2%nat, 0%nat, (k 2, (1, 1), k 0, k 2));
    (1%nat, 2%nat, (k 0, k 1, k (-1), k 0))])%Z.

(** From -7/3 to sqrt(5)/7 the letters are J L^2 J L^6 J L^3 J L J, and then comes a cusp. *)
Example a_trace_through_hecke_5 :
  polygon_trace 5 hecke_5_data 40 (-7, 0)%Z (3, 0)%Z (0, 1)%Z (7, 0)%Z =
  ([2; 0; 0; 2] ++ repeat 0 6 ++ [2; 0; 0; 0; 2; 0; 2], true)%nat.
Proof. vm_compute. reflexivity. Qed.
