(** The function [cone] of Model.v decides whether a word in L, R and J is admissible.

    - [meets_inequality f c]: the form f meets the inequality that the triple c stands for.

    A word is admissible exactly when some form (A, B, C) reads it, and reading it is a list of
    strict linear inequalities. An unknown can be found exactly when each of its lower bounds is
    below each of its upper bounds. This removes A and then B, and a positive factor makes C one of
    1, 0 and -1. *)
Require Export Cutseq.Model.Model Cutseq.Encodings.Classes.

(** * Eliminating one unknown from the inequalities a(c) x + r(c) > 0 *)

Section Elimination.
  Context {T : Type} (a r : T -> R) (l : list T).
  Let constants_hold := forall c, In c l -> a c = 0 -> 0 < r c.
  Let bounds_agree :=
    forall c u, In c l -> In u l -> 0 < a c -> a u < 0 -> 0 < a c * r u - a u * r c.

  (** With no lower bound, x = -1/d will do for all small d. *)
  Lemma solution_far_below : constants_hold -> (forall c, In c l -> ~ 0 < a c) ->
    exists x, forall c, In c l -> 0 < a c * x + r c.
  Proof.
    intros Constants NoLower.
    assert (Small : small (fun d => forall c, In c l -> 0 < - a c + r c * d)).
    { apply (small_Forall (fun c d => 0 < - a c + r c * d)). intros c Hc. apply small_linear.
      specialize (Constants c Hc). specialize (NoLower c Hc). unfold first_positive. lra. }
    destruct (small_some _ Small) as (d & Hd & Holds). exists (- / d). intros c Hc%Holds.
    replace (a c * - / d + r c) with ((- a c + r c * d) / d) by (field; lra).
    apply Rdiv_lt_0_compat; assumption.
  Qed.

  Lemma some_lower_bound_is_greatest : (exists c, In c l /\ 0 < a c) ->
    exists c y, In c l /\ 0 < a c /\ a c * y + r c = 0 /\
      forall u, In u l -> 0 < a u -> 0 <= a u * y + r u.
  Proof.
    intros [c0 Lower]. set (root c := - r c / a c).
    assert (Root : forall c, 0 < a c -> a c * root c + r c = 0)
      by (intros; unfold root; field; lra).
    destruct (greatest (map root l) (fun y => exists c, In c l /\ 0 < a c /\ y = root c))
      as (y & (c & Hc & Positive & ->) & Greatest).
    - intros y (c & Hc & _ & ->). apply in_map, Hc.
    - exists (root c0), c0. tauto.
    - exists c, (root c). repeat split; auto. intros u Hu Positive'.
      assert (root u <= root c) by eauto. specialize (Root u Positive'). nra.
  Qed.

  (** Otherwise any x just above the greatest lower bound will do. *)
  Lemma solution_just_above : constants_hold -> bounds_agree -> (exists c, In c l /\ 0 < a c) ->
    exists x, forall c, In c l -> 0 < a c * x + r c.
  Proof.
    intros Constants Agree (c & y & Hc & Positive & Root & Greatest)%some_lower_bound_is_greatest.
    assert (Small : small (fun d => forall u, In u l -> 0 < (a u * y + r u) + a u * d)).
    { apply (small_Forall (fun u d => 0 < (a u * y + r u) + a u * d)). intros u Hu.
      apply small_linear. unfold first_positive.
      destruct (total_order_T (a u) 0) as [[Upper | Zero] | Lower].
      - left. specialize (Agree c u Hc Hu Positive Upper). nra.
      - left. specialize (Constants u Hu Zero). rewrite Zero. lra.
      - specialize (Greatest u Hu Lower). lra. }
    destruct (small_some _ Small) as (d & _ & Holds). exists (y + d). intros u Hu%Holds. lra.
  Qed.

  Lemma elimination :
    (exists x, forall c, In c l -> 0 < a c * x + r c) <-> constants_hold /\ bounds_agree.
  Proof.
    split.
    - intros [x Holds]. split.
      + intros c Hc%Holds Zero. rewrite Zero in Hc. lra.
      + intros c u Hc%Holds Hu%Holds. nra.
    - intros [Constants Agree]. destruct (classic (exists c, In c l /\ 0 < a c)) as [Lower | None].
      + apply solution_just_above; assumption.
      + apply solution_far_below; [exact Constants |]. intros c Hc Lower. eauto.
  Qed.
End Elimination.

(** * The inequalities of a word *)

Definition meets_inequality f '((n, x, y) : Z * Z * Z) := 0 < value f (V (IZR n) (IZR x) (IZR y)).

Lemma meets_moved_inequality g f c :
  meets_inequality f (moved_by g c) <-> meets_inequality (pull g f) c.
Proof. destruct c as [[n x] y]. algebra. Qed.

Lemma reads_inequalities w : plain w ->
  forall f, reads f w <-> Forall (meets_inequality f) (inequalities w).
Proof.
  induction 1 as [| x w Plain _ IH]; intro f; [split; constructor |].
  cbn [reads inequalities]. rewrite IH, move_pull, Forall_app, Forall_map.
  apply Morphisms_Prop.and_iff_morphism.
  - clear - Plain. destruct Plain as [-> | [-> | ->]];
      rewrite !Forall_cons_iff, Forall_nil_iff; algebra.
  - split; apply Forall_impl; intro c; apply meets_moved_inequality.
Qed.

(** * Removing A *)

Lemma in_without_A l c : In c (without_A l) <->
  In (0%Z, fst c, snd c) l \/
  exists n x y n' x' y', In (n, x, y) l /\ In (n', x', y') l /\ (n' < 0 < n)%Z /\
    c = (n * x' - n' * x, n * y' - n' * y)%Z.
Proof.
  unfold without_A. rewrite in_flat_map. split.
  - intros ([[[| n | n] x] y] & Lower & Hc); [| | destruct Hc].
    + destruct Hc as [<- | []]. auto.
    + apply in_flat_map in Hc as ([[n' x'] y'] & Upper & Hc).
      destruct (Z.ltb_spec n' 0); [destruct Hc as [<- | []] | destruct Hc].
      right. exists (Z.pos n), x, y, n', x', y'. repeat split; assumption.
  - intros [Constant | (n & x & y & n' & x' & y' & Lower & Upper & Signs & ->)].
    + eexists. split; [exact Constant |]. left. destruct c. reflexivity.
    + exists (n, x, y). split; [exact Lower |]. destruct n; try lia.
      apply in_flat_map. exists (n', x', y'). split; [exact Upper |].
      destruct (Z.ltb_spec n' 0); [left; reflexivity | lia].
Qed.

Lemma without_A_eliminates l B C : (exists A, Forall (meets_inequality (Form A B C)) l) <->
  forall c, In c (without_A l) -> 0 < IZR (fst c) * B + IZR (snd c) * C.
Proof.
  set (a (c : Z * Z * Z) := IZR (fst (fst c))).
  set (r (c : Z * Z * Z) := IZR (snd (fst c)) * B + IZR (snd c) * C).
  transitivity (exists A, forall c, In c l -> 0 < a c * A + r c).
  { setoid_rewrite Forall_forall.
    split; intros [A Holds]; exists A; intros [[n x] y] Hc%Holds; unfold a, r in *; cbn in *; lra. }
  rewrite elimination. subst a r. cbv beta. split.
  - intros [Constants Agree] c [Hc | Hc]%in_without_A; [exact (Constants _ Hc eq_refl) |].
    destruct Hc as (n & x & y & n' & x' & y' & Lower & Upper & [Hn'%IZR_lt Hn%IZR_lt] & ->).
    specialize (Agree _ _ Lower Upper Hn Hn'). cbn [fst snd] in *. push_IZR. lra.
  - intro Holds. split.
    + intros [[n x] y] Hc Zero%eq_IZR. cbn in Zero. subst n.
      apply (Holds (x, y)), in_without_A. auto.
    + intros [[n x] y] [[n' x'] y'] Lower Upper Hn%lt_IZR Hn'%lt_IZR. cbn [fst snd] in *.
      assert (Combined : In (n * x' - n' * x, n * y' - n' * y)%Z (without_A l))
        by (apply in_without_A; right; exists n, x, y, n', x', y'; auto).
      apply Holds in Combined. cbn [fst snd] in Combined. push_IZR. lra.
Qed.

(** * Removing B. Only the greatest lower bound is compared with the upper bounds. *)

Lemma tighter_finds_greatest_bound l :
  match fold_left tighter l None with
  | None => forall x w, In (x, w) l -> (x <= 0)%Z
  | Some (x', w') =>
      In (x', w') l /\ (0 < x')%Z /\ forall x w, In (x, w) l -> (0 < x -> w' * x <= w * x')%Z
  end.
Proof.
  induction l as [| [x w] l IH] using rev_ind; [intros ? ? [] |].
  rewrite fold_left_app. cbn [fold_left tighter].
  destruct (fold_left tighter l None) as [[x' w'] |].
  - (* The new bound replaces the best so far if it is greater. *)
    destruct IH as (Best & Positive & Greatest).
    destruct (Z.ltb_spec 0 x); [destruct (Z.ltb_spec (w * x') (w' * x)) |].
    all: split; [apply in_or_app; cbn; auto |]; split; [assumption |].
    all: intros a b [Old | [[= <- <-] | []]]%in_app_or; [specialize (Greatest a b Old) |]; nia.
  - (* There was no lower bound so far. *)
    destruct (Z.ltb_spec 0 x); [split; [apply in_elt |]; split; [assumption |] |].
    all: intros a b [Old%IH | [[= <- <-] | []]]%in_app_or; lia.
Qed.

Lemma solvable_eliminates l :
  solvable l = true <-> exists B, forall c, In c l -> 0 < IZR (fst c) * B + IZR (snd c).
Proof.
  rewrite (elimination (fun c => IZR (fst c)) (fun c => IZR (snd c))).
  unfold solvable. rewrite forallb_forall.
  pose proof (tighter_finds_greatest_bound l) as Best. split.
  - intro Checks. split.
    + intros [x w] Check%Checks Zero%eq_IZR. cbn in Zero. subst x. apply IZR_lt, Z.ltb_lt, Check.
    + (* An upper bound that is above the greatest lower bound is above them all. *)
      intros [x w] [x1 w1] Lower Check%Checks Hx%lt_IZR Hx1%lt_IZR. cbn [fst snd] in *.
      rewrite <- !mult_IZR, <- minus_IZR. apply IZR_lt.
      destruct (fold_left tighter l None) as [[x' w'] |]; [| apply Best in Lower; lia].
      destruct Best as (_ & Hx' & Greatest). specialize (Greatest x w Lower Hx).
      assert (Above : (0 < x' * w1 - x1 * w')%Z) by (destruct x1; try lia; apply Z.ltb_lt, Check).
      clear - Above Greatest Hx Hx' Hx1. nia.
  - intros [Constants Agree] [[| x | x] w] Hc.
    + apply Z.ltb_lt, lt_IZR, (Constants _ Hc). reflexivity.
    + reflexivity.
    + destruct (fold_left tighter l None) as [[x' w'] |]; [| reflexivity].
      destruct Best as (Lower & Hx'%IZR_lt & _). apply Z.ltb_lt, lt_IZR. push_IZR.
      apply (Agree _ _ Lower Hc Hx'), IZR_lt. reflexivity.
Qed.

(** * The three values of C *)

Lemma solvable_with_C w c : plain w ->
  solvable (map (fun '(x, y) => (x, c * y)%Z) (without_A (inequalities w))) = true <->
  exists B A, reads (Form A B (IZR c)) w.
Proof.
  intro Plain. rewrite solvable_eliminates. apply Morphisms_Prop.ex_iff_morphism. intro B.
  setoid_rewrite (reads_inequalities w Plain).
  rewrite without_A_eliminates, <- !Forall_forall, Forall_map.
  split; apply Forall_impl; intros [x y]; cbn [fst snd]; push_IZR; lra.
Qed.

Lemma scaled_to_a_sign C : exists c k, In c [1; 0; -1]%Z /\ 0 < k /\ k * C = IZR c.
Proof.
  destruct (total_order_T C 0) as [[Negative | ->] | Positive].
  - exists (-1)%Z, (/ - C). repeat split; [cbn; auto | apply Rinv_0_lt_compat | field]; lra.
  - exists 0%Z, 1. repeat split; [cbn; auto | lra ..].
  - exists 1%Z, (/ C). repeat split; [cbn; auto | apply Rinv_0_lt_compat | field]; lra.
Qed.

Lemma cone_meets_the_definition w : plain w -> cone w = true <-> admissible w.
Proof.
  intro Plain. rewrite admissible_iff. unfold cone. rewrite existsb_exists. split.
  - intros (c & _ & (B & A & Reads)%(solvable_with_C w c Plain)). split; eauto.
  - intros (_ & [A B C] & Reads). destruct (scaled_to_a_sign C) as (c & k & Hc & Hk & Scaled).
    exists c. split; [exact Hc |]. apply (solvable_with_C w c Plain). exists (k * B), (k * A).
    rewrite <- Scaled. apply (reads_scale k w Hk (Form A B C)), Reads.
Qed.
