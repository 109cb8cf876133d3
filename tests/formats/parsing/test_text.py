import pytest

from tests.formats.reading import edges, notes, refusal

TABLE = "from,to,km\nKöln,São Paulo,4\nSão Paulo,Århus,5\n"
EDGES = [("Köln", "São Paulo", 4), ("São Paulo", "Århus", 5)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_encodings_and_line_ends_read_alike(encoding, line_end):
    assert edges(TABLE.replace("\n", line_end).encode(encoding)) == EDGES


def test_a_code_page_is_a_guess_that_can_be_overruled():
    data = "Москва,Новгород,4\nНовгород,Смоленск,5".encode("cp1251")
    assert edges(data)[0] == ("Москва", "Новгород", 4)
    assert "read as cp1251" in notes(data)
    assert edges("Łódź,Kraków,4".encode("cp1250"), encoding="cp1250") == [("Łódź", "Kraków", 4)]
    assert "no text encoding 'klingon'" in refusal(data, encoding="klingon")
    assert refusal(b"a,b,1\n" + data, encoding="ascii").startswith("line 2")


def test_one_stray_byte_does_not_garble_the_rest():
    assert edges(TABLE.encode().replace("ö".encode(), b"\xf6")) == EDGES


def test_spellings_that_cannot_be_told_apart_are_one_vertex():
    assert edges("Köln\u00a0,São Paulo,4\n\ufeffSa\u0303o\u00a0Paulo,Århus,5") == EDGES


def test_a_picture_is_not_text():
    assert "not text" in refusal(b"\x89PNG\r\n\x1a\n" + bytes(range(256)) * 4)
