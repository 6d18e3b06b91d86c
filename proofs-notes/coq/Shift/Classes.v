(** Theorem 7.2. The sequences of a geodesic differ only at the vertices on it, and change side once at
    most. So a class is a side and a vertex at which to change. *)
Require Export Cutseq.Shift.Connected.

(** How far along the geodesic a vertex on it lies: 0 at the head, and 1 at the foot. *)
Definition progress E v := value (from_head E) v / (value (from_head E) v + value (from_foot E) v).
Definition on_geodesic E v := vertex v /\ value (form_of E) v = 0.

Definition candidate E h s := SL2 h /\ shift s /\ weakly_fits (pull h (form_of E)) s.
(** From the tile hF, s puts this vertex of the geodesic on that side. *)
Definition marks E h s b v := exists n u, In (b, u) (constraints s n) /\ v = push h u /\ value (form_of E) v = 0.
Definition cut_at E h s side c := forall b v, marks E h s b v -> b = side <-> progress E v <= c.

Lemma marks_on E h s b v : SL2 h -> marks E h s b v -> on_geodesic E v.
Proof. intros Hh (n & u & In%constraint_vertex & -> & Z). split; [apply vertex_push |]; assumption. Qed.

Lemma sign_along E g v b : 0 < separation E -> on_geodesic E v -> side_of b (value g v) ->
  side_of b (value g (foot_vector E) * progress E v + value g (head_vector E) * (1 - progress E v)).
Proof.
  intros S [Hv Z] H. destruct (vertex_distances E v S Hv) as (_ & _ & P).
  assert (K : value g (foot_vector E) * value (from_head E) v + value g (head_vector E) * value (from_foot E) v = separation E * separation E * value g v).
  { assert (exists k, value g (foot_vector E) * value (from_head E) v + value g (head_vector E) * value (from_foot E) v
                      = separation E * separation E * value g v + k * value (form_of E) v) as [k ->]; [| rewrite Z; ring].
    destruct E as [h1 h2 f1 f2], g as [A B C], v. exists (- (2 * A * h1 * f1 + B * (h1 * f2 + h2 * f1) + 2 * C * h2 * f2)). cbn. ring. }
  replace (_ + _ * (1 - _)) with (separation E * separation E * / (value (from_head E) v + value (from_foot E) v) * value g v)
    by (rewrite Rmult_assoc, (Rmult_comm (/ _)), <- Rmult_assoc, <- K; unfold progress; field; lra).
  assert (0 < separation E * separation E * / (value (from_head E) v + value (from_foot E) v)) by (repeat apply Rmult_lt_0_compat; try apply Rinv_0_lt_compat; assumption).
  revert H0. generalize (separation E * separation E * / (value (from_head E) v + value (from_foot E) v)). clear - H. intros. destruct b; cbn in *; nra.
Qed.

(** A geodesic close by crosses this one at most once. *)
Lemma one_change E h s : 0 < separation E -> candidate E h s -> exists side, forall u v,
  marks E h s side u -> marks E h s (negb side) v -> progress E u < progress E v.
Proof.
  intros S (Hh & H & _). apply NNPP. intro no.
  assert (K : forall side, exists u v, marks E h s side u /\ marks E h s (negb side) v /\ progress E v <= progress E u).
  { intro side. apply NNPP. intro bad. apply no. exists side. intros u v A B. apply Rnot_le_lt. intro. apply bad. eauto. }
  destruct (K true) as (v1 & v2 & M1 & M2 & L), (K false) as (v3 & v4 & M3 & M4 & L').
  assert (All : forall b v, marks E h s b v -> exists n, forall m f, (n <= m)%nat -> fits f s m ->
            let g := pull (inverse h) f in side_of b (value g (foot_vector E) * progress E v + value g (head_vector E) * (1 - progress E v))).
  { intros b v M. pose proof (marks_on _ _ _ _ _ Hh M) as On. destruct M as (n & u & In & -> & _). exists n. intros m f Lm F. apply (sign_along _ _ _ _ S On).
    rewrite value_pull, push_cancel' by exact Hh. apply (proj1 (fits_constraints f s m H) F), (constraints_more s n m Lm), In. }
  apply All in M1 as [n1 M1], M2 as [n2 M2], M3 as [n3 M3], M4 as [n4 M4]. destruct (shift_fits s (n1 + n2 + n3 + n4) H) as [f F].
  specialize (M1 (n1 + n2 + n3 + n4)%nat f ltac:(lia) F). specialize (M2 (n1 + n2 + n3 + n4)%nat f ltac:(lia) F).
  specialize (M3 (n1 + n2 + n3 + n4)%nat f ltac:(lia) F). specialize (M4 (n1 + n2 + n3 + n4)%nat f ltac:(lia) F). cbv zeta in *. cbn [side_of negb] in *.
  revert M1 M2 M3 M4. generalize (value (pull (inverse h) f) (foot_vector E)) (value (pull (inverse h) f) (head_vector E)). clear - L L'. intros a b. intros.
  destruct (Rle_dec a b); nra.
Qed.

Definition threshold E (side : bool) c := scale (if side then -1 else 1) (add (scale (1 - c) (from_head E)) (- c) (from_foot E)).

Lemma cut_is_followed E h s side c n : 0 < separation E -> candidate E h s -> cut_at E h s side c ->
  small (fun e => small (fun d => fits (pull h (add (form_of E) d (threshold E side (c + e)))) s n)).
Proof.
  intros S (Hh & H & W) Cut.
  assert (K : small (fun e => forall x, In x (constraints s n) -> small (fun d =>
                side_of (fst x) (value (add (form_of E) d (threshold E side (c + e))) (push h (snd x)))))).
  { apply small_Forall. intros [b u] In. cbn [fst snd]. destruct (W n b u In) as [Z | Side]; rewrite value_pull in *.
    - assert (M : marks E h s b (push h u)) by (exists n, u; auto). destruct (vertex_distances E _ S (proj1 (marks_on _ _ _ _ _ Hh M))) as (_ & _ & P).
      specialize (Cut _ _ M). set (v := push h u) in *. clearbody v.
      assert (T : forall t, value (threshold E side t) v = (if side then -1 else 1) * ((value (from_head E) v + value (from_foot E) v) * (progress E v - t)))
        by (intro; unfold threshold, progress; rewrite value_scale, value_add, value_scale; field; lra).
      revert P T. generalize (value (from_head E) v + value (from_foot E) v). intros k P T. destruct (Rle_dec (progress E v) c) as [L | L].
      + apply small_all. intros e He. apply small_all. intros d Hd. rewrite value_add, Z, T, (proj2 Cut L).
        assert (k * (progress E v - (c + e)) < 0) by nra. clear - H0 Hd. destruct side; cbn; nra.
      + apply (small_imp _ _ (small_below (progress E v - c) ltac:(lra))). intros e He Le. apply small_all. intros d Hd. rewrite value_add, Z, T.
        assert (0 < k * (progress E v - (c + e))) by nra. assert (b <> side) by tauto. clear - H0 H1 Hd. destruct b, side; try congruence; cbn; nra.
    - apply small_all. intros e _. destruct b; cbn in Side;
        [apply (small_imp _ _ (small_positive _ (value (threshold E side (c + e)) (push h u)) Side)) |
         apply (small_imp _ _ (small_negative _ (value (threshold E side (c + e)) (push h u)) Side))]; intros d _; rewrite value_add; cbn; lra. }
  apply (small_imp _ _ K). intros e _ A%small_Forall. apply (small_imp _ _ A). intros d _ B. apply (fits_constraints _ _ _ H).
  intros b u In. rewrite value_pull. apply (B _ In).
Qed.

Lemma same_cut E h s h' s' side c : 0 < separation E -> candidate E h s -> candidate E h' s' ->
  cut_at E h s side c -> cut_at E h' s' side c -> shift_equivalent s s'.
Proof.
  intros S C C' A A'. apply (common_geodesics s s' (times (inverse h) h')); [apply C | apply C' | apply SL2_times; [apply SL2_inverse, C | apply C'] |].
  intro n. destruct (small_some _ (small_and _ _ (cut_is_followed _ _ _ _ _ n S C A) (cut_is_followed _ _ _ _ _ n S C' A'))) as (e & _ & P & Q).
  destruct (small_some _ (small_and _ _ P Q)) as (d & _ & F & F'). eexists. split; [exact F |]. rewrite pull_times, pull_cancel by apply C. exact F'.
Qed.

(** * Finite sets of real numbers *)
Definition covers (l : list R) (P : R -> Prop) := forall x, P x -> In x l.

Lemma covers_one (P : R -> Prop) : (forall x y, P x -> P y -> x = y) -> exists x, covers [x] P.
Proof. intro U. destruct (classic (exists x, P x)) as [[x H] | no]; [exists x; left; auto | exists 0; intros x H; destruct no; eauto]. Qed.

Lemma greatest l : forall P : R -> Prop, covers l P -> (exists x, P x) -> exists c, P c /\ forall x, P x -> x <= c.
Proof.
  induction l as [| y l IH]; intros P C [x0 H0]; [destruct (C _ H0) |].
  destruct (classic (exists x, P x /\ x <> y)) as [some | none].
  - destruct (IH (fun x => P x /\ x <> y)) as (c & [Pc _] & Max); [intros x [[-> | ?]%C N]; tauto | exact some |].
    destruct (classic (P y /\ c < y)) as [[Py L] | no]; [exists y | exists c]; (split; [assumption |]); intros x Px;
      (destruct (Req_dec x y) as [-> | N]; [| specialize (Max x (conj Px N))]); try lra. apply Rnot_lt_le. tauto.
  - exists x0. split; [exact H0 |]. assert (K : forall x, P x -> x = y) by (intros x Px; apply NNPP; eauto). intros x ->%K. rewrite (K _ H0). lra.
Qed.

Lemma sparse_is_finite (P : R -> Prop) a b : 0 < a -> (forall x y, P x -> P y -> x < y -> 3 * x <= 2 * y) -> exists l, covers l (fun x => P x /\ a <= x <= b).
Proof.
  intros Ha Sparse. destruct (natural_above (4 * b / a)) as [n Hn]. assert (B : 4 * b < INR n * a) by (assert (4 * b / a * a = 4 * b) by (field; lra); nra).
  cut (exists l, covers l (fun x => P x /\ a <= x /\ 4 * x < INR n * a)); [intros [l C]; exists l; intros x [? ?]; apply C; split; [assumption | lra] |].
  clear Hn B. induction n as [| n [l IH]]; [exists []; intros x (_ & ? & ?); cbn in *; lra |].
  destruct (covers_one (fun x => P x /\ a <= x /\ INR n * a <= 4 * x < INR n * a + a)) as [y C].
  { intros x y (Px & ?) (Py & ?). pose proof (Sparse x y Px Py). pose proof (Sparse y x Py Px). lra. }
  exists ([y] ++ l). intros x (Px & ? & L). rewrite S_INR in L. apply in_or_app. destruct (Rlt_dec (4 * x) (INR n * a)); [right; apply IH | left; apply C]; split; auto; lra.
Qed.

Definition few_cuts E l := forall h s, candidate E h s -> exists h' side c, candidate E h' s /\ In c l /\ cut_at E h' s side c.

Lemma last_on_side E h s side : (forall u v, marks E h s side u -> marks E h s (negb side) v -> progress E u < progress E v) ->
  forall u, marks E h s side u -> (forall v, marks E h s side v -> progress E v <= progress E u) -> cut_at E h s side (progress E u).
Proof.
  intros Order u M Max b v Mv. split; [intros ->; auto |]. intro L. destruct (Bool.bool_dec b side) as [| N]; [assumption |].
  replace b with (negb side) in Mv by (destruct b, side; easy). specialize (Order u v M Mv). lra.
Qed.

Lemma finite_cuts E c0 l : 0 < separation E -> covers (c0 :: l) (fun c => exists v, on_geodesic E v /\ c = progress E v) -> few_cuts E (c0 :: l).
Proof.
  intros S C h s Cand. exists h. destruct (one_change E h s S Cand) as [side Order].
  assert (K : forall side, (forall u v, marks E h s side u -> marks E h s (negb side) v -> progress E u < progress E v) -> (exists u, marks E h s side u) ->
                exists side c, candidate E h s /\ In c (c0 :: l) /\ cut_at E h s side c).
  { clear side Order. intros side Order [u0 M0].
    assert (C' : covers (c0 :: l) (fun c => exists u, marks E h s side u /\ c = progress E u)) by (intros c (u & M & ->); apply C; exists u; split; [eapply marks_on; [apply Cand | exact M] | reflexivity]).
    destruct (greatest _ _ C') as (c & (u & M & ->) & Max); [eauto |]. exists side, (progress E u). split; [exact Cand |]. split; [apply C'; eauto |]. apply last_on_side; eauto. }
  destruct (classic (exists u, marks E h s side u)) as [some | none]; [exact (K side Order some) |].
  destruct (classic (exists u, marks E h s (negb side) u)) as [some | none'].
  - apply (K (negb side)); [| exact some]. rewrite Bool.negb_involutive. intros. destruct none. eauto.
  - exists side, c0. split; [exact Cand |]. split; [apply in_eq |]. intros b v M. exfalso. destruct b, side; eauto.
Qed.

(** * The corners on a geodesic *)
Definition corner_on E e m d := (0 < d /\ m * m + 3 = 4 * e * d)%Z /\ value (form_of E) (V (2 * IZR e) (IZR m) (2 * IZR d)) = 0.
Definition depth E e m d := value (from_head E) (V (2 * IZR e) (IZR m) (2 * IZR d)).
Definition progress_at E x := x * x / (x * x + 3 * (separation E * separation E)).

Lemma distances_product E n x w : let v := V n x w in
  value (from_head E) v * value (from_foot E) v = value (form_of E) v * value (form_of E) v + separation E * separation E * (n * w - x * x).
Proof. algebra. Qed.

Lemma corner_depths E e m d : 0 < separation E -> corner_on E e m d -> let v := V (2 * IZR e) (IZR m) (2 * IZR d) in
  0 < depth E e m d /\ depth E e m d * value (from_foot E) v = 3 * (separation E * separation E) /\ progress E v = progress_at E (depth E e m d).
Proof.
  intros S [[Hd%IZR_lt D%IZR_eq] Z] v. push_IZR. pose proof (distances_product E (2 * IZR e) (IZR m) (2 * IZR d)) as K. cbv zeta in K. rewrite Z in K.
  fold v in K. change (value (from_head E) v) with (depth E e m d) in K. replace (2 * IZR e * (2 * IZR d) - IZR m * IZR m) with 3 in K by lra.
  assert (P : 0 <= depth E e m d).
  { destruct E as [h1 h2 f1 f2]. unfold depth. cbn. pose proof (Rle_0_sqr (2 * IZR d * h1 - IZR m * h2)) as Q. pose proof (Rle_0_sqr h2). unfold Rsqr in *.
    apply (f_equal (Rmult (h2 * h2))) in D. apply (Rmult_le_reg_l (2 * IZR d)); lra. }
  assert (0 < separation E * separation E) by nra. assert (0 < depth E e m d) by (destruct P as [| P]; [| rewrite <- P in K]; lra). split; [assumption |]. split; [lra |].
  unfold progress, progress_at. change (value (from_head E) v) with (depth E e m d). replace (3 * _) with (depth E e m d * value (from_foot E) v) by lra.
  assert (0 < value (from_foot E) v) by nra. field. split; nra.
Qed.

Lemma corners_apart E e m d e' m' d' : 0 < separation E -> corner_on E e m d -> corner_on E e' m' d' ->
  let x := depth E e m d in let y := depth E e' m' d' in x < y -> 3 * x <= 2 * y.
Proof.
  intros S C C' x y L. destruct (corner_depths _ _ _ _ S C) as (P & K & _), (corner_depths _ _ _ _ S C') as (_ & K' & _). fold x in P, K. fold y in K'.
  set (v := V (2 * IZR e) _ _) in *. set (v' := V (2 * IZR e') _ _) in *. set (k := (4 * e * d' + 4 * e' * d - 2 * m * m')%Z).
  assert (I : x * value (from_foot E) v' + y * value (from_foot E) v = 2 * value (form_of E) v * value (form_of E) v' + separation E * separation E * IZR k)
    by (unfold x, y, v, v', k; clear; algebra).
  unfold v at 2 in I. rewrite (proj2 C) in I. assert (Q : 0 < separation E * separation E) by nra. clearbody x y k.
  assert (J : 3 * (x * x + y * y) = IZR k * (x * y)).
  { apply (Rmult_eq_reg_r (separation E * separation E)); [| lra]. apply (f_equal (Rmult (x * y))) in I. apply (f_equal (Rmult (y * y))) in K. apply (f_equal (Rmult (x * x))) in K'. lra. }
  clear - J L P. assert (0 < x * y) by nra. assert (7 <= k)%Z as K%IZR_le by (assert (6 < k)%Z; [apply lt_IZR; nra | lia]). nra.
Qed.

Lemma vertex_kinds E v : on_geodesic E v ->
  (exists g, SL2 g /\ cusp (pull g (form_of E)) = 0 /\ v = push g infinity) \/ exists e m d, corner_on E e m d /\ v = V (2 * IZR e) (IZR m) (2 * IZR d).
Proof.
  intros [(g & Hg & [-> | ->]) Z]; [left; exists g; auto | right]. destruct (corner_vector_push g Hg) as (e & m & d & Ev & D).
  unfold rho in *. rewrite Ev in *. exists e, m, d. repeat split; tauto.
Qed.

Lemma progress_view E g v : progress E (push g v) = progress (view g E) v.
Proof. unfold progress. destruct (distances_view g E v) as [-> ->]. reflexivity. Qed.

(** With a cusp at one end there are at most two corners, by Lemma A.1. *)
Lemma cusp_geodesic E g : 0 < separation E -> SL2 g -> cusp (pull g (form_of E)) = 0 ->
  exists x y, covers [0; 1; x; y] (fun c => exists v, on_geodesic E v /\ c = progress E v).
Proof.
  intros S Hg Z. rewrite <- form_view in Z. assert (S' : 0 < separation (view g E)) by (rewrite separation_view; assumption).
  assert (Move : forall v, on_geodesic E v -> on_geodesic (view g E) (push (inverse g) v) /\ progress E v = progress (view g E) (push (inverse g) v)).
  { intros v [Hv On]. unfold on_geodesic. rewrite form_view, value_pull, <- progress_view, push_cancel by exact Hg. auto using vertex_push. }
  revert Z S' Move. generalize (view g E). intros E' Z S' Move.
  assert (Two : forall e m d e' m' d', corner_on E' e m d -> corner_on E' e' m' d' -> (d = 1 <-> d' = 1)%Z -> e = e' /\ m = m' /\ d = d').
  { intros e m d e' m' d' [[P D] On] [[P' D'] On'] Same. assert (K : (m * d' = m' * d)%Z).
    { apply eq_IZR. push_IZR. assert (Disc : separation E' * separation E' = let '(Form a b c) := form_of E' in b * b - 4 * a * c) by (clear; algebra).
      destruct (form_of E') as [A B C]. cbn in Z, On, On'. subst A. apply (Rmult_eq_reg_l B); [| nra].
      apply (f_equal (Rmult (IZR d'))) in On. apply (f_equal (Rmult (IZR d))) in On'. lra. }
    pose proof (two_corners e m d e' m' d' P). pose proof (two_corners e' m' d' e m d P'). assert (d = d') as <- by lia. assert (m = m') as <- by nia. nia. }
  destruct (covers_one (fun c => exists e m d, corner_on E' e m d /\ d = 1%Z /\ c = progress E' (V (2 * IZR e) (IZR m) (2 * IZR d)))) as [x X].
  { intros ? ? (e & m & d & C & ? & ->) (e' & m' & d' & C' & ? & ->). destruct (Two _ _ _ _ _ _ C C') as (-> & -> & ->); [tauto | reflexivity]. }
  destruct (covers_one (fun c => exists e m d, corner_on E' e m d /\ d <> 1%Z /\ c = progress E' (V (2 * IZR e) (IZR m) (2 * IZR d)))) as [y Y].
  { intros ? ? (e & m & d & C & ? & ->) (e' & m' & d' & C' & ? & ->). destruct (Two _ _ _ _ _ _ C C') as (-> & -> & ->); [tauto | reflexivity]. }
  exists x, y. intros c (v & [On ->]%Move & ->). destruct (vertex_kinds _ _ On) as [(k & Hk & Zk & ->) | (e & m & d & C & ->)].
  - rewrite progress_view. rewrite <- form_view in Zk. rewrite <- (separation_view k E' Hk) in S'. destruct (view k E') as [h1 h2 f1 f2].
    unfold progress. cbn in Zk, S' |- *. assert (h2 = 0 \/ f2 = 0) as [-> | ->] by nra; [left | right; left]; field; nra.
  - do 2 right. apply (in_or_app [x] [y]). destruct (Z.eq_dec d 1); [left; apply X | right; apply Y]; eauto 7.
Qed.

(** * Automorphs. The half-turns about two corners of the same class mod 3 make one. *)
Definition automorph E g k := SL2 g /\ k <> 0 /\ let '(Ends h1 h2 f1 f2) := E in view g E = Ends (k * h1) (k * h2) (f1 / k) (f2 / k).

Definition in_class (i : nat) e m d := let '(a, b, c) := nth i [(1, 0, 0); (0, 0, 1); (1, 1, 1)]%Z (1, 2, 1)%Z in
  exists s x y z, ((s = 1 \/ s = -1) /\ e = s * a + 3 * x /\ m = s * b + 3 * y /\ d = s * c + 3 * z)%Z.

Lemma has_class e m d : (m * m + 3 = 4 * e * d)%Z -> exists i, (i < 4)%nat /\ in_class i e m d.
Proof.
  assert (K : forall n, exists x, (n = 3 * x \/ n = 3 * x + 1 \/ n = 3 * x - 1)%Z).
  { intro n. exists ((n + 1) / 3)%Z. pose proof (Z.div_mod (n + 1) 3). pose proof (Z.mod_pos_bound (n + 1) 3). lia. }
  destruct (K e) as [x [-> | [-> | ->]]], (K m) as [y [-> | [-> | ->]]], (K d) as [z [-> | [-> | ->]]]; clear K; intro D; try (exfalso; lia); clear D;
    let by_class i := (exists i; split; [lia |]; cbn [in_class nth];
                       (exists 1%Z, x, y, z; lia) || (exists (-1)%Z, x, y, z; lia) || (exists 1%Z, x, (y - 1)%Z, z; lia) || (exists (-1)%Z, x, (y + 1)%Z, z; lia)) in
    first [by_class 0%nat | by_class 1%nat | by_class 2%nat | by_class 3%nat].
Qed.

Lemma half_turns E i e m d e' m' d' : 0 < separation E -> corner_on E e m d -> corner_on E e' m' d' -> in_class i e m d -> in_class i e' m' d' ->
  exists g k, automorph E g k /\ k * depth E e' m' d' = - depth E e m d.
Proof.
  intros S C C' I I'. destruct (corner_depths _ _ _ _ S C) as (P & K & _), (corner_depths _ _ _ _ S C') as (P' & K' & _).
  assert (exists s x y z, (e' = s * e + 3 * x /\ m' = s * m + 3 * y /\ d' = s * d + 3 * z)%Z) as (s & x & y & z & Ee & Em & Ed).
  { unfold in_class in I, I'. destruct (nth i _ _) as [[a b] c], I as (s & x & y & z & Hs & -> & -> & ->), I' as (s' & x' & y' & z' & Hs' & -> & -> & ->).
    exists (s * s')%Z, (x' - s * s' * x)%Z, (y' - s * s' * y)%Z, (z' - s * s' * z)%Z. destruct Hs as [-> | ->]; lia. }
  destruct C as [[_ D] On], C' as [[_ D'] On']. assert (exists a b c f, (3 * a = m * m' - 4 * e * d' /\ 3 * b = 2 * (e * m' - m * e') /\
                     3 * c = 2 * (d * m' - m * d') /\ 3 * f = m * m' - 4 * d * e')%Z) as (a & b & c & f & Ea & Eb & Ec & Ef).
  { exists (m * y - 4 * e * z - s)%Z, (2 * (e * y - m * x))%Z, (2 * (d * y - m * z))%Z, (m * y - 4 * d * x - s)%Z.
    apply (f_equal (Z.mul s)) in D. subst e' m' d'. clear - D. lia. }
  clear s x y z Ee Em Ed I I'. exists (M a b c f), (- depth E e m d / depth E e' m' d'). split; [| field; lra]. split; [| split].
  - unfold SL2, det. assert (3 * a * (3 * f) - 3 * b * (3 * c) = (4 * e * d - m * m) * (4 * e' * d' - m' * m'))%Z as Q by (rewrite Ea, Eb, Ec, Ef; ring).
    rewrite <- D, <- D' in Q. lia.
  - unfold Rdiv. apply Rmult_integral_contrapositive_currified; [| apply Rinv_neq_0_compat]; lra.
  - (* Each half-turn exchanges the two ends. *)
    assert (Swap : forall e m d, value (form_of E) (V (2 * IZR e) (IZR m) (2 * IZR d)) = 0 ->
              depth E e m d * value (from_foot E) (V (2 * IZR e) (IZR m) (2 * IZR d)) = 3 * (separation E * separation E) -> 0 < depth E e m d ->
              exists t, t * separation E = depth E e m d /\ let '(Ends h1 h2 f1 f2) := E in
                IZR m * h1 - 2 * IZR e * h2 = t * f1 /\ 2 * IZR d * h1 - IZR m * h2 = t * f2 /\
                t * (IZR m * f1 - 2 * IZR e * f2) = - 3 * h1 /\ t * (2 * IZR d * f1 - IZR m * f2) = - 3 * h2).
    { clear - S. intros e m d On K P. exists (depth E e m d / separation E). split; [field; lra |]. unfold depth in *. destruct E as [h1 h2 f1 f2].
      assert (A1 : (IZR m * f1 - 2 * IZR e * f2) * separation (Ends h1 h2 f1 f2) = - h1 * value (from_foot (Ends h1 h2 f1 f2)) (V (2 * IZR e) (IZR m) (2 * IZR d)))
        by (apply (f_equal (Rmult f1)) in On; cbn in *; lra).
      assert (A2 : (2 * IZR d * f1 - IZR m * f2) * separation (Ends h1 h2 f1 f2) = - h2 * value (from_foot (Ends h1 h2 f1 f2)) (V (2 * IZR e) (IZR m) (2 * IZR d)))
        by (apply (f_equal (Rmult f2)) in On; cbn in *; lra).
      split; [| split].
      1-2: apply (Rmult_eq_reg_r (separation (Ends h1 h2 f1 f2))); [| lra]; field_simplify; [| lra];
           pose proof (f_equal (Rmult h1) On); pose proof (f_equal (Rmult h2) On); cbn in *; lra.
      clear On. revert A1 A2 K P S. generalize (separation (Ends h1 h2 f1 f2)) (value (from_foot (Ends h1 h2 f1 f2)) (V (2 * IZR e) (IZR m) (2 * IZR d)))
        (value (from_head (Ends h1 h2 f1 f2)) (V (2 * IZR e) (IZR m) (2 * IZR d))). intros s n x A1 A2 K P S.
      split; apply (Rmult_eq_reg_r (s * s)); try nra; field_simplify; try lra; apply (f_equal (Rmult x)) in A1, A2;
        pose proof (f_equal (Rmult h1) K); pose proof (f_equal (Rmult h2) K); lra. }
    destruct (Swap _ _ _ On K P) as (t & Et & A), (Swap _ _ _ On' K' P') as (t' & Et' & A'). rewrite <- Et, <- Et'.
    assert (0 < t /\ 0 < t') as [T T'] by (clear - S P P' Et Et'; split; nra). clear Et Et'.
    clear Swap K K' On On' P P' D D'. set (sep := separation E) in *. clearbody sep. destruct E as [h1 h2 f1 f2].
    destruct A as (A1 & A2 & A3 & A4), A' as (B1 & B2 & B3 & B4). apply IZR_eq in Ea, Eb, Ec, Ef. push_IZR. cbn [view].
    replace (IZR a) with ((IZR m * IZR m' - 4 * IZR e * IZR d') / 3) by lra. replace (IZR b) with (2 * (IZR e * IZR m' - IZR m * IZR e') / 3) by lra.
    replace (IZR c) with (2 * (IZR d * IZR m' - IZR m * IZR d') / 3) by lra. replace (IZR f) with ((IZR m * IZR m' - 4 * IZR d * IZR e') / 3) by lra. f_equal.
    + transitivity ((IZR m' * (IZR m * h1 - 2 * IZR e * h2) - 2 * IZR e' * (2 * IZR d * h1 - IZR m * h2)) / 3); [field |]. rewrite A1, A2.
      transitivity (t / t' * (t' * (IZR m' * f1 - 2 * IZR e' * f2)) / 3); [| rewrite B3]; field; lra.
    + transitivity ((2 * IZR d' * (IZR m * h1 - 2 * IZR e * h2) - IZR m' * (2 * IZR d * h1 - IZR m * h2)) / 3); [field |]. rewrite A1, A2.
      transitivity (t / t' * (t' * (2 * IZR d' * f1 - IZR m' * f2)) / 3); [| rewrite B4]; field; lra.
    + transitivity ((IZR m' * (t * (IZR m * f1 - 2 * IZR e * f2)) - 2 * IZR e' * (t * (2 * IZR d * f1 - IZR m * f2))) / (3 * t)); [field; lra |]. rewrite A3, A4.
      transitivity (- (IZR m' * h1 - 2 * IZR e' * h2) / t); [| rewrite B1]; field; lra.
    + transitivity ((2 * IZR d' * (t * (IZR m * f1 - 2 * IZR e * f2)) - IZR m' * (t * (2 * IZR d * f1 - IZR m * f2))) / (3 * t)); [field; lra |]. rewrite A3, A4.
      transitivity (- (2 * IZR d' * h1 - IZR m' * h2) / t); [| rewrite B2]; field; lra.
Qed.

Lemma automorph_inverse E g k : automorph E g k -> automorph E (inverse g) (/ k).
Proof.
  intros (Hg & N & A). split; [auto |]. split; [apply Rinv_neq_0_compat, N |].
  assert (K : view (inverse g) (view g E) = E) by (rewrite <- view_times, inverse_r, view_identity; auto). destruct E as [h1 h2 f1 f2]. rewrite A in K.
  destruct (inverse g) as [a b c d]. cbn [view] in *. injection K as K1 K2 K3 K4. f_equal; [rewrite <- K1 at 2 | rewrite <- K2 at 2 | rewrite <- K3 at 2 | rewrite <- K4 at 2]; field; exact N.
Qed.

Lemma automorph_acts E g k : automorph E g k -> pull g (form_of E) = form_of E /\ forall v, value (from_head E) (push g v) = k * k * value (from_head E) v.
Proof.
  intros (_ & N & A). split; [rewrite <- form_view | intro v; rewrite (proj1 (distances_view g E v))]; destruct E; rewrite A; [cbn; f_equal; field; exact N | clear; algebra].
Qed.

Lemma automorph_periodic E gamma g k : represents E gamma -> automorph E g k -> k * k <> 1 -> periodic gamma.
Proof.
  intros R (Hg & N & A) K. exists (inverse g). destruct E as [h1 h2 f1 f2]. split.
  - intros E%sign_inverse. rewrite inverse_inverse in E. destruct R as [S _]. cbn in S.
    assert (H : h1 <> 0 \/ h2 <> 0) by nra. apply K. clear - E A H.
    destruct E as [-> | ->]; cbn in A; injection A as A1 A2 _ _; [assert (k = 1) as -> by nra | assert (k = -1) as -> by nra]; ring.
  - apply (moves_iff _ _ _ _ (SL2_inverse g Hg) R). rewrite inverse_inverse. destruct R as (S & Ph & Pf). split; [rewrite separation_view; assumption |].
    rewrite A. destruct (head gamma), (foot gamma); cbn in *; subst; split; field; exact N.
Qed.

Lemma into_one_period (Q : R -> Prop) k x : 1 < k -> (forall x, Q x -> Q (k * x) /\ Q (/ k * x)) -> 0 < x -> Q x -> exists y, Q y /\ 1 <= y <= k.
Proof.
  intros K Step P. destruct (Pow_x_infinity k ltac:(rewrite Rabs_right; lra) (x + / x)) as [n H]. specialize (H n (le_n n)).
  rewrite Rabs_right in H by (apply Rle_ge, pow_le; lra). destruct (inverse_spec x P). assert (B : 1 <= k ^ n * x /\ x <= k ^ n) by nra. clear H H0 H1.
  revert x P B. induction n as [| n IH]; intros x P B Qx; [exists x; cbn in B; split; [exact Qx | lra] |].
  pose proof (pow_R1_Rle k n ltac:(lra)). cbn [pow] in B. destruct (inverse_spec k ltac:(lra)).
  destruct (Rlt_dec x 1); [destruct (Rle_dec 1 (k * x)); [exists (k * x); split; [apply Step, Qx | nra] | apply (IH (k * x)); [nra | lra | apply Step, Qx]] |].
  destruct (Rle_dec x k); [exists x; split; [exact Qx | lra] |]. assert (1 < / k * x) by nra. apply (IH (/ k * x)); [lra | nra | apply Step, Qx].
Qed.

Lemma progress_order E x y : 0 < separation E -> 0 < x -> 0 < y -> progress_at E x <= progress_at E y <-> x <= y.
Proof.
  intros S X Y. unfold progress_at. assert (0 < 3 * (separation E * separation E)) by nra. revert H. generalize (3 * (separation E * separation E)). intros c C.
  assert (P : 0 < c * (x + y) * / ((x * x + c) * (y * y + c))) by (apply Rmult_lt_0_compat; [| apply Rinv_0_lt_compat, Rmult_lt_0_compat]; nra).
  replace (y * y / (y * y + c)) with (x * x / (x * x + c) + (y - x) * (c * (x + y) * / ((x * x + c) * (y * y + c)))) by (field; split; nra).
  revert P. generalize (c * (x + y) * / ((x * x + c) * (y * y + c))). intros. split; nra.
Qed.

Lemma periodic_cuts E g k : 0 < separation E -> automorph E g k -> 1 < k * k ->
  (forall v, on_geodesic E v -> exists e m d, corner_on E e m d /\ v = V (2 * IZR e) (IZR m) (2 * IZR d)) -> exists l, few_cuts E l.
Proof.
  intros S A K Corners. set (Depth x := exists v, on_geodesic E v /\ x = value (from_head E) v).
  assert (Facts : forall v, on_geodesic E v -> 0 < value (from_head E) v /\ progress E v = progress_at E (value (from_head E) v)).
  { intros v (e & m & d & C & ->)%Corners. destruct (corner_depths _ _ _ _ S C) as (? & _ & ?). auto. }
  assert (Sparse : forall x y, Depth x -> Depth y -> x < y -> 3 * x <= 2 * y).
  { intros x y (u & (e & m & d & C & ->)%Corners & ->) (v & (e' & m' & d' & C' & ->)%Corners & ->). apply (corners_apart _ _ _ _ _ _ _ S C C'). }
  destruct (sparse_is_finite Depth 1 (k * k) Rlt_0_1 Sparse) as [l Cover]. exists (1 :: map (progress_at E) l).
  intros h s Cand. pose proof (fun b v => marks_on E h s b v (proj1 Cand)) as On. destruct (one_change E h s S Cand) as [side Order].
  assert (OneSide : forall b, (~ exists v, marks E h s (negb b) v) -> exists h' side c, candidate E h' s /\ In c (1 :: map (progress_at E) l) /\ cut_at E h' s side c).
  { intros b none. exists h, b, 1. split; [exact Cand |]. split; [apply in_eq |]. intros b' v M. split; intros _; [| destruct b, b'; try reflexivity; destruct none; eauto].
    destruct (vertex_distances E v S (proj1 (On _ _ M))) as (? & ? & ?). unfold progress. apply (Rmult_le_reg_r _ _ _ H1). field_simplify; lra. }
  destruct (classic (exists u, marks E h s side u)) as [[u0 M0] | none]; [| apply (OneSide (negb side)); rewrite Bool.negb_involutive; exact none].
  destruct (classic (exists v, marks E h s (negb side) v)) as [[v0 M1] | none]; [| exact (OneSide side none)]. clear OneSide.
  assert (Less : forall u v, on_geodesic E u -> on_geodesic E v -> progress E u <= progress E v <-> value (from_head E) u <= value (from_head E) v).
  { intros u v [? ->]%Facts [? ->]%Facts. apply progress_order; assumption. }
  destruct (sparse_is_finite Depth _ (value (from_head E) v0) (proj1 (Facts _ (On _ _ M0))) Sparse) as [l' Cover'].
  destruct (greatest l' (fun x => exists u, marks E h s side u /\ x = value (from_head E) u /\ value (from_head E) u0 <= x)) as (x & (u & M & -> & L) & Max).
  { intros x (u & M & -> & L). apply Cover'. split; [exists u; eauto |]. split; [exact L |]. apply Less; eauto. apply Rlt_le, Order; assumption. }
  { exists (value (from_head E) u0), u0. auto using Rle_refl. }
  assert (Cut : cut_at E h s side (progress E u)).
  { apply last_on_side; try assumption. intros v Mv. apply Less; eauto. destruct (Rle_dec (value (from_head E) u0) (value (from_head E) v)); [apply Max; eauto | lra]. }
  set (Q x := Depth x /\ exists h', candidate E h' s /\ forall b v, marks E h' s b v -> b = side <-> value (from_head E) v <= x).
  assert (Step : forall g k x, automorph E g k -> Q x -> Q (k * k * x)).
  { clear. intros g k x A [(w & [Vw Zw] & ->) (h & (Hh & H & W) & C)]. destruct (automorph_acts _ _ _ A) as [Ef Ed], A as (Hg & N%square_positive & _). split.
    - exists (push g w). split; [split; [apply vertex_push; assumption | rewrite <- value_pull, Ef; exact Zw] | symmetry; apply Ed].
    - exists (times g h). split; [split; [auto | rewrite pull_times, Ef; auto] |]. intros b v (n & u & In & -> & Z).
      rewrite push_times in *. rewrite <- value_pull, Ef in Z. rewrite Ed, (C b (push h u)) by (exists n, u; auto). split; nra. }
  destruct (into_one_period Q (k * k) (value (from_head E) u) K) as (y & [Dy (h' & Cand' & C)] & Y).
  - intros x Qx. rewrite Rinv_mult. split; [exact (Step _ _ _ A Qx) | exact (Step _ _ _ (automorph_inverse _ _ _ A) Qx)].
  - apply Facts. eauto.
  - split; [exists u; eauto |]. exists h. split; [exact Cand |]. intros b v Mv. rewrite (Cut b v Mv). apply Less; eauto.
  - exists h', side, (progress_at E y). split; [exact Cand' |]. split; [right; apply in_map, Cover; auto |]. intros b v Mv.
    destruct (Facts v (marks_on _ _ _ _ _ (proj1 Cand') Mv)) as [? ->]. rewrite (C b v Mv). symmetry. apply progress_order; lra.
Qed.

Theorem cuts E gamma : represents E gamma -> exists l, few_cuts E l /\ (periodic gamma \/ length l = 4%nat).
Proof.
  intro R. pose proof (proj1 R) as S. destruct (classic (exists g, SL2 g /\ cusp (pull g (form_of E)) = 0)) as [(g & Hg & Z) | none].
  { destruct (cusp_geodesic E g S Hg Z) as (x & y & C). exists [0; 1; x; y]. auto using finite_cuts. }
  assert (Corners : forall v, on_geodesic E v -> exists e m d, corner_on E e m d /\ v = V (2 * IZR e) (IZR m) (2 * IZR d)).
  { intros v [(g & ? & ? & _) | H]%vertex_kinds; [destruct none; eauto | exact H]. }
  destruct (classic (exists g k, automorph E g k /\ 1 < k * k)) as [(g & k & A & K) | aperiodic].
  { destruct (periodic_cuts E g k S A K Corners) as [l H]. exists l. split; [exact H |]. left. apply (automorph_periodic _ _ _ _ R A). lra. }
  assert (One : forall i, exists x, covers [x] (fun c => exists e m d, corner_on E e m d /\ in_class i e m d /\ c = progress_at E (depth E e m d))).
  { intro i. apply covers_one. assert (K : forall e m d e' m' d', corner_on E e m d -> corner_on E e' m' d' -> in_class i e m d -> in_class i e' m' d' -> depth E e m d <= depth E e' m' d').
    { intros e m d e' m' d' C C' I I'. destruct (half_turns _ _ _ _ _ _ _ _ S C C' I I') as (g & k & A & Ek), (corner_depths _ _ _ _ S C') as [P _].
      apply Rnot_lt_le. intro. apply aperiodic. exists g, k. split; [exact A |]. assert (k < -1) by nra. nra. }
    intros ? ? (e & m & d & C & I & ->) (e' & m' & d' & C' & I' & ->). f_equal. apply Rle_antisym; apply K; assumption. }
  destruct (One 0%nat) as [x0 C0], (One 1%nat) as [x1 C1], (One 2%nat) as [x2 C2], (One 3%nat) as [x3 C3]. exists [x0; x1; x2; x3]. split; [| auto].
  apply (finite_cuts _ _ _ S). intros c (v & (e & m & d & C & ->)%Corners & ->). rewrite (proj2 (proj2 (corner_depths _ _ _ _ S C))).
  destruct (has_class e m d (proj2 (proj1 C))) as ([| [| [| [| i]]]] & L & I); try lia;
    [destruct (C0 (progress_at E (depth E e m d))) as [<- | []] | destruct (C1 (progress_at E (depth E e m d))) as [<- | []] |
     destruct (C2 (progress_at E (depth E e m d))) as [<- | []] | destruct (C3 (progress_at E (depth E e m d))) as [<- | []]]; cbn [In]; eauto 7.
Qed.

Lemma representatives {K S} (P : S -> Prop) (has : K -> S -> Prop) keys :
  exists l, (length l <= length keys)%nat /\ (forall s, In s l -> P s) /\ forall k s, In k keys -> P s -> has k s -> exists s', In s' l /\ has k s'.
Proof.
  induction keys as [| k keys (l & L & A & B)]; [exists []; cbn; intuition |].
  destruct (classic (exists s, P s /\ has k s)) as [(s0 & P0 & H0) | none]; [exists (s0 :: l) | exists l]; (split; [cbn; lia |]); split.
  - intros s [<- | ?]; auto.
  - intros k' s [<- | In] Ps H; [| destruct (B k' s In Ps H) as (s' & ? & ?)]; eauto using in_eq, in_cons.
  - exact A.
  - intros k' s [<- | In] Ps H; [destruct none |]; eauto.
Qed.

Theorem theorem_7_2_holds : theorem_7_2.
Proof.
  split; [exact one_geodesic |]. intros gamma P. pose proof (represents_ends gamma P) as R. set (E := ends_of gamma) in *.
  destruct (cuts E gamma R) as (l & Few & Count).
  destruct (representatives (encodes_on_surface gamma) (fun '(side, c) s => exists h, candidate E h s /\ cut_at E h s side c) (list_prod [true; false] l))
    as (classes & L & A & B).
  assert (All : forall s, encodes_on_surface gamma s -> exists s', In s' classes /\ shift_equivalent s' s).
  { intros s H. destruct (H) as (g & gamma' & M & Enc). pose proof (proj1 M) as Hg. apply (moves_iff _ _ _ _ Hg R) in M.
    destruct (Few (inverse g) s) as (h & side & c & Cand & In & Cut).
    { split; [auto |]. split; [eapply encodes_shift, Enc |]. rewrite <- form_view. exact (encodes_weakly _ _ _ M Enc). }
    destruct (B (side, c) s) as (s' & In' & h' & Cand' & Cut'); [apply in_prod; [destruct side; cbn; auto | exact In] | exact H | eauto |].
    exists s'. split; [exact In' | exact (same_cut _ _ _ _ _ _ _ (proj1 R) Cand' Cand Cut' Cut)]. }
  exists classes. split; [| split; [| split; [exact All |]]].
  - intros ->. destruct (has_an_encoding gamma P) as (s & (s' & [] & _)%All).
  - intros s H%A. split; [| exact H]. destruct H as (_ & gamma' & _ & H). eapply encodes_shift, H.
  - intro no. rewrite prod_length in L. destruct Count as [? | Four]; [contradiction |]. rewrite Four in L. exact L.
Qed.
