"""Data files that real NumPy and Octave write, and NumPy's reading of ours."""

import json
import shutil
import subprocess
from typing import Any

from support import PROGRAM, ProgramTest, main, python_with_numpy

VALUES = [0, 3, -5, 100, 7]
COMPLEX_VALUES = [0, 3 + 0.5j, -5 - 2j, 100, 0.25j]
APPLY = ("apply", "--symbol", "1/sqrt(s)")


class DataFileTest(ProgramTest):
    def result(self, name: str, *options: object) -> Any:
        report = self.json(*APPLY, "--data-file", name, *options)
        return report["t"], report["values"]

    def expected(self, values: Any) -> Any:
        """The result for the same samples on 0 <= t <= 2, in the plainest file."""
        (self.directory / "plain").write_text("".join(f"{value}\n" for value in values))
        return self.result("plain", "--end", 2)

    def require_samples(self, pattern: str, count: int, values: Any, *options: object) -> None:
        paths = sorted(self.directory.glob(pattern))
        self.assertEqual(len(paths), count)
        expected = self.expected(values)
        for path in paths:
            with self.subTest(path.name):
                self.assertEqual(self.result(path.name, *options), expected)


class Text(DataFileTest):
    def test_a_file_gives_what_its_formula_gives(self) -> None:
        formula = self.json(*APPLY, "--data", "t*t", "--steps", 4, "--end", 2)
        self.assertEqual(self.expected([0, 0.25, 1, 2.25, 4]), (formula["t"], formula["values"]))

    def test_a_spreadsheet_is_read_in_each_encoding(self) -> None:
        text = "Meßreihe;\r\n;\r\nZeit (s);Weg (µm)\r\n0;0\r\n0,5;3\r\n1;-5\r\n;\r\n1,5;100\r\n2;7\r\n"
        for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252"):
            (self.directory / f"{encoding}.csv").write_bytes(text.encode(encoding))
        self.require_samples("*.csv", 4, VALUES, "--column", "Weg (µm)")

    def test_standard_input_may_be_binary(self) -> None:
        self.ttr(*APPLY, "--data", "t", "--steps", 4, "--end", 2, "--output", "u.npy")
        with open(self.directory / "u.npy", "rb") as stream:
            piped = json.loads(self.ttr(*APPLY, "--data-file", "-", "--format", "json", stdin=stream).stdout)
        self.assertEqual((piped["t"], piped["values"]), self.result("u.npy"))

    def test_a_choice_between_readings_is_told(self) -> None:
        (self.directory / "g.txt").write_text("0 0\n1 0.5\n2 3\n")
        self.assertIn("taken as the times", self.ttr(*APPLY, "--data-file", "g.txt").stderr)
        self.assertIn("taken as an index", self.ttr(*APPLY, "--data-file", "g.txt", "--end", 5).stderr)

    def test_the_mend_for_a_late_start_works(self) -> None:
        (self.directory / "g.txt").write_text("t g\n0.5 0\n1 3\n1.5 -5\n2 100\n2.5 7\n")
        self.refuses(*APPLY, "--data-file", "g.txt", saying="--dt 0.5")
        self.assertEqual(self.result("g.txt", "--dt", 0.5), self.expected(VALUES))


class Coefficients(ProgramTest):
    def test_the_text_of_coeffs_is_read(self) -> None:
        for order in (2, 3, 6):
            for basis in ("c", "power", "fejer"):
                for options, rounding in (((), 1e-16), (("--digits", 40, "--exact"), 1e-39), (("--digits", 1), 0.5)):
                    with self.subTest(order=order, basis=basis, options=options):
                        self.ttr("coeffs", order, "--basis", basis, *options, "--output", "c.txt")
                        # One digit may fail the audit; its error still shows that each value was read.
                        audit = ("audit", "coeffs", "c.txt", "--order", order, "--basis", basis, "--format", "json")
                        run = subprocess.run([PROGRAM, *map(str, audit)], cwd=self.directory, capture_output=True)
                        self.assertLessEqual(json.loads(run.stdout)["max_error"], rounding)

    def test_a_damaged_listing_is_refused_with_its_line(self) -> None:
        text, path = self.ttr("coeffs", 4).stdout, self.directory / "c.txt"
        for damaged, words in ((text.replace("0.894", "O.894"), "line 3"), (text + text, "a second list")):
            path.write_text(damaged)
            self.refuses("audit", "coeffs", path, "--order", 4, saying=words)


class NumPy(DataFileTest):
    def numpy(self, program: str) -> str:
        python = python_with_numpy()
        if python is None:
            self.skipTest("NumPy is not installed")
        start = f"import numpy as np\nt, g, z = np.linspace(0, 2, 5), np.array({VALUES}), np.array({COMPLEX_VALUES})\n"
        return subprocess.run([python, "-c", start + program], cwd=self.directory, check=True, text=True,
                              stdout=subprocess.PIPE).stdout

    def test_each_type_order_and_version_is_read(self) -> None:
        self.numpy("""
for k, dtype in enumerate(["<f8", ">f8", "<f4", ">f4", "i1", "<i2", ">i4", "<i8"]):
    np.save(f"bare{k}", g.astype(dtype))
np.save("bare-row", g[None, :])
np.save("bare-column", g[:, None])
np.savetxt("bare.txt", g)
for version in (1, 2, 3):
    with open(f"timed{version}.npy", "wb") as file:
        np.lib.format.write_array(file, np.c_[t, g], (version, 0))
np.save("timed-fortran", np.array([t, g]).T)
np.save("timed-rows", np.array([t, g]))
np.save("timed-index", np.c_[np.arange(5), t, g])
np.savetxt("timed.csv", np.c_[t, g], delimiter=",", header="t,g")
np.savetxt("timed-rows.txt", (t, g))
np.save("complex-big", np.c_[t, z].astype(">c16"))
np.save("complex-single", np.c_[t, z].astype("c8"))
np.savetxt("complex.txt", np.c_[t, z])
np.savetxt("complex.csv", np.c_[t, z], delimiter=",")
np.save("unsigned", np.array([0, 200, 255], "u1"))
""")
        self.require_samples("bare*", 11, VALUES, "--end", 2)
        self.require_samples("timed*", 8, VALUES)
        self.require_samples("complex*", 4, COMPLEX_VALUES)
        self.require_samples("unsigned*", 1, [0, 200, 255], "--end", 2)

    def test_each_spelling_of_a_type_is_read_as_numpy_reads_it(self) -> None:
        cases = json.loads(self.numpy("""
import json, warnings
warnings.simplefilter("ignore")
sized = [f"{kind}{size}" for kind in "biufc" for size in (1, 2, 4, 8, 16, 32)]
names = [name for name in np.sctypeDict if isinstance(name, str)]
cases = {}
for descr in [order + code for order in ("", "<", ">", "=", "|") for code in [*np.typecodes["All"], *sized]] + names + [
        "f08", "f+8", "f 8", "f8,", "1f8", "()>f4"]:
    try:
        dtype = np.dtype(descr)
    except TypeError:
        continue
    if dtype.kind in "biufc":
        values = np.array({"c": z, "f": g / 4, "i": g}.get(dtype.kind, 2 * abs(g))).astype(dtype)
        header = repr({"descr": descr, "fortran_order": False, "shape": (5,)}).encode()
        name = f"{len(cases)}.npy"
        with open(name, "wb") as file:
            file.write(b"\\x93NUMPY\\1\\0" + bytes([len(header), 0]) + header + values.tobytes())
        cases[name] = descr, [str(complex(value)) for value in np.load(name)]
print(json.dumps(cases))
"""))
        self.assertGreater(len(cases), 150)
        for name, (descr, values) in cases.items():
            with self.subTest(descr):
                result = self.json("apply", "--symbol", 1, "--data-file", name, "--end", 2)["values"]
                for found, value in zip(result, values, strict=True):
                    self.assertAlmostEqual(complex(*found) if isinstance(found, list) else found, complex(value), 10)

    def test_times_in_single_precision_give_the_end_time(self) -> None:
        self.numpy("np.save('g', np.c_[np.linspace(0, 0.7, 1001), np.zeros(1001)].astype('f4'))")
        self.assertEqual(self.result("g.npy")[0][-1], 0.7)

    def test_other_arrays_are_refused(self) -> None:
        self.numpy("""
np.save("nan", np.c_[t, [0, 1, np.nan, 3, 4]])
np.save("cube", np.zeros((2, 2, 2)))
np.save("empty", np.zeros(0))
np.save("words", np.array(["a", "b"]))
np.save("fields", np.rec.fromarrays([t, g], names="t,g"))
np.savez("archive", t=t, g=g)
""")
        for name, words in {"nan.npy": "element [2, 1]", "cube.npy": "3 dimensions", "empty.npy": "empty array",
                            "words.npy": "'<U1'", "fields.npy": "structured", "archive.npz": "zip archive"}.items():
            self.refuses(*APPLY, "--data-file", name, "--end", 2, saying=words)

    def test_numpy_reads_our_files_to_the_bit(self) -> None:
        for command in (["weights"], ["apply", "--data", "t^3"]):
            for symbol in ("sqrt(s)", "i*sqrt(s)"):
                arguments = [*command, "--symbol", symbol, "--steps", 7, "--end", 0.3]
                report = self.json(*arguments)
                for name in ("u.csv", "u.npy"):
                    self.ttr(*arguments, "--output", name)
                text, binary = json.loads(self.numpy("""
u = np.load("u.npy").reshape(8, -1)
parts = [u[:, :-1].real, u[:, -1].real] + ([u[:, -1].imag] if np.iscomplexobj(u) else [])
print([np.loadtxt("u.csv", delimiter=",", skiprows=1).tolist(), np.column_stack(parts).tolist()])
"""))
                values = [value if isinstance(value, list) else [value] for value in report["values"]]
                for rows in (text, binary):
                    self.assertEqual([row[-len(values[0]):] for row in rows], values)
                    if command[0] == "apply":
                        self.assertEqual([row[0] for row in rows], report["t"])


class Octave(DataFileTest):
    def test_each_way_of_saving_is_read_or_refused(self) -> None:
        if shutil.which("octave-cli") is None:
            self.skipTest("Octave is not installed")
        subprocess.run(["octave-cli", "--norc", "--no-history", "--eval", f"""
t = (0:0.5:2)'; g = {VALUES}'; z = {COMPLEX_VALUES}.'; row = g'; A = [t g]; Z = [t z]; S = single(A); P = sparse(g);
save -ascii bare1 g; save -ascii bare2 row; save bare3 g; save bare4 row; csvwrite('bare5', row);
save -ascii timed1 A; save -ascii -double -tabs timed2 A; save timed3 A; save timed4 S; csvwrite('timed5', A);
save complex1 Z; csvwrite('complex2', Z); dlmwrite('complex3', Z, ' ');
save both t g; save thin P; save -v7 matlab A;
"""], cwd=self.directory, check=True, capture_output=True)
        self.require_samples("bare*", 5, VALUES, "--end", 2)
        self.require_samples("timed*", 5, VALUES)
        self.require_samples("complex*", 3, COMPLEX_VALUES)
        for name, words in {"both": "second variable", "thin": "'sparse matrix'", "matlab": "save -ascii"}.items():
            self.refuses(*APPLY, "--data-file", name, "--end", 2, saying=words)


if __name__ == "__main__":
    main()
