"""Word aligners, and the links and word translation probabilities that come from them."""
