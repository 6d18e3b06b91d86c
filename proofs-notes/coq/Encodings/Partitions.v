(** A sequence of the shift divides the vertices of the tiling into left and right, and up to
    shifts it is no more than that partition.

    - [avoids s v]: no form that fits enough of s passes through v.
    - [turns_about_rho]: the three rotations that fix the corner rho.
    - [puts s b v]: every form that fits enough of s has v on the side b (true is left).
    - [realisable L]: on any finite set of vertices, some form has the signs that L asks for.
    - [mixed L]: L does not put the three vertices of F on one side.
    - [border_letters L]: the walk from F that always has L's left on its left.
    - [draws s L]: each edge that s crosses has its two vertices on the sides that L says.
    - [borders s L]: s is in the shift, and draws L when it starts from some tile.

    A form that reads many plain letters meets no vertex near F. The forms that fit a sequence are
    a convex set, so they all pass such a vertex on the same side. Conversely, a partition has a
    tile with vertices on both sides, and from there its border is a walk in both directions. *)
Require Export Cutseq.Encodings.Classes.

(** * Moving along a sequence *)
(** A shift of s is s as seen from another tile. *)
Lemma shifted_from_tile s j : exists k, SL2 k /\
  forall n, exists m, forall f, fits f s m -> fits (pull k f) (shifted s j) n.
Proof.
  induction j as [| j (k & Hk & IH) | j (k & Hk & IH)] using Z.peano_ind.
  - exists identity. split; [auto |]. intro n. exists n. intro f.
    rewrite pull_identity. apply fits_ext. intro. unfold shifted. f_equal. lia.
  - exists (times k (cutting_matrix (shifted s j 1))). split; [auto |].
    intro n. destruct (IH (S n)) as [m H]. exists m. intros f F%H%fits_next.
    rewrite pull_times, <- move_pull. revert F. apply fits_ext.
    intro. unfold shifted. f_equal. lia.
  - exists (times k (cutting_matrix (undone (shifted s j 0)))). split; [auto |].
    intro n. destruct (IH (S n)) as [m H]. exists m. intros f F%H%fits_previous.
    rewrite pull_times, <- move_pull. revert F. apply fits_ext.
    intro. unfold shifted. f_equal. lia.
Qed.

(** * A sequence puts each vertex on one side *)
Definition avoids s v := exists n, forall f, fits f s n -> value f v <> 0.
Definition puts s b v := exists n, forall f, fits f s n -> side_of b (value f v).

Lemma avoids_cusp s g : SL2 g -> avoids s (push g infinity).
Proof.
  destruct g as [a b c d]. unfold SL2, det. intro Hg. exists (S (cusp_size a c)). intros f F.
  replace (push _ _) with (boundary (IZR a) (IZR c)) by (clear; algebra).
  apply (no_end_at_cusp f s (S (cusp_size a c))); [nia | lia | exact F].
Qed.

(** A crossed tile is reached in [remoteness k] steps, and is entered and left by plain letters. *)
Lemma crossed_tile_is_plain k : forall f s, SL2 k -> (forall i, plain [s i]) ->
  fits f s (S (remoteness k)) -> crosses_F (pull k f) -> east (pull k f) <> 0.
Proof.
  induction k as [k IH] using (induction_ltof1 _ remoteness). unfold ltof in IH.
  intros f s Hk P F C.
  assert (closer : forall x j, plain [x] -> wall_of x (push k hub) < 0 ->
            fits (move x f) (shifted s j) (remoteness k) -> east (pull k f) <> 0).
  { intros x j X W F'. pose proof (step_closer x k X W) as L.
    replace (pull k f) with (pull (times (inverse (cutting_matrix x)) k) (move x f)) in *
      by (rewrite pull_times, move_pull, pull_cancel; auto).
    apply (IH _ L _ (shifted s j)); [auto | intro; apply P | | exact C].
    revert F'. apply fits_less, L. }
  pose proof (reversed_plain _ (P 0%Z)) as P0.
  destruct (fits_less _ _ _ 1%nat (le_n_S _ _ (Nat.le_0_l _)) F) as [[back _] [ahead _]].
  destruct (toward_the_tile f _ _ k (P 1%Z) P0 ahead back Hk C) as [E | [W | W]].
  - rewrite (pull_sign _ _ _ E), pull_identity.
    change (leaves f (s 1%Z)) in ahead. change (leaves (opposite f) (undone (s 0%Z))) in back.
    destruct (Forall_inv (P 1%Z)) as [X | [X | X]], (Forall_inv (P 0%Z)) as [Y | [Y | Y]];
      rewrite X in ahead; rewrite Y in back; clear - ahead back; algebra.
  - exact (closer _ _ (P 1%Z) W (fits_next _ _ _ F)).
  - exact (closer _ _ P0 W (fits_previous _ _ _ F)).
Qed.

Lemma shift_letter_plain s i : shift s -> plain [s i].
Proof.
  intro H. destruct (proj1 (shift_iff s) H i 1%nat) as [P _]. rewrite block_cons in P. exact P.
Qed.

(** A geodesic through a corner crosses one of three tiles there, or runs along edges to a cusp. *)
Definition turns_about_rho := [identity; M 0 1 (-1) 1; M 1 (-1) 1 0].

Lemma through_the_corner f : value f rho = 0 -> exists k, In k turns_about_rho /\ SL2 k /\
  east (pull k f) = 0 /\ (cusp (pull k f) = 0 \/ crosses_F (pull k f)).
Proof.
  intro Z. set (P k := east (pull k f) = 0 /\ (cusp (pull k f) = 0 \/ crosses_F (pull k f))).
  assert (P identity \/ P (M 0 1 (-1) 1) \/ P (M 1 (-1) 1 0)) as [H | [H | H]]
    by (unfold P; clear P; algebra);
    (eexists; split; [| split; [| exact H]]; [cbn; auto | reflexivity]).
Qed.

Lemma avoids_corner s g : shift s -> SL2 g -> avoids s (push g rho).
Proof.
  intros H Hg.
  assert (tile : forall k, SL2 k -> exists n, forall f, fits f s n ->
            let f' := pull k (pull g f) in ~ (east f' = 0 /\ (cusp f' = 0 \/ crosses_F f'))).
  { intros k Hk. destruct (avoids_cusp s (times g k)) as [m A]; [auto |].
    exists (m + S (remoteness (times g k)))%nat. intros f F. rewrite <- pull_times.
    intros f' [Z [Z' | C]].
    - apply (A f); [revert F; apply fits_less; lia | exact Z'].
    - apply (crossed_tile_is_plain (times g k) f s); auto using shift_letter_plain.
      revert F. apply fits_less. lia. }
  destruct (tile identity eq_refl) as [a A], (tile (M 0 1 (-1) 1) eq_refl) as [b B],
    (tile (M 1 (-1) 1 0) eq_refl) as [c C].
  exists (a + b + c)%nat. intros f F. rewrite <- value_pull.
  intros (k & [<- | [<- | [<- | []]]] & _ & bad)%through_the_corner;
    [apply (A f) | apply (B f) | apply (C f)]; try exact bad; revert F; apply fits_less; lia.
Qed.

(** Between two forms that pass v on different sides there is one that passes through it. *)
Lemma avoids_puts s v : shift s -> avoids s v -> exists b, puts s b v.
Proof.
  intros H [n A]. destruct (classic (exists f, fits f s n /\ 0 < value f v)) as [(g & G & P) | no].
  - exists true, n. intros f F. pose proof (A f F). apply Rnot_le_lt. intro.
    apply (A (add f (- value f v / value g v) g)); [| rewrite value_add; field; lra].
    apply fits_convex; [apply Rdiv_lt_0_compat; lra | assumption ..].
  - exists false, n. intros f F. pose proof (A f F). apply Rnot_le_lt. intro.
    apply no. exists f. split; [exact F | lra].
Qed.

Lemma puts_vertex s v : shift s -> vertex v -> exists b, puts s b v.
Proof.
  intros H (g & Hg & [-> | ->]); apply avoids_puts; auto using avoids_cusp, avoids_corner.
Qed.

Lemma puts_rational s r : shift s -> rational r -> exists b, puts s b (boundary r 1).
Proof.
  intros H (p & q & Hq & E)%rational_elim. apply (avoids_puts _ _ H).
  exists (S (cusp_size p q)). intros f F Z.
  apply (no_end_at_cusp f s _ p q (or_intror Hq) (le_n _) F).
  transitivity (IZR q * IZR q * value f (boundary r 1)); [| rewrite Z; ring].
  rewrite <- E. clear. algebra.
Qed.

Lemma equivalent_puts s s' : shift_equivalent s s' ->
  exists k, SL2 k /\ forall b v, puts s' b v -> puts s b (push k v).
Proof.
  intros [j E]. destruct (shifted_from_tile s j) as (k & Hk & seen). exists k. split; [exact Hk |].
  intros b v [n P]. destruct (seen n) as [m Q]. exists m. intros f F%Q.
  rewrite <- value_pull. apply P. revert F. apply fits_ext. intro i. symmetry. apply E.
Qed.

(** * The border of a partition *)
Definition mixed (L : vector -> bool) := ~ (L infinity = L rho /\ L rho = L (V 2 (-1) 2)).

Definition border_letter (L : vector -> bool) :=
  if L infinity then (if L rho then cJ else cR) else (if L (V 2 (-1) 2) then cL else cJ).
Fixpoint border_letters L n :=
  match n with
  | O => border_letter L
  | S n => border_letters (fun v => L (push (cutting_matrix (border_letter L)) v)) n
  end.

(** Neighbouring tiles share two vertices. *)
Lemma shared_vertices :
  (push (cutting_matrix cL) infinity = infinity /\ push (cutting_matrix cL) rho = V 2 (-1) 2) /\
  (push (cutting_matrix cR) infinity = infinity /\ push (cutting_matrix cR) (V 2 (-1) 2) = rho) /\
  (push (cutting_matrix cJ) rho = V 2 (-1) 2 /\ push (cutting_matrix cJ) (V 2 (-1) 2) = rho).
Proof. repeat split; algebra. Qed.

Lemma border_letter_spec L : mixed L ->
  plain [border_letter L] /\ (forall b v, In (b, v) (facets [border_letter L]) -> L v = b) /\
  mixed (fun v => L (push (cutting_matrix (border_letter L)) v)).
Proof.
  destruct shared_vertices as ([L1 L2] & [R1 R2] & [J1 J2]). unfold mixed, border_letter.
  destruct (L infinity) eqn:A, (L rho) eqn:B, (L (V 2 (-1) 2)) eqn:C; intro mix; try tauto;
    (split; [apply plain_cons; auto |]);
    (split; [intros b v [[= <- <-] | [[= <- <-] | []]]; assumption |]);
    intros [? ?]; congruence.
Qed.

Lemma border_letters_spec n : forall L, mixed L ->
  plain (first n (border_letters L)) /\
  forall b v, In (b, v) (facets (first n (border_letters L))) -> L v = b.
Proof.
  induction n as [| n IH]; intros L mix; [split; [constructor | intros b v []] |].
  destruct (border_letter_spec L mix) as (P & here & [P' later]%IH).
  rewrite first_cons. split; [apply (plain_app [_]); auto |].
  intros b v [E | [E | ([b' u] & [= <- <-] & I)%in_map_iff]].
  - apply here. left. exact E.
  - apply here. right. left. exact E.
  - exact (later _ _ I).
Qed.

(** The tiling is connected, so if no tile is mixed then all vertices are on one side. *)
Lemma unmixed_is_constant k : forall L : vector -> bool, SL2 k ->
  (forall g, SL2 g -> ~ mixed (fun v => L (push g v))) -> L (push k rho) = L rho.
Proof.
  induction k as [k IH] using (induction_ltof1 _ remoteness). intros L Hk unmixed.
  destruct (classic (exists x, plain [x] /\ wall_of x (push k hub) < 0)) as [(x & X & W) | no].
  - rewrite <- (push_cancel (cutting_matrix x) (push k rho)), <- (push_times _ k) by auto.
    rewrite (IH _ (step_closer x k X W) (fun v => L (push (cutting_matrix x) v))); [| auto |].
    + destruct (NNPP _ (unmixed _ (SL2_letter x))) as [A B].
      destruct (NNPP _ (unmixed _ SL2_identity)) as [C D]. rewrite !push_identity in C, D.
      destruct shared_vertices as ([L1 L2] & [R1 R2] & [J1 J2]).
      destruct (Forall_inv X) as [-> | [-> | ->]]; congruence.
    + intros g Hg. unfold mixed. rewrite <- !push_times. apply unmixed. auto.
  - assert (E : up_to_sign (inverse k) identity).
    { apply (one_tile _ hub); [auto | algebra |]. rewrite inverse_inverse.
      repeat split; apply Rnot_lt_le; intro; apply no; [exists cJ | exists cR | exists cL];
        (split; [apply plain_cons; auto | assumption]). }
    apply sign_inverse in E. rewrite inverse_inverse in E.
    rewrite (push_sign _ _ _ E). f_equal. apply push_identity.
Qed.

Lemma some_tile_is_mixed (L : vector -> bool) u v : vertex u -> vertex v -> L u <> L v ->
  exists g, SL2 g /\ mixed (fun v => L (push g v)).
Proof.
  intros Hu Hv differ. apply NNPP. intro no.
  assert (unmixed : forall g, SL2 g -> ~ mixed (fun v => L (push g v))) by eauto.
  assert (all : forall w, vertex w -> L w = L rho).
  { intros w (g & Hg & E). rewrite <- (unmixed_is_constant g L Hg unmixed).
    destruct E as [-> | ->]; [apply (NNPP _ (unmixed g Hg)) | reflexivity]. }
  apply differ. rewrite (all u Hu), (all v Hv). reflexivity.
Qed.

Definition realisable (L : vector -> bool) :=
  forall l, exists f, forall v, In v l -> vertex v -> side_of (L v) (value f v).
Definition draws s (L : vector -> bool) := forall n b v, In (b, v) (constraints s n) -> L v = b.
Definition borders s (L : vector -> bool) :=
  shift s /\ exists h, SL2 h /\ draws s (fun v => L (push h v)).

Lemma mixed_is_drawn L : mixed L ->
  exists s, draws s L /\ forall n, plain (first n (behind s)) /\ plain (future s n).
Proof.
  intro mix. set (L' v := negb (L v)).
  assert (mix' : mixed L').
  { revert mix. unfold mixed, L'. destruct (L infinity), (L rho), (L (V 2 (-1) 2)); cbn; auto;
      intros _ [? ?]; discriminate. }
  exists (from_halves (border_letters L') (border_letters L)).
  split; intro n; unfold constraints; rewrite future_halves, behind_halves;
    destruct (border_letters_spec n L mix) as [P A], (border_letters_spec n L' mix') as [P' B].
  - intros b v [I | ([b' u] & [= <- <-] & <-%B)%in_map_iff]%in_app_or; [auto |].
    apply Bool.negb_involutive_reverse.
  - auto.
Qed.

(** The vertices that n letters of s constrain, when it starts from the tile hF. *)
Definition constrained h s n := map (fun x => push h (snd x)) (constraints s n).

Lemma realising_fits (L : vector -> bool) h s n f : SL2 h ->
  draws s (fun v => L (push h v)) -> plain (first n (behind s)) /\ plain (future s n) ->
  (forall v, In v (constrained h s n) -> vertex v -> side_of (L v) (value f v)) ->
  fits (pull h f) s n.
Proof.
  intros Hh D [P Q] sides.
  assert (K : forall b v, In (b, v) (constraints s n) -> side_of b (value (pull h f) v)).
  { intros b v I. rewrite value_pull, <- (D n b v I). apply sides.
    - exact (in_map (fun x => push h (snd x)) _ _ I).
    - exact (vertex_push _ _ Hh (constraint_vertex _ _ _ _ I)). }
  split; apply reads_facets; try assumption; intros b v I; [| apply K, in_or_app; auto].
  assert (side_of (negb b) (value (pull h f) v)).
  { apply K, in_or_app. right. apply in_map_iff. exists (b, v). auto. }
  unfold opposite. rewrite value_scale. destruct b; cbn [side_of negb] in *; lra.
Qed.

Lemma fitted_is_in_shift s :
  (forall n, (plain (first n (behind s)) /\ plain (future s n)) /\ exists f, fits f s n) -> shift s.
Proof.
  intro H. apply shift_iff. intros i n. set (m := (S (Z.abs_nat i) + n)%nat).
  destruct (block_inside s i n (1 - Z.of_nat m) (m + m)) as (u & v & E); try lia.
  apply (readable_sub u _ v). rewrite <- E, <- central_block.
  destruct (H m) as ([P%reversed_plain Q] & f & F%fits_iff).
  rewrite <- reversed_past, reversed_reversed in P. split; [apply plain_app |]; eauto.
Qed.

Lemma border_exists L u v : realisable L -> vertex u -> vertex v -> L u <> L v ->
  exists s, borders s L.
Proof.
  intros real Hu Hv differ.
  destruct (some_tile_is_mixed L u v Hu Hv differ) as (h & Hh & (s & D & P)%mixed_is_drawn).
  exists s. split; [| eauto]. apply fitted_is_in_shift. intro n. split; [apply P |].
  destruct (real (constrained h s n)) as [f F]. eauto using realising_fits.
Qed.

Lemma border_unique L s s' : realisable L -> borders s L -> borders s' L -> shift_equivalent s s'.
Proof.
  intros real (H & h & Hh & D) (H' & h' & Hh' & D').
  apply (common_geodesics s s' (times (inverse h) h')); auto. intro n.
  destruct (real (constrained h s n ++ constrained h' s' n)) as [f F].
  exists (pull h f). rewrite pull_times, pull_cancel by exact Hh.
  split; apply (realising_fits L); auto using fits_plain, in_or_app.
Qed.

(** A sequence that draws L agrees with it at every vertex, not only at those of its edges. *)
Lemma draws_puts L h s b v : realisable L -> SL2 h -> shift s -> draws s (fun v => L (push h v)) ->
  vertex v -> puts s b v -> L (push h v) = b.
Proof.
  intros real Hh H D Hv [n P]. destruct (real (push h v :: constrained h s n)) as [f F].
  assert (A : side_of b (value (pull h f) v))
    by (apply P, (realising_fits L); auto using fits_plain, in_cons).
  pose proof (F _ (in_eq _ _) (vertex_push _ _ Hh Hv)) as B. rewrite value_pull in A.
  destruct b, (L (push h v)); cbn [side_of] in A, B; reflexivity || lra.
Qed.
