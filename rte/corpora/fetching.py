"""Downloads a catalogued corpus. Nothing reaches the cache until its checksum is right."""

import hashlib
import io
import zipfile
from http.client import HTTPException
from pathlib import Path
from urllib.request import urlopen

from parsers.runtime.errors import RteError
from parsers.runtime.outputs import atomic_path
from parsers.runtime.progress import progress
from rte.corpora.catalogue import Download, Source

MAX_UNPACKED_BYTES = 1024**3

_TIMEOUT_SECONDS = 30
_CHUNK_BYTES = 1 << 16
_REMEDY = "Try again, or get the file another way and name its folder with --mirror."


def fetch(source: Source, mirror: str | None = None) -> None:
    """Put a corpus in the cache. A mirror is an address or a folder that holds its files by name."""
    contents: dict[str, bytes] = {}
    for download in source.downloads:
        url = _mirrored(download, mirror) if mirror else download.url
        contents |= _unpack(_verified(download, url), download, url)
    for member, data in contents.items():
        with atomic_path(source.path_of(member)) as draft:
            draft.write_bytes(data)


def _mirrored(download: Download, mirror: str) -> str:
    base = mirror if "://" in mirror else Path(mirror).expanduser().resolve().as_uri()
    return f"{base.rstrip('/')}/{download.file_name}"


def _verified(download: Download, url: str) -> bytes:
    data = bytearray()
    try:
        with (
            urlopen(url, timeout=_TIMEOUT_SECONDS) as response,
            progress(download.file_name, download.size) as advance,
        ):
            while len(data) <= download.size and (chunk := response.read(_CHUNK_BYTES)):
                data += chunk
                advance(len(chunk))
    except (OSError, HTTPException, ValueError) as error:
        raise RteError(
            f"the download failed: {getattr(error, 'reason', None) or error}", _REMEDY, url
        ) from error
    if len(data) < download.size:
        raise RteError(f"the download stopped after {len(data):,} of {download.size:,} bytes", _REMEDY, url)
    if hashlib.sha256(data).hexdigest() != download.sha256:
        raise RteError("the file does not match the catalogue's checksum, and was not kept", _REMEDY, url)
    return bytes(data)


def _unpack(data: bytes, download: Download, url: str) -> dict[str, bytes]:
    """The files by name. Only listed members are read, and an archive never says where they go."""
    if not download.file_name.endswith(".zip"):
        return dict.fromkeys(download.members, data)
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(archive.getinfo(member).file_size for member in download.members) > MAX_UNPACKED_BYTES:
            raise zipfile.BadZipFile("it unpacks to over 1 GB")
        return {member: archive.read(member) for member in download.members}
    except (zipfile.BadZipFile, KeyError) as error:
        raise RteError(
            f"cannot unpack the archive: {error.args[0]}", "Check its catalogue entry.", url
        ) from error
