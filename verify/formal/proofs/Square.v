(** The numbers g are the autocorrelation of sin x, sin 2x, ..., sin Jx. So none is negative, and the cosine
    sum that has them as coefficients is a square. *)

From TTR Require Export Angle.

Lemma sin_multiple_nonneg (J k : Z) : (2 <= J)%Z -> (0 <= k <= J + 1)%Z -> 0 <= sin (k * x J).
Proof.
  intros order [lower%IZR_le upper%IZR_le]. rewrite plus_IZR in upper.
  bounds J. pose proof (half_turn J order). apply sin_ge_0; nra.
Qed.

Lemma g_autocorrelation (J m : Z) : (2 <= J)%Z -> (m <= J + 1)%Z ->
  g J m = 2 * Σ (0 <= j <= J - m) sin (j * x J) * sin ((j + m)%Z * x J).
Proof.
  intros order upper. bounds J.
  pose (F (j : Z) := j * cos (m * x J) - sin (2 * (j * x J) + m * x J - x J) / (2 * sin (x J))).
  rewrite sum_scale, (sum_telescope F); [|lia|]; unfold F.
  - push_IZR. replace (2 * ((J - m + 1) * x J) + m * x J - x J) with (2 * PI - (m * x J + x J))
      by (rewrite <- (half_turn J order); ring).
    rewrite !Rmult_0_l, Rmult_0_r, Rplus_0_l, !sin_minus, sin_2PI, cos_2PI, sin_plus.
    unfold g, y. field. lra.
  - intros j _. push_IZR. set (u := j * x J). set (v := (j + m) * x J).
    replace (2 * ((j + 1) * x J) + m * x J - x J) with (v + u + x J) by (unfold u, v; ring).
    replace (2 * u + m * x J) with (v + u) by (unfold u, v; ring).
    replace (m * x J) with (v - u) by (unfold u, v; ring).
    rewrite (sin_plus (v + u)), sin_minus, cos_plus, cos_minus. field. lra.
Qed.

Lemma g_nonneg (J m : Z) : (2 <= J)%Z -> (0 <= m <= J + 1)%Z -> 0 <= g J m.
Proof.
  intros. rewrite g_autocorrelation by lia. apply Rmult_le_pos; [lra|].
  apply sum_nonneg. intros. apply Rmult_le_pos; apply sin_multiple_nonneg; lia.
Qed.

(** The squared modulus of Σ a_j e^(ijθ), with the pairs of indices that differ by m collected. *)
Lemma square_by_autocorrelation (a : Z -> R) θ n : (0 <= n)%Z ->
  (Σ (0 <= j <= n) a j * cos (j * θ)) ^ 2 + (Σ (0 <= j <= n) a j * sin (j * θ)) ^ 2
  = Σ (0 <= j <= n) a j * a j + 2 * Σ (1 <= m <= n) (Σ (0 <= j <= n - m) a j * a (j + m)%Z) * cos (m * θ).
Proof.
  revert n. apply Z_from; [rewrite !sum_single, sum_empty, Rmult_0_l, cos_0, sin_0 by lia; ring|].
  intros n ? IH. rewrite !(sum_succ 0 n) by lia.
  set (re := Σ (0 <= j <= n) a j * cos (j * θ)) in *.
  set (im := Σ (0 <= j <= n) a j * sin (j * θ)) in *. set (φ := (n + 1)%Z * θ).
  assert (new_pairs : Σ (1 <= m <= n + 1) a (n + 1 - m)%Z * cos (m * θ) = re * cos φ + im * sin φ).
  { unfold re, im. rewrite (sum_reflect (n + 1)), Z.sub_diag, Z.add_simpl_r, !sum_scale_r, <- sum_plus.
    apply sum_ext. intros j _. replace (n + 1 - (n + 1 - j))%Z with j by lia.
    rewrite minus_IZR, Rmult_minus_distr_r, cos_minus. unfold φ. ring. }
  rewrite (sum_ext 1 (n + 1) _ (fun m => (Σ (0 <= j <= n - m) a j * a (j + m)%Z) * cos (m * θ)
                                         + a (n + 1)%Z * (a (n + 1 - m)%Z * cos (m * θ)))).
  - rewrite sum_plus, <- sum_scale, new_pairs, sum_succ, (sum_empty 0 (n - (n + 1))) by lia.
    pose proof (f_equal (Rmult (a (n + 1)%Z ^ 2)) (sin2_cos2 φ)) as unit. unfold Rsqr in unit. lra.
  - intros m ?. rewrite sum_last, Z.sub_add by lia. replace (n + 1 - m - 1)%Z with (n - m)%Z by lia. ring.
Qed.

Lemma g_cosines_nonneg (J : Z) θ : (2 <= J)%Z -> 0 <= g J 0 + 2 * Σ (1 <= m <= J) g J m * cos (m * θ).
Proof.
  intros order. pose (a (j : Z) := sin (j * x J)).
  rewrite g_autocorrelation, Z.sub_0_r by lia.
  rewrite (sum_ext 0 J _ (fun j => a j * a j)) by (intros; unfold a; same_index).
  rewrite (sum_ext 1 J _ (fun m => 2 * ((Σ (0 <= j <= J - m) a j * a (j + m)%Z) * cos (m * θ))))
    by (intros; rewrite g_autocorrelation by lia; apply Rmult_assoc).
  rewrite <- sum_scale, <- Rmult_plus_distr_l, <- square_by_autocorrelation by lia. nra.
Qed.
