(** Irreducible varieties, and the components of a variety. *)
From Groebner Require Export geometry.varieties basis.hilbert.

Section Irreducible.
Context {k K : fieldType} (ι : {rmorphism k -> K}) {n : nat}.
Implicit Types (U W : subset_of ('I_n -> K)) (P : subset_of k[x_n]).

(** @formal{prime-irreducible} *)
Definition smaller_variety U W := [/\ is_variety ι U, U ⊆ W & ~ W ⊆ U].
Definition irreducible_variety W :=
  [/\ is_variety ι W, exists a, a ∈ W &
      ~ exists U U', [/\ smaller_variety U W, smaller_variety U' W & W ≡ U ∪ U']].
Definition prime_ideal P := [/\ ideal P, 1 ∉ P & forall f g, f * g ∈ P -> f ∈ P \/ g ∈ P].

Lemma cut_is_variety W f : is_variety ι W -> is_variety ι (W ∩ fun a => value ι a f = 0).
Proof.
case=> F same; exists (F ∪ eq^~ f) => a; split=> [[/same zero fa] g [/zero|->] //|zero].
by split; [apply/same => g gF |]; apply: zero; [left | right].
Qed.

Lemma separating_equation U W : is_variety ι U -> ~ W ⊆ U ->
  exists2 f, f ∈ vanishing ι U & f ∉ vanishing ι W.
Proof.
move=> closed outside; apply: counterexample => sub; apply: outside => a Wa.
by apply/(closure_of_variety closed) => f /sub; apply.
Qed.

(** @formal{prime-irreducible} *)
Proposition prime_irreducible W : is_variety ι W ->
  irreducible_variety W <-> prime_ideal (vanishing ι W).
Proof.
move=> closed; split=> [[_ [a Wa] unsplit]|[_ proper prime]]; split=> //.
- exact: vanishing_is_ideal.
- by move/(_ a Wa)/eqP; rewrite rmorph1 oner_eq0.
- (* W is the union of its parts where f vanishes and where g does. *)
  move=> f g zero; apply: by_contradiction => neither; apply: unsplit.
  have part h : h ∉ vanishing ι W -> smaller_variety (W ∩ fun a => value ι a h = 0) W.
    by move=> hW; split=> [|b []|sub] //; [apply: cut_is_variety | apply: hW => b /sub[]].
  do 2!eexists; split; [apply: (part f); tauto | apply: (part g); tauto |].
  move=> b; split=> [Wb|[[]|[]] //]; have /eqP := zero b Wb.
  by rewrite rmorphM mulf_eq0 => /orP[]/eqP; [left | right].
- by apply: by_contradiction => empty; apply: proper => a Wa; case: empty; exists a.
(* Take an equation of each part that does not hold on W. Their product does. *)
case=> U [U' [[cU _ /(separating_equation cU)[f fU fW]] [cU' _ small] cover]].
have [g gU' gW] := separating_equation cU' small.
have [|//|//] := prime f g.
by move=> a /cover[/fU|/gU'] zero; rewrite rmorphM zero ?mul0r ?mulr0.
Qed.

(** @formal{components} *)
Definition irreducible_cover W r (C : 'I_r -> subset_of ('I_n -> K)) :=
  (forall i, irreducible_variety (C i)) /\ W ≡ fun a => exists i, a ∈ C i.
Definition components W r (C : 'I_r -> subset_of ('I_n -> K)) :=
  irreducible_cover W C /\ forall i j, C i ⊆ C j -> i = j.

Lemma cover_exists W : is_variety ι W -> exists r (C : 'I_r -> _), irreducible_cover W C.
Proof.
(* As varieties shrink their ideals grow, which cannot go on for ever. *)
have wf : well_founded smaller_variety.
  apply: (growth_well_founded (@vanishing_is_ideal _ _ ι n)) => U' U [closed sub small].
  split; first exact: vanishing_reverses.
  by have [f fU fU'] := separating_equation closed small => /(_ f fU).
elim/(well_founded_ind wf): W => W IH closed.
have [inhabited|empty] := excluded_middle (exists a, a ∈ W); last first.
  exists 0%N, (fun _ => W); split=> [[] //|a]; split=> [Wa|[] //].
  by case: empty; exists a.
have [[U [U' [sU sU' cover]]]|unsplit] := excluded_middle
  (exists U U', [/\ smaller_variety U W, smaller_variety U' W & W ≡ U ∪ U']); last first.
  by exists 1%N, (fun _ => W); split=> // a; split=> [|[] //]; exists ord0.
have [|r [C [irr same]]] := IH U sU; first by case: sU.
have [|s [C' [irr' same']]] := IH U' sU'; first by case: sU'.
exists (r + s)%N, (fun i => match split i with inl j => C j | inr j => C' j end).
split=> [i|a]; first by case: (split i).
split=> [/cover[/same[i ai]|/same'[i ai]]|[i]].
- by exists (lshift s i); rewrite (unsplitK (inl _ i)).
- by exists (rshift r i); rewrite (unsplitK (inr _ i)).
by case: (split i) => j aj; apply/cover; [left; apply/same | right; apply/same']; exists j.
Qed.

(** @formal{components} *)
Theorem components_exist W : is_variety ι W -> exists r (C : 'I_r -> _), components W C.
Proof.
(* Take as few as possible. One that lay in another could be left out. *)
case/cover_exists/least_number=> r [C [irr same]] least; exists r, C; split=> // i j sub.
case: r => [|r] in C irr same least i j sub *; first by case: (i).
case: (unliftP i j) sub => [j' -> sub|-> //]; suff : (r < r)%N by rewrite ltnn.
apply: least; exists (fun l => C (lift i l)); split=> // a.
split=> [/same[l]|[l al]]; last by apply/same; exists (lift i l).
by case: (unliftP i l) => [l' ->|-> /sub]; [exists l' | exists j'].
Qed.

Lemma within_a_member U W r (C : 'I_r -> subset_of ('I_n -> K)) :
  irreducible_variety U -> irreducible_cover W C -> U ⊆ W -> exists i, U ⊆ C i.
Proof.
move=> irrU [irr same] UW; apply: by_contradiction => none.
have [closed _ _] := irrU; have [_ proper prime] := (prime_irreducible closed).1 irrU.
(* For each member take an equation that does not hold on U. Their product does. *)
have /fin_all_exists2[f fC fU] i : exists2 f, f ∈ vanishing ι (C i) & f ∉ vanishing ι U.
  by apply: separating_equation => [|sub]; [case: (irr i) | apply: none; exists i].
have : \prod_i f i ∉ vanishing ι U.
  by apply: (big_ind (fun g => g ∉ vanishing ι U)) => // g h gU hU /prime[].
by apply=> a /UW/same[i ai]; rewrite (bigD1 i) // rmorphM fC ?mul0r.
Qed.

(** @formal{components} *)
Theorem components_unique W r s (C : 'I_r -> _) (C' : 'I_s -> _) :
  components W C -> components W C' -> exists2 σ, bijective σ & forall i, C i ≡ C' (σ i).
Proof.
case=> cover apart [cover' apart'].
have /fin_all_exists[σ into] i : exists j, C i ⊆ C' j.
  by apply: within_a_member (cover.1 i) cover' _ => a ai; apply/cover.2; exists i.
have /fin_all_exists[τ back] j : exists i, C' j ⊆ C i.
  by apply: within_a_member (cover'.1 j) cover _ => a aj; apply/cover'.2; exists j.
have σK : cancel σ τ by move=> i; apply/esym/apart => a /into/back.
have τK : cancel τ σ by move=> j; apply/esym/apart' => a /back/into.
by exists σ => [|i a]; [exists τ | split=> [/into|/back]; rewrite ?σK].
Qed.

End Irreducible.
