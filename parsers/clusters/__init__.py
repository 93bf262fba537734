"""Word clusters, learnt from text or from word vectors. `parsers.text.clusters` reads them as features."""
