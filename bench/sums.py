"""The tests' table of sums, by `ttr check` and by SymPy's `summation` and `product`. The argument is the program."""
import json
import sys
from collections import Counter
from pathlib import Path

from measure import SKIPPED, python_with, run

sys.path.append(str(Path(__file__).resolve().parents[1] / "tests" / "cli"))
from table_of_sums import identities  # noqa: E402

SECONDS = 2
COLUMNS = ("identities", "ttr proves", "SymPy proves", "SymPy only sums")


def main() -> int:
    python = python_with("sympy")
    if python is None:
        print("skipped: SymPy is not installed")
        return SKIPPED
    table = identities()
    text = "".join(identity.statement + "\n" for identity in table)
    ours = run([sys.argv[1], "check", "--file=-", f"--time-limit={SECONDS}", "--threads=1", "--format=json"], text)
    peer = Path(__file__).parent / "peers" / "sums_sympy.py"
    version, *lines = run([python, "-B", peer, SECONDS], text).output.splitlines()

    counts: dict[str, Counter[str]] = {kind: Counter() for kind in [*(identity.kind for identity in table), "All"]}
    for identity, report, line in zip(table, json.loads(ours.output)["statements"], lines, strict=True):
        word = line.split()[0]
        marks = (True, report["verdict"] == "proved", word == "proved", word == "summed")
        for kind in (identity.kind, "All"):
            counts[kind].update(column for column, mark in zip(COLUMNS, marks) if mark)
        if report["verdict"] != "proved":
            print(f"ttr: {report['verdict']}, SymPy: {word:8}{identity.statement}")
    print("| kind |", " | ".join(COLUMNS), "|")
    for kind, count in counts.items():
        print(f"| {kind} |", " | ".join(str(count[column]) for column in COLUMNS), "|")
    times = [float(line.split()[1]) for line in lines]
    print(f"ttr took {ours.seconds:.1f} s. SymPy {version} took {sum(times):.1f} s of processor time, and met its "
          f"limit {times.count(SECONDS)} times.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
