(** Lemma 7.1, and the first half of Theorem 7.2. A geodesic that ends at a cusp reads few letters. So
    the geodesics that share many letters all lie on one side of it, which confines their ends. *)
Require Export Cutseq.Shift.Blocks.

Lemma fits_convex k f g s n : 0 < k -> fits f s n -> fits g s n -> fits (add f k g) s n.
Proof.
  intros Hk [A B] [A' B']. split; [replace (opposite _) with (add (opposite f) k (opposite g)) by (clear; algebra) |]; apply reads_convex; assumption.
Qed.
Lemma fits_crosses f s n : fits f s (S n) -> crosses_F f.
Proof. intros [_ H]. unfold future, block in H. rewrite first_cons in H. eapply leaves_crosses, H. Qed.

Lemma no_end_at_cusp f s n p q : (p <> 0 \/ q <> 0)%Z -> (cusp_size p q < n)%nat -> fits f s n -> value f (boundary (IZR p) (IZR q)) <> 0.
Proof.
  intros N L H Z. assert (exists h1 h2, f = form_of (Ends h1 h2 (IZR p) (IZR q))) as (h1 & h2 & E).
  { destruct f as [A B C]. cbn in Z. destruct (Z.eq_dec q 0) as [-> | Q%not_0_IZR].
    - assert (P : IZR p <> 0) by (apply not_0_IZR; lia). exists (- C / IZR p), (B / IZR p).
      assert (A = 0) as -> by (pose proof (square_positive _ P); nra). cbn. f_equal; field; exact P.
    - exists ((B + A * IZR p / IZR q) / IZR q), (- A / IZR q). cbn. f_equal; try (field; exact Q).
      apply (Rmult_eq_reg_r (IZR q * IZR q)); [field_simplify; [lra | exact Q] | nra]. }
  destruct n as [| n]; [lia |]. destruct (form_has_ends f (fits_crosses _ _ _ H)) as (E' & S' & F').
  assert (D : forall E, separation E * separation E = let '(Form A B C) := form_of E in B * B - 4 * A * C) by (clear; intro; algebra).
  pose proof (D E') as D'. rewrite F', E, <- D in D'. clear D. destruct H as [A B].
  destruct (Rlt_dec 0 (separation (Ends h1 h2 (IZR p) (IZR q)))) as [S | S].
  - rewrite E in B. pose proof (cusp_is_reached _ _ _ _ _ (conj S B)) as K. unfold future in K. rewrite block_length in K. lia.
  - replace (opposite f) with (form_of (Ends (- h1) (- h2) (IZR p) (IZR q))) in A by (rewrite E; clear; algebra).
    assert (S2 : 0 < separation (Ends (- h1) (- h2) (IZR p) (IZR q))) by (cbn [separation] in *; nra).
    pose proof (cusp_is_reached _ _ _ _ _ (conj S2 A)) as K. rewrite first_length in K. lia.
Qed.

Lemma same_side f g s n p q : (p <> 0 \/ q <> 0)%Z -> (cusp_size p q < n)%nat -> fits f s n -> fits g s n ->
  0 < value f (boundary (IZR p) (IZR q)) * value g (boundary (IZR p) (IZR q)).
Proof.
  intros N L A B. pose proof (no_end_at_cusp _ _ _ _ _ N L A) as Nf. pose proof (no_end_at_cusp _ _ _ _ _ N L B) as Ng.
  set (v := boundary _ _) in *. apply Rnot_le_lt. intro.
  assert (E : - value f v / value g v * value g v = - value f v) by (field; exact Ng).
  assert (K : 0 < - value f v / value g v).
  { pose proof (square_positive _ Nf). apply Rnot_le_lt. intro. assert (0 <= - value f v / value g v * (value f v * value g v)) by nra. nra. }
  apply (no_end_at_cusp _ _ _ _ _ N L (fits_convex _ _ _ _ _ K A B)). fold v. rewrite value_add. lra.
Qed.

(** * What holds for all geodesics that share enough letters with s *)
Definition eventually s (P : R -> R -> Prop) := exists n, forall h f, fits (real_form h f) s n -> P h f.
Definition approached s := forall n, exists h f, fits (real_form h f) s n.

Lemma eventually_and s P Q : eventually s P -> eventually s Q -> eventually s (fun h f => P h f /\ Q h f).
Proof. intros [n A] [m B]. exists (n + m)%nat. intros h f H. split; [apply A | apply B]; revert H; apply fits_less; lia. Qed.
Lemma eventually_imp s (P Q : R -> R -> Prop) : eventually s P -> (forall h f, P h f -> Q h f) -> eventually s Q.
Proof. intros [n A] H. exists n. auto. Qed.
Lemma eventually_some s P : approached s -> eventually s P -> exists h f, P h f.
Proof. intros H [n A]. destruct (H n) as (h & f & F). eauto. Qed.
Lemma eventually_both s (P Q : R -> R -> Prop) : approached s -> eventually s P -> eventually s Q -> exists h f, P h f /\ Q h f.
Proof. intros H A B. exact (eventually_some s _ H (eventually_and _ _ _ A B)). Qed.

Lemma side_settles s p q : approached s -> (p <> 0 \/ q <> 0)%Z ->
  eventually s (fun h f => 0 < value (real_form h f) (boundary (IZR p) (IZR q))) \/
  eventually s (fun h f => value (real_form h f) (boundary (IZR p) (IZR q)) < 0).
Proof.
  intros H N. destruct (H (S (cusp_size p q))) as (h0 & f0 & F).
  destruct (Rlt_dec 0 (value (real_form h0 f0) (boundary (IZR p) (IZR q)))); [left | right]; exists (S (cusp_size p q));
    intros h f G; pose proof (same_side _ _ _ _ p q N (le_n _) F G); nra.
Qed.

Lemma direction_settles s : approached s -> eventually s (fun h f => h < f) \/ eventually s (fun h f => f < h).
Proof. intro H. destruct (side_settles s 1 0 H ltac:(lia)) as [E | E]; [left | right]; apply (eventually_imp _ _ _ E); cbn; intros; lra. Qed.

Definition spans h f r := h < r < f \/ f < r < h.

Lemma span_settles s r : approached s -> rational r -> eventually s (fun h f => spans h f r) \/ eventually s (fun h f => ~ spans h f r).
Proof.
  intros H (p & q & Hq & E)%rational_elim. pose proof (square_positive _ (not_0_IZR _ Hq)) as Q.
  assert (V : forall h f, value (real_form h f) (boundary (IZR p) (IZR q)) = IZR q * IZR q * ((f - h) * ((r - h) * (r - f))))
    by (intros; rewrite <- E; cbn; ring).
  revert Q V. generalize (IZR q * IZR q). intros k Q V.
  destruct (direction_settles s H) as [D | D], (side_settles s p q H ltac:(lia)) as [S | S]; [right | left | left | right];
    apply (eventually_imp _ _ _ (eventually_and _ _ _ D S)); intros h f; rewrite V; clear - Q; intros [A B]; unfold spans;
    (assert (0 < (f - h) * ((r - h) * (r - f))) as C by nra) || (assert ((f - h) * ((r - h) * (r - f)) < 0) as C by nra); clear B;
    (assert (0 < (r - h) * (r - f)) by nra) || (assert ((r - h) * (r - f) < 0) by nra); clear C; nra.
Qed.

Lemma crossing_spans h f : crosses_F (real_form h f) -> (spans h f (1/2) \/ spans h f (-1/2)) /\ (1 < f - h \/ 1 < h - f).
Proof.
  intro C. assert (K : (1/2 - h) * (1/2 - f) < -3/4 \/ (-1/2 - h) * (-1/2 - f) < -3/4).
  { assert (E : east (real_form h f) = 2 * (f - h) * ((1/2 - h) * (1/2 - f) + 3/4) /\
                west (real_form h f) = 2 * (f - h) * ((-1/2 - h) * (-1/2 - f) + 3/4) /\ cusp (real_form h f) = f - h) by (cbn; repeat split; field).
    unfold crosses_F in C. destruct E as (E1 & E2 & E3). rewrite E1, E2, E3 in C.
    revert C. generalize ((1/2 - h) * (1/2 - f)) ((-1/2 - h) * (-1/2 - f)) (f - h). clear. intros a b k C.
    apply NNPP. intro. assert (0 <= a + 3/4 /\ 0 <= b + 3/4) as [A B] by lra. destruct (Rle_dec 0 k).
    - assert (0 <= k * (a + 3/4) /\ 0 <= k * (b + 3/4)) by (split; apply Rmult_le_pos; assumption). lra.
    - assert (0 <= - k * (a + 3/4) /\ 0 <= - k * (b + 3/4)) by (split; apply Rmult_le_pos; lra). lra. }
  clear C. assert (S : forall r, (r - h) * (r - f) < 0 -> spans h f r).
  { clear. intros r H. destruct (total_order_T h r) as [[A | A] | A]; [left | subst; lra | right]; (split; try lra); apply Rnot_le_lt; intro; nra. }
  destruct K as [K | K]; (split; [|destruct (Rlt_dec h f); [left | right]]).
  - left. apply S. lra.
  - pose proof (Rle_0_sqr (1 - h - f)). unfold Rsqr in *. nra.
  - pose proof (Rle_0_sqr (1 - h - f)). unfold Rsqr in *. nra.
  - right. apply S. lra.
  - pose proof (Rle_0_sqr (1 + h + f)). unfold Rsqr in *. nra.
  - pose proof (Rle_0_sqr (1 + h + f)). unfold Rsqr in *. nra.
Qed.

Lemma eventually_crosses s : eventually s (fun h f => crosses_F (real_form h f)).
Proof. exists 1%nat. intros h f. apply fits_crosses. Qed.

Lemma some_span s : approached s -> exists r, eventually s (fun h f => spans h f r).
Proof.
  intro H. destruct (span_settles s (1/2) H) as [? | A], (span_settles s (-1/2) H) as [? | B]; eauto with rational.
  destruct (eventually_both s _ _ H (eventually_and _ _ _ A B) (eventually_crosses s)) as (h & f & ? & ?%crossing_spans). tauto.
Qed.

(** * Limits of one end *)
Definition approaches s (v : R -> R -> R) a :=
  match a with
  | MinusInfinity => forall m, eventually s (fun h f => v h f < m)
  | Finite x => forall eps, 0 < eps -> eventually s (fun h f => Rabs (v h f - x) < eps)
  | PlusInfinity => forall m, eventually s (fun h f => m < v h f)
  end.

Lemma dedekind s v : approached s ->
  (forall r, rational r -> eventually s (fun h f => r <= v h f) \/ eventually s (fun h f => v h f <= r)) -> exists a, approaches s v a.
Proof.
  intros H D. set (Below r := eventually s (fun h f => r <= v h f)).
  assert (Up : forall x y, x < y -> (forall r, x < r -> ~ Below r) -> eventually s (fun h f => v h f < y)).
  { intros x y L no. destruct (dense_rational x y L) as (r & Hr & [B | A]%D); [destruct (no r); tauto |].
    apply (eventually_imp _ _ _ A). intros. lra. }
  destruct (classic (exists r, Below r)) as [some | none]; [| exists MinusInfinity; intro m; apply (Up (m - 1)); [lra | eauto]].
  assert (Down : forall y, ~ is_upper_bound Below y -> eventually s (fun h f => y < v h f)).
  { intros y no. apply NNPP. intro bad. apply no. intros r B. apply Rnot_lt_le. intro. apply bad, (eventually_imp _ _ _ B). intros. lra. }
  destruct (classic (bound Below)) as [b | unbounded]; [| exists PlusInfinity; intro m; apply Down; intro; apply unbounded; exists m; assumption].
  destruct (completeness Below b some) as (x & U & least). exists (Finite x). intros eps He.
  apply (eventually_imp _ _ _ (eventually_and _ _ _ (Up x (x + eps) ltac:(lra) ltac:(intros r ? ?%U; lra)) (Down (x - eps) ltac:(intros ?%least; lra)))).
  intros. split_Rabs; lra.
Qed.

Lemma ends_have_limits s : approached s -> exists a b, approaches s (fun h _ => h) a /\ approaches s (fun _ f => f) b.
Proof.
  intro H. destruct (some_span s H) as [r0 S0].
  assert (K : forall v, v = (fun h _ : R => h) \/ v = (fun _ f : R => f) -> exists a, approaches s v a).
  { intros v Hv. apply (dedekind s v H). intros r Q.
    destruct (direction_settles s H) as [D | D], (span_settles s r H Q) as [S | S], (Rle_dec r r0), Hv as [-> | ->];
      pose proof (eventually_and _ _ _ S0 (eventually_and _ _ _ D S)) as E;
      (left; apply (eventually_imp _ _ _ E); unfold spans; intros; lra) || (right; apply (eventually_imp _ _ _ E); unfold spans; intros; lra). }
  destruct (K _ (or_introl eq_refl)) as [a A], (K _ (or_intror eq_refl)) as [b B]. eauto.
Qed.

Lemma limits_differ s a : approached s -> approaches s (fun h _ => h) a -> ~ approaches s (fun _ f => f) a.
Proof.
  intros H A B. destruct (some_span s H) as [r S]. destruct a; cbn in A, B.
  - destruct (eventually_both s _ _ H S (eventually_and _ _ _ (A r) (B r))) as (h & f & [? | ?] & ?); lra.
  - destruct (eventually_both s _ _ H (eventually_crosses s) (eventually_and _ _ _ (A (1/2) ltac:(lra)) (B (1/2) ltac:(lra))))
      as (h & f & [_ ?]%crossing_spans & ?). split_Rabs; lra.
  - destruct (eventually_both s _ _ H S (eventually_and _ _ _ (A r) (B r))) as (h & f & [? | ?] & ?); lra.
Qed.

(** * R for ever, and L for ever *)
Lemma run_reaches h f n : reads (real_form h f) (repeat cR (S n)) -> INR n < f.
Proof.
  rewrite <- Nat.add_1_r, repeat_app, reads_app, pull_run. intros [_ [[E C] _]]. cbn in E, C.
  assert (K : (INR n + 1/2 - h) * (INR n + 1/2 - f) < 0) by (apply (Rmult_lt_reg_l (f - h)); lra). nra.
Qed.
Lemma far_run h f n : h < -2 -> INR n + 3 < f -> reads (real_form h f) (repeat cR n).
Proof.
  intros Hh Hf. destruct n as [| n]; [exact I |]. rewrite S_INR in Hf. pose proof (pos_INR n).
  assert (K : forall k, 0 <= k <= INR n -> east (translate k (real_form h f)) < 0).
  { intros k Hk. assert ((k + 1/2 - h) * (k + 1/2 - f) + 3/4 < 0) as P by nra.
    apply (Rmult_lt_compat_l (f - h)) in P; [cbn |]; lra. }
  apply reads_run; [| apply K; lra]. specialize (K 0 ltac:(lra)). cbn in *. lra.
Qed.
Lemma mirror_run h f n : reads (real_form h f) (repeat cL n) <-> reads (real_form (- h) (- f)) (repeat cR n).
Proof.
  rewrite <- reads_mirror. replace (mirror _) with (real_form (- h) (- f)) by algebra.
  replace (map mirrored _) with (repeat cR n); [reflexivity | induction n; cbn; congruence].
Qed.
Lemma opposite_real h f : opposite (real_form h f) = real_form f h.
Proof. algebra. Qed.

Lemma first_constant {A} (t : nat -> A) x n : first n t = repeat x n <-> forall k, (k < n)%nat -> t k = x.
Proof.
  replace (repeat x n) with (first n (fun _ => x)); [apply first_ext |]. induction n as [| n IH]; [reflexivity |]. rewrite first_cons, IH. reflexivity.
Qed.

Lemma constant_iff s x : constant s x <-> forall n, future s n = repeat x n /\ first n (behind s) = repeat (undone x) n.
Proof.
  unfold future, block. split; intro H.
  - intro n. rewrite !first_constant. unfold behind. split; intros; rewrite H; reflexivity.
  - intro i. destruct (H (S (Z.abs_nat i))) as [A B]. rewrite first_constant in A, B. destruct (Z_lt_dec 0 i).
    + rewrite <- (A (Z.to_nat (i - 1))) by lia. f_equal. lia.
    + rewrite <- (undone_undone x), <- (B (Z.to_nat (- i))) by lia. unfold behind. rewrite undone_undone. f_equal. lia.
Qed.

Lemma escapes s x c : approached s -> x = cR /\ c = 1 \/ x = cL /\ c = -1 ->
  constant s x <-> forall m, eventually s (fun h f => c * h < - m /\ m < c * f).
Proof.
  intros H X. rewrite constant_iff.
  assert (K : forall h f n, (reads (real_form h f) (repeat x n) <-> reads (real_form (c * h) (c * f)) (repeat cR n)) /\
                            (reads (real_form f h) (repeat (undone x) n) <-> reads (real_form (- (c * f)) (- (c * h))) (repeat cR n))).
  { intros. destruct X as [[-> ->] | [-> ->]]; cbn [undone]; rewrite ?mirror_run; split;
      match goal with |- reads ?f _ <-> reads ?g _ => replace g with f by algebra; reflexivity end. }
  split.
  - intros C m. destruct (natural_above m) as [n Hn]. exists (S n). intros h f [A B]. destruct (C (S n)) as [E1 E2].
    rewrite E2, opposite_real in A. rewrite E1 in B. apply (proj2 (K h f _)), run_reaches in A. apply (proj1 (K h f _)), run_reaches in B. lra.
  - intros E n. destruct (eventually_both s _ (fun h f => fits (real_form h f) s n) H (E (INR n + 3))) as (h & f & [? ?] & A & B); [exists n; auto |].
    pose proof (pos_INR n). rewrite opposite_real in A.
    split; [apply (reads_same_length _ _ _ B); [apply (proj1 (K h f n)) |] | apply (reads_same_length _ _ _ A); [apply (proj2 (K h f n)) |]];
      try (apply far_run; lra); unfold future; rewrite ?block_length, ?first_length, repeat_length; reflexivity.
Qed.

Lemma limit_is_minus s v a : approached s -> approaches s v a -> a = MinusInfinity <-> forall m, eventually s (fun h f => v h f < m).
Proof.
  intros H A. split; [intros ->; exact A |]. intro E. destruct a; [reflexivity | exfalso ..].
  - destruct (eventually_both s _ _ H (A 1 Rlt_0_1) (E (x - 1))) as (h & f & ? & ?). split_Rabs; lra.
  - destruct (eventually_both s _ _ H (A 0) (E 0)) as (h & f & ? & ?). lra.
Qed.
Lemma limit_is_plus s v a : approached s -> approaches s v a -> a = PlusInfinity <-> forall m, eventually s (fun h f => m < v h f).
Proof.
  intros H A. split; [intros ->; exact A |]. intro E. destruct a; [exfalso .. | reflexivity].
  - destruct (eventually_both s _ _ H (A 0) (E 0)) as (h & f & ? & ?). lra.
  - destruct (eventually_both s _ _ H (A 1 Rlt_0_1) (E (x + 1))) as (h & f & ? & ?). split_Rabs; lra.
Qed.

Theorem limits s : approached s -> exists a b, approaches s (fun h _ => h) a /\ approaches s (fun _ f => f) b /\ a <> b /\
  (a = MinusInfinity /\ b = PlusInfinity <-> constant s cR) /\ (a = PlusInfinity /\ b = MinusInfinity <-> constant s cL).
Proof.
  intro H. destruct (ends_have_limits s H) as (a & b & A & B). exists a, b. do 2 (split; [assumption |]).
  split; [intros <-; exact (limits_differ s a H A B) |].
  rewrite (escapes s cR 1), (escapes s cL (-1)), (limit_is_minus _ _ _ H A), (limit_is_plus _ _ _ H A), (limit_is_minus _ _ _ H B), (limit_is_plus _ _ _ H B) by auto.
  split; (split; [intros [P Q] m | intro E; split; intro m]);
    [apply (eventually_imp _ _ _ (eventually_and _ _ _ (P (- m)) (Q m))) | apply (eventually_imp _ _ _ (E (- m))) | apply (eventually_imp _ _ _ (E m)) |
     apply (eventually_imp _ _ _ (eventually_and _ _ _ (P m) (Q (- m)))) | apply (eventually_imp _ _ _ (E m)) | apply (eventually_imp _ _ _ (E (- m)))];
    intros; lra.
Qed.

Lemma fits_same f s s' n : past s' n = past s n -> future s' n = future s n -> fits f s' n -> fits f s n.
Proof. unfold fits. rewrite <- !reversed_past. intros -> ->. auto. Qed.

Theorem lemma_7_1_holds : lemma_7_1.
Proof.
  intros h f t s G C.
  assert (Blocks : forall i n, exists J, forall j, (J <= j)%nat -> block (t j) i n = block s i n).
  { intros i n. induction n as [| n [J IH]]; [exists 0%nat; reflexivity |]. destruct (C (i + Z.of_nat n)%Z) as [J' E].
    exists (J + J')%nat. intros j Hj. unfold block in *. rewrite !first_S, IH, E by lia. reflexivity. }
  assert (Fit : forall n, exists J, forall j, (J <= j)%nat -> fits (real_form (h j) (f j)) s n).
  { intro n. destruct (Blocks (1 - Z.of_nat n)%Z n) as [J A], (Blocks 1%Z n) as [J' B]. exists (J + J')%nat. intros j Hj.
    apply (fits_same _ s (t j)); [apply A; lia | apply B; lia | apply general_sequence_iff, G]. }
  destruct (limits s) as (a & b & A & B & rest); [intro n; destruct (Fit n) as [J F]; exists (h J), (f J); auto |].
  assert (K : forall v c, approaches s v c -> tends (fun j => v (h j) (f j)) c).
  { intros v [| x |] E; [intro m; destruct (E (- m)) as [n P] | intros eps He; destruct (E eps He) as [n P] | intro m; destruct (E m) as [n P]];
      destruct (Fit n) as [J F]; exists J; intros j Hj; specialize (P _ _ (F j Hj)); unfold R_dist; lra. }
  exists a, b. split; [exact (K _ _ A) |]. split; [exact (K _ _ B) | exact rest].
Qed.

(** * Each sequence encodes one geodesic *)
Lemma fits_plain s n : shift s -> plain (first n (behind s)) /\ plain (future s n).
Proof. intro H. rewrite shift_iff in H. rewrite <- reversed_past. split; [apply reversed_plain |]; apply H. Qed.

Lemma fits_open s n : shift s -> is_open (fun f => fits f s n).
Proof.
  intros [P Q]%(fits_plain s n) f g [A B]. apply small_and; [| apply reads_open; assumption].
  apply (small_imp _ _ (reads_open _ P _ (opposite g) A)). intros d _. replace (opposite (add f d g)) with (add (opposite f) d (opposite g)) by (clear; algebra). auto.
Qed.
Lemma shift_fits s n : shift s -> exists f, fits f s n.
Proof.
  intro H. destruct (proj1 (shift_iff s) H (1 - Z.of_nat n)%Z (n + n)%nat) as (_ & f & R). rewrite <- central_block in R.
  exists (pull (product (past s n)) f). apply fits_iff. rewrite pull_cancel by auto. exact R.
Qed.

Lemma general_fitting h f s n : general_position h f -> fits (real_form h f) s (S n) ->
  exists s', general_sequence h f s' /\ past s' n = past s n /\ future s' n = future s n.
Proof.
  intros G F. pose proof (general_has_sequence h f G (fits_crosses _ _ _ F)) as Q. eexists. split; [exact Q |].
  apply general_sequence_iff in Q as [_ Q]. destruct (Q n) as [A B], (fits_less _ _ _ n (le_S _ _ (le_n n)) F) as [A' B']. split.
  - assert (inj : forall u v, reversed u = reversed v -> u = v) by (intros u v E; rewrite <- (reversed_reversed u), E; apply reversed_reversed).
    apply inj. rewrite !reversed_past. apply (reads_same_length _ _ _ A A'). rewrite !first_length. reflexivity.
  - apply (reads_same_length _ _ _ B B'). unfold future. rewrite !block_length. reflexivity.
Qed.

Lemma encodes_iff gamma s : encodes gamma s <-> forall eps n, 0 < eps -> exists h f,
  general_position h f /\ fits (real_form h f) s n /\ near eps h (head gamma) /\ near eps f (foot gamma).
Proof.
  split; intros H eps n He.
  - destruct (H eps n He) as (h & f & s' & [G F]%general_sequence_iff & Nh & Nf & A & B). exists h, f. eauto 6 using fits_same.
  - destruct (H eps (S n) He) as (h & f & G & F & Nh & Nf), (general_fitting h f s n G F) as (s' & ? & ? & ?). exists h, f, s'. auto.
Qed.

Lemma encodes_shift gamma s : encodes gamma s -> shift s.
Proof.
  intros H i n. set (m := (S (Z.abs_nat i) + n)%nat). destruct (H 1 m Rlt_0_1) as (h & f & s' & G & _ & _ & A & B).
  exists h, f, s', i. split; [exact G |]. assert (E : past s' m ++ future s' m = past s m ++ future s m) by congruence.
  rewrite !central_block, block_ext in E. apply block_ext. intros k Hk. replace (i + k)%Z with (1 - Z.of_nat m + (i + k - 1 + Z.of_nat m))%Z by lia.
  symmetry. apply E. lia.
Qed.

Lemma shift_general s n : shift s -> exists h f, general_position h f /\ fits (real_form h f) s n.
Proof.
  intro H. destruct (shift_fits s (S n) H) as [g F], (form_has_ends g (fits_crosses _ _ _ F)) as (E & S & <-).
  destruct (general_approximation _ E 1 (fits_open s _ H) (conj S F) Rlt_0_1) as (h & k & f & l & c & G & Hc & F' & _).
  exists h, f. split; [exact G |]. apply fits_scale in F'; [| exact Hc]. revert F'. apply fits_less. lia.
Qed.

Definition to_ideal a := match a with Finite x => Real x | _ => Infinity end.

Lemma approaches_near s v a eps : approaches s v a -> 0 < eps -> eventually s (fun h f => near eps (v h f) (to_ideal a)).
Proof.
  intros A He. destruct a; [apply (eventually_imp _ _ _ (A (- / eps))) | exact (A eps He) | apply (eventually_imp _ _ _ (A (/ eps)))];
    cbn; intros; split_Rabs; lra.
Qed.

Lemma near_unique a b : (forall eps, 0 < eps -> exists x, near eps x a /\ near eps x b) -> a = b.
Proof.
  assert (K : forall y, ~ forall eps, 0 < eps -> exists x, / eps < Rabs x /\ Rabs (x - y) < eps).
  { intros y H. pose proof (Rabs_pos y). destruct (inverse_spec (Rabs y + 1)) as [P Q]; [lra |]. destruct (H _ P) as (x & A & B).
    rewrite Rinv_inv in A. assert (/ (Rabs y + 1) <= 1) by nra. revert B H1. generalize (/ (Rabs y + 1)). clear - A. intros. split_Rabs; lra. }
  destruct a as [| x], b as [| y]; intro H; [reflexivity | destruct (K y H) | destruct (K x); intros eps (z & ? & ?)%H; eauto |].
  f_equal. apply NNPP. intro N. destruct (H (Rabs (x - y) / 2)) as (z & A & B); [split_Rabs; lra |]. cbn in A, B. split_Rabs; lra.
Qed.

Theorem one_geodesic s : shift s -> (exists! gamma, proper gamma /\ encodes gamma s) <-> ~ constant s cR /\ ~ constant s cL.
Proof.
  intro H. destruct (limits s) as (a & b & A & B & N & <- & <-); [intro n; destruct (shift_general s n H) as (h & f & _ & F); eauto |].
  assert (K : forall gamma, encodes gamma s <-> gamma = Geodesic (to_ideal a) (to_ideal b)).
  { intros [x y]. rewrite encodes_iff. split.
    - intro E. f_equal; apply near_unique; intros eps He; [destruct (approaches_near _ _ _ eps A He) as [n P] | destruct (approaches_near _ _ _ eps B He) as [n P]];
        destruct (E eps n He) as (h & f & _ & F & ? & ?); specialize (P h f F); eauto.
    - intros -> eps n He. destruct (eventually_and _ _ _ (approaches_near _ _ _ eps A He) (approaches_near _ _ _ eps B He)) as [m P].
      destruct (shift_general s (n + m) H) as (h & f & G & F). exists h, f. split; [exact G |]. split; [| apply P]; revert F; apply fits_less; lia. }
  split.
  - intros (gamma & [P ->%K] & _). split; intros [-> ->]; apply P; reflexivity.
  - intro C. exists (Geodesic (to_ideal a) (to_ideal b)). split; [| intros gamma [_ ->%K]; reflexivity].
    split; [| apply K; reflexivity]. unfold proper. destruct a, b; cbn; try congruence; tauto.
Qed.
