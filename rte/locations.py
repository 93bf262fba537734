"""Where the package's data and the user's cache lie."""

import os
from importlib import resources
from pathlib import Path


def shipped_file(name: str) -> Path:
    """A file of `datasets/`, which is installed as `rte_datasets`."""
    in_checkout = Path(__file__).parent.parent / "datasets" / name
    return in_checkout if in_checkout.is_file() else Path(str(resources.files("rte_datasets") / name))


def cache_folder() -> Path:
    """The home of downloads and cached parses: `RTE_CACHE`, or the platform's usual place."""
    from platformdirs import user_cache_path

    return Path(os.environ.get("RTE_CACHE") or user_cache_path("rte-workbench", appauthor=False))
