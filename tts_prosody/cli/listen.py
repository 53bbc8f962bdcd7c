from contextlib import suppress
from pathlib import Path
from typing import Annotated

from typer import Option

from tts_prosody.cli import options


def listen(
    folder: options.Experiment,
    task: Annotated[str, Option(metavar="NAME", help="same-different, abx or preference.")] = "same-different",
    repeats: Annotated[int, Option(metavar="N", help="How often a listener hears each trial.")] = 1,
    host: options.Host = "127.0.0.1",
    port: options.Port = 8001,
    export: Annotated[Path | None, Option(metavar="DIR", help="Write a page that works from disk instead.")] = None,
) -> None:
    """Run the listening test in a browser."""
    import tts_prosody

    with suppress(KeyboardInterrupt):
        tts_prosody.listen(folder, task=task, repeats=repeats, host=host, port=port, export=export)
        print(f"open {export}/index.html; copy the files that listeners save to {folder}/responses")
