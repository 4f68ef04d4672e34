(** The expansion (10) of δ on the circle. The terms of δ up to (1 - ζ)^4 are a combination of e^(ikθ) for
    k <= 4, each of which is replaced by its Taylor polynomial. The other terms are O(θ^5) as they stand. *)

From TTR Require Import Definitions Powers Taylor.
From TTR Require Statements.

(** f = O(θ^5), on the whole line. *)
Definition fifth_order (f : R -> C) : Prop := exists M, forall θ, Cmod (f θ) <= M * Rabs θ ^ 5.

Lemma fifth_order_ext g f : (forall θ, f θ = g θ) -> fifth_order g -> fifth_order f.
Proof. intros same [M bound]. exists M. intros. now rewrite same. Qed.

Lemma fifth_order_plus f g : fifth_order f -> fifth_order g -> fifth_order (fun θ => f θ + g θ)%C.
Proof.
  intros [M f_bound] [N g_bound]. exists (M + N). intros θ.
  pose proof (Cmod_triangle (f θ) (g θ)). specialize (f_bound θ). specialize (g_bound θ). lra.
Qed.

Lemma fifth_order_scale z f : fifth_order f -> fifth_order (fun θ => z * f θ)%C.
Proof.
  intros [M bound]. exists (Cmod z * M). intros θ.
  rewrite Cmod_mult, Rmult_assoc. apply Rmult_le_compat_l; [apply Cmod_ge_0|apply bound].
Qed.

Lemma fifth_order_sum a b (f : Z -> R -> C) :
  (forall k, (a <= k)%Z -> fifth_order (f k)) -> fifth_order (fun θ => Σ (a <= k <= b) f k θ)%C.
Proof.
  intros terms. Csum_induction a b.
  - exists 0. intros. rewrite Csum_empty, Cmod_0 by lia. lra.
  - eapply fifth_order_ext; [intros; now apply Csum_succ|].
    apply fifth_order_plus; [exact IH|apply terms; lia].
Qed.

Lemma Cmod_le_parts z : Cmod z <= Rabs (Re z) + Rabs (Im z).
Proof.
  rewrite <- (sqrt_pow2 (_ + _)) by (split_Rabs; lra). apply sqrt_le_1_alt.
  unfold Re, Im. split_Rabs; nra.
Qed.

(** * The terms of high degree *)

Lemma chord_bound θ : Cmod (1 - cis θ)%C <= Rabs θ /\ Cmod (1 - cis θ)%C <= 2.
Proof.
  assert (chord : Cmod (1 - cis θ)%C = sqrt (2 * (1 - cos θ))).
  { unfold Cmod. f_equal. pose proof (sin2_cos2 θ) as circle. unfold Rsqr in circle. cbn. lra. }
  pose proof (one_minus_cos_le θ). pose proof (COS_bound θ).
  rewrite chord, <- sqrt_Rsqr_abs, Rsqr_pow2. rewrite <- (sqrt_pow2 2) at 3 by lra.
  split; apply sqrt_le_1_alt; lra.
Qed.

Lemma high_power k : (5 <= k)%Z -> fifth_order (fun θ => (1 - cis θ) ^^ k)%C.
Proof.
  revert k. apply Z_from.
  - exists 1. intros. rewrite Cmod_Cpower, Rmult_1_l by lia.
    apply (pow_incr _ _ 5). split; [apply Cmod_ge_0|apply chord_bound].
  - intros k ? [M bound]. exists (2 * M). intros. rewrite Cpower_succ, Cmod_mult, Rmult_assoc by lia.
    apply Rmult_le_compat; try apply Cmod_ge_0; [apply chord_bound|apply bound].
Qed.

(** * The terms of low degree *)

Definition cis_taylor (t : R) : C := (1 - t ^ 2 / 2 + t ^ 4 / 24, t - t ^ 3 / 6).
Definition cis_error (k : Z) (θ : R) : C := (cis θ ^^ k - cis_taylor (k * θ))%C.

Lemma cis_error_order k : (0 <= k)%Z -> fifth_order (cis_error k).
Proof.
  intros. exists (2 * Rabs k ^ 5). intros θ. unfold cis_error.
  rewrite Cpower_cis, Rmult_assoc, <- Rpow_mult_distr, <- Rabs_mult by assumption.
  generalize (k * θ). intros t. apply (Rle_trans _ _ _ (Cmod_le_parts _)).
  pose proof (wave_remainder 1 0 ltac:(split_Rabs; lra) t) as cosine.
  pose proof (wave_remainder 0 1 ltac:(split_Rabs; lra) t) as sine.
  apply Rabs_le_between in cosine, sine. generalize dependent (Rabs t ^ 5).
  cbn -[pow]. intros. split_Rabs; lra.
Qed.

Lemma quartic_expansion (u v : R) : fifth_order (fun θ =>
  (1 - cis θ) + (1 - cis θ) ^^ 2 / 2 + u * (1 - cis θ) ^^ 3 + v * (1 - cis θ) ^^ 4
  - ((1 / 4 - 3 * u / 2 + v) * θ ^ 4, - θ - (1 / 3 - u) * θ ^ 3)%R)%C.
Proof.
  apply (fifth_order_ext (fun θ =>
    (- 2 - 3 * u - 4 * v)%R * cis_error 1 θ + (1 / 2 + 3 * u + 6 * v)%R * cis_error 2 θ
    + (- u - 4 * v)%R * cis_error 3 θ + v * cis_error 4 θ)%C).
  - intros θ. unfold cis_error, cis_taylor. expand_Cpowers. destruct (cis θ).
    apply injective_projections; cbn; field.
  - repeat apply fifth_order_plus; now apply fifth_order_scale, cis_error_order.
Qed.

Theorem error_expansion_any : Statements.error_expansion_any.
Proof.
  intros J b order.
  pose proof (quartic_expansion (b 2%Z / 4) (if (J =? 2)%Z then 0 else b 3%Z / 8)) as low.
  assert (high : fifth_order (fun θ => Σ (4 <= l <= J) (2 ^^ (- l) * b l)%R * (1 - cis θ) ^^ (l + 1))%C).
  { apply fifth_order_sum. intros. apply fifth_order_scale, high_power. lia. }
  refine (fifth_order_ext _ _ _ (fifth_order_plus _ _ low high)).
  intros θ. unfold δ, C_3, C_4. rewrite (Csum_first 2) by assumption.
  destruct (Z.eqb_spec J 2); [rewrite !Csum_empty by lia|rewrite (Csum_first (2 + 1)) by lia];
    cbn [Z.add Z.opp Pos.add Pos.succ]; simpl powerRZ; by_parts; field.
Qed.
