"""Grouping phones into syllables: one for each vowel, with the longest onset that the language allows."""

from collections.abc import Sequence
from itertools import pairwise

from tts_prosody.model.ipa import base, is_obstruent, is_vowel, manner
from tts_prosody.model.utterance import Phone


def syllabify(phones: Sequence[str], *, close_short_syllables: bool = False) -> list[tuple[Phone, ...]]:
    """With ``close_short_syllables``, two consonants between vowels are always divided, as in Hindi sat.ya."""
    vowels = [index for index, phone in enumerate(phones) if is_vowel(phone)]
    starts = [0]
    for previous, vowel in pairwise(vowels):
        earliest = previous + 1 + (close_short_syllables and vowel - previous > 2)
        starts.append(next(start for start in range(earliest, vowel + 1) if _is_onset(phones[start:vowel])))
    return [tuple(map(Phone, phones[start:end])) for start, end in pairwise([*starts, len(phones)]) if end > start]


def _is_onset(cluster: Sequence[str]) -> bool:
    if len(cluster) > 1 and manner(cluster[-1]) == "glide" and manner(cluster[-2]) != "glide":
        cluster = cluster[:-1]
    if len(cluster) == 2:
        return is_obstruent(cluster[0]) and base(cluster[0]) not in "szʃʒh" and manner(cluster[1]) == "liquid"
    return len(cluster) < 2
