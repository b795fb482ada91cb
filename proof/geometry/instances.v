(** The geometry's hypotheses on fields, orders and lists can be met. *)
From Groebner Require Import geometry.elimination_ideal solve.counting ideal.dimension.
From Groebner Require Import order.least_monomial.

Lemma rationals_are_infinite : infinite [eqType of rat].
Proof.
move=> s; pose numbers : seq rat := [seq i%:R | i <- iota 0 (size s).+1].
have distinct : uniq numbers.
  by rewrite map_inj_uniq ?iota_uniq // => i j /eqP; rewrite Num.Theory.eqr_nat => /eqP.
have /allPn[a _ ?] : ~~ all (mem s) numbers; last by exists a.
by apply/negP => /allP/(uniq_leq_size distinct); rewrite size_map size_iota ltnn.
Qed.

Lemma lex_eliminates m n : @is_elimination_order m n (MonomialOrder (lex_is_order (m + n))).
Proof.
move=> α β; rewrite /has_no_t => /forallPn[i0 some] /eqfunP none.
have [i αi first] := @arg_minnP _ i0 (fun i => α (lshift n i) != 0%N) val some.
have less : lex_lt β α.
  apply/lex_ltP; exists (lshift n i) => [|j /= before]; first by rewrite none lt0n.
  have inside := ltn_trans before (ltn_ord i).
  have -> : j = lshift n (Ordinal inside) by apply: val_inj.
  by rewrite none; apply/esym/eqP; apply: contraTT before => /first; rewrite -leqNgt.
rewrite /strict /= /lex /or_equal less ?orbT andbT.
by apply: contraNneq αi => <-; rewrite none.
Qed.

Lemma grlex_has_degrees_first n (o : monomial_order n) : order_le =2 grlex -> degrees_first o.
Proof.
move=> same α β less; rewrite /strict same /grlex /or_equal /grlex_lt less ?orbT andbT.
by apply: contraTneq less => ->; rewrite ltnn.
Qed.

Lemma finite_system_exists (k : fieldType) (K : closedFieldType) (ι : {rmorphism k -> K}) n
    (o : monomial_order n) (I : subset_of k[x_n]) :
  ideal I -> finite_set (solutions ι I) -> exists G B S, finite_system ι I G B S.
Proof.
move=> I_ideal finite; have [G basis] := basis_exists (o:=o) I_ideal.
have [B standard] := (finiteness_criterion ι (o:=o) I_ideal 0%N 3%N).1 finite.
have [S all_of] := finite; exists G, (undup B), (undup S).
split=> //; split=> [|x]; rewrite ?undup_uniq // /elements mem_undup.
  exact: standard.
exact: all_of.
Qed.
