"""DUSTer (Ayan, Dorr and Habash 2004): rules that add the word links of translation divergences."""
