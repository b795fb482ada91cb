(** The resultant of two polynomials. *)
From mathcomp Require Import perm.
From Groebner Require Export algebra.factorisation.

Section Resultant.
Context {R : comRingType} (f g : {poly R}).
Local Notation l := (size f).-1.
Local Notation m := (size g).-1.

(** @formal{resultant}
    The coefficients lie in any ring R, such as that of the other variables. [(size f).-1] is
    deg(f), and [rev_ord] counts the places from the end. *)
Definition sylvester_row (i : 'I_((size g).-1 + (size f).-1)) :=
  match split i with inl j => 'X^(rev_ord j) * f | inr j => 'X^(rev_ord j) * g end.
Definition sylvester := \matrix_(i, j < (size g).-1 + (size f).-1) (sylvester_row i)`_(rev_ord j).
Definition Res := \det sylvester.

Lemma size_sylvester_row i : (size (sylvester_row i) <= m + l)%N.
Proof.
rewrite /sylvester_row; case: (split i) => j; apply: leq_trans (size_mul_leq _ _) _;
  rewrite size_polyXn addSn succnK; apply: leq_trans (leq_add (leqnn _) (leqSpred _)) _.
  by rewrite addnS -addSn leq_add2r.
by rewrite addnS -addSn addnC leq_add2l.
Qed.

(** @formal{resultant-in-ideal} *)
Proposition resultant_is_combination :
  (1 <= (size f).-1 + (size g).-1)%N -> exists a b, Res%:P = a * f + b * g.
Proof.
rewrite addnC => positive; pose S := map_mx polyC sylvester.
(* The matrix takes the column of the powers of x to the polynomials that its rows list. *)
pose powers : 'cV[{poly R}]_(m + l) := \col_j 'X^(rev_ord j).
have rows i : (S *m powers) i ord0 = sylvester_row i.
  rewrite mxE (reindex_inj rev_ord_inj).
  under eq_bigr do rewrite !mxE rev_ordK mul_polyC.
  rewrite -poly_def; apply/polyP => j; rewrite coef_poly; case: ltnP => // large.
  by rewrite nth_default // (leq_trans (size_sylvester_row i)).
(* Multiply by the adjugate, and read the last entry. *)
have -> : Res%:P = (\adj S *m (S *m powers)) (rev_ord (Ordinal positive)) ord0.
  by rewrite mulmxA mul_adj_mx mul_scalar_mx 2!mxE rev_ordK mulr1 det_map_mx.
rewrite mxE; apply: (big_ind (fun p => exists a b, p = a * f + b * g)).
- by exists 0, 0; rewrite !mul0r addr0.
- by move=> _ _ [a [b ->]] [c [d ->]]; exists (a + c), (b + d); rewrite !mulrDl addrACA.
move=> i _; rewrite rows /sylvester_row; move: (\adj S _ _) => c.
by case: (split i) => j; rewrite mulrA; [eexists _, 0 | eexists 0, _]; rewrite mul0r ?addr0 ?add0r.
Qed.

(** The library lists the rows and the columns in another order. *)
Lemma Res_up_to_sign : exists s : bool, Res = (-1) ^+ s * resultant f g.
Proof.
pose flip (i : 'I_(m + l)) :=
  unsplit (match split i with inl j => inl (rev_ord j) | inr j => inr (rev_ord j) end).
have flipK : involutive flip.
  by move=> i; rewrite /flip unsplitK -[RHS]splitK; case: (split i) => j; rewrite rev_ordK.
pose σ := perm (can_inj flipK); pose τ := perm (@rev_ord_inj (m + l)).
rewrite /Res; have -> : sylvester = row_perm σ (col_perm τ (Sylvester_mx f g)).
  apply/matrixP => i j; rewrite [LHS]mxE 2![RHS]mxE Sylvester_mxE !permE unsplitK /sylvester_row.
  by case: (split i) => e; rewrite coefXnM; case: leqP.
rewrite row_permE col_permE !det_mulmx !det_perm [\det _ * _]mulrC mulrA -signr_addb.
by eexists.
Qed.

End Resultant.

(** @formal{resultant-common-factor} *)
Theorem resultant_common_factor {k : fieldType} (f g : {poly k}) : f != 0 -> g != 0 ->
  Res f g = 0 <-> exists d, [/\ divisor d f, divisor d g & (1 < size d)%N].
Proof.
move=> f0 _; have E : (Res f g == 0) = (1 < size (gcdp f g))%N.
  by have [s ->] := Res_up_to_sign f g; rewrite mulf_eq0 signr_eq0 resultant_eq0.
split=> [/eqP|[d [/divisorP df /divisorP dg large]]].
  by rewrite E; exists (gcdp f g); split=> //; apply/divisorP; rewrite ?dvdp_gcdl ?dvdp_gcdr.
by apply/eqP; rewrite E (leq_trans large) // dvdp_leq ?dvdp_gcd ?df // gcdp_eq0 negb_and f0.
Qed.
