"""Which writer an extension picks, and writing several files as one step."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from tts_prosody.errors import ProsodyError, suggest
from tts_prosody.files import StrPath, check_outputs, staged
from tts_prosody.model.prosody import Analysis, Prosody
from tts_prosody.model.signals import Audio

# Each module has ``write(content, path)``, and is imported only when it is needed.
_WRITERS = {
    **dict.fromkeys((".wav", ".flac"), "audio"),
    **dict.fromkeys((".png", ".svg", ".pdf"), "figure"),
    ".json": "document",
}


@dataclass(frozen=True, slots=True)
class Content:
    """What there is to write. A writer asks for the part that it needs."""

    document: Prosody | Analysis | None = None
    make_audio: Callable[[], Audio] | None = None

    def audio(self) -> Audio:
        if self.make_audio is None:
            raise ProsodyError("there is no audio to write")
        return self.make_audio()

    def prosody(self) -> Prosody:
        if not isinstance(self.document, Prosody):
            raise ProsodyError("there are no commands to write")
        return self.document


def check_paths(paths: Sequence[StrPath], inputs: Iterable[StrPath | None] = ()) -> None:
    for path in paths:
        if (suffix := Path(path).suffix.lower()) not in _WRITERS:
            raise ProsodyError(f"cannot write {path}: unknown extension '{suffix}'; {suggest(suffix, _WRITERS)}")
    check_outputs(paths, inputs)


def write_all(content: Content, paths: Sequence[StrPath]) -> None:
    check_paths(paths)
    with staged(paths) as drafts:
        for path, draft in zip(paths, drafts, strict=True):
            try:
                import_module(f"{__package__}.{_WRITERS[draft.suffix.lower()]}").write(content, draft)
            except ProsodyError as error:
                raise ProsodyError(f"cannot write {path}: {error}") from None
