"""Word knowledge from outside the treebank, which helps with the words that the treebank lacks."""

from dataclasses import dataclass, field
from typing import Self

from parsers.learning.model_files import Model, pack_json, unpack_json

#: A word's ending, and what its lemma has instead.
Rule = tuple[str, str]


@dataclass(frozen=True)
class Dictionary:
    """All is in lower case, and by UPOS. The empty dictionary knows nothing."""

    lemmas: dict[str, frozenset[str]] = field(default_factory=dict)
    #: Regular inflections.
    endings: dict[str, list[Rule]] = field(default_factory=dict)
    #: The lemma of each irregular form.
    irregular: dict[str, dict[str, str]] = field(default_factory=dict)

    def knows(self, word: str) -> bool:
        """Whether a word is a lemma, or a form of one."""
        for upos, lemmas in self.lemmas.items():
            if word in lemmas or word in self.irregular[upos]:
                return True
            for ending, replacement in self.endings[upos]:
                if word.endswith(ending) and word.removesuffix(ending) + replacement in lemmas:
                    return True
        return False

    def to_model(self) -> Model:
        return Model("dictionary", {}, {"entries": pack_json([self.lemmas, self.endings, self.irregular])})

    @classmethod
    def from_model(cls, model: Model) -> Self:
        lemmas, endings, irregular = unpack_json(model.arrays["entries"])
        return cls({upos: frozenset(words) for upos, words in lemmas.items()}, endings, irregular)
