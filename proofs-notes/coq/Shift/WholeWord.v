(** The whole cutting sequence over a rational theta in (-1/2, 1/2). It leads to the cusp theta, and
    it has one corner letter if the geodesic meets a corner. It never has two.

    - [has_entered E s]: the geodesic with the ends E is inside F just after the parameter s.
    - [vertex_of x]: the vector of the corner of F through which the corner letter x leaves.
    - [corner_multiple v]: the vector v stands for a corner.
    - [above theta s]: the vector of the point theta + i sqrt s.

    The parameter s falls along a geodesic, and each letter is read at a smaller s than the last.
    Two corner letters would thus be read at two corners, which Lemma A.1 excludes. Conversely,
    between two letters the geodesic is inside a tile, so it can meet a corner only as it reads a
    letter, and that is then a corner letter. *)
Require Export Cutseq.Fractions.Segments.

(** * The letters are read in order *)

Definition has_entered E s :=
  0 < separation E /\ enters (point_at E s) (stretch (-1) (head_vector E)).

Lemma walls_backwards D :
  arc (stretch (-1) D) = - arc D /\
  right_wall (stretch (-1) D) = - right_wall D /\
  left_wall (stretch (-1) D) = - left_wall D.
Proof. algebra. Qed.

(** At the entry, each wall is positive or is about to be. Here it is measured from any s'. *)
Lemma walls_at_entry E s s' : has_entered E s ->
  let rises wall :=
    first_positive (wall (point_at E s') + wall (head_vector E) * (s - s'))
                   (- wall (head_vector E)) in
  rises arc /\ rises right_wall /\ rises left_wall.
Proof.
  intros [_ Entry]. replace s with (s' + (s - s')) in Entry by ring.
  rewrite point_before in Entry. cbv beta zeta.
  destruct (walls_plus (point_at E s') (s - s') (head_vector E)) as (<- & <- & <-).
  destruct (walls_backwards (head_vector E)) as (<- & <- & <-). exact Entry.
Qed.

Lemma exit_follows_entry E s x : has_entered E s -> leaves (form_of E) x ->
  exists s', 0 < s' < s /\ exits (point_at E s') (head_vector E) x.
Proof.
  intros Entry (s' & Hs' & Exit)%(leaves_exits E x (proj1 Entry)).
  exists s'. split; [split; [exact Hs' |] | exact Exit].
  (* The wall of the exit vanishes at s', and is negative beyond it. *)
  assert (Wall : forall a b, a = 0 -> 0 < b -> first_positive (a + b * (s - s')) (- b) -> s' < s)
    by (clear; intros a b -> Hb [H | H]; nra).
  destruct (walls_at_entry E s s' Entry) as (Arc & Right & Left).
  destruct x, Exit as (Zero & Slope & _); apply (Wall _ _ Zero Slope); assumption.
Qed.

Lemma exit_is_next_entry E s x : 0 < separation E -> exits (point_at E s) (head_vector E) x ->
  has_entered (view (cutting_matrix x) E) s.
Proof.
  intros Sep Exit. split; [rewrite separation_view; auto |].
  rewrite point_view, head_view, <- push_stretch. apply (exits_into _ _ _ Exit).
Qed.

Lemma later_letter_is_later w x : forall E s, has_entered E s -> reads (form_of E) (w ++ [x]) ->
  let E' := view (product w) E in
  exists s', 0 < s' < s /\ exits (point_at E' s') (head_vector E') x.
Proof.
  induction w as [| y w IH]; intros E s Entry [Leaves Reads]; cbv zeta;
    destruct (exit_follows_entry E s _ Entry Leaves) as (s' & Hs' & Exit).
  - exists s'. change (product []) with identity. rewrite view_identity. auto.
  - destruct (IH _ s' (exit_is_next_entry E s' y (proj1 Entry) Exit)) as (s'' & Hs'' & Exit').
    { rewrite form_view, <- move_pull. exact Reads. }
    exists s''. rewrite product_cons, view_times. split; [lra | exact Exit'].
Qed.

(** * A corner letter is read at a corner *)

Definition vertex_of x := match x with cC1 => V 2 (-1) 2 | _ => V 2 1 2 end.
Definition corner_multiple v := exists g k, SL2 g /\ 0 < k /\ v = stretch k (push g (V 2 1 2)).
Definition above theta s := V (theta * theta + s) theta 1.

Lemma point_above theta s : point_at (Ends 1 0 theta 1) s = above theta s.
Proof. algebra. Qed.

Lemma corner_multiple_push g v : SL2 g -> corner_multiple v -> corner_multiple (push g v).
Proof.
  intros Hg (h & k & Hh & Hk & ->). exists (times g h), k. rewrite push_stretch, push_times. auto.
Qed.

Lemma corner_above theta t : 0 < t -> corner (theta, t) <-> corner_multiple (above theta (t * t)).
Proof. intro Ht. apply corner_iff. cbn. lra. Qed.

(** The tile gF is left by a corner letter at s. Then its vertex is the point at s. *)
Lemma vertex_at_exit theta g s x : SL2 g -> x = cC1 \/ x = cC2 ->
  let E := view g (Ends 1 0 theta 1) in exits (point_at E s) (head_vector E) x ->
  exists k, 0 < k /\ above theta s = stretch k (push g (vertex_of x)).
Proof.
  intros Hg Corner E Exit. rewrite <- (push_cancel g (above theta s) Hg).
  rewrite <- point_above, <- point_view. fold E.
  destruct (point_at E s) as [n y w]. exists (w / 2). rewrite <- push_stretch.
  destruct Corner as [-> | ->]; cbn in Exit; (split; [lra |]); f_equal; cbn; f_equal; lra.
Qed.

Lemma corner_at_exit theta g s x : SL2 g -> x = cC1 \/ x = cC2 -> 0 < s ->
  let E := view g (Ends 1 0 theta 1) in exits (point_at E s) (head_vector E) x ->
  corner (theta, sqrt s).
Proof.
  intros Hg Corner Hs E (k & Hk & Vertex)%(vertex_at_exit theta g s x Hg Corner).
  apply corner_above; [apply sqrt_lt_R0, Hs |].
  rewrite sqrt_sqrt, Vertex, <- push_stretch by lra. apply corner_multiple_push; [exact Hg |].
  destruct Corner as [-> | ->]; [exists (cutting_matrix cL), k | exists identity, k];
    repeat split; auto; clear; algebra.
Qed.

Lemma first_corner_letter w :
  plain w \/ exists u x v, w = u ++ x :: v /\ plain u /\ (x = cC1 \/ x = cC2).
Proof.
  induction w as [| y w IH]; [auto |].
  assert ((y = cC1 \/ y = cC2) \/ (y = cL \/ y = cR \/ y = cJ)) as [Corner | Plain]
    by (destruct y; auto).
  - right. exists [], y, w. auto.
  - destruct IH as [Hw | (u & x & v & -> & Hu & Corner)]; [left | right; exists (y :: u), x, v];
      rewrite plain_cons; auto.
Qed.

(** After a corner letter there is no other, and its vertex lies above theta. *)
Lemma one_corner_letter theta u x v : in_range theta -> x = cC1 \/ x = cC2 ->
  reads (vertical_form theta) (u ++ x :: v) ->
  plain v /\
  exists s k, 0 < s /\ 0 < k /\ above theta s = stretch k (push (product u) (vertex_of x)).
Proof.
  intros Range Corner Reads. rewrite <- vertical_form_of in Reads.
  change (ends_of _) with (Ends 1 0 theta 1) in Reads.
  apply reads_app in Reads as [_ [Leaves Reads]].
  rewrite <- form_view in Leaves. rewrite move_pull, <- !form_view in Reads.
  set (E := view (product u) _) in *.
  assert (Sep : 0 < separation E) by (unfold E; rewrite separation_view; [cbn; lra | auto]).
  destruct (leaves_exits E x Sep Leaves) as (s & Hs & Exit).
  destruct (vertex_at_exit theta _ s x (SL2_product u) Corner Exit) as (k & Hk & Vertex).
  split; [| eauto 6].
  (* A second corner letter y would be read at a lower corner. *)
  destruct (first_corner_letter v) as [Hv | (a & y & b & -> & _ & Corner')]; [exact Hv | exfalso].
  destruct (later_letter_is_later a y _ s (exit_is_next_entry E s x Sep Exit))
    as (s' & Hs' & Exit').
  { revert Reads. apply reads_prefix, prefix_under. exists b. reflexivity. }
  unfold E in Exit'. rewrite <- !view_times in Exit'.
  apply corner_at_exit in Exit, Exit'; auto; [| lra].
  (* Only a half-integer has two corners above it. *)
  destruct (corners_over _ _ _ Exit Exit') as [[n ->] _]; [apply sqrt_lt_1_alt; lra |].
  destruct Range. assert (-1 < n < 0)%Z by (split; apply lt_IZR; lra). lia.
Qed.

(** * The whole word leads to the cusp theta *)

Lemma whole_word_of_terms theta a0 terms : in_range theta -> begins theta a0 terms 0 ->
  exists below u, mgcf_splits theta below u /\ map fst (encoded below u) = terms /\
    ends_with (cutting_sequence theta) (cutting_word below u).
Proof.
  intros Range Terms.
  destruct (terms_covered _ _ _ _ Range Terms) as (below & u & alpha & x & Reaches & -> & more & E).
  pose proof (reaches_splits _ _ _ _ _ Range Reaches) as Splits.
  destruct (theorem_4_2_holds theta Range) as (_ & _ & Encodes).
  destruct (Encodes below u) as [(rest & Terms' & Ends) _]; [apply splits_agree; assumption |].
  (* The segments encode no further terms, since nothing is left over. *)
  rewrite E in Terms'. apply has_terms_app in Terms' as (y & Terms' & More).
  rewrite (has_terms_same_rest _ _ _ _ Terms' Terms) in More.
  destruct more; [| cbn in More; lra]. rewrite app_nil_r in E.
  exists below, u. split; [exact Splits |]. split; [exact E | apply Ends, More].
Qed.

Lemma rational_has_whole_word theta : in_range theta -> rational theta ->
  exists w, ends_with (cutting_sequence theta) w.
Proof.
  intros Range Rational. destruct (floor_exists theta) as [a0 Floor].
  destruct (rational_ends (theta - IZR a0)) as [terms Terms]; [auto with rational | lra |].
  destruct (whole_word_of_terms theta a0 terms Range Terms) as (below & u & _ & _ & Whole). eauto.
Qed.

Lemma whole_word_unique theta w w' :
  ends_with (cutting_sequence theta) w -> ends_with (cutting_sequence theta) w' -> w = w'.
Proof.
  assert (Longest : forall u v, ends_with (cutting_sequence theta) u ->
                      reads (vertical_form theta) v -> prefix u v -> u = v).
  { intros u v [_ Last] Reads [[| x more] ->]; [symmetry; apply app_nil_r |].
    destruct (Last x). apply cutting_sequence_reads.
    revert Reads. apply reads_prefix, prefix_under. exists more. reflexivity. }
  intros Whole Whole'.
  pose proof (proj1 Whole) as Reads%cutting_sequence_reads.
  pose proof (proj1 Whole') as Reads'%cutting_sequence_reads.
  destruct (reads_comparable _ _ _ Reads Reads'); [| symmetry]; auto.
Qed.

(** The last tile sees a geodesic that rises into its cusp. *)
Lemma whole_word_rises theta w : in_range theta -> ends_with (cutting_sequence theta) w ->
  let f := pull (product w) (vertical_form theta) in cusp f = 0 /\ east f < 0 < west f.
Proof.
  intros [Low High] [Reads%cutting_sequence_reads Last] f.
  assert (Start : leaves (vertical_form theta) cJ) by (cbn; lra).
  (* Anywhere but at the cusp it would go on. *)
  assert (Cusp : cusp f = 0).
  { apply NNPP. intro Off. destruct (next_letter f) as [y Leaves].
    apply (Last y), cutting_sequence_reads, reads_app. repeat split; [exact Reads |].
    exact (Leaves (reads_crosses w _ (proj1 (leaves_crosses _ _ Start)) Reads) Off). }
  (* The last letter shows in which direction it runs. *)
  subst f. destruct w as [| y w _] using rev_ind.
  - destruct (Last cJ). apply cutting_sequence_reads. split; [exact Start | exact I].
  - apply reads_reversed in Reads. rewrite reversed_app in Reads. destruct Reads as [Back _].
    revert Back Cusp. generalize (pull (product (w ++ [y])) (vertical_form theta)).
    clear. intro. destruct y; algebra.
Qed.

Lemma whole_word_reaches_foot theta w : in_range theta -> ends_with (cutting_sequence theta) w ->
  exists k, 0 < k /\ above theta 0 = stretch k (push (product w) (V 1 0 0)).
Proof.
  intros Range Whole. destruct (whole_word_rises theta w Range Whole) as [Cusp Rises].
  pose proof (SL2_product w) as Det. clear Range Whole.
  destruct (product w) as [a b c d]. apply SL2_real in Det. expand.
  (* The cusp of the last tile is a/c. It is not infinity, where the geodesic falls. *)
  assert (Hc : IZR c <> 0) by (intro E; rewrite E in *; lra).
  assert (Ha : IZR a = theta * IZR c) by (apply (Rmult_eq_reg_r (IZR c)); lra).
  exists (/ (IZR c * IZR c)). split; [apply Rinv_0_lt_compat, square_positive, Hc |].
  rewrite Ha. f_equal; field; exact Hc.
Qed.

(** * A corner is met at a corner letter *)

Lemma corner_is_on_two_walls v : corner_multiple v -> weakly_in v ->
  arc v = 0 /\ (right_wall v = 0 \/ left_wall v = 0).
Proof.
  intros (g & k & Hg & Hk & ->).
  destruct (corner_vector_push g Hg) as (e & m & d & -> & Hd & Discriminant).
  intros (Arc & Right & Left). cbn in Arc, Right, Left |- *.
  (* The form is reduced, and only two reduced forms have the discriminant -3. *)
  assert (d <= e /\ m <= d /\ - d <= m)%Z as Reduced by (repeat split; apply le_IZR; push_IZR; nra).
  assert (d = 1)%Z as -> by (clear - Hd Discriminant Reduced; nia).
  assert (e = 1 /\ (m = 1 \/ m = -1))%Z as [-> [-> | ->]]; [| lra ..].
  assert (m = 1 \/ m = 0 \/ m = -1)%Z as [-> | [-> | ->]]; lia.
Qed.

(** F is convex, so the geodesic is inside it from the entry until any later point of F. *)
Lemma no_corner_after_entry E s s0 s' : has_entered E s -> weakly_in (point_at E s') ->
  s' < s0 < s -> ~ corner_multiple (point_at E s0).
Proof.
  intros Entry (Arc' & Right' & Left') Between Corner.
  assert (Wall : forall a b, 0 <= a -> first_positive (a + b * (s - s')) (- b) ->
                   0 < a + b * (s0 - s')).
  { clear - Between. intros a b Ha [H | H]; [destruct (Rlt_dec 0 b) |]; nra. }
  assert (Inside : strictly_in (point_at E s0)).
  { replace s0 with (s' + (s0 - s')) by ring. rewrite point_before. unfold strictly_in.
    destruct (walls_plus (point_at E s') (s0 - s') (head_vector E)) as (-> & -> & ->).
    destruct (walls_at_entry E s s' Entry) as (Arc & Right & Left). auto. }
  destruct (corner_is_on_two_walls _ Corner (strictly_weakly _ Inside)), Inside. lra.
Qed.

(** The last hypothesis on the word says that it takes the geodesic all the way to its foot. *)
Lemma plain_word_meets_no_corner w s0 : plain w -> forall E s, has_entered E s -> 0 < s0 < s ->
  reads (form_of E) w -> weakly_in (point_at (view (product w) E) 0) ->
  ~ corner_multiple (point_at E s0).
Proof.
  induction 1 as [| x w Plain _ IH]; intros E s Entry Hs0 Reads Foot.
  { change (product []) with identity in Foot. rewrite view_identity in Foot.
    exact (no_corner_after_entry E s s0 0 Entry Foot Hs0). }
  destruct Reads as [Leaves Reads], (exit_follows_entry E s x Entry Leaves) as (s' & Hs' & Exit).
  assert (InF : weakly_in (point_at E s'))
    by (unfold weakly_in; destruct x; cbn [exits] in Exit; lra).
  destruct (total_order_T s' s0) as [[Earlier | ->] | Later].
  - apply (no_corner_after_entry E s s0 s' Entry InF). lra.
  - (* At the exit itself the geodesic is on one wall only. *)
    intros Walls%corner_is_on_two_walls; [| exact InF].
    destruct Plain as [-> | [-> | ->]]; cbn [exits] in Exit; lra.
  - intro Corner. apply (IH _ s' (exit_is_next_entry E s' x (proj1 Entry) Exit)).
    + lra.
    + rewrite form_view, <- move_pull. exact Reads.
    + rewrite <- view_times. exact Foot.
    + rewrite point_view. apply corner_multiple_push; auto using SL2_inverse.
Qed.

Lemma corner_gives_corner_letter theta t w : in_range theta -> corner (theta, t) ->
  ends_with (cutting_sequence theta) w -> ~ plain w.
Proof.
  intros Range Corner Whole Plain.
  assert (Ht : 0 < t).
  { destruct Corner as (g & Hg & E). pose proof (over_act g _ _ Hg over_rho) as Over.
    rewrite <- E in Over. destruct (push g _). apply Over. }
  apply (plain_word_meets_no_corner w (t * t) Plain (Ends 1 0 theta 1) (t * t + 1)).
  - destruct Range. split; [cbn; lra |]. repeat split; left; cbn; nra.
  - nra.
  - change (Ends 1 0 theta 1) with (ends_of (vertical theta)).
    rewrite vertical_form_of. apply cutting_sequence_reads, Whole.
  - destruct (whole_word_reaches_foot theta w Range Whole) as (k & Hk & Foot).
    rewrite point_view, point_above, Foot, push_stretch, push_cancel' by auto.
    repeat split; cbn; lra.
  - rewrite point_above. apply corner_above; assumption.
Qed.
