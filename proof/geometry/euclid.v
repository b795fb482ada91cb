(** Euclid's algorithm, and the ideals of k[x]. *)
From Groebner Require Export algebra.substitution algebra.factorisation classical.

Section Euclid.
Context {k : fieldType}.
Implicit Types (d f g p : {poly k}) (I : subset_of {poly k}).

(** @formal{euclid}
    [remainders f g i] is rᵢ. *)
Fixpoint remainders f g i := if i is j.+1 then remainders g (f %% g) j else f.
Definition is_gcd d f g :=
  [/\ divisor d f, divisor d g & forall p, divisor p f -> divisor p g -> divisor p d].

(** @formal{euclid}
    [f %% g] is the remainder of f on division by g. *)
Lemma remainders_step f g i : remainders f g i.+2 = remainders f g i %% remainders f g i.+1.
Proof. by elim: i f g => // i IH f g; apply: IH. Qed.

Lemma euclid_ends f g : exists m, let r := remainders f g in
  [/\ forall i, (i < m)%N -> r i.+1 != 0, r m.+1 = 0, r m %| f, r m %| g &
      exists a b, r m = a * f + b * g].
Proof.
have [s] := ubnP (size g); elim: s f g => // s IH f g small.
have [->|g0] := eqVneq g 0.
  by exists 0%N; split; rewrite //= ?dvdp0 //; exists 1, 0; rewrite mul1r mul0r addr0.
(* The degree falls, and the pair (g, f mod g) has the same ideal. *)
have [|m [going ended dg dr [a [b E]]]] := IH g (f %% g).
  exact: leq_trans (ltn_modpN0 f g0) _.
exists m.+1; split=> //; first by case.
  by rewrite /= (dvdp_mod _ dg).
exists b, (a - b * (f %/ g)); rewrite /= E {2}(divp_eq f g) mulrDr mulrBl mulrA.
by rewrite [RHS]addrC addrA subrK.
Qed.

(** @formal{euclid} *)
Theorem euclid f g : exists m, let r := remainders f g in
  [/\ forall i, (i < m)%N -> r i.+1 != 0, r m.+1 = 0, ⟨[:: f; g]⟩ ≡ ⟨[:: r m]⟩,
      exists a b, r m = a * f + b * g & is_gcd (r m) f g].
Proof.
have [m [going ended df dg [a [b E]]]] := euclid_ends f g.
exists m; split=> //; [|by exists a, b|].
  apply/same_ideal_by_generators; split=> [p|p /predU1P[->|//]].
    by rewrite /elements !inE => /orP[]/eqP->; apply/principalP/dvdpP.
  rewrite E; apply: (ideal_add (generated_ideal _)); apply: (ideal_mul (generated_ideal _));
    by apply: generator_mem; rewrite !inE eqxx ?orbT.
split; try exact/divisorP.
by move=> p /divisorP pf /divisorP pg; apply/divisorP; rewrite E dvdp_add ?dvdp_mull.
Qed.

(** @formal{principal-ideal-domain}
    [size f] is deg(f) + 1, and 0 for f = 0. *)
Theorem principal_ideal_domain I : ideal I -> (exists2 f, f ∈ I & f != 0) ->
  exists d, [/\ d \is monic, I ≡ ⟨[:: d]⟩, forall e, e \is monic -> I ≡ ⟨[:: e]⟩ -> e = d,
                d ∈ I & forall f, f ∈ I -> f != 0 -> (size d <= size f)%N].
Proof.
(* Take a member of least degree, and make it monic. *)
move=> I_ideal [f0 f0I f00].
have [|_ [p [pI p0 <-]] least] :=
  @least_number (fun s => exists p, [/\ p ∈ I, p != 0 & size p = s]).
  by exists (size f0), f0.
pose d := (lead_coef p)^-1 *: p; have c0 : lead_coef p != 0 by rewrite lead_coef_eq0.
have d_monic : d \is monic by rewrite monicE lead_coefZ mulVf.
have dI : d ∈ I by rewrite /d -mul_polyC; apply: ideal_mul.
have low f : f ∈ I -> f != 0 -> (size d <= size f)%N.
  by move=> fI fn0; rewrite size_scale ?invr_eq0 //; apply: least; exists f.
(* A remainder on division by it is a member of lower degree. *)
have generates : I ≡ ⟨[:: d]⟩.
  move=> f; split=> [fI|/principalP[q ->]]; last exact: ideal_mul.
  apply/principalP/dvdpP; apply: contraTT (ltn_modpN0 f (monic_neq0 d_monic)) => r0.
  rewrite -leqNgt; apply: low r0; rewrite -[f %% d](addKr (f %/ d * d)) -divp_eq addrC.
  exact: (ideal_sub I_ideal fI (ideal_mul I_ideal _ dI)).
exists d; split=> // e e_monic same; apply/eqP; rewrite -eqp_monic //.
apply/andP; split; apply/dvdpP/principalP; first exact/same.
exact/generates/same/generator_mem/mem_head.
Qed.

End Euclid.
