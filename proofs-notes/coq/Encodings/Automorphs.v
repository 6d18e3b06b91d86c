(** Two corners of the same class mod 3 on a geodesic give it a translation along itself.

    - [automorph E g k]: g fixes both ends, and scales their coordinates by k and by 1/k.
    - [in_class i e m d]: (e, m, d) is, mod 3 and up to sign, the i-th of four triples.
    - [half_turn_about e m d]: an integer matrix of determinant 3 that turns about that corner.

    A half-turn exchanges the ends of any geodesic through its centre, so the product of two
    half-turns fixes both. For corners of one class the product is divisible by 3, and a third of it
    is in SL(2, Z). *)
Require Export Cutseq.Encodings.Depths.

Definition automorph E g k :=
  SL2 g /\ k <> 0 /\
  let '(Ends h1 h2 f1 f2) := E in view g E = Ends (k * h1) (k * h2) (f1 / k) (f2 / k).

(** * What an automorph does *)

Lemma automorph_inverse E g k : automorph E g k -> automorph E (inverse g) (/ k).
Proof.
  intros (Hg & Hk & Scales). split; [auto |]. split; [apply Rinv_neq_0_compat, Hk |].
  assert (Undoes : view (inverse g) (view g E) = E).
  { rewrite <- view_times, inverse_r, view_identity; auto. }
  destruct E as [h1 h2 f1 f2]. rewrite Scales in Undoes.
  destruct (inverse g) as [a b c d]. cbn [view] in *. injection Undoes as H1 H2 F1 F2.
  f_equal; [rewrite <- H1 at 2 | rewrite <- H2 at 2 | rewrite <- F1 at 2 | rewrite <- F2 at 2].
  all: field; exact Hk.
Qed.

(** It keeps the form, and multiplies depths by k^2. *)
Lemma automorph_acts E g k : automorph E g k ->
  pull g (form_of E) = form_of E /\
  forall v, value (from_head E) (push g v) = k * k * value (from_head E) v.
Proof.
  intros (_ & Hk & Scales). split.
  - rewrite <- form_view. destruct E. rewrite Scales. cbn. f_equal; field; exact Hk.
  - intro v. rewrite (proj1 (distances_view g E v)). destruct E. rewrite Scales. clear. algebra.
Qed.

Lemma automorph_periodic E gamma g k :
  represents E gamma -> automorph E g k -> k * k <> 1 -> periodic gamma.
Proof.
  intros Rep (Hg & Hk & Scales) Stretches. exists (inverse g). destruct E as [h1 h2 f1 f2]. split.
  - intros Trivial%sign_inverse. rewrite inverse_inverse in Trivial.
    destruct (coordinates_nonzero _ _ _ _ (proj1 Rep)) as [Nonzero _].
    apply Stretches. clear - Trivial Scales Nonzero.
    destruct Trivial as [-> | ->]; cbn in Scales; injection Scales as H1 H2 _ _.
    + assert (k = 1) as -> by nra. ring.
    + assert (k = -1) as -> by nra. ring.
  - apply (moves_iff _ _ _ _ (SL2_inverse g Hg) Rep). rewrite inverse_inverse.
    destruct Rep as (Sep & Head & Foot). split; [rewrite separation_view; assumption |].
    rewrite Scales. destruct (head gamma), (foot gamma); cbn in *; subst; split; field; exact Hk.
Qed.

(** * The four classes of corners *)

Definition in_class (i : nat) e m d :=
  let '(a, b, c) := nth i [(1, 0, 0); (0, 0, 1); (1, 1, 1)]%Z (1, 2, 1)%Z in
  exists s x y z,
    ((s = 1 \/ s = -1) /\ e = s * a + 3 * x /\ m = s * b + 3 * y /\ d = s * c + 3 * z)%Z.

Lemma has_class e m d : (m * m + 3 = 4 * e * d)%Z -> exists i, (i < 4)%nat /\ in_class i e m d.
Proof.
  assert (Residue : forall n, exists x, (n = 3 * x \/ n = 3 * x + 1 \/ n = 3 * x - 1)%Z).
  { intro n. exists ((n + 1) / 3)%Z.
    pose proof (Z.div_mod (n + 1) 3). pose proof (Z.mod_pos_bound (n + 1) 3). lia. }
  (* Of the 27 triples of residues, the equation leaves the eight that are named. *)
  destruct (Residue e) as [x [-> | [-> | ->]]], (Residue m) as [y [-> | [-> | ->]]],
           (Residue d) as [z [-> | [-> | ->]]].
  all: clear Residue; intro Discriminant; try (exfalso; lia); clear Discriminant.
  all: let by_class i :=
         exists i; split; [lia |]; cbn [in_class nth];
         solve [exists 1%Z, x, y, z; lia | exists 1%Z, x, (y - 1)%Z, z; lia |
                exists (-1)%Z, x, y, z; lia | exists (-1)%Z, x, (y + 1)%Z, z; lia] in
       first [by_class 0%nat | by_class 1%nat | by_class 2%nat | by_class 3%nat].
Qed.

Lemma same_class_congruent i e m d e' m' d' : in_class i e m d -> in_class i e' m' d' ->
  exists s x y z, (e' = s * e + 3 * x /\ m' = s * m + 3 * y /\ d' = s * d + 3 * z)%Z.
Proof.
  unfold in_class. destruct (nth i _ _) as [[a b] c].
  intros (s & x & y & z & Sign & -> & -> & ->) (s' & x' & y' & z' & _ & -> & -> & ->).
  exists (s * s')%Z, (x' - s * s' * x)%Z, (y' - s * s' * y)%Z, (z' - s * s' * z)%Z.
  destruct Sign as [-> | ->]; lia.
Qed.

(** * Half-turns *)

Definition half_turn_about e m d := M (- m) (2 * e) (- (2 * d)) m.

Lemma half_turns_divisible i e m d e' m' d' :
  (m * m + 3 = 4 * e * d)%Z -> (m' * m' + 3 = 4 * e' * d')%Z ->
  in_class i e m d -> in_class i e' m' d' ->
  exists g, SL2 g /\
    times (half_turn_about e m d) (half_turn_about e' m' d') = times g (M 3 0 0 3).
Proof.
  intros Discriminant Discriminant' Class Class'.
  assert (exists g, times (half_turn_about e m d) (half_turn_about e' m' d') = times g (M 3 0 0 3))
    as [g Third].
  { destruct (same_class_congruent _ _ _ _ _ _ _ Class Class') as (s & x & y & z & -> & -> & ->).
    exists (M (m * y - 4 * e * z - s) (2 * (e * y - m * x)) (2 * (d * y - m * z))
              (m * y - 4 * d * x - s)).
    apply (f_equal (Z.mul s)) in Discriminant. clear - Discriminant.
    cbv [half_turn_about times]. f_equal; lia. }
  exists g. split; [| exact Third]. apply (f_equal det) in Third. rewrite !det_times in Third.
  replace (det (half_turn_about e m d)) with 3%Z in Third by (cbv [half_turn_about det]; lia).
  replace (det (half_turn_about e' m' d')) with 3%Z in Third by (cbv [half_turn_about det]; lia).
  change (det (M 3 0 0 3)) with 9%Z in Third. unfold SL2. lia.
Qed.

(** A half-turn about a point of the geodesic takes each end to a multiple of the other. *)
Lemma half_turn_of_ends h1 h2 f1 f2 e m d :
  let E := Ends h1 h2 f1 f2 in let v := V (2 * IZR e) (IZR m) (2 * IZR d) in
  let t := value (from_head E) v / separation E in let u := value (from_foot E) v / separation E in
  0 < separation E -> value (form_of E) v = 0 ->
  view (half_turn_about e m d) E = Ends (t * f1) (t * f2) (- u * h1) (- u * h2).
Proof.
  cbv [half_turn_about view]. push_IZR. cbn. intros Sep On.
  pose proof (f_equal (Rmult h1) On). pose proof (f_equal (Rmult h2) On).
  pose proof (f_equal (Rmult f1) On). pose proof (f_equal (Rmult f2) On).
  f_equal; apply (Rmult_eq_reg_r (h1 * f2 - h2 * f1)); try lra; field_simplify; lra.
Qed.

Lemma half_turn_swaps_ends h1 h2 f1 f2 e m d : let E := Ends h1 h2 f1 f2 in
  0 < separation E -> corner_on E e m d ->
  exists t, 0 < t /\ corner_depth E e m d = t * separation E /\
    view (half_turn_about e m d) E = Ends (t * f1) (t * f2) (-3 / t * h1) (-3 / t * h2).
Proof.
  intros E Sep Corner. destruct (corner_depths _ _ _ _ Sep Corner) as (Positive & Product & _).
  exists (corner_depth E e m d / separation E).
  split; [apply Rdiv_lt_0_compat; assumption |]. split; [field; lra |].
  etransitivity; [exact (half_turn_of_ends h1 h2 f1 f2 e m d Sep (proj2 Corner)) |].
  fold E. fold (corner_depth E e m d).
  replace (value (from_foot E) _) with (3 * (separation E * separation E) / corner_depth E e m d)
    by (rewrite <- Product; field; lra).
  f_equal; field; lra.
Qed.

Lemma view_of_swapped g a b h1 h2 f1 f2 :
  view g (Ends (a * f1) (a * f2) (b * h1) (b * h2)) =
  let '(Ends h1 h2 f1 f2) := view g (Ends h1 h2 f1 f2) in Ends (a * f1) (a * f2) (b * h1) (b * h2).
Proof. algebra. Qed.

Lemma half_turns E i e m d e' m' d' :
  0 < separation E -> corner_on E e m d -> corner_on E e' m' d' ->
  in_class i e m d -> in_class i e' m' d' ->
  exists g k, automorph E g k /\ k * corner_depth E e' m' d' = - corner_depth E e m d.
Proof.
  destruct E as [h1 h2 f1 f2]. intros Sep Corner Corner' Class Class'.
  destruct (half_turns_divisible i e m d e' m' d') as (g & Hg & Third);
    [apply Corner | apply Corner' | assumption .. |].
  destruct (half_turn_swaps_ends _ _ _ _ _ _ _ Sep Corner) as (t & Ht & -> & Swaps).
  destruct (half_turn_swaps_ends _ _ _ _ _ _ _ Sep Corner') as (t' & Ht' & -> & Swaps').
  exists g, (- (t / t')). split; [| field; lra]. split; [exact Hg |]. split.
  { pose proof (Rdiv_lt_0_compat t t' Ht Ht'). lra. }
  (* Exchanging the ends twice scales each of them. *)
  apply (f_equal (fun k => view k (Ends h1 h2 f1 f2))) in Third.
  rewrite !view_times, Swaps, view_of_swapped, Swaps' in Third.
  destruct (view g _) as [a1 a2 c1 c2]. cbn in Third. rewrite !Rmult_0_l, !Rminus_0_r in Third.
  injection Third as A1 A2 C1 C2.
  f_equal; (apply (Rmult_eq_reg_l 3); [| lra]).
  all: rewrite <- ?A1, <- ?A2, <- ?C1, <- ?C2; field; lra.
Qed.
