(** A new variable t. The ring k[t, x₁, …, xₙ] is taken as the polynomials in t over
    k[x₁, …, xₙ]. *)
From Groebner Require Export geometry.varieties.

Section Evaluation.
Context {R S : comRingType} (φ : {rmorphism R -> S}).

(** @formal{extension}
    [with_value φ b g] applies φ to the coefficients of g, and puts b for t. *)
Definition with_value (b : S) : {rmorphism {poly R} -> S} :=
  locked [rmorphism of horner_morph (fun c => mulrC b (φ c))].

Lemma with_valueE b g : with_value b g = (map_poly φ g).[b].
Proof. by rewrite /with_value -lock. Qed.

Lemma with_valueC b c : with_value b c%:P = φ c.
Proof. by rewrite with_valueE map_polyC hornerC. Qed.

Lemma with_valueX b : with_value b 'X = b.
Proof. by rewrite with_valueE map_polyX hornerX. Qed.

End Evaluation.

Section FirstVariable.
Context {k : fieldType} {n : nat}.

(** @formal{tilting}
    [starting b a] is the list (b, a₁, …, aₙ). *)
Definition starting T (b : T) (a : 'I_n -> T) (i : 'I_n.+1) := oapp a b (unlift ord0 i).
Definition constants_t : {rmorphism k -> {poly k[x_n]}} := [rmorphism of polyC \o constants].

Lemma starting0 T (b : T) a : starting b a ord0 = b.
Proof. by rewrite /starting unlift_none. Qed.

Lemma starting_lift T (b : T) a i : starting b a (lift ord0 i) = a i.
Proof. by rewrite /starting liftK. Qed.

End FirstVariable.

Section Blocks.
Context {k : fieldType} {m n : nat}.

(** @formal{projection-closure}
    Of m + n variables, the first m are the tᵢ and the others the xᵢ. [in_x f] is a polynomial in
    the xᵢ alone, as a member of the large ring. *)
Definition in_x : {rmorphism k[x_n] -> k[x_(m + n)]} := value constants (fun i => 'X_(rshift m i)).

(** @formal{implicitisation} *)
Definition in_t : {rmorphism k[x_m] -> k[x_(m + n)]} := value constants (fun i => 'X_(lshift n i)).

Context {K : fieldType} (ι : {rmorphism k -> K}).

Lemma value_in_x c a :
  (forall i, c (rshift m i) = a i) -> forall f, value ι c (in_x f) = value ι a f.
Proof. by move=> same; apply: value_morph => [x|i]; rewrite ?valueX //= valueC. Qed.

Lemma value_in_t c b :
  (forall i, c (lshift n i) = b i) -> forall f, value ι c (in_t f) = value ι b f.
Proof. by move=> same; apply: value_morph => [x|i]; rewrite ?valueX //= valueC. Qed.

End Blocks.
