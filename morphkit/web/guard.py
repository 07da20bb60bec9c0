"""Refuse oversized requests before they are parsed, and keep the page from loading anything from outside."""

from starlette.datastructures import MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MAX_TEXT_LENGTH = 20_000
MAX_REQUEST_BYTES = 256_000  # Room for the longest text with every letter escaped.
MAX_QUERY_BYTES = 16_000
MAX_UPLOAD_BYTES, MAX_TERMS = 2_000_000, 5_000

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
}


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        if len(scope["query_string"]) > MAX_QUERY_BYTES:
            return await _too_large("query", MAX_QUERY_BYTES)(scope, receive, send)
        # Count what arrives: a chunked request declares no length.
        limit = MAX_UPLOAD_BYTES if scope["path"].endswith("/terms") else MAX_REQUEST_BYTES
        body, has_more = bytearray(), True
        while has_more:
            message = await receive()
            body += message.get("body", b"")
            has_more = message.get("more_body", False)
            if len(body) > limit:
                return await _too_large("request", limit)(scope, receive, send)
        unread: list[Message] = [{"type": "http.request", "body": bytes(body)}]

        async def replay() -> Message:
            return unread.pop() if unread else await receive()

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        return await self._app(scope, replay, send_with_headers)


def _too_large(what: str, limit: int) -> JSONResponse:
    return JSONResponse({"detail": f"the {what} is larger than {limit:,} bytes"}, 413)
