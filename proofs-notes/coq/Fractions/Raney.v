(** Corollary 5.1: after a 1c the fraction ends, transducers compute its last terms and alpha from
    each other, and the ACF of the last terms is at most three times as long as that of alpha.

    - [is_path w]: w is a word in R and D, that is, a path down the Farey tree.
    - [other x]: the other one of R and D.
    - [numerator w], [denominator w]: the positive rational that the path leads to.
    - [path_to_acf], [acf_to_path]: transducers between that path and the ACF of the rational.
    - [leads_to run w x]: w leads to x if [run] is R, and to 1/x if it is D.
    - [maps m u v]: the matrix m sends the number of the path u to that of the path v.
    - [margin_of s read written]: the potential that gives the factor 3.
    - [through T]: the transducer T on paths, made to read and print ACFs.

    At a 1c we have beta = N(alpha). Raney's transducers for N and its inverse work on paths, and
    each of their states stands for a matrix. We check on every edge that from a state they compute
    the map of its matrix. A rational has only one path, so that determines what they print. *)
Require Export Cutseq.Fractions.Conversions.

(** * Paths *)

Definition is_path := Forall (fun x => x <> fRinv).
Definition other x := match x with fR => fD | _ => fR end.

Lemma other_is_step x : other x <> fRinv.
Proof. destruct x; discriminate. Qed.

Fixpoint numerator w :=
  match w with [] => 1 | fR :: w => numerator w + denominator w | _ :: w => numerator w end
with denominator w :=
  match w with [] => 1 | fR :: w => denominator w | _ :: w => numerator w + denominator w end.

Lemma path_positive w : 0 < numerator w /\ 0 < denominator w.
Proof. induction w as [| [] w IH]; cbn; lra. Qed.

(** The empty path leads to 1, one that begins with R leads above it, and one with D below it. *)
Lemma path_unique u : is_path u -> forall v, is_path v ->
  numerator u * denominator v = denominator u * numerator v -> u = v.
Proof.
  induction 1 as [| x u Hx _ IH]; intros _ [| y v Hy Hv] E.
  - reflexivity.
  - pose proof (path_positive v). destruct y; cbn in E; lra.
  - pose proof (path_positive u). destruct x; cbn in E; lra.
  - pose proof (path_positive u). pose proof (path_positive v).
    assert (x = y) as <-.
    { clear IH. destruct x, y; try congruence; exfalso; cbn in E; nra. }
    f_equal. apply (IH v Hv). destruct x; cbn in E; lra.
Qed.

(** * From the ACF to the path, and back *)

(** The state is the letter of the current run. *)
Definition path_to_acf : automaton farey additive :=
  {| start := fR; final := fun _ => [aR; aF];
     step := fun run x => (x, match run, x with fR, fR | fD, fD => [aR] | _, _ => [aF; aR] end) |}.

(** The path lacks the last R of the ACF, so one letter is held back. *)
Definition acf_to_path : automaton additive farey :=
  {| start := (fR, None); final := fun _ => [];
     step := fun '(run, held) x =>
       match x with
       | aF => ((other run, held), [])
       | _ => ((run, Some run), match held with Some y => [y] | None => [] end)
       end |}.

Lemma path_to_acf_finite : finite path_to_acf.
Proof. exists [fR; fD; fRinv]. split; [cbn; auto |]. intros q [] _; cbn; auto. Qed.

Lemma acf_to_path_finite : finite acf_to_path.
Proof.
  exists (list_prod [fR; fD] [None; Some fR; Some fD]). split; [left; reflexivity |].
  intros q x H. cbn in H. decompose [or] H; try contradiction; subst q; destruct x; cbn; auto 7.
Qed.

Lemma path_round_trip w : is_path w -> forall run held, run <> fRinv ->
  total acf_to_path (run, held) (total path_to_acf run w) =
  match held with Some y => y :: w | None => w end.
Proof.
  induction 1 as [| x w Hx _ IH]; intros run held Hrun; [destruct held; reflexivity |].
  rewrite (total_cons path_to_acf), total_app, <- (IH x (Some x) Hx).
  destruct run, x; try congruence; destruct held; reflexivity.
Qed.

Definition leads_to run w x :=
  match run with
  | fR => numerator w = x * denominator w
  | _ => denominator w = x * numerator w
  end.

(** One more letter of the run adds 1 to the number, and an R to its ACF. *)
Lemma path_adds_run run w x a : run <> fRinv -> is_path w -> leads_to run w x ->
  exists w', is_path w' /\ leads_to run w' (INR a + x) /\
             total path_to_acf run w' = repeat aR a ++ total path_to_acf run w.
Proof.
  intros Hrun Path Leads. induction a as [| a (w' & Path' & Leads' & E)].
  - exists w. rewrite Rplus_0_l. auto.
  - exists (run :: w'). split; [constructor; assumption |].
    rewrite S_INR, total_cons. cbn [repeat app]. rewrite <- E.
    destruct run; try congruence; (split; [cbn in Leads' |- *; lra | reflexivity]).
Qed.

(** Changing the run inverts the number, and adds an F to its ACF. *)
Lemma path_inverts run w x :
  run <> fRinv -> is_path w -> 0 < x < 1 -> leads_to (other run) w (/ x) ->
  leads_to run w x /\ total path_to_acf run w = aF :: total path_to_acf (other run) w.
Proof.
  intros Hrun Path Hx Leads. split.
  - destruct run; try congruence; cbn in *; rewrite Leads; field; lra.
  - (* As 1/x > 1, the path begins with the other letter. *)
    assert (1 < / x) by (pose proof (inverse_spec x); nra).
    destruct Path as [| y w Hy _]; [destruct run; cbn in Leads; lra |].
    pose proof (path_positive w).
    destruct run, y; try congruence; try reflexivity; exfalso; cbn in Leads; nra.
Qed.

(** The rational a + [0; l] has a path, from which [path_to_acf] prints its ACF. *)
Lemma path_of_terms l : forall x a run, run <> fRinv -> has_terms x l 0 -> 0 < INR a + x ->
  exists w, is_path w /\ leads_to run w (INR a + x) /\
            total path_to_acf run w = repeat aR a ++ aF :: term_words l.
Proof.
  induction l as [| b l IH]; intros x a run Hrun Terms Pos.
  - (* A whole number is a run added to the empty path, which leads to 1. *)
    destruct Terms as [_ <-]. destruct a as [| a]; [cbn in Pos; lra |].
    rewrite Rplus_0_r, S_INR. cbn [repeat app]. rewrite <- repeat_snoc.
    apply (path_adds_run run [] 1 a Hrun); [constructor | destruct run; cbn; lra].
  - destruct Terms as (Hx & Px & Terms). destruct (inverse_spec x Px) as [Pinv _].
    destruct (IH _ b _ (other_is_step run) Terms ltac:(lra)) as (w & Path & Leads & E).
    replace (INR b + (/ x - INR b)) with (/ x) in Leads by ring.
    destruct (path_inverts run w x Hrun Path ltac:(lra) Leads) as [Leads' E'].
    rewrite term_words_cons, <- E, <- E'. apply path_adds_run; assumption.
Qed.

(** * Raney's transducers compute N and its inverse *)

Definition maps '(M a b c d) u v :=
  numerator v * (IZR c * numerator u + IZR d * denominator u) =
  denominator v * (IZR a * numerator u + IZR b * denominator u).

(** One case for each state in the list of the hypothesis H. *)
Ltac each_state H := cbn in H; repeat (destruct H as [<- | H]); [.. | destruct H].

(** Follows one edge. The claim at its target is [IH], and the claim at its source is then a linear
    identity in the products of numerators and denominators. *)
Ltac raney_step IH :=
  rewrite total_cons;
  match goal with |- context [total _ (fst ?edge) _] =>
    let e := eval cbv in edge in change edge with e; cbn [fst snd app];
    match e with (?target, _) => destruct (IH target) as [P E]; [cbn; auto 10 |] end
  end;
  split; [repeat (constructor; [discriminate |]); assumption | cbn in * |- *; lra].

Lemma raney_n_maps w : is_path w -> forall s, In s (seq 0 7) ->
  is_path (total raney_n s w) /\ maps (nth s raney_n_states identity) w (total raney_n s w).
Proof.
  induction 1 as [| x w Hx _ IH]; intros s State.
  - each_state State; (split; [repeat constructor; discriminate | cbn; lra]).
  - each_state State; destruct x; try congruence; raney_step IH.
Qed.

(** These are the states whose matrices have no negative entry. No edge leaves them. *)
Lemma raney_inverse_maps w : is_path w -> forall s, In s [3; 4; 6; 7; 9; 10; 11]%nat ->
  is_path (total raney_inverse s w) /\
  maps (nth s raney_inverse_states identity) w (total raney_inverse s w).
Proof.
  induction 1 as [| x w Hx _ IH]; intros s State.
  - each_state State; (split; [repeat constructor; discriminate | cbn; lra]).
  - each_state State; destruct x; try congruence; raney_step IH.
Qed.

Lemma raney_n_gives_path_of_image alpha u v : 0 < alpha -> is_path u -> is_path v ->
  leads_to fR u alpha -> leads_to fR v (N_map alpha) -> total raney_n (start _) u = v.
Proof.
  intros Pos U V Lu Lv. destruct (raney_n_maps u U 0%nat (in_eq _ _)) as [W Maps].
  apply (path_unique _ W _ V). set (w := total _ _ _) in *. clearbody w.
  cbn in Maps, Lu, Lv. rewrite Lu in Maps. pose proof (path_positive u).
  assert (Lw : numerator w = N_map alpha * denominator w).
  { apply (Rmult_eq_reg_r ((2 * alpha + 1) * denominator u)); [| nra].
    unfold N_map. field_simplify; lra. }
  rewrite Lv, Lw. ring.
Qed.

Lemma path_between_one_and_two v x : is_path v -> leads_to fR v x -> 1 < x < 2 ->
  exists v', is_path v' /\ v = fR :: fD :: v'.
Proof.
  intros V Leads Hx. destruct V as [| a v Ha [| b v' Hb V]].
  - cbn in Leads. lra.
  - destruct a; cbn in Leads; lra.
  - exists v'. split; [exact V |]. pose proof (path_positive v').
    destruct a, b; try congruence; exfalso; cbn in Leads; nra.
Qed.

Lemma N_map_between_one_and_two alpha : 0 <= alpha -> 1 < N_map alpha < 2 <-> 0 < alpha < 1.
Proof.
  intro Pos. assert (N_map alpha * (2 * alpha + 1) = alpha + 2) by (unfold N_map; field; lra).
  split; nra.
Qed.

Lemma raney_inverse_gives_path_back alpha u v : 0 < alpha < 1 -> is_path u -> is_path v ->
  leads_to fR u alpha -> leads_to fR v (N_map alpha) -> total raney_inverse (start _) v = u.
Proof.
  intros Range U V Lu Lv.
  (* The first two letters print D and lead to state 4, where no entry is negative. *)
  destruct (path_between_one_and_two _ _ V Lv) as (v' & V' & ->).
  { apply N_map_between_one_and_two; lra. }
  change (total _ _ _) with (fD :: total raney_inverse 4%nat v').
  destruct (raney_inverse_maps v' V' 4%nat ltac:(cbn; auto)) as [W Maps].
  apply path_unique; [constructor; [discriminate | exact W] | exact U |].
  set (w := total raney_inverse _ _) in *. clearbody w. cbn in Maps, Lu, Lv |- *.
  (* The path D w leads to alpha, as u does. *)
  assert (Lv' : (2 * numerator v' + denominator v') * (2 * alpha + 1) =
                (numerator v' + denominator v') * (alpha + 2)).
  { replace (2 * numerator v') with (numerator v' + numerator v') by ring.
    rewrite Rplus_assoc, Lv. unfold N_map. field. lra. }
  assert (Lw : numerator w = alpha * (numerator w + denominator w)).
  { pose proof (path_positive v'). apply (Rmult_eq_reg_r (denominator v')); [| lra].
    apply (f_equal (Rmult alpha)) in Maps. apply (f_equal (Rmult (numerator w))) in Lv'. lra. }
  rewrite Lu. rewrite Lw at 1. ring.
Qed.

(** * The factor 3 *)

(** From the state s, the ACF that is printed stays this far below three times the ACF that is read.
    The columns are the last letters read and printed: R R, R D, D R and D D. *)
Definition margin_of s read written : nat :=
  nth ((match read with fR => 0 | _ => 2 end) + (match written with fR => 0 | _ => 1 end))
      (nth s [[1; 2; 2; 1]; [2; 1; 2; 1]; [1; 2; 1; 2]; [1; 0; 1; 0];
              [0; 1; 0; 1]; [2; 3; 1; 0]; [0; 1; 3; 2]] [])%nat 0%nat.

(** On every edge, the margins pay for what is printed beyond three times what is read. *)
Lemma margin_pays_for_edge s read written x :
  In s (seq 0 7) -> read <> fRinv -> written <> fRinv -> x <> fRinv ->
  let s' := fst (step raney_n s x) in
  let out := snd (step raney_n s x) in
  let written' := state_after path_to_acf written out in
  In s' (seq 0 7) /\ written' <> fRinv /\
  (length (output path_to_acf written out) + margin_of s read written <=
   3 * length (snd (step path_to_acf read x)) + margin_of s' x written')%nat.
Proof.
  intros State Hr Hw Hx.
  each_state State; destruct x, read, written; try congruence; cbv;
    (split; [auto 10 | split; [discriminate | repeat constructor]]).
Qed.

Lemma factor_three w : is_path w -> forall s read written,
  In s (seq 0 7) -> read <> fRinv -> written <> fRinv ->
  (length (total path_to_acf written (total raney_n s w)) + margin_of s read written <=
   3 * length (total path_to_acf read w))%nat.
Proof.
  induction 1 as [| x w Hx _ IH]; intros s read written State Hr Hw.
  - each_state State; destruct read, written; try congruence; cbn; lia.
  - rewrite (total_cons raney_n), (total_cons path_to_acf), total_app, !length_app.
    destruct (margin_pays_for_edge s read written x State Hr Hw Hx) as (State' & Hw' & Edge).
    specialize (IH _ x _ State' Hx Hw'). change (fst (step path_to_acf read x)) with x. lia.
Qed.

(** * Corollary 5.1 *)

Definition through T := then_ (then_ acf_to_path T) path_to_acf.

Lemma through_finite T : finite T -> finite (through T).
Proof. intro. repeat apply then_finite; auto using acf_to_path_finite, path_to_acf_finite. Qed.

Lemma through_path T w : is_path w ->
  total (through T) (start _) (total path_to_acf fR w) =
  total path_to_acf fR (total T (start T) w).
Proof.
  intro Path. unfold through. rewrite !then_total. do 2 f_equal.
  apply (path_round_trip w Path fR None). discriminate.
Qed.

(** The corollary for alpha = [0; l] and N(alpha) = [1; after], with one letter to spare. *)
Lemma completion alpha l after :
  0 < alpha -> has_terms alpha l 0 -> has_terms (N_map alpha - 1) after 0 ->
  converts_word (through raney_n) (acf_word 0 l) (acf_word 1 after) /\
  converts_word (through raney_inverse) (acf_word 1 after) (acf_word 0 l) /\
  (length (acf_word 1 after) < 3 * length (acf_word 0 l))%nat.
Proof.
  intros Pos A B. pose proof (has_terms_range _ _ _ A). pose proof (has_terms_range _ _ _ B).
  assert (Step : fR <> fRinv) by discriminate.
  (* Pass to the paths u of alpha and v of N(alpha). *)
  destruct (path_of_terms l _ 0 fR Step A ltac:(cbn; lra)) as (u & U & Lu & Eu).
  destruct (path_of_terms after _ 1 fR Step B ltac:(cbn; lra)) as (v & V & Lv & Ev).
  replace (acf_word 0 l) with (total path_to_acf fR u) by exact Eu.
  replace (acf_word 1 after) with (total path_to_acf fR v) by exact Ev.
  rewrite Rplus_0_l in Lu. change (INR 1) with 1 in Lv. rewrite Rplus_minus in Lv.
  pose proof (raney_n_gives_path_of_image alpha u v Pos U V Lu Lv) as There.
  pose proof (raney_inverse_gives_path_back alpha u v ltac:(lra) U V Lu Lv) as Back.
  split; [| split].
  - rewrite <- There. exact (through_path raney_n u U).
  - rewrite <- Back. exact (through_path raney_inverse v V).
  - pose proof (factor_three u U (start raney_n) fR fR (in_eq _ _) Step Step) as Three.
    rewrite There in Three. change (margin_of _ _ _) with 1%nat in Three. lia.
Qed.

Lemma completion_is_short alpha l after : 0 < alpha -> has_terms alpha l 0 ->
  has_terms (N_map alpha - 1) after 0 ->
  (length (term_words after) <= 3 * length (term_words l))%nat.
Proof.
  intros Pos A B. destruct (completion alpha l after Pos A B) as (_ & _ & Bound).
  change (S (S (length (term_words after))) < 3 * S (length (term_words l)))%nat in Bound. lia.
Qed.

(** A term 1 never comes last. *)
Lemma rest_after_one_positive theta a0 before rest :
  begins theta a0 (before ++ [1%nat]) rest -> 0 < rest < 1.
Proof.
  intros (y & _ & Hy & Pos & Range & ->)%has_terms_app.
  pose proof (inverse_spec y Pos). cbn [INR] in *. nra.
Qed.

Theorem corollary_5_1_holds : corollary_5_1.
Proof.
  exists (through raney_n), (through raney_inverse).
  do 2 (split; [apply through_finite, table_finite |]).
  intros theta before T (a0 & rest & B & Tie)%(label_obeys_rule _ _ _ T). cbn in Tie.
  pose proof (rational_fraction (rev before) 0 (rational_IZR 0)) as Qalpha.
  pose proof (begins_positive _ _ _ _ B) as [Positive%Forall_rev _]%Forall_app.
  pose proof (fraction_range (rev before) 0 Positive ltac:(lra)) as Range.
  set (alpha := fraction _ 0) in *.
  (* By Theorem 5.1 the remainder is N(alpha) - 1, which is rational. *)
  assert (rest = N_map alpha - 1) as -> by lra.
  assert (Qrest : rational (N_map alpha - 1)) by (unfold N_map; auto 7 with rational).
  split; [apply (rational_shift _ a0), (rational_rest _ _ _ B), Qrest |].
  (* So both fractions end. *)
  pose proof (rest_after_one_positive _ _ _ _ B) as Rest.
  assert (0 < alpha < 1) by (apply N_map_between_one_and_two; lra).
  destruct (rational_ends _ Qrest ltac:(lra)) as [after A].
  destruct (rational_ends _ Qalpha ltac:(lra)) as [l L].
  destruct (completion alpha l after ltac:(lra) L A) as (There & Back & Short%Nat.lt_le_incl).
  exists a0, after, l. split; [| exact (conj L (conj There (conj Back Short)))].
  change (1%nat :: after) with ([1%nat] ++ after). rewrite app_assoc. apply has_terms_app. eauto.
Qed.
