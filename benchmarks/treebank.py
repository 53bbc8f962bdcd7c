"""Reading CoNLL-U treebanks, and pairing their tokens with our words."""

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from pathlib import Path

from tts_prosody import Word
from tts_prosody.text.clean import clean


@dataclass(frozen=True)
class TaggedSentence:
    text: str
    tokens: tuple[tuple[str, str], ...]  # written form and UPOS; a contraction has the tag of its first part


def read_treebank(path: Path) -> list[TaggedSentence]:
    return [_sentence(block.splitlines()) for block in path.read_text(encoding="utf-8").strip().split("\n\n")]


def _sentence(lines: list[str]) -> TaggedSentence:
    text = next(line for line in lines if line.startswith("# text =")).partition("=")[2].strip()
    rows = [line.split("\t") for line in lines if not line.startswith("#")]
    tokens, index = [], 0
    while index < len(rows):
        first, _, last = rows[index][0].partition("-")
        tag = rows[index + bool(last)][3]
        if tag != "PUNCT":
            tokens.append((clean(rows[index][1]), tag))
        index += int(last) - int(first) + 2 if last else 1
    return TaggedSentence(text, tuple(tokens))


def pairs(sentence: TaggedSentence, words: tuple[Word, ...]) -> Iterator[tuple[str, str | None, str | None]]:
    """Form, gold tag and our class; one is None where the two split the text differently."""
    matcher = SequenceMatcher(
        None, [form for form, _ in sentence.tokens], [word.text for word in words], autojunk=False
    )
    for kind, first, last, start, end in matcher.get_opcodes():
        gold, ours = sentence.tokens[first:last], words[start:end]
        if kind == "equal":
            yield from ((form, tag, word.word_class) for (form, tag), word in zip(gold, ours, strict=True))
        else:
            yield from ((form, tag, None) for form, tag in gold)
            yield from ((word.text, None, word.word_class) for word in ours)
