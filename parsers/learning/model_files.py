"""The model format: a folder with a JSON manifest and one archive of plain arrays.

Loading never unpickles and never runs code. A model may hold others in sub-folders.
"""

import hashlib
import io
import json
import zipfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any, ClassVar, Self

import numpy as np
from numpy.typing import NDArray

from parsers.learning.migration import from_version_1
from parsers.runtime.errors import RteError
from parsers.runtime.outputs import atomic_path

FORMAT_VERSION = 2
MANIFEST = "manifest.json"
ARRAYS = "arrays.npz"

_RESTORE = "Copy or train the model again; for a shipped model, reinstall the package."


@dataclass(slots=True)
class Model:
    """A trained component as plain data."""

    kind: str
    #: All that is needed to use the arrays: templates, labels, options.
    settings: dict[str, Any]
    arrays: dict[str, NDArray[Any]]
    #: `training_data`, `licence`, `credit` and `scores`; see `describe_files`.
    about: dict[str, Any] = field(default_factory=dict)
    #: Models within this one by sub-folder, such as its `text` pipeline.
    parts: dict[str, "Model"] = field(default_factory=dict)


@dataclass
class Stored:
    """A dataclass that is a model: its arrays and settings go by their names, with those of any it holds."""

    KIND: ClassVar[str]

    def to_model(self) -> Model:
        model = Model(self.KIND, {}, {})
        for name, value in ((own.name, getattr(self, own.name)) for own in fields(self)):
            if isinstance(value, Stored):
                held = value.to_model()
                model.settings |= held.settings
                model.arrays |= held.arrays
            else:
                (model.arrays if isinstance(value, np.ndarray) else model.settings)[name] = value
        return model

    @classmethod
    def from_model(cls, model: Model) -> Self:
        def value(name: str, kind: Any) -> Any:
            is_held = isinstance(kind, type) and issubclass(kind, Stored)
            return kind.from_model(model) if is_held else (model.settings | model.arrays)[name]

        return cls(*(value(own.name, own.type) for own in fields(cls)))


def describe_files(paths: Iterable[Path]) -> list[dict[str, str]]:
    """The manifest's record of training data."""
    return [{"file": path.name, "sha256": _sha256(path.read_bytes())} for path in paths]


def check_destination(folder: Path) -> None:
    """Refuse, before any training, a place where saving would destroy something that is not a model."""
    if folder.exists() and not (folder.is_dir() and _holds_only_models(folder)):
        raise RteError("this exists and holds something other than a model", "Name a new folder.", folder)


def save_model(model: Model, folder: Path) -> None:
    """Write a model, replacing an earlier one whole. Equal models give equal bytes."""
    check_destination(folder)
    with atomic_path(folder) as draft:
        _write(model, draft)


def load_model(folder: Path, kind: str) -> Model:
    """Read a model of the expected kind, with its parts."""
    model = _read(folder)
    if model.kind != kind:
        raise RteError(
            f"this is a '{model.kind}' model, not a '{kind}' model",
            "Name its own kind before the colon.",
            folder,
        )
    return model


def model_checksum(folder: Path) -> str:
    """A short value that changes with any model in or below a folder."""
    return _sha256(b"".join(path.read_bytes() for path in sorted(folder.rglob(MANIFEST))))[:12]


def quantise(weights: NDArray[Any], dtype: type[np.signedinteger[Any]]) -> tuple[NDArray[Any], float]:
    """Integers, and the scale by which to multiply them to get the weights back."""
    scale = float(np.abs(weights).max(initial=0)) / np.iinfo(dtype).max or 1.0
    return np.rint(weights / scale).astype(dtype), scale


def pack_json(data: Any) -> NDArray[np.uint8]:
    """Plain data as an array, for tables too long for the manifest. Sets become sorted lists."""
    return np.frombuffer(json.dumps(data, separators=(",", ":"), default=sorted).encode(), np.uint8)


def unpack_json(array: NDArray[np.uint8]) -> Any:
    """The reverse of `pack_json`."""
    return json.loads(array.tobytes())


def pack_strings(strings: Iterable[str]) -> NDArray[np.uint8]:
    """A word list as an array, for lists too long for the manifest."""
    return pack_json(list(strings))


def unpack_strings(array: NDArray[np.uint8]) -> list[str]:
    """The reverse of `pack_strings`."""
    return list(unpack_json(array))


def _sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _content_checksum(settings: Mapping[str, Any], archive: bytes) -> str:
    # Kernels do not check bounds, so settings that no longer fit the arrays must never reach them.
    return _sha256(json.dumps(settings, sort_keys=True).encode() + archive)


def _holds_only_models(folder: Path) -> bool:
    names = {path.name for path in folder.iterdir() if path.is_file()} - {".DS_Store", "Thumbs.db"}
    return names in (set(), {MANIFEST, ARRAYS}) and all(
        _holds_only_models(path) for path in folder.iterdir() if path.is_dir()
    )


def _write(model: Model, folder: Path) -> None:
    buffer, arrays = io.BytesIO(), dict[str, Any](sorted(model.arrays.items()))
    np.savez_compressed(buffer, **arrays)
    archive = buffer.getvalue()
    settings = json.loads(json.dumps(model.settings))
    manifest = {
        "format_version": FORMAT_VERSION,
        "kind": model.kind,
        "about": model.about,
        "parts": sorted(model.parts),
        "checksum": _content_checksum(settings, archive),
        "settings": settings,
    }
    folder.mkdir()
    (folder / ARRAYS).write_bytes(archive)
    (folder / MANIFEST).write_text(json.dumps(manifest, indent=1, ensure_ascii=False) + "\n", "utf-8")
    for name, part in model.parts.items():
        _write(part, folder / name)


def _read(folder: Path) -> Model:
    if not (folder / MANIFEST).is_file():
        raise RteError(f"no model here: {MANIFEST} is missing", "Name a folder made by `rte train`.", folder)
    try:
        manifest = json.loads((folder / MANIFEST).read_bytes())
        if manifest["format_version"] > FORMAT_VERSION:
            raise RteError(
                f"the model has format {manifest['format_version']}, which is newer than this release",
                "Upgrade rte-workbench.",
                folder,
            )
        archive = (folder / ARRAYS).read_bytes()
        if _content_checksum(manifest["settings"], archive) != manifest["checksum"]:
            raise ValueError("its contents do not match their checksum")
        with np.load(io.BytesIO(archive), allow_pickle=False) as stored:
            arrays = dict(stored)
        parts = {name: _read(folder / name) for name in manifest["parts"]}
        kind, settings = manifest["kind"], manifest["settings"]
        if manifest["format_version"] == 1:
            settings |= from_version_1(kind, settings)
        return Model(kind, settings, arrays, manifest["about"], parts)
    except (OSError, ValueError, KeyError, TypeError, zipfile.BadZipFile) as error:
        detail = f"its manifest lacks {error}" if isinstance(error, KeyError) else error
        raise RteError(f"the model is damaged ({detail})", _RESTORE, folder) from error
