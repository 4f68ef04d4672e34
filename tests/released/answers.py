"""What a call of the program answers, without its prose and estimates, which are free to change.

Run as a script, with TTR naming version 1.0.0, this writes answers.json. No later version may write that file.
"""

import ast
import json
import re
import shlex
import shutil
import struct
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from support import PROGRAM

HERE = Path(__file__).resolve().parent
COMMANDS = "verify check coeffs tables figures weights apply solve stability export audit".split()
QUADRATURES = {"weights", "apply", "solve"}
# The keys whose values are held. Of every other key, only the name and the type are.
HELD = {"J", "basis", "values", "t", "error_constant", "area", "delta_at_minus_one", "c2", "A", "optimal_c2",
        "ttr_form", "order", "zero_stable", "a_stable", "alpha_degrees", "passed", "failed", "verdict", "statement",
        "statements", "line", "claims", "id", "digits"}


def calls() -> list[str]:
    lines = (HERE / "calls.txt").read_text().splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def keys_of(value: Any, path: str = "") -> set[str]:
    """Such as ".claims[].id: string". A null promises its key and no type."""
    if isinstance(value, dict):
        return {path}.union(*(keys_of(item, f"{path}.{key}") for key, item in value.items()))
    if isinstance(value, list):
        return {path, f"{path}: list"}.union(*(keys_of(item, f"{path}[]") for item in value))
    kinds = {bool: "boolean", int: "number", float: "number", str: "string"}
    return {path} if value is None else {path, f"{path}: {kinds[type(value)]}"}


def held(value: Any) -> Any:
    if isinstance(value, dict):
        keys = HELD - {"passed"} if "claims" in value else HELD  # There it counts claims, which may be added.
        return {key: held(item) for key, item in value.items() if key in keys}
    return [held(item) for item in value] if isinstance(value, list) else value


def read_npy(data: bytes) -> dict[str, Any]:
    start = 10 + int.from_bytes(data[8:10], "little")
    header = ast.literal_eval(data[10:start].decode())
    numbers = [number for number, in struct.iter_unpack(header["descr"][0] + "d", data[start:])]
    return {"magic": data[:8].hex(), "type": header["descr"][1:], "fortran_order": header["fortran_order"],
            "shape": list(header["shape"]), "numbers": numbers}


def read_csv(text: str) -> dict[str, Any]:
    columns, *rows = [line.split(",") for line in text.splitlines() if not line.startswith("#")]
    return {"columns": columns, "rows": rows}


def read_text(text: str) -> dict[str, Any]:
    """The last comment above the rows names the columns."""
    lines = text.splitlines()
    rows = [line for line in lines if not line.startswith("#")]
    return {"columns": lines[lines.index(rows[0]) - 1].split()[1:], "rows": [row.split() for row in rows]}


def content(data: bytes, form: str, has_right_values: bool) -> dict[str, Any]:
    if form == "json":
        value = json.loads(data)
        keys = keys_of(value)
        longest = [key for key in keys if not any(re.match(re.escape(key) + r"[.:\[]", other) for other in keys)]
        return {"keys": sorted(longest), "held": held(value) if has_right_values else {}}
    if form == "npy":
        return read_npy(data)
    return read_csv(data.decode()) if form == "csv" else read_text(data.decode())


def answer(call: str) -> dict[str, Any]:
    words = shlex.split(call)
    following = dict(zip(words, words[1:]))
    with tempfile.TemporaryDirectory() as name:
        directory = Path(shutil.copytree(HERE / "stored", Path(name) / "stored"))
        before = set(directory.rglob("*"))
        run = subprocess.run([PROGRAM, *words], cwd=directory, stdin=subprocess.DEVNULL, capture_output=True)
        files = sorted(path.relative_to(directory).as_posix() for path in set(directory.rglob("*")) - before)
        result: dict[str, Any] = {"exit": run.returncode, **({"files": files} if files else {})}
        output = directory / following.get("--output", "")
        is_quadrature = words[0] in QUADRATURES
        form = following.get("--format", output.suffix[1:] or ("text" if is_quadrature else ""))
        if run.returncode in (0, 1) and form in ("json", "csv", "npy", "text"):
            data = output.read_bytes() if output.is_file() else run.stdout
            result |= content(data, form, has_right_values=run.returncode == 0 or not is_quadrature)
    return result


def flags(command: str) -> list[str]:
    text = subprocess.run([PROGRAM, command, "--help"], check=True, capture_output=True, text=True).stdout
    return sorted(set(re.findall(r"^\s+(?:-\w,\s*)?(--[a-z-]+)", text, re.MULTILINE)))


def record() -> None:
    answers = {f"{command} --help": {"flags": flags(command)} for command in COMMANDS}
    answers |= {call: answer(call) for call in calls()}
    lines = [f"{json.dumps(call)}:\n  {json.dumps(value)}" for call, value in answers.items()]
    (HERE / "answers.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    record()
