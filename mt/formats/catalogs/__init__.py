"""Translation memories and software catalogs: the files of translators' tools."""
