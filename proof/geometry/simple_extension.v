(** Adjoining a root of a polynomial to a field. *)
From Groebner Require Export algebra.substitution algebra.factorisation basis.quotient_ring.

(** @formal{simple-extension} *)
Definition quotient_is_field {R : comRingType} (I : subset_of R) :=
  ~ congruent I 1 0 /\ forall f, ~ congruent I f 0 -> exists u, congruent I (u * f) 1.

Section SimpleExtension.
Context {k : fieldType} (m : {poly k}).
Implicit Types f g r : {poly k}.

Lemma congruentP f g : reflect (congruent ⟨[:: m]⟩ f g) (m %| f - g).
Proof. by apply: (iffP (dvdpP _ _)) => /principalP. Qed.

(** @formal{simple-extension}
    [size f] is deg(f) + 1, and 0 for f = 0. *)
Theorem one_small_member f : (1 < size m)%N ->
  exists! r, congruent ⟨[:: m]⟩ f r /\ (size r < size m)%N.
Proof.
move=> /ltnW; rewrite size_poly_gt0 => m0; exists (f %% m);
  split=> [|r [/congruentP/dvdpP[q E] low]].
  by split; rewrite ?ltn_modp //; apply/congruentP; rewrite {1}(divp_eq f m) addrK dvdp_mull.
by rewrite -(subrK r f) E modp_addl_mul_small.
Qed.

(** @formal{simple-extension} *)
Theorem simple_extension : (1 < size m)%N -> quotient_is_field ⟨[:: m]⟩ <-> irreducible m.
Proof.
move=> large; have m0 : m != 0 by rewrite -size_poly_gt0 ltnW.
split=> [[_ inverse]|irr]; split=> //.
- by move/is_unitP; rewrite gtn_eqF.
- (* A divisor of m is a multiple of m, or has an inverse modulo m and so divides 1. *)
  move=> b /divisorP bm; have [mb|mb] := boolP (m %| b); [right | left].
    have /eqpf_eq[c c0 ->] : b %= m by rewrite /eqp bm.
    by exists c%:P; rewrite ?mul_polyC //; apply/is_unitP; rewrite size_polyC c0.
  have [/congruentP|u /congruentP/(dvdp_trans bm)] := inverse b; first by rewrite subr0 (negbTE mb).
  by rewrite dvdp_subr ?dvdp_mull // => /divisorP.
- by move/congruentP; rewrite subr0 dvdp1 gtn_eqF.
(* If m does not divide f, then uf + vm = 1. *)
move=> f /congruentP;
  rewrite subr0 => /(irreducible_coprime irr)/Bezout_eq1_coprimepP[[v u] /= one].
by exists u; apply/congruentP; rewrite -one opprD addrCA subrr addr0 dvdpNr dvdp_mull.
Qed.

End SimpleExtension.
