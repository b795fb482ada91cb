(** When a system has finitely many solutions. *)
From Groebner Require Export geometry.nullstellensatz geometry.larger_fields.
From Groebner Require Export geometry.field_equations basis.dependence monomial.standard_monomials.

Section OneVariable.
Context {k : fieldType} {n : nat}.
Implicit Types (p : {poly k}) (i : 'I_n).

Lemma in_variable_sum i p : in_variable i p = \sum_(j < size p) p`_j *: 'X_[U_(i) *+ j].
Proof.
rewrite -[p in LHS]coefK poly_def rmorph_sum; apply: eq_bigr => j _.
by rewrite -mul_polyC rmorphM rmorphX with_valueC with_valueX mpolyXn -mul_mpolyC.
Qed.

Lemma in_variable_neq0 i p : p != 0 -> in_variable i p != 0.
Proof.
move=> p0; have top : ((size p).-1 < size p)%N by rewrite prednK // size_poly_gt0.
apply: contraNneq p0 => /(congr1 (mcoeff (U_(i) *+ (size p).-1))).
rewrite -lead_coef_eq0 mcoeff0 in_variable_sum raddf_sum (bigD1 (Ordinal top)) //= big1
  => [|j other].
  by rewrite mcoeffZ mcoeffX eqxx mulr1 addr0 => /eqP.
rewrite mcoeffZ mcoeffX; case: eqP => [/(congr1 mdeg)|]; last by rewrite mulr0.
by rewrite !mdegMn mdeg1 !mul1n => same; case/eqP: other; apply: val_inj.
Qed.

Lemma in_variable_support i p α : α \in msupp (in_variable i p) -> exists d, α = (U_(i) *+ d)%MM.
Proof.
rewrite in_variable_sum => /msupp_sum_le/flatten_mapP[j _ /msuppZ_le].
by rewrite msuppX inE => /eqP->; exists j.
Qed.

Lemma value_in_variable (K : fieldType) (ι : {rmorphism k -> K}) a i p :
  value ι a (in_variable i p) = (map_poly ι p).[a i].
Proof.
rewrite -with_valueE; elim/poly_ind: p => [|p c IH]; first by rewrite !rmorph0.
by rewrite !rmorphD !rmorphM IH !with_valueX !with_valueC valueX valueC.
Qed.

End OneVariable.

Section Extended.
Context {k K : fieldType} (ι : {rmorphism k -> K}) {n : nat}.
Implicit Types I : subset_of k[x_n].

Lemma variety_extended I : variety same_field (extended ι I) ≡ variety ι I.
Proof.
move=> a; split=> [zero f /(extended_mem ι)/zero|zero]; first by rewrite value_over.
by apply: generated_least (kernel_ideal _) _ => _ [f /zero fa ->]; rewrite value_over.
Qed.

Lemma standard_extended {o : monomial_order n} I α :
  ideal I -> 'X_[α] ∈ ⟪LTs (extended ι I)⟫ <-> 'X_[α] ∈ ⟪LTs I⟫.
Proof.
move=> I_ideal; split=> /monomial_in_leading_ideal[f [fI f0 divides]];
  apply/monomial_in_leading_ideal; last first.
  by exists (over_K ι f); rewrite over_eq0 LM_over; split=> //; apply: extended_mem.
have [G basis] := basis_exists (o:=o) I_ideal.
have [_ /mapP[g gG ->]] := basis_divides (larger_field_basis ι I_ideal basis) fI f0.
rewrite LM_over => gf; exists g; rewrite (basis_neq0 basis gG) (lepm_trans gf divides).
by split=> //; apply: basis_member gG.
Qed.

End Extended.

Section Finiteness.
Context {k : fieldType} {K : closedFieldType} (ι : {rmorphism k -> K}) {n : nat}.
Variable I : subset_of k[x_n].

(** @formal{finiteness-criterion}
    A point is here a table of its coordinates, and [in_variable i p] is p(xᵢ). *)
Definition solutions : subset_of {ffun 'I_n -> K} := fun a => variety ι I a.

Lemma finite_by_members :
  (forall i, exists2 p, p != 0 & in_variable i p ∈ I) -> finite_set solutions.
Proof.
(* Each coordinate of a solution is one of finitely many roots. *)
move=> members.
have /fin_all_exists[s roots] i : exists s : seq K, forall a, a ∈ solutions -> a i \in s.
  have [p p0 pI] := members i; have [s E] := closed_field_poly_normal (map_poly ι p).
  exists s => a /(_ _ pI); rewrite value_in_variable => /rootP.
  by rewrite E rootZ ?root_prod_XsubC // lead_coef_eq0 map_poly_eq0.
pose all_roots := flatten [seq s i | i <- enum 'I_n].
apply: (@finite_subset _ _
  (codom (fun b : {ffun 'I_n -> seq_sub all_roots} => [ffun i => ssval (b i)]))) => a aI.
have among i : a i \in all_roots by apply/flatten_mapP; exists i; rewrite ?mem_enum ?roots.
by apply/codomP; exists [ffun i => SeqSub (among i)]; apply/ffunP => i; rewrite !ffunE.
Qed.

Lemma solution_table a : a ∈ variety ι I -> finfun a ∈ solutions.
Proof.
move=> zero f /zero <-; rewrite !valueE; apply: eq_bigr => α _; congr (_ * _).
by apply: eq_bigr => i _; rewrite ffunE.
Qed.

(** The four conditions, in the order in which each gives the next. *)
Lemma finiteness_cycle {o : monomial_order n} : ideal I ->
  [<-> finite_set solutions;
       forall i, exists d, 'X_i ^+ d ∈ ⟪LTs I⟫;
       finite_set (standard_monomials ⟪LTs I⟫);
       forall i, exists2 p, p != 0 & in_variable i p ∈ I].
Proof.
move=> I_ideal; tfae=> [[S all_of] i||[B all_of] i|]; last exact: finite_by_members.
- (* The product of the xᵢ − c, for the values c of xᵢ, has a power in I_K. *)
  pose p := \prod_(c <- [seq (a : {ffun 'I_n -> K}) i | a <- S]) ('X - c%:P).
  have IK_ideal : ideal (extended ι I) := generated_ideal _.
  have [|m] := (nullstellensatz same_field IK_ideal (in_variable i p)).1.
    move=> a /variety_extended/solution_table/all_of aS; rewrite value_in_variable map_poly_id //.
    by apply/rootP; rewrite root_prod_XsubC; apply/mapP; exists (finfun a); rewrite ?ffunE.
  rewrite -rmorphX => member.
  have p0 : in_variable i (p ^+ m) != 0.
    by rewrite in_variable_neq0 // expf_neq0 // monic_neq0 // monic_prod_XsubC.
  have [d lead] := in_variable_support (LM_in_msupp p0); exists d; rewrite mpolyXn -lead.
  apply/(standard_extended ι _ I_ideal)/monomial_in_leading_ideal.
  by exists (in_variable i (p ^+ m)); rewrite lepm_refl.
- exact: (finitely_many_standard_monomials (leading_ideal_monomial I)).2.
(* There are more powers of xᵢ than standard monomials, so they are dependent. *)
have [G basis] := basis_exists (o:=o) I_ideal; set D := size (undup B).
have [j||c [j cj] member] :=
  @dependence _ _ I I_ideal [finType of 'I_D.+1] (fun j => 'X_i ^+ j) _ (listed (undup B)).
- apply: spanned_listed (undup_uniq B) (basis_remainder_congruent _ I_ideal basis) _ => α αr.
  rewrite mem_undup; apply/all_of; move: α αr; apply/(normal_by_leading_ideal _ basis).
  exact: (remainder_normal_form _ (basis_nonzero basis)).2.
- by rewrite card_ord.
exists (\poly_(j < D.+1) c (inord j)).
  by apply: contraNneq cj => /polyP/(_ j); rewrite coef_poly ltn_ord inord_val coef0 => ->.
rewrite poly_def rmorph_sum; move: member; congr I; apply: eq_bigr => l _.
by rewrite inord_val -mul_polyC rmorphM rmorphX with_valueC with_valueX -mul_mpolyC.
Qed.

(** @formal{finiteness-criterion} *)
Theorem finiteness_criterion {o : monomial_order n} : ideal I ->
  [<-> finite_set solutions;
       forall i, exists2 p, p != 0 & in_variable i p ∈ I;
       forall i, exists d, 'X_i ^+ d ∈ ⟪LTs I⟫;
       finite_set (standard_monomials ⟪LTs I⟫)].
Proof.
move=> I_ideal; tfae.
- exact: (finiteness_cycle (o:=o) I_ideal 0%N 3%N).1.
- exact: (finiteness_cycle (o:=o) I_ideal 3%N 1%N).1.
- exact: (finiteness_cycle (o:=o) I_ideal 1%N 2%N).1.
exact: (finiteness_cycle (o:=o) I_ideal 2%N 0%N).1.
Qed.

End Finiteness.
