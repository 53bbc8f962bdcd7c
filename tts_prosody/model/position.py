"""Where a negative accent command stands, in the columns of Fujisaki and Ohno's Table 2."""

from collections.abc import Sequence

from tts_prosody.model.commands import Position
from tts_prosody.model.utterance import Word


def position_of(t1: float, t2: float, word: Word, sentence: Sequence[Word]) -> Position:
    """Classify the command from ``t1`` to ``t2`` that belongs to ``word``."""
    last_vowel = sentence[-1].syllables[-1].nucleus
    if t2 > (last_vowel.start + last_vowel.end) / 2:
        return "utterance_final"
    if word.phrase_onset and t1 <= word.syllables[0].nucleus.start:
        return "clause_onset" if word.clause_onset else "phrase_onset"
    return "other"
