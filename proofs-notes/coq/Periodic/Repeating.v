(** Sequences that repeat, and the functions on lists that unroll and shorten them.

    - [periodic_from f s p]: from the place s on, the sequence f has the period p.
    - [excerpt f s n]: the n entries of f from the place s on.

    Every list in the method is an excerpt of some infinite sequence, so each function on lists is
    described by what it does to excerpts. *)
Require Export Bool Formal.Methods.Periodic Cutseq.Base.Basics.
Local Open Scope nat_scope.

Definition periodic_from {A} (f : nat -> A) s p := forall i, s <= i -> f (i + p) = f i.
Definition excerpt {A} (f : nat -> A) s n := map f (seq s n).

(** * Excerpts *)

Lemma excerpt_length {A} (f : nat -> A) s n : length (excerpt f s n) = n.
Proof. unfold excerpt. rewrite length_map. apply length_seq. Qed.

Lemma excerpt_cons {A} (f : nat -> A) s n : excerpt f s (S n) = f s :: excerpt f (S s) n.
Proof. reflexivity. Qed.

Lemma excerpt_add {A} (f : nat -> A) s n m :
  excerpt f s (n + m) = excerpt f s n ++ excerpt f (s + n) m.
Proof. unfold excerpt. rewrite seq_app. apply map_app. Qed.

Lemma excerpt_snoc {A} (f : nat -> A) s n : excerpt f s (S n) = excerpt f s n ++ [f (s + n)].
Proof. rewrite <- Nat.add_1_r, excerpt_add. reflexivity. Qed.

Lemma excerpt_map {A B} (g : A -> B) f s n : map g (excerpt f s n) = excerpt (fun i => g (f i)) s n.
Proof. apply map_map. Qed.

Lemma excerpt_ext {A} (f g : nat -> A) n : forall s t,
  (forall k, k < n -> f (s + k) = g (t + k)) -> excerpt f s n = excerpt g t n.
Proof.
  induction n as [| n IH]; intros s t H; [reflexivity |].
  rewrite !excerpt_snoc, (IH s t), H; auto.
Qed.

Lemma excerpt_firstn {A} (f : nat -> A) k : forall s n,
  k <= n -> firstn k (excerpt f s n) = excerpt f s k.
Proof.
  induction k as [| k IH]; intros s [| n] H; try reflexivity; [lia |].
  rewrite !excerpt_cons, firstn_cons, IH by lia. reflexivity.
Qed.

Lemma excerpt_skipn {A} (f : nat -> A) k : forall s n,
  skipn k (excerpt f s n) = excerpt f (s + k) (n - k).
Proof.
  induction k as [| k IH]; intros s n; [rewrite Nat.add_0_r, Nat.sub_0_r; reflexivity |].
  destruct n; [reflexivity |]. rewrite excerpt_cons, skipn_cons, IH, Nat.add_succ_r. reflexivity.
Qed.

Lemma excerpt_rev {A} (f : nat -> A) n :
  rev' (excerpt f 0 n) = excerpt (fun k => f (n - S k)) 0 n.
Proof.
  unfold rev'. rewrite <- rev_alt. induction n as [| n IH]; [reflexivity |].
  rewrite excerpt_snoc, rev_unit, IH, excerpt_cons. f_equal; [f_equal; lia |].
  apply excerpt_ext. reflexivity.
Qed.

Lemma excerpt_last {A} (f : nat -> A) s n d : 0 < n -> last (excerpt f s n) d = f (s + n - 1).
Proof. destruct n; [lia |]. intros _. rewrite excerpt_snoc, last_last. f_equal. lia. Qed.

(** * Periods *)

Lemma periodic_multiple {A} (f : nat -> A) s p m : periodic_from f s p -> periodic_from f s (m * p).
Proof.
  intros H i Hi. induction m as [| m IH]; [f_equal; lia |].
  rewrite <- IH, <- (H (i + m * p)) by lia. f_equal. lia.
Qed.

Lemma unroll_excerpt {A} (f : nat -> A) p n : 0 < p -> forall s k,
  periodic_from f (s + k) p -> unroll n (excerpt f s k) (excerpt f (s + k) p) = excerpt f s n.
Proof.
  destruct p as [| p]; [lia |]. intros _. induction n as [| n IH]; intros s [| k] H; auto.
  - (* The opening is used up, and one more copy of the cycle takes its place. *)
    rewrite Nat.add_0_r in *. rewrite (excerpt_cons f s n), <- (IH (S s) p).
    + rewrite (excerpt_ext f f (S p) (S s + p) s); [reflexivity |].
      intros k _. rewrite <- (H (s + k)) by lia. f_equal. lia.
    + intros i Hi. apply H. lia.
  - rewrite Nat.add_succ_r in *. rewrite (excerpt_cons f s n), <- (IH (S s) k H). reflexivity.
Qed.

(** A divisor of a period is a period if it is one within a single cycle. *)
Lemma period_within_cycle {A} (f : nat -> A) s m d : 0 < m * d -> periodic_from f s (m * d) ->
  (forall k, k < m * d - d -> f (s + k) = f (s + d + k)) -> periodic_from f s d.
Proof.
  intros Positive Period Within.
  assert (Back : forall u j, u < d -> f (s + u + j * d) = f (s + u)).
  { intros u j Hu. induction j as [[| j] IH] using lt_wf_ind; [f_equal; lia |].
    destruct (le_lt_dec m (S j)).
    - rewrite <- (IH (S j - m)), <- (Period (s + u + (S j - m) * d)) by nia. f_equal. nia.
    - rewrite <- (IH j), <- (Nat.add_assoc s u (j * d)), Within by nia. f_equal. lia. }
  intros i Hi. assert (Hd : d <> 0) by lia.
  pose proof (Nat.div_mod (i - s) d Hd). pose proof (Nat.mod_upper_bound (i - s) d Hd) as Hu.
  transitivity (f (s + (i - s) mod d)).
  - rewrite <- (Back _ (S ((i - s) / d)) Hu). f_equal. lia.
  - rewrite <- (Back _ ((i - s) / d) Hu). f_equal. lia.
Qed.

(** * Comparing two excerpts *)

Lemma same_labelled_spec x y : same_labelled x y = true <-> x = y.
Proof.
  destruct x as [a l], y as [b m]. unfold same_labelled. cbn [fst snd].
  rewrite andb_true_iff, Z.eqb_eq. split.
  - intros [-> H]. destruct l as [[] |], m as [[] |]; congruence.
  - intros [= -> ->]. destruct m as [[] |]; auto.
Qed.

Lemma shared_excerpts f g k : forall s t n m,
  k <= shared_labelled (excerpt f s n) (excerpt g t m) <->
  k <= n /\ k <= m /\ forall j, j < k -> f (s + j) = g (t + j).
Proof.
  induction k as [| k IH]; intros s t n m; [repeat split; intros; lia |].
  destruct n as [| n], m as [| m]; try (cbn; lia).
  rewrite !excerpt_cons. cbn [shared_labelled]. destruct (same_labelled _ _) eqn:E.
  - apply same_labelled_spec in E. rewrite <- !Nat.succ_le_mono, IH.
    split; intros (Hn & Hm & H); repeat split; try assumption.
    + intros [| j] Hj; [rewrite !Nat.add_0_r; exact E |].
      rewrite !Nat.add_succ_r. apply H. lia.
    + intros j Hj. rewrite !Nat.add_succ_comm. apply H. lia.
  - split; [lia |]. intros (_ & _ & H). specialize (H 0 ltac:(lia)).
    rewrite !Nat.add_0_r in H. apply same_labelled_spec in H. congruence.
Qed.

(** * Shortening *)

Lemma repeats_after_spec f s n m d : 0 < m * d <= n -> periodic_from f s (m * d) ->
  repeats_after (excerpt f 0 (s + n)) s (m * d) d = true <-> periodic_from f s d.
Proof.
  intros Size Period. unfold repeats_after.
  rewrite Nat.leb_le, !excerpt_skipn, shared_excerpts. cbn [Nat.add]. split.
  - intros (_ & _ & H). apply (period_within_cycle f s m d); tauto.
  - intro H. repeat split; try lia. intros j _. rewrite <- (H (s + j)) by lia. f_equal. lia.
Qed.

(** Trial division keeps a period, which divides the one that it began with. *)
Lemma divide_period_spec f s n fuel : forall rest prime period,
  0 < period <= n -> Nat.divide rest period -> periodic_from f s period ->
  let r := divide_period fuel (repeats_after (excerpt f 0 (s + n)) s) rest prime period in
  Nat.divide r period /\ periodic_from f s r.
Proof.
  induction fuel as [| fuel IH]; intros rest prime period Size Divides Period;
    cbn [divide_period]; [auto using Nat.divide_refl |].
  destruct (Nat.leb_spec rest 1); [auto using Nat.divide_refl |].
  generalize (if rest <? prime * prime then rest else prime). intro m.
  destruct (Nat.eqb_spec (rest mod m) 0) as [Exact | _]; [| apply IH; assumption].
  assert (Hm : m <> 0) by (intros ->; cbn in Exact; lia).
  pose proof (Nat.div_mod rest m Hm) as Rest. destruct Divides as [k E].
  set (left := rest / m) in *.
  assert (period = m * (k * left)) as -> by nia.
  replace (m * (k * left) / m) with (k * left) by (rewrite (Nat.mul_comm m), Nat.div_mul; auto).
  destruct (repeats_after _ _ _ _) eqn:Repeats.
  - apply repeats_after_spec in Repeats; [| assumption ..].
    destruct (IH left m (k * left)) as [D P]; [nia | exists k; reflexivity | assumption |].
    split; [apply Nat.divide_mul_r, D | exact P].
  - apply IH; [assumption | exists (m * k); lia | assumption].
Qed.

(** The first prime that it tries is 2. *)
Lemma divide_period_halves f s p : 0 < p -> periodic_from f s p ->
  Nat.divide
    (divide_period (2 * p) (repeats_after (excerpt f 0 (s + 2 * p)) s) (2 * p) 2 (2 * p)) p.
Proof.
  intros Hp Period. replace (2 * p) with (S (2 * p - 1)) at 1 by lia. cbn [divide_period].
  destruct (Nat.leb_spec (2 * p) 1); [lia |].
  replace (if 2 * p <? 2 * 2 then 2 * p else 2) with 2
    by (destruct (Nat.ltb_spec (2 * p) (2 * 2)); lia).
  rewrite <- (Nat.mod_unique (2 * p) 2 p 0), <- (Nat.div_unique (2 * p) 2 p 0) by lia.
  rewrite (proj2 (repeats_after_spec f s (2 * p) 2 p ltac:(lia) (periodic_multiple _ _ _ 2 Period))
                 Period).
  apply divide_period_spec; [lia | apply Nat.divide_refl | exact Period].
Qed.

Lemma shorten_period_spec f s p : 0 < p -> periodic_from f s (2 * p) ->
  exists s' r,
    shorten_period (excerpt f 0 (s + 2 * p)) s (2 * p) = (excerpt f 0 s', excerpt f s' r) /\
    periodic_from f s' r /\ Nat.divide r (2 * p) /\ (periodic_from f s p -> Nat.divide r p).
Proof.
  intros Hp Period. unfold shorten_period. pose proof (divide_period_halves f s p Hp) as Halves.
  destruct (divide_period_spec f s (2 * p) (2 * p) (2 * p) 2 (2 * p)) as [Divides Shorter];
    [lia | apply Nat.divide_refl | exact Period |].
  set (r := divide_period _ _ _ _ _) in *.
  assert (r <= 2 * p) by (apply Nat.divide_pos_le; [lia | exact Divides]).
  (* The preperiod loses the entries that equal those one period later. *)
  rewrite (excerpt_firstn f s), (excerpt_firstn f (s + r)), !excerpt_rev by lia.
  set (back := shared_labelled _ _).
  destruct (proj1 (shared_excerpts _ _ back _ _ _ _) (le_n _)) as (Short & _ & Same).
  exists (s - back), r. split; [rewrite excerpt_skipn, !excerpt_firstn by lia; reflexivity |].
  split; [| auto]. intros i Hi. destruct (le_lt_dec s i); [auto |].
  specialize (Same (s - S i) ltac:(lia)). cbn [Nat.add] in Same.
  replace (s - S (s - S i)) with i in Same by lia. rewrite Same. f_equal. lia.
Qed.
