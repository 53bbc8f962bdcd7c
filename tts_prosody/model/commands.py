"""The inputs of the command-response model. Times are seconds; amplitudes are in ln F0."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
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


def summed(*tracks: Sequence[AccentCommand]) -> tuple[AccentCommand, ...]:
    """One track of commands that do not overlap, with the effect of all. Each takes its rule from the last track."""
    onsets, parts = [[command.t1 for command in track] for track in tracks], []
    for t1, t2 in pairwise(sorted({time for track in tracks for c in track for time in (c.t1, c.t2)})):
        latest = (track[bisect_right(times, t1) - 1] for track, times in zip(tracks, onsets, strict=True) if track)
        active = [command for command in latest if command.t1 <= t1 < command.t2]
        if aa := round(sum(command.aa for command in active), 4):
            position = (active[-1].position or "other") if aa < 0 and active[-1].word is not None else None
            parts.append(replace(active[-1], t1=t1, t2=t2, aa=aa, position=position))
    return tuple(parts)
