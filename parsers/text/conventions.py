"""Learning a treebank's conventions for cutting words, by counting."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate

from parsers.sentence import GLUED, Sentence
from parsers.text.tokeniser import Conventions, Cut, Joint, cut_at, entry, joints, words_in

#: A written token, as its form and its words.
Written = tuple[str, list[str]]

_ENOUGH_TO_TRUST = 2
_ENOUGH_TO_GENERALISE = 5
_ENOUGH_FOR_A_TITLE = 10


def written_chunks(sentence: Sentence) -> Iterator[list[Written]]:
    """The tokens of each run of a sentence's text between spaces."""
    spans = {span.first: span for span in sentence.multiword_tokens}
    chunk: list[Written] = []
    position = 1
    while position <= len(sentence):
        written = spans.get(position) or sentence.tokens[position - 1]
        last = spans[position].last if position in spans else position
        chunk.append((written.form, [token.form for token in sentence.tokens[position - 1 : last]]))
        position = last + 1
        if GLUED not in written.misc or position > len(sentence):
            yield chunk
            chunk = []


def learn_conventions(sentences: Sequence[Sentence]) -> Conventions:
    """What the treebank mostly does."""
    chunks = [chunk for sentence in sentences for chunk in written_chunks(sentence)]
    conventions = Conventions(cuts=_learn_cuts(chunks))
    _learn_abbreviations(sentences, conventions)
    _learn_contractions([written for chunk in chunks for written in chunk], conventions)
    return conventions


def _learn_abbreviations(sentences: Sequence[Sentence], conventions: Conventions) -> None:
    inside = Counter(entry(form) for sentence in sentences for form in sentence.words[:-1])
    last = Counter(entry(sentence.tokens[-1].form) for sentence in sentences)
    for form, count in inside.items():
        stem = form.removesuffix(".")
        if stem != form and len(stem) > 1 and stem.replace(".", "").isalpha():
            if inside[stem] <= count:
                conventions.abbreviations.add(form)
                if count >= _ENOUGH_FOR_A_TITLE and not last[form] and not inside[stem]:
                    conventions.titles.add(form)
            elif count >= _ENOUGH_TO_TRUST:
                conventions.abbreviations.add(form)
                conventions.doubtful_abbreviations.add(form)
        elif form[0] == "'" and form[1:].isalnum() and count >= _ENOUGH_TO_TRUST:
            conventions.elisions.add(form)


def _learn_contractions(tokens: Sequence[Written], conventions: Conventions) -> None:
    readings: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
    for form, words in tokens:
        readings[entry(form)][tuple(map(entry, words))] += 1
    usual = {form: seen.most_common(1)[0] for form, seen in readings.items()}
    hosts = Counter(
        words[1] for form, (words, _) in usual.items() if len(words) == 2 and "".join(words) == form
    )
    conventions.clitics = {
        ending for ending, count in hosts.items() if count >= _ENOUGH_TO_TRUST and "'" in ending[:-1]
    }
    conventions.elisions |= {clitic for clitic in conventions.clitics if clitic[0] == "'"}
    conventions.contractions = {
        form: list(words)
        for form, (words, count) in usual.items()
        if len(words) > 1 and count >= _ENOUGH_TO_TRUST and words[-1] not in conventions.clitics
    }


def _observed_cuts(chunks: Sequence[list[Written]]) -> Iterator[tuple[Joint, Cut]]:
    # Each kind of chunk counts once, so that one frequent name does not set a rule.
    for forms in dict.fromkeys(tuple(form for form, _ in chunk) for chunk in chunks):
        text, borders = "".join(forms), set(accumulate(map(len, forms)))
        if not text.isalpha():
            for start, end in words_in(text):
                for joint in joints(text, start, end):
                    yield (
                        joint,
                        Cut(Cut.BEFORE * (joint.start in borders) + Cut.AFTER * (joint.end in borders)),
                    )


def _learn_cuts(chunks: Sequence[list[Written]]) -> dict[str, int]:
    """A decision list: from general contexts to specific ones, keep each rule that corrects those before."""
    observed = list(_observed_cuts(chunks))
    cuts: dict[str, int] = {}
    gain_needed = (1, _ENOUGH_TO_TRUST, _ENOUGH_TO_TRUST, _ENOUGH_TO_GENERALISE, 1)
    for level in reversed(range(len(gain_needed))):
        votes: dict[str, Counter[Cut]] = defaultdict(Counter)
        already_right: Counter[str] = Counter()
        for joint, cut in observed:
            votes[joint.contexts[level]][cut] += 1
            already_right[joint.contexts[level]] += cut_at(joint, cuts) == cut
        for context, seen in votes.items():
            cut, count = seen.most_common(1)[0]
            if count - already_right[context] >= gain_needed[level]:
                cuts[context] = int(cut)
    return cuts
