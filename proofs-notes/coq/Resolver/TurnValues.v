(** A list of turns that ends in a half step names a point of the boundary, and two such points are
    ordered as the first difference between their lists is.

    - [negated x]: the point that the negated turns name.
    - [is_vertex t x]: the half step t ends at the point x.
    - [turn_maps t x y]: if the turns after t name x, then with t they name y.
    - [names l x]: the list l names the point x.
    - [carries l x y]: putting l in front of a name of x makes a name of y.
    - [in_cell t x]: the point x lies where the first turn is t.
    - [first_sum f g n d]: f and g cancel for n turns; then the sum has sign d, or both end (d = 0).
    - [signed_like d x]: the real x has the sign d.
    - [relatively_near e x y]: x and y differ by at most the fraction e of the greater.

    Put the side of entry at (0, oo), so that the other vertices of the hexagon are 1/3, 1/2, 2/3
    and 1. Each turn is then an increasing Moebius map into the interval beyond its side. A run must
    be maximal, and so every turn at least halves relative distances. *)
Require Export Formal.Methods.Hexagons Cutseq.Base.Basics.
Local Open Scope R_scope.

(** * The point that a list names *)

Definition negated x := / (3 * x).

Inductive is_vertex (t : Z) : R -> Prop :=
| vertex_third : t = (-3)%Z -> is_vertex t (1 / 3)
| vertex_half : t = (-1)%Z -> is_vertex t (1 / 2)
| vertex_two_thirds : t = 1%Z -> is_vertex t (2 / 3)
| vertex_one : t = 3%Z -> is_vertex t 1.

(** The bounds on x say that no run is followed by another of its sign. *)
Inductive turn_maps (t : Z) (x : R) : R -> Prop :=
| run_down n : t = (- run_of_turns n)%Z -> 1 <= IZR n -> 1 / 3 <= x ->
    turn_maps t x (x / (3 * IZR n * x + 1))
| step_down : t = (-2)%Z -> turn_maps t x ((3 * x + 1) / (6 * x + 3))
| straight_across : t = 0%Z -> turn_maps t x ((2 * x + 1) / (3 * x + 2))
| step_up : t = 2%Z -> turn_maps t x ((3 * x + 2) / (3 * x + 3))
| run_up n : t = run_of_turns n -> 1 <= IZR n -> x <= 1 -> turn_maps t x (x + IZR n).

Inductive names : list Z -> R -> Prop :=
| names_vertex t x : is_vertex t x -> names [t] x
| names_turn t l x y : names l x -> turn_maps t x y -> names (t :: l) y.

Lemma names_positive l x : names l x -> 0 < x.
Proof.
  induction 1 as [t x [] | t l x y _ IH []]; try lra; apply Rdiv_lt_0_compat; nra.
Qed.

Lemma names_equal l x y : names l x -> x = y -> names l y.
Proof. intros H <-. exact H. Qed.

Lemma negated_spec x : 0 < x -> 0 < negated x /\ negated x * (3 * x) = 1.
Proof. intro. apply inverse_spec. lra. Qed.

Lemma names_negated l x : names l x -> names (map Z.opp l) (negated x).
Proof.
  induction 1 as [t x vertex | t l x y Hl IH turn]; cbn [map].
  - destruct vertex as [-> | -> | -> | ->].
    all: eapply names_equal; [apply names_vertex; constructor; reflexivity |].
    all: unfold negated; field.
  - apply names_positive in Hl. destruct (negated_spec x Hl).
    destruct turn as [n -> | -> | -> | -> | n ->].
    1: eapply names_equal; [apply (names_turn _ _ _ _ IH), (run_up _ _ n); [lia | lra | nra] |].
    5: eapply names_equal; [apply (names_turn _ _ _ _ IH), (run_down _ _ n); [lia | lra | nra] |].
    2-4: eapply names_equal; [apply (names_turn _ _ _ _ IH); constructor; reflexivity |].
    all: unfold negated; field; repeat split; nra.
Qed.

Definition carries l x y := forall rest, names rest x -> names (l ++ rest) y.

Lemma run_carries n x : (0 <= n)%Z -> x <= 1 -> carries (whole_run n) x (x + IZR n).
Proof.
  intros Hn Hx rest H. unfold whole_run. destruct (Z.ltb_spec 0 n).
  - apply (names_turn _ _ _ _ H), run_up; [reflexivity | apply IZR_le; lia | exact Hx].
  - replace n with 0%Z by lia. apply (names_equal _ _ _ H). ring.
Qed.

(** * Different first turns order the points *)

Inductive in_cell (t : Z) (x : R) : Prop :=
| cell_vertex : is_vertex t x -> in_cell t x
| cell_run_down n : t = (- run_of_turns n)%Z -> (1 <= n)%Z -> 0 < x < 1 / 3 ->
    3 * IZR n * x < 1 <= 3 * (IZR n + 1) * x -> in_cell t x
| cell_step_down : t = (-2)%Z -> 1 / 3 < x < 1 / 2 -> in_cell t x
| cell_straight : t = 0%Z -> 1 / 2 < x < 2 / 3 -> in_cell t x
| cell_step_up : t = 2%Z -> 2 / 3 < x < 1 -> in_cell t x
| cell_run_up n : t = run_of_turns n -> (1 <= n)%Z -> 1 < x -> IZR n < x <= IZR n + 1 ->
    in_cell t x.

Lemma quotient_spec a b : 0 < b -> exists q, a / b = q /\ q * b = a.
Proof. intro. exists (a / b). split; [reflexivity | field; lra]. Qed.

Lemma names_in_cell t l y : names (t :: l) y -> in_cell t y.
Proof.
  intro H. pose proof (names_positive _ _ H) as Hy.
  inversion H as [? ? vertex | ? ? x ? Hx%names_positive turn]; subst; [now constructor |].
  clear H. destruct turn as [n Ht Hn | Ht | Ht | Ht | n Ht Hn].
  - destruct (quotient_spec x (3 * IZR n * x + 1)) as (q & E & ?); [nra |]. rewrite E in *.
    assert (3 * IZR n * q < 1) by nra.
    apply (cell_run_down _ _ n Ht (le_IZR _ _ Hn)); split; nra.
  - destruct (quotient_spec (3 * x + 1) (6 * x + 3)) as (q & -> & ?); [lra |].
    apply (cell_step_down _ _ Ht). split; nra.
  - destruct (quotient_spec (2 * x + 1) (3 * x + 2)) as (q & -> & ?); [lra |].
    apply (cell_straight _ _ Ht). split; nra.
  - destruct (quotient_spec (3 * x + 2) (3 * x + 3)) as (q & -> & ?); [lra |].
    apply (cell_step_up _ _ Ht). split; nra.
  - apply (cell_run_up _ _ n Ht (le_IZR _ _ Hn)); lra.
Qed.

Lemma cells_rise t t' x x' : in_cell t x -> in_cell t' x' -> (t < t')%Z -> x < x'.
Proof.
  intros [[] | n | | | | n] [[] | n' | | | | n'] less; unfold run_of_turns in *;
    try lra; try (exfalso; lia).
  (* Two runs of one sign remain. *)
  - assert (IZR n' + 1 <= IZR n) by (rewrite <- plus_IZR; apply IZR_le; lia).
    assert (1 <= IZR n') by (apply IZR_le; lia). nra.
  - assert (IZR n + 1 <= IZR n') by (rewrite <- plus_IZR; apply IZR_le; lia). lra.
Qed.

(** * Equal first turns keep the order, and bring the points closer *)

Definition halves x x' y y' :=
  exists k, 0 < k /\ y - y' = k * (x - x') /\ 2 * k * x <= y /\ 2 * k * x' <= y'.

Lemma moebius_halves a b c d x x' :
  0 < a * d - b * c -> 0 < c * x + d -> 0 < c * x' + d ->
  2 * (a * d - b * c) * x <= (a * x + b) * (c * x' + d) ->
  2 * (a * d - b * c) * x' <= (a * x' + b) * (c * x + d) ->
  halves x x' ((a * x + b) / (c * x + d)) ((a * x' + b) / (c * x' + d)).
Proof.
  intros Hdet Hx Hx' H H'. pose proof (Rmult_lt_0_compat _ _ Hx Hx') as both.
  exists ((a * d - b * c) / ((c * x + d) * (c * x' + d))).
  split; [apply Rdiv_lt_0_compat; assumption |]. split; [field; lra |].
  split; apply (Rmult_le_reg_r _ _ _ both); field_simplify; lra.
Qed.

Lemma turn_halves t x x' y y' :
  0 < x -> 0 < x' -> turn_maps t x y -> turn_maps t x' y' -> halves x x' y y'.
Proof.
  intros Hx Hx' [n ? Hn | | | | n ? Hn] [n' ? Hn' | | | | n' ? Hn']; unfold run_of_turns in *;
    try (exfalso; try apply le_IZR in Hn; try apply le_IZR in Hn'; lia).
  2-4: apply moebius_halves; nra.
  all: replace n' with n by lia.
  - assert (1 <= 3 * IZR n * x /\ 1 <= 3 * IZR n * x') as [? ?] by (split; nra).
    replace x with (1 * x + 0) at 2 by ring. replace x' with (1 * x' + 0) at 2 by ring.
    apply moebius_halves; nra.
  - exists 1. lra.
Qed.

Lemma vertex_is_no_turn t v x y : is_vertex t v -> ~ turn_maps t x y.
Proof. intros [] []; unfold run_of_turns in *; lia. Qed.

(** * The first sum that is not zero *)

Inductive first_sum : list Z -> list Z -> nat -> Z -> Prop :=
| both_end : first_sum [] [] 0 0
| sum_differs a b f g : (a + b <> 0)%Z -> first_sum (a :: f) (b :: g) 0 (Z.sgn (a + b))
| sum_cancels a b f g n d :
    (a + b = 0)%Z -> first_sum f g n d -> first_sum (a :: f) (b :: g) (S n) d.

Definition signed_like (d : Z) x := d = 1%Z /\ 0 < x \/ d = 0%Z /\ x = 0 \/ d = (-1)%Z /\ x < 0.
Definition relatively_near e x y := x - y <= e * x /\ y - x <= e * y.

Lemma different_turns_decide a b f g x y :
  names (a :: f) x -> names (- b :: g)%Z y -> (a + b <> 0)%Z -> signed_like (Z.sgn (a + b)) (x - y).
Proof.
  intros Hx%names_in_cell Hy%names_in_cell differ. destruct (Z_lt_le_dec (a + b) 0).
  - right. right. split; [lia |]. apply Rlt_minus, (cells_rise _ _ _ _ Hx Hy). lia.
  - left. split; [lia |]. apply Rgt_minus, (cells_rise _ _ _ _ Hy Hx). lia.
Qed.

Lemma halves_compare x x' y y' d e : halves x x' y y' -> 0 < e ->
  signed_like d (x - x') -> relatively_near e x x' ->
  signed_like d (y - y') /\ relatively_near (/ 2 * e) y y'.
Proof.
  intros (k & Hk & E & ? & ?) He sign [? ?]. split; [| split; nra].
  destruct sign as [[? ?] | [[? ?] | [? ?]]]; [left | right; left | right; right]; split; auto; nra.
Qed.

Lemma first_sum_decides f : forall g x y, names f x -> names (map Z.opp g) y ->
  exists n d, first_sum f g n d /\ signed_like d (x - y) /\ relatively_near ((/ 2) ^ n) x y.
Proof.
  induction f as [| a f IH]; intros [| b g] x y Hx Hy; try solve [inversion Hx | inversion Hy].
  pose proof (names_positive _ _ Hx). pose proof (names_positive _ _ Hy). cbn [map] in Hy.
  destruct (Z.eq_dec (a + b) 0) as [cancel | differ].
  2: { exists 0%nat, (Z.sgn (a + b)). split; [now constructor |].
       split; [exact (different_turns_decide _ _ _ _ _ _ Hx Hy differ) | split; cbn; lra]. }
  replace (- b)%Z with a in Hy by lia.
  inversion Hx as [? ? V | ? ? x' ? Hf T]; inversion Hy as [? ? V' [Ea Eg] | ? ? y' ? Hg T'];
    subst; try solve [exfalso; eapply vertex_is_no_turn; eassumption].
  - (* Both lists end at the same vertex. *)
    assert (x = y) as -> by (destruct V, V'; reflexivity || lia).
    destruct g; [| discriminate]. exists 1%nat, 0%Z. split; [repeat constructor; exact cancel |].
    split; [right; left |]; split; cbn; auto; lra.
  - destruct (IH g x' y' Hf Hg) as (n & d & sum & sign & near).
    exists (S n), d. split; [now constructor |].
    apply (halves_compare x' y'); [| apply pow_lt; lra | exact sign | exact near].
    apply (turn_halves a); eauto using names_positive.
Qed.
