title: What each part of the default system adds

corpora:
  lines.en-sv:
    data: lines
    source: "{part}.en.conllu.gz"
    target: "{part}.sv.conllu.gz"
    dev: dev
    dev_size: 400
  messages.en-hi:
    data: languages
    source: "hi/{part}.en.*"
    target: "hi/{part}.hi.*"
    dev: dev

settings:
  parser.train: false

systems:
  default:
  seed=2:
    settings: {seed: 2}
    retrain: true
  context.word_choice=false:
    settings: {context.word_choice: false}
  context.word_order=false:
    settings: {context.word_order: false}
  context.joint=false:
    settings: {context.joint: false}
  context.classes=0:
    settings: {context.classes: 0}
  inflection.new_forms=false:
    settings: {inflection.new_forms: false}
  unknown_words.parts=false:
    settings: {unknown_words.parts: false}
  search.stand_ins=false:
    settings: {search.stand_ins: false}
  tuning.rounds=0:
    settings: {tuning.rounds: 0}
  rules.kinds=fragments:
    settings: {rules.kinds: [fragments]}
  inflection.lemmas=false:
    settings: {inflection.lemmas: false}
  context.tags=false:
    settings: {context.tags: false}
  context.agreement=false:
    settings: {context.agreement: false}
  inflection.endings=false:
    settings: {inflection.endings: false}
  unknown_words.respell=false:
    settings: {unknown_words.respell: false}

tables:
  trees:
    title: With a treebank on each side
    corpora: lines.en-sv
    systems:
      - default
      - seed=2
      - context.word_choice=false
      - context.word_order=false
      - context.joint=false
      - context.classes=0
      - inflection.new_forms=false
      - unknown_words.parts=false
      - search.stand_ins=false
      - tuning.rounds=0
      - rules.kinds=fragments
      - inflection.lemmas=false
      - context.tags=false
      - context.agreement=false
    metrics: [chrf, bleu, train_seconds]
    against: default
    data: >
      Each row switches one part off, is tuned on `dev`, and is scored on `test`. The row `seed=2`
      shows how far chance in training moves a score, which the p-values do not allow for.
  text:
    title: With two texts
    corpora: messages.en-hi
    systems:
      - default
      - seed=2
      - context.word_choice=false
      - context.word_order=false
      - context.joint=false
      - context.classes=0
      - inflection.new_forms=false
      - unknown_words.parts=false
      - search.stand_ins=false
      - tuning.rounds=0
      - inflection.endings=false
      - unknown_words.respell=false
    metrics: [chrf, bleu, train_seconds]
    against: default
    data: >
      These are software messages. The rows are made as above.
