import pytest

from tests.formats.reading import notes, reading, refusal


def column(cells, separator=";"):
    return "\n".join(separator.join((f"v{i}", f"v{i + 1}", f'"{cell}"')) for i, cell in enumerate(cells))


@pytest.mark.parametrize(
    ("cells", "weights"),
    [
        (["0", "-3", "+4"], [0, -3, 4]),
        (["1e-9", ".5", "2."], [1e-9, 0.5, 2.0]),
        (["9223372036854775807", "-9223372036854775808"], [2**63 - 1, -(2**63)]),
        (["1,5", "2"], [1.5, 2.0]),
        (["1.234,5", "1.250"], [1234.5, 1250.0]),
        (["1,234.5", "1,250"], [1234.5, 1250.0]),
        (["1\u00a0234,5", "1'000"], [1234.5, 1000.0]),
        (["1,234,567", "12,34,567"], [1234567, 1234567]),
        (["0,125", "1,250"], [0.125, 1.25]),
        (["1.5", "2,5"], [1.5, 2.5]),
        (["−3", "１２"], [-3, 12]),
        (["$1.50", "$2"], [1.5, 2.0]),
    ],
)
def test_numbers_are_read_as_people_write_them(cells, weights):
    found = reading(column(cells)).graph.w.tolist()
    assert [(w, type(w)) for w in found] == [(w, type(w)) for w in weights]


@pytest.mark.parametrize(
    ("cell", "separator", "weight"), [("1.250", ";", 1250), ("1,250", ";", 1.25), ("1,250", ",", 1250)]
)
def test_a_number_with_two_readings_gets_a_note(cell, separator, weight):
    text = column([cell, "850"], separator)
    assert reading(text).graph.w[0] == weight
    assert "decimal option" in notes(text)


def test_the_decimal_option_settles_it():
    text = column(["1.250", "850"])
    assert [reading(text, decimal=mark).graph.w[0] for mark in ".,"] == [1.25, 1250]


def test_it_is_refused_where_the_column_uses_both_marks():
    assert refusal(column(["1.5", "2,5", "1,250"])).startswith("line 3: the weight '1,250' can be read in two ways")


def test_rounding_a_long_integer_among_decimals_is_told():
    assert "9007199254740993" in notes(column(["9007199254740993", "0.5"]))


@pytest.mark.parametrize("cell", ["1_000", "0x10", "1/2", "1,2,3", "--1", "5²", "9" * 5000])
def test_other_spellings_are_refused(cell):
    assert refusal(column(["1", cell, "2"])).startswith("line 2")
