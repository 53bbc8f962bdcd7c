"""Text as people really type and save it."""

import textwrap
import unicodedata
import warnings

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tts_prosody
from benchmarks.papers import TEXTS
from tests.helpers import phrased, prosody, without_spelling, words
from tts_prosody import ProsodyError, ProsodyWarning
from tts_prosody.model.utterance import groups
from tts_prosody.text.clean import MAX_TEXT_LENGTH


@pytest.mark.parametrize("text", ["घर चलो ।", "घर चलो|", "घर चलो।।", "घर चलो॥", "घर चलो.", "घर चलो"])
def test_every_way_to_end_a_hindi_sentence_gives_the_same_words_and_commands(text):
    assert without_spelling(prosody(text)) == without_spelling(prosody("घर चलो।"))
    assert words(text) == words("घर चलो।")


@pytest.mark.parametrize(
    ("lang", "odd", "plain"),
    [
        ("hi", "पे\u095c", "पे\u0921\u093c"),
        ("hi", "क्\u200dया रक्\u200cत\u00a0है", "क्या रक्त है"),
        ("pt", unicodedata.normalize("NFD", "não há"), "não há"),
        ("pt", "\ufeffsi\u00adtua\u00adção\u00a0ﬁnal", "situação final"),
        ("pt", "o guarda-\r\nchuva d’água", "o guarda-chuva d'água"),
    ],
)
def test_invisible_differences_make_no_difference(lang, odd, plain):
    assert tts_prosody.analyze(odd, lang=lang) == tts_prosody.analyze(plain, lang=lang)


@pytest.mark.parametrize(
    ("lang", "text", "expected"),
    [
        ("hi", "सुनो,कल आना!", "सुनो ‖ कल आना"),
        ("hi", "रुको… अभी आया।", "रुको ‖ अभी आया"),
        ("hi", "रुको...अभी आया।", "रुको ‖ अभी आया"),
        ("pt", "Não sei… talvez amanhã.", "Não sei ‖ talvez amanhã"),
        ("pt", "Sim,claro", "Sim ‖ claro"),
    ],
)
def test_a_mark_makes_a_break_with_or_without_a_space(lang, text, expected):
    assert phrased(text, lang) == expected


def test_capitals_and_hard_wrapping_read_as_ordinary_text():
    text = " ".join(TEXTS["pt"].values()) + " O Sr. Silva vi-o no 2.º andar."
    plain = without_spelling(prosody(text, lang="pt"))
    assert without_spelling(prosody(text.upper(), lang="pt")) == plain
    assert without_spelling(prosody(textwrap.fill(text, 70), lang="pt")) == plain


def test_a_blank_line_ends_a_sentence():
    assert [word.sentence for word in words("Primeiro capítulo\n\nEra uma\nvez", "pt")] == [0, 0, 1, 1, 1]


@pytest.mark.parametrize(
    ("lang", "text"), [("hi", "लड़का पुराना कमरा "), ("pt", "menino bonito corre "), ("pt", "de a o ")]
)
def test_300_words_without_punctuation_are_phrased_and_paused(lang, text):
    found = prosody(text * 100, lang=lang).words
    for is_onset, longest in (
        (lambda i: found[i].phrase_onset, 50),
        (lambda i: found[i].start > found[i - 1].end, 110),
    ):
        assert max(sum(len(found[i].syllables) for i in unit) for unit in groups(300, is_onset)) <= longest
    if text != "de a o ":
        assert max(map(len, groups(300, lambda i: found[i].phrase_onset))) <= 10


@pytest.mark.parametrize(
    ("text", "lang", "cause"),
    [
        ("", "hi", "empty"),
        (" \n ", None, "empty"),
        ("?! …", "pt", "only punctuation"),
        ("😀🙏", None, "emoji"),
        ("घर चलो", "pt", "Devanagari script, but language 'pt'"),
        ("Olá", None, "give --lang"),
        ("Olá", "xx", "unknown language 'xx'"),
        ("ol\udce1", "pt", "not valid Unicode"),
        pytest.param("a " * MAX_TEXT_LENGTH, "pt", "limit is 500,000", id="too long"),
        pytest.param("a" * 501, "pt", "limit for a word is 500", id="word too long"),
    ],
)
def test_text_that_cannot_be_spoken_is_refused_with_its_cause(text, lang, cause):
    with pytest.raises(ProsodyError, match=cause):
        tts_prosody.say(text, lang=lang)


def test_a_stray_emoji_is_skipped_with_a_warning():
    with pytest.warns(ProsodyWarning, match="😀"):
        assert words("घर 😀 चलो👍🏽।") == words("घर चलो।")


@pytest.mark.parametrize(("written", "code"), [("PT", "pt"), ("pt_PT", "pt"), ("pt_PT.UTF-8", "pt"), ("hi-IN", "hi")])
def test_language_tags_are_read_however_they_are_written(written, code):
    assert tts_prosody.analyze("25", lang=written).language == code


def test_espeak_markup_in_the_text_stays_text():
    assert [word.spoken for word in prosody("[[olá]] <bom>dia</bom>", lang="pt").words] == ["olá", "bom", "dia", "bom"]


def test_markup_sets_focus_and_forces_or_forbids_a_break():
    assert [word.focus for word in words("O *João Silva* comeu o **bolo**.", "pt")] == [
        False,
        True,
        True,
        False,
        False,
        True,
    ]
    assert phrased("राम // घर गया") == "राम | घर गया"
    assert phrased("राम ने~खाना खाया") == phrased("राम ने ~ खाना खाया") == "राम ने खाना खाया"
    assert phrased("Sim,~senhor", "pt") == "Sim senhor"


PIECES = (
    "घर ने और क्या की ड़ ् ा ं ः ॰ । १२ डॉ. ₹ olá de que Sr. D. XX º € % h 3 ,5 .000 / : - ' * // ~ ? ! … ( \" [[ ]] @ 😀"
)


@given(
    st.lists(st.sampled_from([*PIECES.split(), " ", " ", "\n"]) | st.text(max_size=3), max_size=14),
    st.sampled_from(["hi", "pt"]),
)
def test_any_text_gives_well_ordered_times_or_a_clear_error(pieces, lang):
    with warnings.catch_warnings(action="ignore", category=ProsodyWarning):
        try:
            document = prosody("".join(pieces), lang=lang)
        except ProsodyError as error:
            assert "text" in str(error)
            return
    edges = [time for word in document.words for phone in word.phones for time in (phone.start, phone.end)]
    assert edges == sorted(edges) and edges[-1] < document.duration
    assert document.words[0].clause_onset
