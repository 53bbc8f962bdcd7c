"""What a request may hold. No field can name a file, a command or a model on the server."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

LONGEST_TEXT = 5000
LONGEST_RECORDING = 300.0

Text = Annotated[str, Field(min_length=1, max_length=LONGEST_TEXT, examples=["लोग राजघाट जाते हैं।"])]
Name = Annotated[str, Field(pattern=r"^[\w.-]{1,60}$")]
Document = Annotated[dict[str, Any], Field(description="A prosody document")]
Format = Literal[
    "wav", "flac", "mp3", "ogg", "json", "png", "svg", "pdf", "TextGrid", "PitchTier", "PAC", "f0_ascii", "csv",
    "npy", "npz", "lf0", "pho", "ssml",
]  # fmt: skip


class Reading(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)

    text: Text
    voice: Name | None = Field(default=None, description="One of GET /v1/voices")
    lang: Name | None = None
    scheme: Name | None = None


class Speaking(Reading):
    style: Name | None = None
    rate: float | None = Field(default=None, ge=1, le=15)
    seed: int = Field(default=0, ge=0, le=2**53)
    negative: bool = True
    perturbation: bool = False
    fb: float | None = Field(default=None, ge=40, le=500)


class Contour(Speaking):
    step: float = Field(default=0.01, ge=0.002, le=1, description="Seconds between frames")


class Speech(Speaking):
    document: Document | None = Field(default=None, description="Edited commands, to speak in place of the rules'")
    vocoder: Literal["world", "psola"] = "world"
    format: Format = "wav"
    sample_rate: int | None = Field(default=None, ge=8000, le=48_000)
    hop_length: int | None = Field(default=None, ge=16, le=100_000)


class Export(BaseModel):
    model_config = ConfigDict(extra="forbid")

    document: Document
    format: Format = "json"


class OpenAISpeech(BaseModel):
    """Other fields, such as ``model`` and ``instructions``, are accepted and ignored."""

    input: Text
    voice: Name | dict[Literal["id"], Name] = "alloy"
    speed: float = Field(default=1.0, ge=0.25, le=4, allow_inf_nan=False)
    response_format: Literal["mp3", "opus", "flac", "wav", "pcm"] = "mp3"
