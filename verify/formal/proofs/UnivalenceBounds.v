(** Inequalities for the sine and the cosine, on which the proof of univalence rests. *)

From TTR Require Import Sums Enclosure.

Lemma PI_square_digits : 9.8696 <= PI ^ 2 <= 9.87.
Proof. split; interval with (i_prec 30). Qed.

Lemma sin_taylor t : 0 <= t <= PI -> t - t ^ 3 / 6 <= sin t.
Proof.
  intros [lower upper]. destruct (sin_bound t 0 lower upper) as [bound _].
  unfold sin_approx, sin_term in bound. simpl in bound. lra.
Qed.

(** The odd cubic that touches the sine at π stays below it. *)
Lemma sin_above_cubic t : 0 <= t -> t * (PI ^ 2 - t ^ 2) <= 2 * PI ^ 2 * sin t.
Proof.
  intros nonneg. pose proof PI_square_digits as square. pose proof PI_RGT_0 as positive.
  assert (PI_range : 3 <= PI <= 3.2) by nra.
  apply Rle_trans with (2 * PI ^ 2 * (t * (PI ^ 2 - t ^ 2) / (2 * PI ^ 2))); [right; field; lra|].
  apply Rmult_le_compat_l, Rle_div_l; [lra..|].
  destruct (Rle_lt_dec t 1.5) as [small|middle]; [|destruct (Rle_lt_dec t PI) as [below|above]].
  - assert (t - t ^ 3 / 6 <= sin t) by (apply sin_taylor; lra).
    assert (0 <= t * (2.25 - t ^ 2)) by (apply Rmult_le_pos; nra).
    assert (0 <= t ^ 3) by now apply pow_le. nra.
  - rewrite <- sin_PI_x. set (s := PI - t). replace t with (PI - s) by (unfold s; ring).
    assert (range : 0 <= s <= 1.7) by (unfold s; lra).
    assert (s - s ^ 3 / 6 <= sin s) by (apply sin_taylor; lra).
    assert (0 <= s ^ 2 * (3 * PI - s - s * PI ^ 2 / 3)) by (apply Rmult_le_pos; nra). nra.
  - set (s := t - PI). replace t with (s + PI) by (unfold s; ring). rewrite neg_sin.
    assert (sin s < s) by (apply sin_lt_x; unfold s; lra).
    assert (0 <= s ^ 2 * (3 * PI + s)) by (apply Rmult_le_pos; unfold s; nra). nra.
Qed.

(** tan (ρ t) >= ρ tan t, in a form that holds up to the pole. *)
Lemma tan_multiple ρ t :
  1 <= ρ -> 0 < t -> ρ * t <= PI -> ρ * sin t * cos (ρ * t) <= sin (ρ * t) * cos t.
Proof.
  intros factor positive upper.
  destruct (MVT_cor2 (fun t => sin (ρ * t) * cos t - ρ * sin t * cos (ρ * t))
                     (fun t => (ρ ^ 2 - 1) * sin t * sin (ρ * t)) 0 t positive) as (s & mean & between).
  { intros. apply is_derive_Reals. auto_derive; [trivial|ring]. }
  rewrite Rmult_0_r, sin_0 in mean.
  enough (0 <= (ρ ^ 2 - 1) * sin s * sin (ρ * s) * (t - 0)) by lra.
  repeat apply Rmult_le_pos; try apply sin_ge_0; nra.
Qed.

(** The same for the squares of the tangents of the half angles. *)
Lemma tan_half_square ρ t φ : 1 <= ρ -> 0 < t -> ρ * t <= φ <= PI ->
  ρ ^ 2 * ((1 - cos t) * (1 + cos φ)) <= (1 + cos t) * (1 - cos φ).
Proof.
  intros factor positive range.
  assert (halves : forall θ, 1 - cos θ = 2 * sin (θ / 2) ^ 2 /\ 1 + cos θ = 2 * cos (θ / 2) ^ 2).
  { intros θ. pose proof (cos_2a_sin (θ / 2)). pose proof (cos_2a_cos (θ / 2)).
    replace (2 * (θ / 2)) with θ in * by field. lra. }
  destruct (halves t) as [-> ->], (halves φ) as [-> ->].
  assert (larger : ρ <= φ / t) by (apply Rle_div_r; lra).
  pose proof (tan_multiple (φ / t) (t / 2)) as tangent.
  replace (φ / t * (t / 2)) with (φ / 2) in tangent by (field; lra).
  assert (nonneg : 0 <= sin (t / 2) * cos (φ / 2)).
  { apply Rmult_le_pos; [apply sin_ge_0|apply cos_ge_0]; nra. }
  enough ((ρ * (sin (t / 2) * cos (φ / 2))) ^ 2 <= (sin (φ / 2) * cos (t / 2)) ^ 2) by lra.
  apply pow_incr. split; [nra|]. eapply Rle_trans; [|apply tangent]; nra.
Qed.

Lemma below_amplitude a b r θ : 0 < r -> a ^ 2 + b ^ 2 < r ^ 2 -> a * cos θ - b * sin θ < r.
Proof.
  intros positive amplitude. pose proof (sin2_cos2 θ) as circle. unfold Rsqr in circle.
  pose proof (pow2_ge_0 (a * sin θ + b * cos θ)).
  assert (square : (a * cos θ - b * sin θ) ^ 2 < r ^ 2) by nra.
  revert square. generalize (a * cos θ - b * sin θ). clear - positive. intros. nra.
Qed.
