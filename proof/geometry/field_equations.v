(** Ideals that confine each variable to a list of different values. The field equations do so. *)
From Groebner Require Export geometry.operations.

Section Adjoin.
Context {R : comRingType} (J : subset_of R) (J_ideal : ideal J).

(** J + ⟨p⟩. *)
Definition adjoin p : subset_of R := fun f => exists u, f - u * p ∈ J.

Lemma adjoin_ideal p : ideal (adjoin p).
Proof.
split=> [|f g [u fu] [v gv]|h f [u fu]].
- by exists 0; rewrite mul0r subr0; apply: ideal_zero.
- by exists (u + v); rewrite mulrDl; apply: (congruent_add J_ideal).
by exists (h * u); rewrite -mulrA -mulrBr; apply: ideal_mul.
Qed.

Lemma adjoin_sub p : J ⊆ adjoin p.
Proof. by move=> f fJ; exists 0; rewrite mul0r subr0. Qed.

Lemma adjoin_mem p : p ∈ adjoin p.
Proof. by exists 1; rewrite mul1r subrr; apply: ideal_zero. Qed.

Lemma adjoin_coprime a b p q f :
  a * p + b * q = 1 -> f ∈ adjoin p -> f ∈ adjoin q -> f ∈ adjoin (p * q).
Proof.
move=> one [u fu] [v fv]; exists (a * v + b * u).
have := ideal_add J_ideal (ideal_mul J_ideal (a * p) fv) (ideal_mul J_ideal (b * q) fu).
rewrite !mulrBr addrACA -opprD -mulrDl one mul1r mulrDl.
by rewrite [a * p * _]mulrACA [b * q * _]mulrACA [q * p]mulrC.
Qed.

End Adjoin.

Section Confined.
Context {k : fieldType} {n : nat}.
Implicit Types (J : subset_of k[x_n]) (f : k[x_n]).

Definition same_field : {rmorphism k -> k} := [rmorphism of idfun].

(** [in_variable i p] is p(xᵢ). *)
Definition in_variable (i : 'I_n) : {rmorphism {poly k} -> k[x_n]} := with_value constants 'X_i.

Lemma in_variable_linear i c : in_variable i ('X - c%:P) = 'X_i - c%:MP.
Proof. by rewrite rmorphB with_valueX with_valueC. Qed.

Lemma congruent_to_value J a f : ideal J -> (forall i, 'X_i - (a i)%:MP ∈ J) ->
  congruent J f (value same_field a f)%:MP.
Proof.
move=> J_ideal point; move: f; apply: polynomial_induction => [c|i|f g|f g].
- by rewrite valueC; apply: congruent_refl.
- by rewrite valueX; apply: point.
- by rewrite rmorphD mpolyCD; apply: congruent_add.
by rewrite rmorphM mpolyCM; apply: congruent_mul.
Qed.

(** To be in J, it is enough to be in it for each of the values that J leaves to xᵢ. *)
Lemma by_cases_on_variable J i s f : ideal J -> uniq s ->
  in_variable i (\prod_(c <- s) ('X - c%:P)) ∈ J ->
  (forall c, f ∈ adjoin J ('X_i - c%:MP)) -> f ∈ J.
Proof.
move=> J_ideal distinct confined cases.
suff [u same] : f ∈ adjoin J (in_variable i (\prod_(c <- s) ('X - c%:P))).
  exact: (ideal_congruent J_ideal same).2 (ideal_mul J_ideal u confined).
elim: s distinct {confined} => [_|c s IH /andP[new /IH rest]].
  by exists f; rewrite big_nil rmorph1 mulr1 subrr; apply: ideal_zero.
have /Bezout_eq1_coprimepP[u] : coprimep ('X - c%:P) (\prod_(c <- s) ('X - c%:P)).
  by rewrite coprimep_sym coprimep_XsubC root_prod_XsubC.
move/(congr1 (in_variable i)); rewrite big_cons rmorphD !rmorphM rmorph1 in_variable_linear => one.
exact: (adjoin_coprime J_ideal one).
Qed.

Lemma confined_nullstellensatz J : ideal J ->
  (forall i, exists2 s, uniq s & in_variable i (\prod_(c <- s) ('X - c%:P)) ∈ J) ->
  vanishing same_field (variety same_field J) ⊆ J.
Proof.
move=> J_ideal confined f vanishes.
(* Fix the values of the variables one by one. The list holds those that are still open. *)
suff step (open : seq 'I_n) J' : ideal J' -> J ⊆ J' ->
    (forall i, i \notin open -> exists c, 'X_i - c%:MP ∈ J') -> f ∈ J'.
  by apply: (step (enum 'I_n)) => // i; rewrite mem_enum.
elim: open J' => [|i open IH] J' J'_ideal sub fixed; last first.
  have [s distinct /sub member] := confined i.
  apply: (by_cases_on_variable J'_ideal distinct member) => c.
  apply: IH => [|g /sub|j]; [exact: adjoin_ideal | exact: adjoin_sub |].
  have [-> _|other closed] := eqVneq j i; first by exists c; apply: adjoin_mem.
  by have [|d ?] := fixed j; [rewrite inE negb_or other | exists d; apply: adjoin_sub].
(* In the end they make a point a. It is a zero of J, or else 1 is in the ideal. *)
have /fin_all_exists[a point] i := fixed i isT.
have at_a g := ideal_congruent J'_ideal (congruent_to_value g J'_ideal point).
have [/vanishes fa|/outside_variety[g /sub/at_a gJ ga]] :=
  excluded_middle (a ∈ variety same_field J).
  by apply/at_a; rewrite fa mpolyC0; apply: ideal_zero.
by rewrite -[f]mulr1; apply: (ideal_mul J'_ideal); apply: ideal_constant gJ.
Qed.

End Confined.

Section FiniteField.
Context {k : finFieldType} {n : nat}.

(** @formal{field-equations}
    [#|k|] is the number q of the elements of k. *)
Theorem fermat (a : k) : a ^+ #|k| = a.
Proof.
rewrite (cardD1 0) inE add1n exprS; have [->|a0] := eqVneq a 0; first by rewrite mul0r.
(* Multiplication by a permutes the non-zero elements. *)
pose P := \prod_(b : k | b != 0) b; have P0 : P != 0 by apply/prodf_neq0.
rewrite -[RHS]mulr1; congr (_ * _); apply: (mulIf P0); rewrite mul1r -prodr_const.
rewrite (eq_bigl (fun b => b != 0)) => [|b]; last by rewrite !inE andbT.
rewrite -big_split [RHS](reindex_inj (mulfI a0)); apply: eq_bigl => b.
by rewrite mulf_eq0 (negbTE a0).
Qed.

Lemma all_roots : 'X^#|k| - 'X = \prod_(c <- enum k) ('X - c%:P).
Proof.
have low : (size (- 'X : {poly k}) < size ('X^#|k| : {poly k}))%N.
  by rewrite size_opp size_polyX size_polyXn ltnS (cardD1 0) (cardD1 1) !inE oner_neq0.
rewrite [LHS](@all_roots_prod_XsubC _ _ (enum k)) ?uniq_rootsE ?enum_uniq //.
- by rewrite lead_coefDl // lead_coefXn scale1r.
- by rewrite size_addl // size_polyXn cardE.
by apply/allP => c _; rewrite /root hornerD hornerN hornerXn hornerX fermat subrr.
Qed.

(** @formal{field-equations}
    [same_field] is the identity of k. *)
Theorem field_equations (I : subset_of k[x_n]) :
  vanishing same_field (variety same_field I) ≡
  sum_of I ⟨[seq 'X_i ^+ #|k| - 'X_i | i <- enum 'I_n]⟩.
Proof.
move=> f; split=> [vanishes|].
  apply: (confined_nullstellensatz (generated_ideal _)) => [i|a zero].
    exists (enum k); rewrite ?enum_uniq // -all_roots rmorphB rmorphX with_valueX.
    by apply: generated_mem; right; apply/generator_mem/mapP; exists i; rewrite ?mem_enum.
  by apply: vanishes => g gI; apply/zero/generated_mem; left.
move: f; apply: generated_least (vanishing_is_ideal _ _) _ => f [fI a|]; first exact.
move: f; apply: generated_least (vanishing_is_ideal _ _) _ => _ /mapP[i _ ->] a _.
by rewrite rmorphB rmorphX valueX fermat subrr.
Qed.

End FiniteField.
