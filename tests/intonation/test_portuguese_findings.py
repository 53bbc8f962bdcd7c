"""The findings of the Porto study, and Frota's description of Lisbon."""

import numpy as np
import pytest

import tts_prosody
from benchmarks.papers import TEXTS, measured_pitch
from tests.helpers import dips, prosody, semitones

A, B, C = TEXTS["pt"].values()
VOICES = ["pt", "pt-df", "pt-jt", "pt-fm", "pt-mb", "pt-db"]


def dipped_words(text, voice):
    document = prosody(text, voice=voice)
    return [document.words[command.word].text for command in dips(document)]


@pytest.mark.parametrize("style", ["neutral", "emphatic", "respectful", "lisbon"])
def test_jt_has_no_negative_commands(style):
    document = prosody(f"{A} {B} {C}", voice="pt-jt", style=style)
    assert document.accent_commands and not dips(document)


def test_in_text_a_both_speakers_dip_at_the_second_sentence_and_only_df_at_later_phrases():
    assert dipped_words(A, "pt-df") == ["Aprendeu-a", "em", "e"]
    assert dipped_words(A, "pt-mb") == ["Aprendeu-a"]


@pytest.mark.parametrize("voice", VOICES)
def test_text_b_has_continuation_rises_except_after_clauses_three_and_six(voice):
    speech = tts_prosody.say(B, voice=voice)
    times, f0 = measured_pitch(speech.audio)
    rises = []
    for word in (word for word in speech.prosody.words if word.punctuation != "none"):
        stressed = [syllable for syllable in word.syllables if syllable.stressed][-1]
        tail = f0[(times >= stressed.nucleus.start) & (times <= word.end)]
        rises.append(bool(tail[-1] > tail[0]))
    assert rises == [True, True, False, True, True, False]


@pytest.mark.parametrize("voice", VOICES)
def test_text_c_is_level_then_peaks_on_the_stressed_syllable_of_lista_and_falls(voice):
    speech = tts_prosody.say(C, voice=voice)
    times, f0 = measured_pitch(speech.audio)
    found = speech.prosody.words
    stressed = found[-1].syllables[0]
    assert stressed.stressed and stressed.start < times[f0.argmax()] < stressed.end
    assert 12 * np.log2(f0.max() / f0[-1]) > 3
    assert np.ptp(semitones(speech.prosody, np.linspace(found[1].start, found[-2].end - 0.05))) < 2


def test_text_c_opens_with_a_large_fall_rise_in_db_and_none_in_fm():
    (dip,) = dips(prosody(C, voice="pt-db"))
    assert dip.word == 0 and dip.position == "clause_onset" and dip.aa < -0.3
    assert not dips(prosody(C, voice="pt-fm"))


def test_positive_accents_lie_on_stressed_syllables():
    document = prosody(f"{A} {C} Deu-lhe o guarda-chuva.", voice="pt-df")
    for command in (command for command in document.accent_commands if command.aa > 0):
        syllables = document.words[command.word].syllables
        assert any(s.stressed and command.t1 < s.end and command.t2 > s.start for s in syllables)


@pytest.mark.parametrize("text", [C, "Vens amanhã?"])
def test_a_lisbon_question_falls_on_the_last_stress_and_rises_after_it(text):
    document = prosody(text, voice="pt", style="lisbon")
    last = document.words[-1]
    stressed = next(syllable for syllable in last.syllables if syllable.stressed)
    pitch = semitones(document, np.linspace(stressed.nucleus.start, last.end))
    assert pitch[0] > pitch.min() + 1 and pitch[-1] > pitch.min() + 4


def test_lisbon_has_fewer_accents_inside_a_clause():
    counts = [
        sum(c.rule == "stress-accent" for c in prosody(B, voice="pt", style=s).accent_commands)
        for s in ("lisbon", None)
    ]
    assert counts[0] < counts[1] / 2
