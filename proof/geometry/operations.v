(** Sums, products, intersections and quotients of ideals. *)
From Groebner Require Export geometry.new_variable.

Section Operations.
Context {k : fieldType} {n : nat}.
Implicit Types (f g h : k[x_n]) (I J S T : subset_of k[x_n]) (F G H : seq k[x_n]).

(** @formal{sum-and-product} *)
Definition sum_of I J := ⟪I ∪ J⟫.
Definition product_of I J := ⟪products I J⟫.

(** @formal{sum-and-product} *)
Proposition product_by_generators S T : product_of ⟪S⟫ ⟪T⟫ ≡ ⟪products S T⟫.
Proof.
apply/same_ideal_by_generators; split=> _ [f [g [fS gT ->]]]; last first.
  by apply: generated_mem; exists f, g; split=> //; apply: generated_mem.
(* Go down to the generators, first in one factor and then in the other. *)
apply: (generated_least (multiplier_ideal g (generated_ideal _)) _ fS) => s sS; rewrite mulrC.
apply: (generated_least (multiplier_ideal s (generated_ideal _)) _ gT) => t tT; rewrite mulrC.
by apply: generated_mem; exists s, t.
Qed.

Lemma meet_ideal I J : ideal I -> ideal J -> ideal (I ∩ J).
Proof. by case=> ? ? ? [? ? ?]; split=> [|f g [? ?] [? ?]|h f [? ?]]; split; auto. Qed.

(** @formal{sum-and-product} *)
Proposition product_in_meet I J : ideal I -> ideal J -> product_of I J ⊆ I ∩ J.
Proof.
move=> I_ideal J_ideal; apply: generated_least (meet_ideal I_ideal J_ideal) _.
by move=> _ [f [g [fI gJ ->]]]; split; [apply: ideal_mulr | apply: ideal_mul].
Qed.

(** @formal{sum-and-product} *)
Proposition varieties_of_sum_and_product (K : fieldType) (ι : {rmorphism k -> K}) I J :
  ideal I -> ideal J -> let V := variety ι in
  [/\ V (sum_of I J) ≡ V I ∩ V J, V (product_of I J) ≡ V I ∪ V J & V (I ∩ J) ≡ V I ∪ V J].
Proof.
move=> I_ideal J_ideal V; have product : V (product_of I J) ≡ V I ∪ V J.
  by move=> a; apply: iff_sym (iff_trans (union_of_varieties ι I J a) (variety_generated _ _ a)).
split=> // a; split.
- by move=> zero; split=> f ?; apply/zero/generated_mem; [left | right].
- by case=> zI zJ; apply/(variety_generated ι (I ∪ J) a).1 => f [/zI|/zJ].
- by move/(variety_reverses (product_in_meet I_ideal J_ideal))/product.
by case=> zero f [fI fJ]; apply: zero.
Qed.

(** @formal{intersection}
    The new variable t is ['X], and [h%:P] is h as a polynomial in t. *)
Proposition intersection_by_elimination F G h :
  h%:P ∈ ⟨[seq 'X * f%:P | f <- F] ++ [seq (1 - 'X) * g%:P | g <- G]⟩ <-> h ∈ ⟨F⟩ ∩ ⟨G⟩.
Proof.
set L := _ ++ _; split=> [member|[hF hG]].
  (* Set t = 1, and t = 0. *)
  pose put b := with_value [rmorphism of @idfun k[x_n]] b.
  have at_t b H : (forall p, p \in L -> put b p ∈ ⟨H⟩) -> h ∈ ⟨H⟩.
    move/(generated_least (preimage_ideal (put b) (generated_ideal _)))/(_ _ member).
    by rewrite with_valueC.
  split; [apply: (at_t 1) | apply: (at_t 0)] => p; rewrite mem_cat => /orP[]/mapP[f fin ->];
    rewrite rmorphM ?rmorphB ?rmorph1 with_valueX with_valueC ?subrr ?subr0 ?mul1r ?mul0r;
    by [apply: generator_mem | apply: (ideal_zero (generated_ideal _))].
(* We have h = th + (1 − t)h. *)
have times u H : (forall f, f \in H -> u * f%:P \in L) -> h ∈ ⟨H⟩ -> u * h%:P ∈ ⟨L⟩.
  have L_ideal := multiplier_ideal u (generated_ideal (elements L)).
  move=> HL; rewrite mulrC; apply: (generated_least (preimage_ideal [rmorphism of polyC] L_ideal)).
  by move=> f /HL/generator_mem; rewrite mulrC.
rewrite -[h%:P]mul1r -[1 in X in X * _](subrK 'X) mulrDl; apply: (ideal_add (generated_ideal _)).
  by apply: times hG => g gG; rewrite mem_cat (map_f (fun g => (1 - 'X) * g%:P)) ?orbT.
by apply: times hF => f fF; rewrite mem_cat (map_f (fun f => 'X * f%:P)).
Qed.

(** @formal{ideal-quotient} *)
Definition quotient_of I J : subset_of k[x_n] := fun f => forall g, g ∈ J -> f * g ∈ I.

(** @formal{ideal-quotient} *)
Proposition quotient_is_ideal I J : ideal I -> ideal (quotient_of I J).
Proof.
by case=> zero add mul; split=> [g _|f h fI hI g gJ|h f fI g gJ]; rewrite ?mul0r ?mulrDl -?mulrA;
  auto.
Qed.

Lemma quotient_of_list I G f : ideal I -> f ∈ quotient_of I ⟨G⟩ <-> forall g, g \in G -> f * g ∈ I.
Proof.
move=> I_ideal; split=> [fI g /generator_mem/fI //|fI g gG]; rewrite mulrC.
by apply: (generated_least (multiplier_ideal f I_ideal) _ gG) => h /fI; rewrite mulrC.
Qed.

Lemma quotient_of_single I g f : ideal I -> f ∈ quotient_of I ⟨[:: g]⟩ <-> f * g ∈ I.
Proof.
move=> I_ideal; apply: iff_trans (quotient_of_list _ _ I_ideal) _.
by split=> [|fI h /predU1P[->|] //]; apply; apply: mem_head.
Qed.

(** @formal{ideal-quotient} *)
Proposition quotient_by_generators I G : ideal I ->
  quotient_of I ⟨G⟩ ≡ fun f => forall g, g \in G -> f ∈ quotient_of I ⟨[:: g]⟩.
Proof.
move=> I_ideal f; apply: iff_trans (quotient_of_list _ _ I_ideal) _.
by split=> fI g /fI/(quotient_of_single _ _ I_ideal).
Qed.

(** @formal{ideal-quotient}
    The list Q holds the hᵢ/g. *)
Proposition quotient_by_intersection I g H : ideal I -> g != 0 -> I ∩ ⟨[:: g]⟩ ≡ ⟨H⟩ ->
  exists2 Q, H = [seq q * g | q <- Q] & quotient_of I ⟨[:: g]⟩ ≡ ⟨Q⟩.
Proof.
move=> I_ideal g0 same; have [Q E] : exists Q, H = [seq q * g | q <- Q].
  have : forall h, h \in H -> exists q, h = q * g by move=> h /generator_mem/same[_ /principalP].
  elim: (H) => [|h H' IH] multiples; first by exists [::].
  have [q ->] := multiples h (mem_head _ _).
  by have [f /(@mem_behead _ (h :: _))/multiples //|Q ->] := IH; exists (q :: Q).
exists Q => // f; apply: iff_trans (quotient_of_single _ _ I_ideal) _; split=> [fI|].
  (* Write fg as a combination of the hᵢ, and cancel g. *)
  have /same/generated_by_list[c _] : f * g ∈ I ∩ ⟨[:: g]⟩ by split=> //; apply/principalP;
    exists f.
  suff -> : c · H = (c · Q) * g by move/(mulIf g0)->; apply: dot_mem.
  rewrite /dot E size_map mulr_suml; apply: eq_bigr => i _.
  by rewrite (nth_map 0) // mulrA.
apply: (generated_least (multiplier_ideal g I_ideal)) => q qQ.
by have /generator_mem/same[] : q * g \in H by rewrite E (map_f (fun q => q * g)).
Qed.

End Operations.
