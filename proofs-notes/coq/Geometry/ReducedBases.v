(** A basis is reduced exactly when the geodesic is in the tile of that basis.

    - [unimodular P] says that P has determinant 1 or -1.
    - [tile_of P] is the transpose of P, times K = diag(1, -1) if the determinant is -1.
    - [lattice_pace gamma] is the factor from the t of the lattice to the t of [position].

    The squared length of the lattice vector (p, q) is [height v p q], where v stands for the point
    that the geodesic has reached. Changing the basis by P moves v by the inverse of [tile_of P].
    The three inequalities of Minkowski then say that the moved point is behind the three walls
    of F. *)
Require Export Cutseq.Geometry.Walls.
Require Import Formal.Claims.Bases.

Definition unimodular P := (det P = 1 \/ det P = -1)%Z.
Definition tile_of P := let 'M a b c d := P in M a (det P * c) b (det P * d).

Lemma tile_SL2 P : unimodular P -> SL2 (tile_of P).
Proof.
  destruct P as [a b c d]. unfold unimodular, SL2, tile_of. cbn [det].
  intros [Det | Det]; rewrite Det; lia.
Qed.

Lemma is_tile_of_tile g P : unimodular P -> up_to_sign g (tile_of P) -> is_tile_of g P.
Proof.
  destruct P as [a b c d]. unfold tile_of.
  intros [Det | Det] Tile; [left | right]; (split; [exact Det |]); rewrite Det in Tile;
    apply (sign_trans _ _ _ Tile); left; clear; matrices.
Qed.

(** * Minkowski's inequalities are the walls of F *)
Section Basis.
  Context (v : vector) (a b c d : Z) (Unimodular : unimodular (M a b c d)).
  Let e := det (M a b c d).
  (** The point v, as the tile of the basis sees it. *)
  Let u := push (inverse (tile_of (M a b c d))) v.

  Lemma height_in_basis i j : height u i j = height v (a * i + e * c * j) (b * i + e * d * j).
  Proof. apply height_push. Qed.

  Lemma heights_of_rows : height u 1 0 = height v a b /\ height u 0 1 = height v c d.
  Proof.
    rewrite !height_in_basis. unfold e.
    destruct Unimodular as [-> | ->]; case v; intros; cbn [height]; push_IZR; split; ring.
  Qed.

  Lemma coordinates_in_basis p q :
    exists i j, (p = a * i + e * c * j /\ q = b * i + e * d * j)%Z.
  Proof.
    exists (e * (p * d - q * c))%Z, (q * a - p * b)%Z.
    assert (Square : (e * e = 1)%Z) by (unfold e; destruct Unimodular as [-> | ->]; reflexivity).
    split; [transitivity (p * (e * e))%Z | transitivity (q * (e * e))%Z];
      first [rewrite Square; ring | unfold e, det; ring].
  Qed.

  Lemma shortest_rows_in_tile :
    (forall p q, (p <> 0 \/ q <> 0)%Z -> height v a b <= height v p q) ->
    (forall p q, (forall k, p <> k * a \/ q <> k * b)%Z -> height v c d <= height v p q) ->
    weakly_in u.
  Proof.
    intros First Second. assert (Det : (a * d - b * c = 1 \/ a * d - b * c = -1)%Z) by assumption.
    (* No vector with the second coordinate 1 is a multiple of the first row. *)
    assert (Rival : forall i, height v c d <= height u i 1).
    { intro i. rewrite height_in_basis. apply Second. intro k. apply not_and_or. intros [Ep Eq].
      assert (Zero : (a * (b * i + e * d * 1) - b * (a * i + e * c * 1) = 0)%Z)
        by (rewrite Ep, Eq; ring).
      unfold e, det in Zero. clear - Det Zero. destruct Det as [D | D]; rewrite D in Zero; lia. }
    pose proof (First c d ltac:(clear - Det; lia)). pose proof (Rival 1%Z).
    pose proof (Rival (-1)%Z). pose proof heights_of_rows. pose proof (height_walls u).
    unfold weakly_in. lra.
  Qed.

  Lemma in_tile_shortest_rows : weakly_in u ->
    (forall p q, (p <> 0 \/ q <> 0)%Z -> height v a b <= height v p q) /\
    (forall p q, (forall k, p <> k * a \/ q <> k * b)%Z -> height v c d <= height v p q).
  Proof.
    intro In. destruct heights_of_rows as [<- <-].
    split; intros p q Other; destruct (coordinates_in_basis p q) as (i & j & -> & ->);
      rewrite <- height_in_basis.
    - apply first_minimum; [exact In |]. apply not_and_or. intros [-> ->]. lia.
    - apply second_minimum; [exact In |]. intros ->. specialize (Other i). lia.
  Qed.
End Basis.

(** * The lattice of a geodesic *)
Definition lattice_pace gamma :=
  match head gamma with Real h => if Req_EM_T h 0 then 1 else / Rabs h | Infinity => 1 end.

Lemma lattice_pace_positive gamma : 0 < lattice_pace gamma.
Proof.
  unfold lattice_pace. destruct (head gamma) as [| h]; [lra |].
  destruct (Req_EM_T h 0); [lra | apply Rinv_0_lt_compat, Rabs_pos_lt; assumption].
Qed.

Lemma error_is_height gamma p q : proper gamma ->
  general_error gamma p q ^ 2 = height (foot_vector (ends_of gamma)) p q.
Proof.
  destruct gamma as [[| h] [| f]]; unfold proper, ends_of; cbn [head foot];
    [tauto | | | destruct (Rlt_dec f h)]; intros _; algebra.
Qed.

Lemma denominator_is_height gamma p q : proper gamma ->
  general_denominator gamma p q ^ 2 =
  lattice_pace gamma ^ 2 * height (head_vector (ends_of gamma)) p q.
Proof.
  unfold general_denominator, lattice_pace, proper, ends_of.
  destruct (head gamma) as [| h]; [destruct (foot gamma); [tauto | algebra] |]. intros _.
  replace (head_vector _) with (boundary h 1)
    by (destruct (foot gamma) as [| f]; [| destruct (Rlt_dec f h)]; clear; algebra).
  destruct (Req_EM_T h 0) as [-> | Nonzero]; [algebra |].
  rewrite pow_inv, pow2_abs. cbn [height boundary]. field. exact Nonzero.
Qed.

Lemma general_norm_is_height gamma t p q : proper gamma ->
  let t' := lattice_pace gamma * t in
  general_norm gamma t p q = height (point_at (ends_of gamma) (t' * t')) p q.
Proof.
  intro Proper. unfold general_norm.
  rewrite Rpow_mult_distr, error_is_height, denominator_is_height by exact Proper.
  generalize (ends_of gamma) (lattice_pace gamma). clear. intros E k. algebra.
Qed.

Lemma reduced_iff_in_tile gamma t P : proper gamma -> unimodular P -> 0 < t ->
  general_reduced gamma t P <-> in_tile (tile_of P) (position gamma (lattice_pace gamma * t)).
Proof.
  intros Proper Unimodular Ht. unfold in_tile.
  pose proof (Rmult_lt_0_compat _ _ (lattice_pace_positive gamma) Ht) as Ht'.
  rewrite (over_in _ _ (seen_over gamma _ _ Proper (tile_SL2 P Unimodular) Ht')), point_view.
  destruct P as [a b c d]. unfold general_reduced. cbv zeta. split.
  - intros (_ & First & Second). apply shortest_rows_in_tile; [exact Unimodular | |];
      intros p q Other; rewrite <- !general_norm_is_height; auto.
  - intros [First Second]%in_tile_shortest_rows; [| exact Unimodular].
    split; [exact Unimodular |]. split; intros p q Other; rewrite !general_norm_is_height; auto.
Qed.

(** * A change of basis is a change of tile *)
Lemma switch_rescaled k (A B A' B' : R -> Prop) : 0 < k ->
  (forall u, 0 < u -> A u -> A' (k * u)) -> (forall u, 0 < u -> B u -> B' (k * u)) ->
  (exists t, 0 < t /\ just_before t A /\ just_after t B) ->
  (exists t, 0 < t /\ just_before t A' /\ just_after t B').
Proof.
  intros Hk HA HB (t & Ht & (t1 & H1 & Before) & (t2 & H2 & After)).
  assert (Onto : forall u, exists u', u = k * u') by (intro u; exists (u / k); field; lra).
  exists (k * t). split; [nra |].
  split; [exists (k * t1) | exists (k * t2)]; (split; [nra |]);
    intro u; destruct (Onto u) as [u' ->]; intro Hu.
  - apply HA, Before; nra.
  - apply HB, After; nra.
Qed.

Lemma gives_way_iff gamma P P' : proper gamma -> unimodular P -> unimodular P' ->
  gives_way gamma P P' <-> changes_tile gamma (tile_of P) (tile_of P').
Proof.
  intros Proper U U'. pose proof (lattice_pace_positive gamma) as Pace.
  pose proof (Rinv_0_lt_compat _ Pace) as Inverse. split.
  - apply (switch_rescaled _ _ _ _ _ Pace); intros u Hu; apply reduced_iff_in_tile; assumption.
  - apply (switch_rescaled _ _ _ _ _ Inverse); intros u Hu In;
      apply reduced_iff_in_tile; auto using Rmult_lt_0_compat;
      rewrite <- Rmult_assoc, Rinv_r, Rmult_1_l by lra; exact In.
Qed.

Lemma gives_way_unimodular gamma P P' : gives_way gamma P P' -> unimodular P /\ unimodular P'.
Proof.
  intros (t & _ & (t1 & H1 & Before) & (t2 & H2 & After)). destruct P, P'.
  split; [apply (Before ((t + t1) / 2)) | apply (After ((t + t2) / 2))]; lra.
Qed.

(** * Lemma 3.1 with determinant 1
    The tile is now the transpose of the basis, so the quotient is the transpose of a letter. *)
Theorem lemma_3_1_five_matrices_holds : lemma_3_1_five_matrices.
Proof.
  intros gamma P P' Through Det Det' Differ Way.
  destruct (gives_way_unimodular gamma P P' Way) as [U U'].
  apply gives_way_iff in Way; [| apply Through | assumption ..].
  assert (Transpose : forall g h, SL2 g -> SL2 h ->
            up_to_sign (tile_of g) (tile_of h) -> up_to_sign g h).
  { clear. intros [a b c d] [a' b' c' d']. unfold tile_of. intros -> ->. rewrite !Z.mul_1_l.
    intros [[= -> -> -> ->] | [= -> -> -> ->]]; [left | right]; reflexivity. }
  apply change_of_tile_reads in Way as (x & _ & Tile); auto using tile_SL2.
  set (A := match x with
            | cJ => M 0 1 (-1) 0 | cR => M 1 0 1 1 | cL => M 1 0 (-1) 1
            | cC2 => M (-1) (-1) 0 (-1) | cC1 => M (-1) 1 0 (-1)
            end).
  exists A. split; [destruct x; cbn; auto 6 |].
  assert (DetAP : SL2 (times A P)) by (apply SL2_times; [destruct x; reflexivity | exact Det]).
  apply Transpose, (sign_trans _ _ _ Tile); [assumption .. |].
  unfold tile_of. rewrite Det, DetAP. subst A. clear.
  destruct P, x; (left; solve [matrices]) || (right; solve [matrices]).
Qed.
