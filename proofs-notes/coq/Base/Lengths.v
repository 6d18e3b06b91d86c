(** The lengths of lists, under the names that Coq 8.20 gives these facts. Coq 8.16 has them only
    under names that are deprecated there, so one source can serve both only by proving them. *)
Require Import List PeanoNat.

Lemma length_app {A} (u v : list A) : length (u ++ v) = length u + length v.
Proof. induction u; cbn; congruence. Qed.

Lemma length_map {A B} (f : A -> B) u : length (map f u) = length u.
Proof. induction u; cbn; congruence. Qed.

Lemma length_rev {A} (u : list A) : length (rev u) = length u.
Proof. induction u as [| x u IH]; cbn; [| rewrite length_app, IH, Nat.add_1_r]; reflexivity. Qed.

Lemma length_seq n start : length (seq start n) = n.
Proof. revert start. induction n; intro; cbn; auto. Qed.

Lemma length_prod {A B} (u : list A) (v : list B) : length (list_prod u v) = length u * length v.
Proof. induction u as [| x u IH]; cbn; [| rewrite length_app, length_map, IH]; reflexivity. Qed.
