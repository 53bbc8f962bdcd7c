"""What our servers share: opening a port, and refusing other sites' requests on loopback."""

import ipaddress
import socket
from urllib.parse import urlsplit

from tts_prosody.errors import ProsodyError, check_number

LOOPBACK = "127.0.0.1"


def is_loopback(host: str | None) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host or "").is_loopback
    except ValueError:
        return False


def is_foreign(bound_to: str, host: str | None, origin: str | None) -> bool:
    """Whether a request comes from another site's page, or reaches loopback under another name (DNS rebinding)."""
    try:
        if is_loopback(bound_to) and not is_loopback(urlsplit(f"//{host}").hostname):
            return True
        return origin is not None and urlsplit(origin).netloc.lower() != (host or "").lower()
    except ValueError:
        return True


def open_port(host: str, port: int) -> socket.socket:
    check_number("--port", port, 0, 65535)
    try:
        return socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET, backlog=128
        )
    except (OSError, TypeError) as error:
        cause = str(getattr(error, "strerror", None) or error).partition(" (while")[0]
        raise ProsodyError(f"cannot listen on {host}, port {port}: {cause}; choose another --port or --host") from None


def url_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = socket.gethostname() if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    return f"http://{host}:{port}/"
