(** When the limit of an end is infinite. It is so exactly when that half of the sequence has no J.
    The limits are -infinity and +infinity for R for ever, and the other way round for L for ever.

    A geodesic that reads n letters R has its foot beyond n - 1, and one that runs from far left to
    far right reads many R. The letter L is the mirror image. A geodesic that leaves a tile by J has
    its foot under that arc, so a J among the first n letters keeps the foot within n of 0. *)
Require Export Cutseq.Encodings.Settling.

(** * Runs of R and of L *)

Lemma opposite_real h f : opposite (real_form h f) = real_form f h.
Proof. algebra. Qed.

Lemma run_reaches h f n : reads (real_form h f) (repeat cR (S n)) -> INR n < f.
Proof.
  rewrite <- Nat.add_1_r, repeat_app, reads_app, pull_run.
  intros [_ [[East Cusp] _]]. cbn in East, Cusp.
  assert ((INR n + 1/2 - h) * (INR n + 1/2 - f) < 0) by (apply (Rmult_lt_reg_l (f - h)); lra).
  nra.
Qed.

Lemma far_run h f n : h < -2 -> INR n + 3 < f -> reads (real_form h f) (repeat cR n).
Proof.
  intros Hh Hf. destruct n as [| n]; [exact I |]. rewrite S_INR in Hf. pose proof (pos_INR n).
  assert (Above : forall k, 0 <= k <= INR n -> east (translate k (real_form h f)) < 0).
  { intros k Hk. assert (Corner : (k + 1/2 - h) * (k + 1/2 - f) + 3/4 < 0) by nra.
    apply (Rmult_lt_compat_l (f - h)) in Corner; cbn; lra. }
  apply reads_run; [| apply Above; lra].
  specialize (Above 0 ltac:(lra)). cbn in *. lra.
Qed.

Lemma mirror_run h f n :
  reads (real_form h f) (repeat cL n) <-> reads (real_form (- h) (- f)) (repeat cR n).
Proof.
  rewrite <- reads_mirror. replace (mirror _) with (real_form (- h) (- f)) by algebra.
  replace (map mirrored _) with (repeat cR n); [reflexivity |].
  induction n; cbn; congruence.
Qed.

(** * R for ever, and L for ever *)

Lemma first_constant {A} (t : nat -> A) x n :
  first n t = repeat x n <-> forall k, (k < n)%nat -> t k = x.
Proof.
  replace (repeat x n) with (first n (fun _ => x)); [apply first_ext |].
  induction n as [| n IH]; [reflexivity |]. rewrite first_cons, IH. reflexivity.
Qed.

Lemma constant_iff s x : constant s x <->
  forall n, future s n = repeat x n /\ first n (behind s) = repeat (undone x) n.
Proof.
  unfold future, block. split; intro H.
  - intro n. rewrite !first_constant. unfold behind. split; intros; rewrite H; reflexivity.
  - intro i. destruct (H (S (Z.abs_nat i))) as [Future Past].
    rewrite first_constant in Future, Past. destruct (Z_lt_dec 0 i).
    + rewrite <- (Future (Z.to_nat (i - 1))) by lia. f_equal. lia.
    + rewrite <- (undone_undone x), <- (Past (Z.to_nat (- i))) by lia.
      unfold behind. rewrite undone_undone. f_equal. lia.
Qed.

(** The sign c is the direction of the letter x. It turns runs of x, either way, into runs of R. *)
Lemma signed_runs x c h f n : x = cR /\ c = 1 \/ x = cL /\ c = -1 ->
  (reads (real_form h f) (repeat x n) <-> reads (real_form (c * h) (c * f)) (repeat cR n)) /\
  (reads (opposite (real_form h f)) (repeat (undone x) n) <->
   reads (real_form (- (c * f)) (- (c * h))) (repeat cR n)).
Proof.
  rewrite opposite_real. intros [[-> ->] | [-> ->]]; cbn [undone]; rewrite mirror_run.
  - rewrite !Rmult_1_l. tauto.
  - replace (-1 * h) with (- h) by ring. replace (-1 * f) with (- f) by ring.
    rewrite !Ropp_involutive. tauto.
Qed.

(** The sequence is constant exactly when the two ends run off in opposite directions. *)
Lemma escapes s x c : approached s -> x = cR /\ c = 1 \/ x = cL /\ c = -1 ->
  constant s x <-> forall m, eventually s (fun h f => c * h < - m /\ m < c * f).
Proof.
  intros Hs Letter. rewrite constant_iff. split.
  - intros Runs m. destruct (natural_above m) as [n Hn]. exists (S n). intros h f.
    unfold fits. destruct (Runs (S n)) as [-> ->], (signed_runs x c h f (S n) Letter) as [-> ->].
    intros [Head%run_reaches Foot%run_reaches]. lra.
  - (* A geodesic with distant ends reads both the letters of s and a run. *)
    intros Far n. pose proof (pos_INR n).
    assert (Fits : eventually s (fun h f => fits (real_form h f) s n)) by (exists n; auto).
    destruct (eventually_both s _ _ Hs (Far (INR n + 3)) Fits) as (h & f & Ends & Past & Future).
    destruct (signed_runs x c h f n Letter) as [Forward Backward]. split.
    + apply (reads_same_length _ _ _ Future); [apply Forward, far_run; lra |].
      rewrite repeat_length. apply block_length.
    + apply (reads_same_length _ _ _ Past); [apply Backward, far_run; lra |].
      rewrite repeat_length. apply first_length.
Qed.

Lemma limit_is_minus s v a : approached s -> approaches s v a ->
  a = MinusInfinity <-> forall m, eventually s (fun h f => v h f < m).
Proof.
  intros Hs Limit. split; [intros ->; exact Limit |]. intro Low.
  destruct a as [| x |]; [reflexivity | exfalso ..].
  - destruct (eventually_both s _ _ Hs (Limit 1 Rlt_0_1) (Low (x - 1))) as (h & f & ? & ?).
    split_Rabs; lra.
  - destruct (eventually_both s _ _ Hs (Limit 0) (Low 0)) as (h & f & ? & ?). lra.
Qed.

Lemma limit_is_plus s v a : approached s -> approaches s v a ->
  a = PlusInfinity <-> forall m, eventually s (fun h f => m < v h f).
Proof.
  intros Hs Limit. split; [intros ->; exact Limit |]. intro High.
  destruct a as [| x |]; [exfalso .. | reflexivity].
  - destruct (eventually_both s _ _ Hs (Limit 0) (High 0)) as (h & f & ? & ?). lra.
  - destruct (eventually_both s _ _ Hs (Limit 1 Rlt_0_1) (High (x + 1))) as (h & f & ? & ?).
    split_Rabs; lra.
Qed.

Lemma limits_run_apart s u v a b (P : R -> R -> R -> Prop) :
  approached s -> approaches s u a -> approaches s v b ->
  (forall m h f, P m h f <-> u h f < - m /\ m < v h f) ->
  a = MinusInfinity /\ b = PlusInfinity <-> forall m, eventually s (P m).
Proof.
  intros Hs Hu Hv HP. rewrite (limit_is_minus _ _ _ Hs Hu), (limit_is_plus _ _ _ Hs Hv). split.
  - intros [Low High] m. apply (eventually_combine (Low (- m)) (High m)).
    intros. apply HP. auto.
  - intro Apart. split; intro m.
    + apply (eventually_imp _ _ _ (Apart (- m))). intros h f ?%HP. lra.
    + apply (eventually_imp _ _ _ (Apart m)). intros h f ?%HP. lra.
Qed.

(** Lemma 7.1, for all the geodesics near s at once. *)
Lemma limits s : approached s ->
  exists a b, approaches s (fun h _ => h) a /\ approaches s (fun _ f => f) b /\ a <> b /\
    (a = MinusInfinity /\ b = PlusInfinity <-> constant s cR) /\
    (a = PlusInfinity /\ b = MinusInfinity <-> constant s cL).
Proof.
  intro Hs. destruct (ends_have_limits s Hs) as (a & b & Head & Foot).
  exists a, b. do 2 (split; [assumption |]). split; [| split].
  - intros <-. exact (limits_differ s a Hs Head Foot).
  - rewrite (escapes s cR 1) by auto.
    apply (limits_run_apart s _ _ a b _ Hs Head Foot). intros. lra.
  - rewrite (escapes s cL (-1)), and_comm by auto.
    apply (limits_run_apart s _ _ b a _ Hs Foot Head). intros. lra.
Qed.

(** * One end at a time *)

Lemma foot_under_arc h f : leaves (real_form h f) cJ -> -1 < f < 1.
Proof.
  intros [West East]. cbn in West, East. destruct (Rlt_dec h f).
  - assert (2 + 2 * h * f + h + f < 0) by (apply (Rmult_lt_reg_l (f - h)); lra).
    assert (0 < 2 + 2 * h * f - h - f) by (apply (Rmult_lt_reg_l (f - h)); lra).
    clear West East. split; apply Rnot_le_lt; intro; nra.
  - assert (f < h) by (destruct (Req_dec h f) as [-> |]; lra).
    assert (0 < 2 + 2 * h * f + h + f) by (apply (Rmult_lt_reg_l (h - f)); lra).
    assert (2 + 2 * h * f - h - f < 0) by (apply (Rmult_lt_reg_l (h - f)); lra).
    clear West East. split; apply Rnot_le_lt; intro; nra.
Qed.

(** Each letter before the first J moves the foot by 1. *)
Lemma J_confines_foot w : plain w -> In cJ w ->
  forall h f, reads (real_form h f) w -> Rabs f < INR (length w).
Proof.
  induction 1 as [| x w Hx _ IH]; [intros [] |]. intros HasJ h f [Leaves Reads].
  cbn [length]. rewrite S_INR. destruct Hx as [-> | [-> | ->]].
  - destruct HasJ as [[=] | HasJ].
    replace (move _ _) with (real_form (h + 1) (f + 1)) in Reads by (clear; algebra).
    apply (IH HasJ) in Reads. split_Rabs; lra.
  - destruct HasJ as [[=] | HasJ].
    replace (move _ _) with (real_form (h - 1) (f - 1)) in Reads by (clear; algebra).
    apply (IH HasJ) in Reads. split_Rabs; lra.
  - apply foot_under_arc in Leaves. pose proof (pos_INR (length w)). split_Rabs; lra.
Qed.

(** Only J can change the direction of a geodesic. *)
Lemma without_J_is_run w : plain w -> ~ In cJ w ->
  forall f, reads f w -> w = repeat (if Rlt_dec 0 (cusp f) then cR else cL) (length w).
Proof.
  induction 1 as [| x w Hx _ IH]; [reflexivity |]. intros [NotJ NoJ]%not_in_cons f [Leaves Reads].
  apply (IH NoJ) in Reads. cbn [length repeat].
  replace (cusp (move x f)) with (cusp f) in Reads
    by (destruct f, Hx as [-> | [-> | ->]]; easy).
  rewrite <- Reads. f_equal.
  destruct Hx as [-> | [-> | ->]], (Rlt_dec 0 (cusp f)), Leaves; (congruence || lra).
Qed.

Lemma without_J_foot_is_far w n h f : plain w -> ~ In cJ w -> length w = S n ->
  reads (real_form h f) w -> INR n < Rabs f.
Proof.
  intros Plain NoJ Length Reads.
  rewrite (without_J_is_run w Plain NoJ _ Reads), Length in Reads.
  destruct (Rlt_dec _ _); [| apply mirror_run in Reads]; apply run_reaches in Reads.
  all: split_Rabs; lra.
Qed.

Lemma limit_is_infinite s v a : approached s -> approaches s v a ->
  a = MinusInfinity \/ a = PlusInfinity <-> forall m, eventually s (fun h f => m < Rabs (v h f)).
Proof.
  intros Hs Limit. split.
  - intros [-> | ->] m.
    + apply (eventually_imp _ _ _ (Limit (- m))). intros. split_Rabs; lra.
    + apply (eventually_imp _ _ _ (Limit m)). intros. split_Rabs; lra.
  - intro Far. destruct a as [| x |]; auto. exfalso.
    destruct (eventually_both s _ _ Hs (Limit 1 Rlt_0_1) (Far (Rabs x + 1))) as (h & f & ? & ?).
    split_Rabs; lra.
Qed.

(** Here t is either half of s, read outward from F, on the way from the end u to the end v. *)
Lemma infinite_iff_no_J s t u v a : approached s -> approaches s v a ->
  (forall n, plain (first n t)) ->
  (forall n h f, fits (real_form h f) s n -> reads (real_form (u h f) (v h f)) (first n t)) ->
  a = MinusInfinity \/ a = PlusInfinity <-> forall k, t k <> cJ.
Proof.
  intros Hs Limit Plain Reads. rewrite (limit_is_infinite s v a Hs Limit). split.
  - intros Far k IsJ.
    assert (Confined : eventually s (fun h f => Rabs (v h f) < INR (S k))).
    { exists (S k). intros h f Fits. rewrite <- (first_length (S k) t).
      apply (J_confines_foot _ (Plain _)) with (u h f); [| auto].
      rewrite first_S, IsJ. apply in_elt. }
    destruct (eventually_both s _ _ Hs Confined (Far (INR (S k)))) as (h & f & ? & ?). lra.
  - intros NoJ m. destruct (natural_above m) as [n Hn]. exists (S n). intros h f Fits.
    apply (Rlt_trans _ _ _ Hn), (without_J_foot_is_far (first (S n) t) n (u h f)); auto.
    + intros (k & IsJ & _)%in_map_iff. exact (NoJ k IsJ).
    + apply first_length.
Qed.

Lemma fits_plain s n : shift s -> plain (first n (behind s)) /\ plain (future s n).
Proof.
  rewrite shift_iff, <- reversed_past. intro Readable.
  split; [apply reversed_plain |]; apply Readable.
Qed.

Lemma head_infinite_iff s a : shift s -> approached s -> approaches s (fun h _ => h) a ->
  a = MinusInfinity \/ a = PlusInfinity <-> forall i, (i <= 0)%Z -> s i <> cJ.
Proof.
  intros Shift Hs Limit. rewrite (infinite_iff_no_J s (behind s) (fun _ f => f) _ a Hs Limit).
  - unfold behind. split.
    + intros NoJ i Hi IsJ. apply (NoJ (Z.to_nat (- i))).
      replace (- Z.of_nat _)%Z with i by lia. rewrite IsJ. reflexivity.
    + intros NoJ k. specialize (NoJ (- Z.of_nat k)%Z ltac:(lia)). destruct (s _); easy.
  - intro n. apply fits_plain, Shift.
  - intros n h f [Past _]. rewrite <- opposite_real. exact Past.
Qed.

Lemma foot_infinite_iff s b : shift s -> approached s -> approaches s (fun _ f => f) b ->
  b = MinusInfinity \/ b = PlusInfinity <-> forall i, (1 <= i)%Z -> s i <> cJ.
Proof.
  intros Shift Hs Limit.
  rewrite (infinite_iff_no_J s (fun k => s (1 + Z.of_nat k)%Z) (fun h _ => h) _ b Hs Limit).
  - split; [| intros NoJ k; apply NoJ; lia].
    intros NoJ i Hi. replace i with (1 + Z.of_nat (Z.to_nat (i - 1)))%Z by lia. apply NoJ.
  - intro n. apply (fits_plain s n Shift).
  - intros n h f [_ Future]. exact Future.
Qed.
