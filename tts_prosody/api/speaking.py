"""From text to its analysis, its commands and speech."""

from collections.abc import Sequence
from dataclasses import replace

from tts_prosody.api.results import Speech
from tts_prosody.errors import ProsodyError, check_choice
from tts_prosody.files import StrPath
from tts_prosody.intonation import engine
from tts_prosody.intonation.speaker import Speaker, language_of_script, load_speaker
from tts_prosody.model.prosody import Analysis, Prosody
from tts_prosody.model.utterance import Word
from tts_prosody.speech.carrier import render
from tts_prosody.speech.espeak import open_espeak
from tts_prosody.speech.synthesis import synthesize
from tts_prosody.speech.vocoders import VOCODERS
from tts_prosody.text.analyzer import analyze_words, check_script
from tts_prosody.text.clean import clean
from tts_prosody.text.hindi.romanised import to_devanagari

CARRIERS = ("espeak",)


def analyze(
    text: str,
    *,
    voice: StrPath | None = None,
    lang: str | None = None,
    rules: StrPath | None = None,
    scheme: str | None = None,
) -> Analysis:
    """The words of ``text`` with their readings, classes, syllables, phrases and clauses. Options are as for `say`.

    >>> [word.spoken for word in analyze("Custa 25 €.", lang="pt").words]
    ['custa', 'vinte e cinco euros']
    """
    return read(text, voice=voice, lang=lang, style=None, rules=rules, scheme=scheme)[0]


def say(
    text: str,
    *,
    voice: StrPath | None = None,
    lang: str | None = None,
    style: str | None = None,
    rules: StrPath | None = None,
    scheme: str | None = None,
    rate: float | None = None,
    seed: int = 0,
    negative: bool = True,
    perturbation: bool = False,
    carrier: str | None = None,
    vocoder: str = "world",
) -> Speech:
    """Give ``text`` its intonation, and speak it.

    Args:
        text: ``*word*`` marks focus, ``//`` forces a phrase break and ``~`` forbids one.
        voice: A name from `voices` or the path of a voice file. It implies the language.
        lang: A language code, for its default voice. With neither, a script that has one language decides.
        style: One of the language's styles, in place of the voice's own.
        rules: The path of a rule file, in place of the language's own.
        scheme: The romanisation that Hindi text is written in, such as ``itrans``, ``iast`` or ``hk``.
        rate: Syllables a second, in place of the voice's own.
        seed: Decides which of the rules with a probability apply.
        negative: False leaves out the negative accent commands and changes nothing else.
        perturbation: Adds the brief rise after voiceless obstruents.
        carrier: The synthesizer that speaks the words, in place of the voice's own.
        vocoder: What imposes the contour: ``"world"`` or ``"psola"``.

    >>> say("घर चलो।").prosody.accent_commands[0].position
    'clause_onset'
    """
    analysis, speaker = read(text, voice=voice, lang=lang, style=style, rules=rules, scheme=scheme)
    check_choice("carrier", carrier or speaker.voice.carrier, CARRIERS)
    check_choice("vocoder", vocoder, VOCODERS)
    rate = speaker.voice.rate if rate is None else rate
    rendering = render(analysis.words, speaker.rule_file.text, rate=rate, timbre=speaker.voice.timbre)
    prosody = intone(rendering.words, speaker, rendering.duration, seed, negative, perturbation)
    return Speech(replace(prosody, text=analysis.text), lambda target: synthesize(rendering, target, vocoder))


def read(
    text: str, *, voice: StrPath | None, lang: str | None, style: str | None, rules: StrPath | None, scheme: str | None
) -> tuple[Analysis, Speaker]:
    """The analysis of ``text``, and the speaker that the options select."""
    text = clean(text)
    if scheme is not None:
        text = to_devanagari(text, scheme)
    if voice is None and lang is None and rules is None:
        # A text with nothing to say gets the same message in any language.
        lang = language_of_script(text) if any(map(str.isalnum, text)) else "hi"
    speaker = load_speaker(voice=voice, lang=lang, style=style, rules=rules)
    settings = speaker.rule_file.text
    if scheme is not None and "Devanagari" not in settings.scripts:
        raise ProsodyError(f"--scheme is for romanised Hindi, but the language is '{speaker.language}'")
    check_script(text, settings, speaker.language)
    with open_espeak(settings.espeak) as espeak:
        words = analyze_words(text, speaker.reader, espeak.phonemize)
    return Analysis(language=speaker.language, text=text, words=words), speaker


def intone(
    words: Sequence[Word], speaker: Speaker, duration: float, seed: int, negative: bool, perturbation: bool
) -> Prosody:
    if perturbation:
        rules = [rule.model_copy(update={"enabled": True}) if rule.perturbation else rule
                 for rule in speaker.rule_file.rules]  # fmt: skip
        speaker = replace(speaker, rule_file=speaker.rule_file.model_copy(update={"rules": tuple(rules)}))
    prosody = engine.place_commands(words, speaker, duration, seed=seed)
    if not negative:
        prosody = engine.without_negative(prosody)
    engine.check_range(prosody)
    return prosody
