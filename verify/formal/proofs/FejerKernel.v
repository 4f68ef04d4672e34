(** The extremal polynomial of Theorem 4.1, with its peak at 0. Its coefficients are multiples of g, so it is
    a square. Two summations by parts give its closed form. *)

From TTR Require Export Cosines Square Recurrence.

Definition kernel_cos (J k : Z) : R := 2 / (J + 1) * g J k.
Definition kernel (J : Z) : R -> R := trig 1 (J - 1) (kernel_cos J) (fun _ => 0).

(** Multiplying a cosine sum by 2 (r - cos θ) takes a second difference of its coefficients. *)
Lemma cosines_by_parts (a : Z -> R) r θ (n : Z) : (0 <= n)%Z ->
  2 * (r - cos θ) * (Σ (1 <= k <= n) a k * cos (k * θ))
  = Σ (1 <= k <= n) (2 * r * a k - a (k - 1)%Z - a (k + 1)%Z) * cos (k * θ)
    + (a (n + 1)%Z * cos (n * θ) - a n * cos ((n + 1) * θ)) - (a 1%Z - a 0%Z * cos θ).
Proof.
  revert n. apply Z_from.
  - rewrite !sum_empty, !Rplus_0_l, Rmult_0_l, Rmult_1_l, cos_0 by lia. cbn [Z.add]. ring.
  - intros n ? IH. rewrite !sum_succ, Rmult_plus_distr_l, IH, Z.add_simpl_r by lia.
    push_IZR. rewrite (Rmult_plus_distr_r (n + 1)).
    replace (n * θ) with ((n + 1) * θ - θ) by ring. rewrite Rmult_1_l, cos_plus, cos_minus. ring.
Qed.

Section Order.
Variable J : Z.
Hypothesis order : (2 <= J)%Z.

Lemma kernel_cos_1 : kernel_cos J 1 = 2 * y J.
Proof. bounds J. unfold kernel_cos. rewrite g_1 by lia. field. lra. Qed.

Lemma kernel_by_g θ : (J + 1) * kernel J θ = g J 0 + 2 * Σ (1 <= k <= J) g J k * cos (k * θ).
Proof.
  bounds J. rewrite g_0, sum_last, g_vanishes, Rmult_0_l, Rplus_0_r, sum_scale by lia.
  unfold kernel, trig. rewrite Rmult_plus_distr_l, Rmult_1_r, sum_scale. f_equal.
  apply sum_ext. intros. unfold wave, kernel_cos. field. lra.
Qed.

Lemma kernel_nonneg θ : 0 <= kernel J θ.
Proof.
  bounds J. pose proof (g_cosines_nonneg J θ order) as square. rewrite <- kernel_by_g in square. nra.
Qed.

Lemma kernel_closed_form θ :
  (y J - cos θ) ^ 2 * kernel J θ = 2 * sin (x J) ^ 2 / (J + 1) * cos ((J + 1) * θ / 2) ^ 2.
Proof.
  bounds J. pose (sources := Σ (1 <= k <= J) source J k * cos (k * θ)).
  assert (once : (y J - cos θ) * ((J + 1) * kernel J θ) = - sources).
  { pose proof (cosines_by_parts (g J) (y J) θ J ltac:(lia)) as parts.
    rewrite (sum_ext 1 J (fun k => (_ - _) * _) (fun k => -1 * (source J k * cos (k * θ)))) in parts
      by (intros; rewrite g_recurrence by lia; ring).
    rewrite <- sum_scale, (g_vanishes J order J), (g_vanishes J order (J + 1)), g_1, g_0 in parts by lia.
    rewrite kernel_by_g, g_0. unfold sources. lra. }
  assert (twice : (y J - cos θ) * - sources = sin (x J) ^ 2 * (1 + cos ((J + 1) * θ))).
  { pose proof (cosines_by_parts (source J) (y J) θ J ltac:(lia)) as parts.
    rewrite (sum_zero 1 J (fun k => (_ - _) * _)) in parts by (intros; rewrite source_recurrence; ring).
    rewrite source_0, source_1, source_J, source_n, <- sin_x_square in parts by lia. unfold sources. lra. }
  replace ((J + 1) * θ) with (2 * ((J + 1) * θ / 2)) in twice by field.
  rewrite <- once, cos_2a_cos in twice.
  apply (Rmult_eq_reg_l (J + 1)); [|lra]. field_simplify; lra.
Qed.

(** The paper's form of the coefficients. *)
Lemma kernel_printed θ :
  kernel J θ
  = 1 + 2 / (J + 1)
        * Σ (1 <= k <= J - 1) ((J - k) * cos (k * x J) + sin ((k + 1) * x J) / sin (x J)) * cos (k * θ).
Proof.
  bounds J. unfold kernel, trig. rewrite sum_scale. f_equal. apply sum_ext. intros.
  unfold kernel_cos, g, y. expand_waves. field. lra.
Qed.

Lemma extremal_is_kernel ψ θ : extremal (J - 1) ψ θ = kernel J (θ - ψ).
Proof.
  rewrite kernel_printed. unfold extremal, x. replace ((J - 1)%Z + 2) with (J + 1) by (push_IZR; ring).
  do 2 f_equal. apply sum_ext. intros. push_IZR. ring.
Qed.

End Order.
