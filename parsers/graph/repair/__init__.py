"""Rules that mend a parser's tree before it is read. A strict graph has none of them."""
