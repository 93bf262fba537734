"""Runs the demo under waitress."""

import logging
import os
import socket
from typing import Any

import waitress
from flask import Flask

from parsers.runtime.errors import RteError
from web.app import MAX_REQUEST_BYTES

_THREADS = 16


def claim_address(host: str, port: int) -> socket.socket:
    """A bound socket that does not listen yet, so that a bad address shows before any model is loaded."""
    listener = socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET)
    if os.name == "posix":  # elsewhere this would let two servers share a port
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((host, port))
    except (OSError, TypeError) as error:
        listener.close()
        raise _cannot_listen(f"{host}:{port}", error) from None
    return listener


def create_server(app: Flask, listener: socket.socket) -> Any:
    """A server that is listening, and answers once its `run` is called."""
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # it warns whenever a request has to wait
    try:
        # Up to this size the application refuses a body itself, and says why.
        return waitress.create_server(
            app, sockets=[listener], threads=_THREADS, max_request_body_size=16 * MAX_REQUEST_BYTES
        )
    except OSError as error:
        raise _cannot_listen(url_of(listener), error) from None


def url_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def _cannot_listen(address: str, error: Exception) -> RteError:
    reason = getattr(error, "strerror", error)
    return RteError(f"cannot listen on {address}: {reason}", "Choose another --port or --host.")
