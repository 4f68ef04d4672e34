"""What every command shares: help, options, messages and output."""

import os
import resource
import unittest

import support


class Help(support.ProgramTest):
    def test_every_listed_command_has_help_with_an_example(self):
        listing = self.ttr("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
        names = [line.split()[0] for line in listing.splitlines()]
        self.assertIn("tables", names)
        for name in names:
            example = self.ttr(name, "--help").stdout.split("\n\nExample:\n")[1]
            self.assertRegex(example, rf"\A(ttr {name}\b.*\n)+\Z")
            self.assertEqual(self.ttr("help", name).stdout, self.ttr(name, "-h").stdout)

    def test_the_version_is_printed(self):
        self.assertRegex(self.ttr("--version").stdout, r"^ttr \d+\.\d+\.\d+\n$")


class Options(support.ProgramTest):
    def test_a_slip_gets_a_suggestion(self):
        self.refuses("tabels", saying="Did you mean 'tables'?")
        self.refuses("coeffs", 4, "--digts", 3, saying="Did you mean '--digits'?")
        self.refuses("coeffs", 4, "--format", "jsno", saying="Did you mean 'json'?")

    def test_a_malformed_command_line_names_its_fault(self):
        self.refuses(saying="name a command")
        self.refuses("coeffs", saying="J is required")
        self.refuses("coeffs", 4, 5, saying="'5' was not expected")
        self.refuses("coeffs", 4, "--digits", saying="--digits needs a value")
        self.refuses("coeffs", 4, "--output", "--exact", saying="--output needs a value")
        self.refuses("coeffs", 4, "--digits", 3, "--digits=4", saying="given twice")
        self.refuses("coeffs", 4, "--exact=no", saying="takes no value")
        self.refuses("coeffs", 4, "--output=", saying="--output is empty")

    def test_only_decimal_digits_make_an_integer(self):
        for text in ["", "4.5", "1e1", "0x10", " 4", "4 ", "-4", "four", "9" * 30]:
            self.refuses("coeffs", 4, "--digits", text, saying=f"from 1 to 100000, not '{text}'")
        self.assertEqual(self.json("coeffs", "010")["J"], 10)

    def test_a_word_that_starts_with_a_minus_reaches_the_command(self):
        for text in ["-s^2", "-1 = cos(pi)", "-y", "[1,2]"]:
            self.refuses("coeffs", text, saying=f"not '{text}'")
            self.refuses("coeffs", 4, "--basis", text, saying=f"not '{text}'")

    def test_options_may_come_first_and_use_an_equals_sign(self):
        self.assertEqual(self.ttr("coeffs", "--digits=5", "--exact", 4).stdout,
                         self.ttr("coeffs", 4, "--exact", "--digits", 5).stdout)


class Output(support.ProgramTest):
    def test_the_extension_picks_the_format_unless_one_is_given(self):
        for name, format in [("a.json", "json"), ("a.CSV", "csv"), ("a.tex", "latex"), ("a.dat", "text")]:
            self.assertEqual(self.ttr("coeffs", 3, "--output", name).stdout, "")
            self.assertEqual((self.directory / name).read_text(), self.ttr("coeffs", 3, "--format", format).stdout)
        self.ttr("coeffs", 3, "--output", "a.json", "--format", "text")
        self.assertEqual((self.directory / "a.json").read_text(), self.ttr("coeffs", 3).stdout)
        self.refuses("coeffs", 3, "--output", "a.npy", saying="asks for npy")

    def test_dev_stdout_appends_where_the_shell_appends(self):
        log = self.directory / "log"
        log.write_text("before\n")
        with log.open("a") as stream:
            self.ttr("coeffs", 3, "--output", "/dev/stdout", stdout=stream)
        self.assertEqual(log.read_text(), "before\n" + self.ttr("coeffs", 3).stdout)

    def test_a_closed_standard_output_is_reported(self):
        result = self.ttr("coeffs", 3, code=2, preexec_fn=lambda: os.close(1))
        self.assertIn("cannot write to standard output", result.stderr)

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_full_disk_is_reported(self):
        with open("/dev/full", "w") as full:
            self.assertIn("No space left", self.ttr("coeffs", 3, code=2, stdout=full).stderr)

    def test_a_write_that_fails_halfway_keeps_the_old_file(self):
        old = self.directory / "old.txt"
        old.write_text("old")
        self.ttr("coeffs", 100, "--output", old, code=2,
                 preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)))
        self.assertEqual(list(self.directory.iterdir()), [old])
        self.assertEqual(old.read_text(), "old")


if __name__ == "__main__":
    support.main()
