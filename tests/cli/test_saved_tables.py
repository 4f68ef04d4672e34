"""Random tables as other programs save them are read rightly or refused. SEED and COUNT draw others."""

import json
import os
import subprocess
from pathlib import Path
from typing import Any

from support import PROGRAM, ProgramTest, main, python_with_numpy


class SavedTables(ProgramTest):
    def test_a_table_gives_its_numbers_or_says_why_not(self) -> None:
        python = python_with_numpy("pandas")
        if python is None:
            self.skipTest("pandas is not installed")
        writer = [python, str(Path(__file__).resolve().with_name("saved_tables.py")), os.environ.get("SEED", "1"),
                  os.environ.get("COUNT", "400")]
        cases = json.loads(subprocess.run(writer, cwd=self.directory, check=True, stdout=subprocess.PIPE).stdout)
        self.assertGreater(sum(not case["is_ambiguous"] for case in cases), len(cases) / 2)
        for case in cases:
            with self.subTest(case["how"], start=(self.directory / case["name"]).read_bytes()[:150]):
                self.check(case)

    def check(self, case: Any) -> None:
        options = case["options"] + ([] if case["has_times"] else ["--end", str(case["t"][-1])])
        run = subprocess.run([PROGRAM, "apply", "--symbol", "1", "--data-file", case["name"], "--format", "json",
                              *options], cwd=self.directory, capture_output=True, encoding="utf-8")
        if run.returncode == 2 and case["is_ambiguous"]:
            self.assertRegex(run.stderr, case["name"] + r"'(, line \d+| has no (column|times))")
            return
        self.assertEqual(run.returncode, 0, run.stderr)
        result = json.loads(run.stdout)
        values = [complex(*value) if isinstance(value, list) else value for value in result["values"]]
        if case["is_numbered"] and len(values) == len(case["g"]) + 1:
            self.assertIn("header=False", run.stderr)
            return
        self.assertEqual(result["t"], case["t"], run.stderr)
        for found, value in zip(values, case["g"]):
            self.assertAlmostEqual(found, complex(value), delta=1e-9, msg=run.stderr)


if __name__ == "__main__":
    main("octave-cli")
