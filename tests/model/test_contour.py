import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_prosody import AccentCommand, Model, Perturbation, PhraseCommand, Prosody
from tts_prosody.model import contour

times, amplitudes = st.floats(-1, 30), st.floats(-1, 1)
documents = st.builds(
    Prosody,
    model=st.builds(Model, st.floats(60, 300), st.floats(1, 6), st.floats(8, 40), st.floats(0.6, 1)),
    duration=st.just(30.0),
    phrase_commands=st.lists(st.builds(PhraseCommand, times, amplitudes), max_size=4).map(tuple),
    accent_commands=st.lists(
        st.builds(lambda t1, length, aa: AccentCommand(t1, t1 + length, aa), times, st.floats(0.01, 3), amplitudes),
        max_size=5,
    ).map(tuple),
)


def equation_1(document, t):
    model = document.model

    def gp(t):
        return model.alpha**2 * t * math.exp(-model.alpha * t) if t >= 0 else 0

    def ga(t):
        return min(1 - (1 + model.beta * t) * math.exp(-model.beta * t), model.gamma) if t >= 0 else 0

    return (
        math.log(model.fb)
        + sum(c.ap * gp(t - c.t0) for c in document.phrase_commands)
        + sum(c.aa * (ga(t - c.t1) - ga(t - c.t2)) for c in document.accent_commands)
    )


@given(documents, st.lists(times, max_size=30))
def test_the_contour_is_the_papers_equation_at_any_times_in_any_order(document, at):
    assert np.log(document.f0(at)) == pytest.approx([equation_1(document, t) for t in at], abs=1e-7)


@given(documents)
def test_flipping_every_command_mirrors_the_contour_about_the_baseline(document):
    flipped = replace(
        document,
        phrase_commands=tuple(replace(c, ap=-c.ap) for c in document.phrase_commands),
        accent_commands=tuple(replace(c, aa=-c.aa) for c in document.accent_commands),
    )
    at = np.linspace(0, 30, 200)
    assert document.f0(at) * flipped.f0(at) == pytest.approx(document.model.fb**2)


def test_a_long_accent_reaches_gamma_times_its_amplitude():
    document = Prosody(model=Model(100), duration=2, accent_commands=(AccentCommand(0, 2, -0.5),))
    assert document.f0(1.0) == pytest.approx(100 * math.exp(-0.45))


def test_a_perturbation_adds_hertz_and_fades():
    document = Prosody(model=Model(100), duration=1, perturbations=(Perturbation(0.5, 10, 0.04),))
    assert document.f0([0.49, 0.5, 0.52, 0.55]) == pytest.approx([100, 110, 105, 100])


def test_the_work_for_a_command_does_not_grow_with_the_utterance(monkeypatch):
    sizes = []
    response = contour.phrase_response
    monkeypatch.setattr(contour, "phrase_response", lambda t, alpha: sizes.append(len(t)) or response(t, alpha))
    for seconds in (20, 2000):
        Prosody(model=Model(100), duration=seconds, phrase_commands=(PhraseCommand(1, 0.3),)).f0(
            np.arange(0, seconds, 0.01)
        )
    assert sizes[0] == sizes[1]
