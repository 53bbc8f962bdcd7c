"""Hindi readings of years, times and ordinals."""

from tts_prosody.text.numerals import Numerals

_ORDINAL_ENDINGS = {"वाँ": "ा", "वां": "ा", "वा": "ा", "वीं": "ी", "वी": "ी", "वें": "े", "वे": "े"}
_ORDINAL_ENDINGS |= {consonant + vowel: vowel for consonant in "लरथठ" for vowel in "ाीे"}
_IRREGULAR_ORDINALS = {1: "पहल", 2: "दूसर", 3: "तीसर", 4: "चौथ", 6: "छठ"}
_FRACTIONS = {(1, 2): "आधा", (1, 3): "एक तिहाई", (2, 3): "दो तिहाई", (1, 4): "एक चौथाई", (3, 4): "तीन चौथाई"}
_BEFORE_A_YEAR = {"सन", "सन्", "वर्ष", "साल", "संवत", "संवत्"}
_AFTER_A_YEAR = {"", "में", "से", "तक", "के", "की", "का", "को", "और", "ई.", "ईस्वी", "ईसवी", "ईसा"}
# Telephone numbers are written without the commas that an amount of this length would have.
_TELEPHONE_DIGITS = 10


class HindiNumerals(Numerals):
    def number(self, number: str, before: str = "", after: str = "") -> str:
        if number.isdecimal() and len(number) >= _TELEPHONE_DIGITS:
            return self.digit_by_digit(number)
        dated = before in _BEFORE_A_YEAR or before in self.settings.months or after in _AFTER_A_YEAR
        if dated and number.isdecimal() and len(number) == 4 and number[0] == "1":
            return self._year(int(number))
        return super().number(number, before, after)

    def _year(self, year: int) -> str:
        if not 1100 <= year < 2000:
            return self.spell(year)
        hundreds, rest = divmod(year, 100)
        return f"{self.spell(hundreds)} सौ {self.spell(rest) if rest else ''}".strip()

    def ordinal(self, value: int, ending: str) -> str | None:
        vowel = _ORDINAL_ENDINGS.get(ending.lstrip("-"))
        if vowel is None:
            return None
        if value in _IRREGULAR_ORDINALS:
            return _IRREGULAR_ORDINALS[value] + vowel
        return f"{self.spell(value)}व{vowel}{'ँ' if vowel == 'ा' else 'ं'}"

    def fraction(self, numerator: int, denominator: int) -> str:
        return _FRACTIONS.get((numerator, denominator)) or super().fraction(numerator, denominator)

    def date(self, day: int, month: str, year: int) -> str:
        return f"{self.spell(day)} {month} {self._year(year)}"

    def time(self, hours: int, minutes: int, seconds: int, *, after: str) -> str:
        if after != "बजे":
            if not (minutes or seconds):
                return f"{self.spell(hours)} बजे"
            reading = f"{self.spell(hours)} बजकर {self.spell(minutes)} मिनट"
            return f"{reading} {self.spell(seconds)} सेकंड" if seconds else reading
        if minutes == 30 and not seconds:
            return {1: "डेढ़", 2: "ढाई"}.get(hours) or f"साढ़े {self.spell(hours)}"
        return super().time(hours, minutes, seconds, after=after)
