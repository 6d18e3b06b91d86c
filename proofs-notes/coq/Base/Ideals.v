(** The tactic [by_equations] proves a polynomial equation between reals that follows from the
    equations among the hypotheses, by finding it in the ideal that they generate. Clear the other
    hypotheses first, or it can be slow.

    It is [nsatz] under another name. The library of [nsatz] changes the notations of arithmetic,
    so only this file imports it. *)
Require Import Reals Nsatz.

Ltac by_equations := nsatz.
