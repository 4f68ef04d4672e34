"""The content of `ttr tables`."""

import math
import re
from decimal import Decimal

import support

FILES = ["coefficients.tex", "areas.tex", "error-constants.tex", "methods.tex", "all.tex"]


def read_entries(latex):
    """Maps (row, column) to the entry without its layout, joining panels, pages and the lines of long numbers."""
    entries = {}
    panel = r"tabular}{(.*?)}\n *\\toprule(.*?)\\midrule(.*?)\\bottomrule"
    for columns, header, body in re.findall(panel, latex, re.S):
        def cells(line):
            line = re.sub(r"\\multicolumn\{2}{c}{(\$.*?\$|[a-z ]*)}", r"\1&", line)
            parts = iter(re.sub(r"\\displaystyle|\\addlinespace|\\phantom{.}|\\,|\\\\|[$\s]", "", line).split("&"))
            return [next(parts) + (next(parts) if column == "r@{}l" else "") for column in columns.split()]
        for line in body.split("\\\\")[:-1]:
            name, *values = cells(line)
            if name:
                row = name
            for column, value in zip(cells(header)[1:], values):
                if value:
                    entries[row, column] = entries.get((row, column), "") + value
    return entries


def number(entry):
    return Decimal(re.sub(r"{}\\times10\^{(.*)}", r"e\1", entry))


class Tables(support.ProgramTest):
    def tables(self, *options):
        self.ttr("tables", *options, "--output", "out")
        return {name: (self.directory / "out" / name).read_text() for name in FILES}

    def test_the_committed_tables_are_current(self):
        for name, latex in self.tables().items():
            self.assertEqual((support.ROOT / "tables" / name).read_text(), latex,
                             f"tables/{name} is stale. Run: meson compile -C build update-tables")

    def test_the_default_is_table_2_of_the_paper(self):
        paper = {2: [r"\frac{2}{3}"],
                 3: [r"2\sqrt{2}-2", r"2-\sqrt{2}"],
                 4: [r"\frac{2\sqrt{5}}{5}", r"\frac{6\sqrt{5}-10}{5}", r"\frac{12-4\sqrt{5}}{5}"],
                 5: [r"4\sqrt{3}-6", r"\frac{44-24\sqrt{3}}{3}", r"\frac{24\sqrt{3}-40}{3}", r"\frac{16-8\sqrt{3}}{3}"],
                 6: ["0.9479", "0.8437", "0.7998", "0.2734", "0.9054"]}
        self.assertEqual(read_entries(self.tables()["coefficients.tex"]),
                         {(str(J), f"c_{{{k}}}^J"): c for J, row in paper.items() for k, c in enumerate(row, 2)})

    def test_the_default_holds_table_3_of_the_paper(self):
        entries = read_entries(self.tables()["areas.tex"])
        self.assertEqual([entries[J, "closedform"] for J in "2345"],
                         [r"\frac{25\pi}{3}", r"\frac{\pi(34\sqrt{2}+65)}{8}", r"\frac{19\pi(2\sqrt{5}+7)}{10}",
                          r"\frac{13\pi(8\sqrt{3}+15)}{12}"])
        self.assertEqual(entries["4", r"\mathcal{A}_J"], "68.48")

    def test_the_methods_have_the_error_constants_of_table_1(self):
        entries = read_entries(self.tables()["methods.tex"])
        self.assertEqual(entries["errorconstant", "BDF2"], "1/3")
        self.assertEqual(entries["errorconstant", "trapezoidalrule"], "1/12")
        self.assertEqual(entries["errorconstant", r"\mathrm{TTR}_J"], r"\frac{1}{12}+\frac{1}{4}\tan^2\frac{x_J}{2}")
        for J in [2, 7, 50]:
            self.assertAlmostEqual(float(self.json("coeffs", J)["error_constant"]),
                                   1 / 12 + math.tan(math.pi / (J + 1) / 2) ** 2 / 4, places=14)

    def test_no_layout_loses_or_moves_a_digit(self):
        for first, last, digits in [(2, 20, 12), (2, 45, 1), (2, 9, 100), (98, 100, 17), (60, 60, 90), (2, 2, 2000)]:
            files = self.tables("--orders", f"{first}..{last}", "--digits", digits)
            decimals = read_entries(files["coefficients.tex"].split("tab:ttr-coefficients")[1])
            areas, constants = read_entries(files["areas.tex"]), read_entries(files["error-constants.tex"])
            for J in range(first, last + 1):
                expected = self.json("coeffs", J, "--digits", digits)
                pairs = [(areas[str(J), r"\mathcal{A}_J"], expected["area"]),
                         (constants[str(J), "|C_3^J|"], expected["error_constant"])]
                for k, value in enumerate(expected["values"], 2):
                    by_row = decimals.pop((str(J), f"c_{{{k}}}^J"), None)
                    pairs.append((by_row or decimals.pop((str(k), f"c_\\ell^{{{J}}}")), value))
                for entry, value in pairs:
                    self.assertEqual(number(entry).as_tuple(), Decimal(value).as_tuple())
            self.assertEqual(decimals, {})

    def test_the_files_written_are_listed(self):
        self.assertEqual(self.json("tables", "--output", "a/b"), {"files": ["a/b/" + name for name in FILES]})

    def test_bad_input_leaves_nothing_behind(self):
        for options, cause in [(["--orders", "1"], "not '1'"), (["--orders", "4.5"], "not '4.5'"),
                               (["--orders", "2.."], "not ''"), (["--orders", "2-6"], "A..B"),
                               (["--orders", "9..3"], "Write --orders 3..9"), (["--digits", 0], "--digits"),
                               (["--digits", 10**9], "--digits"), (["--orders", "2..10000"], "too many to typeset"),
                               (["--orders", "2..20", "--digits", 10**5], "too many to typeset")]:
            self.refuses("tables", *options, "--output", "out", saying=cause)
        self.refuses("tables", saying="--output DIR")

    def test_an_unwritable_place_is_refused_whole(self):
        (self.directory / "file").touch()
        self.refuses("tables", "--output", "file", saying="Not a directory")
        self.refuses("tables", "--output", "file/below", saying="Not a directory")
        (self.directory / "out" / "methods.tex").mkdir(parents=True)
        self.refuses("tables", "--output", "out", saying="'out/methods.tex': Is a directory")


if __name__ == "__main__":
    support.main()
