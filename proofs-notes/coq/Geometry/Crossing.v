(** Signs mean crossing: a geodesic has a path through the tiles exactly when its form reads the word. *)
Require Export Cutseq.Geometry.Tiling.

(** * The geodesic as a line of vectors, with the parameter s = t^2 *)
Definition ends_of gamma :=
  match head gamma, foot gamma with
  | Infinity, Real f => Ends 1 0 f 1
  | Real h, Infinity => Ends (- h) (-1) 1 0
  | Real h, Real f => if Rlt_dec f h then Ends h 1 f 1 else Ends (- h) (-1) f 1
  | Infinity, Infinity => Ends 0 0 0 0
  end.

Lemma ends_separated gamma : proper gamma -> 0 < separation (ends_of gamma).
Proof.
  destruct gamma as [[| h] [| f]]; unfold proper, ends_of; cbn [head foot]; intro H; try (cbn; lra); [tauto |].
  assert (h <> f) by congruence. destruct (Rlt_dec f h); cbn; lra.
Qed.

Lemma position_over gamma t : proper gamma -> 0 < t -> over (position gamma t) (point_at (ends_of gamma) (t * t)).
Proof.
  destruct gamma as [[| h] [| f]]; unfold proper, ends_of, position; cbn [head foot]; intros H Ht; [tauto | | |].
  - cbn. lra.
  - pose proof (Rinv_0_lt_compat t Ht). cbn. repeat split; try (field; lra); nra.
  - assert (h <> f) by congruence. assert (0 < 1 + t ^ 2) by nra.
    destruct (Rlt_dec f h); [rewrite Rabs_left by lra | rewrite Rabs_right by lra];
      cbv [over point_at plus foot_vector head_vector boundary];
      (split; [apply Rdiv_lt_0_compat; nra |]); (split; [nra |]); split; field; lra.
Qed.

Lemma before_iff t (P Q : R -> Prop) : 0 < t -> (forall u, 0 < u -> P u <-> Q (u * u)) ->
  just_before t P <-> small (fun d => Q (t * t + d)).
Proof.
  intros Ht E. split.
  - intros (t' & L & H). exists (t' * t' - t * t). split; [nra |]. intros d Hd.
    assert (0 < t * t + d) as S by nra. pose proof (sqrt_lt_R0 _ S). pose proof (sqrt_sqrt (t * t + d) ltac:(lra)) as U.
    rewrite <- U. apply E, H; [assumption | nra].
  - intros (e & He & H). assert (0 < t * t + e) as S by nra. pose proof (sqrt_lt_R0 _ S).
    pose proof (sqrt_sqrt (t * t + e) ltac:(lra)). exists (sqrt (t * t + e)). split; [nra |].
    intros u Hu. apply E; [lra |]. replace (u * u) with (t * t + (u * u - t * t)) by ring. apply H. nra.
Qed.
Lemma after_iff t (P Q : R -> Prop) : 0 < t -> (forall u, 0 < u -> P u <-> Q (u * u)) ->
  just_after t P <-> small (fun d => Q (t * t - d)).
Proof.
  intros Ht E. split.
  - intros (t' & L & H). exists (t * t - t' * t'). split; [nra |]. intros d Hd.
    assert (0 < t * t - d) as S by nra. pose proof (sqrt_lt_R0 _ S). pose proof (sqrt_sqrt (t * t - d) ltac:(lra)) as U.
    rewrite <- U. apply E, H; [assumption | nra].
  - intros (e & He & H). set (e' := Rmin e (t * t / 2)). assert (0 < e') by (apply Rmin_pos; nra).
    assert (e' <= e) by apply Rmin_l. assert (e' <= t * t / 2) by apply Rmin_r. clearbody e'.
    assert (0 < t * t - e') as S by nra. pose proof (sqrt_lt_R0 _ S).
    pose proof (sqrt_sqrt (t * t - e') ltac:(lra)). exists (sqrt (t * t - e')). split; [nra |].
    intros u Hu. apply E; [lra |]. replace (u * u) with (t * t - (t * t - u * u)) by ring. apply H. nra.
Qed.

(** * A point v that moves in the direction D *)
Definition enters v D :=
  first_positive (arc v) (arc D) /\ first_positive (right_wall v) (right_wall D) /\
  first_positive (left_wall v) (left_wall D).

Lemma walls_plus v d D : arc (plus v d D) = arc v + arc D * d /\
  right_wall (plus v d D) = right_wall v + right_wall D * d /\ left_wall (plus v d D) = left_wall v + left_wall D * d.
Proof. algebra. Qed.

Lemma enters_iff v D : small (fun d => strictly_in (plus v d D)) <-> enters v D.
Proof.
  split.
  - intro H. repeat split; apply small_linear_inv, (small_imp _ _ H); intros d _;
      pose proof (walls_plus v d D); unfold strictly_in; lra.
  - intros (A%small_linear & B%small_linear & C%small_linear).
    apply (small_imp _ _ (small_and _ _ A (small_and _ _ B C))). intros d _.
    pose proof (walls_plus v d D). unfold strictly_in. lra.
Qed.

(** It has come from inside F, out of the direction D, and is at the exit for this letter. *)
Definition exits v D x :=
  match x with
  | cL => left_wall v = 0 /\ 0 < left_wall D /\ 0 < arc v /\ 0 < right_wall v
  | cR => right_wall v = 0 /\ 0 < right_wall D /\ 0 < arc v /\ 0 < left_wall v
  | cJ => arc v = 0 /\ 0 < arc D /\ 0 < right_wall v /\ 0 < left_wall v
  | cC1 => left_wall v = 0 /\ 0 < left_wall D /\ arc v = 0 /\ 0 < arc D /\ 0 < right_wall v
  | cC2 => right_wall v = 0 /\ 0 < right_wall D /\ arc v = 0 /\ 0 < arc D /\ 0 < left_wall v
  end.

Lemma exits_into v D x : exits v D x ->
  let g := inverse (cutting_matrix x) in
  enters v D /\ enters (push g v) (push g (stretch (-1) D)) /\ on_boundary x (push g v) /\ ~ strictly_in v.
Proof. destruct x; algebra; intro; repeat split; lra. Qed.

Lemma enters_or_exits v D : 0 < right_wall v + left_wall v -> enters v D -> strictly_in v \/ exists x, exits v D x.
Proof.
  intros W ([? | ?] & [? | ?] & [? | ?]); try (exfalso; lra);
    [left; unfold strictly_in | right; exists cL | right; exists cR | right; exists cJ | right; exists cC1 | right; exists cC2];
    cbn [exits]; lra.
Qed.

Lemma enters_same_tile g h v D : SL2 g -> SL2 h ->
  enters (push (inverse g) v) (push (inverse g) D) -> enters (push (inverse h) v) (push (inverse h) D) -> up_to_sign h g.
Proof.
  intros Hg Hh A%enters_iff B%enters_iff. destruct (small_some _ (small_and _ _ A B)) as (d & _ & H1 & H2).
  rewrite <- push_plus in H1, H2. exact (same_tile g h _ Hg Hh H1 (strictly_weakly _ H2)).
Qed.

Lemma sign_inverse g h : up_to_sign g h -> up_to_sign (inverse g) (inverse h).
Proof. intros [-> | ->]; [left | right]; matrices. Qed.

(** The tile that it is in next is the same one, or that of the letter for its exit. *)
Lemma next_tile g v D : SL2 g -> 0 < right_wall v + left_wall v -> enters v D ->
  enters (push (inverse g) v) (push (inverse g) (stretch (-1) D)) ->
  strictly_in v /\ up_to_sign g identity \/ exists x, exits v D x /\ up_to_sign g (cutting_matrix x).
Proof.
  intros Hg W A B. destruct (enters_or_exits v D W A) as [H | [x H]].
  - left. split; [exact H |]. apply (one_tile g v Hg H). unfold enters, first_positive, weakly_in in *. lra.
  - right. exists x. split; [exact H |]. eapply enters_same_tile; [auto | exact Hg | apply (exits_into v D x H) | exact B].
Qed.

(** * The signs at the vertices say where the line leaves *)
Lemma point_positive E s : 0 < separation E -> 0 < s -> 0 < right_wall (point_at E s) + left_wall (point_at E s).
Proof.
  destruct E as [h1 h2 f1 f2]. expand. intros H Hs.
  assert (f2 <> 0 \/ h2 <> 0) as [?%square_positive | ?%square_positive] by nra; nra.
Qed.

Lemma vertex_signs E s :
  let v := point_at E s in let D := head_vector E in let f := form_of E in
  separation E * east f = right_wall v * arc D - arc v * right_wall D /\
  separation E * west f = arc v * left_wall D - left_wall v * arc D /\
  4 * (separation E * cusp f) = left_wall v * right_wall D - right_wall v * left_wall D.
Proof. repeat split; algebra. Qed.

(** A wall with the value [c] at the foot and [m] at the head is met in between. *)
Lemma wall_is_met c m p q : c * m < 0 -> 0 < m * (p * p) - c * (q * q) -> exists s, 0 < s /\ c + s * m = 0 /\ 0 < m.
Proof.
  intros H H'. assert (0 < m) by (apply Rnot_le_lt; intro; assert (0 < c) by nra; nra).
  exists (- c / m). split; [apply Rdiv_lt_0_compat; nra |]. split; [field |]; lra.
Qed.

Lemma meets_right E : 0 < separation E -> east (form_of E) <= 0 < cusp (form_of E) ->
  exists s, 0 < s /\ right_wall (point_at E s) = 0 /\ 0 < right_wall (head_vector E).
Proof.
  destruct E as [h1 h2 f1 f2]. expand. intros S [He Hc].
  destruct (wall_is_met (f2 * (f2 - 2 * f1)) (h2 * (h2 - 2 * h1)) f2 h2) as (s & ?); [nra | nra | exists s; lra].
Qed.
Lemma meets_left E : 0 < separation E -> cusp (form_of E) < 0 <= west (form_of E) ->
  exists s, 0 < s /\ left_wall (point_at E s) = 0 /\ 0 < left_wall (head_vector E).
Proof.
  destruct E as [h1 h2 f1 f2]. expand. intros S [He Hc].
  destruct (wall_is_met (f2 * (f2 + 2 * f1)) (h2 * (h2 + 2 * h1)) f2 h2) as (s & ?); [nra | nra | exists s; lra].
Qed.
Lemma meets_arc E : 0 < separation E -> west (form_of E) < 0 < east (form_of E) ->
  exists s, 0 < s /\ arc (point_at E s) = 0 /\ 0 < arc (head_vector E).
Proof.
  destruct E as [h1 h2 f1 f2]. expand. intros S [He Hc].
  destruct (wall_is_met (f1 * f1 - f2 * f2) (h1 * h1 - h2 * h2) f2 h2) as (s & ?); [| | exists s; lra].
  - assert (0 < (h1 * f2 + h2 * f1 + (h2 * f2 + h1 * f1)) * (h1 * f2 + h2 * f1 - (h2 * f2 + h1 * f1))); [| lra].
    apply Rmult_lt_0_compat; lra.
  - assert (0 < (h1 * f2 - h2 * f1) * (h1 * f2 + h2 * f1)); [| lra]. apply Rmult_lt_0_compat; lra.
Qed.

Lemma exits_leaves E s x : 0 < separation E -> exits (point_at E s) (head_vector E) x -> leaves (form_of E) x.
Proof.
  intros S. destruct (vertex_signs E s) as (He & Hw & Hc).
  destruct x; cbn [exits leaves]; intro H; decompose [and] H; clear H;
    repeat match goal with Z : _ (point_at E s) = 0 |- _ => rewrite Z in *; clear Z end;
    repeat split; first [clear Hw Hc; nra | clear He Hc; nra | clear He Hw; nra].
Qed.

Lemma leaves_exits E x : 0 < separation E -> leaves (form_of E) x ->
  exists s, 0 < s /\ exits (point_at E s) (head_vector E) x.
Proof.
  intros S. destruct x; cbn [exits leaves]; intro H;
    [destruct (meets_left E S) as (s & Hs & Z & D) | destruct (meets_right E S) as (s & Hs & Z & D) |
     destruct (meets_arc E S) as (s & Hs & Z & D) | destruct (meets_left E S) as (s & Hs & Z & D) |
     destruct (meets_right E S) as (s & Hs & Z & D)]; try lra; exists s;
    destruct (vertex_signs E s) as (He & Hw & Hc); pose proof (point_positive E s S Hs);
    rewrite ?Z in *; repeat split; try lra; try (clear Hw Hc; nra); try (clear He Hc; nra).
  - assert (A : arc (point_at E s) = 0) by (clear He Hc; nra). rewrite A in He. clear Hw Hc. assert (0 < right_wall (point_at E s)) by lra. nra.
  - assert (A : arc (point_at E s) = 0) by (clear Hw Hc; nra). rewrite A in Hw. clear He Hc. assert (0 < left_wall (point_at E s)) by lra. nra.
Qed.

(** * Crossing, and paths *)
Lemma point_before E s d : point_at E (s + d) = plus (point_at E s) d (head_vector E).
Proof. algebra. Qed.
Lemma point_after E s d : point_at E (s - d) = plus (point_at E s) d (stretch (-1) (head_vector E)).
Proof. algebra. Qed.

Lemma small_ext (P Q : R -> Prop) : (forall d, P d <-> Q d) -> small P <-> small Q.
Proof. intro H. split; intro S; apply (small_imp _ _ S); intros d _; apply H. Qed.

Lemma seen_over gamma g t : proper gamma -> SL2 g -> 0 < t ->
  over (act (inverse g) (position gamma t)) (point_at (view g (ends_of gamma)) (t * t)).
Proof. intros. rewrite point_view. apply over_act, position_over; auto. Qed.

Lemma inside_near gamma g t : proper gamma -> SL2 g -> 0 < t ->
  let E := view g (ends_of gamma) in
  (just_before t (fun u => inside_tile g (position gamma u)) <-> enters (point_at E (t * t)) (head_vector E)) /\
  (just_after t (fun u => inside_tile g (position gamma u)) <-> enters (point_at E (t * t)) (stretch (-1) (head_vector E))).
Proof.
  intros P Hg Ht E. rewrite <- !enters_iff.
  rewrite (before_iff t _ (fun s => strictly_in (point_at E s)) Ht), (after_iff t _ (fun s => strictly_in (point_at E s)) Ht)
    by (intros; apply over_inside, seen_over; assumption).
  split; apply small_ext; intro d; rewrite ?point_before, ?point_after; reflexivity.
Qed.

Lemma boundary_unique x y v : 0 < right_wall v + left_wall v -> on_boundary x v -> on_boundary y v -> x = y.
Proof. destruct x, y; cbn [on_boundary]; try reflexivity; lra. Qed.

Lemma quotient_of g g' : SL2 g -> SL2 g' -> exists k, SL2 k /\ g' = times g k.
Proof.
  intros. exists (times (inverse g) g'). split; [auto |]. rewrite <- times_assoc, inverse_r, times_identity_l; auto.
Qed.
Lemma sign_cancel g h k : SL2 g -> up_to_sign (times g h) (times g k) -> up_to_sign h k.
Proof.
  intros Hg H. apply (sign_times _ _ _ _ (sign_refl (inverse g))) in H.
  rewrite <- !times_assoc, inverse_l, !times_identity_l in H; assumption.
Qed.

Lemma crosses_iff gamma g x g' : proper gamma -> SL2 g ->
  crosses gamma g x g' <-> leaves (pull g (form_of (ends_of gamma))) x /\ up_to_sign g' (times g (cutting_matrix x)).
Proof.
  intros P Hg. rewrite <- form_view.
  assert (S : 0 < separation (view g (ends_of gamma))) by (rewrite separation_view; auto using ends_separated).
  split.
  - intros (Hg' & t & Ht & A & B & L).
    apply (inside_near gamma g t P Hg Ht) in A. apply (inside_near gamma g' t P Hg' Ht) in B.
    apply (over_labelled _ _ _ (seen_over gamma g' t P Hg' Ht)) in L.
    destruct (quotient_of g g' Hg Hg') as (k & Hk & ->). rewrite view_times in B, L.
    set (E := view g (ends_of gamma)) in *. clearbody E. assert (Hs : 0 < t * t) by nra.
    pose proof (point_positive (view k E) (t * t) ltac:(rewrite separation_view; auto) Hs) as W.
    rewrite point_view in B, L, W. rewrite head_view, <- push_stretch in B.
    destruct (next_tile k _ _ Hk (point_positive E _ S Hs) A B) as [[In Ek] | (y & Ex & Ek)];
      rewrite (push_sign _ _ _ (sign_inverse _ _ Ek)) in L, W.
    + change (inverse identity) with identity in L. rewrite push_identity in L.
      exfalso. unfold strictly_in in In. destruct x; cbn [on_boundary] in L; lra.
    + assert (x = y) as -> by (apply (boundary_unique _ _ _ W L), (exits_into _ _ _ Ex)).
      split; [exact (exits_leaves E _ y S Ex) | apply sign_times; auto].
  - intros [L Eg]. assert (Hg' : SL2 g') by (apply (sign_SL2 _ _ Eg); auto). split; [exact Hg' |].
    destruct (leaves_exits _ x S L) as (s & Hs & Ex). pose proof (sqrt_lt_R0 s Hs) as Ht.
    rewrite <- (sqrt_sqrt s) in Ex by lra. exists (sqrt s). split; [exact Ht |].
    rewrite (proj1 (inside_near gamma g _ P Hg Ht)), (proj2 (inside_near gamma g' _ P Hg' Ht)).
    rewrite (over_labelled _ _ _ (seen_over gamma g' _ P Hg' Ht)).
    rewrite (point_view g'), (head_view g'), !(push_sign _ _ _ (sign_inverse _ _ Eg)), inverse_times, !push_times.
    rewrite <- point_view, <- head_view, <- push_stretch. pose proof (exits_into _ _ _ Ex) as H. cbv zeta in H. tauto.
Qed.

Theorem path_reads gamma w : proper gamma -> forall g last, SL2 g -> path gamma g w last ->
  reads (pull g (form_of (ends_of gamma))) w /\ up_to_sign last (times g (product w)).
Proof.
  intro P. induction w as [| x w IH]; intros g last Hg H.
  - cbn in H. subst last. change (product []) with identity. rewrite times_identity_r. split; [exact I | auto].
  - destruct H as (g' & C & H). destruct (IH g' last (proj1 C) H) as [Hw El].
    apply crosses_iff in C; auto. destruct C as [L Eg]. split.
    + split; [exact L |]. rewrite move_pull, <- pull_times, <- (pull_sign _ _ _ Eg). exact Hw.
    + apply (sign_trans _ _ _ El). rewrite product_cons, <- times_assoc. apply sign_times; auto.
Qed.

Theorem reads_path gamma w : proper gamma -> forall g, SL2 g -> reads (pull g (form_of (ends_of gamma))) w ->
  path gamma g w (times g (product w)).
Proof.
  intro P. induction w as [| x w IH]; intros g Hg H; [apply times_identity_r |].
  destruct H as [L H]. exists (times g (cutting_matrix x)). split; [apply crosses_iff; auto |].
  rewrite product_cons, <- times_assoc. apply IH; [auto |]. rewrite pull_times, <- move_pull. exact H.
Qed.

Lemma path_from_F gamma w : proper gamma ->
  (exists last, path gamma identity w last) <-> reads (form_of (ends_of gamma)) w.
Proof.
  intro P. rewrite <- (pull_identity (form_of _)).
  split; [intros [last H]; apply (path_reads gamma w P _ last); auto | intro H; eexists; apply reads_path; auto].
Qed.

Lemma vertical_proper theta : proper (vertical theta).
Proof. discriminate. Qed.
Lemma vertical_form_of theta : form_of (ends_of (vertical theta)) = vertical_form theta.
Proof. algebra. Qed.

Theorem cutting_sequence_reads theta w : cutting_sequence theta w <-> reads (vertical_form theta) w.
Proof. rewrite <- vertical_form_of. apply path_from_F, vertical_proper. Qed.
