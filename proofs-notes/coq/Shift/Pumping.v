(** Theorem 7.3: the shift has infinitely many follower sets, and so it is not sofic.

    - [pumped_letters j k]: the MGCF of the terms [pumped j k] as single terms, and the next R.
    - [closing_block k]: the cutting letters of 1h, 3, (8,4)^k, 13, and the next letter.
    - [walk edges s vertex]: s labels a two-sided walk through these vertices of a graph.
    - [meets_at edges u q v]: some walk reads u into the vertex q and v out of it.

    The word [closing_block k] follows [twos_block k], as the pumped number shows. It cannot follow
    [twos_block j] for j < k: wherever the two stood in a cutting sequence, they would be whole
    segments with a 1h where the rule gives a 1m. In a finite graph two of the words [twos_block k]
    would lead to the same vertex, and could exchange their followers. *)
Require Export Cutseq.Shift.Lookahead.

(** * A J that is followed by R ends a segment *)

Lemma segment_cut_after_J s rest v : forall m,
  mgcf_segment s ++ rest = m ++ mJ :: mR :: v ->
  mgcf_segment s = m ++ [mJ] \/ exists m', m = mgcf_segment s ++ m' /\ rest = m' ++ mJ :: mR :: v.
Proof.
  destruct s as [k l]. induction k as [| k IH]; intros m E.
  - destruct l; cbn in E |- *.
    + destruct m as [| ? m]; [auto |]. injection E as <- ->. eauto.
    + destruct m as [| ? [| ? [| ? m]]]; try discriminate. injection E as <- <- <- ->. eauto.
    + destruct m as [| ? m]; [discriminate |]. injection E as <- ->. eauto.
  - destruct m as [| ? m]; [discriminate |]. injection E as <- E.
    change (mgcf_segment (Segment (S k) l)) with (mR :: mgcf_segment (Segment k l)).
    destruct (IH m E) as [-> | (m' & -> & ->)]; [left | right; exists m']; auto.
Qed.

Lemma segments_cut_after_J v u : forall m,
  flat_map mgcf_segment u = m ++ mJ :: mR :: v ->
  exists u', prefix u' u /\ flat_map mgcf_segment u' = m ++ [mJ].
Proof.
  induction u as [| s u IH]; intros m E; [destruct m; discriminate |].
  apply segment_cut_after_J in E as [Here | (m' & -> & Later)].
  - exists [s]. split; [apply (prefix_app [s]) |]. cbn [flat_map]. rewrite app_nil_r. exact Here.
  - destruct (IH m' Later) as (u' & Prefix & E). exists (s :: u').
    split; [apply prefix_cons; auto |]. cbn [flat_map]. rewrite E. apply app_assoc.
Qed.

Lemma word_cut_after_J below u m v :
  mgcf_word below u = m ++ mJ :: mR :: v ->
  exists u', prefix u' u /\ mgcf_word below u' = m ++ [mJ].
Proof.
  destruct below; intro E.
  - destruct m as [| ? [| ? m]]; try discriminate. injection E as <- <- E.
    destruct (segments_cut_after_J _ _ _ E) as (u' & Prefix & E'). exists u'. cbn. rewrite E'. auto.
  - destruct m as [| ? m]; [exists []; auto |]. injection E as <- E.
    destruct (segments_cut_after_J _ _ _ E) as (u' & Prefix & E'). exists u'. cbn. rewrite E'. auto.
Qed.

(** Segments that stand between a J and an R in the MGCF are segments of theta. *)
Lemma inner_segments_split theta m s u :
  in_range theta -> well_formed (s :: u) ->
  mgcf theta (m ++ mgcf_word false (s :: u) ++ [mR]) ->
  exists below earlier, mgcf_splits theta below (earlier ++ s :: u).
Proof.
  intros Range Formed Word.
  destruct (mgcf_covered _ _ Range Word) as (below & all & ? & ? & [FormedAll _] & more & E).
  destruct (segment_begins s) as [v First]; [repeat constructor; exact (Forall_inv Formed) |].
  cbn [mgcf_word flat_map app] in E. rewrite First, <- app_assoc in E.
  apply word_cut_after_J in E as (earlier & [later ->] & Earlier). exists below, earlier.
  replace (m ++ _) with (mgcf_word below (earlier ++ s :: u) ++ [mR]) in Word
    by (rewrite mgcf_word_app, Earlier, <- !app_assoc; reflexivity).
  split; [apply Forall_app in FormedAll; apply Forall_app; tauto |].
  split; [exact (mgcf_closed _ _ _ Range (prefix_app _ _) Word) |].
  (* The next letter is R, so it is not L. *)
  intro Other. apply mgcf_mreads in Word, Other; try exact Range.
  destruct (mreads_comparable _ _ _ Word Other) as [Same | Same].
  all: apply prefix_under, prefix_cons in Same as [[=] _].
Qed.

(** After the cutting letter R the parity is even, whichever letter of the MGCF it stands for. *)
Lemma mgcf_after_R theta u w :
  in_range theta -> cutting_sequence theta (u ++ cR :: by_parity false w) ->
  exists m, mgcf theta (m ++ w).
Proof.
  intros Range Cutting. destruct (theorem_3_1_holds _ Range) as [Agree Onto].
  destruct (Onto _ Cutting) as [all E]. rewrite E in Cutting. apply Agree in Cutting.
  destruct (by_parity_split _ _ _ _ (eq_sym E)) as (m & [| x w'] & -> & _ & Rest); [discriminate |].
  injection Rest as Letter Rest. exists (m ++ [x]). rewrite <- app_assoc.
  replace (parity_after _ x) with false in Rest by (destruct (parity_of false m), x; easy).
  apply by_parity_injective in Rest as ->. exact Cutting.
Qed.

(** * The follower sets *)

Definition pumped_letters j k := mgcf_word false (hits (pumped j k)) ++ [mR].
Definition closing_block k :=
  by_parity false (flat_map mgcf_segment (hits (1%nat :: closing k)) ++ [mR]).

Lemma joined_blocks j k :
  twos_block j ++ closing_block k = cR :: by_parity false (pumped_letters j k).
Proof.
  unfold pumped_letters, pumped, hits. rewrite map_app, mgcf_word_app, <- app_assoc, word_by_parity.
  (* The number of terms before the 1 is odd. *)
  fold hits. cbn [encoded app]. rewrite encoded_hits, length_map.
  replace (length (twos j)) with (1 + 2 * (2 * j + 1))%nat
    by (cbn [twos length]; rewrite repeat_length; lia).
  rewrite Nat.even_add_mul_2. reflexivity.
Qed.

Lemma equal_counts_initial k : initial (by_parity false (pumped_letters k k)).
Proof.
  destruct (pumped_allowed k k) as (_ & Irr & Range).
  exists (pumped_number k k). do 2 (split; [assumption |]). apply (theorem_3_1_holds _ Range).
  (* The segments up to the 2 after the 13 are single terms. *)
  destruct (terms_covered _ _ _ _ Range (pumped_begins k k 1))
    as (below & u & alpha & x & Splits%(reaches_splits _ _ _ _ _ Range) & _ & v & Terms).
  destruct (all_hit_segments _ _ _ (pumped_all_hit k) Splits) as [-> Hits].
  rewrite Terms, <- app_assoc in Hits. unfold hits in Hits. rewrite map_app in Hits.
  apply (mgcf_closed _ _ (mgcf_word false u) Range); [| apply Splits].
  rewrite Hits, mgcf_word_app. apply prefix_under. eexists. reflexivity.
Qed.

Lemma equal_counts_follow k : admissible (twos_block k ++ closing_block k).
Proof.
  rewrite joined_blocks. pose proof (equal_counts_initial k) as Initial.
  apply initial_iff_both; [| exact Initial]. apply admissible_iff. exists []. exact Initial.
Qed.

Lemma more_pairs_do_not_follow j k : (j < k)%nat -> forbidden (twos_block j ++ closing_block k).
Proof.
  intros Less (u & theta & Range & Irr & Cutting). rewrite joined_blocks in Cutting.
  destruct (mgcf_after_R _ _ _ Range Cutting) as [m Word].
  assert (exists below earlier, mgcf_splits theta below (earlier ++ hits (pumped j k)))
    as (below & earlier & Splits).
  { apply (inner_segments_split theta m _ _ Range); [| exact Word].
    change (well_formed (hits (pumped j k))). apply Forall_map, pumped_positive. }
  set (terms := map fst (encoded below earlier)).
  (* So theta has these terms, *)
  destruct (splits_reaches _ _ _ Range Splits) as (alpha & x & Begins%reaches_begins).
  rewrite encoded_app, encoded_hits, map_app, map_map, map_id in Begins.
  unfold pumped in Begins. rewrite app_assoc in Begins.
  destruct (irrational_rest _ _ _ _ Irr Begins) as [More%irrational_nonzero _].
  (* and their 1 is a 1h. *)
  assert (Hit : has_label theta (terms ++ twos j) hit).
  { replace (terms ++ twos j)
      with (map fst (encoded below earlier ++ map (fun a => (a, hit)) (twos j)))
      by (rewrite map_app, map_map, map_id; reflexivity).
    eapply (label_in_segments _ _ _ _ _ _ Splits).
    unfold pumped. rewrite encoded_app, encoded_hits, map_app, app_assoc. reflexivity. }
  apply (theorem_7_3_labels_holds j k terms _ _ _ Range Begins More) in Hit.
  destruct (Nat.leb_spec k j); [lia | discriminate].
Qed.

Theorem theorem_7_3_followers_holds : theorem_7_3_followers.
Proof.
  split.
  - intro j. apply admissible_iff, (readable_sub [] _ (closing_block j)).
    apply admissible_iff, equal_counts_follow.
  - intros j k Less. exists (closing_block k).
    split; [apply equal_counts_follow | apply more_pairs_do_not_follow, Less].
Qed.

(** * Walks on a finite graph *)

Definition walk (edges : list (nat * cutting * nat)) (s : Z -> cutting) vertex :=
  forall i, In (vertex i, s i, vertex (i + 1)%Z) edges.

Definition meets_at edges u q v :=
  exists s vertex i, walk edges s vertex /\ vertex i = q /\
    block s (i - Z.of_nat (length u)) (length u) = u /\ block s i (length v) = v.

Lemma walks_splice edges u v u' v' q :
  meets_at edges u q v -> meets_at edges u' q v' -> meets_at edges u q v'.
Proof.
  intros (s & x & i & Walk & At & Past & _) (s' & x' & i' & Walk' & At' & _ & Future).
  (* The new walk is the first one before time 0, and the second from then on. *)
  exists (fun n => if (n <? 0)%Z then s (i + n)%Z else s' (i' + n)%Z).
  exists (fun n => if (n <? 0)%Z then x (i + n)%Z else x' (i' + n)%Z), 0%Z. repeat split.
  - intro n. destruct (Z.ltb_spec n 0), (Z.ltb_spec (n + 1) 0); rewrite ?Z.add_assoc.
    + apply Walk.
    + replace (x' (i' + n + 1)%Z) with (x (i + n + 1)%Z); [apply Walk |].
      replace (i + n + 1)%Z with i by lia. replace (i' + n + 1)%Z with i' by lia. congruence.
    + lia.
    + apply Walk'.
  - cbn. rewrite Z.add_0_r. exact At'.
  - rewrite <- Past at 3. apply block_ext. intros n Hn.
    destruct (Z.ltb_spec (0 - Z.of_nat (length u) + n) 0); [f_equal |]; lia.
  - rewrite <- Future at 2. apply block_ext. intros n Hn.
    destruct (Z.ltb_spec (0 + n) 0); [lia | reflexivity].
Qed.

Lemma block_in_two {A} (s : Z -> A) i u v :
  block s i (length (u ++ v)) = u ++ v <->
  block s i (length u) = u /\ block s (i + Z.of_nat (length u)) (length v) = v.
Proof.
  rewrite length_app, block_add. split; [intro E | intros [-> ->]; reflexivity].
  assert (First : block s i (length u) = u).
  { apply (f_equal (firstn (length u + 0))) in E. rewrite (firstn_app_2 0 u) in E.
    rewrite <- (block_length s i (length u)) in E at 1. rewrite firstn_app_2 in E.
    exact (app_inv_tail _ _ _ E). }
  rewrite First in E. apply app_inv_head in E. auto.
Qed.

Lemma admissible_meets edges u v :
  (forall s, shift s <-> exists vertex, walk edges s vertex) ->
  admissible (u ++ v) <-> exists q, meets_at edges u q v.
Proof.
  intro Graph. rewrite <- (proj1 theorem_7_1_holds). split.
  - intros (s & i & [x Walk]%Graph & Blocks%block_in_two).
    exists (x (i + Z.of_nat (length u))%Z), s, x, (i + Z.of_nat (length u))%Z.
    rewrite Z.add_simpl_r. auto.
  - intros (q & s & x & i & Walk & _ & Blocks). exists s, (i - Z.of_nat (length u))%Z.
    split; [apply Graph; eauto |]. apply block_in_two. rewrite Z.sub_add. exact Blocks.
Qed.

Lemma meeting_vertex_listed edges u q v :
  meets_at edges u q v -> In q (map (fun e => fst (fst e)) edges).
Proof. intros (s & x & i & Walk & <- & _). exact (in_map (fun e => fst (fst e)) _ _ (Walk i)). Qed.

Theorem theorem_7_3_holds : theorem_7_3.
Proof.
  intros [edges Graph].
  destruct (pigeonhole (map (fun e => fst (fst e)) edges)
              (fun k q => meets_at edges (twos_block k) q (closing_block k)))
    as (j & k & q & Less & Shorter & Longer).
  { intro k. pose proof (equal_counts_follow k) as [q Meets]%(admissible_meets edges _ _ Graph).
    eauto using meeting_vertex_listed. }
  apply (more_pairs_do_not_follow j k Less), (admissible_meets edges _ _ Graph).
  exists q. exact (walks_splice _ _ _ _ _ _ Shorter Longer).
Qed.
