"""The steps of `train` that are more than a call to a system."""
