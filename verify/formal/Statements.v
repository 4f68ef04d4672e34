(** What is claimed, where it is no formula of `ttr verify`. Those are in Identities.v.
    A theorem in proofs/ has the name of the proposition that it proves. *)

From TTR Require Export Definitions.

(** * Theorem 3.1 *)

Definition theorem_3_1_a_stable := forall J : Z, (2 <= J)%Z -> A_stable J (c J).

Definition theorem_3_1_optimal := forall (J : Z) b, (2 <= J)%Z ->
  A_stable J b -> b 2%Z <= c J 2.

Definition theorem_3_1_unique := forall (J : Z) b, (2 <= J)%Z ->
  A_stable J b -> b 2%Z = c J 2 -> forall l, (2 <= l <= J)%Z -> b l = c J l.

(** * Theorem 4.1 (Fejér, Egerváry and Szász) *)

Definition theorem_4_1_bound := forall (n : Z) a b, (1 <= n)%Z ->
  (forall θ, 0 <= θ <= 2 * PI -> 0 <= trigonometric n a b θ) ->
  sqrt (a 1%Z ^ 2 + b 1%Z ^ 2) <= 2 * cos (PI / (n + 2)).

Definition theorem_4_1_equality := forall (n : Z) a b, (1 <= n)%Z ->
  (forall θ, 0 <= θ <= 2 * PI -> 0 <= trigonometric n a b θ) ->
  sqrt (a 1%Z ^ 2 + b 1%Z ^ 2) = 2 * cos (PI / (n + 2)) <->
  exists ψ, forall θ, trigonometric n a b θ = extremal n ψ θ.

Definition theorem_4_1_attained := forall (n : Z) ψ, (1 <= n)%Z -> exists a b,
  (forall θ, trigonometric n a b θ = extremal n ψ θ /\ 0 <= extremal n ψ θ) /\
  sqrt (a 1%Z ^ 2 + b 1%Z ^ 2) = 2 * cos (PI / (n + 2)).

(** * Lemmas 4.2 and 4.3, for any coefficients *)

Definition lemma_4_2_any := forall (J : Z) b θ, (2 <= J)%Z ->
  Re (δ J b (cis θ)) = sin (θ / 2) ^ 4 * T J b θ.

Definition lemma_4_3_any := forall (J l : Z) b, (3 <= l <= J)%Z ->
  b l = (-1) ^^ (l - 1) * 2 ^^ (l - 4) * Σ (l - 1 <= k <= J - 1) binom (k - 2) (l - 3) * A J b k.

(** * Between BDF2 and the trapezoidal rule *)

Definition limiting_cases_bdf2 := forall (J : Z) ζ, (2 <= J)%Z ->
  δ J (fun _ => 0) ζ = (3 / 2 - 2 * ζ + ζ ^^ 2 / 2)%C.

Definition limiting_cases_truncation := forall (J : Z) (ζ : C), (2 <= J)%Z -> ζ <> -1 ->
  δ J (fun _ => 1%R) ζ = (2 * (1 - ζ) / (1 + ζ) * (1 - ((1 - ζ) / 2) ^^ (J + 1)))%C.

Definition limiting_cases_limit := forall ζ : C, Cmod ζ <= 1 -> ζ <> -1 ->
  tends_to (fun J => Cmod (δ J (fun _ => 1%R) ζ - 2 * (1 - ζ) / (1 + ζ))%C) 0.

(** * The error: (10), Corollaries 3.3 and 3.4, and Remark 3.5 *)

(** A pair is a real and an imaginary part. *)
Definition error_expansion_any := forall (J : Z) b, (2 <= J)%Z -> exists M, forall θ,
  Cmod (δ J b (cis θ) - (C_4 J b * θ ^ 4, - θ - C_3 b * θ ^ 3)%R)%C <= M * Rabs θ ^ 5.

Definition corollary_3_3_constant := forall J : Z, (2 <= J)%Z ->
  Rabs (C_3 (c J)) = 1 / 12 + tan (x J / 2) ^ 2 / 4.

Definition error_constant_order_falls := forall J : Z, (2 <= J)%Z ->
  1 / 12 < Rabs (C_3 (c (J + 1))) < Rabs (C_3 (c J)) /\ Rabs (C_3 (c J)) < 1 / 3.

Definition corollary_3_4_even := forall J : Z, (2 <= J)%Z -> Z.Even J ->
  C_4 J (c J) = 0 /\ exists M, forall θ, Rabs (Re (δ J (c J) (cis θ))) <= M * θ ^ 6.

Definition remark_3_5_limits :=
  tends_to (fun J => c J 2) 1 /\ tends_to (fun J => c J 3) 1 /\
  tends_to (fun J => Rabs (C_3 (c J))) (1 / 12) /\ tends_to (fun J => c J J) p_infty.

(** * The largest value on the disk: Remark 3.7, Lemma 3.8 and the paper's conjecture *)

(** In Identities.v, δ at a real point is written by its real part. This says that it has no other. *)
Definition proposition_3_6_real := forall (J : Z) b (t : R), Im (δ J b t) = 0.

Definition remark_3_7_cosine := forall t, Rabs t <= PI / 3 -> 9 / 20 * t ^ 2 <= 1 - cos t.

Definition remark_3_7_limits :=
  tends_to (fun J => Re (δ J (c J) (-1)) / (16 * (J + 1) / PI ^ 2)) 1 /\
  tends_to (fun J => Re (δ J (c J) (-1))) p_infty.

Definition lemma_3_8_any := forall (J : Z) b, (2 <= J)%Z ->
  (forall l, (2 <= l <= J)%Z -> 0 <= b l) ->
  forall ζ, Cmod ζ <= 1 -> Cmod (δ J b ζ) <= Re (δ J b (-1)).

Definition sup_conjecture_disk := forall (J : Z) (ζ : C), (2 <= J)%Z ->
  Cmod ζ <= 1 -> ζ <> -1 -> Cmod (δ J (c J) ζ) < Re (δ J (c J) (-1)).

(** * Other forms of δ, at complex points *)

Definition fejer_form_complex := forall (J : Z) b ζ, (2 <= J)%Z ->
  δ J b ζ = ((1 - ζ) + (1 - ζ) ^^ 2 / 2 + b 2%Z / 4 * (1 - ζ) ^^ 3
             + (1 - ζ) ^^ 4 / 16 * Σ (2 <= k <= J - 1) A J b k * ζ ^^ (k - 2))%C.

Definition power_closed_form_complex := forall (J : Z) b ζ, (2 <= J)%Z ->
  δ J b ζ = (Σ (0 <= m <= J + 1) p J b m * ζ ^^ m)%C.

Definition rational_form_complex := forall (J : Z) (ζ : C), (2 <= J)%Z ->
  let D := (1 + 2 * y J * ζ + ζ ^^ 2)%C in D <> 0 ->
  δ J (c J) ζ = ((1 + y J) * (1 - ζ ^^ 2) / D
                 + (1 - y J) / (J + 1) * (1 - ζ) ^^ 4 * (1 + (- ζ) ^^ (J + 1)) / D ^^ 2)%C.

(** * Univalence: on the upper half circle, Im δ falls and then rises *)

Definition univalence_turning_point := forall J : Z, (2 <= J)%Z ->
  let slope := Derive (fun θ => Im (δ J (c J) (cis θ))) in
  exists τ, 0 < τ < PI /\ (forall θ, 0 <= θ < τ -> slope θ < 0) /\ (forall θ, τ < θ <= PI -> 0 < slope θ).

(** * The hypotheses can be met, so that no theorem is empty *)

(** BDF2 is A-stable but not optimal. The plain truncation of the trapezoidal rule is not A-stable.
    The hypotheses of uniqueness are met by c J, which is theorem_3_1_a_stable. *)
Definition theorem_3_1_hypotheses := forall J : Z, (2 <= J)%Z ->
  A_stable J (fun _ => 0) /\ 0 < c J 2 /\ ~ A_stable J (fun _ => 1).

Definition theorem_4_1_hypotheses := forall n : Z, (1 <= n)%Z -> exists a b,
  (forall θ, 0 <= trigonometric n a b θ) /\ 0 < sqrt (a 1%Z ^ 2 + b 1%Z ^ 2) < 2 * cos (PI / (n + 2)) /\
  ~ exists ψ, forall θ, trigonometric n a b θ = extremal n ψ θ.

(** There are even orders, and the conclusion fails for every odd one. *)
Definition corollary_3_4_hypotheses := (exists J, (2 <= J)%Z /\ Z.Even J) /\
  forall J : Z, (2 <= J)%Z -> Z.Odd J -> 0 < C_4 J (c J).

Definition remark_3_7_hypotheses := forall J : Z, (2 <= J)%Z -> 0 < Rabs (x J) <= PI / 3.

Definition lemma_3_8_hypotheses := forall J : Z, (2 <= J)%Z -> exists b,
  (forall l, 0 <= b l) /\ 0 < b 2%Z /\ A_stable J b.

(** Points of the disk other than -1, and points where a denominator is not zero. *)
Definition limiting_cases_hypotheses := forall t : R, -1 < t <= 1 ->
  Cmod t <= 1 /\ RtoC t <> -1 /\ 1 + t <> 0.

Definition sup_conjecture_hypotheses := forall θ, 0 <= θ < PI -> Cmod (cis θ) <= 1 /\ cis θ <> -1.

Definition lemma_a_1_hypotheses := forall J : Z, (2 <= J)%Z -> 2 * (1 - y J) <> 0.

Definition lemma_a_2_hypotheses := forall J : Z, (2 <= J)%Z -> 2 * (1 + y J) <> 0.

Definition rational_form_hypotheses := forall J : Z, (2 <= J)%Z ->
  (forall t : R, 1 + 2 * y J * t + t ^ 2 <> 0) /\
  (forall ζ, Cmod ζ < 1 -> (1 + 2 * y J * ζ + ζ ^^ 2)%C <> 0).

(** Ranges of an index, each with a coefficient that is not zero. The first two are empty for J = 2. *)
Definition lemma_4_3_hypotheses := forall J : Z, (3 <= J)%Z -> exists l, (3 <= l <= J)%Z /\ c J l <> 0.

Definition fejer_form_hypotheses := forall J : Z, (3 <= J)%Z ->
  exists k, (2 <= k <= J - 1)%Z /\ A J (c J) k <> 0.

Definition power_closed_form_hypotheses := forall J : Z, (2 <= J)%Z ->
  exists m, (1 <= m <= J)%Z /\ p J (c J) m <> 0.
