"""The text decoder behind every reader: gzip, byte-order marks, UTF-16, code pages, any line ends."""

import codecs
import gzip
import io
import logging
import re
import sys
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any

from parsers.runtime.errors import RteError

STANDARD_INPUT = Path("-")
MAX_LINE_CHARACTERS = 50_000_000

#: What the user named with `--encoding`. A byte-order mark still wins.
named_encoding: ContextVar[str | None] = ContextVar("named_encoding", default=None)

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_XML_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
_UNDECODED_BYTE = re.compile("[\udc80-\udcff]")
_log = logging.getLogger(__name__)


def source_name(path: Path) -> str:
    """How messages name a file."""
    return "standard input" if path == STANDARD_INPUT else str(path)


@contextmanager
def open_bytes(path: Path) -> Iterator[io.BufferedReader]:
    """The bytes of a file or of standard input, unzipped if they are gzipped."""
    try:
        with ExitStack() as stack:
            raw = sys.stdin.buffer if path == STANDARD_INPUT else stack.enter_context(path.open("rb"))
            stream: io.BufferedReader[Any] = io.BufferedReader(raw)
            if stream.peek(2).startswith(b"\x1f\x8b"):
                stream = io.BufferedReader(stack.enter_context(gzip.GzipFile(fileobj=stream)))
            yield stream
    except FileNotFoundError as error:
        raise RteError("no such file", "Check the path.", path) from error
    except IsADirectoryError as error:
        raise RteError("this is a folder", "Name a file in it.", path) from error
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise RteError("the gzip data is damaged or cut off", "Copy it again.", source_name(path)) from error
    except OSError as error:
        raise RteError(f"cannot be read: {error.strerror}", "Check its permissions.", path) from error


def read_lines(path: Path) -> Iterator[str]:
    """The lines of a file (`-` is standard input), lazily and without their line ends."""
    with open_bytes(path) as stream:
        yield from decode_lines(stream, source_name(path))


def read_text(path: Path) -> str:
    """A whole file, with `\\n` after every line."""
    return "".join(f"{line}\n" for line in read_lines(path))


def decode(data: bytes, source: str) -> str:
    """Bytes from elsewhere, such as a program's output, as `read_text` would give them."""
    return "".join(f"{line}\n" for line in decode_lines(io.BufferedReader(io.BytesIO(data)), source))


def split_lines(text: str) -> list[str]:
    """The lines of a string. Unlike `str.splitlines`, only CR and LF end one."""
    return re.split(r"\r\n|\r|\n", text.removeprefix("\ufeff"))


def decode_lines(stream: io.BufferedReader, source: str) -> Iterator[str]:
    """The lines of a byte stream. One that is not UTF-8 is read in the declared or the Western code page."""
    head = stream.peek(1024)[:1024]
    encoding = _encoding_of(head)
    declared = _declared_code_page(head)
    errors = "surrogateescape" if encoding == "utf-8" else "strict"
    text = io.TextIOWrapper(stream, encoding, errors, newline=None)
    number, warned = 0, False
    try:
        while line := text.readline(MAX_LINE_CHARACTERS + 1):
            number += 1
            _refuse_if_not_text(line, source, number)
            if not line.isascii():
                if _UNDECODED_BYTE.search(line):
                    line = _in_code_page(line, declared)
                    if not (declared or warned):
                        warned = True
                        _log.warning(
                            "%s, line %d: not UTF-8, so read as Windows-1252. "
                            "If that is wrong, name the code page with --encoding.",
                            source,
                            number,
                        )
                line = line.lstrip("\ufeff")  # files joined with `cat` have marks in the middle too
            yield line.removesuffix("\n").removesuffix("\x1a")
    except UnicodeError as error:
        raise RteError(
            f"the text is not valid {encoding}",
            "Name its code page with --encoding, or save it as UTF-8.",
            source,
            number or 1,
        ) from error


def _in_code_page(line: str, declared: str | None) -> str:
    def decoded(text: str) -> str:
        return text.encode("utf-8", "surrogateescape").decode(declared or "cp1252")

    strays = len(_UNDECODED_BYTE.findall(line))
    is_mostly_utf8 = sum(not character.isascii() for character in line) >= 2 * strays
    if is_mostly_utf8 and not declared:
        return _UNDECODED_BYTE.sub(lambda stray: decoded(stray[0]), line)
    return decoded(line)


def _encoding_of(head: bytes) -> str:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if named := named_encoding.get():
        return named
    # Without a mark, UTF-16 shows in the zero half of every Latin letter.
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 > 8 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"


def _declared_code_page(head: bytes) -> str | None:
    declaration = _XML_DECLARATION.match(head)
    try:
        name = codecs.lookup(declaration[1].decode()).name if declaration else "utf-8"
    except LookupError:
        return None
    if name == "iso8859-1":  # Windows editors declare this and write its superset
        return "cp1252"
    return None if name.startswith(("utf", "ascii")) else name


def _refuse_if_not_text(line: str, source: str, number: int) -> None:
    if "\0" in line:
        raise RteError("this is binary data, not text", "Save or export it as UTF-8 text.", source, number)
    if len(line) > MAX_LINE_CHARACTERS:
        raise RteError(
            f"the line is longer than {MAX_LINE_CHARACTERS:,} characters", "Break it up.", source, number
        )
