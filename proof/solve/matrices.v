(** Multiplication on a quotient ring of finite dimension, as a matrix. *)
From Groebner Require Export basis.dependence basis.unique_remainder monomial.standard_monomials.

Section Traces.
Context {K : closedFieldType}.

Lemma trace_of_idempotent D (E : 'M[K]_D) : E *m E = E -> \tr E = (\rank E)%:R.
Proof.
move=> idem; rewrite -[in LHS](mulmx_base E) mxtrace_mulC -mxtrace1; congr (\tr _).
apply: (row_free_inj (row_base_free E)); apply: (row_full_inj (col_base_full E)).
have := mulmx_base E; move: (col_base E) (row_base E) => C R CR.
by rewrite mul1mx -mulmxA CR mulmxA CR.
Qed.

Lemma trace_by_eigenvalues D (M : 'M[K]_D) : (forall c, eigenvalue M c -> c = 0) -> \tr M = 0.
Proof.
case: D M => [|D] M zero; first by rewrite /mxtrace big_ord0.
have [s] := closed_field_poly_normal (char_poly M);
  rewrite (monicP (char_poly_monic M)) scale1r => E.
have /all_pred1P all0 : all (pred1 0) s.
  by apply/allP => c sc; apply/eqP/zero; rewrite eigenvalue_root_char E root_prod_XsubC.
have size_s : size s = D.+1 by have := size_char_poly M; rewrite E size_prod_XsubC => -[].
apply/eqP; rewrite -oppr_eq0 -char_poly_trace // E all0 size_s big_nseq subr0 iter_mulr_1.
by rewrite coefXn ltn_eqF.
Qed.

Lemma rank_of_orthogonal D (E F : 'M[K]_D) : E *m E = E -> F *m F = F -> E *m F = 0 -> F *m E = 0 ->
  \rank (E + F)%R = (\rank E + \rank F)%N.
Proof.
move=> EE FF EF FE; rewrite -mxrank_disjoint_sum.
  apply: eqmx_rank; rewrite addmx_sub_adds // addsmx_sub /=; apply/andP.
  by split; apply/submxP; [exists E | exists F]; rewrite mulmxDr ?EE ?FF ?EF ?FE ?addr0 ?add0r.
have /submxP[A EA] := capmxSl E F; have /submxP[B EB] := capmxSr E F.
by rewrite EA -[in LHS]EE mulmxA -EA EB -mulmxA FE mulmx0.
Qed.

End Traces.

Section Coordinates.
Context {k : fieldType} {n : nat} {o : monomial_order n} (G : seq k[x_n]) (B : seq (monomial n)).
Implicit Types f g : k[x_n].

(** @formal{counting-solutions}
    The trace of multiplication by f, in the basis of the standard monomials, which B lists. *)
Definition trace f := \sum_(α <- B) (remainder (f * 'X_[α]) G)@_α.

Definition coordinates f : 'rV[k]_(size B) := \row_j (remainder f G)@_(nth 0%MM B j).
Definition member_of (v : 'rV[k]_(size B)) : k[x_n] := \sum_j v 0 j *: listed B j.
Definition times f : 'M[k]_(size B) := \matrix_j coordinates (f * listed B j).

Lemma traceE f : trace f = \tr (times f).
Proof. by rewrite /trace (big_nth 0%MM) big_mkord; apply: eq_bigr => j _; rewrite !mxE. Qed.

Variable I : subset_of k[x_n].
Hypotheses (I_ideal : ideal I) (basis : groebner_basis I G).
Hypotheses (distinct : uniq B) (standard : standard_monomials ⟪LTs I⟫ ≡ elements B).

Lemma member_of_coordinates f : congruent I f (member_of (coordinates f)).
Proof.
rewrite /member_of; under eq_bigr do rewrite mxE.
rewrite -expand_listed //; first exact: basis_remainder_congruent.
move=> α αr; apply/standard; move: α αr; apply/(normal_by_leading_ideal _ basis).
exact: (remainder_normal_form _ (basis_nonzero basis)).2.
Qed.

Lemma coordinates_by f v : congruent I f (member_of v) -> coordinates f = v.
Proof.
move=> same; apply/rowP => j; rewrite mxE (remainder_characterised I_ideal basis same).
  exact: coefficient_listed_at.
by apply/(normal_by_leading_ideal _ basis) => α /support_listed/standard.
Qed.

Lemma coordinates_of_member v : coordinates (member_of v) = v.
Proof. exact: coordinates_by (congruent_refl I_ideal _). Qed.

Lemma same_coordinates f g : congruent I f g <-> coordinates f = coordinates g.
Proof.
split=> same; first exact/coordinates_by/(congruent_trans I_ideal same)/member_of_coordinates.
apply: (congruent_trans I_ideal (member_of_coordinates f)); rewrite same.
exact/(congruent_sym I_ideal)/member_of_coordinates.
Qed.

Lemma coordinates_linear : linear coordinates.
Proof.
move=> c f g; apply: coordinates_by; rewrite /member_of.
under eq_bigr do rewrite 2!mxE scalerDl -scalerA.
rewrite big_split -scaler_sumr; apply: (congruent_add I_ideal _ (member_of_coordinates g)).
by rewrite /congruent -scalerBr; apply/(ideal_scale I_ideal)/member_of_coordinates.
Qed.

Let C := Linear coordinates_linear.

Lemma coordinates0 : coordinates 0 = 0.
Proof. exact: (linear0 C). Qed.

Lemma coordinates_sum (T : finType) c (b : T -> k[x_n]) :
  coordinates (\sum_t c t *: b t) = \sum_t c t *: coordinates (b t).
Proof. by rewrite -[LHS]/(C _) linear_sum; apply: eq_bigr => t _; rewrite linearZ. Qed.

Lemma coordinates_eq0 f : f ∈ I <-> coordinates f = 0.
Proof. by have := same_coordinates f 0; rewrite /congruent subr0 coordinates0. Qed.

Lemma coordinates_times f g : coordinates g *m times f = coordinates (f * g).
Proof.
have /same_coordinates-> :=
  congruent_mul I_ideal (congruent_refl I_ideal f) (member_of_coordinates g).
rewrite mulr_sumr mulmx_sum_row; under [in RHS]eq_bigr do rewrite -scalerAr.
by rewrite coordinates_sum; apply: eq_bigr => j _; rewrite rowK.
Qed.

Lemma times_by f M : (forall g, coordinates g *m M = coordinates (f * g)) -> times f = M.
Proof.
move=> acts; apply/row_matrixP => j.
by rewrite !rowE -[delta_mx _ _]coordinates_of_member coordinates_times acts.
Qed.

Lemma times_congruent f g : congruent I f g -> times f = times g.
Proof.
move=> same; apply: times_by => h; rewrite coordinates_times; apply/esym/same_coordinates.
exact: (congruent_mul I_ideal same (congruent_refl I_ideal h)).
Qed.

Lemma timesM f g : times (f * g) = times f *m times g.
Proof. by apply: times_by => h; rewrite mulmxA !coordinates_times mulrCA mulrA. Qed.

Lemma timesD f g : times (f + g) = times f + times g.
Proof.
by apply: times_by => h; rewrite mulmxDr !coordinates_times mulrDl; apply/esym/(linearD C).
Qed.

Lemma timesC c : times c%:MP = c%:M.
Proof. by apply: times_by => h; rewrite mul_mx_scalar mul_mpolyC; apply/esym/(linearZ_LR C). Qed.

Lemma times_member f : f ∈ I -> times f = 0.
Proof.
move=> fI; apply: times_by => h.
by rewrite mulmx0 ((coordinates_eq0 _).1 (ideal_mulr I_ideal h fI)).
Qed.

(** The multiples of f have the rank of its matrix as their dimension. *)
Lemma dimension_of_multiples f (P : subset_of k[x_n]) :
  (forall g, g * f ∈ P) -> (forall g, g ∈ P -> congruent I g (g * f)) ->
  has_dimension I P (\rank (times f)).
Proof.
move=> multiples fixed;
  have /submxP[A E] : (row_base (times f) <= times f)%MS by rewrite eq_row_base.
pose b i := member_of (row i A) * f.
have combination c : coordinates (\sum_i c i *: b i) = \row_i c i *m row_base (times f).
  rewrite coordinates_sum mulmx_sum_row; apply: eq_bigr => i _.
  by rewrite mxE /b mulrC -coordinates_times coordinates_of_member -row_mul -E.
exists b; split=> [i|c /coordinates_eq0|g /fixed/same_coordinates]; first exact: multiples.
  rewrite combination => /eqP; rewrite mulmx_free_eq0 ?row_base_free // => /eqP/rowP zero i.
  by have := zero i; rewrite !mxE.
rewrite mulrC -coordinates_times => same.
have /submxP[v Ev] : (coordinates g <= row_base (times f))%MS by rewrite eq_row_base same submxMl.
exists (v 0); apply/same_coordinates; rewrite combination Ev; congr (_ *m _).
by apply/rowP => i; rewrite mxE.
Qed.

End Coordinates.
