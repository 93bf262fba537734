"""The sentence splitter. Rules settle the clear gaps between chunks, and a classifier the rest."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Self

from parsers.learning.classifier import Classifier
from parsers.learning.model_files import Model
from parsers.sentence import Sentence
from parsers.text.chunks import Chunk, Ending
from parsers.text.spelling import shape
from parsers.text.tokeniser import entry

_COLUMNS = ("stop", "closed", "before", "before_shape", "next", "next_shape", "second", "run")
_TEMPLATES = (
    *("", "stop", "before", "next", "next_shape", "stop next_shape", "stop closed next_shape"),
    *(
        "stop before",
        "stop next",
        "stop before_shape next_shape",
        "closed second",
        "stop run",
        "before_shape run",
    ),
)
_LONE_CLOSERS = frozenset(("''", "”", "’", "’’", ")", "]", "}", "-RRB-"))
_LONE_OPENERS = frozenset(('"', "``", "“", "‘", "`", "(", "[", "-LRB-"))
_END, _INSIDE = "end", "inside"
_STARTS_OF_A_STARTER = 5


@dataclass(frozen=True, slots=True)
class Splitter:
    """Finds the ends of sentences in paragraphs, which are lists of chunks."""

    #: Words whose capital shows that a sentence begins, as "The" does and "Senate" does not.
    starters: frozenset[str]
    #: None if the treebank had no unclear gap; then each is an end.
    classifier: Classifier | None = None

    @classmethod
    def train(
        cls, sentences: Sequence[Sentence], paragraphs: Sequence[Sequence[list[Chunk]]], seed: int
    ) -> Self:
        """`paragraphs` holds the chunks of each of the sentences."""
        rules = cls(_starters(sentences))
        examples, answers = [], []
        for paragraph in paragraphs:
            chunks, ends = [], set()
            for sentence in paragraph:
                chunks += sentence
                ends.add(len(chunks))
            for gap, example in rules._gaps(chunks):
                if example:
                    examples.append(example)
                    answers.append(_END if gap in ends else _INSIDE)
        if not examples:
            return rules
        return cls(rules.starters, Classifier.train(_COLUMNS, _TEMPLATES, examples, answers, seed=seed))

    def sentence_ends(self, paragraphs: Sequence[list[Chunk]]) -> list[list[int]]:
        """For each paragraph, how many of its chunks lie before each end of a sentence, the last included."""
        gaps = [list(self._gaps(chunks)) for chunks in paragraphs]
        unclear = [example for found in gaps for _, example in found if example]
        answers = iter(self.classifier.predict(unclear) if self.classifier else [_END] * len(unclear))
        return [
            [*(gap for gap, example in found if not example or next(answers) == _END), len(chunks)]
            for chunks, found in zip(paragraphs, gaps, strict=True)
        ]

    def to_model(self) -> Model:
        parts = {"classifier": self.classifier.to_model()} if self.classifier else {}
        return Model("splitter", {"starters": " ".join(sorted(self.starters))}, {}, parts=parts)

    @classmethod
    def from_model(cls, model: Model) -> Self:
        classifier = Classifier.from_model(model.parts["classifier"]) if model.parts else None
        return cls(frozenset(model.settings["starters"].split()), classifier)

    def _gaps(self, chunks: list[Chunk]) -> Iterator[tuple[int, tuple[str, ...] | None]]:
        """Each gap that may end a sentence, with what the classifier needs unless it surely does."""
        previous = 0
        for place in [place for place, chunk in enumerate(chunks) if chunk.ending]:
            gap = _after_closers(chunks, previous, place + 1)
            if gap == len(chunks):
                return
            chunk, following = chunks[place], _next_word(chunks, gap)
            is_closed = gap > place + 1 or chunk.stop < len(chunk.words) - 1
            verdict = self._rule(chunk, is_closed, following.opening, chunks[gap].text[0] in '"“`')
            if verdict is not False:
                yield gap, None if verdict else _describe(chunks, previous, place, gap, is_closed)
                previous = gap

    def _rule(self, chunk: Chunk, is_closed: bool, following: str, is_quote: bool) -> bool | None:
        """Whether a sentence ends, if that is clear. `is_quote` says that a quotation opens next."""
        initial = following[0]
        if initial in ",;.!?" or (is_closed and initial.islower()):  # "Stop!" he said.
            return False
        if chunk.ending is Ending.DOUBTFUL:
            return not (initial.isdigit() or initial.islower())
        if chunk.ending is not Ending.STOP:
            return is_quote or (initial.isupper() and entry(following) in self.starters)
        follows_a_word = not chunk.stop or chunk.words[chunk.stop - 1][0][-1].isalpha()
        return True if initial.isupper() and follows_a_word and chunk.words[chunk.stop][0] == "." else None


def _after_closers(chunks: list[Chunk], sentence_start: int, gap: int) -> int:
    """In tokenised text, closing quotes and brackets stand apart from the stop."""
    while gap < len(chunks):
        text = chunks[gap].text
        if text == '"':
            recent = chunks[max(sentence_start, gap - 200) : gap]
            if gap + 1 < len(chunks) and not sum(chunk.text.count('"') for chunk in recent) % 2:
                break
        elif text not in _LONE_CLOSERS:
            break
        gap += 1
    return gap


def _next_word(chunks: list[Chunk], gap: int) -> Chunk:
    return chunks[gap + (chunks[gap].text in _LONE_OPENERS and gap + 1 < len(chunks))]


def _describe(chunks: list[Chunk], previous: int, place: int, gap: int, is_closed: bool) -> tuple[str, ...]:
    chunk, following = chunks[place], _next_word(chunks, gap).opening
    stop = entry(chunk.words[chunk.stop][0])
    before = chunk.words[chunk.stop - 1][0] if chunk.stop else chunks[max(place - 1, 0)].words[-1][0]
    second = chunks[gap + 1].opening if gap + 1 < len(chunks) else ""
    return (
        stop[:3],
        str(is_closed),
        entry(before),
        shape(entry(before)),
        entry(following),
        shape(following[0]),
        entry(second),
        str(min(gap - previous, 4)),
    )


def _starters(sentences: Sequence[Sentence]) -> frozenset[str]:
    first = Counter(entry(sentence.tokens[0].form) for sentence in sentences)
    inside = Counter(
        entry(form) for sentence in sentences for form in sentence.words[1:] if form[0].isupper()
    )
    return frozenset(
        word
        for word, count in first.items()
        if word.isalpha()
        and count >= _STARTS_OF_A_STARTER
        and (count > inside[word] or count > len(sentences) / 100)
    )
