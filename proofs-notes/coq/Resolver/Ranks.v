(** Ranking the long runs keeps the sign of every sum of two turns, and keeps all turns within the
    fence.

    - [long_runs turns]: the different sizes of the long runs.
    - [rank_among sizes m]: how many of these sizes are at most m.
    - [ranked turns t]: what the turn t becomes.
    - [off_the_edge p]: the colour is inside a hexagon, which it must leave before any run.

    Ranking is odd and strictly increasing on the turns of the track. A term writes at most one long
    run, and never as the first turn, so ranking does not disturb the opening half step. *)
Require Export Cutseq.Resolver.Transducer.
Local Open Scope Z_scope.

(** * Ranks *)

Definition long_runs turns := nodup Z.eq_dec (map Z.abs (filter is_long turns)).
Definition rank_among sizes m := Z.of_nat (length (filter (fun x => x <=? m) sizes)).
Definition ranked turns t :=
  if is_long t then Z.sgn t * run_of_turns (long_run - 1 + rank_among (long_runs turns) (Z.abs t))
  else t.

Lemma rank_bounds sizes m : 0 <= rank_among sizes m <= Z.of_nat (length sizes).
Proof.
  unfold rank_among. induction sizes as [| x l IH]; cbn [filter]; [cbn; lia |].
  destruct (x <=? m); cbn [length]; lia.
Qed.

Lemma rank_rises sizes m m' : m < m' ->
  rank_among sizes m <= rank_among sizes m' /\
  (In m' sizes -> rank_among sizes m < rank_among sizes m').
Proof.
  intro less. unfold rank_among. induction sizes as [| x l [weak strict]]; [cbn; lia |].
  cbn [filter]. destruct (Z.leb_spec x m), (Z.leb_spec x m'); cbn [length].
  all: split; [lia | intros [-> | ?%strict]; lia].
Qed.

Lemma is_long_spec t :
  BoolSpec (2 * long_run + 2 <= Z.abs t) (Z.abs t < 2 * long_run + 2) (is_long t).
Proof.
  unfold is_long. destruct (Z.leb_spec (run_of_turns long_run) (Z.abs t)); now constructor.
Qed.

Lemma rank_of_long_run turns t m : In t turns -> is_long t = true -> m < Z.abs t ->
  rank_among (long_runs turns) m < rank_among (long_runs turns) (Z.abs t).
Proof. intros ? ? less. apply (rank_rises _ _ _ less), nodup_In, in_map, filter_In. auto. Qed.

Lemma ranked_keeps_sums turns a b : In a turns -> In b turns ->
  Z.sgn (ranked turns a + ranked turns b) = Z.sgn (a + b).
Proof.
  intros Ha Hb. unfold ranked, run_of_turns.
  pose proof (rank_of_long_run turns a (Z.abs b) Ha) as above.
  pose proof (rank_of_long_run turns b (Z.abs a) Hb) as below.
  pose proof (rank_bounds (long_runs turns) (Z.abs a)) as [Hra _].
  pose proof (rank_bounds (long_runs turns) (Z.abs b)) as [Hrb _].
  assert (same : Z.abs a = Z.abs b ->
    rank_among (long_runs turns) (Z.abs a) = rank_among (long_runs turns) (Z.abs b)) by congruence.
  revert above below Hra Hrb same.
  generalize (rank_among (long_runs turns) (Z.abs a)), (rank_among (long_runs turns) (Z.abs b)).
  assert (0 < long_run) by reflexivity. clear Ha Hb.
  destruct (is_long_spec a), (is_long_spec b); [.. | reflexivity].
  all: destruct (Z.sgn_spec a) as [[? Ea] | [[? Ea] | [? Ea]]]; rewrite ?Ea; clear Ea.
  all: destruct (Z.sgn_spec b) as [[? Eb] | [[? Eb] | [? Eb]]]; rewrite ?Eb; clear Eb; lia.
Qed.

Lemma ranked_within_fence turns t :
  Z.of_nat (length (filter is_long turns)) < long_run -> Z.abs (ranked turns t) < fence.
Proof.
  intro few. pose proof (rank_bounds (long_runs turns) (Z.abs t)).
  assert (length (long_runs turns) <= length (map Z.abs (filter is_long turns)))%nat as fewer.
  { apply NoDup_incl_length; [apply NoDup_nodup | intro; apply nodup_In]. }
  rewrite length_map in fewer. assert (fence = 4 * long_run - 1) by reflexivity.
  unfold ranked, run_of_turns. assert (1 < long_run) by reflexivity.
  destruct (is_long_spec t); [| lia].
  destruct (Z.sgn_spec t) as [[_ ->] | [[_ ->] | [_ ->]]]; lia.
Qed.

(** * The first turn is short *)

Lemma short_is_not_long t : Z.abs t <= 4 -> is_long t = false.
Proof. intro. assert (1 < long_run) by reflexivity. destruct (is_long_spec t); [lia | easy]. Qed.

Lemma ranking_commutes turns : Z.abs (hd 0 turns) <= 3 ->
  from_a_vertex (rank_long_runs turns) = map (ranked (from_a_vertex turns)) (from_a_vertex turns) /\
  filter is_long (from_a_vertex turns) = filter is_long turns.
Proof.
  destruct turns as [| t l]; [easy |]. cbn [hd]. intro short.
  assert (is_long t = false) as E by (apply short_is_not_long; lia).
  assert (is_long (if Z.even t then t - 1 else t) = false) as E'.
  { apply short_is_not_long. destruct (Z.even t); lia. }
  unfold rank_long_runs, ranked, long_runs. cbn [from_a_vertex map filter]. now rewrite E, E'.
Qed.

Definition off_the_edge p := p <> Pivot /\ p <> FarEnd.

Lemma opening_term first last p a : 0 < a -> first = true \/ off_the_edge p ->
  Z.abs (hd 0 (fst (write_term first last p a))) <= 3 /\
  (fst (write_term first last p a) = [] -> off_the_edge (snd (write_term first last p a))).
Proof.
  intros Ha opens. unfold off_the_edge in *.
  destruct p, first; try (now destruct opens as [| []]); clear opens.
  all: destruct last; table_rows; cbn [hd snd]; try lia.
  all: try match goal with |- context [last_vertex ?r] => pose proof (last_vertex_is_odd r) end.
  all: split; [lia |]; try easy.
  (* A first term at the far end that writes no run is 1 or 2. *)
  assert (a = 1 \/ a = 2) as [-> | ->] by (Z.div_mod_to_equations; lia); easy.
Qed.

Lemma first_turn_is_short start later : all_positive later -> forall behind,
  is_empty behind = true \/ off_the_edge (place_at start behind) ->
  Z.abs (hd 0 (turns_ahead start behind later)) <= 3.
Proof.
  induction 1 as [| a l Ha _ IH]; intros behind opens; [easy |].
  destruct (opening_term _ (is_empty l) _ a Ha opens) as [short next].
  cbn [turns_ahead]. unfold new_turns. destruct (fst _) as [| t new]; cbn [map app hd] in *.
  - destruct l; [easy |]. apply IH. right. now apply next.
  - destruct (sign_at_unit behind) as [-> | ->]; lia.
Qed.

(** * Long runs come from long terms *)

Lemma long_turns_of_term first last p a :
  (length (filter is_long (fst (write_term first last p a))) <= Nat.b2n (long_run <=? a)%Z)%nat.
Proof.
  assert (short : forall t l, Z.abs t <= 4 -> filter is_long (t :: l) = filter is_long l).
  { intros t l H. cbn [filter]. now rewrite short_is_not_long. }
  assert (run : forall n l, 0 < n <= a -> filter is_long l = [] ->
    (length (filter is_long (run_of_turns n :: l)) <= Nat.b2n (long_run <=? a)%Z)%nat).
  { intros n l Hn E. cbn [filter]. rewrite E.
    destruct (is_long_spec (run_of_turns n)), (Z.leb_spec long_run a); unfold run_of_turns in *;
      cbn [length Nat.b2n]; lia. }
  destruct p, first, last; table_rows.
  all: try match goal with |- context [last_vertex ?r] => pose proof (last_vertex_is_odd r) end.
  all: repeat match goal with |- context [filter _ (?t :: ?l)] =>
         lazymatch t with run_of_turns _ => fail | _ => rewrite (short t l) by lia end end.
  all: try apply Nat.le_0_l.
  all: apply run; [Z.div_mod_to_equations; lia | rewrite ?short by lia; reflexivity].
Qed.

Lemma long_turns_ahead start later : forall behind,
  (length (filter is_long (turns_ahead start behind later)) <=
   length (filter (Z.leb long_run) later))%nat.
Proof.
  induction later as [| a l IH]; intro behind; [reflexivity |].
  assert (unsigned : forall new,
    length (filter is_long (map (Z.mul (sign_at behind)) new)) = length (filter is_long new)).
  { induction new as [| t new same]; [reflexivity |]. cbn [map filter].
    replace (is_long (sign_at behind * t)) with (is_long t).
    - destruct (is_long t); cbn [length]; congruence.
    - unfold is_long. f_equal. destruct (sign_at_unit behind) as [-> | ->]; lia. }
  cbn [turns_ahead filter]. unfold new_turns. rewrite filter_app, length_app, unsigned.
  pose proof (long_turns_of_term (is_empty behind) (is_empty l) (place_at start behind) a).
  specialize (IH (a :: behind)). destruct (long_run <=? a); cbn [length Nat.b2n] in *; lia.
Qed.
