(** Power series that are polynomials over a power of 1 − t, and the series of a cone of
    monomials. *)
From Groebner Require Export algebra.polynomial.

Section Series.
Implicit Types (h u : nat -> int) (Q : {poly int}).

(** @formal{hilbert-series}
    A series is given by its coefficients, and [difference] multiplies it by 1 − t. So
    [series_is h d Q] says that the series is Q(t)/(1 − t)ᵈ. *)
Definition difference h s := h s - (if s is j.+1 then h j else 0).
Definition series_is h d Q := forall s, iter d difference h s = Q`_s.

Lemma same_differences d h u : h =1 u -> iter d difference h =1 iter d difference u.
Proof. by move=> same; elim: d => // d IH [|s]; rewrite !iterS /difference !IH. Qed.

Lemma series_same h u d Q : h =1 u -> series_is u d Q -> series_is h d Q.
Proof. by move=> /(same_differences d) same E s; rewrite same. Qed.

Lemma series_raise e h d Q : series_is h d Q -> series_is h (e + d) ((1 - 'X) ^+ e * Q).
Proof.
move=> E; elim: e => [|e IH s]; first by rewrite mul1r.
rewrite addSn iterS exprS -mulrA mulrBl mul1r coefB coefXM {1}/difference IH.
by case: s => //= s; rewrite IH.
Qed.

Lemma series_sum (T : finType) (P : pred T) (h : T -> nat -> int) d (Q : T -> {poly int}) :
  (forall t, P t -> series_is (h t) d (Q t)) ->
  series_is (fun s => \sum_(t | P t) h t s) d (\sum_(t | P t) Q t).
Proof.
move=> E s; rewrite coef_sum -(eq_bigr _ (fun t Pt => E t Pt s)).
elim: d s {E} => // d IH s; under [RHS]eq_bigr do rewrite iterS {1}/difference.
by rewrite iterS {1}/difference sumrB IH; case: s => [|s]; rewrite ?IH ?big1_eq.
Qed.

(** @formal{hilbert-series}
    So the dimension and the degree are well defined. *)
Lemma series_unique h d Q e R :
  series_is h d Q -> Q.[1] != 0 -> series_is h e R -> R.[1] != 0 -> d = e /\ Q = R.
Proof.
wlog le : d Q e R / (d <= e)%N => [sym|hQ Q1 hR].
  by case/orP: (leq_total d e) => le *; [apply: sym | have [] := sym e R d Q].
have -> : R = (1 - 'X) ^+ (e - d) * Q.
  by apply/polyP => s; rewrite -hR -(series_raise (e - d) hQ) subnK.
rewrite -[in d = e](subnK le); case: (e - d)%N => [|j]; first by rewrite mul1r.
by rewrite exprS !hornerM hornerD hornerN hornerC hornerX subrr !mul0r eqxx.
Qed.

End Series.

Section Cones.
Context {n : nat}.
Implicit Types (α τ : monomial n) (U : seq 'I_n) (P : pred (monomial n)).

Definition of_degree s : seq (monomial n) :=
  [seq α <- map val (enum {: 'X_{1..n < s.+1}}) | mdeg α == s].
Definition how_many P s := count P (of_degree s).

Lemma of_degree_uniq s : uniq (of_degree s).
Proof. by rewrite filter_uniq // map_inj_uniq ?enum_uniq //; apply: val_inj. Qed.

Lemma mem_of_degree s α : (α \in of_degree s) = (mdeg α == s).
Proof.
rewrite mem_filter; case: eqP => // E; have small : (mdeg α < s.+1)%N by rewrite E.
by apply/mapP; exists (BMultinom small); rewrite ?mem_enum.
Qed.

(** The products of x^τ with monomials in the variables of U. *)
Definition cone τ U α := [forall i, if i \in U then (τ i <= α i)%N else α i == τ i].

Lemma cone_nil τ s : how_many (cone τ [::]) s = (s == mdeg τ).
Proof.
rewrite eq_sym -mem_of_degree -count_uniq_mem ?of_degree_uniq //; apply: eq_count => α.
by apply/eqfunP/eqP => /mnmP.
Qed.

(** A monomial of the cone has no further xᵢ, or is xᵢ times one of lower degree. *)
Lemma cone_cons τ i U s : i \notin U -> how_many (cone τ (i :: U)) s =
  (how_many (cone τ U) s + (if s is j.+1 then how_many (cone τ (i :: U)) j else 0))%N.
Proof.
move=> new; pose rest α := [forall j, (j != i) ==> if j \in U then (τ j <= α j)%N else α j == τ j].
have apart V α : (forall j, j != i -> (j \in V) = (j \in U)) ->
    cone τ V α = (if i \in V then (τ i <= α i)%N else α i == τ i) && rest α.
  move=> same; rewrite /cone -(big_andE xpredT) (bigD1 i) //= big_andE; congr (_ && _).
  by apply: eq_forallb => j; case: (eqVneq j i) => //= /same<-.
have wide α : cone τ (i :: U) α = (τ i <= α i)%N && rest α.
  by rewrite apart ?mem_head // => j; rewrite inE => /negbTE->.
pose further α := (τ i < α i)%N && rest α.
have -> : how_many (cone τ (i :: U)) s = (how_many (cone τ U) s + how_many further s)%N.
  rewrite /how_many; elim: (of_degree s) => //= α l ->; rewrite addnACA; congr (_ + _)%N.
  by rewrite wide apart // (negbTE new) /further; case: ltngtP; rewrite /= ?addn0.
have step α : further (α + U_(i))%MM = cone τ (i :: U) α.
  rewrite wide /further mnmDE mnm1E eqxx addn1 ltnS; congr (_ && _); apply: eq_forallb => j.
  by rewrite mnmDE mnm1E; case: (eqVneq j i) => //= _; rewrite addn0.
have back α : further α -> exists β, α = (β + U_(i))%MM.
  by case/andP=> more _; exists (α - U_(i))%MM; rewrite submK // lep1mP -lt0n (leq_trans _ more).
congr (_ + _)%N; case: s => [|s].
  apply/eqP; rewrite -leqn0 leqNgt -has_count; apply/hasP => -[α + /back[β E]].
  by rewrite mem_of_degree E mdegD mdeg1 addn1.
rewrite /how_many -!size_filter -[RHS](size_map (fun α => α + U_(i))%MM); apply/perm_size/uniq_perm.
- by rewrite filter_uniq ?of_degree_uniq.
- rewrite map_inj_uniq ?(filter_uniq _ (of_degree_uniq s)) //.
  exact: can_inj (addmK U_(i)).
have shifted β : ((β + U_(i))%MM \in filter further (of_degree s.+1)) =
    (β \in filter (cone τ (i :: U)) (of_degree s)).
  by rewrite mem_filter [RHS]mem_filter step !mem_of_degree mdegD mdeg1 addn1.
move=> α; apply/idP/mapP => [member|[β + ->]]; last by rewrite shifted.
have := member; rewrite mem_filter => /andP[/back[β E] _].
by exists β; rewrite // -shifted -E.
Qed.

Lemma cone_series τ U : uniq U ->
  series_is (fun s => (how_many (cone τ U) s)%:R) (size U) 'X^(mdeg τ).
Proof.
elim: U => [_ s|i U IH /andP[new /IH E] s]; first by rewrite /= cone_nil coefXn.
rewrite [size _]/= iterSr -E; apply: same_differences => j.
by rewrite /difference cone_cons // natrD; case: j => [|j]; rewrite addrK.
Qed.

Lemma cone_growth τ U s : uniq U -> (\sum_(j < s.+1) how_many (cone τ U) j <= s.+1 ^ size U)%N.
Proof.
elim: U s => [s _|i U IH s /andP[new distinct]].
  under eq_bigr do rewrite cone_nil.
  suff -> : (\sum_(j < s.+1) (j == mdeg τ :> nat) = (mdeg τ < s.+1))%N by apply: leq_b1.
  elim: s.+1 => [|l IH]; first by rewrite big_ord0.
  by rewrite big_ord_recr /= IH ltnS; case: ltngtP.
have partial j : how_many (cone τ (i :: U)) j = (\sum_(l < j.+1) how_many (cone τ U) l)%N.
  by elim: j => [|j E]; rewrite cone_cons // big_ord_recr ?big_ord0 ?E addnC.
rewrite [size _]/= expnS -[X in (X * _)%N]card_ord -sum_nat_const; apply: leq_sum => j _.
rewrite partial (leq_trans (IH j distinct)) //.
by case: (size U) => // e; rewrite leq_exp2r.
Qed.

(** The monomials in P of a degree below s. *)
Fixpoint below_degree P s := if s is j.+1 then below_degree P j ++ filter P (of_degree j) else [::].

Lemma mem_below_degree P s α : (α \in below_degree P s) = P α && (mdeg α < s)%N.
Proof.
elim: s => [|s IH]; first by rewrite andbF.
by rewrite /= mem_cat IH mem_filter mem_of_degree -andb_orr ltnS orbC -leq_eqVlt.
Qed.

Lemma below_degree_uniq P s : uniq (below_degree P s).
Proof.
elim: s => //= s IH; rewrite cat_uniq IH (filter_uniq _ (of_degree_uniq s)) andbT /=.
apply/hasPn => α; rewrite /= mem_filter mem_of_degree mem_below_degree => /andP[_ /eqP->].
by rewrite ltnn andbF.
Qed.

Lemma size_below_degree P s : size (below_degree P s) = (\sum_(j < s) how_many P j)%N.
Proof. by elim: s => [|s IH]; rewrite ?big_ord0 // big_ord_recr /= size_cat IH size_filter. Qed.

End Cones.
