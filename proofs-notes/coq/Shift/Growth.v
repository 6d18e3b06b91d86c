(** Theorem 6.3. Each rational with a corner gives a minimal forbidden block, whose geodesic would have to
    cross the vertical one twice. *)
Require Export Cutseq.Fractions.Raney Cutseq.Shift.Windows.
Require FinFun.

(** * The exits of a geodesic come in order *)
Lemma later_exit w x : forall E s, 0 < separation E -> enters (point_at E s) (stretch (-1) (head_vector E)) ->
  reads (form_of E) (w ++ [x]) ->
  exists s', 0 < s' < s /\ exits (point_at (view (product w) E) s') (head_vector (view (product w) E)) x.
Proof.
  assert (one : forall E s y, 0 < separation E -> enters (point_at E s) (stretch (-1) (head_vector E)) -> leaves (form_of E) y ->
                  exists s', 0 < s' < s /\ exits (point_at E s') (head_vector E) y).
  { intros E s y S In (s' & Hs & Ex)%(leaves_exits E y S). exists s'. split; [split; [exact Hs |] | exact Ex].
    replace s with (s' + (s - s')) in In by ring. rewrite point_before in In. revert In Ex. generalize (point_at E s') (head_vector E). clear.
    intros v D (A & B & C) Ex. destruct (walls_plus v (s - s') D) as (E1 & E2 & E3). rewrite E1 in A. rewrite E2 in B. rewrite E3 in C.
    assert (O : arc (stretch (-1) D) = - arc D /\ right_wall (stretch (-1) D) = - right_wall D /\ left_wall (stretch (-1) D) = - left_wall D) by (clear; algebra).
    clear E1 E2 E3. unfold first_positive in *. destruct y; cbn [exits] in Ex; destruct Ex as (Z & P & _); rewrite Z in *;
      [destruct C | destruct B | destruct A | destruct C | destruct B]; nra. }
  induction w as [| y w IH]; intros E s S In [L H]; destruct (one E s _ S In L) as (s' & Hs & Ex).
  - exists s'. change (product []) with identity. rewrite view_identity. auto.
  - rewrite product_cons, view_times. destruct (IH (view (cutting_matrix y) E) s') as (s'' & Hs' & Ex').
    + rewrite separation_view; auto.
    + rewrite point_view, head_view, <- push_stretch. apply (exits_into _ _ _ Ex).
    + rewrite form_view, <- move_pull. exact H.
    + exists s''. split; [lra | exact Ex'].
Qed.

Definition corner_of x := match x with cC1 => V 2 (-1) 2 | _ => V 2 1 2 end.

Lemma exit_at_corner theta g s x : SL2 g -> x = cC1 \/ x = cC2 -> 0 < s -> let E := view g (Ends 1 0 theta 1) in
  exits (point_at E s) (head_vector E) x ->
  corner (theta, sqrt s) /\ exists k, 0 < k /\ push g (corner_of x) = stretch k (V (theta * theta + s) theta 1).
Proof.
  intros Hg X Hs E Ex. assert (exists k, 0 < k /\ V (theta * theta + s) theta 1 = stretch k (push g (corner_of x))) as (k & Hk & Ev).
  { replace (V _ theta 1) with (push g (point_at E s)) by (unfold E; rewrite point_view, push_cancel by exact Hg; clear; algebra).
    destruct (point_at E s) as [n y w]. exists (w / 2). rewrite <- push_stretch.
    destruct X as [-> | ->]; cbn in Ex; (split; [lra |]); f_equal; cbn; f_equal; lra. }
  split.
  - apply (corner_iff _ (V (theta * theta + s) theta 1)); [pose proof (sqrt_lt_R0 s Hs); pose proof (sqrt_sqrt s); cbn; lra |].
    rewrite Ev. destruct X as [-> | ->]; [exists (times g (cutting_matrix cL)), k | exists g, k]; (split; [auto |]); (split; [exact Hk |]); [| reflexivity].
    rewrite push_times. do 2 f_equal. cbn. f_equal; lra.
  - exists (/ k). split; [apply Rinv_0_lt_compat, Hk |]. rewrite Ev. destruct (push g _). cbn. f_equal; field; lra.
Qed.

Lemma first_corner w : plain w \/ exists u x v, w = u ++ x :: v /\ plain u /\ (x = cC1 \/ x = cC2).
Proof.
  induction w as [| y w IH]; [auto |]. assert (Y : (y = cL \/ y = cR \/ y = cJ) \/ (y = cC1 \/ y = cC2)) by (destruct y; auto).
  destruct Y as [Y | Y]; [| right; exists [], y, w; auto]. destruct IH as [P | (u & x & v & -> & P & X)]; [left | right; exists (y :: u), x, v]; rewrite plain_cons; auto.
Qed.

Lemma one_corner_letter theta u x v : in_range theta -> x = cC1 \/ x = cC2 -> reads (vertical_form theta) (u ++ x :: v) ->
  plain v /\ exists s k, 0 < s /\ 0 < k /\ push (product u) (corner_of x) = stretch k (V (theta * theta + s) theta 1).
Proof.
  intros T X H. rewrite <- vertical_form_of in H. change (ends_of _) with (Ends 1 0 theta 1) in H.
  apply reads_app in H as [_ [L H]]. rewrite <- form_view in L, H. set (E := view _ _) in *.
  assert (S : 0 < separation E) by (unfold E; rewrite separation_view; [cbn; lra | auto]).
  destruct (leaves_exits E x S L) as (s & Hs & Ex). destruct (exit_at_corner theta _ s x (SL2_product u) X Hs Ex) as (C & k & Hk & Ev).
  split; [| eauto 6]. destruct (first_corner v) as [P | (a & y & b & -> & _ & Y)]; [exact P | exfalso].
  destruct (later_exit a y (view (cutting_matrix x) E) s) as (s' & Hs' & Ex').
  - rewrite separation_view; auto.
  - rewrite point_view, head_view, <- push_stretch. apply (exits_into _ _ _ Ex).
  - rewrite form_view, <- move_pull. revert H. apply reads_prefix, prefix_under. exists b. reflexivity.
  - unfold E in Ex'. rewrite <- !view_times in Ex'. apply exit_at_corner in Ex' as [C' _]; auto; [| lra].
    destruct (corners_over _ _ _ C C') as [[n ->] _]; [apply sqrt_lt_1_alt; lra |].
    destruct T. assert (-1 < n < 0)%Z by (split; apply lt_IZR; lra). lia.
Qed.

(** * The block. The corner is passed on the right, and both cusps on the left. *)
Definition passed x := match x with cC1 => [cJ; cR; cJ] | _ => [cR; cJ; cR] end.

Lemma product_passed u x v : x = cC1 \/ x = cC2 -> up_to_sign (product (u ++ passed x ++ v)) (product (u ++ x :: v)).
Proof.
  intro X. rewrite !product_app, product_cons. repeat apply sign_times; auto. destruct X as [-> | ->]; (left; reflexivity) || (right; reflexivity).
Qed.

Lemma pass_corner f g x : x = cC1 \/ x = cC2 -> leaves f x -> value g (corner_of x) < 0 -> small (fun d => reads (add f d g) (passed x)).
Proof.
  intros X L G.
  assert (K : forall v, value f v <> 0 -> small (fun d => value (add f d g) v * value f v > 0 /\
                                                         - 10 * value (add f d g) (corner_of x) < Rabs (value (add f d g) v))).
  { intros v N. assert (Z : value f (corner_of x) = 0) by (clear - X L; destruct X; subst; algebra).
    pose proof (small_positive (Rabs (value f v)) (10 * value g (corner_of x) - Rabs (value g v)) (Rabs_pos_lt _ N)) as S.
    apply (small_imp _ _ S). intros d Hd. rewrite !value_add, Z. clear - Hd G N. revert N. generalize (value f v) (value g v). intros a b N H.
    assert (Q : - Rabs a < d * b + 10 * value g (corner_of x) * d /\ d * b - 10 * value g (corner_of x) * d < Rabs a)
      by (pose proof (Rle_abs b); pose proof (Rle_abs (- b)); rewrite Rabs_Ropp in *; nra).
    assert (value g (corner_of x) * d < 0) by nra. clear H. split; split_Rabs; nra. }
  destruct X as [-> | ->];
    [pose proof (small_and _ _ (K (V 1 0 0) ltac:(clear - L; algebra)) (K (V 2 1 2) ltac:(clear - L; algebra))) as S |
     pose proof (small_and _ _ (K (V 1 0 0) ltac:(clear - L; algebra)) (K (V 2 (-1) 2) ltac:(clear - L; algebra))) as S];
    apply (small_imp _ _ S); intros d Hd [[A1 A2] [B1 B2]]; clear K S.
  - assert (value f (V 1 0 0) < 0 < value f (V 2 1 2) /\ value f (corner_of cC1) = 0) as [[? ?] Z] by (clear - L; algebra).
    assert (C : value (add f d g) (corner_of cC1) < 0) by (rewrite value_add, Z; nra).
    rewrite Rabs_left in A2 by (clear B1 B2 A2; nra). rewrite Rabs_right in B2 by (clear A1 A2 B2; nra).
    revert A2 B2 C. generalize (add f d g). clear. intro. algebra.
  - assert (value f (V 2 (-1) 2) < 0 < value f (V 1 0 0) /\ value f (corner_of cC2) = 0) as [[? ?] Z] by (clear - L; algebra).
    assert (C : value (add f d g) (corner_of cC2) < 0) by (rewrite value_add, Z; nra).
    rewrite Rabs_right in A2 by (clear B1 B2 A2; nra). rewrite Rabs_left in B2 by (clear A1 A2 B2; nra).
    revert A2 B2 C. generalize (add f d g). clear. intro. algebra.
Qed.

Lemma pass_in_word f g u x v : x = cC1 \/ x = cC2 -> plain u -> plain v -> reads f (u ++ x :: v) ->
  value g (push (product u) (corner_of x)) < 0 -> small (fun d => reads (add f d g) (u ++ passed x ++ v)).
Proof.
  intros X Pu Pv [A [L B]]%reads_app G. rewrite <- value_pull in G.
  apply (small_imp _ _ (small_and _ _ (reads_open u Pu _ g A) (small_and _ _ (pass_corner _ _ x X L G) (reads_open v Pv _ (move x (pull (product u) g)) B)))).
  intros d _ H. rewrite !reads_app, pull_add. pose proof (product_passed [] x [] X) as E. rewrite app_nil_r in E. cbn [app] in E.
  rewrite (pull_sign _ _ _ E), pull_cons, pull_nil, move_add. exact H.
Qed.

(** The block leads to the cusp theta. *)
Definition block_of theta U := exists W k, U = cR :: W ++ [cR] /\ 0 < k /\ push (product W) (V 1 0 0) = stretch k (V (theta * theta) theta 1).

Lemma minimal_by_ends x w y : plain (x :: w ++ [y]) -> ~ readable (x :: w ++ [y]) -> readable (x :: w) -> readable (w ++ [y]) ->
  minimal_forbidden (x :: w ++ [y]).
Proof.
  intros P no A B. split; [exact P |]. split; [unfold forbidden; rewrite admissible_iff; exact no |]. intros u m v E N. apply admissible_iff.
  destruct u as [| z u].
  - destruct v as [| z v _] using rev_ind; [destruct N; reflexivity |]. cbn [app] in E. rewrite app_assoc, app_comm_cons in E.
    apply app_inj_tail in E as [E _]. apply (readable_sub [] m v). cbn [app]. rewrite <- E. exact A.
  - injection E as _ E. apply (readable_sub u m v). rewrite <- E. exact B.
Qed.

Lemma corner_block theta w : in_range theta -> ends_with (cutting_sequence theta) w -> ~ plain w ->
  exists U, minimal_forbidden U /\ block_of theta U /\ length U = (length w + 4)%nat.
Proof.
  intros T [H%cutting_sequence_reads last] notplain. destruct (first_corner w) as [? | (u & x & v & Ew & Pu & X)]; [contradiction |].
  set (f := vertical_form theta) in *. assert (C : crosses_F f) by (destruct T; cbn; unfold crosses_F; cbn; lra).
  (* At the end it rises into the cusp. *)
  assert (Up : cusp (pull (product w) f) = 0 /\ east (pull (product w) f) < 0 < west (pull (product w) f)).
  { assert (Z : cusp (pull (product w) f) = 0).
    { apply NNPP. intro N. destruct (next_letter (pull (product w) f)) as [y L]. apply (last y), cutting_sequence_reads, reads_app.
      split; [exact H |]. split; [exact (L (reads_crosses w f C H) N) | exact I]. }
    apply reads_reversed in H. destruct (reversed w) as [| y r] eqn:Er.
    - apply (f_equal (@length _)) in Er. rewrite reversed_length, Ew, app_length in Er. cbn in Er. lia.
    - destruct H as [L _]. revert L Z. generalize (pull (product w) f). clear. intro. destruct y; algebra. }
  assert (exists k, 0 < k /\ push (product w) (V 1 0 0) = stretch k (V (theta * theta) theta 1)) as (k & Hk & Foot).
  { pose proof (SL2_product w) as Hg. clear - Up Hg. subst f. destruct (product w) as [a b c d]. apply SL2_real in Hg. expand. destruct Up as [Z Up].
    assert (N : IZR c <> 0) by (intro E; rewrite E in *; lra). assert (E : IZR a = theta * IZR c) by (apply (Rmult_eq_reg_r (IZR c)); lra).
    exists (IZR c * IZR c). split; [apply square_positive, N |]. rewrite E. f_equal; ring. }
  rewrite Ew in H. destruct (one_corner_letter theta u x v T X H) as (Pv & s & l & Hs & Hl & Corner).
  pose proof (product_passed u x v X) as Same. rewrite <- Ew in Same. set (W := u ++ passed x ++ v) in *.
  assert (PW : plain W) by (unfold W; rewrite !plain_app; destruct X as [-> | ->]; cbn; rewrite !plain_cons; auto 10).
  assert (PR : plain [cR]) by (apply plain_cons; auto). exists (cR :: W ++ [cR]). split; [| split].
  - apply minimal_by_ends.
    + apply (plain_app [cR]). rewrite plain_app. auto.
    + intros (_ & g0 & L & [A [B _]]%reads_app). assert (Head : 0 < cusp (move cR g0)) by (clear - L; algebra).
      set (g := move cR g0) in *. clearbody g. rewrite (pull_sign _ _ _ Same) in B. apply reads_app in A as [_ [A _]%reads_app].
      assert (Mid : value (pull (product u) g) (corner_of x) < 0).
      { revert A. generalize (pull (product u) g). clear - X. intro. destruct X; subst; algebra. }
      assert (End : 0 < value (pull (product w) g) (V 1 0 0)) by (revert B; generalize (pull (product w) g); clear; intro; algebra).
      rewrite value_pull, Corner, value_stretch in Mid. rewrite value_pull, Foot, value_stretch in End.
      assert (value g (V (theta * theta + s) theta 1) = value g (V (theta * theta) theta 1) + s * cusp g) by (clear; algebra).
      assert (0 < value g (V (theta * theta) theta 1)) by (clear - End Hk; nra). assert (0 < s * cusp g) by (clear - Hs Head; nra). clear - Mid Hl H0 H1 H2. nra.
    + split; [apply (plain_app [cR]); auto |]. set (g := Form 1 0 (- theta * theta - 2 * s)).
      destruct (small_some _ (small_and _ _ (pass_in_word f g u x v X Pu Pv H ltac:(rewrite Corner, value_stretch; cbn; clear - Hs Hl; nra))
                                            (small_negative (west f) (west g) ltac:(destruct T; cbn; lra)))) as (d & Hd & A & B).
      exists (move cL (add f d g)). split; [cbn in B |- *; lra |]. replace (move cR _) with (add f d g); [exact A | generalize (add f d g); clear; intro; algebra].
    + split; [rewrite plain_app; auto |]. set (g := Form (-1) 0 (theta * theta + s / 2)).
      destruct (small_some _ (small_and _ _ (pass_in_word f g u x v X Pu Pv H ltac:(rewrite Corner, value_stretch; cbn; clear - Hs Hl; nra))
                                            (small_negative _ (east (pull (product w) g)) (proj1 (proj2 Up))))) as (d & Hd & A & B).
      exists (add f d g). apply reads_app. split; [exact A |]. split; [| exact I]. rewrite (pull_sign _ _ _ Same), pull_add. cbn [leaves].
      destruct (vertices_add (pull (product w) f) d (pull (product w) g)) as (-> & _ & ->). split; [exact B |]. rewrite (proj1 Up).
      change (cusp (pull (product w) g)) with (value g (push (product w) (V 1 0 0))). rewrite Foot, value_stretch. cbn. clear - Hk Hs Hd.
      assert (0 < k * s) by nra. nra.
  - exists W, k. rewrite (push_sign _ _ _ Same). auto.
  - unfold W. rewrite Ew. cbn [length]. rewrite !app_length. destruct X as [-> | ->]; cbn; lia.
Qed.

Lemma block_determines theta theta' U : block_of theta U -> block_of theta' U -> theta = theta'.
Proof.
  intros (W & k & -> & Hk & E) (W' & k' & [= <-%app_inv_tail] & Hk' & E'). rewrite E in E'. injection E'. intros. nra.
Qed.

(** * The rationals [0; 2, d1, ..., dn, 1c, ...] with each d equal to 1 or 2 *)
Lemma rational_reaches theta l : in_range theta -> begins theta 0 l 0 -> exists u alpha, reaches theta false u alpha 0 /\ map fst (encoded false u) = l.
Proof.
  intros T B. destruct (terms_covered _ _ _ _ T B) as ([] & u & alpha & x & R & [=] & v & E). pose proof (reaches_begins _ _ _ _ _ R) as B'.
  rewrite E in B'. apply has_terms_app in B' as (y & A & A'). rewrite (has_terms_same_rest _ _ _ _ A B) in A'.
  destruct v; [| cbn in A'; lra]. destruct A' as [_ ->]. rewrite app_nil_r in E. eauto.
Qed.

Lemma word_no_longer u : (length (flat_map mgcf_segment u) <= length (term_words (map fst (flat_map encoded_by u))))%nat.
Proof.
  unfold term_words. induction u as [| [k l] u IH]; [auto |]. destruct l; cbn [flat_map mgcf_segment encoded_by app map fst];
    rewrite !app_length, !repeat_length; cbn [length]; lia.
Qed.

Definition ones_and_twos n d := length d = n /\ Forall (fun a => a = 1 \/ a = 2)%nat d.

Lemma short_words n d : ones_and_twos n d -> positive_terms d /\ (length (term_words d) <= 3 * n)%nat.
Proof.
  intros [<- H]. split; [revert H; apply Forall_impl; lia |]. unfold term_words.
  induction H as [| a d Ha _ IH]; [auto |]. cbn [flat_map]. rewrite !app_length, repeat_length. cbn [length]. lia.
Qed.

Lemma block_for_terms n d : ones_and_twos n d ->
  exists U, minimal_forbidden U /\ (length U <= 12 * n + 20)%nat /\ exists theta t, block_of theta U /\ has_terms theta (2%nat :: d) t.
Proof.
  intro D. destruct (short_words n d D) as [P L].
  destruct (short_words n (rev d)) as [P' L']; [split; [rewrite rev_length | apply Forall_rev]; apply D |].
  destruct (fraction_has_terms (rev d) (1/2) P' ltac:(lra)) as [Pa A]. pose proof (has_terms_range _ _ _ A) as Ra.
  assert (Ea : fraction (rev (2%nat :: d)) 0 = fraction (rev d) (1/2)) by (cbn [rev]; rewrite fraction_app; f_equal; cbn; lra).
  pose proof (rational_fraction (rev (2%nat :: d)) 0 (rational_IZR 0)) as Q. rewrite Ea in Q. set (alpha := fraction (rev d) _) in *.
  assert (A' : has_terms alpha (rev d ++ [2%nat]) 0) by (apply has_terms_app; exists (1/2); split; [exact A | cbn; lra]).
  assert (Rr : 0 < N_map alpha - 1 < 1) by (assert (N_map alpha * (2 * alpha + 1) = alpha + 2) by (unfold N_map; field; lra); nra).
  destruct (rational_ends (N_map alpha - 1)) as [after B]; [unfold N_map; auto 7 with rational | lra |].
  destruct (completion alpha _ after Pa A' B) as (_ & _ & Three).
  assert (P1 : positive_terms (d ++ [1%nat])) by (apply Forall_app; repeat constructor; exact P).
  destruct (fraction_has_terms _ _ P1 Rr) as [Py _].
  destruct (fraction_has_terms ((2%nat :: d) ++ [1%nat]) _ ltac:(constructor; [lia | exact P1]) Rr) as [Pt C].
  assert (T : in_range (fraction ((2%nat :: d) ++ [1%nat]) (N_map alpha - 1))).
  { split; [lra |]. cbn [app]. rewrite fraction_cons. cbn [INR]. destruct (inverse_spec (1 + 1 + fraction (d ++ [1%nat]) (N_map alpha - 1))); [lra | nra]. }
  set (theta := fraction ((2%nat :: d) ++ _) _) in *. clearbody theta.
  assert (C0 : begins theta 0 ((2%nat :: d) ++ [1%nat]) (N_map alpha - 1)) by (unfold begins; rewrite Rminus_0_r; exact C).
  destruct (rational_reaches theta (((2%nat :: d) ++ [1%nat]) ++ after) T) as (u & beta & R & E); [apply has_terms_app; eauto |].
  pose proof (reaches_splits _ _ _ _ _ T R) as S.
  destruct (corner_block theta (cutting_word false u) T) as (U & Min & Of & Len).
  - destruct (proj2 (proj2 (theorem_4_2_holds theta T)) false u (proj2 (splits_agree _ _ _ T) S)) as [(x & Bx & End) _].
    apply End, (has_terms_same_rest _ _ _ _ Bx (reaches_begins _ _ _ _ _ R)).
  - rewrite <- app_assoc in E. apply map_eq_app in E as (marked & [| [a l] more] & E & Em & [= -> _]).
    assert (Lab : has_label theta (2%nat :: d) l) by (exists false, u, marked; do 2 (split; [assumption |]); exists more; rewrite <- app_assoc; exact E).
    apply (label_rule _ _ _ _ _ T C0) in Lab. rewrite Ea in Lab. destruct l; cbn [has_sign] in Lab; try lra.
    assert (K : In (1%nat, tie) (encoded false u)) by (rewrite E; apply in_elt). clear - K. cbn [encoded app] in K.
    unfold cutting_word. rewrite plain_app. intros [_ P]. revert P. generalize (negb false).
    induction u as [| [k l] u IH]; [destruct K |]. intros odd. destruct l; cbn [cutting_segments]; rewrite plain_app, !plain_cons; intro P.
    + destruct K as [[=] | K]. apply (IH K (negb odd)). tauto.
    + destruct K as [[=] | [[=] | K]]. apply (IH K odd). tauto.
    + destruct odd; intuition discriminate.
  - exists U. split; [exact Min |]. split.
    + rewrite Len, <- word_by_parity_nil, by_parity_length. pose proof (word_no_longer u) as W. cbn [encoded app] in E. rewrite E in W.
      change (acf_word 1 after) with (aR :: aF :: term_words after) in Three. change (acf_word 0 ?l) with (aF :: term_words l) in Three.
      unfold term_words in *. cbn [mgcf_word app length flat_map repeat] in *. rewrite !flat_map_app, !app_length in *. cbn [flat_map repeat app length] in *. lia.
    + apply has_terms_app in C as (y & C & _). eauto.
Qed.

Fixpoint choices n := match n with O => [[]] | S n => map (cons 1%nat) (choices n) ++ map (cons 2%nat) (choices n) end.

Lemma NoDup_append {A} (u v : list A) : NoDup u -> NoDup v -> (forall x, In x u -> ~ In x v) -> NoDup (u ++ v).
Proof.
  induction 1 as [| x u N _ IH]; intros Nv H; [exact Nv |]. constructor; [| apply IH; auto using in_cons].
  intros [? | ?]%in_app_or; [contradiction | apply (H x); auto using in_eq].
Qed.

Lemma choices_spec n : NoDup (choices n) /\ length (choices n) = (2 ^ n)%nat /\ forall d, In d (choices n) -> ones_and_twos n d.
Proof.
  induction n as [| n (N & L & H)]; [split; [repeat constructor; auto | split; [reflexivity | intros d [<- | []]; repeat constructor]] |].
  cbn [choices]. split; [| split].
  - apply NoDup_append; try (apply FinFun.Injective_map_NoDup; [intros ? ? [= ->]; reflexivity | exact N]).
    intros d (? & <- & _)%in_map_iff (? & [=] & _)%in_map_iff.
  - rewrite app_length, !map_length, L. cbn. lia.
  - intros d [(e & <- & [<- ?]%H)%in_map_iff | (e & <- & [<- ?]%H)%in_map_iff]%in_app_or; (split; [reflexivity | constructor; auto]).
Qed.

Lemma one_for_each {A B} (P : A -> B -> Prop) l : NoDup l -> (forall x, In x l -> exists y, P x y) ->
  (forall x x' y, In x l -> In x' l -> P x y -> P x' y -> x = x') ->
  exists l', NoDup l' /\ length l' = length l /\ forall y, In y l' -> exists x, In x l /\ P x y.
Proof.
  induction 1 as [| x l N _ IH]; intros Some Inj; [exists []; repeat split; [constructor | intros ? []] |].
  destruct IH as (l' & N' & L & H); [auto using in_cons | eauto using in_cons |]. destruct (Some x (in_eq _ _)) as [y Py].
  exists (y :: l'). split; [| split; [cbn; congruence |]].
  - constructor; [| exact N']. intros (x' & In & Px)%H. apply N. rewrite (Inj x x' y); auto using in_eq, in_cons.
  - intros z [<- | (x' & In & Px)%H]; eauto using in_eq, in_cons.
Qed.

Theorem theorem_6_3_holds : theorem_6_3.
Proof.
  assert (Many : forall n, exists blocks, NoDup blocks /\ length blocks = (2 ^ n)%nat /\
                   forall w, In w blocks -> minimal_forbidden w /\ (length w <= 12 * n + 20)%nat).
  { intro n. destruct (choices_spec n) as (N & L & H).
    destruct (one_for_each _ _ N (fun d In => block_for_terms n d (H d In))) as (blocks & N' & L' & H').
    - intros d d' U [Ld _]%H [Ld' _]%H (_ & _ & theta & t & B & A) (_ & _ & theta' & t' & B' & A'). destruct (block_determines _ _ _ B B').
      assert (E : 2%nat :: d = 2%nat :: d'); [| congruence].
      apply prefix_same_length; [apply prefix_by_length; [eapply has_terms_comparable; eauto |] |]; cbn; lia.
    - exists blocks. split; [exact N' |]. split; [congruence |]. intros w (d & _ & ?)%H'. tauto. }
  intros r Hr H12. set (c := Rmax 1 r). assert (C1 : 1 <= c) by apply Rmax_l. assert (Cr : r <= c) by apply Rmax_r.
  assert (C12 : c ^ 12 < 2) by (unfold c, Rmax; destruct (Rle_dec 1 r); [exact H12 | rewrite pow1; lra]). clearbody c.
  pose proof (pow_lt c 12 ltac:(lra)) as P12. pose proof (pow_lt c 31 ltac:(lra)) as P31.
  destruct (pow_lt_1_zero (c ^ 12 / 2) ltac:(rewrite Rabs_right; lra) (/ c ^ 31) (Rinv_0_lt_compat _ P31)) as [K HK].
  exists (12 * K + 20)%nat. intros k Hk. set (n := ((k - 20) / 12)%nat).
  assert (Hn : (K <= n /\ 12 * n + 20 <= k <= 12 * n + 31)%nat).
  { pose proof (Nat.div_mod (k - 20) 12 ltac:(lia)). pose proof (Nat.mod_upper_bound (k - 20) 12 ltac:(lia)). fold n in H. lia. }
  destruct (Many n) as (blocks & N & L & H). exists blocks. split; [exact N |]. split; [| intros w [? ?]%H; split; [assumption | lia]].
  rewrite L, pow_INR. replace (INR 2) with 2 by reflexivity. apply Rle_trans with (c ^ k); [apply pow_incr; lra |].
  apply Rle_trans with (c ^ (12 * n + 31)); [apply Rle_pow; [exact C1 | lia] |]. rewrite pow_add, pow_mult.
  replace (c ^ 12) with (c ^ 12 / 2 * 2) by field. rewrite Rpow_mult_distr. specialize (HK n (proj1 Hn)). apply Rabs_def2 in HK as [HK _].
  pose proof (pow_lt 2 n ltac:(lra)). destruct (inverse_spec _ P31). revert HK P31 H0 H1 H2. generalize ((c ^ 12 / 2) ^ n) (c ^ 31) (2 ^ n). clear.
  intros a b e. intros. assert (a * b < 1) by nra. nra.
Qed.
