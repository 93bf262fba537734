"""Pre-trained models: from a folder, or by name from the Hugging Face hub and its cache on this machine."""

import logging
import shlex
from collections.abc import Iterator
from contextlib import contextmanager
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

from parsers.runtime.errors import RteError

_CONFIGURATION = "config.json"
_SMALL_FILES = ("*config.json", "*token*.json", "vocab.*", "merges.txt", "*.model", "*.codes")
#: In order of preference. Of the second, transformers reads the tensors and nothing else.
_WEIGHTS = ("model*.safetensors*", "pytorch_model*.bin*")

_log = logging.getLogger(__name__)


def locate(name_or_folder: str, revision: str | None = None, usage: str = "name that folder") -> Path:
    """The folder of a model, which is fetched if need be. One from the hub is named for its commit.

    `usage` ends the sentence that tells a user without a network what to do with a copy.
    """
    folder = Path(name_or_folder).expanduser()
    if not folder.exists() and _is_hub_name(name_or_folder):
        return cached(name_or_folder, revision) or _download(name_or_folder, revision, usage)
    if not (folder / _CONFIGURATION).is_file():
        cause = f"there is no {_CONFIGURATION} here" if folder.exists() else "no such folder"
        raise RteError(cause, "Name a Hugging Face model, or a folder that holds one.", folder)
    return folder


def cached(name: str, revision: str | None = None) -> Path | None:
    """The folder of a model that has been fetched whole. It asks no server."""
    from huggingface_hub import try_to_load_from_cache

    found = try_to_load_from_cache(name, _CONFIGURATION, revision=revision) if _is_hub_name(name) else None
    return Path(found).parent if isinstance(found, str) and _has_weights(Path(found).parent) else None


def load_pretrained(auto_class: Any, folder: Path, **options: Any) -> Any:
    """`auto_class.from_pretrained`, quietly, and with no code of the model's own."""
    try:
        with _quiet_transformers():
            return auto_class.from_pretrained(
                folder, local_files_only=True, trust_remote_code=False, **options
            )
    except MemoryError:
        raise
    except Exception as error:  # each library below has errors of its own for a damaged file
        remedy = "Fetch or copy it again, or name a model that transformers knows."
        raise RteError(
            f"this pre-trained model cannot be loaded ({_first_line(error)})", remedy, folder
        ) from error


def _is_hub_name(name: str) -> bool:
    from huggingface_hub.utils import validate_repo_id  # type: ignore[attr-defined]

    try:
        validate_repo_id(name)
    except ValueError:
        return False
    return True


def _first_line(error: Exception) -> str:
    return str(error).strip().partition("\n")[0]


def _has_weights(folder: Path) -> bool:
    return any(any(folder.glob(pattern)) for pattern in _WEIGHTS)


def _download(name: str, revision: str | None, usage: str) -> Path:
    from huggingface_hub import HfApi, errors, snapshot_download

    try:
        entries = HfApi().list_repo_tree(name, revision=revision)
        sizes = {entry.path: entry.size for entry in entries if hasattr(entry, "size")}
        files = _needed(name, list(sizes))
        size = sum(sizes[file] or 0 for file in files) / 1e6
        _log.warning("fetching %s (%s MB) from the Hugging Face hub; this is done once", name, f"{size:,.0f}")
        # The configuration comes last, so that a download that is cut short does not pass for a whole one.
        for part in (files, [_CONFIGURATION]):
            folder = snapshot_download(name, revision=revision, allow_patterns=part)
    except errors.GatedRepoError as error:
        raise RteError(
            f"'{name}' is gated", "Accept its terms on the hub, then run: hf auth login"
        ) from error
    except (errors.RepositoryNotFoundError, errors.RevisionNotFoundError) as error:
        wanted = f"'{name}' at {revision}" if revision else f"'{name}'"
        raise RteError(f"{wanted} is neither a folder nor a model on the hub", "Check the name.") from error
    except RteError:
        raise
    except Exception as error:  # the client's errors for a lost network differ by its version
        command = shlex.join(["hf", "download", name, *(["--revision", revision] if revision else [])])
        raise RteError(
            f"'{name}' cannot be fetched from the Hugging Face hub ({_first_line(error)})",
            f"Where there is a network, run `{command} --local-dir DIR`; copy DIR here, and {usage}.",
        ) from error
    return Path(folder)


def _needed(name: str, files: list[str]) -> list[str]:
    """The tokeniser, and the weights in one format, of the many that a model may come in."""
    for weights in _WEIGHTS:
        if _CONFIGURATION in files and any(fnmatch(file, weights) for file in files):
            wanted = (file for file in files if any(fnmatch(file, own) for own in (*_SMALL_FILES, weights)))
            return [file for file in wanted if file != _CONFIGURATION]
    raise RteError(f"'{name}' has no weights for PyTorch", "Name a model that transformers can load.")


@contextmanager
def _quiet_transformers() -> Iterator[None]:
    """It would list each weight that goes unused, such as those of the layers that we leave out."""
    from transformers.utils import logging as own

    switches: Any = own
    level, had_bars = own.get_verbosity(), own.is_progress_bar_enabled()
    own.set_verbosity(own.ERROR)
    switches.disable_progress_bar()
    try:
        yield
    finally:
        own.set_verbosity(level)
        if had_bars:
            switches.enable_progress_bar()
