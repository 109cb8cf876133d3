"""Only our own files are ever overwritten or removed."""

import io
import json
import zipfile
from hashlib import sha256

import pytest

from mstviz import InputError
from mstviz.coursework import folder
from mstviz.coursework.folder import write_folder, zipped

TWO = {"sheets/001.html": b"one", "sheets/002.html": b"two", "key.csv": b"key"}
ONE = {"sheets/001.html": b"first", "key.csv": b"short key"}


def contents(top):
    files = (path for path in top.rglob("[!.]*") if path.is_file())
    return {path.relative_to(top).as_posix(): path.read_bytes() for path in files}


def test_a_second_run_replaces_the_first_and_leaves_other_files(tmp_path):
    write_folder(tmp_path, "homework", TWO)
    write_folder(tmp_path, "site", {"index.html": b"site"})
    (tmp_path / "sheets/999.html").write_bytes(b"mine")
    write_folder(tmp_path, "homework", ONE)
    assert contents(tmp_path) == ONE | {"sheets/999.html": b"mine", "index.html": b"site"}


def test_an_edited_file_is_no_longer_ours(tmp_path):
    write_folder(tmp_path, "homework", TWO)
    (tmp_path / "sheets/002.html").write_bytes(b"edited")
    write_folder(tmp_path, "homework", ONE)
    with pytest.raises(InputError, match=r"002\.html is in the way"):
        write_folder(tmp_path, "homework", TWO)
    assert contents(tmp_path) == ONE | {"sheets/002.html": b"edited"}


@pytest.mark.parametrize("name", ["key.csv", "sheets", ".mstviz-homework.json"])
@pytest.mark.parametrize("linked", [False, True])
def test_someone_elses_file_in_the_way_stops_everything(tmp_path, name, linked):
    out = tmp_path / "out"
    out.mkdir()
    (tmp_path / "theirs" if linked else out / name).write_bytes(b"marks")
    if linked:
        (out / name).symlink_to(tmp_path / "theirs")
    with pytest.raises(InputError, match=name):
        write_folder(out, "homework", TWO)
    assert [(path.name, path.read_bytes()) for path in out.iterdir()] == [(name, b"marks")]


def test_a_manifest_of_version_1_is_read_and_cannot_reach_outside(tmp_path):
    (tmp_path / "out").mkdir()
    for name in "outside", "out/old":
        (tmp_path / name).write_bytes(b"x")
    listed = {name: [sha256(b"x").hexdigest()] for name in ("old", "../outside", str(tmp_path / "outside"))}
    (tmp_path / "out/.mstviz-site.json").write_text(json.dumps({"version": 1, "sha256": listed}))
    write_folder(tmp_path / "out", "site", {})
    assert contents(tmp_path) == {"outside": b"x"}


def test_an_interrupted_run_can_be_followed_by_another(tmp_path, monkeypatch):
    write_folder(tmp_path, "homework", ONE)
    write = folder._write
    with monkeypatch.context() as patch:
        patch.setattr(folder, "_write", lambda path, content: 1 / 0 if content == b"key" else write(path, content))
        with pytest.raises(ZeroDivisionError):
            write_folder(tmp_path, "homework", TWO)
    write_folder(tmp_path, "homework", {"key.csv": b"third"})
    assert contents(tmp_path) == {"key.csv": b"third"}


def test_an_unpacked_zip_is_ours_too(tmp_path):
    zipfile.ZipFile(io.BytesIO(zipped("week", "homework", TWO))).extractall(tmp_path)
    assert contents(tmp_path / "week") == TWO
    write_folder(tmp_path / "week", "homework", ONE)
    assert contents(tmp_path / "week") == ONE
