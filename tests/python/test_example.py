"""The worked example of the module, a pulse on a drum."""

import re
import subprocess
import sys

import matplotlib.image
import support


class Wave(support.ProgramTest):
    def test_it_has_order_two_and_draws_its_picture(self):
        command = [sys.executable, "-B", support.ROOT / "docs" / "examples" / "wave.py"]
        output = subprocess.run(command, cwd=self.directory, check=True, capture_output=True, text=True).stdout
        coarse, fine = map(float, re.findall(r"error (.*)", output))
        self.assertAlmostEqual(coarse / fine, 4, delta=0.3)
        self.assertIn(output, (support.ROOT / "docs" / "python.md").read_text(encoding="utf-8"))
        self.assertEqual(matplotlib.image.imread(self.directory / "wave.png").shape[:2], (192, 720))


if __name__ == "__main__":
    support.main()
