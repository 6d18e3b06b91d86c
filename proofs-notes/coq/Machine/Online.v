(** Theorem 5.2: the machine of Resolver.v prints the first l letters of the MGCF in at most 240 l^2
    steps, with at most 263 l symbols read and 263 l cells.

    Each round prints a letter, and takes at most 240 l steps while fewer than l are printed.
    Between rounds the machine then uses at most 23 l cells, and within one it gains at most a cell
    a step. The same rounds give a lower bound on the time, which LowerBound.v uses. *)
Require Export Cutseq.Machine.Rounds.

Lemma shorter_mgcf_is_prefix theta u w : in_range theta -> mgcf theta u -> mgcf theta w ->
  (length u <= length w)%nat -> prefix u w.
Proof.
  intros T U%(mgcf_mreads _ _ T) W%(mgcf_mreads _ _ T).
  apply prefix_by_length, (mreads_comparable _ _ _ U W).
Qed.

Lemma mgcf_goes_on theta u w : in_range theta -> mgcf theta u -> mgcf theta w ->
  (length u < length w)%nat -> exists m, mgcf theta (u ++ [m]).
Proof.
  intros T U W Short. destruct (shorter_mgcf_is_prefix theta u w T U W) as [[| m v] ->].
  - lia.
  - rewrite app_nil_r in Short. lia.
  - exists m. revert W. apply (mgcf_closed _ _ _ T), prefix_under, prefix_cons. auto.
Qed.

Lemma places_of_J_app u v : forall k,
  places_of_J k (u ++ v) = (places_of_J k u + places_of_J (k + length u) v)%nat.
Proof.
  induction u as [| x u IH]; intro k; cbn [app places_of_J length].
  - rewrite Nat.add_0_r. reflexivity.
  - rewrite IH, Nat.add_succ_comm. apply Nat.add_assoc.
Qed.

Section Run.
  Context (theta : R) (input : nat -> option additive) (w : list minkowski).
  Context (T : in_range theta) (Presents : presents (acf theta) input) (W : mgcf theta w).
  Let at_time t : configuration (code spot) := after_steps resolver input t.
  Let l := length w.
  Open Scope nat_scope.

  (** * Round after round *)

  Lemma at_time_add t u : at_time (t + u) = later resolver input u (at_time t).
  Proof. apply (later_add resolver input). Qed.

  Lemma first_round_ends : exists t, round_done theta input [] t (at_time t).
  Proof.
    destruct (first_round theta input T Presents) as [t Done].
    exists t. rewrite <- starts_standing in Done. exact Done.
  Qed.

  Lemma next_round_ends t :
    between_rounds theta input (at_time t) -> length (printed (at_time t)) < l ->
    exists u, round_done theta input (printed (at_time t)) u (at_time (t + u)).
  Proof.
    intros Between Short.
    destruct (mgcf_goes_on theta _ w T (prints_mgcf _ _ _ T Between) W Short) as [m More].
    destruct (next_round theta input _ m T Between More) as [u Done].
    exists u. rewrite at_time_add. exact Done.
  Qed.

  (** * The upper bounds *)

  Lemma space_at_start t bound : t <= bound -> within resolver (at_time t) bound bound.
  Proof.
    intro Early. unfold at_time, resolver. rewrite starts_standing.
    apply (within_bound _ _ _ 0); [| lia]. exact (conj (standing_cells _ _ _ _) (le_n _)).
  Qed.

  Lemma rounds_are_fast k : 1 <= k <= l -> exists time,
    between_rounds theta input (at_time time) /\
    k <= length (printed (at_time time)) /\ time <= 240 * l * k /\
    forall t, t <= time -> within resolver (at_time t) (263 * l) (263 * l).
  Proof.
    intros [Positive Last]. induction Positive as [| k Positive IH].
    - destruct first_round_ends as (time & Between & letters & Out & Cost).
      exists time. rewrite Out. cbn [app length] in *.
      split; [exact Between |]. do 2 (split; [lia |]). intros t Early. apply space_at_start. lia.
    - destruct IH as (time & Between & Long & Fast & Small); [lia |].
      (* An earlier round may have printed this letter too. *)
      destruct (le_lt_dec (S k) (length (printed (at_time time)))) as [Done | Short].
      { exists time. repeat (split; [assumption || lia |]). exact Small. }
      destruct (next_round_ends time Between) as (u & Between' & letters & Out & Cost); [lia |].
      exists (time + u). rewrite Out, length_app.
      split; [exact Between' |]. do 2 (split; [lia |]).
      (* The new round adds at most 240 l cells to the 23 l that it found. *)
      intros t Early. destruct (le_lt_dec t time); [auto |].
      replace t with (time + (t - time)) by lia. rewrite at_time_add.
      apply (within_bound _ _ _ _ _ _ (space_between_rounds _ _ _ Between)). lia.
  Qed.

  Lemma prints_in_time : exists time,
    prefix w (printed (at_time time)) /\ time <= 240 * l * l /\
    forall t, t <= time -> within resolver (at_time t) (263 * l) (263 * l).
  Proof.
    destruct (Nat.eq_dec l 0) as [Empty | Positive].
    - exists 0. split; [rewrite (proj1 (length_zero_iff_nil w) Empty); auto |]. split; [lia |].
      intros t Early. apply space_at_start. lia.
    - destruct (rounds_are_fast l) as (time & Out%(prints_mgcf _ _ _ T) & Long & Bounds); [lia |].
      exists time. split; [apply (shorter_mgcf_is_prefix theta) |]; assumption.
  Qed.

  (** * A lower bound *)

  Lemma rounds_are_slow k : k <= l -> exists time,
    between_rounds theta input (at_time time) /\
    k <= length (printed (at_time time)) <= k + 3 /\
    places_of_J 0 (printed (at_time time)) <= time.
  Proof.
    induction k as [| k IH]; intro Last.
    - destruct first_round_ends as (time & Between & letters & Out & Cost).
      exists time. rewrite Out. cbn [app length] in *. split; [exact Between | lia].
    - destruct IH as (time & Between & Long & Slow); [lia |].
      destruct (le_lt_dec (S k) (length (printed (at_time time)))) as [Done | Short].
      { exists time. split; [exact Between | lia]. }
      destruct (next_round_ends time Between) as (u & Between' & letters & Out & Cost); [lia |].
      exists (time + u). rewrite Out, length_app, places_of_J_app, Nat.add_0_l.
      split; [exact Between' | lia].
  Qed.

  (** Each J that comes well before the end of w has cost at least as many steps as its place. *)
  Lemma time_exceeds_places_of_J u t :
    mgcf theta u -> length u + 3 < l -> printed (at_time t) = w -> places_of_J 0 u <= t.
  Proof.
    intros U Short Printed.
    destruct (rounds_are_slow (length u)) as (time & Between & Long & Slow); [lia |].
    (* That round ends before w is complete, *)
    assert (time < t).
    { apply Nat.nle_gt. intro Late.
      assert (Grows : prefix w (printed (at_time time))).
      { rewrite <- Printed. apply (printed_grows resolver input), Late. }
      apply prefix_length in Grows. fold l in Grows. lia. }
    (* and has printed all of u. *)
    destruct (shorter_mgcf_is_prefix theta u _ T U (prints_mgcf _ _ _ T Between)) as [v E]; [lia |].
    rewrite E, places_of_J_app in Slow. lia.
  Qed.
End Run.

(** * Theorem 5.2 *)

Lemma online_constants : theorem_5_2_with 263 240 263.
Proof.
  exists resolver. split; [exact resolver_finite |]. intros theta input w T Presents W l.
  destruct (prints_in_time theta input w T Presents W) as (time & Printed & Fast & Small).
  (* The last round may print past w, so we stop within it. *)
  apply (prints_exactly resolver input) in Printed as (u & Early & Printed); [| reflexivity].
  exists u. split; [exact Printed |]. split; [apply Small, Early |]. split; [unfold l; lia |].
  intros t Earlier. apply Small. lia.
Qed.

Theorem theorem_5_2_holds : theorem_5_2.
Proof. eexists _, _, _. exact online_constants. Qed.
