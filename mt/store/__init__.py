"""Models, aligners and parsers as folders: writing, checking, replacing and migrating them."""
