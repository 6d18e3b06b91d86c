(** Theorem 8.1. The language gives the polygon three sides, their gluing, and a cusp. Triangles.v does the rest. *)
Require Export Cutseq.Model.ModelProofs Cutseq.Polygons.Sides Cutseq.Polygons.Triangles.

(** The polygon is the triangle u, u', u'', and its sides i, j, k start at those vertices. *)
Definition framed P i j k u u' u'' :=
  0 < volume u u' u'' /\ (forall l, (l < sides P)%nat <-> l = i \/ l = j \/ l = k) /\ (i <> j /\ j <> k /\ k <> i) /\
  forall v, same_sign (wall_at P i v) (volume u u' v) /\ same_sign (wall_at P j v) (volume u' u'' v) /\ same_sign (wall_at P k v) (volume u'' u v).

Lemma framed_turn P i j k u u' u'' : framed P i j k u u' u'' -> framed P j k i u' u'' u.
Proof. intros (Vol & All & N & H). rewrite volume_cycle in Vol. split; [exact Vol |]. split; [intro l; rewrite All; tauto |]. split; [tauto |]. intro v. specialize (H v). tauto. Qed.

Lemma framed_spec P i j k u u' u'' v : framed P i j k u u' u'' ->
  (closed_at P v <-> in_triangle u u' u'' v) /\ (open_at P v <-> inside_triangle u u' u'' v) /\
  (side_at P i v <-> volume u u' v = 0 /\ 0 < volume u' u'' v /\ 0 < volume u'' u v).
Proof.
  intros (_ & All & (N1 & N2 & N3) & H). destruct (H v) as (A%same_sign_spec & B%same_sign_spec & C%same_sign_spec). clear H.
  assert (K : forall Q : nat -> Prop, (forall l, (l < sides P)%nat -> Q l) <-> Q i /\ Q j /\ Q k).
  { intro Q. split; [intro H; repeat split; apply H, All; auto | intros H l [-> | [-> | ->]]%All; tauto]. }
  unfold closed_at, open_at, side_at, in_triangle, inside_triangle. rewrite !K, All. clear K All. split; [lra |]. split; [lra |]. split.
  - intros (_ & Z & _ & J & K). specialize (J ltac:(auto)). specialize (K N3). lra.
  - intro H. split; [auto |]. split; [lra |]. split; [tauto |]. split; intro; lra.
Qed.

Lemma vertex_volumes u u' u'' s t : volume u u' (mix s u t u') = 0 /\ volume u' u'' (mix s u t u') = s * volume u u' u'' /\ volume u'' u (mix s u t u') = t * volume u u' u''.
Proof. repeat split; algebra. Qed.

Lemma on_framed_side P i j k u u' u'' s t : framed P i j k u u' u'' -> 0 < s -> 0 < t -> side_at P i (mix s u t u').
Proof. intros Fr Hs Ht. apply (framed_spec _ _ _ _ _ _ _ _ Fr). destruct (vertex_volumes u u' u'' s t) as (-> & -> & ->), Fr as [Vol _]. repeat split; nra. Qed.

Definition meet '(V a b c) '(V d e f) := V (b * f - c * e) (c * d - a * f) (a * e - b * d).

Lemma frame_exists P i j k : fundamental P -> (forall l, (l < sides P)%nat <-> l = i \/ l = j \/ l = k) -> i <> j /\ j <> k /\ k <> i ->
  exists a b c, framed P i j k a b c \/ framed P k j i a b c.
Proof.
  intros Fu All N. destruct (side_exists P Fu i ltac:(apply All; auto)) as (p & _ & Li & Pi & Po), (side_exists P Fu j ltac:(apply All; auto)) as (q & _ & Lj & Qj & Qo),
    (side_exists P Fu k ltac:(apply All; auto)) as (r & _ & Lk & Rk & Ro).
  set (normal l := let 'Form A B C := side_form P l in V A B C). set (D := volume (normal i) (normal j) (normal k)).
  assert (Independent : D <> 0).
  { assert (E : D * volume p q r = wall_at P j p * wall_at P k q * wall_at P i r + wall_at P k p * wall_at P i q * wall_at P j r).
    { transitivity (volume (V (wall_at P i p) (wall_at P j p) (wall_at P k p)) (V (wall_at P i q) (wall_at P j q) (wall_at P k q)) (V (wall_at P i r) (wall_at P j r) (wall_at P k r)));
        [unfold D, normal, wall_at; generalize (side_form P i) (side_form P j) (side_form P k); clear; intros; algebra | rewrite Pi, Qj, Rk; cbn; ring]. }
    intro Z. rewrite Z, Rmult_0_l in E. revert E. apply Rlt_not_eq, Rplus_lt_0_compat; repeat apply Rmult_lt_0_compat; (apply Po || apply Qo || apply Ro); (assumption || lia). }
  assert (K : forall i j k, (forall l, (l < sides P)%nat <-> l = i \/ l = j \/ l = k) -> i <> j /\ j <> k /\ k <> i -> 0 < volume (normal i) (normal j) (normal k) -> exists a b c, framed P i j k a b c).
  { clear. intros i j k All N Pos. exists (meet (normal k) (normal i)), (meet (normal i) (normal j)), (meet (normal j) (normal k)).
    split; [replace (volume _ _ _) with (volume (normal i) (normal j) (normal k) * volume (normal i) (normal j) (normal k)); [nra | generalize (normal i) (normal j) (normal k); intros [] [] []; cbn; ring] |].
    do 2 (split; [assumption |]). intro v. repeat split; exists (/ volume (normal i) (normal j) (normal k)); (split; [apply Rinv_0_lt_compat, Pos |]);
      revert Pos; unfold normal, wall_at; destruct (side_form P i), (side_form P j), (side_form P k), v; cbn; intro; field; lra. }
  destruct (Rlt_dec 0 D) as [Pos | Neg]; [destruct (K i j k All N Pos) as (a & b & c & ?); eauto |].
  destruct (K k j i) as (a & b & c & ?); [intro l; rewrite All; tauto | lia | | eauto]. rewrite volume_swap, <- volume_cycle. fold D. lra.
Qed.

(** A linear map that takes a sector onto a sector takes its edges to the edges. *)
Lemma onto_sector p q r s : (forall x y, 0 < x /\ 0 < y <-> 0 < p * x + q * y /\ 0 < r * x + s * y) -> 0 < p /\ 0 < s /\ q = 0 /\ r = 0 \/ 0 < q /\ 0 < r /\ p = 0 /\ s = 0.
Proof.
  intro H. assert (Limit : forall a b, (forall d, 0 < d -> 0 < a + b * d) -> 0 <= a) by (intros a b K%small_all%small_linear_inv; destruct K; lra).
  assert (0 <= p /\ 0 <= q /\ 0 <= r /\ 0 <= s) as (P & Q & R & S).
  { repeat split; [apply (Limit _ q) | apply (Limit _ p) | apply (Limit _ s) | apply (Limit _ r)]; intros d D; pose proof (proj1 (H 1 d)); pose proof (proj1 (H d 1)); lra. }
  pose proof (H 1 1). pose proof (H 1 0). pose proof (H 0 1). clear H Limit. lra.
Qed.

Section Framed.
  Context P (Fu : fundamental P) (Area : finite_area P).

  Lemma framed_causal i j k u u' u'' : framed P i j k u u' u'' -> causal u.
  Proof. intro Fr. apply (closed_causal P Fu Area), (framed_spec _ _ _ _ _ _ _ _ Fr). destruct Fr as [Vol _]. revert Vol. clear. unfold in_triangle. algebra. Qed.

  Lemma side_timelike i j k u u' u'' v : framed P i j k u u' u'' -> side_at P i v -> timelike v.
  Proof.
    intros Fr (Z & A & B)%(framed_spec _ _ _ _ _ _ _ _ Fr). pose proof (proj1 Fr) as Vol. pose proof (cramer u u' u'' v) as E. rewrite Z in E.
    replace v with (mix (volume u' u'' v / volume u u' u'') u (volume u'' u v / volume u u' u'') u').
    - apply (timelike_mix _ _ _ _ u''); eauto using framed_causal, framed_turn, Rdiv_lt_0_compat. lra.
    - revert E Vol. generalize (volume u u' u'') (volume u' u'' v) (volume u'' u v). clear. intros d x y E Vol. components. injection E as ? ? ?. cbn. f_equal; field_simplify_eq; lra.
  Qed.

  Lemma gluing i j k u u' u'' j' k' v v' v'' : framed P i j k u u' u'' -> framed P (partner P i) j' k' v v' v'' ->
    along (carry (pairing P i) u) v' /\ along (carry (pairing P i) u') v.
  Proof.
    intros Fr Fr'. assert (L : (i < sides P)%nat) by (apply Fr; auto). destruct (pairs P Fu i L) as (G & NotOne & _). pose proof (in_SL2R P Fu _ G) as Det.
    assert (Onto : forall x, side_at P i x <-> side_at P (partner P i) (carry (pairing P i) x)).
    { intro x. split; intro H; apply (pairing_sides P Fu i x L); eauto using side_timelike. rewrite <- (proj1 (carry_undo _ x Det)). eauto using timelike_carry, side_timelike. }
    set (g := pairing P i) in *. pose proof (proj1 Fr) as Vol. pose proof (proj1 Fr') as Vol'.
    assert (Lin : forall a b s t, volume a b (carry g (mix s u t u')) = volume a b (carry g u) * s + volume a b (carry g u') * t) by (intros; rewrite carry_mix; generalize (carry g u) (carry g u'); clear; intros; algebra).
    assert (K : forall s t, 0 < s /\ 0 < t <-> side_at P (partner P i) (carry g (mix s u t u'))).
    { intros s t. rewrite <- Onto, (proj2 (proj2 (framed_spec _ _ _ _ _ _ _ _ Fr))). destruct (vertex_volumes u u' u'' s t) as (-> & -> & ->). clear - Vol. split; [intros [? ?] | intros (_ & ? & ?)]; repeat split; nra. }
    assert (K' := fun s t => iff_trans (K s t) (proj2 (proj2 (framed_spec _ _ _ _ _ _ _ _ Fr')))). clear K Onto.
    assert (volume v v' (carry g u) = 0 /\ volume v v' (carry g u') = 0) as [Z Z'] by (pose proof (K' 1 1) as A; pose proof (K' 1 2) as B; rewrite !Lin in A, B; lra).
    assert (Ray : forall a b c x, 0 < volume a b c -> 0 < volume b c x -> volume c a x = 0 -> volume a b x = 0 -> along x a).
    { clear. intros a b c x Vol A B C. pose proof (cramer a b c x) as E. rewrite B, C in E. apply (along_trans _ (stretch (volume a b c) x)); [apply along_sym; eexists; eauto |].
      rewrite E. eexists. split; [exact A |]. generalize (volume b c x). clear. intro. algebra. }
    assert (Vol'' : 0 < volume v' v'' v) by (rewrite <- volume_cycle; exact Vol').
    destruct (onto_sector (volume v' v'' (carry g u)) (volume v' v'' (carry g u')) (volume v'' v (carry g u)) (volume v'' v (carry g u'))) as [(A & B & C & D) | (A & B & C & D)];
      [intros s t; rewrite K', !Lin, Z, Z'; lra | exfalso | split; [apply (Ray v' v'' v) | apply (Ray v v' v'')]; assumption].
    (* If it kept the direction of the side, the two tiles would overlap. *)
    pose proof (same_sign_spec _ _ (along_volume g _ _ _ _ u'' Det (Ray _ _ _ _ Vol' A D Z) (Ray _ _ _ _ Vol'' B Z' C))) as Third. clear Ray K'.
    pose proof (on_framed_side _ _ _ _ _ _ _ 1 1 Fr Rlt_0_1 Rlt_0_1) as Side. pose proof Side as Side'. apply (pairing_sides P Fu) in Side'; eauto using side_timelike. fold g in Side'.
    destruct Fr as (_ & _ & _ & W), Fr' as (_ & _ & _ & W'). destruct (W u'') as [S%same_sign_spec _], (W' (carry g u'')) as [S'%same_sign_spec _].
    destruct (small_some _ (small_and _ _ (proj2 (small_open_at_side _ _ _ u'' Side) ltac:(tauto)) (proj2 (small_open_at_side _ _ _ (carry g u'') Side') ltac:(tauto)))) as (d & _ & O & O').
    apply NotOne, (apart_at P Fu g _ G (open_timelike P Fu Area _ O) O). rewrite carry_plus. intros l Hl. apply Rlt_le, O', Hl.
  Qed.

  (** A geodesic that separates the ends of a side crosses it. *)
  Lemma crossing_by_signs gamma g g' i j k u u' u'' j' k' v v' v'' : proper gamma -> group P g -> g' = compose g (pairing P i) ->
    framed P i j k u u' u'' -> framed P (partner P i) j' k' v v' v'' -> enters_by (form_of (ends_of gamma)) (carry g' u) (carry g' u') -> crosses_side P gamma g i g'.
  Proof.
    intros Pr G Eg Fr Fr' [A B]. assert (L : (i < sides P)%nat) by (apply Fr; auto). destruct (pairs P Fu i L) as (Gp & _).
    assert (G' : group P g') by (rewrite Eg; apply (group_closed P); assumption). pose proof (in_SL2R P Fu) as Det.
    apply (crossing_iff P Fu); auto; [rewrite Eg; apply same_refl |]. pose proof (ends_separated _ Pr) as Sep. set (E := ends_of gamma) in *. clearbody E.
    set (a := value _ (carry g' u)) in *. set (b := value _ (carry g' u')) in *. assert (Side : forall c, 0 < c -> side_at P i (mix (c * b) u (c * - a) u')) by (intros; eapply on_framed_side; [exact Fr | nra ..]).
    destruct (on_the_line E (carry g' (mix (1 * b) u (1 * - a) u')) Sep) as (s & Hs & (c & Hc & Point)%along_sym);
      [eauto using timelike_carry, side_timelike, Rlt_0_1 | rewrite carry_mix, value_mix; fold a b; ring |].
    assert (Back : carry (undo g') (point_at E s) = mix (c * b) u (c * - a) u') by (rewrite Point, carry_stretch, (proj1 (carry_undo _ _ (Det _ G'))); clear; clearbody a b; algebra).
    split; [exists s; rewrite Back; auto |]. assert (Head : volume u u' (carry (undo g') (head_vector E)) < 0).
    { assert (K : volume (head_vector E) (point_at E s) (carry g' u) = - separation E * a) by (unfold a; generalize (carry g' u); clear; intro; algebra).
      rewrite <- (volume_carry (undo g')), Back, (proj1 (carry_undo _ _ (Det _ G'))) in K by auto. revert K. generalize (carry (undo g') (head_vector E)). intros H K.
      replace (volume H _ u) with (c * a * volume u u' H) in K by (clear; clearbody a b; algebra). assert (c * volume u u' H = - separation E) by (apply (Rmult_eq_reg_l a); lra). nra. }
    destruct (gluing _ _ _ _ _ _ _ _ _ _ _ Fr Fr') as [U U']. pose proof (same_sign_spec _ _ (along_volume _ _ _ _ _ (carry (undo g') (head_vector E)) (Det _ Gp) U U')) as Across.
    replace (carry (pairing P i) _) with (carry (undo g) (head_vector E)) in Across.
    2: { rewrite <- (proj2 (carry_undo g' (head_vector E) (Det _ G'))) at 1. rewrite Eg at 1. rewrite carry_compose. apply carry_undo, Det, G. }
    rewrite (volume_swap v v') in Across. destruct Fr as (_ & _ & _ & W), Fr' as (_ & _ & _ & W').
    destruct (W (carry (undo g') (head_vector E))) as [S%same_sign_spec _], (W' (carry (undo g) (head_vector E))) as [S'%same_sign_spec _]. lra.
  Qed.
End Framed.

Definition power g k := if (0 <=? k)%Z then Nat.iter (Z.to_nat k) (fun h => compose h g) one else Nat.iter (Z.to_nat (- k)) (fun h => compose h (undo g)) one.

Lemma power_succ g k : SL2R g -> power g (k + 1) = compose (power g k) g.
Proof.
  intro G. unfold power. destruct (Z.leb_spec 0 k), (Z.leb_spec 0 (k + 1)); try lia; [replace (Z.to_nat (k + 1)) with (S (Z.to_nat k)) by lia; reflexivity | ..];
    replace (Z.to_nat (- k)) with (S (Z.to_nat (- (k + 1)))) by lia; cbn [Nat.iter nat_rect]; rewrite compose_assoc, (proj2 (undo_cancels g G)), (proj2 (compose_one _)); [| reflexivity].
  replace (k + 1)%Z with 0%Z by lia. reflexivity.
Qed.

Lemma every_power (Q : isometry -> Prop) g : SL2R g -> Q one -> (forall h, Q h -> Q (compose h g) /\ Q (compose h (undo g))) -> forall k, Q (power g k).
Proof. intros _ One Step k. unfold power. destruct (0 <=? k)%Z; induction (Z.to_nat _); auto; apply Step; assumption. Qed.

Definition period_letter {A} (t j : A) k := if (k mod 4 =? 0)%Z then j else t.

Lemma periodic_sequence P i j k a b c f : fundamental P -> finite_area P -> framed P i j k a b c -> partner P i = k -> partner P j = j ->
  let T := pairing P i in let J := pairing P j in
  (forall v, value f (Nat.iter 3 (carry T) (carry J v)) = value f v) -> enters_by f b c ->
  (forall n, (1 <= n <= 3)%nat -> enters_by f (Nat.iter n (carry T) a) (Nat.iter n (carry T) b)) -> polygon_sequence P (period_letter i j).
Proof.
  intros Fu Area Fr Pi Pj T J Inv Arc Run. pose proof (framed_turn _ _ _ _ _ _ _ Fr) as Fj. pose proof (framed_turn _ _ _ _ _ _ _ Fj) as Fk.
  assert (group P T /\ group P J) as [GT GJ] by (split; apply (pairs P Fu), Fr; auto). assert (Cl : forall g h, group P g -> group P h -> group P (compose g h)) by (intros; apply (group_closed P); assumption).
  destruct (geodesic_of f (mix (value f c) b (- value f b) c)) as (gamma & e & Pr & He & Ef); [| rewrite value_mix; ring | exists c; destruct Arc; lra |].
  { destruct Arc. apply (side_timelike P Fu Area _ _ _ _ _ _ _ Fj), (on_framed_side _ _ _ _ _ _ _ _ _ Fj); lra. }
  set (M := compose (compose (compose T T) T) J). assert (GM : group P M) by (unfold M; auto). pose proof (in_SL2R P Fu _ GM) as DM.
  assert (Pw : forall n, group P (power M n) /\ forall v, value f (carry (power M n) v) = value f v).
  { assert (IM : forall v, value f (carry M v) = value f v) by (intro v; unfold M; rewrite !carry_compose; apply Inv).
    refine (every_power (fun h => group P h /\ forall v, value f (carry h v) = value f v) M DM _ _); [split; [apply Fu | intro; rewrite carry_one; reflexivity] |].
    intros h [H IH]. split; (split; [apply Cl; [exact H | try exact GM; apply (group_closed P M M); assumption] |]); intro v; rewrite carry_compose, IH; [apply IM |].
    rewrite <- IM, (proj2 (carry_undo M v DM)). reflexivity. }
  set (tile n := Nat.iter (Z.to_nat (n mod 4)) (fun h => compose h T) (power M (n / 4))). exists gamma, tile. split; [exact Pr |]. intro n.
  assert (Sign : forall u u', enters_by f u u' -> enters_by (form_of (ends_of gamma)) u u') by (intros u u' [? ?]; rewrite Ef; unfold enters_by; rewrite !value_scale; split; nra).
  assert (Gt : group P (tile (n - 1)%Z)) by (unfold tile; induction (Z.to_nat _); [apply Pw | apply Cl; assumption]).
  unfold period_letter. destruct (Z.eqb_spec (n mod 4) 0) as [Z | Z].
  - rewrite <- Pj in Fj at 1. pose proof Fj as Fj'. rewrite Pj in Fj. refine (crossing_by_signs P Fu Area _ _ _ _ _ _ _ _ _ _ _ _ _ _ Pr Gt _ Fj Fj' (Sign _ _ _)); unfold tile; rewrite Z; cbn [Z.to_nat Nat.iter nat_rect].
    + replace (n / 4)%Z with ((n - 1) / 4 + 1)%Z by (Z.div_mod_to_equations; lia). replace (Z.to_nat _) with 3%nat by (Z.div_mod_to_equations; lia).
      rewrite power_succ by exact DM. cbn [Nat.iter nat_rect]. unfold M at 2. rewrite !compose_assoc. reflexivity.
    + unfold enters_by. rewrite !(proj2 (Pw _)). exact Arc.
  - rewrite <- Pi in Fk at 1. refine (crossing_by_signs P Fu Area _ _ _ _ _ _ _ _ _ _ _ _ _ _ Pr Gt _ Fr Fk (Sign _ _ _)); unfold tile.
    + replace (n / 4)%Z with ((n - 1) / 4)%Z by (Z.div_mod_to_equations; lia). replace (Z.to_nat (n mod 4)) with (S (Z.to_nat ((n - 1) mod 4))) by (Z.div_mod_to_equations; lia). reflexivity.
    + assert (R : (1 <= Z.to_nat (n mod 4) <= 3)%nat) by (Z.div_mod_to_equations; lia). specialize (Run _ R). unfold enters_by in *.
      destruct (Z.to_nat _) as [| [| [| [| ?]]]]; try lia; cbn [Nat.iter nat_rect] in *; rewrite !carry_compose, !(proj2 (Pw _)); exact Run.
Qed.

Lemma plain_repeat x n : x = cL \/ x = cR -> plain (repeat x n).
Proof. intro H. induction n; [apply plain_nil | apply plain_cons; tauto]. Qed.

Lemma runs_are_readable x n : x = cL \/ x = cR -> readable (repeat x n).
Proof.
  intro X. split; [apply plain_repeat, X |]. pose proof (pos_INR n). set (f := Form 1 0 (- (INR n + 2) * (INR n + 2))).
  assert (K : reads f (repeat cR n)) by (apply (reads_prefix _ _ (repeat cR (S n))); [exists [cR]; rewrite repeat_snoc, app_nil_r; reflexivity | apply reads_run; cbn; nra]).
  destruct X as [-> | ->]; [exists (mirror f) | eauto]. apply reads_mirror in K. replace (repeat cL n) with (map mirrored (repeat cR n)); [exact K | clear; induction n; cbn; congruence].
Qed.

Lemma period_is_forbidden x : x = cL \/ x = cR -> ~ readable (block (period_letter x cJ) 0 12).
Proof. intros X H. pose proof (proj1 H) as Pl. apply admissible_iff, (cone_meets_the_definition _ Pl) in H. destruct X as [-> | ->]; vm_compute in H; discriminate. Qed.

Theorem theorem_8_1_holds : theorem_8_1.
Proof.
  intros P name Fu Area Injective Plain Shift.
  assert (Spelt : forall w, readable w -> exists H u, heads P H u /\ map name u = w).
  { intros w (h & f & s & (s' & Sh & E)%general_shift%Shift & <-)%readable_general. destruct (Sh 1%Z (length w)) as (s'' & j & Seq & B), (sequence_heads P Fu s'' j (length w) Seq) as [H Hd].
    exists H, (block s' 1 (length w)). split; [rewrite B; exact Hd |]. unfold block, first. rewrite map_map. apply map_ext. auto. }
  assert (Pair : forall x y, plain [x; y] -> cone [x; y] = true -> exists i j, ((i < sides P)%nat /\ name i = x) /\ ((j < sides P)%nat /\ name j = y) /\ partner P j <> i).
  { intros x y Pl (H & [| i [| j []]] & Hd & [=])%(cone_meets_the_definition _ Pl)%admissible_iff%Spelt. destruct Hd as (Li & _ & A & Lj & B & _). exists i, j. repeat split; auto. intros <-. lra. }
  assert (Pl : forall x y, In x [cL; cR; cJ] -> In y [cL; cR; cJ] -> plain [x; y]) by (intros x y X Y; repeat (apply plain_cons; split); [cbn in *; intuition .. | apply plain_nil]).
  destruct (Pair cL cJ) as (l & j & [Ll Nl] & [Lj Nj] & _); [apply Pl; cbn; auto | reflexivity |]. destruct (Pair cR cJ) as (r & _ & [Lr Nr] & _); [apply Pl; cbn; auto | reflexivity |].
  assert (All : forall i, (i < sides P)%nat <-> i = l \/ i = j \/ i = r).
  { intro i. split; [| intros [-> | [-> | ->]]; assumption]. intro L. destruct (proj1 (plain_cons _ _) (Plain i L)) as [[E | [E | E]] _]; [left | right; right | right; left]; apply Injective; congruence. }
  assert (Not : forall i k, (i < sides P)%nat -> (k < sides P)%nat -> cone [name i; name k] = true -> partner P k <> i).
  { intros i k Li Lk C. destruct (Pair _ _ (proj2 (plain_app [_] [_]) (conj (Plain i Li) (Plain k Lk))) C) as (i' & k' & [? ->%Injective] & [? ->%Injective] & N); assumption. }
  assert (Partners : partner P l = r /\ partner P r = l /\ partner P j = j).
  { pose proof (Not l l Ll Ll) as A. pose proof (Not j l Lj Ll) as B. pose proof (Not r r Lr Lr) as C. pose proof (Not j r Lj Lr) as D. pose proof (Not l j Ll Lj) as E. pose proof (Not r j Lr Lj) as G.
    rewrite ?Nl, ?Nr, ?Nj in *. specialize (A eq_refl). specialize (B eq_refl). specialize (C eq_refl). specialize (D eq_refl). specialize (E eq_refl). specialize (G eq_refl).
    pose proof (proj1 (All _) (partner_is_side P Fu l Ll)). pose proof (proj1 (All _) (partner_is_side P Fu r Lr)). pose proof (proj1 (All _) (partner_is_side P Fu j Lj)). lia. }
  assert (exists i k a b c, framed P i j k a b c /\ partner P i = k /\ (name i = cL \/ name i = cR)) as (i & k & a & b & c & Fr & Pi & Ni).
  { destruct (frame_exists P l j r Fu All) as (a & b & c & [Fr | Fr]); [repeat split; congruence | exists l, r, a, b, c | exists r, l, a, b, c]; tauto. }
  destruct Partners as (_ & _ & Pj). clear Pair Pl All Not Ll Nl Lr Nr l r. assert (Li : (i < sides P)%nat) by (apply Fr; auto).
  pose proof (framed_turn _ _ _ _ _ _ _ Fr) as Fj. pose proof (framed_turn _ _ _ _ _ _ _ Fj) as Fk. pose proof (fun v => framed_spec _ _ _ _ _ _ _ v Fr) as Spec.
  destruct (pairs P Fu i Li) as (GT & NotOne & _). pose proof (in_SL2R P Fu) as Det.
  destruct (gluing P Fu Area i j k a b c i j c a b Fr ltac:(rewrite Pi; exact Fk)) as [Ta Tb], (gluing P Fu Area j k i b c a k i b c a Fj ltac:(rewrite Pj; exact Fj)) as [Jb Jc].
  assert (Ti : tiling (group P) (pairing P i) (pairing P j) a b c).
  { split; auto using (group_closed P).
    - apply (pairs P Fu), Lj.
    - do 3 (split; [eapply (framed_causal P Fu Area); eassumption |]). apply Fr.
    - intros v [z O]%timelike_over. destruct (Formal.Polygons.covers P Fu z (over_positive _ _ O)) as (h & H & In). exists h. split; [exact H |]. apply Spec, (over_polygon P _ _ (over_apply h _ _ (Det _ H) O)), In.
    - intros h v H A%Spec B%Spec. apply (apart_at P Fu h v); auto using (open_timelike P).
    - intros f Inv Arc Run. pose proof (periodic_sequence P i j k a b c f Fu Area Fr Pi Pj Inv Arc Run) as Seq. apply (period_is_forbidden _ Ni), shift_iff, Shift.
      exists (period_letter i j). split; [intros m n; eauto |]. intro m. unfold period_letter. destruct (_ =? _)%Z; auto. }
  (* Round a vertex in the plane, no geodesic could repeat one letter as often as we like. *)
  assert (Cusp : depth a = 0).
  { pose proof (framed_causal P Fu Area _ _ _ _ _ _ Fr) as Ca. apply NNPP. intro N. assert (A : timelike a) by (clear - Ca N; destruct a, Ca as (? & [? | <-] & ?); split; cbn in *; nra).
    set (g := undo (pairing P i)). destruct (turns_round g a (opposite (side_form P i))) as [n Turn]; unfold g; auto using along_fixed, along_undo.
    { intro E. apply NotOne. revert E. generalize (pairing P i). clear. intros [] [[=] | [=]]; [left | right]; cbn; f_equal; lra. }
    { destruct Fr as (_ & _ & _ & W). destruct (W a) as [(e & _ & E) _]. unfold opposite. rewrite value_scale. fold (wall_at P i a). rewrite E. clear. algebra. }
    destruct (Spelt _ (runs_are_readable _ (S (S n)) Ni)) as (H & u & Hd & E).
    assert (K : forall m, (m < S (S n))%nat -> wall_at P i (Nat.iter m (carry g) (carry g H)) < 0).
    { revert H u Hd E. generalize (S (S n)). clear - Injective Li. intro n. induction n as [| n IH]; intros H u Hd E m Lm; [lia |]. destruct u as [| i' u]; [discriminate |].
      injection E as E1 E. destruct Hd as (L & _ & A & Hd). apply Injective in E1; [subst i' | assumption ..]. destruct m; [exact A |].
      unfold Nat.iter. rewrite nat_rect_succ_r. apply (IH _ u Hd E). lia. }
    specialize (Turn (carry g H)). unfold opposite in Turn. rewrite value_scale in Turn. pose proof (K 1%nat ltac:(lia)) as K1. unfold wall_at in *. cbn [Nat.iter nat_rect] in K1.
    enough (-1 * value (side_form P i) (carry g (carry g H)) = 0) by lra. apply Turn. intros m Lm. rewrite value_scale. specialize (K m ltac:(lia)). lra. }
  destruct (triangle_is_modular _ _ _ _ _ _ Ti Cusp) as (g & G & Shape & Group). exists g. split; [exact G |]. split; [| exact Group].
  intros z O%over_self. rewrite (proj1 (over_polygon P _ _ O)), (proj1 (Spec _)). apply Shape, O.
Qed.
