"""The papers' texts, and how closely each voice keeps to the papers: ``python -m benchmarks.papers [FOLDER]``.

With a folder that holds hi-pud.conllu, Table 2 of the Hindi paper is measured too.
"""

import sys
import warnings
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path
from typing import get_args

import numpy as np
import parselmouth

import tts_prosody
from benchmarks.treebank import read_treebank
from tts_prosody.model.commands import Position

TEXTS = {
    "hi": {
        "A": "गाँधी जी की समाधि पर फूल चढ़ाने के लिए लोग राजघाट जाते हैं ।",
        "B": "लोग यहाँ आते हैं और महात्मा जी की सिखाई बातों पर अमल करने की कसम दोहराते हैं ।",
    },
    "pt": {
        "A": "Conhece a situação na pele. Aprendeu-a na idade em que se aprende e se não esquece.",
        "B": "Fala com eles, conhece os seus sentimentos, faz com eles as mesmas contas que um dia fez: "
        "quanto custa uma casa lá na terra deles, quanto se ganha, quanto é necessário para se viver.",
        "C": "Deseja escolher mais algum produto desta lista?",
    },
}
TABLE_2 = {"hi-as": (38.9, 27.8, 5.5, 27.8), "hi-nk": (12.9, 19.4, 12.9, 54.8)}


def measured_pitch(audio: tts_prosody.Audio) -> tuple[np.ndarray, np.ndarray]:
    """Times and F0 of the frames that Praat finds voiced."""
    pitch = parselmouth.Sound(audio.samples.astype(float), audio.sample_rate).to_pitch(0.01, 60, 600)
    f0 = pitch.selected_array["frequency"]
    return pitch.xs()[f0 > 0], f0[f0 > 0]


def cents_off(audio: tts_prosody.Audio, prosody: tts_prosody.Prosody) -> np.ndarray:
    times, f0 = measured_pitch(audio)
    return np.abs(1200 * np.log2(f0 / prosody.f0(times)))


def speech_rates(prosody: tts_prosody.Prosody) -> tuple[float, float]:
    """Syllables a second without the pauses, and with them."""
    words = prosody.words
    syllables, span = sum(len(word.syllables) for word in words), words[-1].end - words[0].start
    pauses = sum(after.start - before.end for before, after in pairwise(words))
    return syllables / (span - pauses), syllables / span


def dip_positions(texts: Iterable[str], voice: str) -> list[float]:
    """Percentages in the order of Table 2."""
    counts: Counter[str | None] = Counter()
    with warnings.catch_warnings(action="ignore", category=tts_prosody.ProsodyWarning):
        for text in texts:
            counts.update(c.position for c in tts_prosody.say(text, voice=voice).prosody.accent_commands if c.aa < 0)
    return [100 * counts[position] / counts.total() for position in get_args(Position)]


def main(folder: Path | None) -> None:
    print("voice  text  median cents  within 100  peak   rate / nominal: without and with pauses")
    for voice in tts_prosody.voices():
        for name, text in TEXTS.get(voice.language, {}).items():
            speech = tts_prosody.say(text, voice=voice.name)
            cents, peak = cents_off(speech.audio, speech.prosody), np.abs(speech.audio.samples).max()
            rates = "  ".join(f"{rate / voice.rate:.2f}" for rate in speech_rates(speech.prosody))
            print(f"{voice.name:7}{name:6}{np.median(cents):8.1f}{np.mean(cents < 100):14.1%}{peak:8.2f}   {rates}")
    if folder:
        texts = [sentence.text for sentence in read_treebank(folder / "hi-pud.conllu")]
        print(f"\n{'':26}", *get_args(Position))
        for speaker, row in TABLE_2.items():
            print(f"{speaker + ', the paper':26}", *(f"{share:12.1f}" for share in row))
            for label, part in (("first 200", texts[:200]), ("other 300", texts[200:])):
                print(f"{speaker + ', ' + label:26}", *(f"{share:12.1f}" for share in dip_positions(part, speaker)))


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else None)
