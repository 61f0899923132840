"""The derivation forest that every system builds, and all that chooses or tunes in it."""
