"""Timing of processes, and the table of results."""
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from typing import Optional, Sequence

SKIPPED = 77


@dataclass
class Run:
    seconds: float
    peak_bytes: int
    output: str


def run(command: Sequence[object], text: str = "") -> Run:
    """One whole process, by the wall clock, with this text as its input. It must succeed."""
    with tempfile.TemporaryFile("w+") as source, tempfile.TemporaryFile("w+") as sink:
        source.write(text)
        source.seek(0)
        start = time.perf_counter()
        process = subprocess.Popen([str(word) for word in command], stdin=source, stdout=sink)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            sys.exit(f"{command[0]} ended with code {process.returncode}")
        sink.seek(0)
        return Run(seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024), sink.read())


def best(runs: Sequence[Run]) -> Run:
    """Other work on the machine only ever adds time."""
    return min(runs, key=lambda one: one.seconds)


def succeeds(command: Sequence[object], environment: Optional[dict[str, str]] = None) -> bool:
    return subprocess.run([str(word) for word in command], env=os.environ | (environment or {}),
                          stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).returncode == 0


def python_with(module: str) -> Optional[str]:
    for python in ("/usr/bin/python3", sys.executable):
        if shutil.which(python) and succeeds([python, "-c", f"import {module}"]):
            return python
    return None


class Table:
    """Prints each comparison as it comes, and keeps the exit code."""

    def __init__(self) -> None:
        self.verdicts: list[str] = []
        print(f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}")

    def row(self, work: str, figures: str, target: str, verdict: str) -> None:
        self.verdicts.append(verdict)
        print(f"{work:40}{figures:46}{target:14}{verdict}", flush=True)

    def skip(self, work: str, missing: str) -> None:
        self.row(work, f"{missing} is not installed", "", "skipped")

    def faster(self, work: str, ours: float, theirs: float, least: float) -> None:
        self.row(work, f"{ours:.3f} s beside {theirs:.3f} s: {theirs / ours:.1f} times faster", f"at least {least}",
                 "met" if theirs >= least * ours else "MISSED")

    def slower(self, work: str, ours: float, theirs: float, most: float) -> None:
        self.at_most(work, f"{ours:.3f} s beside {theirs:.3f} s: {ours / theirs:.1f} times as long", ours / theirs,
                     most)

    def at_most(self, work: str, figures: str, value: float, most: float) -> None:
        self.row(work, figures, f"at most {most}", "met" if value <= most else "MISSED")

    def exit_code(self) -> int:
        return 1 if "MISSED" in self.verdicts else SKIPPED if "skipped" in self.verdicts else 0
