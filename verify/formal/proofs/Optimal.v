(** Theorem 3.1. A method is A-stable just when its T is not negative. Turned by π, T has the mean 4 - 2 b_2
    and the first coefficient 4 b_2, so Fejér's bound is a bound on b_2. The T of c is a multiple of the
    kernel, which alone meets that bound. *)

From TTR Require Import CosineForm FejerBound.
From TTR Require Statements Identities.

(** turned J b θ is T J b (θ + π), as a polynomial of Cosines.v. *)
Definition turned_cos (J : Z) (b : Z -> R) (k : Z) : R :=
  if (k =? 1)%Z then 4 * b 2%Z else (-1) ^^ k * A J b k.
Definition turned (J : Z) (b : Z -> R) : R -> R :=
  trig (4 - 2 * b 2%Z) (J - 1) (turned_cos J b) (fun _ => 0).

Section Order.
Variable J : Z.
Hypothesis order : (2 <= J)%Z.

Lemma T_turned b θ : T J b θ = turned J b (θ - PI).
Proof.
  unfold T, turned, trig. rewrite (sum_first 1), <- Rplus_assoc by lia. f_equal.
  - unfold turned_cos. cbn [Z.eqb Pos.eqb]. expand_waves. rewrite cos_PI, sin_PI. ring.
  - apply sum_ext. intros k ?. unfold turned_cos. rewrite if_other by lia. expand_waves.
    rewrite cos_multiple_of_PI, sin_multiple_of_PI. destruct (sign_cases k) as [-> | ->]; ring.
Qed.

Lemma A_stable_iff b : A_stable J b <-> forall θ, 0 <= turned J b θ.
Proof.
  split.
  - intros stable θ. replace θ with (θ + PI + - PI) by ring. unfold turned. rewrite <- trig_shift.
    apply trig_nonneg_everywhere. clear θ. intros θ inside. rewrite trig_shift.
    specialize (stable θ ltac:(lra)). rewrite lemma_4_2_any, T_turned in stable by lia.
    apply (Rmult_le_reg_l (sin (θ / 2) ^ 4)); [apply pow_lt, sin_gt_0; lra|now rewrite Rmult_0_r].
  - intros nonneg θ ?. rewrite lemma_4_2_any, T_turned by lia.
    apply Rmult_le_pos; [apply pow_le, sin_ge_0; lra|apply nonneg].
Qed.

Lemma optimal_mean : 4 - 2 * c J 2 = 4 / (1 + y J).
Proof. bounds J. change (c J 2) with (2 * y J / (1 + y J)). field. lra. Qed.

Lemma optimal_turned_cos k : (1 <= k <= J - 1)%Z -> turned_cos J (c J) k = (4 - 2 * c J 2) * kernel_cos J k.
Proof.
  intros. bounds J. rewrite optimal_mean. unfold turned_cos. destruct (Z.eqb_spec k 1) as [->|].
  - rewrite kernel_cos_1 by lia. change (c J 2) with (2 * y J / (1 + y J)). field. lra.
  - rewrite A_optimal by lia. unfold kernel_cos. destruct (sign_cases k) as [-> | ->]; field; lra.
Qed.

Lemma optimal_turned θ : turned J (c J) θ = 4 / (1 + y J) * kernel J θ.
Proof.
  rewrite <- optimal_mean. unfold turned, kernel, trig. rewrite Rmult_plus_distr_l, Rmult_1_r, sum_scale.
  f_equal. apply sum_ext. intros. rewrite optimal_turned_cos by lia. unfold wave. ring.
Qed.

End Order.

Theorem theorem_3_1_formula_1 : Identities.theorem_3_1_formula_1.
Proof.
  intros J order θ. bounds J. fold (T J (c J) θ). rewrite T_turned, optimal_turned by lia.
  transitivity (4 / (1 + y J) * ((y J - cos (θ - PI)) ^ 2 * kernel J (θ - PI))).
  - rewrite cos_minus, cos_PI, sin_PI. ring.
  - rewrite kernel_closed_form, sin_x_square by lia. field. lra.
Qed.

Theorem theorem_3_1_formula_2 : Identities.theorem_3_1_formula_2.
Proof. intros J order t. bounds J. change (c J 2) with (2 * y J / (1 + y J)). field. lra. Qed.

Theorem theorem_3_1_formula_3 : Identities.theorem_3_1_formula_3.
Proof. exact weight_pos. Qed.

Theorem theorem_3_1_a_stable : Statements.theorem_3_1_a_stable.
Proof.
  intros J order. bounds J. apply A_stable_iff; [assumption|]. intros θ. rewrite optimal_turned by lia.
  apply Rmult_le_pos; [apply Rdiv_le_0_compat; lra|now apply kernel_nonneg].
Qed.

Theorem theorem_3_1_optimal : Statements.theorem_3_1_optimal.
Proof.
  intros J b order stable. bounds J. rewrite A_stable_iff in stable by lia.
  assert (bound : 4 * b 2%Z <= _) by exact (fejer_bound J _ _ _ order stable).
  pose proof (theorem_3_1_formula_2 J order (b 2%Z)). nra.
Qed.

Theorem theorem_3_1_unique : Statements.theorem_3_1_unique.
Proof.
  intros J b order stable same_2 l ?. rewrite A_stable_iff in stable by lia.
  assert (tight : 4 * b 2%Z = 2 * y J * (4 - 2 * b 2%Z)).
  { rewrite same_2. pose proof (theorem_3_1_formula_2 J order (c J 2)). lra. }
  assert (same_A : forall k, (2 <= k <= J - 1)%Z -> A J b k = A J (c J) k).
  { intros k ?. pose proof (tight_cosines J _ _ _ order stable tight k ltac:(lia)) as same.
    rewrite same_2, <- optimal_turned_cos in same by lia. unfold turned_cos in same.
    rewrite !if_other in same by lia. destruct (sign_cases k); nra. }
  destruct (Z.eq_dec l 2) as [->|]; [assumption|].
  rewrite (lemma_4_3_any J l b), (lemma_4_3_any J l (c J)) by lia.
  f_equal. apply sum_ext. intros. now rewrite same_A by lia.
Qed.

Theorem theorem_3_1_hypotheses : Statements.theorem_3_1_hypotheses.
Proof.
  intros J order. bounds J. pose proof (theorem_3_1_formula_2 J order 0) as at_0. repeat split.
  - apply A_stable_iff; [assumption|]. intros θ. unfold turned, trig. rewrite sum_zero; [lra|].
    intros k _. unfold wave, turned_cos, A. rewrite sum_zero by (intros; ring). destruct (k =? 1)%Z; ring.
  - nra.
  - intros too_large%theorem_3_1_optimal; [nra|assumption].
Qed.
