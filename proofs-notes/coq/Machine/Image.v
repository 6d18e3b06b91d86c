(** What Raney's transducer makes of the stack of symbols that the machine of Theorem 5.2 has used.

    - [stack_value s]: the number u, as a pair, whose ACF is the stack s read from the top.
    - [tall s]: s is a whole ACF of a number that is at least 1.
    - [oriented run w]: the number of the path w if [run] is R, and its inverse if it is D.
    - [image]: Raney's transducer for N, on ACFs.
    - [N_of_pair U]: the map N on pairs.

    The result is [image_spelt]: from a tall stack of value u, [image] prints the whole ACF of N(u),
    and it is at most about six times as long. We follow the word through the three transducers that
    make up [image]. Unlike the ACFs of Corollary 5.1, a stack may end with a term 1. *)
Require Export Cutseq.Fractions.Raney Cutseq.Machine.Streams.

(** * Stacks *)

Fixpoint stack_value s : R * R :=
  match s with
  | [] => (1, 0)
  | aR :: s => (fst (stack_value s) + snd (stack_value s), snd (stack_value s))
  | _ :: s => (snd (stack_value s), fst (stack_value s))
  end.

Inductive tall : list additive -> Prop :=
  | tall_one : tall [aR; aF]
  | tall_R s : tall s -> tall (aR :: s)
  | tall_F s : tall s -> tall (aR :: aF :: s).

Lemma tall_value s : tall s -> 0 < snd (stack_value s) <= fst (stack_value s).
Proof. induction 1; cbn in *; lra. Qed.

(** * From a stack to a path, and from a path to an ACF *)

Definition oriented run w :=
  match run with fR => (numerator w, denominator w) | _ => (denominator w, numerator w) end.

Lemma tall_path s : tall s -> forall run held, run <> fRinv ->
  exists w, is_path w /\ (length w <= length s)%nat /\ oriented run w = stack_value s /\
    total acf_to_path (run, held) s = match held with Some y => y :: w | None => w end.
Proof.
  induction 1 as [| s _ IH | s _ IH]; intros run held Hrun.
  - exists []. split; [constructor |]. split; [cbn; lia |].
    split; [destruct run; cbn; f_equal; ring | destruct held; reflexivity].
  - (* The run goes on. *)
    destruct (IH run (Some run) Hrun) as (w & Path & Short & Value & Prints).
    exists (run :: w). split; [constructor; assumption |]. split; [cbn; lia |]. split.
    + cbn [stack_value]. rewrite <- Value. destruct run; cbn; f_equal; ring.
    + rewrite <- Prints. destruct held; reflexivity.
  - (* The run ends, and one of the other letter begins. *)
    destruct (IH _ (Some run) (other_is_step run)) as (w & Path & Short & Value & Prints).
    exists (run :: w). split; [constructor; assumption |]. split; [cbn; lia |]. split.
    + cbn [stack_value]. rewrite <- Value. destruct run; cbn; f_equal; ring.
    + rewrite <- Prints. destruct held; reflexivity.
Qed.

Lemma path_spelt w : is_path w -> forall run, run <> fRinv ->
  spelt (oriented run w) (total path_to_acf run w) (1, 0).
Proof.
  assert (Subtract : forall p q v,
    0 < p /\ 0 < q -> spelt (p, q) v (1, 0) -> spelt (p + q, q) (aR :: v) (1, 0)).
  { intros p q v Pos Rest. apply spelt_R; [lra |].
    replace (p + q - q) with p by ring. exact Rest. }
  induction 1 as [| x w Hx _ IH]; intros run Hrun.
  - replace (oriented run []) with (1, 1) by (destruct run; reflexivity).
    apply spelt_R; [lra |]. apply spelt_F; [lra |]. cbn. f_equal; ring.
  - specialize (IH x Hx). pose proof (path_positive w).
    rewrite total_cons. destruct run, x; try congruence; cbn [oriented numerator denominator].
    + apply Subtract; [lra | exact IH].
    + apply spelt_F; [lra |]. rewrite Rplus_comm. apply Subtract; [lra | exact IH].
    + apply spelt_F; [lra |]. apply Subtract; [lra | exact IH].
    + rewrite Rplus_comm. apply Subtract; [lra | exact IH].
Qed.

(** * The image of a stack *)

Definition image := through raney_n.
Definition N_of_pair '((a, b) : R * R) := (a + 2 * b, 2 * a + b).

Lemma image_finite : finite image.
Proof. apply through_finite, table_finite. Qed.

Lemma raney_length u q : (length (total raney_n q u) <= 3 * length u + 3)%nat.
Proof.
  apply total_length; intro s; do 7 (destruct s as [| s]; [try intros []; cbn; lia |]); cbn; lia.
Qed.

Lemma to_acf_length u q : (length (total path_to_acf q u) <= 2 * length u + 2)%nat.
Proof. apply total_length; [intros [] [] | intro]; cbn; lia. Qed.

Lemma image_spelt s : tall s ->
  let w := total image (start image) s in let N := N_of_pair (stack_value s) in
  (length w <= 6 * length s + 8)%nat /\ exists k, 0 < k /\ spelt (k * fst N, k * snd N) w (1, 0).
Proof.
  intro Tall. assert (Step : fR <> fRinv) by discriminate.
  (* The stack becomes the path u, and Raney's transducer makes that the path v. *)
  destruct (tall_path s Tall fR None Step) as (u & U & Short & <- & Prints).
  destruct (raney_n_maps u U (start raney_n) (in_eq _ _)) as [V Maps].
  pose proof (raney_length u (start raney_n)) as Short'.
  cbv zeta. unfold image, through. rewrite !then_total.
  change (start acf_to_path) with (fR, @None farey). change (start path_to_acf) with fR.
  rewrite Prints. set (v := total raney_n _ u) in *. clearbody v.
  split; [pose proof (to_acf_length v fR); lia |].
  (* The pair of v is a multiple of N of the pair of u. *)
  pose proof (path_positive u). pose proof (path_positive v).
  exists (denominator v / (2 * numerator u + denominator u)).
  split; [apply Rdiv_lt_0_compat; lra |].
  replace (_ * fst _, _) with (oriented fR v); [exact (path_spelt v V fR Step) |].
  cbn in Maps |- *. f_equal; [| field; lra].
  apply (Rmult_eq_reg_r (2 * numerator u + denominator u)); [field_simplify |]; lra.
Qed.
