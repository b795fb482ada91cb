(** A Gröbner basis stays one over a larger field. *)
From Groebner Require Export algebra.substitution basis.hilbert basis.unique_remainder.
From Groebner Require Export buchberger.s_criterion.
From Groebner Require Import order.least_monomial.

Section LargerField.
Context {k K : fieldType} (ι : {rmorphism k -> K}) {n : nat}.
Implicit Types (f g : k[x_n]) (I : subset_of k[x_n]) (G : seq k[x_n]).

(** @formal{larger-field}
    [over_K f] is f as a polynomial over K, and [extended I] is I_K. *)
Definition over_K : {rmorphism k[x_n] -> K[x_n]} := locked [rmorphism of map_mpoly ι].
Definition extended I : subset_of K[x_n] := ⟪fun p => exists2 f, f ∈ I & p = over_K f⟫.

Lemma coefficient_over f α : (over_K f)@_α = ι f@_α.
Proof. by rewrite /over_K -lock /= mcoeff_map_mpoly. Qed.

Lemma over_monomial α : over_K 'X_[α] = 'X_[α].
Proof. by rewrite /over_K -lock /= map_mpolyX. Qed.

Lemma over_scale c f : over_K (c *: f) = ι c *: over_K f.
Proof. by rewrite /over_K -lock /= map_mpolyZ. Qed.

Lemma support_over f : msupp (over_K f) =i msupp f.
Proof. by move=> α; rewrite !mcoeff_msupp coefficient_over fmorph_eq0. Qed.

Lemma over_eq0 f : (over_K f == 0) = (f == 0).
Proof.
apply/eqP/eqP => [zero|->]; last exact: rmorph0.
by apply/mpolyP => α; apply: (fmorph_inj ι); rewrite -coefficient_over zero !mcoeff0 rmorph0.
Qed.

Lemma extended_mem I f : f ∈ I -> over_K f ∈ extended I.
Proof. by move=> fI; apply: generated_mem; exists f. Qed.

Section Order.
Context {o : monomial_order n}.

Lemma LM_over f : LM (over_K f) = LM f.
Proof.
have [->|f0] := eqVneq f 0; first by rewrite rmorph0 !LM0.
apply: LM_unique; first by rewrite support_over LM_in_msupp.
by apply/withinP => α; rewrite support_over; apply: LM_max.
Qed.

Lemma over_quotient c α g : over_K (over_LT c α g) = over_LT (ι c) α (over_K g).
Proof. by rewrite /over_LT /LC over_scale over_monomial LM_over coefficient_over fmorph_div. Qed.

Lemma reduces_over G f g : f →*[G] g -> over_K f →*[map over_K G] over_K g.
Proof.
elim=> [h|h h' h'' [α [d dG [αh divides ->]]] _]; first exact: rt1n_refl.
apply: Relation_Operators.rt1n_trans; exists α, (over_K d); first exact: map_f.
by rewrite support_over LM_over rmorphB rmorphM over_quotient coefficient_over.
Qed.

(** @formal{larger-field} *)
Lemma larger_field_basis I G :
  ideal I -> groebner_basis I G -> groebner_basis (extended I) (map over_K G).
Proof.
move=> I_ideal basis; have generates := basis_generates I_ideal basis.
(* G generates I, and so it generates I_K. *)
apply: (@groebner_basis_same _ _ _ ⟨map over_K G⟩).
  apply/same_ideal_by_generators; split=> [_ /mapP[g gG ->]|_ [f /generates fG ->]].
    exact/extended_mem/(basis_member basis).
  apply: (generated_least (preimage_ideal over_K (generated_ideal _)) _ fG) => g gG.
  exact/generator_mem/map_f.
(* S-polynomials and reductions come out the same over both fields. *)
apply: basis_by_reduction => [|i j].
  by apply/mapP => -[g /(basis_neq0 basis) g0 /esym/eqP]; rewrite over_eq0 (negbTE g0).
rewrite size_map => pair; have /andP[before inside] := pair.
rewrite !(nth_map 0) ?(ltn_trans before) //.
have /(s_criterion (basis_nonzero basis) 0%N 2%N) := groebner_basis_same generates basis.
move/(_ i j pair)/reduces_over.
by rewrite /spoly /lcm_LM !LM_over rmorph0 rmorphB !rmorphM !over_quotient rmorph1.
Qed.

End Order.

(** @formal{larger-field} *)
Lemma larger_field_membership I f : ideal I -> over_K f ∈ extended I -> f ∈ I.
Proof.
move=> I_ideal fI; pose o := MonomialOrder (lex_is_order n).
have [G basis] := basis_exists (o:=o) I_ideal.
(* The remainder of f is in I_K, and in normal form over K too. *)
apply/(ideal_membership _ I_ideal basis)/eqP; rewrite -over_eq0; apply/eqP.
apply: (basis_normal_member (larger_field_basis I_ideal basis)).
  have := extended_mem (basis_remainder_congruent f I_ideal basis); rewrite rmorphB.
  by move=> same; apply: (ideal_congruent (generated_ideal _) same).1.
move=> _ α /mapP[g gG ->]; rewrite support_over LM_over.
exact: (remainder_normal_form f (basis_nonzero basis)).2.
Qed.

(** Points of Kⁿ see no difference between I and I_K. *)
Lemma value_over a f : value [rmorphism of @idfun K] a (over_K f) = value ι a f.
Proof.
apply: (value_unique (φ := [rmorphism of value [rmorphism of @idfun K] a \o over_K])) => [c|i] /=.
  by rewrite /over_K -lock /= map_mpolyC valueC.
by rewrite over_monomial valueX.
Qed.

End LargerField.
