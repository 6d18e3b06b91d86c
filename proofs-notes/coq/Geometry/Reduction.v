(** Lemma 3.1 and Theorem 3.1. A basis is reduced exactly when theta + it lies in its tile. *)
Require Export Cutseq.Geometry.Corners.

Definition unimodular P := (det P = 1 \/ det P = -1)%Z.
Definition is_odd P := (det P =? -1)%Z.
(** The transpose of P, times K if the parity is odd. *)
Definition tile_of P := let 'M a b c d := P in M a (det P * c) b (det P * d).
Definition seen theta P := view (tile_of P) (Ends 1 0 theta 1).

Lemma tile_SL2 P : unimodular P -> SL2 (tile_of P).
Proof.
  destruct P as [a b c d]. unfold unimodular, SL2, tile_of. cbn [det]. intros [H | H]; rewrite H; lia.
Qed.

Lemma norm_height theta t a b c d p q : let P := M a b c d in
  height (point_at (seen theta P) (t * t)) p q = norm theta t (p * a + q * (det P * c)) (p * b + q * (det P * d)).
Proof. unfold seen, tile_of. cbv zeta. generalize (det (M a b c d)). intro e. algebra. Qed.

Lemma norm_sign theta t e p q : (e = 1 \/ e = -1)%Z -> norm theta t (e * p) (e * q) = norm theta t p q.
Proof. intros [-> | ->]; algebra. Qed.

Lemma reduced_iff theta t P : reduced theta t P <-> unimodular P /\ weakly_in (point_at (seen theta P) (t * t)).
Proof.
  destruct P as [a b c d]. pose proof (norm_height theta t a b c d) as H. cbv zeta in H.
  set (v := point_at _ _) in *. clearbody v. unfold reduced, unimodular.
  assert (De : det (M a b c d) = (a * d - b * c)%Z) by reflexivity. set (e := det _) in *. clearbody e.
  assert (H1 : height v 1 0 = norm theta t a b) by (rewrite H; f_equal; ring).
  assert (H2 : (e = 1 \/ e = -1)%Z -> height v 0 1 = norm theta t c d).
  { intro U. rewrite H, <- (norm_sign theta t e c d U). f_equal; ring. }
  split.
  - intros (U & A & B). split; [exact U |]. specialize (H2 U). destruct (height_walls v) as (_ & W1 & W2 & W3).
    assert (S : forall p, norm theta t c d <= height v p 1).
    { intro p. rewrite H. apply B. intro k. apply NNPP. intro E.
      assert (E1 : (e * c = (k - p) * a)%Z) by lia. assert (E2 : (e * d = (k - p) * b)%Z) by lia.
      assert (e * e = a * (e * d) - b * (e * c))%Z as Z by (rewrite De at 2; ring). rewrite E1, E2 in Z. lia. }
    pose proof (A c d ltac:(lia)). pose proof (S 1%Z). pose proof (S (-1)%Z). unfold weakly_in. lra.
  - intros [U W]. split; [exact U |]. rewrite <- H1, <- (H2 U).
    assert (C : forall p q, exists i j, (p = i * a + j * (e * c) /\ q = i * b + j * (e * d))%Z).
    { intros p q. exists (e * (p * d - q * c))%Z, (q * a - p * b)%Z.
      split; [transitivity (p * (e * (a * d - b * c)))%Z | transitivity (q * (e * (a * d - b * c)))%Z];
        try ring; rewrite <- De; destruct U as [-> | ->]; ring. }
    split; intros p q Hpq; destruct (C p q) as (i & j & -> & ->); rewrite <- H.
    + apply first_minimum; [exact W |]. clear - Hpq. lia.
    + apply second_minimum; [exact W |]. intros ->. specialize (Hpq i). lia.
Qed.

(** * Only a half-integer runs along a wall *)
Lemma along_wall theta u v k l : in_range theta -> (u * l - k * v = 1 \/ u * l - k * v = -1)%Z ->
  (u * (u + 2 * k) = 0)%Z -> (IZR u * theta + IZR v) * (IZR (u + 2 * k) * theta + IZR (v + 2 * l)) <> 0.
Proof.
  intros [T1 T2] D Z.
  assert (H : exists j m, (m = 1 \/ m = -1)%Z /\ (IZR u * theta + IZR v) * (IZR (u + 2 * k) * theta + IZR (v + 2 * l))
                          = IZR m * (2 * theta + IZR (2 * j + 1))).
  { assert (u = 0 \/ u = - 2 * k)%Z as [-> | ->] by nia.
    - assert (k = 1 \/ k = -1)%Z as Hk by (destruct D; [destruct (Z.eq_mul_1 k (- v)) | destruct (Z.eq_mul_1 k v)]; lia).
      assert (v = 1 \/ v = -1)%Z as Hv by (destruct Hk; subst; lia).
      destruct Hk as [-> | ->], Hv as [-> | ->];
        [exists l, 1%Z | exists (l - 1)%Z, (-1)%Z | exists (- l - 1)%Z, (-1)%Z | exists (- l)%Z, 1%Z];
        (split; [lia | push_IZR; ring]).
    - assert (k = 1 \/ k = -1)%Z as Hk.
      { destruct D; [destruct (Z.eq_mul_1 k (- 2 * l - v)) | destruct (Z.eq_mul_1 k (2 * l + v))]; lia. }
      assert (v = 1 - 2 * l \/ v = -1 - 2 * l)%Z as Hv by (destruct Hk; subst; lia).
      destruct Hk as [-> | ->], Hv as [-> | ->];
        [exists (l - 1)%Z, (-1)%Z | exists l, 1%Z | exists (- l)%Z, 1%Z | exists (- l - 1)%Z, (-1)%Z];
        (split; [lia | push_IZR; ring]). }
  destruct H as (j & m & Hm & ->). assert (1 <= 2 * j + 1 \/ 2 * j + 1 <= -1)%Z as [J%IZR_le | J%IZR_le] by lia;
    destruct Hm as [-> | ->]; lra.
Qed.

Lemma no_wall_vanishes theta g s wall : in_range theta -> SL2 g -> wall = arc \/ wall = right_wall \/ wall = left_wall ->
  let E := view g (Ends 1 0 theta 1) in wall (point_at E s) = 0 -> wall (head_vector E) <> 0.
Proof.
  destruct g as [a b c d]. unfold SL2, det. intros T Hg [-> | [-> | ->]] Z D;
    [apply (along_wall theta (d + c) (- b - a) (- c) a T) | apply (along_wall theta (- c) a (- d) b T) |
     apply (along_wall theta (- c) a d (- b) T)]; try lia; clear Hg T;
    try apply eq_IZR; expand; push_IZR; try lra;
    apply (f_equal (Rmult s)) in D; lra.
Qed.

Lemma weakly_enters v D :
  (forall wall, wall = arc \/ wall = right_wall \/ wall = left_wall -> wall v = 0 -> wall D <> 0) ->
  small (fun d => weakly_in (plus v d D)) <-> enters v D.
Proof.
  intro G. split; [| intros H%enters_iff; apply (small_imp _ _ H); auto using strictly_weakly].
  intro H. assert (K : forall wall, wall = arc \/ wall = right_wall \/ wall = left_wall -> first_positive (wall v) (wall D)).
  { intros wall W. destruct (small_linear_weak (wall v) (wall D)) as [? | [? ?]]; [| assumption | destruct (G wall); assumption].
    apply (small_imp _ _ H). intros d _. pose proof (walls_plus v d D). unfold weakly_in. destruct W as [-> | [-> | ->]]; lra. }
  repeat split; apply K; auto.
Qed.

Lemma reduced_near theta P t : in_range theta -> unimodular P -> 0 < t -> let E := seen theta P in
  (just_before t (fun u => reduced theta u P) <-> enters (point_at E (t * t)) (head_vector E)) /\
  (just_after t (fun u => reduced theta u P) <-> enters (point_at E (t * t)) (stretch (-1) (head_vector E))).
Proof.
  intros T U Ht E. pose proof (fun wall => no_wall_vanishes theta _ (t * t) wall T (tile_SL2 P U)) as G.
  cbv zeta in G. fold (seen theta P) in G. fold E in G. rewrite <- !weakly_enters; [| | exact G].
  - rewrite (before_iff t _ (fun s => weakly_in (point_at E s)) Ht), (after_iff t _ (fun s => weakly_in (point_at E s)) Ht)
      by (intros; rewrite reduced_iff; tauto).
    split; apply small_ext; intro d; rewrite ?point_before, ?point_after; reflexivity.
  - intros wall W Z. specialize (G wall W Z). revert G. generalize (head_vector E). clear - W.
    intros D. destruct W as [-> | [-> | ->]]; algebra.
Qed.

(** * One step *)
Lemma tile_determines P P' : unimodular P -> unimodular P' -> positive_rows P -> positive_rows P' ->
  up_to_sign (tile_of P') (tile_of P) -> P' = P.
Proof.
  destruct P as [a b c d], P' as [a' b' c' d']. unfold unimodular, tile_of, positive_rows, positive_row.
  generalize (det (M a b c d)) (det (M a' b' c' d')). intros e e' U U' H H' [E | E]; cbn [negative] in E;
    injection E; intros; destruct U, U'; subst e e'; f_equal; lia.
Qed.

Lemma step_matrix P x : unimodular P -> let P' := times (minkowski_matrix x) P in
  unimodular P' /\ is_odd P' = parity_after (is_odd P) x /\
  up_to_sign (tile_of P') (times (tile_of P) (cutting_matrix (replacement (is_odd P) x))).
Proof.
  intros U P'. assert (D : det P' = (det (minkowski_matrix x) * det P)%Z) by apply det_times.
  unfold unimodular, is_odd, tile_of in *. rewrite D. subst P'. destruct P as [a b c d]. clear D.
  destruct U as [-> | ->], x; (split; [cbn; lia |]); (split; [reflexivity |]);
    cbn [Z.eqb Pos.eqb replacement]; (left; solve [matrices]) || (right; solve [matrices]).
Qed.

(** Only a vector with a larger denominator can overtake another. *)
Lemma exit_letter theta P v x : unimodular P -> positive_rows P -> exits v (head_vector (seen theta P)) x ->
  exists m, x = replacement (is_odd P) m /\ positive_rows (times (minkowski_matrix m) P).
Proof.
  destruct P as [a b c d]. unfold unimodular, seen, is_odd, tile_of. generalize (det (M a b c d)). intros e U H.
  set (D := head_vector _).
  assert (W : arc D = IZR (e * e * d * d - b * b) /\ right_wall D = IZR (b * (b + 2 * e * d)) /\
              left_wall D = IZR (b * (b - 2 * e * d))) by (unfold D; clear; repeat split; algebra).
  clearbody D. destruct W as (W1 & W2 & W3). unfold positive_rows, positive_row in H.
  destruct x; cbn [exits]; rewrite ?W1, ?W2, ?W3; clear W1 W2 W3; intro E; decompose [and] E; clear E;
    repeat match goal with L : 0 < IZR _ |- _ => apply lt_IZR in L end; destruct U as [-> | ->];
    [exists mL | exists mR | exists mR | exists mL | exists mJ | exists mJ | exfalso | exists mC | exists mC | exfalso];
    try (split; [reflexivity |]); cbv [positive_rows positive_row times minkowski_matrix]; nia.
Qed.

Lemma replacement_injective odd x y : replacement odd x = replacement odd y -> x = y.
Proof. destruct odd, x, y; cbn; congruence. Qed.

Definition form_at theta P := pull (tile_of P) (vertical_form theta).

Lemma form_seen theta P : form_of (seen theta P) = form_at theta P.
Proof. unfold seen. rewrite form_view. unfold form_at. rewrite <- vertical_form_of. reflexivity. Qed.
Lemma seen_separated theta P : unimodular P -> 0 < separation (seen theta P).
Proof. intro U. unfold seen. rewrite separation_view by (apply tile_SL2, U). cbn. lra. Qed.

Lemma leaves_letter theta P x : unimodular P -> positive_rows P -> leaves (form_at theta P) x ->
  exists m, x = replacement (is_odd P) m /\ positive_rows (times (minkowski_matrix m) P).
Proof.
  intros U H L. rewrite <- form_seen in L. destruct (leaves_exits _ x (seen_separated theta P U) L) as (s & _ & E).
  exact (exit_letter theta P _ x U H E).
Qed.

Lemma consecutive_unimodular theta P P' : consecutive theta P P' -> unimodular P /\ unimodular P'.
Proof.
  intros (_ & _ & _ & t & Ht & (t1 & ? & A) & (t2 & ? & B)).
  split; [apply (reduced_iff theta ((t + t1) / 2)), A | apply (reduced_iff theta ((t + t2) / 2)), B]; lra.
Qed.

Theorem consecutive_iff theta P P' : in_range theta -> unimodular P -> positive_rows P ->
  consecutive theta P P' <->
  exists m, leaves (form_at theta P) (replacement (is_odd P) m) /\ P' = times (minkowski_matrix m) P.
Proof.
  intros T U H. pose proof (seen_separated theta P U) as S. split.
  - intro C. destruct (consecutive_unimodular _ _ _ C) as [_ U']. destruct C as (_ & H' & differ & t & Ht & A & B).
    apply (reduced_near theta P t T U Ht) in A. apply (reduced_near theta P' t T U' Ht) in B.
    destruct (quotient_of _ _ (tile_SL2 P U) (tile_SL2 P' U')) as (k & Hk & Ek).
    unfold seen in B. rewrite Ek, view_times, point_view, head_view, <- push_stretch in B. fold (seen theta P) in B.
    destruct (next_tile k _ _ Hk (point_positive _ (t * t) S ltac:(nra)) A B) as [[_ E] | (x & Ex & E)].
    + destruct differ. symmetry. apply tile_determines; auto. rewrite Ek.
      apply sign_trans with (times (tile_of P) identity); [apply sign_times | rewrite times_identity_r]; auto.
    + destruct (exit_letter theta P _ x U H Ex) as (m & -> & Hm). exists m.
      split; [rewrite <- form_seen; exact (exits_leaves _ _ _ S Ex) |].
      destruct (step_matrix P m U) as (Um & _ & Em). apply tile_determines; auto.
      apply sign_trans with (2 := sign_sym _ _ Em). rewrite Ek. apply sign_times; auto.
  - intros (m & L & ->). destruct (step_matrix P m U) as (Um & _ & Em).
    destruct (leaves_letter theta P _ U H L) as (m' & <-%replacement_injective & Hm).
    split; [exact H |]. split; [exact Hm |]. split.
    { intro E. rewrite <- E in Em. rewrite <- (times_identity_r (tile_of P)) in Em at 1.
      apply sign_cancel in Em; [| apply tile_SL2, U]. destruct (is_odd P), m, Em; discriminate. }
    rewrite <- form_seen in L. destruct (leaves_exits _ _ S L) as (s & Hs & Ex). pose proof (sqrt_lt_R0 s Hs) as Ht.
    rewrite <- (sqrt_sqrt s) in Ex by lra. exists (sqrt s). split; [exact Ht |].
    rewrite (proj1 (reduced_near theta _ _ T U Ht)), (proj2 (reduced_near theta _ _ T Um Ht)).
    apply exits_into in Ex. split; [apply Ex |]. unfold seen in *.
    rewrite point_view, head_view, !(push_sign _ _ _ (sign_inverse _ _ Em)), inverse_times, !push_times.
    rewrite <- point_view, <- head_view, <- push_stretch. apply Ex.
Qed.

Theorem lemma_3_1_holds : lemma_3_1.
Proof.
  intros theta P P' T C. destruct (consecutive_unimodular _ _ _ C) as [U _].
  apply consecutive_iff in C as (m & _ & E); [eauto | exact T | exact U | apply C].
Qed.

Lemma form_at_step theta P m : unimodular P ->
  form_at theta (times (minkowski_matrix m) P) = move (replacement (is_odd P) m) (form_at theta P).
Proof. intro U. unfold form_at. rewrite move_pull, <- pull_times. apply pull_sign, step_matrix, U. Qed.

Lemma partial_quotients_iff theta w : in_range theta -> forall P, unimodular P -> positive_rows P ->
  partial_quotients theta P w <-> reads (form_at theta P) (by_parity (is_odd P) w).
Proof.
  intro T. induction w as [| m w IH]; intros P U H; [reflexivity |]. cbn [partial_quotients by_parity reads].
  destruct (step_matrix P m U) as (Um & <- & _). rewrite <- (form_at_step theta P m U). split.
  - intros [C Hw]. split; [| apply IH; [exact Um | apply C | exact Hw]].
    apply consecutive_iff in C as (m' & L & E); auto. replace m with m'; [exact L |].
    destruct P as [a b c d]. clear - U E. unfold unimodular, det in U.
    destruct m, m'; try reflexivity; exfalso; cbv [times minkowski_matrix] in E;
      pose proof (f_equal (fun '(M a _ _ _) => a) E); pose proof (f_equal (fun '(M _ b _ _) => b) E);
      pose proof (f_equal (fun '(M _ _ c _) => c) E); pose proof (f_equal (fun '(M _ _ _ d) => d) E); cbv beta iota in *; nia.
  - intros [L Hw]. assert (C : consecutive theta P (times (minkowski_matrix m) P)) by (apply consecutive_iff; eauto).
    split; [exact C |]. apply IH; [exact Um | apply C | exact Hw].
Qed.

Lemma reads_by_parity theta w : forall P, unimodular P -> positive_rows P -> reads (form_at theta P) w ->
  exists m, w = by_parity (is_odd P) m.
Proof.
  induction w as [| x w IH]; intros P U H; [exists []; reflexivity |]. intros [L Hw].
  destruct (leaves_letter theta P x U H L) as (m & -> & Hm). destruct (step_matrix P m U) as (Um & O & _).
  rewrite <- form_at_step in Hw by exact U. destruct (IH _ Um Hm Hw) as [ms ->]. exists (m :: ms). rewrite O. reflexivity.
Qed.

Lemma identity_basis theta : unimodular identity /\ positive_rows identity /\ form_at theta identity = vertical_form theta.
Proof. split; [left; reflexivity |]. split; [cbv; auto | apply pull_identity]. Qed.

Theorem mgcf_reads theta m : in_range theta -> mgcf theta m <-> reads (vertical_form theta) (by_parity false m).
Proof. intro T. destruct (identity_basis theta) as (U & H & <-). apply (partial_quotients_iff theta m T identity U H). Qed.

Theorem theorem_3_1_holds : theorem_3_1.
Proof.
  intros theta T. split; intro w; rewrite cutting_sequence_reads; [apply mgcf_reads, T |].
  destruct (identity_basis theta) as (U & H & <-). apply (reads_by_parity theta w identity U H).
Qed.
