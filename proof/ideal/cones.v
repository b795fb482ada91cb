(** The standard monomials fall into finitely many cones. The largest give the dimension. *)
From Groebner Require Export ideal.series basis.divisibility.

Section Decomposition.
Context {k : fieldType} {n : nat} {o : monomial_order n}.

(** @formal{free-variables} *)
Definition free_set (I : subset_of k[x_n]) (U : {set 'I_n}) := forall f, f ∈ I ->
  (forall α i, α \in msupp f -> i \notin U -> α i = 0%N) -> f = 0.

Variable G : seq k[x_n].
Definition is_standard (α : monomial n) := ~~ has (fun g => LM g ∣ α) G.

(** No exponent of a leading monomial exceeds N. So cutting exponents down to N changes nothing. *)
Let N := (\max_(g <- G) mdeg (LM g))%N.
Let cut (α : monomial n) : {ffun 'I_n -> 'I_N.+1} := [ffun i => inord (minn (α i) N)].
Let corner (τ : {ffun 'I_n -> 'I_N.+1}) : monomial n := [multinom τ i : nat | i < n].
Let open (τ : {ffun 'I_n -> 'I_N.+1}) := [set i | τ i == N :> nat].

Lemma exponent_bound g i : g \in G -> (LM g i <= N)%N.
Proof.
move=> gG; apply: leq_trans (leq_bigmax_seq g gG isT).
by rewrite mdegE (bigD1 i) //= leq_addr.
Qed.

Lemma cutE α i : cut α i = minn (α i) N :> nat.
Proof. by rewrite ffunE inordK // ltnS geq_minr. Qed.

Lemma standard_cut α : is_standard (corner (cut α)) = is_standard α.
Proof.
congr (~~ _); apply: eq_in_has => g gG.
by apply/mnm_lepP/mnm_lepP => le i; have := le i; rewrite mnmE cutE leq_min exponent_bound ?andbT.
Qed.

Lemma cut_cone α τ : (cut α == τ) = cone (corner τ) (enum (open τ)) α.
Proof.
transitivity [forall i, cut α i == τ i]; first by apply/eqP/eqfunP => /ffunP.
apply: eq_forallb => i; rewrite mem_enum inE mnmE -val_eqE /= cutE.
have [->|other] := eqVneq (τ i : nat) N; first exact/eqP/minn_idPr.
case: (leqP (α i) N) => // large; rewrite eq_sym (negbTE other) gtn_eqF //.
exact: leq_trans (ltn_ord _) large.
Qed.

Lemma count_by_cones s : how_many is_standard s =
  (\sum_(τ | is_standard (corner τ)) how_many (cone (corner τ) (enum (open τ))) s)%N.
Proof.
rewrite /how_many -sum1_count (partition_big cut (fun τ => is_standard (corner τ))) => [|α].
  apply: eq_bigr => τ standard; rewrite -sum1_count; apply: eq_bigl => α.
  by rewrite -cut_cone andb_idl // -standard_cut => /eqP->.
by rewrite standard_cut.
Qed.

Lemma open_is_free I τ : groebner_basis I G -> is_standard (corner τ) -> free_set I (open τ).
Proof.
(* A leading monomial in those variables alone would divide the corner. *)
move=> basis /hasPn standard f fI alone; case: (eqVneq f 0) => // f0.
have [g gG /mnm_lepP divides] := basis_divides basis fI f0.
case/negP: (standard g gG); apply/mnm_lepP => i; rewrite mnmE.
have [|/(alone _ _ (LM_in_msupp f0)) none] := boolP (i \in open τ).
  by rewrite inE => /eqP->; apply: exponent_bound.
by rewrite (leq_trans (divides i)) // none.
Qed.

Lemma largest_cones I : groebner_basis I G -> is_standard 0%MM -> exists d Q,
  [/\ series_is (fun s => (how_many is_standard s)%:R) d Q, Q.[1] != 0,
      exists2 U, free_set I U & #|U| = d &
      exists C, forall s, (\sum_(j < s.+1) how_many is_standard j <= C * s.+1 ^ d)%N].
Proof.
move=> basis; rewrite -standard_cut => some.
have [σ standard largest] :=
  @arg_maxnP _ (cut 0%MM) (fun τ => is_standard (corner τ)) (fun τ => #|open τ|) some.
pose Q τ : {poly int} := (1 - 'X) ^+ (#|open σ| - #|open τ|) * 'X^(mdeg (corner τ)).
exists #|open σ|, (\sum_(τ | is_standard (corner τ)) Q τ); split.
- apply: series_same => [s|]; first by rewrite count_by_cones natr_sum.
  apply: series_sum => τ /largest le; rewrite -(subnK le); apply: series_raise.
  by rewrite cardE; apply/cone_series/enum_uniq.
- (* Q(1) counts the largest cones. *)
  have at1 τ : (Q τ).[1] = (#|open σ| - #|open τ| == 0)%N%:R.
    by rewrite hornerM hornerXn horner_exp hornerD hornerN hornerC hornerX subrr expr1n mulr1
      expr0n.
  rewrite horner_sum (eq_bigr _ (fun τ _ => at1 τ)) -natr_sum Num.Theory.pnatr_eq0.
  by rewrite (bigD1 σ) //= subnn.
- by exists (open σ) => //; apply: open_is_free.
exists (\sum_(τ | is_standard (corner τ)) 1)%N => s.
under [X in (X <= _)%N]eq_bigr do rewrite count_by_cones.
rewrite exchange_big big_distrl; apply: leq_sum => τ /largest le.
by rewrite (leq_trans (cone_growth _ _ (enum_uniq _))) //= mul1n -cardE leq_pexp2l.
Qed.

End Decomposition.
