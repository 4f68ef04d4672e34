"""The worked example of the manual, scattering by the unit sphere."""

import math
import os

import support
import user


class Sphere(user.UserTest):
    def setUp(self):
        super().setUp()
        self.output = self.run_command(os.environ["SPHERE"])
        self.multistep, self.equal_solves = (
            [[float(cell) for cell in line.split()] for line in table.splitlines()[heading:]]
            for table, heading in zip(self.output.split("\n\n"), (1, 2)))

    def test_the_manual_shows_the_output(self):
        self.assertIn(self.output, user.blocks("text"))

    def test_radau_gains_its_order_from_no_more_solves(self):
        coarse, fine = self.equal_solves
        for solves, error, solves_2, error_2, solves_4, error_4 in self.equal_solves:
            self.assertLessEqual(max(solves_2, solves_4), solves)
            self.assertTrue(error_4 < error_2 < error)
        self.assertAlmostEqual(math.log2(coarse[3] / fine[3]), 3, delta=0.2)
        self.assertGreater(math.log2(coarse[5] / fine[5]), 5)

    def test_both_methods_have_order_two_in_the_ratio_of_their_error_constants(self):
        *_, coarse, fine = self.multistep
        ttr4, bdf2 = 1, 3
        self.assertEqual(fine[0], 2 * coarse[0])
        for column in (ttr4, bdf2):
            self.assertAlmostEqual(math.log2(coarse[column] / fine[column]), 2, delta=0.05)
        ttr4_constant = 1 / 12 + math.tan(math.pi / 10) ** 2 / 4
        self.assertAlmostEqual(fine[bdf2] / fine[ttr4], (1 / 3) / ttr4_constant, delta=0.05)


if __name__ == "__main__":
    support.main()
