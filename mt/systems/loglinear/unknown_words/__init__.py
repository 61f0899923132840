"""The features that guess at a word that training has not seen, each by options of its own."""
