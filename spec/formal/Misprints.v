(** Claims that are false as the paper prints them. proofs-notes/errata.md lists every misprint. *)
Require Export Formal.Statements.

(** Theorem 4.2 has the segment L^k C2 for a term a_n = k with n odd. But 5/14 is [0; 2, 1c, 4]. *)
Definition misprint_4_2 : Prop :=
  has_label (5/14) [2%nat] tie /\ ~ cutting_sequence (5/14) [cJ; cL; cL; cC2].

(** The proof of Theorem 7.3 has a 1h in [3, 2^6, 1, 3, 8, 4, 13], whatever surrounds it. *)
Definition misprint_7_3 : Prop :=
  let before := [1; 3; 2; 2; 2; 2; 2; 2]%nat in
  exists theta, in_range theta /\ begins theta (-1) (before ++ [1; 3; 8; 4; 13]%nat) 0 /\
    has_label theta before tie.

(** Theorem 8.1 concludes that the group is conjugate to PSL(2, R). That of F is not. *)
Definition modular_polygon := {|
  group := fun g => exists m, SL2 m /\ g = of_matrix m;
  sides := 3;
  coefficients := fun i => nth i [(0, -2, 1); (0, 2, 1)] (1, 0, -1);
  pairing := fun i => of_matrix (cutting_matrix (nth i [cL; cR] cJ));
  partner := fun i => nth i [1; 0]%nat 2%nat
|}.
Definition misprint_8_1 : Prop :=
  fundamental modular_polygon /\ finite_area modular_polygon /\
  forall g, SL2R g -> exists k, SL2R k /\
    forall h, group modular_polygon h -> ~ same_isometry (compose g (compose h (undo g))) k.
