(** The four colours are always at four different places, if [StraightIn] counts as [TwoIn]. So
    every term is read at [OneIn] by just one colour, and writes at most six turns in all.

    - [merged p]: the place p, with [StraightIn] counted as [TwoIn].
    - [moved a p]: the merged place after the term a.
    - [over_colours f]: the sum of f over the four colours.
    - [most_turns p]: how many turns an inner term can write from the place p.
    - [one_in_count p]: 1 at the place [OneIn], and 0 elsewhere. *)
Require Export Cutseq.Resolver.Transducer.

(** * Each term permutes the places *)

Definition merged p := match p with StraightIn => TwoIn | _ => p end.
Definition moved a p :=
  match p with Pivot => FarEnd | _ => place_after ((a - letters_to_leave p) mod 3) end.

Local Open Scope nat_scope.

Definition over_colours (f : place -> nat) := f Pivot + f FarEnd + f OneIn + f TwoIn.

Lemma merged_next first p a :
  (0 < a)%Z -> merged (snd (write_term first false p a)) = moved a (merged p).
Proof.
  intro Ha. assert (same : forall r, merged (place_after r) = place_after r) by now intros [| [] |].
  destruct p; [reflexivity | ..]; cbn [write_term letters_to_leave].
  all: destruct (Z.ltb_spec a 2), (Z.ltb_spec a 1), (Z.ltb_spec a 0); try lia; try apply same.
  now replace a with 1%Z by lia.
Qed.

Lemma moved_permutes f a : over_colours (fun p => f (moved a p)) = over_colours f.
Proof.
  unfold over_colours. cbn [moved letters_to_leave]. rewrite <- !(Zminus_mod_idemp_l a).
  assert (a mod 3 = 0 \/ a mod 3 = 1 \/ a mod 3 = 2)%Z as [-> | [-> | ->]].
  { pose proof (Z.mod_pos_bound a 3). lia. }
  all: cbv - [Nat.add]; lia.
Qed.

Lemma places_differ behind : all_positive behind -> forall f,
  over_colours (fun start => f (merged (place_at start behind))) = over_colours f.
Proof.
  induction 1 as [| a behind Ha _ IH]; intro f; [reflexivity |].
  rewrite <- (moved_permutes f a), <- (IH (fun p => f (moved a p))).
  unfold over_colours. cbn [place_at]. rewrite !merged_next by exact Ha. reflexivity.
Qed.

Definition one_in_count p := match p with OneIn => 1 | _ => 0 end.

Lemma some_colour_is_one_in behind :
  all_positive behind -> exists start, In start colours /\ place_at start behind = OneIn.
Proof.
  intro positive. apply NNPP. intro none.
  assert (zero : forall start,
    In start colours -> one_in_count (merged (place_at start behind)) = 0).
  { intros start colour. destruct (place_at start behind) eqn:E; try reflexivity. exfalso. eauto. }
  pose proof (places_differ behind positive one_in_count) as one.
  unfold over_colours in one. rewrite !zero in one by (cbn; auto). discriminate.
Qed.

(** * Counting centres and turns *)

Lemma length_over_colours {A} (f : place -> list A) :
  length (flat_map f colours) = over_colours (fun start => length (f start)).
Proof. unfold over_colours. cbn. rewrite !length_app. cbn. lia. Qed.

Lemma count_centres_ahead later : all_positive later -> forall behind, all_positive behind ->
  over_colours (fun start => length (centres_ahead start behind later)) <= length later.
Proof.
  induction 1 as [| a l Ha _ IH]; intros behind positive; [reflexivity |].
  assert (step : forall start, length (centres_ahead start behind (a :: l)) <=
    one_in_count (merged (place_at start behind)) + length (centres_ahead start (a :: behind) l)).
  { intro start. cbn [centres_ahead]. rewrite length_app. apply Nat.add_le_mono_r.
    destruct (place_at start (a :: behind)) eqn:E; try apply Nat.le_0_l.
    apply straight_after_one in E as [-> _]; [| exact Ha]. destruct behind, l; cbn; lia. }
  specialize (IH (a :: behind) (Forall_cons a Ha positive)).
  pose proof (places_differ behind positive one_in_count) as one.
  generalize (step Pivot), (step FarEnd), (step OneIn), (step TwoIn).
  unfold over_colours in *. cbn [length one_in_count] in *. lia.
Qed.

Definition most_turns p := match p with Pivot | FarEnd => 1 | _ => 2 end.

Lemma count_new_turns start behind last a : length (new_turns start behind last a) <=
  most_turns (merged (place_at start behind)) + Nat.b2n (is_empty behind) + Nat.b2n last.
Proof.
  unfold new_turns. rewrite length_map.
  destruct (place_at start behind), (is_empty behind), last; table_rows; cbn; lia.
Qed.

(** The two ends of the geodesic add a half step each to each track. *)
Lemma count_turns_ahead later : all_positive later -> forall behind, all_positive behind ->
  over_colours (fun start => length (turns_ahead start behind later)) + 4 * Nat.b2n (is_empty later)
  <= 6 * length later + 4 * Nat.b2n (is_empty behind) + 4.
Proof.
  induction 1 as [| a l Ha _ IH]; intros behind positive; [cbn; lia |].
  specialize (IH (a :: behind) (Forall_cons a Ha positive)).
  pose proof (places_differ behind positive most_turns) as six.
  pose proof (fun start => count_new_turns start behind (is_empty l) a) as step.
  generalize (step Pivot), (step FarEnd), (step OneIn), (step TwoIn).
  unfold over_colours in *. cbn [turns_ahead length most_turns is_empty Nat.b2n] in *.
  rewrite !length_app. lia.
Qed.
