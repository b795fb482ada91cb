(** Hilbert's Nullstellensatz, in its weak and its strong form. *)
From Groebner Require Export geometry.extension geometry.tilting geometry.radical.

Section Nullstellensatz.
Context {k : fieldType} {K : closedFieldType} (ι : {rmorphism k -> K}).

Lemma proper_has_zero n (I : subset_of k[x_n]) : ideal I -> 1 ∉ I -> exists a, a ∈ variety ι I.
Proof.
elim: n I => [|n IH] I I_ideal proper.
  exists (fun _ => 0) => f; rewrite [f]nvar0_mpolyC valueC.
  have [-> _|c0 fI] := eqVneq f@_0 0; first exact: rmorph0.
  by case: proper; apply: ideal_constant c0 fI.
(* If I is zero, any point will do. *)
have [zero|/counterexample[f fI /eqP f0]] := excluded_middle (forall f, f ∈ I -> f = 0).
  by exists (fun _ => 0) => f /zero->; rewrite rmorph0.
(* Tilt I, so that a member has a constant leading coefficient in t. *)
have [c c0 lead] := tilting f0 (leqnn _); set D := msize f in lead.
have tilted_ideal := preimage_ideal (untilt D) I_ideal.
(* Its elimination ideal has a zero, and that extends. *)
have [|a zero] := IH _ (preimage_ideal [rmorphism of polyC] tilted_ideal).
  by rewrite !rmorph1.
have [||b extended] := extension (f := tilt D f) tilted_ideal zero.
- by rewrite tiltK.
- by rewrite lead valueC fmorph_eq0.
exists (fun i => with_value (value ι a) b (tilted D i)) => g gI.
by rewrite -value_tilt extended // tiltK.
Qed.

(** @formal{weak-nullstellensatz}
    A [closedFieldType] is an algebraically closed field. *)
Theorem weak_nullstellensatz n (I : subset_of k[x_n]) :
  ideal I -> (forall a, a ∉ variety ι I) <-> 1 ∈ I.
Proof.
move=> I_ideal; split=> [empty|one a /(_ _ one)/eqP]; last by rewrite rmorph1 oner_eq0.
by apply: by_contradiction => /(proper_has_zero I_ideal)[a /empty].
Qed.

(** @formal{nullstellensatz} *)
Theorem nullstellensatz n (I : subset_of k[x_n]) :
  ideal I -> vanishing ι (variety ι I) ≡ radical I.
Proof.
move=> I_ideal f; split=> [vanishes|fI a /variety_of_radical]; last exact.
(* Carry I + ⟨1 − tf⟩ to the ring with n + 1 variables, of which t is the first. *)
pose apart : {rmorphism k[x_n.+1] -> {poly k[x_n]}} :=
  value constants_t (starting 'X (fun i => ('X_i)%:P)).
pose shift : {rmorphism k[x_n] -> k[x_n.+1]} := value constants (fun i => 'X_(lift ord0 i)).
have apart_shift g : apart (shift g) = g%:P.
  rewrite -[g in RHS]value_variables.
  rewrite (@value_morph _ _ _ _ [rmorphism of polyC] _ constants_t _ (fun i => ('X_i)%:P)) //.
  by apply: value_morph => [c|i]; rewrite ?valueX ?starting_lift //= valueC.
apply/(radical_membership _ I_ideal); rewrite -(rmorph1 apart).
apply/(weak_nullstellensatz (preimage_ideal apart (generated_ideal _))) => c zero.
(* A zero (b, a) of it would have a ∈ V(I), and so 1 − bf(a) = 1. *)
have value_shift g : value ι c (shift g) = value ι (c \o lift ord0) g.
  by apply: value_morph => [x|i]; rewrite ?valueX //= valueC.
have /eqP : value ι c (1 - 'X_ord0 * shift f) = 0.
  apply/zero/generated_mem; right.
  by rewrite rmorphB rmorph1 rmorphM apart_shift valueX starting0.
rewrite rmorphB rmorphM value_shift vanishes ?mulr0 ?subr0 ?rmorph1 ?oner_eq0 // => g gI.
by rewrite -value_shift; apply/zero/generated_mem; left; exists g.
Qed.

End Nullstellensatz.
