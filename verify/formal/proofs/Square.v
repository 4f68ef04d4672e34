(** The numbers g are the autocorrelation of sin x, sin 2x, ..., sin Jx. So none is negative. *)

From TTR Require Export Angle.

Lemma g_autocorrelation (J m : Z) : (2 <= J)%Z -> (m <= J + 1)%Z ->
  g J m = 2 * Σ (0 <= j <= J - m) sin (j * x J) * sin ((j + m)%Z * x J).
Proof.
  intros order upper. bounds J. rewrite sum_scale.
  rewrite (sum_telescope (fun j => j * cos (m * x J) - sin (2 * (j * x J) + m * x J - x J) / (2 * sin (x J)))).
  - push_IZR. replace (2 * ((J - m + 1) * x J)) with (2 * PI - 2 * (m * x J))
      by (rewrite <- (half_turn J order); ring).
    replace (2 * PI - 2 * (m * x J) + m * x J - x J) with (2 * PI - (m * x J + x J)) by ring.
    rewrite !Rmult_0_l, Rmult_0_r, Rplus_0_l, !sin_minus, sin_2PI, cos_2PI, sin_plus.
    unfold g, y. field. lra.
  - lia.
  - intros j _. push_IZR. set (u := j * x J). set (v := (j + m) * x J).
    replace (2 * ((j + 1) * x J) + m * x J - x J) with (v + u + x J) by (unfold u, v; ring).
    replace (2 * u + m * x J) with (v + u) by (unfold u, v; ring).
    replace (m * x J) with (v - u) by (unfold u, v; ring).
    rewrite (sin_plus (v + u)), sin_minus, cos_plus, cos_minus. field. lra.
Qed.

Lemma g_nonneg (J m : Z) : (2 <= J)%Z -> (0 <= m <= J + 1)%Z -> 0 <= g J m.
Proof.
  intros order range. rewrite g_autocorrelation by lia.
  assert (sine : forall k : Z, (0 <= k <= J)%Z -> 0 <= sin (k * x J)).
  { intros k [lower%IZR_le upper%IZR_le]. bounds J. pose proof (half_turn J order). apply sin_ge_0; nra. }
  apply Rmult_le_pos; [lra|]. apply sum_nonneg. intros. apply Rmult_le_pos; apply sine; lia.
Qed.
