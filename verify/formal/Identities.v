(** The formulas that `ttr verify` states, translated from the text that it evaluates.
    Generated; do not edit. *)

From TTR Require Export Definitions.
Import ListNotations.

Definition limiting_cases_formula_1 :=
  forall t : R,
  1 - t + (1 - t) ^ 2 / 2 = 3 / 2 - 2 * t + t ^ 2 / 2.

Definition limiting_cases_formula_2 :=
  forall J : Z, (2 <= J)%Z -> forall t : R, 1 + t <> 0 ->
  1 - t + (1 - t) ^ 2 / 2 + Σ (2 <= l <= J) 2 ^^ (- l) * (1 - t) ^^ (l + 1) = 2 * (1 - t) / (1 + t)
    * (1 - ((1 - t) / 2) ^^ (J + 1)).

Definition theorem_3_1_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall t : R,
  (cos t + y J) ^ 2 * (4 - 2 * c J 2 - 4 * c J 2 * cos t + Σ (2 <= k <= J - 1) A J (c J) k * cos (k
    * t)) = 8 * (1 - y J) / (J + 1) * cos ((J + 1) * (t - PI) / 2) ^ 2.

Definition theorem_3_1_formula_2 :=
  forall J : Z, (2 <= J)%Z -> forall t : R,
  (4 - 2 * t) * y J - 2 * t = 2 * (1 + y J) * (c J 2 - t).

Definition theorem_3_1_formula_3 :=
  forall J : Z, (2 <= J)%Z -> forall j : Z, (1 <= j <= J - 1)%Z ->
  y J - cos ((2 * j + 1) * x J) > 0.

Definition table_2_formula_1 :=
  forall J : Z, In J [2]%Z ->
  c J 2 = 2 / 3.

Definition table_2_formula_2 :=
  forall J : Z, In J [3]%Z ->
  c J 2 = 2 * sqrt 2 - 2.

Definition table_2_formula_3 :=
  forall J : Z, In J [3]%Z ->
  c J 3 = 2 - sqrt 2.

Definition table_2_formula_4 :=
  forall J : Z, In J [4]%Z ->
  c J 2 = 2 * sqrt 5 / 5.

Definition table_2_formula_5 :=
  forall J : Z, In J [4]%Z ->
  c J 3 = (6 * sqrt 5 - 10) / 5.

Definition table_2_formula_6 :=
  forall J : Z, In J [4]%Z ->
  c J 4 = (12 - 4 * sqrt 5) / 5.

Definition table_2_formula_7 :=
  forall J : Z, In J [5]%Z ->
  c J 2 = 4 * sqrt 3 - 6.

Definition table_2_formula_8 :=
  forall J : Z, In J [5]%Z ->
  c J 3 = (44 - 24 * sqrt 3) / 3.

Definition table_2_formula_9 :=
  forall J : Z, In J [5]%Z ->
  c J 4 = (24 * sqrt 3 - 40) / 3.

Definition table_2_formula_10 :=
  forall J : Z, In J [5]%Z ->
  c J 5 = (16 - 8 * sqrt 3) / 3.

Definition table_2_formula_11 :=
  forall J : Z, In J [6]%Z ->
  (c J 2 - 9479 / 10000) ^ 2 < (1 / 20000) ^ 2.

Definition table_2_formula_12 :=
  forall J : Z, In J [6]%Z ->
  (c J 3 - 8437 / 10000) ^ 2 < (1 / 20000) ^ 2.

Definition table_2_formula_13 :=
  forall J : Z, In J [6]%Z ->
  (c J 4 - 3999 / 5000) ^ 2 < (1 / 20000) ^ 2.

Definition table_2_formula_14 :=
  forall J : Z, In J [6]%Z ->
  (c J 5 - 1367 / 5000) ^ 2 < (1 / 20000) ^ 2.

Definition table_2_formula_15 :=
  forall J : Z, In J [6]%Z ->
  (c J 6 - 4527 / 5000) ^ 2 < (1 / 20000) ^ 2.

Definition corollary_3_3_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  c J 2 = 1 - tan (x J / 2) ^ 2.

Definition corollary_3_3_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  1 / 3 - c J 2 / 4 = 1 / 12 + tan (x J / 2) ^ 2 / 4.

Definition error_constant_order_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  1 / 3 - c J 2 / 4 > 1 / 12.

Definition error_constant_order_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  1 / 3 - c J 2 / 4 < 1 / 3.

Definition error_constant_order_formula_3 :=
  forall J : Z, (2 <= J)%Z ->
  1 / 3 - 2 * cos (PI / (J + 1 + 1)) / (1 + cos (PI / (J + 1 + 1))) / 4 < 1 / 3 - c J 2 / 4.

Definition corollary_3_4_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  c J 3 = 3 * c J 2 - 2 + (1 - (-1) ^^ J) / (J + 1) * (1 - c J 2) * (2 - c J 2).

Definition corollary_3_4_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  (1 + (-1) ^^ J) * (1 / 4 - 3 * c J 2 / 8 + c J 3 / 8) = 0.

Definition remark_3_5_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  c J J = 2 ^^ J * (1 - y J) / (J + 1).

Definition remark_3_5_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  1 - c J 2 > 0.

Definition remark_3_5_formula_3 :=
  forall J : Z, (2 <= J)%Z ->
  1 - c J 2 <= 3 / (J + 1) ^ 2.

Definition remark_3_5_formula_4 :=
  forall J : Z, (2 <= J)%Z ->
  1 - c J 3 > 0.

Definition remark_3_5_formula_5 :=
  forall J : Z, (2 <= J)%Z ->
  1 - c J 3 <= 9 / (J + 1) ^ 2.

Definition remark_3_5_formula_6 :=
  forall J : Z, (2 <= J)%Z ->
  c J J > 2 ^^ (J + 2) / (J + 1) ^ 3.

Definition proposition_3_6_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  Re (δ J (c J) (-1)) = 8 / ((J + 1) * (1 - y J)).

Definition remark_3_7_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  Re (δ J (c J) (-1)) <= 160 * (J + 1) / (9 * PI ^ 2).

Definition remark_3_7_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  Re (δ J (c J) (-1)) > 16 * (J + 1) / PI ^ 2.

Definition remark_3_7_formula_3 :=
  forall J : Z, (2 <= J)%Z ->
  Re (δ J (c J) (-1)) < 16 * (J + 1) / PI ^ 2 * (1 + 1 / (J + 1) ^ 2).

Definition lemma_3_8_formula_1 :=
  forall J : Z, In J [2; 3; 4; 5; 6]%Z -> forall l : Z, (2 <= l <= J)%Z ->
  c J l >= 0.

Definition lemma_3_8_formula_2 :=
  forall J : Z, In J [7]%Z ->
  c J 6 < 0.

Definition theorem_4_1_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall t : R,
  (y J - cos t) ^ 2 * (1 + 2 / (J + 1) * (Σ (1 <= k <= J - 1) ((J - k) * cos (k * x J) + sin ((k +
    1) * x J) / sin (x J)) * cos (k * t))) = 2 * sin (x J) ^ 2 / (J + 1) * cos ((J + 1) * t / 2) ^
    2.

Definition theorem_4_1_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  2 / (J + 1) * ((J - 1) * cos (x J) + sin (2 * x J) / sin (x J)) = 2 * cos (PI / (J + 1)).

Definition lemma_4_2_formula_1 :=
  forall t : R,
  1 - cos t + (1 - 2 * cos t + cos (2 * t)) / 2 = 4 * sin (t / 2) ^ 4.

Definition lemma_4_2_formula_2 :=
  forall t : R,
  (1 - 3 * cos t + 3 * cos (2 * t) - cos (3 * t)) / 4 = sin (t / 2) ^ 4 * (-2 - 4 * cos t).

Definition lemma_4_2_formula_3 :=
  forall J : Z, (2 <= J)%Z -> forall t : R,
  Σ (0 <= m <= J + 1 + 1) binom (J + 1 + 1) m * (-1) ^^ m * cos (m * t) = sin (t / 2) ^ 4 * 16 * (Σ
    (2 <= k <= J + 1 - 1) binom (J + 1 - 3) (k - 2) * (-1) ^^ k * cos (k * t)).

Definition lemma_4_3_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall l : Z, (3 <= l <= J + 1 - 1)%Z ->
  (-1) ^^ (l - 1) * 2 ^^ (l - 4) * (Σ (l - 1 <= k <= J + 1 - 1) binom (k - 2) (l - 3) * ((-1) ^^ k *
    2 ^^ (4 - (J + 1)) * binom (J + 1 - 3) (k - 2))) = 0.

Definition lemma_4_3_formula_2 :=
  forall J : Z, (2 <= J)%Z -> forall l : Z, (J + 1 <= l <= J + 1)%Z ->
  (-1) ^^ (l - 1) * 2 ^^ (l - 4) * (Σ (l - 1 <= k <= J + 1 - 1) binom (k - 2) (l - 3) * ((-1) ^^ k *
    2 ^^ (4 - (J + 1)) * binom (J + 1 - 3) (k - 2))) = 1.

Definition lemma_a_1_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall t : R, 2 * (1 - t) <> 0 ->
  Σ (0 <= k <= J - 2) U k t = (1 - U (J - 1) t + U (J - 2) t) / (2 * (1 - t)).

Definition lemma_a_2_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall t : R, 2 * (1 + t) <> 0 ->
  Σ (0 <= k <= J - 2) (-1) ^^ k * U k t = (1 + (-1) ^^ J * (U (J - 1) t + U (J - 2) t)) / (2 * (1 +
    t)).

Definition lemma_a_3_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  U J (y J) = 0.

Definition lemma_a_3_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  U (J - 1) (y J) = 1.

Definition lemma_a_3_formula_3 :=
  forall J : Z, (2 <= J)%Z ->
  U (J - 2) (y J) = 2 * y J.

Definition lemma_a_3_formula_4 :=
  forall J : Z, (2 <= J)%Z ->
  U (J - 3) (y J) = 4 * y J ^ 2 - 1.

Definition lemma_a_3_formula_5 :=
  forall J : Z, (2 <= J)%Z ->
  dU (J - 1) (y J) = (J + 1) * y J / (1 - y J ^ 2).

Definition lemma_a_3_formula_6 :=
  forall J : Z, (2 <= J)%Z ->
  dU (J - 2) (y J) = (2 * J * y J ^ 2 - J + 1) / (1 - y J ^ 2).

Definition lemma_a_4_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  Σ (1 <= k <= J - 2) dU k (y J) = (2 * (J + 1) * y J ^ 2 - (J - 1) * (1 + y J)) / (2 * (1 - y J) ^
    2 * (1 + y J)).

Definition lemma_a_5_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  Σ (1 <= k <= J - 2) (-1) ^^ k * dU k (y J) = (-1) ^^ J * (J + 1) * (2 * y J - 1) / (2 * (1 - y J)
    * (1 + y J)) + ((-1) ^^ J - 1) / (2 * (1 + y J) ^ 2).

Definition fejer_form_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall k : Z, (2 <= k <= J - 1)%Z ->
  A J (c J) k = (-1) ^^ k * 8 / ((J + 1) * (1 + y J)) * ((J + 1 - k) * cos (k * x J) + cos (x J) /
    sin (x J) * sin (k * x J)).

Definition fejer_form_formula_2 :=
  forall J : Z, (2 <= J)%Z -> forall t : R,
  Re (δ J (c J) t) = 1 - t + (1 - t) ^ 2 / 2 + c J 2 / 4 * (1 - t) ^ 3 + (1 - t) ^ 4 / 16 * (Σ (2 <=
    k <= J - 1) A J (c J) k * t ^^ (k - 2)).

Definition power_closed_form_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  p J (c J) 0 = 1 + y J + (1 - y J) / (J + 1).

Definition power_closed_form_formula_2 :=
  forall J : Z, (2 <= J)%Z -> forall m : Z, (1 <= m <= J)%Z ->
  p J (c J) m = (-1) ^^ m * 2 / (J + 1) * ((1 + y J) * ((J + 1 - m) * cos (m * x J) + cos (x J) /
    sin (x J) * sin (m * x J)) + 2 * sin (x J) * sin (m * x J)).

Definition power_closed_form_formula_3 :=
  forall J : Z, (2 <= J)%Z ->
  p J (c J) (J + 1) = (-1) ^^ (J + 1) * (1 - y J) / (J + 1).

Definition sup_conjecture_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall m : Z, (0 <= m <= J + 1)%Z ->
  (-1) ^^ m * p J (c J) m > 0.

Definition sup_conjecture_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  Σ (0 <= m <= J + 1) (-1) ^^ m * p J (c J) m = Re (δ J (c J) (-1)).

Definition area_closed_form_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  Σ (1 <= m <= J) m * (2 / (J + 1) * ((1 + y J) * ((J + 1 - m) * cos (m * x J) + cos (x J) / sin (x
    J) * sin (m * x J)) + 2 * sin (x J) * sin (m * x J))) ^ 2 + (J + 1) * ((1 - y J) / (J + 1)) ^ 2
    = (J + 1) ^ 2 * (1 + y J) ^ 2 / 6 + (2 - y J) * (1 + y J) * (10 - 7 * y J) / (6 * (1 - y J)) +
    (1 - y J) ^ 2 / (J + 1).

Definition area_closed_form_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  area J (c J) = PI * ((J + 1) ^ 2 * (1 + y J) ^ 2 / 6 + (2 - y J) * (1 + y J) * (10 - 7 * y J) / (6
    * (1 - y J)) + (1 - y J) ^ 2 / (J + 1)).

Definition rational_form_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall t : R, 1 + 2 * y J * t + t ^ 2 <> 0 ->
  Re (δ J (c J) t) = (1 + y J) * (1 - t ^ 2) / (1 + 2 * y J * t + t ^ 2) + (1 - y J) / (J + 1) * (1
    - t) ^ 4 * (1 + (- t) ^^ (J + 1)) / (1 + 2 * y J * t + t ^ 2) ^ 2.
