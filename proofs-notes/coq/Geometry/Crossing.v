(** Signs mean crossing: a geodesic has a path through the tiles exactly when its form reads the
    word, and the path ends in the tile of the product of the letters.

    The point of a geodesic at the time t has the vector foot + t^2 head. So "inside a tile just
    before t" and "just after t" are the conditions on a line of vectors that Exits.v studies. That
    settles one crossing, and a path follows by induction.

    - [ends_of gamma]: homogeneous coordinates for the two ends, with a positive separation. *)
Require Export Cutseq.Geometry.Exits.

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
  destruct gamma as [[| h] [| f]]; unfold proper, ends_of; cbn [head foot]; intro distinct.
  - tauto.
  - cbn. lra.
  - cbn. lra.
  - assert (h <> f) by congruence. destruct (Rlt_dec f h); cbn; lra.
Qed.

Lemma position_over gamma t :
  proper gamma -> 0 < t -> over (position gamma t) (point_at (ends_of gamma) (t * t)).
Proof.
  destruct gamma as [[| h] [| f]]; unfold proper, ends_of, position; cbn [head foot];
    intros distinct Ht.
  - tauto.
  - cbn. lra.
  - pose proof (Rinv_0_lt_compat t Ht). cbn. repeat split; try (field; lra); nra.
  - assert (h <> f) by congruence. assert (0 < 1 + t ^ 2) by nra.
    destruct (Rlt_dec f h); [rewrite Rabs_left by lra | rewrite Rabs_right by lra].
    all: cbv [over point_at plus foot_vector head_vector boundary].
    all: repeat split; [apply Rdiv_lt_0_compat; nra | nra | field; lra | field; lra].
Qed.

(** The same, as the tile gF sees it. *)
Lemma seen_over gamma g t : proper gamma -> SL2 g -> 0 < t ->
  over (act (inverse g) (position gamma t)) (point_at (view g (ends_of gamma)) (t * t)).
Proof. intros. rewrite point_view. apply over_act, position_over; auto. Qed.

Lemma point_before E s d : point_at E (s + d) = plus (point_at E s) d (head_vector E).
Proof. algebra. Qed.

Lemma point_after E s d :
  point_at E (s - d) = plus (point_at E s) d (stretch (-1) (head_vector E)).
Proof. algebra. Qed.

(** * Just before and just after, in the parameter s *)

Lemma positive_is_a_square s : 0 < s -> exists t, 0 < t /\ t * t = s.
Proof. intro Hs. exists (sqrt s). split; [apply sqrt_lt_R0, Hs | apply sqrt_sqrt; lra]. Qed.

Lemma before_iff t (P Q : R -> Prop) : 0 < t -> (forall u, 0 < u -> P u <-> Q (u * u)) ->
  just_before t P <-> small (fun d => Q (t * t + d)).
Proof.
  intros Ht same. split.
  - intros (t' & Ht' & H). exists (t' * t' - t * t). split; [nra |]. intros d Hd.
    destruct (positive_is_a_square (t * t + d)) as (u & Hu & square); [nra |].
    rewrite <- square. apply same, H; [exact Hu | nra].
  - intros (e & He & H).
    destruct (positive_is_a_square (t * t + e)) as (t' & Ht' & square); [nra |].
    exists t'. split; [nra |]. intros u Hu. apply same; [lra |].
    replace (u * u) with (t * t + (u * u - t * t)) by ring. apply H. nra.
Qed.

Lemma after_iff t (P Q : R -> Prop) : 0 < t -> (forall u, 0 < u -> P u <-> Q (u * u)) ->
  just_after t P <-> small (fun d => Q (t * t - d)).
Proof.
  intros Ht same. split.
  - intros (t' & Ht' & H). exists (t * t - t' * t'). split; [nra |]. intros d Hd.
    destruct (positive_is_a_square (t * t - d)) as (u & Hu & square); [nra |].
    rewrite <- square. apply same, H; [exact Hu | nra].
  - intros (e & He & H).
    (* The interval must stop short of s = 0. *)
    assert (exists e', 0 < e' <= e /\ e' < t * t) as (e' & He' & short).
    { destruct (Rlt_dec e (t * t)); [exists e | exists (t * t / 2)]; nra. }
    destruct (positive_is_a_square (t * t - e')) as (t' & Ht' & square); [lra |].
    exists t'. split; [nra |]. intros u Hu. apply same; [lra |].
    replace (u * u) with (t * t - (t * t - u * u)) by ring. apply H. nra.
Qed.

Lemma small_ext (P Q : R -> Prop) : (forall d, P d <-> Q d) -> small P <-> small Q.
Proof. intro H. split; intro S; apply (small_imp _ _ S); intros d _; apply H. Qed.

(** Being inside a tile just before or just after t depends only on the signs of its walls. *)
Lemma inside_near gamma g t : proper gamma -> SL2 g -> 0 < t ->
  let E := view g (ends_of gamma) in
  (just_before t (fun u => inside_tile g (position gamma u)) <->
   enters (point_at E (t * t)) (head_vector E)) /\
  (just_after t (fun u => inside_tile g (position gamma u)) <->
   enters (point_at E (t * t)) (stretch (-1) (head_vector E))).
Proof.
  intros P Hg Ht E. rewrite <- !enters_iff.
  pose (Q s := strictly_in (point_at E s)).
  assert (same : forall u, 0 < u -> inside_tile g (position gamma u) <-> Q (u * u))
    by (intros; apply over_inside, seen_over; assumption).
  rewrite (before_iff t _ Q Ht same), (after_iff t _ Q Ht same). unfold Q.
  split; apply small_ext; intro d; [rewrite point_before | rewrite point_after]; reflexivity.
Qed.

(** * One crossing *)

Lemma sign_inverse g h : up_to_sign g h -> up_to_sign (inverse g) (inverse h).
Proof. intros [-> | ->]; [left | right]; matrices. Qed.

Lemma sign_cancel g h k : SL2 g -> up_to_sign (times g h) (times g k) -> up_to_sign h k.
Proof.
  intros Hg H. apply (sign_times _ _ _ _ (sign_refl (inverse g))) in H.
  rewrite <- !times_assoc, inverse_l, !times_identity_l in H; assumption.
Qed.

(** The three conditions of [crosses] at the time t, as the first tile sees them. *)
Lemma crossing_in_vectors gamma g k x t : proper gamma -> SL2 g -> SL2 k -> 0 < t ->
  let E := view g (ends_of gamma) in let v := point_at E (t * t) in
  just_before t (fun u => inside_tile g (position gamma u)) /\
  just_after t (fun u => inside_tile (times g k) (position gamma u)) /\
  labelled x (act (inverse (times g k)) (position gamma t)) <->
  enters v (head_vector E) /\
  enters (push (inverse k) v) (push (inverse k) (stretch (-1) (head_vector E))) /\
  on_boundary x (push (inverse k) v).
Proof.
  intros P Hg Hk Ht. cbv zeta. pose proof (SL2_times g k Hg Hk) as Hgk.
  rewrite (proj1 (inside_near gamma g t P Hg Ht)), (proj2 (inside_near gamma _ t P Hgk Ht)).
  rewrite (over_labelled _ _ _ (seen_over gamma _ t P Hgk Ht)).
  rewrite view_times, (point_view k), (head_view k), push_stretch. reflexivity.
Qed.

(** A line that passes from F into kF at the label x is at the exit for x, and k is that letter. *)
Lemma label_names_the_exit E s k x : 0 < separation E -> 0 < s -> SL2 k ->
  let v := point_at E s in
  enters v (head_vector E) ->
  enters (push (inverse k) v) (push (inverse k) (stretch (-1) (head_vector E))) ->
  on_boundary x (push (inverse k) v) ->
  exits v (head_vector E) x /\ up_to_sign k (cutting_matrix x).
Proof.
  intros apart Hs Hk v before after label.
  pose proof (point_positive (view k E) s ltac:(rewrite separation_view; auto) Hs) as W.
  rewrite point_view in W. fold v in W.
  destruct (next_tile k v _ Hk (point_positive E s apart Hs) before after)
    as [[inner Ek] | (y & exit & Ek)]; rewrite (push_sign _ _ _ (sign_inverse _ _ Ek)) in label, W.
  - (* An inner point has no label. *)
    change (inverse identity) with identity in label. rewrite push_identity in label.
    exfalso. unfold strictly_in in inner. destruct x; cbn [on_boundary] in label; lra.
  - (* The exit for y has the label y, and no other. *)
    assert (x = y) as -> by apply (boundary_unique _ _ _ W label), (exits_into _ _ _ exit).
    auto.
Qed.

Lemma crosses_iff gamma g x g' : proper gamma -> SL2 g ->
  crosses gamma g x g' <->
  leaves (pull g (form_of (ends_of gamma))) x /\ up_to_sign g' (times g (cutting_matrix x)).
Proof.
  intros P Hg. rewrite <- form_view.
  assert (apart : 0 < separation (view g (ends_of gamma)))
    by (rewrite separation_view; auto using ends_separated).
  split.
  - intros (Hg' & t & Ht & H). destruct (quotient_of g g' Hg Hg') as (k & Hk & ->).
    apply (crossing_in_vectors gamma g k x t P Hg Hk Ht) in H as (before & after & label).
    destruct (label_names_the_exit _ (t * t) k x apart ltac:(nra) Hk before after label)
      as [exit Ek].
    split; [exact (exits_leaves _ _ x apart exit) | apply sign_times; auto].
  - intros [L Eg]. assert (Hg' : SL2 g') by (apply (sign_SL2 _ _ Eg); auto).
    split; [exact Hg' |].
    destruct (quotient_of g g' Hg Hg') as (k & Hk & ->). apply (sign_cancel _ _ _ Hg) in Eg.
    destruct (leaves_exits _ x apart L) as (s & (t & Ht & <-)%positive_is_a_square & exit).
    exists t. split; [exact Ht |]. apply (crossing_in_vectors gamma g k x t P Hg Hk Ht).
    rewrite !(push_sign _ _ _ (sign_inverse _ _ Eg)).
    destruct (exits_into _ _ _ exit) as (before & after & label & _). auto.
Qed.

(** * Paths *)

Lemma path_reads gamma w : proper gamma -> forall g last, SL2 g -> path gamma g w last ->
  reads (pull g (form_of (ends_of gamma))) w /\ up_to_sign last (times g (product w)).
Proof.
  intro P. induction w as [| x w IH]; intros g last Hg H.
  - cbn in H. subst last. change (product []) with identity. rewrite times_identity_r.
    split; [exact I | auto].
  - destruct H as (g' & crossing & H). destruct (IH g' last (proj1 crossing) H) as [Hw Elast].
    apply (crosses_iff _ _ _ _ P Hg) in crossing as [L Eg]. repeat split.
    + exact L.
    + rewrite move_pull, <- pull_times, <- (pull_sign _ _ _ Eg). exact Hw.
    + apply (sign_trans _ _ _ Elast). rewrite product_cons, <- times_assoc. apply sign_times; auto.
Qed.

Lemma reads_path gamma w : proper gamma -> forall g, SL2 g ->
  reads (pull g (form_of (ends_of gamma))) w -> path gamma g w (times g (product w)).
Proof.
  intro P. induction w as [| x w IH]; intros g Hg H; [apply times_identity_r |].
  destruct H as [L H]. exists (times g (cutting_matrix x)). split; [apply crosses_iff; auto |].
  rewrite product_cons, <- times_assoc. apply IH; [auto |].
  rewrite pull_times, <- move_pull. exact H.
Qed.

Lemma path_from_F gamma w : proper gamma ->
  (exists last, path gamma identity w last) <-> reads (form_of (ends_of gamma)) w.
Proof.
  intro P. rewrite <- (pull_identity (form_of _)). split.
  - intros [last H]. apply (path_reads gamma w P _ last); auto.
  - intro H. eexists. apply reads_path; auto.
Qed.

(** * Vertical geodesics *)

Lemma vertical_proper theta : proper (vertical theta).
Proof. discriminate. Qed.
Lemma vertical_form_of theta : form_of (ends_of (vertical theta)) = vertical_form theta.
Proof. algebra. Qed.

Lemma cutting_sequence_reads theta w : cutting_sequence theta w <-> reads (vertical_form theta) w.
Proof. rewrite <- vertical_form_of. apply path_from_F, vertical_proper. Qed.
