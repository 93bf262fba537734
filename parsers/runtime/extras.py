"""The optional libraries, and how a user gets them."""

from importlib.util import find_spec

from parsers.runtime.errors import RteError

#: The modules that each extra of pyproject.toml installs.
_MODULES = {
    "neural": ("torch",),
    "pandas": ("pandas",),
    "parquet": ("pyarrow",),
    "spacy": ("spacy",),
    "stanza": ("stanza",),
    "transformer": ("torch", "transformers", "onnxruntime", "onnx"),
    "udpipe": ("ufal.udpipe",),
}


def is_installed(module: str) -> bool:
    """Whether a module can be found, which does not import it."""
    try:
        return find_spec(module) is not None
    except (ImportError, ValueError):
        return False


def missing_extra(name: str) -> str | None:
    """How to install the extra of this name, if there is one and it is absent."""
    return (
        None
        if all(map(is_installed, _MODULES.get(name, ())))
        else f"pip install '.[{name}]' in a checkout of rte-workbench"
    )


def require_extra(name: str, user: str) -> None:
    """Stop with the remedy unless the extra is installed. `user` is what needs it."""
    if remedy := missing_extra(name):
        absent = next(module for module in _MODULES[name] if not is_installed(module))
        raise RteError(f"{user} needs {absent}, which is not installed", f"Run {remedy}.")
