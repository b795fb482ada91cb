(** The multiplicities of the solutions, their sum, and the trace formula. *)
From Groebner Require Export solve.idempotents solve.matrices.

Section OverTheLargeField.
Context {K : closedFieldType} {n : nat} {o : monomial_order n}.
Variables (J : subset_of K[x_n]) (G : seq K[x_n]) (B : seq (monomial n)) (S : seq {ffun 'I_n -> K}).
Hypotheses (J_ideal : ideal J) (basis : groebner_basis J G).
Hypotheses (B_uniq : uniq B) (standard : standard_monomials ⟪LTs J⟫ ≡ elements B).
Hypotheses (S_uniq : uniq S) (all_of : solutions same_field J ≡ elements S).

Let M := times G B.
Let M_same := times_congruent J_ideal basis B_uniq standard.
Let M_mul := timesM J_ideal basis B_uniq standard.
Let M_add := timesD J_ideal basis B_uniq standard.
Let M_const := timesC J_ideal basis B_uniq standard.
Let M_member := times_member J_ideal basis B_uniq standard.

Lemma trace_of_nilpotent f m : f ^+ m ∈ J -> \tr (M f) = 0.
Proof.
move=> member; apply: trace_by_eigenvalues => c /eigenvalueP[v eigen v0].
have : v *m times G B (f ^+ m) = c ^+ m *: v.
  elim: (m) => [|l IH]; first by rewrite !expr0 -mpolyC1 M_const mulmx1 scale1r.
  by rewrite !exprS M_mul mulmxA eigen -scalemxAl IH scalerA.
rewrite M_member // mulmx0 => /esym/eqP; rewrite scaler_eq0 (negbTE v0) orbF expf_eq0.
by case/andP=> _ /eqP.
Qed.

Lemma counting_over_K : exists μ : {ffun 'I_n -> K} -> nat,
  [/\ forall a, a \in S -> has_dimension J (part_at J a) (μ a) /\ (1 <= μ a)%N,
      (\sum_(a <- S) μ a)%N = size B &
      forall f, trace G B f = \sum_(a <- S) (μ a)%:R * value same_field a f].
Proof.
(* The part at a consists of the multiples of an idempotent e(a). *)
have /choice_function[e /all_and2[idem values]] := idempotent_exists J_ideal all_of.
have square g : is_idempotent J g -> M g *m M g = M g by rewrite /M -M_mul; apply: M_same.
have one := sum_is_one J_ideal S_uniq all_of idem values.
exists (fun a => \rank (M (e a))); split=> [a aS||f].
- have dimension : has_dimension J (part_at J a) (\rank (M (e a))).
    apply: dimension_of_multiples => // g.
      exact: (multiple_in_part J_ideal S_uniq all_of idem values).
    exact: (part_by_idempotent J_ideal S_uniq all_of idem values g aS).1.
  split=> //; rewrite lt0n mxrank_eq0; apply/eqP => zero.
  have : e a * 1 ∈ J.
    by apply/(coordinates_eq0 J_ideal basis B_uniq standard);
      rewrite -(coordinates_times J_ideal basis B_uniq standard) -/M zero mulmx0.
  by rewrite mulr1 => /(member_vanishes all_of aS)/eqP; rewrite values // eqxx oner_eq0.
- (* The idempotents add up to 1, and the product of any two is zero. So their ranks add up. *)
  rewrite -[RHS](mxrank1 K) -M_const mpolyC1 (M_same one).
  have : {subset S <= S} by []; elim: {-3}S S_uniq => [|a s IH /andP[new us] sub].
    by rewrite !big_nil M_member ?mxrank0 //; apply: ideal_zero.
  have sub' : {subset s <= S} by move=> b bs; apply/sub/mem_behead.
  have apart : (\sum_(b <- s) e b) * e a ∈ J.
    rewrite mulr_suml big_seq; apply: (ideal_sum J_ideal) => b bs.
    apply: (orthogonal J_ideal all_of idem values (sub _ (mem_head _ _))).
    by apply: contraNneq new => ->.
  rewrite !big_cons M_add rank_of_orthogonal ?IH //; try apply: square => //.
  + exact: (sum_idempotent J_ideal all_of idem values).
  + by rewrite -M_mul mulrC M_member.
  by rewrite -M_mul M_member.
(* On the part at a, a power of f − f(a) is zero. *)
have := congruent_mul J_ideal (congruent_refl J_ideal f) one; rewrite mulr1 traceE => /M_same->.
rewrite mulr_sumr (big_morph _ M_add (M_member (ideal_zero J_ideal))) raddf_sum /=.
apply: eq_bigr => a _; set c := value _ _ f.
have [b bS|m /trace_of_nilpotent zero] := @nilpotent _ _ J S J_ideal all_of ((f - c%:MP) * e a).
  by rewrite rmorphM values //; case: eqP => [->|]; rewrite ?mulr0 // rmorphB valueC subrr mul0r.
rewrite -(subrK c%:MP f) mulrDl M_add mxtraceD zero add0r M_mul M_const mul_scalar_mx mxtraceZ.
by rewrite trace_of_idempotent 1?mulrC //; apply: square.
Qed.

End OverTheLargeField.

Section Counting.
Context {k : fieldType} {K : closedFieldType} (ι : {rmorphism k -> K}) {n : nat}.
Context {o : monomial_order n}.
Variables (I : subset_of k[x_n]) (G : seq k[x_n]) (B : seq (monomial n)) (S : seq {ffun 'I_n -> K}).

(** @formal{counting-solutions}
    S lists the solutions and B the standard monomials, each once. *)
Definition multiplicity a μ := has_dimension (extended ι I) (part_at (extended ι I) a) μ.
Definition finite_system :=
  [/\ ideal I, groebner_basis I G, uniq B /\ standard_monomials ⟪LTs I⟫ ≡ elements B &
      uniq S /\ solutions ι I ≡ elements S].

Lemma remainder_over f : ideal I -> groebner_basis I G ->
  remainder (over_K ι f) (map (over_K ι) G) = over_K ι (remainder f G).
Proof.
move=> I_ideal basis.
apply: (remainder_characterised (generated_ideal _) (larger_field_basis ι I_ideal basis)).
  by rewrite -rmorphB; apply: (extended_mem ι (basis_remainder_congruent f I_ideal basis)).
move=> _ α /mapP[g gG ->]; rewrite support_over LM_over.
exact: (remainder_normal_form f (basis_nonzero basis)).2.
Qed.

(** @formal{counting-solutions}
    The trace is given for f over K, and for f over k, where it lies in k. *)
Theorem counting_solutions : finite_system -> exists μ : {ffun 'I_n -> K} -> nat,
  [/\ forall a, a \in S -> multiplicity a (μ a) /\ (1 <= μ a)%N,
      (\sum_(a <- S) μ a)%N = size B,
      forall f, trace (map (over_K ι) G) B f = \sum_(a <- S) (μ a)%:R * value same_field a f &
      forall f, ι (trace G B f) = \sum_(a <- S) (μ a)%:R * value ι a f].
Proof.
case=> I_ideal basis [B_uniq standard] [S_uniq all_of].
have standard_K : standard_monomials ⟪LTs (extended ι I)⟫ ≡ elements B.
  by move=> α; apply: iff_trans (standard α); apply: not_iff_compat; apply: standard_extended.
have all_of_K : solutions same_field (extended ι I) ≡ elements S.
  by move=> a; apply: iff_trans (variety_extended ι I a) (all_of a).
have [μ [parts total traces]] := @counting_over_K K n o (extended ι I) _ B S
  (generated_ideal _) (larger_field_basis ι I_ideal basis) B_uniq standard_K S_uniq all_of_K.
exists μ; split=> // f; under [RHS]eq_bigr do rewrite -value_over.
rewrite -traces rmorph_sum; apply: eq_bigr => α _.
by rewrite -(over_monomial ι) -rmorphM remainder_over // coefficient_over.
Qed.

End Counting.
