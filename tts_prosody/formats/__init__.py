"""File formats, a module each, found by extension."""
