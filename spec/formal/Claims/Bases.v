(** Lemma 3.1 and Theorem 3.1: the tile of a basis, general geodesics, and determinant 1. *)
Require Export Formal.Lattice.

(** * The tile reached *)

(** The convergent matrix that the word leads to from P. *)
Definition convergent_from P w := fold_left (fun Q x => times (minkowski_matrix x) Q) w P.

(** g is the transpose of P times K^e, up to sign, where K = diag(1, -1) and det P = (-1)^e. *)
Definition is_tile_of g '(M a b c d) :=
  det (M a b c d) = 1%Z /\ up_to_sign g (M a c b d) \/
  det (M a b c d) = (-1)%Z /\ up_to_sign g (times (M a c b d) (M 1 0 0 (-1))).

(** After each prefix of the MGCF, the matching letters have led to the tile of the convergent. *)
Definition theorem_3_1_tile : Prop :=
  forall theta m, in_range theta -> mgcf theta m ->
    (exists last, path (vertical theta) identity (by_parity false m) last) /\
    forall last, path (vertical theta) identity (by_parity false m) last ->
      is_tile_of last (convergent_from identity m).

(** * The lattice of a general geodesic (the end of §3.3)
    Its basis has the rows (1, t / head) and (- foot, - t); the paper misprints the last sign. An
    infinite foot and a head at 0, where these have no value, are treated as the program does.
    On [vertical theta], each definition here comes to its namesake in Lattice.v. *)
Definition general_error gamma p q :=
  match foot gamma with Real f => IZR p - IZR q * f | Infinity => IZR q end.
Definition general_denominator gamma p q :=
  match head gamma with
  | Real h => if Req_EM_T h 0 then - IZR p else IZR q - IZR p / h
  | Infinity => IZR q
  end.
Definition general_norm gamma t p q :=
  general_error gamma p q ^ 2 + (general_denominator gamma p q * t) ^ 2.

Definition general_reduced gamma t '(M a b c d) :=
  let norm := general_norm gamma t in
  (det (M a b c d) = 1 \/ det (M a b c d) = -1)%Z /\
  (forall p q, (p <> 0 \/ q <> 0)%Z -> norm a b <= norm p q) /\
  (forall p q, (forall k, p <> k * a \/ q <> k * b)%Z -> norm c d <= norm p q).

(** The sign rule: the denominator is positive, or if it is 0, the first entry that is not 0. *)
Definition general_positive_row gamma p q :=
  0 < general_denominator gamma p q \/ general_denominator gamma p q = 0 /\ positive_row q p.
Definition general_positive_rows gamma '(M a b c d) :=
  general_positive_row gamma a b /\ general_positive_row gamma c d.

(** P is reduced just before some value of t, and P' just after it. *)
Definition gives_way gamma P P' :=
  exists t, 0 < t /\ just_before t (fun u => general_reduced gamma u P) /\
                     just_after t (fun u => general_reduced gamma u P').

Definition general_consecutive gamma P P' :=
  general_positive_rows gamma P /\ general_positive_rows gamma P' /\ P <> P' /\
  gives_way gamma P P'.

Fixpoint general_partial_quotients gamma P w :=
  match w with
  | [] => True
  | x :: w => let P' := times (minkowski_matrix x) P in
              general_consecutive gamma P P' /\ general_partial_quotients gamma P' w
  end.

(** The expansion starts from the identity, with the signs of its rows set by the rule. *)
Definition first_convergent gamma P :=
  general_positive_rows gamma P /\
  exists a d, P = M a 0 0 d /\ (a = 1 \/ a = -1)%Z /\ (d = 1 \/ d = -1)%Z.

Definition passes_through_F gamma :=
  proper gamma /\ exists t, 0 < t /\ inside_F (position gamma t).

(** A geodesic that crosses F has a first convergent. Its partial quotients are the four matrices.
    The parity rule turns its MGCF into its cutting sequence, and yields all of that, corner letters
    included. The tile reached is that of the convergent. *)
Definition theorem_3_1_general : Prop :=
  forall gamma, passes_through_F gamma ->
    (exists P, first_convergent gamma P) /\
    (forall P P', general_consecutive gamma P P' -> exists x, P' = times (minkowski_matrix x) P) /\
    forall P, first_convergent gamma P ->
      let matching := by_parity (det P =? -1)%Z in
      (forall m, general_partial_quotients gamma P m <->
                 exists last, path gamma identity (matching m) last) /\
      (forall w last, path gamma identity w last -> exists m, w = matching m) /\
      (forall m last, path gamma identity (matching m) last ->
                      is_tile_of last (convergent_from P m)).

(** * Determinant 1 in place of the sign rule *)

(** J, R, L, C1 and C2 with tildes, from the proof of Lemma 3.1. *)
Definition five_matrices :=
  [M 0 1 (-1) 0; M 1 0 1 1; M 1 0 (-1) 1; M (-1) (-1) 0 (-1); M (-1) 1 0 (-1)].

(** The determinant fixes a reduced basis only up to sign, and so the partial quotient too. This is
    for any geodesic that crosses F, such as [vertical theta] with theta in range. *)
Definition lemma_3_1_five_matrices : Prop :=
  forall gamma P P', passes_through_F gamma -> SL2 P -> SL2 P' ->
    ~ up_to_sign P' P -> gives_way gamma P P' ->
    exists A, In A five_matrices /\ up_to_sign P' (times A P).
