(** A certificate of a forbidden block is sound. *)
Require Import Cutseq.Tiles.

(** One inequality: a letter of the block, from 1; which end of its side; and a weight. *)
Record entry := Entry { letter : nat; on_left : bool; weight : Z }.

Definition add_multiple k u v :=
  let 'P a b c := u in let 'P n x w := v in P (k * a + n) (k * b + x) (k * c + w).

(** The weighted sum of the signed vertices; [None] if an entry is malformed. *)
Fixpoint total (block : list cutting) (entries : list entry) : option point :=
  match entries with
  | [] => Some (P 0 0 0)
  | Entry i is_left k :: rest =>
      match skipn (pred i) block, total block rest, 0 <? k with
      | x :: _, Some sum, true =>
          let tile := product (firstn (pred i) block) in
          Some (if is_left then add_multiple k (act tile (left_end x)) sum
                else add_multiple (- k) (act tile (right_end x)) sum)
      | _, _, _ => None
      end
  end.

Lemma value_add_multiple f k u v : value f (add_multiple k u v) = (IZR k * value f u + value f v)%R.
Proof. destruct f, u, v. cbv [value add_multiple]. rewrite !plus_IZR, !mult_IZR. ring. Qed.

Lemma value_zero f : value f (P 0 0 0) = 0%R.
Proof. destruct f. cbv [value]. ring. Qed.

Lemma total_positive f block : reads f block ->
  forall entries sum, total block entries = Some sum ->
  (0 <= value f sum)%R /\ (entries <> [] -> (0 < value f sum)%R).
Proof.
  intros spelt entries. induction entries as [| [i is_left k] rest IH]; cbn [total]; intros sum H.
  - injection H as <-. rewrite value_zero. split; [lra | congruence].
  - pose proof (firstn_skipn (pred i) block) as halves.
    destruct (skipn (pred i) block) as [| x after]; [discriminate |].
    destruct (total block rest) as [partial |]; [| discriminate].
    destruct (Z.ltb_spec 0 k) as [heavy |]; [| discriminate]. apply IZR_lt in heavy.
    destruct (IH partial eq_refl) as [so_far _].
    destruct (proj1 (reads_iff_crosses _ f) spelt _ _ _ (eq_sym halves)) as [_ [negative positive]].
    assert (0 < value f sum)%R; [| split; intros; lra].
    destruct is_left; injection H as <-; rewrite value_add_multiple, ?opp_IZR; nra.
Qed.

(** No geodesic reads a word that contains a block with a certificate. *)
Theorem certificate_sound block entries :
  entries <> [] -> total block entries = Some (P 0 0 0) ->
  forall before after f, ~ reads f (before ++ block ++ after).
Proof.
  intros some vanishes before after. induction before as [| y before IH]; intros f spelt.
  - assert (whole : reads f block).
    { apply reads_iff_crosses. intros u x v ->.
      apply (proj1 (reads_iff_crosses _ f) spelt u x (v ++ after)).
      cbn [app]. rewrite <- app_assoc. reflexivity. }
    destruct (total_positive f block whole entries _ vanishes) as [_ positive].
    specialize (positive some). rewrite value_zero in positive. lra.
  - exact (IH _ (proj2 spelt)).
Qed.

(** The certificate that [cutseq admissible JLLJLLJ] prints. *)
Example jlljllj f : ~ reads f [cJ; cL; cL; cJ; cL; cL; cJ].
Proof.
  refine (certificate_sound [cJ; cL; cL; cJ; cL; cL; cJ]
            [Entry 1 false 2; Entry 3 true 15; Entry 5 false 12; Entry 7 false 1] _ eq_refl [] [] f).
  discriminate.
Qed.

Print Assumptions certificate_sound.
