(** The executable model: the tracer, the lattice, the labels and the cone, in integers and in
    Z[sqrt d]. SurdProofs.v, TracerProofs.v, LatticeProofs.v, LabelProofs.v and ConeProofs.v prove
    that they meet the definitions, and tests/model compares them with the library.

    - [number]: an element of Z[sqrt d], with [whole_number], [sum], [multiple], [product_in].
    - [sign d x]: the exact sign of a number.
    - [gallop]: a search by doubling and halving.
    - [exact_form]: a geodesic, with [value_at], [seen_from], [reflected].
    - [exit_of d f]: the letter by which the geodesic leaves F.
    - [trace]: the cutting sequence of a geodesic, in runs.
    - [reduce]: the MGCF of a number in runs, and the convergent matrix after them.
    - [labels]: the terms of a number, with their labels.
    - [cone word]: whether the word is admissible.

    Every decision is the sign of a number, so nothing is rounded. The other names are steps of
    these functions, and are explained where they are defined. *)
Require Export Cutseq.Fractions.Tables.
Open Scope Z_scope.

(** * Numbers *)

(** (a, b) is a + b sqrt d, where d >= 0. *)
Definition number : Type := Z * Z.

Definition whole_number (k : Z) : number := (k, 0).
Definition sum (x y : number) : number := (fst x + fst y, snd x + snd y).
Definition multiple k (x : number) : number := (k * fst x, k * snd x).
Definition product_in d (x y : number) : number :=
  (fst x * fst y + d * snd x * snd y, fst x * snd y + snd x * fst y).

(** The map t -> t |t| is odd and increasing, so applying it to both summands keeps the sign. *)
Definition sign d (x : number) := Z.sgn (fst x * Z.abs (fst x) + d * snd x * Z.abs (snd x)).

(** The largest multiple of [step] that is [ok], if those that are form an interval from 0 and the
    fuel is enough. In any case it is 0, or else [ok]. *)
Fixpoint gallop fuel (ok : Z -> bool) step :=
  match fuel with
  | O => 0
  | S fuel =>
      if ok step then
        let k := gallop fuel ok (2 * step) in
        if ok (k + step) then k + step else k
      else 0
  end.
Definition most_bits := Z.to_nat 4000.

(** * The tracer *)

(** A geodesic is a form (A, B, C), as the current tile sees it. *)
Definition exact_form : Type := number * number * number.

Definition value_at (f : exact_form) n x w :=
  let '(A, B, C) := f in sum (sum (multiple n A) (multiple x B)) (multiple w C).

(** The form as the tile gF sees it, and its image under z -> - conj z. *)
Definition seen_from '(M a b c d) f : exact_form :=
  (value_at f (a * a) (a * c) (c * c),
   value_at f (2 * a * b) (a * d + b * c) (2 * c * d),
   value_at f (b * b) (b * d) (d * d)).
Definition reflected (f : exact_form) : exact_form :=
  let '(A, B, C) := f in (multiple (-1) A, B, multiple (-1) C).

(** The signs are those at the cusp of F, at its western corner, and at its eastern corner. *)
Definition exit_of d f :=
  match sign d (value_at f 1 0 0), sign d (value_at f 2 (-1) 2), sign d (value_at f 2 1 2) with
  | Zpos _, _, Zneg _ => Some cR
  | Zneg _, Zpos _, _ => Some cL
  | _, Zneg _, Zpos _ => Some cJ
  | Zneg _, Z0, Zpos _ => Some cC1
  | Zpos _, Zneg _, Z0 => Some cC2
  | _, _, _ => None
  end.

(** A run of R lasts while the eastern corner of the tile is on the right of the geodesic. *)
Definition run_of_R d f :=
  1 + gallop most_bits (fun k => sign d (value_at (seen_from (M 1 k 0 1) f) 2 1 2) <? 0) 1.

(** Up to [runs] runs of letters, and whether the geodesic ends after them. *)
Fixpoint trace_form d runs f : list (cutting * Z) * bool :=
  match exit_of d f, runs with
  | None, _ => ([], true)
  | Some _, O => ([], false)
  | Some x, S runs =>
      let '(count, g) := match x with
                         | cR => let k := run_of_R d f in (k, M 1 k 0 1)
                         | cL => let k := run_of_R d (reflected f) in (k, M 1 (- k) 0 1)
                         | _ => (1, cutting_matrix x)
                         end in
      let '(rest, ended) := trace_form d runs (seen_from g f) in ((x, count) :: rest, ended)
  end.

(** From the head h1/h2 to the foot f1/f2. The sign s makes the form positive on the left. *)
Definition trace d runs (h1 h2 f1 f2 : number) :=
  let s := sign d (sum (product_in d h1 f2) (multiple (-1) (product_in d h2 f1))) in
  trace_form d runs (multiple (- s) (product_in d h2 f2),
                     multiple s (sum (product_in d h1 f2) (product_in d h2 f1)),
                     multiple (- s) (product_in d h1 f1)).

(** * The lattice of theta = x/q, with q > 0 *)

(** A row (p, r) of the basis has the error qp - rx. The signs of the form are those of the
    differences of the three critical values. *)
Definition basis_form (x : number) q '(M a b c e) : exact_form :=
  let error p r := sum (whole_number (q * p)) (multiple (- r) x) in
  let s := det (M a b c e) in
  (multiple (s * b) (error a b),
   sum (multiple (s * e) (error a b)) (multiple (s * b) (error c e)),
   multiple (s * e) (error c e)).

(** Up to [runs] runs of the MGCF, whether it ends after them, and the convergent matrix there. *)
Fixpoint reduce_from d x q runs P : list (minkowski * Z) * bool * matrix :=
  let f := basis_form x q P in
  match exit_of d f, runs with
  | None, _ | Some cC1, _ => ([], true, P)
  | Some _, O => ([], false, P)
  | Some letter, S runs =>
      let m := match letter with cL => mL | cR => mR | cJ => mJ | _ => mC end in
      let count := match m with mR => run_of_R d f | _ => 1 end in
      let '(rest, ended, last) :=
        reduce_from d x q runs
          (times (match m with mR => M 1 0 count 1 | _ => minkowski_matrix m end) P) in
      ((m, count) :: rest, ended, last)
  end.
Definition reduce d x q runs := reduce_from d x q runs identity.

(** * The labels *)

(** At least |x|, and at least 1/x if x is positive. *)
Definition size_in d (x : number) := Z.abs (fst x) + Z.abs (snd x) * d.

(** The integer part of bottom/top, which is at most the product of their sizes. *)
Definition whole_quotient d (bottom top : number) :=
  gallop (Z.to_nat (Z.log2 (size_in d bottom * size_in d top) + 1))
         (fun k => 0 <=? sign d (sum bottom (multiple (- k) top))) 1.

(** Those of top/bottom in [0, 1), with alpha = p/q. A label is the sign of bottom/top - N(alpha).
    It stops early only at the end of the fraction. *)
Fixpoint labels_from d terms p q (top bottom : number) : list (Z * label) :=
  match terms with
  | O => []
  | S terms =>
      if 0 <? sign d top then
        let a := whole_quotient d bottom top in
        let l := match sign d (sum (multiple (2 * p + q) bottom) (multiple (- (p + 2 * q)) top))
                 with Zpos _ => hit | Zneg _ => miss | Z0 => tie end in
        (a, l) :: labels_from d terms q (a * q + p) (sum bottom (multiple (- a) top)) top
      else []
  end.

(** Those of theta = x/q in (-1/2, 1/2), after a0. Only a label on a term 1 means anything. *)
Definition labels d x q terms :=
  labels_from d terms 0 1 (if sign d x <? 0 then sum x (whole_number q) else x) (whole_number q).

(** * The cone, by Fourier and Motzkin's elimination *)

(** A triple stands for nA + xB + wC > 0. This takes an inequality from the tile gF back to F. *)
Definition moved_by '(M a b c d) '((n, x, w) : Z * Z * Z) :=
  (a * a * n + 2 * a * b * x + b * b * w,
   a * c * n + (a * d + b * c) * x + b * d * w,
   c * c * n + 2 * c * d * x + d * d * w).

(** Each letter asks for a sign at both ends of the side that it crosses. *)
Fixpoint inequalities w :=
  match w with
  | [] => []
  | x :: w =>
      match x with
      | cL => [(-1, 0, 0); (2, -1, 2)]
      | cR => [(-2, -1, -2); (1, 0, 0)]
      | _ => [(-2, 1, -2); (2, 1, 2)]
      end ++ map (moved_by (cutting_matrix x)) (inequalities w)
  end.

(** The inequalities that lack A, and a combination of each lower bound on A with each upper one. *)
Definition without_A (l : list (Z * Z * Z)) : list (Z * Z) :=
  flat_map (fun '(n, x, w) =>
    match n with
    | Z0 => [(x, w)]
    | Zpos _ =>
        flat_map (fun '(n', x', w') =>
          if n' <? 0 then [(n * x' - n' * x, n * w' - n' * w)] else []) l
    | Zneg _ => []
    end) l.

(** Of the inequalities xB + w > 0 with x > 0, the one that implies the others. *)
Definition tighter (best : option (Z * Z)) '((x, w) : Z * Z) :=
  if 0 <? x then
    match best with
    | Some (x', w') => if w * x' <? w' * x then Some (x, w) else best
    | None => Some (x, w)
    end
  else best.

(** Whether some B has xB + w > 0 for every pair in the list. *)
Definition solvable (l : list (Z * Z)) :=
  let best := fold_left tighter l None in
  forallb (fun '(x, w) => match x, best with
                          | Z0, _ => 0 <? w
                          | Zneg _, Some (x', w') => 0 <? x' * w - x * w'
                          | _, _ => true
                          end) l.

(** For a word in L, R and J. The form may be scaled so that C is 1, 0 or -1. *)
Definition cone word :=
  let l := without_A (inequalities word) in
  existsb (fun c => solvable (map (fun '(x, w) => (x, c * w)) l)) [1; 0; -1].

Close Scope Z_scope.
