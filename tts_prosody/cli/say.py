from typing import Annotated

from typer import Option

from tts_prosody.cli import options


def say(
    text: options.Text = None,
    outputs: options.Outputs = None,
    file: options.File = None,
    voice: options.Voice = None,
    lang: options.Lang = None,
    style: options.Style = None,
    rules: options.Rules = None,
    scheme: options.Scheme = None,
    rate: Annotated[float | None, Option(metavar="N", help="Syllables a second, in place of the voice's own.")] = None,
    seed: options.Seed = 0,
    no_negative: options.NoNegative = False,
    perturbation: options.Perturbation = False,
    carrier: options.Carrier = None,
    vocoder: options.Vocoder = "world",
) -> None:
    """Give text its intonation, and speak it.

    Writes audio (.wav, .flac), the prosody document (.json) or the figure (.png, .svg, .pdf).
    With no -o, prints the document.
    """
    import tts_prosody

    options.check_outputs(outputs, file, voice, rules)
    speech = tts_prosody.say(
        options.text_from(text, file),
        voice=voice,
        lang=lang,
        style=style,
        rules=rules,
        scheme=scheme,
        rate=rate,
        seed=seed,
        negative=not no_negative,
        perturbation=perturbation,
        carrier=carrier,
        vocoder=vocoder,
    )
    options.deliver(speech, outputs)
