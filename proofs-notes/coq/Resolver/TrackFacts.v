(** What Manacher's method needs to know about the four tracks of a list.

    - [is_radius turn p r]: the turns about p cancel for r places each way, and no further.
    - [beside_an_end before after]: the 1 is first or last, or stands beside such a 1.
    - [is_inner_centre terms c P]: the centre c is any other 1 of the list, and its gap satisfies P.
    - [good_track], [good_tracks]: the facts, for one track and for all four. *)
Require Export Formal.Methods.Hexagons Cutseq.Base.Basics.
Local Open Scope Z_scope.

Definition is_radius turn p r :=
  0 <= r /\ (forall k, 1 <= k <= r -> sum_at turn p k = 0) /\ sum_at turn p (r + 1) <> 0.

Definition beside_an_end (before after : list Z) :=
  before = [] \/ before = [1] \/ after = [] \/ after = [1].

Definition is_inner_centre terms c (P : R -> Prop) :=
  exists before after, terms = before ++ 1 :: after /\ term_of c = Z.of_nat (length before) /\
    ~ beside_an_end before after /\ P (gap_between before after).

Record good_track terms turns centres := {
  turns_within_fence : Forall (fun t => Z.abs t < fence) turns;
  centres_rise : ForallOrdPairs
    (fun c c' => term_of c < term_of c' /\ position_of c < position_of c') centres;
  centres_are_ones : forall c, In c centres ->
    exists before after, terms = before ++ 1 :: after /\ term_of c = Z.of_nat (length before);
  (* An inner centre is a straight turn. The first sum that is not 0 gives its label, and comes
     soon unless the gap is tiny. *)
  centres_decide : forall c x, In c centres -> is_inner_centre terms c (eq x) ->
    let turn := indexed fence turns in
    turn (position_of c) = 0 /\
    forall r, is_radius turn (position_of c) r ->
      has_sign (label_at turn c r) x /\ ((least_gap < Rabs x)%R -> r <= 44);
  straight_turns_are_centres : forall p, indexed fence turns p = 0 ->
    exists c, In c centres /\ position_of c = p /\ is_inner_centre terms c (fun _ => True)
}.

Record good_tracks terms := {
  each_track_is_good : forall first, In first colours ->
    good_track terms (fst (track terms first)) (snd (track terms first));
  ones_are_centres : forall before after,
    terms = before ++ 1 :: after -> ~ beside_an_end before after ->
    exists first c, In first colours /\ In c (snd (track terms first)) /\
      term_of c = Z.of_nat (length before);
  few_turns :
    (length (flat_map (fun first => fst (track terms first)) colours) <= 6 * length terms + 8)%nat;
  few_centres :
    (length (flat_map (fun first => snd (track terms first)) colours) <= length terms)%nat
}.
