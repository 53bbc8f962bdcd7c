"""The command-response model and the records that every other layer passes around. NumPy only."""
