(** Linear algebra modulo an ideal. *)
From Groebner Require Export algebra.consequences basis.quotient_ring.

(** A system with more unknowns than equations has a solution other than zero. *)
Lemma more_unknowns {k : fieldType} (T : finType) e (C : T -> 'I_e -> k) : (e < #|T|)%N ->
  exists2 c : T -> k, exists t, c t != 0 & forall j, \sum_t c t * C t j = 0.
Proof.
move=> more; pose M := \matrix_(i < #|T|, j < e) C (enum_val i) j.
have /rowV0Pn[v /sub_kermxP/rowP zero /rV0Pn[i vi]] : kermx M != 0.
  by rewrite -mxrank_eq0 mxrank_ker subn_eq0 -ltnNge (leq_ltn_trans (rank_leq_col M)).
exists (fun t => v 0 (enum_rank t)) => [|j]; first by exists (enum_val i); rewrite enum_valK.
have := zero j; rewrite !mxE => {2}<-; rewrite (reindex _ (onW_bij _ (@enum_val_bij T))).
by apply: eq_bigr => l _; rewrite enum_valK mxE.
Qed.

Section Dependence.
Context {k : fieldType} {n : nat} (I : subset_of k[x_n]).

(** @formal{counting-solutions}
    [has_dimension I P d] says that, modulo I, the space P has a basis of d elements. *)
Definition independent (T : finType) (b : T -> k[x_n]) :=
  forall c, \sum_t c t *: b t ∈ I -> forall t, c t = 0.
Definition spanned d (b : 'I_d -> k[x_n]) f := exists c, congruent I f (\sum_i c i *: b i).
Definition has_dimension (P : subset_of k[x_n]) d :=
  exists b : 'I_d -> k[x_n], [/\ forall i, b i ∈ P, independent b & P ⊆ spanned b].

Hypothesis I_ideal : ideal I.

Lemma dependence (T : finType) (b : T -> k[x_n]) e (u : 'I_e -> k[x_n]) :
  (forall t, spanned u (b t)) -> (e < #|T|)%N ->
  exists2 c : T -> k, exists t, c t != 0 & \sum_t c t *: b t ∈ I.
Proof.
case/fin_all_exists=> C same /(more_unknowns C)[c some zero]; exists c => //.
have : \sum_t c t *: (b t - \sum_j C t j *: u j) ∈ I.
  by apply: (ideal_sum I_ideal) => t _; apply: (ideal_scale I_ideal); apply: same.
under eq_bigr do rewrite scalerBr scaler_sumr.
rewrite sumrB exchange_big [X in _ - X]big1 ?subr0 // => j _.
by under eq_bigr do rewrite scalerA; rewrite -scaler_suml zero scale0r.
Qed.

Lemma independent_bound (T : finType) (b : T -> k[x_n]) e (u : 'I_e -> k[x_n]) :
  independent b -> (forall t, spanned u (b t)) -> (#|T| <= e)%N.
Proof.
move=> free /dependence tied; rewrite leqNgt; apply/negP => /tied[c [t /eqP ct] /free zero].
exact/ct/zero.
Qed.

(** @formal{counting-solutions} *)
Lemma dimension_unique P d e : has_dimension P d -> has_dimension P e -> d = e.
Proof.
suff le x y : has_dimension P x -> has_dimension P y -> (x <= y)%N.
  by move=> Pd Pe; apply/eqP; rewrite eqn_leq !le.
case=> b [bP free _] [u [_ _ spans]]; rewrite -[x]card_ord.
exact: independent_bound free (fun i => spans _ (bP i)).
Qed.

(** The monomials of a list, as a family. *)
Definition listed (B : seq (monomial n)) (j : 'I_(size B)) : k[x_n] := 'X_[nth 0%MM B j].
Arguments listed : clear implicits.

Lemma coefficient_listed B c β :
  (\sum_j c j *: listed B j)@_β = \sum_(j < size B | nth 0%MM B j == β) c j.
Proof.
rewrite raddf_sum [RHS]big_mkcond; apply: eq_bigr => j _.
by rewrite /= mcoeffZ mcoeffX mulr_natr mulrb.
Qed.

Lemma coefficient_listed_at B c (j : 'I_(size B)) :
  uniq B -> (\sum_j c j *: listed B j)@_(nth 0%MM B j) = c j.
Proof.
by move=> distinct; rewrite coefficient_listed (big_pred1 j) // => i; rewrite /= nth_uniq.
Qed.

Lemma support_listed B c : {subset msupp (\sum_j c j *: listed B j) <= B}.
Proof.
move=> β; rewrite mcoeff_msupp coefficient_listed; apply: contraR => outside.
by rewrite big_pred0 // => j; apply: contraNF outside => /eqP<-; apply: mem_nth.
Qed.

Lemma expand_listed B (r : k[x_n]) : uniq B -> {subset msupp r <= B} ->
  r = \sum_(j < size B) r@_(nth 0%MM B j) *: listed B j.
Proof.
move=> distinct sub; apply/mpolyP => β; have [βB|outside] := boolP (β \in B).
  have inside : (index β B < size B)%N by rewrite index_mem.
  by rewrite -(nth_index 0%MM βB) (coefficient_listed_at _ (Ordinal inside)).
by rewrite !memN_msupp_eq0 //; apply: contra outside; [apply: support_listed | apply: sub].
Qed.

Lemma spanned_listed B f r :
  uniq B -> congruent I f r -> {subset msupp r <= B} -> spanned (listed B) f.
Proof.
by move=> distinct same /(expand_listed distinct) E; rewrite E in same; eexists; apply: same.
Qed.

End Dependence.

Arguments listed {k n} B j.
