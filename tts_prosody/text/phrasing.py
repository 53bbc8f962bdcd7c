"""Prosodic words, phrases, clauses and their types, from grammar, punctuation, length and the user's markup."""

from collections.abc import Sequence

from tts_prosody.model.utterance import CLOSING_MARKS, SentenceType, groups
from tts_prosody.text.reader import Boundary, Reader
from tts_prosody.text.tokens import Token


def boundaries(sentence: Sequence[Token], reader: Reader) -> list[Boundary]:
    """The juncture before each word."""
    found = [Boundary.CLAUSE] + [reader.boundary(sentence, index) for index in range(1, len(sentence))]
    tied = {index + 1 for index, token in enumerate(sentence[:-1]) if token.markup == "tie"}
    for index, token in enumerate(sentence[1:], 1):
        if token.opens_question:
            found[index] = Boundary.CLAUSE
        elif index in tied:
            found[index] = min(found[index], Boundary.WORD)
        elif sentence[index - 1].markup == "break":
            found[index] = max(found[index], Boundary.PHRASE)
        elif token.focus and not sentence[index - 1].focus and reader.leans_left(token):
            found[index] = max(found[index], Boundary.WORD)

    # Length alone never parts a number from what it counts.
    tied |= {
        index + 1
        for index, token in enumerate(sentence)
        if "number" in token.tags and found[index + 1 : index + 2] == [Boundary.WORD]
    }
    lengths = [len(token.syllables) for token in sentence]
    limits = reader.settings.phrasing
    needed = {
        Boundary.OPTIONAL_PHRASE: limits.comfortable,
        Boundary.WORD: limits.longest - limits.shortest,
        Boundary.NONE: limits.breath,
    }
    _divide(found, lengths, Boundary.PHRASE, needed, limits.shortest, tied)
    _divide(found, lengths, Boundary.CLAUSE, {Boundary.PHRASE: limits.breath}, limits.longest, tied)
    return found


def _divide(
    found: list[Boundary], lengths: list[int], level: Boundary, needed: dict[Boundary, int], rest: int, tied: set[int]
) -> None:
    """Raise a boundary to ``level`` once the syllables before it are as many as it needs, and ``rest`` remain."""
    for unit in list(groups(len(found), lambda index: found[index] >= level)):
        so_far, remaining = 0, sum(lengths[index] for index in unit)
        for index in unit:
            if index not in tied and found[index] in needed and so_far >= needed[found[index]] and remaining >= rest:
                found[index], so_far = level, 0
            so_far += lengths[index]
            remaining -= lengths[index]


def sentence_types(sentence: Sequence[Token], found: Sequence[Boundary], reader: Reader) -> list[SentenceType]:
    """The type of each word's clause."""
    clauses = [sentence[c.start : c.stop] for c in groups(len(found), lambda index: found[index] == Boundary.CLAUSE)]
    types: list[SentenceType] = []
    for series in groups(len(clauses), lambda index: clauses[index - 1][-1].punctuation in CLOSING_MARKS):
        mark = clauses[series[-1]][-1].punctuation
        if mark == "question":
            first = next((index for index in series if clauses[index][0].opens_question), series.start)
            types += ["statement"] * (first - series.start)
            types += [reader.question_type(clauses[first : series.stop])] * (series.stop - first)
            continue
        for index in series:
            previous, was = (clauses[index - 1], types[-1]) if index else ((), "statement")
            kind = reader.clause_type(clauses[index], previous, was)
            types.append("exclamation" if mark == "exclamation" and kind != "imperative" else kind)
    return [kind for clause, kind in zip(clauses, types, strict=True) for _ in clause]
