"""ttr export: its numbers against exact arithmetic in Python, and its source in the programs that run it."""

import cmath
import json
import os
import re
import shutil
import subprocess
import sys
from fractions import Fraction
from pathlib import Path
from typing import Any

from fejer_reference import deltas, is_strictly_a_stable, optimum
from support import ProgramTest, main, python_with_numpy

POINTS = [0j, 1 + 0j, -1 + 0j, 0.5 + 0.25j, 1 - 2 ** -30 + 0j, cmath.rect(0.999, 0.01), cmath.rect(1, 2), -0.75j]
CASES: list[tuple[Any, ...]] = [
    (2,), (3,), (4, "--digits", 4), (9, "--digits", 1), (40, "--digits", 16), (10_000,)]
EXTENSIONS = {"matlab": "m", "python": "py", "julia": "jl", "c": "c"}


def literals(source: str) -> list[str]:
    return re.findall(r"^(?:.*[cC]2 =)? +(-?\d[\d.e-]*)[,;]?$", source, re.MULTILINE)


def as_doubles(numbers: list[str]) -> list[Fraction]:
    return [Fraction(float(number)) for number in numbers]


def figure(source: str, after: str) -> Fraction:
    (text,) = re.findall(re.escape(after) + r" (\d[\d.]*\d(?:e[-+]\d+)?)", source)
    return Fraction(text)


class ExportTest(ProgramTest):
    def numbers(self, *case: object) -> list[Fraction]:
        report = self.json("export", *case)
        self.assertEqual(len(report["A"]), report["J"] - 2)
        return [Fraction(text) for text in (report["c2"], *report["A"])]

    def source(self, *case: object, language: str = "c") -> str:
        return self.ttr("export", *case, "--language", language).stdout


class Numbers(ExportTest):
    def test_the_reference_rejects_the_paper_s_decimals(self) -> None:
        c2, c3, c4 = map(Fraction, ("0.894427190999916", "0.683281572999748", "0.611145618000168"))
        self.assertFalse(is_strictly_a_stable([c2, 2 * c3 + c4, -c4]))

    def test_the_numbers_are_a_stable_as_written_and_as_doubles(self) -> None:
        for order in (2, 3, 4, 6, 11):
            for digits in ((), *(("--digits", count) for count in (1, 4, 15, 16, 17, 40))):
                with self.subTest(order=order, digits=digits):
                    written = literals(self.source(order, *digits))
                    self.assertEqual(len(written), order - 1)
                    self.assertTrue(is_strictly_a_stable(self.numbers(order, *digits)))
                    self.assertTrue(is_strictly_a_stable([Fraction(text) for text in written]))
                    self.assertTrue(is_strictly_a_stable(as_doubles(written)))

    def test_each_language_holds_the_numbers_of_the_json(self) -> None:
        for language in EXTENSIONS:
            self.assertEqual(as_doubles(literals(self.source(30, language=language))), self.numbers(30))
            written = literals(self.source(30, "--digits", 6, language=language))
            self.assertEqual([Fraction(text) for text in written], self.numbers(30, "--digits", 6))

    def test_the_header_is_true_and_the_bound_holds(self) -> None:
        for case in CASES:
            with self.subTest(case):
                source, best = self.source(*case), optimum(case[0])
                values, nudge = as_doubles(literals(source)), figure(source, "divided by 1 +")
                errors = [value - target / (1 + nudge) for value, target in zip(values, best, strict=True)]
                fall = max(6 * errors[0], -2 * errors[0]) + sum(abs(error) for error in errors[1:])
                self.assertLess(fall, 4 * nudge / (1 + nudge))
                self.assertLess(abs(figure(source, "the error constant") - Fraction(1, 3) + values[0] / 4), 1e-17)
                excess = (best[0] - values[0]) / 4
                self.assertLessEqual(abs(figure(source, "error constant is") / excess - 1), 0.005)

    def test_the_cost_follows_the_digits(self) -> None:
        # The cost is a sixteenth of the sum of J rounding errors, and each number is below 4.
        for order, digits, error in ((4, (), 2 ** -52), (10_000, (), 2 ** -52), (8, ("--digits", 40), 5e-40)):
            report = self.json("export", order, *digits)
            excess = (optimum(order)[0] - Fraction(report["c2"])) / 4
            self.assertTrue(0 < excess < order * error / 16)
            self.assertLessEqual(abs(Fraction(report["error_constant_excess"]) / excess - 1), 0.005)

    def test_too_few_digits_get_a_warning_with_the_least_that_suffice(self) -> None:
        def warning(digits: int) -> str:
            return self.ttr("export", 1000, "--digits", digits, "--language", "c").stderr

        (least,) = map(int, re.findall(r"Use --digits (\d+) or more", warning(1)))
        self.assertIn("raises the error constant", warning(least - 1))
        self.assertEqual(warning(least), "")

    def test_source_holds_doubles_when_asked_for_more(self) -> None:
        result = self.ttr("export", 5, "--digits", 18, "--language", "c")
        self.assertEqual(result.stdout, self.source(5))
        self.assertIn("runs in double", result.stderr)
        self.assertIn("once read into doubles", self.ttr("export", 5, "--digits", 18, "--format", "json").stderr)


class Options(ExportTest):
    def test_the_extension_picks_the_language(self) -> None:
        for language, extension in EXTENSIONS.items():
            self.assertEqual(self.ttr("export", 4, "--output", f"f.{extension}").stdout, "")
            self.assertEqual((self.directory / f"f.{extension}").read_text(), self.source(4, language=language))
        self.ttr("export", 4, "--output", "f.json")
        self.assertEqual(json.loads((self.directory / "f.json").read_text()), self.json("export", 4, "--language", "c"))

    def test_bad_input_is_refused(self) -> None:
        self.refuses("export", 4, saying="--language")
        self.refuses("export", 4, "--output", "f.f90", saying="--language")
        self.refuses("export", 4, "--language", "pyton", saying="python")
        self.refuses("export", 4, "--language", "c", "--output", "f.csv", saying="extension")
        self.refuses("export", 4, "--output", "absent/f.c", saying="absent")
        for order in (1, 10_001, "4.5"):
            self.refuses("export", order, "--output", "f.c", saying="from 2 to 10000")
        self.refuses("export", 4, "--digits", 0, "--output", "f.c", saying="--digits")
        self.refuses("export", 10_000, "--digits", 1001, "--output", "f.json", saying="at most 1000 digits")


class Consumers(ExportTest):
    def need(self, program: str) -> str:
        if shutil.which(program) is None:
            self.skipTest(f"{program} is not installed")
        return program

    def python(self) -> str:
        return os.environ.get("TTR_PYTHON") or python_with_numpy() or self.need("Python with NumPy")

    def execute(self, *command: str) -> str:
        result = subprocess.run(command, cwd=self.directory, stdin=subprocess.DEVNULL, capture_output=True, text=True)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout

    def require_values(self, name: str, *commands: list[str]) -> None:
        """The last command prints the real and the imaginary part of delta at each point."""
        for case in CASES:
            with self.subTest(case):
                self.ttr("export", *case, "--output", name)
                self.assertLess(max(map(len, (self.directory / name).read_text().splitlines())), 80)
                parts = [float(word) for word in [self.execute(*command) for command in commands][-1].split()]
                found = map(complex, parts[::2], parts[1::2])
                for value, expected in zip(found, deltas(self.numbers(*case), POINTS), strict=True):
                    self.assertLessEqual(abs(value - expected), (8 + case[0]) * 2 ** -52 * abs(expected))

    def test_c(self) -> None:
        points = ", ".join(f"{z.real!r} + {z.imag!r} * I" for z in POINTS)
        (self.directory / "main.c").write_text(f"""#include <complex.h>
            #include <stdio.h>
            double complex ttr_delta(double complex z);
            int main(void) {{
                const double complex z[] = {{{points}}};
                for (int k = 0; k < {len(POINTS)}; ++k)
                    printf("%.17g %.17g\\n", creal(ttr_delta(z[k])), cimag(ttr_delta(z[k])));
            }}\n""")
        strict = "-std=c99 -pedantic -Wall -Wextra -Wconversion -Wshadow -Wmissing-prototypes -Werror".split()
        self.require_values("ttr_delta.c", [self.need("cc"), *strict, "ttr_delta.c", "main.c"], ["./a.out"])

    def test_octave(self) -> None:
        points = " ".join(f"complex({z.real!r},{z.imag!r})" for z in POINTS)
        self.require_values("ttr_delta.m", [self.need("octave-cli"), "--norc", "--quiet", "--eval", f"""
            warning('error', 'Octave:language-extension'); ttr_delta(0); warning('off', 'Octave:language-extension');
            v = ttr_delta(reshape([{points}], 2, 2, 2));
            assert(size(v), [2 2 2]); assert(size(ttr_delta(zeros(0, 3))), [0 3]);
            assert(ttr_delta(int8([0 -1; 1 0])), real([v(1) v(3); v(2) v(1)]));
            assert(ttr_delta(single(0.5 + 0.25i)), v(4));
            M = [0 1; 1 0]; D = real([v(1) v(2); v(2) v(1)]);
            for z = {{M, single(M), uint8(M), int64(M), logical(M), sparse(M)}}
                assert(full(ttr_delta(z{{1}})), D);
            end
            assert(full(ttr_delta(eye(2))), fliplr(D));
            fprintf('%.17g %.17g\\n', [real(v(:)) imag(v(:))].');"""])

    def test_python_without_numpy(self) -> None:
        self.require_values("ttr_delta.py", [sys.executable, "-B", "-S", "-c", f"""if True:
            from ttr_delta import ttr_delta
            values = [ttr_delta(z) for z in {POINTS}]
            assert ttr_delta([[0, 1], (-1.0,)]) == [values[:2], values[2:3]]
            for v in values: print(v.real, v.imag)"""])

    def test_numpy(self) -> None:
        self.require_values("ttr_delta.py", [self.python(), "-B", "-c", f"""if True:
            import numpy as np
            from ttr_delta import ttr_delta
            values = ttr_delta(np.reshape({POINTS}, (2, 2, 2)))
            assert values.shape == (2, 2, 2) and ttr_delta(np.zeros((0, 3))).shape == (0, 3)
            for kind, z in ((np.uint8, 1), (np.int8, -1), (np.float32, 0.5), (np.complex64, -0.75j)):
                assert ttr_delta(np.array([z], kind)).item() == ttr_delta(z), kind
            for v in values.flat: print(v.real, v.imag)"""])

    def test_python_computes_in_double_whatever_holds_the_points(self) -> None:
        for order in (2, 64):
            self.ttr("export", order, "--output", "ttr_delta.py")
            self.execute(self.python(), "-B", str(Path(__file__).resolve().with_name("export_containers.py")))

    # Debian 12 has no Julia.
    if "TTR_JULIA" in os.environ:
        def test_julia(self) -> None:
            points = ", ".join(f"complex({z.real!r}, {z.imag!r})" for z in POINTS)
            julia = [os.environ["TTR_JULIA"], "--startup-file=no", "-O0"]
            self.require_values("ttr_delta.jl", [*julia, "-e", f"""
                include("ttr_delta.jl")
                for z in (0.3f0, Float16(0.3), Int8(-128), UInt8(200), typemin(Int), true, 1//3, pi)
                    @assert ttr_delta(z) === ttr_delta(Float64(z)) z
                end
                for z in (0.3f0 + 0.7f0im, ComplexF16(0.3, 0.7), Complex{{Int8}}(-128, 100), im, 1//3 + im//7)
                    @assert ttr_delta(z) === ttr_delta(ComplexF64(z)) z
                end
                @assert ttr_delta.(Float32[0 1; -1 0.5]) == [ttr_delta(0) ttr_delta(1); ttr_delta(-1) ttr_delta(0.5)]
                @assert !applicable(ttr_delta, [0 1; 1 0])
                for v in ttr_delta.([{points}]) println(real(v), " ", imag(v)) end"""])

    def test_the_python_passes_flake8_and_mypy(self) -> None:
        names = [f"ttr{order}.py" for order in (2, 3, 100)]
        for name in names:
            self.ttr("export", name[3:-3], "--output", name)
        self.execute(self.need("flake8"), "--isolated", *names)
        self.execute(self.need("mypy"), "--strict", *names)


if __name__ == "__main__":
    main()
