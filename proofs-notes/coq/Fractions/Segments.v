(** Theorem 4.2: the segments of the cutting sequence. This file also exports those of the MGCF
    (Splitting.v) and their labels (Labels.v).

    Theorem 3.1 translates the MGCF letter by letter, according to a parity. A segment for one term
    changes the parity and a segment for two terms keeps it, so the parity between segments counts
    the terms. Each segment of the MGCF therefore becomes the stated segment of the cutting
    sequence, and Theorem 4.1 carries over.

    - [parity_of odd w]: the parity after the word w. *)
Require Export Cutseq.Fractions.Labels.

(** * Translating words *)

Definition parity_of odd w := fold_left parity_after w odd.

Lemma by_parity_app u : forall odd v,
  by_parity odd (u ++ v) = by_parity odd u ++ by_parity (parity_of odd u) v.
Proof. induction u as [| x u IH]; intros; cbn; [| rewrite IH]; reflexivity. Qed.

Lemma by_parity_length w : forall odd, length (by_parity odd w) = length w.
Proof. induction w; intro; cbn; auto. Qed.
Lemma by_parity_prefix odd u w : prefix u w -> prefix (by_parity odd u) (by_parity odd w).
Proof. intros [v ->]. rewrite by_parity_app. auto. Qed.

Lemma by_parity_run odd k w :
  by_parity odd (repeat mR k ++ w) = repeat (replacement odd mR) k ++ by_parity odd w.
Proof. induction k; cbn [repeat app by_parity parity_after]; congruence. Qed.

Lemma by_parity_split m : forall odd u v, by_parity odd m = u ++ v ->
  exists mu mv, m = mu ++ mv /\ u = by_parity odd mu /\ v = by_parity (parity_of odd mu) mv.
Proof.
  intros odd u. revert m odd. induction u as [| x u IH]; intros m odd v E; [exists [], m; auto |].
  destruct m as [| y m]; [discriminate |]. injection E as <- E.
  destruct (IH _ _ _ E) as (mu & mv & -> & -> & ->). exists (y :: mu), mv. auto.
Qed.

Lemma by_parity_injective u : forall odd v, by_parity odd u = by_parity odd v -> u = v.
Proof.
  induction u as [| x u IH]; intros odd [| y v]; try discriminate; [reflexivity |].
  intros [= <-%replacement_injective E%IH]. congruence.
Qed.

(** * Translating segments *)

Lemma segments_by_parity u : forall odd w,
  by_parity odd (flat_map mgcf_segment u ++ w) =
  cutting_segments odd u ++ by_parity (xorb odd (Nat.odd (length (flat_map encoded_by u)))) w.
Proof.
  induction u as [| [k l] u IH]; intros odd w; [destruct odd; reflexivity |].
  cbn [flat_map mgcf_segment cutting_segments]. rewrite <- !app_assoc, by_parity_run.
  (* After the run, each of the three endings is computed at each parity. *)
  destruct l; cbn [app by_parity parity_after encoded_by length]; rewrite IH, <- app_assoc.
  all: rewrite ?Nat.odd_succ_succ, ?Nat.odd_succ, <- ?Nat.negb_odd.
  all: destruct odd, (Nat.odd _); reflexivity.
Qed.

Lemma word_by_parity below u w :
  by_parity false (mgcf_word below u ++ w) =
  cutting_word below u ++ by_parity (Nat.even (length (encoded below u))) w.
Proof.
  unfold mgcf_word, cutting_word, encoded.
  destruct below; cbn [app by_parity parity_after negb length].
  all: rewrite segments_by_parity, ?Nat.even_succ, <- ?Nat.negb_odd.
  all: destruct (Nat.odd _); reflexivity.
Qed.

Lemma word_by_parity_nil below u : by_parity false (mgcf_word below u) = cutting_word below u.
Proof.
  pose proof (word_by_parity below u []) as H. cbn [by_parity] in H.
  rewrite !app_nil_r in H. exact H.
Qed.

Lemma splits_agree theta below u :
  in_range theta -> cutting_splits theta below u <-> mgcf_splits theta below u.
Proof.
  intro T. unfold cutting_splits, mgcf_splits.
  rewrite !(proj1 (theorem_3_1_holds theta T)), word_by_parity, word_by_parity_nil. reflexivity.
Qed.

(** * Theorem 4.2 *)

Lemma mgcf_and_cutting_end_together theta m : in_range theta ->
  ends_with (mgcf theta) m <-> ends_with (cutting_sequence theta) (by_parity false m).
Proof.
  intro T. destruct (theorem_3_1_holds theta T) as [translate onto].
  unfold ends_with. rewrite <- translate.
  split; intros [H no_more]; (split; [exact H |]); intros y Hy.
  - (* A further letter of the cutting sequence comes from one of the MGCF. *)
    destruct (onto _ Hy) as [m' E].
    destruct (by_parity_split _ _ _ _ (eq_sym E)) as (mu & mv & -> & <-%by_parity_injective & last).
    destruct mv as [| z [| ? ?]]; try discriminate.
    apply (no_more z), translate. rewrite <- E. exact Hy.
  - apply translate in Hy. rewrite by_parity_app in Hy. exact (no_more _ Hy).
Qed.

Theorem theorem_4_2_holds : theorem_4_2.
Proof.
  intros theta T. destruct (theorem_4_1_holds theta T) as (covered & unique & encode).
  split; [| split].
  - destruct (theorem_3_1_holds theta T) as [translate onto].
    intros w H. destruct (onto w H) as [m ->]. apply translate in H.
    destruct (covered m H) as (below & u & S & P). exists below, u.
    rewrite splits_agree, <- word_by_parity_nil by exact T. auto using by_parity_prefix.
  - intros below below' u v. rewrite !splits_agree by exact T. apply unique.
  - intros below u S%(splits_agree _ _ _ T).
    destruct (encode below u S) as [(x & terms & ends) corners]. split; [| exact corners].
    exists x. split; [exact terms |].
    rewrite ends, <- word_by_parity_nil. apply mgcf_and_cutting_end_together, T.
Qed.
