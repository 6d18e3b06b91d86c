(** The geodesics that read a word without corners form an open convex set. So among them is one
    with any dense kind of ends, and in particular one in general position.

    - [dense P]: every interval holds a number with the property P.
    - [is_open S]: a form stays in the set S when it is moved a little in any direction.
    - [ends_in S E]: the ends E have a positive separation, and their form is in S.
    - [spells w E]: the ends E have a positive separation, and their form reads w.
    - [close eps E E']: the four coordinates of E' are within eps of those of E.
    - [real_form h f]: the form of the geodesic from h to f.

    Reading a letter L, R or J is a pair of strict linear inequalities on the form. The form is
    linear in each of the four coordinates of the ends, so we can move these one at a time. For
    general position we take the head in sqrt 2 + Q and the foot in sqrt 3 + Q: a corner on such a
    geodesic would give a rational relation between 1, sqrt 2, sqrt 3 and sqrt 6. *)
Require Export Cutseq.Geometry.Corners.

(** * The forms that read a word *)

Lemma move_add x f k g : move x (add f k g) = add (move x f) k (move x g).
Proof. rewrite !move_pull. apply pull_add. Qed.

Lemma vertices_add f k g :
  cusp (add f k g) = cusp f + cusp g * k /\
  west (add f k g) = west f + west g * k /\
  east (add f k g) = east f + east g * k.
Proof. algebra. Qed.

Lemma reads_convex k w : 0 < k -> forall f g, reads f w -> reads g w -> reads (add f k g) w.
Proof.
  intro Hk. induction w as [| x w IH]; intros f g; [auto |].
  intros [Lf Hf] [Lg Hg]. split; [| rewrite move_add; auto].
  destruct (vertices_add f k g) as (Cusp & West & East).
  destruct x; cbn [leaves] in *; rewrite ?Cusp, ?West, ?East; clear - Lf Lg Hk; repeat split; nra.
Qed.

Lemma small_positive a b : 0 < a -> small (fun d => 0 < a + b * d).
Proof. intro. apply small_linear. left. assumption. Qed.

Lemma small_negative a b : a < 0 -> small (fun d => a + b * d < 0).
Proof. intro. apply (small_imp _ _ (small_positive (- a) (- b) ltac:(lra))). intros. lra. Qed.

Lemma small_below eps : 0 < eps -> small (fun d => d < eps).
Proof. exists eps. split; [assumption | intros; lra]. Qed.

Lemma small_keeps_signs a a' b b' : a < 0 < b -> small (fun d => a + a' * d < 0 < b + b' * d).
Proof. intros [Ha Hb]. apply small_and; [apply small_negative, Ha | apply small_positive, Hb]. Qed.

Lemma leaves_open f g x :
  x = cL \/ x = cR \/ x = cJ -> leaves f x -> small (fun d => leaves (add f d g) x).
Proof.
  intros [-> | [-> | ->]] Signs.
  all: eapply small_imp; [apply small_keeps_signs, Signs |].
  all: intros d _ H; destruct (vertices_add f d g) as (Cusp & West & East).
  all: cbn [leaves]; rewrite ?Cusp, ?West, ?East; exact H.
Qed.

Lemma reads_open w : plain w -> forall f g, reads f w -> small (fun d => reads (add f d g) w).
Proof.
  induction 1 as [| x w Hx _ IH]; intros f g H; [apply small_all; intros; exact I |].
  destruct H as [L H]. apply small_and; [apply leaves_open; assumption |].
  apply (small_imp _ _ (IH _ (move x g) H)). intros d _. rewrite move_add. auto.
Qed.

(** * A form that crosses F is that of a geodesic *)

Lemma crossing_discriminant A B C : A <> 0 -> crosses_F (Form A B C) -> 0 < B * B - 4 * A * C.
Proof.
  unfold crosses_F. cbn. intros HA Crosses.
  (* One of the two corners is on the other side from the cusp. *)
  assert (Opposite : A * (2 * A - B + 2 * C) < 0 \/ A * (2 * A + B + 2 * C) < 0).
  { destruct (Rlt_dec 0 A), Crosses as [[? | [? | ?]] [? | [? | ?]]]; try lra.
    all: (left; nra) || (right; nra). }
  pose proof (square_positive A HA).
  pose proof (Rle_0_sqr (A + B)). pose proof (Rle_0_sqr (A - B)).
  unfold Rsqr in *. destruct Opposite; lra.
Qed.

Lemma form_has_ends f : crosses_F f -> exists E, 0 < separation E /\ form_of E = f.
Proof.
  destruct f as [A B C]. intro Crosses. destruct (Req_dec A 0) as [-> | HA].
  - (* The geodesic is vertical, and the sign of B gives its direction. *)
    unfold crosses_F in Crosses. cbn in Crosses.
    destruct (Rlt_dec 0 B); [exists (Ends 1 0 (- C) B) | exists (Ends (- C) B 1 0)]; split; algebra.
  - (* The ends are the two roots of the quadratic. *)
    pose proof (crossing_discriminant A B C HA Crosses) as D.
    pose proof (sqrt_lt_R0 _ D) as Positive. pose proof (sqrt_sqrt _ (Rlt_le _ _ D)) as Square.
    set (s := sqrt _) in *. clearbody s.
    exists (Ends ((B + s) / 2) (- A) ((s - B) / (2 * A)) 1). cbn. split.
    + replace (_ - _) with s by (field; exact HA). exact Positive.
    + replace C with ((B * B - s * s) / (4 * A)) by (rewrite Square; field; exact HA).
      f_equal; field; exact HA.
Qed.

(** * Dense sets *)

Definition dense (P : R -> Prop) := forall a b, a < b -> exists x, a < x < b /\ P x.

Lemma dense_rational : dense rational.
Proof.
  intros a b H. destruct (inverse_spec (b - a)) as [Positive Inverse]; [lra |].
  (* Take the first multiple of 1/n after a, where 1/n < b - a. *)
  destruct (natural_above (/ (b - a))) as [n Hn], (floor_exists (a * INR n)) as [k Hk].
  exists ((IZR k + 1) / INR n). split; [| auto with rational].
  assert ((IZR k + 1) / INR n * INR n = IZR k + 1) by (field; lra).
  assert (1 < INR n * (b - a)) by nra.
  split; nra.
Qed.

Lemma dense_shifted c : dense (fun x => rational (x - c)).
Proof.
  intros a b H. destruct (dense_rational (a - c) (b - c)) as (x & Between & Rx); [lra |].
  exists (x + c). split; [lra |]. replace (x + c - c) with x by ring. exact Rx.
Qed.

Lemma dense_nonzero : dense (fun x => x <> 0).
Proof.
  intros a b H.
  destruct (Req_dec ((a + b) / 2) 0); [exists ((a + 2 * b) / 3) | exists ((a + b) / 2)]; lra.
Qed.

(** A step d as small as we like takes a to a multiple x k with x in a dense set. *)
Lemma small_dense P Q a k :
  dense P -> k <> 0 -> small Q -> exists d x, 0 < d /\ Q d /\ P x /\ a + d = x * k.
Proof.
  intros Dense Hk (e & He & HQ).
  assert (exists x, 0 < x * k - a < e /\ P x) as (x & Step & Px).
  { assert (a / k * k = a /\ (a + e) / k * k = a + e) as [Low High] by (split; field; exact Hk).
    destruct (Rlt_dec 0 k).
    - destruct (Dense (a / k) ((a + e) / k)) as (x & ? & Px); [nra |].
      exists x. split; [nra | exact Px].
    - destruct (Dense ((a + e) / k) (a / k)) as (x & ? & Px); [nra |].
      exists x. split; [nra | exact Px]. }
  exists (x * k - a), x. repeat split; auto; lra.
Qed.

(** * Moving the ends *)

Definition is_open (S : form -> Prop) := forall f g, S f -> small (fun d => S (add f d g)).
Definition ends_in (S : form -> Prop) E := 0 < separation E /\ S (form_of E).
Definition spells w := ends_in (fun f => reads f w).
Definition close eps '(Ends a b c d) '(Ends a' b' c' d') :=
  Rabs (a' - a) < eps /\ Rabs (b' - b) < eps /\ Rabs (c' - c) < eps /\ Rabs (d' - d) < eps.

(** Ends that move so that their form and separation change linearly stay in an open set. *)
Lemma within_open U E (E' : R -> ends) g k eps :
  is_open U -> ends_in U E -> 0 < eps ->
  (forall d, form_of (E' d) = add (form_of E) d g /\ separation (E' d) = separation E + k * d) ->
  small (fun d => ends_in U (E' d) /\ d < eps).
Proof.
  intros Open [Separated H] He Linear. apply small_and; [| apply small_below, He].
  apply (small_imp _ _ (small_and _ _ (small_positive _ k Separated) (Open _ g H))).
  intros d _. unfold ends_in. destruct (Linear d) as [-> ->]. auto.
Qed.

(** [E a] are ends of which a is one coordinate. It can be moved to k times a member of P. *)
Lemma move_one_coordinate (E : R -> ends) a g slope P k U eps :
  dense P -> k <> 0 -> is_open U -> ends_in U (E a) -> 0 < eps ->
  (forall d, form_of (E (a + d)) = add (form_of (E a)) d g /\
             separation (E (a + d)) = separation (E a) + slope * d) ->
  exists x, P x /\ ends_in U (E (x * k)) /\ Rabs (x * k - a) < eps.
Proof.
  intros Dense Hk Open Inside He Linear.
  pose proof (within_open U _ (fun d => E (a + d)) g slope eps Open Inside He Linear) as Small.
  destruct (small_dense _ _ a k Dense Hk Small) as (d & x & Hd & [Moved Short] & Px & Ex).
  exists x. rewrite <- Ex, Rabs_right by lra. split; [exact Px | split; [exact Moved | lra]].
Qed.

(** Near any ends in an open set are others, with the head h in P and the foot f in Q. *)
Lemma approximate P Q U E eps :
  dense P -> dense Q -> is_open U -> ends_in U E -> 0 < eps ->
  exists h k f l, P h /\ Q f /\
    ends_in U (Ends (h * k) k (f * l) l) /\ close eps E (Ends (h * k) k (f * l) l).
Proof.
  destruct E as [h1 h2 f1 f2]. intros DP DQ Open In0 He.
  (* First both ends are made finite. *)
  destruct (move_one_coordinate (fun a => Ends h1 a f1 f2) h2 (Form (- f2) f1 0) (- f1) _ _ U eps
              dense_nonzero R1_neq_R0 Open In0 He) as (k & Hk & In1 & Near1); [split; algebra |].
  rewrite Rmult_1_r in In1, Near1.
  destruct (move_one_coordinate (fun a => Ends h1 k f1 a) f2 (Form (- k) h1 0) h1 _ _ U eps
              dense_nonzero R1_neq_R0 Open In1 He) as (l & Hl & In2 & Near2); [split; algebra |].
  rewrite Rmult_1_r in In2, Near2.
  (* Then the head goes into P, and the foot into Q. *)
  destruct (move_one_coordinate (fun a => Ends a k f1 l) h1 (Form 0 l (- f1)) l _ _ U eps
              DP Hk Open In2 He) as (h & Ph & In3 & Near3); [split; algebra |].
  destruct (move_one_coordinate (fun a => Ends (h * k) k a l) f1 (Form 0 k (- h * k)) (- k) _ _ U
              eps DQ Hl Open In3 He) as (f & Qf & In4 & Near4); [split; algebra |].
  exists h, k, f, l. unfold close. tauto.
Qed.

(** * Geodesics with two finite ends *)

Definition real_form h f := scale (f - h) (Form 1 (- h - f) (h * f)).

Lemma real_form_of h k f l :
  0 < separation (Ends (h * k) k (f * l) l) ->
  h <> f /\ exists c, 0 < c /\ form_of (Ends (h * k) k (f * l) l) = scale c (real_form h f).
Proof.
  cbn [separation]. intro Separated.
  assert (Distinct : h <> f) by (intros ->; lra). split; [exact Distinct |].
  exists ((h * k * l - k * (f * l)) / ((f - h) * (f - h))). split.
  - apply Rdiv_lt_0_compat; [exact Separated | apply square_positive; lra].
  - cbn. f_equal; field; lra.
Qed.

Lemma real_ends h f :
  h <> f ->
  proper (Geodesic (Real h) (Real f)) /\
  exists c, 0 < c /\ form_of (ends_of (Geodesic (Real h) (Real f))) = scale c (real_form h f).
Proof.
  intro Distinct. split; [unfold proper; cbn; congruence |].
  unfold ends_of. cbn [head foot].
  destruct (Rlt_dec f h); [exists (/ (h - f)) | exists (/ (f - h))].
  all: split; [apply Rinv_0_lt_compat; lra | cbn; f_equal; field; lra].
Qed.

(** * Square roots *)

(** By descent: if p/q is a root of n, then so is (n q - k p)/(p - k q). *)
Lemma no_square_root n k q : forall p,
  (0 <= k -> k * k < n < (k + 1) * (k + 1) -> 0 <= p -> 0 < q -> p * p <> n * (q * q))%Z.
Proof.
  induction q as [q IH] using (well_founded_induction (Z.lt_wf 0)). intros p Hk Hn Hp Hq Root.
  assert (0 < q * q)%Z by nia.
  assert (k * q < p)%Z by (apply Z.square_lt_simpl_nonneg; nia).
  assert (p < (k + 1) * q)%Z by (apply Z.square_lt_simpl_nonneg; nia).
  apply (IH (p - k * q)%Z ltac:(lia) (Z.abs (n * q - k * p))); try lia.
  rewrite Z.abs_square.
  transitivity (n * ((p - k * q) * (p - k * q)) + (k * k - n) * (p * p - n * (q * q)))%Z; [ring |].
  rewrite Root. ring.
Qed.

Lemma root_irrational n k x :
  (0 <= k)%Z -> (k * k < n < (k + 1) * (k + 1))%Z -> x * x = IZR n -> irrational x.
Proof.
  intros Hk Hn Root (p & q & Hq & Ratio)%rational_elim.
  apply (no_square_root n k (Z.abs q) (Z.abs p)); try lia.
  rewrite !Z.abs_square. apply eq_IZR. push_IZR. rewrite <- Ratio, <- Root. ring.
Qed.

Lemma sqrt_2 : sqrt 2 * sqrt 2 = 2 /\ irrational (sqrt 2).
Proof.
  assert (Square : sqrt 2 * sqrt 2 = 2) by (apply sqrt_sqrt; lra).
  split; [exact Square | apply (root_irrational 2 1); [lia | lia | exact Square]].
Qed.

Lemma shifted_irrational c x : irrational c -> rational (x - c) -> irrational x.
Proof. intros Ic Shift Rx. apply Ic. replace c with (x - (x - c)) by ring. auto with rational. Qed.

Lemma dense_irrational : dense irrational.
Proof.
  intros a b H. destruct (dense_shifted (sqrt 2) a b H) as (x & Between & Shift).
  exists x. split; [exact Between | exact (shifted_irrational _ _ (proj2 sqrt_2) Shift)].
Qed.

Lemma sqrt_3_outside_field p q : rational p -> rational q -> sqrt 3 <> p + q * sqrt 2.
Proof.
  intros Rp Rq E. destruct sqrt_2 as [Two I2], sqrt_3 as [_ Three].
  assert (Squared : p * p + 2 * q * q + 2 * p * q * sqrt 2 = 3).
  { rewrite E in Three. apply (f_equal (Rmult (q * q))) in Two. lra. }
  (* So one of sqrt 3, sqrt 6 and sqrt 2 is rational. *)
  destruct (Req_dec q 0) as [-> | Nq]; [| destruct (Req_dec p 0) as [-> | Np]].
  - apply (root_irrational 3 1 p); [lia | lia | lra | exact Rp].
  - apply (root_irrational 6 2 (2 * q)); [lia | lia | lra | auto with rational].
  - apply I2. replace (sqrt 2) with ((3 - p * p - 2 * q * q) / (2 * p * q)).
    + auto 9 with rational.
    + rewrite <- Squared. field. auto.
Qed.

Lemma roots_independent a b c :
  rational a -> rational b -> rational c -> sqrt 3 * (sqrt 2 + c) <> a + b * sqrt 2.
Proof.
  intros Ra Rb Rc E. destruct sqrt_2 as [Two _].
  assert (Norm : 2 - c * c <> 0).
  { intro. apply (root_irrational 2 1 c); [lia | lia | lra | exact Rc]. }
  (* Multiply by the conjugate sqrt 2 - c, and divide by the norm. *)
  apply (sqrt_3_outside_field ((2 * b - a * c) / (2 - c * c)) ((a - b * c) / (2 - c * c)));
    [auto 7 with rational .. |].
  apply (Rmult_eq_reg_r (2 - c * c)); [| exact Norm]. field_simplify; [| exact Norm].
  apply (f_equal (Rmult (sqrt 2 - c))) in E.
  pose proof (f_equal (Rmult b) Two). pose proof (f_equal (Rmult (sqrt 3)) Two). lra.
Qed.

(** * Ends in general position *)

Lemma corner_meets gamma t :
  proper gamma -> 0 < t -> corner (position gamma t) -> meets_corner (form_of (ends_of gamma)).
Proof.
  intros Proper Ht (g & k & Hg & Hk & E)%(corner_iff _ _ (position_over gamma t Proper Ht)).
  exists g. split; [exact Hg |].
  assert (On : value (form_of (ends_of gamma)) (point_at (ends_of gamma) (t * t)) = 0).
  { generalize (ends_of gamma). clear. intro. algebra. }
  rewrite E, value_stretch in On. nra.
Qed.

(** A corner has a rational real part x and a rational squared modulus n. *)
Lemma corner_relates_ends h f c :
  h <> f -> 0 < c -> meets_corner (scale c (real_form h f)) ->
  exists n x, rational n /\ rational x /\ n - (h + f) * x + h * f = 0.
Proof.
  intros Distinct Hc (g & Hg & On).
  destruct (corner_vector_push g Hg) as (e & m & d & Vector & Hd%IZR_lt & _).
  unfold real_form in On. rewrite Vector, !value_scale in On.
  apply Rmult_integral in On as [? | [? | On]%Rmult_integral]; try lra. cbn in On.
  exists (IZR e / IZR d), (IZR m / (2 * IZR d)). do 2 (split; [auto with rational |]).
  apply (Rmult_eq_reg_r (2 * IZR d)); [field_simplify |]; lra.
Qed.

Lemma roots_in_general_position h f :
  rational (h - sqrt 2) -> rational (f - sqrt 3) -> h <> f -> general_position h f.
Proof.
  intros Rh Rf Distinct.
  assert (I3 : irrational (sqrt 3)) by (apply (root_irrational 3 1); [lia | lia | apply sqrt_3]).
  repeat split.
  - exact Distinct.
  - exact (shifted_irrational _ _ (proj2 sqrt_2) Rh).
  - exact (shifted_irrational _ _ I3 Rf).
  - destruct (real_ends h f Distinct) as (Proper & c & Hc & E).
    intros t Ht Meets%(corner_meets _ _ Proper Ht). rewrite E in Meets.
    destruct (corner_relates_ends h f c Distinct Hc Meets) as (n & x & Rn & Rx & Relation).
    set (r := h - sqrt 2) in *. set (s := f - sqrt 3) in *.
    apply (roots_independent (x * (r + s) - r * s - n) (x - s) (r - x)); auto 7 with rational.
    unfold r, s. lra.
Qed.

(** Near any ends in an open set is a geodesic in general position. *)
Lemma general_approximation U E eps :
  is_open U -> ends_in U E -> 0 < eps ->
  exists h k f l c, general_position h f /\ 0 < c /\
    U (scale c (real_form h f)) /\ close eps E (Ends (h * k) k (f * l) l).
Proof.
  intros Open Inside He.
  destruct (approximate _ _ U E eps (dense_shifted (sqrt 2)) (dense_shifted (sqrt 3)) Open Inside
              He) as (h & k & f & l & Rh & Rf & [Separated H] & Close).
  destruct (real_form_of _ _ _ _ Separated) as (Distinct & c & Hc & Ef). rewrite Ef in H.
  exists h, k, f, l, c. auto using roots_in_general_position.
Qed.
