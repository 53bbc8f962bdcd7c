"""From written text to words, syllables, phrases and clauses."""
