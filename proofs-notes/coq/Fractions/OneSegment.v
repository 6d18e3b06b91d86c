(** One segment of the MGCF, and the terms that it encodes.

    Between two segments the tile sees the geodesic from -alpha to 1/x, or its mirror image. Here
    x is what is left of the continued fraction, and alpha is the fraction of the terms so far,
    read backwards. If the next term is k, the geodesic reads R^k, after which it runs from
    -u = -(k + alpha) to r = 1/x - k. The sign of its form at the east corner now decides. If it is
    positive the segment ends with J. If not, the next term is 1, and the segment ends with R J L,
    or with C if the sign is zero. That sign is the one in the rule of Theorem 5.1.

    - [state_form alpha x]: the form of the geodesic from -alpha to 1/x.
    - [good alpha x]: the inequalities that hold between two segments.
    - [margin alpha x]: a number with the sign of 1/x - N(alpha).
    - [by_rule alpha x marked alpha' x']: x has these terms, labelled by the sign of the margin.
    - [follows alpha x segments alpha' x']: these segments lead from one state to the other. *)
Require Export Cutseq.Fractions.MgcfReading Cutseq.Fractions.Values.

(** * The state between two segments *)

Definition state_form alpha x := Form x (alpha * x - 1) (- alpha).

(** The last condition is 1/x > N(alpha). *)
Definition good alpha x := 0 <= alpha <= 1 /\ 0 <= x < 1 /\ x * (alpha + 2) < 2 * alpha + 1.

(** After a segment comes R, or else the end. *)
Lemma state_reads alpha x m : good alpha x -> mreads (state_form alpha x) [m] <-> m = mR /\ x <> 0.
Proof.
  intros (Ha & Hx & G). split.
  - destruct m; cbn; intro; try (exfalso; lra). split; [reflexivity | lra].
  - intros [-> nonzero]. cbn. lra.
Qed.

(** * The rule of Theorem 5.1 *)

Definition margin alpha x := 2 * alpha + 1 - x * (alpha + 2).

(** The terms have these labels by the rule, and leave alpha' and x'. *)
Fixpoint by_rule alpha x (marked : list (nat * label)) alpha' x' :=
  match marked with
  | [] => alpha' = alpha /\ x' = x /\ 0 <= x < 1
  | (a, l) :: more =>
      0 < x < 1 /\ has_sign l (margin alpha x) /\
      by_rule (/ (INR a + alpha)) (/ x - INR a) more alpha' x'
  end.

Lemma by_rule_terms marked : forall alpha x alpha' x', by_rule alpha x marked alpha' x' ->
  has_terms x (map fst marked) x' /\ alpha' = fraction (rev (map fst marked)) alpha.
Proof.
  induction marked as [| [a l] more IH]; intros alpha x alpha' x' H; [cbn in *; tauto |].
  destruct H as (Hx & _ & [terms backwards]%IH).
  cbn [map fst rev has_terms]. rewrite fraction_app. repeat split; try lra; assumption.
Qed.

Lemma by_rule_app u : forall alpha x v alpha' x',
  by_rule alpha x (u ++ v) alpha' x' <->
  exists beta y, by_rule alpha x u beta y /\ by_rule beta y v alpha' x'.
Proof.
  induction u as [| [a l] u IH]; intros alpha x v alpha' x'; cbn [app by_rule].
  - split.
    + intro H. exists alpha, x.
      destruct (by_rule_terms _ _ _ _ _ H) as [range%has_terms_range _]. auto.
    + intros (? & ? & (-> & -> & _) & H). exact H.
  - rewrite IH. firstorder.
Qed.

Lemma has_sign_positive_factor l k e : 0 < k -> has_sign l (e * k) <-> has_sign l e.
Proof. intro Hk. destruct l; cbn; split; nra. Qed.

(** * The run of R *)

Lemma first_term_is_positive x k r : has_terms x [k] r -> (1 <= k)%nat.
Proof. intros [_ H%Forall_inv]%has_terms_fraction. exact H. Qed.

(** The geodesic passes above the corner between the last two tiles of the run. *)
Lemma run_clears_its_last_corner alpha x k : good alpha x -> has_terms x [k] (/ x - INR k) ->
  let u := INR k + alpha in let r := / x - INR k in 2 - u + r - 2 * u * r < 0.
Proof.
  intros (Ha & Hx & G) H u r.
  pose proof (has_terms_rest _ _ _ H) as Hr. pose proof (first_term_is_positive _ _ _ H) as Hk.
  pose proof (inverse_spec x (proj1 (proj2 H))) as Ix. clear H. fold r in Hr.
  destruct (Nat.eq_dec k 1) as [-> | not_one].
  - (* For k = 1 this is the last condition of [good]. *)
    unfold u, r. cbn [INR]. nra.
  - (* For k >= 2 it could fail only at alpha = 0 and x = 1/2, which is not good. *)
    pose proof (le_INR 2 k ltac:(lia)) as two. cbn [INR] in two.
    apply Rnot_le_lt. unfold u. intro.
    assert (r = 0) by nra. assert (alpha = 0 /\ INR k = 2) as [? ?] by nra.
    unfold r in *. nra.
Qed.

Lemma run_of_term alpha x k : good alpha x -> has_terms x [k] (/ x - INR k) ->
  let u := INR k + alpha in let r := / x - INR k in
  1 <= u /\ 0 <= r < 1 /\ 2 - u + r - 2 * u * r < 0 /\
  leads (state_form alpha x) (repeat mR k) (Form 1 (u - r) (- u * r)).
Proof.
  intros G H u r.
  assert (clears : 2 - u + r - 2 * u * r < 0) by exact (run_clears_its_last_corner _ _ _ G H).
  pose proof (first_term_is_positive _ _ _ H) as Hk. pose proof (at_least_one k Hk).
  assert (Hx : 0 < x) by apply H. destruct G as (Ha & _ & G).
  split; [unfold u; lra |]. split; [exact (has_terms_rest _ _ _ H) |]. split; [exact clears |].
  rewrite <- (app_nil_r (repeat mR k)). eapply leads_app; [apply leads_run |].
  - (* The run is checked at its first corner and at its last. *)
    destruct k as [| j]; [lia |]. apply reads_run; [cbn; lra |].
    replace (east _) with (x * (2 - u + r - 2 * u * r)); [clear - Hx clears; nra |].
    unfold u, r. rewrite S_INR. cbv [east translate state_form]. field. lra.
  - apply (leads_nil x _ _ Hx). cbv [u r translate state_form scale]. f_equal; field; lra.
Qed.

(** * The three endings *)

(** The margin of the next term has the sign of the form at the east corner. *)
Lemma margin_is_east_corner l u r :
  1 <= u -> has_sign l (margin (/ u) r) -> has_sign l (2 + u - r - 2 * u * r).
Proof.
  intros Hu H. replace (2 + u - r - 2 * u * r) with (margin (/ u) r * u).
  - apply has_sign_positive_factor; [lra | exact H].
  - unfold margin. field. lra.
Qed.

Lemma hit_ends_with_J u r : 1 <= u -> 2 - u + r - 2 * u * r < 0 -> 0 < 2 + u - r - 2 * u * r ->
  leads (Form 1 (u - r) (- u * r)) [mJ] (state_form (/ u) r).
Proof.
  intros Hu west_negative east_positive. apply leads_cons; [cbn; lra |].
  apply (leads_nil u); [lra |]. cbn. unfold state_form. f_equal; field; lra.
Qed.

Lemma miss_ends_with_RJL u r : 1 <= u -> 1/2 < r < 1 -> 2 + u - r - 2 * u * r < 0 ->
  leads (Form 1 (u - r) (- u * r)) [mR; mJ; mL] (state_form (/ (1 + / u)) (/ r - 1)).
Proof.
  intros Hu Hr east_negative. do 3 (apply leads_cons; [cbn; nra |]).
  apply (leads_nil (r * (u + 1))); [nra |]. cbn. unfold state_form. f_equal; field; lra.
Qed.

Lemma tie_ends_with_C u r : 1 <= u -> 1/2 < r < 1 -> 2 + u - r - 2 * u * r = 0 ->
  leads (Form 1 (u - r) (- u * r)) [mC] (state_form (/ (1 + / u)) (/ r - 1)).
Proof.
  intros Hu Hr east_zero. apply leads_cons; [cbn; nra |].
  apply (leads_nil (r * (u + 1))); [nra |]. cbn. unfold state_form. f_equal; field; lra.
Qed.

(** After a miss or a tie the next term is 1, and the term after that is a hit. *)
Lemma good_after_two_terms u r : 1 <= u -> 0 <= r < 1 -> 2 + u - r - 2 * u * r <= 0 ->
  1/2 < r /\ good (/ (1 + / u)) (/ r - 1).
Proof.
  intros Hu Hr no_hit. assert (half : 1/2 < r) by nra. split; [exact half |].
  replace (/ (1 + / u)) with (1 - / (u + 1)) by (field; lra).
  destruct (inverse_spec (u + 1)), (inverse_spec r); try lra.
  assert (0 < / r - 1 < 1) by nra. assert (/ (u + 1) <= 1/2) by nra.
  split; [lra |]. split; [lra |].
  (* In terms of the new rest y, the hypothesis is y (u + 2) <= u - 1, *)
  assert (bound : (/ r - 1) * (u + 2) <= u - 1) by nra.
  set (y := / r - 1) in *. clearbody y.
  (* and the goal is y (3 u + 2) < 3 u + 1. *)
  apply (Rmult_lt_reg_r (u + 1)); [lra |].
  replace (y * (1 - / (u + 1) + 2) * (u + 1)) with (y * (3 * u + 2)) by (field; lra).
  replace ((2 * (1 - / (u + 1)) + 1) * (u + 1)) with (3 * u + 1) by (field; lra).
  nra.
Qed.

(** * A whole segment *)

Definition follows alpha x segments alpha' x' :=
  well_formed segments /\ good alpha' x' /\
  by_rule alpha x (flat_map encoded_by segments) alpha' x' /\
  leads (state_form alpha x) (flat_map mgcf_segment segments) (state_form alpha' x').

Lemma segment_of_one_term alpha x k : good alpha x -> has_terms x [k] (/ x - INR k) ->
  let u := INR k + alpha in let r := / x - INR k in
  has_sign hit (margin (/ u) r) -> follows alpha x [Segment k hit] (/ u) r.
Proof.
  intros G H u r sign.
  destruct (run_of_term alpha x k G H) as (Hu & Hr & clears & run). fold u r in Hu, Hr, clears, run.
  pose proof (margin_is_east_corner _ _ _ Hu sign) as corner. cbn in sign, corner.
  split; [repeat constructor; exact (first_term_is_positive _ _ _ H) |]. split; [| split].
  - assert (0 < / u <= 1) by (pose proof (inverse_spec u) as I; clear - Hu I; nra).
    unfold good, margin in *. lra.
  - destruct H as (_ & Hx & _). cbn. fold u r. unfold good, margin in *. lra.
  - cbn [flat_map mgcf_segment]. rewrite app_nil_r.
    apply (leads_app _ _ _ _ _ run), hit_ends_with_J; assumption.
Qed.

Lemma segment_of_two_terms alpha x k l : good alpha x -> has_terms x [k] (/ x - INR k) ->
  let u := INR k + alpha in let r := / x - INR k in
  l <> hit -> has_sign l (margin (/ u) r) ->
  follows alpha x [Segment k l] (/ (1 + / u)) (/ r - 1).
Proof.
  intros G H u r no_hit sign.
  destruct (run_of_term alpha x k G H) as (Hu & Hr & _ & run). fold u r in Hu, Hr, run.
  pose proof (margin_is_east_corner _ _ _ Hu sign) as corner.
  destruct (good_after_two_terms u r Hu Hr) as [half G'].
  { destruct l; cbn in corner; [contradiction | lra | lra]. }
  split; [repeat constructor; exact (first_term_is_positive _ _ _ H) |].
  split; [exact G' |]. split.
  - destruct H as (_ & Hx & _).
    destruct l; [contradiction | |]; cbn in sign |- *; fold u r; unfold good, margin in *; lra.
  - cbn [flat_map mgcf_segment]. rewrite app_nil_r. apply (leads_app _ _ _ _ _ run).
    destruct l; cbn in corner.
    + contradiction.
    + apply miss_ends_with_RJL; lra.
    + apply tie_ends_with_C; lra.
Qed.

(** Unless the fraction has ended, there is another segment. *)
Lemma one_segment alpha x :
  { '(s, alpha', x') | good alpha x -> x <> 0 -> follows alpha x [s] alpha' x' }.
Proof.
  destruct (next_term x) as [k Hk]. pose (u := INR k + alpha). pose (r := / x - INR k).
  assert (term : good alpha x -> x <> 0 -> has_terms x [k] r)
    by (intros (_ & Hx & _) nonzero; apply Hk; lra).
  destruct (total_order_T (margin (/ u) r) 0) as [[sign | sign] | sign].
  - exists (Segment k miss, / (1 + / u), / r - 1). intros. apply segment_of_two_terms; now auto.
  - exists (Segment k tie, / (1 + / u), / r - 1). intros. apply segment_of_two_terms; now auto.
  - exists (Segment k hit, / u, r). intros. apply segment_of_one_term; auto.
Qed.

Lemma follows_app alpha x u beta y v alpha' x' :
  follows alpha x u beta y -> follows beta y v alpha' x' -> follows alpha x (u ++ v) alpha' x'.
Proof.
  intros (W & _ & rule & L) (W' & G & rule' & L'). unfold follows. rewrite !flat_map_app.
  split; [apply Forall_app; auto |]. split; [exact G |]. split.
  - apply by_rule_app. eauto.
  - exact (leads_app _ _ _ _ _ L L').
Qed.
