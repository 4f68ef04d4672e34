(** Remarks 3.5 and 3.7: how the coefficients and δ(-1) behave as J grows. All of it comes from
    x²/2 - x⁴/24 <= 1 - y < x²/2. Each limit follows from an explicit bound. *)

From TTR Require Import Angle Coefficients RationalForm Taylor.
From TTR Require Statements Identities.

(** * Limits from bounds *)

Lemma tends_to_infinity (N : nat) slope f : 0 < slope ->
  (forall J, (Z.of_nat N <= J)%Z -> slope * (J + 1) <= f J) -> tends_to f p_infty.
Proof.
  intros positive bound. apply (is_lim_seq_le_p_loc (fun n => INR n * slope)).
  - exists N. intros n large. specialize (bound (Z.of_nat n) ltac:(lia)). rewrite INR_IZR_INZ. lra.
  - eapply is_lim_seq_mult; [apply is_lim_seq_INR|apply is_lim_seq_const|].
    now apply is_Rbar_mult_p_infty_pos.
Qed.

Lemma tends_to_at_rate K f (limit : R) :
  (forall J, (2 <= J)%Z -> Rabs (f J - limit) <= K / (J + 1) ^ 2) -> tends_to f limit.
Proof.
  intros bound. apply is_lim_seq_spec. intros [ε positive]. cbn [pos].
  destruct (proj2 (is_lim_seq_spec _ _) is_lim_seq_INR (K / ε)) as [N beyond].
  exists (N + 2)%nat. intros n large.
  apply (Rle_lt_trans _ _ _ (bound (Z.of_nat n) ltac:(lia))). rewrite <- INR_IZR_INZ.
  specialize (beyond n ltac:(lia)). pose proof (pos_INR n).
  apply <- Rlt_div_l; [|nra]. rewrite Rmult_comm. apply -> Rlt_div_l; nra.
Qed.

(** * The gap 1 - y *)

Theorem remark_3_7_cosine : Statements.remark_3_7_cosine.
Proof.
  intros t small%Rabs_le_between. pose proof PI_4. pose proof PI_square.
  pose proof (one_minus_cos_ge t ltac:(lra)). assert (0 <= t ^ 2 <= 10 / 9) by nra. nra.
Qed.

(** It tends to π²/2. *)
Definition scaled_gap (J : Z) : R := (J + 1) ^ 2 * (1 - y J).

Section Order.
Variable J : Z.
Hypothesis order : (2 <= J)%Z.

Lemma scaled_gap_range : 9 / 20 * PI ^ 2 <= scaled_gap J < PI ^ 2 / 2.
Proof.
  bounds J. pose proof PI_4. pose proof (one_minus_cos_lt (x J) ltac:(lra)).
  pose proof (remark_3_7_cosine (x J) ltac:(apply Rabs_le; lra)). assert (0 < (J + 1) ^ 2) by nra.
  unfold scaled_gap, y. rewrite <- (half_turn J order), Rpow_mult_distr.
  generalize dependent ((J + 1) ^ 2). intros. nra.
Qed.

Lemma scaled_gap_sharp : PI ^ 2 / 2 < scaled_gap J * (1 + 1 / (J + 1) ^ 2).
Proof.
  bounds J. pose proof PI_4. pose proof PI_square. pose proof (one_minus_cos_ge (x J) ltac:(lra)) as quartic.
  assert (0 < x J ^ 2 <= 10 / 9) by nra. assert (0 < (J + 1) ^ 2) by nra.
  replace (_ * _) with (((J + 1) ^ 2 + 1) * (1 - cos (x J))) by (unfold scaled_gap, y; field; lra).
  rewrite <- (half_turn J order), Rpow_mult_distr in * |- *. rewrite (pow_mult _ 2 2) in quartic.
  generalize dependent ((J + 1) ^ 2). generalize dependent (x J ^ 2). intros. nra.
Qed.

End Order.

(** * Remark 3.5 *)

Theorem remark_3_5_formula_2 : Identities.remark_3_5_formula_2.
Proof. intros J range%c_2_range. lra. Qed.

(** This is an equality for J = 2. From J = 3 on, 1 - y <= 5/16 leaves room. *)
Theorem remark_3_5_formula_3 : Identities.remark_3_5_formula_3.
Proof.
  intros J order. bounds J. apply -> Rle_div_r; [|nra].
  replace (_ * _) with (scaled_gap J / (1 + y J)) by (rewrite c_2; unfold scaled_gap; field; lra).
  apply <- Rle_div_l; [|lra]. pose proof (scaled_gap_range J order). unfold scaled_gap in *.
  destruct (Z.eq_dec J 2) as [-> | ?]; [lra|].
  assert (3 <= J) by (apply IZR_le; lia). assert (16 <= (J + 1) ^ 2) by nra.
  pose proof PI_square. assert (1 - y J <= 5 / 16) by nra. lra.
Qed.

Lemma c_3_near_c_2 J : (2 <= J)%Z -> 1 - c J 2 <= 1 - c J 3 <= 3 * (1 - c J 2).
Proof.
  intros order. bounds J. pose proof (c_2_range J order). rewrite corollary_3_4_formula_1 by assumption.
  assert (weight : 0 <= (1 - (-1) ^^ J) / (J + 1) <= 1).
  { split; [apply -> Rle_div_r|apply <- Rle_div_l]; destruct (sign_cases J); lra. }
  assert (0 <= (1 - c J 2) * (2 - c J 2) <= 2 * (1 - c J 2)) by nra. nra.
Qed.

Theorem remark_3_5_formula_4 : Identities.remark_3_5_formula_4.
Proof. intros J order. pose proof (c_3_near_c_2 J order). pose proof (c_2_range J order). lra. Qed.

Theorem remark_3_5_formula_5 : Identities.remark_3_5_formula_5.
Proof. intros J order. pose proof (c_3_near_c_2 J order). pose proof (remark_3_5_formula_3 J order). lra. Qed.

Theorem remark_3_5_formula_6 : Identities.remark_3_5_formula_6.
Proof.
  intros J order. bounds J. pose proof PI_square. pose proof (scaled_gap_range J order).
  assert (0 < 2 ^^ J / (J + 1) ^ 3) by (apply Rdiv_lt_0_compat; [apply powerRZ_lt|apply pow_lt]; lra).
  replace (c J J) with (2 ^^ J / (J + 1) ^ 3 * scaled_gap J)
    by (rewrite remark_3_5_formula_1 by assumption; unfold scaled_gap; field; lra).
  rewrite powerRZ_add by lra. change (2 ^^ 2) with (2 ^ 2).
  replace (2 ^^ J * _ / _) with (2 ^^ J / (J + 1) ^ 3 * 4) by (field; lra).
  apply Rmult_lt_compat_l; lra.
Qed.

Lemma exponential_growth (J : Z) : (5 <= J)%Z -> (J + 1) ^ 4 <= 12 * 2 ^^ (J + 2).
Proof.
  revert J. apply Z_from; [simpl; lra|]. intros J large IH.
  replace (J + 1 + 2)%Z with (J + 2 + 1)%Z by lia. rewrite power_succ, plus_IZR by lia.
  apply IZR_le in large. pose proof (pow_incr (J + 1 + 1) (7 / 6 * (J + 1)) 4 ltac:(lra)).
  pose proof (pow_le (J + 1) 4 ltac:(lra)). lra.
Qed.

Theorem remark_3_5_limits : Statements.remark_3_5_limits.
Proof.
  repeat split.
  - apply (tends_to_at_rate 3). intros J order. apply Rabs_le.
    pose proof (remark_3_5_formula_2 J order). pose proof (remark_3_5_formula_3 J order). lra.
  - apply (tends_to_at_rate 9). intros J order. apply Rabs_le.
    pose proof (remark_3_5_formula_4 J order). pose proof (remark_3_5_formula_5 J order). lra.
  - apply (tends_to_at_rate 3). intros J order. rewrite abs_C_3 by assumption. apply Rabs_le.
    pose proof (remark_3_5_formula_2 J order). pose proof (remark_3_5_formula_3 J order). lra.
  - apply (tends_to_infinity 5 (1 / 12)); [lra|]. intros J large. bounds J.
    eapply Rle_trans; [|apply Rlt_le, remark_3_5_formula_6; lia].
    pose proof (exponential_growth J large). apply -> Rle_div_r; [|apply pow_lt]; lra.
Qed.

(** * Remark 3.7 *)

(** The three bounds are on the ratio of δ(-1) to its asymptote. *)
Lemma asymptote J : (2 <= J)%Z -> exists ratio,
  Re (δ J (c J) (-1)) = 16 * (J + 1) / PI ^ 2 * ratio /\ 0 < 16 * (J + 1) / PI ^ 2 /\
  1 < ratio <= 10 / 9 /\ ratio < 1 + 1 / (J + 1) ^ 2.
Proof.
  intros order. bounds J. pose proof PI_square.
  pose proof (scaled_gap_range J order). pose proof (scaled_gap_sharp J order).
  exists (PI ^ 2 / 2 / scaled_gap J). repeat split.
  - rewrite proposition_3_6_formula_1 by assumption. unfold scaled_gap. field. lra.
  - apply Rdiv_lt_0_compat; lra.
  - apply -> Rlt_div_r; lra.
  - apply <- Rle_div_l; lra.
  - apply <- Rlt_div_l; lra.
Qed.

Theorem remark_3_7_formula_1 : Identities.remark_3_7_formula_1.
Proof.
  intros J (ratio & -> & positive & range & _)%asymptote.
  replace (160 * _ / _) with (16 * (J + 1) / PI ^ 2 * (10 / 9)) by (field; apply PI_neq0). nra.
Qed.

Theorem remark_3_7_formula_2 : Identities.remark_3_7_formula_2.
Proof. intros J (ratio & -> & positive & range & _)%asymptote. nra. Qed.

Theorem remark_3_7_formula_3 : Identities.remark_3_7_formula_3.
Proof. intros J (ratio & -> & positive & _ & sharp)%asymptote. now apply Rmult_lt_compat_l. Qed.

Theorem remark_3_7_limits : Statements.remark_3_7_limits.
Proof.
  split.
  - apply (tends_to_at_rate 1). intros J (ratio & -> & positive & range & sharp)%asymptote.
    unfold Rdiv at 1. rewrite Rinv_r_simpl_m by lra. apply Rabs_le. lra.
  - apply (tends_to_infinity 2 (16 / PI ^ 2)).
    + pose proof PI_square. apply Rdiv_lt_0_compat; lra.
    + intros J above%remark_3_7_formula_2. lra.
Qed.
