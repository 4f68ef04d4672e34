(** The coefficient c J l where J and l are numerals. Its definition is written out as an expression in
    y J, with each dU computed by its recurrence, and interval arithmetic encloses that. *)

From TTR Require Export Definitions Enclosure.
From TTR Require Import Chebyshev.

(** A polynomial is the list of its coefficients, from the constant one up. Unrolling the recurrence
    on real terms instead would take exponential space. *)
Definition horner (q : list Z) (t : R) : R := fold_right (fun (a : Z) s => a + t * s) 0 q.

(** q + factor * r *)
Fixpoint add_multiple (q : list Z) (factor : Z) (r : list Z) : list Z :=
  match r with
  | nil => q
  | a :: rest => (hd 0 q + factor * a)%Z :: add_multiple (tl q) factor rest
  end.

Lemma horner_add_multiple q factor r t :
  horner (add_multiple q factor r) t = horner q t + factor * horner r t.
Proof.
  unfold horner. revert q. induction r as [|a rest IH]; intros q; cbn [add_multiple fold_right]; [ring|].
  rewrite IH. push_IZR. destruct q; cbn; ring.
Qed.

(** One step of the recurrences, on pairs of U and dU. *)
Definition next_polynomials (current previous : list Z * list Z) : list Z * list Z :=
  let step q r := add_multiple (add_multiple nil 2 (0%Z :: q)) (-1) r in
  (step (fst current) (fst previous), add_multiple (step (snd current) (snd previous)) 2 (fst current)).

(** The polynomials U (k - 1) and dU (k - 1). *)
Fixpoint polynomials (k : nat) : list Z * list Z :=
  match k with
  | O => (nil, nil)
  | S O => (1%Z :: nil, nil)
  | S (S i as j) => next_polynomials (polynomials j) (polynomials i)
  end.

Lemma polynomials_correct t k : (-1 <= k)%Z ->
  U k t = horner (fst (polynomials (Z.to_nat (k + 1)))) t /\
  dU k t = horner (snd (polynomials (Z.to_nat (k + 1)))) t.
Proof.
  revert k. apply chebyshev_induction.
  - now rewrite U_minus_1, dU_minus_1.
  - rewrite U_0, dU_0. simpl. split; ring.
  - intros k ? [U_previous dU_previous] [U_current dU_current].
    rewrite U_succ, dU_succ, U_previous, dU_previous, U_current, dU_current, Z.sub_add by lia.
    replace (polynomials (Z.to_nat (k + 1 + 1)))
      with (next_polynomials (polynomials (Z.to_nat (k + 1))) (polynomials (Z.to_nat k)))
      by now rewrite !Z.add_1_r, !Z2Nat.inj_succ by lia.
    cbn [next_polynomials fst snd]. rewrite !horner_add_multiple. unfold horner. cbn [fold_right].
    split; ring.
Qed.

Lemma dU_computed t k : (-1 <= k)%Z -> dU k t = horner (snd (polynomials (Z.to_nat (k + 1)))) t.
Proof. apply polynomials_correct. Qed.

(** Writes out the one c J l of the goal. Its sum is collected by powers of y J, as Interval is slow
    on a long term. *)
Ltac unfold_c :=
  unfold c; cbn [Z.eqb Pos.eqb];
  try erewrite sum_ext by (intros; now rewrite dU_computed by lia);
  lazymatch goal with
  | |- context [sum ?a ?b ?f] =>
      let terms := eval cbv -[Rplus Rminus Rmult Rdiv IZR y] in (sum a b f) in
      change (sum a b f) with terms; field_simplify terms; simpl powerRZ
  | _ => idtac
  end.

(** Proves an inequality about one such coefficient, computing with that many bits. *)
Ltac enclose_c_with bits := unfold_c; unfold y, x; interval with (i_prec bits).

(** Proves lo <= c J l <= hi. For J <= 9 the enclosure is narrower than 1e-28. *)
Ltac enclose_c := enclose_c_with 120%positive.
