"""Audio files."""

from pathlib import Path

import soundfile

from tts_prosody.errors import ProsodyError
from tts_prosody.formats.outputs import Content


def write(content: Content, path: Path) -> None:
    """16-bit mono."""
    audio = content.audio()
    try:
        soundfile.write(path, audio.samples, audio.sample_rate, subtype="PCM_16")
    except soundfile.LibsndfileError as error:
        raise ProsodyError(error.error_string) from None
