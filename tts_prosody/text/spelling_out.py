"""How each written word is read: numbers, abbreviations, acronyms, addresses and symbols in full."""

import re
import unicodedata
from collections.abc import Callable

from tts_prosody.errors import warn
from tts_prosody.text.clean import ascii_digits, script_of
from tts_prosody.text.numerals import Numerals
from tts_prosody.text.settings import TextSettings
from tts_prosody.text.tokens import LETTER, Token

# eSpeak NG cuts longer words short.
LONGEST_PART = 40

_RUNS = re.compile(rf"\d+(?:[.,]\d+)*|{LETTER}+(?:['-]{LETTER}+)*|\S")


class Speller:
    def __init__(self, settings: TextSettings, numerals: Numerals, is_acronym: Callable[[str], bool]) -> None:
        self._settings = settings
        self._numerals = numerals
        self._is_acronym = is_acronym
        self._abbreviations = {short.lower(): full for short, full in settings.abbreviations.items()}

    def spell(self, sentence: list[Token]) -> None:
        """Set each token's ``spoken``; it stays empty for a word that cannot be read."""
        # A sentence in capitals is shouting, and says nothing about acronyms.
        in_capitals = self._settings.scripts[0] == "Latin" and not any(c.islower() for t in sentence for c in t.text)
        lower = ["", *(ascii_digits(token.text).lower() for token in sentence), ""]
        for index, token in enumerate(sentence):
            after = lower[index + 2] if token.punctuation == "none" else ""
            if not token.spoken:
                token.spoken = self._read(token, lower[index], after, in_capitals)
            if after and any(map(str.isdigit, token.text)):
                self._read_measure(token, sentence[index + 1 : index + 3], lower[index])
        for token in sentence:
            token.spoken = re.sub(rf"[^ -]{{{LONGEST_PART}}}(?=[^ -])", r"\g<0> ", token.spoken)

    def _read(self, token: Token, before: str, after: str, in_capitals: bool) -> str:
        text = ascii_digits(token.text)
        lower = text.lower().replace("॰", ".")
        if full := self._abbreviations.get(lower):
            token.tags.add("abbreviation")
            return full
        if "initials" in token.tags:
            return " ".join(self._settings.letters.get(name, name) for name in lower.split(".") if name)
        if "address" in token.tags:
            runs = _RUNS.findall(re.sub(r"^https?://", "", lower).replace("-", " "))
            return " ".join(filter(None, (self._settings.symbols.get(run) or self._run(run, False) for run in runs)))
        if any(map(str.isdecimal, text)):
            token.tags.add("number")
            if spoken := self._numerals.read(text, before, after):
                return spoken
        elif names := self._numerals.currencies.get(lower) if not text.isalpha() else None:
            return names[1]
        elif len(text) == 1 and script_of(text) is None:
            return self._settings.symbols.get(text) or self._numerals.units.get(text, ("", ""))[1]
        return " ".join(filter(None, (self._run(run, in_capitals) for run in _RUNS.findall(text))))

    def _run(self, run: str, in_capitals: bool) -> str:
        """A stretch of digits or of letters."""
        if run[0].isdecimal():
            return self._numerals.number(run)
        scripts = set(filter(None, map(script_of, run)))
        if foreign := scripts - set(self._settings.scripts):
            warn(f"skipped '{run}': this language is not read in {min(foreign)} script")
            return ""
        if not scripts:
            return ""
        return "-".join(self._letters(piece, in_capitals) for piece in run.split("-"))

    def _letters(self, piece: str, in_capitals: bool) -> str:
        lower = "".join(c for c in piece.lower() if c == "'" or (re.match(LETTER, c) and not c.isnumeric()))
        lower = unicodedata.normalize("NFC", lower.replace("º", "o").replace("ª", "a"))
        if lower and all(letter in self._settings.letters for letter in lower):
            unpronounceable = not set(lower) & set("aeiouy")
            if unpronounceable or (piece.isupper() and not in_capitals and self._is_acronym(lower)):
                return " ".join(self._settings.letters[letter] for letter in lower)
        return lower

    def _read_measure(self, number: Token, following: list[Token], before: str) -> None:
        """A number with its unit, scale or currency in the next words: one breath, and agreement across them."""
        numerals = self._numerals
        digits, name = ascii_digits(number.text), following[0].text.lower()
        if name in self._settings.numbers.scales:
            amount = re.fullmatch(r"(\D+?) ?(\d[\d.,]*)", digits)
            if amount and (currency := numerals.currencies.get(amount[1].lower())):
                last = following[-1] if following[-1].text.lower() in self._settings.numbers.scales else following[0]
                number.spoken = numerals.number(amount[2])
                last.spoken = numerals.scaled_currency(last.text.lower(), currency[1])
        elif (unit := numerals.units.get(name) or numerals.currencies.get(name)) and digits[-1].isdecimal():
            following[0].spoken = unit[digits != "1"]
            number.spoken = numerals.read(digits, before, following[0].spoken.split()[0]) or number.spoken
        else:
            return
        number.markup = number.markup or "tie"
