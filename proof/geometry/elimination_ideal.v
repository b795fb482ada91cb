(** The elimination theorem. *)
From Groebner Require Export basis.divisibility geometry.new_variable.
From Coq Require Inverse_Image Inclusion.

Section Elimination.
Context {k : fieldType} {m n : nat} {o : monomial_order (m + n)}.
Implicit Types (α β : monomial (m + n)) (f : k[x_(m + n)]).

(** @formal{elimination}
    The tᵢ are the first m variables. At first k[x₁, …, xₙ] is taken as a part of the large ring. *)
Definition has_no_t α := [forall i : 'I_m, α (lshift n i) == 0%N].
Definition in_x_alone f := all has_no_t (msupp f).
Definition is_elimination_order := forall α β, ~~ has_no_t α -> has_no_t β -> β <ₘ α.

(** @formal{elimination} *)
Theorem elimination I G : is_elimination_order -> groebner_basis I G ->
  groebner_basis (fun f => f ∈ I /\ in_x_alone f) [seq g <- G | in_x_alone g].
Proof.
move=> eliminates basis; apply/basis_by_divisibility => [|g|f [fI alone] f0].
- by apply: nonzero_sub (basis_nonzero basis) => g; rewrite mem_filter => /andP[].
- by rewrite /elements mem_filter => /andP[alone /(basis_member basis)].
have [g gG divides] := basis_divides basis fI f0; exists g; rewrite // mem_filter gG andbT.
(* LM(g) divides a monomial without t, so it has none. *)
have lead : has_no_t (LM g).
  have /allP/(_ _ (LM_in_msupp f0)) := alone; rewrite /has_no_t => /eqfunP none.
  by apply/eqfunP => i; apply/eqP; rewrite -leqn0 -(none i); move/mnm_lepP: divides; apply.
(* A monomial of g with some t would be larger. *)
apply/allP => α /LM_max; apply: contraTT => /eliminates/(_ lead).
by rewrite mltNge.
Qed.

(** @formal{elimination}
    Now as a ring of its own. [padded γ] is x^γ as a monomial of the large ring. *)
Definition padded (γ : monomial n) : monomial (m + n) :=
  [multinom (if split i is inr j then γ j else 0%N) | i < m + n].
Definition restricts (o' : monomial_order n) :=
  forall γ δ, @order_le n o' γ δ = (padded γ ≤ padded δ).

Lemma padded_t γ i : padded γ (lshift n i) = 0%N.
Proof. by rewrite mnmE (unsplitK (inl _ i)). Qed.

Lemma padded_x γ i : padded γ (rshift m i) = γ i.
Proof. by rewrite mnmE (unsplitK (inr _ i)). Qed.

Lemma padded_inj : injective padded.
Proof. by move=> γ δ same; apply/mnmP => i; rewrite -!padded_x same. Qed.

Lemma restriction_exists : exists o', restricts o'.
Proof.
pose le γ δ := @order_le _ o (padded γ) (padded δ).
have strictE γ δ : strict le γ δ = strict (@order_le _ o) (padded γ) (padded δ).
  by rewrite /strict (inj_eq padded_inj).
have add γ δ : padded (γ + δ)%MM = (padded γ + padded δ)%MM.
  by apply/mnmP => i; rewrite mnmDE !mnmE; case: (split i) => // j; rewrite mnmDE.
suff axioms : is_monomial_order le by exists (MonomialOrder axioms).
split=> [|γ δ ε|]; first (split; first split).
- by move=> γ; apply: mle_refl.
- by move=> γ δ /andP[le1 le2]; apply/padded_inj/mle_anti.
- by move=> γ δ ε; apply: mle_trans.
- by move=> γ δ; apply: mle_total.
- by rewrite !strictE !add mlt_add2r.
apply: Inclusion.wf_incl (Inverse_Image.wf_inverse_image _ _ _ padded (mlt_well_founded (o:=o))).
by move=> γ δ; rewrite strictE.
Qed.

Lemma in_x_term (c : k) γ : in_x (c *: 'X_[γ]) = c *: 'X_[padded γ].
Proof.
rewrite -!mul_mpolyC rmorphM valueC (mpolyXE_id _ γ) (mpolyXE_id _ (padded γ)) big_split_ord /=.
rewrite rmorph_prod [X in _ = _ * (X * _)]big1 => [|i _]; last by rewrite padded_t.
by rewrite mul1r; congr (_ * _); apply: eq_bigr => i _; rewrite rmorphX valueX padded_x.
Qed.

Lemma coefficient_in_x (p : k[x_n]) γ : (in_x p)@_(padded γ) = p@_γ.
Proof.
elim/mpolyind: p => [|c δ p _ _ IH]; first by rewrite rmorph0 !mcoeff0.
by rewrite rmorphD in_x_term !mcoeffD IH !mcoeffZ !mcoeffX (inj_eq padded_inj).
Qed.

Lemma support_in_x (p : k[x_n]) α : α \in msupp (in_x p) -> exists2 γ, γ \in msupp p & α = padded γ.
Proof.
rewrite {1}[p]mpolyE rmorph_sum => /msupp_sum_le/flatten_mapP[γ]; rewrite filter_predT in_x_term.
by move=> γp /msuppZ_le; rewrite msuppX inE => /eqP; exists γ.
Qed.

Lemma in_x_aloneP f : in_x_alone f <-> exists p, f = in_x p.
Proof.
split=> [/allP alone|[p ->]]; last first.
  by apply/allP => _ /support_in_x[γ _ ->]; apply/eqfunP => i; apply: padded_t.
exists (\sum_(α <- msupp f) f@_α *: 'X_[[multinom α (rshift m j) | j < n]]).
rewrite rmorph_sum [LHS]mpolyE; apply: eq_big_seq => α /alone; rewrite /has_no_t => /eqfunP none.
rewrite in_x_term; congr (_ *: 'X_[_]); apply/mnmP => i; rewrite -(splitK i).
by case: (split i) => j /=; rewrite ?padded_t ?none // padded_x mnmE.
Qed.

Lemma LM_in_x o' (p : k[x_n]) : restricts o' -> p != 0 ->
  in_x p != 0 :> k[x_(m + n)] /\ LM (in_x p) = padded (@LM _ _ o' p).
Proof.
move=> same /(LM_in_msupp (o:=o')); rewrite mcoeff_msupp -coefficient_in_x -mcoeff_msupp => lead.
split; first exact: msupp_neq0 lead.
apply: LM_unique lead _; apply/withinP => _ /support_in_x[γ γp ->].
by rewrite -same; apply: (LM_max (o:=o')).
Qed.

(** @formal{elimination} *)
Theorem elimination_in_small_ring I G : is_elimination_order -> groebner_basis I G ->
  exists o' E, [/\ restricts o', map in_x E = [seq g <- G | in_x_alone g] &
                   @groebner_basis k n o' (fun p => in_x p ∈ I) E].
Proof.
move=> eliminates /(elimination eliminates) basis; have [o' same] := restriction_exists.
have [E listed] : exists E, map in_x E = [seq g <- G | in_x_alone g].
  elim: (G) => [|g l [E IH]] /=; first by exists [::].
  by case: ifP => [/in_x_aloneP[p ->]|_]; [exists (p :: E) | exists E]; rewrite -IH.
exists o', E; split=> //; rewrite -listed in basis.
have E0 : nonzero E by apply: contra (basis_nonzero basis) => /(map_f (@in_x k m n));
  rewrite rmorph0.
apply/(basis_by_divisibility (o:=o')) => // [p /(map_f (@in_x k m n))/(basis_member basis)[] //|].
move=> p pI /(LM_in_x same)[p0 lead].
have [|_ /mapP[e eE ->]] := basis_divides basis _ p0; first by split=> //; apply/in_x_aloneP;
  exists p.
rewrite lead (LM_in_x same (nonzero_mem E0 eE)).2 => /mnm_lepP divides; exists e => //.
by apply/mnm_lepP => i; have := divides (rshift m i); rewrite !padded_x.
Qed.

End Elimination.
