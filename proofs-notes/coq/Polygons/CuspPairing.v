(** In a tiling by a triangle in normal position, the pairing T is a translation, and the triangle
    is symmetric about the imaginary axis. This is [T_translates].

    - [tiled_along_axis G a b c f v]: an element of G that preserves f takes v into the triangle.

    T fixes infinity, so it is a translation or a dilation. Suppose that T or its inverse is a
    dilation h that expands by m > 1, and let f be its axis. The triangle lies on one side of f, and
    its images under the powers of h fill a whole sector on that side. Any other tile that touched
    the axis and reached that side would overlap them. So all the tiles at a point of the axis lie
    on the other side, which OneSided.v forbids. *)
Require Export Cutseq.Polygons.OneSided Cutseq.Polygons.NormalPosition.
Require Import Cutseq.Base.Ideals.

(** * Two facts of analysis *)

Lemma powers_pass_ratio m x y : 1 < m -> 0 < x -> exists n, y <= m ^ n * x.
Proof.
  intros M X. destruct (Pow_x_infinity m ltac:(rewrite Rabs_right; lra) (y / x)) as [n Large].
  exists n. specialize (Large n (le_n _)).
  rewrite Rabs_right in Large by (apply Rle_ge, pow_le; lra).
  replace y with (y / x * x) by (field; lra). apply Rmult_le_compat_r; lra.
Qed.

(** The multiples of the interval from lo to m lo by the powers of m cover the positive reals. *)
Lemma every_scale (Q : R -> Prop) m lo : 1 < m -> 0 < lo ->
  (forall x, lo <= x <= m * lo -> Q x) -> (forall x, Q x <-> Q (m * x)) -> forall x, 0 < x -> Q x.
Proof.
  intros M Lo Base Step x X.
  assert (Up : forall n y, lo <= y <= m ^ n * lo -> Q y).
  { induction n as [| n IH]; intros y Y; cbn [pow] in Y; [apply Base; nra |].
    destruct (Rle_dec y (m * lo)); [apply Base; lra |].
    assert (E : y = m * (y / m)) by (field; lra). rewrite E.
    apply -> Step. apply IH. split; apply (Rmult_le_reg_l m); lra. }
  assert (Down : forall n, Q (m ^ n * x) -> Q x).
  { induction n as [| n IH]; cbn [pow]; [rewrite Rmult_1_l | rewrite Rmult_assoc, <- Step]; auto. }
  destruct (powers_pass_ratio m x lo M X) as [n Above].
  destruct (powers_pass_ratio m lo (m ^ n * x) M Lo) as [k Below].
  apply (Down n), (Up k). auto.
Qed.

(** Near a point p of the geodesic f, every point lies in any given sector about f. *)
Lemma near_axis_in_sector f p D lo : timelike p -> value f p = 0 -> 0 < lo ->
  small (fun k => let v := plus p k D in
                  0 < weight v /\ value f v * value f v <= lo * lo * depth v).
Proof.
  intros [W Deep] Zero Lo. set (q := lo * lo * depth D - value f D * value f D).
  assert (Near : small (fun k => (0 < weight p + weight D * k /\ 0 < 1 + (-1) * k) /\
                                 0 < lo * lo * depth p + (lo * lo * paired p D - Rabs q) * k)).
  { repeat apply small_and; apply small_linear; left; auto using Rmult_lt_0_compat, Rlt_0_1. }
  apply (small_imp _ _ Near). intros k K [[Weight K1] Linear]. cbv zeta.
  split; [clear - Weight; destruct p, D; cbn in *; lra |].
  (* Since k < 1, the quadratic term q k^2 is at least - |q| k. *)
  assert (Quadratic : 0 <= k * (Rabs q + k * q)).
  { clearbody q. clear - K K1. apply Rmult_le_pos; [lra | split_Rabs; nra]. }
  replace (depth (plus p k D)) with (depth p + k * paired p D + k * k * depth D)
    by (clear; algebra).
  rewrite value_plus, Zero. unfold q at 2 in Quadratic. lra.
Qed.

(** * A dilation whose fundamental strip is the triangle *)

Definition tiled_along_axis (G : isometry -> Prop) a b c f v :=
  exists g, G g /\ in_triangle a b c (carry g v) /\ forall u, value f (carry g u) = value f u.

Section Dilation.
  Context G T J a b c (Ti : tiling G T J a b c) (h : isometry) (f : form) (m lo : R).
  Notation closed := (in_triangle a b c).
  Notation tiled := (tiled_along_axis G a b c f).

  (** The quotient [value f v / weight v] is the horizontal distance from the axis to v. The
      triangle holds the points of height at least 1 at a distance between lo and m lo. *)
  Hypotheses (Gh : G h) (Expands : 1 < m) (Lo : 0 < lo).
  Hypothesis Axis : forall v, value f (carry h v) = value f v.
  Hypothesis Ratio : forall v, weight v = m * weight (carry h v).
  Hypothesis Strip : forall v, 0 < weight v -> weight v * weight v <= depth v ->
    lo * weight v <= value f v <= m * lo * weight v -> closed v.
  Hypothesis OffAxis : forall v, 0 < weight v -> closed v -> 0 < value f v.

  Let Det := unimodular_in _ _ _ _ _ _ Ti.

  Lemma tiled_under_dilation v : tiled (carry h v) <-> tiled v.
  Proof.
    split; intros (g & Hg & Closed & Keeps).
    - exists (compose g h). split; [apply (tiling_compose Ti); assumption |].
      split; [rewrite carry_compose; exact Closed |].
      intro u. rewrite carry_compose, Keeps. apply Axis.
    - exists (compose g (undo h)).
      split; [apply (tiling_compose Ti), (tiling_undo Ti); assumption |].
      split; [rewrite carry_compose, undo_after_carry; auto |].
      intro u. rewrite carry_compose, Keeps, <- Axis, carry_after_undo; auto.
  Qed.

  (** The sector is where the distance from the axis is at most lo times the height. *)
  Lemma sector_is_tiled v : 0 < weight v -> 0 < value f v ->
    value f v * value f v <= lo * lo * depth v -> tiled v.
  Proof.
    intros W Side.
    set (at_distance s := forall v, 0 < weight v -> value f v = s * weight v ->
           value f v * value f v <= lo * lo * depth v -> tiled v).
    enough (All : forall s, 0 < s -> at_distance s).
    { apply (All (value f v / weight v)); [auto using Rdiv_lt_0_compat | exact W | field; lra]. }
    clear v W Side. apply (every_scale _ m lo Expands Lo).
    - (* Between the distances lo and m lo, the sector is within the triangle. *)
      intros s Range v W Distance Sector. exists one. split; [exact (has_one _ _ _ _ _ _ Ti) |].
      split; [rewrite carry_one | intro; rewrite carry_one; reflexivity].
      assert (Between : lo * weight v <= value f v <= m * lo * weight v)
        by (clear - Range W Distance; nra).
      apply (Strip v W); [| exact Between]. pose proof (Rmult_lt_0_compat _ _ Lo W) as Positive.
      apply (Rmult_le_reg_l (lo * lo)); [auto using Rmult_lt_0_compat |].
      clear - Positive Between Sector. nra.
    - (* The dilation preserves the sector, and multiplies the distance by m. *)
      intro s. split; intros Known v.
      + rewrite <- (carry_after_undo h v) by auto. generalize (carry (undo h) v). intro u.
        rewrite Axis, depth_carry, tiled_under_dilation by auto. intros W Distance.
        apply Known; rewrite (Ratio u); [apply Rmult_lt_0_compat |]; lra.
      + rewrite <- tiled_under_dilation, (Ratio v). intros W Distance Sector.
        apply Known; rewrite ?Axis, ?depth_carry by auto; [clear - W Expands; nra | lra ..].
  Qed.

  Lemma axis_is_one_sided p : timelike p -> value f p = 0 -> one_sided G a b c f p.
  Proof.
    intros Point Zero. do 2 (split; [assumption |]). intros g u Hg Cp Cu.
    apply Rnot_lt_le. intro Reaches.
    (* A tile that holds p and reaches the side of the triangle has an inner point D there. *)
    assert (exists D, 0 < value f D /\ inside_triangle a b c (carry g D)) as (D & Side & Inside).
    { destruct (triangle_has_inside a b c) as [v Inside]; [apply Ti |].
      destruct (small_some _ (small_linear _ (value f (carry (undo g) v)) (or_introl Reaches)))
        as (d & Hd & Still).
      exists (carry (undo g) (plus u d v)).
      rewrite carry_after_undo, carry_plus, value_plus by auto.
      split; [lra | apply inside_triangle_plus; assumption]. }
    (* Close to p, the segment from p to D is in the sector, so its tile is one of the sector's. *)
    destruct (small_some _ (near_axis_in_sector f p D lo Point Zero Lo)) as (k & K & W & Sector).
    destruct (sector_is_tiled (plus p k D)) as (g' & Hg' & Closed & Keeps); try assumption.
    { rewrite value_plus, Zero, Rplus_0_l. auto using Rmult_lt_0_compat. }
    assert (Same : same_isometry g' g).
    { apply (tile_is_unique Ti g g' (plus p k D)); try assumption.
      rewrite carry_plus. apply inside_triangle_plus; assumption. }
    (* But those do not touch the axis. *)
    apply OffAxis in Cp; [| apply timelike_carry; auto].
    rewrite <- (carry_same _ _ _ Same), Keeps in Cp. lra.
  Qed.
End Dilation.

(** * The pairing at the cusp *)

(** The isometry is z |-> x0 + t^2 (z - x0), and takes one vertical side to the other. *)
Lemma no_dilation G T J x y : tiling G T J infinity (on_circle x) (on_circle y) ->
  forall h t x0, G h -> h = Isometry t ((/ t - t) * x0) 0 (/ t) -> 1 < t * t ->
  x - x0 = t * t * (y - x0) \/ y - x0 = t * t * (x - x0) -> False.
Proof.
  intros Ti h t x0 H Eh Expands Sides. destruct (standard_range _ _ _ _ _ Ti) as (_ & L & _).
  assert (Nt : t <> 0) by (intros ->; lra).
  (* The triangle lies to the right of the axis (e = 1) or to the left, at a distance lo. *)
  assert (exists e lo, 0 < lo /\ forall X w,
            y * w <= X <= x * w <-> lo * w <= e * (X - x0 * w) <= t * t * lo * w)
    as (e & lo & Lo & Strip).
  { destruct Sides as [E | E]; [exists 1, (y - x0) | exists (-1), (x0 - x)].
    all: split; [nra | intros X w; apply (f_equal (Rmult w)) in E; lra]. }
  set (f := Form 0 e (- e * x0)). set (p := V (x0 * x0 + 1) x0 1).
  assert (Off : forall v, 0 < weight v -> in_triangle infinity (on_circle x) (on_circle y) v ->
                          0 < value f v).
  { intros [n X w] W [Between%Strip _]%(standard_triangle _ _ _ _ _ L).
    pose proof (Rmult_lt_0_compat _ _ Lo W). cbn in *. lra. }
  assert (Vanishes : vanishes f).
  { apply (not_one_sided _ _ _ _ _ _ Ti f p); [cbn; ring |].
    apply (axis_is_one_sided _ _ _ _ _ _ Ti h f (t * t) lo H Expands Lo); try exact Off.
    1, 2: intros []; rewrite Eh; cbn; field; exact Nt.
    - intros [n X w] W High Between. cbn in W, High, Between.
      apply (standard_triangle _ _ _ _ _ L). split; [apply Strip; lra | clear - W High; nra].
    - split; cbn; lra.
    - cbn. ring. }
  apply (Rlt_irrefl 0). rewrite <- (Vanishes (on_circle x)) at 2.
  apply Off; [cbn; lra | apply (closed_vertices _ _ _ _ _ _ Ti)].
Qed.

Lemma T_translates G T J x y : tiling G T J infinity (on_circle x) (on_circle y) ->
  y = - x /\ same_isometry T (Isometry 1 (- 2 * x) 0 1).
Proof.
  intro Ti. pose proof (no_dilation _ _ _ _ _ Ti) as NoDilation.
  destruct (standard_range _ _ _ _ _ Ti) as (_ & L & _). pose proof (tiling_undo Ti T) as GU.
  destruct Ti as [Det _ GT _ _ _ _ ((k & _ & Top) & (l & _ & Vertex) & _) _].
  specialize (Det T GT). specialize (GU GT). destruct T as [t u z d]. cbn in Det.
  (* Since T fixes infinity, it is z |-> t^2 z + t u. *)
  injection Top as _ _ Top. assert (z = 0) as -> by (clear - Top; nra).
  assert (t <> 0 /\ d <> 0) as [Nt Nd] by (split; intros ->; lra).
  injection Vertex as B1 B2 B3.
  assert (Y : y = t * t * x + t * u) by (clear - B2 B3 Det; by_equations).
  destruct (total_order_T (t * t) 1) as [[M | M] | M]; [exfalso | | exfalso].
  - (* The inverse of T expands. *)
    assert (t = / d) as -> by (field_simplify_eq; lra).
    assert (M' : 1 < d * d) by (apply square_positive in Nt; clear - M Det Nt; nra).
    apply (NoDilation _ d (u * d / (d * d - 1)) GU);
      [cbn; f_equal; field; lra | exact M' | left; rewrite Y; field; lra].
  - (* A translation keeps the height, so the two vertices are mirror images. *)
    assert (d = t) as -> by (clear - M Det; by_equations).
    assert (Height : (x - y) * (x + y) = 0) by (clear - M B1 B3 Y; by_equations).
    assert (E : y = - x) by (clear - Height L; nra). split; [exact E |].
    assert (t = 1 \/ t = -1) as [-> | ->] by (clear - M; nra); [left | right]; f_equal; lra.
  - (* T expands. *)
    assert (d = / t) as -> by (field_simplify_eq; lra).
    apply (NoDilation _ t (u * t / (1 - t * t)) GT);
      [f_equal; field; lra | exact M | right; rewrite Y; field; lra].
Qed.
