(** The eight words of Theorem 6.3: six are admissible, and two are minimal forbidden blocks.

    - [on_hand h e]: a form with the value e at a vertex has that vertex on the hand h.
    - [reads_tilted f g w]: the form f + d g reads w for all small d > 0.
    - [leaves_tilted f g x]: the signs that make it read the letter x.

    The geodesic over theta meets three vertices: infinity, the corner, and theta. Their vectors lie
    on a line, so a form has the values A, A s + C and C at them, for some s > 0. A form that reads
    a passing word has the three signs that the word prescribes. Conversely, tilting the vertical
    form towards one with these signs makes it read the word. The middle value cannot differ in sign
    from both the others, and nothing else is excluded. *)
Require Export Formal.Claims.Forbidden Cutseq.Shift.WholeWord Cutseq.Shift.Blocks.

(** * Spellings *)

Lemma spelling_keeps_plain h w : plain w -> flat_map (spelling h) w = w.
Proof. induction 1 as [| x w [-> | [-> | ->]] _ IH]; cbn; congruence. Qed.

Lemma spelling_one_corner h u x v : plain u -> plain v ->
  flat_map (spelling h) (u ++ x :: v) = u ++ spelling h x ++ v.
Proof.
  intros Hu Hv. rewrite flat_map_app. cbn [flat_map].
  rewrite !spelling_keeps_plain by assumption. reflexivity.
Qed.

Lemma spelling_product h x : up_to_sign (product (spelling h x)) (cutting_matrix x).
Proof. destruct x, h; (left; reflexivity) || (right; reflexivity). Qed.

Lemma spelt_word_product h w : up_to_sign (product (flat_map (spelling h) w)) (product w).
Proof.
  induction w as [| x w IH]; [auto |]. cbn [flat_map].
  rewrite product_app, product_cons. apply sign_times; [apply spelling_product | exact IH].
Qed.

Lemma passing_word_plain w a b c : plain (passing_word w a b c).
Proof.
  apply plain_cons. split; [destruct a; auto |]. apply plain_app. split.
  - apply Forall_flat_map, Forall_forall. intros x _.
    destruct x, b; repeat (apply Forall_cons; [auto |]); apply Forall_nil.
  - apply plain_cons. destruct c; auto.
Qed.

(** * Tilting a form off the vertices that it meets *)

Definition on_hand h e := match h with LeftHand => 0 < e | RightHand => e < 0 end.

Lemma on_hand_stretch h k e : 0 < k -> on_hand h (k * e) <-> on_hand h e.
Proof. destruct h; cbn; split; nra. Qed.

Definition reads_tilted f g w := small (fun d => reads (add f d g) w).

Definition leaves_tilted f g x :=
  let between (low high : form -> R) :=
    first_positive (- low f) (- low g) /\ first_positive (high f) (high g) in
  match x with
  | cL => between cusp west | cR => between east cusp | cJ => between west east
  | cC1 | cC2 => False
  end.

Lemma reads_tilted_nil f g : reads_tilted f g [].
Proof. apply small_all. intros. exact I. Qed.

Lemma reads_tilted_cons f g x w :
  leaves_tilted f g x -> reads_tilted (move x f) (move x g) w -> reads_tilted f g (x :: w).
Proof.
  intros Signs Rest.
  assert (First : small (fun d => leaves (add f d g) x)).
  { destruct x; try contradiction; destruct Signs as [Right%small_linear Left%small_linear];
      apply (small_imp _ _ (small_and _ _ Right Left)); clear; intros d _; algebra. }
  apply (small_imp _ _ (small_and _ _ First Rest)). intros d _ H.
  cbn [reads]. rewrite move_add. exact H.
Qed.

Lemma reads_tilted_app f g u v : reads_tilted f g u ->
  reads_tilted (pull (product u) f) (pull (product u) g) v -> reads_tilted f g (u ++ v).
Proof.
  intros Hu Hv. apply (small_imp _ _ (small_and _ _ Hu Hv)). intros d _ H.
  rewrite reads_app, pull_add. exact H.
Qed.

Lemma tilt_past_corner f g h x : x = cC1 \/ x = cC2 -> leaves f x ->
  on_hand h (value g (vertex_of x)) -> reads_tilted f g (spelling h x).
Proof.
  intros [-> | ->] Leaves Hand; destruct h;
    repeat (apply reads_tilted_cons; [algebra |]); apply reads_tilted_nil.
Qed.

Lemma tilt_into_cusp f g h : cusp f = 0 /\ east f < 0 < west f -> on_hand h (cusp g) ->
  reads_tilted f g [winding_letter h].
Proof.
  intros Rises Hand. apply reads_tilted_cons; [destruct h; algebra | apply reads_tilted_nil].
Qed.

(** The tilted geodesic comes from the tile beside F. *)
Lemma tilt_out_of_cusp theta g h w : in_range theta -> on_hand h (cusp g) ->
  reads_tilted (vertical_form theta) g w -> exists f, reads f (winding_letter h :: w).
Proof.
  intros Range Hand Reads. set (back := move (undone (winding_letter h))).
  assert (Forth : forall f, move (winding_letter h) (back f) = f)
    by (subst back; clear; intro; destruct h; algebra).
  assert (Tilted : reads_tilted (back (vertical_form theta)) (back g) (winding_letter h :: w)).
  { apply reads_tilted_cons; [| rewrite !Forth; exact Reads].
    subst back. clear - Range Hand. destruct h; algebra. }
  destruct (small_some _ Tilted) as (d & _ & H). eauto.
Qed.

(** * The letters show on which hand each vertex is *)

Lemma winding_shows_hand f h : leaves f (winding_letter h) ->
  on_hand h (cusp f) /\ on_hand h (cusp (move (winding_letter h) f)).
Proof. destruct h; algebra. Qed.

Lemma spelling_shows_hand f h x : x = cC1 \/ x = cC2 -> reads f (spelling h x) ->
  on_hand h (value f (vertex_of x)).
Proof. intros [-> | ->]; destruct h; algebra. Qed.

(** * Which of the eight words are read *)

Lemma value_above f theta s : value f (above theta s) = cusp f * s + value f (above theta 0).
Proof. algebra. Qed.

(** If the tile gF has the vertex v at the point p, a form has the same sign at both. *)
Lemma hand_in_tile h f g k v p : 0 < k -> p = stretch k (push g v) ->
  on_hand h (value (pull g f) v) <-> on_hand h (value f p).
Proof. intros Hk ->. rewrite value_pull, value_stretch, on_hand_stretch by exact Hk. tauto. Qed.

Section OneCorner.
  Variables (theta s k : R) (u v : list cutting) (x : cutting).
  Let w := u ++ x :: v.
  Hypotheses (Range : in_range theta) (Whole : ends_with (cutting_sequence theta) w).
  Hypotheses (Hu : plain u) (Corner : x = cC1 \/ x = cC2) (Hv : plain v).
  Hypotheses (Hk : 0 < k) (Vertex : above theta s = stretch k (push (product u) (vertex_of x))).

  Lemma hand_of_last_cusp h f :
    on_hand h (cusp (pull (product w) f)) <-> on_hand h (value f (above theta 0)).
  Proof.
    destruct (whole_word_reaches_foot theta w Range Whole) as (l & Hl & Foot).
    rewrite <- (hand_in_tile h f _ l _ _ Hl Foot).
    replace (value (pull (product w) f) (V 1 0 0)) with (cusp (pull (product w) f)); [tauto |].
    generalize (pull (product w) f). clear. intro. algebra.
  Qed.

  Lemma passing_word_has_signs a b c : readable (passing_word w a b c) ->
    exists A C, on_hand a A /\ on_hand b (A * s + C) /\ on_hand c C.
  Proof.
    intros (_ & f0 & First & [Middle [Last _]]%reads_app).
    apply winding_shows_hand in First as [_ First], Last as [Last _].
    set (f := move (winding_letter a) f0) in *.
    exists (cusp f), (value f (above theta 0)). split; [exact First |]. split.
    - rewrite <- value_above. apply (hand_in_tile b f _ k _ _ Hk Vertex).
      unfold w in Middle. rewrite spelling_one_corner, !reads_app in Middle by assumption.
      apply (spelling_shows_hand _ b x Corner), Middle.
    - rewrite (pull_sign _ _ _ (spelt_word_product b w)) in Last. apply hand_of_last_cusp, Last.
  Qed.

  Lemma tilt_along_word b g : on_hand b (value g (above theta s)) ->
    reads_tilted (vertical_form theta) g (flat_map (spelling b) w).
  Proof.
    intros Hand%(hand_in_tile b g _ k _ _ Hk Vertex).
    destruct Whole as [[Before [Leaves After]]%cutting_sequence_reads%reads_app _].
    unfold w. rewrite spelling_one_corner by assumption.
    apply reads_tilted_app; [exact (reads_open u Hu _ _ Before) |].
    apply reads_tilted_app; [exact (tilt_past_corner _ _ b x Corner Leaves Hand) |].
    rewrite !(pull_sign _ _ _ (spelling_product b x)), <- !move_pull.
    exact (reads_open v Hv _ _ After).
  Qed.

  Lemma signs_give_passing_word a b c A C : on_hand a A -> on_hand b (A * s + C) -> on_hand c C ->
    readable (passing_word w a b c).
  Proof.
    intros First Middle Last. split; [apply passing_word_plain |].
    set (g := Form A 0 (C - A * theta * theta)).
    assert (Foot : value g (above theta 0) = C) by (cbn; ring).
    apply (tilt_out_of_cusp theta g a _ Range First), reads_tilted_app.
    - apply tilt_along_word. rewrite value_above, Foot. exact Middle.
    - rewrite !(pull_sign _ _ _ (spelt_word_product b w)).
      apply tilt_into_cusp; [exact (whole_word_rises theta w Range Whole) |].
      apply hand_of_last_cusp. rewrite Foot. exact Last.
  Qed.
End OneCorner.

(** A linear function changes its sign at most once. *)
Lemma six_choices_of_signs s a b c : 0 < s ->
  (exists A C, on_hand a A /\ on_hand b (A * s + C) /\ on_hand c C) <-> b = a \/ b = c.
Proof.
  intro Hs. split.
  - intros (A & C & Signs). destruct a, b, c; auto; cbn in Signs; nra.
  - (* The term whose sign must win is made twice as large as the other. *)
    set (sign h := match h with LeftHand => 1 | RightHand => -1 end).
    intros [-> | ->]; [exists (2 * sign a), (sign c * s) | exists (sign a), (2 * sign c * s)];
      destruct a, c; cbn; lra.
Qed.

Lemma whole_word_has_one_corner theta w : in_range theta ->
  ends_with (cutting_sequence theta) w -> ~ plain w ->
  exists u x v, w = u ++ x :: v /\ plain u /\ (x = cC1 \/ x = cC2) /\ plain v.
Proof.
  intros Range [Reads%cutting_sequence_reads _] NotPlain.
  destruct (first_corner_letter w) as [Plain | (u & x & v & -> & Hu & Corner)]; [contradiction |].
  destruct (one_corner_letter theta u x v Range Corner Reads) as [Hv _]. exists u, x, v. auto.
Qed.

Lemma passing_word_readable theta w a b c : in_range theta ->
  ends_with (cutting_sequence theta) w -> ~ plain w ->
  readable (passing_word w a b c) <-> b = a \/ b = c.
Proof.
  intros Range Whole NotPlain.
  destruct (whole_word_has_one_corner theta w Range Whole NotPlain)
    as (u & x & v & -> & Hu & Corner & Hv).
  destruct (one_corner_letter theta u x v Range Corner) as (_ & s & k & Hs & Hk & Vertex).
  { apply cutting_sequence_reads, Whole. }
  rewrite <- (six_choices_of_signs s a b c Hs). split.
  - apply (passing_word_has_signs theta s k); assumption.
  - intros (A & C & First & Middle & Last).
    apply (signs_give_passing_word theta s k) with (A := A) (C := C); assumption.
Qed.

(** * The other two are minimal *)

(** A forbidden word is minimal if each of its end letters can be changed to make it admissible. *)
Lemma minimal_by_changing_ends x w y x' y' : plain (x :: w ++ [y]) -> ~ readable (x :: w ++ [y]) ->
  readable (x' :: w ++ [y]) -> readable (x :: w ++ [y']) -> minimal_forbidden (x :: w ++ [y]).
Proof.
  intros Plain Forbidden NewFirst NewLast. split; [exact Plain |].
  split; [unfold forbidden; rewrite admissible_iff; exact Forbidden |].
  intros [| z u] m v E Proper; apply admissible_iff.
  - (* The part m lacks the last letter. *)
    destruct v as [| z v _] using rev_ind; [destruct Proper; reflexivity |].
    cbn [app] in E. rewrite app_assoc, app_comm_cons in E. apply app_inj_tail in E as [E _].
    apply (readable_sub [] m (v ++ [y'])). cbn [app]. rewrite app_assoc, <- E. exact NewLast.
  - (* It lacks the first letter. *)
    injection E as _ E. apply (readable_sub (x' :: u) m v). cbn [app]. rewrite <- E. exact NewFirst.
Qed.

Lemma passing_word_minimal theta w h : in_range theta ->
  ends_with (cutting_sequence theta) w -> ~ plain w ->
  minimal_forbidden (passing_word w h (other_hand h) h).
Proof.
  intros Range Whole NotPlain. set (h' := other_hand h).
  pose proof (fun a c => passing_word_readable theta w a h' c Range Whole NotPlain) as Readable.
  apply minimal_by_changing_ends with (x' := winding_letter h') (y' := winding_letter h').
  - apply passing_word_plain.
  - intros [Same | Same]%(Readable h h); destruct h; discriminate.
  - apply (Readable h' h). auto.
  - apply (Readable h h'). auto.
Qed.

Theorem theorem_6_3_eight_words_holds : theorem_6_3_eight_words.
Proof.
  intros theta t Range Corner.
  assert (Rational : rational theta) by (apply NNPP; intro H; exact (lemma_2_2_holds _ t H Corner)).
  destruct (rational_has_whole_word theta Range Rational) as [w Whole].
  pose proof (corner_gives_corner_letter theta t w Range Corner Whole) as NotPlain.
  exists w. split; [exact Whole |].
  split; [exact (whole_word_has_one_corner theta w Range Whole NotPlain) |]. split.
  - intro h. exact (passing_word_minimal theta w h Range Whole NotPlain).
  - intros a b c Choice. apply admissible_iff, (passing_word_readable theta); assumption.
Qed.

Example corner_over_five_fourteenths : in_range (5/14) /\ corner (5/14, sqrt 3 / 14).
Proof.
  pose proof sqrt_3 as [Positive Square]. split; [split; lra |]. apply corner_above; [lra |].
  exists (M 0 1 (-1) 3), (/ 14). repeat split; [lra |]. unfold above. cbn. f_equal; lra.
Qed.
