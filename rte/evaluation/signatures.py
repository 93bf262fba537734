"""All that a score depends on. The rules' version is a checksum of their source, so it is never stale."""

import hashlib
from functools import cache
from pathlib import Path

import matching
import parsers
from rte.corpora import Dataset
from rte.evaluation.systems import System
from rte.version import __version__

#: Folders that no other parser's trees go through. Whatever is not listed counts as a rule.
_NO_RULES = {"builtin", "clusters", "external", "models", "runtime"}
#: The folders of the matchers that rank no parsers in the benchmark.
_BEYOND_SYNTAX = {"graded", "logical", "pretrained"}
#: The models that stand between any parser and a verdict: the tagger for untagged trees, and the lexicon.
_SHARED_MODELS = ("text", "lexicon")
_LENGTH = 8


def signature(dataset: Dataset, system: System, seed: int) -> str:
    """Scores are comparable when only the parser and its model differ."""
    parts: dict[str, object] = {"rte": __version__, "data": dataset.checksum}
    if system.parser:
        parts |= {"parser": system.name, "model": system.parser.parser.fingerprint or "unknown"}
    if system.load_matcher().needs_parse:
        parts |= {"k": system.k_best, "rules": rules_version(system.matcher.startswith("syntactic"))}
    parts["matcher"] = system.matcher
    if fingerprint := getattr(system.load_matcher(), "fingerprint", None):
        parts["matcher-model"] = fingerprint
    return joined(parts | {"seed": seed})


def joined(parts: dict[str, object]) -> str:
    return "|".join(f"{name}:{value}" for name, value in parts.items())


@cache
def rules_version(only_syntax: bool) -> str:
    """Changes with any code or model that lies between a parser's output and a verdict."""
    left_out = _NO_RULES | _BEYOND_SYNTAX if only_syntax else _NO_RULES
    files = [Path(__file__).with_name("unbounded.py")]
    for package in (Path(parsers.__file__).parent, Path(matching.__file__).parent):
        sources = sorted(package.rglob("*.py"), key=Path.as_posix)
        files += [path for path in sources if path.relative_to(package).parts[0] not in left_out]
        for model in _SHARED_MODELS:
            files += sorted((package / "models" / model).rglob("*.*"), key=Path.as_posix)
    digest = hashlib.sha256()
    for path in files:
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:_LENGTH]
