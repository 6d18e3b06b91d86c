(** Theorems 6.1 and 7.1: a word is admissible exactly when some form reads it. *)
Require Export Cutseq.Shift.Density.

(** * A geodesic that ends at a cusp gets there in a bounded number of letters *)
Definition foot_size '(Ends _ _ f1 f2) := f1 * f1 + 2 * f2 * f2.

Lemma foot_shrinks E x : 0 < separation E -> leaves (form_of E) x -> foot_size (view (cutting_matrix x) E) < foot_size E.
Proof.
  intros S (s & Hs & H)%(leaves_exits E x S). clear S. destruct E as [h1 h2 f1 f2].
  destruct x; expand; push_IZR; decompose [and] H; clear H;
    repeat match goal with P : 0 < ?slope |- _ => lazymatch slope with context [s] => fail | _ => apply (Rmult_lt_0_compat s _ Hs) in P end end; lra.
Qed.

Definition cusp_size p q := Z.to_nat (p * p + 2 * q * q).

Lemma cusp_is_reached w : forall h1 h2 p q, spells w (Ends h1 h2 (IZR p) (IZR q)) -> (length w <= cusp_size p q)%nat.
Proof.
  induction w as [| x w IH]; intros h1 h2 p q [S H]; [cbn; lia |]. destruct H as [L H].
  pose proof (foot_shrinks _ x S L) as D. rewrite move_pull, <- form_view in H.
  rewrite <- (separation_view _ _ (SL2_letter x)) in S. clear L. destruct (cutting_matrix x) as [a b c d].
  cbn [view] in *. rewrite <- !mult_IZR, <- !minus_IZR in *. specialize (IH _ _ _ _ (conj S H)).
  cbn [foot_size] in D. rewrite <- !mult_IZR, <- !plus_IZR in D. apply lt_IZR in D. cbn [length]. unfold cusp_size in *.
  revert IH D. generalize (d * p - b * q)%Z (a * q - c * p)%Z. clear. intros. nia.
Qed.

Definition turned '(Ends h1 h2 f1 f2) := Ends (- f1) (- f2) h1 h2.
Lemma form_turned E : form_of (turned E) = opposite (form_of E) /\ separation (turned E) = separation E.
Proof. split; algebra. Qed.
Lemma crosses_opposite f : crosses_F f -> crosses_F (opposite f).
Proof. algebra. Qed.

(** The letters that a form reads, for as long as it meets no cusp. *)
Fixpoint letters f n := let x := proj1_sig (next_letter f) in match n with O => x | S n => letters (move x f) n end.
Definition meets_cusp f := exists w, reads f w /\ cusp (pull (product w) f) = 0.

Lemma reads_letters n : forall f, crosses_F f -> ~ meets_cusp f -> reads f (first n (letters f)).
Proof.
  induction n as [| n IH]; intros f C no; [exact I |]. rewrite first_cons. cbn [letters].
  destruct (next_letter f) as [x L]. cbn [proj1_sig].
  assert (Lx : leaves f x) by (apply (L C); intro Z; apply no; exists []; rewrite pull_nil; split; [exact I | exact Z]).
  split; [exact Lx |]. apply IH; [apply leaves_crosses, Lx |]. intros (w & H & Z). apply no. exists (x :: w).
  rewrite pull_cons. split; [split |]; assumption.
Qed.

Lemma rational_foot_ends h1 h2 p q : let E := Ends h1 h2 (IZR p) (IZR q) in
  0 < separation E -> crosses_F (form_of E) -> meets_cusp (form_of E).
Proof.
  intros E S C. apply NNPP. intro no.
  pose proof (cusp_is_reached _ _ _ _ _ (conj S (reads_letters (Datatypes.S (cusp_size p q)) _ C no))) as H. rewrite first_length in H. lia.
Qed.

Lemma irrational_combination x (a b : Z) : irrational x -> IZR a * x = IZR b -> (a = 0 /\ b = 0)%Z.
Proof.
  intros H E. destruct (Z.eq_dec a 0) as [-> | N]; [| destruct H; exact (rational_by _ _ _ E N)].
  split; [reflexivity | apply eq_IZR; lra].
Qed.

(** Seen from the tile where it starts, such a geodesic is vertical. *)
Lemma vertical_view g h1 h2 x : SL2 g -> irrational x -> let E := Ends h1 h2 x 1 in
  0 < separation E -> crosses_F (pull g (form_of E)) -> cusp (pull g (form_of E)) = 0 ->
  exists theta k, in_range theta /\ irrational theta /\ 0 < k /\ pull g (form_of E) = scale k (vertical_form theta).
Proof.
  intros Hg Irr E. rewrite <- form_view, <- (separation_view g E Hg). destruct g as [a b c d]. unfold SL2, det in Hg.
  subst E. cbn [view]. generalize (IZR d * h1 - IZR b * h2) (IZR a * h2 - IZR c * h1). intros u v. rewrite !Rmult_1_r.
  assert (N : IZR a - IZR c * x <> 0) by (intro; destruct (irrational_combination x c a Irr); [lra | lia]).
  assert (T : irrational ((IZR d * x - IZR b) / (IZR a - IZR c * x))).
  { intros (p & q & Hq & H)%rational_elim. destruct (irrational_combination x (q * d + p * c) (p * a + q * b) Irr) as [A B].
    - push_IZR. rewrite <- H. field. exact N.
    - apply Hq. transitivity (q * (a * d - b * c))%Z; [rewrite Hg; ring |].
      transitivity (a * (q * d + p * c) - c * (p * a + q * b))%Z; [ring | rewrite A, B; ring]. }
  revert N T. generalize (IZR d * x - IZR b) (IZR a - IZR c * x). clear. intros y z N T S C Z. cbn in S, Z.
  assert (v = 0) as -> by nra. exists (y / z), (u * z).
  assert (F : form_of (Ends u 0 y z) = scale (u * z) (vertical_form (y / z))) by (cbn; f_equal; field; exact N).
  split; [| split; [exact T | split; [lra | exact F]]]. rewrite F in C. assert (K : 0 < u * z) by lra.
  revert C K. generalize (u * z) (y / z). clear. intros k t. expand. intros [[? | [? | ?]] [? | [? | ?]]] K; split; nra.
Qed.

Definition readable w := plain w /\ exists f, reads f w.

Lemma readable_sub u m v : readable (u ++ m ++ v) -> readable m.
Proof. intros (P & f & H). rewrite !plain_app in P. rewrite !reads_app in H. split; [tauto | eexists; apply H]. Qed.

Lemma readable_spelt w : readable w -> exists w' E, plain (w ++ w') /\ w ++ w' <> [] /\ spells (w ++ w') E.
Proof.
  intros (P & f & H). destruct w as [| x w].
  - exists [cJ], (Ends 1 0 0 1). split; [apply plain_cons; auto |]. split; [discriminate |]. split; cbn; lra.
  - destruct (form_has_ends f) as (E & S & <-); [eapply leaves_crosses, H |]. exists [], E. rewrite app_nil_r.
    split; [exact P |]. split; [discriminate | split; assumption].
Qed.
Lemma reads_something f w : w <> [] -> reads f w -> crosses_F f.
Proof. destruct w; [congruence |]. intros _ [L _]. eapply leaves_crosses, L. Qed.

Theorem admissible_iff w : admissible w <-> readable w.
Proof.
  split.
  - intros (u & theta & _ & Irr & H%cutting_sequence_reads). apply (readable_sub u w []). rewrite app_nil_r.
    split; [exact (reads_plain _ _ (irrational_no_corner theta Irr) H) | eauto].
  - intros (w' & E & P & N & S)%readable_spelt.
    destruct (approximate _ _ _ E 1 dense_rational dense_irrational (reads_open _ P) S Rlt_0_1) as (h & k & x & l & Rh & Irr & [S1 H] & _).
    destruct (real_form_of _ _ _ _ S1) as (Nh & c & Hc & Ef). rewrite Ef, reads_scale in H by exact Hc. clear E S k l S1 c Hc Ef.
    assert (exists p q, IZR p = h * IZR q /\ 0 < separation (Ends (IZR p) (IZR q) x 1)) as (p & q & Ep & S).
    { apply rational_elim in Rh as (p & q & Hq%not_0_IZR & E). assert ((h - x) * IZR q <> 0) by (apply Rmult_integral_contrapositive; lra).
      destruct (Rlt_dec 0 ((h - x) * IZR q)); [exists p, q | exists (- p)%Z, (- q)%Z]; cbn; push_IZR; lra. }
    assert (H' : reads (form_of (Ends (IZR p) (IZR q) x 1)) (w ++ w')).
    { rewrite Ep, <- (Rmult_1_r x) in S |- *. destruct (real_form_of _ _ _ _ S) as (_ & c & Hc & ->). apply reads_scale; assumption. }
    set (E := Ends (IZR p) (IZR q) x 1) in *. pose proof (reads_something _ _ N H') as C. destruct (form_turned E) as [FT ST].
    assert (M : meets_cusp (opposite (form_of E))).
    { rewrite <- FT. apply rational_foot_ends; fold (turned E); [change (0 < separation (turned E)); lra |].
      change (crosses_F (form_of (turned E))). rewrite FT. apply crosses_opposite, C. }
    destruct M as (u & Hu & Z). pose proof (crosses_opposite _ (reads_crosses u _ (crosses_opposite _ C) Hu)) as C'.
    apply reads_reversed in Hu. unfold opposite at 2 in Hu. unfold opposite at 2 in C'. unfold opposite in Z.
    rewrite pull_scale in Hu, C', Z. fold (opposite (pull (product u) (form_of E))) in Hu, C'. rewrite opposite_opposite in Hu, C'.
    destruct (vertical_view (product u) (IZR p) (IZR q) x (SL2_product u) Irr S C') as (theta & k & T & It & Hk & V).
    { fold E. revert Z. generalize (pull (product u) (form_of E)). clear. intro. algebra. }
    fold E in V. exists (reversed u), theta. do 2 (split; [assumption |]). apply cutting_sequence_reads.
    apply (reads_scale k _ Hk). rewrite <- V. apply reads_app. split; [exact Hu |].
    rewrite (pull_sign _ _ _ (product_reversed u)), pull_cancel by auto. apply reads_app in H'. tauto.
Qed.

(** * Theorem 6.1 *)
Lemma initial_iff w : plain w -> initial w <-> exists theta, in_range theta /\ reads (vertical_form theta) w.
Proof.
  intro P. split; [intros (theta & T & _ & H%cutting_sequence_reads); eauto |]. intros (theta & [T1 T2] & H).
  destruct (small_dense _ _ theta 1 dense_irrational R1_neq_R0
              (small_and _ _ (reads_open w P _ (Form 0 0 (-1)) H) (small_below (1/2 - theta) ltac:(lra))))
    as (d & x & ? & [H' ?] & Irr & E).
  exists x. split; [split; lra |]. split; [exact Irr |]. apply cutting_sequence_reads.
  replace (vertical_form x) with (add (vertical_form theta) d (Form 0 0 (-1))); [exact H' | cbn; unfold vertical_form; f_equal; lra].
Qed.

Lemma initial_iff_both w : plain w -> initial w <-> admissible (cL :: w) /\ admissible (cR :: w).
Proof.
  intro P. rewrite initial_iff, !admissible_iff by exact P. split.
  - intros (theta & [T1 T2] & H). split; (split; [apply plain_cons; auto |]).
    + destruct (small_some _ (small_and _ _ (reads_open w P _ (Form (-1) 0 0) H) (small_below (1/2 - theta) ltac:(lra)))) as (d & ? & H' & ?).
      exists (move cR (add (vertical_form theta) d (Form (-1) 0 0))). split; [cbn; lra |].
      replace (move cL _) with (add (vertical_form theta) d (Form (-1) 0 0)); [exact H' | clear; algebra].
    + destruct (small_some _ (small_and _ _ (reads_open w P _ (Form 1 0 0) H) (small_below (1/2 + theta) ltac:(lra)))) as (d & ? & H' & ?).
      exists (move cL (add (vertical_form theta) d (Form 1 0 0))). split; [cbn; lra |].
      replace (move cR _) with (add (vertical_form theta) d (Form 1 0 0)); [exact H' | clear; algebra].
  - intros [(_ & f & Lf & Hf) (_ & g & Lg & Hg)]. destruct w as [| x w]; [exists 0; split; [split; lra | exact I] |].
    assert (Cf : cusp (move cL f) < 0) by (clear - Lf; algebra). assert (Cg : 0 < cusp (move cR g)) by (clear - Lg; algebra).
    revert Hf Hg Cf Cg. generalize (move cL f) (move cR g). clear. intros f g Hf Hg Cf Cg.
    assert (K : 0 < - cusp f / cusp g) by (apply Rdiv_lt_0_compat; lra). pose proof (reads_convex _ _ K _ _ Hf Hg) as H.
    assert (Z : cusp (add f (- cusp f / cusp g) g) = 0) by (rewrite (proj1 (vertices_add _ _ _)); field; lra).
    destruct (add _ _ _) as [A B C]. cbn in Z. subst A. assert (Q : - B < 2 * C < B) by (destruct H as [L _], x; cbn in L; lra).
    exists (- C / B). assert (- C / B * B = - C) by (field; lra). split; [split; nra |]. apply (reads_scale B); [lra |].
    replace (scale B _) with (Form 0 B C); [exact H | cbn; f_equal; field; lra].
Qed.

Theorem theorem_6_1_holds : theorem_6_1.
Proof. intros w P. unfold forbidden. rewrite (initial_iff_both w P). split; [apply not_and_or | tauto]. Qed.

(** * Two-sided sequences *)
Lemma block_length {A} (s : Z -> A) i n : length (block s i n) = n.
Proof. apply first_length. Qed.
Lemma block_add {A} (s : Z -> A) i n m : block s i (n + m) = block s i n ++ block s (i + Z.of_nat n) m.
Proof. unfold block. rewrite first_add. f_equal. apply first_ext. intros. f_equal. lia. Qed.
Lemma block_ext {A} (s s' : Z -> A) i j n : block s i n = block s' j n <-> forall k, (0 <= k < Z.of_nat n -> s (i + k) = s' (j + k))%Z.
Proof.
  unfold block. rewrite first_ext. split; intros H k Hk; [rewrite <- (Z2Nat.id k) by lia |]; apply H; lia.
Qed.
Lemma block_inside {A} (s : Z -> A) i n j m : (j <= i)%Z -> (i + Z.of_nat n <= j + Z.of_nat m)%Z ->
  exists u v, block s j m = u ++ block s i n ++ v.
Proof.
  intros. replace m with (Z.to_nat (i - j) + (n + (m - n - Z.to_nat (i - j))))%nat by lia. rewrite !block_add.
  replace (j + Z.of_nat (Z.to_nat (i - j)))%Z with i by lia. eauto.
Qed.

Definition behind (s : Z -> cutting) k := undone (s (- Z.of_nat k)%Z).

Lemma reversed_past s n : reversed (past s n) = first n (behind s).
Proof.
  induction n as [| n IH]; [reflexivity |]. unfold past. rewrite (block_add s _ 1 n), reversed_app, first_S, <- IH.
  f_equal; [unfold past; f_equal; f_equal; lia |]. cbv [block first seq map reversed rev app behind]. do 3 f_equal. lia.
Qed.
Lemma central_block {A} (s : Z -> A) n : past s n ++ future s n = block s (1 - Z.of_nat n) (n + n).
Proof. rewrite block_add. unfold past, future. do 2 f_equal. lia. Qed.

(** From F, the form reads n letters of s in each direction. *)
Definition fits f s n := reads (opposite f) (first n (behind s)) /\ reads f (future s n).

Lemma reads_past f w : reads (opposite f) (reversed w) <-> reads (pull (inverse (product w)) f) w.
Proof. rewrite (reads_reversed w), pull_cancel' by auto. reflexivity. Qed.

Lemma fits_iff f s n : fits f s n <-> reads (pull (inverse (product (past s n))) f) (past s n ++ future s n).
Proof. unfold fits. rewrite reads_app, pull_cancel', <- reads_past, reversed_past by auto. reflexivity. Qed.
Lemma fits_less f s n m : (m <= n)%nat -> fits f s n -> fits f s m.
Proof. intros L [A B]. split; [revert A | revert B]; apply reads_prefix, first_prefix, L. Qed.
Lemma fits_scale k f s n : 0 < k -> fits (scale k f) s n <-> fits f s n.
Proof.
  intro Hk. unfold fits. replace (opposite (scale k f)) with (scale k (opposite f)) by algebra. rewrite !(reads_scale k) by exact Hk. reflexivity.
Qed.

Lemma has_sequence_fits gamma s : proper gamma -> has_sequence gamma s <-> forall n, fits (form_of (ends_of gamma)) s n.
Proof.
  intro P. assert (K : forall w, (exists g, SL2 g /\ path gamma g w identity) <-> reads (opposite (form_of (ends_of gamma))) (reversed w)).
  { intro w. rewrite reads_past. split.
    - intros (g & Hg & H). apply path_reads in H as [H E]; auto. rewrite (pull_sign _ g); [exact H |].
      pose proof (sign_times _ _ _ _ E (sign_refl (inverse (product w)))) as E'.
      rewrite times_identity_l, times_assoc, inverse_r, times_identity_r in E' by auto. exact E'.
    - intro H. exists (inverse (product w)). split; [auto |]. rewrite <- (inverse_l (product w)) by auto. apply reads_path; auto. }
  unfold has_sequence, fits. split; intros H n; specialize (H n); rewrite K, reversed_past, (path_from_F _ _ P) in *; exact H.
Qed.

Lemma general_sequence_iff h f s : general_sequence h f s <-> general_position h f /\ forall n, fits (real_form h f) s n.
Proof.
  split; intros [G H]; (split; [exact G |]); destruct (real_ends h f (proj1 G)) as (P & c & Hc & E);
    rewrite (has_sequence_fits _ _ P), E in *; intro n; apply (fits_scale c _ _ _ Hc), H.
Qed.

Lemma general_no_cusp h f g : general_position h f -> SL2 g -> cusp (pull g (real_form h f)) <> 0.
Proof.
  destruct g as [a b c d]. unfold SL2, det. intros (N & Ih & If & _) Hg.
  replace (cusp _) with ((f - h) * ((IZR c * h - IZR a) * (IZR c * f - IZR a))) by (clear; algebra).
  repeat apply Rmult_integral_contrapositive_currified; [lra | |]; intro;
    [destruct (irrational_combination h c a Ih) | destruct (irrational_combination f c a If)]; lra || lia.
Qed.

(** A corner letter is read at a corner of the geodesic itself. *)
Lemma corner_letter_corner gamma g x g' : proper gamma -> crosses gamma g x g' -> x = cC1 \/ x = cC2 ->
  exists t, 0 < t /\ corner (position gamma t).
Proof.
  intros P (Hg & t & Ht & _ & _ & L) X. exists t. split; [exact Ht |].
  apply (over_labelled _ _ _ (seen_over gamma g' t P Hg Ht)) in L.
  pose proof (point_positive (view g' (ends_of gamma)) (t * t) ltac:(rewrite separation_view; auto using ends_separated) ltac:(nra)) as W.
  apply (corner_iff _ _ (position_over gamma t P Ht)). rewrite <- (push_cancel g' (point_at _ _) Hg), <- point_view.
  destruct (point_at (view _ _) _) as [n X' w]. destruct X as [-> | ->]; cbn in L, W;
    [exists (times g' identity), (w / 2) | exists (times g' (cutting_matrix cL)), (w / 2)];
    (split; [auto |]); (split; [lra |]); rewrite push_times, <- push_stretch; f_equal; cbn; f_equal; lra.
Qed.

Lemma general_plain h f w : general_position h f -> forall g, SL2 g -> reads (pull g (real_form h f)) w -> plain w.
Proof.
  intros G. destruct (real_ends h f (proj1 G)) as (P & c & Hc & E).
  induction w as [| x w IH]; intros g Hg H; [auto |]. destruct H as [L H]. apply plain_cons. split.
  - assert (C : crosses (Geodesic (Real h) (Real f)) g x (times g (cutting_matrix x))).
    { apply crosses_iff; auto. rewrite E, pull_scale, leaves_scale by exact Hc. auto. }
    destruct x; auto; destruct (corner_letter_corner _ _ _ _ P C) as (t & Ht & K); auto; destruct (proj2 (proj2 (proj2 G)) t Ht K).
  - apply (IH (times g (cutting_matrix x))); [auto |]. rewrite pull_times, <- move_pull. exact H.
Qed.

Definition sequence_of f (i : Z) := if (0 <? i)%Z then letters f (Z.to_nat (i - 1)) else undone (letters (opposite f) (Z.to_nat (- i))).

Lemma general_has_sequence h f : general_position h f -> crosses_F (real_form h f) -> general_sequence h f (sequence_of (real_form h f)).
Proof.
  intros G C. apply general_sequence_iff. split; [exact G |]. intro n. split.
  - replace (first n _) with (first n (letters (opposite (real_form h f)))).
    + apply reads_letters; [apply crosses_opposite, C |]. intros (w & _ & Z). apply (general_no_cusp h f _ G (SL2_product w)).
      unfold opposite in Z. rewrite pull_scale in Z. revert Z. generalize (pull (product w) (real_form h f)). clear. intro. algebra.
    + apply first_ext. intros k _. unfold behind, sequence_of. destruct (Z.ltb_spec 0 (- Z.of_nat k)); [lia |].
      rewrite undone_undone. f_equal. lia.
  - replace (future _ n) with (first n (letters (real_form h f))).
    + apply reads_letters; [exact C |]. intros (w & _ & Z). exact (general_no_cusp h f _ G (SL2_product w) Z).
    + apply first_ext. intros k _. unfold sequence_of. destruct (Z.ltb_spec 0 (1 + Z.of_nat k)); [f_equal |]; lia.
Qed.

Lemma reads_same_length f u v : reads f u -> reads f v -> length u = length v -> u = v.
Proof. intros A B L. apply prefix_same_length; [apply prefix_by_length; [eapply reads_comparable; eauto |] |]; lia. Qed.

Lemma general_readable h f s i n : general_sequence h f s -> readable (block s i n).
Proof.
  intros [G H]%general_sequence_iff. set (m := (S (Z.abs_nat i) + n)%nat). specialize (H m). apply fits_iff in H.
  rewrite central_block in H. destruct (block_inside s i n (1 - Z.of_nat m) (m + m)) as (u & v & E); try lia.
  apply (readable_sub u _ v). rewrite <- E. split; [eapply general_plain; [exact G | | exact H]; auto | eauto].
Qed.

Lemma readable_general w : readable w -> exists h f s, general_sequence h f s /\ block s 1 (length w) = w.
Proof.
  intros (w' & E & P & N & S)%readable_spelt.
  destruct (general_approximation _ E 1 (reads_open _ P) S Rlt_0_1) as (h & k & f & l & c & G & Hc & H & _).
  apply reads_scale in H; [| exact Hc].
  pose proof (general_has_sequence h f G (reads_something _ _ N H)) as Q. exists h, f, (sequence_of (real_form h f)). split; [exact Q |].
  apply general_sequence_iff in Q as [_ Q]. apply (reads_same_length (real_form h f)); [apply Q | apply reads_app in H; tauto | apply block_length].
Qed.

Lemma shift_iff s : shift s <-> forall i n, readable (block s i n).
Proof.
  split; intros H i n.
  - destruct (H i n) as (h & f & s' & j & G & ->). eapply general_readable, G.
  - destruct (readable_general _ (H i n)) as (h & f & s' & G & E). rewrite block_length in E. exists h, f, s', 1%Z. auto.
Qed.
Lemma general_shift h f s : general_sequence h f s -> shift s.
Proof. intros G i n. exists h, f, s, i. auto. Qed.

Theorem theorem_7_1_holds : theorem_7_1.
Proof.
  split.
  - intro w. rewrite admissible_iff. split; [intros (s & i & H & <-); apply shift_iff, H |].
    intros (h & f & s & G & E)%readable_general. eauto using general_shift.
  - intro s. rewrite shift_iff. split; intros H i n; apply admissible_iff, H.
Qed.
