# Synchronous Dependency Insertion Grammar: Ding and Palmer 2005.
method: sdig

words:
  method: model1

sdig:
  # The paper gives no values for these three. They were chosen on dev sets.
  split_threshold: 0.05  # split at word pairs to which equation 1 gives at least this
  min_share: 0.3  # try translations of an ET seen this often, relative to its commonest
  word_pairs: 5  # try this many Model 1 translations of each word
