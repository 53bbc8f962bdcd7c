"""The HTTP service, and the editor that runs on it."""
