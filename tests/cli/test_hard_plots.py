"""The figures of hard_plots.cpp, as an XML parser and pdflatex see them. HARD_PLOTS names that program."""

import os
import subprocess
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import support

PROGRAM = Path(os.environ.get("HARD_PLOTS", support.ROOT / "build/tests/cli/hard-plots")).resolve()


class HardPlots(support.ProgramTest):
    def setUp(self):
        super().setUp()
        subprocess.run([PROGRAM], cwd=self.directory, check=True)

    def test_each_svg_is_small_and_finite_and_shows_a_formula_as_text(self):
        texts = {}
        for path in self.directory.glob("*.svg"):
            with self.subTest(path.name):
                self.assertLess(path.stat().st_size, 50_000)
                self.assertNotRegex(path.read_text(encoding="utf-8"), r"nan|inf")
                texts[path.stem] = ["".join(text.itertext()) for text in ElementTree.parse(path).findall(".//{*}text")]
        self.assertEqual(texts["text"].count(r"</text><b>&amp; \input{x} $s^2_%#~ ]},="), 3)

    def test_each_picture_compiles_and_fits_the_line(self):
        pictures = "".join(f"\\noindent\\input{{{path.stem}}}\n\n" for path in sorted(self.directory.glob("*.tex")))
        document = self.directory / "document.tex"
        document.write_text(r"\documentclass{article}\usepackage{pgfplots}\begin{document}" + pictures
                            + r"\end{document}")
        text = subprocess.check_output(["pdftotext", self.pdflatex(document), "-"], encoding="utf-8")
        self.assertIn(r"\input{x}", text)


if __name__ == "__main__":
    support.main("pdflatex", "pdftotext")
