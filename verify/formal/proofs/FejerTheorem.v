(** Theorem 4.1. A shift turns the first wave into a cosine, which is the case of FejerBound.v. *)

From TTR Require Import FejerBound.
From TTR Require Statements Identities.

Lemma degree_as_order n : (1 <= n)%Z -> exists J, n = (J - 1)%Z /\ (2 <= J)%Z /\ cos (PI / (n + 2)) = y J.
Proof.
  exists (n + 1)%Z. repeat split; [lia..|]. unfold y, x. do 2 f_equal. push_IZR. ring.
Qed.

Lemma shifted_nonneg n a b ψ : (forall θ, 0 <= θ <= 2 * PI -> 0 <= trigonometric n a b θ) ->
  forall θ, 0 <= trig 1 n (shifted_cos ψ a b) (shifted_sin ψ a b) θ.
Proof. intros nonneg θ. rewrite trig_shift. apply trig_nonneg_everywhere. intros. apply nonneg. lra. Qed.

Theorem theorem_4_1_bound : Statements.theorem_4_1_bound.
Proof.
  intros n a b (J & -> & order & ->)%degree_as_order nonneg.
  destruct (shift_to_cosine a b) as (ψ & <- & _). rewrite <- Rmult_1_r.
  eapply fejer_bound; [assumption|]. apply shifted_nonneg, nonneg.
Qed.

(** The weighted rule reads the first coefficient off the values. *)
Lemma first_wave_of_extremal J a b ψ : (2 <= J)%Z ->
  (forall θ, trig 1 (J - 1) a b θ = extremal (J - 1) ψ θ) -> shifted_cos ψ a b 1 = 2 * y J.
Proof.
  intros order same. bounds J.
  pose proof (weighted_rule J order 1 (shifted_cos ψ a b) (shifted_sin ψ a b)) as rule.
  rewrite (sum_ext _ _ _ (fun j => weight J j * kernel J (node J j))) in rule.
  - unfold kernel in rule. rewrite weighted_rule, kernel_cos_1 in rule by lia. nra.
  - intros. rewrite trig_shift, same, extremal_is_kernel by lia. do 2 f_equal. ring.
Qed.

Theorem theorem_4_1_equality : Statements.theorem_4_1_equality.
Proof.
  intros n a b degree nonneg. pose proof (theorem_4_1_bound n a b degree nonneg) as bound. revert bound.
  apply degree_as_order in degree as (J & -> & order & ->). split.
  - intros tight. destruct (shift_to_cosine a b) as (ψ & amplitude & even). exists ψ. intros θ.
    rewrite extremal_is_kernel by lia. replace θ with (θ - ψ + ψ) at 1 by ring.
    change (trigonometric ?n) with (trig 1 n). rewrite <- trig_shift. apply trig_ext. intros k ?.
    pose proof (shifted_nonneg _ a b ψ nonneg) as shifted. split.
    + rewrite <- Rmult_1_l. eapply tight_cosines; eauto. lra.
    + eapply tight_sines; eauto. lra.
  - intros [ψ first%first_wave_of_extremal]; [|assumption]. apply Rle_antisym; [assumption|].
    bounds J. rewrite <- (shift_keeps_amplitude ψ), first, <- (sqrt_pow2 (2 * y J)) at 1 by lra.
    apply sqrt_le_1_alt. nra.
Qed.

Theorem theorem_4_1_attained : Statements.theorem_4_1_attained.
Proof.
  intros n ψ (J & -> & order & ->)%degree_as_order. bounds J.
  exists (shifted_cos (- ψ) (kernel_cos J) (fun _ => 0)), (shifted_sin (- ψ) (kernel_cos J) (fun _ => 0)).
  split.
  - intros θ. rewrite extremal_is_kernel by lia. split; [apply trig_shift|now apply kernel_nonneg].
  - rewrite shift_keeps_amplitude, kernel_cos_1 by lia. apply sqrt_lem_1; nra.
Qed.

(** The witness is 1 + cos θ / 2. *)
Theorem theorem_4_1_hypotheses : Statements.theorem_4_1_hypotheses.
Proof.
  intros n degree. pose (a k := if (k =? 1)%Z then 1 / 2 else 0). pose (b (_ : Z) := 0). exists a, b.
  assert (nonneg : forall θ, 0 <= trigonometric n a b θ).
  { intros θ. unfold trigonometric, a, b. rewrite (sum_one_term 1); [|lia|intros k _ ->%Z.eqb_neq; ring].
    pose proof (COS_bound (1 * θ)). cbn [Z.eqb Pos.eqb]. lra. }
  rewrite <- (theorem_4_1_equality n a b) by auto.
  replace (sqrt _) with (1 / 2) by (symmetry; apply sqrt_lem_1; unfold a, b; cbn [Z.eqb Pos.eqb]; lra).
  split; [assumption|]. apply degree_as_order in degree as (J & _ & order & ->). bounds J. lra.
Qed.

Theorem theorem_4_1_formula_1 : Identities.theorem_4_1_formula_1.
Proof. intros J order θ. rewrite <- kernel_printed by lia. now apply kernel_closed_form. Qed.

Theorem theorem_4_1_formula_2 : Identities.theorem_4_1_formula_2.
Proof. intros J order. bounds J. fold (x J). rewrite sin_2a. field. lra. Qed.
