"""The program still gives what version 1.0.0 gave. It may add flags, keys, claims, files, comments and proofs."""

import json
import re
from typing import Any

from answers import COMMANDS, HERE, answer, calls, flags
from support import ProgramTest, main

RELEASED = json.loads((HERE / "answers.json").read_text())
NUMBER = re.compile(r"-?\d+(\.\d*)?(e[-+]?\d+)?")


class Commands(ProgramTest):
    def assert_holds(self, new: Any, old: Any, tolerance: float, where: str = "") -> None:
        if isinstance(old, dict):
            for key in old:
                self.assertIn(key, new, where)
                self.assert_holds(new[key], old[key], tolerance, f"{where}.{key}")
        elif where == ".keys":
            # Only the longest paths are stored, and what was a null or an empty list may have gained a type.
            known = {key[:end.start()] for key in new for end in re.finditer(r"[.:\[]|$", key)}
            known |= {key[:end.start()] + ": list" for key in new for end in re.finditer(r"\[\]", key)}
            self.assertEqual(set(old) - known, set())
        elif where == ".files":
            self.assertEqual(set(old) - set(new), set())
        elif where == ".held.claims":
            self.assert_holds({claim["id"]: claim for claim in new}, {claim["id"]: claim for claim in old}, 0, "claims")
        elif isinstance(old, list):
            self.assertEqual(len(new), len(old), where)
            for index, item in enumerate(old):
                self.assert_holds(new[index], item, tolerance, f"{where}[{index}]")
        elif NUMBER.fullmatch(str(old)):
            self.assertAlmostEqual(float(new), float(old), delta=tolerance * max(1, abs(float(old))), msg=where)
        else:
            self.assertEqual(new, old, where)

    def test_each_command_keeps_its_flags(self) -> None:
        for command in COMMANDS:
            with self.subTest(command):
                self.assertEqual(set(RELEASED[f"{command} --help"]["flags"]) - set(flags(command)), set())

    def test_each_call_keeps_its_answer(self) -> None:
        for call in calls():
            with self.subTest(call):
                # Ten times what the call asks for.
                tolerance = 1e-5 if "textbook" in call else 1e-9 if "--tolerance 1e-10" in call else 1e-11
                new, old = answer(call), RELEASED[call]
                if [each.get("held", {}).get("verdict") for each in (old, new)] == ["holds", "proved"]:
                    old = old | {"held": old["held"] | {"verdict": "proved"},
                                 "keys": [key for key in old["keys"] if not key.startswith(".why_no_proof")]}
                self.assert_holds(new, old, tolerance)


if __name__ == "__main__":
    main()
