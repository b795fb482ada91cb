(** The extension theorem. The proof divides by a well-chosen member, and needs no resultant. *)
From Groebner Require Export geometry.new_variable.

Section Division.
Context {R : comRingType} {K : fieldType} (φ : {rmorphism R -> K}).
Variable I : subset_of {poly R}.
Hypothesis I_ideal : ideal I.
Implicit Types f g : {poly R}.
Local Notation "g ^φ" := (map_poly φ g) (at level 2, format "g ^φ").

(** Up to a constant, the remainder of the images is the image of a member. *)
Lemma remainder_lifts f g : f ∈ I -> g ∈ I -> φ (lead_coef f) != 0 ->
  exists r, [/\ r ∈ I, (size r < size f)%N & size r^φ = size (g^φ %% f^φ)].
Proof.
move=> fI gI lead; have f0 : f != 0 by apply: contraNneq lead => ->; rewrite lead_coef0 rmorph0.
have E := Pdiv.ComRing.rdivp_eq f g; have := Pdiv.Ring.ltn_rmodp g f; rewrite f0.
move: (Pdiv.Ring.rmodp g f) (Pdiv.Ring.rdivp g f) (Pdiv.Ring.rscalp g f) E => r q e E small.
exists r; split=> //.
  rewrite -[r](addKr (q * f)) -E addrC -mul_polyC.
  by apply: (ideal_sub I_ideal); apply: ideal_mul.
have /(congr1 (fun p => p^φ %% f^φ)) := E.
rewrite map_polyZ rmorphD rmorphM /= modp_addl_mul_small => [<-|].
  by rewrite modpZl size_scale // rmorphX expf_neq0.
by rewrite (size_map_poly_id0 lead); apply: leq_ltn_trans (size_poly _ _) small.
Qed.

(** Of the members that keep their leading coefficient, one of least degree divides all images. *)
Lemma dividing_member f : f ∈ I -> φ (lead_coef f) != 0 ->
  exists u, [/\ u ∈ I, φ (lead_coef u) != 0 & forall g, g ∈ I -> u^φ %| g^φ].
Proof.
move=> fI lead.
have [|_ [u [uI kept <-]] least] :=
  @least_number (fun s => exists u, [/\ u ∈ I, φ (lead_coef u) != 0 & size u = s]).
  by exists (size f), f.
exists u; split=> // g gI; apply/negPn/negP; rewrite /dvdp; set ρ := _ %% _ => ρ0.
have size_u := size_map_poly_id0 kept.
have low : (size ρ < size u)%N.
  by rewrite -size_u ltn_modp -lead_coef_eq0 lead_coef_map_eq.
(* Otherwise some tʲg leaves a remainder of the highest degree that a remainder can have. *)
pose j := (size u - (size ρ).+1)%N.
have full : (size ('X^j * ρ)).+1 = size u.
  by rewrite size_monicM ?monicXn // size_polyXn addSn /= -addnS subnK.
have [r [rI small]] := remainder_lifts uI (ideal_mul I_ideal 'X^j gI) kept.
rewrite rmorphM /= map_polyXn -modp_mul -/ρ modp_small ?size_u -?full // => size_r.
(* That remainder keeps its leading coefficient, and has a lower degree than u. *)
have same : size r^φ = size r.
  by apply/eqP; rewrite eqn_leq size_poly size_r -ltnS full.
suff : (size u <= size r)%N by rewrite leqNgt small.
apply: least; exists r; split=> //.
rewrite lead_coefE -coef_map -same -lead_coefE lead_coef_eq0 -size_poly_eq0 size_r size_poly_eq0.
by rewrite mulf_neq0 // monic_neq0 // monicXn.
Qed.

End Division.

Section Extension.
Context {k : fieldType} {K : closedFieldType} (ι : {rmorphism k -> K}) {n : nat}.

(** @formal{extension} *)
Theorem extension (I : subset_of {poly k[x_n]}) a f :
  ideal I -> a ∈ variety ι (fun c => c%:P ∈ I) -> f ∈ I -> value ι a (lead_coef f) != 0 ->
  exists b, forall g, g ∈ I -> with_value (value ι a) b g = 0.
Proof.
move=> I_ideal zero fI /(dividing_member I_ideal fI)[u [uI kept divides]].
(* The member u has t in it, since it does not vanish at a. Any root of u(t, a) will do. *)
have /closed_rootP[b ub] : size (map_poly (value ι a) u) != 1%N.
  rewrite size_map_poly_id0 //; apply: contra kept => /size_poly1P[c _ E].
  by rewrite E lead_coefC zero // -E.
by exists b => g /divides/dvdpP[q E]; rewrite with_valueE E hornerM (rootP ub) mulr0.
Qed.

End Extension.
