(** Which corners lie under an arch: the segment of the middle term n = b0 + a0.

    - [has_segment n u w]: the term n, with the values u behind and w ahead, begins a segment.
    - [counts_miss k x w]: k is 1 if the term after a run is a 1m, and otherwise 0.

    Number the corners at the half-integers by the integer parts j and i that their tile sees, so
    that j + i = n - 1. A corner is under the arch when [gap (j + u) (i + w)] is positive. That
    holds for all j, i >= 0, unless n is a 1m or a 1c or the list is [2]; it holds for i = -1 or
    j = -1 if a 1m follows on that side; and it holds for no other. The arch crosses F when one of
    the two corners of F is among these. *)
Require Export Cutseq.TermList.Stretches.

Definition has_segment n u w :=
  (1 <= n)%Z /\ (n = 1%Z -> 0 < gap u w) /\ ~ (n = 2%Z /\ u = 0 /\ w = 0).

Definition counts_miss (k : Z) x w := (0 <= k <= 1)%Z /\ (k = 1%Z <-> 0 < gap x (w - 1)).

(** * One corner *)

Lemma covered_corner_between s t : 0 < s + t + 1 -> 0 < gap s t -> -1/2 < s /\ -1/2 < t.
Proof. unfold gap. split; nra. Qed.

Lemma inner_corner_covered j i u w : (0 <= j)%Z -> (0 <= i)%Z -> 0 <= u -> 0 <= w ->
  0 < gap (IZR j + u) (IZR i + w) <-> has_segment (j + i + 1) u w.
Proof.
  intros Hj Hi Hu Hw. unfold has_segment.
  assert (j = 0 /\ i = 0 \/ (j = 1 /\ i = 0 \/ j = 0 /\ i = 1) \/ 2 <= j + i)%Z
    as [[-> ->] | [Two | More]] by lia.
  - rewrite !Rplus_0_l. split; [intro; repeat split; (lia || auto) | intros (_ & H & _); auto].
  - replace (j + i + 1)%Z with 2%Z by lia. unfold gap. split.
    + intro Gap. repeat split; try lia. intros (_ & -> & ->).
      destruct Two as [[-> ->] | [-> ->]]; lra.
    + intros (_ & _ & Edges).
      assert (0 < u + w) by (apply Rnot_le_lt; intro; apply Edges; split; [easy | lra]).
      destruct Two as [[-> ->] | [-> ->]]; nra.
  - split; [intro; repeat split; lia | intros _].
    apply IZR_le in Hj, Hi, More. rewrite plus_IZR in More. unfold gap. nra.
Qed.

(** The corner beyond the last of these is covered only if they all are. *)
Lemma outer_corner_covered n u w : 0 <= u < 1 -> 0 <= w < 1 -> 0 < IZR n + u + w ->
  0 < gap (IZR n + u) (w - 1) -> has_segment n u w.
Proof.
  intros Hu Hw Wide Gap. destruct (covered_corner_between (IZR n + u) (w - 1)); [lra | lra |].
  unfold gap in Gap. repeat split.
  - enough (0 < n)%Z by lia. apply Z.nle_gt. intros Hn%IZR_le. nra.
  - intros ->. unfold gap. lra.
  - lra.
Qed.

Lemma corner_covered_iff j i u w back forth : let n := (j + i + 1)%Z in
  0 <= u < 1 -> 0 <= w < 1 -> (0 <= back <= 1)%Z -> (0 <= forth <= 1)%Z ->
  ((1 <= n)%Z -> counts_miss back (IZR n + w) u /\ counts_miss forth (IZR n + u) w) ->
  0 < IZR n + u + w /\ 0 < gap (IZR j + u) (IZR i + w) <->
  has_segment n u w /\ (0 <= j + back)%Z /\ (0 <= i + forth)%Z.
Proof.
  intros n Hu Hw Hb Hf Misses.
  assert (Sum : IZR n = IZR j + IZR i + 1) by (unfold n; push_IZR; ring).
  assert (Last : i = (-1)%Z -> gap (IZR j + u) (IZR i + w) = gap (IZR n + u) (w - 1))
    by (intros ->; rewrite Sum; unfold gap; ring).
  assert (First : j = (-1)%Z -> gap (IZR j + u) (IZR i + w) = gap (IZR n + w) (u - 1))
    by (intros ->; rewrite Sum; unfold gap; ring).
  split.
  - intros [Wide Gap]. destruct (covered_corner_between (IZR j + u) (IZR i + w)); [lra | lra |].
    assert (-2 < j /\ -2 < i)%Z by (split; apply lt_IZR; lra).
    assert (Segment : has_segment n u w).
    { assert (i = -1 \/ j = -1 \/ 0 <= j /\ 0 <= i)%Z as [Hi | [Hj | [Hj Hi]]] by lia.
      - rewrite (Last Hi) in Gap. apply outer_corner_covered; assumption.
      - rewrite (First Hj) in Gap. apply outer_corner_covered in Gap; [| lra ..].
        unfold has_segment in *. rewrite gap_symmetric. tauto.
      - apply inner_corner_covered; tauto. }
    split; [exact Segment |]. destruct (Misses (proj1 Segment)) as [[_ Back] [_ Forth]].
    assert (j = -1 -> back = 1)%Z by (intro Hj; apply Back; rewrite <- (First Hj); exact Gap).
    assert (i = -1 -> forth = 1)%Z by (intro Hi; apply Forth; rewrite <- (Last Hi); exact Gap).
    lia.
  - intros (Segment & Behind & Ahead). destruct (Misses (proj1 Segment)) as [[_ Back] [_ Forth]].
    split; [pose proof (IZR_le _ _ (proj1 Segment)); lra |].
    assert (i = -1 \/ j = -1 \/ 0 <= j /\ 0 <= i)%Z as [Hi | [Hj | [Hj Hi]]] by lia.
    + rewrite (Last Hi). apply Forth. lia.
    + rewrite (First Hj). apply Back. lia.
    + apply inner_corner_covered; tauto.
Qed.

(** * The two corners of F *)

Lemma arch_crosses_iff x y b0 a0 back forth :
  let u := x - IZR b0 in let w := y - IZR a0 in
  0 <= u < 1 -> 0 <= w < 1 -> (0 <= back <= 1)%Z -> (0 <= forth <= 1)%Z ->
  ((1 <= b0 + a0)%Z -> counts_miss back (IZR b0 + y) u /\ counts_miss forth (IZR a0 + x) w) ->
  0 < x + y /\ crosses_F (arch true x y) <->
  has_segment (b0 + a0) u w /\ (0 <= b0 + back)%Z /\ (0 <= a0 + forth)%Z.
Proof.
  intros u w Hu Hw Hb Hf Misses.
  assert (Corner : forall j i s t, (j + i + 1 = b0 + a0)%Z -> IZR j + u = s -> IZR i + w = t ->
            0 < x + y /\ 0 < gap s t <->
            has_segment (b0 + a0) u w /\ (0 <= j + back)%Z /\ (0 <= i + forth)%Z).
  { intros j i s t Sum <- <-. pose proof (corner_covered_iff j i u w back forth Hu Hw Hb Hf) as Iff.
    rewrite Sum, plus_IZR in Iff.
    replace (x + y) with (IZR b0 + IZR a0 + u + w) by (unfold u, w; ring). apply Iff.
    replace (IZR b0 + IZR a0 + w) with (IZR b0 + y) by (unfold w; ring).
    replace (IZR b0 + IZR a0 + u) with (IZR a0 + x) by (unfold u; ring). exact Misses. }
  assert (East := Corner b0 (a0 - 1)%Z x (y - 1) ltac:(ring) ltac:(unfold u; ring)
                         ltac:(unfold w; rewrite minus_IZR; ring)).
  assert (West := Corner (b0 - 1)%Z a0 (x - 1) y ltac:(ring)
                         ltac:(unfold u; rewrite minus_IZR; ring) ltac:(unfold w; ring)).
  rewrite arch_crosses. clear Corner Misses. split.
  - intros [Wide [Gap | Gap]]; [destruct (proj1 East) | destruct (proj1 West)]; auto.
    all: split; [assumption | lia].
  - intros [Segment Reaches]. pose proof (proj1 Segment).
    destruct (Z_le_dec 1 (a0 + forth)); [destruct (proj2 East) | destruct (proj2 West)]; auto.
    all: split; [assumption | lia].
Qed.

(** * The test of the program *)

Lemma first_mark_of_half x y half labels rest : marked_half x y half labels rest ->
  first_mark (combine (snd half) labels) = hd None labels.
Proof. intros [Length _]. destruct (snd half), labels; easy. Qed.

Lemma first_label_counts_miss x y a0 terms labels rest :
  has_fraction y (a0, terms) rest -> (terms = [] -> rest = 0) -> 0 < IZR a0 + x ->
  marked_half x y (a0, terms) labels rest ->
  counts_miss (missed (hd None labels)) (IZR a0 + x) (y - IZR a0).
Proof.
  intros Terms Ends Hx [Length Marked]. split; [apply missed_range |].
  destruct terms as [| a terms], labels as [| m labels]; try discriminate.
  - destruct Terms as [_ Rest]. cbn [fst] in Rest. rewrite <- Rest, Ends by reflexivity.
    unfold gap. split; [discriminate | lra].
  - pose proof (mark_places_corner false _ _ _ _ _ Hx (Marked false ltac:(easy))) as Corner.
    destruct m as [[] |]; cbn in Corner |- *; split; (easy || lra).
Qed.

Lemma no_terms_iff x a0 terms rest : has_fraction x (a0, terms) rest -> (terms = [] -> rest = 0) ->
  x - IZR a0 = 0 <-> terms = [].
Proof.
  destruct terms; intros [_ Terms] Ends; cbn in Terms.
  - rewrite <- Terms. tauto.
  - split; [lra | discriminate].
Qed.

Lemma centre_begins_segment n m g :
  mark_fits n m g -> joins_previous m = false <-> (n = 1%Z -> 0 < g).
Proof.
  destruct m as [[] |]; cbn; [tauto | | | tauto].
  all: intros [One Sign]; split; [discriminate | intro Gap; specialize (Gap One); lra].
Qed.

Lemma middle_covers_ends x y b0 bs a0 terms u w marks :
  is_stretch x y (b0, bs) (a0, terms) u w marks -> (1 <= b0 + a0)%Z ->
  0 < IZR b0 + y /\ 0 < IZR a0 + x.
Proof.
  intros (Hx%has_terms_range & _ & Hy%has_terms_range & _) Middle%IZR_le.
  rewrite plus_IZR in Middle. cbn [fst] in Hx, Hy. lra.
Qed.

(** [term_list] answers exactly when the arch crosses F. *)
Lemma term_list_tests_crossing x y b0 bs a0 terms u w marks :
  is_stretch x y (b0, bs) (a0, terms) u w marks ->
  match term_list (b0, bs) (a0, terms) marks with
  | None => ~ (0 < x + y /\ crosses_F (arch true x y))
  | Some (behind, ahead) =>
      (0 < x + y /\ crosses_F (arch true x y)) /\ (1 <= b0 + a0)%Z /\
      (marked_half y x (b0, bs) behind u /\ (0 <= b0 + missed (hd None behind))%Z) /\
      (marked_half x y (a0, terms) ahead w /\ (0 <= a0 + missed (hd None ahead))%Z)
  end.
Proof.
  intro Stretch. pose proof (halves_are_marked _ _ _ _ _ _ _ _ _ Stretch) as Halves.
  pose proof (middle_covers_ends _ _ _ _ _ _ _ _ _ Stretch) as Positive.
  destruct Stretch as (Hx & Back & Hy & Forth & _). unfold term_list, reaches_F. cbn [fst snd] in *.
  set (behind := rev' _) in *. set (ahead := skipn _ _) in *.
  assert (Iff := arch_crosses_iff x y b0 a0 _ _
                   (has_terms_range _ _ _ Hx) (has_terms_range _ _ _ Hy)
                   (missed_range (hd None behind)) (missed_range (hd None ahead))).
  lapply Iff; [clear Iff; intro Iff |].
  2: { intro Middle. split; eapply first_label_counts_miss; try eassumption; tauto. }
  unfold has_segment in Iff.
  rewrite (no_terms_iff _ _ _ _ Hx Back), (no_terms_iff _ _ _ _ Hy Forth) in Iff.
  (* Each test that fails denies one of these conditions. *)
  destruct (Z.ltb_spec (b0 + a0) 1) as [Short | Middle]; cbn [orb]; [rewrite Iff; lia |].
  destruct (Halves Middle) as (Centre%centre_begins_segment & Behind & Ahead).
  rewrite <- Centre in Iff. clear Halves Positive Centre Back Forth.
  destruct (andb (b0 + a0 =? 2)%Z _) eqn:Edges.
  { apply andb_prop in Edges as [Two%Z.eqb_eq Alone]. rewrite Iff.
    destruct bs, terms; try discriminate. tauto. }
  destruct (joins_previous _); cbn [negb andb]; [rewrite Iff; easy |].
  destruct (Z.leb_spec 0 (b0 + missed (hd None behind))); cbn [andb]; [| rewrite Iff; lia].
  destruct (Z.leb_spec 0 (a0 + missed (hd None ahead))); [| rewrite Iff; lia].
  split; [| auto]. apply Iff. repeat split; try assumption.
  intros (Two & -> & ->). rewrite Two in Edges. discriminate.
Qed.
