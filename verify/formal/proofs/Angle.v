(** The angle x = π/(J + 1), its cosine y, and the numbers g of the closed forms. *)

From TTR Require Export Definitions Powers.

Definition g (J m : Z) : R := (J + 1 - m) * cos (m * x J) + y J / sin (x J) * sin (m * x J).

Section Order.
Variable J : Z.
Hypothesis order : (2 <= J)%Z.

Lemma order_real : 2 <= J.
Proof. now apply IZR_le. Qed.

Lemma half_turn : (J + 1) * x J = PI.
Proof. pose proof order_real. unfold x. field. lra. Qed.

Lemma x_range : 0 < x J <= PI / 3.
Proof. pose proof order_real. pose proof half_turn. pose proof PI_RGT_0. nra. Qed.

Lemma sin_multiple_pos (k : Z) : (1 <= k <= J)%Z -> 0 < sin (k * x J).
Proof.
  intros [lower%IZR_le upper%IZR_le]. pose proof x_range. pose proof half_turn. apply sin_gt_0; nra.
Qed.

Lemma sin_x_pos : 0 < sin (x J).
Proof. rewrite <- (Rmult_1_l (x J)). apply sin_multiple_pos. lia. Qed.

Lemma sin_x_square : sin (x J) ^ 2 = 1 - y J ^ 2.
Proof. pose proof (sin2 (x J)). unfold y, Rsqr in *. lra. Qed.

Lemma y_range : 1 / 2 <= y J < 1.
Proof.
  pose proof x_range. pose proof PI_RGT_0. unfold y. rewrite <- cos_PI3, <- cos_0.
  split; [apply cos_decr_1|apply cos_decreasing_1]; lra.
Qed.

End Order.

(** Puts the bounds on J, x, y and sin x among the hypotheses, for lra and field. *)
Ltac bounds J :=
  let order := fresh in
  assert (order : (2 <= J)%Z) by lia;
  pose proof (order_real J order); pose proof (x_range J order);
  pose proof (y_range J order); pose proof (sin_x_pos J order); clear order.
