"""Data-Oriented Translation (Groves, Hearne and Way 2004, section 3)."""
