"""What can be told of an utterance's words without its text."""

from dataclasses import dataclass
from typing import Literal

Accent = Literal["L", "H", "h"]


@dataclass(frozen=True, slots=True)
class Nucleus:
    """The middle of a vowel. H is higher than the nucleus before it, L is not, and h is a low one that rises."""

    time: float
    accent: Accent


@dataclass(frozen=True, slots=True)
class Mark:
    """A word boundary, or a moment in a function word. The paper's method gives no ``confidence``."""

    time: float
    confidence: float | None = None
