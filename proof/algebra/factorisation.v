(** Divisors, units and primes. *)
From Groebner Require Export prelude.

Section Divisibility.
Context {R : idomainType}.
Implicit Types a b p u : R.

(** @formal{divisibility} *)
Definition divisor b a := exists c, a = b * c.
Definition is_unit u := divisor u 1.
Definition associates a b := exists2 u, is_unit u & a = u * b.
Definition irreducible p :=
  [/\ p != 0, ~ is_unit p & forall b, divisor b p -> is_unit b \/ associates b p].
Definition is_prime p :=
  [/\ p != 0, ~ is_unit p & forall a b, divisor p (a * b) -> divisor p a \/ divisor p b].

End Divisibility.

(** In k[x], these are notions of the library. *)
Section OneVariable.
Context {k : fieldType}.
Implicit Types d f p : {poly k}.

Lemma divisorP d f : reflect (divisor d f) (d %| f).
Proof. by apply: (iffP (dvdpP _ _)) => -[q ->]; exists q; rewrite mulrC. Qed.

Lemma is_unitP d : reflect (is_unit d) (size d == 1%N).
Proof. by rewrite -dvdp1; apply: divisorP. Qed.

Lemma irreducible_coprime p f : irreducible p -> ~~ (p %| f) -> coprimep p f.
Proof.
case=> _ _ divisors pf; apply/coprimepP => d /divisorP/divisors[/is_unitP|[u _ ->] df].
  by rewrite size_poly_eq1.
by case/negP: pf; apply: dvdp_trans df; apply: dvdp_mull.
Qed.

End OneVariable.
