"""Where the public data lies."""

import os
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
DATA = Path(os.environ.get("RTE_DATA", CHECKOUT.parent / "shared" / "data"))
TREEBANKS = DATA / "treebanks"
ENTAILMENT = DATA / "entailment"
