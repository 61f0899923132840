# The default: fragments and ET pairs in one search, under a tuned log-linear model.
# Every value here is the built-in one, so a copy of this file is a good start for your own.
method: loglinear

words:
  method: hmm

rules:
  kinds: [fragments, attachments]  # or et_pairs in place of fragments
  phrase_length: 7  # source words in a fragment without nonterminals
  pattern_length: null  # symbols in a fragment with nonterminals: 5 for a small corpus, or else 3
  translations: 20  # kept for each pattern
  rules_only: false  # true stores every rule, and not the training text

lm:
  order: 5
  text: []  # files of further target text

context:
  word_choice: true  # a word's translation, given its place in the tree
  word_order: true  # the order of a head and its dependents
  joint: true  # each target word, given its neighbours, its head and its source
  tags: true  # an n-gram model over tags, if the target is a treebank
  agreement: true  # likewise: a word's features, given its place in the target tree
  classes: 150  # for the word-class language model

inflection:
  lemmas: true  # if the target is a treebank: translate a word by its lemma, and choose the form
  endings: true  # if it is text: find stems and endings, and choose each ending in context
  new_forms: true  # make forms that the training data lacks
  tables: []  # further treebanks or UniMorph tables to learn forms from

unknown_words:  # if the target is text
  parts: true  # translate one by the known words inside it
  respell: true  # respell a name or a loan word as the corpus does

dev_spelling: true  # where the training text is spelled otherwise than the dev set, follow that

search:
  beam: 25
  margin: 32  # what seems further below the best is not tried
  rescored: 40
  choose: best  # or mbr, or sample

tuning:
  rounds: 4  # if there is a dev set
  chrf_share: 0.5  # of what is tuned for; the rest is BLEU

parser:
  train: true  # so that the model translates raw text
