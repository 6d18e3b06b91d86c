(** As f runs through a space of dimension d, the signs of its products with m given vectors form
    at most (3 m + 1)^d patterns.

    - [dot_upto d f v]: the scalar product of the first d coordinates of two sequences.
    - [signed_alike x y]: x and y are both positive, both negative, or both 0.
    - [eliminated d p v]: v less the multiple of p that has the same coordinate d.
    - [pattern_beside d p s sigma]: the signs on the side s of the hyperplane of p, close to a
      point of it that has the signs sigma.
    - [sign_patterns d vs]: a list that holds every pattern, as a function on the vectors vs.

    Move f along the last axis to the nearest of the m hyperplanes. It crosses none on the way. So
    its signs are known from that hyperplane, the side of it on which f was, and the signs at the
    point reached, which lies in a space of one dimension less. *)
Require Export Cutseq.Base.Basics.

Lemma length_flat_map_at_most {A B} (f : A -> list B) k l :
  (forall a, In a l -> length (f a) <= k)%nat -> (length (flat_map f l) <= length l * k)%nat.
Proof.
  induction l as [| a l IH]; intro Each; cbn; [lia |].
  rewrite length_app. apply Nat.add_le_mono; auto using in_eq, in_cons.
Qed.

Fixpoint dot_upto d (f v : nat -> R) :=
  match d with O => 0 | S d => f d * v d + dot_upto d f v end.

Definition signed_alike x y := (0 < x <-> 0 < y) /\ (x < 0 <-> y < 0).

Definition eliminated d (p v : nat -> R) (i : nat) := v i - v d / p d * p i.

Definition pattern_beside d p s (sigma : (nat -> R) -> R) v :=
  let there := sigma (eliminated d p v) in if Req_EM_T there 0 then s * v d else there.

Fixpoint sign_patterns d (vs : list (nat -> R)) : list ((nat -> R) -> R) :=
  match d with
  | O => [fun _ => 0]
  | S d =>
      sign_patterns d vs ++
      flat_map
        (fun '(p, s) => map (pattern_beside d p s) (sign_patterns d (map (eliminated d p) vs)))
        (list_prod vs [-1; 0; 1])
  end.

Lemma few_sign_patterns d : forall vs, (length (sign_patterns d vs) <= (3 * length vs + 1) ^ d)%nat.
Proof.
  induction d as [| d IH]; intro vs; [reflexivity |].
  cbn [sign_patterns Nat.pow]. rewrite length_app.
  pose (bound := ((3 * length vs + 1) ^ d)%nat). eapply Nat.le_trans.
  { apply Nat.add_le_mono; [apply IH | apply (length_flat_map_at_most _ bound)].
    intros [p s] _. rewrite length_map, IH, length_map. reflexivity. }
  rewrite length_prod. cbn [length]. unfold bound. lia.
Qed.

(** * The list is complete *)

Lemma dot_eliminated d f p v : p d <> 0 ->
  dot_upto d f (eliminated d p v) = dot_upto (S d) f v - v d * (dot_upto (S d) f p / p d).
Proof.
  intro Pivot.
  assert (Linear : forall k,
    dot_upto k f (eliminated d p v) = dot_upto k f v - v d / p d * dot_upto k f p).
  { induction k as [| k IH]; cbn; [| rewrite IH; unfold eliminated]; ring. }
  rewrite Linear. cbn. field. exact Pivot.
Qed.

Lemma none_or_least {A} (P : A -> Prop) (size : A -> R) l :
  (forall a, In a l -> ~ P a) \/
  exists a, In a l /\ P a /\ forall b, In b l -> P b -> size a <= size b.
Proof.
  induction l as [| c l [None | (a & I & Pa & Least)]]; [left; intros ? [] | |].
  - destruct (classic (P c)) as [Pc | Not]; [right | left; intros b [<- | Ib]; auto].
    exists c. repeat split; auto using in_eq.
    intros b [<- | Ib] Pb; [lra | destruct (None b Ib Pb)].
  - right. destruct (classic (P c /\ size c <= size a)) as [[Pc Less] | Not].
    + exists c. repeat split; auto using in_eq.
      intros b [<- | Ib] Pb; [| specialize (Least b Ib Pb)]; lra.
    + exists a. repeat split; auto using in_cons.
      intros b [<- | Ib] Pb; [apply Rlt_le, Rnot_le_lt; tauto | auto].
Qed.

Lemma some_sign t : exists s, In s [-1; 0; 1] /\ signed_alike s t.
Proof.
  destruct (Rtotal_order t 0) as [| [|]]; [exists (-1) | exists 0 | exists 1];
    unfold signed_alike; cbn; lra.
Qed.

Lemma signed_alike_times s t c : signed_alike s t -> signed_alike (s * c) (c * t).
Proof.
  intros [Above Below].
  assert (s < 0 /\ t < 0 \/ s = 0 /\ t = 0 \/ 0 < s /\ 0 < t) as [[] | [[-> ->] | []]] by lra;
    clear Above Below; repeat split; nra.
Qed.

(** The function x - c t of t keeps its sign for as long as t is no further from 0 than its root. *)
Lemma sign_kept_short_of_root x c t :
  (c <> 0 -> t * t <= x / c * (x / c)) -> x - c * t <> 0 -> signed_alike (x - c * t) x.
Proof.
  intros Short Off. destruct (Req_dec c 0) as [-> | Slope]; [unfold signed_alike; lra |].
  assert (Squares : c * t * (c * t) <= x * x).
  { replace (x * x) with (c * c * (x / c * (x / c))) by (field; exact Slope).
    specialize (Short Slope). pose proof (square_positive c Slope). nra. }
  apply square_positive in Off. revert Off Squares. generalize (c * t). clear.
  intros y Off Squares. assert (0 < x * (x - y)) by nra. clear Off Squares. repeat split; nra.
Qed.

Lemma sign_patterns_complete d f : forall vs,
  exists sigma, In sigma (sign_patterns d vs) /\
                forall v, In v vs -> signed_alike (sigma v) (dot_upto d f v).
Proof.
  induction d as [| d IH]; intro vs.
  { exists (fun _ => 0). split; [apply in_eq | intros; cbn; unfold signed_alike; lra]. }
  pose (way v := dot_upto (S d) f v / v d).
  destruct (none_or_least (fun v => v d <> 0) (fun v => way v * way v) vs)
    as [Parallel | (p & Ip & Pivot & Nearest)].
  - (* The last axis meets no hyperplane. *)
    destruct (IH vs) as (sigma & I & Signs). exists sigma. split; [apply in_or_app; auto |].
    intros v Iv. cbn. rewrite (NNPP _ (Parallel v Iv)), Rmult_0_r, Rplus_0_l. auto.
  - (* The hyperplane of p is the nearest. *)
    destruct (IH (map (eliminated d p) vs)) as (sigma & I & Signs).
    destruct (some_sign (way p)) as (s & Is & Side).
    exists (pattern_beside d p s sigma). split.
    { apply in_or_app. right. apply in_flat_map. exists (p, s). auto using in_prod, in_map. }
    intros v Iv. specialize (Signs _ (in_map _ _ _ Iv)).
    rewrite dot_eliminated in Signs by exact Pivot. fold (way p) in Signs.
    pose proof (sign_kept_short_of_root _ _ _ (Nearest v Iv)) as Kept.
    apply (signed_alike_times _ _ (v d)) in Side.
    unfold pattern_beside, signed_alike in *. destruct Req_EM_T.
    + replace (dot_upto (S d) f v) with (v d * way p) by (clear Kept Side; lra). exact Side.
    + clear Side. lapply Kept; [tauto | clear Kept; lra].
Qed.
