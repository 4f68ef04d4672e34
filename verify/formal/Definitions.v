(** The paper's objects, under its numbers. The order is J, and b is any choice of the
    coefficients b 2, ..., b J. *)

From TTR Require Export Notation.

(** (32): the Chebyshev polynomials of the second kind, from U (-1) = 0 and U 0 = 1. *)
Fixpoint chebyshev (k : nat) (t : R) : R :=
  match k with
  | O => 0
  | S O => 1
  | S (S i as j) => 2 * t * chebyshev j t - chebyshev i t
  end.
Definition U (k : Z) : R -> R := chebyshev (Z.to_nat (k + 1)).
Definition dU (k : Z) : R -> R := Derive (U k).

(** (9): the generating function of a truncated trapezoidal rule. *)
Definition δ (J : Z) (b : Z -> R) (ζ : C) : C :=
  ((1 - ζ) + (1 - ζ) ^^ 2 / 2 + Σ (2 <= l <= J) (2 ^^ (- l) * b l)%R * (1 - ζ) ^^ (l + 1))%C.

(** (12) *)
Definition A_stable (J : Z) (b : Z -> R) : Prop :=
  forall θ, 0 <= θ <= 2 * PI -> 0 <= Re (δ J b (cis θ)).

(** (13): the coefficients that Theorem 3.1 calls optimal. *)
Definition x (J : Z) : R := PI / (J + 1).
Definition y (J : Z) : R := cos (x J).
Definition c (J l : Z) : R :=
  if (l =? 2)%Z then 2 * y J / (1 + y J)
  else (-1) ^^ (J + 1 - l) * 2 ^^ (l - 1) * (1 - y J) / (J + 1)
       * Σ (1 <= k <= J - 2) (-1) ^^ k * binom (J - k - 2) (l - 3) * dU k (y J).

(** (26) and (25): the cosine polynomial that decides A-stability. *)
Definition A (J : Z) (b : Z -> R) (k : Z) : R :=
  (-1) ^^ k * Σ (k + 1 <= l <= J) b l * 2 ^^ (4 - l) * binom (l - 3) (k - 2).
Definition T (J : Z) (b : Z -> R) (θ : R) : R :=
  4 - 2 * b 2%Z - 4 * b 2%Z * cos θ + Σ (2 <= k <= J - 1) A J b k * cos (k * θ).

(** The coefficient of ζ^m in δ, and the sum (19) of the Area Theorem. *)
Definition p (J : Z) (b : Z -> R) (m : Z) : R :=
  (-1) ^^ m * (binom 1 m + binom 2 m / 2 + Σ (2 <= l <= J) 2 ^^ (- l) * b l * binom (l + 1) m).
Definition area (J : Z) (b : Z -> R) : R := PI * Σ (1 <= m <= J + 1) m * p J b m ^ 2.

(** (11): the error constants. A method of order J = 2 has no third coefficient. *)
Definition C_3 (b : Z -> R) : R := 1 / 3 - b 2%Z / 4.
Definition C_4 (J : Z) (b : Z -> R) : R :=
  1 / 4 - 3 * b 2%Z / 8 + (if (J =? 2)%Z then 0 else b 3%Z / 8).

(** (21): a trigonometric polynomial of degree at most n and mean 1. (23): the extremal one. *)
Definition trigonometric (n : Z) (a b : Z -> R) (θ : R) : R :=
  1 + Σ (1 <= k <= n) (a k * cos (k * θ) + b k * sin (k * θ)).
Definition extremal (n : Z) (ψ θ : R) : R :=
  let φ := PI / (n + 2) in
  1 + 2 / (n + 2)
      * Σ (1 <= k <= n) ((n - k + 1) * cos (k * φ) + sin ((k + 1) * φ) / sin φ) * cos (k * (θ - ψ)).
