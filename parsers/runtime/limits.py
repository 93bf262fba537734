"""How long a text and a sentence may be: far above real use, and low enough that no input stalls a run."""

import re

from parsers.runtime.errors import ParseFailure

MAX_TEXT_CHARACTERS = 1_000_000
MAX_SENTENCE_WORDS = 5_000
#: In one bracketed tree.
MAX_NESTING = 2_000
MAX_BRACKETS = 100_000

#: No parser reads on past a blank line, and none is likely to read past many stops.
_POSSIBLE_END = re.compile(r"""[.!?…؟।]["'”’)\]]{0,3}\s|[。！？]|\n[^\S\n]*\n""")
#: A mark that follows no letter is a word to most parsers.
_WORD = re.compile(r"\w+|(?<!\w)[^\w\s]")


def check_text(text: str) -> None:
    """Refuse, before any parser sees it, a text that is too long or plainly holds a sentence that is."""
    if len(text) > MAX_TEXT_CHARACTERS:
        raise ParseFailure(
            f"the text has {len(text):,} characters, over the limit of {MAX_TEXT_CHARACTERS:,}",
            "Divide it into paragraphs.",
        )
    if len(text) > MAX_SENTENCE_WORDS:
        for stretch in _POSSIBLE_END.split(text):
            check_sentence(len(_WORD.findall(stretch)))


def check_sentence(words: int) -> None:
    """Refuse a sentence of this many words, if they are too many."""
    if words > MAX_SENTENCE_WORDS:
        raise ParseFailure(
            f"a sentence has {words:,} words, over the limit of {MAX_SENTENCE_WORDS:,}",
            "End each sentence with a full stop or a blank line.",
        )
