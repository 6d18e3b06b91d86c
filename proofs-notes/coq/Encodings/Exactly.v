(** Rules for counting with [exactly n P same]: there are n things with the property P, if those
    that are the same count once. No rule needs [same] to be an equivalence. *)
Require Export Formal.Claims.Classes Cutseq.Base.Basics.

Lemma exactly_zero {A} (P : A -> Prop) same : exactly 0 P same <-> forall a, ~ P a.
Proof.
  split.
  - intros ([| ? ?] & [=] & _ & _ & all) a (? & [] & _)%all.
  - intro none. exists []. repeat split; [intros ? [] | constructor | intros b []%none].
Qed.

Lemma exactly_one {A} (P : A -> Prop) (same : A -> A -> Prop) a :
  P a -> (forall b, P b -> same a b) -> exactly 1 P same.
Proof.
  intros Pa all. exists [a].
  repeat split; [intros ? [<- | []]; exact Pa | repeat constructor | eauto using in_eq].
Qed.

Lemma exactly_some {A} n (P : A -> Prop) same : (1 <= n)%nat -> exactly n P same -> exists a, P a.
Proof. intros L ([| a l] & <- & sound & _); [inversion L | eauto using in_eq]. Qed.

Lemma exactly_union {A} n m (P Q U : A -> Prop) (same : A -> A -> Prop) :
  exactly n P same -> exactly m Q same ->
  (forall a b, P a -> Q b -> ~ same a b) -> (forall a, U a <-> P a \/ Q a) ->
  exactly (n + m) U same.
Proof.
  intros (l & <- & sound & apart & all) (l' & <- & sound' & apart' & all') disjoint union.
  exists (l ++ l'). split; [apply length_app |]. split; [| split].
  - intros a [I | I]%in_app_or; apply union; auto.
  - clear all. induction apart as [| a l new _ IH]; [exact apart' |].
    constructor; [| auto using in_cons].
    apply Forall_app. split; [exact new |]. apply Forall_forall. auto using in_eq.
  - intros b [(a & ? & ?)%all | (a & ? & ?)%all']%union; eauto using in_or_app.
Qed.

(** A correspondence that reaches everything on both sides, and matches the two notions of being
    the same, keeps the count. *)
Lemma exactly_transfer {A B} (link : A -> B -> Prop) n (P : A -> Prop) (Q : B -> Prop)
    (same : A -> A -> Prop) (same' : B -> B -> Prop) :
  exactly n P same ->
  (forall a, P a -> exists b, Q b /\ link a b) ->
  (forall b, Q b -> exists a, P a /\ link a b) ->
  (forall a a' b b', P a -> P a' -> link a b -> link a' b' -> same a a' <-> same' b b') ->
  exactly n Q same'.
Proof.
  intros (l & <- & sound & apart & all) there back matches.
  assert (exists l', length l' = length l /\ ForallOrdPairs (fun a b => ~ same' a b) l' /\
            (forall b, In b l' -> Q b /\ exists a, In a l /\ link a b) /\
            (forall a, In a l -> exists b, In b l' /\ link a b)) as (l' & L & apart' & from & to).
  { clear all. induction apart as [| a l new _ IH].
    - exists []. split; [reflexivity |]. split; [constructor |]. split; intros ? [].
    - destruct IH as (l' & L & apart' & from & to); [auto using in_cons |].
      destruct (there a) as (b & Qb & ab); [auto using in_eq |].
      exists (b :: l'). split; [cbn; congruence |]. split; [| split].
      + constructor; [| exact apart']. rewrite Forall_forall in *.
        intros b' (_ & a' & I & ab')%from. rewrite <- (matches a a'); auto using in_eq, in_cons.
      + intros b' [<- | (? & a' & ? & ?)%from]; eauto using in_eq, in_cons.
      + intros a' [<- | (b' & ? & ?)%to]; eauto using in_eq, in_cons. }
  exists l'. split; [exact L |]. split; [apply from |]. split; [exact apart' |].
  intros b' (a' & Pa' & ab')%back. destruct (all a' Pa') as (a & I & S), (to a I) as (b & I' & ab).
  exists b. split; [exact I' |]. apply (matches a a'); auto.
Qed.

(** If each thing has a key, and things with one key are the same, the keys bound the count. *)
Lemma exactly_at_most {K A} (has : K -> A -> Prop) (same : A -> A -> Prop) keys :
  forall P : A -> Prop, (forall a, P a -> exists k, In k keys /\ has k a) ->
  (forall k a b, P a -> P b -> has k a -> has k b -> same a b) ->
  exists n, (n <= length keys)%nat /\ exactly n P same.
Proof.
  induction keys as [| k keys IH]; intros P keyed one.
  { exists 0%nat. split; [auto |]. apply exactly_zero. intros a (? & [] & _)%keyed. }
  destruct (classic (exists a, P a /\ has k a)) as [(a & Pa & Ha) | none].
  - destruct (IH (fun b => P b /\ ~ same a b)) as (n & L & l & <- & sound & apart & all).
    + intros b [Pb differ]. destruct (keyed b Pb) as (k' & [<- | I] & Hb); [exfalso |]; eauto.
    + intros k' b c [Pb _] [Pc _]. apply one; assumption.
    + exists (S (length l)). split; [cbn; lia |]. exists (a :: l). repeat split.
      * intros b [<- | [? _]%sound]; assumption.
      * constructor; [apply Forall_forall, sound | exact apart].
      * intros b Pb. destruct (classic (same a b)) as [| differ]; [eauto using in_eq |].
        destruct (all b (conj Pb differ)) as (c & ? & ?). eauto using in_cons.
  - destruct (IH P) as (n & L & count); [| exact one | exists n; cbn; auto].
    intros b Pb. destruct (keyed b Pb) as (k' & [<- | I] & Hb); [exfalso |]; eauto.
Qed.
