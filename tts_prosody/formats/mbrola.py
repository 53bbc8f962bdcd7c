"""MBROLA's .pho: each phone with its milliseconds and its F0 targets, for the voices in1, in2 and pt1."""

import unicodedata
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from tts_prosody.errors import ProsodyError
from tts_prosody.files import write_lines
from tts_prosody.formats.content import Content
from tts_prosody.model.frames import PAUSE, segments
from tts_prosody.model.ipa import is_voiceless, is_vowel

_TARGET_EVERY = 0.03
# The Hindi voices have no diphones of two consonants, and put this much silence between them.
_BETWEEN_CONSONANTS = 0.01


def _table(pairs: str) -> dict[str, str]:
    return dict(zip(pairs.split()[::2], pairs.split()[1::2], strict=True))


_HINDI = _table("""
    ə a  a aa  ɪ ii  i ii  ʊ uu  u uu  e e  ɛ ai  o o  ɔ au  ɐ a  æ ai  ʌ a  ɑ aa  ɒ au  ɜ a  k k  kʰ kh  q k  x kh
    ɡ g  ɡʱ gh  ɣ g  ŋ n  tʃ c  tʃʰ ch  dʒ j  dʒʱ jh  z j  ʒ j  ɲ n  ʈ T  ʈʰ Th  ɖ D  ɖʱ Dh  ɽ D  ɽʱ Dh  ɳ N  t t
    tʰ th  θ th  d d  dʱ dh  ð d  n n  p p  pʰ ph  f ph  b b  bʱ bh  m m  j y  ɾ r  r r  ɹ r  l l  ʋ v  v v  w v
    ʃ sh  s s  ɦ h  h h
""")
_PORTUGUESE = _table("""
    p p  b b  t t  d d  k k  ɡ g  f f  v v  s s  z z  ʃ S  ʒ Z  m m  n n  ŋ n  ɲ J  l l  ɫ l  ʎ L  ɾ r  r r  ɹ r
    ʁ R  x R  h R  i i  ɪ i  y i  e e  ɛ E  a a  ɑ a  æ 6  ɐ 6  ʌ 6  ɔ O  ɒ O  o o  u u  ʊ u  ɨ @  ə @  ɜ @  w w  j j
    θ s  ð d
""")
_NASAL_PORTUGUESE = {"i": "i~", "e": "e~", "E": "e~", "6": "6~", "a": "6~", "o": "o~", "O": "o~", "u": "u~", "j": "j~"}
_GLIDES = {"i": "j", "u": "w"}


def write(content: Content, path: Path) -> None:
    prosody = content.prosody()
    language = (prosody.language or "").partition("-")[0]
    if language not in ("hi", "pt") or not prosody.words:
        raise ProsodyError("a .pho file needs the phones of a Hindi text (for in1 and in2) or a Portuguese one (pt1)")
    rows: list[tuple[str, float, float, bool]] = []
    clock, after_consonant = 0.0, False
    for ipa, end in segments(prosody):
        consonant = ipa != PAUSE and not is_vowel(ipa)
        if language == "hi" and consonant and after_consonant:
            rows.append(("_", clock, clock := min(clock + _BETWEEN_CONSONANTS, (clock + end) / 2), False))
        names = ["_"] if ipa == PAUSE else list(_hindi(ipa) if language == "hi" else _portuguese(ipa))
        edges = np.linspace(clock, end, len(names) + 1).tolist()
        rows += [(name, edges[n], edges[n + 1], ipa != PAUSE and not is_voiceless(ipa)) for n, name in enumerate(names)]
        clock, after_consonant = end, consonant
    shares = [
        np.linspace(0, 1, max(round((end - start) / _TARGET_EVERY), 1) + 1) if voiced else np.zeros(0)
        for _, start, end, voiced in rows
    ]
    f0 = iter(
        prosody.f0(
            np.concatenate([row[1] + (row[2] - row[1]) * share for row, share in zip(rows, shares, strict=True)])
        )
    )
    lines = [f"; for {'in1 or in2' if language == 'hi' else 'pt1'}"]
    for (name, start, end, _), share in zip(rows, shares, strict=True):
        targets = "".join(f" {100 * place:.0f} {next(f0):.0f}" for place in share)
        lines.append(f"{name} {max(round(1000 * end) - round(1000 * start), 1)}{targets}")
    write_lines(path, lines)


def _letters(ipa: str, table: dict[str, str]) -> list[str]:
    letters = [c for c in unicodedata.normalize("NFD", ipa) if unicodedata.category(c) in ("Ll", "Lo")]
    if not letters or any(letter not in table for letter in letters):
        raise ProsodyError(f"the MBROLA voice has no phone for '{ipa}'; respell the word that has it")
    return [table[letter] for letter in letters]


def _hindi(ipa: str) -> list[str]:
    """Nasal vowels lose their nasality, since the voices have only the nasal sign alone."""
    return [_HINDI[ipa]] if ipa in _HINDI else _letters(ipa, _HINDI)


def _portuguese(ipa: str) -> Iterator[str]:
    nasal = "\u0303" in unicodedata.normalize("NFD", ipa)
    for number, name in enumerate(_letters(ipa, _PORTUGUESE)):
        name = _GLIDES.get(name, name) if number else name
        yield _NASAL_PORTUGUESE.get(name, name) if nasal else name
