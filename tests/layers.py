"""Includes point one way, as docs/contributing.md says, and only number/ speaks to FLINT."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def read_layers() -> dict[str, list[str]]:
    """Each layer may include those that its build file names, and all that they may."""
    files = [*ROOT.glob("src/ttr/*/meson.build"), *ROOT.glob("src/[cp]*/meson.build"), ROOT / "verify/meson.build"]
    uses = {file.parent.name: re.findall(r"^uses = (.*)", file.read_text(), re.MULTILINE)[0] for file in files}
    return {layer: [name for name in re.findall(r"(\w+)_dep\b", line) if name in uses] for layer, line in uses.items()}


BUILDS_ON = read_layers()


def below(layer: str) -> set[str]:
    return {layer}.union(*map(below, BUILDS_ON[layer]))


def layer_of(include: str) -> str | None:
    """None for the few files directly in src/ttr, which belong to everyone."""
    parts = include.removeprefix("ttr/").split("/")
    return parts[0] if len(parts) > 1 else None


def sources() -> dict[str, str]:
    """The text of each file, by the name under which it is included."""
    paths = [*ROOT.glob("src/**/*.[ch]pp"), *ROOT.glob("verify/**/*.[ch]pp")]
    return {path.relative_to(ROOT).as_posix().removeprefix("src/"): path.read_text(encoding="utf-8") for path in paths}


class Layers(unittest.TestCase):
    def test_every_layer_has_a_rule(self) -> None:
        self.assertEqual({layer_of(name) for name in sources()}, {None, *BUILDS_ON})

    def test_includes_point_down(self) -> None:
        for name, text in sources().items():
            layer = layer_of(name)
            allowed = {None, *(below(layer) if layer else [])}
            for include in re.findall(r'^#include "(.+/.+)"', text, re.MULTILINE):
                self.assertIn(layer_of(include), allowed, f"{name} includes {include}")

    def test_the_discrete_sum_knows_no_formula(self) -> None:
        knowing = [name for name, text in sources().items() if layer_of(name) == "cq" and "formula" in text]
        self.assertEqual(knowing, [])

    def test_io_knows_no_mathematics(self) -> None:
        self.assertEqual(below("io"), {"io"})

    def test_flint_stays_in_number(self) -> None:
        includers = [name for name, text in sources().items() if re.search(r"#include <(flint/|arb|acb)", text)]
        self.assertEqual(includers, ["ttr/number/flint.hpp"])
        callers = {layer_of(name) for name, text in sources().items() if re.search(r"\b(arb|acb|fmp[qz])_\w+\(", text)}
        self.assertEqual(callers, {"number"})


if __name__ == "__main__":
    unittest.main()
