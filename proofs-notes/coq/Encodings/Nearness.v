(** A sequence that encodes a geodesic puts no vertex on the wrong side of it.

    - [points_to u1 u2 a]: (u1 : u2) are homogeneous coordinates of the boundary point a.
    - [represents E gamma]: E holds coordinates of the two ends of gamma, with positive separation.

    Nearness on the boundary is nearness of suitable coordinates, and the value of the form at a
    vertex is continuous in them. So a vertex strictly on one side of a geodesic is on that side of
    all geodesics near it, and some of those follow the sequence. *)
Require Export Cutseq.Encodings.Constraints.

(** * Coordinates for the ends *)

Definition points_to u1 u2 a := match a with Real x => u1 = x * u2 | Infinity => u2 = 0 end.
Definition represents E gamma :=
  0 < separation E /\
  let '(Ends h1 h2 f1 f2) := E in points_to h1 h2 (head gamma) /\ points_to f1 f2 (foot gamma).

Lemma coordinates_nonzero h1 h2 f1 f2 :
  0 < separation (Ends h1 h2 f1 f2) -> (h1 <> 0 \/ h2 <> 0) /\ (f1 <> 0 \/ f2 <> 0).
Proof. cbn. intro. split; nra. Qed.

Lemma represents_ends gamma : proper gamma -> represents (ends_of gamma) gamma.
Proof.
  intro Proper. split; [apply ends_separated, Proper |].
  destruct gamma as [[| h] [| f]]; unfold ends_of; cbn [head foot].
  all: try destruct (Rlt_dec f h); cbn; lra.
Qed.

Lemma represents_some E : 0 < separation E -> exists gamma, represents E gamma.
Proof.
  assert (Point : forall u1 u2, exists a, points_to u1 u2 a).
  { intros. destruct (Req_dec u2 0); [exists Infinity; assumption |].
    exists (Real (u1 / u2)). cbn. field. assumption. }
  destruct E as [h1 h2 f1 f2], (Point h1 h2) as [a Ha], (Point f1 f2) as [b Hb].
  exists (Geodesic a b). split; auto.
Qed.

(** A matrix acts on the boundary as it does on coordinates. *)
Lemma takes_iff a b c d u1 u2 from to : u1 <> 0 \/ u2 <> 0 -> points_to u1 u2 from ->
  takes (M a b c d) from to <-> points_to (IZR a * u1 + IZR b * u2) (IZR c * u1 + IZR d * u2) to.
Proof.
  (* In each of the four cases the two equations differ by a factor k or -k. *)
  assert (Scaled : forall k x y x' y', k <> 0 ->
            (x' - y') * (x' - y') = k * k * (x - y) * (x - y) -> x = y <-> x' = y').
  { clear. intros k x y x' y' Hk%square_positive Square. split; intros ->; [nra |].
    assert ((x - y) * (x - y) = 0) by (apply (Rmult_eq_reg_l (k * k)); lra). nra. }
  intro Nonzero. destruct from as [| x]; cbn; intros ->.
  - destruct to; cbn; apply (Scaled u1); lra.
  - assert (u2 <> 0) by (clear Scaled; nra). destruct to; cbn; apply (Scaled u2); lra.
Qed.

Lemma moves_iff g E gamma gamma' : SL2 g -> represents E gamma ->
  moves g gamma gamma' <-> represents (view (inverse g) E) gamma'.
Proof.
  intros Hg [Sep Points]. unfold moves, represents. rewrite separation_view by auto.
  destruct E as [h1 h2 f1 f2], g as [a b c d], Points as [Head Foot].
  destruct (coordinates_nonzero _ _ _ _ Sep) as [Nh Nf].
  rewrite (takes_iff a b c d h1 h2 _ _ Nh Head), (takes_iff a b c d f1 f2 _ _ Nf Foot).
  replace (view _ _) with (Ends (IZR a * h1 + IZR b * h2) (IZR c * h1 + IZR d * h2)
                                (IZR a * f1 + IZR b * f2) (IZR c * f1 + IZR d * f2))
    by (clear; algebra).
  tauto.
Qed.

(** * Near points have near coordinates, and conversely *)

Lemma small_times k e : 0 < e -> small (fun d => k * d < e).
Proof. intro He. apply (small_imp _ _ (small_positive e (- k) He)). intros. lra. Qed.

Lemma near_coordinates u1 u2 a e : u1 <> 0 \/ u2 <> 0 -> points_to u1 u2 a -> 0 < e ->
  small (fun d => forall x, near d x a -> exists k, Rabs (x * k - u1) < e /\ Rabs (k - u2) < e).
Proof.
  intros _ Points He.
  assert (Exact : forall x y, x = y -> Rabs (x - y) < e) by (intros; split_Rabs; lra).
  destruct a as [| y]; cbn in Points; subst.
  - (* Near infinity, keep the first coordinate. *)
    apply (small_imp _ _ (small_times (Rabs u1) e He)). intros d Hd Small x Far. cbn in Far.
    destruct (inverse_spec d Hd).
    assert (Hx : x <> 0) by (intros ->; rewrite Rabs_R0 in Far; lra).
    exists (u1 / x). split; [apply Exact; field; exact Hx |].
    assert (Rabs (u1 / x - 0) * Rabs x = Rabs u1).
    { rewrite <- Rabs_mult. f_equal. field. exact Hx. }
    pose proof (Rabs_pos (u1 / x - 0)). assert (1 < Rabs x * d) by nra. nra.
  - (* Near a real point, keep the second. *)
    apply (small_imp _ _ (small_times (Rabs u2) e He)). intros d Hd Small x Close. cbn in Close.
    exists u2. split; [| auto].
    rewrite <- Rmult_minus_distr_r, Rabs_mult. pose proof (Rabs_pos u2). nra.
Qed.

Lemma coordinates_near u1 u2 a e : u1 <> 0 \/ u2 <> 0 -> points_to u1 u2 a -> 0 < e ->
  small (fun d => forall x k, Rabs (x * k - u1) < d -> Rabs (k - u2) < d -> near e x a).
Proof.
  intros Nonzero Points He. destruct a as [| y]; cbn in Points; subst.
  - (* k is small and x k is not, so x is large. *)
    destruct (inverse_spec e He) as [Ie _]. assert (Size : 0 < Rabs u1) by (apply Rabs_pos_lt; lra).
    apply (small_imp _ _ (small_times (1 + / e) _ Size)). intros d Hd Small x k First Second.
    rewrite Rminus_0_r in Second.
    assert (Rabs u1 - d < Rabs x * Rabs k).
    { rewrite <- Rabs_mult. clear - First. split_Rabs; lra. }
    pose proof (Rabs_pos x). pose proof (Rabs_pos k). apply Rnot_le_lt. intro.
    assert (Rabs x * Rabs k <= / e * d) by nra. lra.
  - (* (x - y) k is small and k is not, so x - y is small. *)
    assert (Size : 0 < e * Rabs u2) by (apply Rmult_lt_0_compat, Rabs_pos_lt; nra).
    apply (small_imp _ _ (small_times (1 + Rabs y + e) _ Size)). intros d Hd Small x k First Second.
    pose proof (Rabs_pos y).
    assert (Rabs (x - y) * Rabs k <= d + Rabs y * d).
    { rewrite <- Rabs_mult. replace ((x - y) * k) with (x * k - y * u2 + - y * (k - u2)) by ring.
      eapply Rle_trans; [apply Rabs_triang |]. rewrite Rabs_mult, Rabs_Ropp. nra. }
    assert (Rabs u2 - d < Rabs k) by (clear - Second; split_Rabs; lra).
    pose proof (Rabs_pos k). apply Rnot_le_lt. intro. nra.
Qed.

(** * Continuity in the coordinates *)

Lemma product_close k a c e : 0 < e ->
  small (fun d => forall a' c', Rabs (a' - a) < d -> Rabs (c' - c) < d ->
                    - e < k * (a' * c') - k * (a * c) < e).
Proof.
  intro He. pose proof (small_times (Rabs k * (Rabs a + Rabs c + 1)) e He) as Bound.
  apply (small_imp _ _ (small_and _ _ (small_below 1 Rlt_0_1) Bound)).
  intros d Hd [BelowOne Small] a' c' Ha Hc.
  assert (Change : Rabs (a * (c' - c) + c' * (a' - a)) <= (Rabs a + Rabs c + 1) * d).
  { eapply Rle_trans; [apply Rabs_triang |]. rewrite !Rabs_mult.
    assert (Rabs c' <= Rabs c + 1) by (clear - Hc BelowOne; split_Rabs; lra).
    pose proof (Rabs_pos a). pose proof (Rabs_pos (a' - a)). pose proof (Rabs_pos c'). nra. }
  apply (Rmult_le_compat_l _ _ _ (Rabs_pos k)) in Change. rewrite <- Rabs_mult in Change.
  assert (Total : Rabs (k * (a * (c' - c) + c' * (a' - a))) < e) by lra.
  apply Rabs_def2 in Total. lra.
Qed.

(** A bilinear function of the two ends that is positive stays so nearby. *)
Lemma bilinear_positive k1 k2 k3 k4 h1 h2 f1 f2 :
  let b h1 h2 f1 f2 := k1 * (h1 * f1) + k2 * (h1 * f2) + k3 * (h2 * f1) + k4 * (h2 * f2) in
  0 < b h1 h2 f1 f2 ->
  small (fun d => forall a1 a2 c1 c2,
           close d (Ends h1 h2 f1 f2) (Ends a1 a2 c1 c2) -> 0 < b a1 a2 c1 c2).
Proof.
  intros b Positive. assert (He : 0 < b h1 h2 f1 f2 / 4) by lra.
  pose proof (small_and _ _ (product_close k1 h1 f1 _ He) (product_close k2 h1 f2 _ He)) as Upper.
  pose proof (small_and _ _ (product_close k3 h2 f1 _ He) (product_close k4 h2 f2 _ He)) as Lower.
  apply (small_imp _ _ (small_and _ _ Upper Lower)).
  intros d _ [[T1 T2] [T3 T4]] a1 a2 c1 c2 (A1 & A2 & C1 & C2).
  specialize (T1 _ _ A1 C1). specialize (T2 _ _ A1 C2).
  specialize (T3 _ _ A2 C1). specialize (T4 _ _ A2 C2).
  unfold b in *. lra.
Qed.

Lemma side_persists E b v : 0 < separation E -> side_of b (value (form_of E) v) ->
  small (fun d => forall E', close d E E' -> 0 < separation E' /\ side_of b (value (form_of E') v)).
Proof.
  destruct E as [h1 h2 f1 f2], v as [n x w]. intros Sep Side. set (c := if b then 1 else -1).
  pose proof (bilinear_positive 0 1 (-1) 0 h1 h2 f1 f2 ltac:(cbn in Sep; lra)) as KeepsSep.
  pose proof (bilinear_positive (- c * w) (c * x) (c * x) (- c * n) h1 h2 f1 f2
                ltac:(unfold c; destruct b; cbn in Side; lra)) as KeepsSide.
  apply (small_imp _ _ (small_and _ _ KeepsSep KeepsSide)).
  intros d _ [Sep' Side'] [a1 a2 c1 c2] Close.
  specialize (Sep' _ _ _ _ Close). specialize (Side' _ _ _ _ Close).
  unfold c in Side'. destruct b; cbn; lra.
Qed.

(** * The sequences that encode a geodesic *)

Lemma encoding_is_followed_nearby E gamma s n e : represents E gamma -> encodes gamma s -> 0 < e ->
  exists E', close e E E' /\ (0 < separation E' -> fits (form_of E') s n).
Proof.
  destruct E as [h1 h2 f1 f2]. intros (Sep & Head & Foot) Encodes He.
  destruct (coordinates_nonzero _ _ _ _ Sep) as [Nh Nf].
  destruct (small_some _ (small_and _ _ (near_coordinates h1 h2 _ e Nh Head He)
                                        (near_coordinates f1 f2 _ e Nf Foot He)))
    as (d & Hd & NearHead & NearFoot).
  destruct (proj1 (encodes_iff _ _) Encodes d n Hd)
    as (h & f & _ & Fits & (k & ? & ?)%NearHead & (l & ? & ?)%NearFoot).
  exists (Ends (h * k) k (f * l) l). split; [repeat split; assumption |].
  intros (_ & c & Hc & ->)%real_form_of. apply fits_scale; assumption.
Qed.

Lemma encodes_weakly E gamma s : represents E gamma -> encodes gamma s -> weakly_fits (form_of E) s.
Proof.
  intros Rep Encodes n b v Member. apply NNPP. intro Wrong.
  assert (Other : side_of (negb b) (value (form_of E) v)) by (destruct b; cbn in *; lra).
  destruct (small_some _ (side_persists E _ v (proj1 Rep) Other)) as (e & He & Persists).
  destruct (encoding_is_followed_nearby E gamma s n e Rep Encodes He)
    as (E' & [Sep' Other']%Persists & Fits).
  rewrite (fits_constraints _ _ _ (encodes_shift _ _ Encodes)) in Fits.
  specialize (Fits Sep' b v Member). destruct b; cbn in Fits, Other'; lra.
Qed.
