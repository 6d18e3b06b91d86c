(** The sides of any fundamental polygon, as linear forms on the cone, and how geodesics cross them. *)
Require Export Cutseq.Polygons.Cones.

Definition wall_at P i v := value (side_form P i) v.
Definition closed_at P v := forall i, (i < sides P)%nat -> 0 <= wall_at P i v.
Definition open_at P v := forall i, (i < sides P)%nat -> 0 < wall_at P i v.
Definition side_at P i v := (i < sides P)%nat /\ wall_at P i v = 0 /\ forall j, (j < sides P)%nat -> j <> i -> 0 < wall_at P j v.

Lemma over_polygon P z v : over z v ->
  (in_polygon P z <-> closed_at P v) /\ (inside_polygon P z <-> open_at P v) /\ forall i, on_side P i z <-> side_at P i v.
Proof.
  intro O. pose proof (over_positive _ _ O) as Z. assert (K : forall i, (0 < wall_at P i v <-> 0 < wall P i z) /\ (wall_at P i v < 0 <-> wall P i z < 0)) by (intro; apply same_sign_spec, over_wall, O).
  unfold in_polygon, inside_polygon, on_side, closed_at, open_at, side_at. split; [| split].
  1, 2: split; [intros [_ H] | intro H; split; [exact Z |]]; intros i L%H; specialize (K i); lra.
  intro i. pose proof (K i). split; [intros (L & _ & E & H') | intros (L & E & H')]; repeat split; try assumption; try lra; intros j A B; apply K; auto.
Qed.

Lemma wall_plus P i v d D : wall_at P i (plus v d D) = wall_at P i v + wall_at P i D * d.
Proof. unfold wall_at. rewrite value_plus. ring. Qed.

Lemma small_open P v D : (forall i, (i < sides P)%nat -> first_positive (wall_at P i v) (wall_at P i D)) <-> small (fun d => open_at P (plus v d D)).
Proof.
  split; intro H.
  - apply (small_imp _ _ (small_Forall (fun i d => 0 < wall_at P i v + wall_at P i D * d) (seq 0 (sides P)) ltac:(intros i L%in_seq; apply small_linear, H; lia))).
    intros d _ K i L. rewrite wall_plus. apply K, in_seq. lia.
  - intros i L. apply small_linear_inv, (small_imp _ _ H). intros d _ K. rewrite <- wall_plus. auto.
Qed.

Lemma small_open_at_side P i v D : side_at P i v -> small (fun d => open_at P (plus v d D)) <-> 0 < wall_at P i D.
Proof.
  intros (L & Z & Others). rewrite <- small_open. split; [intro H; destruct (H i L); lra |].
  intros H j Lj. destruct (Nat.eq_dec j i) as [-> | N]; [right | left]; auto.
Qed.

Section Polygon.
  Context P (Fu : fundamental P).
  Let Det := in_SL2R P Fu.

  Lemma pairing_sides i v : (i < sides P)%nat -> timelike v -> side_at P i v <-> side_at P (partner P i) (carry (pairing P i) v).
  Proof.
    intros (G & _ & H)%(pairs P Fu) [z O]%timelike_over. rewrite <- (proj2 (proj2 (over_polygon P _ _ O))), <- (proj2 (proj2 (over_polygon P _ _ (over_apply _ _ _ (Det _ G) O)))).
    apply H, (over_positive _ _ O).
  Qed.

  Lemma side_exists i : (i < sides P)%nat -> exists v, timelike v /\ side_at P i v.
  Proof. intros [z H]%(has_sides P Fu). pose proof (over_self z ltac:(apply H)) as O. exists (vector_of z). split; [apply timelike_over; eauto | apply (over_polygon P _ _ O), H]. Qed.

  Lemma partner_is_side i : (i < sides P)%nat -> (partner P i < sides P)%nat.
  Proof. intro L. destruct (side_exists i L) as (v & T & H%pairing_sides); [apply H | assumption ..]. Qed.

  Lemma apart_at g v : group P g -> timelike v -> open_at P v -> closed_at P (carry g v) -> same_isometry g one.
  Proof.
    intros G [z O]%timelike_over A B. apply (no_overlap P Fu g z G); [apply (over_polygon P _ _ O), A | apply (over_polygon P _ _ (over_apply _ _ _ (Det _ G) O)), B].
  Qed.

  (** The head of the geodesic is inside the side that it leaves by, and outside the one that it enters by. *)
  Lemma crossing_iff gamma g i g' : proper gamma -> group P g -> group P g' -> same_isometry g' (compose g (pairing P i)) ->
    let E := ends_of gamma in crosses_side P gamma g i g' <->
    (exists s, 0 < s /\ side_at P i (carry (undo g') (point_at E s))) /\
    0 < wall_at P (partner P i) (carry (undo g) (head_vector E)) /\ wall_at P i (carry (undo g') (head_vector E)) < 0.
  Proof.
    intros Pr G G' Same E. assert (O : forall h t, group P h -> 0 < t -> over (apply (undo h) (position gamma t)) (carry (undo h) (point_at E (t * t)))).
    { intros h t H%Det Ht. apply over_apply, position_over; auto. }
    assert (Near : forall t, 0 < t -> side_at P i (carry (undo g') (point_at E (t * t))) ->
      (just_before t (fun u => inside_polygon P (apply (undo g) (position gamma u))) <-> 0 < wall_at P (partner P i) (carry (undo g) (head_vector E))) /\
      (just_after t (fun u => inside_polygon P (apply (undo g') (position gamma u))) <-> wall_at P i (carry (undo g') (head_vector E)) < 0)).
    { intros t Ht Side. pose proof Side as Other. apply pairing_sides in Other; [| apply Side | apply timelike_over; eauto].
      replace (carry (pairing P i) _) with (carry (undo g) (point_at E (t * t))) in Other.
      2: { rewrite <- (proj2 (carry_undo g' (point_at E (t * t)) (Det _ G'))) at 1. rewrite (carry_same _ _ _ Same), carry_compose. apply carry_undo, Det, G. }
      rewrite (before_iff t _ (fun s => open_at P (carry (undo g) (point_at E s))) Ht) by (intros u Hu; apply (over_polygon P _ _ (O g u G Hu))).
      rewrite (after_iff t _ (fun s => open_at P (carry (undo g') (point_at E s))) Ht) by (intros u Hu; apply (over_polygon P _ _ (O g' u G' Hu))). split.
      - rewrite <- (small_open_at_side _ _ _ _ Other). apply small_ext. intro. rewrite point_before, carry_plus. reflexivity.
      - transitivity (0 < wall_at P i (carry (undo g') (stretch (-1) (head_vector E)))); [| unfold wall_at; rewrite carry_stretch, value_stretch; lra].
        rewrite <- (small_open_at_side _ _ _ _ Side). apply small_ext. intro. rewrite point_after, carry_plus. reflexivity. }
    split.
    - intros (_ & t & Ht & A & B & Side). apply (over_polygon P _ _ (O g' t G' Ht)) in Side. destruct (Near t Ht Side). split; [exists (t * t); split; [nra | exact Side] | tauto].
    - intros ((s & Hs & Side) & A & B). pose proof (sqrt_lt_R0 _ Hs) as Ht. rewrite <- (sqrt_sqrt s) in Side by lra. destruct (Near _ Ht Side).
      split; [exact G' |]. exists (sqrt s). do 3 (split; [tauto |]). apply (over_polygon P _ _ (O g' _ G' Ht)), Side.
  Qed.

  Fixpoint heads H w :=
    match w with
    | [] => True
    | i :: w => let H' := carry (undo (pairing P i)) H in (i < sides P)%nat /\ 0 < wall_at P (partner P i) H /\ wall_at P i H' < 0 /\ heads H' w
    end.

  Lemma sequence_heads s j n : polygon_sequence P s -> exists H, heads H (block s j n).
  Proof.
    intros (gamma & tile & Pr & C). exists (carry (undo (tile (j - 1)%Z)) (head_vector (ends_of gamma))). revert j. induction n as [| n IH]; intro j; [exact I |].
    rewrite block_cons.
    pose proof (C j) as Cj. pose proof (proj1 (C (j - 1)%Z)) as G. pose proof (crossing_multiplies P _ _ _ _ Fu Pr G Cj) as Same.
    apply crossing_iff in Cj as ((? & _ & L & _) & A & B); [| try assumption; apply Cj ..]. cbn [heads].
    replace (carry (undo (pairing P (s j))) _) with (carry (undo (tile j)) (head_vector (ends_of gamma))).
    - specialize (IH (j + 1)%Z). replace (j + 1 - 1)%Z with j in IH by lia. auto.
    - rewrite <- carry_compose. apply carry_same. revert Same. generalize (tile j) (tile (j - 1)%Z) (pairing P (s j)). clear. intros [] [] [] [-> | ->]; [left | right]; algebra.
  Qed.

  (** * With finite area, the walls cut out nothing but points and ideal points. *)
  Hypothesis Area : finite_area P.

  Lemma no_open_boundary x : ~ open_at P (boundary x 1).
  Proof.
    intro H. assert (K : small (fun r => forall i, In i (seq 0 (sides P)) -> forall z, (fst z - x) ^ 2 + snd z ^ 2 < r -> 0 <= wall P i z)).
    { apply small_Forall. intros i L%in_seq. specialize (H i ltac:(lia)). unfold wall_at, side_form, wall in *. destruct (coefficients P i) as [[A B] C]. cbn [value boundary] in H.
      set (v := A * _ + _ + _) in H. set (k := 2 * A * x + B). apply (small_imp _ _ (small_linear (v * v) (- (2 * v * Rabs A + k * k)) ltac:(left; nra))).
      intros r _ Sm [p q] N. cbn [fst snd] in N. set (e := (p - x) ^ 2 + q ^ 2) in N. replace (_ + _ + C) with (v + A * e + k * (p - x)) by (unfold v, e, k; ring).
      assert (0 <= (p - x) * (p - x) <= e) as [D1 D2] by (pose proof (Rle_0_sqr (p - x)); pose proof (Rle_0_sqr q); unfold e, Rsqr in *; lra). clearbody v k e. apply (Rmult_le_reg_l _ _ _ H). pose proof (Rle_0_sqr (v + k * (p - x))) as Q. unfold Rsqr in Q.
      assert (0 <= v * (A * e + Rabs A * r)) by (apply Rmult_le_pos; [lra | split_Rabs; nra]). assert (0 <= k * k * (r - (p - x) * (p - x))) by (apply Rmult_le_pos; nra). lra. }
    destruct (small_some _ K) as (r & Hr & In), (Area x r Hr) as (z & Z & N & []). split; [exact Z |]. intros i L. apply In; [apply in_seq; lia | exact N].
  Qed.

  Lemma open_mix s u t v : 0 <= s -> 0 <= t -> 0 < s + t -> open_at P u -> open_at P v -> open_at P (mix s u t v).
  Proof. intros Hs Ht Sum U W i L. specialize (U i L). specialize (W i L). unfold wall_at in *. rewrite value_mix. destruct Hs as [| <-]; nra. Qed.

  Lemma interior_exists : exists v, timelike v /\ open_at P v.
  Proof. destruct (has_interior P Fu) as [z H]. pose proof (over_self z (proj1 H)) as O. exists (vector_of z). split; [apply timelike_over; eauto | apply (over_polygon P _ _ O), H]. Qed.

  Lemma open_is_deep v : open_at P v -> 0 < weight v -> 0 < depth v.
  Proof.
    intros Op W. destruct interior_exists as (u & [Wu Du] & Ou). apply Rnot_le_lt. intro D.
    destruct (IVT_cor (fun t => (1 - t) * (1 - t) * depth u + t * (1 - t) * paired u v + t * t * depth v) 0 1) as (t & Ht & Z); [reg | lra | nra |].
    pose proof (open_mix (1 - t) u t v ltac:(lra) ltac:(lra) ltac:(lra) Ou Op) as Om. set (m := mix _ _ _ _) in Om.
    assert (K : depth m = 0 /\ 0 < weight m) by (destruct u, v; cbn in *; split; [lra | destruct Ht as [[| <-] ?]; nra]). destruct m as [n x w], K as [K Wm]. cbn in K, Wm.
    apply (no_open_boundary (x / w)). replace (boundary _ _) with (mix (/ w) (V n x w) 0 (V n x w)) by (unfold boundary; cbn [mix plus stretch]; f_equal; [field_simplify_eq | field ..]; lra).
    pose proof (Rinv_0_lt_compat _ Wm). apply open_mix; auto; lra.
  Qed.

  Lemma open_timelike v : open_at P v -> timelike v.
  Proof.
    intro Op. enough (0 < weight v) by (split; auto using open_is_deep).
    assert (Small : forall v D, open_at P v -> small (fun d => open_at P (plus v d D))) by (intros u D H; apply small_open; left; auto).
    assert (Slanted : forall n x, x <> 0 -> ~ open_at P (V n x 0)).
    { intros n x X%square_positive H. destruct (small_some _ (small_and _ _ (Small _ (V 0 0 1) H) (small_linear (x * x) (- n) (or_introl X)))) as (d & Hd & K%open_is_deep & ?); cbn in *; lra. }
    assert (Flat : forall u, weight u = 0 -> ~ open_at P u).
    { intros [n x w] W H. cbn in W. subst w. destruct (Req_dec x 0) as [-> | X]; [| exact (Slanted _ _ X H)]. destruct (small_some _ (Small _ (V 0 1 0) H)) as (d & Hd & K).
      cbn [plus] in K. replace (0 + d * 0) with 0 in K by ring. apply Slanted in K; lra. }
    destruct interior_exists as (u & [Wu _] & Ou). apply Rnot_le_lt. intro W. apply (Flat (mix (- weight v) u (weight u) v)); [clear; algebra | apply open_mix; auto; lra].
  Qed.

  Lemma closed_causal v : closed_at P v -> causal v.
  Proof.
    intro C. destruct interior_exists as (u & [Wu Du] & Ou). assert (K : forall d, 0 < d -> causal (plus v d u)).
    { intros d Hd. apply timelike_causal, open_timelike. intros i L. rewrite wall_plus. specialize (C i L). specialize (Ou i L). nra. }
    assert (Limit : forall a b, (forall d, 0 < d < 1 -> 0 <= a + b * d) -> 0 <= a).
    { intros a b H. destruct (small_linear_weak a b) as [[? | [? _]] | [? _]]; [exists 1; split; [lra | exact H] | lra ..]. }
    destruct v as [n x w], u as [n' x' w']. cbn in Du. repeat split; [apply (Limit _ n') | apply (Limit _ w') | apply (Limit _ (n * w' + n' * w - 2 * x * x' + (n' * w' - x' * x')))];
      intros d [Hd H1]; destruct (K d Hd) as (A & B & D); try lra. assert (0 <= d * (1 - d) * (n' * w' - x' * x')) by (apply Rmult_le_pos; nra). lra.
  Qed.
End Polygon.
