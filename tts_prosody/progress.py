"""A progress bar on standard error, when that is a terminal."""

import sys
from collections.abc import Iterable, Sized
from typing import TypeVar

Item = TypeVar("Item")


def tracked(items: Iterable[Item], description: str, total: int | None = None) -> Iterable[Item]:
    if sys.stderr is None or not sys.stderr.isatty():
        return items
    from rich.console import Console
    from rich.progress import track

    total = len(items) if isinstance(items, Sized) else total
    return track(items, description, total, console=Console(stderr=True), transient=True)
