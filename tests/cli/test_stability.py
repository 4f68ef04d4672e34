"""ttr stability, with each witness checked as printed, in Python's exact fractions."""

import math
from fractions import Fraction
from typing import Any
from xml.etree import ElementTree

from support import ROOT, ProgramTest, main

REMARK_3_2 = "0.894427190999916,0.683281572999748,0.611145618000168"
TABLE_2 = "0.9479,0.8437,0.7998,0.2734,0.9054"


def numbers(text: str) -> list[Fraction]:
    return [Fraction(entry) for entry in text.split(",")]


def horner(highest_first: list[Fraction], x: Fraction, y: Fraction) -> tuple[Fraction, Fraction]:
    real = imag = Fraction(0)
    for coefficient in highest_first:
        real, imag = real * x - imag * y + coefficient, real * y + imag * x
    return real, imag


class Stability(ProgramTest):
    def lists(self, alpha: str, beta: str, code: int) -> Any:
        """The analysis of a method, whose witness is checked if it has a point."""
        result = self.json("stability", "--alpha", alpha, "--beta", beta, code=code)
        self.assertEqual(result["a_stable"], code == 0)
        self.assertEqual("witness" in result, code == 1)
        if "zeta" in result.get("witness", {}):
            x, y = map(Fraction, result["witness"]["zeta"])
            (a, b), (c, d) = horner(numbers(alpha), x, y), horner(numbers(beta), x, y)
            self.check_witness(result["witness"], (a * c + b * d) / (c * c + d * d))
        return result

    def check_witness(self, witness: Any, real_delta: Fraction) -> None:
        self.assertLess(sum(Fraction(part) ** 2 for part in witness["zeta"]), 1)
        self.assertLess(real_delta, 0)
        self.assertLess(abs(Fraction(witness["re_delta"]) / real_delta - 1), 1e-16)

    def test_runge_kutta_methods(self) -> None:
        def pade(k: int, j: int, sign: int) -> list[str]:
            return [str(Fraction(sign**i * math.comb(k, i), math.perm(k + j, i))) for i in range(k + 1)]

        for name, gap in (("radau", 1), ("lobatto", 2)):
            for m in range(2, 6):
                result = self.json("stability", "--method", name, "--stages", m)
                self.assertEqual([result[key] for key in ("stages", "order", "stage_order", "alpha_degrees")],
                                 [m, 2 * m - gap, m + 1 - gap, "90.000000000000000"])
                self.assertTrue(result["zero_stable"] and result["a_stable"] and result["l_stable"])
                self.assertEqual(result["stability_function"],
                                 {"numerator": pade(m - gap, m, 1), "denominator": pade(m, m - gap, -1)})
                conditions = result["order_conditions"]
                self.assertEqual(conditions["failing_tree"].count("["), result["order"] + 1)
                self.assertNotEqual(Fraction(conditions["found"]), Fraction(conditions["wanted"]))

    def test_the_manual_shows_the_report_on_radau_and_its_region_is_drawn(self) -> None:
        report = self.ttr("stability", "--method", "radau", "--digits", 6, "--plot", "radau.svg").stdout
        self.assertIn(report, (ROOT / "docs" / "stability.md").read_text(encoding="utf-8"))
        texts = set(ElementTree.parse(self.directory / "radau.svg").getroot().itertext())
        self.assertLessEqual({"stable", "unstable", "boundary locus"}, texts)

    def test_bdf(self) -> None:
        for k, angle in enumerate([90, 90, 86.03, 73.35, 51.84, 17.84], start=1):
            result = self.json("stability", "--method", f"BDF{k}", code=int(k > 2))
            self.assertEqual((result["order"], result["zero_stable"]), (k, True))
            self.assertAlmostEqual(float(result["error_constant"]), 1 / (k + 1), places=15)
            self.assertAlmostEqual(float(result["alpha_degrees"]), angle, places=2)
        for name, degrees in [("bdf3", "86.0323668602116"), ("bdf6", "17.8397777922457")]:
            self.assertEqual(self.json("stability", "--method", name, "--digits", 15, code=1)["alpha_degrees"], degrees)

    def test_methods_with_no_stable_sector(self) -> None:
        for alpha, beta, order, constant in [
            ("-1,1", "1,0", 1, 1 / 2),  # Adams-Bashforth
            ("0,-1,1", "-1/2,3/2,0", 2, 5 / 12),
            ("0,0,0,-1,1", "-9/24,37/24,-59/24,55/24,0", 4, 251 / 720),
            ("0,-1,1", "-1/12,8/12,5/12", 3, 1 / 24),  # Adams-Moulton
            ("0,0,-1,1", "1/24,-5/24,19/24,9/24", 4, 19 / 720),
            ("-1,0,1", "1/3,4/3,1/3", 4, 1 / 180),  # Milne-Simpson
            ("-1,0,1", "0,2,0", 2, 1 / 6),  # the midpoint rule
        ]:
            result = self.lists(alpha, beta, 1)
            self.assertEqual((result["order"], result["zero_stable"], result["alpha_degrees"]), (order, True, "0"))
            self.assertAlmostEqual(float(result["error_constant"]), constant, places=15)
            self.assertEqual(result["witness"]["depth"], "unbounded")

    def test_theta_methods(self) -> None:
        half, tiny = Fraction(1, 2), Fraction(1, 10**40)
        for theta in [Fraction(1, 4), half - tiny, half, half + tiny, Fraction(1)]:
            result = self.lists("-1,1", f"{1 - theta},{theta}", int(theta < half))
            self.assertEqual(result["order"], 2 if theta == half else 1)
            self.assertEqual(float(result["error_constant"]), float(abs(theta - half)) or 0.083333333333333333)

    def test_inconsistent_and_zero_unstable_methods(self) -> None:
        for delta in ["2-z", "2*(1-z)", "(1+z)/(1-z)"]:
            result = self.json("stability", "--delta", delta)
            self.assertEqual((result["order"], result["error_constant"]), (0, None))
        result = self.lists("-5,4,1", "2,4,0", 1)
        self.assertEqual((result["order"], result["zero_stable"], result["alpha_degrees"]), (3, False, "0"))

    def test_common_factors(self) -> None:
        """Backward Euler, with rho and sigma both multiplied by a factor."""
        for factor, zero_stable, a_stable in [("1/2,1", True, True), ("1,1", True, True), ("-1,1", False, True),
                                              ("-2,1", False, False), ("1,2,1", False, False), ("1,0", True, True),
                                              ("0,1", True, True)]:
            beta = [Fraction(0), *numbers(factor)]
            alpha = [a - b for a, b in zip(beta, [*numbers(factor), Fraction(0)])]
            result = self.lists(",".join(map(str, alpha)), ",".join(map(str, beta)), int(not a_stable))
            self.assertEqual((result["order"], result["zero_stable"]), (1, zero_stable))
            if not a_stable:
                self.assertEqual(result["witness"], {"common_factor": factor.split(",")})
                self.assertEqual(result["alpha_degrees"], "0")

    def test_rounded_ttr_coefficients(self) -> None:
        for c, a_stable in [("2/3", True), ("0.6666666666666666", True), ("0.6666666666666667", False),
                            (REMARK_3_2, False), (TABLE_2, False),
                            ("0.893817850529318,0.684154908023834,0.629642997466429", True)]:
            result = self.json("stability", "--c", c, code=int(not a_stable))
            self.assertEqual((result["order"], result["ttr_form"]["J"]), (2, len(numbers(c)) + 1))
            if not a_stable:
                x, y = map(Fraction, result["witness"]["zeta"])
                in_half_d = [2 * value for value in [*reversed(numbers(c)), Fraction(1), Fraction(1), Fraction(0)]]
                self.check_witness(result["witness"], horner(in_half_d, (1 - x) / 2, -y / 2)[0])
                self.assertEqual(result["witness"]["depth"], "nearly_lowest")

    def test_an_angle_that_rounds_to_90_says_so(self) -> None:
        text = self.ttr("stability", "--c", TABLE_2, "--digits", 3, code=1).stdout
        angle = float(self.json("stability", "--c", TABLE_2, code=1)["alpha_degrees"])
        self.assertIn(f"90.0 degrees when rounded, but about {90 - angle:.3g} less", text)

    def test_distance_from_the_optimum(self) -> None:
        form = self.json("stability", "--c", "0.6666666666666667", "--digits", 3, code=1)["ttr_form"]
        self.assertEqual(form["excess"], "3.33e-17")
        form = self.json("stability", "--delta", "(1-z)+(1-z)^2/2+(1-z)^3/8+(1-z)^4/16")["ttr_form"]
        self.assertAlmostEqual(float(form["excess"]), 0.5 - 2 * (math.sqrt(2) - 1), places=15)
        self.assertEqual(self.lists("1/2,-2,3/2", "0,0,1", 0)["ttr_form"]["excess"], "-0.66666666666666667")
        self.assertNotIn("ttr_form", self.json("stability", "--method", "tr"))

    def test_optimal_methods(self) -> None:
        for order in [2, 200, 10000]:
            result = self.json("stability", "--method", f"ttr{order}")
            y = math.cos(math.pi / (order + 1))
            self.assertAlmostEqual(float(result["error_constant"]), 1 / 3 - y / (2 + 2 * y), places=15)
            self.assertEqual((result["order"], result["zero_stable"], result["ttr_form"]["excess"]), (2, True, "0"))
            self.assertIn("proved for every J", result["evidence"])

    def test_plot(self) -> None:
        for method, code, legend in [(["--method", "bdf6"], 1, {"stable", "unstable", "stable sector"}),
                                     (["--method", "tr"], 0, {"stable", "unstable"}),
                                     (["--delta", "3*(1-z^2)/(1+4*z+z^2)"], 1, {"unstable"})]:
            self.ttr("stability", *method, "--plot", "region.svg", code=code)
            words = set(ElementTree.parse(self.directory / "region.svg").getroot().itertext())
            self.assertEqual({word for word in words if "stable" in word}, legend)

    def test_bad_input(self) -> None:
        self.refuses("stability", saying="no method is given")
        self.refuses("stability", "--method", "bdf7", "--plot", "a.svg", saying="bdf1 to bdf6")
        self.refuses("stability", "--method", "tr", "--plot", "a.png", saying=".svg")
        self.refuses("stability", "--method", "tr", "--digits", 0, saying="--digits")
        self.refuses("stability", "--delta", "1e400*(1-z)", "--plot", "a.svg", "--output", "a.txt", saying="too large")

    def test_each_failure_of_zero_stability_has_its_own_cause(self) -> None:
        causes = {"leading": "leading coefficient", "outside": "outside the unit circle", "repeated": "repeated root"}
        for alpha, beta, expected in [("-1,1,0", "0,0,1", {"leading"}), ("-1,1,0,0", "0,0,1,0", {"leading"}),
                                      ("2,-3,1,0", "0,0,0,1", {"leading", "outside"}),
                                      ("1,-2,1,0", "0,0,0,1", {"leading", "repeated"}),
                                      ("-5,4,1", "2,4,0", {"outside"}), ("1,-2,1", "0,0,1", {"repeated"})]:
            why = self.json("stability", "--alpha", alpha, "--beta", beta, code=1)["why_not_zero_stable"]
            self.assertEqual({name for name, words in causes.items() if words in why}, expected, alpha)
            self.assertIn(why, self.ttr("stability", "--alpha", alpha, "--beta", beta, code=1).stdout)
        self.assertTrue(self.json("stability", "--alpha", "-1,1,0", "--beta", "0,1,0")["zero_stable"])
        self.refuses("stability", "--alpha", "1,2", "--beta", "2,4", saying="alpha is a multiple of beta")
        self.refuses("stability", "--alpha", "1", "--beta", "2", saying="one entry")

    def test_lists_in_the_wrong_order_are_pointed_out(self) -> None:
        for alpha, beta, order in [("1,4,-5", "0,4,2", 3), ("3/2,-2,1/2", "1,0,0", 2), ("1,-1", "1/2,1/2", 2),
                                   ("1,-1,0", "0,3/2,-1/2", 2), ("0,1,-1,0", "0,1,0,0", 1)]:
            result = self.json("stability", "--alpha", alpha, "--beta", beta, code=1)
            self.assertEqual((result["order"], result["order_if_reversed"]), (0, order))
            self.assertIn(f"reversed are a consistent method of order {order}",
                          self.ttr("stability", "--alpha", alpha, "--beta", beta, code=1).stdout)
        for alpha, why in [("-1,2", "rho(1) is not 0"), ("-2,2", "rho'(1) is not sigma(1)")]:
            result = self.json("stability", "--alpha", alpha, "--beta", "0,1")
            self.assertEqual(result["why_inconsistent"], why)
            self.assertNotIn("order_if_reversed", result)


if __name__ == "__main__":
    main()
