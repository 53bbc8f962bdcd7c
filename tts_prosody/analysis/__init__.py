"""From measurements to descriptions: fitting commands, learning and scoring a voice, finding word boundaries."""
