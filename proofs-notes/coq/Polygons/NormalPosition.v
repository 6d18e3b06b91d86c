(** A triangle with a cusp can be moved so that the cusp is at infinity and the other two vertices
    are on the unit circle. This is [normal_position].

    - [on_circle x]: the point of the unit circle with real part x.

    First send the cusp to infinity. The opposite side then lies on a half-circle, and a translation
    and a dilation make that the unit circle. *)
Require Export Cutseq.Polygons.TriangleTilings.

Definition on_circle x := V 1 x 1.

(** The triangle is the part of the strip y <= Re z <= x above the unit circle. *)
Lemma standard_triangle x y n X w : y < x -> let v := V n X w in
  (in_triangle infinity (on_circle x) (on_circle y) v <-> y * w <= X <= x * w /\ w <= n) /\
  (inside_triangle infinity (on_circle x) (on_circle y) v <-> y * w < X < x * w /\ w < n).
Proof.
  intro L. unfold in_triangle, inside_triangle. cbn.
  split; (split; [intros (? & ? & ?) | intros ([? ?] & ?)]); repeat split; nra.
Qed.

Lemma standard_range G T J x y :
  tiling G T J infinity (on_circle x) (on_circle y) -> -1 <= y /\ y < x /\ x <= 1.
Proof.
  intros (_ & (_ & _ & B) & (_ & _ & C) & Vol)%is_triangle. cbn in Vol. repeat split; nra.
Qed.

Lemma cusp_goes_to_infinity a : depth a = 0 -> exists g, SL2R g /\ weight (carry g a) = 0.
Proof.
  destruct a as [n x w]. cbn [depth]. intro Cusp. destruct (Req_dec w 0) as [-> | Finite].
  - exists one. cbn. lra.
  - exists (Isometry 0 1 (-1) (x / w)). cbn. split; [| field_simplify_eq]; lra.
Qed.

(** If one vertex is at infinity, the others are not, and lie on different verticals. *)
Lemma triangle_at_infinity a n x u n' x' u' :
  causal a -> causal (V n x u) -> causal (V n' x' u') ->
  0 < volume a (V n x u) (V n' x' u') -> weight a = 0 ->
  along a infinity /\ 0 < u /\ 0 < u' /\ 0 < x * u' - u * x'.
Proof.
  destruct a as [k z w]. cbn. intros (K & _ & A) (_ & U & B) (_ & U' & C) Vol ->.
  assert (z = 0) as -> by (clear - A; nra).
  assert (0 < k /\ 0 < x * u' - u * x') as [Positive Apart].
  { clear - K Vol. destruct K as [K | <-]; [split; nra | lra]. }
  clear K Vol A. repeat split; [exists k; split; [exact Positive | algebra] | | | exact Apart].
  - destruct U as [U | <-]; [| assert (x = 0) as -> by nra]; lra.
  - destruct U' as [U' | <-]; [| assert (x' = 0) as -> by nra]; lra.
Qed.

(** Two points on different verticals lie on a circle |z - m|^2 = q. *)
Lemma circle_through_two n x u n' x' u' :
  causal (V n x u) -> causal (V n' x' u') -> 0 < u -> 0 < x * u' - u * x' ->
  exists m q, 0 < q /\ n = (q - m * m) * u + 2 * m * x /\ n' = (q - m * m) * u' + 2 * m * x'.
Proof.
  intros (_ & _ & B) (_ & _ & C) U Apart.
  set (m := (n * u' - n' * u) / (2 * (x * u' - u * x'))).
  set (q := (n - 2 * m * x) / u + m * m). exists m, q.
  assert (E : n = (q - m * m) * u + 2 * m * x /\ n' = (q - m * m) * u' + 2 * m * x')
    by (unfold q, m; split; field; lra).
  split; [| exact E]. clearbody m q. destruct E as [-> ->].
  (* Otherwise both points would be the centre m. *)
  apply Rnot_le_lt. intro Q.
  pose proof (Rle_0_sqr (x - m * u)). pose proof (Rle_0_sqr (x' - m * u')).
  assert (q * (u * u) <= 0 /\ q * (u' * u') <= 0) by (clear - Q; split; nra).
  assert (x - m * u = 0 /\ x' - m * u' = 0) as [X X']
    by (split; apply Rsqr_0_uniq; unfold Rsqr in *; lra).
  clear - X X' Apart. nra.
Qed.

(** The isometry is z |-> (z - m) / sqrt q. *)
Lemma circle_goes_to_unit m q : 0 < q ->
  exists h, SL2R h /\ along (carry h infinity) infinity /\
    forall x u, 0 < u ->
      exists y, along (carry h (V ((q - m * m) * u + 2 * m * x) x u)) (on_circle y).
Proof.
  intro Q. assert (exists t, 0 < t /\ q = t * t * (t * t)) as (t & Ht & ->).
  { exists (sqrt (sqrt q)). rewrite !sqrt_sqrt by (apply sqrt_pos || lra). auto using sqrt_lt_R0. }
  exists (Isometry (/ t) (- m / t) 0 t). split; [cbn; field; lra |]. split.
  - exists (/ (t * t)).
    split; [auto using Rinv_0_lt_compat, Rmult_lt_0_compat |].
    cbn. unfold infinity. f_equal; field; lra.
  - intros x u U. exists ((x / u - m) / (t * t)), (t * t * u).
    split; [auto using Rmult_lt_0_compat | cbn; f_equal; field; lra].
Qed.

Lemma normal_position a b c : causal a -> causal b -> causal c -> 0 < volume a b c -> depth a = 0 ->
  exists g x y, SL2R g /\
    along (carry g a) infinity /\
    along (carry g b) (on_circle x) /\ along (carry g c) (on_circle y).
Proof.
  intros A B C Vol (g & G & Infinite)%cusp_goes_to_infinity.
  apply (causal_carry g _ G) in A, B, C. rewrite <- (volume_carry g _ _ _ G) in Vol.
  destruct (carry g b) as [n x u] eqn:Eb, (carry g c) as [n' x' u'] eqn:Ec.
  destruct (triangle_at_infinity _ _ _ _ _ _ _ A B C Vol Infinite) as (Top & U & U' & Apart).
  destruct (circle_through_two _ _ _ _ _ _ B C U Apart) as (m & q & Q & -> & ->).
  destruct (circle_goes_to_unit m q Q) as (h & H & Fixed & Circle).
  destruct (Circle x u U) as [y OnB], (Circle x' u' U') as [y' OnC].
  exists (compose h g), y, y'. rewrite !carry_compose, Eb, Ec.
  pose proof (along_trans _ _ _ (along_carry h _ _ Top) Fixed). auto.
Qed.
