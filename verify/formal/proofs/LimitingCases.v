(** The two ends of the family. With all coefficients 0 it is BDF2. With all coefficients 1 it is a geometric
    sum in (1 - ζ)/2, whose limit is the trapezoidal rule. *)

From TTR Require Import Definitions Powers.
From TTR Require Statements Identities.

Theorem limiting_cases_formula_1 : Identities.limiting_cases_formula_1.
Proof. intros t. field. Qed.

Theorem limiting_cases_bdf2 : Statements.limiting_cases_bdf2.
Proof.
  intros J ζ _. unfold δ. rewrite Csum_parts, !sum_zero by (intros; cbn; ring).
  expand_Cpowers. by_parts; field.
Qed.

Lemma half_power k : (0 <= k)%Z -> 2 ^^ (- k) = (/ 2) ^^ k.
Proof. intros. now rewrite powerRZ_neg', powerRZ_inv'. Qed.

Theorem limiting_cases_truncation : Statements.limiting_cases_truncation.
Proof.
  intros J ζ order not_pole. unfold δ.
  assert (denominator : (1 + ζ)%C <> 0).
  { contradict not_pole. replace ζ with (1 + ζ - 1)%C by ring. rewrite not_pole. by_parts; ring. }
  assert (two : RtoC 2 = (1 + 1)%C) by (by_parts; ring).
  assert (two_nonzero : (1 + 1)%C <> 0) by (injection; lra).
  apply (Z.le_trans 1) in order; [|lia]. revert J order. apply Z_from.
  - rewrite Csum_empty by lia. change (1 + 1)%Z with 2%Z. expand_Cpowers. rewrite two. now field.
  - intros J ? IH. rewrite Csum_succ, Cplus_assoc, IH, !(Cpower_succ _ (J + 1)) by lia.
    rewrite Rmult_1_r, half_power, <- Cpower_real, RtoC_inv by (lia || lra).
    unfold Cdiv at 2 5. rewrite Cpower_mult, two by lia. now field.
Qed.

Theorem limiting_cases_formula_2 : Identities.limiting_cases_formula_2.
Proof.
  intros J order t denominator. apply (Z.le_trans 1) in order; [|lia]. revert J order. apply Z_from.
  - rewrite sum_empty by lia. simpl. now field.
  - intros J ? IH. rewrite sum_succ, <- Rplus_assoc, IH, !(power_succ _ (J + 1)), half_power by lia.
    unfold Rdiv at 2 5. rewrite powerRZ_mult. now field.
Qed.

Lemma ratio_below_1 (ζ : C) : Cmod ζ <= 1 -> ζ <> -1 -> Cmod ((1 - ζ) / 2)%C < 1.
Proof.
  destruct ζ as [a b]. unfold Cmod. rewrite <- sqrt_1 at 1 4. cbn [fst snd]. intros disk not_pole.
  apply sqrt_le_0 in disk; [|nra|lra].
  assert (right_of_pole : -1 < a).
  { apply Rnot_le_lt. contradict not_pole. assert (a = -1) by nra. by_parts; nra. }
  apply sqrt_lt_1_alt. split; [apply Rplus_le_le_0_compat; apply pow2_ge_0|].
  replace (_ + _) with (((1 - a) ^ 2 + b ^ 2) / 4) by (cbn; field). lra.
Qed.

Theorem limiting_cases_limit : Statements.limiting_cases_limit.
Proof.
  intros ζ disk not_pole. set (limit := (2 * (1 - ζ) / (1 + ζ))%C). set (ratio := ((1 - ζ) / 2)%C).
  apply (is_lim_seq_ext_loc (fun n => Cmod (- limit * ratio)%C * Cmod ratio ^ n)).
  - exists 2%nat. intros n large. rewrite limiting_cases_truncation by (assumption || lia).
    rewrite pow_powerRZ, <- Cmod_Cpower, <- Cmod_mult, Cpower_succ by lia.
    fold limit ratio. f_equal. ring.
  - rewrite <- (Rmult_0_r (Cmod (- limit * ratio)%C)). apply is_lim_seq_mult'; [apply is_lim_seq_const|].
    apply is_lim_seq_geom. rewrite Rabs_pos_eq by apply Cmod_ge_0. now apply ratio_below_1.
Qed.
