title: Spanish to five languages of the Americas, from raw text

corpora:
  aym:
    data: americas
    source: "aym/{part}.es.*"
    target: "aym/{part}.aym.*"
    dev: dev
  bzd:
    data: americas
    source: "bzd/{part}.es.*"
    target: "bzd/{part}.bzd.*"
    dev: dev
  gn:
    data: americas
    source: "gn/{part}.es.*"
    target: "gn/{part}.gn.*"
    dev: dev
  hch:
    data: americas
    source: "hch/{part}.es.*"
    target: "hch/{part}.hch.*"
    dev: dev
  shp:
    data: americas
    source: "shp/{part}.es.*"
    target: "shp/{part}.shp.*"
    dev: dev

scoring: {lowercase: false, tokenize: 13a}

systems:
  treemt:
  treemt 0.1.0:
    published:
      aym: {chrf: 16.5, bleu: 1.29, length_ratio: 0.65}
      bzd: {chrf: 22.2, bleu: 3.07, length_ratio: 0.93}
      gn: {chrf: 23.4, bleu: 2.94, length_ratio: 0.86}
      hch: {chrf: 28.5, bleu: 9.14, length_ratio: 1.01}
      shp: {chrf: 26.5, bleu: 3.09, length_ratio: 0.72}
  Helsinki:
    published:
      aym: {chrf: 28.3}
      bzd: {chrf: 16.5}
      gn: {chrf: 33.6}
      hch: {chrf: 30.4}
      shp: {chrf: 32.9}

tables:
  test:
    title: Test sets of AmericasNLP 2021
    metrics: [chrf, bleu, length_ratio, train_seconds]
    mean: true
    plot: chrf
    data: >
      The languages are Aymara, Bribri, Guarani, Wixarika and Shipibo-Konibo. Scores are cased, on
      running text, and the length ratio is in characters. treemt has each language's `train` alone.
      It learns no rule from `dev`, but tunes on it and follows its spelling. Dev and test are of
      another domain than train. Helsinki won the shared task, with a multilingual Transformer and
      outside data; its figures are the organisers'.
