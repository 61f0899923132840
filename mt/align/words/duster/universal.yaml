# Names that hold in every language. Model-written; docs/methods/multi-align.md gives the format.

# Parts of speech: Universal Dependencies, then Penn tags.
tags:
  Noun: NOUN PROPN PRON NN* PRP PRP$ WP
  Nominal: NOUN PROPN NUM NN* CD
  Pronoun: PRON PRP PRP$ WP WDT EX
  Verb: VERB AUX VB* MD
  Adj: ADJ JJ*
  Adv: ADV RB*
  Prep: ADP IN TO RP
  Det: DET DT
  Num: NUM CD
  Function: ADP AUX DET PART PRON SCONJ IN TO RP MD DT PRP PRP$ WP WDT EX POS
  Content: NOUN PROPN VERB ADJ ADV NUM NN* VB* JJ* RB* CD

relations:
  # The paper's names. A preposition has the relation prep, and its noun pobj, when a rule reads
  # the preposition as the head.
  Subj: nsubj csubj expl Subj SBJ
  Obj: obj dobj iobj Obj OBJ
  PObj: pobj PObj PMOD
  Pred: xcomp attr acomp Pred PRD
  Mod: aux auxpass advmod amod det nmod nummod compound obl poss prep Mod
  NounMod: compound amod nmod:poss nummod nn poss
  # These may be written in a rule as they are, with or without a subtype.
  Universal: >-
    acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse
    dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis
    punct reparandum root vocative xcomp

# A class with the name of a part of speech guesses it for words that have no tag.
classes:
  Word: "*"
  Punctuation: >-
    . , ; : ... … ! ? ¡ ¿ ( ) [ ] " ' « » “ ” ‘ ’ - – — / 。 ， 、
  Function: $Frequent
  Content: "*"
except:
  Content: $Function $Punctuation
