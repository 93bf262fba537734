"""Word knowledge from outside the treebank, which helps with the words that the treebank lacks."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Self

from parsers.learning.model_files import Model, pack_json, unpack_json

#: A UPOS, its lemmas, its irregular forms and its endings.
_WordClass = tuple[str, frozenset[str], dict[str, str], list[tuple[str, str]]]


@dataclass(frozen=True)
class Dictionary:
    """All is in lower case, and by UPOS. The empty dictionary knows nothing."""

    lemmas: dict[str, frozenset[str]] = field(default_factory=dict)
    #: Regular inflections: a form's ending, and what its lemma has instead.
    endings: dict[str, list[tuple[str, str]]] = field(default_factory=dict)
    #: The lemma of each irregular form.
    irregular: dict[str, dict[str, str]] = field(default_factory=dict)

    def readings(self, word: str) -> str:
        """What a word could be, as one value: `NOUN-s VERB-s` for "walks". Empty if it is unknown."""
        found, classes = [], self._by_last_letter
        for upos, lemmas, irregular, endings in classes.get(word[-1:]) or classes[""]:
            if word in lemmas:
                found.append(upos)
            if word in irregular:
                found.append(f"{upos}-irregular")
                continue
            for ending, replacement in endings:
                if word.endswith(ending) and word.removesuffix(ending) + replacement in lemmas:
                    found.append(f"{upos}-{word[-1]}")
                    break
        return " ".join(found)

    @cached_property
    def _by_last_letter(self) -> dict[str, list[_WordClass]]:
        """The word classes, with only the endings that have this last letter; with none under ''."""
        letters = {"", *(ending[-1] for endings in self.endings.values() for ending, _ in endings)}
        return {
            letter: [
                (upos, lemmas, self.irregular[upos], [e for e in self.endings[upos] if e[0][-1] == letter])
                for upos, lemmas in self.lemmas.items()
            ]
            for letter in letters
        }

    def to_model(self) -> Model:
        return Model("dictionary", {}, {"entries": pack_json([self.lemmas, self.endings, self.irregular])})

    @classmethod
    def from_model(cls, model: Model) -> Self:
        lemmas, endings, irregular = unpack_json(model.arrays["entries"])
        return cls({upos: frozenset(words) for upos, words in lemmas.items()}, endings, irregular)
