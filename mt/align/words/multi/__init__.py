"""Multi-Align (Ayan, Dorr and Habash 2004): a weighted vote of other word aligners."""
