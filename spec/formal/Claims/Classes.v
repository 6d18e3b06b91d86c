(** Theorem 7.2: how many sequences, up to shifts, encode one geodesic of the surface. *)
Require Export Formal.Shift.

(** R for ever and L for ever encode no geodesic. *)
Definition theorem_7_2_constant : Prop :=
  forall gamma s, proper gamma -> encodes gamma s -> ~ constant s cR /\ ~ constant s cL.

(** There are exactly n things with the property P, if those that are the [same] count once. *)
Definition exactly {A} n (P : A -> Prop) (same : A -> A -> Prop) :=
  exists l, length l = n /\ (forall a, In a l -> P a) /\
    ForallOrdPairs (fun a b => ~ same a b) l /\
    forall b, P b -> exists a, In a l /\ same a b.

Definition has_classes gamma n := exactly n (encodes_on_surface gamma) shift_equivalent.

(** * Ends and corners *)
Definition rational_end a := match a with Infinity => True | Real x => rational x end.

Definition corner_at gamma t := 0 < t /\ corner (position gamma t).
Definition has_corners gamma n := exactly n (corner_at gamma) eq.

(** The times t and t' are a whole number of periods apart. *)
Definition periods_apart gamma t t' :=
  exists g, moves g gamma gamma /\ act g (position gamma t) = position gamma t'.
Definition has_corners_in_a_period gamma n := exactly n (corner_at gamma) (periods_apart gamma).

(** * The rows of the table *)
Definition theorem_7_2_rational_ends : Prop :=
  forall gamma n, proper gamma -> rational_end (head gamma) -> rational_end (foot gamma) ->
    has_corners gamma n -> has_classes gamma (2 * n + 4).

(** So the first row gives at most 8. *)
Definition theorem_7_2_at_most_two_corners : Prop :=
  forall gamma, proper gamma -> rational_end (head gamma) -> rational_end (foot gamma) ->
    exists n, (n <= 2)%nat /\ has_corners gamma n.

Definition theorem_7_2_one_rational_end : Prop :=
  forall gamma,
    rational_end (head gamma) /\ ~ rational_end (foot gamma) \/
    ~ rational_end (head gamma) /\ rational_end (foot gamma) ->
    has_classes gamma 2.

Definition theorem_7_2_no_corner : Prop :=
  forall gamma, proper gamma -> ~ rational_end (head gamma) -> ~ rational_end (foot gamma) ->
    has_corners gamma 0 -> has_classes gamma 1.

Definition theorem_7_2_one_corner : Prop :=
  forall gamma, proper gamma -> ~ rational_end (head gamma) -> ~ rational_end (foot gamma) ->
    has_corners gamma 1 -> has_classes gamma 2.

Definition theorem_7_2_closed : Prop :=
  forall gamma n, proper gamma -> periodic gamma -> (1 <= n)%nat ->
    has_corners_in_a_period gamma n -> has_classes gamma (2 * n + 2).

(** The last three rows hold every geodesic with irrational ends. *)
Definition theorem_7_2_no_other_row : Prop :=
  forall gamma, proper gamma -> ~ rational_end (head gamma) -> ~ rational_end (foot gamma) ->
    has_corners gamma 0 \/ has_corners gamma 1 \/
    periodic gamma /\ exists n, (1 <= n)%nat /\ has_corners_in_a_period gamma n.
