"""Self-contained HTML pages, drawn from the result tables."""
