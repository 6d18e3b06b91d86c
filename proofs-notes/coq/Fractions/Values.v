(** The value of a list of integer terms, and the gap of a 1, as Methods/Marks.v defines them.

    The facts about values are those of Terms.v, carried from natural numbers to integers. The gap
    is a positive multiple of beta - N(alpha). *)
Require Export Formal.Methods.Marks Cutseq.Fractions.Terms.

(** * Values *)

Lemma positive_term_real a : (0 < a)%Z -> 1 <= IZR a.
Proof. intro. apply IZR_le. lia. Qed.

Lemma value_of_cons a terms t :
  (0 < a)%Z -> value_of (a :: terms) t = / (IZR a + value_of terms t).
Proof.
  intro. unfold value_of. cbn [map].
  rewrite fraction_cons, INR_IZR_INZ, Z2Nat.id by lia. reflexivity.
Qed.

Lemma value_of_app p q t : value_of (p ++ q) t = value_of p (value_of q t).
Proof. unfold value_of. rewrite map_app. apply fraction_app. Qed.

Lemma value_of_range terms t : all_positive terms -> 0 <= t <= 1 -> 0 <= value_of terms t <= 1.
Proof.
  intro positive. apply fraction_range, Forall_map. revert positive. apply Forall_impl. lia.
Qed.

Lemma value_of_positive terms : all_positive terms -> terms <> [] -> 0 < value_of terms 0.
Proof.
  intros [| a later Ha Later] Nonempty; [easy |]. rewrite value_of_cons by exact Ha.
  pose proof (positive_term_real a Ha). pose proof (value_of_range later 0 Later).
  apply Rinv_0_lt_compat. lra.
Qed.

Lemma value_of_below_one terms : all_positive terms -> terms <> [1%Z] -> value_of terms 0 < 1.
Proof.
  intros [| a later Ha Later] Other; [cbn; lra |]. rewrite value_of_cons by exact Ha.
  enough (1 < IZR a + value_of later 0)
    by (destruct (inverse_spec (IZR a + value_of later 0)); nra).
  (* The denominator exceeds 1, by the later terms or by the first. *)
  destruct (Z.eq_dec a 1) as [-> | Large].
  - assert (0 < value_of later 0) by (apply (value_of_positive _ Later); congruence). lra.
  - assert (2 <= IZR a) by (apply IZR_le; lia). pose proof (value_of_range later 0 Later). lra.
Qed.

(** * Gaps *)

Lemma gap_symmetric u w : gap u w = gap w u.
Proof. unfold gap. ring. Qed.

Lemma gap_sign_is_rule l u w : 0 <= u -> has_sign l (gap u w) ->
  match l with hit => 1 + w > N_map u | tie => 1 + w = N_map u | miss => 1 + w < N_map u end.
Proof.
  intro Hu. replace (gap u w) with (2 * (2 * u + 1) * (1 + w - N_map u))
    by (unfold gap, N_map; field; lra).
  destruct l; cbn; nra.
Qed.
