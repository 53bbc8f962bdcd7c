"""Swedish word accents, guessed from stress and endings, or marked as ``anden¹`` and ``anden²``."""

import re
from dataclasses import replace

from tts_prosody.model.utterance import Syllable, spoken_parts
from tts_prosody.text.reader import Phonemizer, Reader
from tts_prosody.text.tokens import Token

_VOWELS = "aeiouyåäöé"
_MARKS = {"¹": "1", "²": "2"}
_TYPED_MARK = re.compile(r"(?<=[^\W\d])(?:\^([12])|\(([12])\))")


class SwedishReader(Reader):
    def prepare(self, text: str) -> str:
        return super().prepare(_TYPED_MARK.sub(lambda mark: "¹²"[int(mark[1] or mark[2]) - 1], text))

    def pronounce(self, token: Token, phonemize: Phonemizer) -> tuple[Syllable, ...]:
        syllables, parts = super().pronounce(token, phonemize), spoken_parts(token.spoken)
        marked = _MARKS.get(token.text[-1]) if token.text[:-1].isalpha() and "number" not in token.tags else None
        if marked:
            token.text = token.text[:-1]

        def with_accent(index: int, syllable: Syllable) -> Syllable:
            same = [n for n, other in enumerate(syllables) if other.part == syllable.part]
            return replace(
                syllable, tone=marked or self.accent(parts[syllable.part], index - same[0], same[-1] - index)
            )

        return tuple(with_accent(n, one) if one.stressed else one for n, one in enumerate(syllables))

    def pronounce_part(self, part: str, phonemize: Phonemizer) -> tuple[list[Syllable], int]:
        """eSpeak NG stresses most loans on their first syllable; their endings say better."""
        syllables, stress = super().pronounce_part(part, phonemize)
        return syllables, stress if (late := self._loan_stress(part, len(syllables))) is None else late

    def _loan_stress(self, word: str, syllables: int) -> int | None:
        for name, shift in (("stressed_endings", 0), ("endings_after_stress", 1)):
            for ending in filter(word.endswith, self.settings.lists.get(name, ())):
                if syllables > 2 and (place := syllables - sum(map(ending.count, _VOWELS)) - shift) > 0:
                    return place
        return None

    def accent(self, word: str, before: int, after: int) -> str:
        """Given the syllables before and after the stress. Accent 2 needs at least one after it."""
        if not after or word in self.listed("accent_1"):
            return "1"
        if word in self.listed("accent_2"):
            return "2"
        is_loan = self._loan_stress(word, before + 1 + after) is not None
        if is_loan or (before and word.startswith(self.settings.lists.get("unstressed_prefixes", ()))):
            # After an unstressed prefix, and in most loans, only a few endings give accent 2.
            return "2" if word.endswith(self.settings.lists.get("accent_2_after_late_stress", ())) else "1"
        if after == 1 and word.endswith(self.settings.lists.get("accent_1_endings", ())):
            return "1"
        return "1" if after == 2 and word.endswith(self.settings.lists.get("accent_1_long_endings", ())) else "2"
