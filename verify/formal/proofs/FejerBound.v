(** A non-negative polynomial of degree J - 1 has a 1 <= 2 y mean, because the weighted rule has no negative
    weight. At equality it has a double zero at every node but the two of weight zero. Its values and slopes
    at those two then give all its coefficients, and they are the kernel's. *)

From TTR Require Export FejerKernel Nodes.

Section Nonnegative.
Variables (J : Z) (mean : R) (a b : Z -> R).
Let P := trig mean (J - 1) a b.
Let dP := trig_slope (J - 1) a b.
Hypothesis order : (2 <= J)%Z.
Hypothesis nonneg : forall θ, 0 <= P θ.

Lemma weighted_value_nonneg j : (0 <= j <= J)%Z -> 0 <= weight J j * P (node J j).
Proof. intros. apply Rmult_le_pos; [now apply weight_nonneg|apply nonneg]. Qed.

Lemma fejer_bound : a 1%Z <= 2 * y J * mean.
Proof.
  bounds J. pose proof (sum_nonneg _ _ _ weighted_value_nonneg) as total.
  unfold P in total. rewrite weighted_rule in total by lia. nra.
Qed.

Hypothesis tight : a 1%Z = 2 * y J * mean.

Lemma inner_nodes_vanish j : (1 <= j <= J - 1)%Z -> P (node J j) = 0.
Proof.
  intros inner. pose proof (term_le_sum j 0 J _ ltac:(lia) weighted_value_nonneg) as term.
  unfold P at 2 in term. rewrite weighted_rule, tight in term by lia.
  pose proof (weight_pos J order j inner). pose proof (nonneg (node J j)). nra.
Qed.

(** What is left of hermite_rule: the two nodes of weight zero. *)
Lemma outer_nodes_decide k u v : (1 <= k <= J)%Z ->
  (if (k =? J)%Z then 0 else (J + 1) ^ 2 / 2 * (a k * u + b k * v))
  = probe J k u v (P (x J)) (dP (x J)) (x J) + probe J k u v (P (node J J)) (dP (node J J)) (node J J).
Proof.
  intros. rewrite <- (hermite_rule J order mean) by lia. fold P dP.
  rewrite sum_first, sum_last, sum_zero, node_first; [ring| |lia..].
  intros j ?. assert (zero : P (node J j) = 0) by (apply inner_nodes_vanish; lia).
  unfold probe, dP. rewrite zero, (trig_slope_at_zero mean) by assumption. ring.
Qed.

(** In both lemmas below, k = J ties the slopes at the outer nodes to the values, and k = 1 fixes those. *)
Lemma tight_cosines k : (1 <= k <= J - 1)%Z -> a k = mean * kernel_cos J k.
Proof.
  bounds J. set (values := P (x J) + P (node J J)). set (slopes := dP (x J) - dP (node J J)).
  assert (coefficient : forall m, (1 <= m <= J)%Z ->
            (if (m =? J)%Z then 0 else (J + 1) ^ 2 / 2 * (a m * 1 + b m * 0))
            = values * g J m - (slopes + values * y J / sin (x J)) * sin (m * x J)).
  { intros. rewrite outer_nodes_decide by lia. unfold probe. rewrite !wave_last_node by lia.
    unfold wave, values, slopes, g. field. lra. }
  assert (tie : slopes + values * y J / sin (x J) = 0).
  { specialize (coefficient J ltac:(lia)). rewrite Z.eqb_refl, g_vanishes in coefficient by lia.
    pose proof (sin_multiple_pos J order J ltac:(lia)). nra. }
  rewrite tie in coefficient.
  assert (total : values = (J + 1) * mean).
  { specialize (coefficient 1%Z ltac:(lia)). rewrite if_other, g_1, tight in coefficient by lia.
    apply (Rmult_eq_reg_r ((J + 1) * y J)); [lra|nra]. }
  intros. specialize (coefficient k ltac:(lia)). rewrite if_other, total in coefficient by lia.
  apply (Rmult_eq_reg_l ((J + 1) ^ 2)); [|nra]. unfold kernel_cos. field_simplify; lra.
Qed.

Lemma tight_sines k : b 1%Z = 0 -> (1 <= k <= J - 1)%Z -> b k = 0.
Proof.
  bounds J. set (values := P (x J) - P (node J J)). set (slopes := dP (x J) + dP (node J J)).
  assert (coefficient : forall m, (1 <= m <= J)%Z ->
            (if (m =? J)%Z then 0 else (J + 1) ^ 2 / 2 * (a m * 0 + b m * 1))
            = (J + 1 - m) * values * sin (m * x J) + slopes * cos (m * x J)).
  { intros. rewrite outer_nodes_decide by lia. unfold probe. rewrite !wave_last_node by lia.
    unfold wave, values, slopes. ring. }
  intros even ?. assert (values = 0 /\ slopes = 0) as [no_values no_slopes].
  { pose proof (coefficient J ltac:(lia)) as last. pose proof (coefficient 1%Z ltac:(lia)) as first.
    rewrite Z.eqb_refl, last_angle, sin_PI_x, Rtrigo_facts.cos_pi_minus in last by lia.
    rewrite if_other, even, Rmult_1_l in first by lia. fold (y J) in first, last.
    assert (values * sin (x J) = 0) by nra. split; nra. }
  specialize (coefficient k ltac:(lia)). rewrite if_other, no_values, no_slopes in coefficient by lia.
  apply (Rmult_eq_reg_l ((J + 1) ^ 2)); [lra|nra].
Qed.

End Nonnegative.
