"""One line of docs/speed.md, beside its peers. Arguments: the line, the program ttr, and bench-library or bench-fft."""
import os
import shutil
import sys
import tempfile
from array import array
from decimal import Context, Decimal
from pathlib import Path

from measure import Run, Table, best, python_with, run, succeeds

PEERS = Path(__file__).parent / "peers"
GP = ["gp", "--quiet", "--fast", "--stacksize", "500M", PEERS / "coeffs.gp"]
STEPS = 2**20 - 1
END = 10
ROUNDS = 3
APPLY_ROUNDS = 7


def require_same(peer: str, is_same: bool) -> None:
    if not is_same:
        sys.exit(f"{peer} and ttr computed different numbers, so their times cannot be compared")


def coeffs() -> None:
    order, digits = 1000, 1000
    python = python_with("mpmath")
    tuned = "PARI/GP by rows"
    peers = {"PARI/GP": shutil.which("gp") and (GP, f"print_decimal({order}, {digits}, 0)\n"),
             tuned: shutil.which("gp") and (GP, f"print_decimal({order}, {digits}, 1)\n"),
             "mpmath": python and ([python, PEERS / "coeffs_mpmath.py", order, digits], "")}
    for name, peer in peers.items():
        work = f"coeffs, beside {name}"
        if not peer:
            table.skip(work, name)
            continue
        rounds = [(run([ttr, "coeffs", order, "--digits", digits]), run(*peer)) for _ in range(ROUNDS)]
        ours, theirs = map(best, zip(*rounds))
        values = [Decimal(line.split()[1]) for line in ours.output.splitlines() if line.startswith("c_")]
        rounded = Context(prec=digits).create_decimal
        require_same(name, values == [rounded(line.replace(" ", "")) for line in theirs.output.splitlines()])
        table.faster(work, ours.seconds, theirs.seconds, 1 if name == tuned else 20)


def exact() -> None:
    work, order = "exact coefficients, beside PARI/GP", 400
    if not shutil.which("gp"):
        return table.skip(work, "PARI/GP")
    ours, theirs = [], []
    for _ in range(ROUNDS):
        seconds, *values = run([library, "exact", order]).output.split()
        peer_seconds, *peer_values = run(GP, f"time_exact({order})\n").output.split()
        require_same("PARI/GP", len(values) == order - 1 and values == peer_values)
        ours.append(float(seconds))
        theirs.append(float(peer_seconds))
    table.faster(work, min(ours), min(theirs), 5)


def write_anew(command: list[object], path: Path) -> Run:
    """Replacing a file can make the file system write it out at once, so each run gets a free name."""
    path.unlink(missing_ok=True)
    return run([*command, path])


def run_apply(steps: int, contour: str, has_time_errors: bool = False) -> Run:
    return write_anew([ttr, "apply", "--symbol", "s^0.3", "--data", "exp(-(t-5)^2)", "--steps", steps, "--end", END,
                       "--contour", contour, *([] if has_time_errors else ["--no-time-errors"]), "--output"],
                      scratch / f"{contour}.npy")


def pairs_in(path: Path) -> array:
    """t and u in turn, which end both a .npy file and a raw one."""
    return array("d", path.read_bytes()[-16 * (STEPS + 1):])


def apply() -> None:
    python = python_with("numpy")
    peers = {"NumPy": python and [python, PEERS / "apply_numpy.py"],
             "Octave": shutil.which("octave-cli") and ["octave-cli", "--norc", "-H", PEERS / "apply_octave.m"]}
    for name, peer in peers.items():
        if not peer:
            table.skip(f"apply, beside {name}", name)
            continue
        rounds = [(run_apply(STEPS, "textbook"), run_apply(STEPS, "accurate"),
                   write_anew([*peer, STEPS, END], scratch / "peer.npy")) for _ in range(APPLY_ROUNDS)]
        textbook, accurate, theirs = map(best, zip(*rounds))
        expected = pairs_in(scratch / "peer.npy")
        for contour, ours, least in (("textbook", textbook, 4), ("accurate", accurate, 2)):
            # The textbook's 1e-8 is relative to the sum of the weights' sizes, which is about 70 here.
            require_same(name, all(abs(a - b) < 1e-6 for a, b in zip(pairs_in(scratch / f"{contour}.npy"), expected)))
            table.faster(f"apply, {contour}, beside {name}", ours.seconds, theirs.seconds, least)
    for contour in ("textbook", "accurate"):
        pairs = [(run_apply(STEPS, contour, True), run_apply(STEPS, contour)) for _ in range(APPLY_ROUNDS)]
        estimated, plain = map(best, zip(*pairs))
        table.slower(f"apply, {contour}, with time errors", estimated.seconds, plain.seconds, 2)


def plan() -> None:
    ours, theirs, difference = map(float, run([library, "plan", STEPS]).output.split())
    require_same("FFTW", difference < 1e-10)
    table.slower("a kept plan, beside FFTW", ours, theirs, 2)


def fft() -> None:
    for kind, length in (("complex", STEPS + 1), ("real", 2 * (STEPS + 1))):
        ours, theirs, distance = map(float, run([library, kind, length]).output.split())
        require_same("FFTW", distance < 1e-14)
        table.faster(f"{kind} transform, beside threaded FFTW", ours, theirs, 1)


def scaling() -> None:
    sizes = {"10 N": 10 * STEPS, "a prime near 10 N": 10_485_767}
    base = best([run_apply(STEPS, "accurate") for _ in range(APPLY_ROUNDS)])
    for name, steps in sizes.items():
        runs = [run_apply(steps, "accurate") for _ in range(ROUNDS)]
        table.slower(f"{name}, beside N", best(runs).seconds, base.seconds, 14)
        per_step = max(one.peak_bytes for one in [*runs, run_apply(steps, "accurate", True)]) / steps
        table.at_most(f"{name}, memory", f"{per_step:.0f} bytes a step", per_step, 100)


def instruction_sets() -> list[str]:
    """The widest that this processor has, and then that of an ordinary one."""
    trial = [ttr, "weights", "--symbol", "s", "--steps", 1, "--end", 1]
    return [name for name in ("avx512", "avx2") if succeeds(trial, {"TTR_SIMD": name})] or ["baseline"]


if __name__ == "__main__":
    line, ttr, library = sys.argv[1:]
    table = Table()
    with tempfile.TemporaryDirectory() as directory:
        scratch = Path(directory)
        in_double = {"apply": apply, "plan": plan, "fft": fft, "scaling": scaling}
        if line in in_double:
            for instruction_set in instruction_sets():
                os.environ["TTR_SIMD"] = instruction_set
                print(f"TTR_SIMD={instruction_set}")
                in_double[line]()
        else:
            {"coeffs": coeffs, "exact": exact}[line]()
    sys.exit(table.exit_code())
