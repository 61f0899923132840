title: Cherokee to English and back, from raw text

corpora:
  into English:
    data: cherokee
    source: "{part}.chr.*"
    target: "{part}.en.*"
    dev: dev
  from English:
    data: cherokee
    source: "{part}.en.*"
    target: "{part}.chr.*"
    dev: dev

scoring: {lowercase: false, tokenize: 13a}

systems:
  treemt:
  Zhang et al. 2020:
    published:
      into English: {bleu: 15.8}
      from English: {bleu: 12.7}

tables:
  test:
    title: The test set of ChrEn
    metrics: [bleu, chrf, length_ratio, train_seconds]
    data: >
      Scores are cased, on running text. The published figures are the best of the corpus's makers,
      whose tokenisation may differ.
