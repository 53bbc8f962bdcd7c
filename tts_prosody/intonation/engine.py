"""Applying the rules to timed words.

Clashes are settled by the order of the rules alone: an accent command keeps the time that earlier rules left
free, and a phrase command is dropped when an earlier rule put one close by.
"""

import hashlib
from bisect import bisect_left, insort
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from tts_prosody.errors import ProsodyError
from tts_prosody.intonation.context import WORD_FEATURES, Sentence
from tts_prosody.intonation.schema import Rule, Scale
from tts_prosody.intonation.speaker import Speaker
from tts_prosody.model.commands import AccentCommand, Perturbation, PhraseCommand
from tts_prosody.model.position import position_of
from tts_prosody.model.prosody import Prosody
from tts_prosody.model.signals import HIGHEST_F0, LOWEST_F0
from tts_prosody.model.utterance import Word, sentences

SHORTEST_ACCENT = 0.05
CLOSEST_PHRASE_COMMANDS = 0.3
LARGEST_SCALE = 4.0
DECIMALS = 4


class Firings:
    """Where each rule applies in one sentence: its conditions hold and its draw succeeds."""

    def __init__(self, sentence: Sentence, rules: Sequence[Rule], seed: int) -> None:
        self.sentence = sentence
        self._rules = {rule.id: rule for rule in rules}
        self._seed = seed
        self._places: dict[str, dict[int, list[int]]] = {}
        self._sounds = ["", *("".join(phone.ipa for phone in word.phones) for word in sentence.words), ""]

    def of(self, name: str) -> dict[int, list[int]]:
        """For each word that the rule applies to, the syllables."""
        if name not in self._places:
            rule, places = self._rules[name], {}
            for index, word in enumerate(self.sentence.words if rule.enabled else ()):
                syllables = range(len(word.syllables)) if rule.on_syllables else [self.sentence.stress(index)]
                if chosen := [syllable for syllable in syllables if self._applies(rule, index, syllable)]:
                    places[index] = chosen
            self._places[name] = places
        return self._places[name]

    def _fired(self, name: str, index: int) -> bool:
        return index in self.of(name)

    def _applies(self, rule: Rule, index: int, syllable: int) -> bool:
        place = (self.sentence, index, syllable, self._fired)
        if not rule.when.holds(*place) or rule.unless.holds(*place):
            return False
        return rule.probability == 1 or self._draw(rule.id, index, syllable) < rule.probability

    def _draw(self, name: str, index: int, syllable: int) -> float:
        # Each draw hangs on its own rule and three words, so an edit elsewhere cannot change it.
        key = f"{self._seed} {name} {syllable} {' '.join(self._sounds[index : index + 3])}"
        return int.from_bytes(hashlib.blake2b(key.encode(), digest_size=8).digest()) / 2**64

    def places(self, rule: Rule) -> Iterator[tuple[Sentence, int, int]]:
        for index, syllables in self.of(rule.id).items():
            yield from ((self.sentence, index, syllable) for syllable in syllables)


def place_commands(words: Sequence[Word], speaker: Speaker, duration: float, *, seed: int = 0) -> Prosody:
    """The commands that the speaker's rules give to timed ``words``."""
    rules = speaker.rule_file.rules
    phrases: list[PhraseCommand] = []
    accents: list[AccentCommand] = []
    bumps: list[Perturbation] = []
    for extent in sentences(words):
        firings = Firings(Sentence(words[extent.start : extent.stop], speaker.reader.key), rules, seed)
        phrases += _phrase_commands(firings, rules, extent.start)
        accents += _accent_commands(firings, rules, extent.start, accents[-1].t2 if accents else -np.inf)
        bumps += _perturbations(firings, rules, extent.start)
    return Prosody(
        model=speaker.model,
        duration=duration,
        phrase_commands=tuple(sorted(phrases, key=lambda command: command.t0)),
        accent_commands=tuple(accents),
        perturbations=tuple(sorted(bumps, key=lambda bump: bump.time)),
        words=tuple(words),
        language=speaker.language,
        voice=speaker.name,
        style=speaker.style,
        seed=seed,
    )


def _phrase_commands(firings: Firings, rules: Sequence[Rule], first_word: int) -> Iterator[PhraseCommand]:
    taken: list[float] = []
    for rule in rules:
        for sentence, index, syllable in firings.places(rule) if rule.phrase else ():
            assert rule.phrase
            t0 = round(rule.phrase.at.time(sentence, index, syllable), DECIMALS)
            slot = bisect_left(taken, t0)
            if all(abs(t0 - other) >= CLOSEST_PHRASE_COMMANDS for other in taken[max(slot - 1, 0) : slot + 1]):
                taken.insert(slot, t0)
                if ap := _scaled(rule.phrase.amplitude, {rule.id, "phrases"}, firings, rules, index):
                    yield PhraseCommand(t0, ap, rule.id, first_word + index)


def _accent_commands(firings: Firings, rules: Sequence[Rule], first_word: int, floor: float) -> list[AccentCommand]:
    taken: list[tuple[float, float]] = []
    commands = []
    for rule in rules:
        for sentence, index, syllable in firings.places(rule) if rule.accent else ():
            assert rule.accent
            onset = max(round(rule.accent.onset.time(sentence, index, syllable), DECIMALS), floor)
            offset = round(rule.accent.offset.time(sentence, index, syllable), DECIMALS)
            kinds = {rule.id, "accents", "negative" if rule.accent.amplitude < 0 else "positive"}
            aa = _scaled(rule.accent.amplitude, kinds, firings, rules, index)
            for t1, t2 in list(_free_parts(onset, offset, taken)):
                insort(taken, (t1, t2))
                position = position_of(t1, t2, sentence.words[index], sentence.words) if aa < 0 else None
                commands.append(AccentCommand(t1, t2, aa, rule.id, first_word + index, position))
    return sorted((command for command in commands if command.aa), key=lambda command: command.t1)


def _free_parts(onset: float, offset: float, taken: list[tuple[float, float]]) -> Iterator[tuple[float, float]]:
    for slot in range(max(bisect_left(taken, (onset,)) - 1, 0), len(taken) + 1):
        start, end = taken[slot] if slot < len(taken) else (offset, offset)
        if min(start, offset) - onset >= SHORTEST_ACCENT:
            yield onset, min(start, offset)
        onset = max(onset, end)
        if onset >= offset:
            return


def _perturbations(firings: Firings, rules: Sequence[Rule], first_word: int) -> Iterator[Perturbation]:
    for rule in rules:
        if bump := rule.perturbation:
            for place in firings.places(rule):
                time = round(bump.at.time(*place), DECIMALS)
                yield Perturbation(time, bump.hz, bump.duration, rule.id, first_word + place[1])


def _scaled(amplitude: float, kinds: set[str], firings: Firings, rules: Sequence[Rule], index: int) -> float:
    for rule in rules:
        scale = rule.scale
        if scale and kinds & set(scale.commands) and not kinds & set(scale.spare) and index in firings.of(rule.id):
            amplitude *= _factor(scale, firings.sentence, index)
    return round(amplitude, DECIMALS)


def _factor(scale: Scale, sentence: Sentence, index: int) -> float:
    count = WORD_FEATURES[scale.per].read(sentence, index, 0) if scale.per else 1
    assert isinstance(count, int)
    factor = scale.by ** min(count, 100)
    if scale.by < 1:
        return max(factor, scale.limit or 0.0)
    return min(factor, scale.limit or LARGEST_SCALE)


def without_negative(prosody: Prosody) -> Prosody:
    """The same commands but for the negative accent commands."""
    return replace(prosody, accent_commands=tuple(command for command in prosody.accent_commands if command.aa > 0))


def check_range(prosody: Prosody) -> None:
    """Refuse a contour that no voice could speak, naming the rules at work where it leaves the range."""
    times = np.arange(0, prosody.duration, 0.01)
    with np.errstate(over="ignore"):
        f0 = prosody.f0(times)
    wild = np.flatnonzero(~((f0 >= LOWEST_F0) & (f0 <= HIGHEST_F0)))
    if wild.size:
        time = times[wild[0]]
        names = [c.rule for c in prosody.accent_commands if c.t1 <= time <= c.t2 + 0.1]
        names += [c.rule for c in prosody.phrase_commands if 0 <= time - c.t0 <= 1]
        blamed = ", ".join(f"'{name}'" for name in dict.fromkeys(names) if name) or "the commands there"
        raise ProsodyError(
            f"F0 leaves the range {LOWEST_F0:g}-{HIGHEST_F0:g} Hz at {time:.2f} s; reduce the amplitude of {blamed}"
        )
