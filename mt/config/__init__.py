"""The settings of a model: their schema, their loading and the presets."""
