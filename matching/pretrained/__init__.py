"""The matchers that ask a pre-trained NLI model: `nli` alone, `combined` after the rules."""
