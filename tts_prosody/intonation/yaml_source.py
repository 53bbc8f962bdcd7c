"""YAML as plain data that remembers its file and line, so that a mistake can be pointed at."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from tts_prosody.errors import ProsodyError
from tts_prosody.files import read_text

MAX_YAML_BYTES = 1_000_000
MAX_YAML_DEPTH = 20
MAX_YAML_VALUES = 200_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NUMBER = re.compile(r"[-+]?(?:\d{1,30}\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
# YAML 1.2's constants only: to YAML 1.1, the Portuguese word "no" is false.
_CONSTANTS = {"true": True, "false": False, "null": None, "~": None, "": None}
_CONSTANTS_AS_NUMBERS = {".nan": "nan", ".inf": "inf", "-.inf": "-inf"}


@dataclass(frozen=True, slots=True)
class Origin:
    path: Path
    line: int

    def __str__(self) -> str:
        return f"{self.path}, line {self.line}"


class Section(dict[str, Any]):
    """A YAML mapping with the origin of itself and of each key."""

    def __init__(self, origin: Origin) -> None:
        super().__init__()
        self.origin = origin
        self.origins: dict[str, Origin] = {}

    def put(self, key: str, value: object, origin: Origin) -> None:
        self[key], self.origins[key] = value, origin

    def copy(self) -> "Section":
        twin = Section(self.origin)
        twin.update(self)
        twin.origins.update(self.origins)
        return twin

    def where(self, *path: str | int) -> Origin:
        """The origin of the value at ``path``, or of as much of the path as exists."""
        origin, value = self.origin, self
        for step in path:
            if isinstance(value, Section) and step in value:
                origin, value = value.origins[str(step)], value[str(step)]
            elif isinstance(value, list) and isinstance(step, int) and step < len(value):
                value = value[step]
                origin = value.origin if isinstance(value, Section) else origin
        return origin


def load_yaml(path: Path) -> Section:
    """Only mappings, lists, numbers, booleans and strings are built; nothing is evaluated."""
    text = read_text(path, MAX_YAML_BYTES).replace("\u00a0", " ")
    try:
        documents = _Builder(path, yaml.parse(text, _LOADER)).documents()
    except yaml.YAMLError as error:
        raise ProsodyError(_syntax_message(error, path, text.split("\n"))) from None
    if len(documents) != 1 or not isinstance(documents[0], Section):
        raise ProsodyError(f"{path} must hold one set of 'name: value' lines, such as 'extends: hi'")
    return documents[0]


def _syntax_message(error: yaml.YAMLError, path: Path, lines: Sequence[str]) -> str:
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        return f"{path} is not valid YAML: {getattr(error, 'reason', error)}"
    tabbed = mark.line < len(lines) and "\t" in lines[mark.line]
    remedy = "; indent with spaces, not tabs" if tabbed else ""
    return f"{Origin(path, mark.line + 1)}: not valid YAML: {getattr(error, 'problem', '')}{remedy}"


class _Builder:
    def __init__(self, path: Path, events: Iterator[Any]) -> None:
        self._path = path
        self._events = events
        self._anchors: dict[str, tuple[object, int, int]] = {}
        self._count = 0
        self._deepest = 0

    def documents(self) -> list[object]:
        values = (self._value(event, 0) for event in self._events if isinstance(event, yaml.NodeEvent))
        return [value for value in values if value is not None]

    def _origin(self, event: Any) -> Origin:
        return Origin(self._path, event.start_mark.line + 1)

    def _spend(self, values: int, depth: int, event: Any) -> None:
        self._count += values
        self._deepest = max(self._deepest, depth)
        if depth > MAX_YAML_DEPTH:
            raise ProsodyError(f"{self._origin(event)}: nested deeper than the limit of {MAX_YAML_DEPTH} levels")
        if self._count > MAX_YAML_VALUES:
            raise ProsodyError(f"{self._origin(event)}: over the limit of {MAX_YAML_VALUES:,} values, aliases included")

    def _value(self, event: Any, depth: int) -> object:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise ProsodyError(f"{self._origin(event)}: the alias *{event.anchor} is not defined above")
            value, size, height = self._anchors[str(event.anchor)]
            self._spend(size, depth + height, event)
            return value
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise ProsodyError(f"{self._origin(event)}: the tag {event.tag} is not allowed; write plain values")
        count, deepest, self._deepest = self._count, self._deepest, depth
        self._spend(1 + len(getattr(event, "value", "")) // 16, depth, event)
        if isinstance(event, yaml.MappingStartEvent):
            value = self._mapping(event, depth)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self._value(item, depth + 1) for item in self._until(yaml.SequenceEndEvent)]
        else:
            value = _scalar(event.value) if event.implicit[0] else event.value
        if event.anchor:
            self._anchors[event.anchor] = (value, self._count - count, self._deepest - depth)
        self._deepest = max(deepest, self._deepest)
        return value

    def _until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self._events), end):
            yield event

    def _mapping(self, start: Any, depth: int) -> Section:
        section = Section(self._origin(start))
        inherited: list[object] = []
        for event in self._until(yaml.MappingEndEvent):
            origin = self._origin(event)
            if not isinstance(event, yaml.ScalarEvent):
                raise ProsodyError(f"{origin}: expected a name before the colon")
            value = self._value(next(self._events), depth + 1)
            if event.value == "<<":
                inherited += value if isinstance(value, list) else [value]
            elif event.value in section:
                first = section.origins[event.value].line
                raise ProsodyError(f"{origin}: '{event.value}' is given twice, first on line {first}; keep one")
            else:
                section.put(event.value, value, origin)
        for parent in inherited:
            if not isinstance(parent, Section):
                raise ProsodyError(f"{section.origin}: '<<' needs the alias of a mapping")
            for key in (key for key in parent if key not in section):
                section.put(key, parent[key], parent.origins[key])
        return section


def _scalar(text: str) -> object:
    lower = text.lower().replace("−", "-")
    if lower in _CONSTANTS:
        return _CONSTANTS[lower]
    if lower in _CONSTANTS_AS_NUMBERS or _NUMBER.fullmatch(lower):
        return int(lower) if lower.lstrip("+-").isdecimal() else float(_CONSTANTS_AS_NUMBERS.get(lower, lower))
    return text
