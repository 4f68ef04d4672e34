(** Finite sums over a range of integers. *)

From Coq Require Export Lia Lra.
From TTR Require Export Notation.

(** Moves IZR down to the variables, so that ring and lra see through integer arithmetic. *)
Ltac push_IZR :=
  repeat first [rewrite plus_IZR | rewrite minus_IZR | rewrite mult_IZR | rewrite opp_IZR].

(** Proves an equation between two uses of a function whose integer arguments are equal by lia. *)
Ltac same_index := repeat (reflexivity || lia || f_equal).

Lemma range_empty a b : (b < a)%Z -> range a b = nil.
Proof. intros. unfold range. now replace (Z.to_nat _) with O by lia. Qed.

Lemma range_first a b : (a <= b)%Z -> range a b = a :: range (a + 1) b.
Proof.
  intros. unfold range.
  replace (Z.to_nat (b - a + 1)) with (S (Z.to_nat (b - (a + 1) + 1))) by lia.
  cbn [seq map]. rewrite <- seq_shift, map_map. f_equal; [lia|]. apply map_ext. lia.
Qed.

(** Induction on an integer from a lower bound. *)
Lemma Z_from (a : Z) (P : Z -> Prop) :
  P a -> (forall k, (a <= k)%Z -> P k -> P (k + 1)%Z) -> forall k, (a <= k)%Z -> P k.
Proof. intros start step. now apply Z.le_ind; [intros ? ? ->| |]. Qed.

Lemma sum_empty a b f : (b < a)%Z -> sum a b f = 0.
Proof. intros. unfold sum. now rewrite range_empty. Qed.

Lemma sum_first a b f : (a <= b)%Z -> sum a b f = f a + sum (a + 1) b f.
Proof. intros. unfold sum. now rewrite range_first. Qed.

Lemma sum_single a f : sum a a f = f a.
Proof. rewrite sum_first, sum_empty by lia. ring. Qed.

Lemma sum_split m a b f :
  (a - 1 <= m <= b)%Z -> sum a b f = sum a m f + sum (m + 1) b f.
Proof.
  intros [lower upper]. revert upper. pattern m. apply (Z_from (a - 1)); trivial; clear m lower.
  - intros. rewrite (sum_empty a (a - 1)) by lia. replace (a - 1 + 1)%Z with a by lia. ring.
  - intros m lower IH upper.
    assert (last : forall n a, (m + 1 - a = Z.of_nat n)%Z -> sum a (m + 1) f = sum a m f + f (m + 1)%Z).
    { induction n as [|n IHn]; intros i count.
      - replace i with (m + 1)%Z by lia. rewrite sum_single, sum_empty by lia. ring.
      - rewrite (sum_first i (m + 1)), (sum_first i m), IHn by lia. ring. }
    rewrite IH, (sum_first (m + 1)), (last (Z.to_nat (m + 1 - a))) by lia. ring.
Qed.

Lemma sum_last a b f : (a <= b)%Z -> sum a b f = sum a (b - 1) f + f b.
Proof.
  intros. rewrite (sum_split (b - 1)) by lia.
  replace (b - 1 + 1)%Z with b by lia. now rewrite sum_single.
Qed.

Lemma sum_succ a b f : (a - 1 <= b)%Z -> sum a (b + 1) f = sum a b f + f (b + 1)%Z.
Proof. intros. rewrite sum_last by lia. same_index. Qed.

(** Induction on the upper bound of a sum, which starts at the empty ones. *)
Lemma range_ind (a : Z) (P : Z -> Prop) :
  (forall b, (b < a)%Z -> P b) -> (forall b, (a - 1 <= b)%Z -> P b -> P (b + 1)%Z) -> forall b, P b.
Proof.
  intros empty step b. destruct (Z_lt_le_dec b a); [auto|].
  apply (Z_from (a - 1)); [apply empty|assumption|]; lia.
Qed.

Ltac sum_induction a b :=
  induction b as [b ?|b ? IH] using (range_ind a);
  [rewrite ?(sum_empty a b) by lia|rewrite ?(sum_succ a b) by lia].

Lemma sum_le a b f g : (forall k, (a <= k <= b)%Z -> f k <= g k) -> sum a b f <= sum a b g.
Proof.
  sum_induction a b; intros le; [lra|].
  apply Rplus_le_compat; [apply IH; intros|]; apply le; lia.
Qed.

Lemma sum_ext a b f g : (forall k, (a <= k <= b)%Z -> f k = g k) -> sum a b f = sum a b g.
Proof. intros eq. apply Rle_antisym; apply sum_le; intros; rewrite eq by lia; lra. Qed.

Lemma sum_plus a b f g : Σ (a <= k <= b) (f k + g k) = sum a b f + sum a b g.
Proof. sum_induction a b; lra. Qed.

Lemma sum_minus a b f g : Σ (a <= k <= b) (f k - g k) = sum a b f - sum a b g.
Proof. sum_induction a b; lra. Qed.

Lemma sum_scale a b r f : r * sum a b f = Σ (a <= k <= b) r * f k.
Proof. sum_induction a b; lra. Qed.

Lemma sum_scale_r a b r f : sum a b f * r = Σ (a <= k <= b) f k * r.
Proof. sum_induction a b; lra. Qed.

Lemma sum_constant a b r : (a - 1 <= b)%Z -> Σ (a <= k <= b) r = (b - a + 1) * r.
Proof.
  sum_induction a b; intros.
  - replace b with (a - 1)%Z by lia. push_IZR. ring.
  - rewrite IH by lia. push_IZR. ring.
Qed.

Lemma sum_zero a b f : (forall k, (a <= k <= b)%Z -> f k = 0) -> sum a b f = 0.
Proof.
  intros zero. rewrite (sum_ext _ _ _ (fun _ => 0 * 0)), <- sum_scale; [ring|].
  intros. rewrite zero by lia. ring.
Qed.

Lemma sum_nonneg a b f : (forall k, (a <= k <= b)%Z -> 0 <= f k) -> 0 <= sum a b f.
Proof. intros. rewrite <- (sum_zero a b (fun _ => 0)) by trivial. now apply sum_le. Qed.

Lemma term_le_sum j a b f :
  (a <= j <= b)%Z -> (forall k, (a <= k <= b)%Z -> 0 <= f k) -> f j <= sum a b f.
Proof.
  intros ? nonneg. rewrite (sum_split j), (sum_last a j) by lia.
  assert (0 <= sum a (j - 1) f) by (apply sum_nonneg; intros; apply nonneg; lia).
  assert (0 <= sum (j + 1) b f) by (apply sum_nonneg; intros; apply nonneg; lia).
  lra.
Qed.

Lemma sum_one_term j a b f :
  (a <= j <= b)%Z -> (forall k, (a <= k <= b)%Z -> k <> j -> f k = 0) -> sum a b f = f j.
Proof.
  intros ? zero. rewrite (sum_split j), (sum_last a j), !sum_zero by (intros; try apply zero; lia). ring.
Qed.

(** A sum may run further, where its terms vanish. *)
Lemma sum_widen a' b' a b f :
  (a' <= a)%Z -> (a - 1 <= b <= b')%Z ->
  (forall k, (a' <= k < a \/ b < k <= b')%Z -> f k = 0) -> sum a b f = sum a' b' f.
Proof.
  intros ? ? zero. rewrite (sum_split b a' b'), (sum_split (a - 1) a' b) by lia.
  rewrite (sum_zero a'), (sum_zero (b + 1)) by (intros; apply zero; lia).
  replace (a - 1 + 1)%Z with a by lia. ring.
Qed.

Lemma sum_shift s a b f : sum a b f = Σ (a - s <= k <= b - s) f (k + s)%Z.
Proof.
  sum_induction a b; [now rewrite sum_empty by lia|].
  rewrite IH, (sum_last _ (b + 1 - s)) by lia. same_index.
Qed.

Lemma sum_reflect s a b f : sum a b f = Σ (s - b <= k <= s - a) f (s - k)%Z.
Proof.
  sum_induction a b; [now rewrite sum_empty by lia|].
  rewrite IH, (sum_first (s - (b + 1))), Rplus_comm by lia. same_index.
Qed.

Lemma sum_telescope F a b f :
  (a - 1 <= b)%Z -> (forall k, (a <= k <= b)%Z -> f k = F (k + 1)%Z - F k) ->
  sum a b f = F (b + 1)%Z - F a.
Proof.
  sum_induction a b; intros ? step.
  - replace (b + 1)%Z with a by lia. ring.
  - rewrite IH, step by (intros; try apply step; lia). ring.
Qed.

Lemma sum_swap a b a' b' (f : Z -> Z -> R) :
  Σ (a <= j <= b) Σ (a' <= k <= b') f j k = Σ (a' <= k <= b') Σ (a <= j <= b) f j k.
Proof.
  sum_induction a b.
  - symmetry. apply sum_zero. intros. now apply sum_empty.
  - rewrite IH, <- sum_plus. apply sum_ext. intros. now rewrite sum_succ.
Qed.

Lemma sum_abs a b f : Rabs (sum a b f) <= Σ (a <= k <= b) Rabs (f k).
Proof. sum_induction a b; [rewrite Rabs_R0; lra|]. eapply Rle_trans; [apply Rabs_triang|lra]. Qed.

Lemma is_derive_sum a b (f : Z -> R -> R) (df : Z -> R) t :
  (forall k, (a <= k <= b)%Z -> is_derive (f k) t (df k)) ->
  is_derive (fun t => Σ (a <= k <= b) f k t) t (sum a b df).
Proof.
  sum_induction a b; intros derive.
  - apply (is_derive_ext (fun _ => 0)); [intros; now rewrite sum_empty|apply @is_derive_const].
  - apply (is_derive_ext (fun t => Σ (a <= k <= b) f k t + f (b + 1)%Z t)).
    { intros. now rewrite sum_succ. }
    apply @is_derive_plus; [apply IH; intros|]; apply derive; lia.
Qed.

(** * Complex sums *)

Lemma Csum_parts a b f : Csum a b f = (Σ (a <= k <= b) Re (f k), Σ (a <= k <= b) Im (f k)).
Proof. unfold Csum, sum. induction (range a b) as [|k l IH]; cbn; now rewrite ?IH. Qed.

Lemma Csum_empty a b f : (b < a)%Z -> Csum a b f = 0.
Proof. intros. now rewrite Csum_parts, !sum_empty. Qed.

Lemma Csum_first a b f : (a <= b)%Z -> Csum a b f = (f a + Csum (a + 1) b f)%C.
Proof. intros. rewrite !Csum_parts, !(sum_first a) by lia. reflexivity. Qed.

Lemma Csum_succ a b f : (a - 1 <= b)%Z -> Csum a (b + 1) f = (Csum a b f + f (b + 1)%Z)%C.
Proof. intros. now rewrite !Csum_parts, !sum_succ. Qed.

Ltac Csum_induction a b :=
  induction b as [b ?|b ? IH] using (range_ind a);
  [rewrite ?(Csum_empty a b) by lia|rewrite ?(Csum_succ a b) by lia].

Lemma Csum_ext a b f g : (forall k, (a <= k <= b)%Z -> f k = g k) -> Csum a b f = Csum a b g.
Proof. intros eq. rewrite !Csum_parts. f_equal; apply sum_ext; intros; now rewrite eq. Qed.

Lemma Csum_plus a b f g : (Σ (a <= k <= b) (f k + g k) = Csum a b f + Csum a b g)%C.
Proof. Csum_induction a b; rewrite ?IH; ring. Qed.

Lemma Csum_scale a b z f : (z * Csum a b f = Σ (a <= k <= b) z * f k)%C.
Proof. Csum_induction a b; rewrite <- ?IH; ring. Qed.

Lemma Csum_real a b (f : Z -> R) : Csum a b (fun k => RtoC (f k)) = sum a b f.
Proof. Csum_induction a b; [now rewrite sum_empty|now rewrite sum_succ, RtoC_plus, IH]. Qed.

Lemma Csum_shift s a b f : Csum a b f = (Σ (a - s <= k <= b - s) f (k + s)%Z)%C.
Proof. now rewrite !Csum_parts, !(sum_shift s a b). Qed.

Lemma Csum_swap a b a' b' (f : Z -> Z -> C) :
  (Σ (a <= j <= b) Σ (a' <= k <= b') f j k = Σ (a' <= k <= b') Σ (a <= j <= b) f j k)%C.
Proof.
  rewrite !(Csum_parts _ _ (fun _ => Csum _ _ _)).
  f_equal; erewrite sum_ext by (intros; now rewrite Csum_parts);
    cbn [Re Im fst snd]; rewrite sum_swap; apply sum_ext; intros; now rewrite Csum_parts.
Qed.

Lemma Cmod_Csum a b f : Cmod (Csum a b f) <= Σ (a <= k <= b) Cmod (f k).
Proof.
  Csum_induction a b; [rewrite Cmod_0, sum_empty by lia; lra|].
  rewrite sum_succ by lia. eapply Rle_trans; [apply Cmod_triangle|lra].
Qed.
