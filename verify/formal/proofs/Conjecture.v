(** |δ| is largest on the disk at -1: Lemma 3.8, and the paper's conjecture.

    If the p alternate in sign, δ(-1) is the sum of their moduli, and the triangle inequality gives
    the bound. They do if no b is negative, and also for the optimal coefficients, since no g is
    negative. There the inequality is strict in the first two terms already. *)

From TTR Require Import PowerForm Square.
From TTR Require Statements Identities.

Lemma δ_at_minus_one J b : (2 <= J)%Z -> Re (δ J b (-1)) = Σ (0 <= m <= J + 1) (-1) ^^ m * p J b m.
Proof.
  intros. rewrite power_closed_form_complex, Csum_parts by assumption.
  apply sum_ext. intros. rewrite Cpower_real by lia. cbn. ring.
Qed.

Lemma alternating_bound first last (q : Z -> R) ζ :
  (0 <= first)%Z -> Cmod ζ <= 1 -> (forall m, (first <= m <= last)%Z -> 0 <= (-1) ^^ m * q m) ->
  Cmod (Σ (first <= m <= last) q m * ζ ^^ m)%C <= Σ (first <= m <= last) (-1) ^^ m * q m.
Proof.
  intros ? in_disk alternate. eapply Rle_trans; [apply Cmod_Csum|]. apply sum_le. intros m in_range.
  assert (small : Cmod ζ ^^ m <= 1).
  { rewrite <- (Z2Nat.id m), <- pow_powerRZ, <- (pow1 (Z.to_nat m)) by lia.
    apply pow_incr. auto using Cmod_ge_0. }
  specialize (alternate m in_range).
  assert (modulus : Rabs (q m) = (-1) ^^ m * q m).
  { destruct (sign_cases m) as [sign | sign]; rewrite sign in *; split_Rabs; lra. }
  rewrite Cmod_mult, Cmod_R, Cmod_Cpower, modulus by lia. nra.
Qed.

(** The triangle inequality for u + vζ is strict, unless ζ = -1. *)
Lemma linear_bound (u v : R) (ζ : C) :
  0 < u -> v < 0 -> Cmod ζ <= 1 -> ζ <> -1 -> Cmod (u + v * ζ)%C < u - v.
Proof.
  destruct ζ as [re im]. intros u_pos v_neg in_disk not_minus_one.
  assert (square : re ^ 2 + im ^ 2 <= 1).
  { apply sqrt_le_0; [nra|lra|]. now rewrite sqrt_1. }
  assert (right_of : -1 < re).
  { apply Rnot_le_lt. intros left_of. apply not_minus_one. assert (re = -1) by nra. by_parts; nra. }
  rewrite <- (sqrt_pow2 (u - v)) by lra. apply sqrt_lt_1_alt.
  split; [apply Rplus_le_le_0_compat; apply pow2_ge_0|]. cbn [Cplus Cmult RtoC fst snd].
  assert (0 < u * - v) by nra. assert (0 <= v ^ 2) by nra. nra.
Qed.

Theorem lemma_3_8_any : Statements.lemma_3_8_any.
Proof.
  intros J b order nonneg ζ in_disk. rewrite δ_at_minus_one, power_closed_form_complex by assumption.
  apply alternating_bound; [lia|assumption|]. intros m _.
  unfold p. rewrite <- Rmult_assoc, sign_square, Rmult_1_l.
  repeat apply Rplus_le_le_0_compat.
  - now apply binom_nonneg.
  - apply Rdiv_le_0_compat; [now apply binom_nonneg|lra].
  - apply sum_nonneg. intros l in_range.
    repeat apply Rmult_le_pos; [apply powerRZ_le; lra|auto|apply binom_nonneg; lia].
Qed.

Theorem sup_conjecture_formula_1 : Identities.sup_conjecture_formula_1.
Proof.
  intros J order m in_range. bounds J.
  assert (last_pos : 0 < (1 - y J) / (J + 1)) by (apply Rdiv_lt_0_compat; lra).
  assert (m = 0 \/ m = J + 1 \/ 1 <= m <= J)%Z as [-> | [-> | inner]] by lia.
  - rewrite power_closed_form_formula_1, powerRZ_O by assumption. lra.
  - rewrite power_closed_form_formula_3 by assumption.
    destruct (sign_cases (J + 1)) as [-> | ->]; lra.
  - assert (0 <= g J m) by (apply g_nonneg; lia).
    assert (0 < sin (m * x J)) by now apply sin_multiple_pos.
    assert (0 < ((1 + y J) * g J m + source J m) / (J + 1)).
    { unfold source. apply Rdiv_lt_0_compat; nra. }
    rewrite p_inner by assumption. destruct (sign_cases m) as [-> | ->]; lra.
Qed.

Theorem sup_conjecture_formula_2 : Identities.sup_conjecture_formula_2.
Proof. intros J order. now rewrite δ_at_minus_one. Qed.

Theorem sup_conjecture_disk : Statements.sup_conjecture_disk.
Proof.
  intros J ζ order in_disk not_minus_one. pose proof (sup_conjecture_formula_1 J order) as alternate.
  rewrite δ_at_minus_one, power_closed_form_complex by assumption.
  rewrite 2!Csum_first, 2!sum_first, Cplus_assoc, <- Rplus_assoc by lia. simpl (0 + _)%Z.
  eapply Rle_lt_trans; [apply Cmod_triangle|]. apply Rplus_lt_le_compat.
  - generalize (alternate 0%Z ltac:(lia)), (alternate 1%Z ltac:(lia)). split_signs. intros.
    rewrite Cpower_0. expand_Cpowers. rewrite !Cmult_1_r.
    eapply Rlt_le_trans; [apply linear_bound; trivial|]; lra.
  - apply alternating_bound; [lia|assumption|]. intros. apply Rlt_le, alternate. lia.
Qed.

Theorem sup_conjecture_hypotheses : Statements.sup_conjecture_hypotheses.
Proof.
  intros θ upper_half. split.
  - rewrite <- sqrt_1. apply sqrt_le_1_alt. pose proof (sin2_cos2 θ). unfold Rsqr in *. cbn. lra.
  - intros [= real_part _]. assert (falls : cos PI < cos θ) by (apply cos_decreasing_1; lra).
    rewrite cos_PI in falls. lra.
Qed.

Theorem power_closed_form_hypotheses : Statements.power_closed_form_hypotheses.
Proof.
  intros J order. exists 1%Z. split; [lia|]. intros zero.
  pose proof (sup_conjecture_formula_1 J order 1%Z ltac:(lia)) as positive. rewrite zero in positive. lra.
Qed.
