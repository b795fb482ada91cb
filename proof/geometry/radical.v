(** The radical and the saturation of an ideal. *)
From Groebner Require Export geometry.new_variable.

Section Radical.
Context {R : comRingType}.
Implicit Types (I : subset_of R) (f g : R).

(** @formal{radical} *)
Definition radical I : subset_of R := fun f => exists m, f ^+ m ∈ I.
Definition is_radical I := radical I ≡ I.

(** @formal{radical} *)
Lemma radical_ideal I : ideal I -> [/\ ideal (radical I), I ⊆ radical I & is_radical (radical I)].
Proof.
move=> I_ideal; split=> [|f fI|f]; [|by exists 1%N|]; last first.
  by split=> [[m [l]]|]; [rewrite -exprM; exists (m * l)%N | exists 1%N].
split=> [|f g [m fI] [l gI]|h f [m fI]].
- by exists 1%N; apply: ideal_zero.
- (* Each summand has m factors f, or l factors g. *)
  exists (m + l)%N; rewrite exprDn; apply: (ideal_sum I_ideal) => i _.
  rewrite -mulr_natl; apply: (ideal_mul I_ideal); have [large|/ltnW small] := leqP l i.
    by rewrite -[in g ^+ _](subnK large) exprD mulrA; apply: ideal_mul.
  by rewrite -addnBA // exprD -mulrA; apply: ideal_mulr.
by exists m; rewrite exprMn; apply: ideal_mul.
Qed.

(** @formal{saturation}
    An ideal in one more variable t is a set of polynomials in ['X] over R, and [g%:P] is g as one
    of those. So [inverting I f] is I + ⟨1 − tf⟩. *)
Definition saturation I f : subset_of R := fun g => exists m, f ^+ m * g ∈ I.
Definition inverting I f : subset_of {poly R} :=
  ⟪(fun p => exists2 g, g ∈ I & p = g%:P) ∪ eq^~ (1 - 'X * f%:P)⟫.

Lemma cancel_inverted (J : subset_of {poly R}) f g m :
  ideal J -> 1 - 'X * f%:P ∈ J -> (f ^+ m * g)%:P ∈ J -> g%:P ∈ J.
Proof.
(* Modulo J we have tf ≡ 1. *)
move=> J_ideal inverse; elim: m => [|m IH]; rewrite ?mul1r // exprS -mulrA polyCM.
move/(ideal_mul J_ideal 'X)/(ideal_add J_ideal (ideal_mulr J_ideal (f ^+ m * g)%:P inverse)).
by rewrite mulrBl mul1r [X in _ + X]mulrA subrK.
Qed.

Lemma coefficientwise_ideal I : ideal I -> ideal (fun p : {poly R} => forall i, p`_i ∈ I).
Proof.
move=> I_ideal; split=> [i|p q pI qI i|h p pI i]; first by rewrite coef0; apply: ideal_zero.
  by rewrite coefD; apply: ideal_add.
by rewrite coefM; apply: (ideal_sum I_ideal) => j _; apply: ideal_mul.
Qed.

(** @formal{saturation} *)
Proposition saturation_by_elimination I f g : ideal I ->
  g ∈ saturation I f <-> g%:P ∈ inverting I f.
Proof.
move=> I_ideal; split=> [[m gI]|member].
  apply: (@cancel_inverted _ f g m (generated_ideal _)); apply: generated_mem; first by right.
  by left; exists (f ^+ m * g).
(* Modulo I, coefficient by coefficient, g is b(1 − tf) for some b. *)
have J_ideal := coefficientwise_ideal I_ideal; set J := fun p : {poly R} => _ in J_ideal.
have [b same] : exists b, congruent J g%:P (b * (1 - 'X * f%:P)).
  move: g%:P member; apply: generated_least => [|_ [[h hI ->]|->]].
  - split=> [|p q [a pa] [b qb]|h p [a pa]].
    + by exists 0; rewrite mul0r; apply: congruent_refl.
    + by exists (a + b); rewrite mulrDl; apply: (congruent_add J_ideal).
    by exists (h * a); rewrite -mulrA; apply: (congruent_mul J_ideal (congruent_refl J_ideal h)).
  - exists 0 => i; rewrite mul0r subr0 coefC; case: ifP => // _; exact: ideal_zero.
  by exists 1; rewrite mul1r; apply: (congruent_refl J_ideal).
(* So the coefficient of tᵐ in b is fᵐg, and it is zero in the end. *)
have coefficient m : congruent I (f ^+ m * g) b`_m.
  elim: m => [|m IH]; [have := same 0%N | have := same m.+1];
    rewrite mulrBr mulr1 mulrA !coefB coefMC coefMX coefC /=; first by rewrite mul0r subr0 mul1r.
  rewrite sub0r opprB exprSr mulrAC; apply: (congruent_trans I_ideal).
  exact: (congruent_mul I_ideal IH (congruent_refl I_ideal f)).
by exists (size b); have := coefficient (size b); rewrite /congruent nth_default // subr0.
Qed.

(** @formal{radical-membership} *)
Corollary radical_membership I f : ideal I -> f ∈ radical I <-> 1 ∈ inverting I f.
Proof.
move=> I_ideal; apply: iff_trans (saturation_by_elimination f 1 I_ideal).
by split=> -[m fI]; exists m; move: fI; rewrite mulr1.
Qed.

End Radical.

Section Zeros.
Context {k K : fieldType} (ι : {rmorphism k -> K}) {n : nat}.

Lemma power_vanishes a (f : k[x_n]) m : value ι a (f ^+ m) = 0 -> value ι a f = 0.
Proof. by rewrite rmorphX => /eqP; rewrite expf_eq0 => /andP[_ /eqP]. Qed.

(** @formal{radical} *)
Lemma variety_of_radical (I : subset_of k[x_n]) : variety ι (radical I) ≡ variety ι I.
Proof.
move=> a; split=> [zero f fI|zero f [m /zero/power_vanishes //]].
by apply: zero; exists 1%N.
Qed.

(** @formal{radical} *)
Lemma vanishing_is_radical (S : subset_of ('I_n -> K)) : is_radical (vanishing ι S).
Proof. by move=> f; split=> [[m zero] a /zero/power_vanishes //|]; exists 1%N. Qed.

End Zeros.
