(** The function [trace] of Model.v gives the cutting sequence of a geodesic.

    - [form_in d f]: the real form that an exact form stands for.
    - [unrolled runs]: the word that a list of runs stands for.

    The tracer takes the signs that [leaves] asks for, so it finds each letter that the form reads.
    A run of R needs checking at its two ends only, and a run of L is its mirror image. Reading by
    signs is the same as crossing the tiles, by [path_from_F]. *)
Require Export Cutseq.Model.PolygonTracer Cutseq.Model.SurdProofs Cutseq.Encodings.Encodings.

(** * Exact forms *)

Definition form_in d (f : exact_form) :=
  let '(A, B, C) := f in Form (real d A) (real d B) (real d C).

Lemma real_value d f n x w :
  real d (value_at f n x w) = value (form_in d f) (V (IZR n) (IZR x) (IZR w)).
Proof. destruct f as [[A B] C]. cbn [value_at form_in value]. to_real. ring. Qed.

Lemma form_seen_from d g f : form_in d (seen_from g f) = pull g (form_in d f).
Proof.
  destruct g. cbn [seen_from form_in]. rewrite !real_value.
  generalize (form_in d f). clear. intro. algebra.
Qed.

Lemma form_reflected d f : form_in d (reflected f) = mirror (form_in d f).
Proof. destruct f as [[A B] C]. cbn [reflected form_in mirror]. to_real. f_equal; ring. Qed.

Lemma exit_of_leaves d f x : (0 <= d)%Z -> exit_of d f = Some x <-> leaves (form_in d f) x.
Proof.
  intro Hd. unfold exit_of.
  pose proof (sign_is_exact d (value_at f 1 0 0) Hd) as Cusp.
  pose proof (sign_is_exact d (value_at f 2 (-1) 2) Hd) as West.
  pose proof (sign_is_exact d (value_at f 2 1 2) Hd) as East.
  rewrite real_value in Cusp, West, East. destruct (form_in d f). cbn [value] in Cusp, West, East.
  (* The two tables agree on each of the 27 patterns of signs. *)
  destruct East as [[-> ?] | [[-> ?] | [-> ?]]], West as [[-> ?] | [[-> ?] | [-> ?]]],
    Cusp as [[-> ?] | [[-> ?] | [-> ?]]].
  all: split; [intros [= <-]; cbn; lra |].
  all: destruct x; cbn; intro; try reflexivity; exfalso; lra.
Qed.

(** * Runs *)

Definition unrolled {A} (runs : list (A * Z)) :=
  flat_map (fun '(x, n) => repeat x (Z.to_nat n)) runs.

Lemma unrolled_cons {A} (x : A) n runs :
  unrolled ((x, n) :: runs) = repeat x (Z.to_nat n) ++ unrolled runs.
Proof. reflexivity. Qed.

Lemma run_of_R_is_read d f : (0 <= d)%Z -> leaves (form_in d f) cR ->
  exists n, run_of_R d f = Z.of_nat n /\ reads (form_in d f) (repeat cR n).
Proof.
  intros Hd Leaves. unfold run_of_R. set (ok := fun k : Z => _).
  destruct (gallop_is_zero_or_ok ok most_bits 1 eq_refl) as [-> | [Positive Ok]].
  { exists 1%nat. split; [reflexivity | split; [exact Leaves | exact I]]. }
  set (k := gallop _ _ _) in *. clearbody k. exists (S (Z.to_nat k)). split; [lia |].
  (* The search has checked the eastern corner of the last tile of the run. *)
  apply reads_run; [exact Leaves |]. rewrite INR_IZR_INZ, Z2Nat.id by lia.
  apply (negative_sign_test d _ Hd) in Ok. rewrite real_value, form_seen_from in Ok.
  revert Ok. generalize (form_in d f). clear. intro. algebra.
Qed.

Lemma run_of_L_is_read d f : (0 <= d)%Z -> leaves (form_in d f) cL ->
  exists n, run_of_R d (reflected f) = Z.of_nat n /\ reads (form_in d f) (repeat cL n).
Proof.
  intros Hd Leaves. destruct (run_of_R_is_read d (reflected f) Hd) as (n & Count & Reads).
  { rewrite form_reflected. revert Leaves. generalize (form_in d f). clear. intro. algebra. }
  exists n. split; [exact Count |]. apply reads_mirror. rewrite <- form_reflected.
  replace (map mirrored _) with (repeat cR n); [exact Reads |].
  clear. induction n; cbn; congruence.
Qed.

Lemma product_of_runs n :
  product (repeat cR n) = M 1 (Z.of_nat n) 0 1 /\ product (repeat cL n) = M 1 (- Z.of_nat n) 0 1.
Proof.
  induction n as [| n [Right Left]]; [auto |].
  cbn [repeat]. rewrite !product_cons, Right, Left. cbn [times cutting_matrix]. split; f_equal; lia.
Qed.

(** One step of the tracer: the run is read, and the matrix is its product. *)
Lemma tracer_step d f x count g : (0 <= d)%Z -> leaves (form_in d f) x ->
  match x with
  | cR => let k := run_of_R d f in (k, M 1 k 0 1)
  | cL => let k := run_of_R d (reflected f) in (k, M 1 (- k) 0 1)
  | _ => (1%Z, cutting_matrix x)
  end = (count, g) ->
  let run := repeat x (Z.to_nat count) in reads (form_in d f) run /\ product run = g.
Proof.
  intros Hd Leaves Step. cbv zeta in *. destruct x; apply pair_equal_spec in Step as [<- <-].
  - destruct (run_of_L_is_read d f Hd Leaves) as (n & -> & Reads).
    rewrite Nat2Z.id. split; [exact Reads | apply product_of_runs].
  - destruct (run_of_R_is_read d f Hd Leaves) as (n & -> & Reads).
    rewrite Nat2Z.id. split; [exact Reads | apply product_of_runs].
  - exact (conj (conj Leaves I) eq_refl).
  - exact (conj (conj Leaves I) eq_refl).
  - exact (conj (conj Leaves I) eq_refl).
Qed.

(** * The whole trace *)

Lemma trace_form_is_read d : (0 <= d)%Z ->
  forall runs f word ended, trace_form d runs f = (word, ended) ->
    reads (form_in d f) (unrolled word) /\
    if ended then forall x, ~ reads (form_in d f) (unrolled word ++ [x]) else length word = runs.
Proof.
  intro Hd.
  assert (Stops : forall f, exit_of d f = None -> forall x, ~ reads (form_in d f) [x]).
  { intros f Exit x [Leaves%(exit_of_leaves d f x Hd) _]. congruence. }
  induction runs as [| runs IH]; intros f word ended; cbn [trace_form];
    destruct (exit_of d f) as [x |] eqn:Exit.
  1: intros [= <- <-]; exact (conj I eq_refl).
  1, 3: intros [= <- <-]; exact (conj I (Stops f Exit)).
  (* One run is read, and the tile that it reaches sees the rest. *)
  apply (exit_of_leaves d f x Hd) in Exit.
  destruct (match x with cL => _ | _ => _ end) as [count g] eqn:Step.
  apply (tracer_step d f x count g Hd Exit) in Step as [Run Product].
  destruct (trace_form d runs _) as [rest stopped] eqn:Rest. intros [= <- <-].
  apply IH in Rest as [Reads Ending]. rewrite form_seen_from, <- Product in Reads, Ending.
  rewrite unrolled_cons. split; [apply reads_app; auto |].
  destruct stopped; [| cbn; congruence].
  intro y. rewrite <- app_assoc, reads_app. intros [_ More]. exact (Ending y More).
Qed.

(** Any ends that represent a geodesic give its form, up to a positive factor. *)
Lemma represents_form E gamma : represents E gamma ->
  proper gamma /\ exists k, 0 < k /\ form_of E = scale k (form_of (ends_of gamma)).
Proof.
  destruct E as [h1 h2 f1 f2], gamma as [[| h] [| f]]; intros (Sep & Head & Foot);
    cbn in Sep, Head, Foot; subst; unfold proper, ends_of; cbn [head foot].
  - lra.
  - split; [discriminate |]. exists (h1 * f2). split; algebra.
  - split; [discriminate |]. exists (- h2 * f1). split; algebra.
  - split; [intros [= ->]; lra |].
    destruct (Rlt_dec f h); [exists (h2 * f2) | exists (- h2 * f2)]; (split; [nra | algebra]).
Qed.

Lemma represented_path E gamma w : represents E gamma ->
  reads (form_of E) w <-> exists last, path gamma identity w last.
Proof.
  intros (Proper & k & Hk & ->)%represents_form.
  rewrite (reads_scale k w Hk). symmetry. apply path_from_F, Proper.
Qed.

(** Both tracers start from this form. *)
Lemma form_joining_represents d h1 h2 f1 f2 gamma : (0 <= d)%Z ->
  points_to (real d h1) (real d h2) (head gamma) ->
  points_to (real d f1) (real d f2) (foot gamma) ->
  real d h1 * real d f2 <> real d h2 * real d f1 ->
  exists E, represents E gamma /\ form_in d (form_joining d h1 h2 f1 f2) = form_of E.
Proof.
  intros Hd Head Foot Distinct. unfold form_joining. set (apart := sum _ (multiple (-1) _)).
  (* The head is multiplied by the sign that makes the separation positive. *)
  set (s := IZR (sign d apart)).
  exists (Ends (s * real d h1) (s * real d h2) (real d f1) (real d f2)). split.
  - split; [| split; [destruct (head gamma); cbn in Head |- *; rewrite Head; ring | exact Foot]].
    unfold s. cbn [separation].
    destruct (sign_is_exact d apart Hd) as [[-> Sign] | [[-> Sign] | [-> Sign]]];
      unfold apart in Sign; to_real; rewrite !real_product in Sign by exact Hd; lra.
  - cbn [form_in form_of]. unfold s. to_real. rewrite !real_product by exact Hd. f_equal; ring.
Qed.

(** The tracer gives letters of the path from F: as many runs as were asked for, or all. *)
Lemma trace_meets_the_definition d runs h1 h2 f1 f2 gamma word ended : (0 <= d)%Z ->
  points_to (real d h1) (real d h2) (head gamma) ->
  points_to (real d f1) (real d f2) (foot gamma) ->
  real d h1 * real d f2 <> real d h2 * real d f1 ->
  trace d runs h1 h2 f1 f2 = (word, ended) ->
  let sequence w := exists last, path gamma identity w last in
  sequence (unrolled word) /\
  if ended then ends_with sequence (unrolled word) else length word = runs.
Proof.
  intros Hd Head Foot Distinct Trace.
  destruct (form_joining_represents d h1 h2 f1 f2 gamma) as (E & Represents & Form); auto.
  change (trace_form d runs (form_joining d h1 h2 f1 f2) = (word, ended)) in Trace.
  apply (trace_form_is_read d Hd) in Trace. rewrite Form in Trace.
  destruct Trace as [Path%(represented_path E gamma _ Represents) Ending].
  split; [exact Path |]. destruct ended; [| exact Ending].
  split; [exact Path |]. intro y. rewrite <- (represented_path E gamma _ Represents). apply Ending.
Qed.
