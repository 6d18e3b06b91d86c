(** The library's matrices and tables. The test Coq.TablesAreThoseOfTheLibrary prints them. *)
Require Import Cutseq.Words.

Definition cutting_matrix x :=
  match x with
  | cL => M 1 (-1) 0 1
  | cR => M 1 1 0 1
  | cJ => M 0 1 (-1) 0
  | cC1 => M (-1) 0 1 (-1)
  | cC2 => M (-1) 0 (-1) (-1)
  end.

Definition mgcf_matrix x :=
  match x with
  | mL => M 1 0 1 (-1)
  | mR => M 1 0 1 1
  | mJ => M 0 1 1 0
  | mC => M 1 1 0 1
  end.

Definition n_matrix := M 1 2 2 1.

Definition right_end x :=
  match x with
  | cL => P 1 0 0
  | cR => P 2 1 2
  | cJ => P 2 (-1) 2
  | _ => P 0 0 0
  end.

Definition left_end x :=
  match x with
  | cL => P 2 (-1) 2
  | cR => P 1 0 0
  | cJ => P 2 1 2
  | _ => P 0 0 0
  end.

Definition acf_to_farey_edge s x :=
  match s, x with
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
  | _, _ => None
  end%nat.

Definition acf_to_farey_final s : option (list farey) :=
  match s with
  | 3 => Some []
  | 5 => Some []
  | _ => None
  end%nat.

Definition farey_to_acf_edge s x :=
  match s, x with
  | 0, fR => Some (2, [aR])
  | 0, fD => Some (3, [aF; aR])
  | 0, fRinv => Some (1, [aRinv])
  | 1, fD => Some (3, [aF; aR])
  | 1, fRinv => Some (1, [aRinv])
  | 2, fR => Some (2, [aR])
  | 2, fD => Some (3, [aF; aR])
  | 3, fR => Some (2, [aF; aR])
  | 3, fD => Some (3, [aR])
  | _, _ => None
  end%nat.

Definition farey_to_acf_final s : option (list acf) :=
  match s with
  | 0 => Some [aF]
  | 1 => Some [aF]
  | 2 => Some [aF]
  | 3 => Some [aF]
  | _ => None
  end%nat.

Definition mgcf_to_cutting_edge s x :=
  match s, x with
  | 0, mL => Some (1, [cL])
  | 0, mR => Some (0, [cR])
  | 0, mJ => Some (1, [cJ])
  | 0, mC => Some (0, [cC2])
  | 1, mL => Some (0, [cR])
  | 1, mR => Some (1, [cL])
  | 1, mJ => Some (0, [cJ])
  | 1, mC => Some (1, [cC1])
  | _, _ => None
  end%nat.

Definition mgcf_to_cutting_final s : option (list cutting) :=
  match s with
  | 0 => Some []
  | 1 => Some []
  | _ => None
  end%nat.

Definition cutting_to_mgcf_edge s x :=
  match s, x with
  | 0, cL => Some (1, [mL])
  | 0, cR => Some (0, [mR])
  | 0, cJ => Some (1, [mJ])
  | 0, cC2 => Some (0, [mC])
  | 1, cL => Some (1, [mR])
  | 1, cR => Some (0, [mL])
  | 1, cJ => Some (0, [mJ])
  | 1, cC1 => Some (1, [mC])
  | _, _ => None
  end%nat.

Definition cutting_to_mgcf_final s : option (list mgcf) :=
  match s with
  | 0 => Some []
  | 1 => Some []
  | _ => None
  end%nat.
