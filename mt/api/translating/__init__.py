"""The parts of `Translator`: single sentences, catalogs, and what a translation comes with."""
