(** The labels of a quadratic irrational, with their period, as the library finds them in
    src/cutseq/fraction/detail/quadratic.hpp, quadratic.cpp and periodic.cpp. *)
Require Import Bool.
Require Export Formal.Methods.Marks.

(** * The recurrence of the complete quotients *)

(** (p + sqrt D) / q, where D = p^2 + q * previous_q and root = floor (sqrt D). *)
Record quotient := Quotient { this_p : Z; this_q : Z; previous_q : Z; floor_root : Z }.

Definition discriminant_of x := (this_p x * this_p x + this_q x * previous_q x)%Z.

(** (a + b sqrt d) / c, over the discriminant of its primitive form (A, B, C). *)
Definition complete_quotient a b c d :=
  (let A := c * c in let B := -2 * a * c in let C := a * a - b * b * d in
   let divisor := Z.gcd (Z.gcd A B) C * Z.sgn b in
   let A := A / divisor in let B := B / divisor in let C := C / divisor in
   Quotient (- B) (2 * A) (-2 * C) (Z.sqrt (B * B - 4 * A * C)))%Z.

Definition is_reduced_quotient '(Quotient p q _ root) :=
  ((p <=? root) && (root - p <? q) && (q <=? root + p))%Z.

Definition quotient_term '(Quotient p q _ root) :=
  ((if 0 <? q then p + root else p + root + 1) / q)%Z.

Definition next_quotient x :=
  (let term := quotient_term x in
   let next_p := term * this_q x - this_p x in
   Quotient next_p (previous_q x + term * (this_p x - next_p)) (this_q x) (floor_root x))%Z.

(** The terms before the first reduced quotient, and that quotient. *)
Fixpoint until_reduced budget x :=
  if is_reduced_quotient x then Some ([], x) else
  match budget with
  | O => None
  | S budget => option_map (fun '(terms, y) => (quotient_term x :: terms, y))
                           (until_reduced budget (next_quotient x))
  end.

(** * Labelled terms *)
Definition labelled_term := (Z * option label)%type.

Definition same_labelled (x y : labelled_term) :=
  (fst x =? fst y)%Z &&
  match snd x, snd y with
  | None, None | Some hit, Some hit | Some miss, Some miss | Some tie, Some tie => true
  | _, _ => false
  end.

Fixpoint shared_labelled u v :=
  match u, v with
  | x :: u, y :: v => if same_labelled x y then S (shared_labelled u v) else O
  | _, _ => O
  end.

(** The first n entries of [opening] followed by [cycle] for ever. *)
Fixpoint unroll {A} n (opening cycle : list A) :=
  match n, (match opening with [] => cycle | _ => opening end) with
  | S n, x :: more => x :: unroll n more cycle
  | _, _ => []
  end.

(** * The labels in the limit *)
Definition limit_side x := (this_p x + previous_q x - this_q x)%Z.

Definition limit_term x : labelled_term :=
  let l := match limit_side x with Zpos _ => hit | Zneg _ => miss | Z0 => tie end in
  (quotient_term x, if (quotient_term x =? 1)%Z then Some l else None).

(** From x until the quotient [origin] comes next. *)
Fixpoint append_period budget origin x :=
  match budget with
  | O => None
  | S budget =>
      let y := next_quotient x in
      if ((this_p y =? this_p origin) && (this_q y =? this_q origin))%Z then Some [limit_term x]
      else option_map (cons (limit_term x)) (append_period budget origin y)
  end.

(** A tie in the limit is approached from alternate sides. *)
Definition break_tie (above : bool) (x : labelled_term) : labelled_term :=
  match snd x with Some tie => (fst x, Some (if above then hit else miss)) | _ => x end.
Fixpoint break_ties above terms :=
  match terms with [] => [] | x :: more => break_tie above x :: break_ties (negb above) more end.

(** The place from which the labels are taken from the limit. *)
Definition settled_from discriminant preperiod period :=
  let bit_length := S (Z.to_nat (Z.log2 discriminant)) in
  (preperiod + Nat.min (bit_length / 2) (2 * period) + 4)%nat.

(** * The labels before that, from two convergents that agree on them *)
Fixpoint opening_labels fuel (convergent : nat -> list labelled_term) count length :=
  match fuel with
  | O => None
  | S fuel =>
      let lower := convergent length in
      if count <=? shared_labelled lower (convergent (S length)) then Some (firstn count lower)
      else opening_labels fuel convergent count (2 * length)%nat
  end.

(** * Shortening the period and the preperiod (src/cutseq/word/detail/algorithms.hpp) *)
Fixpoint divide_period fuel (repeats : nat -> nat -> bool) rest prime period :=
  match fuel with
  | O => period
  | S fuel =>
      if rest <=? 1 then period else
      let prime := if rest <? prime * prime then rest else prime in
      if rest mod prime =? 0 then
        divide_period fuel repeats (rest / prime) prime
          (if repeats period (period / prime) then period / prime else period)
      else divide_period fuel repeats rest (S prime) period
  end%nat.

Definition repeats_after terms settled period step :=
  period - step <=? shared_labelled (skipn settled terms) (skipn (settled + step) terms).

Definition shorten_period terms settled period :=
  let period := divide_period period (repeats_after terms settled) period 2 period in
  let back :=
    shared_labelled (rev' (firstn settled terms)) (rev' (firstn (settled + period) terms)) in
  (firstn (settled - back) terms, firstn period (skipn (settled - back) terms)).

(** * The whole method *)

(** The term a0; the preperiod and the period of the terms after it; the same with labels. *)
Record periodic_result := PeriodicResult {
  periodic_a0 : Z;
  ocf_preperiod : list Z; ocf_period : list Z;
  labelled_preperiod : list labelled_term; labelled_period : list labelled_term
}.

(** [resolve] labels finite lists. [budget] bounds the number of terms in the preperiod and the
    period together, and also the number of attempts at the opening labels. *)
Definition periodic_expansion (resolve : list Z -> list (option label)) budget x :=
  match until_reduced budget (next_quotient x) with None => None | Some (terms, y) =>
  let start := length terms in
  match append_period (budget - start) y y with None => None | Some limit =>
  let cycle := map fst limit in
  let period := (2 * length limit)%nat in
  let settled := settled_from (discriminant_of x) start (length limit) in
  let convergent n := let ocf := unroll n terms cycle in combine ocf (resolve ocf) in
  match opening_labels budget convergent settled (2 * settled + 16)%nat with
  | None => None
  | Some opening =>
      let larger_term := (start =? 0) || (last cycle 0 <? last terms 0)%Z in
      let later := skipn (settled - start) (unroll (settled - start + period) [] limit) in
      let result := opening ++ break_ties (eqb larger_term (Nat.odd (settled - start))) later in
      let labelled := shorten_period result settled period in
      Some (PeriodicResult (quotient_term x) terms cycle (fst labelled) (snd labelled))
  end end end.

(** * The claims *)
Definition surd_value a b c d := (IZR a + IZR b * sqrt (IZR d)) / IZR c.

(** All that is asked of the function that labels finite lists. *)
Definition right_resolver resolve :=
  forall terms, all_positive terms -> right_marks terms (resolve terms).

(** theta begins with a0, the terms [before] and the term a, and a has the right mark. The paper
    defines labels only for theta in range. The rule of Theorem 5.1 applies to any theta. *)
Definition continues_with theta a0 before '((a, mark) : labelled_term) :=
  exists rest, begins theta a0 (map Z.to_nat (before ++ [a])) rest /\
    match mark with
    | None => a <> 1%Z
    | Some l => a = 1%Z /\ has_sign l (gap (value_of (rev before) 0) rest) /\
                (in_range theta -> has_label theta (map Z.to_nat before) l)
    end.

(** Whatever is returned spells an infinite sequence: the terms of theta, with every label. *)
Definition periodic_labels : Prop :=
  forall resolve budget a b c d e, let theta := surd_value a b c d in
    right_resolver resolve -> (0 < c)%Z -> irrational theta ->
    periodic_expansion resolve budget (complete_quotient a b c d) = Some e ->
    exists s : nat -> labelled_term, forall n,
      unroll n (labelled_preperiod e) (labelled_period e) = first n s /\
      unroll n (ocf_preperiod e) (ocf_period e) = map fst (first n s) /\
      continues_with theta (periodic_a0 e) (map fst (first n s)) (s n).

(** The period p of the terms divides every period that they have from any place on, so it is the
    least. The period of the labelled terms is p or lcm(2, p). *)
Definition periodic_labels_period : Prop :=
  forall resolve budget a b c d e,
    right_resolver resolve -> (0 < c)%Z -> irrational (surd_value a b c d) ->
    periodic_expansion resolve budget (complete_quotient a b c d) = Some e ->
    let p := length (ocf_period e) in
    let term i := last (unroll (S i) (ocf_preperiod e) (ocf_period e)) 0%Z in
    (forall from r, (forall i, (from <= i)%nat -> term (i + r)%nat = term i) -> Nat.divide p r) /\
    (length (labelled_period e) = p \/ length (labelled_period e) = Nat.lcm 2 p).

(** Every large enough budget gives an answer. This includes Lagrange's theorem. *)
Definition periodic_labels_return : Prop :=
  forall resolve a b c d, right_resolver resolve -> (0 < c)%Z -> irrational (surd_value a b c d) ->
    exists enough, forall budget, (enough <= budget)%nat ->
      periodic_expansion resolve budget (complete_quotient a b c d) <> None.
