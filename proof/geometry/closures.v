(** What quotients, saturations and elimination ideals say about points. *)
From Groebner Require Export geometry.nullstellensatz geometry.operations.

(** @formal{difference-closure} *)
Theorem quotient_of_vanishing {k K : fieldType} (ι : {rmorphism k -> K}) {n : nat} S
    (J : subset_of k[x_n]) :
  quotient_of (vanishing ι S) J ≡ vanishing ι (S ∖ variety ι J).
Proof.
move=> f; split=> [zero a [Sa /outside_variety[g gJ ga]]|zero g gJ a Sa].
  by apply: (mulIf ga); rewrite mul0r -rmorphM zero.
rewrite rmorphM; have [->|/eqP ga] := eqVneq (value ι a g) 0; first by rewrite mulr0.
by rewrite zero ?mul0r //; split=> // /(_ g gJ).
Qed.

Section Closed.
Context {k : fieldType} {K : closedFieldType} (ι : {rmorphism k -> K}).

Lemma saturation_vanishes n (I : subset_of k[x_n]) f g a :
  g ∈ saturation I f -> a ∈ variety ι I -> value ι a f != 0 -> value ι a g = 0.
Proof.
case=> m gI /(_ _ gI) zero /(expf_neq0 m) fa.
by apply: (mulfI fa); rewrite mulr0 -rmorphX -rmorphM.
Qed.

(** If g vanishes on V(I) wherever f does not, then fg vanishes on all of V(I). *)
Lemma power_in_saturation n (I : subset_of k[x_n]) f g : ideal I ->
  (forall a, a ∈ variety ι I -> value ι a f != 0 -> value ι a g = 0) ->
  exists m, g ^+ m ∈ saturation I f.
Proof.
move=> I_ideal zero; have /(nullstellensatz ι I_ideal)[m] : f * g ∈ vanishing ι (variety ι I).
  move=> a /zero ga; rewrite rmorphM.
  by have [->|/ga->] := eqVneq (value ι a f) 0; rewrite ?mul0r ?mulr0.
by rewrite exprMn; exists m, m.
Qed.

(** @formal{difference-closure} *)
Theorem difference_closure n (I : subset_of k[x_n]) f : ideal I ->
  variety ι (saturation I f) ≡ closure_of ι (variety ι I ∖ fun a => value ι a f = 0).
Proof.
move=> I_ideal a; split=> [zero g vanishes|zero g gI].
  have [|m /zero/power_vanishes //] := @power_in_saturation _ I f g I_ideal.
  by move=> b bI /eqP fb; apply: vanishes.
by apply: zero => b [bI /eqP]; apply: saturation_vanishes gI bI.
Qed.

(** @formal{projection-closure} *)
Definition projection m n (S : subset_of ('I_(m + n) -> K)) : subset_of ('I_n -> K) :=
  fun a => exists2 c, c ∈ S & forall i, c (rshift m i) = a i.

(** @formal{projection-closure} *)
Theorem projection_closure m n (I : subset_of k[x_(m + n)]) : ideal I ->
  closure_of ι (projection (variety ι I)) ≡ variety ι (fun f => in_x f ∈ I).
Proof.
move=> I_ideal a; split=> [zero f fI|zero f vanishes].
  by apply: zero => b [c cI /(value_in_x ι)<-]; apply: cI.
(* A polynomial that vanishes on the projection has a power in I. *)
have /(nullstellensatz ι I_ideal)[e] : in_x f ∈ vanishing ι (variety ι I).
  by move=> c cI; rewrite (@value_in_x _ _ _ _ _ c (c \o @rshift m n)) // vanishes //; exists c.
by rewrite -rmorphX => /zero/power_vanishes.
Qed.

(** @formal{generic-truth}
    The uⱼ are the last m variables, and [in_x d] is a polynomial d in them alone. *)
Definition follows_unless n m (H : subset_of k[x_(n + m)]) g (d : k[x_m]) :=
  d != 0 /\ forall a, a ∈ variety ι H -> value ι a (in_x d) != 0 -> value ι a g = 0.

(** @formal{generic-truth} *)
Theorem generic_truth n m (H : subset_of k[x_(n + m)]) g : ideal H ->
  ((exists d, follows_unless H g d) <-> exists2 d, d != 0 & in_x d ∈ saturation H g) /\
  forall d, d != 0 -> in_x d ∈ saturation H g -> follows_unless H g d.
Proof.
move=> H_ideal; have serves d : d != 0 -> in_x d ∈ saturation H g -> follows_unless H g d.
  by move=> d0 dH; split=> // a aH; apply: contraNeq => /(saturation_vanishes dH aH)->.
split=> //; split=> [[d [d0 follows]]|[d d0 /(serves d d0)]]; last by exists d.
have [a aH|e] := @power_in_saturation _ H g (in_x d) H_ideal.
  by apply: contraNeq => /(follows a aH)->.
by rewrite -rmorphX; exists (d ^+ e); rewrite ?expf_neq0.
Qed.

End Closed.
