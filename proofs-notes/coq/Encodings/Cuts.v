(** The sequences of a geodesic differ only at the vertices on it, and along those they change side
    once at most. Two sequences with the same side and the same change are shifts of each other.

    - [on_geodesic E v]: the vertex v lies on the geodesic with the ends E.
    - [progress E v]: how far along it v lies, from 0 at the head to 1 at the foot.
    - [candidate E h s]: s, read from the tile hF, puts no vertex on the wrong side.
    - [marks E h s b v]: s, read from hF, puts the vertex v of the geodesic on the side b.
    - [cut_at E h s side c]: s puts the vertices with progress up to c, and no others, on [side].
    - [threshold E side c]: a form that changes sign, along the geodesic, at the progress c.
    - [covers l P]: every number with the property P is in the list l.
    - [few_cuts E l]: every candidate, from a suitable tile, is cut at a number of the list l.

    Along the geodesic, the sign of any other form is that of a linear function of the progress, so
    it changes once at most. Conversely, adding a little of a threshold form gives geodesics that
    follow every sequence with that cut. *)
Require Export Cutseq.Encodings.Connected.

Definition progress E v :=
  value (from_head E) v / (value (from_head E) v + value (from_foot E) v).
Definition on_geodesic E v := vertex v /\ value (form_of E) v = 0.

Definition candidate E h s := SL2 h /\ shift s /\ weakly_fits (pull h (form_of E)) s.
Definition marks E h s b v :=
  exists n u, In (b, u) (constraints s n) /\ v = push h u /\ value (form_of E) v = 0.
Definition cut_at E h s side c := forall b v, marks E h s b v -> b = side <-> progress E v <= c.

Lemma marks_on E h s b v : SL2 h -> marks E h s b v -> on_geodesic E v.
Proof.
  intros Hh (n & u & Vertex%constraint_vertex & -> & On).
  split; [apply vertex_push |]; assumption.
Qed.

Lemma progress_view E g v : progress E (push g v) = progress (view g E) v.
Proof. unfold progress. destruct (distances_view g E v) as [-> ->]. reflexivity. Qed.

(** * The side changes once at most *)

(** On the geodesic, the value of a form is interpolated from its values at the two ends. *)
Lemma value_from_ends E g v : value (form_of E) v = 0 ->
  value g (foot_vector E) * value (from_head E) v + value g (head_vector E) * value (from_foot E) v
  = separation E * separation E * value g v.
Proof.
  destruct E as [h1 h2 f1 f2], g as [A B C], v. intro On.
  apply (f_equal (Rmult (2 * A * h1 * f1 + B * (h1 * f2 + h2 * f1) + 2 * C * h2 * f2))) in On.
  cbn in *. lra.
Qed.

Lemma sign_along E g v b : 0 < separation E -> on_geodesic E v -> side_of b (value g v) ->
  side_of b (value g (foot_vector E) * progress E v + value g (head_vector E) * (1 - progress E v)).
Proof.
  intros Sep [Vertex On] Side. destruct (vertex_distances E v Sep Vertex) as (_ & _ & Total).
  set (k := separation E * separation E / (value (from_head E) v + value (from_foot E) v)).
  assert (Hk : 0 < k) by (apply Rdiv_lt_0_compat; [nra | exact Total]).
  replace (_ + _ * (1 - _)) with (k * value g v).
  - clearbody k. clear - Hk Side. destruct b; cbn in *; nra.
  - pose proof (value_from_ends E g v On) as Interpolated.
    apply (Rmult_eq_reg_r (value (from_head E) v + value (from_foot E) v)); [| lra].
    unfold k, progress. field_simplify; lra.
Qed.

(** A form that follows s far enough puts a marked vertex on its marked side. *)
Lemma mark_is_obeyed E h s b v : 0 < separation E -> SL2 h -> shift s -> marks E h s b v ->
  exists n, forall m f, fits f s m -> (n <= m)%nat ->
    side_of b (value (pull (inverse h) f) (foot_vector E) * progress E v +
               value (pull (inverse h) f) (head_vector E) * (1 - progress E v)).
Proof.
  intros Sep Hh Shift Marks. pose proof (marks_on _ _ _ _ _ Hh Marks) as On.
  destruct Marks as (n & u & Member & -> & _). exists n. intros m f Fits Far.
  apply (sign_along _ _ _ _ Sep On). rewrite value_pull, push_cancel' by exact Hh.
  apply (proj1 (fits_constraints f s m Shift) Fits), (constraints_more s n m Far), Member.
Qed.

Lemma one_change E h s : 0 < separation E -> candidate E h s ->
  exists side, forall u v,
    marks E h s side u -> marks E h s (negb side) v -> progress E u < progress E v.
Proof.
  intros Sep (Hh & Shift & _). apply NNPP. intro Neither.
  assert (Disorder : forall side, exists u v,
            marks E h s side u /\ marks E h s (negb side) v /\ progress E v <= progress E u).
  { intro side. apply NNPP. intro Ordered. apply Neither. exists side. intros u v Mu Mv.
    apply Rnot_le_lt. intro. apply Ordered. eauto. }
  (* One form would obey all four marks, with a linear function that both rises and falls. *)
  destruct (Disorder true) as (v1 & v2 & M1 & M2 & Rises).
  destruct (Disorder false) as (v3 & v4 & M3 & M4 & Falls).
  pose proof (fun b v => mark_is_obeyed E h s b v Sep Hh Shift) as Obeyed.
  apply Obeyed in M1 as [n1 M1], M2 as [n2 M2], M3 as [n3 M3], M4 as [n4 M4].
  destruct (shift_fits s (n1 + n2 + n3 + n4) Shift) as [f Fits].
  generalize (M1 _ f Fits ltac:(lia)), (M2 _ f Fits ltac:(lia)),
             (M3 _ f Fits ltac:(lia)), (M4 _ f Fits ltac:(lia)).
  generalize (value (pull (inverse h) f) (foot_vector E)) as at_foot,
             (value (pull (inverse h) f) (head_vector E)) as at_head.
  clear - Rises Falls. cbn [side_of negb]. intros. destruct (Rle_dec at_foot at_head); nra.
Qed.

(** * A cut determines the class *)

Definition threshold E (side : bool) c :=
  scale (if side then -1 else 1) (add (scale (1 - c) (from_head E)) (- c) (from_foot E)).

(** Moving the threshold a little beyond c puts a vertex at c itself before it. *)
Lemma threshold_side E side c b v :
  0 < separation E -> vertex v -> (b = side <-> progress E v <= c) ->
  small (fun e => side_of b (value (threshold E side (c + e)) v)).
Proof.
  intros Sep Vertex Cut. destruct (vertex_distances E v Sep Vertex) as (_ & _ & Total).
  set (k := value (from_head E) v + value (from_foot E) v) in Total.
  assert (Value : forall t, value (threshold E side t) v =
                            (if side then -1 else 1) * (k * (progress E v - t))).
  { intro. unfold threshold, progress, k in *.
    rewrite value_scale, value_add, value_scale. field. lra. }
  clearbody k. destruct (Rle_dec (progress E v) c) as [Before | After].
  - apply small_all. intros e He. rewrite Value, (proj2 Cut Before). destruct side; cbn; nra.
  - assert (Other : b <> side) by tauto.
    apply (small_imp _ _ (small_below (progress E v - c) ltac:(lra))). intros e He Small.
    rewrite Value. destruct b, side; try congruence; cbn; nra.
Qed.

Lemma small_move_decides b f g v :
  side_of b (value f v) \/ value f v = 0 /\ side_of b (value g v) ->
  small (fun d => side_of b (value (add f d g) v)).
Proof.
  destruct b; cbn [side_of]; intro Side.
  - apply (small_imp _ _ (small_linear _ _ Side)). intros d _. rewrite value_add. lra.
  - assert (Right : first_positive (- value f v) (- value g v)) by (unfold first_positive; lra).
    apply (small_imp _ _ (small_linear _ _ Right)). intros d _. rewrite value_add. lra.
Qed.

Lemma cut_is_followed E h s side c n : 0 < separation E -> candidate E h s -> cut_at E h s side c ->
  small (fun e => small (fun d =>
    fits (pull h (add (form_of E) d (threshold E side (c + e)))) s n)).
Proof.
  intros Sep (Hh & Shift & Weakly) Cut. set (moved e := threshold E side (c + e)).
  assert (Each : small (fun e => forall x, In x (constraints s n) -> small (fun d =>
                   side_of (fst x) (value (add (form_of E) d (moved e)) (push h (snd x)))))).
  { apply small_Forall. intros [b u] Member. cbn [fst snd].
    destruct (Weakly n b u Member) as [On | Side]; rewrite value_pull in *.
    - (* The threshold decides a vertex on the geodesic. *)
      assert (Marks : marks E h s b (push h u)) by (exists n, u; auto).
      destruct (marks_on _ _ _ _ _ Hh Marks) as [Vertex _].
      apply (small_imp _ _ (threshold_side E side c b _ Sep Vertex (Cut _ _ Marks))).
      intros e _ Side. apply small_move_decides. auto.
    - (* Any other vertex keeps its side. *)
      apply small_all. intros e _. apply small_move_decides. auto. }
  apply (small_imp _ _ Each). intros e _ All%small_Forall.
  apply (small_imp _ _ All). intros d _ Sides.
  apply (fits_constraints _ _ _ Shift). intros b u Member. rewrite value_pull.
  apply (Sides _ Member).
Qed.

Lemma same_cut E h s h' s' side c : 0 < separation E -> candidate E h s -> candidate E h' s' ->
  cut_at E h s side c -> cut_at E h' s' side c -> shift_equivalent s s'.
Proof.
  intros Sep Cand Cand' Cut Cut'. pose proof Cand as (Hh & Shift & _).
  pose proof Cand' as (Hh' & Shift' & _).
  apply (common_geodesics s s' (times (inverse h) h')); auto. intro n.
  destruct (small_some _ (small_and _ _ (cut_is_followed _ _ _ _ _ n Sep Cand Cut)
                                        (cut_is_followed _ _ _ _ _ n Sep Cand' Cut')))
    as (e & _ & Followed & Followed').
  destruct (small_some _ (small_and _ _ Followed Followed')) as (d & _ & Fits & Fits').
  eexists. split; [exact Fits |]. rewrite pull_times, pull_cancel by exact Hh. exact Fits'.
Qed.

(** * Finite sets of real numbers *)

Definition covers (l : list R) (P : R -> Prop) := forall x, P x -> In x l.

Lemma covers_one (P : R -> Prop) : (forall x y, P x -> P y -> x = y) -> exists x, covers [x] P.
Proof.
  intro Unique. destruct (classic (exists x, P x)) as [[x Px] | Empty].
  - exists x. left. auto.
  - exists 0. intros x Px. destruct Empty. eauto.
Qed.

Lemma greatest l : forall P : R -> Prop,
  covers l P -> (exists x, P x) -> exists c, P c /\ forall x, P x -> x <= c.
Proof.
  induction l as [| y l IH]; intros P Covers [x0 P0]; [destruct (Covers _ P0) |].
  destruct (classic (P y /\ forall x, P x -> x <= y)) as [Greatest | NotGreatest]; [eauto |].
  (* Either y is not in the set or something is above it, so we may leave it out. *)
  assert (exists z, P z /\ z <> y /\ (P y -> y < z)) as (z & Pz & Other & Above).
  { destruct (classic (P y)) as [Py | NotPy].
    - apply NNPP. intro Nothing. apply NotGreatest. split; [exact Py |]. intros x Px.
      apply Rnot_lt_le. intro. apply Nothing. exists x. repeat split; auto; lra.
    - exists x0. repeat split; (congruence || tauto). }
  destruct (IH (fun x => P x /\ x <> y)) as (c & [Pc _] & Max); [| eauto |].
  { intros x [[-> | ?]%Covers ?]; tauto. }
  exists c. split; [exact Pc |]. intros x Px. destruct (Req_dec x y) as [-> | ?]; [| auto].
  specialize (Max z (conj Pz Other)). specialize (Above Px). lra.
Qed.

(** Numbers that differ by factors of 3/2 or more are finitely many between positive bounds. *)
Lemma sparse_is_finite (P : R -> Prop) a b :
  0 < a -> (forall x y, P x -> P y -> x < y -> 3 * x <= 2 * y) ->
  exists l, covers l (fun x => P x /\ a <= x <= b).
Proof.
  intros Ha Sparse.
  (* Above a, an interval of length a / 4 holds one of them at most. *)
  assert (Initial : forall n, exists l, covers l (fun x => P x /\ a <= x /\ 4 * x < INR n * a)).
  { induction n as [| n [l IH]]; [exists []; intros x (_ & ? & ?); cbn in *; lra |].
    destruct (covers_one (fun x => P x /\ a <= x /\ INR n * a <= 4 * x < INR n * a + a))
      as [y Last].
    { intros x y (Px & ?) (Py & ?).
      pose proof (Sparse x y Px Py). pose proof (Sparse y x Py Px). lra. }
    exists ([y] ++ l). intros x (Px & ? & Below). rewrite S_INR in Below. apply in_or_app.
    destruct (Rlt_dec (4 * x) (INR n * a)); [right; apply IH | left; apply Last].
    all: split; [exact Px | lra]. }
  destruct (natural_above (4 * b / a)) as [n Hn], (Initial n) as [l Covers].
  assert (4 * b / a * a = 4 * b) by (field; lra).
  exists l. intros x [Px ?]. apply Covers. split; [exact Px | nra].
Qed.

(** * With finitely many vertices there are finitely many cuts *)

Definition few_cuts E l :=
  forall h s, candidate E h s ->
    exists h' side c, candidate E h' s /\ In c l /\ cut_at E h' s side c.

(** The cut is at the last vertex on the first side. *)
Lemma last_on_side E h s side :
  (forall u v, marks E h s side u -> marks E h s (negb side) v -> progress E u < progress E v) ->
  forall u, marks E h s side u -> (forall v, marks E h s side v -> progress E v <= progress E u) ->
  cut_at E h s side (progress E u).
Proof.
  intros Order u Mu Last b v Mv. split; [intros ->; auto |]. intro Before.
  destruct (Bool.bool_dec b side) as [| Other]; [assumption |].
  replace b with (negb side) in Mv by (destruct b, side; easy).
  specialize (Order u v Mu Mv). lra.
Qed.

Lemma cut_at_a_listed_vertex E h s side l : SL2 h ->
  covers l (fun c => exists v, on_geodesic E v /\ c = progress E v) ->
  (forall u v, marks E h s side u -> marks E h s (negb side) v -> progress E u < progress E v) ->
  (exists u, marks E h s side u) -> exists c, In c l /\ cut_at E h s side c.
Proof.
  intros Hh Covers Order [u0 M0].
  assert (Marked : covers l (fun c => exists u, marks E h s side u /\ c = progress E u)).
  { intros c (u & Mu & ->). apply Covers. eauto using marks_on. }
  destruct (greatest _ _ Marked) as (c & (u & Mu & ->) & Max); [eauto |].
  exists (progress E u). split; [apply Marked | apply last_on_side]; eauto.
Qed.

Lemma finite_cuts E c0 l : 0 < separation E ->
  covers (c0 :: l) (fun c => exists v, on_geodesic E v /\ c = progress E v) -> few_cuts E (c0 :: l).
Proof.
  intros Sep Covers h s Cand. exists h. destruct (one_change E h s Sep Cand) as [side Order].
  pose proof (fun b => cut_at_a_listed_vertex E h s b _ (proj1 Cand) Covers) as Listed.
  destruct (classic (exists u, marks E h s side u)) as [First | NoFirst].
  { destruct (Listed side Order First) as [c ?]. eauto. }
  destruct (classic (exists u, marks E h s (negb side) u)) as [Second | NoSecond].
  - (* All marks are on the second side, so that may count as the first. *)
    destruct (Listed (negb side)) as [c ?]; eauto.
    rewrite Bool.negb_involutive. intros. destruct NoFirst. eauto.
  - (* Without marks, any cut will do. *)
    exists side, c0. split; [exact Cand |]. split; [apply in_eq |].
    intros b v Marks. exfalso. destruct b, side; eauto.
Qed.
