(** Writes the model as OCaml, with Zarith for Z. *)
Require Import Cutseq.Model.Model Cutseq.Fractions.Conversions.
Require Import ExtrOcamlBasic ExtrOcamlZBigInt.

Definition printed_on {I O} (T : automaton I O) word := total T (start T) word.

Extraction "model.ml" trace reduce labels cone printed_on
  acf_to_farey farey_to_acf mgcf_to_cutting cutting_to_mgcf mgcf_to_acf cutting_to_acf raney_n.
