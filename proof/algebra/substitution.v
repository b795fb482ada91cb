(** Putting values in for the variables, and what such maps do to ideals. *)
From Groebner Require Export algebra.consequences.

Section Substitution.
Context {k : fieldType} {n : nat}.
Implicit Types f g : k[x_n].

(** Every polynomial is made of constants and variables, by sums and products. *)
Lemma polynomial_induction (P : k[x_n] -> Prop) :
  (forall c, P c%:MP) -> (forall i, P 'X_i) ->
  (forall f g, P f -> P g -> P (f + g)) -> (forall f g, P f -> P g -> P (f * g)) -> forall f, P f.
Proof.
move=> PC PX PD PM; have P1 : P 1 by rewrite -mpolyC1.
elim/mpolyind=> [|c α f _ _ Pf]; first by rewrite -mpolyC0.
apply: PD Pf; rewrite -mul_mpolyC mpolyXE_id; apply: (PM) => //; apply: (big_ind P) => // i _.
by elim: (α i) => // e Pe; rewrite exprS; apply: PM.
Qed.

Context {S : comRingType} (ι : {rmorphism k -> S}).

(** @formal{variety}
    [value ι a f] is f(a). The map ι takes the coefficients to where the point lies. *)
Definition value (a : 'I_n -> S) : {rmorphism k[x_n] -> S} := locked [rmorphism of mmap ι a].

Lemma valueE a f : value a f = \sum_(α <- msupp f) ι f@_α * \prod_(i < n) a i ^+ α i.
Proof. by rewrite /value -lock. Qed.

Lemma valueC a c : value a c%:MP = ι c.
Proof. by rewrite /value -lock /= mmapC. Qed.

Lemma valueX a i : value a 'X_i = a i.
Proof. by rewrite /value -lock /= mmapX mmap1U. Qed.

End Substitution.

Arguments polynomial_induction {k n P}.

Section Morphisms.
Context {k : fieldType} {n : nat} {S T : comRingType}.

Lemma value_morph (φ : {rmorphism S -> T}) (ι : {rmorphism k -> S}) (κ : {rmorphism k -> T}) a b :
  (forall c, φ (ι c) = κ c) -> (forall i, φ (a i) = b i) ->
  forall f : k[x_n], φ (value ι a f) = value κ b f.
Proof.
move=> onC onX; apply: polynomial_induction => [c|i|f g Ef Eg|f g Ef Eg].
- by rewrite !valueC.
- by rewrite !valueX.
- by rewrite !rmorphD Ef Eg.
by rewrite !rmorphM Ef Eg.
Qed.

Lemma value_unique (φ : {rmorphism k[x_n] -> T}) (κ : {rmorphism k -> T}) b :
  (forall c, φ c%:MP = κ c) -> (forall i, φ 'X_i = b i) -> forall f, φ f = value κ b f.
Proof.
move=> onC onX; apply: polynomial_induction => [c|i|f g Ef Eg|f g Ef Eg].
- by rewrite valueC.
- by rewrite valueX.
- by rewrite !rmorphD Ef Eg.
by rewrite !rmorphM Ef Eg.
Qed.

Lemma preimage_ideal (φ : {rmorphism S -> T}) I : ideal I -> ideal (fun f => φ f ∈ I).
Proof. by case=> zero add mul; split=> [|f g|h f]; rewrite ?rmorph0 ?rmorphD ?rmorphM; auto. Qed.

Lemma kernel_ideal (φ : {rmorphism S -> T}) : ideal (fun f => φ f = 0).
Proof.
split=> [|f g Ef Eg|h f Ef]; first exact: rmorph0.
  by rewrite rmorphD Ef Eg addr0.
by rewrite rmorphM Ef mulr0.
Qed.

End Morphisms.

(** The constants, as a map from k to k[x₁, …, xₙ]. *)
Definition constants {k : fieldType} {n : nat} : {rmorphism k -> k[x_n]} :=
  [rmorphism of @mpolyC n k].

Lemma value_variables {k : fieldType} {n : nat} (f : k[x_n]) :
  value constants (fun i => 'X_i) f = f.
Proof. by symmetry; apply: (value_unique (φ := [rmorphism of @idfun k[x_n]])). Qed.

Lemma ideal_constant {k : fieldType} {n : nat} (I : subset_of k[x_n]) c :
  ideal I -> c != 0 -> c%:MP ∈ I -> 1 ∈ I.
Proof.
by move=> I_ideal c0 /(ideal_mul I_ideal c^-1%:MP); rewrite -mpolyCM mulVf // mpolyC1.
Qed.

Section Principal.
Context {R : comRingType}.

Lemma principalP (d f : R) : f ∈ ⟨[:: d]⟩ <-> exists q, f = q * d.
Proof.
split=> [|[q ->]]; last exact/(ideal_mul (generated_ideal _))/generator_mem/mem_head.
move: f; apply: generated_least => [|f /predU1P[->|//]]; last by exists 1; rewrite mul1r.
split=> [|_ _ [p ->] [q ->]|h _ [q ->]]; first by exists 0; rewrite mul0r.
  by exists (p + q); rewrite mulrDl.
by exists (h * q); rewrite mulrA.
Qed.

(** The f with fg ∈ I. *)
Lemma multiplier_ideal (I : subset_of R) g : ideal I -> ideal (fun f => f * g ∈ I).
Proof. by case=> zero add mul; split=> [|f h|h f]; rewrite ?mul0r ?mulrDl -?mulrA; auto. Qed.

End Principal.
