"""The identities of proof/table_of_sums.txt, for a test and a benchmark."""

from dataclasses import dataclass
from pathlib import Path

PATH = Path(__file__).resolve().parents[1] / "proof" / "table_of_sums.txt"


@dataclass
class Identity:
    kind: str
    statement: str
    twin: str


def identities() -> list[Identity]:
    found = []
    for section in PATH.read_text(encoding="utf-8").split("\n## ")[1:]:
        kind, *lines = section.strip().splitlines()
        for statement, twin in zip(lines[::2], lines[1::2], strict=True):
            found.append(Identity(kind, statement, twin.removesuffix("# wrong").strip()))
    return found
