title: German to Upper Sorbian, from raw text

corpora:
  train:
    data: sorbian
    source: "{part}.de.*"
    target: "{part}.hsb.*"
    dev: dev
  train and more:
    data: sorbian
    source: "{part}.de.*"
    target: "{part}.hsb.*"
    more: more
    dev: dev

scoring: {lowercase: false, tokenize: 13a}

systems:
  treemt:
  CUNI:
    published:
      train: {bleu: 47}
  CUNI, with Czech data:
    published:
      train: {bleu: 57}

tables:
  test:
    title: The set devel_test of WMT 2020
    metrics: [bleu, chrf, length_ratio, train_seconds]
    data: >
      Scores are cased, on running text. `more` is the data that WMT 2021 added. CUNI's systems are
      Transformers of WMT 2020. Their figures are approximate, and may be for another test set.
