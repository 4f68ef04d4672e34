"""The output of `ttr tables`, as pdflatex sees it."""

import shutil
import subprocess

import support


class Typesetting(support.ProgramTest):
    def test_the_committed_tables_compile_and_show_their_numbers(self):
        shutil.copytree(support.ROOT / "tables", self.directory / "tables")
        pdf = self.pdflatex(self.directory / "tables" / "all.tex")
        text = subprocess.run(["pdftotext", pdf, "-"], check=True, capture_output=True, encoding="utf-8").stdout
        for expected in ["BDF2", "0.9479", "68.48", "0.1667"]:
            self.assertIn(expected, text)

    def test_tables_stay_on_the_page_at_each_font_size(self):
        cases = [("2..6", None), ("2..20", None), ("2..20", 12), ("2..60", None), ("2..8", 100), ("2..12", 1),
                 ("2..9", 28), ("2..7", 58), ("400..401", 60), ("2", 3000)]
        document = self.directory / "all.tex"
        for orders, digits in cases:
            self.ttr("tables", "--orders", orders, *(["--digits", digits] if digits else []), "--output", ".")
            latex = document.read_text()
            for size in [10, 11, 12]:
                with self.subTest(orders=orders, digits=digits, size=size):
                    document.write_text(latex.replace("{article}", f"[{size}pt]{{article}}"))
                    self.pdflatex(document)


if __name__ == "__main__":
    support.main("pdflatex", "pdftotext")
