"""The words and signs of Graphviz's DOT language."""

import re

from mstviz.errors import InputError
from mstviz.formats.context import quoted
from mstviz.formats.parsing.scanner import Scanner
from mstviz.formats.parsing.text import Text

GAP = r"(?:\s++|(?://|#)[^\n]*+|/\*.*?\*/)*+"
ID, HTML, END = "a name", "HTML", "the end of the file"

_TOKEN = re.compile(
    rf'{GAP}(?:(--|->|[{{}}\[\];,=:+<])|"((?:[^"\\]++|\\.)*+)"'
    r"|(-?(?:\d++\.?\d*+|\.\d++)(?:[eE][-+]?\d++)?(?![\w.])|[\w\x80-\U0010ffff][\w.\x80-\U0010ffff]*+)|(\Z)|(.))",
    re.DOTALL,
)
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_ESCAPE = re.compile(r"\\(.)", re.DOTALL)
_ANGLE = re.compile("[<>]")


class Tokens:
    """Looks one token ahead. `kind` is a sign, a keyword, `ID`, `HTML` or `END`."""

    def __init__(self, text: Text) -> None:
        self._scanner = Scanner(text)
        self._start = self._end = 0
        self.kind = self.value = ""
        self._advance()

    @property
    def line(self) -> int:
        return self._scanner.line(self._start)

    def accept(self, *kinds: str) -> bool:
        found = self.kind in kinds
        if found:
            self._advance()
        return found

    def expect(self, *kinds: str) -> None:
        if not self.accept(*kinds):
            wanted = " or ".join(kind if kind in (ID, END) else quoted(kind) for kind in kinds if kind != HTML)
            raise InputError(
                f"{wanted} should stand here, not {END if self.kind == END else quoted(self.value)}", self.line
            )

    def name(self) -> str:
        """A name or a value. Quoted pieces may be joined by a plus."""
        pieces: list[str] = []
        while not pieces or self.accept("+"):
            pieces.append(self.value)
            self.expect(ID, HTML)
        return "".join(pieces)

    def _advance(self) -> None:
        token = _TOKEN.match(self._scanner.source, self._end)
        assert token
        assert token.lastindex
        sign, string, bare, _, stray = token.groups()
        self._start, self._end = token.start(token.lastindex), token.end()
        if stray:
            cause = "a quote opens here and never closes" if stray == '"' else f"{quoted(stray)} has no meaning here"
            raise InputError(cause, self.line)
        if sign == "<":
            self.kind, self.value = HTML, self._html()
        elif string is not None:
            self.kind = ID
            self.value = _ESCAPE.sub(lambda found: {'"': '"', "\n": ""}.get(found[1], found[0]), string)
        elif bare:
            self.kind, self.value = bare.lower() if bare.lower() in _KEYWORDS else ID, bare
        else:
            self.kind = self.value = sign or END

    def _html(self) -> str:
        depth, start = 1, self._end
        for angle in _ANGLE.finditer(self._scanner.source, start):
            depth += 1 if angle[0] == "<" else -1
            if not depth:
                self._end = angle.end()
                return self._scanner.source[start : angle.start()]
        raise InputError("a < opens here and never closes", self.line)
