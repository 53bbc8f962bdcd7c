"""Timing calls, and the time and memory of whole commands."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

PROGRAM = str(Path(sys.executable).with_name("tts-prosody"))


def best_of(repeats: int, *calls: Callable[[], object]) -> list[float]:
    """The shortest time of each call, warm, taking turns so that all meet the same machine."""
    best = [float("inf")] * len(calls)
    for _ in range(repeats + 1):
        for index, call in enumerate(calls):
            start = time.perf_counter()
            call()
            best[index] = min(best[index], time.perf_counter() - start)
    return best


def process(*command: object, env: dict[str, str] | None = None) -> tuple[float, float]:
    """Seconds, and the peak memory in megabytes."""
    start = time.perf_counter()
    child = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, env=env)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise subprocess.CalledProcessError(child.returncode, command)
    return time.perf_counter() - start, usage.ru_maxrss / 1024
