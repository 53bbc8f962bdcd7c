"""Gradient descent (Adam) for the aligner's network."""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from tts_prosody.speech.phone_model import Matrix, activations


def random_weights(sizes: list[int], random: np.random.Generator) -> dict[str, Matrix]:
    weights = {}
    for number, (inputs, outputs) in enumerate(pairwise(sizes), 1):
        weights[f"w{number}"] = random.normal(0, inputs**-0.5, (inputs, outputs)).astype(np.float32)
        weights[f"b{number}"] = np.zeros(outputs, dtype=np.float32)
    return weights


def descend(weights: dict[str, Matrix], batches: Iterable[tuple[Matrix, NDArray[np.intp]]], rate: float) -> float:
    """One pass, changing ``weights`` in place. Returns the mean cross-entropy."""
    means = {name: np.zeros_like(value) for name, value in weights.items()}
    squares = {name: np.zeros_like(value) for name, value in weights.items()}
    losses = []
    for step, (inputs, labels) in enumerate(batches, 1):
        *layers, log_p = activations(inputs, weights)
        rows = np.arange(len(labels))
        losses.append(-log_p[rows, labels].mean())
        error = np.exp(np.maximum(log_p, -30))
        error[rows, labels] -= 1
        gradients = {}
        for number in range(len(layers), 0, -1):
            below = layers[number - 1]
            gradients |= {f"w{number}": below.T @ error, f"b{number}": error.sum(axis=0)}
            if number > 1:
                error = (error @ weights[f"w{number}"].T) * (below > 0)
        size = rate * (1 - 0.99**step) ** 0.5 / (1 - 0.9**step)
        for name, gradient in gradients.items():
            means[name] += 0.1 * (gradient + 1e-12 - means[name])
            squares[name] += 0.01 * (gradient**2 + 1e-12 - squares[name])
            weights[name] -= size * (means[name] / np.sqrt(squares[name]) + 0.02 * weights[name])
    return float(np.mean(losses))
