(** The ends of the geodesics that share more and more letters with a sequence s have limits in
    the extended real line, and the two limits differ.

    - [eventually s P]: P h f holds of every geodesic h -> f that shares enough letters with s.
    - [approached s]: however many letters we ask for, some geodesic shares them with s.
    - [spans h f r]: r lies strictly between h and f.
    - [approaches s v a]: v h f tends to a as the geodesic shares more letters with s.

    A geodesic that ends at a cusp reads few letters, and the forms that read given letters are a
    convex set. So the geodesics that share many letters with s all pass on one side of that cusp.
    Hence each rational is eventually above or eventually below a given end, and this Dedekind cut
    is the limit. *)
Require Export Cutseq.Shift.Blocks.

(** * A cusp stays on one side *)

Lemma opposite_of_sum f k g : opposite (add f k g) = add (opposite f) k (opposite g).
Proof. algebra. Qed.

Lemma fits_convex k f g s n : 0 < k -> fits f s n -> fits g s n -> fits (add f k g) s n.
Proof.
  intros Hk [Pf Ff] [Pg Fg]. unfold fits. rewrite opposite_of_sum.
  split; apply reads_convex; assumption.
Qed.

Lemma fits_crosses f s n : fits f s (S n) -> crosses_F f.
Proof. intros [_ H]. unfold future in H. rewrite block_cons in H. eapply leaves_crosses, H. Qed.

Lemma separation_squared E :
  separation E * separation E = let '(Form A B C) := form_of E in B * B - 4 * A * C.
Proof. algebra. Qed.

(** A form with the root (p : q) factorises. The separation may have either sign. *)
Lemma root_is_an_end f p q : p <> 0 \/ q <> 0 -> value f (boundary p q) = 0 ->
  exists h1 h2, f = form_of (Ends h1 h2 p q).
Proof.
  destruct f as [A B C]. intros Nonzero Root. cbn in Root.
  destruct (Req_dec q 0) as [-> | Hq].
  - assert (Hp : p <> 0) by lra.
    assert (A = 0) as -> by (pose proof (square_positive _ Hp); nra).
    exists (- C / p), (B / p). cbn. f_equal; field; exact Hp.
  - exists ((B + A * p / q) / q), (- A / q). cbn. f_equal; try (field; exact Hq).
    apply (Rmult_eq_reg_r (q * q)); [| nra].
    field_simplify; [lra | exact Hq].
Qed.

Lemma crossing_ends_differ E : crosses_F (form_of E) -> separation E <> 0.
Proof.
  intros (E' & Sep & Same)%form_has_ends.
  pose proof (separation_squared E') as Square.
  rewrite Same, <- separation_squared in Square. nra.
Qed.

(** A geodesic that reads many letters both ways has neither end at the cusp p/q. *)
Lemma no_end_at_cusp f s n p q :
  (p <> 0 \/ q <> 0)%Z -> (cusp_size p q < n)%nat -> fits f s n ->
  value f (boundary (IZR p) (IZR q)) <> 0.
Proof.
  intros Nonzero Long Fits Root.
  apply root_is_an_end in Root as (h1 & h2 & ->); [| destruct Nonzero; auto using not_0_IZR].
  destruct n as [| n]; [lia |].
  pose proof (crossing_ends_differ _ (fits_crosses _ _ _ Fits)) as Sep.
  destruct Fits as [Past Future], (Rdichotomy _ _ Sep) as [Negative | Positive].
  - (* The cusp is the head, so the past is short. *)
    set (E := Ends (- h1) (- h2) (IZR p) (IZR q)).
    replace (opposite _) with (form_of E) in Past by (unfold E; clear; algebra).
    assert (Positive : 0 < separation E) by (cbn in Negative |- *; lra).
    pose proof (cusp_is_reached _ _ _ _ _ (conj Positive Past)) as Short.
    rewrite first_length in Short. lia.
  - (* The cusp is the foot, so the future is short. *)
    pose proof (cusp_is_reached _ _ _ _ _ (conj Positive Future)) as Short.
    unfold future in Short. rewrite block_length in Short. lia.
Qed.

(** Two such geodesics pass the cusp on the same side, or else one between them would end there. *)
Lemma same_side f g s n p q :
  (p <> 0 \/ q <> 0)%Z -> (cusp_size p q < n)%nat -> fits f s n -> fits g s n ->
  0 < value f (boundary (IZR p) (IZR q)) * value g (boundary (IZR p) (IZR q)).
Proof.
  intros Nonzero Long Ff Fg.
  pose proof (fun f => no_end_at_cusp f s n p q Nonzero Long) as Misses.
  set (v := boundary _ _) in *. apply Rnot_le_lt. intro Opposed.
  set (k := - value f v / value g v).
  assert (Cancels : k * value g v = - value f v) by (unfold k; field; auto).
  assert (Hk : 0 < k).
  { pose proof (square_positive _ (Misses f Ff)). apply Rnot_le_lt. intro.
    assert (0 <= k * (value f v * value g v)) by nra. nra. }
  apply (Misses _ (fits_convex k f g s n Hk Ff Fg)). rewrite value_add. lra.
Qed.

(** * What holds for all geodesics that share enough letters with s *)

Definition eventually s (P : R -> R -> Prop) :=
  exists n, forall h f, fits (real_form h f) s n -> P h f.
Definition approached s := forall n, exists h f, fits (real_form h f) s n.

Lemma eventually_and s P Q :
  eventually s P -> eventually s Q -> eventually s (fun h f => P h f /\ Q h f).
Proof.
  intros [n HP] [m HQ]. exists (n + m)%nat. intros h f Fits.
  split; [apply HP | apply HQ]; revert Fits; apply fits_less; lia.
Qed.

Lemma eventually_imp s (P Q : R -> R -> Prop) :
  eventually s P -> (forall h f, P h f -> Q h f) -> eventually s Q.
Proof. intros [n HP] H. exists n. auto. Qed.

Lemma eventually_combine {s} {P Q T : R -> R -> Prop} :
  eventually s P -> eventually s Q -> (forall h f, P h f -> Q h f -> T h f) -> eventually s T.
Proof. intros HP HQ H. apply (eventually_imp _ _ _ (eventually_and _ _ _ HP HQ)). firstorder. Qed.

Lemma eventually_some s P : approached s -> eventually s P -> exists h f, P h f.
Proof. intros Hs [n HP]. destruct (Hs n) as (h & f & Fits). eauto. Qed.

Lemma eventually_both s (P Q : R -> R -> Prop) :
  approached s -> eventually s P -> eventually s Q -> exists h f, P h f /\ Q h f.
Proof. intros Hs HP HQ. exact (eventually_some s _ Hs (eventually_and _ _ _ HP HQ)). Qed.

Lemma eventually_crosses s : eventually s (fun h f => crosses_F (real_form h f)).
Proof. exists 1%nat. intros h f. apply fits_crosses. Qed.

(** * The position of each rational settles *)

Lemma side_settles s p q : approached s -> (p <> 0 \/ q <> 0)%Z ->
  eventually s (fun h f => 0 < value (real_form h f) (boundary (IZR p) (IZR q))) \/
  eventually s (fun h f => value (real_form h f) (boundary (IZR p) (IZR q)) < 0).
Proof.
  intros Hs Nonzero. set (n := S (cusp_size p q)). destruct (Hs n) as (h0 & f0 & Fits).
  pose proof (fun g => same_side _ g s n p q Nonzero (le_n _) Fits) as Same.
  destruct (Rlt_dec 0 (value (real_form h0 f0) (boundary (IZR p) (IZR q)))).
  - left. exists n. intros h f ?%Same. nra.
  - right. exists n. intros h f ?%Same. nra.
Qed.

(** The direction of a geodesic is the side on which it has the cusp at infinity. *)
Lemma direction_settles s : approached s ->
  eventually s (fun h f => h < f) \/ eventually s (fun h f => f < h).
Proof.
  intro Hs. destruct (side_settles s 1 0 Hs ltac:(lia)) as [Side | Side]; [left | right].
  all: apply (eventually_imp _ _ _ Side); cbn; intros; lra.
Qed.

Definition spans h f r := h < r < f \/ f < r < h.

Lemma spans_iff h f r : spans h f r <-> (r - h) * (r - f) < 0.
Proof.
  unfold spans. split; [intros [? | ?]; nra |]. intro H.
  destruct (Rtotal_order h r) as [? | [-> | ?]]; [left | lra | right]; split; nra.
Qed.

(** A geodesic spans r when it has r and infinity on different sides. *)
Lemma span_settles s r : approached s -> rational r ->
  eventually s (fun h f => spans h f r) \/ eventually s (fun h f => ~ spans h f r).
Proof.
  intros Hs (p & q & Hq & Er)%rational_elim.
  assert (Value : forall h f, value (real_form h f) (boundary (IZR p) (IZR q)) =
                              IZR q * IZR q * (f - h) * ((r - h) * (r - f))).
  { intros. rewrite <- Er. cbn. ring. }
  pose proof (square_positive _ (not_0_IZR _ Hq)) as Square.
  destruct (direction_settles s Hs) as [Direction | Direction],
           (side_settles s p q Hs ltac:(lia)) as [Side | Side]; [right | left | left | right].
  all: apply (eventually_combine Direction Side); intros h f Order; rewrite Value, spans_iff.
  all: generalize ((r - h) * (r - f)); revert Square; generalize (IZR q * IZR q); clear - Order.
  all: intros k Hk x Sign.
  1-2: assert (0 < k * (f - h)) by nra; nra.
  all: assert (k * (f - h) < 0) by nra; nra.
Qed.

(** A geodesic that crosses F has one of the corners 1/2 + i sqrt 3 / 2 and -1/2 + i sqrt 3 / 2
    beneath it. *)
Lemma crossing_covers_corner h f : crosses_F (real_form h f) ->
  (1/2 - h) * (1/2 - f) < -3/4 \/ (-1/2 - h) * (-1/2 - f) < -3/4.
Proof.
  set (a := (1/2 - h) * (1/2 - f)). set (b := (-1/2 - h) * (-1/2 - f)). unfold crosses_F.
  replace (east _) with (2 * (f - h) * (a + 3/4)) by (unfold a; cbn; field).
  replace (west _) with (2 * (f - h) * (b + 3/4)) by (unfold b; cbn; field).
  replace (cusp _) with (f - h) by (cbn; ring).
  clearbody a b. generalize (f - h). intros k [Left Right].
  apply NNPP. intro. assert (0 <= a + 3/4 /\ 0 <= b + 3/4) as [Ha Hb] by lra.
  destruct (Rle_dec 0 k).
  - destruct Right as [? | [? | ?]]; clear Left; nra.
  - destruct Left as [? | [? | ?]]; clear Right; nra.
Qed.

Lemma crossing_spans h f : crosses_F (real_form h f) ->
  (spans h f (1/2) \/ spans h f (-1/2)) /\ (1 < f - h \/ 1 < h - f).
Proof.
  intros Covers%crossing_covers_corner. split; [rewrite !spans_iff; lra |].
  assert (Wide : 1 < (f - h) * (f - h)).
  { pose proof (pow2_ge_0 (1 - h - f)). pose proof (pow2_ge_0 (1 + h + f)). lra. }
  clear Covers. destruct (Rlt_dec h f); [left | right]; nra.
Qed.

Lemma some_span s : approached s -> exists r, eventually s (fun h f => spans h f r).
Proof.
  intro Hs.
  destruct (span_settles s (1/2) Hs) as [? | NotEast]; eauto with rational.
  destruct (span_settles s (-1/2) Hs) as [? | NotWest]; eauto with rational.
  destruct (eventually_both s _ _ Hs (eventually_and _ _ _ NotEast NotWest) (eventually_crosses s))
    as (h & f & Neither & One%crossing_spans).
  tauto.
Qed.

(** * The limits of the ends *)

Definition approaches s (v : R -> R -> R) a :=
  match a with
  | MinusInfinity => forall m, eventually s (fun h f => v h f < m)
  | Finite x => forall eps, 0 < eps -> eventually s (fun h f => Rabs (v h f - x) < eps)
  | PlusInfinity => forall m, eventually s (fun h f => m < v h f)
  end.

(** If v settles on one side of each rational, it has a limit: the supremum of the numbers that are
    eventually below it. *)
Lemma dedekind s v : approached s ->
  (forall r, rational r ->
     eventually s (fun h f => r <= v h f) \/ eventually s (fun h f => v h f <= r)) ->
  exists a, approaches s v a.
Proof.
  intros _ Settles. set (Below r := eventually s (fun h f => r <= v h f)).
  assert (Upper : forall x y, x < y -> is_upper_bound Below x ->
                    eventually s (fun h f => v h f < y)).
  { intros x y Less Bound. destruct (dense_rational x y Less) as (r & Hr & [B | Above]%Settles).
    - apply Bound in B. lra.
    - apply (eventually_imp _ _ _ Above). intros. lra. }
  assert (Lower : forall y, ~ is_upper_bound Below y -> eventually s (fun h f => y < v h f)).
  { intros y NoBound. apply NNPP. intro Never. apply NoBound. intros r B.
    apply Rnot_lt_le. intro. apply Never, (eventually_imp _ _ _ B). intros. lra. }
  destruct (classic (exists r, Below r)) as [Inhabited | Empty].
  2: { exists MinusInfinity. intro m. apply (Upper (m - 1)); [lra |].
       intros r B. destruct Empty. eauto. }
  destruct (classic (bound Below)) as [Bounded | Unbounded].
  2: { exists PlusInfinity. intro m. apply Lower. intro. apply Unbounded. exists m. assumption. }
  destruct (completeness Below Bounded Inhabited) as (x & Bound & Least).
  exists (Finite x). intros eps He.
  assert (NoBound : ~ is_upper_bound Below (x - eps)) by (intros ?%Least; lra).
  apply (eventually_combine (Upper x (x + eps) ltac:(lra) Bound) (Lower _ NoBound)).
  intros. split_Rabs; lra.
Qed.

(** Once we know a point r0 that is spanned, whether r is spanned places r against both ends. *)
Lemma extremes_settle s r : approached s -> rational r ->
  eventually s (fun h f => r <= h /\ r <= f) \/ eventually s (fun h f => spans h f r) \/
  eventually s (fun h f => h <= r /\ f <= r).
Proof.
  intros Hs Hr. destruct (span_settles s r Hs Hr) as [Inside | Outside]; [auto |].
  destruct (some_span s Hs) as [r0 Spanned], (Rle_dec r r0); [left | right; right].
  all: apply (eventually_combine Spanned Outside); unfold spans; intros; lra.
Qed.

Lemma ends_have_limits s : approached s ->
  exists a b, approaches s (fun h _ => h) a /\ approaches s (fun _ f => f) b.
Proof.
  intro Hs.
  assert (Limit : forall v, v = (fun h _ : R => h) \/ v = (fun _ f : R => f) ->
                    exists a, approaches s v a).
  { intros v Hv. apply (dedekind s v Hs). intros r Hr.
    destruct (extremes_settle s r Hs Hr) as [Under | [Inside | Over]].
    - left. apply (eventually_imp _ _ _ Under). destruct Hv as [-> | ->]; tauto.
    - destruct (direction_settles s Hs) as [Direction | Direction], Hv as [-> | ->];
        [right | left | left | right].
      all: apply (eventually_combine Direction Inside); unfold spans; intros; lra.
    - right. apply (eventually_imp _ _ _ Over). destruct Hv as [-> | ->]; tauto. }
  destruct (Limit _ (or_introl eq_refl)) as [a Head], (Limit _ (or_intror eq_refl)) as [b Foot].
  eauto.
Qed.

(** The ends stay on the two sides of a fixed point, and more than 1 apart. *)
Lemma limits_differ s a :
  approached s -> approaches s (fun h _ => h) a -> ~ approaches s (fun _ f => f) a.
Proof.
  intros Hs Head Foot. destruct (some_span s Hs) as [r Spanned], a as [| x |]; cbn in Head, Foot.
  1, 3: destruct (eventually_both s _ _ Hs Spanned (eventually_and _ _ _ (Head r) (Foot r)))
          as (h & f & [? | ?] & ?); lra.
  assert (Half : 0 < 1/2) by lra.
  pose proof (eventually_and _ _ _ (Head _ Half) (Foot _ Half)) as Close.
  destruct (eventually_both s _ _ Hs (eventually_crosses s) Close)
    as (h & f & [_ Apart]%crossing_spans & Near).
  split_Rabs; lra.
Qed.
