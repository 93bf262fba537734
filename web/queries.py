"""What a request asks for, and whether it may."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from werkzeug.exceptions import BadRequest, RequestEntityTooLarge

from parsers.runtime.errors import unknown_name

#: In characters. One request must not keep the parsers from everyone else.
LIMITS = {"text": 5000, "hypothesis": 1000}
#: Ends the name of a matcher that runs no repair rule.
STRICT = ":strict"

_NOT_TEXT = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff]")
_KEYS = ("text", "hypothesis", "parsers", "matcher")
_EXAMPLE = 'Send an object such as {"text": "Ann was seen.", "hypothesis": "Someone saw Ann."}.'
_LONGEST_NAME_SHOWN = 60


@dataclass(frozen=True, slots=True)
class Query:
    """A pair, and the names of the parsers and the matcher to try it with."""

    text: str
    hypothesis: str
    parsers: tuple[str, ...]
    matcher: str

    @classmethod
    def from_json(cls, body: Any, parser: str, matcher: str) -> "Query":
        """The body of an API request, given the default parser and matcher."""
        if not isinstance(body, dict):
            raise BadRequest(f"The body is not a JSON object. {_EXAMPLE}")
        _check_names("key", body, _KEYS)
        for key in LIMITS:
            if not isinstance(body.get(key), str):
                raise BadRequest(f'"{key}" is missing, or is not a string. {_EXAMPLE}')
        parsers = [parser] if body.get("parsers") is None else body["parsers"]
        if not (isinstance(parsers, list) and all(isinstance(name, str) for name in parsers)):
            raise BadRequest('"parsers" is not a list of names.')
        chosen = matcher if body.get("matcher") is None else body["matcher"]
        if not isinstance(chosen, str):
            raise BadRequest('"matcher" is not a name.')
        return cls(body["text"], body["hypothesis"], tuple(dict.fromkeys(parsers)), chosen)

    @property
    def is_strict(self) -> bool:
        return self.matcher.endswith(STRICT)

    def check(self, parsers: Collection[str], matchers: Collection[str]) -> None:
        """Refuse it unless it has two texts, and names nothing but the server's parsers and matchers."""
        for name, limit in LIMITS.items():
            value = getattr(self, name)
            if len(value) > limit:
                raise RequestEntityTooLarge(
                    f"The {name} has {len(value):,} characters, and at most {limit:,} are taken. Shorten it."
                )
            if odd := _NOT_TEXT.search(value):
                raise BadRequest(f"The {name} holds U+{ord(odd[0]):04X}, which is not text. Take it out.")
            if not any(character.isalnum() for character in value):
                raise BadRequest(f"The {name} has no words. Write a sentence there.")
        _check_names("parser", self.parsers, parsers)
        if self.matcher not in matchers and (plain := self.matcher.removesuffix(STRICT)) in matchers:
            raise BadRequest(f"The matcher '{plain}' has no strict form. Turn strict off, or choose another.")
        _check_names("matcher", [self.matcher], matchers)

    def arguments(self) -> dict[str, Any]:
        """The query string of the link to its result."""
        return {
            "text": self.text,
            "hypothesis": self.hypothesis,
            "parser": list(self.parsers),
            "matcher": self.matcher,
        }


def _check_names(what: str, names: Collection[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            message = str(unknown_name(what, _NOT_TEXT.sub("?", name[:_LONGEST_NAME_SHOWN]), known))
            raise BadRequest(message[0].upper() + message[1:])
