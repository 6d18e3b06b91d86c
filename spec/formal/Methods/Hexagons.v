(** The exact tier of the resolver, function for function as in resolver/detail/hexagons.cpp.
    proofs-notes/resolver.md explains the method. As in the C++, every turn is doubled. *)
Require Export Formal.Methods.Marks.
Local Open Scope Z_scope.

(** Looks up a list by index. It is extracted to an array, so that this takes constant time. *)
Definition indexed {A} (default : A) (l : list A) : Z -> A :=
  fun i => if i <? 0 then default else nth (Z.to_nat i) l default.

(** * Writing a track *)

Definition fence := 2 ^ 30 - 1.
Definition long_run := 2 ^ 28.

Definition toward_pivot term := if Z.even term then 1 else -1.
Definition run_of_turns length := 2 * (length + 1).

(** Where a colour is when a term begins. *)
Inductive place := Pivot | FarEnd | OneIn | TwoIn | StraightIn.

Definition letters_to_leave p := match p with Pivot | FarEnd => 0 | OneIn => 2 | _ => 1 end.
Definition leaving_turn p :=
  match p with Pivot | FarEnd => [] | OneIn => [2] | TwoIn => [-2] | StraightIn => [0] end.
Definition place_after left_over := match left_over with 0 => Pivot | 1 => OneIn | _ => TwoIn end.
Definition last_vertex left_over := match left_over with 0 => -3 | 1 => 1 | _ => 3 end.

Definition whole_run length := if 0 <? length then [run_of_turns length] else [].

(** A run that opens the track comes from a vertex, so its first turn is a step and a half. *)
Definition write_run (opens : bool) length :=
  if (opens && (0 <? length))%bool then 3 :: whole_run (length - 1) else whole_run length.

(** The turns of the term a, before they get its sign, and the next place. The last letter of the
    last term stands for the cusp where the geodesic ends. *)
Definition write_term (first last : bool) p a : list Z * place :=
  let run := if last then a - 1 else a in
  let ending (vertex : Z) := if last then [vertex] else [] in
  match p with
  | Pivot => (write_run first run ++ ending 3, FarEnd)
  | _ =>
      if run <? letters_to_leave p then
        (ending match p with TwoIn => -3 | _ => if run =? 0 then -1 else 1 end, StraightIn)
      else
        let rest := run - letters_to_leave p in
        let opens := match p with FarEnd => first | _ => false end in
        (leaving_turn p ++ write_run opens (rest / 3) ++ ending (last_vertex (rest mod 3)),
         place_after (rest mod 3))
  end.

(** A centre is a term 1 whose hexagon is crossed straight, and the position of that turn. *)
Record centre := Centre { term_of : Z; position_of : Z }.

(** From the term with index i on. [turns] and [centres] hold what is written, the latest first. *)
Fixpoint write_turns terms i p size turns centres : list Z * list centre :=
  match terms with
  | [] => (rev' turns, rev' centres)
  | a :: later =>
      let first := i =? 0 in
      let last := match later with [] => true | _ => false end in
      let '(new, next) := write_term first last p a in
      let is_centre := match next with StraightIn => negb (first || last) | _ => false end in
      write_turns later (i + 1) next (size + Z.of_nat (length new))
        (rev_append (map (Z.mul (toward_pivot i)) new) turns)
        (if is_centre then Centre i size :: centres else centres)
  end.

(** A long run is replaced by its rank among the long runs of its track. *)
Definition is_long turn := run_of_turns long_run <=? Z.abs turn.
Definition rank_long_runs turns :=
  let long := nodup Z.eq_dec (map Z.abs (filter is_long turns)) in
  let rank turn := Z.of_nat (length (filter (fun x => x <=? Z.abs turn) long)) in
  map (fun turn => if is_long turn then Z.sgn turn * run_of_turns (long_run - 1 + rank turn)
                   else turn) turns.

(** The first hexagon is entered by a vertex, half a step from the side that was assumed. *)
Definition from_a_vertex turns :=
  match turns with t :: later => (if Z.even t then t - 1 else t) :: later | [] => [] end.

(** The track of the colour that starts at this place, and its centres. *)
Definition track terms first :=
  let '(turns, centres) := write_turns terms 0 first 0 [] [] in
  (from_a_vertex (rank_long_runs turns), centres).

(** * Manacher's method. [turn] gives the fence outside the track. *)

Definition sum_at (turn : Z -> Z) position k := turn (position + k) + turn (position - k).

(** Widens a radius for as long as the turns cancel. *)
Fixpoint widen (fuel : nat) turn position radius :=
  match fuel with
  | S fuel => if sum_at turn position (radius + 1) =? 0 then widen fuel turn position (radius + 1)
              else radius
  | O => radius
  end.

(** The label of a centre, given its radius. *)
Definition label_at turn '(Centre term position) radius :=
  if turn (position + radius + 1) =? fence then tie
  else if Bool.eqb (0 <? sum_at turn position (radius + 1)) (Z.even term) then hit else miss.

(** A list of pairs of a position and a radius, the latest first, stands for a pointer to its head.
    This moves it left, as far as [image] or the first centre, and counts the steps. *)
Fixpoint seek image (mirror : list (Z * Z)) steps :=
  match mirror with
  | (position, _) :: (_ :: _) as earlier =>
      if image <? position then seek image earlier (steps + 1) else (mirror, steps)
  | _ => (mirror, steps)
  end.

Record search := Search {
  widest : Z;  (* the palindrome about this position reaches furthest, *)
  reach : Z;   (* as far as this *)
  mirror_image : list (Z * Z);
  radii : list (Z * Z);
  found : list (Z * label);  (* terms and their labels, the latest first *)
  comparisons : Z;
  mirror_steps : Z
}.

Definition visit fuel turn s c :=
  let position := position_of c in
  let image := 2 * widest s - position in
  let inside := position <? reach s in
  let '(mirror, steps) := if inside then seek image (mirror_image s) (mirror_steps s)
                          else (mirror_image s, mirror_steps s) in
  let known := match mirror with
               | (p, r) :: _ => if (inside && (p =? image))%bool then Z.min r (reach s - position)
                                else 0
               | [] => 0
               end in
  let radius := widen fuel turn position known in
  let all := (position, radius) :: radii s in
  let further := reach s <? position + radius in
  {| widest := if further then position else widest s;
     reach := if further then position + radius else reach s;
     mirror_image := if further then all else mirror;
     radii := all;
     found := (term_of c, label_at turn c radius) :: found s;
     comparisons := comparisons s + (radius - known + 1);
     mirror_steps := steps |}.

Definition manacher turns centres :=
  fold_left (visit (length turns) (indexed fence turns)) centres (Search 0 0 [] [] [] 0 0).

(** * The whole tier *)

Definition is_undecided m := match m with Some tie => true | _ => false end.

(** The search of one track, over the centres that have no label yet. *)
Definition search_track terms (mark : Z -> option label) first :=
  let '(turns, centres) := track terms first in
  manacher turns (filter (fun c => is_undecided (mark (term_of c))) centres).

(** Writes labels into the marks from index i on. Their indices must rise. *)
Fixpoint relabel i (marks : list (option label)) (labels : list (Z * label)) :=
  match marks, labels with
  | m :: later, (j, l) :: more =>
      if i =? j then Some l :: relabel (i + 1) later more else m :: relabel (i + 1) later labels
  | _, _ => marks
  end.

(** A hexagon that has an end of the geodesic as a vertex is not crossed straight. *)
Definition settle_start terms (marks : list (option label)) :=
  match terms, marks with
  | a :: b :: _, _ :: m :: later =>
      if a =? 1 then Some miss :: (if b =? 1 then Some hit else m) :: later else marks
  | _, _ => marks
  end.
Definition settle_ends terms marks :=
  rev' (settle_start (rev' terms) (rev' (settle_start terms marks))).

Definition colours := [Pivot; FarEnd; OneIn; TwoIn].

(** The marks, with every undecided one replaced by its label, and the searches that found them. *)
Definition settle_by_hexagons terms marks : list (option label) * list search :=
  match terms with
  | _ :: _ :: _ :: _ =>
      let marks := settle_ends terms marks in
      let searches := map (search_track terms (indexed None marks)) colours in
      (fold_left (fun marks s => relabel 0 marks (rev' (found s))) searches marks, searches)
  | _ =>
      let l := match terms with [1; 1] => tie | _ => miss end in
      (map (fun m => if is_undecided m then Some l else m) marks, [])
  end.

(** The C++ refuses a list whose ranks would reach the fence. *)
Definition few_long_runs terms := Z.of_nat (length (filter (Z.leb long_run) terms)) < long_run.

(** Whichever 1s have been labelled rightly before, or none, all are labelled rightly after. *)
Definition hexagon_labels : Prop :=
  forall terms marks, all_positive terms -> few_long_runs terms ->
    marked_by (fun l x => l = undecided \/ has_sign l x) terms marks ->
    right_marks terms (fst (settle_by_hexagons terms marks)).
