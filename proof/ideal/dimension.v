(** The Hilbert series of an ideal, and what its dimension means. *)
From Groebner Require Export ideal.cones basis.dependence basis.hilbert basis.unique_remainder.
From Groebner Require Export monomial.standard_monomials algebra.substitution.

Section Counting.
Context {k : fieldType} {n : nat} (o : monomial_order n) (I : subset_of k[x_n]).

(** @formal{hilbert-series} *)
Definition degrees_first := forall α β : monomial n, (mdeg α < mdeg β)%N -> α <ₘ β.
Definition counts_standard (h : nat -> nat) := forall s, exists B,
  [/\ uniq B, size B = h s & forall α, α \in B <-> α ∈ standard_monomials ⟪LTs I⟫ /\ mdeg α = s].

Variable G : seq k[x_n].
Hypotheses (I_ideal : ideal I) (basis : groebner_basis I G).

Lemma is_standardP α : reflect (α ∈ standard_monomials ⟪LTs I⟫) (is_standard G α).
Proof.
have [G0 _ same] := basis; apply: (iffP negP) => outside member; apply: outside.
  by apply/hasP/(monomial_in_leading_ideal_of_list _ G0); apply: (same _).2.
by apply: (same _).1; apply/(monomial_in_leading_ideal_of_list _ G0)/hasP.
Qed.

Lemma counts_by_basis : counts_standard (how_many (is_standard G)).
Proof.
move=> s; exists (filter (is_standard G) (of_degree s)).
split=> [||α]; [exact/filter_uniq/of_degree_uniq | exact: size_filter |].
rewrite mem_filter mem_of_degree.
by split=> [/andP[/is_standardP ? /eqP]|[/is_standardP-> /eqP]].
Qed.

Lemma counts_unique h : counts_standard h -> h =1 how_many (is_standard G).
Proof.
move=> counts s; have [B [uB <- inB]] := counts s; have [C [uC <- inC]] := counts_by_basis s.
by apply/perm_size/uniq_perm => // α; apply/idP/idP => [/inB/inC|/inC/inB].
Qed.

Lemma one_is_standard : 1 ∉ I -> is_standard G 0%MM.
Proof.
move=> proper; apply/hasP => -[g gG /divides_mle low]; apply: proper.
have lead : LM g = 0%MM by apply: mle_anti.
have g0 := basis_neq0 basis gG; apply: (ideal_constant I_ideal (LC_neq0 g0)).
have := below_tail (o:=o) g;
  rewrite belowE lead mltNge mle0m orbF subr_eq0 /LT lead mpolyX0 alg_mpolyC.
by move/eqP<-; apply: basis_member gG.
Qed.

Lemma standard_independent s :
  independent I (listed (below_degree (is_standard G) s) : _ -> k[x_n]).
Proof.
move=> c /(basis_normal_member basis) zero j.
rewrite -(coefficient_listed_at c j (below_degree_uniq _ _)) zero ?mcoeff0 //.
by move=> g α gG /support_listed; rewrite mem_below_degree => /andP[/hasPn/(_ g gG)].
Qed.

Lemma reduces_at_most δ f r : f →*[G] r -> at_most δ f -> at_most δ r.
Proof.
elim=> // f0 f1 f2 [β [g _ [βf divides ->]]] _ IH bounded; apply/IH/withinB => //.
by apply: at_most_trans (at_most_over_LT_mul _ divides) _; move/withinP: bounded; apply.
Qed.

(** Division never raises the degree. So the standard monomials of low degree span all of them. *)
Lemma independent_monomials (T : finType) (b : T -> monomial n) s : degrees_first ->
  independent I (fun t => 'X_[b t]) -> (forall t, mdeg (b t) < s)%N ->
  (#|T| <= \sum_(j < s) how_many (is_standard G) j)%N.
Proof.
move=> graded free low; rewrite -size_below_degree.
apply: (independent_bound (u := listed _) I_ideal free) => t.
apply: spanned_listed (below_degree_uniq _ _) (basis_remainder_congruent _ I_ideal basis) _ => α αr.
have [steps normal] := remainder_normal_form 'X_[b t] (basis_nonzero basis).
rewrite mem_below_degree; apply/andP; split; first by apply/hasPn => g gG; apply: normal.
have := @reduces_at_most (b t) _ _ steps; rewrite withinX mle_refl => /(_ isT)/withinP/(_ α αr) le.
apply: leq_ltn_trans (low t).
by rewrite leqNgt; apply: contraL le => /graded; rewrite mltNge.
Qed.

(** A free set of e variables has (s + 1)ᵉ independent monomials of degree at most es. *)
Lemma free_growth U s : degrees_first -> free_set I U ->
  (s.+1 ^ #|U| <= \sum_(j < (#|U| * s).+1) how_many (is_standard G) j)%N.
Proof.
move=> graded free; pose T := [finType of {ffun 'I_#|U| -> 'I_s.+1}].
pose b (t : T) : monomial n := (\sum_j U_(enum_val j) *+ t j)%MM.
have exponent t i : b t i = (\sum_(j | enum_val j == i) t j)%N.
  rewrite mnm_sumE [RHS]big_mkcond; apply: eq_bigr => j _; rewrite mulmnE mnm1E.
  by case: eqP; rewrite /= ?mul1n ?muln1 ?muln0.
have b_inj : injective b.
  move=> t u same; apply/ffunP => j; apply: val_inj; have := exponent t (enum_val j).
  by rewrite same exponent !(big_pred1 j) // => l; apply: (inj_eq enum_val_inj).
have -> : (s.+1 ^ #|U|)%N = #|T| by rewrite card_ffun !card_ord.
apply: (@independent_monomials T b) => // [c /free zero t|t]; last first.
  rewrite ltnS mdeg_sum -[X in (X * s)%N]card_ord -sum_nat_const; apply: leq_sum => j _.
  by rewrite mdegMn mdeg1 mul1n -ltnS.
have : (\sum_u c u *: 'X_[b u] : k[x_n])@_(b t) = 0.
  rewrite zero ?mcoeff0 // => α i /msupp_sum_le/flatten_mapP[u _ /msuppZ_le].
  rewrite msuppX inE => /eqP-> outside; rewrite exponent big_pred0 // => j.
  by apply: contraNF outside => /eqP<-; apply: enum_valP.
rewrite raddf_sum (bigD1 t) //= big1 => [|u other]; rewrite mcoeffZ mcoeffX (inj_eq b_inj).
  by rewrite eqxx mulr1 addr0.
by rewrite (negbTE other) mulr0.
Qed.

End Counting.

Section Dimension.
Context {k : fieldType} {n : nat}.
Implicit Types (I : subset_of k[x_n]) (o : monomial_order n).

(** @formal{hilbert-series} *)
Proposition counts_agree o o' I h h' : ideal I -> degrees_first o -> degrees_first o' ->
  counts_standard o I h -> counts_standard o' I h' -> h =1 h'.
Proof.
move=> I_ideal graded graded' counts counts'.
suff le o1 o2 u v : degrees_first o2 -> counts_standard o1 I u -> counts_standard o2 I v ->
    forall s, (\sum_(j < s) u j <= \sum_(j < s) v j)%N.
  have same s : (\sum_(j < s) h j = \sum_(j < s) h' j)%N.
    by apply/eqP; rewrite eqn_leq (le o o') ?(le o' o).
  by move=> s; have := same s.+1; rewrite !big_ord_recr /= same => /addnI.
(* The standard monomials of one order are independent, and those of the other span. *)
move=> graded2 counts1 counts2 s.
have [G1 basis1] := basis_exists (o:=o1) I_ideal; have [G2 basis2] := basis_exists (o:=o2) I_ideal.
under eq_bigr do rewrite (counts_unique basis1 counts1).
under [X in (_ <= X)%N]eq_bigr do rewrite (counts_unique basis2 counts2).
rewrite -size_below_degree -[size _]card_ord.
apply: (independent_monomials I_ideal basis2 graded2 (@standard_independent _ _ _ _ _ basis1 s))
  => j.
by have := mem_nth 0%MM (ltn_ord j); rewrite mem_below_degree => /andP[].
Qed.

(** @formal{hilbert-series} *)
Proposition hilbert_series o I : ideal I -> 1 ∉ I ->
  exists h d Q, [/\ counts_standard o I h, series_is (fun s => (h s)%:R) d Q & Q.[1] != 0].
Proof.
move=> I_ideal proper; have [G basis] := basis_exists (o:=o) I_ideal.
have [d [Q [series Q1 _ _]]] := largest_cones basis (one_is_standard I_ideal basis proper).
by exists (how_many (is_standard G)), d, Q; split=> //; apply: counts_by_basis.
Qed.

(** @formal{free-variables}
    The hypotheses say that d is the dimension of I. *)
Theorem free_variables o I h d Q : ideal I -> 1 ∉ I -> degrees_first o ->
  counts_standard o I h -> series_is (fun s => (h s)%:R) d Q -> Q.[1] != 0 ->
  (exists2 U, free_set I U & #|U| = d) /\ forall U, free_set I U -> (#|U| <= d)%N.
Proof.
move=> I_ideal proper graded counts series Q1; have [G basis] := basis_exists (o:=o) I_ideal.
have [e [R [series' R1 some [C growth]]]] :=
  largest_cones basis (one_is_standard I_ideal basis proper).
have [|-> _] := @series_unique _ d Q e R series Q1 _ R1.
  by apply: series_same series' => s; rewrite (counts_unique basis counts).
(* A larger free set would make the counts grow too fast. *)
split=> // U free; rewrite leqNgt; apply/negP => larger; pose s := (C * #|U| ^ e)%N.
suff : (s.+1 * s.+1 ^ e <= s * s.+1 ^ e)%N by rewrite leq_pmul2r ?expn_gt0 // ltnn.
rewrite -expnS; apply: leq_trans (leq_pexp2l (ltn0Sn s) larger) _.
apply: leq_trans (free_growth I_ideal basis s graded free) _; apply: leq_trans (growth _) _.
rewrite -[X in (_ <= X)%N]mulnA -expnMn leq_mul //; case: (posnP e) => [->//|e0].
by rewrite leq_exp2r // mulnS -add1n leq_add2r (leq_trans _ larger).
Qed.

End Dimension.
