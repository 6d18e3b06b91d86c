(** The functions of Model.v meet the definitions of spec/formal. This file gathers the proofs.

    - SurdProofs.v: [sign_is_exact], the signs in Z[sqrt d] are exact.
    - TracerProofs.v: [trace_meets_the_definition], the cutting sequence of a geodesic.
    - LatticeProofs.v: [reduce_meets_the_definition], the MGCF and its convergent matrices.
    - LabelProofs.v: [labels_meet_the_definition], the terms and their labels.
    - ConeProofs.v: [cone_meets_the_definition], whether a word is admissible. *)
Require Export Cutseq.Model.Model Cutseq.Shift.Windows Cutseq.Shift.Classes.
Require Export Cutseq.Model.SurdProofs Cutseq.Model.TracerProofs Cutseq.Model.LatticeProofs.
Require Export Cutseq.Model.LabelProofs Cutseq.Model.ConeProofs.
