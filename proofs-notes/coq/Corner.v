(** Lemmas 2.2 and A.1: the image of the corner (1 + sqrt(-3)) / 2 under (a, b; c, d). *)
Require Import ZArith Znumtheory Lia.
Open Scope Z_scope.

Definition N a b c d := 2 * a * c + a * d + b * c + 2 * b * d.
Definition D c d := c * c + c * d + d * d.

(** The product of x + y sqrt(-3) and u + v sqrt(-3). *)
Definition times '(x, y) '(u, v) := (x * u - 3 * y * v, x * v + y * u).

Section Unimodular.
  Variables a b c d : Z.
  Hypothesis determinant : a * d - b * c = 1.

  (** The image is (N + sqrt(-3)) / 2D, so its real part is rational. Twice the numerator and the
      denominator of the map are (a + 2b) + a sqrt(-3) and (c + 2d) + c sqrt(-3). *)
  Theorem corner_formula :
    0 < D c d /\ times (N a b c d, 1) (c + 2 * d, c) = (2 * D c d * (a + 2 * b), 2 * D c d * a).
  Proof.
    split.
    - assert (c <> 0 \/ d <> 0) by lia. unfold D. nia.
    - rewrite <- determinant. cbv [times N D]. f_equal; ring.
  Qed.

  Lemma norm : N a b c d * N a b c d + 3 = 4 * D a b * D c d.
  Proof.
    replace 3 with (3 * (a * d - b * c) * (a * d - b * c)) by (rewrite determinant; ring).
    unfold N, D. ring.
  Qed.

  Theorem corner_numerator_odd : exists k, N a b c d = 2 * k + 1.
  Proof. exists (a * c + b * c + b * d). unfold N. lia. Qed.

  Lemma three_divides_square x : (3 | x * x) -> (3 | x).
  Proof. intro H. destruct (prime_mult 3 prime_3 x x H); assumption. Qed.

  Theorem corner_gcd : Z.gcd (N a b c d) (D c d) = if (c - d) mod 3 =? 0 then 3 else 1.
  Proof.
    assert (square : D c d = (c - d) * (c - d) + 3 * (c * d)) by (unfold D; ring).
    pose proof norm as norm.
    pose proof (Z.gcd_nonneg (N a b c d) (D c d)) as nonnegative.
    destruct (Z.gcd_divide_l (N a b c d) (D c d)) as [u Hu].
    destruct (Z.gcd_divide_r (N a b c d) (D c d)) as [v Hv].
    pose proof (Z.gcd_greatest (N a b c d) (D c d) 3) as greatest.
    revert Hu Hv nonnegative greatest. generalize (Z.gcd (N a b c d) (D c d)).
    intros g Hu Hv nonnegative greatest.
    assert (divides : (g | 3)).
    { exists (4 * D a b * v - u * u * g). rewrite Hu, Hv in norm. lia. }
    destruct (prime_divisors 3 prime_3 g divides) as [? | [one | [three | ?]]]; try lia;
      destruct (Z.eqb_spec ((c - d) mod 3) 0) as [congruent | other]; try assumption.
    - apply Z.mod_divide in congruent; [| lia]. destruct congruent as [k Hk].
      assert (third : D c d = 3 * (3 * k * k + c * d)) by (rewrite square, Hk; ring).
      destruct greatest as [m Hm]; [| exists (3 * k * k + c * d); lia | lia].
      apply three_divides_square. exists (4 * D a b * (3 * k * k + c * d) - 1).
      rewrite third in norm. lia.
    - exfalso. apply other, Z.mod_divide; [lia |].
      apply three_divides_square. exists (v - c * d). subst g. lia.
  Qed.
End Unimodular.

Print Assumptions corner_formula.
Print Assumptions corner_numerator_odd.
Print Assumptions corner_gcd.
