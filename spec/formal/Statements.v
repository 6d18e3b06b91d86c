(** The 22 statements of the paper, in its order. Where the printed text is false, the statement
    here is the corrected one, and Misprints.v refutes the other. *)
Require Export Formal.Machine Formal.Fractions Formal.Shift Formal.Polygons.

(** * §2 *)

(** The product of the letters is the tile reached: on F, corners included, and on any polygon. *)
Definition lemma_2_1 : Prop :=
  (forall gamma w last, proper gamma ->
     path gamma identity w last -> up_to_sign last (product w)) /\
  (forall P gamma w last, fundamental P -> proper gamma ->
     polygon_path P gamma (of_matrix identity) w last ->
     same_isometry last (fold_right (fun i => compose (pairing P i)) (of_matrix identity) w)).

Definition lemma_2_2 : Prop :=
  forall theta t, irrational theta -> ~ corner (theta, t).

(** * §3 *)

Definition lemma_3_1 : Prop :=
  forall theta P P', in_range theta -> consecutive theta P P' ->
    exists x, P' = times (minkowski_matrix x) P.

(** The paper has irrational theta only. *)
Definition theorem_3_1 : Prop :=
  forall theta, in_range theta ->
    (forall m, mgcf theta m <-> cutting_sequence theta (by_parity false m)) /\
    (forall w, cutting_sequence theta w -> exists m, w = by_parity false m).

(** The paper has theta > 1 only. A rational has finite words. *)
Definition theorem_3_2 : Prop :=
  exists there back, finite there /\ finite back /\
    (forall theta, irrational theta ->
       converts there (acf theta) (farey_tree theta) /\
       converts back (farey_tree theta) (acf theta)) /\
    (forall theta a0 terms, begins theta a0 terms 0 ->
       converts_word there (acf_word a0 terms) (farey_word a0 terms) /\
       converts_word back (farey_word a0 terms) (acf_word a0 terms)).

Definition theorem_3_3 : Prop :=
  exists there back, finite there /\ finite back /\ forall theta, in_range theta ->
    converts there (mgcf theta) (cutting_sequence theta) /\
    converts back (cutting_sequence theta) (mgcf theta).

(** * §4 *)

Definition theorem_4_1 : Prop :=
  forall theta, in_range theta -> factorises theta (mgcf theta) mgcf_word (mgcf_splits theta).

Definition theorem_4_2 : Prop :=
  forall theta, in_range theta ->
    factorises theta (cutting_sequence theta) cutting_word (cutting_splits theta).

Definition theorem_4_3 : Prop :=
  exists from_mgcf from_cutting, finite from_mgcf /\ finite from_cutting /\
    forall theta, in_range theta -> irrational theta ->
      converts from_mgcf (mgcf theta) (acf theta) /\
      converts from_cutting (cutting_sequence theta) (acf theta).

(** * §5 *)

Definition theorem_5_1 : Prop :=
  forall theta a0 before rest, in_range theta -> begins theta a0 (before ++ [1%nat]) rest ->
    let alpha := fraction (rev before) 0 in let beta := 1 + rest in
    (has_label theta before hit <-> beta > N_map alpha) /\
    (has_label theta before tie <-> beta = N_map alpha) /\
    (has_label theta before miss <-> beta < N_map alpha).

(** After a 1c the fraction ends, and [1; after] and alpha are computed from each other. The
    constant c0 is 3. *)
Definition corollary_5_1 : Prop :=
  exists there back, finite there /\ finite back /\
    forall theta before, in_range theta -> has_label theta before tie ->
      rational theta /\ exists a0 after alpha_terms,
        begins theta a0 (before ++ 1%nat :: after) 0 /\
        has_terms (fraction (rev before) 0) alpha_terms 0 /\
        converts_word there (acf_word 0 alpha_terms) (acf_word 1 after) /\
        converts_word back (acf_word 1 after) (acf_word 0 alpha_terms) /\
        (length (acf_word 1 after) <= 3 * length (acf_word 0 alpha_terms))%nat.

Definition theorem_5_2_with (c1 c2 c3 : nat) : Prop :=
  exists m, finite_control m /\
    forall theta input w, in_range theta -> presents (acf theta) input -> mgcf theta w ->
      let l := length w in
      exists time, printed (after_steps m input time) = w /\
        (symbols_read (after_steps m input time) <= c1 * l)%nat /\ (time <= c2 * l * l)%nat /\
        forall t, (t <= time)%nat -> uses_at_most (after_steps m input t) (c3 * l).
Definition theorem_5_2 : Prop := exists c1 c2 c3, theorem_5_2_with c1 c2 c3.

(** * §6 *)

Definition theorem_6_1 : Prop :=
  forall w, plain w -> ~ initial w <-> forbidden (cL :: w) \/ forbidden (cR :: w).

Definition theorem_6_2 : Prop :=
  forall s, vertical_sequence s <->
    exists below (B : nat -> segment), forall n,
      let segments := first n B in let word := cutting_word below segments in
      well_formed segments /\ ~ has_corner segments /\ first (length word) s = word /\
      forall w l, occurs_in w l (encoded below segments) -> ~ mislabelled w l.

(** With n(k) the number of blocks of length up to k, lim inf n(k)^(1/k) >= 2^(1/12). *)
Definition theorem_6_3 : Prop :=
  forall r, 0 < r -> r ^ 12 < 2 -> exists K, forall k, (K <= k)%nat ->
    exists blocks, NoDup blocks /\ r ^ k <= INR (length blocks) /\
      forall w, In w blocks -> minimal_forbidden w /\ (length w <= k)%nat.

Definition theorem_6_4 : Prop :=
  (forall T, finite T ->
     ~ forall theta, 0 < theta < 1/2 -> irrational theta -> converts T (acf theta) (mgcf theta)) /\
  (forall T, finite T ->
     ~ forall theta, 0 < theta < 1/2 -> irrational theta ->
         converts T (acf theta) (cutting_sequence theta)).

(** * §7 *)

Definition theorem_7_1 : Prop :=
  (forall w, (exists s i, shift s /\ block s i (length w) = w) <-> admissible w) /\
  (forall s, shift s <-> forall i n, admissible (block s i n)).

Definition theorem_7_2 : Prop :=
  (forall s, shift s ->
     (exists! gamma, proper gamma /\ encodes gamma s) <-> ~ constant s cR /\ ~ constant s cL) /\
  (forall gamma, proper gamma -> exists classes,
     classes <> [] /\ (forall s, In s classes -> shift s /\ encodes_on_surface gamma s) /\
     (forall s, encodes_on_surface gamma s -> exists s', In s' classes /\ shift_equivalent s' s) /\
     (~ periodic gamma -> (length classes <= 8)%nat)).

Definition lemma_7_1 : Prop :=
  forall h f sequences s, (forall j, general_sequence (h j) (f j) (sequences j)) ->
    (forall i, exists J, forall j, (J <= j)%nat -> sequences j i = s i) ->
    exists a b, tends h a /\ tends f b /\ a <> b /\
      (a = MinusInfinity /\ b = PlusInfinity <-> constant s cR) /\
      (a = PlusInfinity /\ b = MinusInfinity <-> constant s cL).

Definition theorem_7_3 : Prop := ~ sofic shift.

(** * §8. [name] renames the letters. *)

Definition theorem_8_1 : Prop :=
  forall P (name : nat -> cutting), fundamental P -> finite_area P ->
    (forall i j, (i < sides P)%nat -> (j < sides P)%nat -> name i = name j -> i = j) ->
    (forall i, (i < sides P)%nat -> plain [name i]) ->
    (forall s, shift s <-> exists s', polygon_shift P s' /\ forall i, s i = name (s' i)) ->
    exists g, SL2R g /\
      (forall z, 0 < snd z -> in_polygon P z <-> F (apply g z)) /\
      (forall h, group P h -> exists m, SL2 m /\ compose g (compose h (undo g)) = of_matrix m) /\
      (forall m, SL2 m ->
         exists h, group P h /\ same_isometry (compose g (compose h (undo g))) (of_matrix m)).

(** * Appendix A *)

Definition lemma_a_1 : Prop :=
  forall theta,
    let half_integer := exists n, theta = IZR n + 1/2 in
    (half_integer -> forall t, corner (theta, t) <-> t = sqrt 3 / 2 \/ t = sqrt 3 / 6) /\
    (~ half_integer -> forall t t', corner (theta, t) -> corner (theta, t') -> t = t').
