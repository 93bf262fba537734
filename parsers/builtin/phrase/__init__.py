"""The phrase-structure parser: a PCFG with latent annotations (Petrov et al. 2006)."""
