# English word classes. Model-written; docs/methods/multi-align.md gives the format.
language: English

classes:
  # Verbs
  TenseV: be have do will shall would 'll 'd wo
  Be: be
  Going: going
  AspectV: begin start continue keep stop finish cease use tend happen
  LightVB: be do give have make put take get pay
  PsychV: >-
    admire appreciate desire distrust doubt dread envy fear hate hope like long love miss need pity
    regret respect suspect trust want wish
  MotionV: >-
    climb crawl creep dance dash drive float fly hurry jump limp march ride roll run rush sail skip
    slide stagger stroll swim tiptoe walk
  DirectionV: approach ascend attend board cross descend enter exit join leave reach
  ChangeOfStateV: become get go grow turn fall
  # Function words
  Definite: the
  Indefinite: a an
  To: to
  Oblique: about against at by for from in into of on onto over through to upon with
  DirectionP: across along around away back down in inside into off out outside over past through up
  Particle: about around away back down forward off on out over together up
  Locative: >-
    about above across after against along amid around before behind below beneath beside besides
    beyond despite inside near outside over through throughout under underneath within
  FunctionalN: i you he she it we they my your his her its our their
  Speaker: i we
  ObjectPronoun: me you him her it us them
  Reflexive: "*self *selves"
  There: there
  Relative: which whom that who whose where
  Not: not n't
  # Content words, by their endings
  Genitive: "*'s *s' *’s *s’"
  Graded: "*er *est"
  Gerund: "*ing"
  Manner: "*ly"
  Percentage: "*?%"
  Year: 1[0-9][0-9][0-9]* 20[0-9][0-9]*
  Month: january february march april may june july august september october november december
  Open: "*"
  AspectAdv: again generally just normally often still typically usually
  # Adverbs that are often a phrase in other languages.
  PhrasalAdv: >-
    $Manner abroad again ahead also early first hence however indeed inside instead later
    meanwhile moreover nevertheless now nowadays often outside overall sometimes therefore thus
  Closed: >-
    $Punctuation $TenseV $Definite $Indefinite $Oblique $Locative $FunctionalN $ObjectPronoun
    $There $Relative $Not and or but as than this these those if can could may might must should
except:
  Open: $Closed

# For trees without lemmas. An entry of a class stands for these forms too.
forms:
  be: am is are was were been being 'm 're
  have: has had having 've
  do: does did done doing
  give: gives gave given giving
  make: makes made making
  put: puts putting
  take: takes took taken taking
  get: gets got gotten getting
  pay: pays paid paying
  become: becomes became becoming
  go: goes went gone going
  run: runs ran running
  swim: swims swam swum swimming
  fly: flies flew flown flying
  keep: keeps kept
  use: used

# Families of words that differ in category: V, N, AJ (adjective) and AV (adverb).
variations:
  - admire/V admiration/N admirable/AJ
  - advise/V advice/N
  - agree/V agreement/N
  - answer/V answer/N
  - appreciate/V appreciation/N
  - attack/V attack/N
  - attend/V attention/N attentive/AJ
  - bathe/V bath/N
  - begin/V beginning/N
  - care/V care/N careful/AJ carefully/AV
  - cold/N cold/AJ
  - comment/V comment/N
  - conclude/V conclusion/N
  - contact/V contact/N
  - damage/V damage/N
  - decide/V decision/N decisive/AJ decisively/AV
  - desire/V desire/N desirous/AJ
  - distrust/V distrust/N
  - doubt/V doubt/N doubtful/AJ doubtfully/AV
  - dread/V dread/N dreadful/AJ
  - emphasize/V emphasise/V emphasis/N emphatic/AJ
  - end/V end/N
  - enemy/N inimical/AJ
  - envy/V envy/N envious/AJ enviously/AV
  - face/V face/N
  - fear/V fear/N fearful/AJ afraid/AJ fearfully/AV
  - frighten/V scare/V fright/N frightened/AJ scared/AJ
  - guilt/N guilty/AJ
  - harm/V harm/N harmful/AJ
  - hate/V hatred/N hateful/AJ
  - heat/V heat/N hot/AJ
  - hope/V hope/N hopeful/AJ hopefully/AV
  - hug/V hug/N
  - hunger/V hunger/N hungry/AJ hungrily/AV
  - hurry/V hurry/N hurried/AJ
  - hurt/V hurt/N
  - implement/V implementation/N
  - jealousy/N jealous/AJ jealously/AV
  - kick/V kick/N
  - kiss/V kiss/N
  - launch/V launch/N
  - like/V liking/N
  - lobby/V lobby/N
  - love/V love/N loving/AJ lovingly/AV
  - luck/N lucky/AJ luckily/AV
  - mention/V mention/N
  - need/V need/N needy/AJ
  - note/V note/N
  - occur/V occurrence/N
  - participate/V participation/N
  - photograph/V photograph/N
  - pity/V pity/N pitiful/AJ
  - question/V ask/V question/N
  - realize/V realise/V realization/N
  - refer/V reference/N
  - regret/V regret/N regretful/AJ
  - respect/V respect/N respectful/AJ respectfully/AV
  - right/N right/AJ
  - shame/V shame/N ashamed/AJ
  - shout/V shout/N
  - sleep/V sleep/N sleepy/AJ
  - stab/V stab/N
  - start/V start/N
  - succeed/V success/N successful/AJ successfully/AV
  - support/V support/N supportive/AJ
  - suspect/V suspicion/N suspicious/AJ
  - thank/V thanks/N thankful/AJ
  - thirst/V thirst/N thirsty/AJ
  - travel/V travel/N
  - trust/V trust/N trusting/AJ
  - use/V use/N useful/AJ
  - visit/V visit/N
  - walk/V walk/N
  - want/V want/N
  - warm/V warmth/N warm/AJ
  - welcome/V welcome/N
  - will/V will/N willing/AJ
  - wish/V wish/N wishful/AJ
