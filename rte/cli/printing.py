"""Results on standard output."""

import json
from typing import Any


def print_json(document: dict[str, Any]) -> None:
    """What `--json` prints. People store it, so it carries a version."""
    print(json.dumps({"format_version": 1, **document}, indent=2, ensure_ascii=False, allow_nan=False))
