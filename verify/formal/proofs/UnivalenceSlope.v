(** The slope of Im δ on the circle, and the moments of the coefficients of δ.

    Put θ = π - φ and q m = |p m|. Then Im δ is minus the height Σ q m sin (m φ). The rational form
    of δ gives the height without a sum, wherever cos φ ≠ y. One derivative of that equation gives
    the slope, and its odd derivatives at φ = 0 give the moments Σ q m m^k. *)

From Coq Require Import FunctionalExtensionality.
From TTR Require Import Angle CosineForm FejerForm Conjecture RationalForm.

(** A combination of f at m - 1, m and m + 1 that multiplies sin (m φ) by a - cos φ. *)
Definition stencil (a : R) (f : R -> R) (m : R) : R := a * f m - / 2 * (f (m + 1) + f (m - 1)).

Lemma stencil_sin a r φ :
  stencil a (fun m => r * sin (m * φ)) = fun m => r * (a - cos φ) * sin (m * φ).
Proof.
  extensionality m. unfold stencil.
  replace ((m + 1) * φ) with (m * φ + φ) by ring. replace ((m - 1) * φ) with (m * φ - φ) by ring.
  rewrite sin_plus, sin_minus. field.
Qed.

Lemma stencil_derive a (f : R -> R -> R) df φ :
  (forall m, is_derive (fun φ => f φ m) φ (df m)) ->
  forall m, is_derive (fun φ => stencil a (f φ) m) φ (stencil a df m).
Proof.
  intros derive m. apply @is_derive_minus; apply is_derive_scal; [|apply @is_derive_plus]; apply derive.
Qed.

(** Functions that agree wherever cos φ ≠ a have the same derivative there. *)
Lemma derivatives_agree (f h : R -> R) a φ df dh :
  (forall ψ, cos ψ <> a -> f ψ = h ψ) -> cos φ <> a -> is_derive f φ df -> is_derive h φ dh -> df = dh.
Proof.
  intros equal regular derive_f <-%is_derive_unique. symmetry.
  apply is_derive_unique, (is_derive_ext_loc f); [|exact derive_f].
  apply (locally_open (fun ψ => cos ψ <> a)); trivial.
  apply (open_comp cos (fun t => t <> a)); [intros; apply continuous_cos|apply open_neq].
Qed.

Section Order.
Variable J : Z.
Hypothesis order : (2 <= J)%Z.

Definition q (m : Z) : R := (-1) ^^ m * p J (c J) m.
Definition weighted (f : R -> R) : R := Σ (0 <= m <= J + 1) q m * f m.
Definition height (φ : R) : R := weighted (fun m => sin (m * φ)).
Definition slope (φ : R) : R := weighted (fun m => m * cos (m * φ)).
Definition moment (k : nat) : R := weighted (fun m => m ^ k).

Lemma weighted_le f h : (forall m, 0 <= m -> f m <= h m) -> weighted f <= weighted h.
Proof.
  intros le. apply sum_le. intros m range. apply Rmult_le_compat_l.
  - now apply Rlt_le, sup_conjecture_formula_1.
  - now apply le, IZR_le.
Qed.

Lemma weighted_derive (f : R -> R -> R) df φ :
  (forall m, is_derive (fun φ => f φ m) φ (df m)) -> is_derive (fun φ => weighted (f φ)) φ (weighted df).
Proof. intros derive. apply is_derive_sum. intros. apply is_derive_scal, derive. Qed.

Lemma weighted_scale r f : weighted (fun m => r * f m) = r * weighted f.
Proof. unfold weighted. rewrite sum_scale. apply sum_ext. intros. ring. Qed.

Lemma weighted_odd a1 a3 a5 f :
  (forall m, f m = a1 * m + a3 * m ^ 3 + a5 * m ^ 5) ->
  weighted f = a1 * moment 1 + a3 * moment 3 + a5 * moment 5.
Proof.
  intros odd. unfold moment, weighted. rewrite !sum_scale, <- !sum_plus.
  apply sum_ext. intros. rewrite odd. ring.
Qed.

(** * The height and the slope *)

Lemma Im_δ_height φ : Im (δ J (c J) (cis (PI - φ))) = - height φ.
Proof.
  rewrite power_closed_form_complex, Csum_parts by exact order.
  replace (- height φ) with (-1 * height φ) by ring. unfold height, weighted, q. rewrite sum_scale.
  apply sum_ext. intros m range. rewrite Cpower_cis by lia. cbn [Im Cmult cis RtoC fst snd].
  rewrite Rmult_minus_distr_l, sin_minus, sin_multiple_of_PI, cos_multiple_of_PI. ring.
Qed.

Lemma Derive_Im_δ θ : Derive (fun θ => Im (δ J (c J) (cis θ))) θ = slope (PI - θ).
Proof.
  apply is_derive_unique, (is_derive_ext (fun θ => weighted (fun m => -1 * sin (m * (PI - θ))))).
  - intros t. replace (cis t) with (cis (PI - (PI - t))) by (f_equal; ring).
    rewrite Im_δ_height, weighted_scale. unfold height. lra.
  - apply (weighted_derive (fun θ m => -1 * sin (m * (PI - θ)))). intros m.
    auto_derive; [trivial|unfold Rminus; ring].
Qed.

Lemma height_closed φ : cos φ <> y J ->
  height φ = (1 + y J) * sin φ / (y J - cos φ)
             + (1 - y J) / (J + 1) * ((1 + cos φ) / (y J - cos φ)) ^ 2 * sin ((J + 1) * φ).
Proof.
  intros regular. bounds J. rewrite <- (Ropp_involutive (height φ)), <- Im_δ_height.
  set (ζ := cis (PI - φ)). set (Δ := RtoC (y J - cos φ)). set (i_sin := (0, sin φ) : C).
  assert (factors : (1 + 2 * y J * ζ + ζ ^^ 2 = 2 * Δ * ζ /\ 1 - ζ ^^ 2 = - (2 * i_sin * ζ) /\
                     (1 - ζ) ^^ 4 = (2 * (1 + cos φ) * ζ) ^^ 2)%C).
  { unfold ζ, Δ, i_sin. expand_Cpowers.
    repeat split; by_parts; rewrite sin_PI_x, Rtrigo_facts.cos_pi_minus; ring [(sin_square φ)]. }
  destruct factors as (denominator & linear & quartic).
  assert (opposite : (- ζ)%C = cis (- φ)).
  { unfold ζ. by_parts; rewrite ?sin_PI_x, ?Rtrigo_facts.cos_pi_minus, ?cos_neg, ?sin_neg; ring. }
  assert (nonzero : ζ <> 0 /\ Δ <> 0 /\ RtoC 2 <> 0 /\ (J + 1)%C <> 0).
  { repeat split; [rewrite <- (Cmult_1_l ζ)|..]; intros [= ]; [|lra..].
    rewrite sin_PI_x, Rtrigo_facts.cos_pi_minus in *. pose proof (sin_square φ). nra. }
  replace (δ J (c J) ζ)
    with ((1 - y J) / (J + 1) * (1 + cos φ) / Δ * (1 + cos φ) / Δ * (1 + (- ζ) ^^ (J + 1))
          - (1 + y J) * i_sin / Δ)%C.
  - rewrite opposite, Cpower_cis, plus_IZR, <- Ropp_mult_distr_r by lia. unfold Δ, i_sin.
    cbv [Cplus Cminus Copp Cmult Cdiv Cinv RtoC Im cis fst snd]. rewrite sin_neg. field. lra.
  - rewrite rational_form_complex, denominator, linear, quartic; trivial.
    + expand_Cpowers. field. tauto.
    + rewrite denominator. repeat apply Cmult_neq_0; tauto.
Qed.

(** The square of tan (x/2) / tan (φ/2). *)
Definition ratio (φ : R) : R := (1 - y J) * (1 + cos φ) / ((1 + y J) * (1 - cos φ)).

(** The slope without its positive factor: an oscillation about -(1 + ratio). *)
Definition oscillation (φ : R) : R :=
  2 * ratio φ * ((1 + cos φ) / (1 + y J)) * cos ((J + 1) * φ)
  - 4 * ratio φ * sin φ / ((J + 1) * (y J - cos φ)) * sin ((J + 1) * φ).

Lemma slope_closed φ : cos φ < y J ->
  slope φ = ((1 + y J) / (y J - cos φ)) ^ 2 * (1 - cos φ) / 2 * (oscillation φ - (1 + ratio φ)).
Proof.
  intros beyond. bounds J.
  apply (derivatives_agree _ _ _ φ _ _ height_closed); [lra| |].
  - apply (weighted_derive (fun φ m => sin (m * φ))). intros m. auto_derive; [trivial|ring].
  - auto_derive; [lra|]. unfold oscillation, ratio. field [(sin_square φ)]. lra.
Qed.

(** * The moments *)

(** For f m = sin (m φ), this is the difference of the sides of height_closed, times (y - cos φ)². *)
Definition defect (f : R -> R) : R :=
  weighted (stencil (y J) (stencil (y J) f))
  - (1 + y J) * stencil (y J) f 1 - (1 - y J) / (J + 1) * stencil (-1) (stencil (-1) f) (J + 1).

Definition no_defect (f : R -> R -> R) : Prop := forall φ, cos φ <> y J -> defect (f φ) = 0.

Lemma no_defect_sin : no_defect (fun φ m => 1 * sin (m * φ)).
Proof.
  intros φ regular. bounds J. unfold defect. rewrite !stencil_sin, weighted_scale. fold (height φ).
  rewrite height_closed, !Rmult_1_l by exact regular. field. lra.
Qed.

Lemma no_defect_derive f df :
  no_defect f -> (forall φ m, is_derive (fun φ => f φ m) φ (df φ m)) -> no_defect df.
Proof.
  intros zero derive φ regular.
  apply (derivatives_agree _ _ _ φ _ _ zero regular); [|apply @is_derive_const].
  apply @is_derive_minus; [apply @is_derive_minus|];
    [apply (weighted_derive (fun φ => stencil _ (stencil _ (f φ))))|apply is_derive_scal..];
    repeat apply stencil_derive; apply derive.
Qed.

(** The derivative of order 2 k + 1 at φ = 0. *)
Lemma defect_odd_power k : defect (fun m => (- m ^ 2) ^ k * m) = 0.
Proof.
  assert (derivative : no_defect (fun φ m => (- m ^ 2) ^ k * m * cos (m * φ))).
  { induction k as [|k IH].
    - apply (no_defect_derive _ _ no_defect_sin). intros. auto_derive; [trivial|ring].
    - apply (no_defect_derive (fun φ m => (- m ^ 2) ^ S k * sin (m * φ)));
        [apply (no_defect_derive _ _ IH)|]; intros; (auto_derive; [trivial|cbn [pow]; ring]). }
  rewrite <- (derivative 0) by (bounds J; rewrite cos_0; lra).
  f_equal. extensionality m. rewrite Rmult_0_r, cos_0. ring.
Qed.

(** The square of cot (x/2). *)
Definition cot2 : R := (1 + y J) / (1 - y J).

(** Solves defect_odd_power k for its highest moment, whose coefficient is a. *)
Ltac solve_defect k a :=
  bounds J; apply Rminus_diag_uniq, (Rmult_eq_reg_l a); [|nra];
  rewrite Rmult_0_r, <- (defect_odd_power k); unfold defect.

Lemma moment_1 : moment 1 = cot2 + 2.
Proof.
  solve_defect 0%nat ((1 - y J) ^ 2).
  rewrite (weighted_odd ((1 - y J) ^ 2) 0 0); intros; unfold stencil, cot2; field; lra.
Qed.

Lemma moment_3 : moment 3 = (4 * (J + 1) ^ 2 * (cot2 + 1) - 9 * cot2 ^ 2 - 11 * cot2) / 2.
Proof.
  solve_defect 1%nat (- (1 - y J) ^ 2).
  rewrite (weighted_odd (-6 * (1 - y J)) (- (1 - y J) ^ 2) 0), ?moment_1;
    intros; unfold stencil, cot2; field; lra.
Qed.

Lemma moment_5 :
  moment 5 = (4 * (J + 1) ^ 2 * ((J + 1) ^ 2 - 10 * cot2) * (cot2 + 1)
              + 75 * cot2 ^ 3 + 115 * cot2 ^ 2 + 38 * cot2) / 2.
Proof.
  solve_defect 2%nat ((1 - y J) ^ 2).
  rewrite (weighted_odd (40 - 10 * y J) (20 * (1 - y J)) ((1 - y J) ^ 2)), ?moment_1, ?moment_3;
    intros; unfold stencil, cot2; field; lra.
Qed.

End Order.
