(** The two floating-point filters of the resolver, as in resolver/detail/filter.cpp. The numbers
    are Flocq's model of IEEE 754, with its overflow, underflow, infinities and NaN. *)
Require Import Flocq.Core.Core Flocq.IEEE754.BinarySingleNaN.
Require Export Formal.Methods.Marks.
Local Open Scope Z_scope.

Definition single_depth := 6.
Definition single_cap := 2 ^ 20.
Definition single_margin_exponent := -12.

Definition double_depth := 20.
Definition double_cap := 2 ^ 50.
Definition double_margin_exponent := -39.

(** * What the compiler and the processor may choose *)

Inductive side_of_one := SideBehind | SideAhead.

(** The products that may be fused with the sum that they enter. *)
Inductive fusion_site :=
  | InContinuant (side : side_of_one) (k : nat)  (* one[side * k] * q + p *)
  | InFactor (side : side_of_one)                (* 2 * p * inverse + 1 *)
  | InSlack (side : side_of_one)                 (* slack += inverse * inverse *)
  | InUpper                                    (* product + 6 * slack *)
  (* Once the loop is unrolled, two sums have a product on the left too. *)
  | LeftInSlack | LeftInUpper.

Record arithmetic := Arithmetic { rounding : mode; fused : fusion_site -> bool }.

(** The portable kernel, if nothing is fused for it; and the AVX2, AVX-512 and NEON kernels. These
    write 2 * p as p + p, which rounds the same real number. *)
Definition portable_arithmetic := Arithmetic mode_NE (fun _ => false).
Definition vector_arithmetic :=
  Arithmetic mode_NE
    (fun site => match site with LeftInSlack | LeftInUpper => false | _ => true end).

(** * One decision *)

Section Decide.
  Context (prec emax : Z) {prec_positive : Prec_gt_0 prec} {prec_small : Prec_lt_emax prec emax}.
  Variable how : arithmetic.
  Notation float := (binary_float prec emax).
  Notation multiply := (Bmult (rounding how)).

  (** m * 2^e. *)
  Definition scaled_float m e : float := binary_normalize prec emax _ _ (rounding how) m e false.
  Definition to_float m := scaled_float m 0.

  Definition multiply_add site (x y z : float) :=
    if fused how site then Bfma (rounding how) x y z else Bplus (rounding how) (multiply x y) z.

  (** The inner loop gives p and q. The terms are listed from the k-th outwards. *)
  Fixpoint float_continuants side k (terms : list float) :=
    match terms with
    | [] => (to_float 0, to_float 1)
    | [a] => (to_float 1, a)
    | a :: further =>
        let (p, q) := float_continuants side (S k) further in
        (q, multiply_add (InContinuant side k) a q p)
    end.

  Definition factor_and_inverse side terms :=
    let (p, q) := float_continuants side 1 (map to_float terms) in
    let inverse := Bdiv (rounding how) (to_float 1) q in
    (multiply_add (InFactor side) (multiply (to_float 2) p) inverse (to_float 1), inverse).

  Definition slack_of inverse inverse' :=
    if fused how LeftInSlack
    then multiply_add LeftInSlack inverse inverse (multiply inverse' inverse')
    else multiply_add (InSlack SideAhead) inverse' inverse'
           (multiply_add (InSlack SideBehind) inverse inverse (to_float 0)).

  (** product + 6 * slack, where the product is that of x and y. *)
  Definition upper_of x y slack :=
    if fused how LeftInUpper
    then multiply_add LeftInUpper x y (multiply (to_float 6) slack)
    else multiply_add InUpper (to_float 6) slack (multiply x y).

  Definition float_less (x y : float) := match Bcompare x y with Some Lt => true | _ => false end.

  (** Both lists begin next to the 1. If both tests held, the C++ would return Label::none. *)
  Definition decide margin_exponent behind ahead : option label :=
    let margin := scaled_float 1 margin_exponent in
    let (factor, inverse) := factor_and_inverse SideBehind behind in
    let (factor', inverse') := factor_and_inverse SideAhead ahead in
    let product := multiply (to_float 1) factor in
    let upper := upper_of product factor' (slack_of inverse inverse') in
    match float_less (Bplus (rounding how) (to_float 3) margin) (multiply product factor'),
          float_less upper (Bminus (rounding how) (to_float 3) margin) with
    | true, false => Some hit
    | false, true => Some miss
    | false, false => Some undecided
    | true, true => None
    end.
End Decide.

(** The first terms of a list, capped, and padded with the cap. *)
Fixpoint terms_read (depth : nat) cap terms :=
  match depth, terms with
  | O, _ => []
  | S depth, [] => cap :: terms_read depth cap []
  | S depth, a :: further => Z.min a cap :: terms_read depth cap further
  end.

Definition first_filter how behind ahead :=
  let read := terms_read (Z.to_nat single_depth) single_cap in
  @decide 24 128 eq_refl eq_refl how single_margin_exponent (read behind) (read ahead).

Definition second_filter how behind ahead :=
  let read := terms_read (Z.to_nat double_depth) double_cap in
  @decide 53 1024 eq_refl eq_refl how double_margin_exponent (read behind) (read ahead).

(** * Whole lists. The term with the index i is filtered with the arithmetic [how i]. *)

Fixpoint mark_ones (filter : Z -> list Z -> list Z -> option label) i behind terms :=
  match terms with
  | [] => []
  | a :: ahead =>
      (if a =? 1 then filter i behind ahead else None)
      :: mark_ones filter (i + 1) (a :: behind) ahead
  end.

Definition filter_all how terms := mark_ones (fun i => first_filter (how i)) 0 [] terms.

Definition filter_one how terms i :=
  second_filter how (rev' (firstn (Z.to_nat i) terms)) (skipn (S (Z.to_nat i)) terms).

(** [filter_one] on every 1, in one pass. *)
Definition filter_every_one how terms := mark_ones (fun i => second_filter (how i)) 0 [] terms.

(** [filter_one] on those undecided 1s whose indices are chosen, in one pass. *)
Fixpoint refilter_from how (chosen : Z -> bool) i behind terms (marks : list (option label)) :=
  match terms, marks with
  | a :: ahead, mark :: marks =>
      match mark with
      | Some tie => if chosen i then second_filter (how i) behind ahead else mark
      | _ => mark
      end :: refilter_from how chosen (i + 1) (a :: behind) ahead marks
  | _, _ => []
  end.
Definition refilter how chosen terms marks := refilter_from how chosen 0 [] terms marks.

(** * The statements *)
Local Close Scope Z_scope.

(** The number x is [0; terms + t]. The tail t is any real in [0, 1], unless the list is shorter
    than the depth: then the fraction ends with it. The terms may be of any size. *)
Definition goes_on_as depth terms x :=
  all_positive terms /\
  exists t, x = value_of terms t /\ 0 <= t <= 1 /\ ((Z.of_nat (length terms) < depth)%Z -> t = 0).

Definition filter_is_right depth (filter : arithmetic -> list Z -> list Z -> option label) :=
  forall how behind ahead u w, goes_on_as depth behind u -> goes_on_as depth ahead w ->
    exists l, filter how behind ahead = Some l /\
              (l = undecided \/ has_sign l (gap u w) /\ least_gap < Rabs (gap u w)).

(** An answer is the sign of the gap, which is not tiny, however the terms go on. That holds in
    every rounding mode, whichever products are fused. *)
Definition single_filter : Prop := filter_is_right single_depth first_filter.
Definition double_filter : Prop := filter_is_right double_depth second_filter.

Definition filters_mark_rightly : Prop :=
  forall how terms, all_positive terms ->
    filtered_marks terms (filter_all how terms) /\
    (forall how' chosen,
       filtered_marks terms (refilter how' chosen terms (filter_all how terms))) /\
    filtered_marks terms (filter_every_one how terms) /\
    forall i, nth i terms 0%Z = 1%Z ->
      nth i (filter_every_one how terms) None = filter_one (how (Z.of_nat i)) terms (Z.of_nat i).
