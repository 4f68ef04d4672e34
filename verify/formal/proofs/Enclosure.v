(** Interval arithmetic on Coq's own integers. Interval's default is to compute with machine words
    and floats, whose behaviour would be some fifty more axioms. Each use must name a precision, as
    in `interval with (i_prec 40)`: without one, the tactic takes machine floats all the same. *)

From Interval Require Specific_ops Specific_stdz.
From Interval Require Export Tactic.

Module Binary := Specific_ops.SpecificFloat Specific_stdz.StdZRadix2.
Module OnIntegers := IntervalTactic Binary.
Export OnIntegers.
