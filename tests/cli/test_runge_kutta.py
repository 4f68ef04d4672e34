"""Radau IIA and Lobatto IIIC in `weights`, `apply` and `solve`."""

import csv
import json
import math
import subprocess

import support

INTEGRAL = ("weights", "--symbol", "1/s", "--dt", 1, "--steps", 2, "--method", "radau", "--stages", 2)
# A, and then b in each row
WEIGHTS = [[[5 / 12, -1 / 12], [3 / 4, 1 / 4]]] + 2 * [[[3 / 4, 1 / 4], [3 / 4, 1 / 4]]]


class RungeKutta(support.ProgramTest):
    def assert_close(self, found, expected, delta=1e-12):
        if not isinstance(expected, list):
            return self.assertAlmostEqual(float(found), expected, delta=delta)
        self.assertEqual(len(found), len(expected))
        for pair in zip(found, expected):
            self.assert_close(*pair, delta)

    def test_weights_are_matrices(self):
        self.assert_close(self.json(*INTEGRAL)["values"], WEIGHTS)
        table = [[n, *first, *second] for n, (first, second) in enumerate(WEIGHTS)]
        header, *rows = csv.reader(self.ttr(*INTEGRAL, "--format", "csv").stdout.splitlines())
        self.assertEqual(header, ["n", "w11", "w12", "w21", "w22"])
        self.assert_close(rows, table)
        lines = self.ttr(*INTEGRAL, "--plot", "w.svg").stdout.splitlines()
        self.assertEqual(lines[2].split(), ["#", *header])
        self.assert_close([line.split() for line in lines[3:]], table)
        self.assertIn("sum of the last row", (self.directory / "w.svg").read_text())

    def test_complex_weights_have_two_parts(self):
        turned = ["i/s" if word == "1/s" else word for word in INTEGRAL]
        self.assert_close(self.json(*turned)["values"], [[[[0, x] for x in row] for row in w] for w in WEIGHTS])
        first = next(csv.DictReader(self.ttr(*turned, "--format", "csv").stdout.splitlines()))
        self.assert_close([first["w12_re"], first["w12_im"]], [0, -1 / 12])

    def test_numpy_reads_the_matrices(self):
        python = support.python_with_numpy()
        if python is None:
            self.skipTest("NumPy is not installed")
        self.ttr(*INTEGRAL, "--output", "w.npy")
        script = "import numpy; print(numpy.load('w.npy').tolist())"
        self.assert_close(json.loads(subprocess.check_output([python, "-c", script], cwd=self.directory)), WEIGHTS)

    def test_values_are_those_at_the_times_of_the_grid(self):
        for method in ("radau", "lobatto4"):
            run = self.json("solve", "--symbol", "s+1", "--data", 1, "--steps", 50, "--end", 1, "--method", method)
            self.assert_close(run["t"], [n / 50 for n in range(51)])
            self.assert_close(run["values"], [1 - math.exp(-t) for t in run["t"]])
            self.assertEqual(run["warnings"], [])

    def test_a_jump_on_the_grid_costs_nothing(self):
        for method in ("radau", "lobatto"):
            run = self.json("apply", "--symbol", "1/s", "--data", "(t>=0.3)", "--dt", 0.1, "--end", 1,
                            "--method", method)
            self.assert_close(run["values"], [max(t - 0.3, 0) for t in run["t"]])

    def test_an_overflow_leaves_no_values(self):
        run = self.json("weights", "--symbol", "exp(s)", "--steps", 1000, "--end", 1, "--method", "radau", code=1)
        self.assertEqual((run["values"], run["error_estimate"]), ([], None))

    def test_refusals(self):
        (self.directory / "g.csv").write_text("0\n1\n4\n")
        problem = ("apply", "--symbol", "1/s", "--steps", 2, "--end", 1)
        self.refuses(*problem, "--method", "radau", "--data-file", "g.csv", saying="at its stages")
        problem += ("--data", "t")
        self.refuses(*problem, "--method", "lobatto", "--correct-start", saying="Leave out --correct-start")
        self.refuses(*problem, "--method", "radau", "--stages", 6, saying="2 to 5")
        for other in ((), ("--method", "bdf2"), ("--method", "radau3"), ("--c", "0.5")):
            self.refuses(*problem, *other, "--stages", 2, saying="--stages goes with")


if __name__ == "__main__":
    support.main()
