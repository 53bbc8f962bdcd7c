"""Rule and voice files, and the engine that turns a timed utterance into commands."""
