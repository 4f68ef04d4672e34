"""The worked example of the manual, subdiffusion with finite elements."""

import os

import support
import user


class Subdiffusion(user.UserTest):
    def test_it_has_order_two_and_the_manual_shows_its_output(self):
        output = self.run_command(os.environ["SUBDIFFUSION"])
        rows = [[float(cell) for cell in line.split()] for line in output.splitlines()[2:]]
        self.assertEqual(len(rows), 4)
        for _, _, order in rows:
            self.assertAlmostEqual(order, 2, delta=0.05)
        self.assertIn(output, user.blocks("text", support.ROOT / "docs" / "stepping.md"))


if __name__ == "__main__":
    support.main()
