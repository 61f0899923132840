# Data-Oriented Translation as in Groves, Hearne and Way 2004, sections 3, 4 and 5.2.
method: dot

words:
  method: kvec  # mutual information and cognates, function words left out

trees:
  method: groves  # the five rules of section 4

dot:
  link_depth: 4  # the paper tries 1 to 4
  choose: translation  # the most probable translation, by Monte Carlo sampling
  samples: 5000
