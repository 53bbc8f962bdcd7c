from typing import Annotated

from typer import Option

from tts_prosody.cli import options


def words(
    audio: options.Recording,
    outputs: options.Outputs = None,
    method: Annotated[
        str, Option(metavar="learned|paper", help="Our trained model, or the paper's rules.")
    ] = "learned",
) -> None:
    """Find Hindi word boundaries from pitch, with no text.

    Writes .json, .TextGrid or the figure (.png, .svg, .pdf). With no -o, prints the JSON.
    """
    import tts_prosody

    tts_prosody.Segmentation._check(outputs or (), [audio])
    found = tts_prosody.words(audio, method=method)
    tts_prosody.save(found, *outputs or ())
    if not outputs:
        print(found._json())
