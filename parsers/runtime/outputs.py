"""Atomic output: a file or folder is replaced whole, or left as it was."""

import os
import secrets
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path
from typing import TextIO

from parsers.runtime.errors import RteError


@contextmanager
def atomic_path(target: Path) -> Iterator[Path]:
    """A fresh path at which to make a file or folder; it becomes `target` if the block succeeds."""
    final = target.resolve()
    draft = _beside(final, "part")
    try:
        with explaining_failure(target):
            final.parent.mkdir(parents=True, exist_ok=True)
            yield draft
            _move_into_place(draft, final)
    finally:
        _remove(draft)


@contextmanager
def atomic_text(target: Path) -> Iterator[TextIO]:
    """A UTF-8 stream whose contents become `target` if the block succeeds."""
    if target.is_char_device() or target.is_fifo():  # /dev/stdout must be written to, not replaced
        with explaining_failure(target), target.open("w", encoding="utf-8", newline="") as stream:
            yield stream
        return
    with atomic_path(target) as draft, draft.open("w", encoding="utf-8", newline="") as stream:
        yield stream
        stream.flush()
        os.fsync(stream.fileno())


@contextmanager
def text_output(target: Path | None) -> Iterator[TextIO]:
    """As `atomic_text`; with no target, standard output."""
    with atomic_text(target) if target else nullcontext(sys.stdout) as stream:
        yield stream
        stream.flush()


def check_outputs(outputs: Iterable[Path | None], inputs: Iterable[Path | None]) -> None:
    """Refuse, before long work, a file that could not be written, or whose writing would lose another."""
    used = list(filter(None, inputs))
    for output in filter(None, outputs):
        _check_writable(output)
        if not output.is_char_device() and any(_is_same_file(output, other) for other in used):
            raise RteError("this file is already an input or another output", "Give it another name.", output)
        used.append(output)


def _is_same_file(one: Path, other: Path) -> bool:
    return one.samefile(other) if one.exists() and other.exists() else one.resolve() == other.resolve()


def _check_writable(target: Path) -> None:
    nearest = next(path for path in (target.absolute(), *target.absolute().parents) if path.exists())
    if target.is_dir():
        raise RteError("this is a folder", "Name a file.", target)
    if not os.access(nearest, os.W_OK) or not (nearest.is_dir() or target.exists()):
        raise RteError(
            f"cannot be written, because of {nearest}", "Check the path and its permissions.", target
        )


@contextmanager
def explaining_failure(target: Path | str) -> Iterator[None]:
    """Turn a failure to write into an error that names the target."""
    try:
        yield
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        sys.exit(0)
    except OSError as error:
        remedy = "Check the path, its permissions and the free space."
        raise RteError(f"cannot be written: {error.strerror or error}", remedy, target) from error


def _beside(path: Path, suffix: str) -> Path:
    return path.with_name(f".{path.name}.{secrets.token_hex(4)}.{suffix}")


def _move_into_place(draft: Path, final: Path) -> None:
    if not (draft.is_dir() and final.is_dir()):
        draft.replace(final)
        return
    # A folder cannot be renamed over another, so the old one steps aside first.
    previous = final.rename(_beside(final, "old"))
    try:
        draft.rename(final)
    except BaseException:
        previous.rename(final)
        raise
    _remove(previous)


def _remove(path: Path) -> None:
    if path.is_dir():
        shutil.rmtree(path, ignore_errors=True)
    else:
        with suppress(OSError):
            path.unlink()
