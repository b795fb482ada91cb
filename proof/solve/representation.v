(** The rational univariate representation. *)
From Groebner Require Export solve.counting.

Section Series.
Context {R : fieldType}.
Implicit Types (f q : {poly R}) (s : nat -> R).

(** @formal{univariate-representation}
    Multiply f by the series of the s(j)T^(−j−1). [no_negative_powers] says that the product is a
    polynomial, and [numerator] is that polynomial. *)
Definition no_negative_powers f s := forall e, \sum_(d < size f) f`_d * s (d + e)%N = 0.
Definition numerator f s := \poly_(e < size f) \sum_(d < size f) f`_(d + e).+1 * s d.

Lemma coefficient_numerator f s e : (numerator f s)`_e = \sum_(d < size f) f`_(d + e).+1 * s d.
Proof.
rewrite coef_poly; case: ltnP => // large; rewrite big1 // => d _.
by rewrite nth_default ?mul0r // (leq_trans large) // ltnW // ltnS leq_addl.
Qed.

Lemma geometric_numerator q c e N : (size q <= N)%N ->
  \sum_(d < N) (q * ('X - c%:P))`_(d + e).+1 * c ^+ d = q`_e.
Proof.
move=> small; transitivity (q`_e - q`_(N + e) * c ^+ N); last first.
  by rewrite [q`_(N + e)]nth_default ?mul0r ?subr0 // (leq_trans small) ?leq_addr.
elim: N {small} => [|N IH]; first by rewrite big_ord0 mulr1 subrr.
by rewrite big_ord_recr /= IH mulrBr coefB coefMX coefMC /= mulrBl addrA subrK exprS mulrA.
Qed.

End Series.

Section Representation.
Context {k : fieldType} {K : closedFieldType} (ι : {rmorphism k -> K}) {n : nat}.
Variables (S : seq {ffun 'I_n -> K}) (t : k[x_n]) (Tr : k[x_n] -> k) (w : {ffun 'I_n -> K} -> K).
Let θ (a : {ffun 'I_n -> K}) := value ι a t.
Hypotheses (distinct : uniq S) (separates : {in S &, injective θ}).
Hypothesis weights : forall a, a \in S -> w a != 0.
Hypothesis traces : forall h, ι (Tr h) = \sum_(a <- S) w a * value ι a h.

Let F := \prod_(a <- S) ('X - (θ a)%:P).
Let cofactor a := \prod_(b <- rem a S) ('X - (θ b)%:P).

Lemma cofactorE a : a \in S -> F = cofactor a * ('X - (θ a)%:P).
Proof. by move=> aS; rewrite /F (big_rem a aS) /= mulrC. Qed.

Lemma size_cofactor a : a \in S -> size (cofactor a) = size S.
Proof. by move=> aS; rewrite size_prod_XsubC (perm_size (perm_to_rem aS)). Qed.

Lemma cofactor_root a b : b \in S -> ((cofactor a).[θ b] == 0) = (b != a).
Proof.
move=> bS; rewrite -/(root _ _) /cofactor -(big_map θ xpredT (fun c => 'X - c%:P)) root_prod_XsubC.
apply/mapP/idP => [[c]|ba]; last by exists b; rewrite // mem_rem_uniq // inE ba.
by rewrite mem_rem_uniq // => /andP[ca cS] /(separates bS cS)->.
Qed.

Lemma moments (p : {poly k}) h N : (size p <= N)%N ->
  ι (\sum_(d < N) p`_d * Tr (h * t ^+ d)) = \sum_(a <- S) w a * (map_poly ι p).[θ a] * value ι a h.
Proof.
rewrite -(size_map_poly ι) rmorph_sum => small.
under eq_bigr do rewrite rmorphM traces mulr_sumr.
rewrite exchange_big; apply: eq_bigr => a _; rewrite (horner_coef_wide _ small) mulrAC mulr_sumr.
by apply: eq_bigr => d _; rewrite rmorphM rmorphX coef_map [RHS]mulrCA !mulrA.
Qed.

(** Linear equations over k have a solution p ≠ 0, and it has every t(a) as a root. *)
Lemma denominator_in_k : exists f, map_poly ι f = F.
Proof.
have [|c [j cj] solves] :=
  @more_unknowns _ [finType of 'I_(size S).+1] (size S) (fun d e => Tr (t ^+ e * t ^+ d)).
  by rewrite card_ord.
pose p := \poly_(d < (size S).+1) c (inord d); pose P := map_poly ι p.
have p0 : p != 0.
  by apply: contraNneq cj => /polyP/(_ j); rewrite coef_poly ltn_ord inord_val coef0 => ->.
have powers (e : 'I_(size S)) : \sum_(a <- S) w a * P.[θ a] * θ a ^+ e = 0.
  under eq_bigr do rewrite -rmorphX.
  rewrite -(moments _ (size_poly _ _)) -(rmorph0 ι) -[in RHS](solves e); congr (ι _).
  by apply: eq_bigr => d _; rewrite coef_poly ltn_ord inord_val.
have roots : all (root P) (map θ S).
  apply/allP => _ /mapP[b bS ->].
  have : \sum_(a <- S) w a * P.[θ a] * (cofactor b).[θ a] = 0.
    under eq_bigr do rewrite (horner_coef_wide _ (eq_leq (size_cofactor bS))) mulr_sumr.
    rewrite exchange_big big1 // => e _; under eq_bigr do rewrite mulrCA.
    by rewrite -mulr_sumr powers mulr0.
  rewrite (bigD1_seq b) //= big1_seq => [/eqP|a /andP[ab aS]].
    by rewrite addr0 !mulf_eq0 cofactor_root // eqxx (negbTE (weights bS)) orbF.
  by apply/eqP; rewrite mulf_eq0 cofactor_root // ab orbT.
have different : uniq (map θ S) by rewrite map_inj_in_uniq.
have P0 : P != 0 by rewrite map_poly_eq0.
exists ((lead_coef p)^-1 *: p); rewrite map_polyZ fmorphV -lead_coef_map -/P.
rewrite {2}(@all_roots_prod_XsubC _ P (map θ S)) ?uniq_rootsE //.
  by rewrite scalerK ?lead_coef_eq0 // big_map.
by apply/eqP; rewrite eqn_leq max_poly_roots // size_map size_map_poly size_poly.
Qed.

Variable f : {poly k}.
Hypothesis fF : map_poly ι f = F.

Lemma series_is_polynomial h : no_negative_powers f (fun j => Tr (h * t ^+ j)).
Proof.
move=> e; apply: (fmorph_inj ι); under eq_bigr do rewrite addnC exprD mulrA.
rewrite moments // rmorph0 big1_seq // => a /= aS.
by rewrite fF (cofactorE aS) hornerM hornerXsubC subrr !mulr0 mul0r.
Qed.

(** At t(a), only one summand of the geometric series is left. *)
Lemma numerator_at h a : a \in S ->
  (map_poly ι (numerator f (fun j => Tr (h * t ^+ j)))).[θ a] = w a * value ι a h * F^`().[θ a].
Proof.
move=> aS; set g := map_poly _ _.
have -> : g = \sum_(b <- S) (w b * value ι b h) *: cofactor b.
  apply/polyP => e; rewrite coef_map /= coefficient_numerator rmorph_sum coef_sum.
  under eq_bigr do rewrite rmorphM traces mulr_sumr.
  rewrite exchange_big; apply: eq_big_seq => b bS.
  rewrite coefZ -(@geometric_numerator _ (cofactor b) (θ b) e (size f)); last first.
    by rewrite -(size_map_poly ι f) fF size_cofactor // size_prod_XsubC.
  rewrite -cofactorE // -fF mulr_sumr; apply: eq_bigr => d _.
  by rewrite rmorphM rmorphX coef_map [RHS]mulrCA !mulrA.
rewrite horner_sum (bigD1_seq a) //= big1 => [|b ba]; last first.
  by apply/eqP; rewrite hornerZ mulf_eq0 cofactor_root // (eq_sym a) ba orbT.
rewrite (cofactorE aS) derivM derivXsubC mulr1 hornerD hornerM hornerXsubC subrr mulr0 add0r.
by rewrite addr0 hornerZ.
Qed.

Lemma simple_root a : a \in S -> F^`().[θ a] != 0.
Proof.
move=> aS; rewrite (cofactorE aS) derivM derivXsubC mulr1 hornerD hornerM hornerXsubC subrr.
by rewrite mulr0 add0r cofactor_root // eqxx.
Qed.

End Representation.

(** @formal{univariate-representation}
    Here t may be any polynomial, and so may h: gᵢ is [g 'X_i], and g₀ is [g 1]. *)
Theorem univariate_representation {k : fieldType} {K : closedFieldType} (ι : {rmorphism k -> K})
    {n : nat} {o : monomial_order n} (I : subset_of k[x_n]) G B S t :
  [char k] =i pred0 -> finite_system ι I G B S ->
  let θ (a : {ffun 'I_n -> K}) := value ι a t in {in S &, injective θ} ->
  exists2 f, map_poly ι f = \prod_(a <- S) ('X - (θ a)%:P) &
    let series h j := trace G B (h * t ^+ j) in let g h := map_poly ι (numerator f (series h)) in
    (forall h, no_negative_powers f (series h)) /\
    forall a, a \in S ->
      [/\ (g 1).[θ a] != 0, forall i, a i = (g 'X_i).[θ a] / (g 1).[θ a] &
          forall μ, multiplicity ι I a μ -> μ%:R = (g 1).[θ a] / (map_poly ι f)^`().[θ a]].
Proof.
move=> /charf0P char0 system θ separates; have [_ _ _ [distinct _]] := system.
have [μ [parts _ _ traces]] := counting_solutions system.
have weights a : a \in S -> (μ a)%:R != 0 :> K.
  by case/parts=> _; rewrite -(rmorph_nat ι) fmorph_eq0 char0 lt0n.
have [f fF] := denominator_in_k distinct separates weights traces.
exists f => // series g; split=> [h|a aS]; first exact: (series_is_polynomial traces fF).
have at_a h : (g h).[θ a] = _ := numerator_at distinct separates traces fF h aS.
have simple := simple_root distinct separates aS.
rewrite (at_a 1) rmorph1 mulr1; split=> [|i|ν dimension]; first by rewrite mulf_neq0 ?weights.
  by rewrite at_a valueX [_ * a i]mulrC -[a i * _ * _]mulrA mulfK // mulf_neq0 ?weights.
by rewrite fF mulfK // (dimension_unique (generated_ideal _) dimension (parts a aS).1).
Qed.
