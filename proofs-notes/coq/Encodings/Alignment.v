(** The partition of a sequence determines the geodesic that it encodes.

    - [respects f s]: the form f has no point strictly on the other side from where s puts it.
    - [never_opposite f g]: the two forms have opposite signs at no rational number.
    - [aligned E E']: the two pairs of coordinates stand for the same head and the same foot.

    A sequence puts each rational number on one side, so two forms that respect it are never
    opposite there, and by continuity nowhere on the boundary. A geodesic's form changes sign at
    its ends, so the other form vanishes there too. *)
Require Export Cutseq.Encodings.Partitions.

(** * Forms that are never opposite *)
Definition never_opposite f g :=
  forall r, rational r -> 0 <= value f (boundary r 1) * value g (boundary r 1).

Lemma stays_negative (u : R -> R) : continuity_pt u 0 -> u 0 < 0 -> small (fun d => u d < 0).
Proof.
  intros C N. destruct (C (- u 0)) as (e & He & H); [lra |]. exists e. split; [exact He |].
  intros d Hd. cbn in H. unfold D_x, no_cond, R_dist in H.
  assert (Rabs (u d - u 0) < - u 0) by (apply H; repeat split; split_Rabs; lra). split_Rabs; lra.
Qed.

Lemma never_opposite_on_boundary f g p q : never_opposite f g ->
  0 <= value f (boundary p q) * value g (boundary p q).
Proof.
  intro H. set (u p q := value f (boundary p q) * value g (boundary p q)).
  assert (open : forall p q, u p q < 0 ->
            small (fun d => u p (q + d) < 0) /\ small (fun d => u (p + d) q < 0)).
  { clear. intros p q N. split; (apply stays_negative; [| rewrite Rplus_0_r; exact N]);
      unfold u; destruct f, g; cbn; reg. }
  (* Move q off 0, and then p to a rational multiple of it. *)
  apply Rnot_lt_le. intros [N _]%open.
  destruct (small_dense _ _ q 1 dense_nonzero R1_neq_R0 N) as (d & k & _ & [_ N']%open & Hk & E).
  rewrite E, Rmult_1_r in N'.
  destruct (small_dense _ _ p k dense_rational Hk N') as (e & r & _ & N'' & Hr%H & E').
  rewrite E' in N''. replace (u (r * k) k) with (k * k * (k * k) * u r 1) in N''
    by (unfold u; clear; algebra).
  apply (Rlt_not_le _ _ N''), Rmult_le_pos; [apply Rle_0_sqr | exact Hr].
Qed.

Lemma sign_change_is_root a b c :
  (forall x y, 0 <= x * y * (a * x * x + b * x * y + c * y * y)) -> a = 0.
Proof.
  intro H. apply NNPP. intros N%square_positive.
  destruct (small_some _ (stays_negative (fun d => - a * (a - b * a * d + c * a * a * d * d))
                            ltac:(reg) ltac:(lra))) as (d & Hd & L).
  apply (Rmult_lt_compat_l d _ _ Hd) in L. specialize (H 1 (- a * d)). lra.
Qed.

(** The last part says that g has the same direction, if it is not 0. *)
Lemma never_opposite_ends h1 h2 f1 f2 g : let E := Ends h1 h2 f1 f2 in
  0 < separation E -> never_opposite (form_of E) g ->
  value g (boundary h1 h2) = 0 /\ value g (boundary f1 f2) = 0 /\
  0 <= value g (boundary (h1 + f1) (h2 + f2)).
Proof.
  intros E S H. set (a := value g (boundary h1 h2)). set (c := value g (boundary f1 f2)).
  set (m := value g (boundary (h1 + f1) (h2 + f2))).
  assert (K : forall x y, 0 <= x * y * (a * x * x + (m - a - c) * x * y + c * y * y)).
  { intros x y. apply (Rmult_le_reg_l (separation E * separation E)); [nra |].
    rewrite Rmult_0_r. eapply Rle_trans.
    - exact (never_opposite_on_boundary _ _ (x * h1 + y * f1) (x * h2 + y * f2) H).
    - right. unfold a, c, m, E. clear. algebra. }
  clearbody a c m. split; [exact (sign_change_is_root _ _ _ K) |]. split.
  - apply (sign_change_is_root c (m - a - c) a). intros x y. specialize (K y x). lra.
  - specialize (K 1 1). lra.
Qed.

(** * The same ends *)
Definition aligned '(Ends h1 h2 f1 f2) '(Ends h1' h2' f1' f2') :=
  h1' * h2 - h2' * h1 = 0 /\ f1 * f2' - f2 * f1' = 0.

Lemma never_opposite_aligned E E' : 0 < separation E -> 0 < separation E' ->
  never_opposite (form_of E) (form_of E') -> aligned E E'.
Proof.
  destruct E as [h1 h2 f1 f2], E' as [h1' h2' f1' f2']. intros S S' H.
  destruct (never_opposite_ends _ _ _ _ _ S H) as (A & B & C).
  pose proof (Rmult_lt_0_compat _ _ S S') as P. cbn in A, B, C, P.
  assert (K : forall a b c d, a * b = 0 -> c * d = 0 -> 0 <= (a + c) * (b + d) ->
                0 < c * b - a * d -> a = 0 /\ d = 0).
  { clear. intros a b c d A B C P. assert (Q : 0 < c * b) by lra.
    apply Rmult_integral in A as [-> | ->], B as [-> | ->]; lra. }
  apply (K _ (h1 * f2' - h2 * f1') (h1' * f2 - h2' * f1)); lra.
Qed.

Lemma aligned_view g E E' : aligned E E' -> aligned (view g E) (view g E').
Proof.
  destruct g as [a b c d], E, E'. intros [A B].
  apply (f_equal (Rmult (IZR a * IZR d - IZR b * IZR c))) in A, B. cbn. lra.
Qed.

Lemma aligned_multiples h1 h2 f1 f2 E' : 0 < separation (Ends h1 h2 f1 f2) ->
  aligned (Ends h1 h2 f1 f2) E' -> exists k l, E' = Ends (k * h1) (k * h2) (l * f1) (l * f2).
Proof.
  assert (K : forall a b c d, a <> 0 \/ b <> 0 -> c * b = d * a ->
                exists k, c = k * a /\ d = k * b).
  { intros a b c d [N | N] E; [exists (c / a) | exists (d / b)];
      split; apply (Rmult_eq_reg_r _ _ _) with (2 := N); field_simplify; lra. }
  destruct E' as [h1' h2' f1' f2']. cbn. intros S [A B].
  destruct (K h1 h2 h1' h2') as (k & -> & ->); [nra | lra |].
  destruct (K f1 f2 f1' f2') as (l & -> & ->); [nra | lra |]. eauto.
Qed.

Lemma aligned_represents E E' gamma : represents E gamma -> 0 < separation E' ->
  aligned E E' <-> represents E' gamma.
Proof.
  destruct E as [h1 h2 f1 f2], gamma as [a b]. intros (S & A & B) S'. cbn [head foot] in A, B.
  split.
  - intros (k & l & ->)%(aligned_multiples _ _ _ _ _ S). split; [exact S' |].
    destruct a, b; cbn in *; subst; split; ring.
  - destruct E'. intros (_ & A' & B'). destruct a, b; cbn in *; subst; split; ring.
Qed.

Lemma aligned_automorph E g : 0 < separation E -> SL2 g -> aligned E (view g E) ->
  exists k, automorph E g k.
Proof.
  intros S Hg A. pose proof (separation_view g E Hg) as same. destruct E as [h1 h2 f1 f2].
  destruct (aligned_multiples _ _ _ _ _ S A) as (k & l & V). rewrite V in same. cbn in same, S.
  assert (KL : k * l = 1) by (apply (Rmult_eq_reg_r (h1 * f2 - h2 * f1)); lra).
  assert (N : k <> 0) by (intros ->; lra). exists k. split; [exact Hg |]. split; [exact N |].
  rewrite V. replace l with (k * l / k) by (field; exact N). rewrite KL. f_equal; field; exact N.
Qed.

(** The automorphs are the motions that keep the directed geodesic. *)
Lemma moves_automorph E gamma g : represents E gamma ->
  moves g gamma gamma <-> exists k, automorph E g k.
Proof.
  intro R. pose proof (proj1 R) as S.
  assert (K : SL2 g -> moves g gamma gamma <-> aligned E (view (inverse g) E)).
  { intro Hg. rewrite (moves_iff _ _ _ _ Hg R). symmetry. apply (aligned_represents _ _ _ R).
    rewrite separation_view; auto. }
  split.
  - intro H. pose proof (proj1 H) as Hg. apply (K Hg) in H.
    destruct (aligned_automorph E (inverse g)) as [k A%automorph_inverse]; auto.
    rewrite inverse_inverse in A. eauto.
  - intros [k A]. apply (K (proj1 A)). apply automorph_inverse in A as (_ & _ & A).
    destruct E. rewrite A. cbn. unfold Rdiv. split; ring.
Qed.

(** * The geodesic of a sequence *)
Definition respects f s := forall b v, puts s b v -> ~ side_of (negb b) (value f v).

Lemma side_stays b x y : side_of b x -> small (fun d => side_of b (x + d * y)).
Proof.
  destruct b; intro H; [apply (small_positive _ y) in H | apply (small_negative _ y) in H];
    apply (small_imp _ _ H); cbn; intros; lra.
Qed.

(** Adding a little of a form that fits makes f fit, and keeps its sign at v. *)
Lemma weakly_fits_respects f s : shift s -> weakly_fits f s -> respects f s.
Proof.
  intros H W b v [n P] wrong. destruct (shift_fits s n H) as [g G].
  destruct (small_some _ (side_stays _ _ (value g v) wrong)) as (d & Hd & wrong').
  assert (right : side_of b (value (add f d g) v)).
  { apply P, (fits_constraints _ _ _ H). intros b' u I. rewrite value_add.
    pose proof (proj1 (fits_constraints _ _ _ H) G _ _ I) as A. pose proof (W _ _ _ I) as B.
    clear - A B Hd. destruct b'; cbn [side_of] in *; nra. }
  rewrite value_add in right. destruct b; cbn [side_of negb] in *; lra.
Qed.

Lemma respects_aligned E E' s : shift s -> 0 < separation E -> 0 < separation E' ->
  respects (form_of E) s -> respects (form_of E') s -> aligned E E'.
Proof.
  intros H S S' A B. apply (never_opposite_aligned _ _ S S'). intros r Hr.
  destruct (puts_rational s r H Hr) as [b P]. specialize (A _ _ P). specialize (B _ _ P).
  clear - A B. destruct b; cbn [side_of negb] in *; nra.
Qed.

(** R for ever, or L for ever, puts all rational numbers on one side, which no geodesic does. *)
Lemma respects_not_constant E s x c : shift s -> 0 < separation E -> respects (form_of E) s ->
  x = cR /\ c = 1 \/ x = cL /\ c = -1 -> ~ constant s x.
Proof.
  intros H S A X const.
  assert (App : approached s).
  { intro n. destruct (shift_general s n H) as (h & f & _ & F). eauto. }
  assert (N : never_opposite (form_of E) (Form 0 0 (- c))).
  { intros r Hr. destruct (puts_rational s r H Hr) as [b P]. specialize (A _ _ P).
    destruct (eventually_both s (fun h f => side_of b (value (real_form h f) (boundary r 1))) _ App
                ltac:(destruct P as [n P]; exists n; auto)
                (proj1 (escapes s x c App X) const (Rabs r))) as (h & f & side & far).
    assert (0 < c * (f - h) * ((c * r - c * h) * (c * f - c * r))) as sign.
    { clear - X far. destruct X as [[_ ->] | [_ ->]];
        (apply Rmult_lt_0_compat; [| apply Rmult_lt_0_compat]); split_Rabs; lra. }
    revert A. generalize (value (form_of E) (boundary r 1)). clear - X side sign.
    destruct X as [[_ ->] | [_ ->]], b; cbn in *; intros; lra. }
  destruct E as [h1 h2 f1 f2], (never_opposite_ends _ _ _ _ _ S N) as (Zh & Zf & _).
  assert (h2 = 0 /\ f2 = 0) as [-> ->]; [| cbn in S; lra].
  clear - X Zh Zf. cbn in Zh, Zf. destruct X as [[_ ->] | [_ ->]]; split; nra.
Qed.

(** The converse of [encodes_weakly]. *)
Lemma weakly_fits_encodes E s : 0 < separation E -> shift s -> weakly_fits (form_of E) s ->
  exists gamma, represents E gamma /\ encodes gamma s.
Proof.
  intros S H A%(weakly_fits_respects _ _ H).
  destruct (proj2 (one_geodesic s H)) as (gamma & [R%represents_ends Enc] & _).
  { split; [apply (respects_not_constant E s cR 1) | apply (respects_not_constant E s cL (-1))];
      auto. }
  exists gamma. split; [| exact Enc]. apply (aligned_represents _ _ _ R S).
  apply (respects_aligned _ _ s H (proj1 R) S); [| exact A].
  exact (weakly_fits_respects _ _ H (encodes_weakly _ _ _ R Enc)).
Qed.
