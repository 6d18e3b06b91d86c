(** Let a triangle have the side pairings T and J. If the axis of T^3 J passes through the four
    sides of one period, then the periodic word T T T J is the cutting sequence of a geodesic. This
    is [periodic_sequence].

    - [power g k]: the power of an isometry, for any integer k.
    - [period_letter t j]: the two-sided sequence with j at the multiples of 4, and t elsewhere.
    - [period_tile T J n]: the tile reached after n letters, which is (T^3 J)^q T^r if n = 4 q + r.

    The powers of T^3 J preserve the form of the axis, so the signs of one period hold in all. *)
Require Export Cutseq.Polygons.Frames.

(** * Powers *)

Definition power g k :=
  if (0 <=? k)%Z then Nat.iter (Z.to_nat k) (fun h => compose h g) one
  else Nat.iter (Z.to_nat (- k)) (fun h => compose h (undo g)) one.

Lemma power_succ g k : SL2R g -> power g (k + 1) = compose (power g k) g.
Proof.
  intro G. unfold power. destruct (Z.leb_spec 0 k).
  - destruct (Z.leb_spec 0 (k + 1)); [| lia].
    replace (Z.to_nat (k + 1)) with (S (Z.to_nat k)) by lia. reflexivity.
  - replace (Z.to_nat (- k)) with (S (Z.to_nat (- (k + 1)))) by lia. cbn [Nat.iter nat_rect].
    rewrite compose_assoc, (proj2 (undo_cancels g G)), (proj2 (compose_one _)).
    destruct (Z.leb_spec 0 (k + 1)); [replace (k + 1)%Z with 0%Z by lia |]; reflexivity.
Qed.

Lemma every_power (Q : isometry -> Prop) g : SL2R g -> Q one ->
  (forall h, Q h -> Q (compose h g) /\ Q (compose h (undo g))) -> forall k, Q (power g k).
Proof.
  intros _ One Step k. unfold power.
  destruct (0 <=? k)%Z; induction (Z.to_nat _); auto; apply Step; assumption.
Qed.

Lemma power_in_group P g k : fundamental P -> group P g -> group P (power g k).
Proof.
  intros Fu G. apply every_power; [apply (in_SL2R P Fu), G | apply Fu |].
  intros h H. destruct (group_closed P g g Fu G G). split; apply (group_closed P); assumption.
Qed.

Lemma power_keeps_form f g k : SL2R g -> (forall v, value f (carry g v) = value f v) ->
  forall v, value f (carry (power g k) v) = value f v.
Proof.
  intros G Keeps. apply every_power; [exact G | intro; rewrite carry_one; reflexivity |].
  intros h IH. split; intro v; rewrite carry_compose, IH; [apply Keeps |].
  rewrite <- Keeps, carry_after_undo; auto.
Qed.

(** * The tiles along the axis *)

Definition period_letter {A} (t j : A) k := if (k mod 4 =? 0)%Z then j else t.

Definition period_tile T J n :=
  Nat.iter (Z.to_nat (n mod 4)) (fun h => compose h T)
           (power (compose (compose (compose T T) T) J) (n / 4)).

Lemma period_tile_step T J n : SL2R T -> SL2R J ->
  period_tile T J n = compose (period_tile T J (n - 1)) (period_letter T J n).
Proof.
  intros HT HJ. unfold period_tile, period_letter. destruct (Z.eqb_spec (n mod 4) 0) as [End | Mid].
  - assert (n / 4 = (n - 1) / 4 + 1 /\ (n - 1) mod 4 = 3)%Z as [-> ->]
      by (Z.div_mod_to_equations; lia).
    rewrite End, power_succ by auto. change (Z.to_nat 3) with 3%nat.
    cbn [Z.to_nat Nat.iter nat_rect]. rewrite !compose_assoc. reflexivity.
  - assert (n / 4 = (n - 1) / 4 /\ Z.to_nat (n mod 4) = S (Z.to_nat ((n - 1) mod 4)))%Z as [-> ->]
      by (Z.div_mod_to_equations; lia).
    reflexivity.
Qed.

Lemma period_tile_in_group P T J n :
  fundamental P -> group P T -> group P J -> group P (period_tile T J n).
Proof.
  intros Fu GT GJ. pose proof (fun g h G H => proj2 (group_closed P g h Fu G H)) as Products.
  unfold period_tile. induction (Z.to_nat _); [apply power_in_group | apply Products]; auto.
Qed.

Lemma period_tile_value T J f n : SL2R T -> SL2R J ->
  (forall v, value f (Nat.iter 3 (carry T) (carry J v)) = value f v) ->
  forall v,
    value f (carry (period_tile T J n) v) = value f (Nat.iter (Z.to_nat (n mod 4)) (carry T) v).
Proof.
  intros HT HJ Axis. unfold period_tile, Nat.iter. induction (Z.to_nat _) as [| r IH]; intro v.
  - apply power_keeps_form; [auto |]. intro u. rewrite !carry_compose. apply Axis.
  - rewrite (nat_rect_succ_r (carry T)), <- IH, <- carry_compose. reflexivity.
Qed.

(** * The geodesic *)

Lemma geodesic_through_side P i j k u u' u'' f :
  fundamental P -> finite_area P -> framed P i j k u u' u'' -> enters_by f u u' ->
  exists gamma, proper gamma /\
    forall v v', enters_by f v v' -> enters_by (form_of (ends_of gamma)) v v'.
Proof.
  intros Fu Area Fr [Right Left].
  destruct (geodesic_of f (mix (value f u') u (- value f u) u')) as (gamma & e & Proper & He & Ef).
  - apply (side_timelike P Fu Area _ _ _ _ _ _ _ Fr), (framed_side_iff Fr). lra.
  - rewrite value_mix. ring.
  - exists u. lra.
  - exists gamma. split; [exact Proper |]. intros v v' [? ?].
    unfold enters_by. rewrite Ef, !value_scale. split; nra.
Qed.

Lemma periodic_sequence P i j k a b c f : fundamental P -> finite_area P ->
  framed P i j k a b c -> partner P i = k -> partner P j = j ->
  let T := pairing P i in let J := pairing P j in
  (forall v, value f (Nat.iter 3 (carry T) (carry J v)) = value f v) -> enters_by f b c ->
  (forall n, (1 <= n <= 3)%nat -> enters_by f (Nat.iter n (carry T) a) (Nat.iter n (carry T) b)) ->
  polygon_sequence P (period_letter i j).
Proof.
  intros Fu Area Fi Pi Pj T J Axis Arc Run.
  pose proof (framed_turn _ _ _ _ _ _ _ Fi) as Fj. pose proof (framed_turn _ _ _ _ _ _ _ Fj) as Fk.
  destruct (pairs P Fu i (framed_has_side Fi)) as [GT _].
  destruct (pairs P Fu j (framed_has_side Fj)) as [GJ _].
  pose proof (in_SL2R P Fu T GT) as HT. pose proof (in_SL2R P Fu J GJ) as HJ.
  destruct (geodesic_through_side P _ _ _ _ _ _ f Fu Area Fj Arc) as (gamma & Proper & Signs).
  exists gamma, (period_tile T J). split; [exact Proper |]. intro n.
  pose proof (period_tile_in_group P T J (n - 1) Fu GT GJ) as G.
  pose proof (period_tile_step T J n HT HJ) as Step.
  pose proof (period_tile_value T J f n HT HJ Axis) as Value.
  unfold period_letter in *. destruct (Z.eqb_spec (n mod 4) 0) as [End | Mid].
  - (* The letter J, on the side bc. *)
    eapply (crossing_by_signs P Fu Area); [eassumption .. | rewrite Pj; exact Fj |].
    apply Signs. unfold enters_by. rewrite !Value, End. exact Arc.
  - (* The letter T, on the side ab. *)
    eapply (crossing_by_signs P Fu Area); [eassumption .. | rewrite Pi; exact Fk |].
    apply Signs. unfold enters_by. rewrite !Value. apply Run.
    clear - Mid. Z.div_mod_to_equations. lia.
Qed.
