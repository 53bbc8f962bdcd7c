"""Refusing a request before any work is done: from another site, too large, or one too many."""

import anyio
from starlette.datastructures import Headers
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from tts_prosody.network import is_foreign

LARGEST_UPLOAD, LARGEST_JSON = 50_000_000, 4_000_000
AT_WORK, WAITING = 2, 30
_UPLOAD_PATIENCE = 120


def refusal(status: int, message: str) -> JSONResponse:
    """In the shape that OpenAI's clients read."""
    body = {"error": {"message": message.encode(errors="replace").decode()[:2000], "type": "invalid_request_error"}}
    return JSONResponse(body, status, {"Retry-After": "1"} if status == 429 else None)


class Guards:
    def __init__(self, app: ASGIApp, bound_to: str) -> None:
        self._app, self._bound_to = app, bound_to
        self._admitted, self._turn = 0, anyio.Semaphore(AT_WORK)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        headers = Headers(scope=scope)
        if is_foreign(self._bound_to, headers.get("host"), headers.get("origin")):
            return await refusal(403, "requests for another host, or from another site, are refused")(
                scope, receive, send
            )
        if scope["method"] != "POST":
            return await self._app(scope, receive, send)
        if self._admitted >= AT_WORK + WAITING:
            return await refusal(429, "too many requests at once; try again shortly")(scope, receive, send)
        self._admitted += 1
        try:
            await self._post(scope, receive, send, headers)
        finally:
            self._admitted -= 1

    async def _post(self, scope: Scope, receive: Receive, send: Send, headers: Headers) -> None:
        limit = LARGEST_UPLOAD if headers.get("content-type", "").startswith("multipart/") else LARGEST_JSON
        body, more, declared = bytearray(), True, headers.get("content-length", "")
        announced = int(declared) if declared.isdecimal() else 0
        with anyio.move_on_after(_UPLOAD_PATIENCE):
            while more and max(len(body), announced) <= limit:
                message = await receive()
                if message["type"] == "http.disconnect":
                    return
                body += message.get("body", b"")
                more = message.get("more_body", False)
        if max(len(body), announced) > limit:
            return await refusal(413, f"the request is larger than the limit of {limit:,} bytes")(scope, receive, send)
        if more:
            return await refusal(408, "the request took too long to arrive")(scope, receive, send)
        unread: list[Message] = [{"type": "http.request", "body": bytes(body)}]

        async def replay() -> Message:
            return unread.pop() if unread else await receive()

        async with self._turn:
            await self._app(scope, replay, send)
