title: The default system with one thing changed at a time

corpora:
  atis.en-tr:
    data: atis
    source: "{part}.en.conllu"
    target: "{part}.tr.conllu"
    dev: dev
    test: dev
  multi30k.en-fr:
    data: multi30k
    source: "{part}.en.*"
    target: "{part}.fr.*"
    dev: dev
    test: dev
    train_size: 8000
    parser:  # used only where the captions are text, as they are when fetched
      data: pud
      treebanks: [train.en.conllu, dev.en.conllu, test.en.conllu]
      lowercase: true

settings:
  parser.train: false

systems:
  default:
  rules.kinds=fragments:
    settings: {rules.kinds: [fragments]}
  rules.kinds=et_pairs+attachments:
    settings: {rules.kinds: [et_pairs, attachments]}
  context.word_choice=false:
    settings: {context.word_choice: false}
  context.word_order=false:
    settings: {context.word_order: false}
  context.joint=false:
    settings: {context.joint: false}
  context.classes=0:
    settings: {context.classes: 0}
  search.stand_ins=false:
    settings: {search.stand_ins: false}
  words.method=model1:
    settings: {words.method: model1}
  tuning.rounds=0:
    settings: {tuning.rounds: 0}
  search.choose=mbr:
    settings: {search.choose: mbr}

tables:
  dev:
    title: Dev sets
    metrics: [bleu, chrf, train_seconds, translate_seconds]
    against: default
    plot: bleu
    data: >
      Scores are on `dev`, on which the weights are also tuned. That flatters every row but
      `tuning.rounds=0`. The two `search` rows use the default's model and weights. Tuning is
      random, and the p-values allow only for the choice of sentences, not for that.
