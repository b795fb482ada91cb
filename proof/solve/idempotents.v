(** With finitely many solutions, the quotient ring falls into one part for each. *)
From Groebner Require Export solve.finiteness.

Lemma geometric_sum (R : comRingType) (u : R) m : exists w, 1 - u ^+ m = w * (1 - u).
Proof. by have := subrXX 1 u m; rewrite expr1n mulrC => ->; eexists. Qed.

Section Parts.
Context {K : closedFieldType} {n : nat} (J : subset_of K[x_n]).
Local Notation point := {ffun 'I_n -> K}.
Local Notation at_ a := (value same_field (fun_of_fin a)).
Implicit Types (a b : {ffun 'I_n -> K}) (f g h : K[x_n]).

(** @formal{counting-solutions}
    The polynomials whose classes modulo J are sent to zero by high powers of all the xᵢ − aᵢ. *)
Definition part_at a : subset_of K[x_n] :=
  fun g => forall i, exists m, ('X_i - (a i)%:MP) ^+ m * g ∈ J.

Variable S : seq point.
Hypotheses (J_ideal : ideal J) (distinct : uniq S) (all_of : solutions same_field J ≡ elements S).

Lemma member_vanishes a f : a \in S -> f ∈ J -> at_ a f = 0.
Proof. by move/all_of; apply. Qed.

Lemma nilpotent f : (forall a, a \in S -> at_ a f = 0) -> exists m, f ^+ m.+1 ∈ J.
Proof.
move=> zero; have [|m fJ] := (nullstellensatz same_field J_ideal f).1.
  move=> a /solution_table/all_of/zero <-; apply: value_unique => [c|i]; rewrite ?valueC //.
  by rewrite valueX ffunE.
by exists m; rewrite exprS; apply: ideal_mul.
Qed.

Lemma different_coordinate a b : a != b -> exists i, a i != b i.
Proof. by move=> ab; apply/existsP; rewrite -negb_forall; apply: contra ab => /eqfunP/ffunP->. Qed.

Lemma indicator a (s : seq point) :
  exists u, at_ a u = 1 /\ forall b, b \in s -> b != a -> at_ b u = 0.
Proof.
elim: s => [|b s [u [ua others]]]; first by exists 1; rewrite rmorph1.
have [v [va vb]] : exists v, at_ a v = 1 /\ (b != a -> at_ b v = 0).
  have [_|/different_coordinate[i]] := eqVneq b a; first by exists 1; rewrite rmorph1.
  rewrite eq_sym -subr_eq0 => apart; exists (('X_i - (b i)%:MP) * (a i - b i)^-1%:MP).
  by rewrite !rmorphM !(rmorphB (value _ _)) !valueX !valueC /= subrr mul0r divff.
exists (u * v); split=> [|c /predU1P[->/vb|/others zero /zero]]; rewrite rmorphM.
- by rewrite ua va mulr1.
- by move->; rewrite mulr0.
by move->; rewrite mul0r.
Qed.

Definition is_idempotent e := congruent J (e * e) e.

Lemma idempotent_power e m : is_idempotent e -> congruent J (e ^+ m.+1) e.
Proof.
move=> idem; elim: m => [|m IH]; first exact: congruent_refl.
rewrite exprS; apply: (congruent_trans J_ideal _ idem).
exact: (congruent_mul J_ideal (congruent_refl J_ideal e)).
Qed.

Lemma idempotent_exists a :
  exists e, is_idempotent e /\ forall b, b \in S -> at_ b e = (b == a)%:R.
Proof.
(* Take u with the right values. Then a power of u(1 − u) is in J. *)
have [u [ua others]] := indicator a S.
have values b : b \in S -> at_ b u = (b == a)%:R.
  by have [->|ba /others] := eqVneq b a; [|apply].
have [|m member] := @nilpotent (u * (1 - u)).
  by move=> b /values E; rewrite rmorphM rmorphB rmorph1 E; case: (b == a);
    rewrite ?subrr ?mulr0 ?mul0r.
exists (1 - (1 - u ^+ m.+1) ^+ m.+1); split=> [|b /values E]; last first.
  rewrite !(rmorphB, rmorphX, rmorph1) E.
  by case: (b == a); rewrite ?expr1n ?subrr ?expr0n /= ?subr0 ?expr1n ?subrr.
apply: (congruent_sym J_ideal); rewrite /congruent -[X in X - _ * _]mulr1 -mulrBr subKr.
have [v ->] := geometric_sum (1 - u ^+ m.+1) m.+1; rewrite subKr.
have [w ->] := geometric_sum u m.+1; rewrite exprMn mulrACA -exprMn.
exact: ideal_mul.
Qed.

Variable e : point -> K[x_n].
Hypothesis idem : forall a, is_idempotent (e a).
Hypothesis values : forall a b, b \in S -> at_ b (e a) = (b == a)%:R.

Lemma nilpotent_on_part a g : at_ a g = 0 -> exists m, g ^+ m.+1 * e a ∈ J.
Proof.
move=> zero; have [b bS|m] := @nilpotent (g * e a).
  by rewrite rmorphM values //; case: eqP => [->|]; rewrite ?zero ?mul0r ?mulr0.
rewrite exprMn => member; exists m.
have same :=
  congruent_mul J_ideal (congruent_refl J_ideal (g ^+ m.+1)) (idempotent_power m (idem a)).
exact: (ideal_congruent J_ideal same).1.
Qed.

Lemma invertible_on_part a h g : at_ a h != 0 -> h * g ∈ J -> g * e a ∈ J.
Proof.
move=> ha member; pose c : K[x_n] := (at_ a h)^-1%:MP.
have [|m small] := @nilpotent_on_part a (1 - c * h).
  by rewrite rmorphB rmorph1 rmorphM valueC mulVf // subrr.
have [w] := geometric_sum (1 - c * h) m.+1; rewrite subKr => /(canRL (subrK _)) one.
rewrite -[g * _]mul1r one mulrDl; apply: (ideal_add J_ideal).
  by rewrite !mulrA -[_ * h * g]mulrA; apply: (ideal_mulr J_ideal); apply: ideal_mul.
by rewrite mulrCA; apply: ideal_mul.
Qed.

Lemma orthogonal a b : a \in S -> a != b -> e b * e a ∈ J.
Proof.
move=> aS ab; apply: (@invertible_on_part a (1 - e b)).
  by rewrite rmorphB rmorph1 values // (negbTE ab) subr0 oner_neq0.
by rewrite mulrBl mul1r; apply: (congruent_sym J_ideal (idem b)).
Qed.

Lemma sum_absorbs s a :
  uniq s -> a \in s -> a \in S -> congruent J ((\sum_(b <- s) e b) * e a) (e a).
Proof.
move=> us sa aS; rewrite mulr_suml (bigD1_seq a) //= /congruent addrAC.
apply: (ideal_add J_ideal (idem a)); apply: (ideal_sum J_ideal) => b.
by rewrite eq_sym; apply: orthogonal.
Qed.

Lemma sum_idempotent s : uniq s -> {subset s <= S} -> is_idempotent (\sum_(b <- s) e b).
Proof.
move=> us sub; rewrite /is_idempotent /congruent mulr_sumr -sumrB big_seq.
by apply: (ideal_sum J_ideal) => a sa; apply: sum_absorbs (sub _ sa).
Qed.

Lemma sum_is_one : congruent J 1 (\sum_(b <- S) e b).
Proof.
have := sum_idempotent distinct (fun _ => id); set E := \sum_(b <- S) _ => E_idem.
have [a aS|m] := @nilpotent (1 - E).
  rewrite rmorphB rmorph1 rmorph_sum (bigD1_seq a) //= values // eqxx big1 ?addr0 ?subrr // => b.
  by rewrite values // eq_sym => /negbTE->.
apply: (ideal_congruent J_ideal (idempotent_power m _)).1.
by rewrite /is_idempotent /congruent mulrBr mulr1 addrAC subrr add0r mulrBl mul1r opprB.
Qed.

Lemma part_by_idempotent a g : a \in S -> g ∈ part_at a <-> congruent J g (g * e a).
Proof.
move=> aS; split=> [killed|same i].
  have := ideal_mul J_ideal g sum_is_one; rewrite mulrBr mulr1 mulr_sumr (bigD1_seq a) //=.
  rewrite opprD addrA => same; apply: (ideal_congruent J_ideal same).2.
  apply: (ideal_sum J_ideal) => b /different_coordinate[i apart]; have [m] := killed i.
  by apply: invertible_on_part; rewrite rmorphX rmorphB valueX valueC expf_neq0 // subr_eq0.
have [|m small] := @nilpotent_on_part a ('X_i - (a i)%:MP).
  by rewrite rmorphB valueX valueC subrr.
exists m.+1; move: (_ ^+ m.+1) small => h small.
apply: (ideal_congruent J_ideal (congruent_mul J_ideal (congruent_refl J_ideal h) same)).2.
by rewrite mulrCA; apply: ideal_mul.
Qed.

Lemma multiple_in_part a g : a \in S -> g * e a ∈ part_at a.
Proof.
move=> aS; apply/(part_by_idempotent _ aS); rewrite -mulrA.
exact: (congruent_mul J_ideal (congruent_refl J_ideal g) (congruent_sym J_ideal (idem a))).
Qed.

End Parts.
