(** The work of the exact tier is linear. The counts are those of HexagonWork in the C++. *)
Require Export Formal.Methods.Hexagons.
Local Open Scope Z_scope.

Definition turns_per_term := 6.
Definition extra_turns := 8.
Definition comparisons_per_term := 51.
Definition extra_comparisons := 8.

(** A list of one or two terms is labelled without tracks. *)
Definition turns_written terms :=
  match terms with
  | _ :: _ :: _ :: _ => Z.of_nat (length (flat_map (fun first => fst (track terms first)) colours))
  | _ => 0
  end.

(** A count, summed over the searches. *)
Definition in_all (count : search -> Z) := fold_right (fun s sum => count s + sum) 0.

Definition hexagon_cost : Prop :=
  forall terms marks, all_positive terms -> few_long_runs terms -> filtered_marks terms marks ->
    let n := Z.of_nat (length terms) in
    let searches := snd (settle_by_hexagons terms marks) in
    turns_written terms <= turns_per_term * n + extra_turns /\
    in_all comparisons searches <= comparisons_per_term * n + extra_comparisons /\
    in_all mirror_steps searches <= turns_written terms /\
    (* If the filters have labelled nothing, the bound is Manacher's own. *)
    (marked_by (fun l _ => l = undecided) terms marks ->
     in_all comparisons searches <= turns_written terms + n).
