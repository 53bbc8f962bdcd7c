import json
from dataclasses import asdict

from tts_prosody.cli import options
from tts_prosody.cli.tables import print_table


def voices(lang: options.Lang = None, as_json: options.Json = False) -> None:
    """List the voices and styles."""
    import tts_prosody

    found = tts_prosody.voices(lang=lang)
    if as_json:
        print(json.dumps([asdict(voice) for voice in found], ensure_ascii=False, indent=2))
        return
    print_table(
        ("voice", "language", "Fb (Hz)", "syllables/s", "description"),
        ((v.name, v.language, f"{v.model.fb:g}", f"{v.rate:g}", v.description) for v in found),
    )
    print()
    styles = {(voice.language, name): text for voice in found for name, text in voice.styles.items()}
    print_table(("style", "language", "description"), ((name, code, text) for (code, name), text in styles.items()))
