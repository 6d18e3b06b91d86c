(** Lemmas 2.2 and A.1 in detail: where the corners lie, and which vertical geodesics meet one. *)
Require Export Formal.Geometry.

(** The point (N + i sqrt 3) / 2D. *)
Definition corner_point N D : point := (IZR N / (2 * IZR D), sqrt 3 / (2 * IZR D)).

(** Every corner has that form, with integers N and D. *)
Definition lemma_2_2_form : Prop :=
  forall z, corner z -> exists N D, (0 < D)%Z /\ z = corner_point N D.

(** The converse of Lemma 2.2 is false: the rational 1/3 meets no corner. *)
Definition lemma_2_2_converse : Prop := forall t, ~ corner (1/3, t).

(** The N and the D of the corner to which a matrix moves 1/2 + i sqrt 3 / 2. *)
Definition corner_N '(M a b c d) := (2 * a * c + a * d + b * c + 2 * b * d)%Z.
Definition corner_D '(M a b c d) := (c * c + c * d + d * d)%Z.

Definition lemma_a_1_image : Prop :=
  forall g, SL2 g -> act g (1/2, sqrt 3 / 2) = corner_point (corner_N g) (corner_D g).

Definition lemma_a_1_odd : Prop := forall g, SL2 g -> Z.Odd (corner_N g).

Definition lemma_a_1_gcd : Prop :=
  forall a b c d, let g := M a b c d in SL2 g ->
    Z.gcd (corner_N g) (corner_D g) = (if c mod 3 =? d mod 3 then 3 else 1)%Z.

(** The rationals p/q, in lowest terms, whose geodesics meet a corner. *)
Definition lemma_a_1_feet : Prop :=
  forall p q, (0 < q)%Z -> Z.gcd p q = 1%Z ->
    (exists t, corner (IZR p / IZR q, t)) <->
    Z.Even q /\ ((2 * q | p * p + 3) \/ (2 * q | 3 * p * p + 1))%Z.
