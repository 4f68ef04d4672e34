"""Each instruction set that this machine can run passes the tests of formulas, and the audit."""
import os
import subprocess
import unittest

APPLY = ["apply", "--symbol", "s^0.3*exp(-s)", "--data", "sin(t)^4", "--steps", "40000", "--end", "9",
         "--format", "npy"]


def run(instruction_set: str, program: str, *arguments: str) -> "subprocess.CompletedProcess[bytes]":
    return subprocess.run([os.environ[program], *arguments], env={**os.environ, "TTR_SIMD": instruction_set},
                          capture_output=True)


def available_sets() -> list[str]:
    """From the refusal of an unknown one. The widest is last."""
    return run("unknown", "TTR", "--version").stderr.decode().split("choose from: ")[1].strip().split(", ")


class InstructionSets(unittest.TestCase):
    def passes_on_each(self, program: str, *arguments: str) -> None:
        for name in available_sets():
            with self.subTest(name):
                done = run(name, program, *arguments)
                self.assertEqual(done.returncode, 0, (done.stdout + done.stderr).decode())
                self.assertNotRegex(done.stdout.decode(), r"test cases: +0 ")

    def test_formulas_keep_their_accuracy(self) -> None:
        self.passes_on_each("TEST_CQ", "--source-file=*fft.cpp")
        self.passes_on_each("TEST_SYMBOL", "--source-file=*/symbol.cpp")

    def test_the_audit_passes(self) -> None:
        self.passes_on_each("TTR", "audit", "--orders", "2..64", "--max-steps", "1000")

    def test_threads_change_no_bit(self) -> None:
        for name in available_sets():
            for contour in ("accurate", "textbook"):
                one, three = (run(name, "TTR", *APPLY, "--contour", contour, "--threads", n).stdout for n in "13")
                self.assertGreater(len(one), 16 * 40000)
                self.assertTrue(one == three, f"{name}, {contour}")

    def test_the_widest_set_is_the_default_and_the_variable_overrides_it(self) -> None:
        widest = available_sets()[-1]
        default = run("", "TTR", *APPLY).stdout
        self.assertTrue(default == run(widest, "TTR", *APPLY).stdout)
        self.assertEqual(default == run("baseline", "TTR", *APPLY).stdout, widest == "baseline")

    def test_an_unknown_or_unavailable_set_is_bad_input(self) -> None:
        for name in {"neon", "AVX2", "avx2", "avx512"} - set(available_sets()):
            done = run(name, "TTR", "verify")
            self.assertEqual((done.returncode, done.stdout), (2, b""))
            self.assertIn(f'TTR_SIMD is "{name}"', done.stderr.decode())


if __name__ == "__main__":
    unittest.main()
