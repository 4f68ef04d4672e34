"""Prints the result and the name of each test in Meson's JSON log, or MISSING if no test ran."""

import json
import sys
from pathlib import Path

log = Path(sys.argv[1])
tests = [json.loads(line) for line in log.read_text(encoding="utf-8").splitlines()] if log.exists() else []
for test in tests:
    print(test["result"], test["name"])
if not tests:
    print("MISSING the results of the tests")
