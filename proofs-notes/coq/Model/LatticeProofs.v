(** The function [reduce] of Model.v gives the MGCF of a number, and its convergent matrix.

    - [is_reduction f P runs result]: what [reduce_from] must return.

    A letter of the MGCF changes the form of a basis just as [mmove] does. So the signs that the
    tracer takes also find the letters of the MGCF, and [mgcf_mreads] leads back to the lattice. *)
Require Export Cutseq.Model.TracerProofs Cutseq.Fractions.Segments Cutseq.Fractions.Convergents.

(** * The form of a basis *)

Lemma basis_step d x q m P :
  form_in d (basis_form x q (times (minkowski_matrix m) P)) =
  mmove m (form_in d (basis_form x q P)).
Proof.
  destruct P, m; cbv [basis_form times minkowski_matrix det form_in mmove move mirror];
    to_real; f_equal; ring.
Qed.

Lemma basis_leads d x q w : forall P, mreads (form_in d (basis_form x q P)) w ->
  leads (form_in d (basis_form x q P)) w (form_in d (basis_form x q (convergent_from P w))).
Proof.
  induction w as [| m w IH]; intros P Reads; [intro; reflexivity |].
  destruct Reads as [Leaves Reads]. rewrite <- basis_step in Reads.
  apply leads_cons; [exact Leaves |]. rewrite <- basis_step. apply IH, Reads.
Qed.

(** * The reduction *)

(** The form f reads the runs, they take P to the last matrix, and they are all that f reads or as
    many as were asked for. *)
Definition is_reduction f P runs '((word, ended, last) : list (minkowski * Z) * bool * matrix) :=
  mreads f (unrolled word) /\ last = convergent_from P (unrolled word) /\
  if ended then forall m, ~ mreads f (unrolled word ++ [m]) else length word = runs.

(** C1 is not the image of any letter of the MGCF at even parity. *)
Lemma reduction_ends d f P runs : (0 <= d)%Z -> exit_of d f = None \/ exit_of d f = Some cC1 ->
  is_reduction (form_in d f) P runs ([], true, P).
Proof.
  intros Hd Exit. repeat split. intros m [Leaves%(exit_of_leaves d f _ Hd) _].
  destruct Exit, m; cbn in Leaves; congruence.
Qed.

Lemma reduction_goes_on d x q runs m count P Q result :
  let f P := form_in d (basis_form x q P) in let run := repeat m (Z.to_nat count) in
  mreads (f P) run -> Q = convergent_from P run -> is_reduction (f Q) Q runs result ->
  is_reduction (f P) P (S runs)
    (let '(rest, ended, last) := result in ((m, count) :: rest, ended, last)).
Proof.
  cbv beta zeta. destruct result as [[rest ended] last].
  intros Leads%basis_leads -> (Reads & Last & Ending). unfold is_reduction. rewrite unrolled_cons.
  split; [apply Leads, Reads |].
  split; [rewrite convergent_from_app; exact Last |].
  destruct ended; [| cbn; congruence]. intro y. rewrite <- app_assoc, (Leads _). apply Ending.
Qed.

Lemma reduce_from_is_reduction d x q runs : (0 <= d)%Z -> forall P,
  is_reduction (form_in d (basis_form x q P)) P runs (reduce_from d x q runs P).
Proof.
  intro Hd. induction runs as [| runs IH]; intro P; cbn [reduce_from]; cbv zeta;
    destruct (exit_of d _) as [[] |] eqn:Exit; try (apply reduction_ends; auto; fail).
  (* No runs are asked for. *)
  1-4: repeat split.
  (* Otherwise one run is read. Only a run of R is longer than one letter. *)
  all: apply (exit_of_leaves d _ _ Hd) in Exit.
  1, 3, 4: eapply reduction_goes_on; [exact (conj Exit I) | reflexivity | apply IH].
  destruct (run_of_R_is_read d _ Hd Exit) as (n & -> & Reads).
  eapply reduction_goes_on; [| | apply IH]; rewrite Nat2Z.id.
  - eapply leads_reads, leads_run, Reads.
  - symmetry. apply convergent_run.
Qed.

(** The reduction gives letters of the MGCF: as many runs as were asked for, or all. *)
Lemma reduce_meets_the_definition d x q runs word ended last : (0 <= d)%Z -> (0 < q)%Z ->
  let theta := real d x / IZR q in in_range theta ->
  reduce d x q runs = (word, ended, last) ->
  mgcf theta (unrolled word) /\ last = convergent_from identity (unrolled word) /\
  if ended then ends_with (mgcf theta) (unrolled word) else length word = runs.
Proof.
  intros Hd Hq%IZR_lt theta Range Result.
  (* The first basis has q times the vertical form. *)
  assert (Mgcf : forall w, mreads (form_in d (basis_form x q identity)) w <-> mgcf theta w).
  { intro w. rewrite (mgcf_mreads _ _ Range), <- (mreads_scale _ (vertical_form theta) w Hq).
    replace (form_in d _) with (scale (IZR q) (vertical_form theta)); [reflexivity |].
    cbv [basis_form identity det form_in vertical_form scale theta]. to_real. f_equal; field; lra. }
  pose proof (reduce_from_is_reduction d x q runs Hd identity) as Reduction.
  unfold reduce in Result. rewrite Result in Reduction.
  destruct Reduction as (Reads%Mgcf & Last & Ending).
  do 2 (split; [assumption |]). destruct ended; [| exact Ending].
  split; [exact Reads |]. intro m. rewrite <- Mgcf. apply Ending.
Qed.
