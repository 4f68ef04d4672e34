"""Saves random signals with pandas, NumPy, Octave and csv. Usage: saved_tables.py SEED COUNT

The files go to the current directory. It prints, as JSON, how each was written and what it holds.
"""

import csv
import json
import random
import subprocess
import sys
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

draw = random.Random(int(sys.argv[1]))
octave_script: list[str] = []


def pick(*choices: Any) -> Any:
    return draw.choice(choices)


@dataclass
class Case:
    """All numbers have so few digits that every format below keeps them."""

    name: str
    t: Any
    g: Any
    how: str = ""
    has_times: bool = True
    options: list[str] = field(default_factory=list)
    # Whether a refusal is allowed, because a person could not be sure of the file either.
    is_ambiguous: bool = False
    # Whether its first row is pandas' 0, 1, ..., which data could be too.
    is_numbered: bool = False


def signal(name: str) -> Case:
    count, step = draw.randint(5, 12), pick(0.5, 0.25, 0.125, 1, 2)
    eighths = np.array([2 * draw.randint(-300, 300) + 1 for _ in range(count)]) / 8
    kind = pick("real", "real", "from zero", "ramp", "integer", "complex")
    g = {"real": eighths, "from zero": np.r_[0, eighths[1:]], "ramp": np.arange(count) * 1.5,
         "integer": np.r_[0, 8 * eighths[1:]].astype(int), "complex": eighths + 1j * eighths[::-1]}[kind]
    return Case(name, np.arange(count) * step, g)


def with_pandas(case: Case) -> None:
    value = pick("g", "Force (N)", 'pipe 5" dia', "a, b; c", "Weg µm", "volt\n(V)")
    time = pick("t", "time", "Time [s]", "time\n(s)")
    shape = pick("series", "series", "columns", "columns", "swapped", "indexed", "two signals", "levels", "array")
    index, header = pick(True, False), pick(True, True, True, False)
    table: Any
    if shape == "series":
        case.has_times = pick(True, False)
        table = pd.Series(case.g, pd.Index(case.t, name=pick(None, time)) if case.has_times else None,
                          name=pick(None, value))
        case.has_times &= index
        case.is_numbered = header and table.name is None and not index
        # A blank name over 0, 2, 4 says that they are an index.
        case.is_ambiguous = case.has_times and table.index.name is None and case.t[1] >= 1
    elif shape == "array":
        table = pd.DataFrame({0: case.t, 1: case.g})
        case.is_ambiguous = case.is_numbered = header and not index
    elif shape == "levels":
        columns = pd.MultiIndex.from_tuples([(value, pick("V", "-", "left"))], names=pick(None, ["name", "unit"]))
        table, index = pd.DataFrame(case.g[:, None], pd.Index(case.t, name=time), columns), True
    else:
        table = pd.DataFrame({time: case.t, value: case.g})
        if shape == "swapped":
            table, header = table[[value, time]], True
        elif shape == "indexed":
            table, index = table.set_index(time), True
        elif shape == "two signals":
            table.insert(1, "other", case.g[::-1])
            case.options = ["--column", value.split("\n")[0] if header else str(3 + index)]

    options: dict[str, Any] = {"index": index, "header": header}
    if pick(True, False, False, False, False) and "\n" not in time + value:
        with open(case.name, "w", encoding="utf-8") as file:
            file.write(table.to_string(**options))
        case.how = f"{shape} to_string {options}"
        case.is_ambiguous |= " " in value or shape == "levels" or np.iscomplexobj(case.g)
        return
    options |= {"sep": pick(",", ",", ";", "\t", " ", "|"), "decimal": pick(".", ".", ","),
                "quoting": pick(csv.QUOTE_MINIMAL, csv.QUOTE_MINIMAL, csv.QUOTE_ALL, csv.QUOTE_NONNUMERIC),
                "float_format": pick(None, None, "%.4f", "%.6e", "%g", "%12.5f"), "lineterminator": pick("\n", "\r\n"),
                "encoding": pick("utf-8", "utf-8-sig", "utf-16", "cp1252")}
    if index and shape in ("columns", "swapped") and header:
        options["index_label"] = pick(None, None, "n", False)
    table.to_csv(case.name, **options)
    case.how = f"{shape} to_csv {options}"
    # 1,375 may have a thousands separator, and pandas gives complex numbers no decimal comma.
    case.is_ambiguous |= (options["decimal"] == ",") != (options["sep"] == ";" and (index or shape != "series"))
    case.is_ambiguous |= options["decimal"] == "," and np.iscomplexobj(case.g)
    case.is_ambiguous |= options["sep"] == "," and not header and is_integer_pair(case)


def is_integer_pair(case: Case) -> bool:
    """Rows such as 1,5 are also numbers with a decimal comma."""
    return bool(np.isrealobj(case.g) and all(case.g % 1 == 0))


def arranged(case: Case) -> Any:
    shape = pick("vector", "column", "row", "columns", "columns", "rows")
    case.has_times, case.how = shape in ("columns", "rows"), shape
    return {"vector": case.g, "column": case.g[:, None], "row": case.g[None, :], "columns": np.c_[case.t, case.g],
            "rows": np.array([case.t, case.g])}[shape]


def with_numpy(case: Case) -> None:
    array, writer = arranged(case), pick("save", "savetxt", "savetxt", "tofile")
    if writer == "save":
        kinds = {"c": ("c8", "c16", "G"), "f": ("f2", "f4", "f8", "g"), "i": ("i2", "i4", "i8", "f8")}
        dtype, order = pick("<", ">") + pick(*kinds[array.dtype.kind]), pick("C", "F")
        with open(case.name, "wb") as file:
            np.save(file, array.astype(dtype, order=order))
        case.how += f" save {dtype} {order}"
    elif writer == "tofile":
        separator = pick(" ", ",", ", ", "\n", ";", "\t")
        case.g.tofile(case.name, sep=separator, format="%s")
        case.has_times, case.how, case.is_ambiguous = False, f"tofile {separator!r}", separator == ";"
    else:
        options = {"fmt": pick("%.18e", "%.4f", "%g", "%12.5f", "%+.6E"), "delimiter": pick(" ", ",", ", ", "\t", ";"),
                   "newline": pick("\n", "\r\n"), "footer": pick("", "end")}
        if case.how == "columns" and pick(True, False):
            names = ["t", "g"]
            if pick(True, False):
                array, names = array[:, ::-1], names[::-1]
            options |= {"header": pick("", "A run\n") + options["delimiter"].join(names), "footer": "",
                        "comments": pick("# ", "", "% ")}
        np.savetxt(case.name, array, **options)
        case.how += f" savetxt {options}"
        case.is_ambiguous = options["fmt"] == "%g" and (options["delimiter"] == ";" or is_integer_pair(case))


def with_octave(case: Case) -> None:
    array = arranged(case)
    rows = "; ".join(", ".join(str(number) for number in row) for row in array.reshape(len(array), -1))
    calls = ["save('-text', F, 'A')", "A = single(A); save('-text', F, 'A')", "csvwrite(F, A)", "dlmwrite(F, A, ' ')",
             "dlmwrite(F, A, 'delimiter', '\\t', 'precision', '%.6f', 'newline', 'pc')", "dlmwrite(F, A, ',', 1, 1)"]
    if np.isrealobj(array):  # -ascii drops the imaginary part.
        calls += ["save('-ascii', F, 'A')", "save('-ascii', '-double', '-tabs', F, 'A')"]
    call = pick(*calls)
    octave_script.append(f"F = '{case.name}'; A = [{rows}]; {call};")
    case.how += " " + call
    case.is_ambiguous = (call.startswith("csv") and is_integer_pair(case)) or call.endswith("1, 1)")


def with_csv(case: Case) -> None:
    options = {"dialect": pick("excel", "excel-tab", "unix"), "quotechar": pick('"', '"', "'"),
               "quoting": pick(csv.QUOTE_MINIMAL, csv.QUOTE_ALL, csv.QUOTE_NONNUMERIC)}
    heading = pick([], [["t", "g"]], [["time", "u, left"], ["s", "-"]], [["A run"], [], ["t", "g"]])
    rows = [list(row) for row in zip(case.t.tolist(), case.g.tolist())]
    if heading and pick(True, False):
        heading, rows = [row[::-1] for row in heading], [row[::-1] for row in rows]
    if not heading and pick(True, False):
        rows = [[*row, pick("fine", 'a "peak", maybe', "odd")] for row in rows]
    # Without newline="", Windows doubles the carriage return.
    with open(case.name, "w", newline=pick("", "\r\n")) as file:
        csv.writer(file, **options).writerows(heading + rows)
    case.how, case.is_ambiguous = f"csv {options}", not heading and is_integer_pair(case)


cases = [signal(f"table{number}") for number in range(int(sys.argv[2]))]
for each in cases:
    pick(with_pandas, with_pandas, with_pandas, with_numpy, with_numpy, with_octave, with_csv)(each)
with open("write.m", "w") as script:
    script.write("\n".join(octave_script))
subprocess.run(["octave-cli", "--norc", "--no-history", "write.m"], check=True, capture_output=True)
print(json.dumps([{**vars(each), "t": each.t.tolist(), "g": [str(complex(number)) for number in each.g]}
                  for each in cases], default=bool))
