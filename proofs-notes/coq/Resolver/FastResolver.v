(** The filters and the exact tier together label every list rightly, with linear work.

    What the filters promise of their marks is what the exact tier asks of them. *)
Require Export Formal.Methods.Resolver Cutseq.Resolver.Filters.
Require Export Cutseq.Resolver.HexagonLabels Cutseq.Resolver.HexagonWork.

(** The relation may be changed for any that follows from it on the labels that occur. *)
Lemma marked_by_weaken (P Q : label -> R -> Prop) terms marks :
  marked_by P terms marks -> (forall l x, In (Some l) marks -> P l x -> Q l x) ->
  marked_by Q terms marks.
Proof.
  intros [Length Marked] Follows. split; [exact Length |].
  intros before a after Split. specialize (Marked before a after Split).
  destruct (nth_in_or_default (length before) marks None) as [Occurs | Absent].
  - destruct (nth _ marks None); [| exact Marked]. destruct Marked. auto.
  - rewrite Absent in *. exact Marked.
Qed.

Theorem fast_resolver_holds : fast_resolver.
Proof.
  intros how how' chosen terms Positive filtered settled.
  assert (Filtered : filtered_marks terms filtered)
    by apply (filters_mark_rightly_holds how terms Positive).
  split; [intro Few; split | intro Decided].
  - apply (hexagon_labels_holds terms filtered Positive Few).
    apply (marked_by_weaken _ _ _ _ Filtered). tauto.
  - apply (hexagon_cost_holds terms filtered Positive Few Filtered).
  - apply (marked_by_weaken _ _ _ _ Filtered).
    intros l x Occurs [-> | [Sign _]]; [contradiction | exact Sign].
Qed.

(** The first list is left to the exact tier, and the second is not. *)
Example both_ways_through_the_resolver :
  let how _ := portable_arithmetic in
  let filtered terms := refilter how (fun _ => true) terms (filter_all how terms) in
  few_long_runs [2; 1; 4]%Z /\ filtered [2; 1; 4]%Z = [None; Some undecided; None] /\
  filtered [2; 1; 5]%Z = [None; Some miss; None].
Proof. vm_compute. auto. Qed.
