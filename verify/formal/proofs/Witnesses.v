(** The hypotheses of Lemma 3.8, Corollary 3.4, Remark 3.7 and the limiting cases can be met. The other
    claims have their witnesses beside their proofs. *)

From TTR Require Import Angle Coefficients CosineForm.
From TTR Require Statements.

(** If only b 2 is not zero, then T = 4 - 2 b 2 - 4 b 2 cos θ. *)
Lemma one_coefficient_stable J b : (2 <= J)%Z ->
  0 <= b 2%Z <= 2 / 3 -> (forall l, (3 <= l)%Z -> b l = 0) -> A_stable J b.
Proof.
  intros order second others θ _. rewrite lemma_4_2_any by assumption. apply Rmult_le_pos.
  - rewrite (pow_mult _ 2 2). apply pow2_ge_0.
  - unfold T. rewrite sum_zero; [pose proof (COS_bound θ); nra|].
    intros k ?. unfold A. rewrite sum_zero; [ring|]. intros l ?. rewrite others by lia. ring.
Qed.

Theorem lemma_3_8_hypotheses : Statements.lemma_3_8_hypotheses.
Proof.
  intros J order. exists (fun l => if (l =? 2)%Z then 2 / 3 else 0). repeat split.
  - intros l. destruct (l =? 2)%Z; lra.
  - cbn. lra.
  - apply one_coefficient_stable; [assumption|cbn; lra|].
    intros l ?. destruct (Z.eqb_spec l 2); [lia|reflexivity].
Qed.

Theorem corollary_3_4_hypotheses : Statements.corollary_3_4_hypotheses.
Proof.
  split; [exists 2%Z; split; [lia|now exists 1%Z]|].
  intros J order odd%Z.odd_spec. bounds J. pose proof (c_2_range J order).
  rewrite C_4_optimal, sign_parity, <- Z.negb_odd, odd by assumption. cbn [negb].
  repeat apply Rmult_lt_0_compat; try apply Rinv_0_lt_compat; lra.
Qed.

Theorem remark_3_7_hypotheses : Statements.remark_3_7_hypotheses.
Proof. intros J order. bounds J. rewrite Rabs_pos_eq; lra. Qed.

Theorem limiting_cases_hypotheses : Statements.limiting_cases_hypotheses.
Proof.
  intros t range. repeat split.
  - rewrite Cmod_R. apply Rabs_le. lra.
  - intros pole%RtoC_inj. lra.
  - lra.
Qed.
