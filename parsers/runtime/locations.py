"""Where the package's own files lie."""

from pathlib import Path

PARSERS = Path(__file__).parent.parent
SHIPPED_MODELS = PARSERS / "models"
