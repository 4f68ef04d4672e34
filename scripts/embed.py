"""Usage: embed.py FILE OUTPUT DEPFILE. Writes the C++ that holds all Coq files beside and below this one."""

import sys
from pathlib import Path

TEMPLATE = """#include "verify/formal.hpp"

ttr::formal::Sources ttr::verify::committed_sources() {{
    return {{
{}    }};
}}
"""


def main(one_file: Path, output: Path, depfile: Path) -> None:
    directory = one_file.parent
    files = sorted(directory.rglob("[!.]*.v"))
    entries = [f'{{"{file.relative_to(directory).as_posix()}", R"coq({file.read_text("utf-8")})coq"}},\n'
               for file in files]
    output.write_text(TEMPLATE.format("".join(entries)), "utf-8")
    # A directory changes when a file is added to it or removed.
    inputs = [str(path).replace(" ", "\\ ") for path in [*files, *sorted({file.parent for file in files})]]
    depfile.write_text(f"{output}: {' '.join(inputs)}\n", "utf-8")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
