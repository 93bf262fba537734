"""The release's number, apart from `rte/__init__.py` so that any module can import it without a circle."""

__version__ = "0.1.0"
