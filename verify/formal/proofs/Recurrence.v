(** The numbers g obey the recurrence of the cosines, with a sine as its source. That and their
    values at the two ends are all that the closed forms of δ need. *)

From TTR Require Export Angle.

Definition source (J k : Z) : R := 2 * sin (x J) * sin (k * x J).

Section Order.
Variable J : Z.
Hypothesis order : (2 <= J)%Z.

Ltac add_angles :=
  push_IZR; rewrite ?Rmult_minus_distr_r, ?(Rmult_plus_distr_r _ 1 (x J)), ?Rmult_1_l;
  rewrite ?cos_plus, ?sin_plus, ?cos_minus, ?sin_minus.

Lemma source_recurrence k : source J (k + 1) = 2 * y J * source J k - source J (k - 1).
Proof. unfold source, y. add_angles. ring. Qed.

Lemma g_recurrence k : g J (k + 1) = 2 * y J * g J k - g J (k - 1) + source J k.
Proof. bounds J. unfold g, source, y. add_angles. field. lra. Qed.

Lemma source_0 : source J 0 = 0.
Proof. unfold source. rewrite Rmult_0_l, sin_0. ring. Qed.

Lemma source_1 : source J 1 = 2 * (1 - y J ^ 2).
Proof. unfold source. rewrite Rmult_1_l, <- sin_x_square. ring. Qed.

Lemma source_2 : source J 2 = 4 * y J * (1 - y J ^ 2).
Proof. rewrite (source_recurrence 1 : source J 2 = _ - source J 0), source_0, source_1. ring. Qed.

Lemma g_0 : g J 0 = J + 1.
Proof. unfold g. rewrite Rmult_0_l, cos_0, sin_0. ring. Qed.

Lemma g_1 : g J 1 = (J + 1) * y J.
Proof. bounds J. unfold g, y. rewrite Rmult_1_l. field. lra. Qed.

Lemma g_2 : g J 2 = (J + 1) * (2 * y J ^ 2 - 1) + 2 * (1 - y J ^ 2).
Proof. rewrite (g_recurrence 1 : g J 2 = _ - g J 0 + _), g_0, g_1, source_1. ring. Qed.

Lemma g_minus_1 : g J (-1) = (J + 1) * y J.
Proof.
  assert (step : g J 1 = _ - g J (-1) + _) by apply (g_recurrence 0).
  rewrite g_0, g_1, source_0 in step. lra.
Qed.

Lemma last_angle : J * x J = PI - x J.
Proof. pose proof (half_turn J order). lra. Qed.

Lemma source_J : source J J = 2 * (1 - y J ^ 2).
Proof. unfold source. rewrite last_angle, sin_PI_x, <- sin_x_square. ring. Qed.

Lemma source_n : source J (J + 1) = 0.
Proof. unfold source. rewrite plus_IZR, half_turn, sin_PI by assumption. ring. Qed.

Lemma g_vanishes k : (J <= k <= J + 2)%Z -> g J k = 0.
Proof.
  bounds J. intros near_end.
  assert (at_J : g J J = 0).
  { unfold g, y. rewrite last_angle, sin_PI_x, Rtrigo_facts.cos_pi_minus. field. lra. }
  assert (at_n : g J (J + 1) = 0).
  { unfold g. rewrite plus_IZR, half_turn, sin_PI by assumption. ring. }
  assert (k = J \/ k = J + 1 \/ k = J + 1 + 1)%Z as [-> | [-> | ->]] by lia; trivial.
  rewrite g_recurrence, Z.add_simpl_r, at_J, at_n, source_n. ring.
Qed.

End Order.
