"""Tree aligners, which link the nodes of two phrase trees."""
