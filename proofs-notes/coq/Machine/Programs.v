(** Programs for the machine of Theorem 5.2, and how to count their steps.

    - [code L]: a finite tree of instructions, with a jump to a label of L at every leaf.
    - [machine_of body start]: the machine of the program that gives the label l the code [body l].
    - [parts c]: the subtrees of c, which are the states of that machine.
    - [jumps_within labels c]: c jumps only to these labels.
    - [later m input t c]: the configuration t steps after c.
    - [within m c cells reads]: c uses at most so many cells, and has read at most so many symbols.
    - [standing c all n out]: the configuration that is about to run c with the list of stacks
      [all], and has read n symbols and printed [out].
    - [will body start input P t c all n out]: from there, with the clock at t, the machine comes
      to a time and a configuration of which P holds.

    A program with finitely many labels has a finite control. A step adds at most one cell, so
    bounds on time give bounds on space. [will_step] runs a program one instruction at a time. *)
Require Export Formal.Machine Cutseq.Base.Basics.
Require Import FunctionalExtensionality.
Open Scope nat_scope.

(** * Programs *)

Inductive code (L : Type) :=
  | read (next : option additive -> code L)
  | push_on (i : nat) (x : additive) (next : code L)
  | pop_from (i : nat) (next : option additive -> code L)
  | print (x : minkowski) (next : code L)
  | jump (l : L).
Arguments read {L}. Arguments push_on {L}. Arguments pop_from {L}.
Arguments print {L}. Arguments jump {L}.

(** A jump takes one step, on stack 5, which stays empty. *)
Definition instruction_of {L} (body : L -> code L) c :=
  match c with
  | read next => Read next
  | push_on i x next => Push i x next
  | pop_from i next => Pop i next
  | print x next => Print x next
  | jump l => Pop 5 (fun _ => body l)
  end.

Definition machine_of {L} (body : L -> code L) start :=
  {| entry := jump start; program := instruction_of body |}.

(** * The control is finite *)

Definition over_answers {A} (f : option additive -> list A) :=
  f None ++ f (Some aR) ++ f (Some aF) ++ f (Some aRinv).

Lemma in_over_answers {A} f (a : A) : In a (over_answers f) <-> exists x, In a (f x).
Proof.
  unfold over_answers. rewrite !in_app_iff.
  split; [intros [? | [? | [? | ?]]]; eauto | intros [[[] |] ?]; tauto].
Qed.

Fixpoint parts {L} (c : code L) : list (code L) :=
  c :: match c with
       | read next | pop_from _ next => over_answers (fun x => parts (next x))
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

(** A step from a part of c goes to another part, or to the code of a label. *)
Lemma parts_closed {L} body (labels : list L) c : jumps_within labels c ->
  forall q q', In q (parts c) -> may_follow (instruction_of body q) q' ->
  In q' (parts c) \/ exists l, In l labels /\ q' = body l.
Proof.
  induction c as [next IH | i x c IH | i next IH | x c IH | l];
    intros Jumps q q' Part Follows; cbn [parts In]; rewrite ?in_over_answers.
  (* Reading and popping branch on the answer. *)
  1, 3: destruct Part as [<- | [x Part]%in_over_answers];
    [destruct Follows as [x ->] | destruct (IH x (Jumps x) q q' Part Follows)];
    eauto using own_part.
  (* Pushing and printing have one successor. *)
  1, 2: destruct Part as [<- | Part];
    [rewrite Follows | destruct (IH Jumps q q' Part Follows)]; auto using own_part.
  (* A jump is a leaf. *)
  destruct Part as [<- | []], Follows as [_ ->]. eauto.
Qed.

Lemma machine_finite {L} body (start : L) labels :
  In start labels -> (forall l, In l labels -> jumps_within labels (body l)) ->
  finite_control (machine_of body start).
Proof.
  intros Start Jumps. set (states := flat_map (fun l => parts (body l)) labels).
  assert (Bodies : forall l, In l labels -> In (body l) states).
  { intros l Hl. apply in_flat_map. eauto using own_part. }
  exists (jump start :: states). split; [apply in_eq |].
  intros q q' [<- | (l & Hl & Part)%in_flat_map] Follows; right.
  - destruct Follows as [_ ->]. auto.
  - destruct (parts_closed body labels _ (Jumps l Hl) q q' Part Follows) as [? | (l' & ? & ->)].
    + apply in_flat_map. eauto.
    + auto.
Qed.

(** * One step adds at most one cell, one symbol read, and one letter *)

Lemma cells_grow (all : nat -> list additive) i s n : length s <= S (length (all i)) ->
  list_sum (first n (fun j => length (with_stack all i s j))) <=
  list_sum (first n (fun j => length (all j))) + (if i <? n then 1 else 0).
Proof.
  intro One. induction n as [| n IH]; [cbn; lia |].
  rewrite !first_S, !list_sum_app. cbn [list_sum fold_right]. unfold with_stack at 2.
  destruct (Nat.eqb_spec n i), (Nat.ltb_spec i n), (Nat.ltb_spec i (S n)); subst; lia.
Qed.

Section Steps.
  Context (m : machine) (input : nat -> option additive).

  Definition later t c := Nat.iter t (one_step m input) c.

  Lemma later_add t u c : later (t + u) c = later u (later t c).
  Proof. rewrite Nat.add_comm. induction u; [reflexivity | cbn; f_equal; assumption]. Qed.

  Definition within (c : configuration (control m)) cells reads :=
    uses_at_most c cells /\ symbols_read c <= reads.

  Lemma within_step c a b : within c a b -> within (one_step m input c) (S a) (S b).
  Proof.
    destruct c as [q all n out]. intros [Cells Reads]. cbn [one_step]. split.
    - intro k. specialize (Cells k).
      destruct (program m q) as [| i x next | i next |]; cbn [stacks] in *; try lia.
      all: rewrite cells_grow by (destruct (all i); cbn; lia); destruct (i <? k); lia.
    - destruct (program m q); cbn in *; lia.
  Qed.

  Lemma within_bound c a t bound : within c a a -> t + a <= bound -> within (later t c) bound bound.
  Proof.
    intros Now Bound. assert (within (later t c) (t + a) (t + a)) as [Cells Reads].
    { clear Bound. induction t as [| t IH]; [exact Now | apply within_step, IH]. }
    split; [intro n; specialize (Cells n) |]; lia.
  Qed.

  Lemma step_prints_one_at_most c :
    printed (one_step m input c) = printed c \/
    exists x, printed (one_step m input c) = printed c ++ [x].
  Proof. destruct c as [q all n out]. cbn. destruct (program m q); cbn; eauto. Qed.

  Lemma printed_grows c t u : t <= u -> prefix (printed (later t c)) (printed (later u c)).
  Proof.
    induction 1 as [| u _ IH]; [auto |]. apply (prefix_trans _ _ _ IH).
    change (later (S u) c) with (one_step m input (later u c)).
    destruct (step_prints_one_at_most (later u c)) as [-> | [x ->]]; auto.
  Qed.

  (** Each beginning of the output was the whole output at some earlier time. *)
  Lemma prints_exactly c w t : printed c = [] -> prefix w (printed (later t c)) ->
    exists u, u <= t /\ printed (later u c) = w.
  Proof.
    intro Empty. induction t as [| t IH]; intros [v E].
    - exists 0. cbn in *. rewrite Empty in *. destruct w; easy.
    - induction v as [| y v _] using rev_ind; [exists (S t); rewrite E, app_nil_r; auto |].
      (* The last letter is not part of w, so w was there a step before. *)
      destruct IH as (u & ? & ?); [| exists u; auto].
      change (later (S t) c) with (one_step m input (later t c)) in E.
      destruct (step_prints_one_at_most (later t c)) as [Same | [x More]].
      + rewrite <- Same, E. auto.
      + rewrite More, app_assoc in E. apply app_inj_tail in E as [-> _]. auto.
  Qed.
End Steps.

(** * Running a program on five stacks *)

Definition standing {L} (c : code L) (all : list (list additive)) n out :=
  Configuration c (fun i => nth i all []) n out.

Lemma standing_cells {L} (c : code L) all n out :
  uses_at_most (standing c all n out) (length (concat all)).
Proof.
  intro k. cbn [stacks standing]. revert all.
  induction k as [| k IH]; intro all; [cbn; lia |].
  rewrite first_cons. destruct all as [| s all]; cbn [list_sum fold_right concat].
  - erewrite (proj2 (first_ext _ _ _)); [exact (IH []) | intros [|] _; reflexivity].
  - rewrite length_app. apply Nat.add_le_mono_l, IH.
Qed.

Definition replaced i (s : list additive) all := firstn i all ++ s :: skipn (S i) all.

(** Two families of stacks are equal if they compute to the same at 0, ..., 5 and beyond. *)
Ltac stack_by_stack :=
  let j := fresh "j" in
  extensionality j; do 6 (destruct j as [| j]; [reflexivity |]); reflexivity.

Lemma with_stack_replaced a b c d e i s : i < 5 ->
  with_stack (fun j => nth j [a; b; c; d; e] []) i s =
  fun j => nth j (replaced i s [a; b; c; d; e]) [].
Proof. intro. do 5 (destruct i as [| i]; [stack_by_stack |]). lia. Qed.

Section Running.
  Context {L} (body : L -> code L) (start : L) (input : nat -> option additive).
  Context (P : nat -> configuration (code L) -> Prop).
  Notation this := (machine_of body start).

  Lemma starts_standing t :
    after_steps this input t = later this input t (standing (jump start) [[]; []; []; []; []] 0 []).
  Proof. unfold after_steps, later, standing. do 2 f_equal. stack_by_stack. Qed.

  Definition will t c all n out := exists u, P (t + u) (later this input u (standing c all n out)).

  Lemma will_now t c all n out : P t (standing c all n out) -> will t c all n out.
  Proof. exists 0. rewrite Nat.add_0_r. assumption. Qed.

  Lemma will_after_step t c all n out c' all' n' out' :
    will (S t) c' all' n' out' ->
    one_step this input (standing c all n out) = standing c' all' n' out' ->
    will t c all n out.
  Proof.
    intros [u H] Step. exists (1 + u). rewrite later_add, Nat.add_assoc, Nat.add_1_r.
    rewrite <- Step in H. exact H.
  Qed.

  Lemma will_step t c a b d e f n out : let all := [a; b; d; e; f] in
    match c with
    | read next => will (S t) (next (input n)) all (S n) out
    | push_on i x next => i < 5 /\ will (S t) next (replaced i (x :: nth i all []) all) n out
    | pop_from i next =>
        i < 5 /\
        will (S t) (next (hd_error (nth i all []))) (replaced i (tl (nth i all [])) all) n out
    | print x next => will (S t) next all n (out ++ [x])
    | jump l => will (S t) (body l) all n out
    end -> will t c all n out.
  Proof.
    intro all. destruct c; [intro H | intros [Hi H] | intros [Hi H] | intro H | intro H];
      apply (will_after_step _ _ _ _ _ _ _ _ _ H);
      unfold standing; cbn [one_step program machine_of instruction_of]; f_equal.
    - apply with_stack_replaced, Hi.
    - apply with_stack_replaced, Hi.
    - stack_by_stack.
  Qed.
End Running.

Close Scope nat_scope.
