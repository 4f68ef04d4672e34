"""What a user does outside the checkout. Their programs and build files are those that the manual prints."""

import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import support

COMPILER = shlex.split(os.environ.get("CXX", "c++"))
MANUAL = support.ROOT / "docs" / "library.md"


def blocks(language: str, page: Path = MANUAL) -> list[str]:
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def programs(page: Path = MANUAL) -> list[tuple[str, str]]:
    """Each C++ block of the page, and its output, which is the block after it."""
    found = re.findall(r"^```cpp\n([^`]*)```\n\n```text\n([^`]*)```", page.read_text(encoding="utf-8"), re.MULTILINE)
    assert len(found) == len(blocks("cpp", page)), f"a program in {page} is not followed by its output"
    return found


class UserTest(support.ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        # Git's variables would lead to the real repository, and Meson's poisoning of memory slows the compiler.
        self.environment = {name: value for name, value in os.environ.items()
                            if not name.startswith(("GIT_", "MALLOC_PERTURB_", "DESTDIR"))}

    def share_objects_of(self, source: Path) -> None:
        """Lets ccache see that this copy's files are those of the checkout."""
        self.environment["CCACHE_BASEDIR"] = str(source)

    def run_command(self, *command: object, cwd: Path | None = None) -> str:
        result = subprocess.run(list(map(str, command)), cwd=cwd or self.directory, env=self.environment,
                                stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")
        self.assertEqual(result.returncode, 0, f"{command}\n{result.stdout[-5000:]}\n{result.stderr[-5000:]}")
        return result.stdout

    def write_first_program(self) -> str:
        """Writes main.cpp, and returns what it should print."""
        source, output = programs()[0]
        (self.directory / "main.cpp").write_text(source)
        return output

    def find_package_under(self, prefix: Path) -> Path:
        """Lets pkg-config find the installed ttr.pc, and returns it."""
        [package] = prefix.rglob("ttr.pc")
        known = self.environment.get("PKG_CONFIG_PATH", "")
        self.environment["PKG_CONFIG_PATH"] = os.pathsep.join(filter(None, [str(package.parent), known]))
        return package

    def flags(self) -> list[str]:
        found = self.run_command("pkg-config", "--cflags", "--libs", "ttr")
        return shlex.split(found) + shlex.split(self.environment.get("LDFLAGS", ""))

    def build_and_run(self, source: Path) -> str:
        self.run_command(*COMPILER, "-std=c++20", "-Wall", "-Wextra", "-Werror", source, *self.flags(),
                         "-o", "program")
        return self.run_command(self.directory / "program")

    def snapshot(self) -> Path:
        """A new repository whose one commit holds the working tree, uncommitted changes included."""
        if not (support.ROOT / ".git").exists():
            self.skipTest("this is no git checkout")
        copy = self.directory / "repository"
        names = self.run_command("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard",
                                 cwd=support.ROOT)
        for name in names.split("\0"):
            if (support.ROOT / name).is_file():
                (copy / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(support.ROOT / name, copy / name)
        self.environment.update(GIT_CONFIG_GLOBAL=os.devnull, GIT_CONFIG_NOSYSTEM="1")
        self.run_command("git", "init", cwd=copy)
        self.run_command("git", "add", "--all", cwd=copy)
        self.run_command("git", "-c", "user.name=ttr", "-c", "user.email=ttr@example.org", "commit", "-m", "Snapshot",
                         cwd=copy)
        return copy
