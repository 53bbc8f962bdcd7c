"""The inputs of the command-response model. Times are seconds; amplitudes are in ln F0."""

from dataclasses import dataclass
from typing import Literal

Position = Literal["clause_onset", "phrase_onset", "utterance_final", "other"]


@dataclass(frozen=True, slots=True)
class Model:
    """The speaker's constants: baseline ``fb`` (Hz), ``alpha`` and ``beta`` (1/s), and the accent ceiling ``gamma``."""

    fb: float
    alpha: float = 3.0
    beta: float = 20.0
    gamma: float = 0.9


@dataclass(frozen=True, slots=True)
class PhraseCommand:
    """An impulse of magnitude ``ap`` at ``t0``. ``word`` is an index into the document's words."""

    t0: float
    ap: float
    rule: str | None = None
    word: int | None = None


@dataclass(frozen=True, slots=True)
class AccentCommand:
    """A pedestal of amplitude ``aa`` from ``t1`` to ``t2``. Negative ones on a word have a ``position``."""

    t1: float
    t2: float
    aa: float
    rule: str | None = None
    word: int | None = None
    position: Position | None = None


@dataclass(frozen=True, slots=True)
class Perturbation:
    """A segmental effect outside the model: F0 is ``hz`` higher at ``time``, fading linearly over ``duration``."""

    time: float
    hz: float
    duration: float
    rule: str | None = None
    word: int | None = None
