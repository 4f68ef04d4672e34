(** Lemmas 4.2 and 4.3, and the A_k of the optimal method.

    On the circle (1 - ζ)^4 = 16 sin^4(θ/2) ζ^2, so the real part of the Fejér form is Lemma 4.2.
    The rest is binomial inversion: once from the A_k to the coefficients, and once, for those of
    Theorem 3.1, to the derivatives of U. *)

From TTR Require Statements Identities.
From TTR Require Export Chebyshev FejerForm.

(** * Lemma 4.2 *)

Lemma half_angle_power_4 θ : sin (θ / 2) ^ 4 = (1 - cos θ) ^ 2 / 4.
Proof. replace θ with (2 * (θ / 2)) at 2 by field. rewrite cos_2a_sin. field. Qed.

(** sin2, in the shape that field takes as a rewriting rule. *)
Lemma sin_square θ : sin θ * sin θ = 1 - cos θ * cos θ.
Proof. apply sin2. Qed.

Lemma chord_power_4 θ : ((1 - cis θ) ^^ 4 = (16 * sin (θ / 2) ^ 4)%R * cis θ ^^ 2)%C.
Proof. rewrite half_angle_power_4. expand_Cpowers. by_parts; field [(sin_square θ)]. Qed.

Lemma Re_chord_power_4_sum θ n (a : Z -> R) :
  Re ((1 - cis θ) ^^ 4 * Σ (2 <= k <= n) a k * cis θ ^^ (k - 2))%C
  = sin (θ / 2) ^ 4 * 16 * Σ (2 <= k <= n) a k * cos (k * θ).
Proof.
  rewrite chord_power_4, <- Cmult_assoc, Csum_scale, (Csum_ext _ _ _ (fun k => a k * cis (k * θ))%C).
  - rewrite Csum_real_weights. cbn [Re Im cis Cmult RtoC fst snd]. ring.
  - intros k ?. rewrite <- Cpower_cis, <- (Z.sub_add 2 k), Cpower_add, Z.add_simpl_r by lia. ring.
Qed.

Theorem lemma_4_2_any : Statements.lemma_4_2_any.
Proof.
  intros J b θ ?. rewrite fejer_form_complex by lia. unfold T.
  assert (tail := Re_chord_power_4_sum θ (J - 1) (A J b)).
  set (factor := ((1 - cis θ) ^^ 4)%C) in *. set (polynomial := Csum _ _ _) in *. clearbody factor polynomial.
  rewrite Rmult_plus_distr_l. replace (_ * sum _ _ _) with (Re (factor * polynomial)%C / 16) by lra.
  rewrite half_angle_power_4. expand_Cpowers. simpl. field [(sin_square θ)].
Qed.

Theorem lemma_4_2_formula_1 : Identities.lemma_4_2_formula_1.
Proof. intros t. rewrite half_angle_power_4, cos_2a_cos. field. Qed.

Theorem lemma_4_2_formula_2 : Identities.lemma_4_2_formula_2.
Proof.
  intros t. replace (3 * t) with (2 * t + t) by ring.
  rewrite half_angle_power_4, cos_plus, cos_2a_cos, sin_2a. field [(sin_square t)].
Qed.

Theorem lemma_4_2_formula_3 : Identities.lemma_4_2_formula_3.
Proof.
  intros J ? t. transitivity (Re ((1 - cis t) ^^ (J + 1 + 1))%C).
  - rewrite (binomial_theorem_minus _ (J + 1 + 1)), Csum_real_weights by lia.
    apply sum_ext. intros. rewrite Cpower_cis by lia. cbn [Re cis fst]. ring.
  - rewrite <- Re_chord_power_4_sum. replace (J + 1 + 1)%Z with (4 + (J + 1 - 3))%Z by lia.
    rewrite Cpower_add, (binomial_theorem_minus (J + 1 - 3) (J + 1 - 1 - 2)), (Csum_shift 2 2) by lia.
    do 2 f_equal. apply Csum_ext. intros. rewrite Z.add_simpl_r. do 2 f_equal. split_signs. ring.
Qed.

(** * Lemma 4.3 *)

(** Binomial inversion, with the index of the sum starting at s. *)
Lemma shifted_inversion s n d N : (0 <= n <= N - s)%Z ->
  Σ (s <= k <= N) binom n (k - s) * ((-1) ^^ k * binom (k - s) d)
  = if (d =? n)%Z then (-1) ^^ (n + s) else 0.
Proof.
  intros. transitivity ((-1) ^^ s * Σ (0 <= k <= N - s) binom n k * ((-1) ^^ k * binom k d)).
  - rewrite sum_scale, (sum_shift s), Z.sub_diag. apply sum_ext. intros.
    rewrite Z.add_simpl_r, sign_add. ring.
  - rewrite binomial_inversion, sign_add by lia. destruct (d =? n)%Z; ring.
Qed.

(** Lemma 4.3 for the coefficients that are 1 at j and 0 elsewhere. *)
Lemma inversion_of_one_coefficient J j l : (3 <= j <= J)%Z -> (3 <= l <= J)%Z ->
  (-1) ^^ (l - 1) * 2 ^^ (l - 4)
  * (Σ (l - 1 <= k <= J - 1) binom (k - 2) (l - 3) * ((-1) ^^ k * 2 ^^ (4 - j) * binom (j - 3) (k - 2)))
  = if (l =? j)%Z then 1 else 0.
Proof.
  intros. rewrite (sum_widen 2 (J - 1)) by (intros; rewrite ?(binom_above (_ - 2)) by lia; lia || ring).
  rewrite (sum_ext _ _ _ (fun k =>
    2 ^^ (4 - j) * (binom (j - 3) (k - 2) * ((-1) ^^ k * binom (k - 2) (l - 3))))) by (intros; ring).
  rewrite <- sum_scale, shifted_inversion by lia.
  destruct (Z.eqb_spec (l - 3) (j - 3)), (Z.eqb_spec l j) as [<-|]; try lia; [|ring].
  replace (4 - l)%Z with (- (l - 4))%Z by lia. rewrite powerRZ_neg'. split_signs.
  field [(sign_square l)]. apply powerRZ_NOR. lra.
Qed.

Theorem lemma_4_3_formula_1 : Identities.lemma_4_3_formula_1.
Proof.
  intros J ? l ?. rewrite inversion_of_one_coefficient by lia. destruct (Z.eqb_spec l (J + 1)); lia || easy.
Qed.

Theorem lemma_4_3_formula_2 : Identities.lemma_4_3_formula_2.
Proof.
  intros J ? l ?. rewrite inversion_of_one_coefficient by lia. destruct (Z.eqb_spec l (J + 1)); lia || easy.
Qed.

Theorem lemma_4_3_any : Statements.lemma_4_3_any.
Proof.
  intros J l b ?. transitivity (Σ (3 <= j <= J) b j * if (l =? j)%Z then 1 else 0).
  - rewrite (sum_one_term l), Z.eqb_refl; [ring|lia|]. intros j _ ?. destruct (Z.eqb_spec l j); lia || ring.
  - erewrite sum_ext
      by (intros; rewrite <- (inversion_of_one_coefficient J), sum_scale by lia; apply sum_scale).
    rewrite sum_swap, sum_scale. apply sum_ext. intros k ?.
    rewrite A_from_3, !sum_scale by lia. apply sum_ext. intros. ring.
Qed.

(** * The optimal method *)

(** Each c_l is a sum over i. After the exchange of sums, inversion leaves only the term i = J - k. *)
Lemma A_optimal_dU (J k : Z) : (2 <= k <= J - 1)%Z ->
  A J (c J) k = (-1) ^^ k * 8 * (1 - y J) / (J + 1) * dU (J - k) (y J).
Proof.
  intros. bounds J. rewrite A_from_3 by lia.
  set (weight i := (-1) ^^ (J + 1 + i) * 8 * (1 - y J) / (J + 1) * dU i (y J)).
  rewrite (sum_ext _ _ _ (fun l =>
    Σ (1 <= i <= J - 2) weight i * (binom (J - i - 2) (l - 3) * ((-1) ^^ l * binom (l - 3) (k - 2))))).
  - rewrite sum_swap. erewrite sum_ext by (intros; now rewrite <- sum_scale, shifted_inversion by lia).
    rewrite (sum_one_term (J - k)); [|lia|].
    + replace (J - (J - k))%Z with k by lia. rewrite Z.eqb_refl. unfold weight. split_signs.
      field [(sign_square J) (sign_square k)]. lra.
    + intros i _ ?. destruct (Z.eqb_spec (k - 2) (J - i - 2)); lia || ring.
  - intros l ?. unfold c. destruct (Z.eqb_spec l 2); [lia|].
    rewrite sum_scale, !sum_scale_r. apply sum_ext. intros i _. unfold weight. split_signs.
    replace 8 with (2 ^^ (l - 1) * 2 ^^ (4 - l)); [field; lra|].
    rewrite <- powerRZ_add by lra. replace (l - 1 + (4 - l))%Z with 3%Z by lia. simpl. ring.
Qed.

Lemma A_optimal (J k : Z) : (2 <= k <= J - 1)%Z ->
  A J (c J) k = (-1) ^^ k * 8 / ((J + 1) * (1 + y J)) * g J k.
Proof. intros. bounds J. rewrite A_optimal_dU, dU_at_y by lia. field. repeat split; nra. Qed.

Theorem fejer_form_formula_1 : Identities.fejer_form_formula_1.
Proof. intros J _ k. apply A_optimal. Qed.

Lemma A_optimal_last_nonzero J : (3 <= J)%Z -> A J (c J) (J - 1) <> 0.
Proof.
  intros. bounds J. rewrite A_optimal_dU by lia. replace (J - (J - 1))%Z with (0 + 1)%Z by lia.
  rewrite dU_succ, U_0, dU_0, dU_minus_1 by lia.
  assert (0 < (1 - y J) / (J + 1)) by (apply Rdiv_lt_0_compat; lra).
  destruct (sign_cases (J - 1)) as [-> | ->]; lra.
Qed.

Theorem fejer_form_hypotheses : Statements.fejer_form_hypotheses.
Proof. intros J ?. exists (J - 1)%Z. split; [lia|now apply A_optimal_last_nonzero]. Qed.

Theorem lemma_4_3_hypotheses : Statements.lemma_4_3_hypotheses.
Proof.
  intros J order. exists J. split; [lia|]. intros zero. apply (A_optimal_last_nonzero J order).
  unfold A. rewrite Z.sub_add, sum_single, zero. ring.
Qed.
