(** A sequence encodes a geodesic only if it puts no vertex on the wrong side, and some sequence does. *)
Require Export Cutseq.Shift.Limits.

(** * The vertices that a word puts on the left (true) and on the right (false) *)
Definition infinity := V 1 0 0.
Definition rho := V 2 1 2.
Definition vertex v := exists g, SL2 g /\ (v = push g infinity \/ v = push g rho).

Lemma vertex_push g v : SL2 g -> vertex v -> vertex (push g v).
Proof. intros Hg (h & Hh & E). exists (times g h). rewrite !push_times. split; [auto | destruct E as [-> | ->]; auto]. Qed.
Lemma vertices_of_F : vertex infinity /\ vertex rho /\ vertex (V 2 (-1) 2).
Proof.
  repeat split; [exists identity | exists identity | exists (cutting_matrix cL)]; (split; [auto |]); rewrite ?push_identity; auto. right. algebra.
Qed.

Definition side_of (left : bool) x := if left then 0 < x else x < 0.
Fixpoint facets w :=
  match w with
  | [] => []
  | x :: w => (false, match x with cL => infinity | cR => rho | _ => V 2 (-1) 2 end) ::
              (true, match x with cL => V 2 (-1) 2 | cR => infinity | _ => rho end) ::
              map (fun '(b, v) => (b, push (cutting_matrix x) v)) (facets w)
  end.

Lemma reads_facets w : plain w -> forall f, reads f w <-> forall b v, In (b, v) (facets w) -> side_of b (value f v).
Proof.
  induction 1 as [| x w Hx _ IH]; intro f; [cbn; tauto |]. cbn [reads facets]. rewrite IH, move_pull. split.
  - intros [L H] b v [[= <- <-] | [[= <- <-] | ([b' u] & [= <- <-] & In)%in_map_iff]]; [| | rewrite <- value_pull; auto];
      clear - L Hx; destruct Hx as [-> | [-> | ->]]; algebra.
  - intro H. split.
    + pose proof (H _ _ (in_eq _ _)) as A. pose proof (H _ _ (in_cons _ _ _ (in_eq _ _))) as B. clear - A B Hx. destruct Hx as [-> | [-> | ->]]; algebra.
    + intros b v In. rewrite value_pull. apply H. do 2 right. apply in_map_iff. exists (b, v). auto.
Qed.
Lemma facet_vertex w : forall b v, In (b, v) (facets w) -> vertex v.
Proof.
  pose proof vertices_of_F. induction w as [| x w IH]; intros b v; [intros [] |].
  intros [[= _ <-] | [[= _ <-] | ([b' u] & [= _ <-] & In%IH)%in_map_iff]]; [destruct x; tauto .. | apply vertex_push; auto].
Qed.
Lemma facets_prefix u w : prefix u w -> incl (facets u) (facets w).
Proof. intros [v ->]. induction u as [| x u IH]; [intros ? [] |]. cbn [app facets]. do 2 (apply incl_cons; [cbn; auto |]). do 2 apply incl_tl. apply incl_map, IH. Qed.

Definition constraints s n := facets (future s n) ++ map (fun '(b, v) => (negb b, v)) (facets (first n (behind s))).

Lemma fits_constraints f s n : shift s -> fits f s n <-> forall b v, In (b, v) (constraints s n) -> side_of b (value f v).
Proof.
  intros [P Q]%(fits_plain s n). unfold fits, constraints. rewrite (reads_facets _ P), (reads_facets _ Q).
  assert (K : forall b v, side_of b (value (opposite f) v) <-> side_of (negb b) (value f v)) by (intros [] v; unfold opposite; rewrite value_scale; cbn; lra).
  split.
  - intros [A B] b v [In | ([b' u] & [= <- <-] & In)%in_map_iff]%in_app_or; [| apply K]; auto.
  - intro H. split; intros b v In; [apply K |]; apply H, in_or_app; [right; apply in_map_iff; exists (b, v) |]; auto.
Qed.
Lemma constraints_more s n m : (n <= m)%nat -> incl (constraints s n) (constraints s m).
Proof. intro L. apply incl_app_app; [| apply incl_map]; apply facets_prefix, first_prefix, L. Qed.
Lemma constraint_vertex s n b v : In (b, v) (constraints s n) -> vertex v.
Proof. intros [In | ([b' u] & [= _ <-] & In)%in_map_iff]%in_app_or; eapply facet_vertex, In. Qed.

Definition weakly_fits f s := forall n b v, In (b, v) (constraints s n) -> value f v = 0 \/ side_of b (value f v).

(** * Coordinates for the ends *)
Definition points_to u1 u2 a := match a with Real x => u1 = x * u2 | Infinity => u2 = 0 end.
Definition represents E gamma :=
  0 < separation E /\ let '(Ends h1 h2 f1 f2) := E in points_to h1 h2 (head gamma) /\ points_to f1 f2 (foot gamma).

Lemma represents_ends gamma : proper gamma -> represents (ends_of gamma) gamma.
Proof.
  intro P. split; [apply ends_separated, P |]. destruct gamma as [[| h] [| f]]; unfold ends_of; cbn [head foot]; try destruct (Rlt_dec f h); cbn; lra.
Qed.
Lemma represents_some E : 0 < separation E -> exists gamma, represents E gamma.
Proof.
  assert (K : forall u1 u2, exists a, points_to u1 u2 a).
  { intros. destruct (Req_dec u2 0); [exists Infinity; assumption | exists (Real (u1 / u2)); cbn; field; assumption]. }
  destruct E as [h1 h2 f1 f2], (K h1 h2) as [a A], (K f1 f2) as [b B]. exists (Geodesic a b). split; auto.
Qed.

Lemma takes_iff a b c d u1 u2 from to : u1 <> 0 \/ u2 <> 0 -> points_to u1 u2 from ->
  takes (M a b c d) from to <-> points_to (IZR a * u1 + IZR b * u2) (IZR c * u1 + IZR d * u2) to.
Proof.
  intros N. destruct from as [| x], to as [| y]; cbn; intros ->; [assert (K : u1 <> 0) by lra .. | assert (K : u2 <> 0) by nra | assert (K : u2 <> 0) by nra];
    (split; intro E; [apply (f_equal (Rmult u1)) in E || apply (f_equal (Rmult u2)) in E; lra | apply (Rmult_eq_reg_r _ _ _) with (2 := K); lra]).
Qed.

Lemma moves_iff g E gamma gamma' : SL2 g -> represents E gamma -> moves g gamma gamma' <-> represents (view (inverse g) E) gamma'.
Proof.
  intros Hg [S H]. unfold moves, represents. rewrite separation_view by auto. destruct E as [h1 h2 f1 f2], g as [a b c d], H as [A B].
  cbn [separation] in S. rewrite (takes_iff a b c d h1 h2 _ _ ltac:(nra) A), (takes_iff a b c d f1 f2 _ _ ltac:(nra) B). cbn [inverse view]. push_IZR.
  replace (IZR a * h1 - - IZR b * h2) with (IZR a * h1 + IZR b * h2) by ring. replace (IZR d * h2 - - IZR c * h1) with (IZR c * h1 + IZR d * h2) by ring.
  replace (IZR a * f1 - - IZR b * f2) with (IZR a * f1 + IZR b * f2) by ring. replace (IZR d * f2 - - IZR c * f1) with (IZR c * f1 + IZR d * f2) by ring.
  cbn [separation]. tauto.
Qed.

Lemma small_times k e : 0 < e -> small (fun d => k * d < e).
Proof. intro He. apply (small_imp _ _ (small_positive e (- k) He)). intros. lra. Qed.

Lemma near_coordinates u1 u2 a e : u1 <> 0 \/ u2 <> 0 -> points_to u1 u2 a -> 0 < e ->
  small (fun d => forall x, near d x a -> exists k, Rabs (x * k - u1) < e /\ Rabs (k - u2) < e).
Proof.
  intros N P He. destruct a as [| y]; cbn in P; subst.
  - apply (small_imp _ _ (small_times (Rabs u1) e He)). intros d Hd L x X. cbn in X. destruct (inverse_spec d Hd).
    assert (Nx : x <> 0) by (intros ->; rewrite Rabs_R0 in X; lra). exists (u1 / x). split; [replace (_ - u1) with 0 by (field; exact Nx); rewrite Rabs_R0; exact He |].
    assert (E : Rabs (u1 / x - 0) * Rabs x = Rabs u1) by (rewrite <- Rabs_mult; f_equal; field; exact Nx).
    pose proof (Rabs_pos (u1 / x - 0)). assert (1 < Rabs x * d) by nra. nra.
  - apply (small_imp _ _ (small_times (Rabs u2) e He)). intros d Hd L x X. cbn in X. exists u2. rewrite <- Rmult_minus_distr_r, Rabs_mult.
    pose proof (Rabs_pos u2). split; [nra |]. replace (u2 - u2) with 0 by ring. rewrite Rabs_R0. exact He.
Qed.

Lemma coordinates_near u1 u2 a e : u1 <> 0 \/ u2 <> 0 -> points_to u1 u2 a -> 0 < e ->
  small (fun d => forall x k, Rabs (x * k - u1) < d -> Rabs (k - u2) < d -> near e x a).
Proof.
  intros N P He. destruct a as [| y]; cbn in P; subst.
  - destruct (inverse_spec e He) as [Ie _]. apply (small_imp _ _ (small_times (1 + / e) (Rabs u1) ltac:(apply Rabs_pos_lt; lra))). intros d Hd L x k A B. cbn.
    rewrite Rminus_0_r in B. assert (K : Rabs u1 - d < Rabs x * Rabs k) by (rewrite <- Rabs_mult; clear - A; split_Rabs; lra).
    pose proof (Rabs_pos x). pose proof (Rabs_pos k). apply Rnot_le_lt. intro. assert (Rabs x * Rabs k <= / e * d) by nra. lra.
  - assert (U : 0 < Rabs u2) by (apply Rabs_pos_lt; nra).
    apply (small_imp _ _ (small_times (1 + Rabs y + e) (e * Rabs u2) ltac:(nra))). intros d Hd L x k A B. cbn. pose proof (Rabs_pos y).
    assert (K : Rabs (x - y) * Rabs k <= d + Rabs y * d).
    { rewrite <- Rabs_mult. replace ((x - y) * k) with (x * k - y * u2 + - y * (k - u2)) by ring.
      eapply Rle_trans; [apply Rabs_triang |]. rewrite Rabs_mult, Rabs_Ropp. nra. }
    assert (Rabs u2 - d < Rabs k) by (clear - B; split_Rabs; lra). pose proof (Rabs_pos k). apply Rnot_le_lt. intro. nra.
Qed.

Lemma product_close k a c e : 0 < e ->
  small (fun d => forall a' c', Rabs (a' - a) < d -> Rabs (c' - c) < d -> - e < k * (a' * c') - k * (a * c) < e).
Proof.
  intro He. apply (small_imp _ _ (small_and _ _ (small_below 1 Rlt_0_1) (small_times (Rabs k * (Rabs a + Rabs c + 1)) e He))).
  intros d Hd [L1 L2] a' c' A C. cut (Rabs (k * (a' * c') - k * (a * c)) < e); [intro; split_Rabs; lra |].
  replace (_ - _) with (k * (a * (c' - c) + (c + (c' - c)) * (a' - a))) by ring. rewrite Rabs_mult. eapply Rle_lt_trans; [| exact L2].
  rewrite Rmult_assoc. apply Rmult_le_compat_l; [apply Rabs_pos |]. eapply Rle_trans; [apply Rabs_triang |]. rewrite !Rabs_mult.
  pose proof (Rabs_triang c (c' - c)). pose proof (Rabs_pos a). pose proof (Rabs_pos (a' - a)). pose proof (Rabs_pos (c + (c' - c))). pose proof (Rabs_pos c). nra.
Qed.

Lemma bilinear_positive k1 k2 k3 k4 h1 h2 f1 f2 :
  let b h1 h2 f1 f2 := k1 * (h1 * f1) + k2 * (h1 * f2) + k3 * (h2 * f1) + k4 * (h2 * f2) in 0 < b h1 h2 f1 f2 ->
  small (fun d => forall a1 a2 c1 c2, close d (Ends h1 h2 f1 f2) (Ends a1 a2 c1 c2) -> 0 < b a1 a2 c1 c2).
Proof.
  intros b P. assert (He : 0 < b h1 h2 f1 f2 / 4) by lra.
  apply (small_imp _ _ (small_and _ _ (small_and _ _ (product_close k1 h1 f1 _ He) (product_close k2 h1 f2 _ He))
                                      (small_and _ _ (product_close k3 h2 f1 _ He) (product_close k4 h2 f2 _ He)))).
  intros d _ [[A B] [C D]] a1 a2 c1 c2 (X1 & X2 & Y1 & Y2).
  specialize (A _ _ X1 Y1). specialize (B _ _ X1 Y2). specialize (C _ _ X2 Y1). specialize (D _ _ X2 Y2). unfold b in *. lra.
Qed.

Theorem encodes_weakly E gamma s : represents E gamma -> encodes gamma s -> weakly_fits (form_of E) s.
Proof.
  destruct E as [h1 h2 f1 f2]. intros (S & Ph & Pf) H n b [vn vx vw] In. apply NNPP. intro bad. set (c := if b then -1 else 1). cbn [separation] in S.
  destruct (small_some _ (small_and _ _ (bilinear_positive 0 1 (-1) 0 h1 h2 f1 f2 ltac:(lra))
                                        (bilinear_positive (- c * vw) (c * vx) (c * vx) (- c * vn) h1 h2 f1 f2 ltac:(destruct b; cbn in *; unfold c; lra))))
    as (e & He & A & B).
  destruct (small_some _ (small_and _ _ (near_coordinates h1 h2 _ e ltac:(nra) Ph He) (near_coordinates f1 f2 _ e ltac:(nra) Pf He))) as (d & Hd & Nh & Nf).
  destruct (proj1 (encodes_iff _ _) H d n Hd) as (h & f & _ & F & (k & K1 & K2)%Nh & (l & L1 & L2)%Nf).
  specialize (A (h * k) k (f * l) l ltac:(repeat split; assumption)). specialize (B (h * k) k (f * l) l ltac:(repeat split; assumption)).
  destruct (real_form_of h k f l ltac:(cbn; lra)) as (_ & m & Hm & Ef). apply (fits_scale m _ _ _ Hm) in F. rewrite <- Ef in F.
  pose proof (proj1 (fits_constraints _ _ _ (encodes_shift _ _ H)) F _ _ In) as K. clear - K B. destruct b; cbn in *; unfold c in B; lra.
Qed.

(** * A sequence for any geodesic. The form f + d g breaks the ties of f, for small d. *)
Definition left_of f g v := first_positive (value f v) (value g v).
Definition right_of f g v := first_positive (- value f v) (- value g v).
Definition breaks_ties g := forall v, vertex v -> value g v <> 0.
Definition straddles f g := (left_of f g infinity \/ left_of f g rho \/ left_of f g (V 2 (-1) 2)) /\
                            (right_of f g infinity \/ right_of f g rho \/ right_of f g (V 2 (-1) 2)).

Lemma side_decided f g v : { left_of f g v } + { value g v <> 0 -> right_of f g v }.
Proof.
  unfold left_of, right_of, first_positive. destruct (total_order_T (value f v) 0) as [[? | ?] | ?]; [right | destruct (Rlt_dec 0 (value g v)); [left | right] | left]; lra.
Qed.

Lemma tied_letter f g : { x | breaks_ties g -> straddles f g ->
  plain [x] /\ small (fun d => leaves (add f d g) x) /\ straddles (move x f) (move x g) }.
Proof.
  assert (K : forall x u v, right_of f g u -> left_of f g v -> (forall h, value h u < 0 < value h v -> leaves h x) -> small (fun d => leaves (add f d g) x)).
  { intros x u v A%small_linear B%small_linear H. apply (small_imp _ _ (small_and _ _ A B)). intros d _ [? ?]. apply H. rewrite !value_add. lra. }
  destruct vertices_of_F as (V1 & V2 & V3).
  destruct (side_decided f g infinity) as [A | A]; [destruct (side_decided f g rho) as [B | B]; [exists cJ | exists cR] |
                                                   destruct (side_decided f g (V 2 (-1) 2)) as [B | B]; [exists cL | exists cJ]];
    intros T [S1 S2]; try specialize (A (T _ V1)); try specialize (B (T _ V2)); try specialize (B (T _ V3)); (split; [apply plain_cons; auto |]).
  - assert (C : right_of f g (V 2 (-1) 2)) by (unfold left_of, right_of, first_positive in *; lra).
    split; [apply (K _ _ _ C B); clear; intro; algebra |]. clear - B C. split; [do 2 right | right; left]; algebra.
  - split; [apply (K _ _ _ B A); clear; intro; algebra |]. clear - A B. split; [left | do 2 right]; algebra.
  - split; [apply (K _ _ _ A B); clear; intro; algebra |]. clear - A B. split; [right; left | left]; algebra.
  - assert (C : left_of f g rho) by (unfold left_of, right_of, first_positive in *; lra).
    split; [apply (K _ _ _ B C); clear; intro; algebra |]. clear - B C. split; [do 2 right | right; left]; algebra.
Qed.

Fixpoint tied_letters f g n := let x := proj1_sig (tied_letter f g) in match n with O => x | S n => tied_letters (move x f) (move x g) n end.

Lemma reads_tied n : forall f g, breaks_ties g -> straddles f g ->
  plain (first n (tied_letters f g)) /\ small (fun d => reads (add f d g) (first n (tied_letters f g))).
Proof.
  induction n as [| n IH]; intros f g T S; [split; [constructor | apply small_all; intros; exact I] |].
  rewrite first_cons. cbn [tied_letters]. destruct (tied_letter f g) as [x H]. cbn [proj1_sig]. destruct (H T S) as (P & L & S').
  destruct (IH (move x f) (move x g)) as [P' R]; [intros v Hv; rewrite move_pull, value_pull; apply T, vertex_push; auto | exact S' |].
  split; [apply (plain_app [x]); auto |]. apply small_and; [exact L |]. apply (small_imp _ _ R). intros d _. rewrite move_add. auto.
Qed.

Lemma tied_sequence f g : breaks_ties g -> straddles f g -> exists s, forall n,
  plain (first n (behind s)) /\ plain (future s n) /\ small (fun d => fits (add f d g) s n).
Proof.
  intros T S. exists (fun i => if (0 <? i)%Z then tied_letters f g (Z.to_nat (i - 1)) else undone (tied_letters (opposite f) (opposite g) (Z.to_nat (- i)))).
  intro n. destruct (reads_tied n f g T S) as [P A]. destruct (reads_tied n (opposite f) (opposite g)) as [Q B].
  { intros v Hv. unfold opposite. rewrite value_scale. specialize (T v Hv). lra. }
  { clear - S. unfold straddles, left_of, right_of, opposite, first_positive in *. rewrite !value_scale. lra. }
  unfold fits. set (s := fun i : Z => _).
  replace (future s n) with (first n (tied_letters f g))
    by (apply first_ext; intros k _; unfold s; destruct (Z.ltb_spec 0 (1 + Z.of_nat k)); [f_equal |]; lia).
  replace (first n (behind s)) with (first n (tied_letters (opposite f) (opposite g)))
    by (apply first_ext; intros k _; unfold behind, s; destruct (Z.ltb_spec 0 (- Z.of_nat k)); [| rewrite undone_undone; f_equal]; lia).
  do 2 (split; [assumption |]). apply small_and; [| exact A]. apply (small_imp _ _ B). intros d _.
  replace (opposite (add f d g)) with (add (opposite f) d (opposite g)) by (clear; algebra). auto.
Qed.

(** |u2 z - u1|^2. Toward the head it is [from_head], and toward the foot [from_foot], that falls to 0. *)
Definition distance_form u1 u2 := Form (u2 * u2) (- 2 * u1 * u2) (u1 * u1).
Definition from_head '(Ends h1 h2 _ _) := distance_form h1 h2.
Definition from_foot '(Ends _ _ f1 f2) := distance_form f1 f2.

Lemma distances_view g E v : value (from_head E) (push g v) = value (from_head (view g E)) v /\ value (from_foot E) (push g v) = value (from_foot (view g E)) v.
Proof. split; algebra. Qed.

Lemma vertex_distances E v : 0 < separation E -> vertex v ->
  0 <= value (from_head E) v /\ 0 <= value (from_foot E) v /\ 0 < value (from_head E) v + value (from_foot E) v.
Proof.
  intros S (g & Hg & Ev). rewrite <- (separation_view g E Hg) in S.
  destruct Ev as [-> | ->]; rewrite (proj1 (distances_view g E _)), (proj2 (distances_view g E _)); destruct (view g E) as [h1 h2 f1 f2]; cbn in *;
    assert (f2 <> 0 \/ h2 <> 0) as N by nra; pose proof (Rle_0_sqr (h1 - h2 / 2)); pose proof (Rle_0_sqr (f1 - f2 / 2));
    pose proof (Rle_0_sqr h2); pose proof (Rle_0_sqr f2); unfold Rsqr in *; destruct N as [?%square_positive | ?%square_positive]; lra.
Qed.

Lemma tile_to_start E : 0 < separation E -> exists g, SL2 g /\ let f := pull g (form_of E) in
  (0 < cusp f \/ 0 < west f \/ 0 < east f) /\ (cusp f <= 0 \/ west f <= 0 \/ east f <= 0).
Proof.
  intro S. assert (T : in_some_tile (point_at E 1)).
  { pose proof (point_positive E 1 S Rlt_0_1) as W. destruct E as [h1 h2 f1 f2]. cbn in S, W |- *. pose proof (square_positive (h1 * f2 - h2 * f1) ltac:(lra)) as D.
    destruct (inverse_spec _ D) as [_ I]. destruct (power_above ((f2 * f2 + h2 * h2) ^ 2 * / ((h1 * f2 - h2 * f1) * (h1 * f2 - h2 * f1))) 4 ltac:(lra)) as [m Hm].
    apply (vector_in_some_tile m); [lra |]. apply (Rmult_lt_compat_r _ _ _ D) in Hm. rewrite Rmult_assoc, I in Hm.
    pose proof (Rmult_lt_0_compat _ _ (pow_lt 4 m ltac:(lra)) D). cbn [pow] in *. lra. }
  destruct T as (g & Hg & In). rewrite <- (inverse_inverse g), <- point_view in In. rewrite <- (separation_view (inverse g) E) in S by auto.
  cut (exists k, SL2 k /\ let f := pull k (form_of (view (inverse g) E)) in
         (0 < cusp f \/ 0 < west f \/ 0 < east f) /\ (cusp f <= 0 \/ west f <= 0 \/ east f <= 0)).
  { intros (k & Hk & H). exists (times (inverse g) k). rewrite pull_times, <- (form_view (inverse g)). auto. }
  revert S In. generalize (view (inverse g) E). clear. intros E S (A & B & C). pose proof (point_positive E 1 S Rlt_0_1) as W.
  assert (Z : 4 * cusp (form_of E) * arc (point_at E 1) + west (form_of E) * right_wall (point_at E 1) + east (form_of E) * left_wall (point_at E 1) = 0) by (clear; algebra).
  assert (N : cusp (form_of E) <> 0 \/ west (form_of E) <> 0 \/ east (form_of E) <> 0).
  { assert (D : separation E * separation E = let '(Form a b c) := form_of E in b * b - 4 * a * c) by (clear; algebra).
    destruct (form_of E) as [a b c]. cbn. apply NNPP. intro. assert (a = 0 /\ b = 0) as [-> ->] by lra. nra. }
  revert A B C W Z N. generalize (form_of E) (arc (point_at E 1)) (right_wall (point_at E 1)) (left_wall (point_at E 1)). clear. intros f a b c A B C W Z N.
  assert (P : ~ (0 < cusp f /\ 0 < west f /\ 0 < east f)) by (intro; destruct (Rlt_dec 0 b); nra).
  assert (Q : ~ (cusp f <= 0 /\ west f < 0 /\ east f < 0)) by (intro; destruct (Rlt_dec 0 b); nra). clear a b c A B C W Z.
  destruct (classic (0 < cusp f \/ 0 < west f \/ 0 < east f)); [exists identity |
    destruct (Req_dec (east f) 0), (Req_dec (cusp f) 0);
      [exists (product [cR]) | destruct (Req_dec (west f) 0); [exists (product [cJ]) | exists (product [cR; cJ])] | exists (product [cL]) | exists (product [cL; cJ])]];
    (split; [auto |]); cbv zeta; rewrite ?pull_identity, ?pull_cons, ?pull_nil; algebra.
Qed.

Lemma some_encoding E gamma : represents E gamma -> let f := form_of E in
  (0 < cusp f \/ 0 < west f \/ 0 < east f) -> (cusp f <= 0 \/ west f <= 0 \/ east f <= 0) -> exists s, encodes gamma s.
Proof.
  intros [S P] f Pos Neg. set (g := opposite (add (from_head E) 1 (from_foot E))).
  assert (G : forall v, vertex v -> value g v < 0) by (intros v Hv%(vertex_distances E v S); unfold g, opposite; rewrite value_scale, value_add; lra).
  destruct (tied_sequence f g) as [s H]; [intros v Hv%G; lra | |].
  { destruct vertices_of_F as (V1%G & V2%G & V3%G). clearbody f g. clear - V1 V2 V3 Pos Neg. algebra. }
  exists s. apply encodes_iff. intros eps n He. destruct (H n) as (P1 & P2 & F). destruct E as [h1 h2 f1 f2], P as [Ph Pf]. cbn [separation] in S.
  destruct (small_some _ (small_and _ _ (coordinates_near h1 h2 _ eps ltac:(nra) Ph He) (coordinates_near f1 f2 _ eps ltac:(nra) Pf He))) as (e & He' & Nh & Nf).
  (* Moving each end toward the other adds a multiple of g. *)
  assert (F' : small (fun d => fits (add f (d / (1 + d * d)) g) s n)).
  { destruct F as (b & Hb & F). exists b. split; [exact Hb |]. intros d Hd. apply F.
    assert (d / (1 + d * d) * (1 + d * d) = d) by (field; nra). assert (0 < d / (1 + d * d)) by (apply Rdiv_lt_0_compat; nra). nra. }
  destruct (small_some _ (small_and _ _ F' (small_and _ _ (small_below 1 Rlt_0_1)
              (small_times (Rabs h1 + Rabs h2 + Rabs f1 + Rabs f2) (e / 2) ltac:(lra))))) as (d & Hd & Fd & D1 & D2).
  set (E' := Ends (h1 + d * f1) (h2 + d * f2) (f1 + d * h1) (f2 + d * h2)).
  destruct (general_approximation (fun k => fits k s n) E' (e / 2)) as (h & k & x & l & c & Gen & Hc & Fx & C1 & C2 & C3 & C4); try lra.
  - intros k k' [A B]. apply small_and; [| apply reads_open; assumption]. apply (small_imp _ _ (reads_open _ P1 _ (opposite k') A)). intros t _.
    replace (opposite (add k t k')) with (add (opposite k) t (opposite k')) by (clear; algebra). auto.
  - split; [cbn; assert (0 < (1 - d * d) * (h1 * f2 - h2 * f1)) by (apply Rmult_lt_0_compat; nra); lra |].
    replace (form_of E') with (scale (1 + d * d) (add f (d / (1 + d * d)) g)) by (cbn; f_equal; field; nra). apply fits_scale; [nra | exact Fd].
  - exists h, x. split; [exact Gen |]. split; [apply (fits_scale c); assumption |].
    assert (K : forall a b y, Rabs y <= Rabs h1 + Rabs h2 + Rabs f1 + Rabs f2 -> Rabs (a - (b + d * y)) < e / 2 -> Rabs (a - b) < e).
    { intros a b y Y A. assert (B : Rabs (d * y) < e / 2) by (rewrite Rabs_mult, (Rabs_right d); nra). clear - A B. split_Rabs; lra. }
    pose proof (Rabs_pos h1). pose proof (Rabs_pos h2). pose proof (Rabs_pos f1). pose proof (Rabs_pos f2).
    split; [apply (Nh h k) | apply (Nf x l)]; (eapply K; [| eassumption]; lra).
Qed.

Theorem has_an_encoding gamma : proper gamma -> exists s, encodes_on_surface gamma s.
Proof.
  intros R%represents_ends. destruct (tile_to_start _ (proj1 R)) as (g & Hg & Pos & Neg). rewrite <- form_view in Pos, Neg.
  destruct (represents_some (view g (ends_of gamma))) as [gamma' R']; [rewrite separation_view; [apply R | exact Hg] |].
  destruct (some_encoding _ _ R' Pos Neg) as [s H]. exists s, (inverse g), gamma'. split; [| exact H].
  apply (moves_iff _ _ _ _ (SL2_inverse g Hg) R). rewrite inverse_inverse. exact R'.
Qed.
