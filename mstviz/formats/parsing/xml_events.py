"""XML as a stream of opening and closing tags, with no entities and no tree in memory."""

from typing import Protocol, TypeVar
from xml.parsers import expat

from mstviz.errors import InputError
from mstviz.formats.limits import check_nesting
from mstviz.formats.parsing.text import Text

_CHUNK = 2**22


class Listener(Protocol):
    """Tags come without their namespace prefix."""

    def opened(self, tag: str, attributes: dict[str, str], line: int) -> None: ...

    def closed(self, tag: str, text: str) -> None:
        """`text` is what stands directly inside the element."""


L = TypeVar("L", bound=Listener)


def required(attributes: dict[str, str], name: str, tag: str, line: int) -> str:
    if name not in attributes:
        raise InputError(f"this <{tag}> has no {name}", line)
    return attributes[name]


def parse(text: Text, listener: L) -> L:
    """Tell the listener of every tag, and hand it back."""
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    start = max(text.data.find(b"<"), 0)
    blank_lines = text.data.count(b"\n", 0, start)
    texts: list[list[str]] = []

    def opened(name: str, attributes: dict[str, str]) -> None:
        line = parser.CurrentLineNumber + blank_lines
        texts.append([])
        check_nesting(len(texts), line)
        listener.opened(name.rpartition(":")[2], attributes, line)

    def refuse_entity(*_: object) -> None:
        raise InputError(
            "the file defines an XML entity, and those are not read", parser.CurrentLineNumber + blank_lines
        )

    parser.StartElementHandler = opened
    parser.EndElementHandler = lambda name: listener.closed(name.rpartition(":")[2], "".join(texts.pop()))
    parser.CharacterDataHandler = lambda piece: texts[-1].append(piece)
    parser.EntityDeclHandler = refuse_entity
    try:
        for at in range(start, len(text.data), _CHUNK):
            parser.Parse(text.data[at : at + _CHUNK], False)
            text.progress(at / len(text.data))
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        cause = "the file ends too soon" if error.code in (3, 5) else expat.ErrorString(error.code)
        raise InputError(f"this is not well-formed XML: {cause}", error.lineno + blank_lines) from None
    return listener
