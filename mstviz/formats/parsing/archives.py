"""A file inside gzip, bzip2, xz, zip or tar."""

import re
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib import import_module
from io import BytesIO
from pathlib import PurePosixPath
from typing import TYPE_CHECKING

from mstviz.errors import InputError
from mstviz.formats.context import Job, listed
from mstviz.formats.limits import MAX_ARCHIVES, check_unpacked

if TYPE_CHECKING:
    from zipfile import ZipFile

_STREAMS = {
    "gzip": re.compile(b"\x1f\x8b"),
    "bz2": re.compile(rb"BZh[1-9](1AY&SY|\x17rE8P)"),
    "lzma": re.compile(b"\xfd7zXZ\0"),
}
_UNREADABLE = {
    b"7z\xbc\xaf": "a 7z archive; unpack it first",
    b"Rar!\x1a": "a RAR archive; unpack it first",
    b"\x28\xb5\x2f\xfd": "a Zstandard archive; unpack it first",
    b"%PDF-": "a PDF document, not a graph",
    b"{\\rtf": "rich text; save it as plain text",
    b"version https://git-lfs": "only a Git LFS pointer to the real file",
}
_BESIDE_THE_GRAPH = re.compile(r"(^|/)(\.[^/.]|__MACOSX/|(readme|licen[cs]e|meta\.|thumbs\.db)[^/]*$)", re.IGNORECASE)


@dataclass(frozen=True)
class File:
    name: str
    data: bytes


def _is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def binary_kind(data: bytes) -> str | None:
    """Of an unpacked file: "xlsx", "xls", "ods", "parquet", "npy", "npz", or None for text."""
    if _is_zip(data):
        from zipfile import ZipFile

        return _document_kind(ZipFile(BytesIO(data)).namelist())
    if data.startswith(b"PAR1") and b"\0" in data[:4096]:
        return "parquet"
    return "npy" if data.startswith(b"\x93NUMPY") else "xls" if data.startswith(b"\xd0\xcf\x11\xe0") else None


def _document_kind(members: list[str]) -> str | None:
    """What a zip is, if it is a document and no archive."""
    if "xl/workbook.xml" in members:
        return "xlsx"
    if "content.xml" in members:
        return "ods"
    return "npz" if members and all(name.endswith(".npy") for name in members) else None


def pack(files: Sequence[File]) -> bytes:
    """A nodes file and an edges file as one zip."""
    from zipfile import ZipFile, ZipInfo

    whole = BytesIO()
    with ZipFile(whole, "w") as archive:
        for at, file in enumerate(files, 1):
            archive.writestr(ZipInfo(f"{at}/{PurePosixPath(file.name).name.lstrip('.') or 'file'}"), file.data)
    return whole.getvalue()


def unpack(file: File, job: Job, packed: int | None = None, depth: int = 0) -> list[File]:
    """The innermost file, or two if an archive holds two. A workbook, though it is a zip, stays whole."""
    packed = packed or len(file.data)
    inner = _unpack_once(file.data, file.name, packed, job)
    if inner is None:
        for magic, what in _UNREADABLE.items():
            if file.data.startswith(magic):
                raise InputError(f"this is {what}")
        return [file]
    if depth == MAX_ARCHIVES:
        raise InputError(f"the file is packed in more than the limit of {MAX_ARCHIVES} archives")
    files = [each for member in inner for each in unpack(member, job, packed, depth + 1)]
    if len(files) > 2:
        raise _too_many([each.name for each in files])
    return files


def _unpack_once(data: bytes, filename: str, packed: int, job: Job) -> list[File] | None:
    stream = next((module for module, magic in _STREAMS.items() if magic.match(data)), None)
    if stream is None and not _is_zip(data) and data[257:263] not in (b"ustar\0", b"ustar "):
        return None
    import lzma
    import tarfile
    import zipfile

    try:
        if stream is not None:
            source = BytesIO(data)
            with import_module(stream).open(source) as file:
                inner = _drain(file.read, lambda: source.tell() / len(data), packed, job)
            return [File(re.sub(r"\.(gz|bz2|xz)$", "", filename, flags=re.IGNORECASE), inner)]
        if _is_zip(data):
            with zipfile.ZipFile(BytesIO(data)) as archive:
                return _from_zip(archive, packed, job)
        with tarfile.open(fileobj=BytesIO(data), mode="r:") as tar:
            members = {member.name: member for member in tar if member.isreg() and not member.issparse()}
            chosen = [members[name] for name in _the_graph(list(members))]
            if any(member.offset_data + member.size > len(data) for member in chosen):
                raise EOFError("it ends too soon")
            return [File(each.name, data[each.offset_data : each.offset_data + each.size]) for each in chosen]
    except InputError:
        raise
    except (EOFError, OSError, OverflowError, RuntimeError, ValueError, zlib.error, lzma.LZMAError) as error:
        raise InputError(f"the archive is damaged or cut short: {error}") from None
    except (tarfile.TarError, zipfile.BadZipFile) as error:
        raise InputError(f"the archive is damaged or cut short: {error}") from None


def _drain(read: Callable[[int], bytes], share: Callable[[], float], packed: int, job: Job) -> bytes:
    """All that `read` gives, held at each step against the share of the archive that it has used up."""
    whole = BytesIO()
    while piece := read(2**22):
        whole.write(piece)
        check_unpacked(whole.tell(), int(share() * packed))
        job.progress(0.2 * share())
    return whole.getvalue()


def _from_zip(archive: "ZipFile", packed: int, job: Job) -> list[File] | None:
    members = {info.filename: info for info in archive.infolist() if not info.filename.endswith("/")}
    if any(info.flag_bits & 1 for info in members.values()):
        raise InputError("the zip archive has a password; unpack it first")
    # Only these two methods unpack a piece at a time, and so stop at the size that the archive declares.
    if any(info.compress_type not in (0, 8) for info in members.values()):
        raise InputError("the zip archive uses an unusual compression; unpack it first")
    check_unpacked(sum(info.file_size for info in archive.infolist()), packed)
    if _document_kind(archive.namelist()):
        return None
    if "[Content_Types].xml" in members or "Index/Document.iwa" in members:
        raise InputError("this is an office document, but not a workbook that can be read; save it as .xlsx or CSV")
    files = []
    for name in _the_graph(list(members)):
        with archive.open(members[name]) as file:
            files.append(File(PurePosixPath(name).name, _drain(file.read, lambda: 1.0, packed, job)))
    return files


def _the_graph(names: list[str]) -> list[str]:
    files = [name for name in names if not _BESIDE_THE_GRAPH.search(name)] or names
    if len(files) not in (1, 2):
        raise _too_many(files)
    return files


def _too_many(names: list[str]) -> InputError:
    return InputError(
        f"the archive should hold one graph, or its nodes and its edges, but holds {listed(names) or 'no file'}"
    )
