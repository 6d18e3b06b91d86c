(** The program of Theorem 5.2: what each part of it does, and in how many steps.

    - [spot], [body]: the labels of the program, and their code.
    - [resolver]: its machine.
    - [take], [skip], [push_all], [print_all], [pour], [finish], [consume]: pieces of code.
    - [used_by l], [letters_of l]: the symbols used and the letters printed for the label l.
    - [verdict flipped x y]: where a comparison goes after the symbols x and y.
    - [cross N X]: a number with the sign of N - X.
    - [feeds input ahead n X]: the symbols [ahead], then the input from n on, are the ACF of X.

    The machine keeps the symbols that it has used. Read backwards they are the ACF of a number u.
    It copies each R of the input. At each F it sends the used symbols through Raney's transducer,
    and compares the ACF of N(u) with the input that is still to come. That gives the label.

    Stack 0 has the symbols used, and stack 1 is for copies. N(u) is printed on stack 2 and turned
    over onto stack 3. Stack 4 has the symbols that were read ahead. *)
Require Export Cutseq.Machine.Image Cutseq.Machine.Programs.

(** * The program *)

Inductive spot :=
  | Begin                     (* the integer part *)
  | Round                     (* the next symbol *)
  | Feed (q : state image)    (* stack 0 goes through the transducer, and is saved on stack 1 *)
  | Restore                   (* stack 0 is put back *)
  | Turn                      (* N(u) is turned over *)
  | Compare (flipped : bool)  (* each F that the two sides share flips their order *)
  | Clear (l : label)         (* the rest of N(u) is thrown away *)
  | Unread (l : label).       (* the input that was compared is put back *)

(** The next symbol comes from those read ahead, or else from the input. *)
Definition take k : code spot :=
  pop_from 4 (fun x => match x with Some _ => k x | None => read k end).
Definition skip c := take (fun _ => c).
Definition push_all i w (c : code spot) := fold_right (push_on i) c w.
Definition print_all w (c : code spot) := fold_right print c w.
Definition pour i j again (next : code spot) :=
  pop_from i (fun x => match x with Some x => push_on j x (jump again) | None => next end).

(** The end of a round. [consume] first takes the symbols [used] from the input. *)
Definition finish used letters := push_all 0 used (print_all letters (jump Round)).
Definition consume used letters := fold_right (fun _ => skip) (finish used letters) used.

Definition used_by l := match l with hit => [aF] | _ => [aF; aR; aF] end.
Definition letters_of l := match l with hit => [mJ] | miss => [mR; mJ; mL] | tie => [mC] end.

(** The end of an ACF stands for infinity, an R for a number from 1 up, and an F for a smaller
    number. The label is a hit if N(u) is the larger. *)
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
  | Begin => take (fun x =>
      match x with
      | Some aRinv => consume [aF; aR; aF] [mJ; mL]
      | _ => finish [aF] [mJ]
      end)
  | Round => take (fun x =>
      match x with
      | Some aR => finish [aR] [mR]
      | Some x => push_on 4 x (jump (Feed (start image)))
      | None => jump Round
      end)
  | Feed q => pop_from 0 (fun x =>
      match x with
      | Some x =>
          push_on 1 x (push_all 2 (snd (step image q x)) (jump (Feed (fst (step image q x)))))
      | None => push_all 2 (final image q) (jump Restore)
      end)
  | Restore => pour 1 0 Restore (jump Turn)
  | Turn => pour 2 3 Turn (jump (Compare false))
  | Compare flipped => pop_from 3 (fun x => take (fun y =>
      match y with
      | Some z => push_on 1 z (jump (verdict flipped x y))
      | None => jump (verdict flipped x y)
      end))
  | Clear l => pop_from 3 (fun x =>
      match x with Some _ => jump (Clear l) | None => jump (Unread l) end)
  | Unread l => pour 1 4 (Unread l) (consume (used_by l) (letters_of l))
  end.

Definition resolver := machine_of body Begin.

Opaque image.

(** * Its control is finite *)

Lemma spots_listed states : exists labels : list spot,
  forall p, In p labels <-> match p with Feed q => In q states | _ => True end.
Proof.
  exists ([Begin; Round; Restore; Turn; Compare true; Compare false] ++
          map Clear [hit; miss; tie] ++ map Unread [hit; miss; tie] ++ map Feed states).
  intros [| | q | | | [] | [] | []]; cbn; try tauto. split.
  - intro H. repeat (destruct H as [[=] | H]). apply in_map_iff in H as (? & [= ->] & H). exact H.
  - intro H. do 12 right. apply in_map, H.
Qed.

Lemma resolver_finite : finite_control resolver.
Proof.
  destruct image_finite as (states & Start & Closed), (spots_listed states) as [labels Listed].
  assert (Pushes : forall i w c, jumps_within labels c -> jumps_within labels (push_all i w c))
    by (induction w; auto).
  apply (machine_finite _ _ labels); [apply Listed; exact I |].
  (* Only the transducer can lead to new places, and it keeps to its states. *)
  intros [| | q | | | [] | [] | []] Here%Listed;
    try (repeat intros [[] |]; apply Listed; (exact I || exact Start)).
  intros [x |]; apply Pushes, Listed; auto.
Qed.

(** * Comparing two ACFs *)

Definition cross '((p, q) : R * R) '((p', q') : R * R) := p * q' - q * p'.
Definition signed (flipped : bool) e := if flipped then - e else e.

(** Different first symbols show the order of two numbers, and equal ones pass the question on. *)
Lemma verdict_spec flipped N X : valid N -> valid X ->
  match verdict flipped (symbol N) (symbol X) with
  | Clear l => has_sign l (signed flipped (cross N X))
  | Compare again => symbol N <> None /\ symbol X <> None /\
                     signed again (cross (after N) (after X)) = signed flipped (cross N X)
  | _ => False
  end.
Proof.
  destruct N as [p q], X as [p' q']. intros V V'.
  destruct (symbol_cases _ _ V) as [(? & -> & ->) | [(? & -> & ->) | (? & -> & ->)]],
           (symbol_cases _ _ V') as [(? & -> & ->) | [(? & -> & ->) | (? & -> & ->)]], flipped;
    cbn in *; repeat split; try discriminate; subst; nra.
Qed.

Lemma whole_acf_head N w : spelt N w (1, 0) -> hd_error w = symbol N.
Proof.
  destruct w; [intros <-; symmetry; apply infinity_has_no_symbol | intros [-> _]; reflexivity].
Qed.

Lemma length_of_tail {A} (w : list A) : length (tl w) = (length w - 1)%nat.
Proof. destruct w; cbn; lia. Qed.

(** * What each part does

    Each lemma reads backwards: the machine will reach its goal from the start of a part if it will
    from the end of that part, with the clock and the stacks as they are then. *)

(** Runs one instruction. *)
Ltac one_instruction :=
  apply will_step; cbn [body replaced firstn skipn app nth hd_error tl]; try (split; [lia |]).

Section Parts.
  Context (input : nat -> option additive) (P : nat -> configuration (code spot) -> Prop).
  Notation goes := (will body Begin input P).

  (** The goal is H, but for the way in which the clock and the stacks are written. *)
  Ltac same_as H :=
    cbn [rev length app] in H; rewrite <- ?app_assoc in H;
    match type of H with goes ?u _ _ _ _ =>
      match goal with |- goes ?t _ _ _ _ => replace t with u by lia end
    end; exact H.

  (** ** Taking symbols *)

  Definition feeds ahead n X := valid X /\
    exists Y, spelt X ahead Y /\ forall j, input (n + j) = symbol (Nat.iter j after Y).

  Lemma feeds_back u X Y ahead n :
    valid X -> spelt X u Y -> feeds ahead n Y -> feeds (u ++ ahead) n X.
  Proof. intros V U (_ & Z & Ahead & Input). split; [exact V |]. eauto using spelt_app. Qed.

  Lemma will_take X k t a b c d ahead n out : feeds ahead n X ->
    (forall t' n', feeds (tl ahead) n' (after X) ->
       (t <= t' <= t + 2 /\ n' + length ahead <= n + length (tl ahead) + 1)%nat ->
       goes t' (k (symbol X)) [a; b; c; d; tl ahead] n' out) ->
    goes t (take k) [a; b; c; d; ahead] n out.
  Proof.
    intros (V%valid_after & Y & Ahead & Input) Then. unfold take. one_instruction.
    destruct ahead as [| x ahead]; cbn [hd_error tl length spelt] in *.
    - (* Nothing was read ahead. *)
      subst Y. one_instruction. rewrite <- (Nat.add_0_r n) at 1. rewrite Input.
      apply Then; [| lia]. split; [exact V |]. exists (after X). split; [reflexivity |].
      intro j. rewrite <- iter_after, <- Input. f_equal. lia.
    - destruct Ahead as [<- Ahead]. apply Then; [split; eauto | lia].
  Qed.

  Lemma will_skip w next a b c d out Y : forall X t ahead n, feeds ahead n X -> spelt X w Y ->
    (forall t' ahead' n', feeds ahead' n' Y ->
       (t <= t' <= t + 2 * length w /\ length ahead' <= length ahead /\
        n' + length ahead <= n + length ahead' + length w)%nat ->
       goes t' next [a; b; c; d; ahead'] n' out) ->
    goes t (fold_right (fun _ => skip) next w) [a; b; c; d; ahead] n out.
  Proof.
    induction w as [| x w IH]; intros X t ahead n Feeds Spelt Then; cbn [spelt length] in *.
    - subst Y. apply Then; [exact Feeds | lia].
    - apply (will_take X); [exact Feeds |]. intros t1 n1 Feeds1 Cost1.
      apply (IH _ _ _ _ Feeds1 (proj2 Spelt)). intros t2 ahead2 n2 Feeds2 Cost2.
      apply Then; [exact Feeds2 |]. pose proof (length_of_tail ahead). lia.
  Qed.

  (** ** Pushing and printing words *)

  Lemma will_print w next a b c d e n : forall t out,
    goes (t + length w) next [a; b; c; d; e] n (out ++ w) ->
    goes t (print_all w next) [a; b; c; d; e] n out.
  Proof.
    induction w as [| x w IH]; intros t out H; cbn [print_all fold_right].
    - rewrite app_nil_r in H. same_as H.
    - one_instruction. apply IH. rewrite <- app_assoc. same_as H.
  Qed.

  Lemma will_push_image w next a b d e n out : forall t s,
    goes (t + length w) next [a; b; rev w ++ s; d; e] n out ->
    goes t (push_all 2 w next) [a; b; s; d; e] n out.
  Proof.
    induction w as [| x w IH]; intros t s H; cbn [push_all fold_right]; [same_as H |].
    one_instruction. apply IH. same_as H.
  Qed.

  Lemma will_finish used letters b c d e n out : forall t s,
    goes (t + length used + length letters) (jump Round)
         [rev used ++ s; b; c; d; e] n (out ++ letters) ->
    goes t (finish used letters) [s; b; c; d; e] n out.
  Proof.
    unfold finish. induction used as [| x w IH]; intros t s H; cbn [push_all fold_right].
    - apply will_print. same_as H.
    - one_instruction. apply IH. same_as H.
  Qed.

  (** ** Loops that empty a stack *)

  Lemma will_feed s d e n out : forall q t b c,
    goes (t + 3 * length s + length (total image q s) + 2) (jump Restore)
         [[]; rev s ++ b; rev (total image q s) ++ c; d; e] n out ->
    goes t (jump (Feed q)) [s; b; c; d; e] n out.
  Proof.
    induction s as [| x s IH]; intros q t b c H; do 2 one_instruction.
    - apply will_push_image. change (total image q []) with (final image q) in H. same_as H.
    - one_instruction. apply will_push_image, IH.
      rewrite total_cons, rev_app_distr, length_app in H. same_as H.
  Qed.

  (** Pouring the stack s takes a jump, a pop and a push for each symbol. *)
  Ltac pours s :=
    induction s as [| x s IH]; intros * H; one_instruction; unfold pour; one_instruction;
      [| one_instruction; apply IH]; same_as H.

  Lemma will_restore s : forall t a c d e n out,
    goes (t + 3 * length s + 2) (jump Turn) [rev s ++ a; []; c; d; e] n out ->
    goes t (jump Restore) [a; s; c; d; e] n out.
  Proof. pours s. Qed.

  Lemma will_turn s : forall t a b d e n out,
    goes (t + 3 * length s + 2) (jump (Compare false)) [a; b; []; rev s ++ d; e] n out ->
    goes t (jump Turn) [a; b; s; d; e] n out.
  Proof. pours s. Qed.

  Lemma will_unread l s : forall t a c d e n out,
    goes (t + 3 * length s + 2) (consume (used_by l) (letters_of l))
         [a; []; c; d; rev s ++ e] n out ->
    goes t (jump (Unread l)) [a; s; c; d; e] n out.
  Proof. pours s. Qed.

  Lemma will_clear l s a b c e n out : forall t,
    goes (t + 2 * length s + 2) (jump (Unread l)) [a; b; c; []; e] n out ->
    goes t (jump (Clear l)) [a; b; c; s; e] n out.
  Proof. induction s as [| x s IH]; intros t H; do 2 one_instruction; [| apply IH]; same_as H. Qed.

  (** ** The comparison *)

  Lemma will_compare_once X flipped t s seen w ahead n out : feeds ahead n X ->
    (forall t' n', feeds (tl ahead) n' (after X) ->
       (t <= t' <= t + 5 /\ n' + length ahead <= n + length (tl ahead) + 1)%nat ->
       goes t' (jump (verdict flipped (hd_error w) (symbol X)))
            [s; rev (symbol_word X) ++ seen; []; tl w; tl ahead] n' out) ->
    goes t (jump (Compare flipped)) [s; seen; []; w; ahead] n out.
  Proof.
    intros Feeds Then. do 2 one_instruction.
    apply (will_take X); [exact Feeds |]. intros t' n' Feeds' Cost. unfold symbol_word in Then.
    destruct (symbol X); [one_instruction |]; (apply Then; [exact Feeds' | lia]).
  Qed.

  (** With the whole ACF w of N on stack 3, the machine finds the sign of N - X. It puts back all
      that it took, and has read no further ahead than one symbol past the length of w. *)
  Lemma will_compare s out w : forall N X flipped t seen ahead n,
    valid N -> spelt N w (1, 0) -> feeds ahead n X ->
    (forall l t' ahead' n', has_sign l (signed flipped (cross N X)) -> feeds ahead' n' X ->
       (t <= t' <= t + 8 * length w + 3 * length seen + 12 /\
        length ahead' <= Nat.max (length ahead) (length w + 1) /\
        n' + length ahead <= n + length ahead' + 1)%nat ->
       goes t' (consume (used_by l) (letters_of l)) [s; []; []; []; rev seen ++ ahead'] n' out) ->
    goes t (jump (Compare flipped)) [s; seen; []; w; ahead] n out.
  Proof.
    induction w as [w IH] using (induction_ltof1 _ (@length _)). unfold ltof in IH.
    intros N X flipped t seen ahead n VN Whole Feeds Then.
    apply (will_compare_once X); [exact Feeds |]. intros t1 n1 Feeds1 Cost1.
    pose proof (verdict_spec flipped N X VN (proj1 Feeds)) as Spec.
    pose proof (fun b m => feeds_back _ X _ b m (proj1 Feeds) (spelt_symbol_word X)) as PutBack.
    pose proof (length_of_tail ahead). pose proof (whole_acf_head _ _ Whole) as Head. rewrite Head.
    destruct (verdict _ _ _) as [| | | | | again | l |]; try contradiction.
    - (* The symbols agree, so the rest of N is compared with the rest of X. *)
      destruct Spec as (MoreN & MoreX & SameSign). destruct w as [| x w]; [now destruct MoreN |].
      apply (IH w (le_n _) _ _ _ _ _ _ _ (valid_after _ VN) (proj2 Whole) Feeds1).
      intros l t2 ahead2 n2 Sign Feeds2%PutBack Cost2. rewrite SameSign in Sign.
      rewrite rev_app_distr, rev_involutive, <- app_assoc. apply Then; [assumption .. |].
      unfold symbol_word in *. destruct (symbol X); [cbn [length app rev] in *; lia | easy].
    - (* They differ, or both have ended. *)
      apply will_clear, will_unread. rewrite rev_app_distr, rev_involutive, <- app_assoc.
      apply Then; [exact Spec | apply PutBack, Feeds1 |]. pose proof (length_of_tail w).
      unfold symbol_word. destruct (symbol X); cbn [length app rev]; lia.
  Qed.

  (** The whole of the work at an F: the label is the sign of N(u) - X, where u is on the stack. *)
  Lemma will_label s X t ahead n out : tall s -> feeds ahead n X ->
    (forall l t' ahead' n',
       has_sign l (cross (N_of_pair (stack_value s)) X) -> feeds ahead' n' X ->
       (t + 6 * length s <= t' <= t + 78 * length s + 114 /\
        length ahead' <= Nat.max (length ahead) (6 * length s + 9) /\
        n' + length ahead <= n + length ahead' + 1)%nat ->
       goes t' (consume (used_by l) (letters_of l)) [s; []; []; []; ahead'] n' out) ->
    goes t (jump (Feed (start image))) [s; []; []; []; ahead] n out.
  Proof.
    intros Tall Feeds Then. destruct (image_spelt s Tall) as (Short & k & K & Whole).
    apply will_feed, will_restore, will_turn. rewrite !app_nil_r, !rev_involutive, !length_rev.
    set (w := total image _ s) in *. clearbody w. apply tall_value in Tall.
    destruct (stack_value s) as [a b], X as [p q]. cbn [N_of_pair fst snd] in *.
    eapply will_compare; [| exact Whole | exact Feeds |]; [clear - Tall K; cbn; nra |].
    intros l t' ahead' n' Sign Feeds' Cost. cbn [length rev app] in *.
    apply Then; [| exact Feeds' | lia].
    (* The factor k does not change the sign. *)
    clear - Sign K. destruct l; cbn in *; nra.
  Qed.
End Parts.
