(** The equations of a set that is given by a parametrisation. *)
From Groebner Require Export geometry.tilting geometry.radical.

Section Implicitisation.
Context {k K : fieldType} (ι : {rmorphism k -> K}) {m n : nat} (p : 'I_n -> k[x_m]) (q : k[x_m]).

(** @formal{implicitisation}
    The variable w is ['X], and [g%:P] is a polynomial g without w. *)
Definition parametrised : subset_of ('I_n -> K) :=
  fun a => exists2 b, value ι b q != 0 & forall i, a i = value ι b (p i) / value ι b q.
Definition graph_ideal : subset_of {poly k[x_(m + n)]} :=
  ⟨1 - 'X * (in_t q)%:P :: [seq (in_t q * in_x 'X_i - in_t (p i))%:P | i <- enum 'I_n]⟩.

Let J : subset_of k[x_(m + n)] := fun g => g%:P ∈ graph_ideal.
Let J_ideal : ideal J := preimage_ideal [rmorphism of polyC] (generated_ideal _).

(** Put in t = b, w = 1/q(b) and x = a. All the generators vanish. *)
Lemma graph_vanishes a b h g f : value ι b q != 0 ->
  (forall i, a i = value ι b (p i) / value ι b q) ->
  congruent J (in_t g * in_x f) (in_t h) -> value ι b g * value ι a f = value ι b h.
Proof.
move=> qb image member; pose c i := match split i with inl j => b j | inr j => a j end.
have on_t : forall f, value ι c (in_t f) = value ι b f.
  by apply: value_in_t => i; rewrite /c (unsplitK (inl _ i)).
have on_x : forall f, value ι c (in_x f) = value ι a f.
  by apply: value_in_x => i; rewrite /c (unsplitK (inr _ i)).
apply: subr0_eq; rewrite -!on_t -on_x -rmorphM -rmorphB -(with_valueC _ (value ι b q)^-1).
apply: (generated_least (kernel_ideal _) _ member) => r /predU1P[->|/mapP[i _ ->]].
  by rewrite rmorphB rmorph1 rmorphM with_valueX with_valueC on_t mulVf // subrr.
by rewrite with_valueC rmorphB rmorphM !on_t on_x valueX image mulrC divfK // subrr.
Qed.

(** Modulo J, a power of q clears f of the xᵢ. *)
Lemma clear_denominators f : exists d h, congruent J (in_t (q ^+ d) * in_x f) (in_t h).
Proof.
have refl := congruent_refl J_ideal; move: f.
apply: polynomial_induction => [c|i|f g [d [h fh]] [e [l gl]]|f g [d [h fh]] [e [l gl]]].
- by exists 0%N, c%:MP; rewrite rmorph1 mul1r !valueC.
- exists 1%N, (p i); apply/generator_mem; rewrite inE; apply/orP; right.
  by apply/mapP; exists i; rewrite ?mem_enum.
- exists (d + e)%N, (q ^+ e * h + q ^+ d * l); rewrite exprD !rmorphD !rmorphM mulrDr.
  apply: (congruent_add J_ideal); rewrite -mulrA; first rewrite mulrCA; exact: congruent_mul.
exists (d + e)%N, (h * l); rewrite exprD !rmorphM mulrACA; exact: congruent_mul.
Qed.

(** @formal{implicitisation} *)
Theorem implicitisation : infinite K ->
  (fun f => (in_x f)%:P ∈ graph_ideal) ≡ vanishing ι parametrised.
Proof.
move=> many f; split=> [fJ a [b qb image]|vanishes].
  have := @graph_vanishes a b 0 1 f qb image; rewrite /congruent !rmorph1 !rmorph0 !mul1r subr0.
  exact.
(* The polynomial qh vanishes everywhere, so it is zero. *)
have [d [h cleared]] := clear_denominators f.
have qh : q * h = 0.
  apply: (zero_function (ι := ι) many) => b; rewrite rmorphM.
  have [->|qb] := eqVneq (value ι b q) 0; first by rewrite mul0r.
  by rewrite -(graph_vanishes qb (fun=> erefl) cleared) vanishes ?mulr0 //; exists b.
(* So a power of q takes f into J, and q has an inverse modulo J. *)
apply: (@cancel_inverted _ _ (in_t q) _ d.+1 (generated_ideal _)).
  exact/generator_mem/mem_head.
have := ideal_mul J_ideal (in_t q) cleared.
by rewrite mulrBr -[_ * in_t h]rmorphM qh rmorph0 subr0 rmorphX mulrA -exprS.
Qed.

(** @formal{implicitisation} *)
Corollary implicit_equations : infinite K ->
  variety ι (fun f => (in_x f)%:P ∈ graph_ideal) ≡ closure_of ι parametrised.
Proof. by move=> /implicitisation same a; split=> zero f /same/zero. Qed.

End Implicitisation.
