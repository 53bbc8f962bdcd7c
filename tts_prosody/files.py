"""Reading users' files however they were saved, and writing ours whole or not at all."""

import codecs
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from tts_prosody.errors import ProsodyError, warn

StrPath = str | os.PathLike[str]

MAX_DATA_BYTES = 200_000_000

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_WESTERN_CHARACTERS = frozenset("áàâãäåçéèêíñóôõöúüßÁÀÂÃÇÉÊÍÓÔÕÚºª«»“”‘’–—…€£°¿¡\xa0")


def read_bytes(path: StrPath, max_bytes: int) -> bytes:
    try:
        with Path(path).open("rb") as file:
            data = file.read(max_bytes + 1)
    except OSError as error:
        raise ProsodyError(f"cannot read {path}: {error.strerror}") from None
    if len(data) > max_bytes:
        raise ProsodyError(f"{path} is larger than the limit of {max_bytes:,} bytes")
    return data


def read_text(path: StrPath, max_bytes: int) -> str:
    return decode(read_bytes(path, max_bytes), str(path))


def numbered_lines(path: StrPath) -> Iterator[tuple[str, str]]:
    """Each line that is not blank, after its place for a message."""
    lines = enumerate(read_text(path, MAX_DATA_BYTES).split("\n"), 1)
    return ((f"{path}, line {number}", line.strip()) for number, line in lines if line.strip())


def write_lines(path: Path, lines: Iterable[str]) -> None:
    with path.open("w", encoding="utf-8", errors="replace", newline="\n") as file:
        file.writelines(f"{line}\n" for line in lines)


def decode(data: bytes, name: str) -> str:
    """Text with ``\\n`` line ends from UTF-8, UTF-16, UTF-32 or a Western code page."""
    encoding = _unicode_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        # Well-formed multi-byte characters beside the faults show damaged UTF-8, not a code page.
        lenient = data.decode("utf-8", errors="replace")
        if encoding or len(lenient) - len(lenient.encode("ascii", errors="ignore")) >= 2 * lenient.count("\ufffd"):
            raise ProsodyError(f"{name} is damaged or not text at byte {error.start}; save it as UTF-8") from None
        text = _decode_code_page(data, name)
    text = text.rstrip("\x00\x1a")
    if "\x00" in text:
        raise ProsodyError(f"{name} is not a text file; save it as plain UTF-8 text")
    text = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    # Pasted with its Markdown fence; the first line stays, so that line numbers do.
    fenced = text.startswith("```") and text.rstrip().endswith("\n```")
    return text[text.index("\n") : text.rindex("```")] if fenced else text


def _unicode_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in every other byte: 0x00 for Latin, 0x09 for Devanagari.
    for encoding, high_bytes in (("utf-16-le", data[1:400:2]), ("utf-16-be", data[0:400:2])):
        if len(high_bytes) > 1 and high_bytes.count(0) + high_bytes.count(9) > 0.8 * len(high_bytes):
            return encoding
    return None


def _decode_code_page(data: bytes, name: str) -> str:
    readings = {page: data.decode(page, errors="replace") for page in _CODE_PAGES}
    best = max(readings, key=lambda page: sum(c in _WESTERN_CHARACTERS for c in readings[page]))
    if best != "cp1252":
        warn(f"{name} is not UTF-8 and was read as {best}; save it as UTF-8 if letters look wrong")
    return readings[best]


def check_outputs(outputs: Iterable[StrPath], inputs: Iterable[StrPath | None] = ()) -> None:
    """Refuse, before any work is done, an output that cannot be written or that is also an input."""
    sources = [Path(path) for path in inputs if path is not None and os.path.isfile(path)]  # noqa: PTH113
    for output in map(Path, outputs):
        try:
            if output.is_dir():
                raise ProsodyError(f"cannot write {output}: it is a folder; give a file name")
            if not output.parent.is_dir():
                raise ProsodyError(f"cannot write {output}: the folder {output.parent} does not exist")
            if output.exists() and any(output.samefile(source) for source in sources):
                raise ProsodyError(f"{output} is an input and would be overwritten; choose another output name")
        except OSError as error:
            raise ProsodyError(f"cannot write {output}: {error.strerror}") from None


@contextmanager
def staged(outputs: Sequence[StrPath]) -> Iterator[list[Path]]:
    """Temporary paths that take the outputs' names only if the whole block succeeds."""
    targets = [Path(output).resolve() for output in outputs]
    drafts = [target.with_name(f".{secrets.token_hex(6)}{Path(name).name[-24:]}")
              for target, name in zip(targets, outputs, strict=True)]  # fmt: skip
    try:
        for draft in drafts:
            draft.touch()
        yield drafts
        for draft, target in zip(drafts, targets, strict=True):
            draft.replace(target)
    except OSError as error:
        raise ProsodyError(f"cannot write {', '.join(map(str, outputs))}: {error.strerror}") from None
    finally:
        for draft in drafts:
            if draft.exists():
                draft.unlink()


@contextmanager
def staged_folder(folder: Path) -> Iterator[Path]:
    """A temporary folder that takes the name of a new or empty one only if the whole block succeeds."""
    target = folder.resolve()
    draft = target.with_name(f".{target.name[:100]}.{secrets.token_hex(6)}")
    try:
        if target.exists() and (not target.is_dir() or any(target.iterdir())):
            raise ProsodyError(f"{folder} already exists and is not empty; choose a new folder, or remove it")
        draft.mkdir(parents=True)
        yield draft
        if target.exists():
            target.rmdir()
        draft.rename(target)
    except OSError as error:
        raise ProsodyError(f"cannot write {folder}: {error.strerror}") from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)
