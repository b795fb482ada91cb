(** Putting in values for the parameters of a reduced basis. *)
From Groebner Require Export algebra.substitution basis.generation reduced.definitions.

Section Specialisation.
Context {k : fieldType} {m n : nat} (v : 'I_m -> k).
Local Notation L := {fraction k[x_m]}.
Local Notation "p %:L" := (@FracField.tofrac [idomainType of k[x_m]] p) (at level 2).

(** @formal{specialisation}
    [takes_value x c] says that x, of the field of quotients, can be written with a denominator that
    does not vanish at the values v, and then has the value c. The others say so of every
      coefficient of
    a polynomial, and of a list. *)
Definition takes_value (x : {fraction k[x_m]}) (c : k) := exists p q : k[x_m],
  [/\ q.@[v] != 0, x * FracField.tofrac q = FracField.tofrac p & c * q.@[v] = p.@[v]].
Definition becomes (f : {mpoly {fraction k[x_m]}[n]}) (f' : k[x_n]) :=
  forall α, takes_value f@_α f'@_α.
Definition all_become F F' := size F = size F' /\ forall i, becomes F`_i F'`_i.

Implicit Types x y : L.

Lemma value_constant c : takes_value (c%:MP)%:L c.
Proof. by exists c%:MP, 1; rewrite meval1 mevalC rmorph1 !mulr1 oner_neq0. Qed.

Lemma value_nat j : takes_value j%:R j%:R.
Proof. by have := value_constant j%:R; rewrite !rmorph_nat. Qed.

Lemma value_opp x c : takes_value x c -> takes_value (- x) (- c).
Proof. by case=> p [q [q0 E E']]; exists (- p), q; rewrite !mulNr mevalN rmorphN E E'. Qed.

Lemma value_add x c y d : takes_value x c -> takes_value y d -> takes_value (x + y) (c + d).
Proof.
case=> p [q [q0 E E']] [r [s [s0 F F']]]; exists (p * s + r * q), (q * s).
rewrite mevalD !mevalM mulf_neq0 // tofracD !tofracM -E -E' -F -F' !mulrDl.
by split=> //; congr (_ + _); rewrite mulrA // mulrAC.
Qed.

Lemma value_mul x c y d : takes_value x c -> takes_value y d -> takes_value (x * y) (c * d).
Proof.
case=> p [q [q0 E E']] [r [s [s0 F F']]]; exists (p * r), (q * s).
by rewrite !mevalM mulf_neq0 // !tofracM -E -E' -F -F'; split=> //; apply: mulrACA.
Qed.

Lemma value_of_zero c : takes_value 0 c -> c = 0.
Proof.
case=> p [q [q0 /esym/eqP]]; rewrite mul0r tofrac_eq0 => /eqP->; rewrite meval0 => zero.
by apply: (mulIf q0); rewrite mul0r.
Qed.

Lemma value_of_one c : takes_value 1 c -> c = 1.
Proof.
by move/value_add/(_ (value_opp (value_nat 1))); rewrite subrr => /value_of_zero/subr0_eq.
Qed.

Lemma becomes_term x c α : takes_value x c -> becomes (x *: 'X_[α]) (c *: 'X_[α]).
Proof. by move=> xc β; rewrite !mcoeffZ !mcoeffX; apply: value_mul xc (value_nat _). Qed.

Lemma becomes0 : becomes 0 0.
Proof. by move=> α; rewrite !mcoeff0; apply: (value_nat 0). Qed.

Lemma becomesD f f' g g' : becomes f f' -> becomes g g' -> becomes (f + g) (f' + g').
Proof. by move=> ff gg α; rewrite !mcoeffD; apply: value_add. Qed.

Lemma becomesB f f' g g' : becomes f f' -> becomes g g' -> becomes (f - g) (f' - g').
Proof. by move=> ff gg α; rewrite !mcoeffB; apply: value_add (value_opp _). Qed.

Lemma becomesM f f' g g' : becomes f f' -> becomes g g' -> becomes (f * g) (f' * g').
Proof.
move=> ff gg α; rewrite !mcoeffM; apply: (big_ind2 takes_value) => [|x c y d|β _].
- exact: (value_nat 0).
- exact: value_add.
exact: value_mul.
Qed.

Lemma becomes_onto f' : exists f, becomes f f'.
Proof.
elim/mpolyind: f' => [|c α f' _ _ [f ff]]; first by exists 0; apply: becomes0.
by eexists; apply: becomesD ff; apply: becomes_term (value_constant c).
Qed.

Lemma becomes_support f f' : becomes f f' -> {subset msupp f' <= msupp f}.
Proof.
move=> ff α; rewrite !mcoeff_msupp; apply: contra => /eqP zero.
by have := ff α; rewrite zero => /value_of_zero->.
Qed.

Lemma becomes_zero f' : becomes 0 f' -> f' = 0.
Proof. by move=> ff; apply/mpolyP => α; have := ff α; rewrite !mcoeff0 => /value_of_zero. Qed.

Lemma becomes_dot h h' F F' : all_become h h' -> all_become F F' -> becomes (h · F) (h' · F').
Proof.
case=> _ hh [same FF]; rewrite /dot same; apply: (big_ind2 becomes) => [|f f' g g'|i _].
- exact: becomes0.
- exact: becomesD.
exact: becomesM.
Qed.

(** Every member of ⟨F'⟩ comes from a member of ⟨F⟩. *)
Lemma members_lift F F' : all_become F F' -> ⟨F'⟩ ⊆ fun f' => exists2 f, f ∈ ⟨F⟩ & becomes f f'.
Proof.
case=> _ FF; have F_ideal := generated_ideal (elements F).
apply: generated_least => [|_ /(nthP 0)[i _ <-]]; last by exists F`_i => //; apply: generator_nth.
split=> [|f' g' [f fF ff] [g gF gg]|h' f' [f fF ff]].
- by exists 0; [apply: (ideal_zero F_ideal) | apply: becomes0].
- by exists (f + g); [apply: (ideal_add F_ideal) | apply: becomesD].
by have [h hh] := becomes_onto h'; exists (h * f); [apply: (ideal_mul F_ideal) | apply: becomesM].
Qed.

Context {o : monomial_order n}.

Lemma becomes_lead f f' : becomes f f' -> f'@_(LM f) != 0 -> LM f' = LM f.
Proof.
move=> ff kept; apply: LM_unique; first by rewrite mcoeff_msupp.
by apply/withinP => α /(becomes_support ff)/LM_max.
Qed.

Lemma becomes_monic g g' : becomes g g' -> LC g = 1 -> LM g' = LM g /\ LC g' = 1.
Proof.
move=> gg one; have /value_of_one kept : takes_value 1 g'@_(LM g) by rewrite -one; apply: gg.
by rewrite /LC (becomes_lead gg) // kept oner_neq0.
Qed.

(** @formal{specialisation} *)
Theorem specialisation F F' G G' :
  reduced_basis ⟨F⟩ G -> all_become F F' -> all_become G G' ->
  (forall g, g \in G -> exists h h', g = h · F /\ all_become h h') -> reduced_basis ⟨F'⟩ G'.
Proof.
case=> basis monic reduced FF [same GG] cofactors.
have inG i : (i < size G')%N -> G`_i \in G by rewrite -same; apply: mem_nth.
have lead i (inside : (i < size G')%N) := becomes_monic (GG i) (monic _ (inG i inside)).
have monic' g' : g' \in G' -> LC g' = 1 by case/(nthP 0)=> i /lead[_ one] <-.
split=> // [|i j α ii jj ij /(becomes_support (GG i))]; last first.
  by rewrite (lead j jj).1; apply: reduced; rewrite ?same.
(* The cofactors show that G' lies in ⟨F'⟩. *)
have G'F' : elements G' ⊆ ⟨F'⟩.
  move=> _ /(nthP 0)[i /inG/cofactors[h [h' [E hh]]] <-].
  have := becomesB (GG i) (becomes_dot hh FF); rewrite E subrr => /becomes_zero/subr0_eq->.
  exact: dot_mem.
apply/basis_by_divisibility => // [|f' /(members_lift FF)[f + +] f'0].
  by apply/negP => /monic'/eqP; rewrite LC0 eq_sym oner_eq0.
(* Let f become f'. While its leading term does not survive, cancel that by an element of G. *)
move: f; apply: (LM_induction (o:=o)) => [_ /becomes_zero zero|f f0 IH fF ff].
  by rewrite zero eqxx in f'0.
have [g gG divides] := basis_divides basis fF f0.
have /(nthP 0)[i] := gG; rewrite same => inside E.
have [lost|/(becomes_lead ff)->] := eqVneq f'@_(LM f) 0; last first.
  by exists G'`_i; rewrite ?mem_nth // (lead i inside).1 E.
apply: IH (below_cancel_LT (basis_neq0 basis gG) divides) _ _.
  apply: (ideal_sub (generated_ideal _) fF).
  exact: (ideal_mul (generated_ideal _) _ (basis_member basis gG)).
have gg := GG i; rewrite E in gg; move: G'`_i gg => g' gg.
rewrite -[X in becomes _ X]subr0 -(mul0r g') -(scale0r 'X_[LM f - LM g]) -lost.
rewrite /over_LT (monic g gG) divr1; apply: (becomesB ff); apply: becomesM gg.
by apply: becomes_term; apply: ff.
Qed.

End Specialisation.
