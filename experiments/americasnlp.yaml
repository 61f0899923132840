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
  Helsinki:
    published:
      aym: {chrf: 28.3}
      bzd: {chrf: 16.5}
      gn: {chrf: 33.6}
      hch: {chrf: 30.4}
      shp: {chrf: 32.9}
  best of 2023:
    published:
      aym: {chrf++: 31.8}
      bzd: {chrf++: 25.6}
      gn: {chrf++: 37.0}
      hch: {chrf++: 28.7}
      shp: {chrf++: 30.2}

tables:
  test:
    title: Test sets of AmericasNLP 2021
    metrics: [chrf, chrf++, bleu, length_ratio, train_seconds]
    mean: true
    plot: chrf
    data: >
      The languages are Aymara, Bribri, Guarani, Wixarika and Shipibo-Konibo. Scores are cased, on
      running text, and the length ratio is in characters. treemt has each language's `train` alone.
      It learns no rule from `dev`, but tunes on it and follows its spelling. Dev and test are of
      another domain than train. Helsinki won the shared task, with a multilingual Transformer and
      outside data; its figures are the organisers'. So are those of 2023, which are for each
      language the better of Helsinki's and Sheffield's systems, on the same test sets.
