(** Each round of the machine of Theorem 5.2 prints the next letters of the MGCF, in linear time.

    - [pair_form U X]: the form of the geodesic from -u to r, for the pairs U of u and X of r.
    - [poised s X]: the stack s and the rest X of the input are as a round needs them.
    - [advances f s X used letters]: using these symbols of X and printing these letters is right
      for the form f, and leaves the machine poised.
    - [places_of_J k w]: the sum of the places of the letters J in w, counted from k.
    - [in_proportion s ahead n out]: the stacks and the symbols read are linear in the output.
    - [between_rounds theta input c]: the invariant.
    - [round_done theta input out t c]: a round that began with [out] printed has come to c in t
      steps.

    The invariant says that, after the letters printed so far, the tile sees the geodesic from -u to
    r, where u is on the stack and r is still to come. If r >= 1 the next letter is R. Otherwise it
    depends on the sign of the form at the east corner, and that is the sign of N(u) - r. *)
Require Export Cutseq.Machine.Resolver.

Opaque image.

(** * The geometry of a round *)

Definition pair_form '((a, b) : R * R) '((p, q) : R * R) := Form (b * q) (a * q - b * p) (- a * p).

Lemma east_compares_with_N U X : east (pair_form U X) = cross (N_of_pair U) X.
Proof. destruct U, X. cbn. ring. Qed.

(** The first case holds at the start of a segment, and the second after any R. *)
Definition poised s X := let f := pair_form (stack_value s) X in
  tall (aR :: s) /\ (snd X < fst X /\ east f < 0 \/ tall s /\ west f < 0).

Definition advances f s X used letters := exists Y, spelt X used Y /\
  poised (rev used ++ s) Y /\ leads f letters (pair_form (stack_value (rev used ++ s)) Y).

Lemma leads_to_form w : forall f g,
  mreads f w -> fold_left (fun f m => mmove m f) w f = g -> leads f w g.
Proof.
  induction w as [| m w IH]; intros f g Reads <-; [intro; reflexivity |].
  destruct Reads. apply leads_cons; auto.
Qed.

Lemma first_letters_from_zero theta : 0 <= theta < 1/2 ->
  advances (vertical_form theta) [] (theta, 1) [aF] [mJ].
Proof.
  intro Range. exists (1, theta). split; [apply spelt_F; [lra | reflexivity] |]. split.
  - split; [constructor | left; cbn; lra].
  - apply leads_to_form; cbn; [repeat split; lra | f_equal; ring].
Qed.

Lemma first_letters_below_zero theta : -1/2 < theta < 0 ->
  advances (vertical_form theta) [] (theta + 1, 1) [aF; aR; aF] [mJ; mL].
Proof.
  intro Range. eexists. split; [apply spelt_term_one; lra |]. split.
  - split; [apply tall_F, tall_one | left; cbn; lra].
  - apply leads_to_form; cbn; [repeat split; lra | f_equal; ring].
Qed.

Lemma poised_east_negative s p q : poised s (p, q) -> 0 < q <= p ->
  east (pair_form (stack_value s) (p, q)) < 0.
Proof.
  intros [_ [[_ East] | [Tall%tall_value West]]] Large; [exact East |].
  (* With u >= 1 and r >= 1, the east corner is negative unless both are 1; then the west is 0. *)
  destruct (stack_value s) as [a b]. cbn in *.
  assert (0 <= (a - b) * (p - q) /\ 0 <= (a - b) * q /\ 0 <= b * (p - q))
    by (repeat split; apply Rmult_le_pos; lra).
  lra.
Qed.

Lemma round_R s p q : poised s (p, q) -> 0 < q <= p ->
  advances (pair_form (stack_value s) (p, q)) s (p, q) [aR] [mR].
Proof.
  intros Poised Large. pose proof (poised_east_negative s p q Poised Large) as East.
  destruct Poised as [Tall _]. pose proof (tall_value _ Tall) as Value.
  exists (p - q, q). split; [apply spelt_R; [exact Large | reflexivity] |].
  unfold poised. cbn [rev app stack_value] in *.
  destruct (stack_value s) as [a b]. cbn in Value, East. split.
  - split; [constructor; exact Tall | right; split; [exact Tall | cbn; lra]].
  - apply leads_to_form; cbn; [repeat split; nra | f_equal; ring].
Qed.

Lemma round_F s p q l : tall s -> 0 <= p < q ->
  let f := pair_form (stack_value s) (p, q) in west f < 0 -> has_sign l (east f) ->
  advances f s (p, q) (used_by l) (letters_of l).
Proof.
  intros Tall Small. pose proof (tall_value _ Tall) as Value. unfold advances, poised.
  destruct l; cbn [used_by letters_of rev app stack_value];
    destruct (stack_value s) as [a b]; intros West East; cbn in Value, West, East.
  all: assert (0 < b * q /\ 0 < a * q /\ 0 < b * (q - p) /\ 0 < a * (q - p))
         by (repeat split; apply Rmult_lt_0_compat; lra).
  (* A hit uses only the F. Otherwise r >= N(u) > 1/2, so a term 1 follows and is used too. *)
  1: exists (q, p); split; [apply spelt_F; [lra | reflexivity] |].
  2, 3: exists (p, q - p); split; [apply spelt_term_one; nra |].
  (* In each case a new segment begins. *)
  all: split; [split; [auto using tall | left; cbn; split; nra] |].
  all: apply leads_to_form; cbn; [repeat split; lra | f_equal; ring].
Qed.

Lemma no_letter_at_the_end s p m : poised s (p, 0) -> 0 < p ->
  ~ mreads (pair_form (stack_value s) (p, 0)) [m].
Proof.
  intros [Value%tall_value Cases] Pos [Leaves _]. cbn [stack_value] in Value.
  destruct (stack_value s) as [a b]. cbn in *.
  assert (0 < b * p /\ 0 <= a * p) by (split; nra).
  destruct m; cbn in Leaves; lra.
Qed.

(** * The invariant *)

Fixpoint places_of_J k w :=
  match w with
  | [] => 0
  | x :: w => match x with mJ => k | _ => 0 end + places_of_J (S k) w
  end%nat.

Definition in_proportion (s ahead : list additive) n (out : list minkowski) :=
  (length out <= length s <= 3 * length out /\
   length ahead <= 18 * length out /\ n <= length ahead + 5 * length out)%nat.

(** Linear arithmetic on the lengths of words. *)
Ltac by_lengths :=
  unfold in_proportion in *; rewrite ?length_app;
  cbn [length rev app tl used_by letters_of places_of_J] in *; lia.

Section Rounds.
  Context (theta : R) (input : nat -> option additive).

  Definition between_rounds c := exists s ahead n out X,
    c = standing (jump Round) [s; []; []; []; ahead] n out /\
    feeds input ahead n X /\ poised s X /\
    leads (vertical_form theta) out (pair_form (stack_value s) X) /\
    in_proportion s ahead n out.

  (** A round that prints a J has gone through the whole stack, whence the lower bound on t. *)
  Definition round_done out t c := between_rounds c /\ exists letters,
    printed c = out ++ letters /\
    (1 <= length letters <= 3 /\
     places_of_J (length out) letters <= t <= 240 * (length out + 1))%nat.

  Notation ends_round out := (will body Begin input (round_done out)).

  (** What is left to check when a round is about to finish, at the time t. *)
  Let affordable t s ahead n out used letters :=
    in_proportion (rev used ++ s) ahead n (out ++ letters) /\
    (1 <= length letters <= 3 /\ places_of_J (length out) letters <= t /\
     t + length used + length letters <= 240 * (length out + 1))%nat.

  Lemma finish_ends_round f Y t s ahead n out used letters :
    leads (vertical_form theta) out f -> feeds input ahead n Y -> poised (rev used ++ s) Y ->
    leads f letters (pair_form (stack_value (rev used ++ s)) Y) ->
    affordable t s ahead n out used letters ->
    ends_round out t (finish used letters) [s; []; []; []; ahead] n out.
  Proof.
    intros Before Feeds Poised Letters [Sizes Cost]. apply will_finish, will_now. split.
    - exists (rev used ++ s), ahead, n, (out ++ letters), Y. eauto 6 using leads_app.
    - exists letters. split; [reflexivity | lia].
  Qed.

  Lemma consume_ends_round f X t s ahead n out used letters :
    leads (vertical_form theta) out f -> feeds input ahead n X -> advances f s X used letters ->
    (forall t' ahead' n',
       (t <= t' <= t + 2 * length used /\ length ahead' <= length ahead /\
        n' + length ahead <= n + length ahead' + length used)%nat ->
       affordable t' s ahead' n' out used letters) ->
    ends_round out t (consume used letters) [s; []; []; []; ahead] n out.
  Proof.
    intros Before Feeds (Y & Spelt & Poised & Letters) Cost.
    eapply will_skip; [exact Feeds | exact Spelt |].
    intros t' ahead' n' Feeds' Cost'. apply (finish_ends_round f Y); auto.
  Qed.

  (** * The first round *)

  Lemma input_feeds below : presents (acf theta) input ->
    let x := theta - IZR (integer_part below) in 0 <= x < 1 ->
    feeds input [] (if below then 1 else 0)%nat (x, 1).
  Proof.
    intros Presents x Range. split; [cbn; lra |].
    exists (x, 1). split; [reflexivity | apply presents_stream; assumption].
  Qed.

  Lemma first_round : in_range theta -> presents (acf theta) input ->
    ends_round [] 0 (jump Begin) [[]; []; []; []; []] 0 [].
  Proof.
    intros [Low High] Presents. one_instruction.
    assert (Before : leads (vertical_form theta) [] (vertical_form theta)) by (intro; reflexivity).
    destruct (Rle_dec 0 theta).
    - (* The ACF begins with F. *)
      destruct (first_letters_from_zero theta) as (Y & [First ->] & Poised & Letters); [lra |].
      apply (will_take _ _ (theta, 1)).
      { rewrite <- (Rminus_0_r theta). apply (input_feeds false Presents). cbn. lra. }
      intros t n Feeds Cost. rewrite First.
      apply (finish_ends_round _ _ _ _ _ _ _ _ _ Before Feeds Poised Letters).
      unfold affordable. by_lengths.
    - (* It begins with R^-1, and the term 1 follows. *)
      unfold take. do 2 one_instruction. rewrite (presents_minus_sign _ _ Presents) by lra.
      apply (consume_ends_round _ (theta + 1, 1) _ _ _ _ _ _ _ Before).
      + replace (theta + 1) with (theta - -1) by ring. apply (input_feeds true Presents). cbn. lra.
      + apply first_letters_below_zero. lra.
      + intros t ahead n' Cost. unfold affordable. by_lengths.
  Qed.

  (** * The later rounds *)

  Section OneRound.
    Context (s ahead : list additive) (n : nat) (out : list minkowski) (p q : R).
    Context (Feeds : feeds input ahead n (p, q)) (Poised : poised s (p, q)).
    Context (Before : leads (vertical_form theta) out (pair_form (stack_value s) (p, q))).
    Context (Sizes : in_proportion s ahead n out).

    Lemma round_at_R : 0 < q <= p -> ends_round out 0 (jump Round) [s; []; []; []; ahead] n out.
    Proof.
      intro Large. destruct (round_R s p q Poised Large) as (Y & [First ->] & Poised' & Letters).
      one_instruction. apply (will_take _ _ (p, q)); [exact Feeds |].
      intros t n' Feeds' Cost. rewrite First.
      apply (finish_ends_round _ _ _ _ _ _ _ _ _ Before Feeds' Poised' Letters).
      pose proof (length_of_tail ahead). unfold affordable. by_lengths.
    Qed.

    Lemma round_at_F : 0 <= p < q -> ends_round out 0 (jump Round) [s; []; []; []; ahead] n out.
    Proof.
      intro Small. destruct Poised as [_ [[Large _] | [Tall West]]]; [cbn in Large; lra |].
      (* The F is taken and put back. *)
      destruct (spelt_F p q [] _ Small eq_refl) as [First _].
      one_instruction. apply (will_take _ _ (p, q)); [exact Feeds |].
      intros t1 n1 Feeds1 Cost1. rewrite First. one_instruction.
      apply (feeds_back _ [aF] (p, q)) in Feeds1; [| apply Feeds | split; easy].
      (* The comparison gives the label, and the label gives the letters. *)
      apply (will_label _ _ s (p, q)); [exact Tall | exact Feeds1 |].
      intros l t2 ahead2 n2 Sign Feeds2 Cost2. rewrite <- east_compares_with_N in Sign.
      apply (consume_ends_round _ _ _ _ _ _ _ _ _ Before Feeds2); [apply round_F; assumption |].
      intros t3 ahead3 n3 Cost3. pose proof (length_of_tail ahead).
      unfold affordable. destruct l; by_lengths.
    Qed.
  End OneRound.

  (** As long as the MGCF goes on, another round is completed. *)
  Lemma next_round c m : in_range theta -> between_rounds c -> mgcf theta (printed c ++ [m]) ->
    exists t, round_done (printed c) t (later resolver input t c).
  Proof.
    intros T (s & ahead & n & out & [p q] & -> & Feeds & Poised & Before & Sizes).
    intros More%(mgcf_mreads _ _ T)%Before. pose proof (proj1 Feeds) as V. cbn in V.
    destruct (symbol_cases p q V) as [[-> _] | [[Large _] | [Small _]]].
    - destruct (no_letter_at_the_end s p m Poised); [lra | exact More].
    - apply (round_at_R s ahead n out p q); assumption.
    - apply (round_at_F s ahead n out p q); tauto.
  Qed.

  Lemma prints_mgcf c : in_range theta -> between_rounds c -> mgcf theta (printed c).
  Proof.
    intros T (s & ahead & n & out & X & -> & _ & _ & Before%leads_reads & _).
    apply mgcf_mreads; assumption.
  Qed.

  Lemma space_between_rounds c : between_rounds c ->
    within resolver c (23 * length (printed c)) (23 * length (printed c)).
  Proof.
    intros (s & ahead & n & out & X & -> & _ & _ & _ & Sizes). split.
    - intro k. etransitivity; [apply standing_cells |]. cbn [concat standing printed]. by_lengths.
    - cbn [standing printed symbols_read]. by_lengths.
  Qed.
End Rounds.
