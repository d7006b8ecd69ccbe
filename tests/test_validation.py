import importlib

import pytest

from shearbook.validation import Reproduced

ROWS = [
    pytest.param(row, id=f"{paper}: {row.what}")
    for paper in range(1, 6)
    for row in importlib.import_module(f"shearbook.validation.paper{paper}").rows()
    if isinstance(row, Reproduced)
]


@pytest.mark.parametrize("row", ROWS)
def test_a_printed_number_is_reproduced(row):
    assert row.holds, row
