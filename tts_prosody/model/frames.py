"""A contour frame by frame."""

import numpy as np
from numpy.typing import NDArray

from tts_prosody.model.contour import Floats
from tts_prosody.model.ipa import is_voiceless
from tts_prosody.model.prosody import Prosody
from tts_prosody.model.signals import FRAME_STEP, PitchTrack


def frame_times(duration: float, step: float = FRAME_STEP) -> Floats:
    return np.round(np.arange(int(duration / step + 1e-6) + 1) * step, 6)


def sampled(prosody: Prosody, *, voiced_only: bool = False) -> PitchTrack:
    times = frame_times(prosody.duration)
    return PitchTrack(times, prosody.f0(times) * (voicing(prosody, times) if voiced_only else 1))


def voicing(prosody: Prosody, times: Floats) -> NDArray[np.bool_]:
    """False in pauses and voiceless phones. With no words, every frame is voiced."""
    voiced = np.full(len(times), not prosody.words)
    spans = [(p.start, p.end) for word in prosody.words for p in word.phones if not (p.ipa and is_voiceless(p.ipa))]
    for first, stop in times.searchsorted(np.array(spans).reshape(-1, 2)).tolist():
        voiced[first:stop] = True
    return voiced
