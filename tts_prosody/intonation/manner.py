"""A wider or narrower range, and a higher or lower pitch, for some of the words: still as commands."""

import math
from collections.abc import Sequence
from dataclasses import replace

from tts_prosody.errors import ProsodyError
from tts_prosody.model.commands import AccentCommand, summed
from tts_prosody.model.prosody import Prosody
from tts_prosody.model.utterance import groups
from tts_prosody.text.ssml import Manner

RULE = "ssml-pitch"
# So that the change is mostly made when the word begins.
_LEAD = 0.08


def in_manner(prosody: Prosody, manners: Sequence[Manner]) -> Prosody:
    if all(manner.range == manner.pitch == 1 and manner.hertz is None and not manner.add for manner in manners):
        return prosody
    phrases = tuple(replace(c, ap=round(c.ap * manners[c.word or 0].range, 4)) for c in prosody.phrase_commands)
    accents = tuple(replace(c, aa=round(c.aa * manners[c.word or 0].range, 4)) for c in prosody.accent_commands)
    prosody = replace(
        prosody, phrase_commands=tuple(c for c in phrases if c.ap), accent_commands=tuple(c for c in accents if c.aa)
    )
    words, usual = prosody.words, float(prosody.f0([(word.start + word.end) / 2 for word in prosody.words]).mean())
    factors = [((manner.hertz or usual) * manner.pitch + manner.add) / usual for manner in manners]
    if not 0.25 <= min(factors) <= max(factors) <= 4:
        raise ProsodyError(f"the SSML asks for a pitch over two octaves from the voice's {usual:.0f} Hz")
    if len(set(factors)) == 1:
        return replace(prosody, model=replace(prosody.model, fb=round(prosody.model.fb * factors[0], 2)))
    lifts = [
        AccentCommand(
            round(words[run[0]].start - _LEAD, 4),
            round(min([words[run[-1]].end, *(word.start - _LEAD for word in words[run.stop :][:1])]), 4),
            math.log(factors[run[0]]) / prosody.model.gamma,
            RULE,
            run[0],
        )
        for run in groups(len(words), lambda index: factors[index] != factors[index - 1])
        if factors[run[0]] != 1
    ]
    return replace(prosody, accent_commands=summed(lifts, prosody.accent_commands))
