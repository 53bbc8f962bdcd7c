"""Readable, editable intonation for speech synthesis.

The names in ``__all__`` are the public API. Everything in the submodules is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"

if TYPE_CHECKING:
    from tts_prosody.api.saving import save
    from tts_prosody.api.speaking import Speech, analyze, say
    from tts_prosody.api.voice_list import Voice, voices
    from tts_prosody.errors import ProsodyError, ProsodyWarning
    from tts_prosody.model.commands import AccentCommand, Model, Perturbation, PhraseCommand
    from tts_prosody.model.prosody import Analysis, Prosody
    from tts_prosody.model.signals import Audio
    from tts_prosody.model.utterance import Phone, Syllable, Word

__all__ = [
    "AccentCommand",
    "Analysis",
    "Audio",
    "Model",
    "Perturbation",
    "Phone",
    "PhraseCommand",
    "Prosody",
    "ProsodyError",
    "ProsodyWarning",
    "Speech",
    "Syllable",
    "Voice",
    "Word",
    "analyze",
    "save",
    "say",
    "voices",
]

# Loaded on first use, so that the command line starts without NumPy.
_HOMES = {
    "api.saving": ("save",),
    "api.speaking": ("Speech", "analyze", "say"),
    "api.voice_list": ("Voice", "voices"),
    "errors": ("ProsodyError", "ProsodyWarning"),
    "model.commands": ("AccentCommand", "Model", "Perturbation", "PhraseCommand"),
    "model.prosody": ("Analysis", "Prosody"),
    "model.signals": ("Audio",),
    "model.utterance": ("Phone", "Syllable", "Word"),
}


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
