(** The rule of the J + 1 nodes x, 3x, ..., (2J + 1)x. A wave sums to zero over them unless J + 1 divides its
    frequency. So sums over the nodes pick out the coefficients of a trigonometric polynomial. *)

From TTR Require Export Cosines Square.

Definition node (J j : Z) : R := (2 * j + 1) * x J.
Definition weight (J j : Z) : R := y J - cos (node J j).

Lemma if_other (j k : Z) (same other : R) : j <> k -> (if (j =? k)%Z then same else other) = other.
Proof. now intros ->%Z.eqb_neq. Qed.

Section Order.
Variable J : Z.
Hypothesis order : (2 <= J)%Z.

(** * The nodes and their weights *)

Lemma node_first : node J 0 = x J.
Proof. unfold node. ring. Qed.

(** The last node is -x, a turn later. *)
Lemma wave_last_node k a b : wave k a b (node J J) = wave k a (- b) (x J).
Proof.
  replace (node J J) with (- x J + 1 * (2 * PI)) by (rewrite <- (half_turn J order); unfold node; ring).
  rewrite wave_periodic. expand_waves. ring.
Qed.

Lemma weight_sines j : weight J j = 2 * sin (j * x J) * sin ((j + 1)%Z * x J).
Proof.
  unfold weight, y. replace (node J j) with ((j + 1)%Z * x J + j * x J) by (unfold node; push_IZR; ring).
  replace (x J) with ((j + 1)%Z * x J - j * x J) at 1 by (push_IZR; ring).
  rewrite cos_plus, cos_minus. ring.
Qed.

Lemma weight_pos j : (1 <= j <= J - 1)%Z -> 0 < weight J j.
Proof.
  intros. rewrite weight_sines. repeat apply Rmult_lt_0_compat; [lra|apply sin_multiple_pos; lia..].
Qed.

Lemma weight_nonneg j : (0 <= j <= J)%Z -> 0 <= weight J j.
Proof.
  intros. rewrite weight_sines. repeat apply Rmult_le_pos; [lra|apply sin_multiple_nonneg; lia..].
Qed.

(** * Sums of waves *)

Lemma wave_sum_zero k a b : (0 < Z.abs k < 2 * (J + 1))%Z -> Z.abs k <> (J + 1)%Z ->
  Σ (0 <= j <= J) wave k a b (node J j) = 0.
Proof.
  intros. bounds J.
  assert (sine : sin (k * x J) <> 0).
  { intros [q multiple]%sin_eq_0_0. rewrite <- (half_turn J order) in multiple.
    assert (k = q * (J + 1))%Z by (apply eq_IZR; push_IZR; nra).
    assert (q <= -2 \/ q = -1 \/ q = 0 \/ q = 1 \/ 2 <= q)%Z as [|[|[|[|]]]] by lia; nia. }
  rewrite (sum_telescope (fun j => wave k (- b) a (node J j - x J) / (2 * sin (k * x J)))); [|lia|].
  - replace (node J (J + 1) - x J) with (node J 0 - x J + 1 * (2 * PI))
      by (rewrite <- (half_turn J order); unfold node; push_IZR; ring).
    rewrite wave_periodic. ring.
  - intros j _. replace (node J (j + 1) - x J) with (node J j + x J) by (unfold node; push_IZR; ring).
    expand_waves. now field.
Qed.

Lemma wave_sum k a b : (- J <= k <= J)%Z ->
  Σ (0 <= j <= J) wave k a b (node J j) = if (k =? 0)%Z then (J + 1) * a else 0.
Proof.
  intros. destruct (Z.eqb_spec k 0) as [->|]; [|apply wave_sum_zero; lia].
  rewrite (sum_ext _ _ _ (fun _ => a)), sum_constant; [ring|lia|]. intros. expand_waves. ring.
Qed.

(** * The first coefficient, from weighted values *)

Lemma weighted_wave_sum k a b : (0 <= k <= J - 1)%Z ->
  Σ (0 <= j <= J) weight J j * wave k a b (node J j)
  = (J + 1) * a * (if (k =? 0)%Z then y J else if (k =? 1)%Z then - 1 / 2 else 0).
Proof.
  intros.
  rewrite (sum_ext _ _ _ (fun j => y J * wave k a b (node J j) - / 2 * wave (k + 1) a b (node J j)
                                   - / 2 * wave (k - 1) a b (node J j)))
    by (intros; unfold weight; expand_waves; field).
  rewrite !sum_minus, <- !sum_scale, !wave_sum by lia.
  destruct (Z.eqb_spec k 0), (Z.eqb_spec k 1), (Z.eqb_spec (k + 1) 0), (Z.eqb_spec (k - 1) 0); lia || lra.
Qed.

Lemma weighted_rule mean a b :
  Σ (0 <= j <= J) weight J j * trig mean (J - 1) a b (node J j) = (J + 1) * (mean * y J - a 1%Z / 2).
Proof.
  rewrite (sum_ext _ _ _ (fun j => weight J j * wave 0 mean 0 (node J j)
                                   + Σ (1 <= k <= J - 1) weight J j * wave k (a k) (b k) (node J j))).
  - rewrite sum_plus, sum_swap, (sum_one_term 1 1), !weighted_wave_sum; [cbn; lra|lia..|].
    intros k ? ?. rewrite weighted_wave_sum, !if_other by lia. ring.
  - intros. rewrite <- sum_scale. unfold trig. unfold wave at 2. rewrite Rmult_0_l, cos_0. ring.
Qed.

(** * Every coefficient, from values and slopes

    The nodes cannot tell frequency k from J + 1 - k. Slopes can, and in this combination of a value and a
    slope the second frequency cancels. *)

Definition probe (k : Z) (u v value slope θ : R) : R :=
  (J + 1 - k) * value * wave k u v θ + slope * wave k v (- u) θ.

Lemma probe_wave k u v m a b : (1 <= k <= J)%Z -> (0 <= m <= J)%Z ->
  Σ (0 <= j <= J) probe k u v (wave m a b (node J j)) (m * wave m b (- a) (node J j)) (node J j)
  = if (m =? k)%Z then (J + 1) ^ 2 / 2 * (a * u + b * v) else 0.
Proof.
  intros.
  rewrite (sum_ext _ _ _
             (fun j => (J + 1 - k + m) / 2 * wave (m - k) (a * u + b * v) (b * u - a * v) (node J j)
                       + (J + 1 - (m + k)%Z) / 2 * wave (m + k) (a * u - b * v) (b * u + a * v) (node J j)))
    by (intros; unfold probe; expand_waves; field).
  assert (alias : forall a b, (J + 1 - (m + k)%Z) / 2 * (Σ (0 <= j <= J) wave (m + k) a b (node J j)) = 0).
  { intros. destruct (Z.eq_dec (m + k) (J + 1)) as [->|]; [push_IZR|rewrite wave_sum_zero by lia]; lra. }
  rewrite sum_plus, <- !sum_scale, alias, wave_sum by lia.
  destruct (Z.eqb_spec (m - k) 0), (Z.eqb_spec m k) as [->|]; lia || lra.
Qed.

Lemma hermite_rule mean a b k u v : (1 <= k <= J)%Z ->
  Σ (0 <= j <= J)
    probe k u v (trig mean (J - 1) a b (node J j)) (trig_slope (J - 1) a b (node J j)) (node J j)
  = if (k =? J)%Z then 0 else (J + 1) ^ 2 / 2 * (a k * u + b k * v).
Proof.
  intros. pose (term m a b θ := probe k u v (wave m a b θ) (m * wave m b (- a) θ) θ).
  rewrite (sum_ext _ _ _ (fun j => term 0%Z mean 0 (node J j)
                                   + Σ (1 <= m <= J - 1) term m (a m) (b m) (node J j))); unfold term.
  - rewrite sum_plus, sum_swap, probe_wave, if_other, Rplus_0_l by lia.
    erewrite sum_ext by (intros; apply probe_wave; lia). destruct (Z.eqb_spec k J).
    + apply sum_zero. intros m ?. now rewrite if_other by lia.
    + rewrite (sum_one_term k), Z.eqb_refl; [trivial|lia|]. now intros m _ ->%Z.eqb_neq.
  - intros. unfold probe. rewrite sum_plus, <- !sum_scale_r, <- sum_scale.
    replace (wave 0 mean 0 _) with mean by (expand_waves; ring). unfold trig, trig_slope. ring.
Qed.

End Order.
