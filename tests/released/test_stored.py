"""What was stored with version 1.0.0 still opens, whole. That version wrote the results in stored/."""

from pathlib import Path

from answers import HERE, read_csv, read_npy, read_text
from support import ProgramTest, main

STORED = HERE / "stored"


def values_in(path: Path) -> list[complex]:
    if path.suffix == ".npy":
        array = read_npy(path.read_bytes())
        numbers = array["numbers"]
        if array["type"] == "c16":
            numbers = list(map(complex, numbers[::2], numbers[1::2]))
        return numbers[1::2] if len(array["shape"]) == 2 else numbers
    table = (read_csv if path.suffix == ".csv" else read_text)(path.read_text())
    return [complex(*map(float, row[1:])) for row in table["rows"]]


class Stored(ProgramTest):
    def assert_opens_whole(self, path: Path, *options: object) -> None:
        result = self.json("apply", "--symbol", 1, "--data-file", path, *options)
        values = [complex(*value) if isinstance(value, list) else value for value in result["values"]]
        self.assertEqual(len(values), 9)
        for n, stored in enumerate(values_in(path)):
            self.assertAlmostEqual(values[n], stored, delta=1e-11)
            self.assertAlmostEqual(result["t"][n], n / 8, delta=1e-15)

    def test_results_open_with_their_times(self) -> None:
        for name in ("result", "complex-result"):
            for suffix in (".csv", ".npy", ".txt"):
                with self.subTest(name + suffix):
                    self.assert_opens_whole(STORED / (name + suffix))

    def test_weights_open(self) -> None:
        names = [name + suffix for name in ("weights", "complex-weights") for suffix in (".csv", ".npy", ".txt")]
        for name in [*names, "certified-weights.csv"]:
            with self.subTest(name):
                self.assert_opens_whole(STORED / name, "--end", 1)

    def test_every_line_of_a_file_of_statements_is_checked(self) -> None:
        path = STORED / "statements.txt"
        lines = [number for number, line in enumerate(path.read_text().splitlines(), 1) if line.split("#")[0].strip()]
        result = self.json("check", "--file", path)
        self.assertEqual([(statement["line"], statement["verdict"]) for statement in result["statements"]],
                         [(line, "proved") for line in lines])


if __name__ == "__main__":
    main()
