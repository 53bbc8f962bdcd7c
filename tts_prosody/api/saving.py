"""Writing results to files."""

from tts_prosody.api.speaking import Speech
from tts_prosody.files import StrPath
from tts_prosody.formats.outputs import Content, write_all
from tts_prosody.model.prosody import Analysis, Prosody
from tts_prosody.model.signals import Audio


def save(result: Speech | Prosody | Analysis | Audio, *paths: StrPath) -> None:
    """Write ``result`` to each path in the format of its extension: all of the files, or none of them.

    ``.wav`` and ``.flac`` take audio, ``.json`` the prosody document, and ``.png``, ``.svg`` and ``.pdf`` the figure.
    """
    if isinstance(result, Speech):
        content = Content(document=result.prosody, make_audio=lambda: result.audio)
    elif isinstance(result, Audio):
        content = Content(make_audio=lambda: result)
    elif isinstance(result, Prosody | Analysis):
        content = Content(document=result)
    else:
        raise TypeError(f"save takes the result first and then its paths, not {type(result).__name__}")
    write_all(content, paths)
