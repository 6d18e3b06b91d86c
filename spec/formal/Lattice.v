(** §3.2 to §3.4: the Minkowski geodesic continued fraction (MGCF), by reduced bases. *)
Require Export Formal.Geometry.

(** The squared length of p (1, 0) + q (-theta, t). *)
Definition norm theta t p q := (IZR p - IZR q * theta) ^ 2 + (IZR q * t) ^ 2.

(** Definition 3.1, for the basis whose coefficients are the rows of the matrix. *)
Definition reduced theta t '(M a b c d) :=
  (det (M a b c d) = 1 \/ det (M a b c d) = -1)%Z /\
  (forall p q, (p <> 0 \/ q <> 0)%Z -> norm theta t a b <= norm theta t p q) /\
  (forall p q, (forall k, p <> k * a \/ q <> k * b)%Z -> norm theta t c d <= norm theta t p q).

(** The choice of signs. *)
Definition positive_row p q := (0 < q \/ q = 0 /\ 0 < p)%Z.
Definition positive_rows '(M a b c d) := positive_row a b /\ positive_row c d.

(** P and P' are the convergent matrices on the two sides of a critical value. *)
Definition consecutive theta P P' :=
  positive_rows P /\ positive_rows P' /\ P <> P' /\ exists t, 0 < t /\
    just_before t (fun u => reduced theta u P) /\ just_after t (fun u => reduced theta u P').

Fixpoint partial_quotients theta P w :=
  match w with
  | [] => True
  | x :: w => let P' := times (minkowski_matrix x) P in
              consecutive theta P P' /\ partial_quotients theta P' w
  end.

Definition mgcf theta : expansion minkowski := partial_quotients theta identity.

(** Definition 3.2, and the procedure of Theorem 3.1, extended to the corner. *)
Definition parity_after odd x := match x with mL | mJ => negb odd | mR | mC => odd end.
Definition replacement (odd : bool) x :=
  match x with
  | mL => if odd then cR else cL
  | mR => if odd then cL else cR
  | mJ => cJ
  | mC => if odd then cC1 else cC2
  end.
Fixpoint by_parity odd w :=
  match w with
  | [] => []
  | x :: w => replacement odd x :: by_parity (parity_after odd x) w
  end.
