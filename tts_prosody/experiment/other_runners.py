"""The same stimuli for Praat's ExperimentMFC and for webMUSHRA."""

import html
from collections.abc import Mapping
from pathlib import Path

import yaml

from tts_prosody.experiment.folder import Experiment
from tts_prosody.experiment.trials import GAP, trials_of
from tts_prosody.files import write_lines
from tts_prosody.formats.praat_text import quoted


def write_praat(experiment: Experiment, lines: Mapping[str, str], path: Path) -> None:
    """The same/different task. Praat reads the values by their order, which its manual fixes for version 7."""
    trials = trials_of(experiment, "same-different", 1).values()
    pairs = sorted(",".join(Path(sound.file).stem for sound in trial.sounds) for trial in trials)

    def sounds(kind: str, tail: str, initial: float, medial: float) -> list[str]:
        texts = {"FileNameHead": "", "FileNameTail": tail, "CarrierBefore": "", "CarrierAfter": ""}
        silences = {"Initial": initial, "Medial": medial, "Final": 0}
        return [
            *(f"{kind}{name} = {quoted(text)}" for name, text in texts.items()),
            *(f"{kind}{name}SilenceDuration = {seconds:g}" for name, seconds in silences.items()),
        ]

    opening = "\n\n".join(lines[name] for name in ("welcome", "same-different", "start"))
    write_lines(
        path,
        [
            '"ooTextFile"',
            '"ExperimentMFC 7"',
            "blankWhilePlaying? <no>",
            "stimuliAreSounds? <yes>",
            *sounds("stimulus", ".wav", 0.4, GAP),
            f"numberOfDifferentStimuli = {len(pairs)}",
            *(f'    {quoted(pair)} ""' for pair in pairs),
            "numberOfReplicationsPerStimulus = 1",
            "breakAfterEvery = 0",
            "randomize = <PermuteBalancedNoDoublets>",
            f"startText = {quoted(opening)}",
            f"runText = {quoted(lines['answer'])}",
            f"pauseText = {quoted(lines['next'])}",
            f"endText = {quoted(lines['thanks'])}",
            "maximumNumberOfReplays = 0",
            *(f'{name}Button = 0 0 0 0 "" ""' for name in ("replay", "ok", "oops")),
            "responsesAreSounds? <no>",
            *sounds("response", "", 0, 0),
            "numberOfDifferentResponses = 2",
            f'    0.1 0.45 0.35 0.65 {quoted(lines["same"])} 30 "f" "same"',
            f'    0.55 0.9 0.35 0.65 {quoted(lines["different"])} 30 "j" "different"',
            "numberOfGoodnessCategories = 0",
        ],
    )


def write_webmushra(experiment: Experiment, lines: Mapping[str, str], name: str, path: Path) -> None:
    """Paired comparisons, for the folder copied to webMUSHRA's ``configs/name``, since its paths start at its root."""

    def page(kind: str, line: str, **settings: object) -> dict[str, object]:
        content = html.escape(lines[line]) if line else ""
        return {"type": kind, "id": kind, "name": html.escape(lines["title"]), "content": content, **settings}

    comparisons = [
        page(
            "paired_comparison",
            "",
            id=Path(other.file).stem,
            showWaveform=False,
            enableLooping=False,
            reference=f"configs/{name}/{reference.file}",
            stimuli={other.condition: f"configs/{name}/{other.file}"},
        )
        for reference, *others in experiment.items.values()
        for other in others
    ]
    configuration = {
        "testname": lines["title"],
        "testId": name,
        "bufferSize": 2048,
        "stopOnErrors": True,
        "showButtonPreviousPage": False,
        "remoteService": "service/write.php",
        "pages": [
            page("generic", "welcome"),
            page("volume", "volume", stimulus=comparisons[0]["reference"], defaultVolume=0.5),
            ["random", *comparisons],
            page("finish", "thanks", showResults=False, writeResults=True),
        ],
    }
    write_lines(path, [yaml.safe_dump(configuration, allow_unicode=True, sort_keys=False, width=120).rstrip()])
