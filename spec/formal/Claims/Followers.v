(** Theorems 6.4 and 7.3: labels that hang on distant terms. *)
Require Export Formal.Statements.

(** The terms (8,4)^k. *)
Fixpoint eights k := match k with O => [] | S k => 8%nat :: 4%nat :: eights k end.

(** The 1 of [0; 2^(4j+2), 1, 3, (8,4)^j] is a 1c. The last 4 is 2j + 1 places after it. In an
    irrational that agrees before that place and has the term a there, the 1 is 1h if a < 4, and
    otherwise 1m. *)
Definition theorem_6_4_central : Prop :=
  forall j, (1 <= j)%nat ->
    let before := repeat 2%nat (4 * j + 2) in
    (exists theta, in_range theta /\ begins theta 0 (before ++ [1; 3]%nat ++ eights j) 0 /\
       has_label theta before tie) /\
    (forall a theta a0 rest, in_range theta -> irrational theta ->
       begins theta a0 (before ++ [1; 3]%nat ++ eights (j - 1) ++ [8%nat; a]) rest ->
       forall l, has_label theta before l <-> l = if (a <? 4)%nat then hit else miss).

(** The terms 3, 2^(4j+2), and the terms 3, (8,4)^k, 13. *)
Definition twos j := 3%nat :: repeat 2%nat (4 * j + 2).
Definition closing k := 3%nat :: eights k ++ [13%nat].

(** Whatever the earlier terms, if more follow, the 1 of [3, 2^(4j+2), 1, 3, (8,4)^k, 13] is 1h
    if j >= k and 1m if j < k. *)
Definition theorem_7_3_labels : Prop :=
  forall j k earlier theta a0 rest, in_range theta ->
    begins theta a0 ((earlier ++ twos j) ++ 1%nat :: closing k) rest -> rest <> 0 ->
    forall l, has_label theta (earlier ++ twos j) l <-> l = if (k <=? j)%nat then hit else miss.

(** The word R J L^3 J R^2 J L^2 J ... L^2 J of the terms 3, 2^(4j+2). Its first two letters show
    that the 3 is a whole term. *)
Definition twos_block j :=
  cR :: cJ :: cutting_segments true (map (fun a => Segment a hit) (twos j)).

(** These words are admissible, and no two have the same followers: some word follows the longer
    and not the shorter. *)
Definition theorem_7_3_followers : Prop :=
  (forall j, admissible (twos_block j)) /\
  (forall j k, (j < k)%nat ->
     exists v, admissible (twos_block k ++ v) /\ forbidden (twos_block j ++ v)).
