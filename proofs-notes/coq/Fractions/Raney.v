(** Corollary 5.1. A positive rational is a path in the Farey tree, and Raney's transducer for N works
    on paths. A potential on its states gives the factor 3. *)
Require Export Cutseq.Fractions.Conversions.

Definition is_path := Forall (fun x => x <> fRinv).
Definition other x := match x with fR => fD | _ => fR end.

(** The number that a path leads to, as a numerator and a denominator. *)
Fixpoint numerator w := match w with [] => 1 | fR :: w => numerator w + denominator w | _ :: w => numerator w end
with denominator w := match w with [] => 1 | fR :: w => denominator w | _ :: w => numerator w + denominator w end.

Lemma path_positive w : 0 < numerator w /\ 0 < denominator w.
Proof. induction w as [| [] w IH]; cbn; lra. Qed.

Lemma path_unique u : is_path u -> forall v, is_path v -> numerator u * denominator v = denominator u * numerator v -> u = v.
Proof.
  induction 1 as [| x u Hx _ IH]; intros v [| y v' Hy Hv]; [reflexivity | | |];
    try pose proof (path_positive u); try pose proof (path_positive v'); try destruct x; try destruct y; try congruence;
    cbn; intro E; try (exfalso; nra); f_equal; apply IH; try assumption; lra.
Qed.

(** * From the ACF to the path, and back *)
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
  total acf_to_path (run, held) (total path_to_acf run w) = match held with Some y => y :: w | None => w end.
Proof.
  induction 1 as [| x w Hx _ IH]; intros run held Hr; [destruct held; reflexivity |].
  rewrite (total_cons path_to_acf), total_app. specialize (IH x (Some x) Hx).
  destruct run, x; try congruence; destruct held; cbn [step path_to_acf fst snd output state_after fold_left acf_to_path other app];
    fold path_to_acf acf_to_path; rewrite <- IH; reflexivity.
Qed.

(** The path counts up from x, or from 1/x, with the letter [run]. *)
Definition leads_to run w x := match run with fR => numerator w = x * denominator w | _ => denominator w = x * numerator w end.

Lemma path_of_terms l : forall x a run, run <> fRinv -> has_terms x l 0 -> 0 < INR a + x ->
  exists w, is_path w /\ leads_to run w (INR a + x) /\ total path_to_acf run w = repeat aR a ++ aF :: term_words l.
Proof.
  assert (more : forall run w x rest, run <> fRinv -> is_path w /\ leads_to run w x /\ total path_to_acf run w = rest ->
            is_path (run :: w) /\ leads_to run (run :: w) (x + 1) /\ total path_to_acf run (run :: w) = aR :: rest).
  { intros run w x rest Hr (P & L & <-). split; [constructor; assumption |]. rewrite total_cons.
    destruct run; try congruence; (split; [cbn in *; lra | reflexivity]). }
  induction l as [| b l IH]; intros x a run Hr H.
  - destruct H as [_ <-]. destruct a as [| a]; [cbn; lra |]. intros _. induction a as [| a [w IHa]].
    + exists []. split; [constructor |]. split; [destruct run; cbn; lra | reflexivity].
    + exists (run :: w). replace (INR (S (S a)) + 0) with (INR (S a) + 0 + 1) by (rewrite (S_INR (S a)); ring). apply more; assumption.
  - intros _. induction a as [| a [w IHa]];
      [| exists (run :: w); replace (INR (S a) + x) with (INR a + x + 1) by (rewrite S_INR; ring); apply more; assumption].
    destruct H as (Hx & P & H). destruct (inverse_spec x P) as [I1 I2]. assert (1 < / x) by nra.
    destruct (IH _ b (other run) ltac:(destruct run; discriminate) H ltac:(lra)) as (w & W & L & E).
    replace (INR b + (/ x - INR b)) with (/ x) in L by ring. exists w. split; [exact W |]. split.
    + destruct run; try congruence; cbn in *; rewrite L; field; lra.
    + cbn [repeat app term_words flat_map]. rewrite <- app_assoc. cbn [app]. fold (term_words l). rewrite <- E.
      destruct W as [| y w Hy _]; [destruct run; cbn in L; lra |]. pose proof (path_positive w).
      destruct run, y; try congruence; try reflexivity; exfalso; cbn in L; nra.
Qed.

(** * Raney's transducers *)
Definition maps '(M a b c d) u v :=
  numerator v * (IZR c * numerator u + IZR d * denominator u) = denominator v * (IZR a * numerator u + IZR b * denominator u).

Ltac raney_step IH :=
  rewrite total_cons;
  match goal with |- context [total _ (fst ?edge) _] =>
    let e := eval cbv in edge in change edge with e; cbn [fst snd app];
    match e with (?t, _) => destruct (IH t) as [P E]; [cbn; auto 10 |] end
  end;
  split; [repeat (constructor; [discriminate |]); assumption | cbn in * |- *; lra].

Lemma raney_n_maps w : is_path w -> forall s, In s (seq 0 7) ->
  is_path (total raney_n s w) /\ maps (nth s raney_n_states identity) w (total raney_n s w).
Proof.
  induction 1 as [| x w Hx _ IH]; intros s H; cbn in H; decompose [or] H; try contradiction; subst s; clear H.
  1-7: split; [repeat constructor; discriminate | cbn; lra].
  all: destruct x; try congruence; raney_step IH.
Qed.

Lemma raney_inverse_maps w : is_path w -> forall s, In s [3; 4; 6; 7; 9; 10; 11]%nat ->
  is_path (total raney_inverse s w) /\ maps (nth s raney_inverse_states identity) w (total raney_inverse s w).
Proof.
  induction 1 as [| x w Hx _ IH]; intros s H; cbn in H; decompose [or] H; try contradiction; subst s; clear H.
  1-7: split; [repeat constructor; discriminate | cbn; lra].
  all: destruct x; try congruence; raney_step IH.
Qed.

(** How far the ACF that is printed from a state can stay below three times that which is read, by the
    last letters read and printed. *)
Definition margin_of s read written : nat :=
  nth ((match read with fR => 0 | _ => 2 end) + (match written with fR => 0 | _ => 1 end))
      (nth s [[1; 2; 2; 1]; [2; 1; 2; 1]; [1; 2; 1; 2]; [1; 0; 1; 0]; [0; 1; 0; 1]; [2; 3; 1; 0]; [0; 1; 3; 2]] [])%nat 0%nat.

Lemma factor_three w : is_path w -> forall s read written, In s (seq 0 7) -> read <> fRinv -> written <> fRinv ->
  (length (total path_to_acf written (total raney_n s w)) + margin_of s read written <= 3 * length (total path_to_acf read w))%nat.
Proof.
  induction 1 as [| x w Hx _ IH]; intros s read written H Hr Hw; cbn in H.
  - decompose [or] H; try contradiction; subst s; destruct read, written; try congruence; cbn; lia.
  - rewrite (total_cons raney_n), (total_cons path_to_acf), total_app, !app_length.
    assert (K := IH (fst (step raney_n s x)) x (state_after path_to_acf written (snd (step raney_n s x)))). clear IH.
    change (fst (step path_to_acf read x)) with x. revert K.
    generalize (length (total path_to_acf (state_after path_to_acf written (snd (step raney_n s x))) (total raney_n (fst (step raney_n s x)) w))).
    generalize (length (total path_to_acf x w)). intros n m.
    decompose [or] H; try contradiction; subst s; clear H; destruct x, read, written; try congruence; cbn; intro K;
      specialize (K ltac:(auto 10) ltac:(discriminate) ltac:(discriminate)); lia.
Qed.

Definition through T := then_ (then_ acf_to_path T) path_to_acf.

Lemma through_path T w : is_path w ->
  total (through T) (start _) (total path_to_acf fR w) = total path_to_acf fR (total T (start T) w).
Proof.
  intro P. unfold through. rewrite !then_total. do 2 f_equal. apply (path_round_trip w P fR None). discriminate.
Qed.

Theorem completion alpha l after : 0 < alpha -> has_terms alpha l 0 -> has_terms (N_map alpha - 1) after 0 ->
  converts_word (through raney_n) (acf_word 0 l) (acf_word 1 after) /\
  converts_word (through raney_inverse) (acf_word 1 after) (acf_word 0 l) /\
  (length (acf_word 1 after) <= 3 * length (acf_word 0 l))%nat.
Proof.
  intros P A B. pose proof (has_terms_range _ _ _ A) as Ra. pose proof (has_terms_range _ _ _ B) as Rb.
  destruct (path_of_terms l alpha 0 fR ltac:(discriminate) A ltac:(cbn; lra)) as (u & U & Lu & Eu).
  destruct (path_of_terms after _ 1 fR ltac:(discriminate) B ltac:(cbn; lra)) as (v & V & Lv & Ev).
  change (acf_word 0 l) with (repeat aR 0 ++ aF :: term_words l). change (acf_word 1 after) with (repeat aR 1 ++ aF :: term_words after).
  rewrite <- Eu, <- Ev. clear Eu Ev A B Rb. cbn [leads_to INR] in Lu, Lv. rewrite Rplus_0_l in Lu.
  assert (Lv' : numerator v * (2 * alpha + 1) = denominator v * (alpha + 2)) by (rewrite Lv; unfold N_map; field; lra). clear Lv.
  pose proof (path_positive u) as Pu. pose proof (path_positive v) as Pv.
  assert (there : total raney_n 0%nat u = v).
  { destruct (raney_n_maps u U 0%nat (in_eq _ _)) as [W E]. apply path_unique; try assumption.
    set (w := total _ _ _) in *. clearbody w. cbn in E. rewrite Lu in E.
    apply (Rmult_eq_reg_r ((2 * alpha + 1) * denominator u)); [| nra].
    apply (f_equal (Rmult (denominator v))) in E. apply (f_equal (Rmult (denominator w * denominator u))) in Lv'. lra. }
  assert (back : total raney_inverse 0%nat v = u).
  { clear there Pv. destruct v as [| x [| y v]]; [exfalso; cbn in Lv'; lra | exfalso; destruct x; cbn in Lv'; lra |].
    apply Forall_cons_iff in V as [Hx [Hy V]%Forall_cons_iff].
    destruct x, y; try congruence; try (exfalso; pose proof (path_positive v); cbn in Lv'; nra).
    destruct (raney_inverse_maps v V 4%nat ltac:(cbn; auto)) as [W E].
    change (total raney_inverse 0%nat (fR :: fD :: v)) with (fD :: total raney_inverse 4%nat v).
    apply path_unique; [constructor; [discriminate | exact W] | exact U |]. set (w := total raney_inverse _ _) in *. clearbody w.
    cbn in E, Lv' |- *. rewrite Lu. pose proof (path_positive v).
    assert (K : numerator w = alpha * (numerator w + denominator w)); [| rewrite K at 1; ring].
    apply (Rmult_eq_reg_r (denominator v)); [| lra].
    apply (f_equal (Rmult alpha)) in E. apply (f_equal (Rmult (numerator w))) in Lv'. lra. }
  unfold converts_word. split; [| split].
  - rewrite <- there. exact (through_path raney_n u U).
  - rewrite <- back. exact (through_path raney_inverse v V).
  - pose proof (factor_three u U 0%nat fR fR (in_eq _ _) ltac:(discriminate) ltac:(discriminate)) as F. rewrite there in F. lia.
Qed.

Theorem corollary_5_1_holds : corollary_5_1.
Proof.
  exists (through raney_n), (through raney_inverse).
  do 2 (split; [repeat apply then_finite; auto using acf_to_path_finite, path_to_acf_finite; apply table_finite |]).
  intros theta before T (a0 & rest & B & E)%(label_obeys_rule _ _ _ T). cbn in E.
  pose proof (rational_fraction (rev before) 0 (rational_IZR 0)) as Q.
  pose proof (fraction_range (rev before) 0 (Forall_rev (proj1 (proj1 (Forall_app _ _ _) (begins_positive _ _ _ _ B)))) ltac:(lra)) as Ra.
  set (alpha := fraction _ 0) in *. assert (rest = N_map alpha - 1) as -> by lra. clear E.
  assert (Qr : rational (N_map alpha - 1)) by (unfold N_map; auto 7 with rational).
  split; [apply (rational_shift _ a0), (rational_rest _ _ _ B), Qr |].
  assert (0 < alpha < 1).
  { apply has_terms_app in B as (y & _ & Hy & P & Hr & E). cbn in E. destruct (inverse_spec y P).
    assert (1 < N_map alpha < 2) by (cbn in Hr; nra). assert (N_map alpha * (2 * alpha + 1) = alpha + 2) by (unfold N_map; field; lra). nra. }
  destruct (rational_ends _ Qr (has_terms_rest _ _ _ B)) as [after A], (rational_ends alpha Q ltac:(lra)) as [l L].
  exists a0, after, l. split; [| split; [exact L | apply (completion alpha); tauto]].
  change (1%nat :: after) with ([1%nat] ++ after). rewrite app_assoc. apply has_terms_app. eauto.
Qed.
