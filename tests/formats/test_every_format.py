"""What holds whatever the format."""

import bz2
import contextlib
import gzip
import io
import lzma
import tarfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mstviz
from mstviz import InputError
from mstviz.formats import FORMATS, ReadOptions, load
from tests.formats.fixture_files import FIXTURES, KITE, zipped
from tests.formats.reading import edges, edges_of, fingerprint, reading, refusal, undirected

KITES = [name for name in FIXTURES if name.startswith("kite")]
TEXTS = [name for name in FIXTURES if not name.endswith((".xlsx", ".xls", ".ods", ".npy", ".parquet"))]


def tarred(data):
    file, member = io.BytesIO(), tarfile.TarInfo("kite/kite.txt")
    member.size = len(data)
    with tarfile.open(fileobj=file, mode="w:gz") as archive:
        archive.addfile(member, io.BytesIO(data))
    return file.getvalue()


PACKERS = {
    "gzip": gzip.compress,
    "bzip2": bz2.compress,
    "xz": lzma.compress,
    "zip": lambda data: zipped(**{"graph": data, "README.txt": b"Hello", "__MACOSX/._graph": b"x"}),
    "tar": tarred,
}


def test_every_format_has_a_fixture():
    assert {load(data).used.format for data in FIXTURES.values()} == set(FORMATS)


@pytest.mark.parametrize("name", KITES)
def test_contents_and_not_the_name_decide(name):
    graph = load(FIXTURES[name], "misleading.gml").graph
    assert (list(graph.names), undirected(edges_of(graph))) == (list("12345"), KITE)
    if name.endswith((".stp", ".net", ".gml", ".dot", ".graphml", ".gexf", ".json")):
        assert graph.positions.tolist() == [[0, 0], [0, 20], [10, 10], [20, 10], [30, 10]]


@pytest.mark.parametrize("name", FIXTURES)
def test_the_options_that_were_used_give_the_same_graph_again(name):
    first = load(FIXTURES[name])
    assert fingerprint(load(FIXTURES[name], "", first.used).graph) == fingerprint(first.graph)


@pytest.mark.parametrize("name", TEXTS)
def test_text_as_windows_saves_it_reads_alike(name):
    resaved = ("\n" + FIXTURES[name].decode() + "\n\n").replace("\n", " \r\n").encode("utf-16")
    assert edges(resaved) == edges(FIXTURES[name])


@pytest.mark.parametrize("name", FIXTURES)
def test_a_weight_that_the_file_lacks_is_refused(name):
    assert "'height'" in refusal(FIXTURES[name], weight="height")


@pytest.mark.parametrize("name", KITES)
def test_weights_can_be_made_for_any_file(name):
    assert [w for _, _, w in edges(FIXTURES[name], weight=":one")] == [1] * 5


@pytest.mark.parametrize("packer", PACKERS)
@pytest.mark.parametrize("name", ["kite.gml", "kite.xlsx"])
def test_any_file_may_be_packed(packer, name):
    assert undirected(edges(PACKERS[packer](FIXTURES[name]))) == KITE


def test_an_archive_of_several_graphs_names_them():
    assert "'a.csv', 'b.csv'" in refusal(zipped(**{"a.csv": b"a b", "b.csv": b"c d"}))


def test_a_zip_member_needs_no_name():
    assert undirected(edges(zipped(nameless=FIXTURES["kite.txt"]).replace(b"nameless", b"\0ameless"))) == KITE


def test_progress_rises_to_one_and_can_stop_the_reading():
    data, shares = b"".join(b'"v%d" v%d 1\n' % (i, i + 1) for i in range(20_000)), []
    load(data, progress=shares.append)
    assert len(shares) > 2
    assert (shares, shares[-1]) == (sorted(set(shares)), 1)

    def stop(_share):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        load(data, progress=stop)


def test_read_takes_a_path_or_a_binary_file(tmp_path):
    path = tmp_path / "kite"
    path.write_bytes(FIXTURES["kite.csv"])
    assert [edges_of(mstviz.read(source)) for source in (path, str(path), io.BytesIO(path.read_bytes()))] == [KITE] * 3
    with pytest.raises(InputError, match="'rb'"):
        mstviz.read(io.StringIO("a b 1"))


def test_load_opens_no_file_whatever_its_contents_or_name_say(tmp_path):
    path = tmp_path / "private.csv"
    path.write_text("secret,other,1")
    assert "secret" not in refusal(str(path), str(path))
    entity = (
        f'<!DOCTYPE graphml [<!ENTITY e SYSTEM "{path.as_uri()}">]><graphml><graph><node id="&e;"/></graph></graphml>'
    )
    assert "entity" in refusal(entity)


DEBRIS = [
    b"",
    b"\n",
    b"\0",
    b"\xff",
    b'"',
    b"-",
    b"0",
    b"9" * 30,
    b"1e999",
    b"nan",
    b"[",
    b"]",
    b"{",
    b"}",
    b"<",
    b",",
    b" ",
]
OPTIONS = st.just(ReadOptions()) | st.builds(
    ReadOptions,
    format=st.none() | st.sampled_from(list(FORMATS)),
    weight=st.sampled_from([None, "3", "weight", ":distance", ":random=x"]),
    ends=st.sampled_from([None, None, ("2", "1")]),
    header=st.none() | st.booleans(),
    separator=st.sampled_from([None, None, ",", " ", "é"]),
    decimal=st.sampled_from([None, ","]),
    mirrors=st.none() | st.booleans(),
    zeros=st.none() | st.booleans(),
)


@st.composite
def damaged(draw, data):
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(data)))
        gap = draw(st.sampled_from([0, 1, 1, 2, 10, 40, len(data)]))
        data = data[:start] + draw(st.sampled_from(DEBRIS) | st.binary(max_size=2)) + data[start + gap :]
    return data


WHOLE = FIXTURES | {f"kite.{name}": pack(FIXTURES["kite.txt"]) for name, pack in PACKERS.items()}
del WHOLE["kite.xls"], WHOLE["kite.ods"]  # Each takes a process to open, so test_binary_tables.py damages a few.


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("name", WHOLE)
@settings(max_examples=25)
@given(st.data(), OPTIONS)
def test_a_damaged_file_gives_a_sound_graph_or_the_reader_s_own_error(name, data, options):
    with contextlib.suppress(InputError):
        graph = load(data.draw(damaged(WHOLE[name])), name, options).graph
        assert all(0 <= end < graph.n for end in [*graph.u, *graph.v])
        assert all(abs(w) < float("inf") for w in graph.w.tolist())


def test_random_weights_follow_their_seed():
    first, again, other = (
        reading(FIXTURES["kite.csv"], weight=f":random={seed}").graph.w.tolist() for seed in (1, 1, 2)
    )
    assert first == again != other
    assert len(set(first)) == 5


def test_distances_are_in_km_between_longitudes_and_latitudes():
    text = "from,to,from_lat,from_lon,to_lat,to_lon\npole,equator,90,0,0,30"
    assert edges(text, weight=":distance") == [("pole", "equator", pytest.approx(10_007.6, abs=0.1))]
    assert "need coordinates" in refusal("a b", weight=":distance")
