"""The archive of `meson dist`, built and installed under a prefix."""

import json
import os
import shutil

import support
import user


class Archive(user.UserTest):
    def test_it_builds_and_verifies_the_paper_after_its_source_is_gone(self):
        repository = self.snapshot()
        self.run_command("meson", "setup", "build", "-Dunit_tests=false", cwd=repository)
        self.run_command("meson", "dist", "-C", "build", "--no-tests", "--formats", "gztar", cwd=repository)
        [archive] = (repository / "build" / "meson-dist").glob("ttr-*.tar.gz")
        self.run_command("tar", "-xf", archive)
        shutil.rmtree(repository)

        [source] = self.directory.glob("ttr-*")
        self.share_objects_of(source)
        prefix = self.directory / "prefix"
        self.run_command("meson", "setup", "build", "--prefix", prefix, "-Dunit_tests=false",
                         *os.environ.get("COPY_OPTIONS", "-Doptimization=0").split(), cwd=source)
        self.run_command("meson", "install", "-C", "build", cwd=source)
        compiled = {path.relative_to(source / "build").parts[0] for path in (source / "build").rglob("*.o")}
        self.assertEqual(compiled - {"meson-private"}, {"src", "verify", "ttr.p"})
        # The archive is no checkout, so there the tests that copy one do not start again.
        self.run_command("meson", "test", "-C", "build", "--no-rebuild", "--suite", "distribution", cwd=source)
        log = (source / "build" / "meson-logs" / "testlog.json").read_text()
        self.assertEqual({json.loads(line)["result"] for line in log.splitlines()}, {"SKIP"})
        shutil.rmtree(source)

        report = json.loads(self.run_command(prefix / "bin" / "ttr", "verify", "--orders", "2..6", "--format", "json"))
        self.assertEqual((report["passed"], report["failed"]), (len(report["claims"]), 0))
        self.assertIn("theorem-3.1", [claim["id"] for claim in report["claims"]])
        self.find_package_under(prefix)
        output = self.write_first_program()
        self.assertEqual(self.build_and_run(self.directory / "main.cpp"), output)


if __name__ == "__main__":
    support.main("git", "meson", "pkg-config", "tar")
