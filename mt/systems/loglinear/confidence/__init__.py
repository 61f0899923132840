"""How far to trust a translation and each of its words.

`evidence` reads it off the n-best list, the rules, the models and the translators' `freedom`.
`calibration` weighs it.
"""
