(** The heart of Theorem 8.1. A triangle with a cusp a, two sides glued about that cusp by T, and a
    half-turn J on the third, is F if it tiles the plane and no geodesic repeats T T T J. *)
Require Export Cutseq.Polygons.Cones.
Require Import Cutseq.Base.Ideals.

Definition in_triangle a b c v := 0 <= volume a b v /\ 0 <= volume b c v /\ 0 <= volume c a v.
Definition inside_triangle a b c v := 0 < volume a b v /\ 0 < volume b c v /\ 0 < volume c a v.

(** The geodesic f enters a tile by the side from u to u'. *)
Definition enters_by f u u' := value f u < 0 < value f u'.

Record tiling (G : isometry -> Prop) T J a b c := {
  unimodular_in : forall h, G h -> SL2R h;
  closed_under : forall h k, G h -> G k -> G (undo h) /\ G (compose h k);
  has_T : G T;
  has_J : G J;
  is_triangle : causal a /\ causal b /\ causal c /\ 0 < volume a b c;
  covered : forall v, timelike v -> exists h, G h /\ in_triangle a b c (carry h v);
  apart : forall h v, G h -> inside_triangle a b c v -> in_triangle a b c (carry h v) -> same_isometry h one;
  glued : along (carry T a) a /\ along (carry T b) c /\ along (carry J b) c /\ along (carry J c) b;
  no_period : forall f, (forall v, value f (Nat.iter 3 (carry T) (carry J v)) = value f v) -> enters_by f b c ->
    ~ forall k, (1 <= k <= 3)%nat -> enters_by f (Nat.iter k (carry T) a) (Nat.iter k (carry T) b)
}.

Definition conjugate g h := compose g (compose h (undo g)).
Definition conjugates g (G : isometry -> Prop) h := exists k, G k /\ h = conjugate g k.

Lemma carry_conjugate g h v : SL2R g -> carry (conjugate g h) (carry g v) = carry g (carry h v).
Proof. intro G. unfold conjugate. rewrite !carry_compose, (proj1 (carry_undo g v G)). reflexivity. Qed.

Lemma triangle_moved g a b c a' b' c' v : SL2R g -> along (carry g a) a' -> along (carry g b) b' -> along (carry g c) c' ->
  (in_triangle a b c v <-> in_triangle a' b' c' (carry g v)) /\ (inside_triangle a b c v <-> inside_triangle a' b' c' (carry g v)).
Proof.
  intros G A B C. pose proof (same_sign_spec _ _ (along_volume g _ _ _ _ v G A B)). pose proof (same_sign_spec _ _ (along_volume g _ _ _ _ v G B C)).
  pose proof (same_sign_spec _ _ (along_volume g _ _ _ _ v G C A)). unfold in_triangle, inside_triangle. lra.
Qed.

Lemma causal_along u v : along u v -> causal u -> causal v.
Proof.
  intros (k & K%Rlt_le & ->)%along_sym. destruct u. intros (N & W & D). apply (Rmult_le_pos _ _ K), (Rmult_le_pos _ _ K) in D. cbn. repeat split; nra.
Qed.

Lemma tiling_moved G T J a b c g a' b' c' : tiling G T J a b c -> SL2R g -> along (carry g a) a' -> along (carry g b) b' -> along (carry g c) c' ->
  tiling (conjugates g G) (conjugate g T) (conjugate g J) a' b' c'.
Proof.
  intros [Det Cl GT GJ (Ca & Cb & Cc & Vol) Cov Ap Gl NoP] Hg A B C. pose proof (fun v => triangle_moved g _ _ _ _ _ _ v Hg A B C) as Tri.
  pose proof (fun v => proj2 (carry_undo g v Hg)) as Back. split.
  - intros h (k & K & ->). unfold conjugate. auto.
  - intros ? ? (h & H & ->) (k & K & ->). split; [exists (undo h) | exists (compose h k)]; (split; [apply (Cl h k H K) |]); [clear; coordinates_of_all |].
    unfold conjugate. rewrite !compose_assoc, <- (compose_assoc (undo g)), (proj2 (undo_cancels g Hg)), (proj1 (compose_one _)). reflexivity.
  - exists T. auto.
  - exists J. auto.
  - do 3 (split; [eapply causal_along; eauto using causal_carry |]). destruct (same_sign_spec _ _ (along_volume g _ _ _ _ c Hg A B)) as [P%proj1 _].
    specialize (P Vol). destruct C as (k & K & E). rewrite E in P. replace (volume _ _ _) with (k * volume a' b' c') in P by (clear; algebra). nra.
  - intros v V. destruct (Cov _ (timelike_carry (undo g) v ltac:(auto) V)) as (h & H & In%Tri). exists (conjugate g h). split; [exists h; auto |].
    unfold conjugate. rewrite !carry_compose. exact In.
  - intros ? v (h & H & ->). rewrite <- (Back v), carry_conjugate by exact Hg. intros In%Tri In'%Tri.
    apply (same_trans _ (conjugate g one)); [apply same_compose, same_compose; eauto using same_refl |].
    unfold conjugate. rewrite (proj1 (compose_one _)), (proj1 (undo_cancels g Hg)). apply same_refl.
  - assert (K : forall h u v u' v', along (carry g u) u' -> along (carry g v) v' -> along (carry h u) v -> along (carry (conjugate g h) u') v').
    { intros h u v u' v' U%along_sym%(along_carry (conjugate g h)) W H%(along_carry g). rewrite carry_conjugate in U by exact Hg. eauto using along_trans. }
    destruct Gl as (? & ? & ? & ?). eauto 10.
  - assert (It : forall k v, Nat.iter k (carry (conjugate g T)) (carry g v) = carry g (Nat.iter k (carry T) v)).
    { induction k as [| k IH]; intro v; [reflexivity |]. cbn [Nat.iter nat_rect]. unfold Nat.iter in IH. rewrite IH. apply carry_conjugate, Hg. }
    assert (En : forall k f u v u' v', along (carry g u) u' -> along (carry g v) v' -> enters_by f (Nat.iter k (carry (conjugate g T)) u') (Nat.iter k (carry (conjugate g T)) v') ->
                   enters_by (form_before g f) (Nat.iter k (carry T) u) (Nat.iter k (carry T) v)).
    { assert (Al : forall k h u v, along u v -> along (Nat.iter k (carry h) u) (Nat.iter k (carry h) v)) by (induction k; intros; [assumption | apply along_carry, IHk; assumption]).
      intros k f u v u' v' U%(Al k (conjugate g T))%(along_value f)%same_sign_spec W%(Al k (conjugate g T))%(along_value f)%same_sign_spec.
      unfold enters_by. rewrite !value_before, <- !It. tauto. }
    intros f Inv Side Run. apply (NoP (form_before g f)); [| exact (En 0%nat _ _ _ _ _ B C Side) | intros k K; exact (En k _ _ _ _ _ A B (Run k K))].
    intro v. rewrite !value_before, <- It, <- (carry_conjugate g J) by exact Hg. apply Inv.
Qed.

(** * No geodesic has all the tiles at one of its points on one side. *)
Definition vanishes f := forall v, value f v = 0.

Lemma vanishes_at f a b c : 0 < volume a b c -> value f a = 0 -> value f b = 0 -> value f c = 0 -> vanishes f.
Proof. intros Vol A B C v. pose proof (value_cramer f a b c v) as E. rewrite A, B, C in E. nra. Qed.

Lemma beyond_side g u u' u'' v v' x f : SL2R g -> along (carry g u) v' -> along (carry g u') v -> 0 < volume u u' u'' -> 0 < volume v v' x ->
  value f u = 0 -> value f u' = 0 -> value f u'' <= 0 -> value f (carry (undo g) x) <= 0 -> vanishes f.
Proof.
  intros G A B Vol X U U' U'' Far. apply (vanishes_at f _ _ _ Vol U U'). pose proof (same_sign_spec _ _ (along_volume g _ _ _ _ (carry (undo g) x) G A B)) as S.
  rewrite (proj2 (carry_undo g x G)), (volume_swap v v') in S. assert (volume u u' (carry (undo g) x) < 0) by lra.
  pose proof (value_cramer f u u' u'' (carry (undo g) x)) as E. rewrite U, U' in E. clear S. nra.
Qed.

Section Tiling.
  Context G T J a b c (Ti : tiling G T J a b c).
  Notation closed := (in_triangle a b c).
  Ltac identity := clear; repeat match goal with x : vector |- _ => destruct x; try clear x end; algebra.

  Lemma has_one : G one.
  Proof. rewrite <- (proj1 (undo_cancels T (unimodular_in _ _ _ _ _ _ Ti T (has_T _ _ _ _ _ _ Ti)))). destruct Ti as [_ Cl GT _ _ _ _ _ _]. apply Cl; [| apply (Cl T T)]; exact GT. Qed.

  Lemma closed_mix s u t v : 0 <= s -> 0 <= t -> closed u -> closed v -> closed (mix s u t v).
  Proof.
    assert (K : forall x y, volume x y (mix s u t v) = s * volume x y u + t * volume x y v) by (intros; identity).
    unfold in_triangle. rewrite !K. clear. intros ? ? (? & ? & ?) (? & ? & ?). repeat split; nra.
  Qed.
  Lemma closed_along u v : along u v -> closed v -> closed u.
  Proof. intros (k & K & ->) H. replace (stretch k v) with (mix k v 0 v) by (identity). apply closed_mix; auto; lra. Qed.
  Lemma closed_vertices : closed a /\ closed b /\ closed c.
  Proof. destruct (is_triangle _ _ _ _ _ _ Ti) as (_ & _ & _ & V). revert V. unfold in_triangle. identity. Qed.

  Definition one_sided f p := timelike p /\ value f p = 0 /\
    forall g u, G g -> closed (carry g p) -> closed u -> value f (carry (undo g) u) <= 0.

  Lemma one_sided_moved f p h : G h -> one_sided f p -> one_sided (form_before (undo h) f) (carry h p).
  Proof.
    intros H (P & Z & K). pose proof (unimodular_in _ _ _ _ _ _ Ti h H) as D. split; [auto using timelike_carry |]. rewrite value_before, (proj1 (carry_undo h p D)). split; [exact Z |].
    intros g u Hg. rewrite value_before, <- !carry_compose. replace (compose (undo h) (undo g)) with (undo (compose g h)) by (clear; coordinates_of_all). apply K, Ti; assumption.
  Qed.

  Lemma vanishes_moved f h : G h -> vanishes (form_before (undo h) f) -> vanishes f.
  Proof. intros H%(unimodular_in _ _ _ _ _ _ Ti) Z v. rewrite <- (proj1 (carry_undo h v H)), <- value_before. apply Z. Qed.

  Lemma not_one_sided_at_vertex f p : along p b -> one_sided f p -> vanishes f.
  Proof.
    intros Pb (P & Z & K). pose proof has_one as G1. destruct closed_vertices as (Ca & Cb & Cc). pose proof closed_along as Al.
    destruct Ti as [Det Cl GT GJ (_ & _ & _ & Vol) _ _ (Ta & Tb & Jb & Jc) _]. set (r := compose J T). assert (Gr : G r) by (apply Cl; assumption).
    assert (Fix : carry r p = p).
    { apply along_fixed; auto. unfold r. rewrite carry_compose. eauto 7 using along_trans, along_carry, along_sym. }
    assert (Ra : volume b c (carry r a) < 0).
    { unfold r. rewrite carry_compose. destruct Ta as (k & Hk & ->). pose proof (same_sign_spec _ _ (along_volume J _ _ _ _ (stretch k a) (Det _ GJ) Jb Jc)) as S.
      rewrite (volume_swap b c) in S. replace (volume b c (stretch k a)) with (k * volume a b c) in S by (identity). assert (0 < k * volume a b c) by nra. lra. }
    destruct (turns_round r p (opposite f) (Det _ Gr) P Fix) as [N Turn].
    { intros E%(carry_same _ _ a). rewrite E, carry_one, <- volume_cycle in Ra. lra. }
    { unfold opposite. rewrite value_scale. lra. }
    assert (Power : forall k, exists g, G g /\ carry g p = p /\ forall u, carry (undo g) u = Nat.iter k (carry r) (carry (undo r) u)).
    { induction k as [| k (g & Hg & E & IH)]; [exists r; auto |]. exists (compose g (undo r)). split; [apply Cl; [| apply (Cl r r)]; assumption |].
      split; [rewrite carry_compose; rewrite <- Fix at 1; rewrite (proj1 (carry_undo r p (Det _ Gr))); exact E |].
      intro u. cbn [Nat.iter nat_rect]. unfold Nat.iter in IH. rewrite <- IH, <- carry_compose. f_equal. generalize r. clear. destruct g. intros []. algebra. }
    assert (Zero : forall u, closed u -> value f u = 0); [| apply (vanishes_at f _ _ _ Vol); auto].
    intros u U. specialize (Turn (carry (undo r) u)). rewrite (proj2 (carry_undo r u (Det _ Gr))) in Turn. unfold opposite in Turn. rewrite value_scale in Turn.
    enough (-1 * value f u = 0) by lra. apply Turn. intros k _. destruct (Power k) as (g & Hg & E & <-). rewrite value_scale.
    specialize (K g u Hg). rewrite E in K. specialize (K (Al _ _ Pb Cb) U). lra.
  Qed.

  Lemma not_one_sided f p : depth a = 0 -> one_sided f p -> vanishes f.
  Proof.
    intros Cusp O. destruct (covered _ _ _ _ _ _ Ti p (proj1 O)) as (h & H & Cp). apply (vanishes_moved f h H). apply (one_sided_moved _ _ h H) in O.
    revert O Cp. generalize (form_before (undo h) f) (carry h p). clear f p h H. intros f p O Cp. pose proof O as (P & Z & K).
    destruct closed_vertices as (Ca & Cb & Cc). pose proof Ti as [Det Cl GT GJ (_ & _ & _ & Vol) _ _ (Ta & Tb & Jb & Jc) _].
    assert (Neg : forall u, closed u -> value f u <= 0).
    { intros u U. specialize (K one u has_one). replace (carry (undo one) u) with u in K by (identity). rewrite carry_one in K. auto. }
    assert (Vol' : 0 < volume b c a /\ 0 < volume c a b) by (rewrite <- (volume_cycle b), <- (volume_cycle a); auto). destruct Vol' as [V1 V2].
    pose proof (value_cramer f a b c p) as E. rewrite Z in E. pose proof (Neg a Ca) as Fa. pose proof (Neg b Cb) as Fb. pose proof (Neg c Cc) as Fc.
    assert (Pos : forall u, stretch (volume a b c) p = u -> along p u) by (intros u <-; apply along_sym; eexists; eauto).
    assert (Side : forall g s u t v u' v', G g -> stretch (volume a b c) p = mix s u t v -> 0 < s -> 0 < t -> along (carry g u) u' -> along (carry g v) v' -> closed u' -> closed v' -> closed (carry g p)).
    { intros g s u t v u' v' _ M%Pos%(along_carry g) ? ? ? ? ? ?. apply (closed_along _ _ M). rewrite carry_mix. apply closed_mix; eauto using closed_along, Rlt_le. }
    assert (Ends : forall u k, 0 < k -> stretch (volume a b c) p = stretch k u -> along p u) by (intros u k Hk M%Pos; apply (along_trans _ _ _ M); eexists; eauto).
    pose proof (cramer a b c p) as Cr. destruct Cp as (X & Y & W). set (x := volume b c p) in *. set (y := volume c a p) in *. set (z := volume a b p) in *. clearbody x y z.
    assert (Each : x * value f a = 0 /\ y * value f b = 0 /\ z * value f c = 0) by (clear - E Fa Fb Fc X Y W; repeat split; nra). rewrite Cr in Side, Ends.
    destruct Each as (Za%Rmult_integral & Zb%Rmult_integral & Zc%Rmult_integral). destruct Y as [Y | <-], W as [W | <-], X as [X | <-].
    - apply (vanishes_at f _ _ _ Vol); lra.
    - apply (beyond_side T a b c c a b f); auto; try lra. apply K; auto. apply (Side T x a y b a c); auto. identity.
    - assert (GU : G (undo T)) by apply (Cl T T GT GT). apply along_undo in Ta, Tb; auto.
      apply (beyond_side (undo T) c a b a b c f); auto; try lra. apply K; auto. apply (Side (undo T) x a z c a b); auto. identity.
    - exfalso. destruct (Ends a x Y ltac:(identity)) as (k & _ & ->), P as [_ P]. replace (depth _) with (k * k * depth a) in P by (identity). rewrite Cusp in P. lra.
    - apply (beyond_side J b c a b c a f); auto; try lra. apply K; auto. apply (Side J y b z c c b); auto. identity.
    - apply (not_one_sided_at_vertex f p (Ends b y W ltac:(identity)) O).
    - apply (vanishes_moved f J GJ), (not_one_sided_at_vertex _ (carry J p)); [| apply one_sided_moved; assumption].
      exact (along_trans _ _ _ (along_carry J _ _ (Ends c z X ltac:(identity))) Jc).
    - exfalso. apply (f_equal weight) in Cr. destruct P as [P _]. replace (weight (plus _ _ _)) with 0 in Cr by identity.
      replace (weight _) with (volume a b c * weight p) in Cr by identity. clear - Cr P Vol. nra.
  Qed.
End Tiling.

(** * With the cusp at infinity, and the other vertices on the unit circle *)
Definition top := V 1 0 0.
Definition on_circle x := V 1 x 1.

Lemma normal_position a b c : causal a -> causal b -> causal c -> 0 < volume a b c -> depth a = 0 ->
  exists g x y, SL2R g /\ along (carry g a) top /\ along (carry g b) (on_circle x) /\ along (carry g c) (on_circle y).
Proof.
  intros A B C Vol Null. assert (exists g, SL2R g /\ weight (carry g a) = 0) as (g & G & W).
  { destruct a as [n x w], (Req_dec w 0) as [-> | N]; [exists one | exists (Isometry 0 1 (-1) (x / w))]; cbn in Null |- *; (split; [lra |]); [lra | field_simplify_eq; lra]. }
  apply (causal_carry g _ G) in A, B, C. rewrite <- (volume_carry g _ _ _ G) in Vol.
  enough (exists h x y, SL2R h /\ along (carry h (carry g a)) top /\ along (carry h (carry g b)) (on_circle x) /\ along (carry h (carry g c)) (on_circle y)) as (h & x & y & H & K)
    by (exists (compose h g), x, y; rewrite !carry_compose; auto).
  destruct (carry g a) as [k z w], (carry g b) as [n x u], (carry g c) as [n' x' u']. clear - A B C Vol W. cbn in *. subst w.
  destruct A as (K & _ & A), B as (_ & U & B), C as (_ & U' & C). assert (z = 0) as -> by nra. assert (0 < k * (x * u' - u * x')) as P by lra.
  assert (0 < k /\ 0 < x * u' - u * x') as [K' D] by (clear - K P; destruct K as [K | <-]; [split; nra | lra]). clear K P Vol A.
  destruct U as [U | <-]; [| assert (x = 0) as -> by nra; lra]. destruct U' as [U' | <-]; [| assert (x' = 0) as -> by nra; lra].
  set (m := (n * u' - n' * u) / (2 * (x * u' - u * x'))). set (q := (n - 2 * m * x) / u + m * m).
  assert (E : n = (q - m * m) * u + 2 * m * x /\ n' = (q - m * m) * u' + 2 * m * x') by (unfold q, m; split; field; lra). clearbody m q. destruct E as [-> ->].
  assert (Q : 0 < q).
  { apply Rnot_le_lt. intro Q. pose proof (Rle_0_sqr (x - m * u)). pose proof (Rle_0_sqr (x' - m * u')). assert (q * (u * u) <= 0 /\ q * (u' * u') <= 0) by (split; nra).
    assert (x - m * u = 0 /\ x' - m * u' = 0) as [X X'] by (split; apply Rsqr_0_uniq; unfold Rsqr in *; lra). clear - X X' D. nra. }
  assert (exists t, 0 < t /\ q = t * t * (t * t)) as (t & Ht & ->) by (exists (sqrt (sqrt q)); rewrite !sqrt_sqrt by (apply sqrt_pos || lra); auto using sqrt_lt_R0).
  assert (0 < t * t) by nra. exists (Isometry (/ t) (- m / t) 0 t), ((x / u - m) / (t * t)), ((x' / u' - m) / (t * t)). split; [cbn; field; lra |].
  split; [exists (k / (t * t)) | split; [exists (t * t * u) | exists (t * t * u')]]; (split; [auto using Rdiv_lt_0_compat, Rmult_lt_0_compat | cbn; f_equal; field; lra]).
Qed.

Lemma every_scale (Q : R -> Prop) m lo : 1 < m -> 0 < lo -> (forall x, lo <= x <= m * lo -> Q x) -> (forall x, Q x <-> Q (m * x)) -> forall x, 0 < x -> Q x.
Proof.
  intros M Lo Base Step x X. assert (Grows : forall y, exists n, y <= m ^ n).
  { intro y. destruct (Pow_x_infinity m ltac:(rewrite Rabs_right; lra) y) as [n H]. exists n. specialize (H n (le_n _)). rewrite Rabs_right in H by (apply Rle_ge, pow_le; lra). lra. }
  assert (Up : forall n y, lo <= y <= m ^ n * lo -> Q y).
  { induction n as [| n IH]; intros y Y; cbn [pow] in Y; [apply Base; nra |]. destruct (Rle_dec y (m * lo)); [apply Base; lra |].
    assert (E : y = m * (y / m)) by (field; lra). rewrite E. apply -> Step. apply IH. split; apply (Rmult_le_reg_l m); lra. }
  assert (Down : forall n y, Q (m ^ n * y) -> Q y) by (induction n as [| n IH]; intro y; cbn [pow]; [rewrite Rmult_1_l | rewrite Rmult_assoc, <- Step]; auto).
  destruct (Grows (lo / x)) as [n A], (Grows (m ^ n * x / lo)) as [k B]. apply (Down n), (Up k).
  apply (Rmult_le_compat_r x) in A; [| lra]. apply (Rmult_le_compat_r lo) in B; [| lra]. unfold Rdiv in *. rewrite Rmult_assoc, Rinv_l, Rmult_1_r in A, B by lra. lra.
Qed.

Lemma standard_triangle x y n X w : y < x -> let v := V n X w in
  (in_triangle top (on_circle x) (on_circle y) v <-> y * w <= X <= x * w /\ w <= n) /\
  (inside_triangle top (on_circle x) (on_circle y) v <-> y * w < X < x * w /\ w < n).
Proof. intro L. unfold in_triangle, inside_triangle. cbn. split; (split; [intros (? & ? & ?) | intros ([? ?] & ?)]); repeat split; nra. Qed.

Section Standard.
  Context G T J x y (Ti : tiling G T J top (on_circle x) (on_circle y)).
  Notation closed := (in_triangle top (on_circle x) (on_circle y)).

  Lemma standard_range : -1 <= y /\ y < x /\ x <= 1.
  Proof. destruct (is_triangle _ _ _ _ _ _ Ti) as (_ & (_ & _ & B) & (_ & _ & C) & V). cbn in V. repeat split; nra. Qed.

  (** If T were a dilation, its tiles would fill one side of its axis, and no tile could hold the axis. *)
  Lemma no_dilation h t x0 : G h -> h = Isometry t ((/ t - t) * x0) 0 (/ t) -> 1 < t * t -> x - x0 = t * t * (y - x0) \/ y - x0 = t * t * (x - x0) -> False.
  Proof.
    intros H Eh M Ends. destruct standard_range as (_ & L & _). assert (Nt : t <> 0) by (intros ->; lra).
    assert (exists e lo, (e = 1 \/ e = -1) /\ 0 < lo /\ (lo = e * (y - x0) /\ t * t * lo = e * (x - x0) \/ lo = e * (x - x0) /\ t * t * lo = e * (y - x0))) as (e & lo & He & Lo & Range).
    { destruct Ends; [exists 1, (y - x0) | exists (-1), (x0 - x)]; (split; [auto |]); (split; [nra | lra]). }
    set (f := Form 0 e (- e * x0)). pose proof Ti as [Det Cl _ _ _ _ Ap _ _]. assert (Lo' : lo < t * t * lo) by nra. clear Ends.
    assert (Moves : forall v, value f (carry h v) = value f v /\ weight v = t * t * weight (carry h v)) by (intros []; rewrite Eh; cbn; split; field; exact Nt).
    set (Good v := exists g, G g /\ closed (carry g v) /\ forall u, value f (carry g u) = value f u).
    assert (Sector : forall s, 0 < s -> forall v, 0 < weight v -> value f v = s * weight v -> value f v * value f v <= lo * lo * depth v -> Good v).
    { refine (every_scale _ (t * t) lo M Lo _ _).
      - intros s Hs [n X w] W E D. exists one. split; [eapply has_one, Ti |]. split; [| intro; rewrite carry_one; reflexivity]. rewrite carry_one. apply standard_triangle; [exact L |].
        rewrite E in D. cbn in W, E, D. assert (lo * w <= s * w <= t * t * lo * w) as B by (split; nra). split; [destruct He, Range as [[R1 R2] | [R1 R2]]; rewrite R2, R1 in B; subst e; lra |].
        assert (lo * lo * (w * w) <= lo * lo * (n * w - X * X)) as K%Rmult_le_reg_l by (assert (0 < lo * w) by nra; nra); [| nra]. clear - K W. nra.
      - intro s. split; intros K v W E D.
        + pose proof (proj2 (carry_undo h v (Det h H))) as Back. destruct (Moves (carry (undo h) v)) as [A B]. rewrite Back in A, B.
          destruct (K (carry (undo h) v)) as (g & Hg & C & Inv); [nra | rewrite <- A, B; lra | rewrite <- A, depth_carry by auto; exact D |].
          exists (compose g (undo h)). split; [apply Cl; [| apply (Cl h h)]; assumption |]. split; [rewrite carry_compose; exact C |].
          intro u. rewrite carry_compose, Inv, <- (proj1 (Moves _)), (proj2 (carry_undo h u (Det h H))). reflexivity.
        + destruct (Moves v) as [A B]. destruct (K (carry h v)) as (g & Hg & C & Inv); [nra | rewrite A, E, B; ring | rewrite A, depth_carry by auto; exact D |].
          exists (compose g h). split; [apply Cl; assumption |]. split; [rewrite carry_compose; exact C |]. intro u. rewrite carry_compose, Inv. apply Moves. }
    set (p := V (x0 * x0 + 1) x0 1). assert (P : timelike p) by (split; cbn; lra). assert (Z : value f p = 0) by (cbn; ring).
    enough (O : one_sided G top (on_circle x) (on_circle y) f p) by (pose proof (not_one_sided G T J _ _ _ Ti f p ltac:(cbn; ring) O (V 0 1 0)) as K; cbn in K; lra).
    do 2 (split; [assumption |]). intros g u Hg Cp Cu. apply Rnot_lt_le. intro Pos. set (middle := V 2 ((x + y) / 2) 1).
    destruct (small_some _ (small_linear _ (value f (carry (undo g) middle)) (or_introl Pos))) as (d & Hd & Pos').
    set (D := carry (undo g) (plus u d middle)). assert (FD : 0 < value f D) by (unfold D; rewrite carry_plus, value_plus; lra).
    assert (In : forall k, 0 < k -> inside_triangle top (on_circle x) (on_circle y) (carry g (plus p k D))).
    { intros k K. unfold D. rewrite carry_plus, (proj2 (carry_undo g _ (Det g Hg))). destruct (carry g p), u. apply (standard_triangle _ _ _ _ _ L) in Cp, Cu.
      apply (standard_triangle _ _ _ _ _ L). clear - Cp Cu K Hd L. assert (0 < k * d) by nra. repeat split; nra. }
    clearbody D. set (q := lo * lo * depth D - value f D * value f D).
    assert (Near : small (fun k => (0 < 1 + weight D * k /\ 0 < 1 + (-1) * k) /\ 0 < lo * lo + (lo * lo * paired p D - Rabs q) * k)) by (repeat apply small_and; apply small_linear; left; nra).
    destruct (small_some _ Near) as (k & K & [W K1] & Deep). assert (W' : 0 < weight (plus p k D)) by (destruct D; cbn in W |- *; lra).
    assert (FV : value f (plus p k D) = k * value f D) by (rewrite value_plus, Z; ring).
    destruct (Sector (value f (plus p k D) / weight (plus p k D)) ltac:(apply Rdiv_lt_0_compat; nra) _ W') as (g' & Hg' & C & Inv); [field; lra | |].
    { rewrite FV. replace (depth (plus p k D)) with (1 + k * paired p D + k * k * depth D) by (destruct D; cbn; ring).
      assert (0 <= k * (Rabs q + k * q)) by (apply Rmult_le_pos; [lra | clear - K K1; split_Rabs; nra]). unfold q at 2 in H0. lra. }
    assert (E : same_isometry (compose g' (undo g)) one).
    { apply (Ap _ _ (proj2 (Cl _ _ Hg' (proj1 (Cl g g Hg Hg)))) (In k K)). rewrite carry_compose, (proj1 (carry_undo g _ (Det g Hg))). exact C. }
    apply (carry_same _ _ (carry g p)) in E. rewrite carry_one, carry_compose, (proj1 (carry_undo g _ (Det g Hg))) in E. specialize (Inv p). rewrite Z, E in Inv.
    apply (timelike_carry g _ (Det g Hg)) in P. destruct (carry g p) as [n X w], P as [P _]. apply (standard_triangle _ _ _ _ _ L) in Cp. cbn in P, Inv.
    assert (0 < lo * w /\ 0 < t * t * lo * w) as B by (split; nra). destruct He, Range as [[R1 R2] | [R1 R2]]; rewrite R2, R1 in B; subst e; lra.
  Qed.

  Lemma T_translates : y = - x /\ same_isometry T (Isometry 1 (- 2 * x) 0 1).
  Proof.
    pose proof no_dilation as No. destruct standard_range as (_ & L & _). destruct Ti as [Det Cl GT _ _ _ _ ((k & _ & A) & (l & _ & B) & _) _].
    pose proof (Det T GT) as D. destruct (Cl T T GT GT) as [GU _]. destruct T as [t u z d]. cbn in D. injection A as _ _ A. assert (z = 0) as -> by nra.
    assert (Nt : t <> 0) by (intros ->; lra). assert (Nd : d <> 0) by (intros ->; lra). injection B as B1 B2 B3. assert (Y : y = t * t * x + t * u) by (clear - B2 B3 D; by_equations).
    destruct (total_order_T (t * t) 1) as [[M | M] | M]; [exfalso | | exfalso].
    - assert (t = / d) as -> by (field_simplify_eq; lra). assert (M' : 1 < d * d) by (pose proof (square_positive _ Nt); clear - M D H; nra).
      apply (No _ d (u * d / (d * d - 1)) GU); [cbn; f_equal; field; lra | exact M' | left; rewrite Y; field; lra].
    - assert (d = t) as -> by (clear - M D; by_equations). assert (K : (x - y) * (x + y) = 0) by (clear - M B1 B3 Y; by_equations). assert (E : y = - x) by nra. split; [exact E |].
      destruct (Rle_dec 0 t); [assert (t = 1) as -> by nra; left | assert (t = -1) as -> by nra; right]; f_equal; lra.
    - assert (d = / t) as -> by (field_simplify_eq; lra). apply (No _ t (u * t / (1 - t * t)) GT); [f_equal; field; lra | exact M | right; rewrite Y; field; lra].
  Qed.
End Standard.

Lemma half_turn_shape J x : SL2R J -> 0 < x <= 1 -> along (carry J (on_circle x)) (on_circle (- x)) -> along (carry J (on_circle (- x))) (on_circle x) ->
  exists p r, J = Isometry p (- r) r (- p) /\ r * r = 1 + p * p /\ (p = 0 \/ x = 1).
Proof.
  destruct J as [p q r s]. intros D X (k & _ & [= A1 A2 A3]) (l & _ & [= B1 B2 B3]). cbn in D.
  assert (E : p * q = r * s) by (apply (Rmult_eq_reg_l x); lra). assert (E' : p * p + q * q = r * r + s * s) by nra.
  assert (C1 : (p + q - (r + s)) * (p + q + r + s) = 0) by lra. assert (C2 : (p - q - (r - s)) * (p - q + r - s) = 0) by lra.
  rewrite (Rmult_1_r k) in A3. rewrite (Rmult_1_r l) in B3. subst k l. clear A1 B1 E E'. apply Rmult_integral in C1 as [C1 | C1], C2 as [C2 | C2].
  - assert (r = p /\ s = q) as [-> ->] by lra. lra.
  - assert (r = q /\ s = p) as [-> ->] by lra. assert (x * (p * p + q * q) = 0) as [? | ?]%Rmult_integral by lra; [lra | nra].
  - assert (q = - r /\ s = - p) as [-> ->] by lra. exists p, r. split; [reflexivity |]. split; [lra |].
    assert (p * r * ((1 - x) * (1 + x)) = 0) as [[? | ->]%Rmult_integral | [? | ?]%Rmult_integral]%Rmult_integral by lra; try lra. nra.
  - assert (r = - p /\ s = - q) as [-> ->] by lra. lra.
Qed.

(** The products of powers of x - lo and hi - x of degree 7 are positive, which settles the polynomials below. *)
Lemma bernstein lo hi x : lo < x < hi -> let u := x - lo in let v := hi - x in
  0 < u ^ 7 /\ 0 < u ^ 6 * v /\ 0 < u ^ 5 * v ^ 2 /\ 0 < u ^ 4 * v ^ 3 /\ 0 < u ^ 3 * v ^ 4 /\ 0 < u ^ 2 * v ^ 5 /\ 0 < u * v ^ 6 /\ 0 < v ^ 7.
Proof. intros H u v. assert (0 < u /\ 0 < v) as [? ?] by (unfold u, v; lra). clearbody u v. repeat split; auto using pow_lt, Rmult_lt_0_compat. Qed.

Lemma width_is_one G T J x : tiling G T J top (on_circle x) (on_circle (- x)) -> x = 1/2 /\ same_isometry J (Isometry 0 1 (-1) 0).
Proof.
  intro Ti. destruct (standard_range _ _ _ _ _ Ti) as (_ & L & X), (T_translates _ _ _ _ _ Ti) as [_ ET]. destruct Ti as [Det Cl GT GJ _ _ Ap (_ & _ & Jb & Jc) NoP].
  destruct (half_turn_shape J x (Det J GJ) ltac:(lra) Jb Jc) as (p & r & EJ & Q & Shape).
  assert (CT : forall n X w, carry T (V n X w) = V (n - 4 * x * X + 4 * x * x * w) (X - 2 * x * w) w) by (intros; rewrite (carry_same _ _ _ ET); cbn; f_equal; ring).
  (* A wider triangle has a closed geodesic that reads T T T J. *)
  assert (Narrow : 3 * (x * x) <= 1).
  { apply Rnot_lt_le. intro Wide. assert (- (r * r) < p * r < r * r) by (split; nra). assert (0 < r * r * (3 * (x * x) - 1)) by (apply Rmult_lt_0_compat; nra).
    assert (0 < r * r * (x * x)) by nra. apply (NoP (Form (- (r * r)) (2 * p * r - 6 * x * r * r) (6 * x * p * r - r * r))).
    - intros [n X' w]. rewrite EJ. cbn [Nat.iter nat_rect]. change (carry (Isometry ?a ?b ?c ?d) ?v) with (transform a b c d v). cbn [transform]. rewrite !CT. cbn [value]. clear - Q. by_equations.
    - unfold enters_by. cbn. destruct Shape; subst; lra.
    - intros [| [| [| [| k]]]] K; try lia; unfold enters_by, top, on_circle; cbn [Nat.iter nat_rect]; rewrite !CT; cbn [value]; destruct Shape; subst; lra. }
  destruct Shape as [-> | ->]; [| lra]. assert (SJ : same_isometry J (Isometry 0 1 (-1) 0)) by (rewrite EJ; destruct (Rle_dec 0 r); [right | left]; f_equal; nra).
  split; [| exact SJ]. assert (CJ : forall n X w, carry J (V n X w) = V w (- X) n) by (intros; rewrite (carry_same _ _ _ SJ); cbn; f_equal; ring). clear EJ Q ET NoP Jb Jc.
  (* Any other has tiles that overlap at a vertex: the fifth or the sixth round it meets the first. *)
  assert (Overlap : forall h u D, G h -> carry h u = on_circle x ->
            small (fun d => in_triangle top (on_circle x) (on_circle (- x)) (plus u d D)) -> (let 'V n X w := carry h D in X < x * w /\ w < n) -> u = on_circle x /\ carry h D = D).
  { intros h u D H E Near Dir. destruct (carry h D) as [n X' w] eqn:ED.
    destruct (small_some _ (small_and _ _ Near (small_linear (2 * x) (X' + x * w) ltac:(left; lra)))) as (d & Hd & C & Far).
    assert (Id : same_isometry (undo h) one).
    { apply (Ap _ (carry h (plus u d D)) (proj1 (Cl h h H H))); [| rewrite (proj1 (carry_undo h _ (Det h H))); exact C].
      rewrite carry_plus, E, ED. apply (standard_triangle _ _ _ _ _ L). clear - Far Dir Hd. repeat split; nra. }
    rewrite <- E, <- ED. split; [| symmetry]; match goal with |- ?v = _ => rewrite <- (proj1 (carry_undo h v (Det h H))) at 1 end; rewrite (carry_same _ _ _ Id); apply carry_one. }
  set (five := compose J (compose T (compose J (compose T J)))). assert (G5 : G five) by (repeat (apply Cl; try assumption)).
  assert (Small : forall lo hi s t, lo < x < hi -> 0 <= s -> 0 <= t -> (let 'V n X w := carry five (V (s + t) (t * x) t) in X < x * w /\ w < n) -> False).
  { intros lo hi s t _ Hs Ht Dir. destruct (Overlap five (on_circle (- x)) (V (s + t) (t * x) t) G5) as [[= E] _]; [| | exact Dir | lra].
    - unfold five, on_circle. repeat rewrite ?carry_compose, ?CJ, ?CT. f_equal; ring.
    - apply small_all. intros d Hd. apply (standard_triangle _ _ _ _ _ L). assert (0 <= d * t) by nra. clear - H Hs Hd L. repeat split; nra. }
  apply NNPP. intro N. assert (Cases : 0 < x < 305/1000 \/ 3/10 < x < 32/100 \/ 315/1000 < x < 1/2 \/ 1/2 < x < 58/100) by (assert (x < 58/100) by nra; lra).
  destruct Cases as [R | [R | [R | R]]]; pose proof (bernstein _ _ _ R) as B; cbv zeta in B;
    [apply (Small _ _ 0 1 R) | apply (Small _ _ 1 1 R) | apply (Small _ _ 1 0 R) |]; try lra; [unfold five; repeat rewrite ?carry_compose, ?CJ, ?CT; clear - B; lra .. |].
  assert (Dir : let 'V n X w := carry (compose five T) (on_circle (- x)) in X < x * w /\ w < n) by (unfold five, on_circle; repeat rewrite ?carry_compose, ?CJ, ?CT; clear - B; lra).
  destruct (Overlap _ (on_circle x) (on_circle (- x)) (proj2 (Cl _ _ G5 GT))) as [_ E]; [| | exact Dir | rewrite E in Dir; cbn in Dir; lra].
  - unfold five, on_circle. repeat rewrite ?carry_compose, ?CJ, ?CT. f_equal; ring.
  - apply small_all. intros d Hd. apply (standard_triangle _ _ _ _ _ L). clear - Hd L. repeat split; nra.
Qed.

(** * The group is then the modular group. *)
Lemma of_matrix_times m n : of_matrix (times m n) = compose (of_matrix m) (of_matrix n).
Proof. algebra. Qed.

Lemma generated (Q : matrix -> Prop) : Q (M 1 (-1) 0 1) -> Q (M 0 1 (-1) 0) -> (forall m n, Q m -> Q n -> Q (inverse m) /\ Q (times m n)) -> forall m, SL2 m -> Q m.
Proof.
  intros T J Cl. assert (Is : forall m n k, Q m -> Q n -> times m n = k -> Q k) by (intros m n k ? ? <-; apply Cl; assumption).
  assert (Shift : forall k, Q (M 1 k 0 1)).
  { pose proof (proj1 (Cl _ _ T T)) as U. induction k as [| k IH | k IH] using Z.peano_ind; [apply (Is _ _ _ T U) | apply (Is _ _ _ U IH) | apply (Is _ _ _ T IH)]; cbn [times inverse]; f_equal; lia. }
  intros [a b c d]. remember (Z.abs_nat c) as n eqn:E. revert a b c d E. induction n as [n IH] using lt_wf_ind. intros a b c d -> D. unfold SL2 in D. cbn [det] in D.
  destruct (Z.eq_dec c 0) as [-> | N].
  - assert (D' : (a * d = 1)%Z) by lia. destruct (Z.eq_mul_1 _ _ D') as [-> | ->]; [replace d with 1%Z by lia; apply Shift |].
    apply (Is _ _ _ (proj2 (Cl _ _ J J)) (Shift (- b)%Z)). cbn [times]. f_equal; lia.
  - pose proof (Z.div_mod a c N). pose proof (Z.mod_bound_or a c N). set (q := (a / c)%Z) in *. clearbody q.
    refine (Is _ (M (- c) (- d) (a - c * q) (b - d * q)) _ (proj2 (Cl _ _ (Shift q) J)) (IH _ _ _ _ _ _ eq_refl _) _); [lia | unfold SL2; cbn [det]; lia | cbn [times]; f_equal; lia].
Qed.

Lemma modular_triangle z v : over z v -> in_triangle top (on_circle (1/2)) (on_circle (- (1/2))) v <-> F z.
Proof. intro O. rewrite (over_in _ _ O). destruct v. unfold in_triangle, weakly_in. cbn. lra. Qed.

Theorem triangle_is_modular G T J a b c : tiling G T J a b c -> depth a = 0 -> exists g, SL2R g /\
  (forall z v, over z v -> in_triangle a b c v <-> F (apply g z)) /\
  (forall h, G h -> exists m, SL2 m /\ conjugate g h = of_matrix m) /\
  (forall m, SL2 m -> exists h, G h /\ same_isometry (conjugate g h) (of_matrix m)).
Proof.
  intros Ti Cusp. destruct (is_triangle _ _ _ _ _ _ Ti) as (Ca & Cb & Cc & Vol), (normal_position a b c Ca Cb Cc Vol Cusp) as (g & x & y & Hg & A & B & C).
  pose proof (tiling_moved _ _ _ _ _ _ _ _ _ _ Ti Hg A B C) as Ti'. destruct (T_translates _ _ _ _ _ Ti') as [-> ET], (width_is_one _ _ _ _ Ti') as [-> EJ].
  destruct Ti' as [Det Cl GT GJ _ _ Ap _ _]. exists g. split; [exact Hg |]. split.
  { intros z v O. rewrite (proj1 (triangle_moved g _ _ _ _ _ _ v Hg A B C)). apply modular_triangle, over_apply; assumption. }
  assert (All : forall m, SL2 m -> exists h, conjugates g G h /\ same_isometry h (of_matrix m)).
  { apply generated; [eexists; split; [exact GT |]; replace (-2 * (1/2)) with (-1) in ET by lra; exact ET | eauto |].
    intros m n (h & H & Eh) (k & K & Ek). destruct (Cl h k H K). split; [exists (undo h) | exists (compose h k)]; (split; [assumption |]).
    - destruct m, Eh as [-> | ->]; [left | right]; clear; algebra.
    - rewrite of_matrix_times. apply same_compose; assumption. }
  split; [| intros m (? & (h & H & ->) & E)%All; eauto]. intros h0 H0. assert (H : conjugates g G (conjugate g h0)) by (exists h0; auto). revert H. generalize (conjugate g h0). intros h H.
  assert (O : over (0, 2) (V 4 0 1)) by (cbn; lra). apply (over_apply h _ _ (Det h H)) in O. destruct (proj1 F_tiles_the_plane _ (over_positive _ _ O)) as (m & Hm & In).
  destruct (All (inverse m) (SL2_inverse _ Hm)) as (k & K & Ek). assert (E : same_isometry (compose k h) one).
  { apply (Ap _ (V 4 0 1) (proj2 (Cl k h K H))); [unfold inside_triangle; cbn; lra |]. rewrite carry_compose, (carry_same _ _ _ Ek).
    apply (modular_triangle _ _ (over_act _ _ _ (SL2_inverse _ Hm) O)) in In. destruct m. exact In. }
  apply (same_compose _ _ _ _ (same_refl (undo k))) in E. rewrite <- compose_assoc, (proj2 (undo_cancels k (Det k K))), (proj1 (compose_one h)), (proj2 (compose_one _)) in E.
  assert (Neg : SL2 (negative m)) by (revert Hm; clear; matrices). clear - E Ek Hm Neg.
  destruct m as [p q r s], Ek as [-> | ->], E as [-> | ->]; [exists (M p q r s) | exists (negative (M p q r s)) .. | exists (M p q r s)]; (split; [assumption | clear; algebra]).
Qed.
