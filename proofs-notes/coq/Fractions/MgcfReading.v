(** Reading the MGCF from a form, with no parity to keep track of.

    By Theorem 3.1 the MGCF is the cutting sequence with left and right exchanged at odd parity. If
    we reflect the geodesic each time the parity changes, every letter is read as at even parity.

    - [mmove m f]: the form after the letter m, reflected if m changes the parity.
    - [mreads f w]: the form f reads the MGCF word w.
    - [leads f w g]: f reads w, and then goes on as g does. *)
Require Export Cutseq.Geometry.Reduction.

(** * Reading *)

Definition mmove m f :=
  match m with
  | mL => mirror (move cL f) | mR => move cR f | mJ => mirror (move cJ f) | mC => move cC2 f
  end.

Fixpoint mreads f w :=
  match w with
  | [] => True
  | m :: w => leaves f (replacement false m) /\ mreads (mmove m f) w
  end.

(** Reading at either parity is reading the replaced letters, in the mirror if the parity is odd. *)
Lemma mreads_parity w : forall (odd : bool) f,
  mreads f w <-> reads (if odd then mirror f else f) (by_parity odd w).
Proof.
  induction w as [| m w IH]; intros odd f; cbn [mreads by_parity reads]; [reflexivity |].
  set (seen := if odd then mirror f else f).
  assert (same_exit : leaves f (replacement false m) <-> leaves seen (replacement odd m))
    by (subst seen; clear; destruct odd, m; algebra).
  assert (same_move : move (replacement odd m) seen =
                      if parity_after odd m then mirror (mmove m f) else mmove m f)
    by (subst seen; clear; destruct odd, m; algebra).
  rewrite same_exit, same_move, <- IH. reflexivity.
Qed.

Lemma mgcf_mreads theta w : in_range theta -> mgcf theta w <-> mreads (vertical_form theta) w.
Proof. intro T. rewrite mgcf_reads by exact T. symmetry. apply (mreads_parity w false). Qed.
Lemma mreads_scale k f w : 0 < k -> mreads (scale k f) w <-> mreads f w.
Proof. intro. rewrite !(mreads_parity w false). apply reads_scale. assumption. Qed.

Lemma mreads_prefix u : forall f w, prefix u w -> mreads f w -> mreads f u.
Proof.
  induction u as [| x u IH]; intros f w [v ->]; [exact (fun _ => I) |].
  intros [L H]. exact (conj L (IH _ _ (prefix_app u v) H)).
Qed.

Lemma mreads_comparable u : forall f v, mreads f u -> mreads f v -> prefix u v \/ prefix v u.
Proof.
  induction u as [| x u IH]; intros f [| y v]; auto.
  intros [Hx Hu] [Hy Hv]. destruct (replacement_injective _ _ _ (leaves_unique _ _ _ Hx Hy)).
  rewrite !prefix_cons. destruct (IH _ _ Hu Hv); auto.
Qed.

(** * Reading a word and going on *)

Definition leads f w g := forall v, mreads f (w ++ v) <-> mreads g v.

Lemma leads_nil k f g : 0 < k -> f = scale k g -> leads f [] g.
Proof. intros Hk -> v. apply mreads_scale, Hk. Qed.

Lemma leads_cons f m w g :
  leaves f (replacement false m) -> leads (mmove m f) w g -> leads f (m :: w) g.
Proof. intros L H v. cbn [app mreads]. rewrite (H v). tauto. Qed.

Lemma leads_app f u g v h : leads f u g -> leads g v h -> leads f (u ++ v) h.
Proof. intros A B w. rewrite <- app_assoc, (A _). apply B. Qed.

Lemma leads_reads f w g : leads f w g -> mreads f w.
Proof. intro H. rewrite <- (app_nil_r w). apply H. exact I. Qed.

Lemma mreads_leads u : forall f, mreads f u -> exists g, leads f u g.
Proof.
  induction u as [| m u IH]; intros f H; [exists f; intro; reflexivity |].
  destruct H as [L [g H]%IH]. exists g. exact (leads_cons _ _ _ _ L H).
Qed.

Lemma leads_run n : forall f, reads f (repeat cR n) -> leads f (repeat mR n) (translate (INR n) f).
Proof.
  induction n as [| n IH]; intros f H.
  - apply (leads_nil 1); [lra | cbn [INR]; algebra].
  - replace (translate (INR (S n)) f) with (translate (INR n) (move cR f))
      by (rewrite S_INR; clear; algebra).
    apply leads_cons; [apply H | apply IH, H].
Qed.
