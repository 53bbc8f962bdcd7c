"""Intonation for an engine that has its own durations: no audio is made or read."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import accumulate, pairwise

from tts_prosody.api.recordings import Labels, timed
from tts_prosody.api.speaking import at_baseline, commands_for
from tts_prosody.errors import ProsodyError
from tts_prosody.files import StrPath
from tts_prosody.formats.checks import checked_annotation
from tts_prosody.model.annotation import Interval, Tier
from tts_prosody.model.prosody import Prosody


def intone(
    text: str | None = None,
    *,
    words: Iterable[tuple[str, float]] | None = None,
    phones: Iterable[tuple[str, float]] | None = None,
    alignment: Labels | None = None,
    voice: StrPath | None = None,
    lang: str | None = None,
    style: str | None = None,
    rules: StrPath | None = None,
    scheme: str | None = None,
    seed: int = 0,
    negative: bool = True,
    perturbation: bool = False,
    fb: float | None = None,
) -> Prosody:
    """The commands for ``text`` on an engine's own timing.

    Args:
        words: Each word and its seconds, in turn; a pause is ``""`` or ``"sil"``. With these, ``text`` may be left out.
        phones: Each phone (IPA, ARPAbet or SAMPA) and its seconds, in place of the words or beside them.
        alignment: The same as a TextGrid or HTK labels.

    The other options are as for `say`.

    >>> intone(words=[("sil", 0.2), ("Vens", 0.3), ("amanhã?", 0.6)], lang="pt").words[1].start
    0.5
    """
    tiers = [_tier(name, units) for name, units in (("words", words), ("phones", phones)) if units is not None]
    if bool(tiers) == (alignment is not None):
        raise ProsodyError("give the timing as words, phones or both, or else as --alignment")
    labels = checked_annotation(tiers, 0.0, "the durations") if tiers else alignment
    found, speaker = timed(None, text, labels, voice=voice, lang=lang, style=style, rules=rules, scheme=scheme)
    prosody = commands_for(found.words, at_baseline(speaker, fb), found.duration, seed, negative, perturbation)
    return replace(prosody, text=found.text)


def _tier(name: str, units: Iterable[tuple[str, float]]) -> Tier:
    try:
        labels, seconds = zip(*((str(label), float(length)) for label, length in units), strict=True)
    except (TypeError, ValueError):
        raise ProsodyError(f"{name} must be pairs of a label and its seconds") from None
    spans = pairwise(accumulate(seconds, initial=0.0))
    return Tier(name, tuple(Interval(start, end, label) for (start, end), label in zip(spans, labels, strict=True)))
