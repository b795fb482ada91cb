(** Roots and repeated factors in one variable. *)
From Groebner Require Export geometry.euclid.

Section Roots.
Context {k : fieldType}.
Implicit Types (d f g p : {poly k}) (a : k).

(** @formal{root-bound}
    [f.[a]] is f(a), and [size f] is deg(f) + 1. *)
Corollary root_bound f :
  (forall a, f.[a] = 0 <-> divisor ('X - a%:P) f) /\
  (f != 0 -> forall s, uniq s -> (forall a, a \in s -> f.[a] = 0) -> (size s < size f)%N).
Proof.
split=> [a|f0 s distinct roots]; last by apply: max_poly_roots => //; apply/allP => a /roots/rootP.
by split=> [/rootP|/divisorP]; [rewrite -dvdp_XsubCl => /divisorP | rewrite dvdp_XsubCl => /rootP].
Qed.

(** @formal{irreducible-is-prime} *)
Lemma euclids_lemma p f g : divisor p (f * g) ->
  (forall d, divisor d p -> divisor d f -> (size d <= 1)%N) -> divisor p g.
Proof.
move=> /divisorP pfg common; apply/divisorP; rewrite -(@Gauss_dvdpr _ g f) //.
rewrite coprimep_def eqn_leq common; try by apply/divisorP; rewrite ?dvdp_gcdl ?dvdp_gcdr.
rewrite size_poly_gt0 gcdp_eq0; apply/negP => /andP[/eqP p0 /eqP f0].
by have := common 'X;
  rewrite p0 f0 size_polyX => /(_ (divisorP _ _ (dvdp0 _)) (divisorP _ _ (dvdp0 _))).
Qed.

(** @formal{irreducible-is-prime} *)
Lemma irreducible_is_prime p : irreducible p -> is_prime p.
Proof.
move=> irr; have [p0 not_unit _] := irr; split=> // f g /divisorP.
have [/divisorP|/(irreducible_coprime irr)/Gauss_dvdpr->/divisorP] := boolP (p %| f);
  by [left|right].
Qed.

Lemma derivative_of_product (e : k -> nat) s : [char k] =i pred0 -> uniq s ->
  (forall a, a \in s -> 0 < e a)%N ->
  exists2 H, (\prod_(a <- s) ('X - a%:P) ^+ e a)^`() = \prod_(a <- s) ('X - a%:P) ^+ (e a).-1 * H
           & forall a, a \in s -> ~~ root H a.
Proof.
move=> /charf0P char0; elim: s => [|b s IH /andP[new distinct] positive].
  by exists 0; rewrite // !big_nil derivC mulr0.
have positive' a : a \in s -> (0 < e a)%N by move=> sa; rewrite positive // inE sa orbT.
have [H E nonroot] := IH distinct positive'; pose Q := \prod_(a <- s) ('X - a%:P).
have eb := positive b (mem_head _ _); exists (Q *+ e b + ('X - b%:P) * H).
  rewrite !big_cons derivM E deriv_exp derivXsubC mul1r [RHS]mulrDr; congr (_ + _).
    rewrite mulrnAl mulrnAr -mulrA -big_split /=; congr (_ * _ *+ _).
    by apply: eq_big_seq => a /positive' ea; rewrite -exprSr prednK.
  by rewrite [RHS]mulrACA -exprSr prednK.
(* At each root just one summand survives. *)
move=> a; rewrite /root hornerD hornerMn hornerM hornerXsubC => /predU1P[->|sa].
  by rewrite subrr mul0r addr0 -mulr_natr mulf_neq0 ?char0 -?lt0n // -/(root Q b) root_prod_XsubC.
have /rootP-> : root Q a by rewrite root_prod_XsubC.
by rewrite mul0rn add0r mulf_neq0 ?nonroot // subr_eq0; apply: contraNneq new => <-.
Qed.

(** @formal{squarefree-part}
    A field contains ℚ when it has no prime characteristic. The list s holds the aᵢ. *)
Proposition squarefree_part c s (e : k -> nat) d :
  [char k] =i pred0 -> c != 0 -> uniq s -> (forall a, a \in s -> 0 < e a)%N ->
  let f := c *: \prod_(a <- s) ('X - a%:P) ^+ e a in
  d \is monic -> is_gcd d f f^`() -> f = d * (c *: \prod_(a <- s) ('X - a%:P)).
Proof.
move=> char0 c0 distinct positive f d_monic [/divisorP df /divisorP df' greatest].
have [H E nonroot] := derivative_of_product char0 distinct positive.
set P := \prod_(a <- s) _ ^+ _.-1 in E; set Q := \prod_(a <- s) _.
have Ef : f = c *: (P * Q).
  rewrite -big_split; congr (_ *: _).
  by apply: eq_big_seq => a /positive ea; rewrite /= -exprSr prednK.
have Ef' : f^`() = c *: (P * H) by rewrite derivZ E.
(* Q and H are coprime, so the greatest common divisor is P. *)
have coprime : coprimep H Q.
  rewrite /Q big_seq; apply: (big_ind (coprimep H)) => [|p q|a /nonroot]; first exact: coprimep1.
    by rewrite coprimepMr => ->.
  by rewrite coprimep_XsubC.
suff -> : d = P by rewrite -scalerAr.
apply/eqP; rewrite -eqp_monic //; last by apply: monic_prod => a _; rewrite monic_exp ?monicXsubC.
apply/andP; split; last first.
  by apply/divisorP/greatest; apply/divisorP; rewrite ?Ef' ?Ef dvdpZr // dvdp_mulr.
have /Bezout_eq1_coprimepP[u one] := coprime; rewrite Ef' dvdpZr // in df'.
rewrite Ef dvdpZr // in df; rewrite -[P]mulr1 -one mulrDr ![P * (_ * _)]mulrCA.
by apply: dvdp_add; apply: dvdp_mull.
Qed.

End Roots.
