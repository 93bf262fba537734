"""Where the package's data lies."""

from importlib import resources
from pathlib import Path


def shipped_file(name: str) -> Path:
    """A file of `datasets/`, which is installed as `rte_datasets`."""
    in_checkout = Path(__file__).parent.parent / "datasets" / name
    return in_checkout if in_checkout.is_file() else Path(str(resources.files("rte_datasets") / name))
