"""What `meson install` gives, staged in a temporary directory."""

import json
import os
import re
import shutil
import sys
import unittest
from pathlib import Path

import support
import user

BUILD = Path(os.environ.get("BUILD_DIRECTORY", support.ROOT / "build"))
HEADERS = ["ttr/cq/cq.hpp", "ttr/cq/modes.hpp", "ttr/cq/operator.hpp", "ttr/cq/stages.hpp", "ttr/cq/stepper.hpp",
           "ttr/error.hpp", "ttr/method/method.hpp", "ttr/solution/accuracy.hpp"]


class Installed(user.UserTest):
    def setUp(self):
        super().setUp()
        self.stage = self.directory / "stage"
        self.keep(BUILD / "meson-logs" / "install-log.txt")  # `ninja uninstall` reads it.
        self.run_command("meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", self.stage)
        package = self.find_package_under(self.stage)
        self.package_text = package.read_text()
        package.write_text(self.package_text.replace("prefix=", f"prefix={self.stage}", 1))
        self.include = Path(self.run_command("pkg-config", "--variable=includedir", "ttr").strip())
        [self.program] = [path for path in self.stage.rglob("ttr") if path.is_file()]

    def keep(self, file):
        if file.exists():
            self.addCleanup(file.write_bytes, file.read_bytes())
        else:
            self.addCleanup(file.unlink, missing_ok=True)

    def test_nothing_else_is_installed_and_nothing_points_back(self):
        files = [path for path in self.stage.rglob("*") if path.is_file()]
        headers = [path for path in files if self.include in path.parents]
        self.assertCountEqual([str(path.relative_to(self.include)) for path in headers], HEADERS)
        self.assertCountEqual([path.name for path in files if path not in headers],
                              ["ttr", "libttr.a", "ttr.pc", "ttr.1"])
        after_prefix = self.package_text.split("\n", 1)[1]
        self.assertNotIn(str(BUILD), after_prefix)
        self.assertNotIn(str(support.ROOT), after_prefix)

    def test_the_program_verifies_the_paper(self):
        report = json.loads(self.run_command(self.program, "verify", "--orders", "2..6", "--format", "json"))
        self.assertEqual((report["passed"], report["failed"]), (len(report["claims"]), 0))
        self.assertIn("theorem-3.1", [claim["id"] for claim in report["claims"]])

    def test_each_header_stands_alone_on_the_standard_library_and_declares_what_it_throws(self):
        for header in HEADERS:
            with self.subTest(header):
                for name in re.findall(r'#\s*include\s*[<"](.*)[>"]', (self.include / header).read_text()):
                    self.assertTrue(name in HEADERS or re.fullmatch("[a-z_]+", name), name)
                (self.directory / "alone.cpp").write_text(f"#include <{header}>\nusing ttr::InputError;\n")
                self.run_command(*user.COMPILER, "-std=c++20", "-pedantic-errors", "-fsyntax-only", "-I", self.include,
                                 "alone.cpp")

    def test_each_program_of_the_manual_builds_through_pkg_config_and_prints_what_it_shows(self):
        pages = [support.ROOT / "docs" / name for name in ("library.md", "stepping.md")]
        programs = [program for page in pages for program in user.programs(page)]
        self.assertGreater(len(programs), 0)
        for number, (source, output) in enumerate(programs):
            with self.subTest(number):
                (self.directory / "main.cpp").write_text(source)
                self.assertEqual(self.build_and_run(self.directory / "main.cpp"), output)

    @unittest.skipUnless(sys.platform == "linux", "the linker's flags are GNU's")
    def test_the_whole_library_links_into_a_shared_object_with_nothing_missing(self):
        [library] = self.stage.rglob("libttr.a")
        self.run_command(*user.COMPILER, "-shared", "-Wl,--no-undefined,--whole-archive", library,
                         "-Wl,--no-whole-archive", *self.flags(), "-o", "module.so")

    def test_cmake_finds_it_through_pkg_config(self):
        if not shutil.which("cmake"):
            self.skipTest("cmake is not installed")
        output = self.write_first_program()
        (self.directory / "CMakeLists.txt").write_text(user.blocks("cmake")[0])
        self.run_command("cmake", "-G", "Ninja", "-S", ".", "-B", "build")
        self.run_command("cmake", "--build", "build")
        self.assertEqual(self.run_command(self.directory / "build" / "app"), output)

    def test_the_manual_page_shows_every_command_option_and_example(self):
        if not (shutil.which("man") and shutil.which("groff")):
            self.skipTest("man or groff is not installed")
        [source] = self.stage.rglob("ttr.1")
        self.assertEqual(self.run_command("sh", "-c", 'groff -man -Tutf8 -ww -z "$0" 2>&1', source), "")
        self.environment.update(MANWIDTH="300", MANPAGER="cat", LC_ALL="C.UTF-8")
        page = re.sub(".\b", "", self.run_command("man", source))
        sections = dict(re.findall(r"^   ttr (\w+)(.*?)(?=^ {0,3}\S)", page, re.MULTILINE | re.DOTALL))
        commands = re.findall(r"^  (\w+) ", self.run_command(self.program, "--help"), re.MULTILINE)
        self.assertIn("verify", commands)
        self.assertEqual(list(sections), commands)
        for command in commands:
            options, example = self.run_command(self.program, command, "--help").split("Example:")
            for words in set(re.findall(r"--[a-z-]+", options)) - {"--help"} | set(example.splitlines()):
                self.assertIn(words.strip(), sections[command])


if __name__ == "__main__":
    support.main("meson", "pkg-config")
