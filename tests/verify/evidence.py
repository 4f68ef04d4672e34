"""Usage: evidence.py PROGRAM. Fails if a claim that is proved for every J falls back to weaker evidence."""

import json
import subprocess
import sys

PROVED = """limiting-cases theorem-3.1 chebyshev-forms corollary-3.3 corollary-3.4 proposition-3.6 theorem-4.1 lemma-4.2
    lemma-4.3 lemma-a.1 lemma-a.2 lemma-a.3 lemma-a.4 lemma-a.5 erratum-derivative erratum-dissipation fejer-form
    power-closed-form area-closed-form fejer-square""".split()
LEMMAS = ["binomial-theorem", "taylor-shift"]

report = json.loads(subprocess.check_output([sys.argv[1], "verify", "--orders", "2..4", "--format", "json"]))
claims = {claim["id"]: claim for claim in report["claims"]}
problems = [f"{name} is not proved for every J" for name in PROVED if not claims[name]["every_order"]]
problems += [f"sup-conjecture does not prove its step {check['text']}" for check in claims["sup-conjecture"]["checks"]
             if check["role"] == "step" and not check["every_order"]]
problems += [f"{name} asks the prover about {check['text']}" for name in LEMMAS for check in claims[name]["checks"]
             if check["proof"]]
sys.exit("\n".join(problems) or 0)
