"""Reading digits aloud: numbers, money, measures, dates and times. Languages refine the parts that differ."""

import re
from functools import cache
from typing import TYPE_CHECKING

from tts_prosody.errors import ProsodyError
from tts_prosody.text.settings import NumberSettings

if TYPE_CHECKING:
    from unicode_rbnf import RbnfEngine

# Longer strings of digits are codes, and are read one digit at a time.
LONGEST_NUMBER = 15

_NUMBER = r"\d+(?:[., ]\d+)*"
_DAY_FIRST = re.compile(r"(?P<day>\d\d?)([/.-])(?P<month>\d\d?)\2(?P<year>\d{4}|\d\d)")
_YEAR_FIRST = re.compile(r"(?P<year>\d{4})([/-])(?P<month>\d\d)\2(?P<day>\d\d)")
_CLOCK = re.compile(r"([01]?\d|2[0-4])(?:[:h]([0-5]\d)(?:h|m|min|:([0-5]\d))?|h)", re.IGNORECASE)
_AMOUNT = re.compile(rf"(?P<before>\D*?) ?(?P<number>{_NUMBER})(?:[-–](?P<upper>{_NUMBER}))? ?(?P<after>\D*?)(?:/-)?")


@cache
def _engine(locale: str) -> "RbnfEngine":
    from unicode_rbnf import RbnfEngine

    try:
        return RbnfEngine.for_language(locale)
    except ValueError:
        raise ProsodyError(f"numbers cannot be spelt in '{locale}'; set text.numbers.locale to a CLDR locale") from None


class Numerals:
    def __init__(self, settings: NumberSettings) -> None:
        self.settings = settings
        self.units = {name.lower(): forms for name, forms in settings.units.items()}
        self.currencies = {name.lower(): forms for name, forms in settings.currencies.items()}

    def read(self, text: str, before: str = "", after: str = "") -> str | None:
        """The reading of a word with ASCII digits, or None if it has no known shape. Its neighbours are lower-case."""
        if text[0] in "-−":
            rest = self.read(text[1:], before, after)
            return rest and f"{self.settings.minus} {rest}"
        if (date := _DAY_FIRST.fullmatch(text) or _YEAR_FIRST.fullmatch(text)) and (spoken := self._date(date)):
            return spoken
        if clock := _CLOCK.fullmatch(text):
            return self.time(*(int(number or 0) for number in clock.groups()), after=after)
        if fraction := re.fullmatch(r"(\d{1,3})/(\d{1,3})", text):
            return self.fraction(int(fraction[1]), int(fraction[2]))
        amount = _AMOUNT.fullmatch(text.lower())
        if not amount or (amount["before"] and amount["after"]):
            return None
        if amount["before"] and amount["before"] not in self.currencies:
            return None
        sign = amount["before"] or amount["after"]
        if amount["upper"]:
            upper = self._amount(amount["upper"], sign, before, after)
            # A falling pair is a score or a code, not a range.
            rising = (len(amount["upper"]), amount["upper"]) > (len(amount["number"]), amount["number"])
            link = f" {self.settings.to} " if rising and len(amount["upper"]) < 7 else " "
            return upper and self.number(amount["number"], before, after) + link + upper
        return self._amount(amount["number"], sign, before, after)

    def _amount(self, number: str, sign: str, before: str, after: str) -> str | None:
        if not sign:
            return self.number(number, before, after)
        if sign in self.currencies:
            return self.money(number, self.currencies[sign])
        if sign in self.units:
            return self.count(number, self.units[sign][number != "1"])
        return self.ordinal(int(number), sign) if number.isdigit() and len(number) < 7 else None

    def _date(self, date: re.Match[str]) -> str | None:
        day, month = int(date["day"]), int(date["month"])
        if month > 12:
            day, month = month, day
        if not (1 <= day <= 31 and 1 <= month <= len(self.settings.months)):
            return None
        return self.date(day, self.settings.months[month - 1], int(date["year"]))

    def split(self, number: str) -> tuple[str, str] | None:
        """The whole and the decimal digits, or None for something like a version number."""
        decimal = re.escape(self.settings.decimal_mark)
        group = "," if self.settings.decimal_mark == "." else "[. ]"
        parts = re.fullmatch(
            rf"(\d+|[1-9]\d{{0,2}}(?:{group}\d\d\d?)*{group}\d{{3}})(?:{decimal}(\d+))?", number
        ) or re.fullmatch(r"(\d+)[.,](\d+)", number)
        return parts and (re.sub(r"\D", "", parts[1]), parts[2] or "")

    def number(self, number: str, before: str = "", after: str = "") -> str:
        parts = self.split(number)
        if parts is None:
            return " ".join(self.integer(piece) for piece in re.split(r"\D", number))
        whole, decimals = parts
        if decimals:
            return f"{self.integer(whole)} {self.settings.point} {self.decimals(decimals)}"
        return self.integer(whole, before, after) if whole == number else self.integer(whole, noun=after)

    def integer(self, digits: str, before: str = "", noun: str = "") -> str:
        is_code = len(digits) > LONGEST_NUMBER or (digits[0] == "0" and len(digits) > 1)
        if self.settings.years and len(digits) == 4 and "1100" <= digits <= "2099":
            return self.spell(int(digits), "spellout-numbering-year")
        return self.digit_by_digit(digits) if is_code else self.cardinal(int(digits), noun)

    def spell(self, value: int, ruleset: str = "spellout-numbering") -> str:
        engine = _engine(self.settings.locale)
        if ruleset not in engine.rulesets:
            raise ProsodyError(f"locale '{self.settings.locale}' has no rule set '{ruleset}'; correct text.numbers")
        spelt = engine.format_number(value, ruleset_names=[ruleset])
        return spelt.text.replace("\u00ad", "")

    def digit_by_digit(self, digits: str) -> str:
        return " ".join(self.spell(int(digit)) for digit in digits)

    def cardinal(self, value: int, noun: str = "") -> str:
        # A shorter word is more likely a preposition than a noun.
        endings = [ending for ending in self.settings.counting if len(noun) > 2 and noun.endswith(ending)]
        return self.spell(value, self.settings.counting[max(endings, key=len)]) if endings else self.spell(value)

    def decimals(self, digits: str) -> str:
        return self.digit_by_digit(digits)

    def ordinal(self, value: int, ending: str) -> str | None:
        return self.spell(value, self.settings.ordinals[ending]) if ending in self.settings.ordinals else None

    def count(self, number: str, noun: str) -> str:
        return f"{self.number(number, after=noun.split()[0])} {noun}"

    def money(self, number: str, names: tuple[str, str, str, str]) -> str:
        whole, decimals = self.split(number) or ("", "")
        if not whole or len(decimals) > 2:
            return self.count(number, names[1])
        cents = str(int(decimals.ljust(2, "0")))
        units = self.count(whole, names[whole != "1"])
        if cents == "0":
            return units
        hundredths = self.count(cents, names[2 + (cents != "1")])
        return hundredths if whole == "0" else self.join(units, hundredths)

    def scaled_currency(self, scale: str, currency: str) -> str:
        """How the currency follows a word such as 'million'."""
        return f"{scale} {currency}"

    def join(self, larger: str, smaller: str) -> str:
        return f"{larger} {smaller}"

    def fraction(self, numerator: int, denominator: int) -> str:
        return f"{self.spell(numerator)} {self.settings.over} {self.spell(denominator)}"

    def date(self, day: int, month: str, year: int) -> str:
        return f"{self.spell(day)} {month} {self.integer(str(year))}"

    def time(self, hours: int, minutes: int, seconds: int, *, after: str) -> str:
        hour, zero, minute = self.settings.clock
        rest = (hour, zero * (minutes < 10), self.spell(minutes), minute) if minutes else (hour * bool(minute),)
        return " ".join(filter(None, (self.spell(hours), *rest, self.spell(seconds) if seconds else "")))
