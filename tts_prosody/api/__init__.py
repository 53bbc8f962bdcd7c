"""The package's top-level functions, a module for each job. Import them from ``tts_prosody``."""
