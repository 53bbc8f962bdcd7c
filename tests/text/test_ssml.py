import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import tts_prosody
from tests.helpers import prosody, semitones, without_spelling
from tts_prosody import ProsodyError, ProsodyWarning
from tts_prosody.errors import collected

PLAIN = "O menino comprou uma bola vermelha."


def ssml(body, **options):
    return prosody(f'<speak xml:lang="pt-PT">{body}</speak>', **options)


def middles(document):
    return np.array([(word.start + word.end) / 2 for word in document.words])


def test_structure_emphasis_and_substitution_are_our_own_markup():
    found = ssml("<p><s>O <emphasis>menino</emphasis> &amp; o <sub alias='senhor'>S.</sub></s>\n\n<s>Sim</s></p>")
    assert without_spelling(found) == without_spelling(prosody("O *menino* & o senhor. Sim.", lang="pt"))


def test_a_break_lasts_as_long_as_it_says():
    found = ssml(
        '<break time="1s"/>O menino <break time="700ms"/> comprou.<break strength="x-strong"/> Sim<break time="2s"/>'
    )
    edges = [0, *(time for word in found.words for time in (word.start, word.end)), found.duration]
    assert np.diff(edges)[::2] == pytest.approx([1, 0, 0.7, 1, 2], abs=0.001) and found.words[2].phrase_onset


def test_pitch_moves_only_its_words():
    plain, raised = ssml(PLAIN), ssml(PLAIN.replace("comprou", '<prosody pitch="+4st">comprou</prosody>'))
    assert (semitones(raised, middles(plain)) - semitones(plain, middles(plain)))[[1, 2, 4]] == pytest.approx(
        [0, 4, 0], abs=0.2
    )
    assert ssml(f'<prosody pitch="+10%">{PLAIN}</prosody>').model.fb == pytest.approx(1.1 * plain.model.fb)
    assert ssml(f'<prosody pitch="200Hz">{PLAIN}</prosody>').f0(middles(plain)).mean() == pytest.approx(200, abs=0.1)


def test_range_and_rate_scale_what_they_enclose():
    plain, wide = ssml(PLAIN), ssml(f'<prosody range="150%">{PLAIN}</prosody>')
    assert semitones(wide, middles(plain)) == pytest.approx(1.5 * semitones(plain, middles(plain)), abs=0.02)
    slow = ssml(PLAIN.replace("uma bola", '<prosody rate="50%">uma bola</prosody>'))
    ratios = [(a.end - a.start) / (b.end - b.start) for a, b in zip(slow.words, plain.words, strict=True)]
    assert ratios[4] > 1.6 and ratios[1] < 1.25


def test_an_unknown_tag_gets_a_warning_and_its_text_is_spoken():
    with pytest.warns(ProsodyWarning, match="<say-as>"):
        assert ssml("<say-as interpret-as='cardinal'>25</say-as>").words[0].spoken == "vinte e cinco"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('<!DOCTYPE speak [<!ENTITY a "घर">]><speak>&a;</speak>', "not expanded"),
        ('<!DOCTYPE speak [<!ENTITY a SYSTEM "pyproject.toml">]><speak>&a;</speak>', "not expanded"),
        ("<speak>\nघर & चलो</speak>", "SSML line 2"),
        ('<speak>घर<break time="1h"/></speak>', "300ms"),
        ('<speak><prosody rate="quick">घर</prosody></speak>', "quick"),
    ],
)
def test_bad_ssml_gets_its_cause(text, message):
    with pytest.raises(ProsodyError, match=message):
        tts_prosody.say(text)


VALUES = st.sampled_from("0 -100% 400% +99st -30Hz 0Hz 1e9 x-low default 0.3 25% +2st".split())
TAGS = st.one_of(
    st.sampled_from(["s", "p", "emphasis", "sub alias=''", "break", "break time='0ms'", "desc"]),
    st.builds("prosody {}='{}'".format, st.sampled_from(["pitch", "range", "rate"]), VALUES),
)
BODIES = st.recursive(
    st.sampled_from(["घर ", "25", "।", "*", "में", "", "😀"]),
    lambda inner: st.builds(
        lambda tag, parts: f"<{tag}>{''.join(parts)}</{tag.split()[0]}>{parts[0]}",
        TAGS,
        st.lists(inner, min_size=1, max_size=3),
    ),
)


@given(BODIES)
def test_any_ssml_is_spoken_or_refused_clearly(body):
    try:
        with collected():
            found = prosody(f"<speak>{body}</speak>", lang="hi")
    except ProsodyError:
        return
    edges = [time for command in found.accent_commands for time in (command.t1, command.t2)]
    assert edges == sorted(edges) and found.words[-1].end <= found.duration
