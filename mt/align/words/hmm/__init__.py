"""The default word aligner: an HMM whose two directions are trained to agree."""
