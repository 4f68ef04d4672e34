"""Shared by the end-to-end tests. The variable TTR names the program; the default is build/ttr."""

import importlib.util
import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any, NoReturn

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("TTR", ROOT / "build" / "ttr")).resolve()
SKIPPED = 77  # The exit code that Meson reports as a skipped test.


class ProgramTest(unittest.TestCase):
    """Runs the program in `self.directory`, which is empty at the start of each test."""

    def setUp(self) -> None:
        directory = tempfile.TemporaryDirectory()
        self.addCleanup(directory.cleanup)
        self.directory = Path(directory.name)

    def ttr(self, *arguments: object, code: int = 0, **options: Any) -> "subprocess.CompletedProcess[str]":
        """Runs the program and requires this exit code. The options are those of subprocess.run."""
        defaults: dict[str, Any] = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE,
                                    "cwd": self.directory, "encoding": "utf-8"}
        result = subprocess.run([str(PROGRAM), *map(str, arguments)], **{**defaults, **options})
        self.assertEqual(result.returncode, code, f"ttr {arguments}\n{result.stdout}\n{result.stderr}")
        return result

    def json(self, *arguments: object, code: int = 0) -> Any:
        return json.loads(self.ttr(*arguments, "--format", "json", code=code).stdout)

    def refuses(self, *arguments: object, saying: str) -> None:
        """Requires exit code 2, a message with these words, no result, and no new file."""
        before = sorted(self.directory.rglob("*"))
        result = self.ttr(*arguments, code=2)
        self.assertIn(saying, result.stderr)
        self.assertEqual(result.stdout, "")
        self.assertEqual(sorted(self.directory.rglob("*")), before)

    def pdflatex(self, document: Path) -> Path:
        """Compiles the document, requires that nothing sticks out of the page, and returns the PDF."""
        result = subprocess.run(["pdflatex", "-interaction=nonstopmode", "-halt-on-error", document.name],
                                cwd=document.parent, stdin=subprocess.DEVNULL, capture_output=True)
        log = document.with_suffix(".log").read_text(errors="replace")
        self.assertEqual(result.returncode, 0, log[-3000:])
        self.assertEqual([line for line in log.splitlines() if "Overfull" in line or "too large" in line], [])
        return document.with_suffix(".pdf")


def python_with_numpy(module: str = "numpy") -> str | None:
    """The system's packages may belong to another Python than the one on the path."""
    for python in (sys.executable, "/usr/bin/python3"):
        probe = [python, "-c", f"import {module}"]
        if shutil.which(python) and subprocess.run(probe, capture_output=True).returncode == 0:
            return python
    return None


def require_module(module: str) -> None:
    """Restarts the calling file in a Python that has the module, or reports a skip."""
    if importlib.util.find_spec(module) is None:
        python = python_with_numpy(module)
        if python is None:
            main(f"python3-{module}")
        os.execv(python, [python, "-B", *sys.argv])


def numbers(values: list[Any]) -> list[complex]:
    """The values of a JSON result. NaN stands for null, so that no bound on it holds."""
    return [complex(*value) if isinstance(value, list) else complex(math.nan if value is None else value)
            for value in values]


def main(*needs: str) -> NoReturn:
    """Runs the tests of the calling file, or reports a skip if a program that they need is absent."""
    missing = [program for program in needs if shutil.which(program) is None]
    if missing:
        print("skipped: not installed:", ", ".join(missing))
        sys.exit(SKIPPED)
    result = unittest.main(exit=False).result
    if not result.wasSuccessful() or result.testsRun == 0:
        sys.exit(1)
    sys.exit(SKIPPED if result.skipped else 0)
