(** What we claim of the transducers of Theorems 3.3 and 4.3, beyond the paper's statements. *)
Require Export Formal.Fractions.

(** The transducer is always in its start state or in one other. *)
Definition has_two_states {I O} (T : automaton I O) :=
  exists second, forall q x, In q [start T; second] -> In (fst (step T q x)) [start T; second].

(** Theorem 3.3 holds with transducers that have two states. *)
Definition theorem_3_3_two_states : Prop :=
  exists there back, has_two_states there /\ has_two_states back /\
    forall theta, in_range theta ->
      converts there (mgcf theta) (cutting_sequence theta) /\
      converts back (cutting_sequence theta) (mgcf theta).

(** The transducers of Theorem 4.3 also serve every rational, with or without a corner. Its MGCF
    and its cutting sequence end, and each whole word is turned into the whole ACF. *)
Definition theorem_4_3_rationals : Prop :=
  exists from_mgcf from_cutting, finite from_mgcf /\ finite from_cutting /\
    forall theta, in_range theta ->
      (irrational theta ->
         converts from_mgcf (mgcf theta) (acf theta) /\
         converts from_cutting (cutting_sequence theta) (acf theta)) /\
      (rational theta -> exists a0 terms m c,
         begins theta a0 terms 0 /\
         ends_with (mgcf theta) m /\ converts_word from_mgcf m (acf_word a0 terms) /\
         ends_with (cutting_sequence theta) c /\ converts_word from_cutting c (acf_word a0 terms)).
