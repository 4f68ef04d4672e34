(** Binomial coefficients. Pascal's rule turns a sum weighted by one row of the triangle into a sum
    weighted by the row above. The binomial theorem and binomial inversion are both inductions on that. *)

From TTR Require Export Powers.

Lemma binom_below n k : (k < 0)%Z -> binom n k = 0.
Proof. intros negative%Z.ltb_lt. unfold binom. now rewrite negative. Qed.

Lemma binom_0 n : binom n 0 = 1.
Proof. reflexivity. Qed.

Lemma binom_succ n k : (0 <= k)%Z -> binom n (k + 1) = binom n k * (n - k) / (k + 1).
Proof.
  intros. unfold binom. rewrite !(proj2 (Z.ltb_ge _ _)) by lia.
  replace (Z.to_nat (k + 1)) with (S (Z.to_nat k)) by lia. cbn [choose].
  now rewrite S_INR, INR_IZR_INZ, Z2Nat.id.
Qed.

Lemma binom_pascal n k : binom (n + 1) (k + 1) = binom n k + binom n (k + 1).
Proof.
  destruct (Z.lt_total k (-1)) as [below | [-> | above]].
  - rewrite !binom_below by lia. ring.
  - cbn. ring.
  - pattern k. apply (Z_from 0); [rewrite !binom_succ, !binom_0 by lia; push_IZR; field| |lia].
    intros j nonneg IH. apply IZR_le in nonneg as nonneg_real.
    rewrite (binom_succ (n + 1)), IH, !binom_succ by lia. push_IZR. field. lra.
Qed.

Lemma binom_above n k : (0 <= n < k)%Z -> binom n k = 0.
Proof.
  intros. pattern k. apply (Z_from (n + 1)); [|intros j ? IH|lia]; rewrite binom_succ, ?IH by lia; lra.
Qed.

Lemma binom_diagonal n : (0 <= n)%Z -> binom n n = 1.
Proof.
  revert n. apply Z_from; [reflexivity|].
  intros n ? IH. rewrite binom_pascal, IH, binom_above by lia. ring.
Qed.

Lemma binom_top_0 k : binom 0 k = if (k =? 0)%Z then 1 else 0.
Proof. destruct k; [reflexivity|apply binom_above; lia|reflexivity]. Qed.

Lemma binom_nonneg n k : (0 <= n)%Z -> 0 <= binom n k.
Proof.
  intros nonneg. revert k. pattern n. apply (Z_from 0); trivial.
  - intros k. rewrite binom_top_0. destruct (k =? 0)%Z; lra.
  - intros m _ IH k. rewrite <- (Z.sub_add 1 k), binom_pascal. now apply Rplus_le_le_0_compat.
Qed.

(** * Sums along a row. Each may run past the end of its row, to any N. *)

Lemma sum_row_0 N f : (0 <= N)%Z -> Σ (0 <= k <= N) binom 0 k * f k = f 0%Z.
Proof.
  intros. rewrite (sum_one_term 0); [apply Rmult_1_l|lia|].
  intros. rewrite binom_above by lia. ring.
Qed.

Lemma sum_pascal n N f : (0 <= n < N)%Z ->
  Σ (0 <= k <= N) binom (n + 1) k * f k = Σ (0 <= k <= N) binom n k * (f k + f (k + 1)%Z).
Proof.
  intros. symmetry. apply Rminus_diag_uniq.
  rewrite <- sum_minus, (sum_telescope (fun k => binom n (k - 1) * f k)); [|lia|].
  - rewrite binom_above, binom_below by lia. ring.
  - intros k _. rewrite <- (Z.sub_add 1 k), binom_pascal, !Z.add_simpl_r. ring.
Qed.

(** The matrix of the (-1)^k binom n k is its own inverse. *)
Lemma binomial_inversion n d N : (0 <= n <= N)%Z ->
  Σ (0 <= k <= N) binom n k * ((-1) ^^ k * binom k d) = if (d =? n)%Z then (-1) ^^ n else 0.
Proof.
  intros [lower upper]. revert d upper. pattern n. apply (Z_from 0); trivial; clear n lower.
  - intros d ?. rewrite sum_row_0, binom_top_0 by lia. destruct (d =? 0)%Z; ring.
  - intros n ? IH d ?. rewrite sum_pascal by lia.
    transitivity (-1 * Σ (0 <= k <= N) binom n k * ((-1) ^^ k * binom k (d - 1))).
    + rewrite sum_scale. apply sum_ext. intros k _.
      rewrite <- (Z.sub_add 1 d), binom_pascal, sign_succ, Z.add_simpl_r. ring.
    + rewrite IH, sign_succ by lia. destruct (Z.eqb_spec (d - 1) n), (Z.eqb_spec d (n + 1)); lia || ring.
Qed.

Lemma Csum_real_weights a b (w : Z -> R) f :
  (Σ (a <= k <= b) w k * f k)%C = (Σ (a <= k <= b) w k * Re (f k), Σ (a <= k <= b) w k * Im (f k)).
Proof. rewrite Csum_parts. f_equal; apply sum_ext; intros; unfold Re, Im; cbn; ring. Qed.

Lemma binomial_theorem n N (z : C) : (0 <= n <= N)%Z ->
  ((1 + z) ^^ n = Σ (0 <= k <= N) binom n k * z ^^ k)%C.
Proof.
  intros [lower upper]. revert upper. pattern n. apply (Z_from 0); trivial; clear n lower.
  - intros. now rewrite Csum_real_weights, !sum_row_0.
  - intros n ? IH ?. rewrite Cpower_succ, IH, Csum_scale, Csum_real_weights, !sum_pascal by lia.
    etransitivity; [|apply (Csum_real_weights 0 N _ (fun k => z ^^ k + z ^^ (k + 1))%C)].
    apply Csum_ext. intros. rewrite Cpower_succ by lia. ring.
Qed.

Lemma binomial_theorem_minus n N (z : C) : (0 <= n <= N)%Z ->
  ((1 - z) ^^ n = Σ (0 <= k <= N) ((-1) ^^ k * binom n k)%R * z ^^ k)%C.
Proof.
  intros. replace (1 - z)%C with (1 + -1 * z)%C by (by_parts; ring).
  rewrite (binomial_theorem n N) by lia. apply Csum_ext. intros.
  rewrite Cpower_mult, Cpower_real, RtoC_mult by lia. ring.
Qed.
