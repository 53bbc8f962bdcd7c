"""Reading Japanese."""
