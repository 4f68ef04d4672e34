(** Trigonometric polynomials of any mean: their slope, their shifts, and where their sign is decided. *)

From TTR Require Export Powers.

Definition wave (k : Z) (a b θ : R) : R := a * cos (k * θ) + b * sin (k * θ).

(** The polynomial of degree at most n, and its derivative. *)
Definition trig (mean : R) (n : Z) (a b : Z -> R) (θ : R) : R :=
  mean + Σ (1 <= k <= n) wave k (a k) (b k) θ.
Definition trig_slope (n : Z) (a b : Z -> R) (θ : R) : R :=
  Σ (1 <= k <= n) k * wave k (b k) (- a k) θ.

(** Writes each wave by the sine and cosine of single multiples of single angles. *)
Ltac expand_waves :=
  unfold wave; push_IZR;
  rewrite ?(Rmult_plus_distr_r (IZR _)), ?(Rmult_minus_distr_r (IZR _)), ?(Rmult_plus_distr_l (IZR _)),
    ?(Rmult_minus_distr_l (IZR _)), ?Rmult_0_l, ?Rmult_1_l, <- ?Ropp_mult_distr_r;
  rewrite ?cos_plus, ?sin_plus, ?cos_minus, ?sin_minus, ?cos_neg, ?sin_neg, ?cos_0, ?sin_0.

Lemma trig_ext mean n a b a' b' θ :
  (forall k, (1 <= k <= n)%Z -> a k = a' k /\ b k = b' k) -> trig mean n a b θ = trig mean n a' b' θ.
Proof. intros same. unfold trig. f_equal. apply sum_ext. now intros k [-> ->]%same. Qed.

(** * Shifts *)

(** The coefficients of θ ↦ trig mean n a b (θ + ψ). *)
Definition shifted_cos (ψ : R) (a b : Z -> R) (k : Z) : R := wave k (a k) (b k) ψ.
Definition shifted_sin (ψ : R) (a b : Z -> R) (k : Z) : R := wave k (b k) (- a k) ψ.

Lemma trig_shift mean n a b ψ θ :
  trig mean n (shifted_cos ψ a b) (shifted_sin ψ a b) θ = trig mean n a b (θ + ψ).
Proof. unfold trig, shifted_cos, shifted_sin. f_equal. apply sum_ext. intros. expand_waves. ring. Qed.

Lemma shift_keeps_amplitude ψ a b k : shifted_cos ψ a b k ^ 2 + shifted_sin ψ a b k ^ 2 = a k ^ 2 + b k ^ 2.
Proof.
  rewrite <- (Rmult_1_r (a k ^ 2 + b k ^ 2)), <- (sin2_cos2 (k * ψ)).
  unfold shifted_cos, shifted_sin, wave, Rsqr. ring.
Qed.

(** Some shift turns the first wave into a cosine. *)
Lemma shift_to_cosine a b :
  exists ψ, shifted_cos ψ a b 1 = sqrt (a 1%Z ^ 2 + b 1%Z ^ 2) /\ shifted_sin ψ a b 1 = 0.
Proof.
  assert (exists ψ, shifted_sin ψ a b 1 = 0) as [φ level].
  { unfold shifted_sin. destruct (Req_dec (a 1%Z) 0) as [zero|nonzero].
    - exists (PI / 2). expand_waves. rewrite zero, cos_PI2. ring.
    - exists (atan (b 1%Z / a 1%Z)). expand_waves. rewrite sin_atan, cos_atan.
      unfold Rdiv. set (r := / sqrt _). now field. }
  assert (exists ψ, 0 <= shifted_cos ψ a b 1 /\ shifted_sin ψ a b 1 = 0) as (ψ & crest & level').
  { destruct (Rle_dec 0 (shifted_cos φ a b 1)) as [crest|trough]; [now exists φ|].
    exists (φ + PI). revert level trough. unfold shifted_cos, shifted_sin. expand_waves.
    rewrite cos_PI, sin_PI. lra. }
  exists ψ. split; [|assumption].
  rewrite <- (shift_keeps_amplitude ψ), level'. symmetry. apply sqrt_lem_1; nra.
Qed.

Lemma wave_periodic k a b θ (turns : Z) : wave k a b (θ + turns * (2 * PI)) = wave k a b θ.
Proof.
  expand_waves. replace (k * (turns * (2 * PI))) with ((k * turns + k * turns)%Z * PI) by (push_IZR; ring).
  rewrite cos_multiple_of_PI, sin_multiple_of_PI, sign_add, sign_square. ring.
Qed.

Lemma trig_periodic mean n a b θ (turns : Z) : trig mean n a b (θ + turns * (2 * PI)) = trig mean n a b θ.
Proof. unfold trig. f_equal. apply sum_ext. intros. apply wave_periodic. Qed.

(** * Signs *)

Lemma trig_derive mean n a b θ : is_derive (trig mean n a b) θ (trig_slope n a b θ).
Proof.
  rewrite <- (Rplus_0_l (trig_slope _ _ _ _)). apply @is_derive_plus; [apply @is_derive_const|].
  apply (is_derive_sum 1 n (fun k => wave k (a k) (b k))). intros k _.
  unfold wave. auto_derive; [trivial|ring].
Qed.

(** A zero of a non-negative polynomial is double. *)
Lemma trig_slope_at_zero mean n a b τ :
  (forall θ, 0 <= trig mean n a b θ) -> trig mean n a b τ = 0 -> trig_slope n a b τ = 0.
Proof.
  intros nonneg zero. pose proof (trig_derive mean n a b τ) as slope%is_derive_Reals.
  apply (deriv_minimum (trig mean n a b) (τ - 1) (τ + 1) τ (exist _ _ slope)); [lra..|].
  intros. now rewrite zero.
Qed.

(** One open period decides the sign: its end follows by continuity. *)
Lemma trig_nonneg_everywhere mean n a b :
  (forall θ, 0 < θ < 2 * PI -> 0 <= trig mean n a b θ) -> forall θ, 0 <= trig mean n a b θ.
Proof.
  intros inside θ. pose proof Rgt_2PI_0 as period.
  destruct (euclidian_division θ (2 * PI)) as (turns & τ & -> & [positive|<-] & below); [lra| |];
    rewrite Rplus_comm, trig_periodic.
  - rewrite Rabs_pos_eq in below by lra. now apply inside.
  - apply (closed_filterlim_loc (F := at_right 0) (trig mean n a b) (fun t => 0 <= t)).
    + apply (filterlim_filter_le_1 (F := locally 0)); [apply filter_le_within|].
      apply @ex_derive_continuous. eexists. apply trig_derive.
    + apply (locally_interval _ 0 m_infty (2 * PI)); [easy..|]. intros t _ upper lower. now apply inside.
    + apply closed_ge.
Qed.
