(** The functions of Model.v meet the definitions of spec/formal. *)
Require Export Cutseq.Model.Model Cutseq.Shift.Windows Cutseq.Shift.Classes.

Definition real d (x : number) := IZR (fst x) + IZR (snd x) * sqrt (IZR d).

Lemma real_sum d x y : real d (sum x y) = real d x + real d y.
Proof. unfold real, sum. cbn [fst snd]. push_IZR. ring. Qed.
Lemma real_multiple d k x : real d (multiple k x) = IZR k * real d x.
Proof. unfold real, multiple. cbn [fst snd]. push_IZR. ring. Qed.
Lemma real_whole d k : real d (whole_number k) = IZR k.
Proof. unfold real. cbn. ring. Qed.
Lemma real_product d x y : (0 <= d)%Z -> real d (product_in d x y) = real d x * real d y.
Proof. intros H%IZR_le%sqrt_sqrt. unfold real, product_in. cbn [fst snd]. push_IZR. rewrite <- H at 1. ring. Qed.
Ltac to_real := repeat (rewrite ?real_sum, ?real_multiple, ?real_whole in * ); push_IZR.

Lemma sign_spec d x : (0 <= d)%Z -> (sign d x = 1%Z /\ 0 < real d x) \/ (sign d x = 0%Z /\ real d x = 0) \/ (sign d x = (-1)%Z /\ real d x < 0).
Proof.
  intros H%IZR_le%sqrt_sqrt. destruct x as [a b]. unfold sign, real. cbn [fst snd]. pose proof (sqrt_pos (IZR d)) as P.
  assert (E : IZR (a * Z.abs a + d * b * Z.abs b) = IZR a * Rabs (IZR a) + IZR b * sqrt (IZR d) * Rabs (IZR b * sqrt (IZR d)))
    by (push_IZR; rewrite !abs_IZR, Rabs_mult, (Rabs_right (sqrt _)) by lra; rewrite <- H at 1; ring).
  revert E. generalize (a * Z.abs a + d * b * Z.abs b)%Z (IZR a) (IZR b * sqrt (IZR d)). clear. intros z x y E.
  assert (Grows : forall u v, u < v -> u * Rabs u < v * Rabs v) by (clear; intros; split_Rabs; nra).
  destruct (total_order_T x (- y)) as [[L | L] | L]; [pose proof (Grows _ _ L) as G | | pose proof (Grows _ _ L) as G]; clear Grows.
  - rewrite Rabs_Ropp in G. right. right. split; [apply Z.sgn_neg, lt_IZR |]; lra.
  - rewrite L, Rabs_Ropp in E. right. left. split; [apply Z.sgn_null, eq_IZR |]; lra.
  - rewrite Rabs_Ropp in G. left. split; [apply Z.sgn_pos, lt_IZR |]; lra.
Qed.

Lemma gallop_spec ok fuel : forall step, (0 < step)%Z -> let k := gallop fuel ok step in k = 0%Z \/ (0 < k)%Z /\ ok k = true.
Proof.
  induction fuel as [| fuel IH]; intros step H; [auto |]. cbn [gallop]. destruct (ok step); [| auto]. specialize (IH (2 * step)%Z ltac:(lia)). cbv zeta in *.
  destruct (ok (_ + step)%Z) eqn:E; [right; split; [lia | exact E] | exact IH].
Qed.
Global Opaque most_bits.

(** * The tracer *)
Definition form_in d (f : exact_form) := let '(A, B, C) := f in Form (real d A) (real d B) (real d C).
Definition unrolled {A} (runs : list (A * Z)) := flat_map (fun '(x, n) => repeat x (Z.to_nat n)) runs.

Lemma real_value d f n x w : real d (value_at f n x w) = value (form_in d f) (V (IZR n) (IZR x) (IZR w)).
Proof. destruct f as [[A B] C]. cbn [value_at form_in value]. to_real. ring. Qed.
Lemma form_seen_from d g f : form_in d (seen_from g f) = pull g (form_in d f).
Proof. destruct g. cbn [seen_from form_in]. rewrite !real_value. generalize (form_in d f). clear. intro. algebra. Qed.
Lemma form_reflected d f : form_in d (reflected f) = mirror (form_in d f).
Proof. destruct f as [[A B] C]. cbn [reflected form_in mirror]. to_real. f_equal; ring. Qed.

Lemma exit_spec d f x : (0 <= d)%Z -> exit_of d f = Some x <-> leaves (form_in d f) x.
Proof.
  intro D. unfold exit_of. destruct (sign_spec d (value_at f 1 0 0) D) as [[E A] | [[E A] | [E A]]],
    (sign_spec d (value_at f 2 (-1) 2) D) as [[E' B] | [[E' B] | [E' B]]], (sign_spec d (value_at f 2 1 2) D) as [[E'' C] | [[E'' C] | [E'' C]]];
    rewrite E, ?E', ?E'';
    rewrite real_value in A, B, C; destruct (form_in d f); clear - A B C; cbn in A, B, C;
    (split; [intros [= <-]; cbn; lra | destruct x; cbn; intro; try reflexivity; exfalso; lra]).
Qed.

Lemma run_spec d f : (0 <= d)%Z -> leaves (form_in d f) cR -> let k := run_of_R d f in
  (0 < k)%Z /\ reads (form_in d f) (repeat cR (Z.to_nat k)) /\ INR (Z.to_nat k) = IZR k.
Proof.
  intros D L. unfold run_of_R. set (ok := fun k : Z => _). pose proof (gallop_spec ok most_bits 1 eq_refl) as H. cbv zeta in *.
  set (k := gallop _ _ _) in *. clearbody k. split; [lia |]. split; [| rewrite INR_IZR_INZ; f_equal; lia].
  destruct H as [-> | [P H%Z.ltb_lt]]; [split; [exact L | exact I] |]. replace (Z.to_nat (1 + k)) with (S (Z.to_nat k)) by lia. apply reads_run; [exact L |].
  rewrite INR_IZR_INZ, Z2Nat.id by lia. destruct (sign_spec d (value_at (seen_from (M 1 k 0 1) f) 2 1 2) D) as [[? _] | [[? _] | [_ S]]]; try lia.
  rewrite real_value, form_seen_from in S. revert S. generalize (form_in d f). clear. intro. algebra.
Qed.

Lemma pull_left_run n : forall f, pull (product (repeat cL n)) f = translate (- INR n) f.
Proof. induction n as [| n IH]; intro f; cbn [repeat]; [rewrite pull_nil; cbn [INR]; algebra |]. rewrite pull_cons, IH, S_INR. clear. algebra. Qed.

Lemma trace_form_spec d : (0 <= d)%Z -> forall runs f word ended, trace_form d runs f = (word, ended) ->
  reads (form_in d f) (unrolled word) /\
  if ended then forall x, ~ reads (form_in d f) (unrolled word ++ [x]) else length word = runs.
Proof.
  intro D. induction runs as [| runs IH]; intros f word ended; cbn [trace_form]; destruct (exit_of d f) as [x |] eqn:E;
    try (intros [= <- <-]; split; [exact I |]; first [reflexivity | intros y [L%exit_spec _]; [congruence | exact D]]).
  apply exit_spec in E; [| exact D]. destruct (match x with cL => _ | _ => _ end) as [count g] eqn:Step.
  assert (K : reads (form_in d f) (repeat x (Z.to_nat count)) /\ pull (product (repeat x (Z.to_nat count))) (form_in d f) = pull g (form_in d f)).
  { destruct x; apply pair_equal_spec in Step as [<- <-]; try (split; [split; [exact E | exact I] | reflexivity]).
    - destruct (run_spec d (reflected f) D) as (_ & R & N); [rewrite form_reflected; revert E; generalize (form_in d f); clear; intro; algebra |].
      rewrite form_reflected in R. rewrite pull_left_run, N. generalize dependent (run_of_R d (reflected f)). intros k R _. split; [| generalize (form_in d f); clear; intro; algebra].
      apply reads_mirror. replace (map _ _) with (repeat cR (Z.to_nat k)); [exact R | clear; induction (Z.to_nat k); cbn; congruence].
    - destruct (run_spec d f D E) as (_ & R & N). split; [exact R |]. rewrite pull_run, N. generalize (form_in d f) (run_of_R d f). clear. intros. algebra. }
  destruct (trace_form d runs _) as [rest e] eqn:T. intros [= <- <-]. apply IH in T as [A B]. rewrite form_seen_from in A, B. destruct K as [R P].
  cbn [unrolled flat_map]. fold (unrolled rest). split; [rewrite reads_app, P; auto |]. destruct e; [| cbn; congruence].
  intro y. rewrite <- app_assoc, reads_app, P. intros [_ H]. exact (B y H).
Qed.

Lemma represents_form E gamma : represents E gamma -> proper gamma /\ exists k, 0 < k /\ form_of E = scale k (form_of (ends_of gamma)).
Proof.
  destruct E as [h1 h2 f1 f2], gamma as [[| h] [| f]]; intros (S & A & B); cbn in A, B, S; subst; try lra; unfold proper, ends_of; cbn [head foot].
  - split; [discriminate |]. exists (h1 * f2). split; algebra.
  - split; [discriminate |]. exists (- h2 * f1). split; algebra.
  - split; [intros [= ->]; lra |]. destruct (Rlt_dec f h); [exists (h2 * f2) | exists (- h2 * f2)]; (split; [nra | algebra]).
Qed.

(** The tracer gives letters of the path from F: as many runs as were asked for, or all. *)
Theorem trace_meets_the_definition d runs h1 h2 f1 f2 gamma word ended : (0 <= d)%Z ->
  points_to (real d h1) (real d h2) (head gamma) -> points_to (real d f1) (real d f2) (foot gamma) ->
  real d h1 * real d f2 <> real d h2 * real d f1 -> trace d runs h1 h2 f1 f2 = (word, ended) ->
  let sequence w := exists last, path gamma identity w last in
  sequence (unrolled word) /\ if ended then ends_with sequence (unrolled word) else length word = runs.
Proof.
  intros D Ph Pf N T. unfold trace in T. set (x := sum _ (multiple (-1) _)) in T. apply (trace_form_spec d D) in T.
  set (E := Ends (IZR (sign d x) * real d h1) (IZR (sign d x) * real d h2) (real d f1) (real d f2)).
  destruct (represents_form E gamma) as (P & k & Hk & Ek).
  { split; [| split; [destruct (head gamma); cbn in *; rewrite Ph; ring | exact Pf]]. unfold E.
    destruct (sign_spec d x D) as [[-> S] | [[-> S] | [-> S]]]; unfold x in S; to_real; rewrite !real_product in S by exact D; cbn [separation]; lra. }
  replace (form_in d _) with (form_of E) in T by (cbn [form_in form_of E]; to_real; rewrite !real_product by exact D; f_equal; ring).
  rewrite Ek in T. destruct T as [A B]. apply reads_scale, (path_from_F _ _ P) in A; [| exact Hk]. split; [exact A |]. destruct ended; [| exact B].
  split; [exact A |]. intros y H%(path_from_F _ _ P). apply (B y), reads_scale; assumption.
Qed.

(** * The lattice *)
Definition convergent_after w P := fold_left (fun P m => times (minkowski_matrix m) P) w P.

Lemma basis_step d x q m P : form_in d (basis_form x q (times (minkowski_matrix m) P)) = mmove m (form_in d (basis_form x q P)).
Proof. destruct P as [a b c e], m; cbv [basis_form times minkowski_matrix det form_in mmove move mirror]; to_real; f_equal; ring. Qed.

Lemma basis_leads d x q w : forall P, mreads (form_in d (basis_form x q P)) w ->
  leads (form_in d (basis_form x q P)) w (form_in d (basis_form x q (convergent_after w P))).
Proof.
  induction w as [| m w IH]; intros P H; [intro; reflexivity |]. apply leads_cons; [apply H |]. cbn [convergent_after fold_left].
  rewrite <- basis_step. apply IH. rewrite basis_step. apply H.
Qed.

Lemma convergent_run n : forall P, convergent_after (repeat mR n) P = times (M 1 0 (Z.of_nat n) 1) P.
Proof.
  induction n as [| n IH]; intro P; [symmetry; apply times_identity_l |]. cbn [repeat convergent_after fold_left]. fold (convergent_after (repeat mR n) (times (minkowski_matrix mR) P)).
  rewrite IH, Nat2Z.inj_succ. unfold Z.succ. generalize (Z.of_nat n). clear. intro. matrices.
Qed.

Lemma reduce_from_spec d x q : (0 <= d)%Z -> forall runs P word ended last, reduce_from d x q runs P = (word, ended, last) ->
  let f := form_in d (basis_form x q P) in mreads f (unrolled word) /\ last = convergent_after (unrolled word) P /\
  if ended then forall m, ~ mreads f (unrolled word ++ [m]) else length word = runs.
Proof.
  intro D. induction runs as [| runs IH]; intros P word ended last; cbn [reduce_from]; cbv zeta.
  - destruct (exit_of d _) as [[] |] eqn:E; intros [= <- <- <-]; (split; [exact I |]); (split; [reflexivity |]); try reflexivity;
      intros m [L%exit_spec _]; try exact D; destruct m; cbn in L; congruence.
  - assert (Step : forall m count Q, mreads (form_in d (basis_form x q P)) (repeat m (Z.to_nat count)) -> Q = convergent_after (repeat m (Z.to_nat count)) P ->
        (let '(rest, e, l) := reduce_from d x q runs Q in ((m, count) :: rest, e, l)) = (word, ended, last) ->
        let f := form_in d (basis_form x q P) in mreads f (unrolled word) /\ last = convergent_after (unrolled word) P /\
        if ended then forall m, ~ mreads f (unrolled word ++ [m]) else length word = S runs).
    { intros m count Q L%basis_leads ->. destruct (reduce_from d x q runs _) as [[rest e] l] eqn:T. intros [= <- <- <-]. apply IH in T as (A & B & C).
      cbn [unrolled flat_map]. fold (unrolled rest). split; [apply L, A |]. split; [unfold convergent_after; rewrite fold_left_app; exact B |].
      destruct e; [| cbn; congruence]. intro y. rewrite <- app_assoc, (L _). apply C. }
    destruct (exit_of d _) as [[] |] eqn:E;
      try (intros [= <- <- <-]; split; [exact I |]; split; [reflexivity |]; intros m [L%exit_spec _]; [destruct m; cbn in L; congruence | exact D]);
      apply exit_spec in E; try exact D; apply Step; try reflexivity; try (split; [exact E | exact I]); destruct (run_spec d _ D E) as (K & R & _).
    + eapply leads_reads, leads_run, R.
    + rewrite convergent_run, Z2Nat.id by lia. reflexivity.
Qed.

Theorem reduce_meets_the_definition d x q runs word ended last : (0 <= d)%Z -> (0 < q)%Z -> let theta := real d x / IZR q in in_range theta ->
  reduce d x q runs = (word, ended, last) ->
  mgcf theta (unrolled word) /\ last = convergent_after (unrolled word) identity /\
  if ended then ends_with (mgcf theta) (unrolled word) else length word = runs.
Proof.
  intros D Q%IZR_lt theta T H%(reduce_from_spec d x q D). cbv zeta in H.
  replace (form_in d _) with (scale (IZR q) (vertical_form theta)) in H
    by (cbv [basis_form identity det form_in vertical_form scale theta]; to_real; f_equal; field; lra).
  destruct H as (A & B & C). apply mreads_scale, (mgcf_mreads _ _ T) in A; [| exact Q]. do 2 (split; [assumption |]). destruct ended; [| exact C].
  split; [exact A |]. intros m H%(mgcf_mreads _ _ T). apply (C m), mreads_scale; assumption.
Qed.

(** * The labels *)
Definition natural_terms (l : list (Z * label)) := map (fun '(a, l) => (Z.to_nat a, l)) l.

Lemma labels_from_spec d : (0 <= d)%Z -> forall terms p q top bottom, (0 <= p)%Z -> (0 < q)%Z -> 0 <= real d top < real d bottom ->
  exists alpha x, by_rule (IZR p / IZR q) (real d top / real d bottom) (natural_terms (labels_from d terms p q top bottom)) alpha x.
Proof.
  intro D. assert (Range : forall t b, 0 <= t < b -> 0 <= t / b < 1) by (intros t b H; assert (t / b * b = t) by (field; lra); nra).
  induction terms as [| terms IH]; intros p q top bottom P Q R; [eexists _, _; cbn; auto |]. cbn [labels_from]. cbv zeta.
  set (a := gallop _ _ _). clearbody a. destruct (_ && _ && _)%bool eqn:C; [| eexists _, _; cbn; auto].
  apply andb_prop in C as [[C1%Z.ltb_lt C2%Z.leb_le]%andb_prop C3%Z.ltb_lt].
  assert (T : 0 < real d top) by (destruct (sign_spec d top D) as [[_ ?] | [[? _] | [? _]]]; [assumption | lia ..]).
  assert (L : 0 <= real d (sum bottom (multiple (- a) top))) by (destruct (sign_spec d (sum bottom (multiple (- a) top)) D) as [[_ ?] | [[_ ?] | [? _]]]; [lra .. | lia]).
  assert (U : real d (sum bottom (multiple (- (a + 1)) top)) < 0) by (destruct (sign_spec d (sum bottom (multiple (- (a + 1)) top)) D) as [[? _] | [[? _] | [_ ?]]]; [lia .. | assumption]).
  clear C1 C2 C3. assert (A : (0 < a)%Z) by (apply lt_IZR; to_real; nra).
  destruct (IH q (a * q + p)%Z (sum bottom (multiple (- a) top)) top) as (alpha & x & H); [lia | nia | to_real; lra |]. clear IH.
  exists alpha, x. cbn [natural_terms map by_rule]. rewrite INR_IZR_INZ, Z2Nat.id by lia. apply IZR_lt in Q, A. apply IZR_le in P.
  split; [split; [apply Rdiv_lt_0_compat; lra | apply Range, R] |]. split.
  - set (e := sum (multiple (2 * p + q) bottom) _). replace (margin _ _) with (real d e * / (IZR q * real d bottom)) by (unfold e, margin; to_real; field; lra).
    assert (K : 0 < / (IZR q * real d bottom)) by (apply Rinv_0_lt_compat; nra). clear - K D.
    destruct (sign_spec d e D) as [[-> ?] | [[-> ?] | [-> ?]]]; cbn [has_sign]; nra.
  - replace (/ (IZR a + _)) with (IZR q / IZR (a * q + p)) by (push_IZR; field; split; nra).
    replace (/ (_ / _) - IZR a) with (real d (sum bottom (multiple (- a) top)) / real d top) by (clear H; to_real; field; lra). exact H.
Qed.

(** The terms are those of theta, and each 1 has its label from the MGCF. *)
Theorem labels_meet_the_definition d x q terms : (0 <= d)%Z -> (0 < q)%Z -> let theta := real d x / IZR q in in_range theta ->
  let marked := natural_terms (labels d x q terms) in
  (exists a0 rest, begins theta a0 (map fst marked) rest) /\
  forall before l later, marked = before ++ (1%nat, l) :: later -> has_label theta (map fst before) l.
Proof.
  intros D Q%IZR_lt theta T marked. assert (E : real d x = theta * IZR q) by (unfold theta; field; lra). clearbody theta.
  assert (exists a0 alpha y, by_rule 0 (theta - IZR a0) marked alpha y) as (a0 & alpha & y & R).
  { unfold marked, labels. destruct T. set (top := if (_ <? _)%Z then _ else _).
    assert (exists a0, real d top = (theta - IZR a0) * IZR q /\ 0 <= theta - IZR a0 < 1) as (a0 & Et & Range).
    { unfold top. destruct (sign_spec d x D) as [[-> ?] | [[-> ?] | [-> ?]]]; cbn [Z.ltb Z.compare]; [exists 0%Z | exists 0%Z | exists (-1)%Z]; to_real; split; nra. }
    destruct (labels_from_spec d D terms 0 1 top (whole_number q)) as (alpha & y & R); [lia | lia | to_real; nra |]. exists a0, alpha, y.
    replace (0 / 1) with 0 in R by field. replace (real d top / _) with (theta - IZR a0) in R by (rewrite Et, real_whole; field; lra). exact R. }
  split; [exists a0, y; apply (by_rule_terms _ _ _ _ _ R) |]. intros before l later Em. rewrite Em in R.
  destruct (rule_at _ _ _ _ _ _ _ R) as (z & H & P & A & Sign & Hz & _ & H'%has_terms_range). apply (label_rule theta a0 _ (/ z - 1) _ T).
  - apply has_terms_app. exists z. split; [exact H | cbn in *; lra].
  - replace (1 + (/ z - 1)) with (/ z) by ring. apply margin_sign; tauto.
Qed.

(** * The cone *)
Lemma elimination {T} (a r : T -> R) l : (exists x, forall c, In c l -> 0 < a c * x + r c) <->
  (forall c, In c l -> a c = 0 -> 0 < r c) /\ forall c u, In c l -> In u l -> 0 < a c -> a u < 0 -> 0 < a c * r u - a u * r c.
Proof.
  split; [intros [x H]; split; [intros c Hc%H Z; rewrite Z in Hc; lra | intros c u Hc%H Hu%H; nra] |]. intros [Zero Pair].
  assert (Root : forall c, a c <> 0 -> a c * (- r c / a c) = - r c) by (intros; field; assumption).
  destruct (classic (exists c, In c l /\ 0 < a c)) as [[c0 H0] | none].
  - destruct (greatest (map (fun c => - r c / a c) l) (fun y => exists c, In c l /\ 0 < a c /\ y = - r c / a c)) as (y & (c & Hc & Pc & Ey) & Max);
      [intros y (c & Hc & _ & ->); apply (in_map (fun c => - r c / a c)), Hc | exists (- r c0 / a c0), c0; tauto |].
    destruct (small_some _ (small_Forall (fun u d => 0 < (a u * y + r u) + a u * d) l ltac:(intros u Hu; apply small_linear; unfold first_positive;
      pose proof (Root c ltac:(lra)) as Rc; rewrite <- Ey in Rc; destruct (total_order_T (a u) 0) as [[N | Z] | P];
      [left; specialize (Pair c u Hc Hu Pc N); nra | left; rewrite Z; specialize (Zero u Hu Z); lra |
       pose proof (Max _ (ex_intro _ u (conj Hu (conj P eq_refl)))); pose proof (Root u ltac:(lra)); assert (0 <= a u * y + r u) by nra; lra]))) as (d & _ & H).
    exists (y + d). intros u Hu%H. lra.
  - destruct (small_some _ (small_Forall (fun u d => 0 < - a u + r u * d) l ltac:(intros u Hu; apply small_linear; unfold first_positive;
      destruct (total_order_T (a u) 0) as [[N | Z] | P]; [lra | specialize (Zero u Hu Z); lra | destruct none; eauto]))) as (d & Hd & H).
    exists (- / d). intros u Hu%H. destruct (inverse_spec d Hd). apply (Rmult_lt_reg_r d _ _ Hd). replace ((a u * - / d + r u) * d) with (- a u + r u * d) by (field; lra). lra.
Qed.

Lemma reads_inequalities w : plain w -> forall f, reads f w <-> forall n x y, In (n, x, y) (inequalities w) -> 0 < value f (V (IZR n) (IZR x) (IZR y)).
Proof.
  assert (K : forall g f n x y n' x' y', moved_by g (n, x, y) = (n', x', y') -> value f (V (IZR n') (IZR x') (IZR y')) = value (pull g f) (V (IZR n) (IZR x) (IZR y))).
  { intros [a b c d] f n x y n' x' y' [[<- <-]%pair_equal_spec <-]%pair_equal_spec. algebra. }
  induction 1 as [| l w Hl _ IH]; intro f; [cbn; tauto |]. cbn [reads inequalities]. rewrite IH, move_pull. split.
  - intros [L H] n x y [In | ([[n' x'] y'] & E & In)%in_map_iff]%in_app_or; [| rewrite (K _ _ _ _ _ _ _ _ E); auto].
    clear - L Hl In. destruct Hl as [-> | [-> | ->]], In as [[= <- <- <-] | [[= <- <- <-] | []]]; algebra.
  - intro H. split.
    + clear - H Hl. destruct Hl as [-> | [-> | ->]]; pose proof (H _ _ _ (in_eq _ _)) as A; pose proof (H _ _ _ (in_cons _ _ _ (in_eq _ _))) as B; clear H; algebra.
    + intros n x y In. destruct (moved_by (cutting_matrix l) (n, x, y)) as [[n' x'] y'] eqn:E. rewrite <- (K _ _ _ _ _ _ _ _ E).
      apply H, in_or_app. right. rewrite <- E. apply in_map, In.
Qed.

Lemma without_A_spec l B C : (exists A, forall n x y, In (n, x, y) l -> 0 < value (Form A B C) (V (IZR n) (IZR x) (IZR y))) <->
  forall x y, In (x, y) (without_A l) -> 0 < IZR x * B + IZR y * C.
Proof.
  pose proof (elimination (fun c : Z * Z * Z => IZR (fst (fst c))) (fun c => IZR (snd (fst c)) * B + IZR (snd c) * C) l) as E. cbv beta in E. split.
  - intros [A H] x y ([[n x1] y1] & In%H & K)%in_flat_map. cbn [value] in In. destruct n as [| n | n]; [destruct K as [[= <- <-] | []]; lra | | destruct K].
    apply in_flat_map in K as ([[n' x2] y2] & In'%H & K). cbn [value] in In'. destruct (Z.ltb_spec n' 0) as [N%IZR_lt |]; [| destruct K].
    destruct K as [[<- <-]%pair_equal_spec | []]. pose proof (IZR_lt 0 (Z.pos n) eq_refl). push_IZR. clear E H. nra.
  - intro H. destruct (proj2 E) as [A K]; [| exists A; intros n x y In%K; cbn in *; lra]. clear E. split.
    + intros [[n x] y] In Z%eq_IZR. cbn in Z. subst n. apply H, in_flat_map. eexists. split; [exact In | left; reflexivity].
    + intros [[n x] y] [[n' x'] y'] In In' P%lt_IZR N%lt_IZR. cbn [fst snd] in *.
      assert (K : List.In (n * x' - n' * x, n * y' - n' * y)%Z (without_A l)); [| apply H in K; push_IZR; lra].
      apply in_flat_map. eexists. split; [exact In |]. destruct n; try lia. apply in_flat_map. eexists. split; [exact In' |].
      cbv beta iota. destruct (Z.ltb_spec n' 0); [left; reflexivity | lia].
Qed.

Lemma tightest l : match fold_left tighter l None with
                   | None => forall x w, In (x, w) l -> (x <= 0)%Z
                   | Some (x', w') => In (x', w') l /\ (0 < x')%Z /\ forall x w, In (x, w) l -> (0 < x -> w' * x <= w * x')%Z
                   end.
Proof.
  induction l as [| [x w] l IH] using rev_ind; [intros ? ? [] |]. rewrite fold_left_app. cbn [fold_left tighter].
  destruct (fold_left tighter l None) as [[x' w'] |], (Z.ltb_spec 0 x); try destruct IH as (In & P & IH); try destruct (Z.ltb_spec (w * x') (w' * x));
    try (split; [apply in_or_app; cbn; auto |]; split; [assumption |]); intros a b [K | [[= <- <-] | []]]%in_app_or; try specialize (IH _ _ K); try lia. nia.
Qed.

Lemma solvable_spec l : solvable l = true <-> exists B, forall x w, In (x, w) l -> 0 < IZR x * B + IZR w.
Proof.
  transitivity (exists B, forall c, In c l -> 0 < IZR (fst c) * B + IZR (snd c)); [| split; intros [B H]; exists B; [intros x w | intros [x w]]; apply H].
  rewrite (elimination (fun c => IZR (fst c)) (fun c => IZR (snd c))). unfold solvable. rewrite forallb_forall. pose proof (tightest l) as T. split.
  - intro H. split; [intros [x w] In%H Z%eq_IZR; cbn in Z; subst x; apply IZR_lt, Z.ltb_lt, In |].
    intros [x w] [x1 w1] In In1%H P%lt_IZR N%lt_IZR. cbn [fst snd] in *. rewrite <- !mult_IZR, <- minus_IZR. apply IZR_lt.
    destruct (fold_left tighter l None) as [[x' w'] |]; [| apply T in In; lia]. destruct T as (_ & P' & T). specialize (T x w In P).
    assert (0 < x' * w1 - x1 * w')%Z by (destruct x1; try lia; apply Z.ltb_lt, In1). clear - H0 T P P' N. nia.
  - intros [Zero Pair] [x w] In. destruct x as [| x | x]; [apply Z.ltb_lt, lt_IZR, (Zero _ In); reflexivity | reflexivity |].
    destruct (fold_left tighter l None) as [[x' w'] |]; [| reflexivity]. destruct T as (In' & P%IZR_lt & _). apply Z.ltb_lt, lt_IZR. push_IZR.
    apply (Pair _ _ In' In P), IZR_lt. reflexivity.
Qed.

Theorem cone_meets_the_definition w : plain w -> cone w = true <-> admissible w.
Proof.
  intro P. rewrite admissible_iff. unfold cone. rewrite existsb_exists.
  assert (K : forall c, solvable (map (fun '(x, y) => (x, c * y)%Z) (without_A (inequalities w))) = true <-> exists A B, reads (Form A B (IZR c)) w).
  { intro c. rewrite solvable_spec. split.
    - intros [B H]. destruct (proj2 (without_A_spec (inequalities w) B (IZR c))) as [A HA]; [| exists A, B; apply (reads_inequalities w P), HA].
      intros x y In%(in_map (fun '(x, y) => (x, c * y)%Z))%H. push_IZR. lra.
    - intros (A & B & H). exists B. intros x y ([x' y'] & [<- <-]%pair_equal_spec & In)%in_map_iff.
      apply (proj1 (without_A_spec _ B (IZR c)) (ex_intro _ A (proj1 (reads_inequalities w P _) H))) in In. push_IZR. lra. }
  split; [intros (c & _ & (A & B & H)%K); split; eauto |]. intros (_ & [A B C] & H).
  assert (exists c k, In c [1; 0; -1]%Z /\ 0 < k /\ k * C = IZR c) as (c & k & In & Hk & E).
  { destruct (total_order_T C 0) as [[N | ->] | N]; [exists (-1)%Z, (/ - C) | exists 0%Z, 1 | exists 1%Z, (/ C)]; (split; [cbn; auto |]);
      (split; [try apply Rinv_0_lt_compat; lra | field; lra]). }
  exists c. split; [exact In |]. apply K. exists (k * A), (k * B). rewrite <- E. apply (reads_scale k w Hk (Form A B C)), H.
Qed.
