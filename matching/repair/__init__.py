"""The matching rules that forgive a wrong parse. A strict matcher runs none of them."""
