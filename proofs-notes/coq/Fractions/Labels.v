(** Theorem 5.1: a term 1 is a hit, a tie or a miss as beta is above, at or below N(alpha).

    The segments of Splitting.v are labelled by that rule, so every label obeys it. Each term lies
    in some segment, so each 1 has a label. Since the three signs exclude one another, the rule
    then decides the label. *)
Require Export Cutseq.Fractions.Splitting.

(** * Every label obeys the rule *)

Lemma margin_sign alpha x l :
  0 <= alpha -> 0 < x -> has_sign l (margin alpha x) <-> has_sign l (/ x - N_map alpha).
Proof.
  intros Ha Hx. replace (margin alpha x) with ((/ x - N_map alpha) * (x * (2 * alpha + 1))).
  - apply has_sign_positive_factor. nra.
  - unfold margin, N_map. field. lra.
Qed.

Lemma label_obeys_rule theta before l : in_range theta -> has_label theta before l ->
  exists a0 rest, begins theta a0 (before ++ [1%nat]) rest /\
                  has_sign l (1 + rest - N_map (fraction (rev before) 0)).
Proof.
  intros T (below & u & marked & S & <- & later & E).
  destruct (splits_reaches _ _ _ T S) as (alpha & x & _ & _ & rule & _).
  rewrite E, <- app_assoc in rule.
  destruct (rule_at _ _ _ _ _ _ _ rule) as (y & earlier_terms & Hy & range & sign & later_terms).
  (* The rest before the 1 is y, so beta is 1/y. *)
  exists (integer_part below), (/ y - 1). split.
  - apply has_terms_app. exists y. split; [exact earlier_terms |].
    destruct later_terms as (? & _ & ?%has_terms_range). cbn in *. lra.
  - replace (1 + (/ y - 1)) with (/ y) by ring. apply margin_sign; tauto.
Qed.

(** * Every 1 has a label *)

(** Every term lies in some segment. *)
Lemma terms_covered theta a0 l t : in_range theta -> begins theta a0 l t ->
  exists below u alpha x, reaches theta below u alpha x /\
    a0 = integer_part below /\ prefix l (map fst (encoded below u)).
Proof.
  intros T B. destruct (reaches_far theta (length l) T) as (below & u & alpha & x & R & far).
  exists below, u, alpha, x. split; [exact R |]. apply reaches_begins in R.
  destruct (begins_same _ _ _ _ _ _ _ B R) as [-> C]. split; [reflexivity |].
  destruct far as [-> | long].
  - (* No term comes after the rest 0. *)
    destruct C as [P | [[| a v] ->]]; [exact P | rewrite app_nil_r; auto | exfalso].
    apply has_terms_app in B as (y & B & _ & positive & _).
    rewrite (has_terms_same_rest _ _ _ _ B R) in positive. lra.
  - apply (prefix_by_length _ _ C).
    unfold encoded. rewrite length_map, length_app. pose proof (segments_long u). lia.
Qed.

Lemma label_exists theta a0 before rest :
  in_range theta -> begins theta a0 (before ++ [1%nat]) rest -> exists l, has_label theta before l.
Proof.
  intros T B. destruct (terms_covered _ _ _ _ T B) as (below & u & alpha & x & R & _ & later & E).
  rewrite <- app_assoc in E.
  apply map_eq_app in E as (marked & [| [a l] more] & E & terms & [= -> _]).
  exists l, below, u, marked. split; [exact (reaches_splits _ _ _ _ _ T R) |].
  split; [exact terms |]. exists more. rewrite <- app_assoc. exact E.
Qed.

(** * Theorem 5.1 *)

Lemma label_rule theta a0 before rest l :
  in_range theta -> begins theta a0 (before ++ [1%nat]) rest ->
  has_label theta before l <-> has_sign l (1 + rest - N_map (fraction (rev before) 0)).
Proof.
  intros T B. set (e := 1 + rest - N_map (fraction (rev before) 0)).
  assert (obeys : forall l', has_label theta before l' -> has_sign l' e).
  { intros l' (a0' & rest' & B' & H)%(label_obeys_rule _ _ _ T).
    destruct (begins_same _ _ _ _ _ _ _ B B') as [<- _].
    destruct (has_terms_same_rest _ _ _ _ B B'). exact H. }
  split; [apply obeys |]. intro sign.
  (* The term has some label, and e has one sign only. *)
  destruct (label_exists _ _ _ _ T B) as [l' H]. pose proof (obeys l' H) as sign'.
  destruct l, l'; try exact H; cbn [has_sign] in sign, sign'; lra.
Qed.

Theorem theorem_5_1_holds : theorem_5_1.
Proof.
  intros theta a0 before rest T B alpha beta.
  rewrite !(label_rule theta a0 before rest _ T B). subst alpha beta. cbn. lra.
Qed.
