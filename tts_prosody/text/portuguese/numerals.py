"""Portuguese readings of numbers: gender agreement, ordinals, money, dates and times."""

import re

from tts_prosody.text.numerals import Numerals

_FEMININE = re.compile(r"(?:as?|ãs?|ção|ções|são|sões|dades?|gem|gens|tudes?|ices?|vez|vezes|noites?|tardes?)$")
_ALSO_FEMININE = frozenset(
    "mulher mulheres mãe mães lei leis parte partes fase fases mão mãos flor flores cor cores chave chaves "
    "morte mortes rede redes série séries classe classes ponte pontes frase frases foto fotos região regiões "
    "reunião reuniões questão questões espécie espécies".split()
)
_NOT_FEMININE = re.compile(
    r"(?:dias?|mapas?|planetas?|cometas?|climas?|idiomas?|diplomas?|atletas?|\w*[eo]mas?|\w*gramas?|\w+istas?|índices?"
    r"|a|as|da|das|na|nas|para|pela|pelas|contra|mas|ainda|agora|apenas|era|fora|estava|tinha|seria|são|nunca)"
)
_ROMAN = re.compile(r"M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})")
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}


def roman_value(text: str) -> int | None:
    if not _ROMAN.fullmatch(text):
        return None
    values = [_ROMAN_VALUES[letter] for letter in text]
    return sum(-value if value < later else value for value, later in zip(values, [*values[1:], 0], strict=True))


def is_feminine(noun: str) -> bool:
    return noun in _ALSO_FEMININE or bool(_FEMININE.search(noun) and not _NOT_FEMININE.fullmatch(noun))


class PortugueseNumerals(Numerals):
    def cardinal(self, value: int, noun: str = "") -> str:
        return self.spell(value, f"spellout-cardinal-{'feminine' if is_feminine(noun) else 'masculine'}")

    def decimals(self, digits: str) -> str:
        return self.integer(digits) if len(digits) <= 2 else self.digit_by_digit(digits)

    def ordinal(self, value: int, ending: str) -> str | None:
        marks = re.fullmatch(r"\.?([ºª°])(s?)|([oa])", ending)
        if not marks:
            return None
        gender = "feminine" if (marks[1] or marks[3]) in "ªa" else "masculine"
        return " ".join(word + (marks[2] or "") for word in self.spell(value, f"spellout-ordinal-{gender}").split())

    def count(self, number: str, noun: str) -> str:
        reading = self.number(number, after=noun.split()[0])
        return self.scaled_currency(reading, noun)

    def scaled_currency(self, scale: str, currency: str) -> str:
        takes_de = scale.endswith(("ão", "ões")) and not currency.startswith("por ")
        return f"{scale} de {currency}" if takes_de else f"{scale} {currency}"

    def join(self, larger: str, smaller: str) -> str:
        return f"{larger} e {smaller}"

    def fraction(self, numerator: int, denominator: int) -> str:
        if not 0 < numerator < denominator <= 10:
            return super().fraction(numerator, denominator)
        name = {2: "meio", 3: "terço"}.get(denominator) or self.spell(denominator, "spellout-ordinal-masculine")
        return f"{self.spell(numerator)} {name}{'s' if numerator > 1 else ''}"

    def date(self, day: int, month: str, year: int) -> str:
        return f"{self.spell(day)} de {month} de {self.spell(year)}"

    def time(self, hours: int, minutes: int, seconds: int, *, after: str) -> str:
        reading = self.cardinal(hours, "horas")
        if after not in ("horas", "h"):
            reading += " hora" if hours == 1 else " horas"
        if seconds:
            return f"{reading} {self.spell(minutes)} minutos e {self.spell(seconds)} segundos"
        return f"{reading} e {self.spell(minutes)}" if minutes else reading
