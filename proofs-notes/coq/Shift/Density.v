(** The geodesics that read a word without corners form an open convex set, so it holds one with any
    dense kind of ends. *)
Require Export Cutseq.Geometry.Corners.

Lemma move_add x f k g : move x (add f k g) = add (move x f) k (move x g).
Proof. rewrite !move_pull. apply pull_add. Qed.
Lemma vertices_add f k g : cusp (add f k g) = cusp f + cusp g * k /\ west (add f k g) = west f + west g * k /\
  east (add f k g) = east f + east g * k.
Proof. algebra. Qed.

Lemma reads_convex k w : 0 < k -> forall f g, reads f w -> reads g w -> reads (add f k g) w.
Proof.
  intro Hk. induction w as [| x w IH]; intros f g; [auto |]. intros [L H] [L' H']. split; [| rewrite move_add; auto].
  destruct (vertices_add f k g) as (A & B & C). destruct x; cbn [leaves] in *; rewrite ?A, ?B, ?C; clear - L L' Hk; repeat split; nra.
Qed.

Lemma small_positive a b : 0 < a -> small (fun d => 0 < a + b * d).
Proof. intro. apply small_linear. left. assumption. Qed.
Lemma small_negative a b : a < 0 -> small (fun d => a + b * d < 0).
Proof. intro. apply (small_imp _ _ (small_positive (- a) (- b) ltac:(lra))). intros. lra. Qed.

Lemma reads_open w : plain w -> forall f g, reads f w -> small (fun d => reads (add f d g) w).
Proof.
  induction 1 as [| x w Hx _ IH]; intros f g H; [apply small_all; intros; exact I |]. destruct H as [L H].
  apply small_and; [| apply (small_imp _ _ (IH _ (move x g) H)); intros; rewrite move_add; assumption].
  destruct Hx as [-> | [-> | ->]]; destruct L as [A B];
    [apply (small_negative _ (cusp g)) in A; apply (small_positive _ (west g)) in B |
     apply (small_negative _ (east g)) in A; apply (small_positive _ (cusp g)) in B |
     apply (small_negative _ (west g)) in A; apply (small_positive _ (east g)) in B];
    apply (small_imp _ _ (small_and _ _ A B)); intros d _; pose proof (vertices_add f d g); cbn [leaves]; lra.
Qed.

Lemma form_has_ends f : crosses_F f -> exists E, 0 < separation E /\ form_of E = f.
Proof.
  destruct f as [A B C]. unfold crosses_F. cbn. intro H. destruct (Req_dec A 0) as [-> | HA].
  - destruct (Rlt_dec 0 B); [exists (Ends 1 0 (- C) B) | exists (Ends (- C) B 1 0)]; split; algebra.
  - assert (D : 0 < B * B - 4 * A * C).
    { pose proof (square_positive A HA). pose proof (Rle_0_sqr (A + B)). pose proof (Rle_0_sqr (A - B)). unfold Rsqr in *.
      assert (A * (2 * A - B + 2 * C) < 0 \/ A * (2 * A + B + 2 * C) < 0) as [? | ?]; [| lra | lra].
      destruct (Rlt_dec 0 A), H as [[? | [? | ?]] [? | [? | ?]]]; try lra; (left; nra) || (right; nra). }
    pose proof (sqrt_lt_R0 _ D). pose proof (sqrt_sqrt _ (Rlt_le _ _ D)) as Q. set (s := sqrt _) in *. clearbody s.
    exists (Ends ((B + s) / 2) (- A) ((s - B) / (2 * A)) 1). cbn. split; [replace (_ - _) with s by (field; exact HA); assumption |].
    f_equal; try (field; exact HA). replace C with ((B * B - s * s) / (4 * A)) by (rewrite Q; field; exact HA). field. exact HA.
Qed.

(** * Moving the ends *)
Definition dense (P : R -> Prop) := forall a b, a < b -> exists x, a < x < b /\ P x.

Lemma dense_rational : dense rational.
Proof.
  intros a b H. destruct (natural_above (/ (b - a))) as [n Hn]. pose proof (Rinv_0_lt_compat (b - a) ltac:(lra)).
  destruct (floor_exists (a * INR n)) as [k Hk]. exists ((IZR k + 1) / INR n). split; [| auto with rational].
  assert (/ (b - a) * (b - a) = 1) by (field; lra). assert ((IZR k + 1) / INR n * INR n = IZR k + 1) by (field; lra).
  assert (1 < INR n * (b - a)) by nra. split; nra.
Qed.
Lemma dense_shifted c : dense (fun x => rational (x - c)).
Proof.
  intros a b H. destruct (dense_rational (a - c) (b - c)) as (x & ? & ?); [lra |]. exists (x + c).
  split; [lra |]. replace (x + c - c) with x by ring. assumption.
Qed.

Lemma small_dense P Q a k : dense P -> k <> 0 -> small Q -> exists d x, 0 < d /\ Q d /\ P x /\ a + d = x * k.
Proof.
  intros D Hk (e & He & H). assert (A : a / k * k = a) by (field; exact Hk). assert (B : (a + e) / k * k = a + e) by (field; exact Hk).
  destruct (Rlt_dec 0 k); [destruct (D (a / k) ((a + e) / k)) as (x & ? & Px) | destruct (D ((a + e) / k) (a / k)) as (x & ? & Px)];
    try nra; assert (0 < x * k - a < e) by nra; exists (x * k - a), x; repeat split; auto; lra.
Qed.

Definition is_open (S : form -> Prop) := forall f g, S f -> small (fun d => S (add f d g)).
Definition within (S : form -> Prop) E := 0 < separation E /\ S (form_of E).
Definition spells w := within (fun f => reads f w).
Definition close eps '(Ends a b c d) '(Ends a' b' c' d') :=
  Rabs (a' - a) < eps /\ Rabs (b' - b) < eps /\ Rabs (c' - c) < eps /\ Rabs (d' - d) < eps.

Lemma small_below eps : 0 < eps -> small (fun d => d < eps).
Proof. exists eps. split; [assumption | intros; lra]. Qed.

Lemma within_open U E (E' : R -> ends) g k eps : is_open U -> within U E -> 0 < eps ->
  (forall d, form_of (E' d) = add (form_of E) d g /\ separation (E' d) = separation E + k * d) ->
  small (fun d => within U (E' d) /\ d < eps).
Proof.
  intros P [S H] He L. apply small_and; [| apply small_below, He].
  apply (small_imp _ _ (small_and _ _ (small_positive _ k S) (P _ g H))). intros d _. unfold within.
  destruct (L d) as [-> ->]. auto.
Qed.

Lemma dense_nonzero : dense (fun x => x <> 0).
Proof.
  intros a b H. destruct (Req_dec ((a + b) / 2) 0); [exists ((a + 2 * b) / 3) | exists ((a + b) / 2)]; lra.
Qed.

Lemma approximate P Q U E eps : dense P -> dense Q -> is_open U -> within U E -> 0 < eps ->
  exists h k f l, P h /\ Q f /\ within U (Ends (h * k) k (f * l) l) /\ close eps E (Ends (h * k) k (f * l) l).
Proof.
  destruct E as [h1 h2 f1 f2]. intros DP DQ W S He.
  destruct (small_dense _ _ h2 1 dense_nonzero R1_neq_R0
              (within_open U _ (fun d => Ends h1 (h2 + d) f1 f2) (Form (- f2) f1 0) (- f1) eps W S He ltac:(split; algebra)))
    as (d1 & k & ? & [S1 ?] & Hk & E1). rewrite E1, Rmult_1_r in S1.
  destruct (small_dense _ _ f2 1 dense_nonzero R1_neq_R0
              (within_open U _ (fun d => Ends h1 k f1 (f2 + d)) (Form (- k) h1 0) h1 eps W S1 He ltac:(split; algebra)))
    as (d2 & l & ? & [S2 ?] & Hl & E2). rewrite E2, Rmult_1_r in S2.
  destruct (small_dense _ _ h1 k DP Hk
              (within_open U _ (fun d => Ends (h1 + d) k f1 l) (Form 0 l (- f1)) l eps W S2 He ltac:(split; algebra)))
    as (d3 & h & ? & [S3 ?] & Ph & E3). rewrite E3 in S3.
  destruct (small_dense _ _ f1 l DQ Hl
              (within_open U _ (fun d => Ends (h * k) k (f1 + d) l) (Form 0 k (- h * k)) (- k) eps W S3 He ltac:(split; algebra)))
    as (d4 & f & ? & [S4 ?] & Qf & E4). rewrite E4 in S4.
  exists h, k, f, l. do 3 (split; [assumption |]). repeat split; rewrite Rabs_right; lra.
Qed.

(** The form of the geodesic from h to f. *)
Definition real_form h f := scale (f - h) (Form 1 (- h - f) (h * f)).

Lemma real_form_of h k f l : 0 < separation (Ends (h * k) k (f * l) l) ->
  h <> f /\ exists c, 0 < c /\ form_of (Ends (h * k) k (f * l) l) = scale c (real_form h f).
Proof.
  cbn [separation]. intro S. assert (N : h <> f) by (intros ->; lra). split; [exact N |].
  exists ((h * k * l - k * (f * l)) / ((f - h) * (f - h))). split; [apply Rdiv_lt_0_compat; [exact S | apply square_positive; lra] |].
  cbn. f_equal; field; lra.
Qed.

Lemma real_ends h f : h <> f -> proper (Geodesic (Real h) (Real f)) /\
  exists c, 0 < c /\ form_of (ends_of (Geodesic (Real h) (Real f))) = scale c (real_form h f).
Proof.
  intro N. split; [unfold proper; cbn; congruence |]. unfold ends_of. cbn [head foot].
  destruct (Rlt_dec f h); [exists (/ (h - f)) | exists (/ (f - h))]; (split; [apply Rinv_0_lt_compat; lra |]); cbn; f_equal; field; lra.
Qed.

(** * Ends in general position: one in sqrt 2 + Q, and the other in sqrt 3 + Q *)
Lemma no_square_root n k q : forall p, (0 <= k -> k * k < n < (k + 1) * (k + 1) -> 0 <= p -> 0 < q -> p * p <> n * (q * q))%Z.
Proof.
  induction q as [q IH] using (well_founded_induction (Z.lt_wf 0)). intros p Hk Hn Hp Hq E.
  assert (0 < q * q)%Z by nia.
  assert (k * q < p)%Z by (apply Z.square_lt_simpl_nonneg; nia).
  assert (p < (k + 1) * q)%Z by (apply Z.square_lt_simpl_nonneg; nia).
  apply (IH (p - k * q)%Z ltac:(lia) (Z.abs (n * q - k * p))); try lia. rewrite Z.abs_square.
  transitivity (n * ((p - k * q) * (p - k * q)) + (k * k - n) * (p * p - n * (q * q)))%Z; [ring | rewrite E; ring].
Qed.

Lemma root_irrational n k x : (0 <= k)%Z -> (k * k < n < (k + 1) * (k + 1))%Z -> x * x = IZR n -> irrational x.
Proof.
  intros Hk Hn E (p & q & Hq & H)%rational_elim. apply (no_square_root n k (Z.abs q) (Z.abs p)); try lia.
  rewrite !Z.abs_square. apply eq_IZR. push_IZR. rewrite <- H, <- E. ring.
Qed.

Lemma sqrt_2 : sqrt 2 * sqrt 2 = 2 /\ irrational (sqrt 2).
Proof. assert (sqrt 2 * sqrt 2 = 2) by (apply sqrt_sqrt; lra). split; [| apply (root_irrational 2 1)]; try lia; assumption. Qed.

Lemma shifted_irrational c x : irrational c -> rational (x - c) -> irrational x.
Proof. intros H R R'. apply H. replace c with (x - (x - c)) by ring. auto with rational. Qed.

Lemma dense_irrational : dense irrational.
Proof.
  intros a b H. destruct (dense_shifted (sqrt 2) a b H) as (x & ? & R). exists x. split; [assumption |].
  exact (shifted_irrational _ _ (proj2 sqrt_2) R).
Qed.

Lemma roots_independent a b c : rational a -> rational b -> rational c -> sqrt 3 * (sqrt 2 + c) <> a + b * sqrt 2.
Proof.
  intros Ra Rb Rc E. destruct sqrt_2 as [Q2 I2], sqrt_3 as [_ Q3].
  assert (N : 2 - c * c <> 0) by (intro; apply (root_irrational 2 1 c); try lia; [lra | exact Rc]).
  assert (exists p q, rational p /\ rational q /\ sqrt 3 = p + q * sqrt 2) as (p & q & Rp & Rq & S).
  { exists ((2 * b - a * c) / (2 - c * c)), ((a - b * c) / (2 - c * c)). do 2 (split; [auto 7 with rational |]).
    apply (Rmult_eq_reg_r (2 - c * c)); [| exact N]. field_simplify; [| exact N].
    apply (f_equal (Rmult (sqrt 2 - c))) in E. pose proof (f_equal (Rmult b) Q2). pose proof (f_equal (Rmult (sqrt 3)) Q2). lra. }
  pose proof (f_equal (Rmult (q * q)) Q2) as Q. destruct (Req_dec q 0) as [-> | Nq]; [| destruct (Req_dec p 0) as [-> | Np]].
  - apply (root_irrational 3 1 p); try lia; [rewrite S in Q3; lra | exact Rp].
  - apply (root_irrational 6 2 (2 * q)); try lia; [rewrite S in Q3; lra | auto with rational].
  - apply I2. replace (sqrt 2) with ((3 - p * p - 2 * q * q) / (2 * p * q)); [auto 9 with rational |].
    rewrite S in Q3. replace (3 - p * p - 2 * q * q) with (2 * p * q * sqrt 2) by lra. field. auto.
Qed.

Lemma corner_meets gamma t : proper gamma -> 0 < t -> corner (position gamma t) -> meets_corner (form_of (ends_of gamma)).
Proof.
  intros P Ht (g & k & Hg & Hk & E)%(corner_iff _ _ (position_over gamma t P Ht)). exists g. split; [exact Hg |].
  assert (Z : value (form_of (ends_of gamma)) (point_at (ends_of gamma) (t * t)) = 0) by (generalize (ends_of gamma); clear; intro; algebra).
  rewrite E, value_stretch in Z. nra.
Qed.

Lemma roots_in_general_position h f : rational (h - sqrt 2) -> rational (f - sqrt 3) -> h <> f -> general_position h f.
Proof.
  intros Rh Rf N. split; [exact N |]. split; [exact (shifted_irrational _ _ (proj2 sqrt_2) Rh) |].
  split; [apply (shifted_irrational (sqrt 3)); [apply (root_irrational 3 1); try lia; apply sqrt_3 | exact Rf] |].
  destruct (real_ends h f N) as (P & c & Hc & E). intros t Ht (g & Hg & Z)%(corner_meets _ _ P Ht).
  destruct (corner_vector_push g Hg) as (e & m & d & V & Hd%IZR_lt & _). unfold real_form in E.
  rewrite E, V, !value_scale in Z. apply Rmult_integral in Z as [? | [? | Z]%Rmult_integral]; try lra. cbn in Z. clear E V P.
  set (r := h - sqrt 2) in *. set (s := f - sqrt 3) in *. set (x := IZR m / (2 * IZR d)).
  assert (Rx : rational x) by (unfold x; auto with rational).
  apply (roots_independent (x * (r + s) - r * s - IZR e / IZR d) (x - s) (r - x)); auto 7 with rational.
  apply (Rmult_eq_reg_r (2 * IZR d)); [| lra]. unfold x, r, s. field_simplify; lra.
Qed.

Lemma general_approximation U E eps : is_open U -> within U E -> 0 < eps ->
  exists h k f l c, general_position h f /\ 0 < c /\ U (scale c (real_form h f)) /\ close eps E (Ends (h * k) k (f * l) l).
Proof.
  intros W S He. destruct (approximate _ _ U E eps (dense_shifted (sqrt 2)) (dense_shifted (sqrt 3)) W S He) as (h & k & f & l & A & B & [S' H] & C).
  destruct (real_form_of _ _ _ _ S') as (N & c & Hc & Ef). rewrite Ef in H.
  exists h, k, f, l, c. auto using roots_in_general_position.
Qed.
