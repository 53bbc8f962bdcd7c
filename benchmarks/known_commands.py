"""Contours made of known commands, with unvoiced gaps and jitter, and how many of the commands a fit finds."""

import numpy as np

from tts_prosody import AccentCommand, Model, PhraseCommand, PitchTrack, Prosody


def known_contour(seed: int, model: Model | None = None, duration: float | None = None) -> tuple[Prosody, PitchTrack]:
    random = np.random.default_rng(seed)
    duration = duration or random.uniform(2.5, 6)
    phrases = [PhraseCommand(random.uniform(-0.15, 0.05), random.uniform(0.25, 0.55))]
    while (t0 := phrases[-1].t0 + random.uniform(1, 2)) < duration - 0.7:
        phrases.append(PhraseCommand(t0, random.uniform(0.12, 0.35)))
    accents, t1 = [], random.uniform(0.2, 0.4)
    while (t2 := t1 + random.uniform(0.12, 0.35)) < duration - 0.15:
        negative = random.random() < 0.3
        accents.append(AccentCommand(t1, t2, -random.uniform(0.1, 0.3) if negative else random.uniform(0.12, 0.45)))
        t1 = t2 + (0 if negative and random.random() < 0.5 else random.uniform(0.08, 0.35))
    model = model or Model(random.uniform(80, 200))
    truth = Prosody(model=model, duration=duration, phrase_commands=tuple(phrases), accent_commands=tuple(accents))
    times = np.arange(0, duration, 0.01)
    f0 = truth.f0(times) * (1 + 0.01 * random.standard_normal(len(times))) * (times >= 0.2)
    clock = 0.2
    while clock < duration:
        start = clock + random.uniform(0.15, 0.45)
        clock = start + random.uniform(0.04, 0.12)
        f0[(times >= start) & (times < clock)] = 0
    return truth, PitchTrack(times, f0)


def recovered(pairs: list[tuple[Prosody, Prosody]]) -> tuple[float, float]:
    """The shares of true accent commands (sign, edges within 80 ms) and phrase commands (150 ms) in the fits."""
    accents = [
        any(c.aa * true.aa > 0 and max(abs(c.t1 - true.t1), abs(c.t2 - true.t2)) <= 0.08 for c in fit.accent_commands)
        for truth, fit in pairs
        for true in truth.accent_commands
    ]
    phrases = [
        any(abs(c.t0 - true.t0) <= 0.15 for c in fit.phrase_commands)
        for truth, fit in pairs
        for true in truth.phrase_commands
    ]
    return float(np.mean(accents)), float(np.mean(phrases))
