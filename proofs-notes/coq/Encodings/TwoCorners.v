(** The table of Theorem 7.2 leaves out no geodesic.

    - [multiple_of_integral c f]: f is c times a form with integer coefficients.
    - [tile_along f h n]: the tile that f is in, n letters after hF.

    Two corners on a geodesic make its form a multiple of an integer form. Only finitely many
    integer forms of one discriminant cross F. With irrational ends the geodesic crosses infinitely
    many tiles, so it looks the same from two of them, and is closed. *)
Require Export Cutseq.Encodings.ClassCounts.

(** * Two corners make the form integral *)
Definition multiple_of_integral c f := exists A B C, f = Form (c * IZR A) (c * IZR B) (c * IZR C).

Lemma multiple_of_integral_pull c g f :
  multiple_of_integral c f -> multiple_of_integral c (pull g f).
Proof.
  intros (A & B & C & ->). destruct g as [p q r s].
  exists (A * p * p + B * p * r + C * r * r)%Z,
    (2 * A * p * q + B * (p * s + q * r) + 2 * C * r * s)%Z, (A * q * q + B * q * s + C * s * s)%Z.
  algebra.
Qed.

(** The form is a multiple of the cross product of the two corners. *)
Lemma two_corners_integral E e m d e' m' d' : corner_on E e m d -> corner_on E e' m' d' ->
  (e, m, d) <> (e', m', d') -> exists c, multiple_of_integral c (form_of E).
Proof.
  intros [[Hd D] On] [[Hd' D'] On'] differ. destruct (form_of E) as [A B C]. cbn in On, On'.
  assert (N : (m * d' - d * m' <> 0 \/ d * e' - e * d' <> 0)%Z).
  { apply not_and_or. intros [X Y]. apply differ.
    assert (K : (d' * d' * (4 * e * d - m * m) - d * d * (4 * e' * d' - m' * m')
                 = - 4 * d * d' * (d * e' - e * d') - (m * d' + d * m') * (m * d' - d * m'))%Z)
      by ring.
    rewrite X, Y, <- D, <- D' in K. assert (d = d') as <- by (clear - K Hd Hd'; nia).
    clear - X Y Hd. repeat f_equal; nia. }
  clear - On On' N.
  destruct N as [N%not_0_IZR | N%not_0_IZR];
    [exists (A / IZR (m * d' - d * m')) | exists (B / (2 * IZR (d * e' - e * d')))];
    exists (m * d' - d * m')%Z, (2 * (d * e' - e * d'))%Z, (e * m' - m * e')%Z;
    pose proof (f_equal (Rmult (IZR d')) On); pose proof (f_equal (Rmult (IZR d)) On');
    pose proof (f_equal (Rmult (IZR m')) On); pose proof (f_equal (Rmult (IZR m)) On');
    pose proof (f_equal (Rmult (IZR e')) On); pose proof (f_equal (Rmult (IZR e)) On');
    f_equal; apply (Rmult_eq_reg_r _ _ _) with (2 := N); push_IZR; field_simplify; lra.
Qed.

(** * An integral geodesic with irrational ends is closed *)
Lemma bounded_integers x : exists l, forall k, IZR k * IZR k <= x -> In k l.
Proof.
  destruct (natural_above x) as [n N]. rewrite INR_IZR_INZ in N.
  exists (map (fun i => Z.of_nat i - Z.of_nat n)%Z (seq 0 (S (n + n)))). intros k K.
  assert (k * k < Z.of_nat n)%Z by (apply lt_IZR; push_IZR; lra).
  apply in_map_iff. exists (Z.to_nat (k + Z.of_nat n)). rewrite in_seq. nia.
Qed.

Lemma crossing_is_bounded A B C : crosses_F (Form A B C) ->
  A * A <= 4 * (B * B - 4 * A * C) /\ B * B <= 4 * (B * B - 4 * A * C).
Proof.
  unfold crosses_F. cbn. intro H.
  assert (K : A * (2 * A - B + 2 * C) <= 0 \/ A * (2 * A + B + 2 * C) <= 0).
  { destruct (Rlt_dec 0 A), H as [[? | [? | ?]] [? | [? | ?]]];
      try lra; (left; nra) || (right; nra). }
  pose proof (Rle_0_sqr A). pose proof (Rle_0_sqr (A + B)). pose proof (Rle_0_sqr (A - B)).
  pose proof (Rle_0_sqr (2 * A + B)). pose proof (Rle_0_sqr (2 * A - B)).
  unfold Rsqr in *. clear H. lra.
Qed.

(** The first two coefficients are bounded, and the discriminant then gives the third. *)
Lemma few_crossing_forms c S : exists l, forall E, separation E = S ->
  multiple_of_integral c (form_of E) -> crosses_F (form_of E) -> cusp (form_of E) <> 0 ->
  In (form_of E) l.
Proof.
  destruct (bounded_integers (4 * (S * S) / (c * c))) as [l L].
  exists (map (fun '(A, B) => Form (c * IZR A) (c * IZR B)
                                ((c * IZR B * (c * IZR B) - S * S) / (4 * (c * IZR A))))
              (list_prod l l)).
  intros E <- (A & B & C & F) cross N.
  pose proof (separation_squared E) as D.
  rewrite F in *. cbn in N. apply crossing_is_bounded in cross. rewrite <- D in cross.
  assert (Nc : c <> 0) by (intros ->; lra).
  apply in_map_iff. exists (A, B). split.
  - f_equal. rewrite D. field. split; intro Z; apply N; rewrite Z; ring.
  - apply in_prod; apply L, (Rmult_le_reg_r _ _ _ (square_positive c Nc)); field_simplify; lra.
Qed.

Fixpoint tile_along f h n :=
  match n with
  | O => h
  | S n => let g := tile_along f h n in
           times g (cutting_matrix (proj1_sig (next_letter (pull g f))))
  end.

Lemma tile_along_SL2 f h n : SL2 h -> SL2 (tile_along f h n).
Proof. intro Hh. induction n; cbn [tile_along]; auto. Qed.

(** The tiles are all crossed, and all different because the foot shrinks. *)
Lemma tiles_along E h : 0 < separation E -> SL2 h -> crosses_F (pull h (form_of E)) ->
  (forall g, SL2 g -> cusp (pull g (form_of E)) <> 0) ->
  let tile := tile_along (form_of E) h in
  forall k, crosses_F (pull (tile k) (form_of E)) /\
    forall j, (j < k)%nat -> foot_size (view (tile k) E) < foot_size (view (tile j) E).
Proof.
  intros S Hh start no_cusp tile k.
  induction k as [| k [cross smaller]]; [split; [exact start | lia] |].
  pose proof (tile_along_SL2 (form_of E) h k Hh) as Hg. fold (tile k) in Hg.
  assert (exists x, leaves (pull (tile k) (form_of E)) x /\
                    tile (Datatypes.S k) = times (tile k) (cutting_matrix x)) as (x & L & ->).
  { eexists. split; [| reflexivity]. apply (proj2_sig (next_letter _)); auto. }
  rewrite pull_times, view_times, <- move_pull. split; [apply leaves_crosses, L |].
  rewrite <- form_view in L. apply foot_shrinks in L; [| rewrite separation_view; assumption].
  intros j J. destruct (Nat.eq_dec j k) as [-> | N]; [exact L |].
  specialize (smaller j ltac:(lia)). lra.
Qed.

Lemma same_from_two_tiles E gamma g h : represents E gamma -> SL2 g -> SL2 h ->
  pull g (form_of E) = pull h (form_of E) -> foot_size (view g E) <> foot_size (view h E) ->
  periodic gamma.
Proof.
  intros R Hg Hh same differ. pose proof (proj1 R) as S. exists (times g (inverse h)). split.
  - intro U. apply (sign_times _ _ h h) in U; [| auto].
    rewrite times_assoc, inverse_l, times_identity_r, times_identity_l in U by exact Hh.
    apply differ. clear - U. destruct U as [-> | ->]; algebra.
  - apply (moves_automorph E gamma _ R), aligned_automorph; auto.
    apply never_opposite_aligned; rewrite ?separation_view; auto.
    rewrite form_view, pull_times, same, pull_cancel by exact Hh. intros r _. apply Rle_0_sqr.
Qed.

Lemma integral_is_periodic E gamma c h : represents E gamma -> multiple_of_integral c (form_of E) ->
  (forall g, SL2 g -> cusp (pull g (form_of E)) <> 0) ->
  SL2 h -> crosses_F (pull h (form_of E)) -> periodic gamma.
Proof.
  intros R integral no_cusp Hh start. pose proof (proj1 R) as S.
  pose proof (tiles_along E h S Hh start no_cusp) as along.
  pose proof (fun n => tile_along_SL2 (form_of E) h n Hh) as Hg.
  set (tile := tile_along (form_of E) h) in *. cbv zeta in along.
  destruct (few_crossing_forms c (separation E)) as [l few].
  destruct (pigeonhole l (fun n f => pull (tile n) (form_of E) = f)) as (j & k & f & L & <- & same).
  - intro n. exists (form_of (view (tile n) E)). split; [apply few |]; rewrite ?form_view;
      auto using separation_view, multiple_of_integral_pull. apply along.
  - apply (same_from_two_tiles E gamma (tile k) (tile j)); auto. apply Rlt_not_eq, along, L.
Qed.

Lemma two_corners_periodic gamma t t' : proper gamma ->
  ~ rational_end (head gamma) -> ~ rational_end (foot gamma) ->
  corner_at gamma t -> corner_at gamma t' -> t <> t' -> periodic gamma.
Proof.
  intros P A B C C' differ. pose proof (represents_ends gamma P) as R. pose proof (proj1 R) as S.
  destruct (corner_coordinates_at gamma t P C) as (e & m & d & On & X).
  destruct (corner_coordinates_at gamma t' P C') as (e' & m' & d' & On' & X').
  destruct (two_corners_integral _ _ _ _ _ _ _ On On') as [c integral].
  { intros [= <- <- <-]. apply differ, progress_by_injective; [apply C | apply C' | congruence]. }
  assert (no_cusp : forall g, SL2 g -> cusp (pull g (form_of (ends_of gamma))) <> 0).
  { intros g Hg Z. destruct (rational_ends_are_stops _ _ R) as [at_head at_foot].
    assert (H : on_geodesic (ends_of gamma) (push g infinity)) by (split; [exists g |]; auto).
    destruct (cusp_progress _ g S H); [apply A, at_head | apply B, at_foot];
      exists (push g infinity); auto. }
  destruct (corner_meets gamma t P (proj1 C) (proj2 C)) as (g & Hg & Z). rewrite <- value_pull in Z.
  destruct (through_the_corner _ Z) as (k & _ & Hk & _ & H). rewrite <- pull_times in H.
  apply (integral_is_periodic _ gamma c (times g k) R); auto.
  specialize (no_cusp (times g k) ltac:(auto)). tauto.
Qed.

(** * Every geodesic has its row *)

(** A corner gives a class, the one that changes side there, and the classes are finitely many. *)
Lemma period_has_corners gamma : proper gamma -> exists n, has_corners_in_a_period gamma n.
Proof.
  intro P. pose proof (represents_ends gamma P) as R. pose proof (proj1 R) as S.
  destruct (proj2 theorem_7_2_holds gamma P) as (classes & _ & _ & all & _).
  set (changes s t := exists s', shift_equivalent s s' /\
                                 borders s' (passing (ends_of gamma) true (progress_by t))).
  destruct (exactly_at_most changes (periods_apart gamma) classes (corner_at gamma))
    as (n & _ & count); [| | eauto].
  - intros t _. destruct (passing_has_border _ true (progress_by t) S) as [s' B].
    destruct (all s') as (s & I & same); [apply (encodings_are_borders _ _ _ R); eauto |].
    exists s. split; [exact I | exists s'; auto].
  - intros s t t' C C' (u & [i U] & B) (u' & [j U'] & B').
    apply (periods_apart_slid gamma t t' P (proj1 C) (proj1 C')).
    apply (corner_is_stop _ _ P) in C, C'.
    apply (equivalent_turnings _ _ S C _ _ _ _ _ _ (or_introl C) (or_introl C') B B').
    exists (j - i)%Z. intro k. rewrite U, U'. f_equal. lia.
Qed.

Theorem theorem_7_2_no_other_row_holds : theorem_7_2_no_other_row.
Proof.
  intros gamma P A B. destruct (classic (exists t, corner_at gamma t)) as [[t C] | none].
  2: { left. apply exactly_zero. eauto. }
  right. destruct (classic (exists t', corner_at gamma t' /\ t <> t')) as [(t' & C' & N) | one].
  - right. split; [exact (two_corners_periodic gamma t t' P A B C C' N) |].
    destruct (period_has_corners gamma P) as [[| n] count];
      [| exists (S n); split; [lia | exact count]].
    destruct (proj1 (exactly_zero _ _) count t C).
  - left. apply (exactly_one _ _ t C). intros t' C'. apply NNPP. eauto.
Qed.

(** * The last three rows are not empty *)
(** The equation says that the geodesic from h to f passes through the corner rho. *)
Lemma through_rho h f : h <> f -> 2 - (h + f) + 2 * h * f = 0 ->
  exists t, corner_at (Geodesic (Real h) (Real f)) t.
Proof.
  intros [P _]%real_ends Z. set (E := ends_of (Geodesic (Real h) (Real f))).
  assert (C : corner_on E 1 1 1).
  { split; [lia |]. unfold E, ends_of. cbn [head foot]. destruct (Rlt_dec f h); cbn; lra. }
  pose proof (corner_progress E 1 1 1 (ends_separated _ P) C) as inner. apply proj2 in C.
  replace (V _ _ _) with rho in C, inner by (unfold rho; f_equal; ring).
  destruct (stop_is_corner _ (progress E rho) P) as (t & T & _); [| exact inner | eauto].
  exists rho. repeat split; [apply vertices_of_F | exact C].
Qed.

Example a_geodesic_without_corners :
  exists gamma, proper gamma /\ ~ rational_end (head gamma) /\ ~ rational_end (foot gamma) /\
    has_corners gamma 0.
Proof.
  destruct (roots_in_general_position (sqrt 2) (sqrt 3)) as (N & A & B & none).
  1-2: rewrite Rminus_diag_eq by reflexivity; apply rational_IZR.
  { apply Rlt_not_eq, sqrt_lt_1; lra. }
  exists (Geodesic (Real (sqrt 2)) (Real (sqrt 3))). split; [apply real_ends, N |].
  do 2 (split; [assumption |]). apply exactly_zero. intros t [T C]. exact (none t T C).
Qed.

Example a_geodesic_with_one_corner :
  exists gamma, proper gamma /\ ~ rational_end (head gamma) /\ ~ rational_end (foot gamma) /\
    has_corners gamma 1.
Proof.
  destruct sqrt_2 as [Q irr]. set (h := sqrt 2) in *. set (f := (2 - 3 * h) / 7).
  assert (N : h <> f) by (unfold f; nra). pose proof (proj1 (real_ends h f N)) as P.
  destruct (through_rho h f N) as [t C]; [unfold f; lra |]. set (gamma := Geodesic _ _) in *.
  assert (only : forall u, corner_at gamma u ->
            progress_by u = progress_at (ends_of gamma) (corner_depth (ends_of gamma) 1 1 1)).
  { intros u (e & m & d & [[Hd D] Z] & ->)%(corner_coordinates_at gamma u P).
    destruct (irrational_combination h (4 * (d - m)) (2 * m + 12 * d - 14 * e) irr) as [X Y].
    - apply (f_equal (Rmult (IZR d))) in Q. unfold gamma, ends_of in Z. cbn [head foot] in Z.
      push_IZR. destruct (Rlt_dec f h); cbn in Z; unfold f in Z; lra.
    - assert (m = d /\ e = d) as [-> ->] by lia. replace d with 1%Z by nia. reflexivity. }
  exists gamma. split; [exact P |]. split; [exact irr |].
  split; [rewrite <- (corner_links_ends gamma t P C); exact irr |].
  apply (exactly_one _ _ t C). intros t' C'. apply progress_by_injective; [apply C | apply C' |].
  rewrite (only t C), (only t' C'). reflexivity.
Qed.

Example a_closed_geodesic_with_corners :
  exists gamma n, proper gamma /\ periodic gamma /\ (1 <= n)%nat /\ has_corners_in_a_period gamma n.
Proof.
  destruct sqrt_3 as [pos Q]. set (h := (1 - sqrt 3) / 2). set (f := (1 + sqrt 3) / 2).
  assert (N : h <> f) by (unfold h, f; lra). pose proof (proj1 (real_ends h f N)) as P.
  destruct (through_rho h f N) as [t C]; [unfold h, f; lra |].
  destruct (period_has_corners _ P) as [[| n] count];
    [destruct (proj1 (exactly_zero _ _) count t C) |].
  exists (Geodesic (Real h) (Real f)), (S n). repeat split; [exact P | | lia | exact count].
  exists (M 3 1 2 1). split; [intros [[=] | [=]] |]. repeat split; cbn; unfold h, f; lra.
Qed.
