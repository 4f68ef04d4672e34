(** Sums, powers and binomials, written as on paper. Every index is an integer, so that no
    difference is cut off at zero. *)

From Coq Require Export Reals ZArith List.
From Coquelicot Require Export Coquelicot.

Coercion IZR : Z >-> R.
Open Scope R_scope.

(** The integers from a to b. There is none if b < a. *)
Definition range (a b : Z) : list Z :=
  map (fun i => a + Z.of_nat i)%Z (seq 0 (Z.to_nat (b - a + 1))).

Definition sum (a b : Z) (f : Z -> R) : R := fold_right (fun k s => f k + s) 0 (range a b).
Definition Csum (a b : Z) (f : Z -> C) : C := fold_right (fun k s => f k + s)%C 0 (range a b).

(** The term reaches over products and quotients, and ends at the next + or -. Coq would print
    a sum times a factor without brackets, so it prints sum and Csum. *)
Reserved Notation "'Σ' ( a <= k <= b ) f"
  (at level 39, a at level 69, k name, b at level 69, f at level 40).
Notation "'Σ' ( a <= k <= b ) f" := (sum a b (fun k : Z => f%R)) (only parsing) : R_scope.
Notation "'Σ' ( a <= k <= b ) f" := (Csum a b (fun k : Z => f%C)) (only parsing) : C_scope.

(** Powers with an integer exponent. A complex one is used only with k >= 0. *)
Definition Cpower (z : C) (k : Z) : C := Nat.iter (Z.to_nat k) (Cmult z) 1.
Arguments powerRZ _%R _%Z.
Arguments Cpower _%C _%Z.
Infix "^^" := powerRZ (at level 30, right associativity) : R_scope.
Infix "^^" := Cpower (at level 30, right associativity) : C_scope.

(** a (a - 1) ... (a - k + 1) / k!, and 0 for k < 0. *)
Fixpoint choose (a : R) (k : nat) : R :=
  match k with O => 1 | S j => choose a j * (a - INR j) / INR k end.
Definition binom (a k : Z) : R := if (k <? 0)%Z then 0 else choose a (Z.to_nat k).

(** e^(iθ) *)
Definition cis (θ : R) : C := (cos θ, sin θ).

(** The limit of f J as the integer J grows. It may be p_infty. *)
Definition tends_to (f : Z -> R) (limit : Rbar) : Prop := is_lim_seq (fun J => f (Z.of_nat J)) limit.
