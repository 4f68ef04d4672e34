"""Runs every command of the README and the manual, and follows their links."""

import re
import shlex
import subprocess

import support

PAGES = [support.ROOT / "README.md", *sorted((support.ROOT / "docs").rglob("*.md"))]

# `./run test` is what runs this file, so here its arguments only have to select some test, or Meson exits 1.
RUN = """#!/bin/sh
if [ "$1" = test ]; then
    shift
    meson test -C {build} --no-rebuild --list "$@" >/dev/null
else
    exec {program} "$@"
fi
"""


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


class Manual(support.ProgramTest):
    def setUp(self):
        super().setUp()
        (self.directory / "build").mkdir()
        run = self.directory / "run"
        run.write_text(RUN.format(build=shlex.quote(str(support.PROGRAM.parent)),
                                  program=shlex.quote(str(support.PROGRAM))))
        run.chmod(0o755)

    def shell(self, command):
        """Requires exit code 0, or the one that a closing comment such as `# exits 1` gives."""
        result = subprocess.run(["bash", "-o", "pipefail", "-c", command], cwd=self.directory, capture_output=True,
                                stdin=subprocess.DEVNULL, encoding="utf-8", errors="replace")
        stated = re.search(r"# exits (\d)", command)
        self.assertEqual(result.returncode, int(stated[1]) if stated else 0, f"{command}\n{result.stderr}")
        return result.stdout

    def test_every_command_of_the_manual_works(self):
        commands = [line for page in PAGES for block in blocks(page, "sh")
                    for line in block.replace("\\\n", " ").splitlines()]
        commands += [text for page in PAGES for text in re.findall(r"`(./run test[^`A-Z]*)`", page.read_text("utf-8"))]
        self.assertGreater(len(commands), len(PAGES))
        for command in dict.fromkeys(commands):
            with self.subTest(command):
                self.shell(command)

    def test_every_transcript_is_real_output(self):
        transcripts = [block for page in PAGES for block in blocks(page, "console")]
        self.assertTrue(transcripts)
        for transcript in transcripts:
            command, output = transcript.removeprefix("$ ").split("\n", 1)
            with self.subTest(command):
                self.assertEqual(self.shell(re.sub(r"^ttr ", "./run ", command)), output)

    def test_every_run_in_double_shows_real_values(self):
        """Their last digits depend on the processor, so they cannot be transcripts."""
        def numbers(output):
            return [float(word) for line in output.splitlines() if not line.startswith("#") for word in line.split()]

        runs = [block for page in PAGES for block in blocks(page, "text") if re.match(r"\$ ./run (apply|solve)", block)]
        self.assertTrue(runs)
        for run in runs:
            command, output = run.removeprefix("$ ").split("\n", 1)
            with self.subTest(command):
                for shown, found in zip(numbers(output), numbers(self.shell(command)), strict=True):
                    self.assertAlmostEqual(shown, found, delta=1e-8)

    def test_every_link_leads_somewhere(self):
        for page in PAGES:
            prose = re.sub(r"```.*?```|`.*?`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
            for path, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", prose):
                with self.subTest(page=page.name, link=path, anchor=anchor):
                    target = page.parent / path if path else page
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))

    def test_the_readme_lists_every_page(self):
        readme = PAGES[0].read_text(encoding="utf-8")
        for page in (support.ROOT / "docs").glob("*.md"):
            self.assertIn(f"(docs/{page.name})", readme)


if __name__ == "__main__":
    support.main("bash", "meson")
