"""The translation systems. Each learns a grammar and builds a derivation forest with it."""
