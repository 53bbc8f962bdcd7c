"""Sampled sound and sampled pitch, each with its own time axis."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from tts_prosody.model.contour import Floats

Samples = NDArray[np.float32]

# Outside this range a contour is a mistake, and WORLD may abort the process.
LOWEST_F0 = 30.0
HIGHEST_F0 = 1200.0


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
