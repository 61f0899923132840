# Data-Oriented Translation over the links of the statistical tree aligner:
# Hearne, Tinsley, Zhechev and Way 2007.
method: dot

words:
  method: model1
  symmetrisation: grow-diag-final-and

trees:
  method: skip2_score2_span1
  word_table: links  # relative frequencies of word links, like the Moses tables of section 4.2.2

dot:
  link_depth: 4
  choose: translation  # the most probable translation, by Monte Carlo sampling
  samples: 5000
