"""The committed figures, as pdflatex sees them."""

import shutil
import subprocess

import support
from test_figures import FIGURES, TABLES


class Typesetting(support.ProgramTest):
    def test_the_figures_compile_and_fit_the_line(self):
        shutil.copytree(TABLES, self.directory, dirs_exist_ok=True)
        floats = "".join(rf"\begin{{figure}}\centering\input{{{name}}}\end{{figure}}" for name in FIGURES)
        document = self.directory / "document.tex"
        for size in [10, 12]:
            document.write_text(rf"\documentclass[{size}pt]{{article}}\usepackage{{pgfplots}}"
                                rf"\begin{{document}}{floats}\end{{document}}")
            text = subprocess.check_output(["pdftotext", self.pdflatex(document), "-"], encoding="utf-8")
            for expected in ["Re z", "supremum", "pointwise error", "slope 2"]:
                self.assertIn(expected, text)


if __name__ == "__main__":
    support.main("pdflatex", "pdftotext")
