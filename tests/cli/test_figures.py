"""The content of `ttr figures`."""

import csv
import math
import xml.etree.ElementTree as ElementTree
from collections import defaultdict

import support

TABLES = support.ROOT / "tables"
FIGURES = ["instability-regions", "thresholds", "example-1", "example-2"]


def curves(figure):
    """Maps (panel, curve) to its points in the committed CSV."""
    points = defaultdict(list)
    with open(TABLES / f"{figure}.csv", encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            points[int(row["panel"]), row["curve"]].append((float(row["x"]), float(row["y"])))
    return points


class Figures(support.ProgramTest):
    def test_the_committed_figures_are_current(self):
        names = [f"{figure}.{extension}" for figure in FIGURES for extension in ["svg", "tex", "csv"]]
        self.assertEqual(self.json("figures", "--output", "out")["files"], [f"out/{name}" for name in names])
        for name in names:
            self.assertTrue((TABLES / name).read_bytes() == (self.directory / "out" / name).read_bytes(),
                            f"tables/{name} is stale. Run: meson compile -C build update-tables")

    def test_each_region_lies_to_the_right_and_has_the_area_that_coeffs_gives(self):
        for order, points in enumerate(curves("instability-regions").values(), 2):
            area = sum(x * v - y * u for (x, y), (u, v) in zip(points, points[1:] + points[:1])) / 2
            self.assertAlmostEqual(area / float(self.json("coeffs", order)["area"]), 1, delta=1e-3)
            self.assertEqual(min(x for x, _ in points), 0)
        self.assertEqual(order, 5)

    def test_the_suprema_of_bdf2_and_tr_are_those_of_their_formulas(self):
        radius = 2 ** (-52 / 2001)
        suprema = dict(curves("thresholds")[1, "supremum"])
        self.assertAlmostEqual(suprema[0], 100 * (1 + radius + (1 + radius) ** 2 / 2), delta=1e-3)
        self.assertAlmostEqual(suprema[6], 200 * (1 + radius) / (1 - radius), delta=0.1)

    def test_example_1_shows_the_errors_of_the_recurrence_of_tr(self):
        for panel, pole in [(1, 5e3), (2, 1e6)]:
            errors, solution, before = [], 0.0, 0.0
            for n in range(1001):
                pulse = math.exp(-(n - 50) ** 2 / 100)
                solution = (200 * (pulse - before) - (1 + 200 / pole) * solution) / (1 - 200 / pole)
                errors.append(abs(solution + 2 * (n - 50) * pulse))
                before = pulse
            points = curves("example-1")[panel, "TR"]
            self.assertEqual(len(points), 1001)
            for time, error in points:
                self.assertAlmostEqual(error / errors[round(100 * time)], 1, delta=1e-2)

    def test_example_2_shows_errors_against_the_true_value(self):
        points = curves("example-2")
        self.assertEqual(points[1, "BDF2"][0], (1 / 32, 1.22725e-2))
        self.assertEqual(points[1, "TR"][-1][1], 5.41102e-6)
        (x, y), (u, v) = points[1, "slope 2"]
        self.assertAlmostEqual(math.log(y / v) / math.log(x / u), 2, delta=1e-4)

    def test_each_svg_names_all_its_curves(self):
        for figure in FIGURES:
            picture = ElementTree.parse(TABLES / f"{figure}.svg")
            texts = ["".join(text.itertext()) for text in picture.findall(".//{*}text")]
            for _, name in curves(figure):
                self.assertEqual(texts.count(name.translate(str.maketrans("₂₃₄₅⁻¹²", "2345−12"))), 1, name)

    def test_bad_input_is_refused(self):
        self.refuses("figures", saying="--output DIR")
        self.refuses("figures", "--output", "out", "--format", "svg", saying="--format")
        (self.directory / "out" / "example-2.csv").mkdir(parents=True)
        self.refuses("figures", "--output", "out", saying="example-2.csv")


if __name__ == "__main__":
    support.main()
