"""The prosody document as JSON."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from tts_prosody.errors import ProsodyError
from tts_prosody.formats.outputs import Content
from tts_prosody.model.prosody import Analysis, Prosody
from tts_prosody.model.utterance import Phone, Syllable, Word

FORMAT, VERSION = "tts-prosody", 1


def write(content: Content, path: Path) -> None:
    if content.document is None:
        raise ProsodyError("there is only audio to write")
    path.write_text(dumps(content.document), encoding="utf-8", newline="\n")


def dumps(document: Prosody | Analysis) -> str:
    """One command or word to a line, which reads, edits and diffs well."""

    def text(value: object) -> str:
        if isinstance(value, list) and value:
            return "[\n    " + ",\n    ".join(json.dumps(item, ensure_ascii=False) for item in value) + "\n  ]"
        return json.dumps(value, ensure_ascii=False)

    return "{\n" + ",\n".join(f'  "{key}": {text(value)}' for key, value in to_data(document).items()) + "\n}\n"


def to_data(document: Prosody | Analysis) -> dict[str, Any]:
    data: dict[str, Any] = {"format": FORMAT, "version": VERSION, "language": document.language}
    if isinstance(document, Prosody):
        data |= {
            "voice": document.voice,
            "style": document.style,
            "seed": document.seed,
            "text": document.text,
            "duration": round(document.duration, 6),
            "model": asdict(document.model),
            "phrase_commands": [_present(asdict(command)) for command in document.phrase_commands],
            "accent_commands": [_present(asdict(command)) for command in document.accent_commands],
            "perturbations": [_present(asdict(bump)) for bump in document.perturbations] or None,
        }
    else:
        data["text"] = document.text
    data["words"] = [_word(word, isinstance(document, Prosody)) for word in document.words]
    return _present(data)


def _present(data: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if value is not None}


def _word(word: Word, timed: bool) -> dict[str, Any]:
    def times(unit: Word | Syllable | Phone) -> dict[str, float]:
        return {"start": unit.start, "end": unit.end} if timed else {}

    return {
        "text": word.text,
        "spoken": word.spoken,
        "class": word.word_class,
        "tags": list(word.tags),
        "sentence": word.sentence,
        "sentence_type": word.sentence_type,
        "prosodic_word_onset": word.prosodic_word_onset,
        "phrase_onset": word.phrase_onset,
        "clause_onset": word.clause_onset,
        "focus": word.focus,
        "punctuation": word.punctuation,
        **times(word),
        "syllables": [
            {
                **times(syllable),
                "stressed": syllable.stressed,
                "part": syllable.part,
                "phones": [{"ipa": phone.ipa, **times(phone)} for phone in syllable.phones],
            }
            for syllable in word.syllables
        ],
    }
