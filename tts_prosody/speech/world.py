"""The WORLD vocoder (Morise et al., 2016): keep a sound's spectrum and voicing, replace its F0."""

import threading

import numpy as np

from tts_prosody.model.contour import Floats

FRAME_STEP = 0.005
LOWEST_RATE = 16_000

# WORLD draws its noise from one global generator, so calls at the same time would change each other's output.
_LOCK = threading.Lock()


def frame_times(length: int, sample_rate: int) -> Floats:
    return np.arange(int(length / sample_rate / FRAME_STEP) + 2, dtype=np.float64) * FRAME_STEP


def resynthesize(samples: Floats, sample_rate: int, source_f0: Floats, target_f0: Floats) -> Floats:
    """A wild F0 can abort the process, so call this through ``vocoders.impose``, which checks."""
    import pyworld

    samples = np.ascontiguousarray(samples, dtype=np.float64)
    times = frame_times(len(samples), sample_rate)
    # WORLD treats an F0 whose period does not fit its FFT as unvoiced.
    size = pyworld.get_cheaptrick_fft_size(sample_rate, min(71.0, 2.5 * float(target_f0.min())))
    with _LOCK:
        envelope = pyworld.cheaptrick(samples, source_f0, times, sample_rate, fft_size=size)
        aperiodicity = pyworld.d4c(samples, source_f0, times, sample_rate, threshold=0.0, fft_size=size)
        f0 = np.where(source_f0 > 0, target_f0, 0.0)
        speech = pyworld.synthesize(f0, envelope, aperiodicity, sample_rate, FRAME_STEP * 1000)
    return np.asarray(speech[: len(samples)], dtype=np.float64)
