"""The files of the listening page, the same whether they are served or opened from disk."""

import json
import random
from collections.abc import Iterator
from pathlib import Path

from tts_prosody.errors import ProsodyError, suggest
from tts_prosody.experiment.folder import Experiment
from tts_prosody.experiment.trials import ANSWERS, as_one_wav, opaque, trials_of
from tts_prosody.intonation.yaml_source import Section, load_yaml

INSTRUCTIONS = Path(__file__).with_name("instructions.yaml")
_PAGE = Path(__file__).with_name("page")
_PRACTICE_TRIALS = 4


def instructions(folder: Path) -> dict[str, dict[str, str]]:
    """The folder's own wording, by language; a line that it lacks is ours."""
    ours, path = load_yaml(INSTRUCTIONS), folder / INSTRUCTIONS.name
    theirs = load_yaml(path) if path.exists() else ours
    for language, lines in theirs.items():
        if not isinstance(lines, Section):
            raise ProsodyError(f"{theirs.origins[language]}: expected the lines of language '{language}' here")
        for key, line in lines.items():
            if key not in ours["en"]:
                raise ProsodyError(f"{lines.origins[key]}: unknown line '{key}'; {suggest(key, ours['en'])}")
            if not isinstance(line, str):
                raise ProsodyError(f"{lines.origins[key]}: expected text; put it in quotation marks")
    return {code: {**ours.get(code, {**ours["en"], "name": code}), **lines} for code, lines in theirs.items()}


class Site:
    def __init__(self, experiment: Experiment, task: str, repeats: int, *, served: bool) -> None:
        self.experiment, self.task = experiment, task
        self.trials = trials_of(experiment, task, repeats)
        for member in (member for members in experiment.items.values() for member in members):
            if not (experiment.folder / member.file).is_file():
                raise ProsodyError(f"the manifest names {member.file}, which is not in {experiment.folder}")
        clearest = [
            trial for trial in self.trials.values() if trial.contrast == experiment.items[trial.contrast.item][-1]
        ]
        chance = random.Random(experiment.seed)
        practice = {
            opaque(experiment, "practice", n): chance.choice([t for t in clearest if t.is_signal == bool(n % 2)]).sounds
            for n in range(_PRACTICE_TRIALS)
        }
        volume = opaque(experiment, "volume")
        sounds = (
            {trial.id: trial.sounds for trial in self.trials.values()} | practice | {volume: [clearest[0].reference]}
        )
        self._sounds = {f"audio/{name}.wav": found for name, found in sounds.items()}
        design = {
            "id": opaque(experiment, task),
            "served": served,
            "task": task,
            "answers": ANSWERS[task][:: -1 if task == "same-different" else 1],
            "volume": volume,
            "practice": list(practice),
            "trials": [{"id": t.id, "item": opaque(experiment, t.contrast.item)} for t in self.trials.values()],
            "language": (experiment.language or "en").partition("-")[0],
            "instructions": instructions(experiment.folder),
        }
        self._files = {path.name: path.read_bytes() for path in _PAGE.iterdir()}
        self._files["design.js"] = f"const DESIGN = {json.dumps(design)};\n".encode()

    def names(self) -> Iterator[str]:
        # In order of id, so that the files' dates say nothing either.
        return iter([*self._files, *sorted(self._sounds)])

    def file(self, name: str) -> bytes | None:
        return as_one_wav(self.experiment, self._sounds[name]) if name in self._sounds else self._files.get(name)
