import pytest

from benchmarks import text_analysis
from benchmarks.treebank import read_treebank
from tests.helpers import prosody


@pytest.mark.parametrize(
    ("task", "target"),
    [("Hindi postpositions", 0.96), ("Hindi conjunctions", 0.95), ("Portuguese function words", 0.96)],
)
def test_word_classes_agree_with_the_treebanks(reference, task, target):
    lang, file, tags, classes = text_analysis.TASKS[task]
    assert text_analysis.f1(read_treebank(reference / "text" / file)[1::2], lang, tags, classes) >= target


def test_hindi_syllable_counts_agree_with_the_lexicon(reference):
    entries = text_analysis.read_syllable_counts(reference / "text" / "hi-syllables.tsv")
    assert text_analysis.syllable_accuracy(entries) >= 0.96


@pytest.mark.filterwarnings("ignore::tts_prosody.ProsodyWarning")
@pytest.mark.parametrize(("lang", "file"), [("hi", "hi-pud.conllu"), ("pt", "pt-bosque.conllu")])
def test_every_treebank_sentence_gets_commands(reference, lang, file):
    sentences = read_treebank(reference / "text" / file)
    document = prosody("\n\n".join(sentence.text for sentence in sentences), lang=lang)
    commanded = {document.words[command.word].sentence for command in document.phrase_commands}
    assert len(commanded) == document.words[-1].sentence + 1 >= len(sentences)
