"""The settings of a model: their schema, the presets, and the released spellings of keys."""
