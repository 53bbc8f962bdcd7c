"""The few facts about IPA symbols that syllables, rules and timing need."""

import unicodedata
from functools import lru_cache
from typing import Literal

Manner = Literal["vowel", "glide", "liquid", "nasal", "fricative", "stop"]

_MANNERS: dict[Manner, str] = {
    "vowel": "aeiouyæøœɐɑɒɔɘəɚɛɜɝɞɤɨɪɯɵɶʉʊʌʏᵻ",
    "glide": "jwɥɰʋ",
    "liquid": "lrɫɭɹɺɻɽɾʎ",
    "nasal": "mnŋɱɲɳɴ",
    "stop": "pbtdʈɖcɟkɡgqɢʔ",
}
_VOICELESS = "ptʈckqʔfθsʃʂɕxχɸh"
_SYLLABIC = "\u0329"


@lru_cache(maxsize=1024)
def base(ipa: str) -> str:
    """The first letter, without its diacritics."""
    return unicodedata.normalize("NFD", ipa)[:1]


@lru_cache(maxsize=1024)
def manner(ipa: str) -> Manner:
    if _SYLLABIC in ipa:
        return "vowel"
    return next((name for name, letters in _MANNERS.items() if base(ipa) in letters), "fricative")


def is_vowel(ipa: str) -> bool:
    return manner(ipa) == "vowel"


def is_obstruent(ipa: str) -> bool:
    return manner(ipa) in ("stop", "fricative")


def is_voiceless(ipa: str) -> bool:
    return base(ipa) in _VOICELESS
