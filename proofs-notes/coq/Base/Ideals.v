(** A tactic for equations that follow from others. Its library changes notations, so only this file imports it. *)
Require Import Reals Nsatz.

Ltac by_equations := nsatz.
