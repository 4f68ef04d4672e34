"""`pip install` from a checkout, a git URL and the sdist. TTR_PYTHON may name a second Python to do so with."""

import os
import shutil
import sys
from pathlib import Path

import support
import user

HERE = Path(__file__).parent


class Pip(user.UserTest):
    def install_and_test(self, python, source, *tests):
        """Whatever it builds from is copied or unpacked below the test's directory, and removed before the run."""
        site = self.directory / "site"
        settings = ["--config-settings", "builddir=build"]
        if "-Dwerror=true" in os.environ.get("COPY_OPTIONS", ""):
            settings += ["--config-settings", "setup-args=-Dwerror=true"]
        self.share_objects_of(self.directory)
        self.environment.update(TMPDIR=str(self.directory), PIP_CONFIG_FILE=os.devnull)
        self.run_command(python, "-m", "pip", "install", "--no-build-isolation", "--no-index", "--no-deps",
                         "--no-cache-dir", "--target", site, *settings, source)
        shutil.rmtree(self.directory / "repository")
        self.assertEqual(sorted(path.name.partition("-")[0] for path in site.iterdir()), ["ttr", "ttr_cq"])

        self.environment["PYTHONPATH"] = os.pathsep.join([str(site), str(HERE.parent / "cli")])
        place, version = self.run_command(python, "-c", "import ttr; print(ttr.__file__, ttr.__version__)").split()
        self.assertTrue(Path(place).is_relative_to(site))
        self.assertEqual(self.ttr("--version").stdout, f"ttr {version}\n")
        for name, *cases in map(str.split, tests):
            self.run_command(python, "-B", HERE / f"test_{name}.py", *cases)

    def test_from_a_git_url(self):
        self.install_and_test(sys.executable, "git+" + self.snapshot().as_uri())

    def test_from_the_sdist(self):
        self.run_command(sys.executable, "-m", "build", "--sdist", "--no-isolation", "--skip-dependency-check",
                         "--outdir", self.directory, self.snapshot())
        [archive] = self.directory.glob("ttr_cq-*.tar.gz")
        self.install_and_test(sys.executable, archive, "habits")

    def test_from_a_checkout(self):
        python = Path(os.environ.get("TTR_PYTHON", sys.executable))
        # That Python brings its own Meson. It may also load its own FFTW, whose last bits are not the program's.
        self.environment["MESON"] = shutil.which("meson", path=python.parent) or "meson"
        self.install_and_test(python, self.snapshot(), "habits",
                              "module Inputs Stepping LikeTheProgram.test_exact_commands")


if __name__ == "__main__":
    support.main("git", "meson")
