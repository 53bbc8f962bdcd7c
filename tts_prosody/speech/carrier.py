"""The built-in carrier: eSpeak NG speaks the words on a monotone and tells when each phone starts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np
from numpy.typing import NDArray

from tts_prosody.errors import ProsodyError
from tts_prosody.model.ipa import manner
from tts_prosody.model.utterance import Word, sentences, spoken_parts, with_times
from tts_prosody.speech import espeak
from tts_prosody.speech.espeak_hindi import phoneme_input
from tts_prosody.speech.phone_matching import phone_starts
from tts_prosody.text.clean import script_of
from tts_prosody.text.settings import TextSettings

EDGE_SILENCE = 0.15
# Pauses in syllables, so that they follow the rate. One is about the 300 ms that Rajendran and Yegnanarayana
# report between Hindi clauses.
_PAUSES = {"bracket": 0.6, "dash": 1.0, "comma": 1.0, "semicolon": 1.5, "colon": 1.5, "ellipsis": 2.0}
_CLAUSE_PAUSE, _SENTENCE_PAUSE = 1.0, 2.5
_SHORTEST_PAUSE = 0.11
# eSpeak NG cuts a longer clause wherever it happens to be.
_LONGEST_INPUT = 450
_LONGEST_CLOSURE = 0.15
_RATE_TOLERANCE = 0.03
_SHORT_SENTENCE = 3


@dataclass(frozen=True, slots=True)
class _Timbre:
    variant: str
    pitch: int
    f0: float


# Annie has formants about 20% higher, and unlike f2-f5 no echo or breath noise for WORLD to keep.
_TIMBRES = {"male": _Timbre("", 60, 100.0), "female": _Timbre("+Annie", 30, 160.0)}


@dataclass(frozen=True, slots=True, eq=False)
class Stretch:
    """Speech between two pauses, beginning at sample ``start`` of the utterance."""

    start: int
    samples: NDArray[np.int16]


@dataclass(frozen=True, slots=True, eq=False)
class Rendering:
    """What a carrier said, at a pitch near ``f0``, with the words timed on the same clock."""

    stretches: tuple[Stretch, ...]
    length: int
    sample_rate: int
    words: tuple[Word, ...]
    f0: float

    @property
    def duration(self) -> float:
        return self.length / self.sample_rate


@dataclass(frozen=True, slots=True)
class _Input:
    """What to send for one stretch, the phones that we expect back, and the pause after it in syllables."""

    text: str
    phones: list[str]
    pause: float


def render(words: Sequence[Word], settings: TextSettings, *, rate: float, timbre: str) -> Rendering:
    """Speak ``words`` at about ``rate`` syllables a second."""
    usual_speed = _words_per_minute(rate, settings)
    chosen, sample_rate = _TIMBRES[timbre], espeak.SAMPLE_RATE
    stretches: list[Stretch] = []
    spans: list[tuple[float, float]] = []
    clock = round(EDGE_SILENCE * sample_rate)
    with espeak.open_espeak(settings.espeak + chosen.variant) as engine:
        for extent in sentences(words):
            sentence = words[extent.start : extent.stop]
            inputs = list(_inputs(sentence, settings.reader == "hindi"))
            said = [_speak(engine, piece, usual_speed, chosen.pitch) for piece in inputs]
            seconds = sum(len(samples) for samples, _ in said) / sample_rate
            if abs((change := _speed_change(sentence, inputs, seconds, rate)) - 1) > _RATE_TOLERANCE:
                speed = min(max(round(usual_speed * change), espeak.SLOWEST), espeak.FASTEST)
                said = [_speak(engine, piece, speed, chosen.pitch) for piece in inputs]
            for piece, (samples, edges) in zip(inputs, said, strict=True):
                spans += pairwise((clock + edge) / sample_rate for edge in edges)
                stretches.append(Stretch(clock, samples))
                clock += len(samples) + round((piece.pause and max(piece.pause / rate, _SHORTEST_PAUSE)) * sample_rate)
    length = stretches[-1].start + len(stretches[-1].samples) + round(EDGE_SILENCE * sample_rate)
    return Rendering(tuple(stretches), length, sample_rate, with_times(words, spans), chosen.f0)


def _speed_change(sentence: Sequence[Word], inputs: Sequence[_Input], seconds: float, rate: float) -> float:
    """At one setting, eSpeak NG's syllable rate varies by a quarter with the words, so each sentence is corrected."""
    syllables = sum(len(word.syllables) for word in sentence)
    # Published rates may or may not count pauses; half of them keeps us near both.
    wanted = max(syllables - sum(piece.pause for piece in inputs[:-1]) / 2, syllables / 2) / rate
    # A word or two alone is naturally slower than running speech.
    trust = syllables**2 / (syllables**2 + _SHORT_SENTENCE**2)
    return float((seconds / wanted) ** trust)


def _words_per_minute(rate: float, settings: TextSettings) -> int:
    slowest, fastest = (limit / settings.words_per_minute for limit in (espeak.SLOWEST, espeak.FASTEST))
    if not slowest <= rate <= fastest:
        raise ProsodyError(
            f"a rate of {rate:g} syllables a second is outside what eSpeak NG can speak in this language; "
            f"choose one from {slowest + 0.05:.1f} to {fastest - 0.05:.1f}"
        )
    return round(rate * settings.words_per_minute)


def _pause_after(word: Word, following: Word | None) -> float:
    if following is None:
        return _SENTENCE_PAUSE
    if word.punctuation in ("question", "exclamation"):
        return _PAUSES["colon"]
    return _PAUSES.get(word.punctuation, _CLAUSE_PAUSE if following.clause_onset else 0.0)


def _inputs(words: Sequence[Word], hindi_phones: bool) -> Iterator[_Input]:
    text, phones = "", list[str]()
    for word, following in zip(words, [*words[1:], None], strict=True):
        parts = spoken_parts(word.spoken)
        for part, group in groupby(word.syllables, key=lambda syllable: syllable.part):
            syllables = list(group)
            ours = hindi_phones and any(script_of(letter) == "Devanagari" for letter in parts[part])
            piece = phoneme_input(syllables) if ours else parts[part]
            if text and len(f"{text} {piece}".encode()) > _LONGEST_INPUT:
                yield _Input(text, phones, 0.0)
                text, phones = "", []
            # The hyphen tells eSpeak NG that a final "o" is a pronoun, not the letter's name.
            text += ("-" if text and part and "clitic_pronoun" in word.tags else " ") + piece
            phones += (phone.ipa for syllable in syllables for phone in syllable.phones)
        if pause := _pause_after(word, following):
            yield _Input(text, phones, pause)
            text, phones = "", []


def _speak(engine: espeak.Espeak, piece: _Input, speed: int, pitch: int) -> tuple[NDArray[np.int16], list[float]]:
    """The samples without silent ends, and the edges of the input's phones in them."""
    samples, events = engine.speak(piece.text, speed, pitch)
    sounding = np.flatnonzero(samples)
    said = [(name, start) for name, start in events if name]
    if not (said and sounding.size):
        raise ProsodyError(f"eSpeak NG cannot speak '{piece.text.strip()}'; respell it")
    first, end = int(sounding[0]), int(sounding[-1]) + 1
    starts = [0]
    for name, start in said[1:]:
        # A stop is reported at its burst, but begins with the silence of its closure.
        if manner(name) in ("stop", "fricative"):
            last_sound = int(sounding[max(int(sounding.searchsorted(start)) - 1, 0)])
            start = max(last_sound + 1, start - round(_LONGEST_CLOSURE * espeak.SAMPLE_RATE))
        starts.append(max(start - first, starts[-1] + 100))
    length = max(end - first, starts[-1] + 100)
    trimmed = np.pad(samples[first:end], (0, length - (end - first)))
    return trimmed, [*phone_starts(piece.phones, [name for name, _ in said], starts, length), length]
