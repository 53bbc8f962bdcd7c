"""SSML as plain text with our markup, and what it asks of each stretch of that text."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any
from xml.parsers import expat

from tts_prosody.errors import ProsodyError, warn
from tts_prosody.model.utterance import Word

LONGEST_BREAK = 30.0

_IS_SSML = re.compile(r"\s*<(\?xml|!DOCTYPE|!--|(\w+:)?speak[\s>/])")
_BREAKS = {"none": 0.0, "x-weak": 0.0, "weak": 0.12, "medium": 0.3, "strong": 0.6, "x-strong": 1.0}
_LABELS = {
    "pitch": {"x-low": 0.7, "low": 0.85, "medium": 1.0, "high": 1.18, "x-high": 1.4},
    "range": {"x-low": 0.3, "low": 0.6, "medium": 1.0, "high": 1.35, "x-high": 1.7},
    "rate": {"x-slow": 0.6, "slow": 0.8, "medium": 1.0, "fast": 1.25, "x-fast": 1.6},
}
_VALUE = re.compile(r"([-+]?)(\d{1,6}\.?\d*|\.\d+) ?(%|st|hz|)")
_NOT_SPOKEN = ("desc", "metadata", "meta", "lexicon")


@dataclass(frozen=True, slots=True)
class Manner:
    """Factors on the voice's pitch, range and rate. The pitch may be set to ``hertz`` first, or moved by ``add``."""

    pitch: float = 1.0
    hertz: float | None = None
    add: float = 0.0
    range: float = 1.0
    rate: float = 1.0
    focus: bool = False
    silent: bool = False


@dataclass(slots=True)
class Script:
    """``changes`` and ``pauses`` stand at a count of the text's characters, spaces and markup aside."""

    text: str = ""
    changes: list[tuple[int, Manner]] = field(default_factory=list)
    pauses: list[tuple[int, float]] = field(default_factory=list)
    language: str | None = None


def is_ssml(text: object) -> bool:
    return isinstance(text, str) and bool(_IS_SSML.match(text.lstrip("\ufeff")))


def _letters(text: str) -> int:
    return sum(map(str.isalnum, text))


def parse(source: str, tidy: Callable[[str], str]) -> Script:
    """``tidy`` must leave a text's letters and digits as they will be when it is read."""
    script, pieces, stack, count = Script(), [], [Manner()], 0
    parser = expat.ParserCreate()

    def add(text: str) -> None:
        nonlocal count
        if not stack[-1].silent:
            text = re.sub(r"\s+", " ", text)
            script.changes.append((count, stack[-1]))
            pieces.append(re.sub(r"[^\s*]+", r"*\g<0>*", text) if stack[-1].focus else text)
            count += _letters(tidy(text))

    def start(name: str, attributes: dict[str, str]) -> None:
        name, where = name.rpartition(":")[2], f"SSML line {parser.CurrentLineNumber}"
        stack.append(_manner(name, attributes, stack[-1], where))
        if name == "speak":
            script.language = attributes.get("xml:lang")
        elif name in ("s", "p"):
            pieces.append("\n\n")
        elif name == "sub" and "alias" in attributes:
            add(attributes["alias"])
            stack[-1] = replace(stack[-1], silent=True)
        elif name == "break":
            script.pauses.append((count, seconds := _break(attributes, where)))
            pieces.append(" ~ " if attributes.get("strength") == "none" and not seconds else " // ")

    def end(name: str) -> None:
        stack.pop()
        pieces.append("\n\n" * (name.rpartition(":")[2] in ("s", "p")))

    def refuse(*_: object) -> None:
        raise ProsodyError("SSML entities are not expanded; write their text in place, and remove the declaration")

    parser.buffer_text, parser.buffer_size = True, len(source) * 4 + 1
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, add
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse
    try:
        parser.Parse(source.lstrip("\ufeff").lstrip(), True)
    except expat.ExpatError as error:
        raise ProsodyError(
            f"SSML line {error.lineno}: {expat.ErrorString(error.code)}; write & as &amp;, and close each tag"
        ) from None
    script.text = "".join(pieces)
    return script


def _manner(name: str, attributes: dict[str, str], outer: Manner, where: str) -> Manner:
    if name == "emphasis":
        return replace(outer, focus=attributes.get("level", "moderate") in ("strong", "moderate"))
    if name == "prosody":
        for key, value in attributes.items():
            if key in _LABELS:
                outer = _changed(outer, key, value.strip().lower(), where)
            else:
                warn(f"ignored the SSML attribute '{key}' of <prosody>")
    elif name not in ("speak", "s", "p", "break", "sub"):
        warn(f"ignored the SSML tag <{name}>" + ("" if name in _NOT_SPOKEN else "; its text is spoken as usual"))
    return replace(outer, silent=True) if name in _NOT_SPOKEN else outer


def _changed(manner: Manner, key: str, value: str, where: str) -> Manner:
    """A label is relative to the voice, and a number to the enclosing element."""
    factor, match = None, _VALUE.fullmatch(value)
    if value == "default" or value in _LABELS[key]:
        manner = replace(manner, hertz=None, add=0.0) if key == "pitch" else manner
        factor = _LABELS[key].get(value, 1.0)
    elif match:
        sign, amount, unit = match[1], float(match[1] + match[2]), match[3]
        if unit == "hz" and key == "pitch":
            return (
                replace(manner, add=manner.add + amount) if sign else replace(manner, hertz=amount, add=0.0, pitch=1.0)
            )
        change = {"%": bool(sign) + amount / 100, "st": 2 ** (min(amount, 99) / 12), "": bool(sign) + amount}.get(unit)
        factor = None if change is None else change * getattr(manner, key)
    if factor is None or not (0 if key == "range" else 0.25) <= factor <= 4:
        raise ProsodyError(
            f'{where}: cannot use {key}="{value[:20]}"; write it like +20% or {next(iter(_LABELS[key]))}'
        )
    changes: dict[str, Any] = {key: factor}
    return replace(manner, **changes)


def _break(attributes: dict[str, str], where: str) -> float:
    if "time" not in attributes and (strength := attributes.get("strength", "medium")) in _BREAKS:
        return _BREAKS[strength]
    match = re.fullmatch(r"\s*(\d{1,9}\.?\d*|\.\d+) ?(ms|s)\s*", attributes.get("time", ""))
    if not match or (seconds := float(match[1]) / (1000 if match[2] == "ms" else 1)) > LONGEST_BREAK:
        raise ProsodyError(
            f'{where}: a break needs a time such as "300ms", of at most {LONGEST_BREAK:g} s, or a strength'
        )
    return seconds


def by_word(script: Script, text: str, words: Sequence[Word]) -> tuple[list[Manner], dict[int, float]]:
    """Each word's manner, and the pause asked for before it. The words were read from ``text``."""
    places = list(_places(text, words))
    counts = [count for count, _ in script.changes]
    manners = [script.changes[bisect_right(counts, place) - 1][1] for place in places]
    pauses: dict[int, float] = {}
    for count, seconds in script.pauses:
        index = bisect_left(places, count)
        pauses[index] = min(pauses.get(index, 0) + seconds, LONGEST_BREAK)
    return manners, pauses


def _places(text: str, words: Sequence[Word]) -> Iterator[int]:
    letters, cursor = "".join(filter(str.isalnum, text)), 0
    for word in words:
        own = "".join(filter(str.isalnum, word.text))
        # Only a skipped word can lie in between.
        yield (cursor := max(letters.find(own, cursor, cursor + len(own) + 2000), cursor))
        cursor += len(own)
