"""Documents that are translated in place: their passages go out, and translations come back."""
