"""The report of `ttr verify`, as pdflatex sees it."""

import re
import subprocess

import support


class Report(support.ProgramTest):
    def test_the_whole_report_compiles_stays_on_the_page_and_agrees_with_json(self):
        self.ttr("verify", "--orders", "2..6", "--output", "report.tex")
        latex = (self.directory / "report.tex").read_text()
        pdf = self.pdflatex(self.directory / "report.tex")
        text = subprocess.run(["pdftotext", "-layout", pdf, "-"], check=True, capture_output=True,
                              encoding="utf-8").stdout
        claims = self.json("verify", "--orders", "2..6")["claims"]
        self.assertIn(f"{len(claims)} passed, 0 failed", text)
        for claim in claims:
            mutants = "{refuted} of {tried}".format(**claim["mutants"])
            label = claim["evidence"] if claim["rests_on"] == "range" else claim["rests_on"].replace("prover", "proved")
            label = re.escape(label) + (" ?†" if claim["formal"]["theorems"] else "")
            self.assertRegex(text, rf"{re.escape(claim['id'])} .* {label} .* {mutants}\n")
        self.assertEqual(latex.count("\\passage{"), sum(len(claim["argued"] + claim["cites"]) for claim in claims))
        self.assertEqual(latex.count("\\entry{step}") + latex.count("\\entry{statement}"),
                         sum(check["role"] in ("step", "statement") for claim in claims for check in claim["checks"]))
        self.assertIn("\\entry{definition}{\\formula{g(m):=", latex)
        self.assertRegex(text, r"(?s)Errata.*Cited results.*Dahlquist.*FLINT \d.*MPFR \d.*Multiprecision \d")

    def test_one_claim_makes_a_document_with_its_formula(self):
        latex = self.ttr("verify", "lemma-a.3", "--orders", "2..4", "--format", "latex").stdout
        self.assertRegex(latex, r"U_\{J-2\}\(y\)\\penalty0 =2")
        (self.directory / "one.tex").write_text(latex)
        self.pdflatex(self.directory / "one.tex")

    def test_the_list_has_no_latex_form(self):
        self.refuses("verify", "--list", "--output", "list.tex", saying="--list")


if __name__ == "__main__":
    support.main("pdflatex", "pdftotext")
