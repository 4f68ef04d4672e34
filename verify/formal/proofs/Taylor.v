(** Bounds on sine and cosine by their Taylor polynomials. *)

From TTR Require Export Sums.

(** * On the whole line *)

(** A function that is zero at 0 vanishes there to one order more than its derivative. *)
Lemma integrate_bound (df f : R -> R) M n :
  f 0 = 0 -> (forall t, is_derive f t (df t)) -> 0 <= M ->
  (forall t, Rabs (df t) <= M * Rabs t ^ n) -> forall t, Rabs (f t) <= M * Rabs t ^ S n.
Proof.
  intros at_0 derives M_nonneg bound t.
  destruct (MVT_abs f df 0 t) as (s & mean_value & between); [intros; apply is_derive_Reals, derives|].
  rewrite at_0, !Rminus_0_r in mean_value. rewrite mean_value.
  replace (M * Rabs t ^ S n) with (M * Rabs t ^ n * Rabs t) by (cbn; ring).
  apply Rmult_le_compat_r; [apply Rabs_pos|]. apply (Rle_trans _ _ _ (bound s)).
  apply Rmult_le_compat_l, pow_incr; [assumption|].
  unfold Rmin, Rmax in between. destruct (Rle_dec 0 t); split_Rabs; lra.
Qed.

(** Reduces a bound on a combination of sin, cos and powers to one on its derivative df. *)
Ltac differentiate df :=
  apply (integrate_bound df);
  [rewrite ?cos_0, ?sin_0; field|intros; auto_derive; [trivial|field]|lra|].

Lemma sin_square_le t : sin t ^ 2 <= t ^ 2.
Proof.
  enough (linear : Rabs (sin t) <= 1 * Rabs t ^ 1).
  { rewrite <- (pow2_abs t). apply pow_maj_Rabs. lra. }
  revert t. differentiate cos. intros t. pose proof (COS_bound t). apply Rabs_le. lra.
Qed.

Lemma one_minus_cos_le t : 0 <= 1 - cos t <= t ^ 2 / 2.
Proof.
  pose proof (sin_square_le (t / 2)). replace (cos t) with (cos (2 * (t / 2))) by (f_equal; field).
  rewrite cos_2a_sin. nra.
Qed.

Lemma wave_remainder a b : Rabs a + Rabs b <= 1 -> forall t,
  Rabs (a * (cos t - (1 - t ^ 2 / 2 + t ^ 4 / 24)) + b * (sin t - (t - t ^ 3 / 6))) <= 1 * Rabs t ^ 5.
Proof.
  intros amplitude.
  differentiate (fun t => a * (t - t ^ 3 / 6 - sin t) + b * (cos t - 1 + t ^ 2 / 2)).
  differentiate (fun t => a * (1 - t ^ 2 / 2 - cos t) + b * (t - sin t)).
  differentiate (fun t => a * (sin t - t) + b * (1 - cos t)).
  differentiate (fun t => a * (cos t - 1) + b * sin t).
  differentiate (fun t => b * cos t - a * sin t).
  intros t. pose proof (COS_bound t). pose proof (SIN_bound t).
  apply Rabs_le. cbn [pow]. split_Rabs; split; nra.
Qed.

(** * Near zero *)

Lemma one_minus_cos_ge t : -2 <= t <= 2 -> t ^ 2 / 2 - t ^ 4 / 24 <= 1 - cos t.
Proof.
  intros [lower upper]. destruct (pre_cos_bound t 0 lower upper) as [_ bound].
  unfold cos_approx, cos_term in bound. simpl in bound. lra.
Qed.

Lemma one_minus_cos_lt t : 0 < t <= 2 -> 1 - cos t < t ^ 2 / 2.
Proof.
  intros. pose proof PI2_3_2. pose proof (sin_lt_x (t / 2)). pose proof (sin_gt_0 (t / 2)).
  replace (cos t) with (cos (2 * (t / 2))) by (f_equal; field). rewrite cos_2a_sin. nra.
Qed.

(** The upper bound is that on the cosine at π/3. *)
Lemma PI_square : 9 < PI ^ 2 <= 10.
Proof.
  pose proof PI2_3_2. pose proof PI_4. assert (rough : 9 < PI ^ 2 <= 16) by nra.
  pose proof (one_minus_cos_ge (PI / 3) ltac:(lra)) as quartic. rewrite cos_PI3 in quartic.
  replace ((PI / 3) ^ 2 / 2 - (PI / 3) ^ 4 / 24) with (PI ^ 2 / 18 - (PI ^ 2) ^ 2 / 1944) in quartic by field.
  generalize dependent (PI ^ 2). intros. nra.
Qed.
