"""Text or trees in, common graph out."""
