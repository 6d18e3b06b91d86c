(** What the terms that a filter reads say about the gap, before anything is rounded.

    - [top_of terms t], [bottom_of terms t]: the numerator and denominator of [0; terms + t].
    - [slack_for terms]: 1/q^2, where q is the denominator of [0; terms].
    - [capped cap terms]: every term lies between 1 and the cap.

    At the first term that is capped or padding, the true tail and the one that is read both lie
    in [0, 1/cap], and the terms before it do not expand that distance. A convergent with an even
    number of terms is a lower bound, with an error of at most 1/q^2. The gap moves by at most 6
    times as much as either of its arguments. *)
Require Export Formal.Methods.Filters Cutseq.Fractions.Values.

(** * Truncation *)

Fixpoint top_of (terms : list Z) (t : R) :=
  match terms with [] => t | _ :: further => bottom_of further t end
with bottom_of (terms : list Z) (t : R) :=
  match terms with [] => 1 | a :: further => IZR a * bottom_of further t + top_of further t end.

Definition slack_for terms := / bottom_of terms 0 * / bottom_of terms 0.

Lemma top_below_bottom terms t : all_positive terms -> 0 <= t <= 1 ->
  0 <= top_of terms t <= bottom_of terms t /\ 1 <= bottom_of terms t.
Proof. intros positive Ht. induction positive as [| a l ?%positive_term_real]; cbn; nra. Qed.

Lemma top_and_bottom_grow terms t : all_positive terms -> 0 <= t ->
  top_of terms 0 <= top_of terms t /\ bottom_of terms 0 <= bottom_of terms t.
Proof. intros positive Ht. induction positive as [| a l ?%positive_term_real]; cbn; nra. Qed.

Lemma value_is_top_over_bottom terms t : all_positive terms -> 0 <= t <= 1 ->
  value_of terms t = top_of terms t / bottom_of terms t.
Proof.
  intros positive Ht. induction positive as [| a l Ha positive IH]; [cbn; field |].
  rewrite value_of_cons, IH by exact Ha. apply positive_term_real in Ha.
  pose proof (top_below_bottom l t positive Ht). cbn. field. nra.
Qed.

Lemma top_and_bottom_determinant terms t :
  top_of terms t * bottom_of terms 0 - top_of terms 0 * bottom_of terms t =
  if Nat.even (length terms) then t else - t.
Proof.
  induction terms as [| a l IH]; [cbn; ring |].
  cbn [length]. rewrite Nat.even_succ, <- Nat.negb_even. destruct (Nat.even _); cbn; lra.
Qed.

Lemma truncation_error terms t :
  all_positive terms -> Nat.even (length terms) = true -> 0 <= t <= 1 ->
  value_of terms 0 <= value_of terms t <= value_of terms 0 + slack_for terms.
Proof.
  intros positive even Ht. rewrite !value_is_top_over_bottom by (assumption || lra).
  pose proof (top_and_bottom_determinant terms t) as determinant. rewrite even in determinant.
  destruct (top_below_bottom terms 0 positive) as [_ large]; [lra |].
  destruct (top_and_bottom_grow terms t positive) as [_ grows]; [lra |].
  unfold slack_for. set (q := bottom_of terms 0) in *. set (q' := bottom_of terms t) in *.
  replace (top_of terms t / q') with (top_of terms 0 / q + t * (/ q * / q'))
    by (rewrite <- determinant at 1; field; lra).
  assert (0 < / q' <= / q) by (split; [apply Rinv_0_lt_compat | apply Rinv_le_contravar]; lra).
  assert (0 < / q * / q' <= / q * / q) as bound by nra. clear - bound Ht. nra.
Qed.

(** * Capping and padding *)

Definition capped cap := Forall (fun a => (0 < a <= cap)%Z).

Lemma capped_positive cap terms : capped cap terms -> all_positive terms.
Proof. apply Forall_impl. lia. Qed.

Lemma capped_bottom cap terms :
  capped cap terms -> bottom_of terms 0 <= (IZR cap + 1) ^ length terms.
Proof.
  induction 1 as [| a l [Ha%positive_term_real Hcap%IZR_le] Hl%capped_positive IH]; cbn; [lra |].
  destruct (top_below_bottom l 0 Hl); nra.
Qed.

Lemma terms_read_length depth cap : forall terms, length (terms_read depth cap terms) = depth.
Proof. induction depth; intros [| a l]; cbn; auto. Qed.

Lemma terms_read_capped depth cap terms :
  (0 < cap)%Z -> all_positive terms -> capped cap (terms_read depth cap terms).
Proof.
  intro Hcap. revert terms. induction depth as [| depth IH]; [constructor |].
  intros terms [| a l Ha Hl]; (constructor; [lia | apply IH]); [constructor | exact Hl].
Qed.

Lemma large_term_small_value cap a terms t :
  (0 < cap <= a)%Z -> all_positive terms -> 0 <= t <= 1 ->
  0 <= value_of (a :: terms) t <= / IZR cap.
Proof.
  intros [Hcap Ha] positive Ht. rewrite value_of_cons by lia.
  apply IZR_lt in Hcap. apply IZR_le in Ha. pose proof (value_of_range terms t positive Ht).
  split; [apply Rlt_le, Rinv_0_lt_compat | apply Rinv_le_contravar]; lra.
Qed.

(** With a suitable tail, the terms that are read give the true value to within 1/cap. *)
Lemma capping_error cap t depth : (0 < cap)%Z -> 0 <= t <= 1 ->
  forall terms, all_positive terms -> ((length terms < depth)%nat -> t = 0) ->
  exists s, 0 <= s <= 1 /\
            Rabs (value_of terms t - value_of (terms_read depth cap terms) s) <= / IZR cap.
Proof.
  intros Hcap Ht. assert (tiny : 0 < / IZR cap) by apply Rinv_0_lt_compat, IZR_lt, Hcap.
  induction depth as [| depth IH]; intros terms positive ends.
  { exists (value_of terms t). split; [apply value_of_range; assumption |].
    change (value_of (terms_read 0 _ _) ?s) with s. split_Rabs; lra. }
  assert (read : forall l, all_positive l -> all_positive (terms_read depth cap l))
    by (intros; apply (capped_positive cap), terms_read_capped; assumption).
  pose proof (fun l Hl => large_term_small_value cap cap _ 0 ltac:(lia) (read l Hl) ltac:(lra))
    as at_cap.
  destruct positive as [| a l Ha Hl]; cbn [terms_read length] in *;
    [| destruct (Z.min_spec a cap) as [[_ ->] | [large ->]]].
  - (* The list has ended. *)
    exists 0. specialize (at_cap [] (Forall_nil _)). change (value_of [] t) with t.
    rewrite ends by lia. split_Rabs; lra.
  - (* The term is read as it is. *)
    destruct (IH l Hl) as (s & Hs & error); [intro; apply ends; lia |].
    exists s. split; [exact Hs |]. rewrite !value_of_cons by exact Ha.
    destruct (value_of_range l t Hl Ht) as [Hx _], (value_of_range _ s (read l Hl) Hs) as [Hy _].
    apply positive_term_real in Ha. pose proof (term_shrinks_distance _ _ _ Ha Hx Hy) as shrinks.
    clear - error shrinks Ha Hx tiny. nra.
  - (* The term is capped. *)
    exists 0. specialize (at_cap l Hl).
    pose proof (large_term_small_value cap a l t ltac:(lia) Hl Ht). split_Rabs; lra.
Qed.

(** * The gap *)

Lemma gap_moves_slowly u w u' w' d e : 0 <= u <= 1 -> 0 <= w' <= 1 ->
  0 <= d -> 0 <= e -> u <= u' + d -> w <= w' + e -> gap u w <= gap u' w' + 6 * (d + e).
Proof.
  intros. unfold gap.
  assert ((2 * u + 1) * (w - w') <= 3 * e) by nra.
  assert ((2 * w' + 1) * (u - u') <= 3 * d) by nra. lra.
Qed.

(** The convergent that is read encloses the true value, but for the error of capping. *)
Lemma value_enclosed depth cap terms x :
  (0 < cap)%Z -> Nat.even depth = true -> goes_on_as (Z.of_nat depth) terms x ->
  let read := terms_read depth cap terms in
  0 <= x <= 1 /\ 0 <= value_of read 0 <= 1 /\ 0 <= slack_for read /\
  value_of read 0 - / IZR cap <= x <= value_of read 0 + slack_for read + / IZR cap.
Proof.
  intros Hcap even (positive & t & -> & Ht & ends) read.
  assert (Hread : all_positive read)
    by (apply (capped_positive cap), terms_read_capped; assumption).
  destruct (capping_error cap t depth Hcap Ht terms positive) as (s & Hs & error).
  { intro. apply ends. lia. }
  rewrite <- (terms_read_length depth cap terms) in even. fold read in error, even.
  pose proof (truncation_error read s Hread even Hs).
  pose proof (value_of_range terms t positive Ht). pose proof (value_of_range read 0 Hread).
  split_Rabs; lra.
Qed.

Lemma gap_enclosed depth cap behind ahead u w : (0 < cap)%Z -> Nat.even depth = true ->
  goes_on_as (Z.of_nat depth) behind u -> goes_on_as (Z.of_nat depth) ahead w ->
  let b := terms_read depth cap behind in let a := terms_read depth cap ahead in
  gap (value_of b 0) (value_of a 0) - 12 / IZR cap <= gap u w <=
  gap (value_of b 0) (value_of a 0) + 6 * (slack_for b + slack_for a) + 12 / IZR cap.
Proof.
  intros Hcap even Hu%(value_enclosed _ cap) Hw%(value_enclosed _ cap) b a; try assumption.
  cbv zeta in Hu, Hw. fold b in Hu. fold a in Hw.
  unfold Rdiv. assert (0 < / IZR cap) by apply Rinv_0_lt_compat, IZR_lt, Hcap.
  set (c := / IZR cap) in *. split.
  - enough (gap (value_of b 0) (value_of a 0) <= gap u w + 6 * (c + c)) by lra.
    apply gap_moves_slowly; lra.
  - enough (gap u w <= gap (value_of b 0) (value_of a 0) +
                       6 * (slack_for b + c + (slack_for a + c))) by lra.
    apply gap_moves_slowly; lra.
Qed.
