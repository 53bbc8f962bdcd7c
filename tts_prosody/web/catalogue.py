"""The voices that a server offers: ours, and what whoever started it added."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tts_prosody.errors import check_choice
from tts_prosody.files import StrPath
from tts_prosody.intonation import library
from tts_prosody.intonation.speaker import Speaker, load_speaker

# Clients send these whatever the server; they mean its default voice.
OPENAI_VOICES = frozenset("alloy ash ballad cedar coral echo fable marin nova onyx sage shimmer verse".split())


@dataclass(frozen=True, slots=True)
class Catalogue:
    """``voice`` is the default, ``rules`` replaces its language's own, and ``carrier`` speaks for that language."""

    voice: StrPath | None = None
    rules: StrPath | None = None
    carrier: str | None = None

    def default(self) -> Speaker | None:
        return load_speaker(voice=self.voice, rules=self.rules) if self.voice or self.rules else None

    def voices(self) -> dict[str, StrPath | None]:
        default = self.default()
        return {name: name for name in library.shipped("voices")} | ({default.name: self.voice} if default else {})

    def choice(self, voice: str | None, lang: str | None) -> dict[str, Any]:
        """The options that select a speaker. A request's name is only ever looked up, never opened."""
        default, voices = self.default(), self.voices()
        if (
            voice is None
            and default
            and (lang is None or library.language_code(lang, [default.language]) == default.language)
        ):
            voice = default.name
        if voice is None:
            return {"voice": None, "lang": lang}
        name = voice if voice in voices else voice.lower().replace("_", "-")
        check_choice("voice", name, voices)
        ours = default and (name == default.name or load_speaker(voice=voices[name]).language == default.language)
        return {"voice": voices[name], "lang": lang, "rules": Path(self.rules) if self.rules and ours else None}

    def carrier_for(self, choice: dict[str, Any]) -> str | None:
        if (default := self.default()) is None:
            return self.carrier
        return self.carrier if load_speaker(**choice).language == default.language else None
