(** Seidenberg's lemma. *)
From Groebner Require Export solve.counting.

Section Seidenberg.
Context {k : fieldType} {K : closedFieldType} (ι : {rmorphism k -> K}) {n : nat}.

(** @formal{seidenberg}
    [p %| q] says that p divides q. *)
Definition no_repeated_root (p : {poly k}) := forall c, ~~ (('X - c%:P) ^+ 2 %| map_poly ι p).

Lemma over_in_variable (i : 'I_n) p : over_K ι (in_variable i p) = in_variable i (map_poly ι p).
Proof.
rewrite !in_variable_sum size_map_poly rmorph_sum; apply: eq_bigr => j _.
by rewrite over_scale over_monomial coef_map.
Qed.

Lemma different_roots (s : seq K) :
  (forall c, ~~ (('X - c%:P) ^+ 2 %| \prod_(c <- s) ('X - c%:P))) -> uniq s.
Proof.
elim: s => //= c s IH simple; rewrite IH => [|d]; last first.
  by apply: contra (simple d); rewrite big_cons; apply: dvdp_mull.
rewrite andbT; apply: contra (simple c) => cs.
by rewrite big_cons expr2 dvdp_mul // dvdp_XsubCl root_prod_XsubC.
Qed.

(** @formal{seidenberg} *)
Lemma seidenberg (I : subset_of k[x_n]) : ideal I ->
  (forall i, exists p, [/\ p != 0, in_variable i p ∈ I & no_repeated_root p]) ->
  (forall a, a ∈ solutions ι I -> multiplicity ι I a 1) /\ is_radical I.
Proof.
move=> I_ideal members; pose J := extended ι I; have J_ideal : ideal J := generated_ideal _.
(* Each variable is confined to different values. So what vanishes at the solutions is in I_K. *)
have complete : vanishing same_field (variety same_field J) ⊆ J.
  apply: (confined_nullstellensatz J_ideal) => i; have [p [p0 pI simple]] := members i.
  have [s E] := closed_field_poly_normal (map_poly ι p); set c := lead_coef _ in E.
  have c0 : c != 0 by rewrite lead_coef_eq0 map_poly_eq0.
  exists s; first by apply: different_roots => d; have := simple d; rewrite E dvdpZr.
  rewrite -[\prod_(c <- s) _](scalerK c0) -E -mul_polyC rmorphM -over_in_variable.
  exact: (ideal_mul J_ideal _ (extended_mem ι pI)).
split=> [a aI|f]; last first.
  split=> [fI|]; last by exists 1%N.
  apply/(larger_field_membership (ι := ι) I_ideal)/complete => b /variety_extended.
  by rewrite value_over => zero; have [m /zero/power_vanishes] := fI.
have [|S0 listing] := @finite_by_members _ _ ι _ I.
  by move=> i; have [p [? ? _]] := members i; exists p.
have all_of : solutions same_field J ≡ elements (undup S0).
  by move=> b; rewrite /elements mem_undup; apply: iff_trans (variety_extended ι I b) (listing b).
have aS : a \in undup S0 by rewrite mem_undup; apply/listing.
have /choice_function[e /all_and2[idem values]] := idempotent_exists J_ideal all_of.
have part g := part_by_idempotent J_ideal (undup_uniq S0) all_of idem values g aS.
(* The part at a has the basis e(a), because f acts there as f(a). *)
exists (fun _ => e a); split=> [_|c|g /part same]; first exact/part/(congruent_sym J_ideal)/idem.
  rewrite big_ord1 -mul_mpolyC => /(member_vanishes all_of aS).
  by rewrite rmorphM valueC values // eqxx mulr1 => zero i; rewrite ord1.
exists (fun _ => value same_field a g); rewrite big_ord1 -mul_mpolyC.
apply: (congruent_trans J_ideal same); rewrite /congruent -mulrBl.
apply: complete => b /solution_table/all_of bS.
rewrite (value_unique (κ := same_field) (b := finfun b)) => [|c|i];
  rewrite ?valueC ?valueX ?ffunE //.
by rewrite rmorphM values //; case: eqP => [->|]; rewrite ?mulr0 // rmorphB valueC subrr mul0r.
Qed.

End Seidenberg.
