(** Table 2, and the signs that Lemma 3.8 needs. Up to J = 5 the cosine y is a quadratic surd, so the values
    are exact. The others are enclosed. *)

From TTR Require Import Angle.
From TTR Require Export Numerals.
From TTR Require Identities.

(** * Exact values *)

Lemma y_2 : y 2 = 1 / 2.
Proof. rewrite <- cos_PI3. unfold y, x. f_equal. field. Qed.

Lemma y_3 : y 3 = sqrt 2 / 2.
Proof.
  replace (y 3) with (cos (PI / 4)) by (unfold y, x; f_equal; field).
  rewrite cos_PI4. field [(sqrt_sqrt 2 ltac:(lra))]. apply sqrt2_neq_0.
Qed.

(** As 5x = π, we have sin 3x = sin 2x, and so 4y² - 1 = 2y. *)
Lemma y_4 : y 4 = (1 + sqrt 5) / 4.
Proof.
  bounds 4%Z.
  assert (supplement : sin (2 * x 4 + x 4) = sin (2 * x 4)).
  { rewrite <- sin_PI_x. unfold x. f_equal. field. }
  rewrite sin_plus, sin_2a, cos_2a_cos in supplement. fold (y 4) in supplement.
  assert (quadratic : 4 * y 4 ^ 2 - 1 = 2 * y 4) by (apply (Rmult_eq_reg_l (sin (x 4))); lra).
  rewrite (sqrt_lem_1 5 (4 * y 4 - 1)); lra.
Qed.

Lemma y_5 : y 5 = sqrt 3 / 2.
Proof. rewrite <- cos_PI6. unfold y, x. f_equal. field. Qed.

(** Proves an entry of the table from the value of y, which is rational in the root of n. *)
Ltac exact_entry value n :=
  intros ? [<- | []]; unfold_c; rewrite value;
  pose proof (sqrt_pos n); field [(sqrt_sqrt n ltac:(lra))]; lra.

Theorem table_2_formula_1 : Identities.table_2_formula_1.
Proof. intros J [<- | []]. unfold_c. rewrite y_2. field. Qed.

Theorem table_2_formula_2 : Identities.table_2_formula_2.
Proof. exact_entry y_3 2. Qed.

Theorem table_2_formula_3 : Identities.table_2_formula_3.
Proof. exact_entry y_3 2. Qed.

Theorem table_2_formula_4 : Identities.table_2_formula_4.
Proof. exact_entry y_4 5. Qed.

Theorem table_2_formula_5 : Identities.table_2_formula_5.
Proof. exact_entry y_4 5. Qed.

Theorem table_2_formula_6 : Identities.table_2_formula_6.
Proof. exact_entry y_4 5. Qed.

Theorem table_2_formula_7 : Identities.table_2_formula_7.
Proof. exact_entry y_5 3. Qed.

Theorem table_2_formula_8 : Identities.table_2_formula_8.
Proof. exact_entry y_5 3. Qed.

Theorem table_2_formula_9 : Identities.table_2_formula_9.
Proof. exact_entry y_5 3. Qed.

Theorem table_2_formula_10 : Identities.table_2_formula_10.
Proof. exact_entry y_5 3. Qed.

(** * Rounded values and signs *)

Ltac enclosed_entry := intros ? [<- | []]; enclose_c_with 30%positive.

Theorem table_2_formula_11 : Identities.table_2_formula_11.
Proof. enclosed_entry. Qed.

Theorem table_2_formula_12 : Identities.table_2_formula_12.
Proof. enclosed_entry. Qed.

Theorem table_2_formula_13 : Identities.table_2_formula_13.
Proof. enclosed_entry. Qed.

Theorem table_2_formula_14 : Identities.table_2_formula_14.
Proof. enclosed_entry. Qed.

Theorem table_2_formula_15 : Identities.table_2_formula_15.
Proof. enclosed_entry. Qed.

Theorem lemma_3_8_formula_1 : Identities.lemma_3_8_formula_1.
Proof.
  intros J listed l index. cbn [In] in listed.
  assert (cases : (2 = l \/ 3 = l \/ 4 = l \/ 5 = l \/ 6 = l)%Z) by lia.
  decompose [or False] listed; decompose [or] cases; subst; try lia; enclose_c_with 30%positive.
Qed.

Theorem lemma_3_8_formula_2 : Identities.lemma_3_8_formula_2.
Proof. enclosed_entry. Qed.
