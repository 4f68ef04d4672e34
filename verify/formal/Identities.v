(** The formulas that `ttr verify` states, each below the text that it evaluates. Do not edit:
    `./run verify --list --format coq --output verify/formal/Identities.v` writes this file. *)

From TTR Require Export Definitions.
Import ListNotations.

(** * limiting-cases *)

(* (1-t) + (1-t)^2/2 = 3/2 - 2*t + t^2/2 *)
Definition limiting_cases_formula_1 :=
  forall t : R,
  1 - t + (1 - t) ^ 2 / 2 = 3 / 2 - 2 * t + t ^ 2 / 2.

(* (1-t) + (1-t)^2/2 + sum(l=2..J, 2^(-l)*(1-t)^(l+1)) = 2*(1-t)/(1+t)*(1 - ((1-t)/2)^n) *)
Definition limiting_cases_formula_2 :=
  forall J : Z, (2 <= J)%Z -> forall t : R, 1 + t <> 0 ->
  1 - t + (1 - t) ^ 2 / 2 + Σ (2 <= l <= J) 2 ^^ (- l) * (1 - t) ^^ (l + 1)
  = 2 * (1 - t) / (1 + t) * (1 - ((1 - t) / 2) ^^ (J + 1)).

(** * theorem-3.1 *)

(* where T(theta) = 4 - 2*c(2) - 4*c(2)*cos(theta) + sum(k=2..J-1, A(k)*cos(k*theta)) *)
(* where Q(theta) = 8*(1-y)/n*cos(n*(theta-pi)/2)^2 *)

(* (cos(t) + y)^2*T(t) = Q(t) *)
Definition theorem_3_1_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall t : R,
  (cos t + y J) ^ 2
    * (4 - 2 * c J 2 - 4 * c J 2 * cos t + Σ (2 <= k <= J - 1) A J (c J) k * cos (k * t))
  = 8 * (1 - y J) / (J + 1) * cos ((J + 1) * (t - PI) / 2) ^ 2.

(* (4 - 2*t)*y - 2*t = 2*(1+y)*(c(2) - t) *)
Definition theorem_3_1_formula_2 :=
  forall J : Z, (2 <= J)%Z -> forall t : R,
  (4 - 2 * t) * y J - 2 * t = 2 * (1 + y J) * (c J 2 - t).

(* for j=1..J-1: y - cos((2*j+1)*x) > 0 *)
Definition theorem_3_1_formula_3 :=
  forall J : Z, (2 <= J)%Z -> forall j : Z, (1 <= j <= J - 1)%Z ->
  y J - cos ((2 * j + 1) * x J) > 0.

(** * table-2 *)

(* c(2) = 2/3 *)
Definition table_2_formula_1 :=
  forall J : Z, In J [2]%Z ->
  c J 2 = 2 / 3.

(* c(2) = 2*sqrt(2) - 2 *)
Definition table_2_formula_2 :=
  forall J : Z, In J [3]%Z ->
  c J 2 = 2 * sqrt 2 - 2.

(* c(3) = 2 - sqrt(2) *)
Definition table_2_formula_3 :=
  forall J : Z, In J [3]%Z ->
  c J 3 = 2 - sqrt 2.

(* c(2) = 2*sqrt(5)/5 *)
Definition table_2_formula_4 :=
  forall J : Z, In J [4]%Z ->
  c J 2 = 2 * sqrt 5 / 5.

(* c(3) = (6*sqrt(5) - 10)/5 *)
Definition table_2_formula_5 :=
  forall J : Z, In J [4]%Z ->
  c J 3 = (6 * sqrt 5 - 10) / 5.

(* c(4) = (12 - 4*sqrt(5))/5 *)
Definition table_2_formula_6 :=
  forall J : Z, In J [4]%Z ->
  c J 4 = (12 - 4 * sqrt 5) / 5.

(* c(2) = 4*sqrt(3) - 6 *)
Definition table_2_formula_7 :=
  forall J : Z, In J [5]%Z ->
  c J 2 = 4 * sqrt 3 - 6.

(* c(3) = (44 - 24*sqrt(3))/3 *)
Definition table_2_formula_8 :=
  forall J : Z, In J [5]%Z ->
  c J 3 = (44 - 24 * sqrt 3) / 3.

(* c(4) = (24*sqrt(3) - 40)/3 *)
Definition table_2_formula_9 :=
  forall J : Z, In J [5]%Z ->
  c J 4 = (24 * sqrt 3 - 40) / 3.

(* c(5) = (16 - 8*sqrt(3))/3 *)
Definition table_2_formula_10 :=
  forall J : Z, In J [5]%Z ->
  c J 5 = (16 - 8 * sqrt 3) / 3.

(* (c(2) - 0.9479)^2 < 0.00005^2 *)
Definition table_2_formula_11 :=
  forall J : Z, In J [6]%Z ->
  (c J 2 - 9479 / 10000) ^ 2 < (1 / 20000) ^ 2.

(* (c(3) - 0.8437)^2 < 0.00005^2 *)
Definition table_2_formula_12 :=
  forall J : Z, In J [6]%Z ->
  (c J 3 - 8437 / 10000) ^ 2 < (1 / 20000) ^ 2.

(* (c(4) - 0.7998)^2 < 0.00005^2 *)
Definition table_2_formula_13 :=
  forall J : Z, In J [6]%Z ->
  (c J 4 - 3999 / 5000) ^ 2 < (1 / 20000) ^ 2.

(* (c(5) - 0.2734)^2 < 0.00005^2 *)
Definition table_2_formula_14 :=
  forall J : Z, In J [6]%Z ->
  (c J 5 - 1367 / 5000) ^ 2 < (1 / 20000) ^ 2.

(* (c(6) - 0.9054)^2 < 0.00005^2 *)
Definition table_2_formula_15 :=
  forall J : Z, In J [6]%Z ->
  (c J 6 - 4527 / 5000) ^ 2 < (1 / 20000) ^ 2.

(** * corollary-3.3 *)

(* c(2) = 1 - tan(x/2)^2 *)
Definition corollary_3_3_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  c J 2 = 1 - tan (x J / 2) ^ 2.

(* 1/3 - c(2)/4 = 1/12 + tan(x/2)^2/4 *)
Definition corollary_3_3_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  1 / 3 - c J 2 / 4 = 1 / 12 + tan (x J / 2) ^ 2 / 4.

(** * error-constant-order *)

(* where b(j) = 2*cos(pi/(j+1))/(1 + cos(pi/(j+1))) *)

(* 1/3 - c(2)/4 > 1/12 *)
Definition error_constant_order_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  1 / 3 - c J 2 / 4 > 1 / 12.

(* 1/3 - c(2)/4 < 1/3 *)
Definition error_constant_order_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  1 / 3 - c J 2 / 4 < 1 / 3.

(* 1/3 - b(n)/4 < 1/3 - c(2)/4 *)
Definition error_constant_order_formula_3 :=
  forall J : Z, (2 <= J)%Z ->
  1 / 3 - 2 * cos (PI / (J + 1 + 1)) / (1 + cos (PI / (J + 1 + 1))) / 4 < 1 / 3 - c J 2 / 4.

(** * corollary-3.4 *)

(* where C_4 = 1/4 - 3*c(2)/8 + c(3)/8 *)

(* c(3) = 3*c(2) - 2 + (1 - (-1)^J)/n*(1-c(2))*(2-c(2)) *)
Definition corollary_3_4_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  c J 3 = 3 * c J 2 - 2 + (1 - (-1) ^^ J) / (J + 1) * (1 - c J 2) * (2 - c J 2).

(* (1 + (-1)^J)*C_4 = 0 *)
Definition corollary_3_4_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  (1 + (-1) ^^ J) * (1 / 4 - 3 * c J 2 / 8 + c J 3 / 8) = 0.

(** * remark-3.5 *)

(* c(J) = 2^J*(1-y)/n *)
Definition remark_3_5_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  c J J = 2 ^^ J * (1 - y J) / (J + 1).

(* 1 - c(2) > 0 *)
Definition remark_3_5_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  1 - c J 2 > 0.

(* 1 - c(2) <= 3/n^2 *)
Definition remark_3_5_formula_3 :=
  forall J : Z, (2 <= J)%Z ->
  1 - c J 2 <= 3 / (J + 1) ^ 2.

(* 1 - c(3) > 0 *)
Definition remark_3_5_formula_4 :=
  forall J : Z, (2 <= J)%Z ->
  1 - c J 3 > 0.

(* 1 - c(3) <= 9/n^2 *)
Definition remark_3_5_formula_5 :=
  forall J : Z, (2 <= J)%Z ->
  1 - c J 3 <= 9 / (J + 1) ^ 2.

(* c(J) > 2^(J+2)/n^3 *)
Definition remark_3_5_formula_6 :=
  forall J : Z, (2 <= J)%Z ->
  c J J > 2 ^^ (J + 2) / (J + 1) ^ 3.

(** * proposition-3.6 *)

(* delta(-1) = 8/(n*(1-y)) *)
Definition proposition_3_6_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  Re (δ J (c J) (-1)) = 8 / ((J + 1) * (1 - y J)).

(** * remark-3.7 *)

(* delta(-1) <= 160*n/(9*pi^2) *)
Definition remark_3_7_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  Re (δ J (c J) (-1)) <= 160 * (J + 1) / (9 * PI ^ 2).

(* delta(-1) > 16*n/pi^2 *)
Definition remark_3_7_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  Re (δ J (c J) (-1)) > 16 * (J + 1) / PI ^ 2.

(* delta(-1) < 16*n/pi^2*(1 + 1/n^2) *)
Definition remark_3_7_formula_3 :=
  forall J : Z, (2 <= J)%Z ->
  Re (δ J (c J) (-1)) < 16 * (J + 1) / PI ^ 2 * (1 + 1 / (J + 1) ^ 2).

(** * lemma-3.8 *)

(* for l=2..J: c(l) >= 0 *)
Definition lemma_3_8_formula_1 :=
  forall J : Z, In J [2; 3; 4; 5; 6]%Z -> forall l : Z, (2 <= l <= J)%Z ->
  c J l >= 0.

(* c(6) < 0 *)
Definition lemma_3_8_formula_2 :=
  forall J : Z, In J [7]%Z ->
  c J 6 < 0.

(** * theorem-4.1 *)

(* where E(theta) = 1 + 2/n*sum(k=1..J-1, ((J-k)*cos(k*x) + sin((k+1)*x)/sin(x))*cos(k*theta)) *)

(* (y - cos(t))^2*E(t) = 2*sin(x)^2/n*cos(n*t/2)^2 *)
Definition theorem_4_1_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall t : R,
  (y J - cos t) ^ 2
    * (1
      + 2 / (J + 1)
        * (Σ (1 <= k <= J - 1) ((J - k) * cos (k * x J) + sin ((k + 1) * x J) / sin (x J))
          * cos (k * t)))
  = 2 * sin (x J) ^ 2 / (J + 1) * cos ((J + 1) * t / 2) ^ 2.

(* 2/n*((J-1)*cos(x) + sin(2*x)/sin(x)) = 2*cos(pi/(J+1)) *)
Definition theorem_4_1_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  2 / (J + 1) * ((J - 1) * cos (x J) + sin (2 * x J) / sin (x J)) = 2 * cos (PI / (J + 1)).

(** * lemma-4.2 *)

(* (1 - cos(t)) + (1 - 2*cos(t) + cos(2*t))/2 = 4*sin(t/2)^4 *)
Definition lemma_4_2_formula_1 :=
  forall t : R,
  1 - cos t + (1 - 2 * cos t + cos (2 * t)) / 2 = 4 * sin (t / 2) ^ 4.

(* (1 - 3*cos(t) + 3*cos(2*t) - cos(3*t))/4 = sin(t/2)^4*(-2 - 4*cos(t)) *)
Definition lemma_4_2_formula_2 :=
  forall t : R,
  (1 - 3 * cos t + 3 * cos (2 * t) - cos (3 * t)) / 4 = sin (t / 2) ^ 4 * (-2 - 4 * cos t).

(* sum(m=0..n+1, binom(n+1,m)*(-1)^m*cos(m*t))
   = sin(t/2)^4*16*sum(k=2..n-1, binom(n-3,k-2)*(-1)^k*cos(k*t)) *)
Definition lemma_4_2_formula_3 :=
  forall J : Z, (2 <= J)%Z -> forall t : R,
  Σ (0 <= m <= J + 1 + 1) binom (J + 1 + 1) m * (-1) ^^ m * cos (m * t)
  = sin (t / 2) ^ 4 * 16
    * (Σ (2 <= k <= J + 1 - 1) binom (J + 1 - 3) (k - 2) * (-1) ^^ k * cos (k * t)).

(** * lemma-4.3 *)

(* where a(k) = (-1)^k*2^(4-n)*binom(n-3,k-2) *)
(* where r(l) = (-1)^(l-1)*2^(l-4)*sum(k=l-1..n-1, binom(k-2,l-3)*a(k)) *)

(* for l=3..n-1: r(l) = 0 *)
Definition lemma_4_3_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall l : Z, (3 <= l <= J + 1 - 1)%Z ->
  (-1) ^^ (l - 1) * 2 ^^ (l - 4)
    * (Σ (l - 1 <= k <= J + 1 - 1) binom (k - 2) (l - 3)
      * ((-1) ^^ k * 2 ^^ (4 - (J + 1)) * binom (J + 1 - 3) (k - 2)))
  = 0.

(* for l=n..n: r(l) = 1 *)
Definition lemma_4_3_formula_2 :=
  forall J : Z, (2 <= J)%Z -> forall l : Z, (J + 1 <= l <= J + 1)%Z ->
  (-1) ^^ (l - 1) * 2 ^^ (l - 4)
    * (Σ (l - 1 <= k <= J + 1 - 1) binom (k - 2) (l - 3)
      * ((-1) ^^ k * 2 ^^ (4 - (J + 1)) * binom (J + 1 - 3) (k - 2)))
  = 1.

(** * lemma-a.1 *)

(* sum(k=0..J-2, U(k,t)) = (1 - U(J-1,t) + U(J-2,t)) / (2*(1-t)) *)
Definition lemma_a_1_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall t : R, 2 * (1 - t) <> 0 ->
  Σ (0 <= k <= J - 2) U k t = (1 - U (J - 1) t + U (J - 2) t) / (2 * (1 - t)).

(** * lemma-a.2 *)

(* sum(k=0..J-2, (-1)^k*U(k,t)) = (1 + (-1)^J*(U(J-1,t) + U(J-2,t))) / (2*(1+t)) *)
Definition lemma_a_2_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall t : R, 2 * (1 + t) <> 0 ->
  Σ (0 <= k <= J - 2) (-1) ^^ k * U k t
  = (1 + (-1) ^^ J * (U (J - 1) t + U (J - 2) t)) / (2 * (1 + t)).

(** * lemma-a.3 *)

(* U(J,y) = 0 *)
Definition lemma_a_3_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  U J (y J) = 0.

(* U(J-1,y) = 1 *)
Definition lemma_a_3_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  U (J - 1) (y J) = 1.

(* U(J-2,y) = 2*y *)
Definition lemma_a_3_formula_3 :=
  forall J : Z, (2 <= J)%Z ->
  U (J - 2) (y J) = 2 * y J.

(* U(J-3,y) = 4*y^2 - 1 *)
Definition lemma_a_3_formula_4 :=
  forall J : Z, (2 <= J)%Z ->
  U (J - 3) (y J) = 4 * y J ^ 2 - 1.

(* dU(J-1,y) = (J+1)*y / (1-y^2) *)
Definition lemma_a_3_formula_5 :=
  forall J : Z, (2 <= J)%Z ->
  dU (J - 1) (y J) = (J + 1) * y J / (1 - y J ^ 2).

(* dU(J-2,y) = (2*J*y^2 - J + 1) / (1-y^2) *)
Definition lemma_a_3_formula_6 :=
  forall J : Z, (2 <= J)%Z ->
  dU (J - 2) (y J) = (2 * J * y J ^ 2 - J + 1) / (1 - y J ^ 2).

(** * lemma-a.4 *)

(* sum(k=1..J-2, dU(k,y)) = (2*(J+1)*y^2 - (J-1)*(1+y)) / (2*(1-y)^2*(1+y)) *)
Definition lemma_a_4_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  Σ (1 <= k <= J - 2) dU k (y J)
  = (2 * (J + 1) * y J ^ 2 - (J - 1) * (1 + y J)) / (2 * (1 - y J) ^ 2 * (1 + y J)).

(** * lemma-a.5 *)

(* where S(v) = sum(k=1..J-2, (-1)^k*dU(k,v)) *)

(* S(y) = (-1)^J*(J+1)*(2*y-1) / (2*(1-y)*(1+y)) + ((-1)^J - 1) / (2*(1+y)^2) *)
Definition lemma_a_5_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  Σ (1 <= k <= J - 2) (-1) ^^ k * dU k (y J)
  = (-1) ^^ J * (J + 1) * (2 * y J - 1) / (2 * (1 - y J) * (1 + y J))
    + ((-1) ^^ J - 1) / (2 * (1 + y J) ^ 2).

(** * fejer-form *)

(* where g(m) = (n-m)*cos(m*x) + cot(x)*sin(m*x) *)

(* for k=2..J-1: A(k) = (-1)^k*8/(n*(1+y))*g(k) *)
Definition fejer_form_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall k : Z, (2 <= k <= J - 1)%Z ->
  A J (c J) k
  = (-1) ^^ k * 8 / ((J + 1) * (1 + y J))
    * ((J + 1 - k) * cos (k * x J) + cos (x J) / sin (x J) * sin (k * x J)).

(* delta(t) = (1-t) + (1-t)^2/2 + c(2)/4*(1-t)^3 + (1-t)^4/16*sum(k=2..J-1, A(k)*t^(k-2)) *)
Definition fejer_form_formula_2 :=
  forall J : Z, (2 <= J)%Z -> forall t : R,
  Re (δ J (c J) t)
  = 1 - t + (1 - t) ^ 2 / 2 + c J 2 / 4 * (1 - t) ^ 3
    + (1 - t) ^ 4 / 16 * (Σ (2 <= k <= J - 1) A J (c J) k * t ^^ (k - 2)).

(** * power-closed-form *)

(* where g(m) = (n-m)*cos(m*x) + cot(x)*sin(m*x) *)

(* p(0) = 1 + y + (1-y)/n *)
Definition power_closed_form_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  p J (c J) 0 = 1 + y J + (1 - y J) / (J + 1).

(* for m=1..J: p(m) = (-1)^m*2/n*((1+y)*g(m) + 2*sin(x)*sin(m*x)) *)
Definition power_closed_form_formula_2 :=
  forall J : Z, (2 <= J)%Z -> forall m : Z, (1 <= m <= J)%Z ->
  p J (c J) m
  = (-1) ^^ m * 2 / (J + 1)
    * ((1 + y J) * ((J + 1 - m) * cos (m * x J) + cos (x J) / sin (x J) * sin (m * x J))
      + 2 * sin (x J) * sin (m * x J)).

(* p(n) = (-1)^n*(1-y)/n *)
Definition power_closed_form_formula_3 :=
  forall J : Z, (2 <= J)%Z ->
  p J (c J) (J + 1) = (-1) ^^ (J + 1) * (1 - y J) / (J + 1).

(** * area-closed-form *)

(* where g(m) = (n-m)*cos(m*x) + cot(x)*sin(m*x) *)
(* where S = sum(m=1..J, m*(2/n*((1+y)*g(m) + 2*sin(x)*sin(m*x)))^2) + n*((1-y)/n)^2 *)
(* where F = n^2*(1+y)^2/6 + (2-y)*(1+y)*(10-7*y)/(6*(1-y)) + (1-y)^2/n *)

(* S = F *)
Definition area_closed_form_formula_1 :=
  forall J : Z, (2 <= J)%Z ->
  Σ (1 <= m <= J) m
      * (2 / (J + 1)
        * ((1 + y J) * ((J + 1 - m) * cos (m * x J) + cos (x J) / sin (x J) * sin (m * x J))
          + 2 * sin (x J) * sin (m * x J))) ^ 2
    + (J + 1) * ((1 - y J) / (J + 1)) ^ 2
  = (J + 1) ^ 2 * (1 + y J) ^ 2 / 6 + (2 - y J) * (1 + y J) * (10 - 7 * y J) / (6 * (1 - y J))
    + (1 - y J) ^ 2 / (J + 1).

(* area = pi*F *)
Definition area_closed_form_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  area J (c J)
  = PI
    * ((J + 1) ^ 2 * (1 + y J) ^ 2 / 6
      + (2 - y J) * (1 + y J) * (10 - 7 * y J) / (6 * (1 - y J)) + (1 - y J) ^ 2 / (J + 1)).

(** * rational-form *)

(* where D = 1 + 2*y*t + t^2 *)

(* delta(t) = (1+y)*(1-t^2)/D + (1-y)/n*(1-t)^4*(1 + (-t)^n)/D^2 *)
Definition rational_form_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall t : R, 1 + 2 * y J * t + t ^ 2 <> 0 ->
  Re (δ J (c J) t)
  = (1 + y J) * (1 - t ^ 2) / (1 + 2 * y J * t + t ^ 2)
    + (1 - y J) / (J + 1) * (1 - t) ^ 4 * (1 + (- t) ^^ (J + 1)) / (1 + 2 * y J * t + t ^ 2) ^ 2.

(** * sup-conjecture *)

(* for m=0..n: (-1)^m*p(m) > 0 *)
Definition sup_conjecture_formula_1 :=
  forall J : Z, (2 <= J)%Z -> forall m : Z, (0 <= m <= J + 1)%Z ->
  (-1) ^^ m * p J (c J) m > 0.

(* sum(m=0..n, (-1)^m*p(m)) = delta(-1) *)
Definition sup_conjecture_formula_2 :=
  forall J : Z, (2 <= J)%Z ->
  Σ (0 <= m <= J + 1) (-1) ^^ m * p J (c J) m = Re (δ J (c J) (-1)).
