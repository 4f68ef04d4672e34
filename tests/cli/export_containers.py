"""Gives ttr_delta.py of the current directory all that holds numbers in NumPy and pandas. test_export.py runs it."""

import runpy
from typing import Any

import numpy as np
import pandas as pd

ttr_delta = runpy.run_path("ttr_delta.py")["ttr_delta"]


def require_doubles(z: Any) -> Any:
    """Each entry must be what a plain Python number gives. Single precision is off by 1e-8 or more."""
    points = np.asarray(z).astype(complex)
    values = ttr_delta(z)
    found = np.asarray(values)
    assert found.shape == points.shape and found.dtype in (float, complex), (z, found.dtype)
    expected = [ttr_delta(complex(point)) for point in points.flat]
    np.testing.assert_allclose(found.ravel(), expected, rtol=1e-12, err_msg=repr(z))
    assert type(values) is type(z) or found.ndim == 0, (z, type(values))
    return values


REAL = np.array([[0.3, -0.9], [-0.99, 0.7]])
ARRAYS = [REAL.astype(kind) for kind in ("f2", "<f4", ">f4", ">f8")]
ARRAYS += [(REAL + 0.1j).astype(kind) for kind in ("<c8", ">c8", ">c16")]
ARRAYS += [np.array([[0, 1], [127, -128]]).astype(kind) for kind in ("?", "i1", "u1", ">i2", "i8")]

for array in ARRAYS:
    for held in (array, array[0, 1], array[0, 1, ...], array.view(np.matrix), [list(row) for row in array]):
        require_doubles(held)
    assert np.iscomplexobj(ttr_delta(array)) == np.iscomplexobj(array)
    mask = [[False, True], [False, False]]
    for data in (array, array.view(np.matrix)):
        masked = ttr_delta(np.ma.array(data, mask=mask))
        assert masked.mask.tolist() == mask
        np.testing.assert_allclose(np.asarray(masked)[1], ttr_delta(array)[1], rtol=1e-12)
    if array.dtype.isnative:  # pandas holds no other.
        frame = pd.DataFrame(array, index=[5, 7], columns=["a", "b"])
        assert require_doubles(frame).columns.tolist() == ["a", "b"]
        assert require_doubles(frame["a"]).index.tolist() == [5, 7]

single = REAL[0].astype("f4")
require_doubles(pd.DataFrame({"single": single, "small": np.array([-128, 1], "i1"), "double": REAL[1]}))
require_doubles(pd.DataFrame({"single": single, "complex": single * np.complex64(1j), "flag": [True, False]}))
require_doubles(np.array([single[0], np.complex64(0.3j), 1], object))
require_doubles(pd.Series(single, dtype="Float32"))
gaps = ttr_delta(pd.Series([single[0], None], dtype="Float32"))
assert gaps[0] == ttr_delta(float(single[0])) and pd.isna(gaps[1])
