(** How many corners a closed geodesic meets, and so how many classes a geodesic can have. *)
Require Export Formal.Claims.Classes.

(** A primitive closed geodesic meets 0, 1, 2 or 4 corners in a period. The period is the primitive
    one, because [periods_apart] allows every motion that keeps the geodesic. *)
Definition four_corners : Prop :=
  forall gamma, proper gamma -> periodic gamma ->
    exists n, In n [0; 1; 2; 4]%nat /\ has_corners_in_a_period gamma n.

(** No geodesic, closed or not, has more than 10 classes of sequences. *)
Definition ten_classes : Prop :=
  forall gamma, proper gamma -> exists n, (n <= 10)%nat /\ has_classes gamma n.
