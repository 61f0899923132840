# Classes of labels, for the rule-based tree aligner and for k-vec. Two labels are similar if they
# are in one class. A label belongs to the first class with a pattern that matches it (* matches
# anything), and a label that matches none is similar only to itself.
#
# Tags and phrases are listed apart, because label sets reuse names: NP is a proper noun in AnCora's
# tags and a noun phrase everywhere else. Each list runs: Universal Dependencies and the phrases
# projected from it, Penn, TIGER (STTS), AnCora (EAGLES).

# The labels of nodes that have only words below them.
tags:
  noun: [NOUN, PROPN, N, NN*, NR, NE, NC, NP]
  auxiliary: [AUX, MD, VAFIN, VAINF, VAIMP, VAPP, VMFIN, VMINF, VMPP, VA, VS]
  verb: [VERB, V, VB*, VV*, VM]
  adjective: [ADJ*, A, JJ*, AQ, AO]
  adverb: [ADV, RB*, WRB, PROAV, PAV, PWAV, RG]
  number: [NUM, CD, CARD, Z, DN, PN]
  determiner: [DET, D, DT, PDT, WDT, PRP$, WP$, ART, PPOSAT, PDAT, PIAT, PIDAT, PRELAT, PWAT,
               DA, DD, DE, DI, DP]
  pronoun: [PRON, PRP, WP, EX, PPER, PPOSS, PRF, PRELS, PDS, PIS, PWS, P0, PD, PI, PP, PR, PT, PX]
  adposition: [ADP, P, IN, TO, APPR*, APPO, APZR, SP]
  coordinator: [CCONJ, CONJ, CC, KON]
  subordinator: [SCONJ, KOUS, KOUI, KOKOM, CS]
  particle: [PART, RP, POS, PTK*, RN]
  punctuation: [PUNCT, ".", ",", ":", "``", "''", -LRB-, -RRB-, HYPH, "$?*", F, F$]

# The labels of all other nodes. A final prime is ignored, so that NP' counts as NP.
phrases:
  noun phrase: [NP, NX, NML, WHNP, PN, MPN]
  coordinated noun phrase: [CNP]
  verb phrase: [VP, VZ, SVC]
  clause: [S, SQ, SINV, SBAR, SBARQ, IP, CP]
  adpositional phrase: [PP, WHPP, CPP]
  adjective phrase: [ADJP, WHADJP, AP, CAP, AA]
  adverb phrase: [ADVP, WHADVP, AVP, CAVP]
  number phrase: [NUMP, QP, NM]
  root: [ROOT, TOP, VROOT]

# The classes that play each part in the rules.
nouns: [noun]
verbs: [verb, auxiliary]
noun_phrases: [noun phrase]
verb_phrases: [verb phrase]
# Flat treebanks hang a verb straight from its clause, which then serves as its verb phrase.
clauses: [clause]
punctuation: [punctuation]
function_words: [auxiliary, determiner, pronoun, adposition, coordinator, subordinator, particle,
                 punctuation]
