(** The quotient ring, told by the members of its classes. *)
From Groebner Require Export algebra.consequences.

Section QuotientRing.
Context {R : comRingType} (I : subset_of R).
Implicit Types f g h : R.

(** @formal{quotient-ring}
    Two classes are equal when their members are congruent. *)
Definition congruent f g := f - g ∈ I.

Hypothesis I_ideal : ideal I.

Lemma congruent_refl f : congruent f f.
Proof. by rewrite /congruent subrr; apply: ideal_zero. Qed.

Lemma congruent_sym f g : congruent f g -> congruent g f.
Proof. by move/(ideal_opp I_ideal); rewrite opprB. Qed.

Lemma congruent_trans f g h : congruent f g -> congruent g h -> congruent f h.
Proof. by move=> fg /(ideal_add I_ideal fg); rewrite addrA subrK. Qed.

Lemma congruent_add f f' g g' : congruent f f' -> congruent g g' -> congruent (f + g) (f' + g').
Proof. by move=> ff /(ideal_add I_ideal ff); rewrite addrACA -opprD. Qed.

Lemma congruent_mul f f' g g' : congruent f f' -> congruent g g' -> congruent (f * g) (f' * g').
Proof.
(* fg − f'g' = (f − f')g + f'(g − g'). *)
move=> /(ideal_mulr I_ideal g) ff /(ideal_mul I_ideal f') /(ideal_add I_ideal ff).
by rewrite mulrBl mulrBr addrA subrK.
Qed.

(** @formal{quotient-ring} *)
Theorem congruence :
  [/\ forall f, congruent f f, forall f g, congruent f g -> congruent g f,
      forall f g h, congruent f g -> congruent g h -> congruent f h,
      forall f f' g g', congruent f f' -> congruent g g' ->
        congruent (f + g) (f' + g') /\ congruent (f * g) (f' * g') &
      forall f, congruent f 0 <-> f ∈ I].
Proof.
split; [exact: congruent_refl | exact: congruent_sym | exact: congruent_trans | |].
  by split; [apply: congruent_add | apply: congruent_mul].
by move=> f; rewrite /congruent subr0.
Qed.

(** @formal{quotient-ring} *)
Theorem quotient_ring_laws f g h :
  [/\ congruent (f + (g + h)) (f + g + h), congruent (f + g) (g + f),
      congruent (0 + f) f & congruent (- f + f) 0] /\
  [/\ congruent (f * (g * h)) (f * g * h), congruent (f * g) (g * f),
      congruent (1 * f) f & congruent (f * (g + h)) (f * g + f * h)].
Proof.
(* Each law holds for the members already. *)
rewrite addrA mulrA add0r addNr mul1r mulrDr [g + f]addrC [g * f]mulrC.
by split; split; apply: congruent_refl.
Qed.

(** @formal{quotient-ring}
    The last law of a ring, 0 ≠ 1, holds just when I is not the whole ring. *)
Lemma quotient_is_not_zero : ~ congruent 1 0 <-> 1 ∉ I.
Proof. by rewrite /congruent subr0. Qed.

End QuotientRing.
