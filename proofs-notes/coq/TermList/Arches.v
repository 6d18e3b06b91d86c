(** The letters of a geodesic with two real ends, one at a time.

    - [arch r x y]: the form of the geodesic from -x to y; or of its mirror image, if r is false.
    - [reads_until closed f w]: f reads w; and if [closed], it is then vertical and reads no more.
    - [goes closed r x y w]: if the arch crosses F, it reads w in that sense.

    The east corner of F lies under the arch when [gap x (y - 1)] is positive, and the west corner
    when [gap (x - 1) y] is. So these two gaps decide the next letter. The next tile sees an arch
    again, whose ends come from x and y by a step of their continued fractions. *)
Require Export Formal.Methods.TermList Cutseq.Fractions.Values Cutseq.Geometry.Crossing.

Definition arch (r : bool) x y :=
  if r then Form 1 (x - y) (- x * y) else Form (-1) (x - y) (x * y).

Lemma arch_crosses r x y : crosses_F (arch r x y) <-> 0 < gap x (y - 1) \/ 0 < gap (x - 1) y.
Proof. destruct r; expand; lra. Qed.

(** * Arches and geodesics *)

Lemma directed_proper r x y : 0 < x + y -> proper (directed r x y).
Proof. destruct r; intros wide [= same]; lra. Qed.

Lemma directed_form r x y : 0 < x + y -> form_of (ends_of (directed r x y)) = arch r x y.
Proof. intro. destruct r; cbn; destruct Rlt_dec; algebra. Qed.

Lemma directed_backwards r x y : backwards (directed r x y) = directed (negb r) y x.
Proof. destruct r; reflexivity. Qed.

Lemma directed_reads r x y w : 0 < x + y -> read_from_F (directed r x y) w <-> reads (arch r x y) w.
Proof.
  intro wide. rewrite <- directed_form by exact wide. apply path_from_F, directed_proper, wide.
Qed.

Lemma directed_passes r x y :
  0 < x + y -> passes_through_F (directed r x y) <-> crosses_F (arch r x y).
Proof.
  intro wide. pose proof (directed_proper r x y wide) as Proper. split.
  - intros (_ & t & Ht & Inside).
    apply (over_inside _ _ (position_over _ t Proper Ht)) in Inside.
    assert (On : value (arch r x y) (point_at (ends_of (directed r x y)) (t * t)) = 0).
    { rewrite <- directed_form by exact wide.
      generalize (ends_of (directed r x y)). intro. algebra. }
    destruct (point_at _ _) as [n s w]. clear - Inside On.
    (* An arch that passes inside F covers the corner that is nearer to its centre. *)
    apply arch_crosses. destruct r, (Rle_dec x y); expand; [left | right | left | right]; nra.
  - intro Crosses. destruct (next_letter (arch r x y)) as [a Leaves].
    assert (read_from_F (directed r x y) [a]) as (_ & g & (_ & t & Ht & Before & _) & _).
    { apply directed_reads; [exact wide |]. split; [| exact I].
      apply Leaves; [exact Crosses | destruct r; cbn; lra]. }
    (* It is inside F just before it leaves. *)
    destruct Before as (t' & Ht' & Inside). split; [exact Proper |].
    exists ((t + t') / 2). split; [lra |].
    apply (over_inside _ _ (position_over _ ((t + t') / 2) Proper ltac:(lra))).
    rewrite <- (view_identity (ends_of _)).
    apply (over_inside _ _ (seen_over _ identity ((t + t') / 2) Proper eq_refl ltac:(lra))).
    apply Inside. lra.
Qed.

(** * Reading to the end *)

Definition reads_until (closed : bool) f w :=
  reads f w /\ (closed = true -> forall a, ~ reads f (w ++ [a])).

Definition goes closed r x y w := crosses_F (arch r x y) -> reads_until closed (arch r x y) w.

Lemma reads_until_cons closed f a w :
  reads_until closed f (a :: w) <-> leaves f a /\ reads_until closed (move a f) w.
Proof. unfold reads_until. cbn [app reads]. firstorder. Qed.

(** One letter, after which the next tile sees a multiple of another arch. *)
Lemma goes_on closed r x y a k r' x' y' w :
  (crosses_F (arch r x y) -> leaves (arch r x y) a) ->
  0 < k -> move a (arch r x y) = scale k (arch r' x' y') ->
  goes closed r' x' y' w -> goes closed r x y (a :: w).
Proof.
  intros Leaves Hk Moved Goes Crosses%Leaves. apply reads_until_cons. split; [exact Crosses |].
  apply leaves_crosses, proj2 in Crosses. rewrite Moved in *.
  destruct Goes as [Reads Ends].
  - generalize dependent (arch r' x' y'). clear - Hk. intros [A B C] _.
    expand. intros [[? | [? | ?]] [? | [? | ?]]]; split; nra.
  - split; [| intros Closed b]; rewrite reads_scale by exact Hk; auto.
Qed.

Lemma goes_nowhere r x y : goes false r x y [].
Proof. easy. Qed.

(** * The five steps *)

Lemma run_letter_moves r x y : move (run_letter r) (arch r x y) = arch r (x + 1) (y - 1).
Proof. destruct r; algebra. Qed.

Lemma goes_by_wall closed r x y w : 0 < gap x (y - 1) ->
  goes closed r (x + 1) (y - 1) w -> goes closed r x y (run_letter r :: w).
Proof. intro. apply goes_on with 1; destruct r; algebra. Qed.

(** Through the arc, with the foot still ahead: the direction changes. *)
Lemma goes_by_arc closed r x y w : 0 < x -> 0 < y -> gap x (y - 1) < 0 ->
  goes closed (negb r) (/ x) (/ y) w -> goes closed r x y (cJ :: w).
Proof.
  intros Hx Hy Gap. apply goes_on with (x * y); [destruct r; algebra | nra |].
  destruct r; cbn; f_equal; field; lra.
Qed.

(** Through the arc, with the foot behind: the direction stays. *)
Lemma goes_by_arc_past_foot closed r x y w : 0 < x -> y < 0 ->
  goes closed r (- / x) (- / y) w -> goes closed r x y (cJ :: w).
Proof.
  intros Hx Hy. assert (gap x (y - 1) < 0) by (unfold gap; nra).
  apply goes_on with (- x * y); [destruct r; algebra | nra |].
  destruct r; cbn; f_equal; field; lra.
Qed.

Lemma goes_by_corner closed r x y w : 0 < x -> y < 1 -> gap x (y - 1) = 0 ->
  goes closed r (x / (x + 1)) (y / (1 - y)) w ->
  goes closed r x y (closing_letter r (Some tie) :: w).
Proof.
  intros Hx Hy Gap. apply goes_on with ((x + 1) * (1 - y)); [destruct r; algebra | nra |].
  destruct r; cbn; f_equal; field; lra.
Qed.

(** Through the arc to the foot 0, which is the cusp of the next tile. *)
Lemma goes_to_cusp r x : 0 < x -> goes true r x 0 [cJ].
Proof. intros Hx Crosses. split; [| intros _ a; destruct a]; destruct r; algebra. Qed.

(** * Runs *)

(** The corners under an arch form one stretch, which reaches to within 1/2 of the foot. *)
Lemma far_foot_covers_east r x y :
  0 < x + y -> 1 <= y -> crosses_F (arch r x y) -> 0 < gap x (y - 1).
Proof.
  intros wide far [East | West]%arch_crosses; [exact East |].
  unfold gap in *. destruct (Rlt_dec 1 x); nra.
Qed.

Lemma goes_by_run closed r y w k : 0 <= y -> forall x, 0 < x + INR k + y ->
  goes closed r (x + INR k) y w -> goes closed r x (INR k + y) (repeat (run_letter r) k ++ w).
Proof.
  intro Hy. induction k as [| k IH]; intro x.
  - cbn. rewrite Rplus_0_r, Rplus_0_l. auto.
  - rewrite S_INR. pose proof (pos_INR k). intros wide Goes Crosses.
    apply goes_by_wall; [| | exact Crosses].
    { apply (far_foot_covers_east r); [lra | lra | exact Crosses]. }
    replace (INR k + 1 + y - 1) with (INR k + y) by ring. apply IH; [lra |].
    replace (x + 1 + INR k) with (x + (INR k + 1)) by ring. exact Goes.
Qed.
