#!/usr/bin/env python3
"""Runs clang-tidy on the units that hold these C++ files, but not on one that has passed before as it is now."""

import argparse
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PASSES = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "ttr" / "tidy"
# The compiler reports its own warnings, and clang does not know all of GCC's flags.
TIDY = [os.environ.get("CLANG_TIDY", "clang-tidy"), "--quiet", "--extra-arg=-w"]
CONFIG = f"--config-file={ROOT / '.clang-tidy'}"
# One from conda-forge would look for the standard library in its own prefix.
TARGET = subprocess.run(["c++", "-dumpmachine"], capture_output=True, text=True).stdout.strip()
TIDY += [f"--extra-arg={flag}" for flag in ("--gcc-toolchain=/usr", "--sysroot=/", f"--target={TARGET}")]


def preprocessing_commands(build: Path) -> dict[Path, list[list[str]]]:
    """A file may be compiled in several ways. Checks read comments and macros too, so these are kept."""
    commands: dict[Path, list[list[str]]] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        flags = words[:words.index("-MD")]  # Meson names the outputs and the source after it.
        commands.setdefault((build / entry["file"]).resolve(), []).append([*flags, "-E", "-C", "-dD", entry["file"]])
    return commands


def units_of(files: list[Path], compiled: list[Path], build: Path) -> list[Path]:
    """Meson's unit for a target includes its sources. A file in no unit is its own."""
    holders: dict[Path, list[Path]] = {}
    for unit in compiled:
        if unit.is_relative_to(build) and "-unity" in unit.name:
            for source in re.findall(r"#include ?<(.*)>", unit.read_text()):
                holders.setdefault((build / source).resolve(), []).append(unit)
    return sorted({unit for file in files for unit in holders.get(file.resolve(), [file.resolve()])})


def fingerprint(source: Path, commands: list[list[str]], build: Path) -> str | None:
    """Of all that the outcome depends on. None for a file that the build does not compile, or cannot."""
    digest = hashlib.sha256(repr([TIDY, commands]).encode())
    for command in [[TIDY[0], "--version"], [*TIDY, CONFIG, "--dump-config", str(source), "--"], *commands]:
        result = subprocess.run(command, cwd=build, capture_output=True)
        if result.returncode != 0:
            return None
        digest.update(result.stdout.replace(bytes(ROOT), b""))
    return digest.hexdigest() if commands else None


def passes(source: Path, commands: list[list[str]], build: Path) -> bool:
    key = fingerprint(source, commands, build)
    if key and (PASSES / key).exists():
        return True
    result = subprocess.run([*TIDY, CONFIG, "-p", str(build), str(source)], capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout + result.stderr, end="", flush=True)
    elif key:
        (PASSES / key).touch()
    return result.returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE.cpp")
    parser.add_argument("--build", type=Path, default=ROOT / "build", help="a directory that Meson has set up")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="files to check at once")
    arguments = parser.parse_args()
    build = arguments.build.resolve()
    if not (build / "compile_commands.json").exists():
        parser.error(f"{build} is not set up. Run 'meson setup {build}' first.")
    commands = preprocessing_commands(build)
    PASSES.mkdir(parents=True, exist_ok=True)
    sources = units_of(arguments.files, list(commands), build)
    with ThreadPoolExecutor(arguments.jobs) as pool:
        outcomes = list(pool.map(lambda source: passes(source, commands.get(source, []), build), sources))
    return 0 if all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
