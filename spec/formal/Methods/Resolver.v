(** The three tiers of the resolver together, as in fast_labels of resolver/detail/fast.cpp. *)
Require Export Formal.Methods.Filters Formal.Methods.HexagonCost.
Local Open Scope Z_scope.

(** The first filter runs on every 1, and the second on any choice of those left undecided, each 1
    in any arithmetic. The exact tier then makes all marks right, with linearly many comparisons.
    It may be skipped if no mark is undecided. *)
Definition fast_resolver : Prop :=
  forall how how' chosen terms, all_positive terms ->
    let filtered := refilter how' chosen terms (filter_all how terms) in
    let settled := settle_by_hexagons terms filtered in
    (few_long_runs terms ->
     right_marks terms (fst settled) /\
     in_all comparisons (snd settled) <=
       comparisons_per_term * Z.of_nat (length terms) + extra_comparisons) /\
    (~ In (Some undecided) filtered -> right_marks terms filtered).
