(** The sum of the Area Theorem, in closed form.

    With n = J + 1, each inner p is a multiple of (n - m) cos mx + β sin mx. Adding the terms m and
    n - m of the sum cancels the products of a sine and a cosine, and lowers the degree in m. What is
    left telescopes. *)

From TTR Require Import PowerForm.
From TTR Require Identities.

Section Order.
Variables (J : Z) (β : R).
Hypothesis order : (2 <= J)%Z.

Let n := J + 1.
Let term (m : Z) := m * ((n - m) * cos (m * x J) + β * sin (m * x J)) ^ 2.
Let paired (m : Z) := m * (n - m) * cos (m * x J) ^ 2 + β ^ 2 * sin (m * x J) ^ 2.

Lemma pair_terms : sum 1 J term = n / 2 * sum 1 J paired.
Proof.
  enough (sum 1 J term + sum 1 J term = n * sum 1 J paired) by lra.
  rewrite (sum_reflect (J + 1) 1 J term) at 1. rewrite Z.add_simpl_l, Z.add_simpl_r.
  rewrite <- sum_plus, sum_scale. apply sum_ext. intros m _. unfold term, paired, n. push_IZR.
  rewrite (Rmult_minus_distr_r (J + 1) m (x J)), half_turn by assumption.
  rewrite sin_PI_x, Rtrigo_facts.cos_pi_minus. ring.
Qed.

(** The Euler-Maclaurin formula ends for a polynomial, and for a polynomial times cos 2mx. *)
Let antidifference (m : Z) :=
  let s := sin (x J) in let C := cos (m * x J) in let S := sin (m * x J) in
  n * m ^ 2 / 4 - m ^ 3 / 6 - m / 12 + β ^ 2 * m / 2 - paired m / 2
  + (m * (n - m) - β ^ 2 + 1 / (2 * s ^ 2)) * y J / (2 * s) * S * C
  + (n - 2 * m) * (1 - 2 * S ^ 2) / (8 * s ^ 2).

Lemma paired_difference m : paired m = antidifference (m + 1) - antidifference m.
Proof.
  bounds J. unfold antidifference, paired, y. rewrite plus_IZR, (Rmult_plus_distr_r m 1 (x J)).
  rewrite Rmult_1_l, sin_plus, cos_plus.
  pose proof (cos2 (x J)) as unit_x. pose proof (cos2 (m * x J)) as unit_mx. unfold Rsqr in *.
  field [unit_x unit_mx]. lra.
Qed.

Lemma weighted_squares :
  Σ (1 <= m <= J) m * ((J + 1 - m) * cos (m * x J) + β * sin (m * x J)) ^ 2
  = (J + 1) ^ 2 / 4 * (((J + 1) ^ 2 - 1) / 6 + β ^ 2 - 1 / (2 * sin (x J) ^ 2)).
Proof.
  bounds J. change (sum 1 J _) with (sum 1 J term). rewrite pair_terms.
  rewrite (sum_widen 0 J 1 J), (sum_telescope antidifference); try lia.
  - unfold antidifference, paired, n. rewrite plus_IZR, half_turn, sin_PI, !Rmult_0_l, sin_0 by assumption.
    field. lra.
  - intros m _. apply paired_difference.
  - intros m outside. replace m with 0%Z by lia. unfold paired. rewrite !Rmult_0_l, sin_0. ring.
Qed.

End Order.

Theorem area_closed_form_formula_1 : Identities.area_closed_form_formula_1.
Proof.
  intros J order. bounds J. pose proof (sin2 (x J)) as unit_x. unfold Rsqr in unit_x.
  fold (y J) in *. set (β := (2 - y J) / sin (x J)).
  rewrite (sum_ext _ _ _ (fun m => (2 * (1 + y J) / (J + 1)) ^ 2
                                   * (m * ((J + 1 - m) * cos (m * x J) + β * sin (m * x J)) ^ 2))).
  - rewrite <- sum_scale, weighted_squares by assumption. unfold β. field [unit_x]. lra.
  - intros m _. unfold β. field [unit_x]. lra.
Qed.

Theorem area_closed_form_formula_2 : Identities.area_closed_form_formula_2.
Proof.
  intros J order. unfold area. rewrite <- area_closed_form_formula_1, sum_succ by lia. do 2 f_equal.
  - apply sum_ext. intros m inner. rewrite power_closed_form_formula_2 by assumption.
    unfold Rdiv. destruct (sign_cases m) as [-> | ->]; ring.
  - rewrite power_closed_form_formula_3, plus_IZR by assumption.
    unfold Rdiv. destruct (sign_cases (J + 1)) as [-> | ->]; ring.
Qed.
