"""What keeps a translation's meaning: in the rules that are learned, and in their use."""
