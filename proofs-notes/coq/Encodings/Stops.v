(** The vertices on a geodesic, as numbers between 0 and 1.

    - [stop E x]: a vertex on the geodesic has the progress x.
    - [slide k]: what an automorph with the multiplier k does to progress.
    - [slid E x y]: some automorph slides x to y.
    - [progress_by t]: the progress of the geodesic's position at the time t.

    The stop 0 is a rational head, the stop 1 is a rational foot, and the others are the corners.
    Stops can crowd only toward 0 and 1. Automorphs keep their order, so if there are finitely many
    then none is moved. *)
Require Export Cutseq.Encodings.Exactly Cutseq.Encodings.Alignment.

Definition stop E x := exists v, on_geodesic E v /\ x = progress E v.

Lemma progress_share E v : 0 < separation E -> vertex v -> exists total, 0 < total /\
  value (from_head E) v = progress E v * total /\
  value (from_foot E) v = (1 - progress E v) * total /\ 0 <= progress E v <= 1.
Proof.
  intros S Hv. destruct (vertex_distances E v S Hv) as (A & B & T).
  assert (P : progress E v * (value (from_head E) v + value (from_foot E) v)
              = value (from_head E) v) by (unfold progress; field; lra).
  eexists. split; [exact T |]. repeat split; nra.
Qed.

Lemma stop_range E x : 0 < separation E -> stop E x -> 0 <= x <= 1.
Proof. intros S (v & [Hv _] & ->). destruct (progress_share E v S Hv) as (? & ?). tauto. Qed.

(** * Cusps and corners *)
Lemma cusp_distances E g : let v := push g infinity in
  value (from_head E) v * value (from_foot E) v = value (form_of E) v * value (form_of E) v.
Proof. algebra. Qed.

Lemma corner_progress E e m d : 0 < separation E -> corner_on E e m d ->
  0 < progress E (V (2 * IZR e) (IZR m) (2 * IZR d)) < 1.
Proof.
  intros S C. destruct (corner_depths E e m d S C) as (P & _ & ->). unfold progress_at.
  revert P. generalize (corner_depth E e m d). intros x P.
  assert (T : 0 < x * x + 3 * (separation E * separation E)) by nra.
  split; [apply Rdiv_lt_0_compat; nra |].
  apply (Rmult_lt_reg_r _ _ _ T). field_simplify; nra.
Qed.

Lemma cusp_progress E g : 0 < separation E -> on_geodesic E (push g infinity) ->
  progress E (push g infinity) = 0 \/ progress E (push g infinity) = 1.
Proof.
  intros S [Hv Z]. destruct (progress_share E _ S Hv) as (t & T & A & B & _).
  pose proof (cusp_distances E g) as K. cbv zeta in K. rewrite Z, Rmult_0_l in K.
  apply Rmult_integral in K. clear - K A B T. destruct K; [left | right]; nra.
Qed.

Lemma inner_stop E x : 0 < separation E -> stop E x -> 0 < x < 1 ->
  exists e m d, corner_on E e m d /\ x = progress_at E (corner_depth E e m d).
Proof.
  intros S (v & On & ->) inner.
  destruct (vertex_kinds E v On) as [(g & _ & _ & ->) | (e & m & d & C & ->)].
  - pose proof (cusp_progress E g S On). lra.
  - exists e, m, d. split; [exact C | apply corner_depths; assumption].
Qed.

(** At an end of the geodesic, the stop is a cusp at the distance 0 from that end. *)
Lemma end_stop E x dist : 0 < separation E ->
  x = 0 /\ dist = from_head E \/ x = 1 /\ dist = from_foot E ->
  stop E x <-> exists g, SL2 g /\ value dist (push g infinity) = 0.
Proof.
  intros S X. split.
  - intros (v & On & ->). destruct (progress_share E v S (proj1 On)) as (t & _ & A & B & _).
    destruct (vertex_kinds E v On) as [(g & Hg & _ & ->) | (e & m & d & C & ->)].
    + exists g. split; [exact Hg |]. destruct X as [[P ->] | [P ->]]; rewrite P in *; lra.
    + pose proof (corner_progress E e m d S C). lra.
  - intros (g & Hg & Z). assert (Hv : vertex (push g infinity)) by (exists g; auto).
    destruct (progress_share E _ S Hv) as (t & T & A & B & _).
    pose proof (cusp_distances E g) as K. cbv zeta in K. exists (push g infinity).
    split; [split; [exact Hv |] |]; destruct X as [[-> ->] | [-> ->]];
      rewrite Z in *; clear - K A B T; first [clear A B; nra | clear K; nra].
Qed.

Lemma rational_is_cusp x : rational x -> exists a b c d, SL2 (M a b c d) /\ IZR a = x * IZR c.
Proof.
  intros (p & q & Hq & E)%rational_elim. destruct (Z.gcd_bezout p q _ eq_refl) as (u & v & B).
  destruct (Z.gcd_divide_l p q) as [a A], (Z.gcd_divide_r p q) as [c C].
  revert A B C. generalize (Z.gcd p q). intros g -> B ->. assert (N : g <> 0%Z) by lia.
  exists a, (- v)%Z, c, u. split.
  - apply (Z.mul_reg_r _ _ g N). cbn [det]. lia.
  - apply (Rmult_eq_reg_r (IZR g)); [push_IZR; lra | apply not_0_IZR, N].
Qed.

Lemma rational_end_iff u1 u2 z : u1 <> 0 \/ u2 <> 0 -> points_to u1 u2 z ->
  rational_end z <-> exists g, SL2 g /\ value (distance_form u1 u2) (push g infinity) = 0.
Proof.
  assert (D : forall a b c d, value (distance_form u1 u2) (push (M a b c d) infinity)
                              = Rsqr (u2 * IZR a - u1 * IZR c)) by (intros; algebra).
  intros N P. destruct z as [| x]; cbn in P; subst; split.
  - intros _. exists identity. split; [auto | clear; algebra].
  - constructor.
  - intros (a & b & c & d & Hg & E)%rational_is_cusp. exists (M a b c d). split; [exact Hg |].
    rewrite D, E. unfold Rsqr. ring.
  - intros ([a b c d] & Hg & Z). rewrite D in Z. apply Rsqr_0_uniq in Z.
    assert (E : IZR c * x = IZR a) by (apply (Rmult_eq_reg_r u2); nra).
    apply (rational_by x a c E). intros ->. apply SL2_real in Hg. rewrite <- E in Hg. lra.
Qed.

Lemma rational_ends_are_stops E gamma : represents E gamma ->
  (stop E 0 <-> rational_end (head gamma)) /\ (stop E 1 <-> rational_end (foot gamma)).
Proof.
  intros [S P]. rewrite (end_stop E 0 (from_head E)), (end_stop E 1 (from_foot E)) by auto.
  destruct E as [h1 h2 f1 f2], P as [A B]. cbn [separation] in S.
  split; symmetry; apply rational_end_iff; assumption || nra.
Qed.

Lemma end_stop_few E : 0 < separation E -> stop E 0 \/ stop E 1 ->
  exists x y, covers [0; 1; x; y] (stop E).
Proof.
  intros S H. assert (exists v, on_geodesic E v /\ ~ 0 < progress E v < 1) as (v & On & outer).
  { destruct H as [(v & On & P) | (v & On & P)]; exists v; (split; [exact On | lra]). }
  destruct (vertex_kinds E v On) as [(g & Hg & Z & _) | (e & m & d & C & ->)].
  - exact (cusp_geodesic E g S Hg Z).
  - destruct outer. apply corner_progress; assumption.
Qed.

(** * Stops do not crowd *)
Lemma stops_apart E x y : 0 < separation E -> stop E x -> stop E y -> 0 < x < y -> y < 1 ->
  x * (1 - y) <= y - x.
Proof.
  intros S X Y L L'.
  destruct (inner_stop E x S X) as (e & m & d & C & ->); [lra |].
  destruct (inner_stop E y S Y) as (e' & m' & d' & C' & ->); [lra |].
  pose proof (corners_apart _ _ _ _ _ _ _ S C C') as apart. cbv zeta in apart.
  destruct (corner_depths _ _ _ _ S C) as [P _], (corner_depths _ _ _ _ S C') as [P' _].
  pose proof (progress_order E _ _ S P' P) as order.
  set (a := corner_depth E e m d) in *. set (b := corner_depth E e' m' d') in *.
  assert (gap : 3 * a <= 2 * b) by (apply apart; lra). clearbody a b. clear - gap P S.
  unfold progress_at. assert (K : 0 < 3 * (separation E * separation E)) by nra.
  revert K. generalize (3 * (separation E * separation E)). intros k K.
  apply (Rmult_le_reg_r ((a * a + k) * (b * b + k))); [apply Rmult_lt_0_compat; nra |].
  assert (0 <= k * (b * b - 2 * a * a)) by (apply Rmult_le_pos; nra).
  field_simplify; [lra | split; nra ..].
Qed.

Lemma last_stop_before E x0 c : 0 < separation E -> stop E x0 -> x0 <= c < 1 ->
  exists z, stop E z /\ z <= c /\ forall x, stop E x -> x <= c -> x <= z.
Proof.
  intros S X0 L. destruct (classic (exists a, stop E a /\ 0 < a <= c)) as [(a & A & La) | none].
  2: { exists x0. repeat split; try tauto. intros x X Lx. pose proof (stop_range E x0 S X0).
       apply Rnot_lt_le. intro. apply none. exists x. split; [exact X | lra]. }
  (* A stop that is close enough to the supremum leaves no room for another. *)
  destruct (completeness (fun x => stop E x /\ x <= c)) as (m & upper & least);
    [exists c; intros x; tauto | exists a; tauto |].
  assert (gap : 0 < a * (1 - c)) by nra.
  assert (exists z, stop E z /\ a <= z <= c /\ m - a * (1 - c) < z) as (z & Z & Lz & close).
  { apply NNPP. intro no.
    assert (far : forall z, stop E z -> a <= z <= c -> z <= m - a * (1 - c))
      by (intros z Z Lz; apply Rnot_lt_le; intro; apply no; eauto).
    enough (m <= m - a * (1 - c)) by lra. apply least. intros x [X Lx].
    pose proof (far x X). pose proof (far a A). lra. }
  exists z. repeat split; try tauto. intros x X Lx. apply Rnot_lt_le. intro.
  pose proof (stops_apart E z x S Z X ltac:(lra) ltac:(lra)). pose proof (upper x (conj X Lx)).
  assert (a * (1 - c) <= z * (1 - x)) by (apply Rmult_le_compat; lra). lra.
Qed.

(** * Automorphs *)
Definition slide k x := k ^ 4 * x / (k ^ 4 * x + (1 - x)).
Definition slid E x y := exists g k, automorph E g k /\ slide k x = y.

Lemma slide_weight k x : k <> 0 -> 0 <= x <= 1 -> 0 < k ^ 4 /\ 0 < k ^ 4 * x + (1 - x).
Proof.
  intros N%square_positive X. assert (K : 0 < k ^ 4) by nra.
  revert K. generalize (k ^ 4). clear N. intros. split; nra.
Qed.

Lemma slide_order k x y : k <> 0 -> 0 <= x <= 1 -> 0 <= y <= 1 ->
  slide k x <= slide k y <-> x <= y.
Proof.
  intros N X Y. destruct (slide_weight k x N X) as [K A], (slide_weight k y N Y) as [_ B].
  pose proof (Rdiv_lt_0_compat _ _ K (Rmult_lt_0_compat _ _ A B)) as P.
  replace (slide k y)
    with (slide k x + (y - x) * (k ^ 4 / ((k ^ 4 * x + (1 - x)) * (k ^ 4 * y + (1 - y)))))
    by (unfold slide; field; lra).
  revert P. generalize (k ^ 4 / ((k ^ 4 * x + (1 - x)) * (k ^ 4 * y + (1 - y)))). clear.
  intros. split; nra.
Qed.

Lemma slide_back k x : k <> 0 -> 0 <= x <= 1 -> slide k (slide (/ k) x) = x.
Proof.
  intros N X. destruct (slide_weight k (1 - x) N ltac:(lra)) as [K A]. unfold slide.
  field. repeat split; lra.
Qed.

Lemma slide_foot k : k <> 0 -> slide k 1 = 1.
Proof. intro N. destruct (slide_weight k 1 N); [lra |]. unfold slide. field. lra. Qed.

Lemma slide_forward k x : 1 < k * k -> 0 < x < 1 -> x < slide k x.
Proof.
  intros K X. assert (K' : 1 < k ^ 4) by nra. unfold slide. revert K'. generalize (k ^ 4).
  clear K. intros a K. apply (Rmult_lt_reg_r (a * x + (1 - x))); [nra |].
  assert (0 < (a - 1) * (x * (1 - x))) by (apply Rmult_lt_0_compat; nra). field_simplify; nra.
Qed.

Lemma automorph_progress E g k v : 0 < separation E -> automorph E g k -> vertex v ->
  progress E (push g v) = slide k (progress E v).
Proof.
  intros S (_ & N & A) Hv. destruct (progress_share E v S Hv) as (t & T & H & F & range).
  assert (D : value (from_head (view g E)) v = k * k * value (from_head E) v /\
              value (from_foot (view g E)) v = value (from_foot E) v / (k * k))
    by (destruct E, v; rewrite A; cbn; split; field; exact N).
  rewrite progress_view. unfold progress at 1. destruct D as [-> ->]. rewrite H, F.
  destruct (slide_weight k _ N range) as [_ W]. pose proof (Rmult_lt_0_compat _ _ W T).
  unfold slide. field. repeat split; lra.
Qed.

Lemma automorph_stop E g k x : 0 < separation E -> automorph E g k ->
  stop E x -> stop E (slide k x).
Proof.
  intros S A (v & [Hv Z] & ->). exists (push g v). split; [split |].
  - apply vertex_push; [apply A | exact Hv].
  - rewrite <- value_pull, (proj1 (automorph_acts E g k A)). exact Z.
  - symmetry. apply automorph_progress; assumption.
Qed.

Lemma automorph_identity E : automorph E identity 1.
Proof. split; [auto |]. split; [lra |]. rewrite view_identity. destruct E. f_equal; field. Qed.

Lemma slide_identity x : slide 1 x = x.
Proof. unfold slide. field. lra. Qed.

Lemma slid_refl E x : slid E x x.
Proof. exists identity, 1. auto using automorph_identity, slide_identity. Qed.

(** The last stop that moved forward would be followed by another. *)
Lemma few_stops_stay E l x y : 0 < separation E -> covers l (stop E) ->
  stop E x -> slid E x y -> x = y.
Proof.
  intros S few X (g & k & A & <-).
  assert (back : forall g k x, automorph E g k -> stop E x -> slide k x <= x).
  { clear - S few. intros g k x A X. apply Rnot_lt_le. intro L.
    destruct (greatest l (fun x => stop E x /\ x < slide k x)) as (z & [Z Lz] & last);
      [intros ? [? _]; auto | eauto |].
    pose proof (automorph_stop E g k z S A Z) as Z'. apply (Rlt_not_le _ _ Lz), last.
    split; [exact Z' |]. apply Rnot_le_lt. rewrite slide_order; eauto using stop_range; [lra |].
    apply A. }
  pose proof (automorph_inverse E g k A) as A'. pose proof (proj1 (proj2 A)) as N.
  pose proof (stop_range E x S X) as range. apply Rle_antisym; [| eauto].
  rewrite <- (slide_back k x N range) at 1.
  apply slide_order; eauto using stop_range, automorph_stop.
Qed.

Lemma periodic_automorph E gamma : represents E gamma -> periodic gamma ->
  exists g k, automorph E g k /\ 1 < k * k.
Proof.
  intros R (g & moving & [k A]%(moves_automorph E gamma g R)).
  pose proof (square_positive k (proj1 (proj2 A))) as K.
  destruct (total_order_T 1 (k * k)) as [[L | one] | L]; [eauto | exfalso |].
  - (* A matrix with two independent eigenvectors for k = 1, or for k = -1, is k. *)
    destruct R as [S _], A as (_ & _ & A), g as [a b c d], E as [h1 h2 f1 f2].
    assert (U : k = 1 \/ k = -1) by nra. cbn in S.
    assert (zero : forall p q, p * h1 + q * h2 = 0 -> p * f1 + q * f2 = 0 -> p = 0 /\ q = 0).
    { clear - S. intros p q A B.
      pose proof (f_equal (Rmult f1) A). pose proof (f_equal (Rmult f2) A).
      pose proof (f_equal (Rmult h1) B). pose proof (f_equal (Rmult h2) B).
      split; apply (Rmult_eq_reg_r (h1 * f2 - h2 * f1)); lra. }
    injection A as A1 A2 A3 A4.
    destruct (zero (IZR d - k) (- IZR b)), (zero (- IZR c) (IZR a - k));
      try (destruct U; subst k; lra).
    apply moving. destruct U; [left | right]; cbv; f_equal; apply eq_IZR; lra.
  - exists (inverse g), (/ k). split; [exact (automorph_inverse E g k A) |].
    rewrite <- Rinv_mult, <- Rinv_1. apply Rinv_lt_contravar; lra.
Qed.

(** * Times *)
Definition progress_by t := / (1 + t * t).

Lemma progress_by_inner t : 0 < t -> 0 < progress_by t < 1.
Proof. intro T. destruct (inverse_spec (1 + t * t)); [nra |]. unfold progress_by. split; nra. Qed.

Lemma progress_by_injective t t' : 0 < t -> 0 < t' -> progress_by t = progress_by t' -> t = t'.
Proof. intros T T' E%(f_equal Rinv). unfold progress_by in E. rewrite !Rinv_inv in E. nra. Qed.

Lemma over_position gamma t v : proper gamma -> 0 < t -> over (position gamma t) v ->
  value (form_of (ends_of gamma)) v = 0 /\ progress (ends_of gamma) v = progress_by t.
Proof.
  intros P T O. pose proof (position_over gamma t P T) as O'.
  pose proof (ends_separated gamma P) as S. set (E := ends_of gamma) in *. clearbody E.
  assert (exists k, 0 < k /\ v = stretch k (point_at E (t * t))) as (k & K & ->).
  { destruct (position gamma t), v as [n x w], (point_at _ _) as [n' x' w'].
    destruct O as (_ & ? & -> & ->), O' as (_ & ? & -> & ->). exists (w / w').
    split; [apply Rdiv_lt_0_compat; assumption | cbn; f_equal; field; lra]. }
  split; [clear; algebra |]. unfold progress, progress_by. rewrite !value_stretch.
  replace (value (from_head E) _) with (separation E * separation E) by (clear; algebra).
  replace (value (from_foot E) _) with (t * t * (separation E * separation E)) by (clear; algebra).
  assert (0 < k * (separation E * separation E) * (1 + t * t))
    by (repeat apply Rmult_lt_0_compat; nra).
  field. split; nra.
Qed.

Lemma corner_is_stop gamma t : proper gamma -> corner_at gamma t ->
  stop (ends_of gamma) (progress_by t).
Proof.
  intros P (T & g & Hg & C). pose proof (over_act g _ _ Hg over_rho) as O. rewrite <- C in O.
  destruct (over_position gamma t _ P T O) as [Z <-]. exists (push g rho).
  split; [split; [exists g; auto | exact Z] | reflexivity].
Qed.

Lemma corner_coordinates_at gamma t : proper gamma -> corner_at gamma t ->
  let E := ends_of gamma in
  exists e m d, corner_on E e m d /\ progress_by t = progress_at E (corner_depth E e m d).
Proof.
  intros P C. apply inner_stop; auto using ends_separated, corner_is_stop.
  apply progress_by_inner, C.
Qed.

(** A vector on the geodesic is a combination of its two ends. *)
Lemma between_the_ends E v : value (form_of E) v = 0 ->
  plus (stretch (value (from_head E) v) (foot_vector E)) (value (from_foot E) v) (head_vector E)
  = stretch (separation E * separation E) v.
Proof.
  destruct E as [h1 h2 f1 f2], v as [n x w]. cbn. intro Z.
  f_equal; [apply (f_equal (Rmult (h1 * f1))) in Z |
            apply (f_equal (Rmult (h1 * f2 + h2 * f1))) in Z |
            apply (f_equal (Rmult (h2 * f2))) in Z]; lra.
Qed.

Lemma stop_is_corner gamma x : proper gamma -> stop (ends_of gamma) x -> 0 < x < 1 ->
  exists t, corner_at gamma t /\ x = progress_by t.
Proof.
  intros P (v & On & ->) inner. pose proof (ends_separated gamma P) as S.
  set (E := ends_of gamma) in *. destruct (progress_share E v S (proj1 On)) as (w & W & A & B & _).
  pose proof (between_the_ends E v (proj2 On)) as line. rewrite A, B in line.
  destruct (proj1 On) as (g & Hg & [V | V]); [subst v; pose proof (cusp_progress E g S On); lra |].
  set (x := progress E v) in *. clearbody x. clear A B.
  assert (odds : 0 < (1 - x) / x) by (apply Rdiv_lt_0_compat; lra).
  pose proof (sqrt_lt_R0 _ odds) as T. pose proof (sqrt_sqrt _ (Rlt_le _ _ odds)) as Q.
  exists (sqrt ((1 - x) / x)). split; [| unfold progress_by; rewrite Q; field; lra].
  split; [exact T |]. apply (corner_iff _ _ (position_over gamma _ P T)). rewrite Q. fold E rho.
  exists g, (/ (x * w) * (separation E * separation E)). split; [exact Hg |].
  split; [apply Rmult_lt_0_compat; [apply Rinv_0_lt_compat |]; nra |]. rewrite <- V.
  transitivity (stretch (/ (x * w)) (stretch (separation E * separation E) v)).
  - rewrite <- line. destruct E. cbn. f_equal; field; lra.
  - destruct v. cbn. f_equal; ring.
Qed.

Lemma automorph_position gamma g k t : proper gamma -> automorph (ends_of gamma) g k -> 0 < t ->
  exists t', 0 < t' /\ act g (position gamma t) = position gamma t' /\
             slide k (progress_by t) = progress_by t'.
Proof.
  intros P A T. pose proof (proj1 (proj2 A)) as N. pose proof (square_positive k N) as K.
  assert (T' : 0 < t / (k * k)) by (apply Rdiv_lt_0_compat; assumption).
  exists (t / (k * k)). split; [exact T' |]. split.
  - apply (over_unique _ _ _ (over_act g _ _ (proj1 A) (position_over gamma t P T))).
    pose proof (over_stretch (k * k) _ _ K (position_over gamma _ P T')) as O.
    apply (eq_ind _ _ O). clear O.
    rewrite <- (inverse_inverse g), <- point_view. apply automorph_inverse in A as (_ & _ & A).
    destruct (ends_of gamma). rewrite A. cbn. f_equal; field; exact N.
  - unfold slide, progress_by. field. repeat split; try assumption; nra.
Qed.

Lemma periods_apart_slid gamma t t' : proper gamma -> 0 < t -> 0 < t' ->
  periods_apart gamma t t' <-> slid (ends_of gamma) (progress_by t) (progress_by t').
Proof.
  intros P T T'. pose proof (fun g => moves_automorph _ gamma g (represents_ends gamma P)) as iff.
  split.
  - intros (g & [k A]%iff & E). exists g, k. split; [exact A |].
    destruct (automorph_position gamma g k t P A T) as (u & U & E' & ->).
    pose proof (position_over gamma u P U) as O.
    rewrite <- (proj2 (over_position gamma u _ P U O)). rewrite <- E', E in O.
    apply (over_position gamma t' _ P T' O).
  - intros (g & k & A & E). exists g. split; [apply iff; eauto |].
    destruct (automorph_position gamma g k t P A T) as (u & U & -> & E').
    f_equal. apply progress_by_injective; congruence.
Qed.

(** The half-turn about a corner is rational, and exchanges the ends. *)
Lemma corner_links_ends gamma t : proper gamma -> corner_at gamma t ->
  rational_end (head gamma) <-> rational_end (foot gamma).
Proof.
  intros P (e & m & d & [[Hd D%IZR_eq] Z] & _)%(corner_coordinates_at gamma t P). push_IZR.
  assert (vertical : forall x, IZR (2 * d) * x = IZR m -> True <-> rational x).
  { intros x E. split; [intros _; apply (rational_by _ _ _ E); lia | auto]. }
  assert (other : forall h f, 2 * IZR e - IZR m * (h + f) + 2 * IZR d * h * f = 0 ->
                    rational h -> rational f).
  { clear - D. intros h f E H. assert (N : 2 * IZR d * h - IZR m <> 0).
    { intro N. replace (IZR m) with (2 * IZR d * h) in * by lra.
      apply (f_equal (Rmult (IZR d))) in E. lra. }
    replace f with ((IZR m * h - 2 * IZR e) / (2 * IZR d * h - IZR m)); [auto 7 with rational |].
    apply (Rmult_eq_reg_r _ _ _) with (2 := N). field_simplify; lra. }
  destruct gamma as [[| h] [| f]]; unfold ends_of in Z; cbn [head foot rational_end] in *.
  - reflexivity.
  - apply vertical. push_IZR. cbn in Z. lra.
  - symmetry. apply vertical. push_IZR. cbn in Z. lra.
  - destruct (Rlt_dec f h); cbn in Z; split; apply other; lra.
Qed.
