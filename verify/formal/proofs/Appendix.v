(** The lemmas of the paper's appendix. Each sum of U or of U' telescopes by the recurrence. *)

From TTR Require Statements Identities.
From TTR Require Export Chebyshev.

Lemma sum_U t m : (0 <= m)%Z -> 2 * (1 - t) * (Σ (0 <= k <= m) U k t) = 1 - U (m + 1) t + U m t.
Proof.
  intros. rewrite sum_scale, (sum_telescope (fun k => U (k - 1) t - U k t)); [|lia|].
  - rewrite Z.add_simpl_r, U_0, U_minus_1. ring.
  - intros. rewrite Z.add_simpl_r, U_succ by lia. ring.
Qed.

Lemma alternating_sum_U t m : (0 <= m)%Z ->
  2 * (1 + t) * (Σ (0 <= k <= m) (-1) ^^ k * U k t) = 1 + (-1) ^^ m * (U (m + 1) t + U m t).
Proof.
  intros. rewrite sum_scale, (sum_telescope (fun k => - (-1) ^^ k * (U k t + U (k - 1) t))); [|lia|].
  - rewrite Z.add_simpl_r, U_0, U_minus_1. split_signs. ring.
  - intros. rewrite Z.add_simpl_r, U_succ, sign_succ by lia. ring.
Qed.

Lemma sum_dU t m : (0 <= m)%Z ->
  2 * (1 - t) * (Σ (1 <= k <= m) dU k t) = 2 * (Σ (0 <= k <= m) U k t) - dU (m + 1) t + dU m t.
Proof.
  revert m. apply Z_from.
  - rewrite sum_empty, sum_single, dU_succ, dU_0, dU_minus_1 by lia. ring.
  - intros m ? IH. rewrite !sum_succ, (dU_succ (m + 1)), Z.add_simpl_r by lia. lra.
Qed.

Lemma alternating_sum_dU t m : (0 <= m)%Z ->
  2 * (1 + t) * (Σ (1 <= k <= m) (-1) ^^ k * dU k t)
  = (-1) ^^ m * (dU (m + 1) t + dU m t) - 2 * Σ (0 <= k <= m) (-1) ^^ k * U k t.
Proof.
  revert m. apply Z_from.
  - rewrite sum_empty, sum_single, dU_succ, dU_0, dU_minus_1 by lia. split_signs. ring.
  - intros m ? IH. rewrite !sum_succ, (dU_succ (m + 1)), Z.add_simpl_r, sign_succ by lia. lra.
Qed.

(** Solves an equation a * s = r for s. *)
Lemma divide_by a s r : a <> 0 -> a * s = r -> s = r / a.
Proof. intros ? <-. now field. Qed.

Theorem lemma_a_1_formula_1 : Identities.lemma_a_1_formula_1.
Proof. intros J ? t nonzero. apply (divide_by _ _ _ nonzero). rewrite sum_U by lia. same_index. Qed.

Theorem lemma_a_2_formula_1 : Identities.lemma_a_2_formula_1.
Proof.
  intros J ? t nonzero. apply (divide_by _ _ _ nonzero). rewrite alternating_sum_U by lia.
  replace (J - 2 + 1)%Z with (J - 1)%Z by lia. split_signs. ring.
Qed.

Theorem lemma_a_1_hypotheses : Statements.lemma_a_1_hypotheses.
Proof. intros J ?. bounds J. lra. Qed.

Theorem lemma_a_2_hypotheses : Statements.lemma_a_2_hypotheses.
Proof. intros J ?. bounds J. lra. Qed.

Theorem lemma_a_3_formula_1 : Identities.lemma_a_3_formula_1.
Proof. intros J ?. rewrite <- (Z.sub_0_r J) at 1. rewrite U_at_y, Rmult_0_l, sin_0 by lia. lra. Qed.

Theorem lemma_a_3_formula_2 : Identities.lemma_a_3_formula_2.
Proof. intros J ?. bounds J. rewrite U_at_y, Rmult_1_l by lia. field. lra. Qed.

Theorem lemma_a_3_formula_3 : Identities.lemma_a_3_formula_3.
Proof. intros J ?. bounds J. rewrite U_at_y, sin_2a by lia. unfold y. field. lra. Qed.

Theorem lemma_a_3_formula_4 : Identities.lemma_a_3_formula_4.
Proof.
  intros J ?. assert (recurrence := U_succ (J - 2) (y J) ltac:(lia)).
  replace (J - 2 + 1)%Z with (J - 1)%Z in recurrence by lia.
  replace (J - 2 - 1)%Z with (J - 3)%Z in recurrence by lia.
  rewrite lemma_a_3_formula_2, lemma_a_3_formula_3 in recurrence by lia. lra.
Qed.

Theorem lemma_a_3_formula_5 : Identities.lemma_a_3_formula_5.
Proof.
  intros J ?. bounds J. rewrite dU_at_y by lia. f_equal. unfold g, y. rewrite Rmult_1_l. field. lra.
Qed.

Theorem lemma_a_3_formula_6 : Identities.lemma_a_3_formula_6.
Proof.
  intros J ?. bounds J. rewrite dU_at_y by lia. f_equal. unfold g, y. rewrite sin_2a, cos_2a_cos. field. lra.
Qed.

(** Puts in the values of Lemma A.3, and leaves a rational identity in y and J. *)
Ltac by_lemma_a_3 J :=
  replace (J - 2 + 1)%Z with (J - 1)%Z by lia;
  rewrite lemma_a_3_formula_2, lemma_a_3_formula_3, lemma_a_3_formula_5, lemma_a_3_formula_6 by lia;
  split_signs; field; repeat split; nra.

Theorem lemma_a_4_formula_1 : Identities.lemma_a_4_formula_1.
Proof.
  intros J ?. bounds J. apply (Rmult_eq_reg_l (2 * (1 - y J))); [|lra].
  rewrite sum_dU, lemma_a_1_formula_1 by (lia || lra). by_lemma_a_3 J.
Qed.

Theorem lemma_a_5_formula_1 : Identities.lemma_a_5_formula_1.
Proof.
  intros J ?. bounds J. apply (Rmult_eq_reg_l (2 * (1 + y J))); [|lra].
  rewrite alternating_sum_dU, lemma_a_2_formula_1 by (lia || lra). by_lemma_a_3 J.
Qed.
