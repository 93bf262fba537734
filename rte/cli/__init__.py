"""The `rte` command."""

from rte.layers import claim_names

claim_names("web")
