(** Integer powers, the sign (-1)^k, and points of the circle. *)

From TTR Require Export Sums.

Lemma power_succ r k : (0 <= k)%Z -> r ^^ (k + 1) = r * r ^^ k.
Proof.
  intros. rewrite <- (Z2Nat.id k), Z.add_1_r, <- Nat2Z.inj_succ, <- !pow_powerRZ by lia. reflexivity.
Qed.

Lemma sign_add j k : (-1) ^^ (j + k) = (-1) ^^ j * (-1) ^^ k.
Proof. apply powerRZ_add. lra. Qed.

Lemma sign_succ k : (-1) ^^ (k + 1) = - (-1) ^^ k.
Proof. rewrite sign_add. simpl. ring. Qed.

Lemma sign_parity k : (-1) ^^ k = if Z.even k then 1 else -1.
Proof.
  induction k as [|k IH|k IH] using Z.peano_ind; [reflexivity| |].
  - rewrite Z.even_succ, <- Z.negb_even, <- Z.add_1_r, sign_succ, IH. destruct (Z.even k); cbn; ring.
  - rewrite <- (Z.succ_pred k), <- Z.add_1_r, sign_succ in IH at 1.
    rewrite Z.even_pred, <- Z.negb_even. destruct (Z.even k); cbn; lra.
Qed.

Lemma sign_cases k : (-1) ^^ k = 1 \/ (-1) ^^ k = -1.
Proof. rewrite sign_parity. destruct (Z.even k); auto. Qed.

Lemma sign_square k : (-1) ^^ k * (-1) ^^ k = 1.
Proof. destruct (sign_cases k) as [-> | ->]; ring. Qed.

Lemma sign_opp k : (-1) ^^ (- k) = (-1) ^^ k.
Proof. now rewrite !sign_parity, Z.even_opp. Qed.

Lemma sign_sub j k : (-1) ^^ (j - k) = (-1) ^^ j * (-1) ^^ k.
Proof. now rewrite <- Z.add_opp_r, sign_add, sign_opp. Qed.

(** Splits each (-1)^(j ± k) into signs of single variables, and evaluates those of numerals. *)
Ltac split_signs :=
  repeat first [rewrite sign_add | rewrite sign_sub | rewrite sign_opp];
  repeat match goal with
         | |- context [(-1) ^^ Zpos ?k] => rewrite (sign_parity (Zpos k)); cbn [Z.even]
         | |- context [(-1) ^^ 0] => rewrite powerRZ_O
         end.

Lemma sin_multiple_of_PI (k : Z) : sin (k * PI) = 0.
Proof. apply sin_eq_0_1. now exists k. Qed.

Lemma cos_multiple_of_PI (k : Z) : cos (k * PI) = (-1) ^^ k.
Proof.
  assert (step : forall j : Z, cos ((j + 1)%Z * PI) = - cos (j * PI)).
  { intros. push_IZR. rewrite <- neg_cos. f_equal. ring. }
  induction k as [|k IH|k IH] using Z.peano_ind.
  - now rewrite Rmult_0_l, cos_0.
  - now rewrite <- Z.add_1_r, step, sign_succ, IH.
  - rewrite <- (Z.succ_pred k), <- Z.add_1_r, step, sign_succ in IH. lra.
Qed.

(** * Complex powers *)

Lemma Cpower_0 z : (z ^^ 0 = 1)%C.
Proof. reflexivity. Qed.

Lemma Cpower_succ z k : (0 <= k)%Z -> (z ^^ (k + 1) = z * z ^^ k)%C.
Proof. intros. unfold Cpower. now replace (Z.to_nat (k + 1)) with (S (Z.to_nat k)) by lia. Qed.

(** Writes out each complex power whose exponent is a numeral. *)
Ltac expand_Cpowers :=
  repeat match goal with
         | |- context [Cpower ?z (Zpos ?k)] =>
             let n := eval compute in (Pos.to_nat k) in
             let product := eval cbv [Nat.iter nat_rect] in (fun w => Nat.iter n (Cmult w) (RtoC 1)) in
             let product := eval cbv beta in (product z) in
             change (Cpower z (Zpos k)) with product
         end.

Lemma Cpower_add z j k : (0 <= j)%Z -> (0 <= k)%Z -> (z ^^ (j + k) = z ^^ j * z ^^ k)%C.
Proof.
  intros ?. revert k. apply Z_from.
  - rewrite Z.add_0_r, Cpower_0. ring.
  - intros k ? IH. rewrite Z.add_assoc, !Cpower_succ, IH by lia. ring.
Qed.

Lemma Cpower_mult z w k : (0 <= k)%Z -> ((z * w) ^^ k = z ^^ k * w ^^ k)%C.
Proof.
  revert k. apply Z_from; [rewrite !Cpower_0; ring|].
  intros k ? IH. rewrite !Cpower_succ, IH by lia. ring.
Qed.

Lemma Cpower_real (r : R) k : (0 <= k)%Z -> (r ^^ k)%C = RtoC (r ^^ k).
Proof.
  revert k. apply Z_from; [reflexivity|].
  intros k ? IH. now rewrite Cpower_succ, power_succ, RtoC_mult, IH.
Qed.

Lemma Cmod_Cpower z k : (0 <= k)%Z -> Cmod (z ^^ k)%C = Cmod z ^^ k.
Proof.
  revert k. apply Z_from; [apply Cmod_1|].
  intros k ? IH. now rewrite Cpower_succ, power_succ, Cmod_mult, IH.
Qed.

(** Turns an equation of complex numbers into one of real parts and one of imaginary parts. *)
Ltac by_parts :=
  apply injective_projections;
  cbv [Cplus Cminus Copp Cmult Cdiv Cinv RtoC Re Im cis]; cbn [fst snd].

Lemma cis_plus θ φ : cis (θ + φ) = (cis θ * cis φ)%C.
Proof. by_parts; rewrite ?cos_plus, ?sin_plus; ring. Qed.

Lemma Cpower_cis θ k : (0 <= k)%Z -> (cis θ ^^ k)%C = cis (k * θ).
Proof.
  revert k. apply Z_from.
  - unfold cis. now rewrite Rmult_0_l, cos_0, sin_0.
  - intros k ? IH. rewrite Cpower_succ, IH, <- cis_plus by lia. f_equal. push_IZR. ring.
Qed.
