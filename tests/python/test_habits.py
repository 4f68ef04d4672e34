"""The module behaves as Python's users expect. It needs no program, so it also tests an installed wheel."""

import doctest
import pickle
import signal
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import support

import ttr

GRID = {"steps": 300, "end": 2}


class Habits(support.ProgramTest):
    def test_each_public_name_has_a_docstring_whose_examples_run(self):
        runner, finder = doctest.DocTestRunner(), doctest.DocTestFinder()
        for thing in [ttr, *(getattr(ttr, name) for name in ttr.__all__)]:
            self.assertTrue(thing.__doc__, thing)
            for test in finder.find(thing, module=False if thing is not ttr else ttr, globs={"ttr": ttr, "np": np}):
                runner.run(test)
        self.assertEqual(runner.failures, 0)
        self.assertGreater(runner.tries, 30)

    def test_the_examples_of_the_manual_run(self):
        text = (support.ROOT / "docs" / "python.md").read_text(encoding="utf-8").replace("```", "")
        failed, tried = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "manual", None, 0))
        self.assertEqual((failed, tried > 5), (0, True))

    def test_the_types_are_shipped(self):
        for name in ("py.typed", "_core.pyi"):
            self.assertTrue(Path(ttr.__file__).with_name(name).exists())

    def test_a_warning_points_at_the_caller(self):
        with self.assertWarnsRegex(ttr.TtrWarning, "correct_start=True") as caught:
            ttr.apply("1/s", "1", **GRID)
        self.assertEqual(caught.filename, __file__)

    def test_an_untrusted_run_raises_and_carries_its_result(self):
        with self.assertRaisesRegex(ttr.UntrustedResult, "pole") as caught:
            ttr.apply("1/(s-100)", "t", **GRID)
        self.assertEqual(len(pickle.loads(pickle.dumps(caught.exception)).result.values), 301)
        self.assertRaisesRegex(ttr.UntrustedResult, "delay", ttr.modes, "exp(-s)", **GRID)

    def test_an_exception_from_a_callback_passes_as_it_is(self):
        for error in (ValueError("see --steps"), TypeError(), ZeroDivisionError(), KeyboardInterrupt()):
            def fail(*_):
                raise error
            for call in [lambda: ttr.weights(fail, **GRID), lambda: ttr.apply("s", lambda t: fail(), **GRID),
                         lambda: ttr.apply(fail, "t", accuracy=1e-6, **GRID), lambda: ttr.modes(fail, **GRID),
                         lambda: ttr.solve("s", lambda t, u: fail() if t > 1 else t, **GRID),
                         lambda: ttr.apply_operator(fail, np.zeros((9, 2)), end=1, threads=2)]:
                arguments = error.args
                with self.subTest(error), self.assertRaises(type(error)) as caught:
                    call()
                self.assertIs(caught.exception, error)
                self.assertEqual(error.args, arguments)

    def test_a_signal_ends_long_work(self):
        # Together these would outlast the test's own limit. The timer's thread can run only if the GIL is released.
        # A job in the background starts with this signal ignored.
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        unprovable = "sum(k=0..J, (-1)^k*binom(J,k)*(J-k)^J) = J!"
        for work in [lambda: ttr.check(unprovable, orders=(2, 10**6), time_limit=3000),
                     lambda: ttr.verify(orders=(2, 200), threads=2),
                     lambda: ttr.weights("besselj(1+i, 1/(s+1))", steps=2**22, end=1, threads=2),
                     lambda: ttr.solve("s^0.5", "besselj(1+i, u)", steps=2**20, end=1, method="radau")]:
            threading.Timer(0.5, signal.raise_signal, [signal.SIGINT]).start()
            self.assertRaises(KeyboardInterrupt, work)
        self.assertEqual(ttr.check("n = J+1").verdict, "proved")

    def test_threads_that_call_at_once_get_their_own_results(self):
        def work(k):
            return (ttr.apply(f"s^0.{k + 1}", "t^2", steps=1000 + 37 * k, end=1).values.tolist(),
                    ttr.solve(lambda s: s + k, np.sin, steps=50, end=1, accuracy=1e-6).values.tolist(),
                    ttr.coeffs(2 + k, digits=40), ttr.check(f"sum(k=1..J, sin(k*x)^2) = n/{k + 1}").verdict,
                    ttr.stability(f"ttr{k + 2}"))
        with warnings.catch_warnings(action="ignore"), ThreadPoolExecutor(4) as pool:
            self.assertEqual(list(pool.map(work, range(8))), list(map(work, range(8))))

    def test_results_show_themselves(self):
        self.assertRegex(repr(ttr.apply("1/s", "t", **GRID)), r"(?s)^Run\(values=\[.*\.\.\..*t=0\.\.2.*time_errors<=")
        self.assertIn("verdict='proved'", repr(ttr.check("n = J+1")))
        self.assertLess(len(repr(ttr.coeffs(500))), 700)
        self.assertIn("c_{2} & 0.89443", ttr.coeffs(4, digits=5)._repr_latex_())
        self.assertRegex(ttr.check("sum(k=1..J, k) = J")._repr_latex_(), r"\\sum_{k=1}\^{J}k *=")
        self.assertIn(r"90", ttr.stability("bdf2")._repr_latex_())
        self.assertRaisesRegex(AttributeError, "it has statement, verdict", getattr, ttr.check("n = J+1"), "verdikt")
        self.assertEqual(pickle.loads(pickle.dumps(ttr.coeffs(4))), ttr.coeffs(4))


if __name__ == "__main__":
    support.main()
