"""Every command, with too much asked of it and under `ulimit`: it finishes or refuses, and is never killed."""

import resource
import subprocess

from support import PROGRAM, ProgramTest, main

MIB = 1 << 20
CQ = "--symbol sqrt(s) --end 1"

# Each takes some tens of MiB, in its own libraries.
MODEST = [
    "verify lemma-a.4 --orders 400 --output out.json",
    "check 3^(5*10^6)*t=t*3^(5*10^6) --output out.json",
    "stability --method bdf6 --digits 20000 --output out.json",
    "coeffs 300 --exact --output out.json",
    "export 3000 --digits 1000 --output out.json",
    "tables --orders 2..200 --output out",
    "figures --output out",
    f"audit {CQ} --steps 4000 --output out.json",
    f"weights {CQ} --steps 6000 --digits 30 --output out.csv",
    f"weights {CQ} --steps 200002 --contour textbook --threads 64 --output out.npy",
    f"apply {CQ} --data t^4 --steps 200000 --threads 64 --output out.npy",
    f"solve {CQ} --data t^4 --steps 200000 --output out.csv",
]


class Limits(ProgramTest):
    def under(self, limit: int, amount: int, call: str) -> "subprocess.CompletedProcess[str]":
        """As `ulimit` does, this sets the soft and the hard limit."""
        return subprocess.run([str(PROGRAM), *call.split()], cwd=self.directory, stdin=subprocess.DEVNULL,
                              capture_output=True, encoding="utf-8", timeout=300,
                              preexec_fn=lambda: resource.setrlimit(limit, (amount, amount)))

    def assert_refused(self, result: "subprocess.CompletedProcess[str]", pattern: str) -> None:
        self.assertEqual((result.returncode, result.stdout), (2, ""), result.stderr)
        self.assertRegex(result.stderr, pattern)
        self.assertEqual(list(self.directory.iterdir()), [])

    def least_memory(self, limit: int) -> int:
        """Below this the system cannot load the program."""
        return next(size for size in range(2 * MIB, 1024 * MIB, 2 * MIB)
                    if self.under(limit, size, "--version").returncode in (0, 2))

    def test_what_passes_a_stated_limit_is_refused_at_once(self) -> None:
        for call, pattern in [("verify --orders 2..1000", "processor time.*Lower --orders"),
                              ("audit --full --max-steps 1000000 --threads 1", "(processor time|memory).*--max-steps"),
                              (f"weights {CQ} --steps 1000000 --digits 30", "memory.*--steps or --digits"),
                              ("coeffs 1000000 --basis power --digits 100000", "limit"),
                              ("export 10000 --digits 100000 --format json", "digits"),
                              ("tables --orders 2..10000 --output out", "too many"),
                              ("stability --delta (1-z)^100000", "limit"),
                              ("check sum(k=1..10^15,binom(2*k,k))=J", "too much work")]:
            with self.subTest(call):
                # Starting on the work would end in another message.
                self.assert_refused(self.under(resource.RLIMIT_CPU, 20, call), pattern)
        self.assert_refused(self.under(resource.RLIMIT_CPU, 4000, "verify --orders 2..1000"), "the limit is 60 minutes")

    def test_a_cheap_claim_may_have_a_long_range(self) -> None:
        self.ttr("verify", "table-1", "--orders", "2..1000")

    def test_what_ulimit_leaves_no_time_for_is_refused_at_once(self) -> None:
        # The costs of verify and weights are measured: they pass the limit by far, whatever the machine's speed.
        for call in ["verify --orders 2..200", "coeffs 10000 --digits 20000", "audit --max-steps 100000",
                     f"audit {CQ} --steps 200000",
                     "weights --symbol exp(-sqrt(s))*log(s) --end 1 --steps 60000 --digits 1000"]:
            with self.subTest(call):
                self.assert_refused(self.under(resource.RLIMIT_CPU, 2, call), "needs about.*ulimit -t leaves")

    def test_what_ulimit_leaves_no_memory_for_is_refused_at_once(self) -> None:
        for limit in (resource.RLIMIT_AS, resource.RLIMIT_DATA):
            amount = self.least_memory(limit) + 64 * MIB
            for call in ["verify --orders 1000", "coeffs 1000 --exact", "audit --max-steps 100000",
                         f"weights {CQ} --steps 100000 --digits 30", f"weights {CQ} --steps 10000000",
                         f"apply {CQ} --data t --steps 10000000", f"solve {CQ} --data t --steps 10000000"]:
                with self.subTest(call, limit=limit):
                    self.assert_refused(self.under(limit, amount, call), "needs about.*of memory")

    def test_a_prime_length_on_the_textbook_contour_needs_more_memory(self) -> None:
        amount = self.least_memory(resource.RLIMIT_DATA) + 160 * MIB
        call = f"apply {CQ} --data t --contour textbook --no-time-errors --threads 1 --output out.npy --steps "
        self.assert_refused(self.under(resource.RLIMIT_DATA, amount, call + "1048582"), "needs about.*of memory")
        self.assertEqual(self.under(resource.RLIMIT_DATA, amount, call + "1048575").returncode, 0)

    def test_time_that_runs_out_ends_in_a_refusal(self) -> None:
        for call in ["check sum(k=0..J,(-1)^k*binom(J,k)*(J-k)^J)=J! --orders 2..1000000 --time-limit 100",
                     "stability --delta (1-z)*(1+z/3)^1000 --digits 100000"]:
            with self.subTest(call):
                self.assert_refused(self.under(resource.RLIMIT_CPU, 1, call + " --output out.json"), "ulimit -t")

    def test_memory_that_runs_out_ends_in_a_refusal(self) -> None:
        for limit in (resource.RLIMIT_AS, resource.RLIMIT_DATA):
            least = self.least_memory(limit)
            for call in MODEST:
                for extra in (0, 6, 12, 20, 32, 64, 128, 256):
                    with self.subTest(call, limit=limit, extra=extra):
                        self.setUp()
                        result = self.under(limit, least + extra * MIB, call)
                        if result.returncode != 2 or extra == 256:
                            self.assertEqual(result.returncode, 1 if "bdf6" in call else 0, result.stderr)
                            self.assertEqual([path.stem for path in self.directory.iterdir()], ["out"])
                            break
                        self.assert_refused(result, "memory")


if __name__ == "__main__":
    main()
