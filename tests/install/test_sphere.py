"""The worked example of the manual, scattering by the unit sphere."""

import math
import os

import support
import user


class Sphere(user.UserTest):
    def test_both_methods_have_order_two_in_the_ratio_of_their_error_constants(self):
        table = self.run_command(os.environ["SPHERE"])
        self.assertIn(table, user.blocks("text"))
        *_, coarse, fine = [[float(cell) for cell in line.split()] for line in table.splitlines()[1:]]
        ttr4, bdf2 = 1, 3
        self.assertEqual(fine[0], 2 * coarse[0])
        for column in (ttr4, bdf2):
            self.assertAlmostEqual(math.log2(coarse[column] / fine[column]), 2, delta=0.05)
        ttr4_constant = 1 / 12 + math.tan(math.pi / 10) ** 2 / 4
        self.assertAlmostEqual(fine[bdf2] / fine[ttr4], (1 / 3) / ttr4_constant, delta=0.05)


if __name__ == "__main__":
    support.main()
