title: What each part adds when neither side has trees

corpora:
  americas.es-shp:
    data: americas
    source: "shp/{part}.es.*"
    target: "shp/{part}.shp.*"
    dev: dev
  sorbian.de-hsb:
    data: sorbian
    source: "{part}.de.*"
    target: "{part}.hsb.*"
    dev: dev
    train_size: 15000
    dev_size: 700

scoring: {lowercase: false, tokenize: 13a}

systems:
  default:
  inflection.endings=false:
    settings: {inflection.endings: false}
  inflection.new_forms=false:
    settings: {inflection.new_forms: false}
  context.word_order=false:
    settings: {context.word_order: false}
  unknown_words.parts=false:
    settings: {unknown_words.parts: false}
  unknown_words.respell=false:
    settings: {unknown_words.respell: false}
  dev_spelling=false:
    settings: {dev_spelling: false}
  tuning.chrf_share=0:
    settings: {tuning.chrf_share: 0}
  seed=2:
    settings: {seed: 2}
    retrain: true
  seed=3:
    settings: {seed: 3}
    retrain: true

tables:
  sorbian:
    title: German to Upper Sorbian
    corpora: sorbian.de-hsb
    systems:
      - default
      - inflection.endings=false
      - inflection.new_forms=false
      - unknown_words.parts=false
      - unknown_words.respell=false
    metrics: [bleu, chrf, length_ratio]
    against: default
    data: >
      Each row changes one setting, is tuned on `dev` and is scored on `test`, cased.
  shipibo:
    title: Spanish to Shipibo-Konibo
    corpora: americas.es-shp
    systems:
      - default
      - inflection.endings=false
      - context.word_order=false
      - unknown_words.parts=false
      - unknown_words.respell=false
      - dev_spelling=false
      - tuning.chrf_share=0
      - seed=2
      - seed=3
    metrics: [chrf, bleu, length_ratio]
    against: default
    data: >
      The last two rows show how far chance in training moves a score.
