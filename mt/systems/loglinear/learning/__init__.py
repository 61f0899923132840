"""How a trained model takes in new sentence pairs."""
