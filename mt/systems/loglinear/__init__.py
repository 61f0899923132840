"""Internal. The default system: DOT fragments and SDIG ET pairs under one log-linear model."""
