"""From an experiment's responses to its figures, overall and by group."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from tts_prosody.errors import ProsodyError, warn
from tts_prosody.experiment import detection
from tts_prosody.experiment.folder import RESPONSES, Experiment
from tts_prosody.experiment.responses import Response, read_responses
from tts_prosody.experiment.trials import ANSWERS, MOST_REPEATS, PATTERNS, Trial, trials_of


@dataclass(frozen=True, slots=True)
class Answer:
    response: Response
    trial: Trial

    @property
    def yes(self) -> bool:
        return self.response.answer == ANSWERS[self.trial.task][0]

    @property
    def correct(self) -> bool:
        return self.yes == self.trial.is_signal


@dataclass(frozen=True, slots=True, kw_only=True)
class Sensitivity:
    """One group's result in one task, with 95% intervals. In a preference, "correct" means the contrast was chosen.

    ``d_prime`` and ``p`` pool the trials. ``p_listeners`` is a sign test over the listeners' own d′.
    """

    task: str
    by: str
    group: str
    listeners: int
    hits: int
    signal_trials: int
    false_alarms: int
    noise_trials: int
    correct: float
    correct_low: float
    correct_high: float
    d_prime: float
    d_prime_low: float
    d_prime_high: float
    p: float
    mean_listener_d_prime: float
    p_listeners: float
    median_reaction_time: float


GROUPINGS: dict[str, Callable[[Answer], str]] = {
    "all": lambda answer: "all",
    "sentence_type": lambda answer: answer.trial.contrast.sentence_type,
    "native_language": lambda answer: answer.response.native_language,
    "listener": lambda answer: answer.response.listener,
    "level": lambda answer: f"{answer.trial.contrast.level:g}",
}


def answers_of(experiment: Experiment) -> list[Answer]:
    """A file that was handed in twice counts once."""
    trials = {name: trial for task in PATTERNS for name, trial in trials_of(experiment, task, MOST_REPEATS).items()}
    paths = sorted(path for folder in (RESPONSES, "") for path in (experiment.folder / folder).glob("*.jsonl*"))
    answers: dict[tuple[str, str], Answer] = {}
    for path in (path for path in paths if not path.name.startswith(".")):
        responses = list(read_responses(path))
        known = [one for one in responses if one.trial in trials and one.answer in ANSWERS[trials[one.trial].task]]
        if len(known) < len(responses):
            warn(f"{path}: {len(responses) - len(known)} answers are to trials that are not in this manifest")
        for one in known:
            first = answers.setdefault((one.listener, one.trial), Answer(one, trials[one.trial]))
            if first.response.answer != one.answer:
                warn(f"{path}: listener '{one.listener}' answered some trials twice; only one answer to each counts")
    if not answers:
        raise ProsodyError(
            f"{experiment.folder} has no responses to its trials; run 'listen', or copy them to {RESPONSES}/"
        )
    return sorted(answers.values(), key=lambda one: (one.trial.task, one.response.listener, one.response.position))


def _grouped(answers: Sequence[Answer], key: Callable[[Answer], str]) -> dict[str, list[Answer]]:
    groups = defaultdict(list)
    for answer in answers:
        groups[key(answer)].append(answer)
    return dict(sorted(groups.items()))


def sensitivities(answers: Sequence[Answer], model: str) -> Iterator[Sensitivity]:
    for task, of_task in _grouped(answers, lambda answer: answer.trial.task).items():
        for by, key in GROUPINGS.items():
            groups = _grouped(of_task, key)
            if by != "level" or len(groups) > 1:
                yield from (_sensitivity(task, by, name, group, model) for name, group in groups.items())


def _counts(answers: Sequence[Answer]) -> tuple[tuple[int, int], tuple[int, int]]:
    signal, noise = ([one.yes for one in answers if one.trial.is_signal == wanted] for wanted in (True, False))
    return (sum(signal), len(signal)), (sum(noise), len(noise))


def _d_prime(task: str, model: str, answers: Sequence[Answer]) -> float:
    hits, false_alarms = _counts(answers)
    if not (hits[1] and false_alarms[1]):
        return np.nan
    return detection.d_prime(task, model, detection.corrected(*hits), detection.corrected(*false_alarms))


def _sensitivity(task: str, by: str, group: str, answers: Sequence[Answer], model: str) -> Sensitivity:
    hits, false_alarms = _counts(answers)
    right = sum(answer.correct for answer in answers)
    listeners = _grouped(answers, GROUPINGS["listener"]).values()
    own = [value for one in listeners if not np.isnan(value := _d_prime(task, model, one))]
    low, high = detection.exact_interval(right, len(answers))
    d_low, d_high = detection.d_prime_interval(task, model, hits, false_alarms)
    return Sensitivity(
        task=task,
        by=by,
        group=group,
        listeners=len(listeners),
        hits=hits[0],
        signal_trials=hits[1],
        false_alarms=false_alarms[0],
        noise_trials=false_alarms[1],
        correct=right / len(answers),
        correct_low=low,
        correct_high=high,
        d_prime=_d_prime(task, model, answers),
        d_prime_low=d_low,
        d_prime_high=d_high,
        p=detection.exact_test(task, hits, false_alarms),
        mean_listener_d_prime=float(np.mean(own)) if own else np.nan,
        p_listeners=detection.sign_test(task, own),
        median_reaction_time=float(np.median([answer.response.reaction_time for answer in answers])),
    )


def curves(rows: Sequence[Sensitivity]) -> dict[str, detection.Curve]:
    """For each task that was run on a continuum."""
    found = {}
    for task in dict.fromkeys(row.task for row in rows if row.by == "level"):
        steps = [row for row in rows if (row.task, row.by) == (task, "level")]
        totals = np.array([row.signal_trials + row.noise_trials for row in steps], dtype=float)
        correct = np.round(totals * [row.correct for row in steps])
        falling = task == "preference" and correct.sum() < totals.sum() / 2
        found[task] = detection.psychometric(np.array([float(row.group) for row in steps]), correct, totals, falling)
    return found
