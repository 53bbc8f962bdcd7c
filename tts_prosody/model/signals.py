"""Sampled sound and sampled pitch, each with its own time axis."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from tts_prosody.model.contour import Floats

Samples = NDArray[np.float32]
# The F0 that is wanted at each of some times.
Target = Callable[[Floats], Floats]

# Outside this range a contour is a mistake, and WORLD may abort the process.
LOWEST_F0 = 30.0
HIGHEST_F0 = 1200.0
LOWEST_RATE, HIGHEST_RATE = 8_000, 192_000
LONGEST_RECORDING = 3 * 3600.0
FRAME_STEP = 0.01
# Points further apart than this are a stylised contour, not frames.
STYLISED_STEP = 0.025


@dataclass(frozen=True, slots=True, eq=False)
class Audio:
    """Mono ``samples`` between -1 and 1, at ``sample_rate`` hertz."""

    samples: Samples
    sample_rate: int

    @property
    def duration(self) -> float:
        return len(self.samples) / self.sample_rate


@dataclass(frozen=True, slots=True, eq=False)
class PitchTrack:
    """``f0`` in hertz at ascending ``times`` in seconds; 0 where there is no voicing."""

    times: Floats
    f0: Floats

    def voiced(self) -> "PitchTrack":
        """The voiced frames alone."""
        return PitchTrack(self.times[self.f0 > 0], self.f0[self.f0 > 0])

    def through(self, times: Floats) -> Floats:
        """F0 at ``times``, in a line from each voiced frame to the next, as in a Praat PitchTier."""
        voiced = self.voiced()
        return np.asarray(np.interp(times, voiced.times, voiced.f0))

    def at(self, times: Floats) -> Floats:
        """F0 at ``times``, and 0 where the nearest frame is unvoiced or missing."""
        step = float(np.median(np.diff(self.times))) if len(self.times) > 1 else FRAME_STEP
        nearest = np.rint(np.interp(times, self.times, np.arange(len(self.times)))).astype(int)
        near = np.abs(self.times[nearest] - times) <= (0.51 * step if step < STYLISED_STEP else np.inf)
        return np.where(near & (self.f0[nearest] > 0), self.through(times), 0.0)


def runs(flags: NDArray[np.bool_]) -> list[tuple[int, int]]:
    """The start and stop of each run of true values."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))
