"""Word clusters: how they are learnt, and how a tagger or parser reads them as features."""
