"""The perceptual experiment: stimuli, the listening test, and its statistics."""
