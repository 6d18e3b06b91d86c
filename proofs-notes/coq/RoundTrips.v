(** Theorems 3.2 and 3.3: each transducer undoes its partner, on every word that it accepts. *)
Require Import Cutseq.Words Cutseq.Tables.
Open Scope nat_scope.

Notation to_farey := (run acf_to_farey_edge acf_to_farey_final).
Notation to_acf := (run farey_to_acf_edge farey_to_acf_final).
Notation to_cutting := (run mgcf_to_cutting_edge mgcf_to_cutting_final).
Notation to_mgcf := (run cutting_to_mgcf_edge cutting_to_mgcf_final).

(** Takes apart a hypothesis that a machine accepts a word whose first letter is known. *)
Ltac first_step H rest :=
  cbn in H; try discriminate H;
  match type of H with option_map _ ?tail = _ => destruct tail eqn:rest; [| discriminate H] end;
  injection H as <-; cbn.

Lemma mgcf_back word : forall s out, to_cutting s word = Some out -> to_mgcf s out = Some word.
Proof.
  induction word as [| x word IH]; intros [| [| s]] out H; try (inversion H; reflexivity);
    destruct x; first_step H rest; rewrite (IH _ _ rest); reflexivity.
Qed.

Lemma cutting_back word : forall s out, to_mgcf s word = Some out -> to_cutting s out = Some word.
Proof.
  induction word as [| x word IH]; intros [| [| s]] out H; try (inversion H; reflexivity);
    destruct x; first_step H rest; rewrite (IH _ _ rest); reflexivity.
Qed.

Theorem mgcf_round_trip word out : to_cutting 0 word = Some out -> to_mgcf 0 out = Some word.
Proof. apply mgcf_back. Qed.

Theorem cutting_round_trip word out : to_mgcf 0 word = Some out -> to_cutting 0 out = Some word.
Proof. apply cutting_back. Qed.

(** With the two machines in these states, the letters read by the first that the second has still
    to print. *)
Definition owed s t : option (list acf) :=
  match s, t with
  | 0, 0 | 1, 1 | 2, 2 | 4, 3 => Some []
  | 3, (0 | 1 | 2) | 5, 3 => Some [aF]
  | _, _ => None
  end.

Lemma acf_back word : forall s out, to_farey s word = Some out ->
  forall t debt, owed s t = Some debt -> to_acf t out = Some (debt ++ word).
Proof.
  induction word as [| x word IH]; intros [| [| [| [| [| [| s]]]]]] out H [| [| [| [| t]]]] debt linked;
    try discriminate linked; injection linked as <-.
  all: try solve [inversion H; reflexivity].
  all: destruct x; first_step H rest; erewrite (IH _ _ rest) by reflexivity; reflexivity.
Qed.

Lemma farey_back word : forall t out, to_acf t word = Some out ->
  to_farey (match t with 3 => 4 | _ => t end) out = Some word.
Proof.
  induction word as [| x word IH]; intros [| [| [| [| t]]]] out H; try (inversion H; reflexivity);
    destruct x; first_step H rest; rewrite (IH _ _ rest); reflexivity.
Qed.

Theorem acf_round_trip word out : to_farey 0 word = Some out -> to_acf 0 out = Some word.
Proof. intro H. exact (acf_back word 0 out H 0 [] eq_refl). Qed.

Theorem farey_round_trip word out : to_acf 0 word = Some out -> to_farey 0 out = Some word.
Proof. exact (farey_back word 0 out). Qed.

Print Assumptions mgcf_round_trip.
Print Assumptions cutting_round_trip.
Print Assumptions acf_round_trip.
Print Assumptions farey_round_trip.
