"""FujiParaEditor's contour: for each 10 ms, F0, a voiced flag, energy, and the flag again."""

from pathlib import Path

import numpy as np

from tts_prosody.files import numbered_lines, write_lines
from tts_prosody.formats.checks import checked_track, hertz, number
from tts_prosody.formats.content import Content
from tts_prosody.model.frames import frame_times
from tts_prosody.model.signals import FRAME_STEP


def read(path: Path) -> Content:
    f0 = []
    for where, line in numbered_lines(path):
        value, *rest = line.split()
        f0.append(hertz(value, where) if not rest or number(rest[0], where) else 0.0)
    return Content(measured=checked_track(np.round(np.arange(len(f0)) * FRAME_STEP, 6), f0, path))


def write(content: Content, path: Path) -> None:
    """Nothing here measures energy, so that column repeats the flag."""
    track = content.voiced_contour()
    values = track.at(frame_times(max(float(track.times[-1]), 0.0)))
    write_lines(path, (f"{round(f0, 4)}" + f" {float(f0 > 0)}" * 3 for f0 in values.tolist()))
