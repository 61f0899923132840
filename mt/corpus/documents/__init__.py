"""Reads sentence pairs out of documents, catalogs and whole folders of them."""
