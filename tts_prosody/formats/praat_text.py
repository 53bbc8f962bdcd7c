"""Praat's text files, long or short: to Praat itself, both are just a stream of numbers and strings."""

import math
import re
from pathlib import Path

from tts_prosody.errors import ProsodyError
from tts_prosody.files import MAX_DATA_BYTES, decode, read_bytes

_TOKEN = re.compile(
    r'"(?P<string>[^"]*+(?:""[^"]*+)*+)"'
    r"|(?P<number>[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)(?!\S)"
    r'|(?P<broken>["\d+-]\S*)|!.*|\[[\d ]*\]|[^\s="\[]+'
)


class PraatText:
    """The values of a file that holds an object of class ``kind``, to be taken in turn."""

    def __init__(self, path: Path, kind: str) -> None:
        data = read_bytes(path, MAX_DATA_BYTES)
        if data.startswith(b"ooBinaryFile"):
            raise ProsodyError(f"{path} is in Praat's binary format; in Praat, choose Save as text file")
        self._path, self._text = path, decode(data, str(path))
        self._tokens = (token for token in _TOKEN.finditer(self._text) if token.lastgroup)
        self._position = 0
        if "ooTextFile" not in self._text[:200] or not (self.string() and self.string().startswith(kind)):
            raise ProsodyError(f"{path} is not a Praat {kind}; in Praat, select one and choose Save as text file")

    def string(self) -> str:
        return self._next("string").replace('""', '"')

    def number(self) -> float:
        if not math.isfinite(value := float(self._next("number"))):
            raise self.fault("this number is too large")
        # Adding zero turns -0 into 0.
        return value + 0.0

    def count(self) -> int:
        if (value := self.number()) < 0 or value != int(value):
            raise self.fault(f"expected a count, not {value:g}")
        return int(value)

    def finish(self) -> None:
        if extra := next(self._tokens, None):
            self._position = extra.start()
            raise self.fault("there is more here than the sizes above announce")

    def fault(self, message: str) -> ProsodyError:
        line = self._text.count("\n", 0, self._position) + 1
        return ProsodyError(f"{self._path}, line {line}: {message}")

    def _next(self, kind: str) -> str:
        if (token := next(self._tokens, None)) is None:
            raise ProsodyError(f"{self._path} ends too soon; it may be truncated")
        self._position = token.start()
        if token.lastgroup != kind:
            raise self.fault(f"expected a {kind}, not {token[0][:30]}")
        return token[kind]


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def header(kind: str, start: float, end: float) -> list[str]:
    return ['File type = "ooTextFile"', f'Object class = "{kind}"', "", f"xmin = {start!r}", f"xmax = {end!r}"]
