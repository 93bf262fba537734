"""What a reader must know to trust a score: what the parses lacked, and what stood in for it."""

from dataclasses import replace

from parsers.learning.trees import tree_fault
from parsers.runtime.defects import Defects
from parsers.schemes.labels import is_label_of
from parsers.sentence import BLANK, ROOT
from rte.evaluation.intrinsic.alignment import Alignment
from rte.evaluation.intrinsic.sources import Parses, is_unparsed


def notes_on(system: Parses, alignment: Alignment) -> list[str]:
    """Conversion to UD fills gaps and counts them. Parses that are compared as they stand keep theirs."""
    parsed = [sentence for sentence in alignment.system.sentences if not is_unparsed(sentence)]
    tokens = [token for sentence in parsed for token in sentence]
    gold_labels = {word.token.relation.lower() for word in alignment.gold.words} | {BLANK}
    strange = Defects(words=len(tokens))
    for sentence in parsed:
        for token in sentence:
            is_known = token.relation.lower() in gold_labels or is_label_of(sentence.scheme, token.deprel)
            if not is_known and token.head != ROOT:
                strange.add_unknown_label(token.deprel)
    words, sentences = f"{len(tokens):,} words", f"{len(alignment.gold.sentences):,} sentences"
    lacks = {
        f"{sentences} were not parsed, and count as wrong": system.failures,
        f"{sentences} are not one tree": sum(bool(tree_fault(sentence.heads)) for sentence in parsed),
        f"{words} have no label": sum(token.deprel == BLANK for token in tokens),
        f"{words} have no tag": sum(token.upos == token.xpos == BLANK for token in tokens),
        f"{words} have no lemma": sum(token.lemma == BLANK != token.form for token in tokens),
    }
    notes = [f"{count:,} of {lack}" for lack, count in lacks.items() if count]
    return notes + strange.notes() + replace(system.defects, failed_texts=0).notes()
