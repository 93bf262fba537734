"""Classes of the Penn Treebank's tags and of the universal ones."""

from parsers.english import word_set

FINITE_TAGS = word_set("VBD VBP VBZ MD")
VERB_TAGS = word_set("VB VBG VBN") | FINITE_TAGS
PROPER_TAGS = word_set("NNP NNPS")
NOUN_TAGS = word_set("NN NNS") | PROPER_TAGS
ADJECTIVE_TAGS = word_set("JJ JJR JJS")
ADVERB_TAGS = word_set("RB RBR RBS")
WH_PRONOUN_TAGS = word_set("WDT WP WP$")
PUNCTUATION_TAGS = word_set(", . : `` '' -LRB- -RRB- -LSB- -RSB- -LCB- -RCB- HYPH NFP SU")

NOMINAL_CLASSES = word_set("NOUN PROPN PRON NUM DET SYM")
VERBAL_CLASSES = word_set("VERB AUX")
