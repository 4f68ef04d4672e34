(** The coefficients p of δ in powers of ζ, in closed form.

    Each term of δ past the third has the factor (1 - ζ)^4. So, up to sign, p is a sum of five
    neighbouring A with the weights 1, 4, 6, 4, 1, and the A are multiples of the g. The first three
    terms of δ supply just the g that no A stands for. The recurrence of g then does the sum. *)

From TTR Require Export Recurrence CosineForm.
From TTR Require Identities.

(** The coefficient of z^m in (1 + z)^4 times the sum of the f k z^(k - 2). *)
Definition spread (f : Z -> R) (m : Z) : R :=
  f (m + 2)%Z + 4 * f (m + 1)%Z + 6 * f m + 4 * f (m - 1)%Z + f (m - 2)%Z.

Lemma binom_spread l m : binom (l + 1) m = spread (fun k => binom (l - 3) (k - 2)) m.
Proof.
  assert (pascal : forall n k, binom (n + 1) k = binom n k + binom n (k - 1)).
  { intros. now rewrite Rplus_comm, <- (Z.sub_add 1 k), binom_pascal, Z.add_simpl_r. }
  replace (l + 1)%Z with (l - 3 + 1 + 1 + 1 + 1)%Z by lia. unfold spread.
  rewrite !pascal, Z.add_simpl_r, <- !Z.sub_add_distr. replace (m + 1 - 2)%Z with (m - 1)%Z by lia.
  cbn [Z.add Pos.add Pos.succ]. ring.
Qed.

(** A without its sign and a factor 16, as a sum that makes sense for every k. *)
Definition bare_A (J : Z) (b : Z -> R) (k : Z) : R :=
  Σ (3 <= l <= J) 2 ^^ (- l) * b l * binom (l - 3) (k - 2).

Lemma bare_A_below J b k : (k < 2)%Z -> bare_A J b k = 0.
Proof. intros. apply sum_zero. intros. rewrite binom_below by lia. ring. Qed.

Lemma bare_A_above J b k : (J <= k)%Z -> bare_A J b k = 0.
Proof. intros. apply sum_zero. intros. rewrite binom_above by lia. ring. Qed.

Lemma bare_A_between J b k : (2 <= k <= J - 1)%Z -> 16 * bare_A J b k = (-1) ^^ k * A J b k.
Proof.
  intros. unfold bare_A. rewrite A_from_3, <- Rmult_assoc, sign_square, Rmult_1_l, sum_scale by lia.
  apply sum_ext. intros l _. rewrite <- (Z.add_opp_r 4), powerRZ_add by lra. simpl (2 ^^ 4). ring.
Qed.

Lemma p_spread J b m : (2 <= J)%Z ->
  p J b m = (-1) ^^ m * (binom 1 m + binom 2 m / 2 + b 2%Z / 4 * binom 3 m + spread (bare_A J b) m).
Proof.
  intros. unfold p. rewrite sum_first by lia. f_equal.
  replace (sum _ _ _) with (spread (bare_A J b) m); [simpl; field|].
  unfold spread, bare_A. rewrite !sum_scale, <- !sum_plus.
  apply sum_ext. intros l _. rewrite (binom_spread l). unfold spread. ring.
Qed.

(** Computes the indices and the binomials that are made of numerals. *)
Ltac evaluate := cbv -[Rplus Rminus Rmult Rdiv IZR bare_A c g y].

Section Order.
Variable J : Z.
Hypothesis order : (2 <= J)%Z.

Let scale := 2 * (J + 1) * (1 + y J).

Lemma bare_A_optimal k : (2 <= k <= J + 2)%Z -> bare_A J (c J) k = g J k / scale.
Proof.
  bounds J. intros. unfold scale. destruct (Z_lt_le_dec k J).
  - apply (Rmult_eq_reg_l 16); [|lra]. rewrite bare_A_between, A_optimal by lia.
    destruct (sign_cases k) as [-> | ->]; field; lra.
  - rewrite bare_A_above, g_vanishes by lia. field. lra.
Qed.

Lemma spread_g m : spread (g J) m = 4 * (1 + y J) * ((1 + y J) * g J m + source J m).
Proof.
  assert (below : g J (m - 2) = 2 * y J * g J (m - 1) - g J m + source J (m - 1)).
  { pose proof (g_recurrence J order (m - 1)) as step.
    rewrite Z.sub_add, <- Z.sub_add_distr in step. simpl (1 + 1)%Z in step. lra. }
  unfold spread. replace (m + 2)%Z with (m + 1 + 1)%Z by lia.
  rewrite below, !g_recurrence, source_recurrence, Z.add_simpl_r by assumption. ring.
Qed.

(** The term at m + 2 is kept apart, since g no longer vanishes at J + 3. *)
Lemma p_by_g m : (1 <= m <= J + 1)%Z ->
  p J (c J) m = (-1) ^^ m * (bare_A J (c J) (m + 2) + (spread (g J) m - g J (m + 2)) / scale).
Proof.
  bounds J. intros. rewrite p_spread by assumption. f_equal. unfold spread.
  rewrite (bare_A_optimal (m + 1)) by lia. change (c J 2) with (2 * y J / (1 + y J)).
  assert (m = 1 \/ m = 2 \/ m = 3 \/ 4 <= m)%Z as [-> | [-> | [-> | far]]] by lia.
  - rewrite (bare_A_below _ _ 1), !(bare_A_below _ _ (1 - _)) by lia. evaluate.
    rewrite g_minus_1, g_0, g_1 by assumption. unfold scale. field. lra.
  - rewrite (bare_A_optimal 2), !(bare_A_below _ _ (2 - _)) by lia. evaluate.
    rewrite g_0, g_1 by assumption. unfold scale. field. lra.
  - rewrite (bare_A_optimal 3), (bare_A_optimal (3 - 1)), (bare_A_below _ _ (3 - 2)) by lia.
    evaluate. rewrite g_1 by assumption. unfold scale. field. lra.
  - rewrite (bare_A_optimal m), !(bare_A_optimal (m - _)), !binom_above by lia.
    unfold scale. field. lra.
Qed.

Lemma p_inner m : (1 <= m <= J)%Z ->
  p J (c J) m = (-1) ^^ m * 2 / (J + 1) * ((1 + y J) * g J m + source J m).
Proof.
  bounds J. intros. rewrite p_by_g, bare_A_optimal, spread_g by lia. unfold scale. field. lra.
Qed.

End Order.

Theorem power_closed_form_formula_1 : Identities.power_closed_form_formula_1.
Proof.
  intros J order. bounds J. rewrite p_spread by assumption. unfold spread.
  rewrite bare_A_optimal, !bare_A_below by lia. change (c J 2) with (2 * y J / (1 + y J)). evaluate.
  rewrite g_2 by assumption. field. lra.
Qed.

Theorem power_closed_form_formula_2 : Identities.power_closed_form_formula_2.
Proof. exact p_inner. Qed.

Theorem power_closed_form_formula_3 : Identities.power_closed_form_formula_3.
Proof.
  intros J order. bounds J. rewrite p_by_g, bare_A_above, spread_g by lia.
  replace (J + 1 + 2)%Z with (J + 1 + 1 + 1)%Z by lia.
  rewrite (g_recurrence J order (J + 1 + 1)), (source_recurrence J (J + 1)), !Z.add_simpl_r.
  rewrite !g_vanishes, source_n, source_J by lia. field. lra.
Qed.
