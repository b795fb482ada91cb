(** A substitution that makes a polynomial monic in t, but for a constant. *)
From Groebner Require Export geometry.new_variable.

Lemma digits_unique n D (α β : 'I_n -> nat) : (forall i, α i < D)%N -> (forall i, β i < D)%N ->
  (\sum_i D ^ (i : 'I_n) * α i = \sum_i D ^ (i : 'I_n) * β i)%N -> α =1 β.
Proof.
elim: n α β => [|n IH] α β αD βD; first by move=> _ [].
have shift (γ : 'I_n.+1 -> nat) :
    (\sum_(i < n.+1) D ^ i * γ i = (\sum_(i < n) D ^ i * γ (lift ord0 i)) * D + γ ord0)%N.
  rewrite big_ord_recl mul1n addnC big_distrl; congr (_ + _)%N.
  by apply: eq_bigr => i _; rewrite lift0 expnSr mulnAC.
rewrite !shift => /(congr1 (edivn^~ D)); rewrite !edivn_eq // => -[/IH later first] i.
by case: (unliftP ord0 i) => [j|] -> //; apply: later.
Qed.

Section Tilting.
Context {k : fieldType} {n : nat} (D : nat).
Implicit Types (f : k[x_n.+1]) (α : monomial n.+1).

(** @formal{tilting}
    The first variable is t, which is ['X] in the outcome. [msize f] is deg(f) + 1. *)
Definition tilted : 'I_n.+1 -> {poly k[x_n]} := starting 'X (fun i => ('X_i)%:P + 'X^(D ^ i.+1)).
Definition tilt : {rmorphism k[x_n.+1] -> {poly k[x_n]}} := value constants_t tilted.

Let weight α := (\sum_(i < n.+1) D ^ i * α i)%N.
Let monic_of (p : {poly k[x_n]}) e := p \is monic /\ size p = e.+1.

Lemma tilted_monomial α : (0 < D)%N -> monic_of (\prod_i tilted i ^+ α i) (weight α).
Proof.
move=> D0; have one : monic_of 1 0%N by split; rewrite ?monic1 ?size_poly1.
have mul p d q e : monic_of p d -> monic_of q e -> monic_of (p * q) (d + e)%N.
  case=> mp sp [mq sq]; split; first by rewrite monicMl.
  by rewrite (size_monicM mp (monic_neq0 mq)) sp sq addnS.
apply: (big_ind2 monic_of) => // i _.
elim: (α i) => [|e IH]; rewrite ?muln0 // exprS mulnS; apply: mul IH.
case: (unliftP ord0 i) => [j|] ->; rewrite /tilted ?starting0 ?starting_lift ?lift0; last first.
  by split; rewrite ?monicX ?size_polyX.
have low : (size (('X_j)%:P : {poly k[x_n]}) < size ('X^(D ^ j.+1) : {poly k[x_n]}))%N.
  by rewrite size_polyXn ltnS (leq_trans (size_polyC_leq1 _)) // expn_gt0 D0.
by rewrite addrC; split; rewrite ?monicE ?lead_coefDl ?lead_coefXn ?size_addl // size_polyXn.
Qed.

(** @formal{tilting} *)
Lemma tilting f : f != 0 -> (msize f <= D)%N -> exists2 c, c != 0 & lead_coef (tilt f) = c%:MP.
Proof.
move=> f0 large; have digit α i : α \in msupp f -> (α i < D)%N.
  move/msize_mdeg_lt/leq_trans/(_ large); apply: leq_ltn_trans.
  by rewrite mdegE (bigD1 i) //= leq_addr.
(* Take the monomial of the largest weight. No other has that weight. *)
have [α αf top] : exists2 α, α \in msupp f & forall β, β \in msupp f -> (weight β <= weight α)%N.
  have [i _ top] := @arg_maxnP _ (SeqSub (mlead_supp f0)) xpredT (fun i => weight (ssval i)) isT.
  by exists (ssval i) => [|β βf]; [apply: ssvalP | apply: (top (SeqSub βf))].
have D0 : (0 < D)%N by apply: leq_ltn_trans (digit α ord0 αf).
have c0 : f@_α != 0 by rewrite -mcoeff_msupp.
have [monic_α size_α] := tilted_monomial α D0.
exists f@_α => //; rewrite /tilt valueE (bigD1_seq α) ?msupp_uniq //= mul_polyC lead_coefDl.
  by rewrite lead_coefZ (monicP monic_α) mulr1.
rewrite size_scale ?mpolyC_eq0 // size_α ltnS big_seq_cond; apply: leq_trans (size_sum _ _ _) _.
apply/bigmax_leqP_seq => β _ /andP[βf other]; rewrite mul_polyC.
apply: leq_trans (size_scale_leq _ _) _; have [_ ->] := tilted_monomial β D0.
rewrite ltn_neqAle top // andbT; apply: contra other => /eqP same; apply/eqP/mnmP.
by apply: digits_unique same => i; apply: digit.
Qed.

(** The substitution is undone by putting xᵢ − t^(Dⁱ) for xᵢ. *)
Definition untilt : {rmorphism {poly k[x_n]} -> k[x_n.+1]} :=
  with_value (value constants (fun i => 'X_(lift ord0 i) - 'X_ord0 ^+ (D ^ i.+1))) 'X_ord0.

Lemma tiltK f : untilt (tilt f) = f.
Proof.
rewrite -[RHS]value_variables; apply: value_morph => [c|i]; first by rewrite /= with_valueC valueC.
case: (unliftP ord0 i) => [j|] ->; rewrite /tilted ?starting0 ?starting_lift ?with_valueX //.
by rewrite rmorphD rmorphX with_valueC with_valueX valueX subrK.
Qed.

Lemma value_tilt (K : fieldType) (ι : {rmorphism k -> K}) a b f :
  with_value (value ι a) b (tilt f) = value ι (fun i => with_value (value ι a) b (tilted i)) f.
Proof. by apply: value_morph => // c; rewrite /= with_valueC valueC. Qed.

End Tilting.

Section ZeroFunction.
Context {k K : fieldType} (ι : {rmorphism k -> K}).

(** @formal{zero-function} *)
Definition infinite (T : eqType) := forall s : seq T, exists a, a \notin s.

Lemma non_root (p : {poly K}) : infinite K -> p != 0 -> exists b, ~~ root p b.
Proof.
move=> many p0; have [s distinct size_s] : exists2 s : seq K, uniq s & size s = size p.
  elim: (size p) => [|d [s distinct <-]]; first by exists [::].
  by have [a new] := many s; exists (a :: s); rewrite //= new.
have /allPn[b _ ?] : ~~ all (root p) s; last by exists b.
by apply/negP => /(max_poly_roots p0)/(_ distinct); rewrite size_s ltnn.
Qed.

(** @formal{zero-function}
    The coefficients may lie in any field within K, or in K itself. *)
Proposition zero_function n (f : k[x_n]) : infinite K -> (forall a, value ι a f = 0) -> f = 0.
Proof.
move=> many; case: n f => [|n] f zero.
  have /eqP := zero (fun _ => 0); rewrite [f]nvar0_mpolyC valueC fmorph_eq0 => /eqP->.
  exact: mpolyC0.
(* After tilting, put 0 for every variable but t. What is left is not zero. *)
case: (eqVneq f 0) => // /tilting/(_ (leqnn _))[c c0 lead].
have [|b] := @non_root (map_poly (value ι (fun _ => 0)) (tilt (msize f) f)) many.
  have kept : value ι (fun _ => 0) (lead_coef (tilt (msize f) f)) != 0.
    by rewrite lead valueC fmorph_eq0.
  by rewrite -lead_coef_eq0 (lead_coef_map_eq kept).
by rewrite /root -with_valueE value_tilt zero eqxx.
Qed.

End ZeroFunction.
