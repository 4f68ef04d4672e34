(** Im δ has one turning point on the upper half circle.

    In the angle φ = π - θ, the slope starts positive. It falls up to φ = ρ x, by a comparison of
    two moments, and from there on it is negative, by its closed form. For J >= 7 both arguments
    work with ρ = 5/3. For smaller J the first reaches ρ = 4/3, and intervals bridge the gap. *)

From TTR Require Import Taylor Angle CosineForm Enclosure UnivalenceBounds UnivalenceSlope.
From TTR Require Statements.

Section Order.
Variable J : Z.
Hypothesis order : (2 <= J)%Z.

(** * Near φ = 0 the slope falls *)

Definition bend (φ : R) : R := weighted J (fun m => - m ^ 2 * sin (m * φ)).

Lemma slope_derive φ : derivable_pt_lim (slope J) φ (bend φ).
Proof.
  apply is_derive_Reals, (weighted_derive J (fun φ m => m * cos (m * φ))).
  intros m. auto_derive; [trivial|ring].
Qed.

Lemma slope_starts_positive : 0 < slope J 0.
Proof.
  bounds J. unfold slope. rewrite (weighted_odd J 1 0 0), moment_1; trivial.
  - assert (0 < cot2 J) by (apply Rdiv_lt_0_compat; lra). lra.
  - intros m. rewrite Rmult_0_r, cos_0. ring.
Qed.

(** The condition on the moments under which the slope falls up to φ = ρ x. *)
Definition falls_up_to (ρ : R) : Prop := ρ ^ 2 * moment J 5 < (J + 1) ^ 2 * moment J 3.

Lemma bend_negative ρ φ : falls_up_to ρ -> 0 < φ <= ρ * x J -> bend φ < 0.
Proof.
  unfold falls_up_to. intros moments range. bounds J. pose proof PI_square_digits.
  assert (cubic : 2 * PI ^ 2 * bend φ <= 0 * moment J 1 + - PI ^ 2 * φ * moment J 3 + φ ^ 3 * moment J 5).
  { unfold bend. rewrite <- weighted_scale, <- (weighted_odd J _ _ _ _ (fun m => eq_refl)).
    apply weighted_le; trivial. intros m nonneg.
    assert (sine := sin_above_cubic (m * φ) ltac:(nra)).
    apply (Rmult_le_compat_l (m ^ 2)) in sine; [lra|apply pow2_ge_0]. }
  assert (nonneg : 0 <= moment J 5).
  { rewrite <- (Rmult_0_l (moment J 5)). unfold moment. rewrite <- weighted_scale.
    apply weighted_le; trivial. intros m nonneg. rewrite Rmult_0_l. now apply pow_le. }
  assert (reach : φ ^ 2 * moment J 5 < PI ^ 2 * moment J 3).
  { apply Rle_lt_trans with ((ρ * x J) ^ 2 * moment J 5).
    - apply Rmult_le_compat_r, pow_incr; lra.
    - rewrite <- (half_turn J order). apply (Rmult_lt_compat_l (x J ^ 2)) in moments; [lra|nra]. }
  apply (Rmult_lt_compat_l φ) in reach; [|lra].
  apply (Rmult_lt_reg_l (2 * PI ^ 2)); lra.
Qed.

Lemma slope_falls ρ φ ψ : falls_up_to ρ -> 0 <= φ -> φ < ψ <= ρ * x J -> slope J ψ < slope J φ.
Proof.
  intros moments nonneg range.
  destruct (MVT_cor2 (slope J) bend φ ψ) as (t & mean & between); [lra|intros; apply slope_derive|].
  assert (bend t < 0) by (apply (bend_negative ρ); [trivial|lra]). nra.
Qed.

(** * Further on it is negative *)

Lemma cos_below_y φ : x J < φ <= PI -> cos φ < y J.
Proof. intros range. bounds J. apply cos_decreasing_1; lra. Qed.

Lemma slope_negative φ : x J < φ <= PI -> oscillation J φ - (1 + ratio J φ) < 0 -> slope J φ < 0.
Proof.
  intros below%cos_below_y negative. bounds J. rewrite slope_closed by trivial.
  assert (0 < ((1 + y J) / (y J - cos φ)) ^ 2) by (apply pow_lt, Rdiv_lt_0_compat; lra).
  rewrite <- (Rmult_0_r (((1 + y J) / (y J - cos φ)) ^ 2 * (1 - cos φ) / 2)).
  apply Rmult_lt_compat_l; [nra|exact negative].
Qed.

(** Half the perimeter of the regular n-gon in the unit circle. *)
Lemma perimeter_bound : 5 / 2 <= (J + 1) * sin (x J).
Proof.
  bounds J. pose proof PI_square_digits. assert (3.14 <= PI <= 3.15) by nra.
  apply Rle_trans with ((J + 1) * (x J - x J ^ 3 / 6)); [|apply Rmult_le_compat_l, sin_taylor; lra].
  replace (_ * _) with ((J + 1) * x J * (1 - x J ^ 2 / 6)) by field. rewrite half_turn by exact order.
  assert (x J ^ 2 <= 1.11) by nra. nra.
Qed.

(** The amplitudes of the oscillation are at most 2 w and 3 w, where the ratio w is at most 9/25. *)
Lemma slope_negative_far φ : 5 / 3 * x J <= φ <= PI -> slope J φ < 0.
Proof.
  intros range. bounds J. apply slope_negative, Rlt_minus; [lra|].
  assert (below : cos φ < y J) by (apply cos_below_y; lra). pose proof (COS_bound φ) as [above _].
  assert (small : 0 <= ratio J φ <= 9 / 25).
  { split; [apply Rdiv_le_0_compat; nra|]. apply Rle_div_l; [nra|].
    pose proof (tan_half_square (5 / 3) (x J) φ). unfold y. lra. }
  assert (first : ((1 + cos φ) / (1 + y J)) ^ 2 <= 1 ^ 2).
  { apply pow_incr. split; [apply Rdiv_le_0_compat|apply Rle_div_l]; lra. }
  assert (second : (4 * sin φ / ((J + 1) * (y J - cos φ))) ^ 2 <= 9).
  { replace (_ ^ 2) with (64 * ratio J φ / ((J + 1) * sin (x J) * (1 - ratio J φ)) ^ 2).
    - pose proof perimeter_bound.
      assert (large : (8 / 5) ^ 2 <= ((J + 1) * sin (x J) * (1 - ratio J φ)) ^ 2) by (apply pow_incr; nra).
      apply Rle_div_l; lra.
    - unfold ratio. field [(sin_square φ) (sin_x_square J)]. lra. }
  apply below_amplitude; [lra|]. set (w := ratio J φ) in *.
  apply (Rmult_le_compat_l (w ^ 2)) in first, second; try apply pow2_ge_0.
  enough (13 * w ^ 2 < (1 + w) ^ 2) by lra. clear - small. nra.
Qed.

(** * Where the two arguments meet *)

(** With n = J + 1, e = 1/n² and u = e cot² (x/2), this is 2 (9 n² moment 3 - 25 moment 5) / n⁶. *)
Definition margin (e u : R) : R :=
  -1875 * u ^ 3 + (919 - 2875 * e) * u ^ 2 + (-64 + 901 * e - 950 * e ^ 2) * u - 64 * e.

Lemma margin_positive e u : 0 <= e <= 1 / 64 -> 0.38 <= u <= 0.4053 - 0.66 * e -> 0 < margin e u.
Proof.
  intros e_range u_range. set (v := 0.4053 - 0.66 * e) in *.
  replace (margin e u) with
    (margin e v + (v - u) * (1875 * (u ^ 2 + u * v + v ^ 2) - (919 - 2875 * e) * (u + v)
                             + 64 - 901 * e + 950 * e ^ 2)) by (unfold margin; ring).
  apply Rplus_lt_le_0_compat; [|apply Rmult_le_pos; [lra|]].
  - unfold margin, v. interval with (i_prec 30, i_bisect e, i_autodiff e).
  - assert (0.38 <= u <= 0.41 /\ 0.39 <= v <= 0.41) as [u_bounds v_bounds] by (unfold v in *; lra).
    clear u_range. clearbody v. interval with (i_prec 30).
Qed.

Lemma cot2_bounds e : (J + 1) ^ 2 * e = 1 -> 0 < e <= 1 / 64 -> 0.38 <= e * cot2 J <= 0.4053 - 0.66 * e.
Proof.
  intros inverse range. bounds J. pose proof PI_square_digits as square.
  assert (angle : x J ^ 2 = PI ^ 2 * e).
  { rewrite <- (half_turn J order), <- (Rmult_1_r (x J ^ 2)), <- inverse at 1. ring. }
  pose proof PI_4. assert (taylor := conj (one_minus_cos_ge (x J) ltac:(lra)) (one_minus_cos_le (x J))).
  fold (y J) in taylor.
  replace (x J ^ 4) with ((x J ^ 2) ^ 2) in taylor by ring. rewrite angle in taylor.
  replace (e * cot2 J) with (2 * e / (1 - y J) - e) by (unfold cot2; field; lra).
  enough (0.4 <= 2 * e / (1 - y J) <= 0.4053 + 0.34 * e) by lra.
  assert (linear : 9.8696 * e <= PI ^ 2 * e <= 9.87 * e) by (split; apply Rmult_le_compat_r; lra).
  assert (quadratic : (PI ^ 2 * e) ^ 2 <= (9.87 * e) ^ 2) by (apply pow_incr; lra).
  split; [apply (Rle_div_r 0.4)|apply Rle_div_l]; try lra.
  apply Rle_trans with ((0.4053 + 0.34 * e) * (9.8696 * e / 2 - (9.87 * e) ^ 2 / 24)).
  - assert (0 <= e ^ 2 * (1 / 64 - e)) by (apply Rmult_le_pos; [apply pow2_ge_0|lra]).
    pose proof (pow2_ge_0 e). lra.
  - apply Rmult_le_compat_l; lra.
Qed.

Lemma falls_large_order : (7 <= J)%Z -> falls_up_to (5 / 3).
Proof.
  intros large%IZR_le. set (e := / (J + 1) ^ 2).
  assert (inverse : (J + 1) ^ 2 * e = 1) by (unfold e; field; lra).
  assert (range : 0 < e <= 1 / 64) by (assert (64 <= (J + 1) ^ 2) by nra; nra).
  apply Rminus_gt_0_lt. rewrite moment_3, moment_5 by exact order.
  replace (_ - _) with ((J + 1) ^ 6 * margin e (e * cot2 J) / 18) by (unfold margin, e; field; lra).
  apply Rdiv_lt_0_compat; [apply Rmult_lt_0_compat|]; [apply pow_lt; lra| |lra].
  apply margin_positive; [lra|now apply cot2_bounds].
Qed.

Ltac each_small_order :=
  assert (J = 2 \/ J = 3 \/ J = 4 \/ J = 5 \/ J = 6)%Z as [-> | [-> | [-> | [-> | ->]]]] by lia.

Lemma falls_small_order : (J <= 6)%Z -> falls_up_to (4 / 3).
Proof.
  intros small. apply Rminus_gt_0_lt. rewrite moment_3, moment_5 by exact order. unfold cot2, y, x.
  each_small_order; interval with (i_prec 30).
Qed.

Lemma slope_negative_gap φ : (J <= 6)%Z -> 4 / 3 * x J <= φ <= 5 / 3 * x J -> slope J φ < 0.
Proof.
  intros small range. apply slope_negative; [bounds J; lra|]. unfold oscillation, ratio, y, x in *.
  each_small_order; interval with (i_prec 20, i_bisect φ, i_autodiff φ).
Qed.

Lemma meeting_point :
  exists ρ, 1 <= ρ <= 2 /\ falls_up_to ρ /\ forall φ, ρ * x J <= φ <= PI -> slope J φ < 0.
Proof.
  destruct (Z_le_gt_dec J 6) as [small|large].
  - exists (4 / 3). split; [lra|]. split; [now apply falls_small_order|]. intros φ range.
    destruct (Rle_lt_dec φ (5 / 3 * x J)); [apply slope_negative_gap|apply slope_negative_far]; trivial; lra.
  - exists (5 / 3). split; [lra|]. split; [apply falls_large_order; lia|exact slope_negative_far].
Qed.

Lemma slope_changes_sign_once : exists τ, 0 < τ < PI /\
  (forall φ, 0 <= φ < τ -> 0 < slope J φ) /\ (forall φ, τ < φ <= PI -> slope J φ < 0).
Proof.
  destruct meeting_point as (ρ & ρ_range & falls & negative).
  assert (inside : 0 < ρ * x J < PI) by (bounds J; nra).
  pose proof slope_starts_positive as start. assert (finish := negative (ρ * x J) ltac:(lra)).
  destruct (IVT_cor (slope J) 0 (ρ * x J)) as (τ & τ_range & zero); [|lra|nra|].
  { intros φ. apply derivable_continuous_pt. exists (bend φ). apply slope_derive. }
  assert (τ <> 0) by (intros ->; lra).
  exists τ. split; [lra|]. split; intros φ range.
  - rewrite <- zero. apply (slope_falls ρ); trivial; lra.
  - destruct (Rle_lt_dec φ (ρ * x J)); [rewrite <- zero; apply (slope_falls ρ)|apply negative]; trivial; lra.
Qed.

End Order.

Theorem univalence_turning_point : Statements.univalence_turning_point.
Proof.
  intros J order. destruct (slope_changes_sign_once J order) as (τ & inside & positive & negative).
  exists (PI - τ). split; [lra|].
  split; intros θ range; rewrite Derive_Im_δ by exact order; [apply negative|apply positive]; lra.
Qed.
