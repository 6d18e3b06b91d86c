(** Every admissible word of length n keeps to one of a Fibonacci number of corridors. A corridor
    is a list of vertices of tiles, and its length is linear in n.

    - [vertices_along w]: the vertices of the tiles that the word w leaves.
    - [run_of odd]: the letter of the runs, L or R, at a term of this parity.
    - [turn_piece odd], [miss_piece odd]: J and the first letter of the next run; the four letters
      around a 1m.
    - [piece odd t odd']: t is a letter of a run or one of these two, and changes the parity so.
    - [pieced odd w]: w is made of pieces.
    - [widened odd t vs]: the corridor that follows t and then vs, with room for a miss at first.
    - [straight_corridors n odd]: the corridors for words of n letters that are made of pieces.
    - [words_upto k]: all words of at most k letters.
    - [corridors n]: the corridors for admissible words of n letters.

    A miss leads to the same tile as two turns, in as many letters. So a corridor need only follow
    letters of runs, which count 1, and turns, which count 2, if it leaves room for a miss at every
    step. By Theorem 4.2 an admissible word is made of pieces, except for a few letters at each
    end. *)
Require Export Cutseq.Results.CountingFibonacci Cutseq.Results.CountingSigns.
Require Export Cutseq.Fractions.Segments.

(** * The vertices along a word *)

Fixpoint vertices_along w :=
  match w with
  | [] => []
  | x :: w => [V 1 0 0; V 2 (-1) 2; V 2 1 2] ++ map (push (cutting_matrix x)) (vertices_along w)
  end.

Lemma vertices_along_app u w :
  vertices_along (u ++ w) = vertices_along u ++ map (push (product u)) (vertices_along w).
Proof.
  induction u as [| x u IH]; cbn [app vertices_along].
  - rewrite (map_ext _ _ push_identity), map_id. reflexivity.
  - rewrite IH, map_app, map_map, product_cons, (map_ext _ _ (push_times _ _)). reflexivity.
Qed.

(** * Words made of pieces *)

Definition run_of (odd : bool) := if odd then cL else cR.
Definition turn_piece odd := [cJ; run_of (negb odd)].
Definition miss_piece odd := [run_of odd; cJ; run_of odd; run_of odd].

Inductive piece odd : list cutting -> bool -> Prop :=
| piece_run : piece odd [run_of odd] odd
| piece_turn : piece odd (turn_piece odd) (negb odd)
| piece_miss : piece odd (miss_piece odd) odd.

Inductive pieced : bool -> list cutting -> Prop :=
| pieced_nil odd : pieced odd []
| pieced_app odd t odd' w : piece odd t odd' -> pieced odd' w -> pieced odd (t ++ w).

Lemma piece_short odd t odd' : piece odd t odd' -> (length t <= 4)%nat.
Proof. intros []; cbn; lia. Qed.

Lemma pieced_run odd k w : pieced odd w -> pieced odd (repeat (run_of odd) k ++ w).
Proof.
  intro W. induction k as [| k IH]; [exact W | exact (pieced_app _ _ _ _ (piece_run odd) IH)].
Qed.

Lemma segments_pieced u : well_formed u -> ~ has_corner u ->
  forall odd, exists w, pieced odd w /\ prefix (cutting_segments odd u) (run_of odd :: w).
Proof.
  induction 1 as [| [[| k] ending] u Hk _ IH]; intros Plain odd;
    [exists []; split; [constructor | apply prefix_nil] | lia |].
  assert (Rest : ~ has_corner u) by (intros [j I]; apply Plain; exists j; right; exact I).
  destruct ending; [| | destruct Plain; exists (S k); apply in_eq].
  - destruct (IH Rest (negb odd)) as (w & W & Begins).
    exists (repeat (run_of odd) k ++ turn_piece odd ++ w).
    split; [eauto using pieced_run, pieced_app, piece_turn |].
    apply (prefix_under (repeat _ (S k))), (prefix_under [cJ]), Begins.
  - destruct (IH Rest odd) as (w & W & Begins).
    exists (repeat (run_of odd) k ++ miss_piece odd ++ w).
    split; [eauto using pieced_run, pieced_app, piece_miss |].
    apply (prefix_under (repeat _ (S k))), (prefix_under [_; cJ; _]), Begins.
Qed.

Lemma initial_pieced w : initial w -> exists odd w', pieced odd w' /\ prefix w w'.
Proof.
  intros (theta & Range & Irr & Reads).
  destruct (theorem_4_2_holds theta Range) as (Made & _ & Encodes).
  destruct (Made w Reads) as (below & u & Splits & Begins).
  destruct (segments_pieced u (proj1 Splits)) with (odd := negb below) as (w' & W & Rest).
  { intro Corner. apply Irr, (Encodes below u Splits), Corner. }
  exists below, (turn_piece below ++ repeat (run_of (negb below)) (Nat.b2n below) ++ w').
  split; [eauto using pieced_run, pieced_app, piece_turn |].
  apply (prefix_trans _ _ _ Begins). destruct below.
  - apply (prefix_under [cJ; cR]), Rest.
  - apply (prefix_under [cJ]), Rest.
Qed.

(** A word made of pieces may be cut anywhere, if we keep the piece that is cut. *)
Lemma pieced_cut_left odd whole : pieced odd whole -> forall u w, whole = u ++ w ->
  exists odd' u', (length u' <= 4)%nat /\ pieced odd' (u' ++ w).
Proof.
  induction 1 as [odd | odd t odd' rest T Rest IH]; intros u w E.
  - symmetry in E. apply app_eq_nil in E as [_ ->]. exists odd, []. split; [cbn; lia | constructor].
  - destruct (app_eq_app _ _ _ _ E) as (s & [[Inside _] | [_ Later]]); [| eauto].
    exists odd, u. rewrite <- E. split; [| econstructor; eassumption].
    apply piece_short in T. rewrite Inside, length_app in T. lia.
Qed.

(** At the right end a run makes up any length that we like. *)
Lemma pieced_cut_right odd whole : pieced odd whole -> forall w n,
  prefix w whole -> (length w + 4 <= n)%nat ->
  exists w', pieced odd w' /\ prefix w w' /\ length w' = n.
Proof.
  assert (Run : forall odd k, pieced odd (repeat (run_of odd) k)).
  { intros. rewrite <- app_nil_r. apply pieced_run, pieced_nil. }
  induction 1 as [odd | odd t odd' rest T Rest IH]; intros w n [v E] Long.
  { symmetry in E. apply app_eq_nil in E as [-> _]. eauto using repeat_length. }
  pose proof (piece_short _ _ _ T).
  enough (exists w', pieced odd' w' /\ prefix w (t ++ w') /\ length w' = (n - length t)%nat)
    as (w' & W & Begins & Length).
  { exists (t ++ w'). rewrite length_app.
    repeat split; [eauto using pieced_app | exact Begins | lia]. }
  destruct (app_eq_app _ _ _ _ E) as (s & [[-> _] | [-> ->]]).
  - eexists. split; [apply Run |]. split; [rewrite <- app_assoc; auto | apply repeat_length].
  - rewrite length_app in Long. setoid_rewrite prefix_under. apply IH; [auto | lia].
Qed.

Lemma admissible_pieced w : admissible w ->
  exists odd u v, (length u <= 4)%nat /\ pieced odd (u ++ w ++ v) /\
                  length (u ++ w ++ v) = (length w + 8)%nat.
Proof.
  intros [before (odd & whole & Whole & after & E)%initial_pieced]. rewrite <- app_assoc in E.
  destruct (pieced_cut_left _ _ Whole _ _ E) as (odd' & u & Short & Pieced).
  destruct (pieced_cut_right _ _ Pieced (u ++ w) (length w + 8)%nat) as (w' & W & [v ->] & Length).
  - rewrite app_assoc. auto.
  - rewrite length_app. lia.
  - exists odd', u, v. rewrite app_assoc. auto.
Qed.

(** * Corridors for words made of pieces *)

Definition widened odd t vs :=
  vertices_along (miss_piece odd) ++ vertices_along t ++ map (push (product t)) vs.

Fixpoint straight_corridors n odd :=
  match n with
  | O => [[]]
  | S k =>
      map (widened odd [run_of odd]) (straight_corridors k odd) ++
      match k with
      | O => []
      | S m => map (widened odd (turn_piece odd)) (straight_corridors m (negb odd))
      end
  end.

Lemma straight_corridors_step n odd :
  straight_corridors (S (S n)) odd =
  map (widened odd [run_of odd]) (straight_corridors (S n) odd) ++
  map (widened odd (turn_piece odd)) (straight_corridors n (negb odd)).
Proof. reflexivity. Qed.

Lemma length_straight_corridors n : forall odd, length (straight_corridors n odd) = fibonacci n.
Proof.
  induction n as [| | n IH IH'] using two_step_induction; intro odd; [reflexivity .. |].
  rewrite straight_corridors_step, length_app, !length_map, IH, IH'. reflexivity.
Qed.

Lemma straight_corridors_narrow n :
  forall odd vs, In vs (straight_corridors n odd) -> (length vs <= 15 * n)%nat.
Proof.
  induction n as [| | n IH IH'] using two_step_induction; intros odd vs;
    [intros [<- | []]; reflexivity .. |].
  rewrite straight_corridors_step.
  intros [(rest & <- & I%IH')%in_map_iff | (rest & <- & I%IH)%in_map_iff]%in_app_or;
    unfold widened; rewrite !length_app, length_map;
    cbn [length vertices_along miss_piece turn_piece app map]; lia.
Qed.

Lemma widened_follows odd t w vs :
  incl (vertices_along w) vs -> incl (vertices_along (t ++ w)) (widened odd t vs).
Proof.
  intro Keeps. rewrite vertices_along_app.
  apply incl_appr, incl_app_app; [apply incl_refl | apply incl_map, Keeps].
Qed.

Lemma miss_is_two_turns odd v :
  push (product (miss_piece odd)) v =
  push (product (turn_piece odd)) (push (product (turn_piece (negb odd))) v).
Proof. rewrite <- push_times. apply push_sign. destruct odd; cbv; auto. Qed.

Lemma pieced_keeps_to_corridor odd w : pieced odd w ->
  exists vs, In vs (straight_corridors (length w) odd) /\ incl (vertices_along w) vs.
Proof.
  assert (Turn : forall n odd vs, In vs (straight_corridors n (negb odd)) ->
            In (widened odd (turn_piece odd) vs) (straight_corridors (S (S n)) odd)).
  { intros. rewrite straight_corridors_step. auto using in_or_app, in_map. }
  induction 1 as [odd | odd t odd' w [] _ (vs & I & Keeps)].
  - exists []. split; [apply in_eq | apply incl_refl].
  - exists (widened odd [run_of odd] vs).
    split; [apply in_or_app; left; apply in_map, I | apply widened_follows, Keeps].
  - exists (widened odd (turn_piece odd) vs). split; [apply Turn, I | apply widened_follows, Keeps].
  - exists (widened odd (turn_piece odd) (widened (negb odd) (turn_piece (negb odd)) vs)).
    split; [apply Turn, Turn; rewrite Bool.negb_involutive; exact I |].
    rewrite vertices_along_app, (map_ext _ _ (miss_is_two_turns odd)), <- map_map.
    apply incl_app_app; [apply incl_refl |].
    apply incl_appr, incl_map, incl_appr, incl_appr, incl_map, Keeps.
Qed.

(** * Corridors for admissible words *)

Fixpoint words_upto k : list (list cutting) :=
  match k with
  | O => [[]]
  | S k => [] :: flat_map (fun x => map (cons x) (words_upto k)) [cL; cR; cJ; cC1; cC2]
  end.

Lemma in_words_upto k : forall w, (length w <= k)%nat -> In w (words_upto k).
Proof.
  induction k as [| k IH]; intros [| x w] Short; try apply in_eq; cbn in Short; [lia |].
  right. apply in_flat_map. exists x. split; [destruct x; cbn; tauto | apply in_map, IH; lia].
Qed.

Definition corridors n :=
  map (fun '(u, vs) => map (push (inverse (product u))) vs)
      (list_prod (words_upto 4)
                 (straight_corridors (n + 8) true ++ straight_corridors (n + 8) false)).

Lemma length_corridors n : length (corridors n) = (1562 * fibonacci (n + 8))%nat.
Proof.
  unfold corridors. rewrite length_map, length_prod, length_app, !length_straight_corridors.
  change (length (words_upto 4)) with 781%nat. lia.
Qed.

Lemma corridors_narrow n vs : In vs (corridors n) -> (length vs <= 15 * (n + 8))%nat.
Proof.
  intros ([u vs'] & <- & [_ I]%in_prod_iff)%in_map_iff. rewrite length_map.
  apply in_app_or in I as [I | I]; exact (straight_corridors_narrow _ _ _ I).
Qed.

Lemma admissible_keeps_to_corridor w : admissible w ->
  exists vs, In vs (corridors (length w)) /\ incl (vertices_along w) vs.
Proof.
  intros (odd & u & v & Short & Pieced & Length)%admissible_pieced.
  apply pieced_keeps_to_corridor in Pieced as (vs & I & Keeps). rewrite Length in I.
  exists (map (push (inverse (product u))) vs). split.
  - apply in_map_iff. exists (u, vs). split; [reflexivity |].
    apply in_prod; [apply in_words_upto, Short | apply in_or_app; destruct odd; auto].
  - intros p Ip. rewrite <- (push_cancel' (product u) p) by auto. apply in_map, Keeps.
    rewrite !vertices_along_app. apply in_or_app. right. apply in_map, in_or_app. auto.
Qed.
