"""Pinyin: its syllables, with digits or tone marks, and their phones."""

import re
import unicodedata

_TONE_MARKS = {"\u0304": "1", "\u0301": "2", "\u030c": "3", "\u0306": "3", "\u0300": "4"}
_PAIRS = """
    b p  p pʰ  m m  f f  d t  t tʰ  n n  l l  g k  k kʰ  h x  j tɕ  q tɕʰ  x ɕ  zh ʈʂ  ch ʈʂʰ  sh ʂ  r ɻ  z ts
    c tsʰ  s s
""".split()
_INITIALS = dict(zip(_PAIRS[::2], _PAIRS[1::2], strict=True))
_RHYMES = """
    a a  o w.o  e ɤ  ai ai  ei ei  ao au  ou ou  an a.n  en ə.n  ang a.ŋ  eng ə.ŋ  ong ʊ.ŋ  er ɚ  i i  ia j.a  ie j.ɛ
    iao j.au  iu j.ou  iou j.ou  io j.o  ian j.ɛ.n  in i.n  iang j.a.ŋ  ing i.ŋ  iong j.ʊ.ŋ  u u  ua w.a  uo w.o
    uai w.ai  ui w.ei  uei w.ei  uan w.a.n  un w.ə.n  uen w.ə.n  uang w.a.ŋ  ueng w.ə.ŋ  v y  ve ɥ.ɛ  ue ɥ.ɛ
    van ɥ.ɛ.n  vn y.n
""".split()
_FINALS = dict(zip(_RHYMES[::2], _RHYMES[1::2], strict=True))
_LONGEST = 6


def phones(syllable: str) -> list[str] | None:
    """Of a syllable without its tone, with v for ü; None if it is not one."""
    for old, new in (("yu", "v"), ("yi", "i"), ("y", "i"), ("wu", "u"), ("w", "u")):
        if syllable.startswith(old):
            found = _FINALS.get(new + syllable.removeprefix(old), "").split(".")
            glide = {"i": ["j"], "u": ["w"], "y": ["ɥ"]}.get(found[0], [])
            return [*glide, *found] if found[0] else None
    initial = next((start for start in (syllable[:2], syllable[:1]) if start in _INITIALS), "")
    final = syllable.removeprefix(initial)
    if initial in ("j", "q", "x") and final.startswith("u"):
        final = "v" + final[1:]
    if final not in _FINALS or (not initial and final[0] in "iuv"):
        return None
    apical = final == "i" and initial in ("z", "c", "s", "zh", "ch", "sh", "r")
    return [*([_INITIALS[initial]] if initial else []), *("ɨ" if apical else _FINALS[final]).split(".")]


def syllables(word: str) -> list[str] | None:
    """Each with its tone as a digit, 5 for the neutral one; None if the word is not pinyin."""
    letters, marks = "", {}
    for character in unicodedata.normalize("NFD", word.lower()).replace("u\u0308", "v"):
        if character in _TONE_MARKS:
            marks[len(letters) - 1] = _TONE_MARKS[character]
        else:
            letters += character
    if not re.fullmatch(r"(?:[a-z]++[0-5]?['-]?)++", letters):
        return None
    found: list[str] = []
    for run in re.finditer("([a-z]+)([0-5]?)", letters):
        if (cuts := _divide(run[1])) is None:
            return None
        start = run.start()
        for number, piece in enumerate(cuts, 1):
            marked = [marks[place] for place in range(start, start + len(piece)) if place in marks]
            start += len(piece)
            tone = (run[2] if number == len(cuts) else "") or "".join(marked[:1]) or "5"
            # The r of wanr is a syllable of its own here, and a neutral one.
            if piece == "r":
                found[-1:] = [found[-1][:-1] + tone if run[2] else found[-1], "er5"]
            else:
                found.append(piece + tone.replace("0", "5"))
    return found


def _divide(letters: str) -> list[str] | None:
    """Inside a word, a syllable never starts with a vowel: pinyin would put an apostrophe there."""
    best: dict[int, list[str]] = {len(letters): []}
    for start in reversed(range(len(letters))):
        for end in range(min(start + _LONGEST, len(letters)), start, -1):
            piece = letters[start:end]
            if end in best and not (start and piece[0] in "aeo") and (phones(piece) or (start and piece == "r")):
                best[start] = [piece, *best[end]]
                break
    return best.get(0)
