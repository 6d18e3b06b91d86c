(** Any geodesic as a list of terms (term_list.cpp, spell.cpp and BoxSpeller in geodesic.cpp).

    Mirror a geodesic so that it runs to the right. With -head = [b0; b1, ...] and
    foot = [a0; a1, ...], its list is ..., b2, b1, b0 + a0, a1, a2, ... Once each 1 is labelled, the
    list says whether the geodesic crosses F, and spells its letters outward from F both ways. *)
Require Export Formal.Claims.Bases Formal.Claims.Tiles Formal.Methods.Marks.

(** * The program *)
Section Program.
  Local Open Scope bool_scope.
  Local Open Scope Z_scope.

  (** A fraction [a0; a1, ..., an], and a word as runs (letter, count). *)
  Definition quotients : Type := Z * list Z.
  Definition cutting_runs := list (cutting * Z).

  Definition letters_of_runs (word : cutting_runs) :=
    flat_map (fun '(x, count) => repeat x (Z.to_nat count)) word.

  (** The fraction of -x from that of x. *)
  Definition negated_quotients '((a0, terms) : quotients) : quotients :=
    match terms with
    | [] => (- a0, [])
    | [a] => (- a0 - 1, if a =? 2 then terms else [1; a - 1])
    | a :: b :: more => (- a0 - 1, if a =? 1 then b + 1 :: more else 1 :: a - 1 :: b :: more)
    end.

  Definition joins_previous m := match m with Some miss | Some tie => true | _ => false end.
  Definition missed m := match m with Some miss => 1 | _ => 0 end.
  Definition run_letter (rightward : bool) := if rightward then cR else cL.
  Definition closing_letter (rightward : bool) next :=
    match next with Some tie => if rightward then cC2 else cC1 | _ => cJ end.

  (** The segments of marked terms. [merged] is 1 after a 1m, whose last letter joins the next run.
      If [closed], a segment is known to end with the last term. *)
  Fixpoint append_terms (closed : bool) rightward merged terms : cutting_runs :=
    match terms with
    | [] => if merged =? 0 then [] else [(run_letter rightward, 1)]
    | (a, m) :: more =>
        let later := append_terms closed (negb rightward) (missed m) more in
        if joins_previous m then later else
        match more with
        | [] => (run_letter rightward, a + merged) :: if closed then [(cJ, 1)] else []
        | (_, next) :: _ => (run_letter rightward, a + merged + missed next) ::
                            (closing_letter rightward next, 1) :: later
        end
    end.

  (** The word from its run [start] on, with two letters fewer in that run. *)
  Definition shortened_runs (word : cutting_runs) start :=
    match skipn start word with
    | (x, count) :: more => if 0 <? count - 2 then (x, count - 2) :: more else more
    | [] => []
    end.

  (** The first segment is spelt with two letters too many, as it may have none. A segment before it
      turns its L into R. *)
  Definition spell_half '((a0, terms) : quotients) labels (rightward truncated : bool) :=
    let x := (if rightward then [(1, None)] else []) ++ (a0 + 2, None) :: combine terms labels in
    shortened_runs ((cJ, 1) :: append_terms (negb truncated) false 0 x)
                   (if rightward then 3 else 1)%nat.

  Definition joined_terms (backward forward : quotients) :=
    rev_append (snd backward) (fst backward + fst forward :: snd forward).

  Definition reaches_F (half : quotients) labels := 0 <=? fst half + missed (hd None labels).

  (** From the marks of [joined_terms], those of each half as it looks outward from F; or nothing,
      if the geodesic does not cross F. The list [2] runs along edges. *)
  Definition term_list (backward forward : quotients) marks :=
    let middle := fst backward + fst forward in
    let before := length (snd backward) in
    let alone := match snd backward, snd forward with [], [] => true | _, _ => false end in
    if (middle <? 1) || (middle =? 2) && alone then None else
    let behind := rev' (firstn before marks) in
    let ahead := skipn (S before) marks in
    if negb (joins_previous (nth before marks None)) &&
       reaches_F backward behind && reaches_F forward ahead
    then Some (behind, ahead) else None.

  (** Two rational ends, given by their fractions: the direction, and the halves of the list. *)
  Definition signed_halves (head foot : quotients) :=
    if fst head <? fst foot then (true, negated_quotients head, foot)
    else (false, head, negated_quotients foot).

  (** The terms that the resolver is asked to mark. *)
  Definition terms_of_ends head foot :=
    let '(_, backward, forward) := signed_halves head foot in joined_terms backward forward.

  (** The backward and the forward word. *)
  Definition spell_ends head foot marks :=
    let '(rightward, backward, forward) := signed_halves head foot in
    match term_list backward forward marks with
    | Some (behind, ahead) => Some (spell_half backward behind (negb rightward) false,
                                    spell_half forward ahead rightward false)
    | None => None
    end.
End Program.

(** * It spells by the segments of Theorem 4.2 *)

Definition segment_terms '(Segment k ending) :=
  (Z.of_nat k, None) :: match ending with hit => [] | _ => [(1%Z, Some ending)] end.

Definition terms_spell_segments : Prop :=
  forall odd segments,
    letters_of_runs (append_terms true (negb odd) 0 (flat_map segment_terms segments)) =
    cutting_segments odd segments.

(** * Any real ends *)

Definition read_from_F gamma : expansion cutting :=
  fun w => exists last, path gamma identity w last.

(** x begins with this fraction, and [rest] is left over. *)
Definition has_fraction x (q : quotients) rest := begins x (fst q) (map Z.to_nat (snd q)) rest.

(** The marks are right for a stretch of a list that goes on with the value u behind and w ahead.
    With 0 for both, this is [right_marks]. *)
Definition right_marks_between u w terms (marks : list (option label)) :=
  length marks = length terms /\
  forall before a after, terms = before ++ a :: after ->
    match nth (length before) marks None with
    | None => a <> 1%Z
    | Some l => a = 1%Z /\ has_sign l (gap (value_of (rev before) u) (value_of after w))
    end.

(** A stretch of the list of the geodesic from -x to y, with its marks. It may be cut off anywhere
    beyond b1 and a1, and then u and w are left over. *)
Definition is_stretch x y backward forward u w marks :=
  has_fraction x backward u /\ (snd backward = [] -> u = 0) /\
  has_fraction y forward w /\ (snd forward = [] -> w = 0) /\
  right_marks_between u w (joined_terms backward forward) marks.

(** That geodesic, or its mirror image. If x + y > 0, it runs in the direction named. *)
Definition directed (rightward : bool) x y :=
  if rightward then Geodesic (Real (- x)) (Real y) else Geodesic (Real x) (Real (- y)).

(** The geodesic reads what the half spells. If no term is left over, it reads nothing more. *)
Definition spells_half gamma half labels rightward rest :=
  let word truncated := letters_of_runs (spell_half half labels rightward truncated) in
  read_from_F gamma (word true) /\ (rest = 0 -> ends_with (read_from_F gamma) (word false)).

(** Every stretch tells whether the geodesic crosses F in that direction. If it does, the halves
    spell what it reads backward and forward from F, corner letters included. *)
Definition geodesic_by_terms : Prop :=
  forall rightward x y backward forward u w marks, is_stretch x y backward forward u w marks ->
    let gamma := directed rightward x y in
    match term_list backward forward marks with
    | None => ~ (0 < x + y /\ passes_through_F gamma)
    | Some (behind, ahead) =>
        0 < x + y /\ passes_through_F gamma /\
        spells_half (backwards gamma) backward behind (negb rightward) u /\
        spells_half gamma forward ahead rightward w
    end.

Definition begins_half word half labels rightward rest :=
  exists truncated, (truncated = false -> rest = 0) /\
    prefix word (letters_of_runs (spell_half half labels rightward truncated)).

(** No letter is missed: whatever it reads each way, a long enough stretch spells. *)
Definition terms_spell_every_letter : Prop :=
  forall rightward x y back forth, let gamma := directed rightward x y in
    0 < x + y -> passes_through_F gamma ->
    read_from_F (backwards gamma) back -> read_from_F gamma forth ->
    exists backward forward u w marks behind ahead,
      is_stretch x y backward forward u w marks /\
      term_list backward forward marks = Some (behind, ahead) /\
      begins_half back backward behind (negb rightward) u /\
      begins_half forth forward ahead rightward w.

(** * Two rational ends: the program returns the two whole words, if the geodesic crosses F. *)
Definition rational_geodesic_by_terms : Prop :=
  forall h f head foot marks, has_fraction h head 0 -> has_fraction f foot 0 ->
    right_marks (terms_of_ends head foot) marks ->
    let gamma := Geodesic (Real h) (Real f) in
    match spell_ends head foot marks with
    | None => ~ passes_through_F gamma
    | Some (backward, forward) =>
        passes_through_F gamma /\
        ends_with (read_from_F (backwards gamma)) (letters_of_runs backward) /\
        ends_with (read_from_F gamma) (letters_of_runs forward)
    end.

(** * Boxes of ends. An infinite end is known exactly. *)
Definition within_bounds '(low, high) a :=
  match low, a, high with
  | Real low, Real x, Real high => low <= x <= high
  | Infinity, Infinity, Infinity => True
  | _, _, _ => False
  end.

Definition is_bound '((low, high) : ideal * ideal) a := a = low \/ a = high.

(** What the four corners read from a tile, every geodesic in the box reads from that tile. The
    bounds on the head must not overlap those on the foot. For the backward word, exchange them. *)
Definition box_of_ends_spells : Prop :=
  forall heads feet g w, SL2 g -> (forall a, ~ (within_bounds heads a /\ within_bounds feet a)) ->
    let spelt h f := exists last, path (Geodesic h f) g w last in
    (forall h f, is_bound heads h -> is_bound feet f -> spelt h f) ->
    forall h f, within_bounds heads h -> within_bounds feet f -> spelt h f.
