"""Equations 1-3 of Fujisaki and Ohno: from commands to ln F0.

Each command is evaluated only where its response is alive, so the cost is linear in the utterance's length.
All ``times`` here are ascending seconds.
"""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tts_prosody.model.commands import AccentCommand, Model, Perturbation, PhraseCommand

Floats = NDArray[np.floating[Any]]

# After this many time constants a response is within 1e-9 of its final value.
SETTLED = 25.0


def phrase_response(t: Floats, alpha: float) -> Floats:
    """Gp(t), equation 2."""
    t = np.maximum(t, 0.0)
    return alpha**2 * t * np.exp(-alpha * t)


def accent_response(t: Floats, beta: float, gamma: float) -> Floats:
    """Ga(t), equation 3."""
    x = beta * np.maximum(t, 0.0)
    return np.minimum(1.0 - (1.0 + x) * np.exp(-x), gamma)


def phrase_component(commands: Iterable[PhraseCommand], model: Model, times: Floats) -> Floats:
    """The first sum of equation 1."""
    total = np.zeros(len(times))
    for command in commands:
        alive = _window(times, command.t0, command.t0 + SETTLED / model.alpha)
        total[alive] += command.ap * phrase_response(times[alive] - command.t0, model.alpha)
    return total


def accent_component(commands: Iterable[AccentCommand], model: Model, times: Floats) -> Floats:
    """The second sum of equation 1."""
    total = np.zeros(len(times))
    for command in commands:
        alive = _window(times, command.t1, command.t2 + SETTLED / model.beta)
        onset = accent_response(times[alive] - command.t1, model.beta, model.gamma)
        offset = accent_response(times[alive] - command.t2, model.beta, model.gamma)
        total[alive] += command.aa * (onset - offset)
    return total


def perturbation_hz(perturbations: Iterable[Perturbation], times: Floats) -> Floats:
    total = np.zeros(len(times))
    for bump in perturbations:
        alive = _window(times, bump.time, bump.time + bump.duration)
        total[alive] += bump.hz * (1.0 - (times[alive] - bump.time) / bump.duration)
    return total


def _window(times: Floats, start: float, end: float) -> slice:
    return slice(int(times.searchsorted(start)), int(times.searchsorted(end)))
