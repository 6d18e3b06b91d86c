(** The hypotheses of the claims can be met, and the method runs.

    - [integer_fraction terms]: the numerator and the denominator of [0; terms].
    - [plain_marks behind terms]: labels by the sign of the gap, in integers, one at a time. *)
Require Export Cutseq.Periodic.Expansion Cutseq.Fractions.InfiniteTerms.

Definition integer_fraction := fold_right (fun a '(n, d) => (d, a * d + n)%Z) (0, 1)%Z.

Definition plain_label behind ahead :=
  let '(n, d) := integer_fraction behind in let '(m, e) := integer_fraction ahead in
  match ((2 * n + d) * (2 * m + e) - 3 * d * e)%Z with
  | Zpos _ => hit | Zneg _ => miss | Z0 => tie
  end.

Fixpoint plain_marks behind terms :=
  match terms with
  | [] => []
  | a :: ahead =>
      (if (a =? 1)%Z then Some (plain_label behind ahead) else None)
        :: plain_marks (a :: behind) ahead
  end.

Lemma integer_fraction_value terms : all_positive terms ->
  let '(n, d) := integer_fraction terms in
  0 <= IZR n /\ 0 < IZR d /\ value_of terms 0 = IZR n / IZR d.
Proof.
  unfold value_of. induction 1 as [| a terms Ha _ IH]; [cbn; lra |].
  cbn [integer_fraction fold_right map]. fold (integer_fraction terms).
  destruct (integer_fraction terms) as [n d], IH as (Hn & Hd & E).
  rewrite fraction_cons, E, INR_IZR_INZ, Z2Nat.id by lia. apply IZR_lt in Ha. push_IZR.
  repeat split; [lra | nra | field; nra].
Qed.

Lemma plain_label_right behind ahead : all_positive behind -> all_positive ahead ->
  has_sign (plain_label behind ahead) (gap (value_of behind 0) (value_of ahead 0)).
Proof.
  intros U%integer_fraction_value W%integer_fraction_value. unfold plain_label.
  destruct (integer_fraction behind) as [n d], (integer_fraction ahead) as [m e].
  destruct U as (_ & Hd & ->), W as (_ & He & ->). set (z := (_ - _)%Z).
  apply label_of_spec, label_of_integer with (q := IZR d * IZR e); [nra |].
  unfold gap, z. push_IZR. field. lra.
Qed.

Example plain_marks_are_right : right_resolver (plain_marks []).
Proof.
  intros terms Positive. split.
  { clear. generalize (@nil Z). induction terms; intro; cbn; auto. }
  intros before a after ->. apply Forall_app in Positive as [Before After%Forall_inv_tail].
  assert (Mark : forall behind,
            nth (length before) (plain_marks behind (before ++ a :: after)) None =
            if (a =? 1)%Z then Some (plain_label (rev_append before behind) after) else None).
  { clear. induction before; intro; cbn [app length plain_marks nth rev_append]; auto. }
  rewrite Mark, <- rev_alt. destruct (Z.eqb_spec a 1) as [One | Other]; [| exact Other].
  split; [exact One |]. apply plain_label_right; [apply Forall_rev |]; assumption.
Qed.

(** The number sqrt 2 - 1 is irrational, since its terms 2, 2, ... never end. *)
Example root_two_meets_the_hypotheses :
  irrational (surd_value (-1) 1 1 2) /\ in_range (surd_value (-1) 1 1 2).
Proof.
  assert (Square : sqrt 2 * sqrt 2 = 2) by (apply sqrt_sqrt; lra). pose proof (sqrt_pos 2).
  replace (surd_value (-1) 1 1 2) with (sqrt 2 - 1) by (unfold surd_value; field).
  split; [| unfold in_range; nra].
  assert (Rests : has_rests (fun _ => 2%Z) (fun _ => sqrt 2 - 1)).
  { intros _. split; [nra | field_simplify_eq; nra]. }
  apply endless_terms_irrational. intro n. do 2 eexists.
  split; [| exact (rests_have_terms _ _ n Rests O)]. rewrite length_map, excerpt_length. auto.
Qed.

(** (sqrt 3 - 1) / 2 has a tie in the limit, which alpha always approaches from above. *)
Example period_with_a_tie :
  periodic_expansion (plain_marks []) 10 (complete_quotient (-1) 1 2 3) =
  Some (PeriodicResult 0 [] [2; 1] [] [(2, None); (1, Some hit)])%Z.
Proof. vm_compute. reflexivity. Qed.
