(** Theorem 6.3: the minimal forbidden blocks that come from a corner. *)
Require Export Formal.Fractions Formal.Shift.

(** A geodesic that just misses a vertex of a tile has it on its left hand or on its right. *)
Inductive hand := LeftHand | RightHand.
Definition other_hand h := match h with LeftHand => RightHand | RightHand => LeftHand end.

(** The two ways to spell each corner letter. Other letters stay as they are. *)
Definition spelling h x :=
  match x, h with
  | cC1, LeftHand => [cL; cJ; cL] | cC1, RightHand => [cJ; cR; cJ]
  | cC2, LeftHand => [cJ; cL; cJ] | cC2, RightHand => [cR; cJ; cR]
  | _, _ => [x]
  end.

(** The letter that winds round a cusp. *)
Definition winding_letter h := match h with LeftHand => cR | RightHand => cL end.

(** The word w, with its first cusp on the hand a, its corner on b, and its last cusp on c. *)
Definition passing_word w a b c :=
  winding_letter a :: flat_map (spelling b) w ++ [winding_letter c].

(** The cutting sequence over a corner is a finite word with one corner letter. Of its eight passing
    words, the two with both cusps on one hand and the corner on the other are minimal forbidden
    blocks, and the other six are admissible. (By Lemma 2.2 theta is rational. Its range leaves out
    1/2 and -1/2.) *)
Definition theorem_6_3_eight_words : Prop :=
  forall theta t, in_range theta -> corner (theta, t) ->
    exists w, ends_with (cutting_sequence theta) w /\
      (exists u x v, w = u ++ x :: v /\ plain u /\ (x = cC1 \/ x = cC2) /\ plain v) /\
      (forall h, minimal_forbidden (passing_word w h (other_hand h) h)) /\
      (forall a b c, b = a \/ b = c -> admissible (passing_word w a b c)).

Definition ones_and_twos n terms :=
  length terms = n /\ Forall (fun a => a = 1 \/ a = 2)%nat terms.

(** The block for the hand h, of the number that has these terms after a0 and then a term 1c. *)
Definition block_of_terms terms h block :=
  exists theta w, in_range theta /\ has_label theta terms tie /\
    ends_with (cutting_sequence theta) w /\ block = passing_word w h (other_hand h) h.

(** The lists of n >= 2 terms 1 and 2 give exactly 2^(n+1) blocks. Each is a minimal forbidden block
    of at most 12n + 5 letters. *)
Definition theorem_6_3_family : Prop :=
  forall n, (2 <= n)%nat -> exists blocks,
    NoDup blocks /\ length blocks = (2 ^ (n + 1))%nat /\
    (forall w, In w blocks <-> exists terms h, ones_and_twos n terms /\ block_of_terms terms h w) /\
    (forall w, In w blocks -> minimal_forbidden w /\ (length w <= 12 * n + 5)%nat).
