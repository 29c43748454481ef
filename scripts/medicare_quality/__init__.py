"""Medicare's pay-for-performance arithmetic. The rules are SQL; this package feeds and runs it."""

__version__ = "0.1.0"
