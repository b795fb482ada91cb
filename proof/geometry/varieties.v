(** Varieties, and the ideals of sets of points. *)
From Groebner Require Export algebra.substitution basis.quotient_ring classical.

Section Sets.
Context {T : Type}.
Implicit Types A B : subset_of T.

Definition union A B : subset_of T := fun a => a ∈ A \/ a ∈ B.
Definition meet A B : subset_of T := fun a => a ∈ A /\ a ∈ B.
Definition without A B : subset_of T := fun a => a ∈ A /\ a ∉ B.

End Sets.

Notation "A ∪ B" := (union A B) (at level 50, left associativity).
Notation "A ∩ B" := (meet A B) (at level 40, left associativity).
Notation "A ∖ B" := (without A B) (at level 50, left associativity).

Section Varieties.
Context {k K : fieldType} (ι : {rmorphism k -> K}) {n : nat}.
Implicit Types (f g : k[x_n]) (F G : subset_of k[x_n]) (S T W : subset_of ('I_n -> K)).

(** @formal{variety} *)
Definition variety F : subset_of ('I_n -> K) := fun a => forall f, f ∈ F -> value ι a f = 0.
Definition is_variety W := exists F, W ≡ variety F.

(** @formal{vanishing-ideal} *)
Definition vanishing S : subset_of k[x_n] := fun f => forall a, a ∈ S -> value ι a f = 0.
Definition closure_of S := variety (vanishing S).

(** @formal{vanishing-ideal} *)
Lemma vanishing_is_ideal S : ideal (vanishing S).
Proof.
split=> [a _|f g fS gS a Sa|h f fS a Sa]; first exact: rmorph0.
  by rewrite rmorphD fS ?gS ?addr0.
by rewrite rmorphM fS ?mulr0.
Qed.

Lemma variety_is_variety F : is_variety (variety F).
Proof. by exists F. Qed.

Lemma variety_single f a : a ∈ variety (eq^~ f) <-> value ι a f = 0.
Proof. by split=> [|zero _ ->] //; apply. Qed.

Lemma outside_variety F a : a ∉ variety F -> exists2 f, f ∈ F & value ι a f != 0.
Proof. by case/counterexample=> f fF /eqP; exists f. Qed.

(** @formal{variety-operations} *)
Proposition trivial_varieties : is_variety (fun _ => False) /\ is_variety (fun _ => True).
Proof.
split; last by exists (fun _ => False) => a; split=> // _ f [].
by exists (eq^~ 1) => a; split=> // /variety_single/eqP; rewrite rmorph1 oner_eq0.
Qed.

(** @formal{variety-operations} *)
Proposition variety_generated F : variety F ≡ variety ⟪F⟫.
Proof.
move=> a; split=> [zero|zero f /generated_mem/zero //].
exact: generated_least (kernel_ideal _) zero.
Qed.

(** @formal{variety-operations} *)
Proposition intersection_of_varieties (Index : Type) (F : Index -> subset_of k[x_n]) :
  (fun a => forall i, a ∈ variety (F i)) ≡ variety (fun f => exists i, f ∈ F i).
Proof. by move=> a; split=> [zero f [i /zero]|zero i f fF] //; apply: zero; exists i. Qed.

(** @formal{variety-operations} *)
Definition products F G : subset_of k[x_n] := fun h => exists f g, [/\ f ∈ F, g ∈ G & h = f * g].

(** @formal{variety-operations} *)
Proposition union_of_varieties F G : variety F ∪ variety G ≡ variety (products F G).
Proof.
move=> a; split=> [either _ [f [g [fF gG ->]]]|zero].
  by rewrite rmorphM; case: either => [/(_ f fF)|/(_ g gG)]->; rewrite ?mul0r ?mulr0.
(* If some f does not vanish at a, then every g must. *)
have [|/outside_variety[f fF fa]] := excluded_middle (a ∈ variety F); [by left | right=> g gG].
by apply: (mulfI fa); rewrite mulr0 -rmorphM; apply: zero; exists f, g.
Qed.

(** @formal{closure} *)
Proposition points_and_equations S F : S ⊆ variety F <-> F ⊆ vanishing S.
Proof. by split=> zero x xin y yin; apply: zero. Qed.

(** @formal{closure} *)
Proposition variety_reverses F G : F ⊆ G -> variety G ⊆ variety F.
Proof. by move=> FG a zero f /FG/zero. Qed.

(** @formal{closure} *)
Proposition vanishing_reverses S T : S ⊆ T -> vanishing T ⊆ vanishing S.
Proof. by move=> ST f zero a /ST/zero. Qed.

(** @formal{closure} *)
Proposition closure_is_smallest S :
  [/\ is_variety (closure_of S), S ⊆ closure_of S &
      forall W, is_variety W -> S ⊆ W -> closure_of S ⊆ W].
Proof.
split=> [||W [F same] SW a zero]; [exact: variety_is_variety | exact/points_and_equations |].
by apply/same => f fF; apply: zero => b /SW/same; apply.
Qed.

(** @formal{closure} *)
Proposition closure_of_variety W : is_variety W -> closure_of W ≡ W.
Proof.
move=> closed a; have [_ grows least] := closure_is_smallest W.
by split; [apply: least | apply: grows].
Qed.

(** @formal{coordinate-ring} *)
Proposition coordinate_ring S f g :
  (forall a, a ∈ S -> value ι a f = value ι a g) <-> congruent (vanishing S) f g.
Proof. by split=> same a /same; rewrite rmorphB; [move->; rewrite subrr | apply: subr0_eq]. Qed.

End Varieties.
