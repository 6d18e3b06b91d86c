(** When the limit of an end is infinite. It is so exactly when that half of the sequence has no J.
    The limits are -infinity and +infinity for R for ever, and the other way round for L for ever.

    A geodesic that reads n letters R has its foot beyond n - 1, and one that runs from far left to
    far right reads many R. The letter L is the mirror image. A geodesic that leaves a tile by J has
    its foot under that arc, so a J among the first n letters keeps the foot within n of 0. *)
Require Export Cutseq.Shift.Settling.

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

Lemma fits_plain s n : shift s -> plain (first n (behind s)) /\ plain (future s n).
Proof.
  rewrite shift_iff, <- reversed_past. intro Readable.
  split; [apply reversed_plain |]; apply Readable.
Qed.
