"""A forward-only tokenizer position, for the formats that are made of tokens and not of lines."""

from mstviz.formats.parsing.text import Text


class Scanner:
    def __init__(self, text: Text) -> None:
        self.source = text.data.decode()
        self._progress = text.progress
        self._counted, self._line, self._reported = 0, 1, 0

    def line(self, offset: int) -> int:
        """The line of an offset. Asked in rising order, all answers together take one pass over the text."""
        if offset < self._counted:
            return self._line - self.source.count("\n", offset, self._counted)
        self._line += self.source.count("\n", self._counted, offset)
        self._counted = offset
        if offset > self._reported + 2**20:
            self._reported = offset
            self._progress(offset / len(self.source))
        return self._line
