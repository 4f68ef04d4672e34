(** δ in the powers of ζ. Both forms expand each power of 1 - ζ by the binomial theorem and exchange the
    two sums. The Fejér form first takes out the factor (1 - ζ)^4, which leaves the A_k. *)

From TTR Require Statements Identities.
From TTR Require Export Definitions Binomials.

Lemma expand_in_powers a b (w : Z -> R) n N (ζ : C) : (forall l, a <= l <= b -> 0 <= n l <= N)%Z ->
  (Σ (a <= l <= b) w l * (1 - ζ) ^^ n l
   = Σ (0 <= m <= N) ((-1) ^^ m * Σ (a <= l <= b) w l * binom (n l) m)%R * ζ ^^ m)%C.
Proof.
  intros degree.
  erewrite Csum_ext by (intros l in_range; now rewrite (binomial_theorem_minus _ N), Csum_scale by auto).
  rewrite Csum_swap. apply Csum_ext. intros m _.
  rewrite sum_scale, Cmult_comm, <- Csum_real, Csum_scale. apply Csum_ext. intros.
  rewrite !RtoC_mult. ring.
Qed.

Theorem power_closed_form_complex : Statements.power_closed_form_complex.
Proof.
  intros J b ζ ?. unfold δ.
  replace (1 - ζ + (1 - ζ) ^^ 2 / 2)%C with ((1 - ζ) ^^ 1 + (/ 2)%R * (1 - ζ) ^^ 2)%C
    by (expand_Cpowers; by_parts; field).
  rewrite (expand_in_powers 2 J _ _ (J + 1)), !(binomial_theorem_minus _ (J + 1)) by lia.
  rewrite Csum_scale, <- !Csum_plus. apply Csum_ext. intros. unfold p. by_parts; field.
Qed.

(** The sum in A_k may start at l = 3, since the terms with l <= k vanish. *)
Lemma A_from_3 J b k : (2 <= k <= J)%Z ->
  A J b k = (-1) ^^ k * Σ (3 <= l <= J) b l * 2 ^^ (4 - l) * binom (l - 3) (k - 2).
Proof.
  intros. unfold A. f_equal. apply sum_widen; try lia. intros. rewrite binom_above by lia. ring.
Qed.

Lemma A_polynomial J b (ζ : C) :
  (Σ (2 <= k <= J - 1) A J b k * ζ ^^ (k - 2)
   = Σ (3 <= l <= J) (b l * 2 ^^ (4 - l))%R * (1 - ζ) ^^ (l - 3))%C.
Proof.
  rewrite (expand_in_powers 3 J _ _ (J - 1 - 2)), (Csum_shift 2) by lia. apply Csum_ext. intros.
  rewrite A_from_3, Z.add_simpl_r by lia. do 2 f_equal. split_signs. ring.
Qed.

Theorem fejer_form_complex : Statements.fejer_form_complex.
Proof.
  intros J b ζ ?. unfold δ. rewrite A_polynomial, Csum_first, Csum_scale, Cplus_assoc by lia.
  f_equal; [f_equal|apply Csum_ext; intros l ?].
  - f_equal. by_parts; simpl; field.
  - replace (l + 1)%Z with (4 + (l - 3))%Z by lia. rewrite Cpower_add by lia.
    rewrite <- (Z.add_opp_r 4), powerRZ_add by lra. replace (2 ^^ 4) with 16 by (simpl; ring).
    by_parts; field.
Qed.

(** * At real points *)

Lemma δ_real J b (t : R) :
  δ J b t = RtoC (1 - t + (1 - t) ^ 2 / 2 + Σ (2 <= l <= J) 2 ^^ (- l) * b l * (1 - t) ^^ (l + 1)).
Proof.
  unfold δ. rewrite RtoC_plus, <- Csum_real. f_equal.
  - expand_Cpowers. by_parts; field.
  - apply Csum_ext. intros. now rewrite <- RtoC_minus, Cpower_real, <- RtoC_mult by lia.
Qed.

Theorem proposition_3_6_real : Statements.proposition_3_6_real.
Proof. intros J b t. now rewrite δ_real. Qed.

Theorem fejer_form_formula_2 : Identities.fejer_form_formula_2.
Proof.
  intros J ? t. rewrite fejer_form_complex by lia.
  erewrite Csum_ext by (intros; now rewrite Cpower_real, <- RtoC_mult by lia).
  rewrite Csum_real, <- RtoC_minus, !Cpower_real by lia. simpl. field.
Qed.
