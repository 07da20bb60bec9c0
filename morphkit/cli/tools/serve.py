"""morphkit serve"""

import socket
from ipaddress import ip_address
from typing import Annotated

import typer

from morphkit.cli.console import complain
from morphkit.cli.options import LexiconOption
from morphkit.errors import InputError, MissingAbilityError


def command(
    context: typer.Context,
    host: Annotated[str, typer.Option(help="The address to listen on. The server has no login.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
    lexicons: LexiconOption = None,
) -> None:
    """Serve a web page and a JSON API for all installed languages."""
    try:
        import uvicorn

        from morphkit.web.app import create_app
    except ImportError as error:
        raise MissingAbilityError(f'{error.name} is missing; install the web extra: pip install ".[web]"') from None
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise InputError(f"cannot listen on {host}, port {port}: {error.strerror}; try --host or --port") from None
    with listener:
        address, port = listener.getsockname()[:2]
        name = f"[{address}]" if ":" in address else address
        # A foreign site could otherwise reach a loopback server through a name of its own.
        hosts = ["localhost", name, host] if ip_address(address).is_loopback else ["*"]
        app = create_app(context.obj, lexicons or (), hosts)
        complain(f"serving on http://{name}:{port}/ (Ctrl-C stops it)")
        uvicorn.Server(uvicorn.Config(app, log_level="warning")).run([listener])
