(** The first two optimal coefficients and the last one, and the error constants that they give:
    Corollaries 3.3 and 3.4, and the formula of Remark 3.5. *)

From TTR Require Import Angle Appendix Binomials CosineForm Optimal Taylor.
From TTR Require Statements Identities.

(** * The second coefficient and C_3 *)

Lemma c_2 J : c J 2 = 2 * y J / (1 + y J).
Proof. reflexivity. Qed.

Lemma c_2_range J : (2 <= J)%Z -> 2 / 3 <= c J 2 < 1.
Proof. intros. bounds J. rewrite c_2. split; [apply -> Rle_div_r|apply <- Rlt_div_l]; lra. Qed.

Lemma c_2_increasing J : (2 <= J)%Z -> c J 2 < c (J + 1) 2.
Proof.
  intros order. bounds J. bounds (J + 1)%Z.
  assert (y_increasing : y J < y (J + 1)).
  { pose proof (half_turn J order). pose proof (half_turn (J + 1) ltac:(lia)) as next.
    rewrite plus_IZR in next. apply cos_decreasing_1; nra. }
  apply Rminus_lt_0.
  replace (_ - _) with (2 * (y (J + 1) - y J) / ((1 + y J) * (1 + y (J + 1)))) by (rewrite !c_2; field; lra).
  apply Rdiv_lt_0_compat; nra.
Qed.

Lemma abs_C_3 J : (2 <= J)%Z -> Rabs (C_3 (c J)) = 1 / 3 - c J 2 / 4.
Proof. intros range%c_2_range. apply Rabs_pos_eq. unfold C_3. lra. Qed.

Theorem corollary_3_3_formula_1 : Identities.corollary_3_3_formula_1.
Proof.
  intros J order. bounds J. assert (0 < cos (x J / 2)) by (apply cos_gt_0; lra).
  replace (tan (x J / 2) ^ 2) with ((sin (x J / 2))² / cos (x J / 2) ^ 2) by (unfold tan, Rsqr; field; lra).
  rewrite c_2, sin2. replace (y J) with (cos (2 * (x J / 2))) by (unfold y; f_equal; field).
  rewrite cos_2a_cos. unfold Rsqr. field. nra.
Qed.

Theorem corollary_3_3_formula_2 : Identities.corollary_3_3_formula_2.
Proof. intros J order. rewrite corollary_3_3_formula_1 by assumption. field. Qed.

Theorem corollary_3_3_constant : Statements.corollary_3_3_constant.
Proof. intros J order. now rewrite abs_C_3, corollary_3_3_formula_2. Qed.

Theorem error_constant_order_formula_1 : Identities.error_constant_order_formula_1.
Proof. intros J range%c_2_range. lra. Qed.

Theorem error_constant_order_formula_2 : Identities.error_constant_order_formula_2.
Proof. intros J range%c_2_range. lra. Qed.

Theorem error_constant_order_formula_3 : Identities.error_constant_order_formula_3.
Proof.
  intros J increasing%c_2_increasing. rewrite (c_2 (J + 1)) in increasing.
  unfold y, x in increasing. rewrite plus_IZR in increasing. lra.
Qed.

Theorem error_constant_order_falls : Statements.error_constant_order_falls.
Proof.
  intros J order. rewrite !abs_C_3 by lia.
  pose proof (c_2_increasing J order). pose proof (c_2_range J order).
  pose proof (c_2_range (J + 1) ltac:(lia)). lra.
Qed.

(** * The third coefficient and C_4 *)

Theorem corollary_3_4_formula_1 : Identities.corollary_3_4_formula_1.
Proof.
  intros J order. bounds J. rewrite c_2. unfold c. cbn [Z.eqb Pos.eqb].
  rewrite (sum_ext _ _ _ (fun k => (-1) ^^ k * dU k (y J))) by (intros; rewrite binom_0; ring).
  rewrite lemma_a_5_formula_1 by assumption. change (2 ^^ (3 - 1)) with (2 ^ 2). split_signs.
  destruct (sign_cases J) as [-> | ->]; field; lra.
Qed.

Theorem corollary_3_4_formula_2 : Identities.corollary_3_4_formula_2.
Proof.
  intros J order. bounds J. rewrite corollary_3_4_formula_1 by assumption.
  destruct (sign_cases J) as [-> | ->]; field; lra.
Qed.

Lemma C_4_optimal J : (2 <= J)%Z -> C_4 J (c J) = (1 - (-1) ^^ J) / (J + 1) * (1 - c J 2) * (2 - c J 2) / 8.
Proof.
  intros order. pose proof (corollary_3_4_formula_1 J order) as third. unfold C_4.
  destruct (Z.eqb_spec J 2) as [-> | _]; [|lra].
  assert (no_third : c 2 3 = 0) by apply Rmult_0_r. lra.
Qed.

(** For even J the cosine in the closed form of T vanishes at 0. *)
Lemma T_at_0 J : (2 <= J)%Z -> Z.Even J -> T J (c J) 0 = 0.
Proof.
  intros order [half even]. bounds J. pose proof (theorem_3_1_formula_1 J order 0) as closed_form.
  fold (T J (c J) 0) in closed_form. rewrite cos_0, (cos_eq_0_1 (_ / 2)) in closed_form.
  - apply (Rmult_eq_reg_l ((1 + y J) ^ 2)); [lra|apply pow_nonzero; lra].
  - exists (- half - 1)%Z. rewrite even. push_IZR. field.
Qed.

Lemma T_near_0 J b : exists M, forall θ, Rabs (T J b θ - T J b 0) <= M * θ ^ 2.
Proof.
  assert (term : forall a k θ, Rabs (a * cos (k * θ) - a * cos (k * 0)) <= Rabs a * k ^ 2 / 2 * θ ^ 2).
  { intros. pose proof (one_minus_cos_le (k * θ)). rewrite Rmult_0_r, cos_0. apply Rabs_le. split_Rabs; nra. }
  exists (Rabs (4 * b 2%Z) / 2 + Σ (2 <= k <= J - 1) Rabs (A J b k) * k ^ 2 / 2). intros θ.
  pose proof (term (4 * b 2%Z) 1 θ) as first. rewrite !Rmult_1_l in first.
  pose proof (sum_le 2 (J - 1) _ _ (fun k _ => term (A J b k) k θ)) as others.
  apply (Rle_trans _ _ _ (sum_abs _ _ _)) in others. rewrite sum_minus, <- sum_scale_r in others.
  apply Rabs_le_between in first, others. apply Rabs_le. unfold T. lra.
Qed.

Theorem corollary_3_4_even : Statements.corollary_3_4_even.
Proof.
  intros J order even. split.
  - rewrite C_4_optimal, sign_parity, (proj2 (Z.even_spec J)) by assumption. lra.
  - destruct (T_near_0 J (c J)) as [M near_0]. exists (M / 16). intros θ. specialize (near_0 θ).
    rewrite T_at_0, Rminus_0_r in near_0 by assumption. rewrite lemma_4_2_any, Rabs_mult by assumption.
    replace (M / 16 * θ ^ 6) with (((θ / 2) ^ 2) ^ 2 * (M * θ ^ 2)) by field.
    apply Rmult_le_compat; try apply Rabs_pos; [|assumption].
    rewrite <- RPow_abs, (pow_mult _ 2 2), pow2_abs.
    apply pow_incr. split; [apply pow2_ge_0|apply sin_square_le].
Qed.

(** * The last coefficient *)

(** Of the sum that defines it, only the term k = 1 is left. *)
Theorem remark_3_5_formula_1 : Identities.remark_3_5_formula_1.
Proof.
  intros J order. bounds J. unfold c. destruct (Z.eqb_spec J 2) as [-> | ?].
  - replace (y 2) with (1 / 2) by (rewrite <- cos_PI3; unfold y, x; f_equal; field). simpl. field.
  - rewrite (sum_one_term 1) by (lia || (intros; rewrite binom_above by lia; ring)).
    replace (J - 1 - 2)%Z with (J - 3)%Z by lia. replace (J + 1 - J)%Z with 1%Z by lia.
    replace (2 ^^ J) with (2 * 2 ^^ (J - 1)) by (rewrite <- power_succ by lia; same_index).
    rewrite binom_diagonal, (dU_succ 0), U_0, dU_0, dU_minus_1 by lia. split_signs. field. lra.
Qed.
