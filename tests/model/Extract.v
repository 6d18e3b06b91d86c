(** Writes the model as OCaml, with Zarith for Z. *)
Require Import Formal.Methods.HexagonCost Formal.Methods.TermList.
Require Import Formal.Methods.Filters Formal.Methods.Periodic.
Require Import Cutseq.Model.Model Cutseq.Model.PolygonTracer Cutseq.Fractions.Conversions.
Require Import ExtrOcamlBasic ExtrOcamlZBigInt.

(** Beside those of Coq's own library, these are the only functions that are taken on trust. *)
Extract Constant indexed => "fun default list ->
  let array = Array.of_list list in
  fun i -> let i = Big_int_Z.int_of_big_int i in
    if 0 <= i && i < Array.length array then array.(i) else default".
Extract Inlined Constant Z.ltb => "Big_int_Z.lt_big_int".
Extract Inlined Constant Z.leb => "Big_int_Z.le_big_int".

Definition printed_on {I O} (T : automaton I O) word := total T (start T) word.

Extraction "model.ml" trace polygon_trace reduce labels cone printed_on
  acf_to_farey farey_to_acf mgcf_to_cutting cutting_to_mgcf mgcf_to_acf cutting_to_acf raney_n
  fence long_run colours track settle_by_hexagons turns_written in_all
  turns_per_term extra_turns comparisons_per_term extra_comparisons terms_of_ends spell_ends
  filter_all filter_every_one portable_arithmetic vector_arithmetic
  single_depth single_cap single_margin_exponent double_depth double_cap double_margin_exponent
  periodic_expansion complete_quotient.
