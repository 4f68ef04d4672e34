(** δ as a rational expression, and its value at -1 (Proposition 3.6).

    Multiplying a power series by D = 1 + 2yζ + ζ² applies the recurrence of the cosines to its
    coefficients. Once takes the g to their source, and twice to zero. So D² times the sum in the
    Fejér form telescopes. *)

From TTR Require Import Recurrence CosineForm.
From TTR Require Statements Identities.

(** Moves RtoC down to the variables, and spells out numerals: ring on C knows only 0 and 1. *)
Ltac push_RtoC :=
  cbn [pow];
  repeat first [rewrite RtoC_plus | rewrite RtoC_minus | rewrite RtoC_mult | rewrite RtoC_div by nra];
  repeat match goal with
         | |- context [RtoC (IZR (Zpos ?k~0))] =>
             replace (RtoC (IZR (Zpos k~0))) with ((1 + 1) * IZR (Zpos k))%C by (by_parts; ring)
         end.

Section Series.
Variables (J : Z) (ζ : C).
Hypothesis order : (2 <= J)%Z.

Let D := (1 + 2 * y J * ζ + ζ ^^ 2)%C.

(** D² times the series g k - g (k + 1) ζ + g (k + 2) ζ² - ... *)
Definition remainder (k : Z) : C :=
  (D * (g J k + ζ * g J (k - 1)) - ζ * (source J k + ζ * source J (k - 1)))%C.

Lemma remainder_step k : remainder k = (D ^^ 2 * g J k - ζ * remainder (k + 1))%C.
Proof.
  unfold remainder, D. rewrite Z.add_simpl_r, g_recurrence, source_recurrence by assumption.
  expand_Cpowers. push_RtoC. ring.
Qed.

Lemma series_telescopes last : (1 <= last)%Z ->
  (D ^^ 2 * (Σ (2 <= k <= last) g J k * (- ζ) ^^ (k - 2))
   = remainder 2 - (- ζ) ^^ (last - 1) * remainder (last + 1))%C.
Proof.
  revert last. apply Z_from.
  - rewrite Csum_empty, Cpower_0 by lia. simpl (1 + 1)%Z. ring.
  - intros k ? IH. rewrite Csum_succ, Cmult_plus_distr_l, IH, (remainder_step (k + 1)) by lia.
    replace (k + 1 - 2)%Z with (k - 1)%Z by lia. replace (k + 1 - 1)%Z with (k - 1 + 1)%Z by lia.
    rewrite Cpower_succ by lia. ring.
Qed.

Lemma remainder_last : ((- ζ) ^^ (J - 2) * remainder J = - source J J * (- ζ) ^^ (J + 1))%C.
Proof.
  rewrite remainder_step. unfold remainder. rewrite Z.add_simpl_r, !g_vanishes, source_n by lia.
  replace (J + 1)%Z with (J - 2 + 3)%Z by lia. rewrite Cpower_add by lia. expand_Cpowers. ring.
Qed.

Lemma fejer_sum_by_g :
  (Σ (2 <= k <= J - 1) A J (c J) k * ζ ^^ (k - 2)
   = (8 / ((J + 1) * (1 + y J)))%R * (Σ (2 <= k <= J - 1) g J k * (- ζ) ^^ (k - 2)))%C.
Proof.
  rewrite Csum_scale. apply Csum_ext. intros k in_range.
  replace (- ζ)%C with (-1 * ζ)%C by (by_parts; ring).
  rewrite A_optimal, Cpower_mult, Cpower_real by lia. split_signs. unfold Rdiv. push_RtoC. ring.
Qed.

Lemma series_closed : D <> 0 ->
  (Σ (2 <= k <= J - 1) g J k * (- ζ) ^^ (k - 2) = (remainder 2 + source J J * (- ζ) ^^ (J + 1)) / D ^^ 2)%C.
Proof.
  intros nonzero. set (series := Csum _ _ _).
  transitivity (D ^^ 2 * series / D ^^ 2)%C; [expand_Cpowers; now field|]. f_equal. unfold series.
  rewrite series_telescopes, Z.sub_add by lia. replace (J - 1 - 1)%Z with (J - 2)%Z by lia.
  rewrite remainder_last. ring.
Qed.

End Series.

Theorem rational_form_complex : Statements.rational_form_complex.
Proof.
  intros J ζ order D nonzero. bounds J.
  rewrite fejer_form_complex, fejer_sum_by_g, series_closed by assumption.
  unfold remainder. simpl (2 - 1)%Z. rewrite g_1, g_2, source_1, source_2, source_J by assumption.
  change (c J 2) with (2 * y J / (1 + y J)).
  revert nonzero. unfold D. expand_Cpowers. push_RtoC. rewrite !Cmult_1_r. intros nonzero.
  field. repeat split; try exact nonzero; intros zero%(f_equal Re); cbn in zero; lra.
Qed.

Theorem rational_form_formula_1 : Identities.rational_form_formula_1.
Proof.
  intros J order t nonzero. bounds J.
  assert (real_D : (1 + 2 * y J * t + t ^^ 2)%C = RtoC (1 + 2 * y J * t + t ^ 2)).
  { expand_Cpowers. by_parts; ring. }
  rewrite rational_form_complex, real_D by (trivial; rewrite real_D; now intros zero%RtoC_inj).
  rewrite <- RtoC_opp, <- !RtoC_minus, !Cpower_real by lia.
  assert ((1 + 2 * y J * t + t ^ 2) ^^ 2 <> 0) by now apply powerRZ_NOR.
  now repeat first [rewrite <- RtoC_plus | rewrite <- RtoC_minus | rewrite <- RtoC_mult
                   | rewrite <- RtoC_div by lra].
Qed.

Theorem proposition_3_6_formula_1 : Identities.proposition_3_6_formula_1.
Proof.
  intros J order. bounds J. rewrite rational_form_formula_1 by (assumption || lra).
  replace (- -1) with 1 by ring. rewrite powerRZ_R1. field. lra.
Qed.

(** The two zeros of D lie on the circle, and are not real. *)
Theorem rational_form_hypotheses : Statements.rational_form_hypotheses.
Proof.
  intros J order. bounds J.
  assert (no_real_zero : forall t : R, 1 + 2 * y J * t + t ^ 2 <> 0).
  { intros t. pose proof (pow2_ge_0 (t + y J)). nra. }
  split; [assumption|]. intros [re im] inside. expand_Cpowers. intros [= real_part imaginary_part].
  assert (square : re ^ 2 + im ^ 2 < 1) by (apply sqrt_lt_0_alt; now rewrite sqrt_1).
  assert (im = 0 \/ re + y J = 0) as [-> | on_chord] by (apply Rmult_integral; lra).
  - apply (no_real_zero re). lra.
  - nra.
Qed.
