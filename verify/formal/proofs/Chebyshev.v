(** The Chebyshev polynomials U and their derivatives: the recurrences, the values at a cosine, and from
    these the values at y, where U_(J-m) is a quotient of sines and its derivative a multiple of g_m. *)

From TTR Require Export Angle.

Lemma U_minus_1 t : U (-1) t = 0.
Proof. reflexivity. Qed.

Lemma U_0 t : U 0 t = 1.
Proof. reflexivity. Qed.

Lemma U_succ k t : (0 <= k)%Z -> U (k + 1) t = 2 * t * U k t - U (k - 1) t.
Proof.
  intros. unfold U. rewrite Z.sub_add.
  replace (Z.to_nat (k + 1 + 1)) with (S (S (Z.to_nat k))) by lia.
  now replace (Z.to_nat (k + 1)) with (S (Z.to_nat k)) by lia.
Qed.

(** Induction along the recurrence. *)
Lemma chebyshev_induction (P : Z -> Prop) :
  P (-1)%Z -> P 0%Z -> (forall k, (0 <= k)%Z -> P (k - 1)%Z -> P k -> P (k + 1)%Z) ->
  forall k, (-1 <= k)%Z -> P k.
Proof.
  intros first second step k lower. enough (P k /\ P (k + 1)%Z) by tauto.
  revert k lower. apply Z_from; [now split|].
  intros k ? [previous current]. split; [|apply step; rewrite ?Z.add_simpl_r]; trivial; lia.
Qed.

(** The derivative of U_succ. Here and below U is replaced by a variable before auto_derive, which
    would spend minutes on its definition. *)
Lemma U_succ_derivative k t : (0 <= k)%Z -> ex_derive (U (k - 1)) t -> ex_derive (U k) t ->
  is_derive (U (k + 1)) t (2 * U k t + 2 * t * dU k t - dU (k - 1) t).
Proof.
  intros ? previous current.
  apply (is_derive_ext (fun s => 2 * s * U k s - U (k - 1) s)); [intros; now rewrite U_succ|].
  revert previous current. unfold dU. generalize (U k), (U (k - 1)). intros u v ? ?.
  auto_derive; [easy|]. change (Derive (fun s => ?f s)) with (Derive f). ring.
Qed.

Lemma U_derivable t k : (-1 <= k)%Z -> ex_derive (U k) t.
Proof.
  revert k. apply chebyshev_induction; [exact (ex_derive_const 0 t)|exact (ex_derive_const 1 t)|].
  intros. eexists. now apply U_succ_derivative.
Qed.

Lemma dU_minus_1 t : dU (-1) t = 0.
Proof. exact (Derive_const 0 t). Qed.

Lemma dU_0 t : dU 0 t = 0.
Proof. exact (Derive_const 1 t). Qed.

Lemma dU_succ k t : (0 <= k)%Z -> dU (k + 1) t = 2 * U k t + 2 * t * dU k t - dU (k - 1) t.
Proof. intros. apply is_derive_unique, U_succ_derivative; try apply U_derivable; lia. Qed.

Lemma U_cos θ (k : Z) : (-1 <= k)%Z -> sin θ * U k (cos θ) = sin ((k + 1) * θ).
Proof.
  revert k. apply chebyshev_induction.
  - replace ((-1 + 1) * θ) with 0 by ring. rewrite U_minus_1, sin_0. ring.
  - replace ((0 + 1) * θ) with θ by ring. rewrite U_0. ring.
  - intros k ?. rewrite U_succ by lia. push_IZR.
    replace ((k - 1 + 1) * θ) with ((k + 1) * θ - θ) by ring.
    replace ((k + 1 + 1) * θ) with ((k + 1) * θ + θ) by ring.
    rewrite sin_minus, sin_plus. intros previous current. rewrite <- current in *. lra.
Qed.

(** The derivative of U_cos. *)
Lemma dU_cos θ (k : Z) : (-1 <= k)%Z ->
  sin θ ^ 2 * dU k (cos θ) = cos θ * U k (cos θ) - (k + 1) * cos ((k + 1) * θ).
Proof.
  intros lower.
  enough (cos θ * U k (cos θ) - sin θ ^ 2 * dU k (cos θ) = (k + 1) * cos ((k + 1) * θ)) by lra.
  transitivity (Derive (fun φ => sin φ * U k (cos φ)) θ).
  - unfold dU. generalize (U k), (U_derivable (cos θ) k lower). intros u ?.
    symmetry. apply is_derive_unique. auto_derive; [easy|]. change (fun s => u s) with u. ring.
  - rewrite (Derive_ext _ _ _ (fun φ => U_cos φ k lower)).
    apply is_derive_unique. auto_derive; [trivial|ring].
Qed.

Section Order.
Variable J : Z.
Hypothesis order : (2 <= J)%Z.

(** The angle of U_(J-m) at y. *)
Lemma supplement (m : Z) : ((J - m)%Z + 1) * x J = PI - m * x J.
Proof. rewrite <- (half_turn J order). push_IZR. ring. Qed.

Lemma U_at_y (m : Z) : (m <= J + 1)%Z -> U (J - m) (y J) = sin (m * x J) / sin (x J).
Proof.
  intros. bounds J. rewrite <- sin_PI_x, <- supplement, <- U_cos by lia. unfold y. field. lra.
Qed.

Lemma dU_at_y (m : Z) : (m <= J + 1)%Z -> dU (J - m) (y J) = g J m / (1 - y J ^ 2).
Proof.
  intros. bounds J. rewrite <- sin_x_square by lia.
  apply (Rmult_eq_reg_l (sin (x J) ^ 2)); [|nra].
  unfold y. rewrite dU_cos, supplement, Rtrigo_facts.cos_pi_minus by lia. fold (y J).
  rewrite U_at_y by lia. unfold g. push_IZR. field. lra.
Qed.

End Order.
