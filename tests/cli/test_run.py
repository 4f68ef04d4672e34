"""./run on a pretended machine: its PATH holds only stand-ins, so nothing is really built or installed."""

import shutil
import subprocess

import support

STAND_INS = {
    "sudo": '"$@"',
    "apt-get": 'echo "$*" >> "$HOME/apt.log"; echo chatter',
    "apt-cache": 'echo "  Candidate: $FLINT"',
    # It reads all of its input, or the writer could die of a broken pipe.
    "c++": 'read -r line; while read -r _; do :; done;'
           'for header in $ABSENT; do case $line in *"<$header>"*) exit 1;; esac; done',
    "pkg-config": "exit 1",
    "python3": "",
    "meson": 'echo "$*" >> "$HOME/meson.log"; echo "meson $1$OPTIONS"',
    "ninja": 'echo chatter; exit "$BUILD_STATUS"',
}


class Run(support.ProgramTest):
    def setUp(self):
        super().setUp()
        self.bin = self.directory / "bin"
        self.project = self.directory / "the project"
        self.bin.mkdir()
        (self.project / "build").mkdir(parents=True)
        shutil.copy(support.ROOT / "run", self.project)
        shutil.copytree(support.ROOT / "scripts", self.project / "scripts")
        (self.project / "build" / "ttr").symlink_to(support.PROGRAM)
        for name in ["bash", "dirname", "env", "mkdir", "readlink", "sed"]:
            (self.bin / name).symlink_to(shutil.which(name))
        for name, script in STAND_INS.items():
            (self.bin / name).write_text(f"#!/bin/sh\n{script}\n")
            (self.bin / name).chmod(0o755)

    def launch(self, *arguments, code=0, **machine):
        environment = {"PATH": self.bin, "HOME": self.directory, "FLINT": "2.9.0-5", "BUILD_STATUS": "0", **machine}
        result = subprocess.run([self.project / "run", *arguments], cwd=self.directory, env=environment,
                                capture_output=True, text=True)
        self.assertEqual(result.returncode, code, result.stderr)
        return result

    def installed(self):
        log = self.directory / "apt.log"
        return log.read_text().split("--no-install-recommends")[1].split() if log.exists() else []

    def test_only_the_result_is_on_standard_output_and_paths_are_the_callers(self):
        self.assertEqual(self.launch("coeffs", "3", ABSENT="gmp.h").stdout, self.ttr("coeffs", 3).stdout)
        self.launch("coeffs", "3", "--output", "my file.txt")
        self.assertTrue((self.directory / "my file.txt").exists())

    def test_the_program_needs_neither_tex_nor_doctest(self):
        self.launch("--version", ABSENT="doctest/doctest.h")
        self.assertEqual(self.installed(), [])

    def test_the_tests_get_their_programs(self):
        self.assertEqual(self.launch("test", ABSENT="doctest/doctest.h").stdout, "meson test\n")
        self.assertLessEqual({"doctest-dev", "texlive-latex-recommended", "coq"}, set(self.installed()))

    def test_coq_is_installed_only_for_the_formal_proofs(self):
        self.launch("verify", "--list")
        self.assertEqual(self.installed(), [])
        self.assertIn("no coqc", self.launch("verify", "--formal", code=2).stderr)  # The stand-in installs nothing.
        self.assertEqual(self.installed(), ["coq", "libcoq-coquelicot", "libcoq-interval"])

    def test_the_unit_tests_are_left_out_until_they_are_first_wanted(self):
        self.launch("--version")
        (self.project / "build" / "build.ninja").touch()
        for setting in ["false", "true"]:
            self.launch("test", OPTIONS=f"\n  unit_tests    {setting}    [true, false]")
        calls = (self.directory / "meson.log").read_text().splitlines()
        self.assertEqual([call.split()[-1] for call in calls if call.startswith("setup")],
                         ["-Dunit_tests=false", "-Dunit_tests=true"])

    def test_flint_2_comes_with_arb(self):
        self.launch("--version", ABSENT="flint/flint.h flint/arb.h arb.h")
        self.assertEqual(self.installed(), ["libflint-dev", "libflint-arb-dev"])

    def test_flint_3_comes_alone(self):
        self.launch("--version", ABSENT="flint/flint.h flint/arb.h arb.h", FLINT="3.1.3-1")
        self.assertEqual(self.installed(), ["libflint-dev"])

    def test_without_apt_the_missing_packages_are_named(self):
        (self.bin / "apt-get").unlink()
        self.assertIn("libmpfr-dev", self.launch("--version", ABSENT="mpfr.h", code=2).stderr)

    def test_a_failed_build_is_no_verdict_and_runs_no_old_program(self):
        self.assertEqual(self.launch("--version", BUILD_STATUS="1", code=2).stdout, "")


if __name__ == "__main__":
    support.main("bash")
