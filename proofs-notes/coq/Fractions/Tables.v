(** The library's transducers. The test Coq.TablesAreThoseOfTheLibrary prints this file. *)
Require Export Cutseq.Base.Automata.

Definition acf_to_farey : automaton additive farey := of_table 6
  (fun s x => match s, x with
    | 0, aR => Some (2, [fR])
    | 0, aF => Some (3, [])
    | 0, aRinv => Some (1, [fRinv])
    | 1, aF => Some (3, [])
    | 1, aRinv => Some (1, [fRinv])
    | 2, aR => Some (2, [fR])
    | 2, aF => Some (3, [])
    | 3, aR => Some (4, [fD])
    | 4, aR => Some (4, [fD])
    | 4, aF => Some (5, [])
    | 5, aR => Some (2, [fR])
    | _, _ => None end)%nat
  (fun s => match s with
    | _ => [] end)%nat.

Definition farey_to_acf : automaton farey additive := of_table 4
  (fun s x => match s, x with
    | 0, fR => Some (2, [aR])
    | 0, fD => Some (3, [aF; aR])
    | 0, fRinv => Some (1, [aRinv])
    | 1, fD => Some (3, [aF; aR])
    | 1, fRinv => Some (1, [aRinv])
    | 2, fR => Some (2, [aR])
    | 2, fD => Some (3, [aF; aR])
    | 3, fR => Some (2, [aF; aR])
    | 3, fD => Some (3, [aR])
    | _, _ => None end)%nat
  (fun s => match s with
    | 0 => [aF]
    | 1 => [aF]
    | 2 => [aF]
    | 3 => [aF]
    | _ => [] end)%nat.

Definition mgcf_to_cutting : automaton minkowski cutting := of_table 2
  (fun s x => match s, x with
    | 0, mL => Some (1, [cL])
    | 0, mR => Some (0, [cR])
    | 0, mJ => Some (1, [cJ])
    | 0, mC => Some (0, [cC2])
    | 1, mL => Some (0, [cR])
    | 1, mR => Some (1, [cL])
    | 1, mJ => Some (0, [cJ])
    | 1, mC => Some (1, [cC1])
    | _, _ => None end)%nat
  (fun s => match s with
    | _ => [] end)%nat.

Definition cutting_to_mgcf : automaton cutting minkowski := of_table 2
  (fun s x => match s, x with
    | 0, cL => Some (1, [mL])
    | 0, cR => Some (0, [mR])
    | 0, cJ => Some (1, [mJ])
    | 0, cC2 => Some (0, [mC])
    | 1, cL => Some (1, [mR])
    | 1, cR => Some (0, [mL])
    | 1, cJ => Some (0, [mJ])
    | 1, cC1 => Some (1, [mC])
    | _, _ => None end)%nat
  (fun s => match s with
    | _ => [] end)%nat.

Definition mgcf_to_acf : automaton minkowski additive := of_table 6
  (fun s x => match s, x with
    | 0, mJ => Some (1, [])
    | 1, mL => Some (2, [aRinv; aF; aR; aF])
    | 1, mR => Some (3, [aF])
    | 2, mR => Some (3, [])
    | 3, mR => Some (4, [aR])
    | 3, mJ => Some (2, [aR; aF])
    | 3, mC => Some (2, [aR; aF; aR; aF])
    | 4, mR => Some (4, [aR])
    | 4, mJ => Some (5, [])
    | 4, mC => Some (2, [aR; aF; aR; aF])
    | 5, mL => Some (2, [aF; aR; aF])
    | 5, mR => Some (3, [aR; aF])
    | _, _ => None end)%nat
  (fun s => match s with
    | 1 => [aF]
    | 5 => [aR; aF]
    | _ => [] end)%nat.

Definition raney_n : automaton farey farey := of_table 7
  (fun s x => match s, x with
    | 0, fR => Some (1, [fD; fR])
    | 0, fD => Some (2, [fR; fD])
    | 1, fR => Some (3, [])
    | 1, fD => Some (1, [fR; fR; fR])
    | 2, fR => Some (2, [fD; fD; fD])
    | 2, fD => Some (4, [])
    | 3, fR => Some (5, [])
    | 3, fD => Some (0, [fR])
    | 4, fR => Some (0, [fD])
    | 4, fD => Some (6, [])
    | 5, fR => Some (1, [fD])
    | 5, fD => Some (2, [fR; fD; fD])
    | 6, fR => Some (1, [fD; fR; fR])
    | 6, fD => Some (2, [fR])
    | _, _ => None end)%nat
  (fun s => match s with
    | 1 => [fR; fR]
    | 2 => [fD; fD]
    | 3 => [fR; fD]
    | 4 => [fD; fR]
    | _ => [] end)%nat.

Definition raney_n_states := [
  M 1 2 2 1;
  M 0 3 1 0;
  M 0 1 3 0;
  M 0 3 1 1;
  M 1 1 3 0;
  M 0 3 1 2;
  M 2 1 3 0].

Definition raney_inverse : automaton farey farey := of_table 13
  (fun s x => match s, x with
    | 0, fR => Some (1, [])
    | 0, fD => Some (2, [])
    | 1, fR => Some (3, [fRinv; fD; fR])
    | 1, fD => Some (4, [fD])
    | 2, fR => Some (3, [fR])
    | 2, fD => Some (5, [fRinv; fRinv; fRinv])
    | 3, fR => Some (6, [])
    | 3, fD => Some (3, [fR; fR; fR])
    | 4, fR => Some (4, [fD; fD; fD])
    | 4, fD => Some (7, [])
    | 5, fR => Some (5, [fRinv; fRinv; fRinv])
    | 5, fD => Some (8, [])
    | 6, fR => Some (9, [])
    | 6, fD => Some (10, [fR])
    | 7, fR => Some (10, [fD])
    | 7, fD => Some (11, [])
    | 8, fR => Some (12, [fRinv])
    | 8, fD => Some (1, [])
    | 9, fR => Some (3, [fD])
    | 9, fD => Some (4, [fR; fD; fD])
    | 10, fR => Some (3, [fD; fR])
    | 10, fD => Some (4, [fR; fD])
    | 11, fR => Some (3, [fD; fR; fR])
    | 11, fD => Some (4, [fR])
    | 12, fR => Some (3, [fRinv; fD])
    | 12, fD => Some (4, [fD; fD])
    | _, _ => None end)%nat
  (fun s => match s with
    | 1 => [fRinv]
    | 3 => [fR; fR]
    | 4 => [fD; fD]
    | 5 => [fRinv; fRinv; fRinv]
    | 6 => [fR; fD]
    | 7 => [fD; fR]
    | 8 => [fRinv; fD]
    | 12 => [fRinv]
    | _ => [] end)%nat.

Definition raney_inverse_states := [
  M (-1) 2 2 (-1);
  M (-1) 1 2 1;
  M 1 2 1 (-1);
  M 0 3 1 0;
  M 0 1 3 0;
  M (-3) 1 0 1;
  M 0 3 1 1;
  M 1 1 3 0;
  M (-2) 1 1 1;
  M 0 3 1 2;
  M 1 2 2 1;
  M 2 1 3 0;
  M (-1) 1 1 2].
