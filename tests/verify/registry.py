"""Usage: registry.py PROGRAM ID... Fails unless these are the ids that `ttr verify --list` gives, each once."""

import json
import subprocess
import sys
from collections import Counter

program, *ids = sys.argv[1:]
listing = json.loads(subprocess.check_output([program, "verify", "--list", "--format", "json"]))
registered = Counter(claim["id"] for claim in listing["claims"])
problems = [f"add '{name}' to tests/verify/meson.build" for name in registered if name not in ids]
problems += [f"remove '{name}' from tests/verify/meson.build" for name in Counter(ids) - registered]
problems += [f"two claims have the id '{name}'" for name, count in registered.items() if count > 1]
sys.exit("\n".join(problems) or 0)
