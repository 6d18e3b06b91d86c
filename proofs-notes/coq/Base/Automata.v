(** Finite automata: how to build them, and how to show that one converts an expansion into another.

    - [of_table size edge last]: the automaton of one of the library's tables.
    - [runs T q u v q']: from the state q, T reads u, prints v and arrives at q'.
    - [total T q u]: all that T prints from q if the input is u and then ends.
    - [then_ T U]: the automaton that gives the output of T to U.

    A state of [then_ T U] is a pair of states, so it is finite if T and U are. Every other fact
    here follows from cutting the input in two. *)
Require Export Cutseq.Base.Basics.

(** * Tables *)

(** Where the library rejects a word, this prints nothing and starts again. *)
Definition of_table {I O} size (edge : nat -> I -> option (nat * list O)) (last : nat -> list O)
    : automaton I O :=
  {| start := 0%nat; final := last;
     step := fun s x => match edge s x with
                        | Some (t, out) => (if (t <? size)%nat then t else 0%nat, out)
                        | None => (0%nat, [])
                        end |}.

Lemma table_finite {I O} size edge last : finite (@of_table I O size edge last).
Proof.
  exists (seq 0 (S size)). split; [left; reflexivity |].
  intros q x _. apply in_seq. cbn [step of_table].
  destruct (edge q x) as [[t out] |]; [destruct (Nat.ltb_spec t size) |]; cbn [fst]; lia.
Qed.

(** * Reading a word in pieces *)

Definition runs {I O} (T : automaton I O) q u v q' := output T q u = v /\ state_after T q u = q'.
Definition total {I O} (T : automaton I O) q u := output T q u ++ final T (state_after T q u).

Lemma state_after_app {I O} (T : automaton I O) q u v :
  state_after T q (u ++ v) = state_after T (state_after T q u) v.
Proof. apply fold_left_app. Qed.

Lemma output_app {I O} (T : automaton I O) u : forall q v,
  output T q (u ++ v) = output T q u ++ output T (state_after T q u) v.
Proof.
  induction u as [| x u IH]; intros q v; [reflexivity |].
  cbn [app output]. rewrite IH. apply app_assoc.
Qed.

Lemma output_prefix {I O} (T : automaton I O) q u w :
  prefix u w -> prefix (output T q u) (output T q w).
Proof. intros [v ->]. rewrite output_app. auto. Qed.

Lemma total_cons {I O} (T : automaton I O) q x u :
  total T q (x :: u) = snd (step T q x) ++ total T (fst (step T q x)) u.
Proof. symmetry. apply app_assoc. Qed.

Lemma total_app {I O} (T : automaton I O) q u v :
  total T q (u ++ v) = output T q u ++ total T (state_after T q u) v.
Proof. unfold total. rewrite output_app, state_after_app. symmetry. apply app_assoc. Qed.

Lemma runs_app {I O} (T : automaton I O) q' q u v u' v' q'' :
  runs T q u v q' -> runs T q' u' v' q'' -> runs T q (u ++ u') (v ++ v') q''.
Proof. intros [<- <-] [<- <-]. split; [apply output_app | apply state_after_app]. Qed.

(** A loop at a state copies a run of letters. *)
Lemma runs_loop {I O} (T : automaton I O) q x y n :
  step T q x = (q, [y]) -> runs T q (repeat x n) (repeat y n) q.
Proof.
  intro Loop. induction n as [| n IH]; [split; reflexivity |].
  apply (runs_app T q q [x] [y]); [| exact IH].
  split; cbn; rewrite Loop; reflexivity.
Qed.

(** The same, when the first letter of the run leads into the loop and prints v. *)
Lemma runs_into_loop {I O} (T : automaton I O) q' q x y v n :
  step T q x = (q', v) -> step T q' x = (q', [y]) ->
  runs T q (repeat x (S n)) (v ++ repeat y n) q'.
Proof.
  intros Enter Loop. apply (runs_app T q' q [x]); [| apply runs_loop, Loop].
  split; cbn; rewrite Enter; [apply app_nil_r | reflexivity].
Qed.

Lemma total_after_run {I O} (T : automaton I O) q u v q' w :
  runs T q u v q' -> total T q (u ++ w) = v ++ total T q' w.
Proof. intros [<- <-]. apply total_app. Qed.

(** An automaton that prints at most k letters at a time stretches a word by at most k. *)
Lemma total_length {I O} (T : automaton I O) k :
  (forall q x, length (snd (step T q x)) <= k)%nat ->
  (forall q, length (final T q) <= k)%nat ->
  forall u q, (length (total T q u) <= k * length u + k)%nat.
Proof.
  intros Step Final. induction u as [| x u IH]; intro q.
  - specialize (Final q). cbn. lia.
  - rewrite total_cons, length_app. cbn [length].
    specialize (Step q x). specialize (IH (fst (step T q x))). lia.
Qed.

(** * One automaton after another *)

Definition then_ {I X O} (T : automaton I X) (U : automaton X O) : automaton I O :=
  {| start := (start T, start U);
     step := fun '(p, q) x =>
       ((fst (step T p x), state_after U q (snd (step T p x))), output U q (snd (step T p x)));
     final := fun '(p, q) => total U q (final T p) |}.

Lemma then_runs {I X O} (T : automaton I X) (U : automaton X O) u : forall p q,
  runs (then_ T U) (p, q) u (output U q (output T p u))
       (state_after T p u, state_after U q (output T p u)).
Proof.
  induction u as [| x u IH]; intros p q; [split; reflexivity |].
  cbn [output]. rewrite output_app, state_after_app.
  eapply (runs_app (then_ T U) _ _ [x]); [| apply IH].
  split; [apply app_nil_r | reflexivity].
Qed.

Lemma then_total {I X O} (T : automaton I X) (U : automaton X O) u :
  total (then_ T U) (start (then_ T U)) u = total U (start U) (total T (start T) u).
Proof.
  unfold total at 1 3. cbn [start then_].
  destruct (then_runs T U u (start T) (start U)) as [-> ->].
  symmetry. apply total_app.
Qed.

(** A set of states that no letter leads out of is not left by any word. *)
Lemma stays_finite {I O} (T : automaton I O) states u :
  (forall q x, In q states -> In (fst (step T q x)) states) ->
  forall q, In q states -> In (state_after T q u) states.
Proof. intro Closed. induction u as [| x u IH]; intros q H; [exact H | apply IH, Closed, H]. Qed.

Lemma then_finite {I X O} (T : automaton I X) (U : automaton X O) :
  finite T -> finite U -> finite (then_ T U).
Proof.
  intros (ps & StartT & ClosedT) (qs & StartU & ClosedU).
  exists (list_prod ps qs). split; [apply in_prod; assumption |].
  intros [p q] x [Hp Hq]%in_prod_iff.
  apply in_prod; [apply ClosedT, Hp | apply stays_finite; assumption].
Qed.

(** * Converting expansions *)

Lemma then_converts {I X O} (T : automaton I X) (U : automaton X O) a b c :
  converts T a b -> converts U b c -> converts (then_ T U) a c.
Proof.
  intros AB BC w. rewrite (BC w). cbn [start then_]. split.
  - intros (v & (u & Hu & P)%AB & Q). exists u. split; [exact Hu |].
    rewrite (proj1 (then_runs T U u _ _)).
    apply (prefix_trans _ _ _ Q), output_prefix, P.
  - intros (u & Hu & P). rewrite (proj1 (then_runs T U u _ _)) in P.
    exists (output T (start T) u). split; [apply AB; eauto | exact P].
Qed.

(** To show that T prints nothing wrong, we may first extend the input to a convenient length, such
    as the end of a term. *)
Lemma converts_by {I O} (T : automaton I O) (a : expansion I) (b : expansion O) :
  (forall u v, prefix u v -> b v -> b u) ->
  (forall u, a u -> exists u', prefix u u' /\ b (output T (start T) u')) ->
  (forall v, b v -> exists u, a u /\ prefix v (output T (start T) u)) ->
  converts T a b.
Proof.
  intros Closed Sound Complete v. split; [apply Complete |].
  intros (u & (u' & P & H)%Sound & Q). revert H. apply Closed.
  apply (prefix_trans _ _ _ Q), output_prefix, P.
Qed.
