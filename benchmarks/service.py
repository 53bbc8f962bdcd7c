"""The HTTP service under 8 clients, on loopback: ``python -m benchmarks.service``."""

import hashlib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import requests

import tts_prosody
from benchmarks.papers import TEXTS
from tests.browser import serving
from tts_prosody.formats.audio import encode


def mixed_requests(count: int) -> list[tuple[str, dict]]:
    wav = encode(tts_prosody.say("घर चलो।").audio, ".wav")
    made = []
    for number in range(count):
        voice = ("hi", "pt-db", "hi-nk", "pt", "pt-br")[number % 5]
        text = " ".join(TEXTS[voice[:2]]["A"].split()[: 2 + number % 3])
        kinds = [
            ("analyze", {"json": {"text": text, "voice": voice}}),
            ("contour", {"json": {"text": text, "voice": voice, "seed": number}}),
            ("speech", {"json": {"text": text, "voice": voice, "vocoder": ("world", "psola")[number % 2]}}),
            ("audio/speech", {"json": {"input": text, "voice": voice}}),
            ("fit", {"files": {"audio": wav}, "data": {"text": "घर चलो"}}),
            ("apply", {"files": {"audio": wav}, "data": {"text": "घर चलो?"}}),
            ("speech", {"json": {"text": "…", "voice": voice}}),
        ]
        made.append(kinds[number % len(kinds)])
    return made


def answers(url: str, made: list[tuple[str, dict]], clients: int) -> list[tuple[int, str]]:
    def send(request: tuple[str, dict]) -> tuple[int, str]:
        reply = requests.post(f"{url}v1/{request[0]}", **request[1], timeout=120)
        return reply.status_code, hashlib.sha256(reply.content).hexdigest()

    with ThreadPoolExecutor(clients) as pool:
        return list(pool.map(send, made))


def main() -> None:
    made = mixed_requests(200)
    with serving("serve", "--port", 0) as (process, url):
        in_turn = answers(url, made, 1)
        for number in range(1, 7):
            found = answers(url, made, 8)
            memory = int(Path(f"/proc/{process.pid}/statm").read_text().split()[1]) * 4096 / 2**20
            print(
                f"round {number}: same as in turn: {found == in_turn};",
                f"statuses {sorted({s for s, _ in found})}; {memory:.0f} MB",
            )


if __name__ == "__main__":
    main()
