(** Theorem 5.2. The machine keeps the symbols that it has used, which read backwards are the ACF of
    u = a + alpha. At each F it sends them through Raney's transducer, and compares the ACF of N(u) with
    the input that is still to come. *)
Require Export Cutseq.Machine.Streams Cutseq.Machine.Programs.

(** * The program. Stack 0 has the symbols used, and 1 is for copies. N(u) is printed on 2 and turned
    over onto 3. Stack 4 has the symbols that were read ahead. *)
Inductive place :=
  | Begin | Round | Feed (q : state image) | Restore | Turn | Compare (flipped : bool) | Clear (l : label) | Unread (l : label).

Definition take k : code place := pop_from 4 (fun x => match x with Some _ => k x | None => read k end).
Definition skip c := take (fun _ => c).
Definition push_all i w (c : code place) := fold_right (push_on i) c w.
Definition print_all w (c : code place) := fold_right print c w.
Definition pour i j again (next : code place) := pop_from i (fun x => match x with Some x => push_on j x (jump again) | None => next end).

Definition finish used letters := push_all 0 used (print_all letters (jump Round)).
Definition ending l :=
  match l with
  | hit => skip (finish [aF] [mJ])
  | miss => skip (skip (skip (finish [aF; aR; aF] [mR; mJ; mL])))
  | tie => skip (skip (skip (finish [aF; aR; aF] [mC])))
  end.

(** The end of an ACF stands for infinity, an R for a number from 1 up, and an F for a smaller one. *)
Definition verdict (flipped : bool) x y :=
  match x, y with
  | None, None => Clear tie
  | Some aR, Some aR => Compare flipped
  | Some aF, Some aF => Compare (negb flipped)
  | None, _ | Some aR, Some _ => Clear (if flipped then miss else hit)
  | _, _ => Clear (if flipped then hit else miss)
  end.

Definition body p :=
  match p with
  | Begin => take (fun x => match x with Some aRinv => skip (skip (skip (finish [aF; aR; aF] [mJ; mL]))) | _ => finish [aF] [mJ] end)
  | Round => take (fun x => match x with Some aR => finish [aR] [mR] | Some x => push_on 4 x (jump (Feed (start image))) | None => jump Round end)
  | Feed q => pop_from 0 (fun x => match x with
                                   | Some x => push_on 1 x (push_all 2 (snd (step image q x)) (jump (Feed (fst (step image q x)))))
                                   | None => push_all 2 (final image q) (jump Restore)
                                   end)
  | Restore => pour 1 0 Restore (jump Turn)
  | Turn => pour 2 3 Turn (jump (Compare false))
  | Compare flipped => pop_from 3 (fun x => take (fun y => match y with Some z => push_on 1 z (jump (verdict flipped x y)) | None => jump (verdict flipped x y) end))
  | Clear l => pop_from 3 (fun x => match x with Some _ => jump (Clear l) | None => jump (Unread l) end)
  | Unread l => pour 1 4 (Unread l) (ending l)
  end.
Definition resolver := machine_of body Begin.

Lemma image_finite : finite image.
Proof. repeat apply then_finite; auto using acf_to_path_finite, path_to_acf_finite. apply table_finite. Qed.
Opaque image.

Lemma resolver_finite : finite_control resolver.
Proof.
  destruct image_finite as (states & S & C).
  apply (machine_finite _ _ ([Begin; Round; Restore; Turn; Compare true; Compare false; Clear hit; Clear miss; Clear tie; Unread hit; Unread miss; Unread tie] ++ map Feed states)); [apply in_eq |].
  set (all := _ ++ _). assert (A : forall p, match p with Feed q => In q states | _ => True end -> In p all).
  { intros [| | q | | | [] | [] | []] H; try (cbn; tauto). apply in_or_app. right. apply in_map, H. }
  assert (Q : forall q, In (Feed q) all -> In q states) by (intros q [H | (? & [= ->] & H)%in_map_iff]%in_app_or; [cbn in H; intuition discriminate | exact H]).
  clearbody all. assert (K : forall i w c, jumps_within all c -> jumps_within all (push_all i w c)) by (induction w; auto).
  intros [| | q | | | [] | [] | []] H; try (repeat intros [[] |]; apply A; (exact I || exact S)).
  intros [x |]; apply K, A; auto.
Qed.

(** * What each part does, and in how many steps *)
Section Parts.
  Context (input : nat -> option additive) (P : nat -> configuration (code place) -> Prop).
  Notation goes := (will body Begin input P).
  Ltac go := apply will_step; cbn [body replaced firstn skipn app nth hd_error tl]; try (split; [lia |]).

  (** The symbols read ahead, and then the input from n, are the ACF of X. *)
  Definition feeds ahead n X := valid X /\ exists Y, spelt X ahead Y /\ forall j, input (n + j) = symbol (Nat.iter j after Y).

  Lemma valid_after X : valid X -> valid (after X).
  Proof. destruct X. apply symbol_cases. Qed.

  Lemma feeds_back u X Y ahead n : valid X -> spelt X u Y -> feeds ahead n Y -> feeds (u ++ ahead) n X.
  Proof. intros V S (_ & Z & S' & H). split; [exact V |]. exists Z. eauto using spelt_app. Qed.

  Lemma will_take X k t a b c d ahead n out : feeds ahead n X ->
    (forall t' n', (t' <= t + 2 /\ n' + length ahead <= n + length (tl ahead) + 1)%nat -> feeds (tl ahead) n' (after X) -> goes t' (k (symbol X)) [a; b; c; d; tl ahead] n' out) ->
    goes t (take k) [a; b; c; d; ahead] n out.
  Proof.
    intros (V%valid_after & Y & S & H) K. unfold take. go. destruct ahead as [| x ahead]; cbn [hd_error tl length] in *.
    - go. cbn in S. subst Y. rewrite <- (Nat.add_0_r n) at 1. rewrite H. apply K; [lia |]. split; [exact V |]. exists (after X). split; [reflexivity |].
      intro j. rewrite <- iter_after, <- H. f_equal. lia.
    - destruct S as [<- S]. apply K; [lia |]. split; eauto.
  Qed.

  Lemma will_print w : forall t c all1 a b d e n out, goes (t + length w) c [all1; a; b; d; e] n (out ++ w) -> goes t (print_all w c) [all1; a; b; d; e] n out.
  Proof.
    induction w as [| x w IH]; intros * H; [rewrite Nat.add_0_r, app_nil_r in H; exact H |]. cbn [print_all fold_right]. go. apply IH.
    rewrite <- app_assoc. cbn [length] in H. rewrite Nat.add_succ_r in H. exact H.
  Qed.

  Ltac same H := cbn [rev length app] in H; rewrite <- ?app_assoc in H; match type of H with goes ?u _ _ _ _ => match goal with |- goes ?t _ _ _ _ => replace t with u by lia end end; exact H.

  Lemma will_push_image w : forall t c a b s d e n out, goes (t + length w) c [a; b; rev w ++ s; d; e] n out -> goes t (push_all 2 w c) [a; b; s; d; e] n out.
  Proof. induction w as [| x w IH]; intros * H; [| cbn [push_all fold_right]; go; apply IH]; cbn [push_all fold_right]; same H. Qed.

  Lemma will_finish used letters t s a b c d n out :
    goes (t + length used + length letters) (jump Round) [rev used ++ s; a; b; c; d] n (out ++ letters) -> goes t (finish used letters) [s; a; b; c; d] n out.
  Proof.
    unfold finish. revert t s. induction used as [| x w IH]; intros t s H; [apply will_print | cbn [push_all fold_right]; go; apply IH]; same H.
  Qed.

  Lemma will_feed s : forall q t b c d e n out,
    goes (t + 3 * length s + length (total image q s) + 2) (jump Restore) [[]; rev s ++ b; rev (total image q s) ++ c; d; e] n out ->
    goes t (jump (Feed q)) [s; b; c; d; e] n out.
  Proof.
    induction s as [| x s IH]; intros * H; go; go.
    - apply will_push_image. change (total image q []) with (final image q) in H. same H.
    - go. apply will_push_image, IH. rewrite total_cons, rev_app_distr, app_length in H. same H.
  Qed.

  Ltac pours s := induction s as [| x s IH]; intros * H; go; unfold pour; go; [| try go; apply IH]; same H.
  Lemma will_restore s : forall t a c d e n out, goes (t + 3 * length s + 2) (jump Turn) [rev s ++ a; []; c; d; e] n out -> goes t (jump Restore) [a; s; c; d; e] n out.
  Proof. pours s. Qed.
  Lemma will_turn s : forall t a b d e n out, goes (t + 3 * length s + 2) (jump (Compare false)) [a; b; []; rev s ++ d; e] n out -> goes t (jump Turn) [a; b; s; d; e] n out.
  Proof. pours s. Qed.
  Lemma will_unread l s : forall t a c d e n out, goes (t + 3 * length s + 2) (ending l) [a; []; c; d; rev s ++ e] n out -> goes t (jump (Unread l)) [a; s; c; d; e] n out.
  Proof. pours s. Qed.
  Lemma will_clear l s : forall t a b c e n out, goes (t + 2 * length s + 2) (jump (Unread l)) [a; b; c; []; e] n out -> goes t (jump (Clear l)) [a; b; c; s; e] n out.
  Proof. induction s as [| x s IH]; intros * H; go; go; [| apply IH]; same H. Qed.

  Definition signed (flipped : bool) e := if flipped then - e else e.

  Lemma verdict_spec flipped N X : valid N -> valid X ->
    match verdict flipped (symbol N) (symbol X) with
    | Clear l => has_sign l (signed flipped (cross N X))
    | Compare again => symbol N <> None /\ symbol X <> None /\ signed again (cross (after N) (after X)) = signed flipped (cross N X)
    | _ => False
    end.
  Proof.
    destruct N as [p q], X as [p' q']. intros V V'.
    destruct (symbol_cases _ _ V) as [_ [(? & -> & ->) | [(? & -> & ->) | (? & -> & ->)]]], (symbol_cases _ _ V') as [_ [(? & -> & ->) | [(? & -> & ->) | (? & -> & ->)]]], flipped;
      cbn in *; repeat split; try discriminate; subst; nra.
  Qed.

  Lemma will_compare w : forall N X flipped t s seen ahead n out, valid N -> spelt N w (1, 0) -> feeds ahead n X ->
    (forall l t' ahead' n', has_sign l (signed flipped (cross N X)) -> feeds ahead' n' X ->
       (t' <= t + 8 * length w + 3 * length seen + 12 /\ length ahead' <= Nat.max (length ahead) (length w + 1) /\ n' + length ahead <= n + length ahead' + 1)%nat ->
       goes t' (ending l) [s; []; []; []; rev seen ++ ahead'] n' out) ->
    goes t (jump (Compare flipped)) [s; seen; []; w; ahead] n out.
  Proof.
    remember (length w) as k eqn:Ek. revert w Ek. induction k as [k IH] using lt_wf_ind. intros w -> * VN SN Fd K.
    assert (Head : hd_error w = symbol N /\ (symbol N <> None -> spelt (after N) (tl w) (1, 0) /\ length w = S (length (tl w)))).
    { destruct w; cbn [spelt hd_error tl] in *; [subst N; cbn; destruct (Req_EM_T 0 0); tauto | destruct SN; auto]. }
    assert (Lw : (length (tl w) <= length w /\ length (tl ahead) = length ahead - 1)%nat) by (destruct w, ahead; cbn; lia).
    destruct Head as [Hd Tl]. go. go. rewrite Hd. apply (will_take X _ _ _ _ _ _ _ _ _ Fd). intros t1 n1 B Fd'. destruct Fd as [VX _].
    pose proof (verdict_spec flipped N X VN VX) as Spec. destruct (symbol X) as [y |] eqn:Ey.
    - assert (Back : forall b m, feeds b m (after X) -> feeds (y :: b) m X) by (intros b m; apply (feeds_back [y]); cbn [spelt]; auto).
      go. destruct (verdict _ _ _) as [| | | | | again | l |]; try contradiction.
      + destruct Spec as ([S' Len]%Tl & _ & E). apply (IH (length (tl w)) ltac:(lia) _ eq_refl _ _ _ _ _ _ _ _ _ (valid_after _ VN) S' Fd').
        intros l t' b m Sign F2%Back B2. rewrite E in Sign. cbn [rev]. rewrite <- app_assoc. apply K; auto. cbn [length app] in *. lia.
      + apply will_clear, will_unread. cbn [rev]. rewrite <- app_assoc. apply K; [exact Spec | apply Back, Fd' | cbn [length app]; lia].
    - destruct (verdict _ _ _) as [| | | | | again | l |]; try tauto. apply will_clear, will_unread, K; [exact Spec | | lia].
      destruct X. unfold after in Fd'. rewrite Ey in Fd'. exact Fd'.
  Qed.
End Parts.

(** * The invariant. The tile sees the geodesic from -u to r, where u is on the stack and r is still to come. *)
Definition pair_form '((a, b) : R * R) '((p, q) : R * R) := Form (b * q) (a * q - b * p) (- a * p).

Lemma tall_value s : tall s -> 0 < snd (stack_value s) <= fst (stack_value s).
Proof. induction 1; cbn in *; lra. Qed.

Definition poised s X := let f := pair_form (stack_value s) X in
  tall (aR :: s) /\ (snd X < fst X /\ east f < 0 \/ tall s /\ west f < 0).

Lemma leads_to_form f w g : mreads f w -> fold_left (fun f m => mmove m f) w f = g -> leads f w g.
Proof. revert f. induction w as [| m w IH]; intros f H E; [cbn in E; subst; intro; reflexivity |]. destruct H. apply leads_cons; auto. Qed.

Lemma round_R s p q : poised s (p, q) -> 0 < q <= p ->
  poised (aR :: s) (p - q, q) /\ leads (pair_form (stack_value s) (p, q)) [mR] (pair_form (stack_value (aR :: s)) (p - q, q)).
Proof.
  intros [T H] Q. pose proof (tall_value _ T) as V. unfold poised. cbn [stack_value fst snd] in *.
  assert (E : east (pair_form (stack_value s) (p, q)) < 0).
  { destruct H as [[_ H] | [U%tall_value H]]; [exact H |]. destruct (stack_value s) as [a b]. cbn in *.
    assert (0 <= (a - b) * (p - q) /\ 0 <= (a - b) * q /\ 0 <= b * (p - q)) by (repeat split; apply Rmult_le_pos; lra). lra. }
  clear H. destruct (stack_value s) as [a b]. cbn in V, E. split; [split; [constructor; exact T | right; split; [exact T | cbn; lra]] |].
  apply leads_to_form; cbn; [repeat split; nra | f_equal; ring].
Qed.

Lemma round_F s p q l : tall s -> 0 <= p < q -> let f := pair_form (stack_value s) (p, q) in west f < 0 -> has_sign l (east f) ->
  match l with
  | hit => poised (aF :: s) (q, p) /\ leads f [mJ] (pair_form (stack_value (aF :: s)) (q, p))
  | _ => q < 2 * p /\ poised (aF :: aR :: aF :: s) (p, q - p) /\
         leads f (match l with miss => [mR; mJ; mL] | _ => [mC] end) (pair_form (stack_value (aF :: aR :: aF :: s)) (p, q - p))
  end.
Proof.
  intros T Q. pose proof (tall_value _ T) as V. unfold poised. cbn [stack_value]. destruct (stack_value s) as [a b]. cbn in V. intros W E. cbn in W.
  assert (0 < b * q /\ 0 < a * q /\ 0 < b * (q - p) /\ 0 < a * (q - p)) by (repeat split; apply Rmult_lt_0_compat; lra).
  destruct l; cbn in E; [| split; [nra |] ..]; (split; [split; [auto using tall | left; cbn; split; nra] |]);
    (apply leads_to_form; cbn; [repeat split; lra | f_equal; ring]).
Qed.

Section Rounds.
  Context (theta : R) (input : nat -> option additive) (T : in_range theta).
  Ltac go := apply will_step; cbn [body replaced firstn skipn app nth hd_error tl]; try (split; [lia |]).

  Definition between_rounds c := exists s ahead n out X, c = standing (jump Round) [s; []; []; []; ahead] n out /\
    feeds input ahead n X /\ poised s X /\ leads (vertical_form theta) out (pair_form (stack_value s) X) /\
    (length s <= 3 * length out /\ length ahead <= 18 * length out /\ n <= length ahead + 5 * length out)%nat.

  Definition round_done k t c := (t <= 240 * (k + 1))%nat /\ between_rounds c /\ (k < length (printed c))%nat.

  Lemma symbols_FRF p q : p < q < 2 * p -> symbol (p, q) = Some aF /\ after (p, q) = (q, p) /\ after (after (q, p)) = (p, q - p).
  Proof.
    intro H. destruct (spelt_F p q _ _ ltac:(lra) (spelt_R q p _ _ ltac:(lra) (spelt_F (q - p) p [] _ ltac:(lra) eq_refl))) as (A & _ & _ & B).
    assert (E : after (p, q) = (q, p)) by (unfold after; rewrite A; reflexivity). rewrite E in B. auto.
  Qed.

  Lemma tl_length {A} (w : list A) : (length (tl w) <= length w)%nat.
  Proof. destruct w; cbn; lia. Qed.
  Ltac takes F := unfold skip at 1; apply (will_take _ _ _ _ _ _ _ _ _ _ _ _ F); clear F; intros ? ? ? F.
  Ltac lengths := cbn [printed standing]; rewrite ?app_length; cbn [length tl rev app] in *; lia.

  Lemma first_round : presents (acf theta) input -> will body Begin input (round_done 0) 0 (jump Begin) [[]; []; []; []; []] 0 [].
  Proof.
    intros (below & R & Neg & Stream)%(presents_stream _ _ T). destruct T as [T1 T2]. destruct below; cbn [integer_part] in *; go.
    - unfold take. go. go. rewrite Neg by reflexivity. assert (F : feeds input [] 1 (theta - -1, 1)) by (split; [cbn; lra | eexists; split; [reflexivity | exact Stream]]).
      do 3 takes F. destruct (symbols_FRF (theta - -1) 1 ltac:(lra)) as (_ & A & B). rewrite A, B in F. apply will_finish, will_now.
      split; [lengths |]. split; [| lengths]. eexists _, _, _, _, _. split; [reflexivity |]. split; [exact F |].
      split; [split; [cbn; auto using tall | left; cbn; lra] |]. split; [| lengths]. apply leads_to_form; cbn; [repeat split; lra | f_equal; ring].
    - assert (F : feeds input [] 0 (theta - 0, 1)) by (split; [cbn; lra | eexists; split; [reflexivity | exact Stream]]).
      apply (will_take _ _ _ _ _ _ _ _ _ _ _ _ F). intros t n B F'. destruct (symbol_cases _ _ (proj1 F)) as [_ [[? _] | [[? _] | (_ & -> & A)]]]; try lra.
      rewrite A in F'. apply will_finish, will_now. split; [lengths |]. split; [| lengths]. eexists _, _, _, _, _. split; [reflexivity |]. split; [exact F' |].
      split; [split; [cbn; auto using tall | left; cbn; lra] |]. split; [| lengths]. apply leads_to_form; cbn; [repeat split; lra | f_equal; ring].
  Qed.

  Lemma next_round c m : between_rounds c -> mgcf theta (printed c ++ [m]) -> exists t, round_done (length (printed c)) t (later resolver input t c).
  Proof.
    intros (s & ahead & n & out & [p q] & -> & F & Po & Le & Size) More%(mgcf_mreads _ _ T)%Le. cbn [printed standing] in *.
    change (will body Begin input (round_done (length out)) 0 (jump Round) [s; []; []; []; ahead] n out). go.
    apply (will_take _ _ _ _ _ _ _ _ _ _ _ _ F). intros t1 n1 B1 F1. pose proof (tl_length ahead). destruct F as [V _].
    destruct (symbol_cases _ _ V) as [_ [(-> & _) | [(Q & -> & A) | (Q & Sy & A)]]].
    - exfalso. destruct Po as [U%tall_value Po], More as [More _]. assert (0 <= fst (stack_value s)) by (cbn in U; lra). cbn in U, V.
      destruct (stack_value s) as [a b]. cbn in *. assert (0 < b * p /\ 0 <= a * p) by (split; nra). destruct m; cbn in More; lra.
    - rewrite A in F1. destruct (round_R s p q Po Q) as [Po' Le']. apply will_finish, will_now. split; [lengths |]. split; [| lengths].
      eexists _, _, _, _, _. split; [reflexivity |]. split; [exact F1 |]. split; [exact Po' |]. split; [eapply leads_app; eassumption | lengths].
    - destruct Po as [_ [[Po _] | [Tall W]]]; [cbn in Po; lra |]. rewrite Sy. go. apply (feeds_back _ [aF] (p, q)) in F1; [| exact V | cbn [spelt]; auto].
      destruct (image_spelt s Tall) as (N & k & VN & SN & Len & Hk & EN). apply will_feed, will_restore, will_turn. rewrite !app_nil_r, !rev_involutive, !rev_length.
      apply (will_compare _ _ _ N (p, q) _ _ _ _ _ _ _ VN SN F1). intros l t2 b n2 Sign F B2. cbn [rev app].
      assert (Sign' : has_sign l (east (pair_form (stack_value s) (p, q)))).
      { replace (signed _ _) with (k * east (pair_form (stack_value s) (p, q))) in Sign by (rewrite EN; destruct (stack_value s); cbn; ring).
        revert Sign. generalize (east (pair_form (stack_value s) (p, q))). clear - Hk. destruct l; cbn; intros; nra. }
      pose proof (round_F s p q l Tall ltac:(cbn in V; lra) W Sign') as Next. pose proof (tl_length b). pose proof (tl_length (tl b)). pose proof (tl_length (tl (tl b))).
      destruct l; cbn [ending]; [takes F; rewrite A in F | do 3 takes F; destruct Next as [Half Next], (symbols_FRF p q ltac:(lra)) as (_ & _ & A'); rewrite A, A' in F ..];
        destruct Next as [Po' Le']; apply will_finish, will_now; (split; [lengths |]); (split; [| lengths]); eexists _, _, _, _, _;
        (split; [reflexivity |]); (split; [exact F |]); (split; [exact Po' |]); (split; [eapply leads_app; eassumption | lengths]).
  Qed.

  Lemma round_sizes c : between_rounds c -> mgcf theta (printed c) /\ within resolver c (23 * length (printed c)) (23 * length (printed c)).
  Proof.
    intros (s & ahead & n & out & X & -> & _ & _ & Le%leads_reads & Size). split; [apply mgcf_mreads; assumption |].
    split; [intro k; etransitivity; [apply standing_cells |] |]; cbn [concat standing printed symbols_read]; rewrite ?app_length; cbn [length]; lia.
  Qed.

  (** Each round prints a letter, and takes at most 240 l steps while fewer than l are printed. *)
  Lemma rounds w : presents (acf theta) input -> mgcf theta w -> let l := length w in forall k, (1 <= k <= l)%nat -> exists time,
    let c := after_steps resolver input time in between_rounds c /\ (k <= length (printed c) /\ time <= 240 * l * k)%nat /\
    forall t, (t <= time)%nat -> within resolver (after_steps resolver input t) (263 * l) (263 * l).
  Proof.
    intros Pr W l. set (c0 := standing (jump Begin) [[]; []; []; []; []] 0 []).
    assert (E : forall t, after_steps resolver input t = later resolver input t c0).
    { intro t. unfold after_steps, later, c0, standing. do 2 f_equal. apply FunctionalExtensionality.functional_extensionality. intro j. do 6 (destruct j as [| j]; [reflexivity |]). reflexivity. }
    induction k as [| k IH]; intro K; [lia |]. destruct k.
    - destruct (first_round Pr) as (time & B & R & L). exists time. rewrite E. split; [exact R |]. split; [split; [exact L | lia] |]. intros t Ht. rewrite E.
      assert (Empty : within resolver c0 0 0) by exact (conj (standing_cells _ _ _ _) (le_n _)).
      apply (within_bound _ _ _ _ _ _ Empty). lia.
    - destruct (IH ltac:(lia)) as (time & R & [L B] & Safe). set (c := after_steps resolver input time) in *. change (control resolver) with (code place) in *.
      destruct (le_lt_dec l (length (printed c))) as [| Short]; [exists time; fold c; split; [exact R |]; split; [lia | exact Safe] |]. destruct (round_sizes c R) as [Out Size].
      assert (exists m, mgcf theta (printed c ++ [m])) as [m More].
      { apply (mgcf_mreads _ _ T) in W, Out. destruct (mreads_comparable _ _ _ W Out) as [?%prefix_length | [[| m v] Ew]]; [lia | unfold l in Short; rewrite Ew, app_nil_r in Short; lia |].
        exists m. apply (mgcf_mreads _ _ T). refine (mreads_prefix _ _ _ _ W). rewrite Ew. apply prefix_under, prefix_cons. auto. }
      destruct (next_round c m R More) as (u & Bu & R' & L'). exists (time + u)%nat. rewrite E, later_add, <- E. fold c. change (control resolver) with (code place). split; [exact R' |]. split; [lia |].
      intros t Ht. destruct (le_lt_dec t time); [auto |]. replace t with (time + (t - time))%nat by lia. rewrite E, later_add, <- E.
      apply (within_bound _ _ _ _ _ _ Size). lia.
  Qed.
End Rounds.

Theorem online_constants : theorem_5_2_with 263 240 263.
Proof.
  exists resolver. split; [exact resolver_finite |]. intros theta input w T Pr W l. destruct (Nat.eq_dec l 0) as [Z | Z].
  { exists 0%nat. rewrite Z. apply length_zero_iff_nil in Z. repeat split; auto. intros t ->%Nat.le_0_r n. cbn. induction n; [auto |]. rewrite first_cons. assumption. }
  destruct (rounds theta input T w Pr W l ltac:(lia)) as (time & [Out _]%(round_sizes _ _ T) & [L B] & Safe).
  assert (Pre : prefix w (printed (after_steps resolver input time))).
  { apply (mgcf_mreads _ _ T) in W, Out. destruct (mreads_comparable _ _ _ W Out) as [? | Q]; [assumption |]. exists []. rewrite app_nil_r. exact (prefix_same_length _ _ Q L). }
  apply prints_exactly in Pre as (u & Hu & E); [| reflexivity]. exists u. split; [exact E |]. split; [apply Safe, Hu |]. split; [fold l in B; lia |].
  intros t Ht. apply Safe. lia.
Qed.

Theorem theorem_5_2_holds : theorem_5_2.
Proof. eexists _, _, _. exact online_constants. Qed.
