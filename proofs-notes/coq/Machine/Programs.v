(** Programs for the machine of Theorem 5.2, and how to count their steps. *)
Require Export Cutseq.Base.Basics Formal.Machine.
Require Import FunctionalExtensionality.
Open Scope nat_scope.

(** A program gives each label a finite tree of instructions, with a jump at every leaf. *)
Inductive code (L : Type) :=
  | read (next : option additive -> code L)
  | push_on (i : nat) (x : additive) (next : code L)
  | pop_from (i : nat) (next : option additive -> code L)
  | print (x : minkowski) (next : code L)
  | jump (l : L).
Arguments read {L}. Arguments push_on {L}. Arguments pop_from {L}. Arguments print {L}. Arguments jump {L}.

(** A jump takes one step, on stack 5, which stays empty. *)
Definition instruction_of {L} (body : L -> code L) c :=
  match c with
  | read next => Read next | push_on i x next => Push i x next | pop_from i next => Pop i next
  | print x next => Print x next | jump l => Pop 5 (fun _ => body l)
  end.
Definition machine_of {L} (body : L -> code L) start := {| entry := jump start; program := instruction_of body |}.

Fixpoint parts {L} (c : code L) : list (code L) :=
  c :: match c with
       | read next | pop_from _ next => parts (next None) ++ parts (next (Some aR)) ++ parts (next (Some aF)) ++ parts (next (Some aRinv))
       | push_on _ _ next | print _ next => parts next
       | jump _ => []
       end.
Fixpoint jumps_within {L} (labels : list L) c :=
  match c with
  | read next | pop_from _ next => forall x, jumps_within labels (next x)
  | push_on _ _ next | print _ next => jumps_within labels next
  | jump l => In l labels
  end.

Lemma own_part {L} (c : code L) : In c (parts c).
Proof. destruct c; apply in_eq. Qed.

Lemma parts_closed {L} body (labels : list L) c : jumps_within labels c -> forall q q', In q (parts c) ->
  may_follow (instruction_of body q) q' -> In q' (parts c) \/ exists l, In l labels /\ q' = body l.
Proof.
  assert (Branch : forall (next : option additive -> code L) q,
            In q (parts (next None) ++ parts (next (Some aR)) ++ parts (next (Some aF)) ++ parts (next (Some aRinv))) <-> exists x, In q (parts (next x))).
  { intros. rewrite !in_app_iff. split; [intuition eauto | intros [[[] |] ?]; tauto]. }
  induction c as [next IH | i x c IH | i next IH | x c IH | l]; intros J q q' [<- | H] F; cbn [parts In]; rewrite ?Branch.
  1, 5: destruct F as [x ->]; eauto using own_part.
  1, 4: apply Branch in H as [x H]; destruct (IH x (J x) q q' H F); eauto.
  1, 3: rewrite F; auto using own_part.
  1, 2: destruct (IH J q q' H F); auto.
  - destruct F as [_ ->]. eauto.
  - destruct H.
Qed.

Lemma machine_finite {L} body (start : L) labels : In start labels -> (forall l, In l labels -> jumps_within labels (body l)) ->
  finite_control (machine_of body start).
Proof.
  intros S J. assert (B : forall l, In l labels -> In (body l) (flat_map (fun l => parts (body l)) labels)) by (intros; apply in_flat_map; eauto using own_part).
  exists (jump start :: flat_map (fun l => parts (body l)) labels). split; [apply in_eq |].
  intros q q' [<- | (l & Hl & H)%in_flat_map] F; right; [destruct F as [_ ->]; auto |].
  destruct (parts_closed body labels _ (J l Hl) q q' H F) as [? | (l' & ? & ->)]; [apply in_flat_map; eauto | auto].
Qed.

(** * One step adds at most one cell, one symbol read, and one letter *)
Section Steps.
  Context (m : machine) (input : nat -> option additive).
  Definition later t c := Nat.iter t (one_step m input) c.

  Lemma later_add t u c : later (t + u) c = later u (later t c).
  Proof. rewrite Nat.add_comm. induction u; [reflexivity | cbn; f_equal; assumption]. Qed.

  Lemma cells_grow (all : nat -> list additive) i s n : length s <= S (length (all i)) ->
    list_sum (first n (fun j => length (with_stack all i s j))) <= list_sum (first n (fun j => length (all j))) + (if i <? n then 1 else 0).
  Proof.
    intro H. induction n as [| n IH]; [cbn; lia |]. rewrite !first_S, !list_sum_app. cbn [list_sum fold_right]. unfold with_stack at 2.
    destruct (Nat.eqb_spec n i), (Nat.ltb_spec i n), (Nat.ltb_spec i (S n)); subst; lia.
  Qed.

  Definition within (c : configuration (control m)) cells reads := uses_at_most c cells /\ symbols_read c <= reads.

  Lemma within_later c a b t : within c a b -> within (later t c) (t + a) (t + b).
  Proof.
    intro H. induction t as [| t IH]; [exact H |]. change (later (S t) c) with (one_step m input (later t c)).
    destruct (later t c) as [q all n out], IH as [U R]. cbn [one_step]. cbn in R.
    destruct (program m q); (split; [intro k; specialize (U k); cbn [stacks] in * | cbn; lia]); try lia;
      (etransitivity; [apply cells_grow; destruct (all stack); cbn; lia | destruct (_ <? _); lia]).
  Qed.

  Lemma within_bound c a t bound : within c a a -> t + a <= bound -> within (later t c) bound bound.
  Proof. intros [U R]%(within_later _ _ _ t) ?. split; [intro n; specialize (U n) |]; lia. Qed.

  Lemma prints_exactly c w t : printed c = [] -> prefix w (printed (later t c)) -> exists u, u <= t /\ printed (later u c) = w.
  Proof.
    intro E. induction t as [| t IH]; intro H; [exists 0; split; [lia |]; symmetry; apply (prefix_same_length _ _ H); cbn; rewrite E; cbn; lia |].
    assert (K : prefix (printed (later t c)) (printed (later (S t) c)) /\ length (printed (later (S t) c)) <= S (length (printed (later t c)))).
    { change (later (S t) c) with (one_step m input (later t c)). destruct (later t c) as [q all n out]. cbn [one_step].
      destruct (program m q); cbn [printed]; rewrite ?app_length; cbn; split; auto; lia. }
    destruct K as [P Len], (le_lt_dec (length w) (length (printed (later t c)))).
    - destruct IH as (u & ? & ?); [| exists u; auto]. destruct (prefixes_comparable _ _ _ H P) as [? | Q]; [assumption |].
      rewrite (prefix_same_length _ _ Q) by assumption. apply prefix_refl.
    - exists (S t). split; [lia |]. symmetry. apply (prefix_same_length _ _ H). lia.
  Qed.
End Steps.

(** * Running a program on five stacks *)
Section Running.
  Context {L} (body : L -> code L) (start : L) (input : nat -> option additive) (P : nat -> configuration (code L) -> Prop).

  Definition standing (c : code L) (all : list (list additive)) n out := Configuration c (fun i => nth i all []) n out.

  (** With the clock at t now, P will hold of the clock and the configuration. *)
  Definition will t c all n out := exists u, P (t + u) (later (machine_of body start) input u (standing c all n out)).

  Lemma will_now t c all n out : P t (standing c all n out) -> will t c all n out.
  Proof. exists 0. rewrite Nat.add_0_r. assumption. Qed.

  Definition replaced i (s : list additive) all := firstn i all ++ s :: skipn (S i) all.

  Lemma will_step t c a b d e f n out : let all := [a; b; d; e; f] in
    match c with
    | read next => will (S t) (next (input n)) all (S n) out
    | push_on i x next => i < 5 /\ will (S t) next (replaced i (x :: nth i all []) all) n out
    | pop_from i next => i < 5 /\ will (S t) (next (hd_error (nth i all []))) (replaced i (tl (nth i all [])) all) n out
    | print x next => will (S t) next all n (out ++ [x])
    | jump l => will (S t) (body l) all n out
    end -> will t c all n out.
  Proof.
    intro all. assert (K : forall c' all' n' out', will (S t) c' all' n' out' ->
      one_step (machine_of body start) input (standing c all n out) = standing c' all' n' out' -> will t c all n out).
    { intros c' all' n' out' [u H] E. exists (1 + u). rewrite later_add. change (later _ _ 1 ?x) with (one_step (machine_of body start) input x).
      rewrite E. replace (t + (1 + u)) with (S t + u) by lia. exact H. }
    destruct c; [intro H | intros [Hi H] | intros [Hi H] | intro H | intro H]; apply (K _ _ _ _ H); try reflexivity; clear K H;
      unfold standing; cbn [one_step program machine_of instruction_of]; f_equal; extensionality j.
    1, 2: do 5 (destruct i as [| i]; [do 6 (destruct j as [| j]; [reflexivity |]); reflexivity |]); lia.
    do 6 (destruct j as [| j]; [reflexivity |]). reflexivity.
  Qed.
End Running.

Lemma standing_cells {L} (c : code L) all n out : uses_at_most (standing c all n out) (length (concat all)).
Proof.
  intro k. cbn [stacks standing]. revert all. induction k as [| k IH]; intro all; [cbn; lia |]. rewrite first_cons. destruct all as [| s all]; cbn [list_sum fold_right concat].
  - specialize (IH []). erewrite (proj2 (first_ext _ _ _)); [exact IH | intros [|] _; reflexivity].
  - rewrite app_length. apply Nat.add_le_mono_l, IH.
Qed.
Close Scope nat_scope.
