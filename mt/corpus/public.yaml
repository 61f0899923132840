# The corpora of `treemt data`. catalogue.py explains the keys. Sizes are train / dev / test.

atis:
  content: English and Turkish flight queries, CoNLL-U
  size: 4,274 / 572 / 586 pairs
  credit: annotated by Kuzgun, Cesur, Köse and Yıldız
  licence: CC BY-SA 4.0
  sources:
  - repository: UniversalDependencies/UD_English-Atis
    commit: d1b43fe134cae17f65147e69accdf57c521d8af8
    names:
      en_atis-ud-train.conllu: train.en.conllu
      en_atis-ud-dev.conllu: dev.en.conllu
      en_atis-ud-test.conllu: test.en.conllu
    files:
      en_atis-ud-train.conllu: bf34cac75bf90593720fb7e06fcecb4f3fbaf325e7a2ceefbcca10771f56ac72
      en_atis-ud-dev.conllu: ba9ed59a6cf862c695043b64053194277023270ac46ad7b5182b90baee7cfee0
      en_atis-ud-test.conllu: 5d076b73ee57d30170f8e43434e14012f472d3af323b4f04d49a57d44c38b59a
  - repository: UniversalDependencies/UD_Turkish-Atis
    commit: 22eef3a166408d21f1f563b9b553b9ed04a16e78
    names:
      tr_atis-ud-train.conllu: train.tr.conllu
      tr_atis-ud-dev.conllu: dev.tr.conllu
      tr_atis-ud-test.conllu: test.tr.conllu
    files:
      tr_atis-ud-train.conllu: 559e3e975e15a953a45bc88a92922647882e64f1a66a21a436df268826ffe595
      tr_atis-ud-dev.conllu: 71d944a7731461bb3047c9a2a0d19fbe85b4755c26d16cf5a9de4bfd60b70ade
      tr_atis-ud-test.conllu: 2741d834b2319f9349e2d60abf60cbe340d2f6dea4866807853eaa23bbf1c700

pud:
  content: English, French, Spanish and Chinese news and Wikipedia, CoNLL-U
  size: 800 / 100 / 100 sentences
  credit: annotated by the UD PUD contributors
  licence: CC BY-SA 3.0
  preparation: split
  sources:
  - repository: UniversalDependencies/UD_English-PUD
    commit: f16eba4ae7f3d161870ed320676c5088b8fa476c
    names:
      en_pud-ud-test.conllu: '{part}.en.conllu'
    files:
      en_pud-ud-test.conllu: c80584f2bc2b31d5bada78a1136f9feec7ac49e5e18898db02dea434b5b8f0aa
  - repository: UniversalDependencies/UD_French-PUD
    commit: c245786cfb3020d43bcfc96215ae531a1b07bcbc
    names:
      fr_pud-ud-test.conllu: '{part}.fr.conllu'
    files:
      fr_pud-ud-test.conllu: 793540702db111d2bfe04f846edddb23e7a2a432294fe17cb612dd795fb0301f
  - repository: UniversalDependencies/UD_Spanish-PUD
    commit: 818a82b8628c9cbec78750c7e83ccba34b9ce22b
    names:
      es_pud-ud-test.conllu: '{part}.es.conllu'
    files:
      es_pud-ud-test.conllu: 48a7b5c7f409100b24eba90c7397e01f6fecaaf3207315a9a1bda029f77e98d3
  - repository: UniversalDependencies/UD_Chinese-PUD
    commit: 2849afd946a8c01b3e9acdf3e7afa8670cf2777d
    names:
      zh_pud-ud-test.conllu: '{part}.zh.conllu'
    files:
      zh_pud-ud-test.conllu: e12582af2e2bbc2e27155ca7dc12b6fc4a037dbc716e1f805d67e34ffb2596b3

multi30k:
  content: English, French and German captions, lower-cased and tokenised text
  size: 29,000 / 1,014 / 1,000 sentences
  credit: text by Elliott et al
  licence: non-commercial research only
  preparation: unescape
  sources:
  - repository: multi30k/dataset
    commit: a3d2e0d26b56f3846f66a952536ffed4e401d05a
    folder: data/task1/tok/
    names:
      train.lc.norm.tok.en: train.en.txt.gz
      train.lc.norm.tok.fr: train.fr.txt.gz
      train.lc.norm.tok.de: train.de.txt.gz
      val.lc.norm.tok.en: dev.en.txt.gz
      val.lc.norm.tok.fr: dev.fr.txt.gz
      val.lc.norm.tok.de: dev.de.txt.gz
      test_2016_flickr.lc.norm.tok.en: test.en.txt.gz
      test_2016_flickr.lc.norm.tok.fr: test.fr.txt.gz
      test_2016_flickr.lc.norm.tok.de: test.de.txt.gz
    files:
      train.lc.norm.tok.en: 08925f8e0572bcd5a006702fc5fe20e2d77c6917d4eebd576fc20de6693c2119
      train.lc.norm.tok.fr: 8fa41bb718412bcb7c5dfa58603842810a01543eae86a51279f9886b901266e1
      train.lc.norm.tok.de: cb5a23529b65ec2061f1dc446192a9c37382b63cc75f81a0be59d34894b3a505
      val.lc.norm.tok.en: 46573ce391ae227f1c72f873392436a20ef18e0a6d518098cfbd70b77c8572ec
      val.lc.norm.tok.fr: b303e301aa21fe7822a846b2b3fb2d5a1121ec807cd5b1d006fb7b2b5507168a
      val.lc.norm.tok.de: 97232bd273eceb7207f689527386a97e4be2616b18ada47576bdaf96c8ae1f00
      test_2016_flickr.lc.norm.tok.en: 5b7f32627cf99eced828311b955dae9800bb52bc8b91cf8b6526829e605b29d2
      test_2016_flickr.lc.norm.tok.fr: 1463bd5960f9bfe098ec3cd752d3df0c49c84dc646fb518964a29232658cd836
      test_2016_flickr.lc.norm.tok.de: c6a33d39d48f9f510de147651316cd9d918e09ad0219df734a2f16b6baccacc4

pud-more:
  content: the Czech and Finnish sides of pud, CoNLL-U
  size: 800 / 100 / 100 sentences
  credit: annotated by the UD PUD contributors
  licence: CC BY-SA 4.0
  preparation: split
  sources:
  - repository: UniversalDependencies/UD_Czech-PUD
    commit: f68c66ccd8ab08fa343783a806fed446b905c07e
    names:
      cs_pud-ud-test.conllu: '{part}.cs.conllu'
    files:
      cs_pud-ud-test.conllu: af365749e569cc9daeeebee916dd33161e5c23b278077553f6ffbf4f82c5b652
  - repository: UniversalDependencies/UD_Finnish-PUD
    commit: fa2c5ad1df6b18333b29fe87d093051097f36365
    names:
      fi_pud-ud-test.conllu: '{part}.fi.conllu'
    files:
      fi_pud-ud-test.conllu: a33821b600b818be9d3b0620d33ca54057605ab68845cdee3d649220dbd62e6e

lines:
  content: English and Swedish fiction, manuals and Europarl (LinES, UD 2.4), CoNLL-U
  size: 2,738 / 912 / 914 pairs
  credit: annotated by Ahrenberg
  licence: CC BY-NC-SA 4.0
  preparation: compress
  sources:
  - repository: UniversalDependencies/UD_English-LinES
    commit: 8ec1008f02efbd8a02f2710c7ebbef5521b71c7c
    names:
      en_lines-ud-train.conllu: train.en.conllu.gz
      en_lines-ud-dev.conllu: dev.en.conllu.gz
      en_lines-ud-test.conllu: test.en.conllu.gz
    files:
      en_lines-ud-train.conllu: cb21a4b7a29eba8ee92422db69f41b99434207cdb0d4a2eae8766d8f3896030a
      en_lines-ud-dev.conllu: ebe2ec9e7244263233924ba9cf8d8bbf9e5ed2671129e51ab1c145cc3622deee
      en_lines-ud-test.conllu: db56426b4019a2bf67d474512d8509216fc5c5ab482ae9c84b148e27f30f01c7
  - repository: UniversalDependencies/UD_Swedish-LinES
    commit: 5338e5f191fcf108404924b4dba33ddd3b714d5d
    names:
      sv_lines-ud-train.conllu: train.sv.conllu.gz
      sv_lines-ud-dev.conllu: dev.sv.conllu.gz
      sv_lines-ud-test.conllu: test.sv.conllu.gz
    files:
      sv_lines-ud-train.conllu: 2789471fb0a78dc5aa424f65584d3304fd71b9f9871240b4aec496392e769177
      sv_lines-ud-dev.conllu: 41cf3e427a9c77a4b7bb67225b1708c4fa1ddbf9c64ec1187668ef0d9643fc6c
      sv_lines-ud-test.conllu: 53297788b9644424169bdf4d7980fd547cfd64bd7a357b9d59b6ed0e269b0463

americas:
  content: Spanish with Aymara, Bribri, Guarani, Wixarika and Shipibo-Konibo, raw text
  size: 6,531 to 26,032 / about 995 / 1,003 pairs
  credit: from the AmericasNLP 2021 shared task (Mager et al.), which credits each corpus
  licence: none stated; research use only
  preparation: compress
  sources:
  - repository: AmericasNLP/americasnlp2021
    commit: d3f519c6b38299d8149311e65a369047350e6849
    names:
      data/aymara-spanish/train.es: aym/train.es.txt.gz
      data/aymara-spanish/train.aym: aym/train.aym.txt.gz
      data/aymara-spanish/dev.es: aym/dev.es.txt.gz
      data/aymara-spanish/dev.aym: aym/dev.aym.txt.gz
      data/bribri-spanish/train.es: bzd/train.es.txt.gz
      data/bribri-spanish/train.bzd: bzd/train.bzd.txt.gz
      data/bribri-spanish/dev.es: bzd/dev.es.txt.gz
      data/bribri-spanish/dev.bzd: bzd/dev.bzd.txt.gz
      data/guarani-spanish/train.es: gn/train.es.txt.gz
      data/guarani-spanish/train.gn: gn/train.gn.txt.gz
      data/guarani-spanish/dev.es: gn/dev.es.txt.gz
      data/guarani-spanish/dev.gn: gn/dev.gn.txt.gz
      data/wixarika-spanish/train.es: hch/train.es.txt.gz
      data/wixarika-spanish/train.hch: hch/train.hch.txt.gz
      data/wixarika-spanish/dev.es: hch/dev.es.txt.gz
      data/wixarika-spanish/dev.hch: hch/dev.hch.txt.gz
      data/shipibo_konibo-spanish/train.es: shp/train.es.txt.gz
      data/shipibo_konibo-spanish/train.shp: shp/train.shp.txt.gz
      data/shipibo_konibo-spanish/dev.es: shp/dev.es.txt.gz
      data/shipibo_konibo-spanish/dev.shp: shp/dev.shp.txt.gz
      test_data/test.aym: aym/test.aym.txt.gz
      test_data/test.bzd: bzd/test.bzd.txt.gz
      test_data/test.gn: gn/test.gn.txt.gz
      test_data/test.hch: hch/test.hch.txt.gz
      test_data/test.shp: shp/test.shp.txt.gz
      test_data/test.es:
      - aym/test.es.txt.gz
      - bzd/test.es.txt.gz
      - gn/test.es.txt.gz
      - hch/test.es.txt.gz
      - shp/test.es.txt.gz
    files:
      data/aymara-spanish/train.es: 6063e43a36c93afa7f703a33318f1476c68554fbac56dc07f2e4bc805eaac678
      data/aymara-spanish/train.aym: 42235fe66489bb6314bd1019e02d9b8d382e6c7f651298f0a1c8e4011a6714b9
      data/aymara-spanish/dev.es: 4b5a11e297c59831859b0675740b3130f7db1af7c148d30bebd0101ae9abe1f2
      data/aymara-spanish/dev.aym: e1afd18536fb1a66612f4dbf5acea4fc71d527a0621c0e339734cafcce46ae0c
      data/bribri-spanish/train.es: 65210214c8bfca708e1d037491b6fd9b4babbf0df54752ba47e4aaac9f2908c5
      data/bribri-spanish/train.bzd: 22f1a52e3300d1565d455e6fd8c2f0a381709009123695117b16946cfbe7e783
      data/bribri-spanish/dev.es: 4a93dac5d011718aae4b8dd5c17db8b1f17366d829a7d9590ca9ac953794b378
      data/bribri-spanish/dev.bzd: 14b36cbe80e4ef61a8939496675c08cc7ae22c73392fea765cf4bbe4f6de9b14
      data/guarani-spanish/train.es: 6e32965d6959230c5b4caa3866301241d45b3d414de086b5d8072eccaa80faff
      data/guarani-spanish/train.gn: 26b918183bf3129ed930eb59c1fbeec7e82326ad7e6b90ac9cd3c1d48b751c4b
      data/guarani-spanish/dev.es: 4500fc904aaa18850f0a5d80d3907ad6451e69ed9f3e10515ca2143a3d9689e5
      data/guarani-spanish/dev.gn: 3945ada591b651de1b7f5c202b717949ca5fe8bfad4223fe2ce4b51a276b37fc
      data/wixarika-spanish/train.es: ae9912c61984e6cd6552e15d68b47adcec4c3643c47ed74afd6c50a4135136a6
      data/wixarika-spanish/train.hch: f5cd835f25e11bb9f23a628c2b40e739cd36395d34054c16bf2c76b42585dc03
      data/wixarika-spanish/dev.es: bfdf73ecc6893f53c183a88a704e8d6652a98d2c57c57f739c0015a0815d3931
      data/wixarika-spanish/dev.hch: 3fcb208d682c0d8aefd590ff53c8fd72f4de3aee6917003fc829ad6aaf8b749c
      data/shipibo_konibo-spanish/train.es: ebcdb6d9810f22312731cdd93a1b4787c99ef87be2b4001788920e1c2cbd5f2b
      data/shipibo_konibo-spanish/train.shp: 50e4c69406ebe3410ac31730c550df3fa15434f52a0a92193211ab8216ea88d5
      data/shipibo_konibo-spanish/dev.es: 6c2690627f4c2fc62f8782eb14c8b76fc8697c71934887cf9e95ac9cab758a2a
      data/shipibo_konibo-spanish/dev.shp: 6033791615709eb93f044e5a04d0731ac16b40983fba83d329ecb80a056102f4
      test_data/test.aym: 33cc5bd82230eb40d3fd30bbcf58c3f1cc4689e61f4cff0df0c22f8b439db5a3
      test_data/test.bzd: 92c5124ecbe68be653e51aa91c5375c9baa1ea4e026a37396e07b87cbe6fdea2
      test_data/test.gn: 7d8ed9b0a3382ad22dc88a1858e21f8f28264a19d6f87aca5ae631756618c03a
      test_data/test.hch: d03556a5cc49db184a619e4ae1e53e85360c0323fe0bc9310913bc5cd991b430
      test_data/test.shp: c33a6fb4faa6203eef24e6e7826262cde10b2ea883f1bd7a88a4d98cacdc6596
      test_data/test.es: a30e58fe429dcaeaf17699e38e2e23ffc13722ae530c4c724f9855d26c73aa8f

sorbian:
  content: German and Upper Sorbian, raw text
  size: 60,000 (and 87,521 more) / 2,000 / 2,000 pairs
  credit: text from the Witaj Sprachzentrum, for WMT 2020 and 2021
  licence: none stated; research use only
  preparation: compress
  sources:
  - repository: mariondimarco/WMT22_UnsupVeryLowResMT_Data
    commit: 3c71b5147b52adb9c2c8ab752babe53fa6690d5b
    ending: .gz
    names:
      train.hsb-de.de: train.de.txt.gz
      train.hsb-de.hsb: train.hsb.txt.gz
      train2021.hsb-de.de: more.de.txt.gz
      train2021.hsb-de.hsb: more.hsb.txt.gz
    files:
      train.hsb-de.de: de0c59629185514652506803e55855bf483c4b1c51b029e8177907938a6eed96
      train.hsb-de.hsb: 17735356418234119bb40ab66ec7bedbba4c2748558d6409a74bc88d80ce00d7
      train2021.hsb-de.de: c674fb38d0a2393f9563cbb545f9b593181d2777e06d2fa6aae166bd8b83990a
      train2021.hsb-de.hsb: 3fec86932dba0f6ee06779239a655964fb638b2d1c1365afd266d1fef0395f62
  - repository: mariondimarco/WMT22_UnsupVeryLowResMT_Data
    commit: 3c71b5147b52adb9c2c8ab752babe53fa6690d5b
    archive: devtest.tar.gz
    names:
      devel.hsb-de.de: dev.de.txt.gz
      devel.hsb-de.hsb: dev.hsb.txt.gz
      devel_test.hsb-de.de: test.de.txt.gz
      devel_test.hsb-de.hsb: test.hsb.txt.gz
    files:
      devel.hsb-de.de: 09dfddea08b069ed86b8f0b5c0c1093749d907a674f12b93e001d61d0a7c33d6
      devel.hsb-de.hsb: 5eb3a5340bb8a2661d2b7fe5a9b91ccbe7ac109351a7e8eb40d00458d0e651b2
      devel_test.hsb-de.de: d8cbca2ca1dc09a1571eaa991321cd09431311ace4de06e5fbd371c22f8e995c
      devel_test.hsb-de.hsb: 0c734b5ace87155408db812aa87f1183273e42963ab4989faf669477ca240920

kyoto:
  content: Japanese and English Wikipedia articles on Kyoto, text
  size: 484,343 / 1,166 / 1,160 pairs
  credit: translated by NICT; dev and test are those of Neubig's KFTT
  licence: CC BY-SA 3.0
  recipe:
    needs: MeCab
    steps: >-
      Dev and test are KFTT's. Train is the checked translation of each sentence in the GitHub
      repository venali/BilingualCorpus, less the 34 articles that dev and test come from.
      Japanese is split into words by MeCab with UniDic Lite, and English is raw.
    files: [train.ja.txt.xz, train.en.txt.xz, dev.ja.txt.xz, dev.en.txt.xz, test.ja.txt.xz, test.en.txt.xz]
  sources:
  - repository: venali/BilingualCorpus
    commit: e5fcb65f2101efa7ab05ade551d97f6c5af6db7b
  - repository: ollwhl/TranslateConpare
    commit: 63fc646a20d3362d86047cbad9ccd7821307315e

cherokee:
  content: Cherokee and English prose, raw text
  size: 11,639 / 1,000 / 1,000 pairs
  credit: ChrEn, by Zhang, Frey and Bansal
  licence: none stated; research use only
  recipe:
    needs: gzip
    steps: Compress the three parts of each language in the repository's folder data/parallel.
    files:
    - train.chr.txt.gz
    - train.en.txt.gz
    - dev.chr.txt.gz
    - dev.en.txt.gz
    - test.chr.txt.gz
    - test.en.txt.gz
  sources:
  - repository: ZhangShiyue/ChrEn
    commit: fc13eff4ace54f657459b8a4facdd811a44a8d9b

l10n:
  content: English and French software messages with placeholders and markup, raw text
  size: 4,340 / 300 / 1,000 pairs
  credit: >-
    by the translators of gedit, GNOME Control Center, Transmission, GLib, GTK, Django, wget and
    software-properties
  licence: that of each package
  recipe:
    needs: Debian 12's message catalogs
    steps: >-
      It has the distinct one-line messages without plurals of the French catalogs of gedit, GNOME
      Control Center, Transmission, GLib, GTK, Django, wget and software-properties, shuffled and
      cut into 4,340 for train, 300 for dev and 1,000 for test.
    files: [train.en.txt, train.fr.txt, dev.en.txt, dev.fr.txt, test.en.txt, test.fr.txt]
  sources: []

languages:
  content: software messages in English and twelve other languages, raw text
  size: 6,000 / 300 / 500 pairs a language
  credit: by the GNOME translation teams
  licence: that of each package
  recipe:
    needs: Debian 12's message catalogs
    steps: >-
      It has distinct one-line messages without plurals. Train is from GTK, GLib, Files, Evolution
      and GNOME's shell, settings and utilities. Dev and test have four words or more, are not in
      train, and are from gedit, Evince, Totem, Eye of GNOME, File Roller, Rhythmbox, Shotwell,
      Brasero and Epiphany.
    files:
    - ar/train.en.txt.gz
    - ar/train.ar.txt.gz
    - ar/dev.en.txt.gz
    - ar/dev.ar.txt.gz
    - ar/test.en.txt.gz
    - ar/test.ar.txt.gz
    - el/train.en.txt.gz
    - el/train.el.txt.gz
    - el/dev.en.txt.gz
    - el/dev.el.txt.gz
    - el/test.en.txt.gz
    - el/test.el.txt.gz
    - fa/train.en.txt.gz
    - fa/train.fa.txt.gz
    - fa/dev.en.txt.gz
    - fa/dev.fa.txt.gz
    - fa/test.en.txt.gz
    - fa/test.fa.txt.gz
    - fi/train.en.txt.gz
    - fi/train.fi.txt.gz
    - fi/dev.en.txt.gz
    - fi/dev.fi.txt.gz
    - fi/test.en.txt.gz
    - fi/test.fi.txt.gz
    - hi/train.en.txt.gz
    - hi/train.hi.txt.gz
    - hi/dev.en.txt.gz
    - hi/dev.hi.txt.gz
    - hi/test.en.txt.gz
    - hi/test.hi.txt.gz
    - ja/train.en.txt.gz
    - ja/train.ja.txt.gz
    - ja/dev.en.txt.gz
    - ja/dev.ja.txt.gz
    - ja/test.en.txt.gz
    - ja/test.ja.txt.gz
    - pl/train.en.txt.gz
    - pl/train.pl.txt.gz
    - pl/dev.en.txt.gz
    - pl/dev.pl.txt.gz
    - pl/test.en.txt.gz
    - pl/test.pl.txt.gz
    - ru/train.en.txt.gz
    - ru/train.ru.txt.gz
    - ru/dev.en.txt.gz
    - ru/dev.ru.txt.gz
    - ru/test.en.txt.gz
    - ru/test.ru.txt.gz
    - ta/train.en.txt.gz
    - ta/train.ta.txt.gz
    - ta/dev.en.txt.gz
    - ta/dev.ta.txt.gz
    - ta/test.en.txt.gz
    - ta/test.ta.txt.gz
    - tr/train.en.txt.gz
    - tr/train.tr.txt.gz
    - tr/dev.en.txt.gz
    - tr/dev.tr.txt.gz
    - tr/test.en.txt.gz
    - tr/test.tr.txt.gz
    - vi/train.en.txt.gz
    - vi/train.vi.txt.gz
    - vi/dev.en.txt.gz
    - vi/dev.vi.txt.gz
    - vi/test.en.txt.gz
    - vi/test.vi.txt.gz
    - zh/train.en.txt.gz
    - zh/train.zh.txt.gz
    - zh/dev.en.txt.gz
    - zh/dev.zh.txt.gz
    - zh/test.en.txt.gz
    - zh/test.zh.txt.gz
  sources: []

catalogs:
  content: whole Polish, Japanese and Arabic catalogs, with plurals, contexts and --help text
  size: 6 or 7 catalogs to train on, and 2 or 3 to test on, for each language
  credit: by the GNOME and GNU translation teams
  licence: that of each package
  recipe:
    needs: Debian 12's message catalogs
    steps: Copy the MO files, and make each PO file from its MO file with msgunfmt.
    files:
    - ar/test/gedit.po
    - ar/test/rhythmbox.po
    - ar/train/glib20.mo
    - ar/train/gnome-control-center-2.0.mo
    - ar/train/gnome-disk-utility.mo
    - ar/train/gnome-shell.mo
    - ar/train/gtk30.mo
    - ar/train/nautilus.mo
    - ja/test/gedit.po
    - ja/test/grep.po
    - ja/test/rhythmbox.po
    - ja/train/coreutils.mo
    - ja/train/glib20.mo
    - ja/train/gnome-control-center-2.0.mo
    - ja/train/gnome-disk-utility.mo
    - ja/train/gnome-shell.mo
    - ja/train/gtk30.mo
    - ja/train/nautilus.mo
    - pl/test/gedit.po
    - pl/test/grep.po
    - pl/test/rhythmbox.po
    - pl/train/coreutils.mo
    - pl/train/glib20.mo
    - pl/train/gnome-control-center-2.0.mo
    - pl/train/gnome-disk-utility.mo
    - pl/train/gnome-shell.mo
    - pl/train/gtk30.mo
    - pl/train/nautilus.mo
  sources: []

guides:
  content: Markdown articles in English, Spanish, Russian and Japanese
  size: 13 articles
  credit: by the authors and translators of the Open Source Guides
  licence: CC BY 4.0
  sources:
  - repository: github/opensource.guide
    commit: ebc9678e39b55ff5e5c8801d1960904692188e90
    folder: _articles/
    names:
      accessibility-best-practices-for-your-project.md: en/accessibility-best-practices-for-your-project.md
      best-practices.md: en/best-practices.md
      building-community.md: en/building-community.md
      code-of-conduct.md: en/code-of-conduct.md
      finding-users.md: en/finding-users.md
      getting-paid.md: en/getting-paid.md
      how-to-contribute.md: en/how-to-contribute.md
      leadership-and-governance.md: en/leadership-and-governance.md
      legal.md: en/legal.md
      maintaining-balance-for-open-source-maintainers.md: en/maintaining-balance-for-open-source-maintainers.md
      metrics.md: en/metrics.md
      security-best-practices-for-your-project.md: en/security-best-practices-for-your-project.md
      starting-a-project.md: en/starting-a-project.md
    files:
      accessibility-best-practices-for-your-project.md: 3cea1581d276f0ae2ab3e20ea60e2418c4e0c817ce8ae28c40ad3a41feb2380b
      best-practices.md: 2b54f9063f13b0616b6451cb31de0cbec6c44c80816fb8f92c7f512f7e8d9670
      building-community.md: bb88b12716d60a50f932b9ea7eba07da858859fbb6c76bec74d177a5c2a29ec4
      code-of-conduct.md: 770f4f55c3c30ba9d7219608c1ca63c04b3c69156873a4da0d53ed2cce121907
      finding-users.md: 4d207b0ddfd7c50c5add83610ecc36f673ba18fd957bb4cf2d9f2478734c6e92
      getting-paid.md: 73972e3795b6aef7df80f35bd27d68a71c6bc7b74cac4e53bee45e4ed12c7737
      how-to-contribute.md: 9436dbc27bc66de52e7c2cf28aea8a346364c4eff08923d3a32a215ba0e6dc6f
      leadership-and-governance.md: 56b86d87a2057bfb01e359223d9661909348abb7ee3e44190f8eb63296fefc28
      legal.md: 8f3af78697ecf7b2c20cab565aace5922708993f6a1892dbdac5c1984da79450
      maintaining-balance-for-open-source-maintainers.md: 6e0f5b32133d60b9e735548db7ab1e20b1f8fccb0f8b52acef66f4526d3cacb2
      metrics.md: 07b6892a9ff935d13b1eb8a656f9c01633b2f3c9f6535e83799d50990dd21dc7
      security-best-practices-for-your-project.md: 5cba6de48cc6c59341bdc09f82c32488f9a5f08fcfb0c7e59bb6c3e9e9a080c0
      starting-a-project.md: cd790e70862b79269592414ab077bb68c01cd27f3ad75039564faa803e38c32d
      es/best-practices.md: 1350b3e1452e8b4bf567ed021b950ca05c9e95abd785394ca7d0cbc04cb832b8
      es/building-community.md: 8b45b1f8681ecad2b063334c88e236fbb37e6548150c9c2b1374aa6038e0ac6e
      es/code-of-conduct.md: 53b698ecfd497a055c27896adc73d4b9f790e73b4bf54dd40bdfaa1f40a9ad18
      es/finding-users.md: 289c29b9ebfbb7c94ba41d35ea850668a76bcaa5a10ba6f2900e6a1f69d1c042
      es/getting-paid.md: 7383df745909824d361ec17cec3078537108e444989586279e457b158f2345cc
      es/how-to-contribute.md: f8bdbc4ff8ed2269e8245255d99661f39b8c2fd0457163589fde41d10cda731d
      es/leadership-and-governance.md: 0f26fb6e7221a37fe2eb91834a0d10e7473c0d12f5a98be52e5ddd3bd8aea3d9
      es/legal.md: 7db22d61827842a86e421495d309580e4ec04a43f1881297625740de17250dd5
      es/maintaining-balance-for-open-source-maintainers.md: a30503042ad9f6601dcfd7939abaa40d8ac1e9547d5b221bf1ef5c3a8c4a1745
      es/metrics.md: 3b0dd76149bb537a12c6e52dd675e86762060845896893c31102be16a4299a10
      es/security-best-practices-for-your-project.md: f667621244c252fd32f03d115a12c435d45cd91b5150a9bb62132b8068303880
      es/starting-a-project.md: 4766ead15256f12dd04ae1b1a6055740e572ceb5ed4bc88c847de0003f541fb0
      ja/best-practices.md: 803f077d723170571d186b589162b36acc0b461e2dc8039207684e1842121358
      ja/building-community.md: 553c0d32926c13f9ac008ffaac538fb3bda5bc7a7246d751f2d2d1e04bb0048c
      ja/code-of-conduct.md: 5f67253a63b3772b7e030921e65ca53e568e066e3863f806fd13529956a93f01
      ja/finding-users.md: c0f19f7c802ff4bdaadf2e4f5afbb3262015a47ee5d86ccd4bd6ef7feebf1eb1
      ja/getting-paid.md: 75b9539809d6ff6ba210cb4e845120896b2752847da321e9d84afca6cfb7f761
      ja/how-to-contribute.md: 411ed6a705d4bd9602c053da8fa4eb3644fc4e9ef45c8fd8e36dd9c8bee02636
      ja/leadership-and-governance.md: a7174bf17ac0d460296fe07d2b892041f40eab65c1b676823804056ab0a715f4
      ja/legal.md: 500414afcfb133767cceed95ab8113c2546aa16997c3e798e36c82765ed3d5e3
      ja/maintaining-balance-for-open-source-maintainers.md: a0f55ed2a7929bc2698d389b0a0dc5a96a705cd2d69f7e25bee21c15086dcfa3
      ja/metrics.md: bc66234cb7e414af74144acdad692f0b81008eb7305a8823cb2ce249ab16c395
      ja/security-best-practices-for-your-project.md: 361c2439a7e7b7a5e1d20707ad4a19c198ff682c732abee473875e2e6d85cea3
      ja/starting-a-project.md: 0523e9c84c7ac5c02a3433a1c9b2886d87c948888e8f32ea7e205b6c80ca6ea1
      ru/best-practices.md: 1dd33214bd06253799711076b0f6aad31f70f8a16b4051cb2d98d1f2e3172905
      ru/building-community.md: 5b21070db19b69305d91799a5e65d34cc512a06fc77358cb932510d59e1f1bdb
      ru/code-of-conduct.md: f1a93ad5f8f2535bcf354f1fa7385018b3018296ae6fce58de602b37c4c307e2
      ru/finding-users.md: 6d4199a3f560b71c0585271422009f6d5f45dd9bb94126bb9c6c94f98a9374b6
      ru/getting-paid.md: b3346da259944ab6bcb4e78c27c1ba528759511058da9a027ded73dc18c4e23d
      ru/how-to-contribute.md: 07302310516449280b26ef811a9ff920b4089c28e6e844acdabb4a0bb2921a03
      ru/leadership-and-governance.md: 61d7199b01b19ea9ba693f90f644911ea60b5b99a32c9ea84e10538b92416da1
      ru/legal.md: 22a13c1d85cdba93200fea5f47a2483ae70cc65243d0900d546df0fe878bbee3
      ru/maintaining-balance-for-open-source-maintainers.md: c878d25457714f442c32d4249041499663bd85cfd149be57257b23e360dd167c
      ru/metrics.md: 6b72395e727ea33d29daee05b179ba7b63bca5cbfc54621f1b5bda370cace7ba
      ru/security-best-practices-for-your-project.md: 1488f69989e72e3cbf12e74f1e248aae6ed5c68a2485c9fd72e3c3d1d40fb87e
      ru/starting-a-project.md: 59afecf046e18bc40dff03343deb38771fe7bf0955b2fd226f11b89f8b28eb1e

text-berg:
  content: German and French articles, a sentence a line, with links between the sentences
  size: 1 dev and 7 test articles
  credit: linked by Sennrich and Volk
  licence: GPL-2.0
  sources:
  - repository: thompsonb/vecalign
    commit: f37262758955133d0c9ef1fdff45eba25842a62c
    folder: bleualign_data/
    names:
      dev.de: de/dev.txt
      dev.fr: fr/dev.txt
      dev.defr: gold/dev.txt
      test0.de: de/test0.txt
      test0.fr: fr/test0.txt
      test0.defr: gold/test0.txt
      test1.de: de/test1.txt
      test1.fr: fr/test1.txt
      test1.defr: gold/test1.txt
      test2.de: de/test2.txt
      test2.fr: fr/test2.txt
      test2.defr: gold/test2.txt
      test3.de: de/test3.txt
      test3.fr: fr/test3.txt
      test3.defr: gold/test3.txt
      test4.de: de/test4.txt
      test4.fr: fr/test4.txt
      test4.defr: gold/test4.txt
      test5.de: de/test5.txt
      test5.fr: fr/test5.txt
      test5.defr: gold/test5.txt
      test6.de: de/test6.txt
      test6.fr: fr/test6.txt
      test6.defr: gold/test6.txt
    files:
      dev.de: 5d12cb447af018110366346298b207e0bf7ea7d93c7485ab1f22b239a6bde939
      dev.fr: 48d455256e00a4635d2cd79011111742e1f85bb3db4aa09a129ae31b5ddac0df
      dev.defr: f8594becca8020358b8fc9498ce4e77203b95fdecf276640dd7fdbf3ffb3cb1a
      test0.de: 6c9b49e7b931340238b8c983e21e7224199d70ff3e6cc48d32826117c1a4149c
      test0.fr: 0a78e4cbf38c215d279dfb73b8332f787603c3a6b75bc966d58c7b3cbb814f45
      test0.defr: 350c4690cde7734f81c16d4f85e638b92bbd6050a7c2f1e2d5eeeab702d24bc3
      test1.de: 7f01458158071daa996bcc4d2b8d87ce10507107d84487893b4f39a825ded8ee
      test1.fr: 5647538c911fdf5d9ae409e2363bdac79510b33009669efb2fc84e8ecd9f5e53
      test1.defr: 2778d9bab2ba10ff545922bf3590199ec2da65ff2172d1444e772565f658894c
      test2.de: e4ff28e8aa65908bf62f0e660c8698842ab1b8faa32a278c1a8c1e6068eef3c1
      test2.fr: fe3d03c25a18fea8bd9c34b93e5d6a75b73c68038b6631af459b404c1d156e1c
      test2.defr: d04c96b564bdff39bacfdd2372197f46fbc3eb6c6e786b0689f82c9aac9bacdd
      test3.de: 7d95dbddbca7a698aaf4dd4f4de46fdf76f88aca0453ed8e9c39194e586081fb
      test3.fr: 0b062cef15a767bc0eefbd5896fbe9011651a4c0560e85022256c29d16b203b7
      test3.defr: 415f823cb81b29de2304c7b7ad43419e2d07da7c2bc201f9535e084db8ff1fe9
      test4.de: 6ef113fb4c3293afc06c19a1d54f7803498d4098062532c36b45f0744cefa4b7
      test4.fr: 4a204e43ebb0082c73a2d388740d2c670a9bbf35255a130746f80977c389262e
      test4.defr: df9d8b7fb9465694490993194e8a60498e0ba5553b3ce1e806f3a4f7b716dfc3
      test5.de: fd31af1e3f12eacbf7e0dbb7731becd89d1520e35f06bc499391213fa9498e22
      test5.fr: 45407c198f1c146303c673774d64c59d8cbf4f48831c42a818f58511b88e5fa8
      test5.defr: 18184563dfe4ce925e229c1ebc2ace7d284d9c8e7564dfcf17ec8cd714dfa834
      test6.de: bf07dcf6c44b4a02a559f6221e6536bd79c9ca98f76e63f69449d19286b4395a
      test6.fr: 9326d420f1153001d763a4b776c01738cf4c95e3e96e7dc97f75c5bff2b438d1
      test6.defr: b5ec6c51be9508b41e056fb6dbee2174dc320dc9c83233d39818141492f70bca

xl-wa:
  content: English-Spanish and English-Danish word alignments, tab-separated
  size: 1,002 / 105 / 245 pairs
  credit: dev and test aligned by Martelli et al.; train is automatic
  licence: CC BY-NC-SA 4.0
  sources:
  - repository: SapienzaNLP/XL-WA
    commit: f5c9ea26daa4e53e5f3fa133a45e1bede1db816d
    folder: data/
    names:
      es/train.tsv: train.en-es.tsv
      es/dev.tsv: dev.en-es.tsv
      es/test.tsv: test.en-es.tsv
      da/train.tsv: train.en-da.tsv
      da/dev.tsv: dev.en-da.tsv
      da/test.tsv: test.en-da.tsv
    files:
      es/train.tsv: fa45c84995be20e4e892c2367c550d1cb00eb353ab4b60ef5ad559a4f7cd88bc
      es/dev.tsv: 3002d91e64d9e51e757316270c57bfcb5466f0a168988f6b500232e24c94529f
      es/test.tsv: ed58830737e510299abc69df81fc922c4ae321a327f9eacd166f63bf995dba5e
      da/train.tsv: 437eaf6de138736eea444cd1967dd196273a0965712c3a1004823a78031e32c3
      da/dev.tsv: 3ef8fb6c614ae804f99711b8505acbedf9971a4819aa2c7bf30dc3dcda1dfc8f
      da/test.tsv: 6630407b53ade43e16f1adba833057d78537e13734387b05351cd787aacb48cc

xl-wa-more:
  content: English word alignments with Bulgarian, Estonian, Russian and Slovene
  size: 1,002 / about 105 / about 245 pairs
  credit: dev and test aligned by Martelli et al.; train is automatic
  licence: CC BY-NC-SA 4.0
  sources:
  - repository: SapienzaNLP/XL-WA
    commit: f5c9ea26daa4e53e5f3fa133a45e1bede1db816d
    folder: data/
    names:
      bg/train.tsv: train.en-bg.tsv
      bg/dev.tsv: dev.en-bg.tsv
      bg/test.tsv: test.en-bg.tsv
      et/train.tsv: train.en-et.tsv
      et/dev.tsv: dev.en-et.tsv
      et/test.tsv: test.en-et.tsv
      ru/train.tsv: train.en-ru.tsv
      ru/dev.tsv: dev.en-ru.tsv
      ru/test.tsv: test.en-ru.tsv
      sl/train.tsv: train.en-sl.tsv
      sl/dev.tsv: dev.en-sl.tsv
      sl/test.tsv: test.en-sl.tsv
    files:
      bg/train.tsv: daeec61e8d33bd4ef32d215175880ff69de8e552a60ba82adf71626c04bc2c3d
      bg/dev.tsv: 36056247b2c3ebf5fc7fdd00c7c8c4d592eaae8561c985dd7aeba4ce967f02d2
      bg/test.tsv: 7ed7287e7dae309f3c098e3ad285463c79777ca5caece50d2614db870e2e7459
      et/train.tsv: 896e7be537cead3752ab21e8b2351fd9eb5cf6ccc79cddc2edda4101c45f5b5d
      et/dev.tsv: 7e38e1a422d72156c8ab2e45303dcb04a42a1816055cd4f9e921df33d5567fea
      et/test.tsv: b276e932f0815a3aea6139446b67d5137237421cbdf5c82f8a13968e3ec9b446
      ru/train.tsv: 7e2c1131f6c15fe877008b6c469066e4dd6d72517a0e5898e9ec95967c0e7b3d
      ru/dev.tsv: 5258645c1c9bf236534106a13195c6bbe16b6c1a8dde2608aba9c6a2b7b52cff
      ru/test.tsv: 73012f38e6438476e59d2a597efe1afe7e8ca6d91775f6f5bf69b84ca540b555
      sl/train.tsv: 734f7f098f0d726e38afda9a788b5777c3e44adc0c5aa72100a47a0975420ec6
      sl/dev.tsv: 5ca07fbcf16b0c20a332eba237f26f9ad20737f6f8af8d510d1baaa2e73af0d0
      sl/test.tsv: 9aa54d990518baa9eaa64dd3aeb6b8f2270ca8f3f4965a94dc2a00118a8601ff

hansards:
  content: English-French sure and possible word links, from the 2003 shared task
  size: 447 pairs
  credit: aligned by Och and Ney
  licence: research use only
  sources:
  - repository: Helsinki-NLP/Lingua-Align
    commit: eb0692afd872e87dfa92c0db53cefa786e81b2cd
    folder: examples/wpt03/
    files:
      test.e: 3ba96f969df02f93616cc7173e5c5c0c8655c0b8794fd5ecd4575ee39a13a7aa
      test.f: 774dda1b7cedf756236d39d95a81d7542115a16bea131198abf31138bd3aa1cb
      test.wa.nonullalign: eedb9a219cb672a79130557fd4a4bc698565078c6a64abe8d9b18c3bb3ec0651

squoia:
  content: German-Spanish phrase trees with node links, TIGER-XML and Stockholm XML
  size: 6 documents
  credit: annotated by the SQUOIA project, University of Zurich
  licence: Apache-2.0 (that of its repository)
  sources:
  - repository: a-rios/squoia
    commit: 3f3c3c253bdb2d891889e0427790e6c972870f08
    folder: treebanks/es-de/
    files:
      AHK_SQUOIA_DE.xml: dd01851eb77df199339dd8ac698522dff1e49bad0b5aa34fc21ebe6ade3fa28b
      AHK_SQUOIA_ES.xml: 7717fe5218c6580e21648b73f577ea87a8faa88c3ca9eff4065e611c785cc65a
      AHK_alignments_squoia_de_es.xml: 05bf53d66bbe7c5ec4c9d42d00e19b56fe072f4abac00b75b2b94d518e0371d0
      COSUDE_SQUOIA_DE.xml: c1490584a81153b57eef37cff16e3a6b1985d8e7359b0ad3d4d1b3bb14673af3
      COSUDE_SQUOIA_ES.xml: 22e285cf69b2c358f3b88f5e168662708498547c52ce57ef197b6d2cd3f84308
      COSUDE_alignments_squoia_de_es.xml: 4be49b61476aeba3f3d2cc158121c58719914ac6258354558a65826441c03b18
      FOCUS_SQUOIA_DE.xml: 518917e3941ed0ca453764d786787029714a07f3ce8fc5625a8f03a4486ef836
      FOCUS_SQUOIA_ES.xml: 7084da8e28ccd04e291690b856d3cb658a650cce981ffaa1302fc2a768eea752
      FOCUS_alignments_squoia_de_es.xml: 0bd408ab5aa95055b1ea5eff9cce4db033ea05b77d622c43d7e9217f59ed236c
      FUNDACION_SQUOIA_DE.xml: 549f1b9fca2606918880b4efb372a78ba792cc28f6b4dc9c65a5ac8012aeecb8
      FUNDACION_SQUOIA_ES.xml: 40331ed1fdbf45581ed8d4d1f634b8f75f0051384d336f5a4da9264a00857fd5
      FUNDACION_alignments_squoia_de_es.xml: 393232ab175269ccc7ddb5a5616ca2fd4603ec95a4ceeae85dab9a02a80472d3
      GREG_SQUOIA_DE.xml: 2be0caddec9fa8aa40e335e59e6949dbffa9f28fddc10da9de605b20de80a031
      GREG_SQUOIA_ES.xml: 8e2e6e5955bf0602b45d0c74ef3d9840cf9bf8b384ee0e67afc2723c369c6365
      GREG_alignments_squoia_de_es.xml: dec5b13a8ea37e6cc0f3b7f36ea8f7e54656d301bc22ec606f9c952a0aae4072
      LAI_SQUOIA_DE.xml: 21b7fd2ba0a7a76c5a8beb6c4f418f03c1b2dbdad98245dc9ed9c7b06ae377b7
      LAI_SQUOIA_ES.xml: 9cab4d44738eb37e90510777e063686c8c42cf1cd36e598ffd902759962f8027
      LAI_alignments_squoia_de_es.xml: 88a35f18f355e28b762caa40d5eaf62f1772ef406586e6eacd92ac82d078151f

cdt:
  content: Copenhagen Danish-English Dependency Treebank with word links, DTAG
  size: 458 texts; 85,534 Danish and 95,372 English words
  credit: annotated by Buch-Kromann et al
  licence: MIT or CC BY-SA 4.0
  sources:
  - repository: mbkromann/copenhagen-dependency-treebank
    commit: f72eb56a05f0105f4f20e242bde2131685240653
    folder: releases/cdt1+2/
    files:
      da/0001-da.tag: 0aba166d203c71a27fc7073254b0437f28807df760ebcf8a132b3550102a1133
      da/0005-da.tag: d78b87e7f65eecbaf1866c8e83885623a7cb8bbb611d5ccf027ef26cc69b9bfe
      da/0008-da.tag: 501a6a16e225b558c4ac444f5edbac78df04b9f2ab17a147be09abc4ea9477fe
      da/0021-da.tag: e90cef1dbc8dc5fc24c4aed1f65e8edc6596d4a536cda91029f6e2d81927d9d1
      da/0029-da.tag: 8c0acda89d121575edcf3b41cd548025a1bc206a55f791dafa35f6df95f9bb45
      da/0037-da.tag: 00870f254626272f827cfd88425d7945e217b8d0a82797b03dd342569e1d9cf3
      da/0042-da.tag: cca060a1528ab0e416d80b5fd950de212669767d9604620a5213d733841fd40b
      da/0043-da.tag: b9a5cbd43825a41cdd79ccc726b274508548ad787dd7c3a03a71e0bfddf0c712
      da/0056-da.tag: 35ba7accd2ca166a553fabf8b3643b582cff14bce65cf80d2a2dd8afcd8fb507
      da/0061-da.tag: c9c3d0c6b094ba5c492b50fb0d6356915ea32303024dc2ea51ddbcb597933851
      da/0065-da.tag: 599e1cd781ee9b8642a7020ea89683811463ea7d0bb7c503a732b766af28a51d
      da/0072-da.tag: feaf4409479c2c89dffb0013ee1bd8031820a23e4a6fc08de1d157ad6feac970
      da/0073-da.tag: 6c4dfa3c0b2279c5bdb6eca7152993cabebdc9646ad34a6a6c283fd54643b8d4
      da/0079-da.tag: fa471aa6dc0448edb39074b4f408f0797321ee3228dc06e9d57667caf00e121c
      da/0083-da.tag: d5b7647905e7043ac096fcbe5a431d0608a85413d69bf29ccd40314eebce00c5
      da/0085-da.tag: d9ab723bf495bce9dd82b97b5964fb53a098c1a701ba332b6ac75aeefd1c7bb0
      da/0086-da.tag: 939961e86e37d91fca8d992e90fdea1a749e0cc9dbd69ce00daabad68d28c3ce
      da/0090-da.tag: 90611cc9f102d2d2cdaf12b29f597fab02f0c6213eeea8bbcd959b75df3332a6
      da/0091-da.tag: 2801fe30428d59a39f9863cd7962d352b3bad0f7f08f6d8300ac1091492a1c2a
      da/0093-da.tag: 868391a09d7bf554f65029b8419df9c9da7b51b51bac5da2ae9a0cf866937a2e
      da/0096-da.tag: 461a6281b84b1603e260a0b8c2c2bebd4efdb20b75a8830f43679ca7ec84ce43
      da/0097-da.tag: 1c1acd38c4da20c45269b67a6365c145ff8b1ee4eeb8e3d722e02ecd4516cd8a
      da/0101-da.tag: a91c52764628541aa0256598b7d0e26cefbac44c50c99d5a2762bfdc3965437f
      da/0102-da.tag: 0bddcb29f131d29f0050e59cdb6409efd67192de5a77eb63cebfd4a86c83a7c6
      da/0103-da.tag: 5e820aaf832f6892f98788c125d50dafd060cbe4a452d120e8d6483a2892860e
      da/0104-da.tag: e17eb4b552abfbb1d1b324744ad98f4a6b27313f7afba8e835a91c5a9cf6a01f
      da/0107-da.tag: 02323833b4d19e5a675b6dbcce0983e74199a815a06d357454ab8d3667a492c5
      da/0112-da.tag: fc35521bbe78c6ebb750bdf28bd22ca0fd0e7a184a516901d2e592247e3d976b
      da/0113-da.tag: 31e4a7c11cca9453fca9a99d0c40a6815d58ab3fc36368a86eff5e803a3ea8b8
      da/0120-da.tag: df210cb071facea600081f8aa6574c36a34f45cf8e739f84e7223049dc40ebf0
      da/0134-da.tag: 6ed00c793fb5bb6cf7b308216210af2266662e71ae90b45e34bb5b690af48fe3
      da/0138-da.tag: 9c1d2896bf96c1a68c4bddbc9488246ff8d9f3674b7e20caf9999b6c09afa96d
      da/0140-da.tag: a5e8e46c6e69520210e055ee3ca47418fdfe85a923c40e40783462e6dddd6e66
      da/0141-da.tag: 7c6e2abfee16b5bf49c680424f9bf2f4f89fc731ad990f9a74b18822f8a81938
      da/0143-da.tag: af1e0c8d553e0c46dc09fdf525a9f4caf89309416d345cd2aef90af4eccb4815
      da/0144-da.tag: b1bd3092d0dceb6b017a62c850b4b089d39fa068c3667c5bf5637aea17b84e78
      da/0148-da.tag: 07813ab93da216cd8dd602209671eda5a2a2be2a1d20723729617d92d2e13a2c
      da/0150-da.tag: 712101b750644f09b8598847db3ed49b2bf9b735c01ae77be7bd8edacd92a254
      da/0151-da.tag: 460da0c84d78a99571d4dbf126c956e768c1491d4cb2bfe872497798b2a848e4
      da/0152-da.tag: bec86d9e41ef65d49e66c48d87587af725da25c0d54cca38cad052926eccbf99
      da/0159-da.tag: bc81dd6f9f357379275e7571f1318e26327203aca78546a4a6ae293ba2ed113b
      da/0166-da.tag: aa92d4ee3d031a90c6190ba02292728c9693e7d274719d59e76cc4ec2ac0bd09
      da/0169-da.tag: 90ac1f3e0552589a29ff50cba6e07c88a7de184059ceddde54218c1f23267d70
      da/0174-da.tag: 49d90862368c802dc6e1cc50f1f81ad39adf39c2b182d6c850c06e6559b93f6e
      da/0176-da.tag: ae813b4b0593fab5173faf1e1c4a11b4b83bbe35e51276446dec7ae3896fa931
      da/0178-da.tag: 6fe7af3035a7bf40203960ce1e9c01a42b61a79dad7ed59cc15bbc79ff483e5f
      da/0182-da.tag: 015705516478bfac8d0f20a7a81e10b29e16d797d067a3557a57ab973316c23d
      da/0184-da.tag: c5089f5ce71cf5f7b64694a8d62960a9871370c470396ac64d732c33da8d1c36
      da/0187-da.tag: 8b17da7eed3a15a869536fa03098737e737d3594a2a24de4525cfabedb92ca8f
      da/0188-da.tag: b66ab648d473cc70bc66b302ad7844a6f2168f063246595f765d9e9290fe77dd
      da/0190-da.tag: 513791f2c1c87804bce13efe7e5eecd675ae91254048e07608fd2e57fe0a76a6
      da/0191-da.tag: 29792feb3250f5670c2f3a3e7c9a45d683b63121edcf9a48a5f8269bf1249026
      da/0202-da.tag: 71a30cd0ba04060eb783127370009b4dd7f23fc8745000b37ec8ca7a5095f550
      da/0203-da.tag: 0ea7fff664d0dfb0a08040f43f054ef2013de8f76523364053fd149a52ff82d8
      da/0204-da.tag: f95c9cf573dbe151c068591257d4e3ffa2a037ab27a7728d99e481641442327c
      da/0209-da.tag: 1c109c2f7b44745ce3fa6288f573708724f552aef550448dc251a4405524f0e5
      da/0212-da.tag: 68ec8bbf4aad9edb9df0ea03200573d8dc94fea2e9508b7065a7b8987d3dc802
      da/0214-da.tag: 0026639d9d839dec76ef84e8fa9694ef3969cb743790c0ef2d4c280dc722e8d1
      da/0220-da.tag: 7f3dc0fd7aa2b68af7efb7271d70768bc096f2a904112e7e23fd049781880f84
      da/0229-da.tag: 1cf2be1435f3447f5f3a51d217e40d78466460957005bd0cffcbb4886de6efb8
      da/0232-da.tag: 5ea2d69a2dbd74243e8a19c22628cadce1d34e815544ea9e4a7e0a33439ea1d5
      da/0235-da.tag: 27749159eac2f1399dd186ec7de1e0de9cce4af512b8b7bf8265e8d6d5ed3677
      da/0237-da.tag: 08a83c3aac509832db3a04a4aaebee4cebffefec06dad27d9f1fb4be3e0814b8
      da/0240-da.tag: 1bc52a746c4ac0f3caafce9a9b791adda32e9b6dfebc627fc59c56208a78a0b3
      da/0244-da.tag: 875ba0a5d46f1c75f303987dca4902b764b512409a17b484a8db31db6f987680
      da/0245-da.tag: b18b6d521196f6c9b1d548f0caf70aa0f01c8f79fd71869a6d85da08e6a54e84
      da/0257-da.tag: 49b5d60baba97860024339b82cc1ba148f3775f820dc8ea3e7c7a8fbf7e76634
      da/0258-da.tag: d04ddfab33a16ee2770e9fa76a0ac98216fbb9bac863ce40e33ad463646e46c3
      da/0260-da.tag: 858753a070c866443e252c08f5f05556a9f9e5c487dcb68a125ea73b1b1f5172
      da/0262-da.tag: d76ea4920022aed73c3464fa11652ef17ebff7609621cfc92688b8a8d6b0b112
      da/0264-da.tag: f55985f46433eae91a5d5503fed9c74f8a59a9ae024301c32b07e82731c187d1
      da/0265-da.tag: 0d05e87f66bce627c078026a27d556de4669f78644c8f89cd8bd8af3b6cbe28d
      da/0267-da.tag: 9b342dc8c4be38677f9aeecf3fdf43a9b816ac8899579305908bfe9f88b5866e
      da/0268-da.tag: ccd218765acf25b472a45cb89a5f447cb4a86b6c93c8b1917e03fe73f25851f0
      da/0269-da.tag: 9042e2d004cf6234356c6e7c7147934ecc138917b318ee9c11b243898133a6dc
      da/0272-da.tag: 31b899da77d58b2cf5221c26cfd6cd73dd6d8870b4f66a655549048d852a55d9
      da/0273-da.tag: effba6ac56a9f1aae924186cc06f73bf296c74e5b737235711c664c6bf1f346d
      da/0278-da.tag: 31bc8c34b73806d005b3946d55ad86050a259c4b37b2cf272e00e456f5d05ab6
      da/0279-da.tag: f13457b5ec8e45c4c0f012a0e9bc4a9e920d73f05f7d589a0058886da7888627
      da/0281-da.tag: b976a67ac5c48c435112a969d07858f0af467884080400d8e3e214495ef63ee1
      da/0284-da.tag: 1d2cafd11221da6792e83ccb9a4f26973a26778ea14ad25ad4a3391096ec901c
      da/0285-da.tag: b76c6c342aa6277430fa6f97f07b64f4f25910a2b430f83bc14da0321ef9f35a
      da/0286-da.tag: 6814800785206f0086c5cf2189076982ebdc708f224358bbb444afb16304c6aa
      da/0287-da.tag: dee5559e7916c114aac2327d6d327f84c01e0e9dc44524dbc6bbfe3016dd0377
      da/0288-da.tag: 02e84ed3ca0177ce21c3a75cc395f200a9271f2d5db6ca69e21215a537386aa2
      da/0294-da.tag: d4f420eb852b49253d3e1b01656ed85f77daa3f74c27f00d2e97873c172d8784
      da/0298-da.tag: 670f6a8563b46384be85c1def836d675835155bfb11ffb86176cfbfda770647a
      da/0300-da.tag: 90b2d45116549fa09e952b3326fac0795cfb28995570ec01f70cbf0689d32427
      da/0303-da.tag: df9d30651832511ec6c3035fcb0fb28000a3293f75643a9e347116c319835a3a
      da/0304-da.tag: b4cf414050d8bad1e1e35bb7d6eebab54d9096a15da0fe760d977c628aef25c0
      da/0306-da.tag: dd5b9d4278a048c5a1d4533eb3ebde68deaac5977bc55bf7256443a7d2f2eeac
      da/0307-da.tag: 3eb40f87c7fd446ec60bd4eac3942047b1e1ec72bca5e4f9aef69c08518d3fda
      da/0309-da.tag: 7796a4e1e245d36f9f02998900e40e7c453be10e212b7e14acb9fc1f670bb158
      da/0312-da.tag: 9ce560ce7b268f8348fd22741c415142ab2d1ec3f26a026515f52424ce1520b4
      da/0314-da.tag: b0d07eccae683d97965cb9d1bfe99287bc66890b53077251bfd100bc063e58f0
      da/0316-da.tag: 16251a5ee10e4504a1620a59a58d86a6c0fd122ef8c1d5679f9d70129d84efac
      da/0319-da.tag: 1b56f1872111bc282316d88ac77df0be5e5d46934c224596349bc7cad313bef5
      da/0320-da.tag: 4d5db076e69caf3ed2088fdb4badd527e3fb10b898446c6d05cf7cb0db9df799
      da/0324-da.tag: ce74dc90e5d42243159210cd2cc721c3e1cbfa2f68348579b03216a1b1a3d23a
      da/0326-da.tag: a37a695dcce5392c7041713967434a365e300705ef3cb11220ecd3da4d0ce4d5
      da/0327-da.tag: 56906717ca6ab98e8ddefbdeea92ae7384eb19edf066de9834a248574db00265
      da/0328-da.tag: 49c125c645468ee4f518d96fc99a606333aa84c9837ea604f014762cfe3b302a
      da/0333-da.tag: 39c86d174a5254a53d6d1fce7f32e0e8aba6e0be69f9f12d4987e5dd4a6bb25f
      da/0334-da.tag: ed905aaf3a4963b5fb450cb4095fa7b7c1f7a937ea33b25b8075cfbeaf9fd1b2
      da/0337-da.tag: abfabbdd82f582b9405f9c28453af6b3238228bb4205fe3d97712740065c9ad7
      da/0339-da.tag: 61ac527bdc0aeda63ee0455d47650bc39e1a0b8758c3da4e21066843be2a5480
      da/0342-da.tag: 53a0b24ae496704c3b95944e55dc7c8419fc66e024c992536fd74aa16716458d
      da/0345-da.tag: c5c3e744fd16ecdd1d62e37a2257e5f5a73fc9011fca62c57b8e1d2946150734
      da/0353-da.tag: 3ca08555500e52e5c201472973edfda8678b913e76aaa4ef96942c840f1c44d3
      da/0354-da.tag: 4d15f588cd754e6865aaa04cf867a0f38917516b1623e68b5210e37268cc77db
      da/0355-da.tag: c48e0e2d8a59f5e7aff5b581f2c943d3d44e2a107dc2fcf0898702344859cfe7
      da/0361-da.tag: 21fd2dce31c1943c374b337b023495f4332f753a097eda38cf626bd0d44979df
      da/0366-da.tag: d1b157bc7e83b314148c2d48fb10bcd9f936716d0e85270857efc9b23779d4a0
      da/0376-da.tag: c9fd4d635d12c96afc5b00251e5e6a0e873f6dc6f17f2568a8fef5f9e9cc59fb
      da/0378-da.tag: fa78176ff54d965a8e0648cdf1cb2d19e31dab8745d810c54217a66d2a732130
      da/0386-da.tag: f4deffb27c2fabc242ad03085a222cfd1a3316aee88dc0657aad09692db4bf00
      da/0388-da.tag: e816a73b69b7c3219a1ebe7578d763ea644184199644dc69dbb579f77ea5c2ef
      da/0391-da.tag: 602b59838163ff2d8bfc54361c20a30ac06319de91ec2544426954c4a70f7485
      da/0397-da.tag: 075ae3876c90cae6fe9e2470d6324ac017d22b938ffc80ac9459190200e12d72
      da/0401-da.tag: f5409f181dfa7fd5c2299f96ec711e1460ff261981dd60db0ea2a5ce9657223d
      da/0411-da.tag: 69a1c174c9767607906b3495f762df5511e2a5c3078eda5122e6639ace5abdf5
      da/0416-da.tag: 562efdbffd15ebfb7345a315a557c9903357109e4887d2ea12223629366a6dc1
      da/0421-da.tag: 056ce55419b7e2ab414fda76fcdcf28aad04a24036dc8ffc692bfe359104f99c
      da/0422-da.tag: 1e60a5201e0ec3b8ee65f3be53cc28ee4782e17ce673c5757fbad25381867fc8
      da/0426-da.tag: 30f59ea7363efb36461be8e3db1710ab666b64bc5d8a84f50955a4d3aa7b883f
      da/0428-da.tag: 7ffea7a6b518e2688d13a0d31920e30c24acfb61b7df9c8b77474022a8b04826
      da/0429-da.tag: ed5fb03520e36a8999c572cbec29ad72143f356ff8780b899a7f5a2ff646f958
      da/0431-da.tag: 95269eedbb7e5ed80e935abc9e698a1e307b0bdf2859e6f5b37287a0f2350b40
      da/0434-da.tag: 1c2309773e823acb44cda4fb6557f1fb625ac827c2752dc47c1cd3c449ef39b7
      da/0441-da.tag: 7a73d6abf3aa2e812a2089028b4ad8cec22a81ef9dfa62265ce3e9d3411d01d9
      da/0442-da.tag: 06fff94eece9b6126e32cdfaecc5f6115afdc5c26b3d8982daf1d07b90758fee
      da/0446-da.tag: c4c99eb8014fed77cead17a81d2d90948ba401cd8daea9993810cbebb4080ad9
      da/0448-da.tag: 699f814f30f2348cbeab8784d6e6103ec195c7d94012521c379dabd95fd45094
      da/0449-da.tag: 1b9a635c13ceb42d35c77c294ccba7b542f648bdc1944d44f667e0ba0469970b
      da/0452-da.tag: aa418f5dbbaeb36b5e16191c563578169598c44fc1f700de8c8afa6e62f581da
      da/0453-da.tag: 01f1d88470d7caae139b9276b4ace122e9d67d67f39596827e0195f9d3398da7
      da/0455-da.tag: 30da5c8f127bc871b7d2a6e5042bbf5a546f541db1778199b02edb0e9552d88b
      da/0465-da.tag: f4b5d6af1e1850249d917e19c6a31ad0bbbe7af3daf0c2d7c30acda32828703e
      da/0468-da.tag: 96b732ae16ecc56c4c7737982da8c75d4988e5b7675f6a9802bc6c22562145a8
      da/0473-da.tag: b8036411b9388a3624a70937f0a76fcd0cfc8a8273a9b78192f8ad8e53e0937c
      da/0475-da.tag: 45023a109fa3ca1fc2ae8e98002c4d0950039628b89033da03b1c4611b7be1c7
      da/0479-da.tag: 32f14bbca1c23a2047eadfbc8926da17e6990a3de932d3c24b0510b15a734402
      da/0483-da.tag: aaf71c1d495b4aa0af42b1fe760c510558de7d6d9cbd76399b89caf383ab1b37
      da/0484-da.tag: fc70284221ddbbb8183b8a750753305e5696a7f6fffa427c403691bf0dbf85b5
      da/0486-da.tag: 880bd8cf0ae6dfbcc63ff3147e56776078d538acb7cfefc4ec6132e1ce923783
      da/0488-da.tag: 7b458411f7de20c407ad12627d8b19e9d1831d2a387cf0d6699614580c9df278
      da/0496-da.tag: 2896749a0ffcd2029bc7dec0e0aba464691d849af1e0bdab6f3277387aba2139
      da/0498-da.tag: a6d23d9678dc2fbd93924a13710dd58c637115bd2ce2853576cd34269ca36c59
      da/0500-da.tag: 4a6f7816be888f9afde094beeced70242307727f89b4a3003f7c3aac18c8ac41
      da/0502-da.tag: e21e9a49d3e35a1ae63d81a11c5f5fbe3793a3d8c8e048b9fc7e58f030d05640
      da/0507-da.tag: 5964580fc1940a7494de3cf5663db159786f3e41e4482465a1306231d41c3fd5
      da/0510-da.tag: 396d3e85d51a1f86ba5048de8df36d6b07ce75f76b8b9fefa2fde6b05be1940e
      da/0511-da.tag: 3519273d41209dd0d7d57c08a0e62b000b8a6bcfb085570455f5b93c8360665c
      da/0520-da.tag: 11573259925e6c4f4077de527d20a3a85b4b3bb9b11af74532c62295b1915f42
      da/0524-da.tag: 48e389d2a8f43fdea476d2c1ab6face99fa33b15d56caac56f9f9819a374f848
      da/0526-da.tag: 330c35838c409c4c2e935ddb65c8ae7999defaccef0e5395042157b638ea2076
      da/0530-da.tag: d1af03cd3f09da74f3da1d266d390cf281598de66785fbbed58544efb6fdbcb3
      da/0531-da.tag: 9af98aac51163172b116a5c757a7e5be8f0b85ebba6cb14490f34ba23dd91fa0
      da/0535-da.tag: ce2e12a00e863db7e76ba0d049cdb6c113edb5ba3bfa6c443408a7d0cb3c9bfa
      da/0540-da.tag: 7f94ef8a2762e27d1137e3b5382148c34a9c89840d069dff9a345f0060e3557f
      da/0544-da.tag: b221203ad1cbe176dae7f8881f31877ced863f8c394441c5fef33f7a47c58a2a
      da/0545-da.tag: 49d81243fe3b68197d4ab752a709cef988c5351b8b471062fa1df37f7e3c8d4a
      da/0546-da.tag: 8648b31733ecb5934d2b73476b220c93f7b5b75b4398d8356acd2d01a6d9338e
      da/0547-da.tag: 8c47b78bec194de7a3112bd5dba03f6bbd740b6e74589856b0d18b895754abf9
      da/0548-da.tag: 77450d22133276042318830147f4664a2826a82bf8315c63f22f7bba07eaf7ca
      da/0563-da.tag: 06eb4778980e66d7b1442723afcfc83694a8a407c10e762c28eeca31ad0c9357
      da/0564-da.tag: 4bbd9cfd3d3ac722253d663cb42f242f2164cef23aecdd9426dcde40cd34cd90
      da/0567-da.tag: 6434379bf848c6f1e02d3f21ad8c29dfa00a6aa345557e03dd94b4bdaa32c365
      da/0571-da.tag: da016b7d0adf90fbd64166dea59edbb844a89ce7e958d47fd7f5dba0d8bf09f4
      da/0576-da.tag: 9ac8248f84748e0bc08c700616b07e37ea01a3e5fb2e15de94213513096dcbec
      da/0577-da.tag: a954ca10452a410021fa6e59b2c03f63d85f770f9eea1a2f88d733d27cd0e36b
      da/0580-da.tag: b8c2c24fe438b8726358879f06d7c1a52299151eaed5c69ddfb444c5a1f46540
      da/0581-da.tag: ec5ec660d59d1ecdbc59cb2798c6e547766033278bf1b7bb466e00abbf8c4de8
      da/0586-da.tag: b38c3a9ee78ce2140f3a1fa9840232e1d0d4e950b0ed85b4846d573a97d36552
      da/0587-da.tag: 78c699fadeca5699a2092b482d2467216c7b7ee480cd9e15933909ce61934e32
      da/0588-da.tag: 2ff071664cf9640972027e3c827a38f1b5bd1f6c6fe150a2c9fc77dfaa548fe9
      da/0590-da.tag: 539d579529fe800b0defef2d963f5e4173a75a329bc374abafdcbfa990884bab
      da/0593-da.tag: cf062a790da139005d3d46db559a310a62d6fb6f987f03920c47e126f8e79951
      da/0596-da.tag: 7370326f642ee33b9ea21dd56cfbb243f5bb3051432efc60732578e6cd0f5a25
      da/0597-da.tag: cf344d0120bcbd037762214c4e4948a6957bf7bbd79723abcb893035369b7723
      da/0601-da.tag: b0d417e3a0187e3d7f60def8eed04d8a1821dc9297e7318ac73aa7f1a7fea1e9
      da/0602-da.tag: 76c6b5c5b65b1f06d86583c5f1d0c52db9c2f59b683182341d89aecee024ca17
      da/0604-da.tag: 7a4da23633c86b4416a31d9ea18710a59e3a743fd7436690ec3ca8fb4a83777a
      da/0607-da.tag: 331eeafeca4a58f822c56ffe880a21c0bf9e7c75f84dd924de97ece52fdddd04
      da/0618-da.tag: 634b90ab3fb4b77192900593406c6dfd298ac87ec565bdf5a921e950039596af
      da/0620-da.tag: 79592c4466080ea59217c2ecfe9681f637854442a154b74743d595ade020d8f9
      da/0623-da.tag: 919d5582fa967dc2f1f7dc41690184bac733b87114b4c0dc3e3651cd833f0b21
      da/0624-da.tag: 3b6df22e6ac8a2a5b96b7e717ebfa56d066ff46114b01d2e9b30b9ef42b79d2f
      da/0626-da.tag: 79097decedf888cd796e079118f8bba845093dba42af0dda352f91feebf9ff2c
      da/0627-da.tag: f553f548ffad053fd09832dc841d4cb869d10f790044f22c69e26eb3b24be73a
      da/0630-da.tag: 94b9ebee0dd476b00261fc89f13a550a97d976d89b88d5cdf56c113131d72fa5
      da/0641-da.tag: eae7bf48f3107a932b3f676b3ff1ce92f0795321342649f2fedb909b9c402a40
      da/0643-da.tag: 449619526ce3ef00e4f64eec734844402898f1fb295bf6cc8f09b4e2a147727d
      da/0644-da.tag: 3fc44a1de93956cfa577b621eef07a86de38134e87fb2089fb7a972420d7a68f
      da/0645-da.tag: 9a02ecc112d6234850a11c4d4beddf5a4bc57b631e92188a7460366c73be4255
      da/0646-da.tag: ad359bcea7f494bc45c28784aa9f92e0bc00fbd03d1487340da2ec759345538c
      da/0647-da.tag: 08b91ae6c2b589b390d5931e13a216935d80b1ae746a0fd7e099ea8c8b6997ed
      da/0652-da.tag: 5bedd02777835f2a81e0a40f3e83727ce9c727209d4e9fcbd2a229a9810bde04
      da/0654-da.tag: e2a04ec3d1b5bb9a06ad4951afae07deb40bc216d254105044a4790cb207baa6
      da/0656-da.tag: ed7bc428f7b46bbd5e9ce776d96f70b8333cc0a4cc6984759510462a9916ffdf
      da/0660-da.tag: 2ea2b5571dbe0fe23c249b26edd8813e06eb7284e71f59bbe5fd3dc1f1de74cd
      da/0666-da.tag: 860dbc6fed426853bbdc7758643dd8f25e77ba6d8bc7456502c54e5b70647dc3
      da/0667-da.tag: 4ffab4b04bdad47b9823469f019e0699d2d8b8de2a64a36557f14af9a0d5cea5
      da/0670-da.tag: a1ac4f27d68964b032665524b023840a5da4d36203d2aa88645366cb8215f0b7
      da/0674-da.tag: 30dff8d0c251ba290113be8687523cf4df46bda0df4e77f6b57b6cb2a99c73ba
      da/0675-da.tag: f687a7e773e600a61db2e19488dd3e64ed35eba5e9b1f1d4c29558cd6f6e9a8d
      da/0680-da.tag: 95d3aecae0f8de7735e49fee8834231141b2c4e207e26ba5941d46979b40d8a5
      da/0683-da.tag: 75d636c27d5b504a1ee42738c1a65da6d3a236ee8dd8c1b56001aa90d8b948d3
      da/0685-da.tag: 92e37d24c33c76cb9d3dd0b5311d02d8617a0ec80b7f46a0aba501d863e1db45
      da/0688-da.tag: e6c75b324df959badc481c7f8e21f502618bcdc2df42726f273030a81e17350c
      da/0689-da.tag: 1405a898442d697b014d546e80fd4d92100ee87d1b619d9cf37eea9867c5241f
      da/0690-da.tag: c71ec53c657abb04f8739f80a8451a5c21775484d2d17d51063da3048e38e570
      da/0691-da.tag: 25d600a89f3231619838832d285a235e983ae041691c7ce74a8d3d28c91537eb
      da/0697-da.tag: d78adc9a0567b4a0a7226a526202adfbf0b5b780e090f3cf5bba9efd10561189
      da/0700-da.tag: 2fada23f7c8ad6670a926c36f79efbe7a36a8cbd33a2cf96b65bb72587607afe
      da/0702-da.tag: a6e9e3994e68f03da98b0cefa93a80de514d3084ee7905ab8c325888dd61a673
      da/0704-da.tag: 8ec83586a0ddc6465decb29e3749f2c69c42c5748fc7f90c5264ed122ba17624
      da/0705-da.tag: 38b50fce8fc29d844a9b0fc7bcd1f84e30e5ba80595fbd4d43035bbfd2d6aba9
      da/0708-da.tag: 7fd6de55b6edfbaf96e7ea5c7c27c6067b0cdb0b96026691c35988db54eb14fd
      da/0713-da.tag: 956b9372acf2a6919d09cf6dc3beab99d789ff5b7a7a622645d6b14b4f5f3375
      da/0715-da.tag: 439e70dc2483222dcf904adcf32c18942865970b1b6b3f54e16b40c69c694c53
      da/0720-da.tag: 7411c3712a11ca133b8e65f9f4ab57dc86d86ec68efc7bf5d2f1b3e87cabe26f
      da/0725-da.tag: b0bc035a6fb69ce4bd9ebe5e89afe92350e25855375643a45074fe122b69193d
      da/0729-da.tag: ce350157f7ad351a8c97d86f9b30d8ee60af039090154a9e025f5947c0c0b988
      da/0730-da.tag: 68ecb39111609683083f0acf8a49ff62550c578492c372a46d35e84eae8ad5e6
      da/0733-da.tag: e2c9d124a417d60d86baab990ab34feb98ac3f4a742e39b0120a4970932b08e9
      da/0736-da.tag: 6974ff776adf38365558ae981ea1a50eb87b14051a0b91eca3a46af021e40a07
      da/0741-da.tag: 58ac3fecb59a8e4a097f078c4e4675140f39d3eb6552ad38b97700b20fc62029
      da/0742-da.tag: a2cc172866594d2fd946a50d47408459e1eee1870c5f6038af0b6108fe066840
      da/0747-da.tag: 435a1303e6087ab521ad2a9d31cce285b143627faf1ae3a952849f2bbec89886
      da/0763-da.tag: 5ef5dd6559dc7fe5e75da5c83b3f61179e7067ee94e4bf9aca0a798c61d7dc20
      da/0770-da.tag: f6260b651a00afc0baad9f198fc18ad2fca25d2b5f9567099d736a9e318ec6c4
      da/0778-da.tag: 211f5de1a8bd048ce6499b072224bee655ddca0608f6e04086c1865bac35d9c1
      da/0780-da.tag: d8f42065cd47c2d4a0c89c4b938440288cbf8f758d13e543f09d147389dddce4
      da/0781-da.tag: 2c31d1aa93d777feabe942b4cc888c5289185258709910ddc3d92f1253943af4
      da/0783-da.tag: 4354f03364d6c43724a795accc98c462a14803f6123d434c9f3f5c9bd068d4f1
      da/0794-da.tag: 7972b0bb34d471703f681989c43177f6e849879c9a93799b804428697bb97a8c
      da/0800-da.tag: 0f59fb4c1b9dad50f9ffdb5d1960213db64dcaae8ed67f7b482149f6d4365ef4
      da/0805-da.tag: de937bfaed8db2c4f3ea76eb22fdd717cf69201668fcdf490f9c6362c48c3be0
      da/0809-da.tag: 905a0b3a13befc90f7e4d62956456301b5c3d75da3b17a4146561d04de14e11c
      da/0817-da.tag: 02153ba33488f2f6089f838e75400f3e95ca60054796186870e71538b391bf6b
      da/0821-da.tag: ae5632d17db5b1b1a5fbbefdc3d3a9f2b91234ca016c9c0f056c19f879dfc7d6
      da/0822-da.tag: 326648cfee7a4c8bd448ee71ebf54b7c06cd03f2d10376e740f9034f1e8d4194
      da/0839-da.tag: f140666113b73b94df4a9a0e3134a625164eef605c17552b32acb77d8f2c2f81
      da/0840-da.tag: 332da548cba2a40e943cb0df4a9dea487e8f0ffeaee668e07e7ca8b08ce16686
      da/0843-da.tag: 732462169a075597e79673a13f72bdc854672f1fd748ecc813df011023af63ca
      da/0850-da.tag: 678ab4be5fec0e70e834baa6fb88532451f2a80d118ee559bb165390223d7d0c
      da/0853-da.tag: b897f1d500e2f17d681f1efca2420324cd933cbcf2b02cb9456ee6ed84852316
      da/0855-da.tag: 92d686ecb3296edbe220a42a45d1f3b3a625b814caab92e2133ce6710687c856
      da/0856-da.tag: 5e6b1123f0ae0ed6271f7731ce14dc18403b67576309c32cc176c3ef6cbaa29c
      da/0862-da.tag: 63400e9d1911c0fb004505befd8a97556651ae6f381ef7ef4ee1636272672a9c
      da/0863-da.tag: e33122a0ce6fa85913626ef07f4ada87fece64459548d41de4a1b656aee9e801
      da/0864-da.tag: 36e1003735900c4b912f9c83fef72890e1ac3683113cd570bfc1ad3b00498aef
      da/0866-da.tag: c806154058ccf97669ca6532a9f1a2055197f4daa734df10e35279cec2b6185c
      da/0874-da.tag: c134203d4f436703aab5a4b884271c29152815f6c94b482c822c8162f1c3813d
      da/0876-da.tag: ad42554e81b6a044c773793e5c12aa11e0928e0a03dfdd3290aedde31196001c
      da/0879-da.tag: 40dd8ba9abdd62cb5f15b0c0239b1a835d553991d8c8f15a928fe0fbf7a84c0c
      da/0881-da.tag: 642bffff09853bee8712264f33d5138db084504156b614500472e40f6a746672
      da/0883-da.tag: 26602cb58f833e152ccbd75e4b8b4013c0621ce550cd62c7e6872f0d3f16d19b
      da/0884-da.tag: 16d9f8feaba40e83370d9d7f2dd6a5332cf4cd902990d8a33be9d75461b37e43
      da/0888-da.tag: 1f01a6078c7363b49620c0411a892119a8523c87c6a42bc7cb1000774f17122a
      da/0889-da.tag: 6364d8486ea2fcf2d8dee80a805466ee4357facdee550b17e1525fcd689ebe5b
      da/0902-da.tag: cd143d70e341c4ee4c29f377ab5b029141aa551d814c840e822e2f9e40c36de6
      da/0904-da.tag: 58d5c8561d0e61fe4305bbcae8d001125ea456fbe91c9ddd569996a0f414c35b
      da/0905-da.tag: 64aef707fa95d02fd95a089daf4f2108c5f9c96e9eb5964a6c54bb6982be3f09
      da/0915-da.tag: 5d904c346004999a651295ed2de5b3fee79f42cfb3362f2a59dfda88dc90bb66
      da/0919-da.tag: 744bb713451b4a060ecdd7d337771f98ec715076a2533c5edea0df387c873ae5
      da/0925-da.tag: e8d25392e9883cdbe457c558f8e73da9c43573166a109a6d2557ab6dfc6b2fba
      da/0926-da.tag: d3c4518d8d8279872fcef2fc0a3f154cc90523601e8b582e84ee4bd4c7528e1e
      da/0927-da.tag: b7039d406d313e54fadcb41bafb50b0a62ebf977bd246887298703657978542a
      da/0932-da.tag: 549b0ce4ae14ab224dbf298dc70260ddcf0e2f59a70e1d91987c90945c6aeb10
      da/0934-da.tag: 60892aa281193ea216b61e2147480aec509bb1e391407869ef970920c566f09d
      da/0935-da.tag: 3e35b1f9215728a7dad2601bd5c9221dbddb56cbab2fe625ad42073877d0e9e1
      da/0939-da.tag: 691b7861f8856890b2b5c46191d9ec8ece61164c209b282aba61f6fd1a1266b3
      da/0940-da.tag: fd568e299fc687f977c3f2c4980b8a36aff3a6fea62072a662d1bbc681f5e012
      da/0943-da.tag: af4799b118d95aa7c2d4b484ca587cc039891856227ba8a6217c78306a38d119
      da/0947-da.tag: 02648851a6d14295d4392d118fec42840ac0c488165433b814d8f3498cf8731d
      da/0949-da.tag: 57938fe6da3e61b236fa452a577d90a8e4de2f81f228b03bc1a11b11c35b1589
      da/0955-da.tag: b3bbf6a94987af9f5aaf82e2cf042f9ae2c6ac1261cf15d45d6a69a29613f34c
      da/0956-da.tag: 40e453f6c1fa93c2c924620fde58f08e1bbd5f37e2545c8ace001f9bcb428c7f
      da/0957-da.tag: 9173ba3a7c5cdbeff87cbe637609d1396e5f54aa007cbd9138c84b670f672ecd
      da/0958-da.tag: 97336f1bc52bba59c746245c46608569ad91237dbec6d80681408da1881d3533
      da/0960-da.tag: 81a7d4aed50bd8db87af9a84bc3fd0e9bb908c9ce32a936896a323d4a2d19fa3
      da/0962-da.tag: 596193dd61692785bcd77513b59a26027a64ba7eb8db5c52ec53f7736127a0b8
      da/0965-da.tag: 7fa6849f568fe084bd70823ec98b707877e80a3e03b4ae6de568a839f967897d
      da/0968-da.tag: a5b88117a730a4def0f632f272804de40fd2775a014b2319afd0f3ef041c8a5d
      da/0970-da.tag: 23c43808df44c704780f37888da88850b9627c5a7ff92e8acce6395de5a4bcf3
      da/0974-da.tag: a906be8ab5b915b7f5840ebabe0208247fe685c2246552d36142c44dd9ada383
      da/0986-da.tag: 0e506d9a4291ce10d60a24610b0e4270d125946153e23c91cdc1ad9c14b189ca
      da/0988-da.tag: c280c0a66f19108af871ad275295fe14f3e8516cbf37d2400cf887e285c1e2b9
      da/0989-da.tag: 18d6388e507f244d7adf7488de35b868ec1f11ad825b4323ca58344e15010710
      da/0998-da.tag: ef5a7b0aecfbf4e3c47402d470a6452dc515b05909808ebf590aa3c6fc0c3ffd
      da/1001-da.tag: 1ab36edce614fb0e67bf5b0087c8383383ff8016e6b521ce9fd06688ae9473bf
      da/1007-da.tag: 60f78c674352e041c07c8c3c8b3352d2267d2c9c09ab0bf30281685858aa451c
      da/1008-da.tag: c90f318a34a927120cba1e39b6ac272fcc808909f697f69b06ecaacfda6a4d39
      da/1011-da.tag: f836f2ccbe00915296eb778274672626096fdade681888df10fe0d1908f02164
      da/1014-da.tag: e0064dbd6a7715bb209ab3ef1a127a4966efaea37362629e7275f1d4cdcd06aa
      da/1017-da.tag: 625a8704943f9503032b036749aa9eaa398458522b6e870745eb18e553025ee0
      da/1019-da.tag: 5ae188b2129553efce98f386032c1127f80ef3dd79c27e3480a40f077f056c62
      da/1021-da.tag: 415c8ade7f1cd9f37ceb56b174a280005897ed84d64859cd2961b9c19f3af055
      da/1023-da.tag: 999a38c2b81e936665142b7ac9f1d8d640d0e780a4b7655999eee5d14105b5a2
      da/1030-da.tag: 8db591ed34e94b895f2789f6257ba71db45f4ea5c98f70d91338b66c2d9341ab
      da/1032-da.tag: 33e96a362878ed9048dcaa61ba6e66e3b5d5cb40b0e7838055ab2b0f1f770dc1
      da/1035-da.tag: 32edccbfc36113df56d09b43de29b8c9d696920d1c6fc1c4c1a958f6610a64e2
      da/1038-da.tag: 98935ee05e7d7eb7f6b11b306cf73c8a3ad95dc2ed9c6bd92b01d68f8381cd13
      da/1040-da.tag: 8b6ad755db1308b45fdbda8308cae711731e3ced97d4f3da025e0469fcb31df6
      da/1041-da.tag: 0e443279491b7a25aeeb476c926a7e1ac566c0764762b28dc05f51f6f2b0759d
      da/1042-da.tag: 64e1967c8b5092bb8cc41696add0404fae497c06cb3259880e89ee731afb797f
      da/1043-da.tag: 2c3680246d9ec777dccd7d09b70ecb80a1419605a150ef257d8bfbf0ac350626
      da/1046-da.tag: 52da561a79edbf7be66eec961cee5fe71df03afe39b97623565be63cc7948333
      da/1047-da.tag: 152c4065e2e7a35031ca806e1655195e00c11a04486315c6a4b3e65851378ff7
      da/1048-da.tag: 1ee721811de313d708769d443ae8ba41f38f71a7fa4264c20615e2f7880d1250
      da/1049-da.tag: 402af751db92f7192e46ac37cf2b72a427d68fde19a0cd0ce026cf8736ff9a06
      da/1053-da.tag: cc325a76bb36f9650f44c462c735326978b55a370960628868c71b153363391f
      da/1054-da.tag: 9a7fd7db808fa09845a6119178085846171f58a50ae0e2e5230049ff9857602a
      da/1056-da.tag: de3306164fa8d66d5937d114a93fcf065bb22ff738269b51b471623ff66dca65
      da/1061-da.tag: 30212fc6dc096d901dd8429a9c3a999ae7ac960e87e6364587bdaab540950e77
      da/1062-da.tag: e3632d9862c02a6fcf38b15fbbc209f867a4eeddae06bafa7b69a33b286c67d6
      da/1063-da.tag: 3051df526d1d9b4aae79b7568ef5e12c40ad57fe3e6f319dab04f610400098e7
      da/1067-da.tag: 7f4d24ea251f3521a10deefa5917b6a531fa49ce6ace9dd0098c577134d18f42
      da/1071-da.tag: 7c6f6f1dc9cb3868ec560ee9c04b4466cb3ed2161091e55b242c5747d9b07faf
      da/1075-da.tag: d04f75f83fb541625d57f6ccc28196e10ef36e7e08e0104b0db2c64c2543a83e
      da/1077-da.tag: 94f9b578fda389286d7f5349bf3c10332aeefc1ba689a89e0879b21611f9bc09
      da/1088-da.tag: c0095ee8b461c43b5f80753ab4e5ebce924f53525aa07176c19d07835a442517
      da/1090-da.tag: f521f3fbf57829541eed62a6897862c769bf46d17f5c96d5a3391bb517798ad6
      da/1094-da.tag: d912f6f3b085f13e8c3e453c4e0b64c577240ae0042c4e5c00dc83ba89c7ce01
      da/1095-da.tag: 124e27ec3cf31cdde09dfb41a731cd6f15a5f363d5a05af7e954c723e421ab61
      da/1100-da.tag: 32e5473922aacfd6512e9f86aa7aeea189703dd21fa164a6e3f5e007276a492a
      da/1104-da.tag: 81303b1b477c9b767cf67875d12634fb527e65db6ab2358642b7e69d441b04b5
      da/1117-da.tag: 1d4a9beeca458cdab74673f96bff2862fdaeb8ccbf67a8a38c4c048f2e7e7358
      da/1125-da.tag: 5d8dc692354d69260dfd31e9068cdca4929da3dedef461ca35c4a5fb210a8a86
      da/1126-da.tag: 87302cc5ce21ad23c7439ba71b52bd6a54885121faf0df9433b6b07827efa6a4
      da/1127-da.tag: 918361c2f5a0d8df74ae418628b745c2c323d5fd45914778d5a9ca1362713c9f
      da/1128-da.tag: e28521072b4fc202c2c20478095cf76cac4503e1ecd455d87ecd51ba8ae53206
      da/1129-da.tag: f85b091194f999c06e5b638b8220f3e904a0a430f332703f6b9575e257ce0918
      da/1138-da.tag: 9ab6adc61869e5b0bc6ddfc802e035e6ac5635d49f685b911190c73c6f386d5a
      da/1143-da.tag: 56c2088dcb2dd8bc8aad84d40fb8bc73154e5f7aa86da9bdbb7364a3b502e503
      da/1144-da.tag: e56206b816808373c5cf0a44e947e50a3bb0d34bc8723da5cfbefbb50194ebb0
      da/1150-da.tag: 915db4331261dd0f93415478a4a2ab6b2d500d22691c767a704549e97eb7e95b
      da/1154-da.tag: f9b2ac5bee3a9ad6b4d8728e516f254ab7bb92479c168d51b05ba1d6fc4e47d7
      da/1162-da.tag: 4e25efa030d0cf0c86d3711e8f65e8cdabf84525d44c91ffb2b5614a2e5e33a4
      da/1166-da.tag: 984647ef0e22b8e9c2ebeecc069adee5cf028c8445ab747df2bad7cec64c1721
      da/1168-da.tag: 46753c542d965cf9e470c2543e26dd90f6254521fb036ea76042298895ac49f3
      da/1169-da.tag: 4e08f9e933fc42173bf2406aaebbe181c5bf85587c5a1a49d5569d7d326dc664
      da/1170-da.tag: a588907e9ba798d463c6e9f09c15488841453a60c19739f7419bf1eb95446db1
      da/1172-da.tag: 220175322b75be3e9a8dd439bf2239d65c34f39ab40de2c6a85de8f8c0333aac
      da/1173-da.tag: 43e59f246d8aae9bcff6f148b1fec429a0d4ac8c8bc0273196c8f8b4b85af9f2
      da/1174-da.tag: 66ea6d7315aba8c586131614cd936232f2c5fa218bb2b5283f9e26d3e40e1ab6
      da/1181-da.tag: 503947ac56a7012e918512a607bd8c392f8f113915510c8c04baace7a1634cfe
      da/1182-da.tag: 9bcd7a0c091687f6c7fd5cef8ff513cd60d9387ed4cd2a810294bfa8cece359d
      da/1183-da.tag: ac6e2f02132ee2a17fd97ff5fb9b693a209486031c04e9b183328d8f665f37c0
      da/1186-da.tag: ac62d522e6a08c2944598ca65f1793d06cba7351d9b533f361f596035e188d93
      da/1206-da.tag: 702781054b74ac0e2248f65b654bbf267996c948b72f65dded6c7edaa4c9ec16
      da/1214-da.tag: 62fc6ea93f5d5c45f9c62372ff7907ab8819481a39cf2f2770b245dee9e4f48f
      da/1217-da.tag: 3b91b43bc12395bbdbea3ab3a36debf27cd0069c065f1d27a0bb57d52c721084
      da/1223-da.tag: 4e3820c9ee4c5f907d2035f203b5d9ed37994764b22866ae2dbdb8f04c619557
      da/1224-da.tag: 3360c56679516447418f6e58e2b712ae5e916b8e8f35f9d5dc90b777f86a4d82
      da/1227-da.tag: feeeebc4a7e775a4186c3ef49dc060719b9e091f894ad52e9eb11eeaa5f2612d
      da/1228-da.tag: ed709c25cd318dbcc6256c440e33f40c56315c4f17f35852bb7bf8c24393cbea
      da/1229-da.tag: a633167ac919c9dd5f8b7e1937c404d86591032f09cb25cfb9b09c38fa2e9c28
      da/1241-da.tag: e7d17ffb78b35eedf672fe9ce09f5b44b7e59d10e322ee7d7e080bca978964e9
      da/1244-da.tag: 802d5058a7ecc96ca6ac2ec5b8664f0d506ac1dff1ab12e71c216191d0a109db
      da/1250-da.tag: 2fd216f68e700ca839ce976180f4c40f77a6a5d467202106dd4d3b1bac2cb20e
      da/1251-da.tag: ef2227ad8d38f21bbba01034f1e4e04418b7316d8f07383ae072545f44f59aa0
      da/1252-da.tag: 5dc539c4ad0628a70f2c57b2a655eaf262d7cb6ffe1584b91ee15b2f952c6ce7
      da/1253-da.tag: 62a620bd49f4a1ab6270158d3d54a25a80aa8e11351dc7ec5b32ce45098c3f88
      da/1259-da.tag: f882f4e73da31a0c35ecc44b8b910596488ce9126b14b0dcda10e0f864ac3518
      da/1265-da.tag: f9cb067daf5a94ce95979051f2c3682b9339c8fb3f7c2ddf63c0403740b06280
      da/1270-da.tag: 7a72adbf42d9926e5c0fbc15acec62d820e20a388de9290b75b61de8b3af7bcd
      da/1277-da.tag: 10b9404fe97a698655e89c2547ad3ed8da9ce370cc4e3b755f266f5b6b5bf78d
      da/1284-da.tag: 07803320d65b1af70fc80f20208b02fd233b3f6e2c91949237706fe718ca35e1
      da/1287-da.tag: 34a19850be57c143d6d2a46a00413ba2fbd211abafce7f18ea19c445d5069ef6
      da/1289-da.tag: 7b14ab292b11055b3179b0d52278c11b22b81187eec31559954bdd21cd2b7c04
      da/1292-da.tag: e10b46b4bc9592b03a05ced26bd5c6cbeab1b60fe600c4b3eb4517a0fd411da2
      da/1300-da.tag: 66f12e54694162f63ccc7294ac25c54dd051b95425002d927bc3234c49e4b95f
      da/1302-da.tag: 1a0031057f633d07f22a0cc8270ec37d919ac93bfa266c649d861711436d27ac
      da/1306-da.tag: e412a424910690484eb194abdb295b3596872164dd24292e6098c5296363f099
      da/1307-da.tag: cfc943e5d0abc59ebab0e0b7a9823cb4d5539a3982b99bd2676e9143b69b46df
      da/1319-da.tag: 4f26ec4795274b3e92265cdcdaff3974f83e01a386a6c2c6029659c761a37b0c
      da/1321-da.tag: 16671c36eb31843c7dcbe0b74e5092aadcc59d352306ae9257427330f12c8a3c
      da/1325-da.tag: 6b488437b079e11ea618286b54b152111b306d68e4bfdf66d2cb70a77896dfa3
      da/1327-da.tag: 93708ee5d9ce792a553270bc0adccc6f4d649e70c9369c3794fb3732437ed814
      da/1328-da.tag: a2ba03a03ce36c028030208965fd56fd812eae4d4e2196f0c9b145bcc75e551a
      da/1332-da.tag: 82e48d17ed4e78c576b64250c091e69d04b4be13648fe4474e87f085df4dca11
      da/1336-da.tag: ca917a0886c08719b9209ea07829a527a6c180e8f21e87ff1d51ce25ab8d66df
      da/1339-da.tag: 7c0e1a313532d9984e536ee9a68e60c9399c65250e7d55d97a0416069d0664d6
      da/1340-da.tag: d5318f308eb870400ddfeb67f3584561888cedd820e8e45d9254209426c52d10
      da/1347-da.tag: 9b0491e861b5dcbb4bcec087cdec45394695793fea1c13fa7bcccb8cbb1d37ca
      da/1350-da.tag: eed4635db784bb7b9fcf613393513b499c005c1a8f364a405469d6247eb847ad
      da/1355-da.tag: d27f1f5fdd39e98343e6b67f6bf022d70e4943871688c003d2f898062f19ad54
      da/1357-da.tag: 7aeb0d209a845e8c5c49b70b5a50831693744baf92cc099891839343176c15b3
      da/1361-da.tag: 27ed35f4a197dc51fbb02f69e4c557d2f4d9edaa0f538a90b39e1911bec655eb
      da/1364-da.tag: d39701777c66a92d9b1db0060a53f0a2cb45b19f60f0f18ed511619580fc3714
      da/1365-da.tag: f2c2d11797d4eac47f11d73830d58e6519df80012ecea6b9b6418220cafcdfc6
      da/1368-da.tag: d479ba1ade3a76753836f976240cc2bd87523bfd5a982a3916d06e80819fd983
      da/1371-da.tag: b013f5da5f9a8442a9678ac884fde953ba9e05c0b1fa7dcc94be8a1fccb4b4fc
      da/1372-da.tag: 17dbffd88b79a87c6f1395f580435ab8b649d906abc2088b389a1dbf34086aca
      da/1378-da.tag: f2bd267a014be8359accda9db5bd32b3e9e72efac6ffd9a1448106c8de26f7e2
      da/1379-da.tag: 153bf802179b43dcf1ec68e0c8219b917bb4933ba7cc96068f2b90ff03923654
      da/1381-da.tag: f1bef8d737654316aeb313f3b1c020130471786e5ff77b88bc78b631f3212037
      da/1382-da.tag: 5be9e7a0f4d27b6d0fe62cad860147dda4f4518d885d783cdb3a4266a0ea174a
      da/1383-da.tag: 959ea4dca552d9dab0f7894449ee18ea39110dc3430e2221997aa5ac6d7ff4e3
      da/1385-da.tag: 97c06b0575897b5a9fda1a8fbf9f85b3aec85ad46ae0c4446b8253e6045d0135
      da/1386-da.tag: af7e68b2d2e27541518e0582e293a45d66f22fd4bb0d664a37c5fda19b833c75
      da/1390-da.tag: db442d603312b78b69822bd8965ffbccb5d43cc8a3ccb16a72b2256811c37446
      da/1394-da.tag: 79d764173c6448a7905bb83c4fcfe45bfe852dd5e347e49eb6aa0a279a8c46ba
      da/1398-da.tag: dc46ab3a0a80913c9f0e48f7138d155fd6843367efccf701bc78da24f3e0863c
      da/1400-da.tag: b212988af276a64d83a4a9645afb6c34795570a6e2d24010bf639d94f0935e1e
      da/1401-da.tag: ba241808e03bf9fe0b38e09efb1ab21a680221fda8888d973780aa052fbfbdfd
      da/1405-da.tag: 96c2249e26ddf6c25245bf8db0453169e5aa3ef3060f481b35dcd1d642321f30
      da/1406-da.tag: b2637956b98145e0d41ab43d7740b49c2704115f5856393e18e8bc37a4aafe50
      da/1407-da.tag: a4b224cc4d2d73f31bbc3104bf44aeb74a785be35c71a3758ab2840e5e513395
      da/1408-da.tag: ec37ebe263192f69639e601dd37b9a3a6407e5b5103181decfbdc9086cdde95e
      da/1414-da.tag: 33b617ac71736e339328592d5b131fdf86756639c80d67ef409fa9c4c413cf8e
      da/1416-da.tag: d2165447e0e19d1b00b6ccbea0268ed4b47eb863e6ab59f66f18e7c7c712a85d
      da/1419-da.tag: 70eaee54744af0116391c3f4f49bb3cae1e7dae88b30ba5ac1b6ee19625679f8
      da/1420-da.tag: cd13f5645d8521882a46190f1bd9f4ab688b0a583b0132012472dd2e0e24c118
      da/1421-da.tag: 35f73e204f2438c10c27d7462d9dc9578784a4618ed292792ccc3cf290b5f2a1
      da/1426-da.tag: 2294c245ebef3809d52c6fe0998a68822bd93f7eeab92bc3eab9b4ecdf41ab96
      da/1427-da.tag: 631d475a38b98f2e57c80076173dd86f190427729f31eac3a255399a411b704c
      da/1428-da.tag: 9b78de1e489bdcead58294d36268139c189e0be174e1a633b596a8dd6cf506be
      da/1429-da.tag: a888d9ff3a4584db4bec47b0162cafec53b484d310d0d64d0739faa4e136b13a
      da/1433-da.tag: 08ddbd8568fdcdbc5865eecdbcbb027d600769f318f75b86ddda1d680a974070
      da/1435-da.tag: b5c54b9bd6d5af97d42f384049ab5ff1f680e369b8eadac00891f309bf58a42c
      da/1439-da.tag: 79fdf7a8cb62bf807b08a6a320449d4d96d278e9b2a878e793330592d804f661
      da/1449-da.tag: 9909c335b0208576d49a6db632dba213f19bdf1df9cc7dc8da4d687102e52d60
      da/1453-da.tag: 79bf087597076af2300fa7f6efc286cecd3fba14fa0e8cf0b1fedd656dec48c8
      da/1457-da.tag: 628e6921214cebe8a32f603e70cd2a2df7198240cee6a481d288d8ce32b2e872
      da/1459-da.tag: bd7692b828432f44ad7cfa7fddc9edcd2d7cc668f2e737d89dfb22d5abf8beb3
      da/1465-da.tag: 92206d3883b836eb23f068b3083038bb530cfdcf13613aa8ddb281fede8eddce
      da/1466-da.tag: 07f2f60d341696cd33710f3959d76f5140526374c27a23feb6293bb68c27c3e0
      da/1467-da.tag: 521ed8e650b3d40fd64385cac31d8de3f2144bf905ffb404bb5ec9a3a05c3c22
      da/1468-da.tag: bdaa003384f4cb12a66b205dd7c1b0961611191673e3783b877012f178678fb9
      da/1471-da.tag: ecfbb2975de5b656db6ee9c4f3ccd00478a5035171ccbe34a3fdc16a4ec01510
      da/1472-da.tag: 180dfe896257240e6a3846e1e382a9aa36d34bd17d6ba12ce7d4cf2abb038ea7
      da/1478-da.tag: 14e3bc771fc5204dc5e037ca38d617110aee3f03b1ce5c0e7c9b86913f6cb678
      da/1481-da.tag: 75c454a78871b43a136bbc78166463729537f0f5da49fa9fc25f50d63fcab0f8
      da/1485-da.tag: 28e2e57e33bcb8935768e17943201db601731c6ab740924c0dbd52885a2d66b4
      da/1488-da.tag: 810d34abc781e7a1558f32f5b87c77eb4b5b3698f9d97562764b57b9caa77160
      da/1491-da.tag: 0333db4ca0e52c39bb4c7d01fe03a08903843185b052e4e9e8d676b819c00017
      da/1494-da.tag: 62bfb28718cfa8914fa499cdb4d341471676a3ecc2089101c73479b1549452b6
      da/1495-da.tag: 7a80a189f03f9acb0a9b6a58d6ed17ba5ddb05ee44b51056a0ea0860d69dabd4
      da/1498-da.tag: dc801525099836abba6ba9f3217c6f3ab64642ba457fcb664d0b1a482de42bc0
      da/1500-da.tag: 48088149f0893959e501b455c9049019a1f46b1afff6f042236bb75a33d070be
      da/1503-da.tag: 799868ce2fd5f2dacec0e40fd02f2957b7f3bc3ee7d426221ba1063b6082b7cc
      da/1506-da.tag: ac619c1d7d15fa0a8817bd2128e7d7b6689dba78b1334e38ae00db8b47e68ffb
      da/1508-da.tag: f4c24115b556fb8318d86d8caf8bdc2d8c29a7c42694f289c7f8e5ce73d1ade8
      da/1513-da.tag: b8418c374104f5b2882f08230e285af7c5f1736b1d1e0f8082dc886737e46582
      da/1519-da.tag: 1e38bc1472ca104f71f56a41070ad95a6a9f50352c169c62c9f97ef69e6ef092
      da/1522-da.tag: 49c1e13c451019be8c761b43a3a6f2041792a53bb9ff45a412f6e8264edd5e6a
      da/1523-da.tag: ebab91a6a5211fe61c0ce31aeada07055b605b014fc72da6b7297752bcacaf73
      da/1524-da.tag: 24b6471aceb46c57f474a44677a3abce0769e53eeee35889c68bcbc48bc2e3e6
      da/1527-da.tag: f6009d67344afa5fe355e161a7ee386668f2cc3218fb820a854980aaa73c1537
      da/1545-da.tag: 07d5713710daa56e6f99feda699a502123cc9be992cb5ab12c82f7c05f63ca43
      da/1546-da.tag: 31a50bd732dea6465d5b2053b6b27cfc2d73d07652ea2032b97e4b8d695d074f
      da/1547-da.tag: e762e5d8bbd6c1f21328670c8e22370c4cae997e4661e93ec5e99c7cb2cf98ed
      da/1548-da.tag: 5fd6b45feb8ddd38492a841686882e4ecb4f5281369aa0d6094182228c546a41
      da/1551-da.tag: e1b795db4a00b243d20af4856e9cea2293307d9244cfa20289ec450e221efa2a
      da-en/0001-da-en.atag: 835edc51bf4ff52a44f24a19da781364eea7198b86e28c33335e4f8cc27c4a0e
      da-en/0005-da-en.atag: bdbc6b84fec3dcca680f14134728c3ac909c006f20ef206ce122a92f3aa9dcf9
      da-en/0008-da-en.atag: 667e2829a5b65b8bfe57443eae9244b94b5da5bc699492ad22290e837c5939ca
      da-en/0021-da-en.atag: d0bae575a5af83369218914e6423d6939aaed0cb3d564081ac4b0e8ee4ff0b08
      da-en/0029-da-en.atag: 9ee29cdc05e74190a5ebf812d298dab1c118f698b4087c25e63748abaac1f4d8
      da-en/0037-da-en.atag: 586bb3c82fa4f9eeb87c4f0efe091b1e494c2baf8009c66c8d486e70ab66fafa
      da-en/0042-da-en.atag: e0dd59bf0d23313240836c27abb6fc05725f267c320c428ad3d7aa03f601f99f
      da-en/0043-da-en.atag: 82ed7c17854ba0e1ce0769b462180d9dc49020e0f89b33aa0c67a6b33ae145bd
      da-en/0056-da-en.atag: 67e5a09570994987d5627934861837b20eb83d6d08675be3f93a54e5b45dbc1f
      da-en/0061-da-en.atag: d581d6f59effa6ab0568e05126e62d8c71faaa8234cd8766500d247e928f8354
      da-en/0065-da-en.atag: 490a754e75092d64e2eeda4e4912daa9ca86088912ea39db00932b36db7a4d95
      da-en/0072-da-en.atag: b674095a62f2c0326fbbf3bc90606be5dbcf281c52e07e501dc92bf47db5ed5d
      da-en/0073-da-en.atag: 7085aebff4c7ec7097c8af7c186ab958b7b7ee263f6b1d72bc594e9104f1e8ff
      da-en/0079-da-en.atag: ba7eb731c5adf5ced8c2d64886cd7e684defa2006915e7e8e8ce645d23c44507
      da-en/0083-da-en.atag: 4fbce10768aebc55d85592ca3784a7130f38482e98f45388a929fae06df249ad
      da-en/0085-da-en.atag: 3fb7c55488c4d5badc1e4f1996ab1c92c4fba03fe18e6adb3e9571c7715e5ecc
      da-en/0086-da-en.atag: 76be861d4dda05e86b2052390054904d976f5b59eb97e71f700b02a8232c1c91
      da-en/0090-da-en.atag: f597ec7bd3ad6a1f4b791dd3f668536935c31fb0297e60ee1f2a8db11e619dfe
      da-en/0091-da-en.atag: 028f7fd27f729f350c8f67c74fd7f38947d79fc0104bbca27edd1866f8928ec1
      da-en/0093-da-en.atag: 3b15df50b518e05fd474bca40ce60a61809e31c626f533f8e3cc1d0c723e4922
      da-en/0096-da-en.atag: 542d2d70f7bf832c802f180a2521de2f596915647088d6e9b1a9a1b6cc01007a
      da-en/0097-da-en.atag: 0787a360a238412fb1d357ff134763c865821efd31252ff567bad0f13919687e
      da-en/0101-da-en.atag: b6ba38af24d5031ade2f0bab161554140b938ad942433242623e83ff95aaade1
      da-en/0102-da-en.atag: 601a61f7256b2720cf596e1cbaa7649ebe3c5fc5884f03829756f1b17d778e55
      da-en/0103-da-en.atag: dfb6d36b2bd34b56a3860269f400748d94fa0aedeb58352b7d1c850fb6a28862
      da-en/0104-da-en.atag: ae7ac63f6efb4bff1bba8b44d562100675de41a44500054ae63e662c43fa344b
      da-en/0107-da-en.atag: f96a870a760a63632cd02fa5fb8aac79f8e57dcef8fd7bf24f92c50aba81470a
      da-en/0112-da-en.atag: 139beb53f7a406df6ea772eb284b62c68388b7c74775e01c4f057e94bfb8b1c5
      da-en/0113-da-en.atag: 064e2e673e6ef97216ecaf3ee7171a3715313825af885c59887c2b40d1c3dc09
      da-en/0120-da-en.atag: d92e54726df59be6c1318b0bf63c5709acd8eded2c6ab3f45031a9e6e6e3aeb9
      da-en/0134-da-en.atag: 0efd4c8c0bde3dd4d511c6d8cc163a8f9832db5d78fd11b96cf881f854b5a0c9
      da-en/0138-da-en.atag: dd60c24a7335f4a567914c1d0574fd1506aa07422e1858dcdfa5da978ade4221
      da-en/0140-da-en.atag: b356cc0a47a6ad71cd812ceb0ea331425457c534c379ad7c8cfbdf59be2c576c
      da-en/0141-da-en.atag: 8adaa5ecd36aeecf43b3173a93bd50eb349210cfcdd64bc0d8f8b60eaf9ebc53
      da-en/0143-da-en.atag: d4e1bdd1477e027ff1504cbd0ab5056d0034f0d95ccc958a7ea89a9eb8818039
      da-en/0144-da-en.atag: 3f747740e0b026b45bfe5575402abbd9939ebc0c05e4fb35f2712da7cdf6db11
      da-en/0148-da-en.atag: 8294447348050b1ea1b9a9ebea66b1ab805d161142583fec5dcce8f515b6c260
      da-en/0150-da-en.atag: 80c4df67a448fdd8dd3637fe6a7cd97d5d8908238cd96f11f627993f49a7348b
      da-en/0151-da-en.atag: a8c35542588da262c2e972e6749e369d358774cff0dfdbaab84e79ede04e3e3a
      da-en/0152-da-en.atag: 7c426e9822086fc7eeba149d33548b472ed29d89e68ffe51fcbb85a4aaefaa44
      da-en/0159-da-en.atag: f8519b9f061170c0e3f2b13787b2ccefaa7aec7424b52a3ba8e4ae2736d923b3
      da-en/0166-da-en.atag: d5e2e4ffa18673c0ed22020613b786c10824466c8162ee9ab92d40c6ce7ea7e7
      da-en/0169-da-en.atag: 88e42aff24bee2399e56c8b4abbd53af6d929cdfcd721d3e6bc2957d5948234f
      da-en/0174-da-en.atag: bf7f44b12d818714b8669161b5a65d446e37ba2b6dc34b0f5141f92a21fb9d7b
      da-en/0176-da-en.atag: d16ba18e6f737bd614d9e4662c331b28ef1828416a5955c04f006c59365e8fb8
      da-en/0178-da-en.atag: d2403c34fd6fcb31288f708524a775e8135e11ed62ffa2a9fa68b1bd4c9d9c75
      da-en/0182-da-en.atag: 9234d39e19734ad06e72e75ebdf01d1dffa9d77f721f9e69dcadea3c58459b27
      da-en/0184-da-en.atag: a2164c7f6a375cd61c8099310b9ec907198fc6af284f4e7df6851196fc9771cd
      da-en/0187-da-en.atag: 1b0865044f6e6fa22b93314a1b7148b1e215cdd4ea446ad1395b2cd5141f939c
      da-en/0188-da-en.atag: 24ea77d19e29bff97a6759f8f5448449143ac5bef9778f82b85a7e936abad2e3
      da-en/0190-da-en.atag: d729f9959946129c86ff02b245a00732d1d5647b9ac5168b31b9842abbee6f28
      da-en/0191-da-en.atag: 962b441ba690307967c84ab474c796cecff2875851d3359d25877585af529b15
      da-en/0202-da-en.atag: df344f1d13c107d81bbcda304243ed8e49cf12b0638ca79335408fd1386c8c48
      da-en/0203-da-en.atag: 423881d0c318345265ab62bfd2827a32dfe67dd0743d4a3672f9b978261dae4a
      da-en/0204-da-en.atag: 4e7897c7d336e13be2200330cab3465b2c3d0d67d3dfbf23826307c23d8c4256
      da-en/0209-da-en.atag: 4ad0f5dccae0498b2d0c4639d5e6f096ca93318132da5fd4a2801864552949d3
      da-en/0212-da-en.atag: ddc8315ef82c9a42a5878721b262a30a5cc44fa6fa092eb1cfc2ce04101c7429
      da-en/0214-da-en.atag: 8a5054e6af4e21294569a958672b0dfec8ef697a8b521488edc20560674bb52b
      da-en/0220-da-en.atag: d7d227cae24264f3d0ca757c8d8999a9c19aec899320eda09937a5fe6d702214
      da-en/0229-da-en.atag: e21fe0910d7040c0584316b9df77176ba412c4422486d6c50ea9f0ff2d6bc8a3
      da-en/0232-da-en.atag: d59eb460c68c64b9311f90ee946f87fbb8e7e7b2c474254a5eb6f113683ad1ed
      da-en/0235-da-en.atag: 3ff2fe21ffbe246c8c35a53197ea7989d4e7c4511d0d5f49d97506725349e3a5
      da-en/0237-da-en.atag: 36a460852df7cda744c8fb4a9140106205c6e774ac9599d3543b36a349e2ae74
      da-en/0240-da-en.atag: 0e0ffff72b957f1bb042c1f357a9bc13ec8b9d23c9d75194fe0aece2373823ed
      da-en/0244-da-en.atag: bece9ff1a51f5e05f0494a0c41ef4a0770e2e7e3709b5dd34060bee299da0406
      da-en/0245-da-en.atag: 725ac73df1e1e2ab5b00475663a6ef180f2840cb1e358d5d6f572fc3bff9a934
      da-en/0257-da-en.atag: d945e09f9bc5cc58a2c03e69a828b43318a290337c54e6ffa39f2a343fbdadc6
      da-en/0258-da-en.atag: bda45068e078138986a5f16875aeac0cb683aaa882eeb92f1ccdec7ebb70fd3c
      da-en/0260-da-en.atag: 41fbd6fc0ae50506e4c6baca2be88080ffd1f0f87c605a8c6672370d043e75a6
      da-en/0262-da-en.atag: 081bd2d10ddbcc272c690221cc0fbcef3f0f84500824a7de220b08b3bf619210
      da-en/0264-da-en.atag: ef182808f52d836e3748c2109701ada418af66a29f671ebd8d79944308fd010b
      da-en/0265-da-en.atag: 820a63154e63ff172cfbd7d249b983134b4399bb571c604cc7a8292a45671776
      da-en/0267-da-en.atag: 1a32fde0df03cade0640bf23a9ed7280f55d083da5e1ea53298ed657e9d3714d
      da-en/0268-da-en.atag: fe8d7faab0f5900ae14987512069fa6cf0d97fdcdf81af48b30efbd29eb35b3e
      da-en/0269-da-en.atag: c1d4362212bab981ca13b8e5c5bc04c818730ff259e86eb406678ff19df24736
      da-en/0272-da-en.atag: a708735b3a59e499a41770e587cb024835dbabf06d4cca1b325d5d3754568b5e
      da-en/0273-da-en.atag: 81981142511f609cab07acefd55aaf3da4752dbefa982ec76140ef766a5342c4
      da-en/0278-da-en.atag: 72babc66c3a945586e9771ec2a5f4f1118ea8993c7cc8d31ccbe5ec89682d598
      da-en/0279-da-en.atag: 06d8c4041b2b3fc794766f1b05a4d612571fd4f44e0040453b59a0ac2107d72e
      da-en/0281-da-en.atag: ba13b03dad0188035699eb7ba807e13d0dcdd5adcdcc9a68a135a5d91ef80597
      da-en/0284-da-en.atag: 55fd934dfb7725d7908368f7beed0677b18028394f61ebed79ab2ddb988673f5
      da-en/0285-da-en.atag: 9daa6966e327955ea07bfe74a85771db710a46dabfb69641665753782901737e
      da-en/0286-da-en.atag: bad77060db1fb62e476cc94a3b0110dfa2e14e437896740fb3889667a4a7b836
      da-en/0287-da-en.atag: 8f8d8fd853e4373619e361f93c2a49c96f406e8d91ffa41bd37b8522591bf2f3
      da-en/0288-da-en.atag: 76676dabba41cae190069f8ecfd96ff79538926213f43548cffb75c3f60b3aed
      da-en/0294-da-en.atag: c47348d4564df4d8a3da60012cba6aee74b2e8c7b2ea1bdef6a0f1c26904c84a
      da-en/0298-da-en.atag: 1d704f37a0d6557a6f95c341c713ba3990d899cd480eef6bf4234b9f323d0529
      da-en/0300-da-en.atag: c8c79690da85f993a53de38ca388946c9f82e3669479591ac547898498021c24
      da-en/0303-da-en.atag: 0ae75ae009be45b070b7903d61639e5c913557f7c41d497928f5e503108838b0
      da-en/0304-da-en.atag: b8398632aa85cce3dc3e9c374cd3b6b107fcadabbb3929822654f004aef9df83
      da-en/0306-da-en.atag: eeeb97c2ab035ec83796781ad1525d828363ff04cf5ef0838c75f31e119d1966
      da-en/0307-da-en.atag: 9796b5c845958f29650f5bbc481d85e6482f0bfb46e192e1d0602a6d6ccd3b40
      da-en/0309-da-en.atag: e415b69e2936d82f86f9687aecea920626246462cad20bfb8d3137ceb6775108
      da-en/0312-da-en.atag: 7151644a21c4ccf0cb14d2a76c14f8b55fbc790b4a7bf3bc8e627565d5052302
      da-en/0314-da-en.atag: 9b3574c87aab931f4a375f02ac19936ca5ce4bc5a05e521f2088b49746920b4a
      da-en/0316-da-en.atag: 3c2d2a7c4332ceca2999da7bb55998110acc9cb768322dcd064815de78ce091c
      da-en/0319-da-en.atag: a28abc0d0eef58fe2c96ecd6a92da77eec1645c1f5042f02dd52d1af6a2baf01
      da-en/0320-da-en.atag: f29fded417902ceaf3be2585a5815c4a8bc283745fff30c2e85e230ddc67383f
      da-en/0324-da-en.atag: 23afc76b8dd6e848ed4e9d114dad474fdd8cdc2d48d26be500ed4a0a92b758bc
      da-en/0326-da-en.atag: d0fcfd48d594992421501cd81fc638f07974fb44d8b4d0c4321b6b56fc81eb3e
      da-en/0327-da-en.atag: 287746a71e21b411e1c1a0e3df263e249c106aa12a87d4baea530e7fad541aaf
      da-en/0328-da-en.atag: 0f06177aa104977f5faae02b368c2068a30ed90e12c4f1c23caab9f3f9d60cb5
      da-en/0333-da-en.atag: dbed77935cc46417dbb544d200e4e33a6ec050dc0e3ea19a8732afcfc5ec1515
      da-en/0334-da-en.atag: 5961baff77ee99cbb424e4033bfb5046cd0b9423f2cbe4eec414a267dbdfa677
      da-en/0337-da-en.atag: 7c9aaf30653aa10e3d2f00d97c6fdc622e68fe7a2acf46a6c789fca13a63afdf
      da-en/0339-da-en.atag: bab20a565c1b2d41b6413d7c51d1d236883a9ef495cc27cad43f75c9db37e410
      da-en/0342-da-en.atag: e438a320cc3d5770425cca52861bcbb2eb29757abfaf695bdce6eeb580095f01
      da-en/0345-da-en.atag: 4cdebf580fe87388c6cced83d2292f3331e1b209a739b0b3efd31009ea3dffd6
      da-en/0353-da-en.atag: b9a9329b11a5edf4220f6888a79af90e971ae1c488075a438c238bcbf5f83fa8
      da-en/0354-da-en.atag: bb5a4f36e07d44fe5a80c27915a8ab8b78cc650f5f3084cfd7d65ebc8702742d
      da-en/0355-da-en.atag: e5c44b99df99306b068cfa0e56b2812e2a67d1bbc08a4a4b7cde8c37b5ca7a3c
      da-en/0361-da-en.atag: 39311f33f138d8010ef265fda4a02cbfd2612e09ae2b601d196d44421fa29670
      da-en/0366-da-en.atag: 8c188f13760631d0d0e08482c52c78ea2fe2718903caf6d1a456ae524d7d8c6a
      da-en/0376-da-en.atag: c785dd7a19d861d7899bfda687e5cbfc0c82f200f8d0bea43e2bb9e6231f82fc
      da-en/0378-da-en.atag: c6745cd54cf6e6c9bb7c46b05da7b4701b37226b1de89f519e03cb88ef9d117b
      da-en/0386-da-en.atag: b3946375cad64af3cfa08de9c3d430302a4606af63423508e90f188fd672aef5
      da-en/0388-da-en.atag: b26d3a7b43af80b58893e712d350a2a3a153d4a3e10a0d622444be7b0a3f775b
      da-en/0391-da-en.atag: 647fe9b96b0a1ce83d7de3e5bcab9ff7b90a17298f20151be899fcb4ec12b05e
      da-en/0397-da-en.atag: c2418640c8f2a316c35b8b251e9ee5a91425a913a3f24858777032d0e0839721
      da-en/0401-da-en.atag: 3694b998211adc44381ec830b2887d48d78df26b9385a50cad2ac3fbe4e1f551
      da-en/0411-da-en.atag: d593bf7635754acf7b00ed3471b9e5e9c86b91e55f139690dfe9e91a97bfd335
      da-en/0416-da-en.atag: 56084784158000337e6e639c4d7ffc89fef5739d21e7bd0afbc1e3c9d1763cfa
      da-en/0421-da-en.atag: 30086e5f1f28e7c96095dbc6ee353c2ef6892793f0dc9c9b3b089763bf3309ce
      da-en/0422-da-en.atag: f5ee3087a5cb2cc9d253b7d7e99b2735a52ae81b26d398157f120db7a3c3cc56
      da-en/0426-da-en.atag: 982f25dce521215ca376bc96d7bc20c77f3e091562be1e7642b41739133e6172
      da-en/0428-da-en.atag: e4090986d773c8607cbda0472e2298a4ed9c8555d7bd8fe8f923f1c190ab1b5d
      da-en/0429-da-en.atag: 9c0c0509470f6f6f26d289a66f119926a1414af182df8c35089539ae761f2638
      da-en/0431-da-en.atag: 5e75e726ac9cb3ac3acccdfa4217362922733d54daa17d9f384bbd02cb9efb61
      da-en/0434-da-en.atag: 61a20330201f0b31ab428332ca469e30876c0a6810432e6674e330488b2ad4ce
      da-en/0441-da-en.atag: dedd17420d8a26a0a518cbf0f4b2b3593699bb5b04971439f12262c25d073a9f
      da-en/0442-da-en.atag: 7b33eb1be40e7add72d9987f7fcd6a7e3074733c8562398201ad49713c5562a2
      da-en/0446-da-en.atag: da33eee9d6e4c471f9eca3f0a4e5ec45c1e91e2b8888eebf9a3691c67fe30e31
      da-en/0448-da-en.atag: c6a2aac763e6e1e2c69aacbb3d6558f2254f51bb6eae38eaa2505a9f6407fee1
      da-en/0449-da-en.atag: 1be4574b069f625f19e82027f3e9d1345f10ed654652b2baf8a5de70dcb75047
      da-en/0452-da-en.atag: 3a66da16fccdaa0db4b0b75e0974587145eaefd634ab46fde156236da0550b6a
      da-en/0453-da-en.atag: 722ad5fdd0aec9820c58491d4d2215b48a4fb7e61c28cf375e15de89abbc5348
      da-en/0455-da-en.atag: a131a7db8c1bd9a7f01d2e31d2b46c94e174bd9984ff334dc33638d16efdca3c
      da-en/0465-da-en.atag: c4544665f3a7dc4e63b2ba1c4104eeec785dfd7cc7f97b31f4fd52dab3fd5009
      da-en/0468-da-en.atag: 2e12baf88b5627863fadb6749b48ec88bbd13071fc8d78c0ff1dcafa53d0c66d
      da-en/0473-da-en.atag: c5c1f0ecaf6454f4ae41b1ab2079f66c3b2c1d1e9559a0d3fead44c24566d504
      da-en/0475-da-en.atag: 496aa765a61baa1dc627653fb27d0a0bc63388bad1a0f9f3552085987dcc2ac2
      da-en/0479-da-en.atag: 3e4940ae24fc69aea2080fb4c4765bc6676b385a659e90b238afd7c84d39cc0e
      da-en/0483-da-en.atag: 862b5ed831ad9e4d845bd994f644fb654cdebcaf2222c9882f25518cfe9a79bf
      da-en/0484-da-en.atag: 62a28050c8bb70ca7b850f74dadb1d05b6f225f8be4a096c7d77e61a71ba4538
      da-en/0486-da-en.atag: aa8068010414f256fdab38de1ffea3d6b4e67bbc7459920b623de64772c6a505
      da-en/0488-da-en.atag: c721b798d179cd39597b35c65ea9734e3f4126c70ed78d15efdbaa8c0ab1ab4b
      da-en/0496-da-en.atag: d7b93540832ce21599576e07f84b43202c9b6940fdfb8d96ce0cf197c71a7983
      da-en/0498-da-en.atag: 9288d50af6fb8503c23cd3543f3468e63230cab49e8d7ac5948872ca2fa332dd
      da-en/0500-da-en.atag: 964cc8fecbc930bdac78038814d6c339e6c95376847592b4d348869a1d67b9a8
      da-en/0502-da-en.atag: 01cd5240b94a3e969d8d8edd1ebfec1b848e07160faebb0fd4e2982f47ee0c94
      da-en/0507-da-en.atag: 2b1a0db3e35364ed25d624f62978026ff8326f3ec28940ba7d018d61b98f8759
      da-en/0510-da-en.atag: 307b205ff262953b80580aa576e2db44acf0fdd1142143fc0b4e24e1a03c2a43
      da-en/0511-da-en.atag: a7845e50ef77b611056a72738fba956a38910e00827201ef5d6bd5e2a2033c67
      da-en/0520-da-en.atag: b4e02b707dc85f79767610f2b02ab470ee27b81329f0b08edcc2ea1520459398
      da-en/0524-da-en.atag: 67f6bb52417f09792d9947d9913aa43876b2188224418e63e219509a84a06fc8
      da-en/0526-da-en.atag: 4e2db47fc31a372c9207680154bc2a29d97236e1af9c7a47f17fd92bc8aee4da
      da-en/0530-da-en.atag: 878f413beeef6b27d7ac943744aa70b4f8bb4b5d9909b29c46a673a7d168ce48
      da-en/0531-da-en.atag: c71857902d8174497fff04101fa708602cc3e3f1f12680ef27d216ccc6cdc4a4
      da-en/0535-da-en.atag: 22e537385a510036b4953a13404bcad498b5c1aedbbb9aea93770b05d965d636
      da-en/0540-da-en.atag: 007c254c9b54ac8ba1bf67663f9e725b08572909a5fa9aaf8132b11c512fde04
      da-en/0544-da-en.atag: e3d4c185ff4e879953d8e08a19817195ad8311685df43463e86f7a73d6ab183b
      da-en/0545-da-en.atag: 767b92bfa77483c44b3b679204cb9192554ed2d4bb5522fe41f9b3e2f9eae476
      da-en/0546-da-en.atag: e161073afe219cb6692f1881c7bf90d7978382d221d316c281f01351fd954e56
      da-en/0547-da-en.atag: 1511471e1e32f047af84d145de9e59c9ffbaaae2139d0303bbf9655610b01708
      da-en/0548-da-en.atag: 98412307d834fcc33b17764b962ca704aff39b68b8ac8a89e156ae6a15e34bfb
      da-en/0563-da-en.atag: 0416c443e1945be4b9a899380da11674f8350eebb2f04f3497c66ced75528e2f
      da-en/0564-da-en.atag: 50ee0199477ad00a40e69d88c49475ea09cec17b0b5b88752f15c8a04343c0a7
      da-en/0567-da-en.atag: 8b7e0050c359f24d1ccafa9b3485d5f36517b9c4751ed27d1cf6514d8119c14f
      da-en/0571-da-en.atag: 959352adc79602a5c8291353802671f8d46d2fa7bfeed6e280599ecae879c25d
      da-en/0576-da-en.atag: c899162e5eff9afa21a7b337611e29bf7eaafc5e6bbfa86b780ae50749be644e
      da-en/0577-da-en.atag: 91ab2db0dfc16249d8db6800081f6ce0b080f84519ca4dcc6edb6b46faaac35a
      da-en/0580-da-en.atag: d3035252f0c11785b1d666d2888cdb5cb1c8f09056b26f6f492515e8ea6f03ba
      da-en/0581-da-en.atag: a27ec57db0c6649cd92298f4b0b314e93dafaff29388700e9b2bfcb932da605d
      da-en/0586-da-en.atag: 898632818ee2a06148938145ceae2a6b597dbd8d93022640a89cdbbd1bda788c
      da-en/0587-da-en.atag: 95ff4381693c84c89d0d2cce1b14ecb2f8e0dfe62f135f6ea3be95ed26051280
      da-en/0588-da-en.atag: 5694695ba12e2614896e8c20196606ff954be011e244b46861b21c28e247cc9c
      da-en/0590-da-en.atag: 07f1dc56a4981748a1c4777f51feffffe3933f01f34c998a2b942a116769dae1
      da-en/0593-da-en.atag: 14b4a34e3908f53ddb3940c75157072809b78a900ed7c456dd492d0babb19fed
      da-en/0596-da-en.atag: 5681f39d3838c27e54ae659d086df4dcf160a63b24cc53d8a43d4808b1f75b18
      da-en/0597-da-en.atag: 238844f565246b185c46bbbd7b8d0b8fa3d74f988707c970545f575e251e0d5d
      da-en/0601-da-en.atag: 3e58f89b9a9b93a01cd28952d1615ed15f9617985961178eafea13c00eedbe6f
      da-en/0602-da-en.atag: 89f3812cf266d7b647413846a589b8b1c0853953e44ac25839ecef6bc0a6ab2e
      da-en/0604-da-en.atag: f279753a61ebaa1a9221c6f5cccab9f219d95dd841669bc8962ebe20bf412d9d
      da-en/0607-da-en.atag: 30fdce7960185328aeb5e6992c408e5232be443674d033244dc22ae8d38d5fad
      da-en/0618-da-en.atag: ba9f34c1d029d72f2d39325043d8bd7461460ad86ed2f95d2a1811a81df190b1
      da-en/0620-da-en.atag: 3a6e591c3974131d30beb7b3cae31448d0c98515529187a5a9a6e504f9b82e71
      da-en/0623-da-en.atag: 411383878c956aebc75ce408e6c555e5309cc52c973394a7a4ecec0a0ca18011
      da-en/0624-da-en.atag: ccb860132197fde2f9b2a9b0293dd54612bb358e749b04640808adc0c7192bad
      da-en/0626-da-en.atag: f58362a228a40e452f85ee4e7e40cf84d9fc5a7a172b608cd9706f0fd327474b
      da-en/0627-da-en.atag: 1cbaaab4116e6945d952d8da10e8fc7b4a6f5ade6408f481f130c8306b72b93b
      da-en/0630-da-en.atag: f8770f7d2023908528b6e634027b10fa3c6289b2139699a13b5323f6f2d20d6b
      da-en/0641-da-en.atag: 98f421d41f4ce0d43c6dbfd1a99d099363700f87c4e84d98283ba17b7f9f002e
      da-en/0643-da-en.atag: ff618a36fefecd760ee48a530256af2ec7633c496a3afbecd8b9f3a9dc1da9d7
      da-en/0644-da-en.atag: c4c8dbc6ac5fcbe366f3526877e4881e6692d040c3a3b05f5684950e02d31c45
      da-en/0645-da-en.atag: e85ae2ddecdca1c3d048821d68024f697c58a609ed7e3c2080f634feddced660
      da-en/0646-da-en.atag: cd972f0cb3f9a723caa845f255233555777b7b66d322a2b9e9fcdf3c990556b4
      da-en/0647-da-en.atag: 4bcda79762cd3cbd74e5cc4a83850f88026f8ceb2a6ce17d52b907f9b8c4f1e3
      da-en/0652-da-en.atag: 02ddc33bef06ae455a89ebbdc6b8ccba18567cb0f85e2ec02ee2465875867f8c
      da-en/0654-da-en.atag: 7701433c123a6a4b213131a573d83617c9beced93a35d7229b916ab61e5b5cf0
      da-en/0656-da-en.atag: d680602518302d9c08e2f43b25b94265dcfe90b77c04a2814180f2ad77504bce
      da-en/0660-da-en.atag: 17e907a88add08011add915a617adb6897838fdb474b53da0e9b9e39e44d3651
      da-en/0666-da-en.atag: 0e0e21b324172d0f5c0a75b6bffe0d92867c994c55844290ec6aa54b80358499
      da-en/0667-da-en.atag: 7e18d35d989c43913e52d44efa299f0fbfdbdc9ce6ffd54760877107f6c51aac
      da-en/0670-da-en.atag: 87235b3ef96795f93d072ff0c982ba09cffe88465150291ef7736fa1d5f47261
      da-en/0674-da-en.atag: 3eadaba64528e389cbef0b11cacedbbda3d209c7f0525fc003bc3197f069e08f
      da-en/0675-da-en.atag: 594e08ce07866a4e39d4351b67f56d09ed431a67d30f5586855d1cb74f22013e
      da-en/0680-da-en.atag: 7c541589e4c3e61fe0345c2e6fd02031dd299cfb341323d0f1b8ef6916a19258
      da-en/0683-da-en.atag: 1cc6a41da896d76365223b3f6d537d29bb5fc31132e1d6d30dbfbcfe4c51bf90
      da-en/0685-da-en.atag: 99ce071b1991aba585c70ad166bc0a8b45bc1335cfa36c91fcd518e5ca4b3477
      da-en/0688-da-en.atag: 8d90a7c3cd122973c43fff4255041a0acf40124dfd65c6a4722d0f84abc9d7e4
      da-en/0689-da-en.atag: 965dd2c0116a601c9499cbe1ff734613780ac8736572b7cd1b64befea0c8766e
      da-en/0690-da-en.atag: 54487211d86040ceea356645b6fd9c0b2e3d6a7c61d0a013dbbe73188cb62783
      da-en/0691-da-en.atag: 091343f2c9193336efc03de7c933aeb55ed151e032ff4d431a4ccb0ba3115dd2
      da-en/0697-da-en.atag: 12cdf07fbdb6fc449b5c3e95e64e565d9cd9affc04a20575d8e8bce9f80719cf
      da-en/0700-da-en.atag: fe0c1596bca20652de1a76d4ad578413889cfc9222ed957bd0f3bab634367475
      da-en/0702-da-en.atag: 744cfc65cdea37b942a5c1cc170b27c98bc873c9419b3faa8e7ea1d7d19b94e7
      da-en/0704-da-en.atag: afded8d2ba43b3a8c8af550a3910669b91a35498d14c4bf7b9322ac9b0b2be10
      da-en/0705-da-en.atag: 12f2b1b91ce9cf1526ec6a5aad9a5705863d5e59b9a0033534c5d04c6e2469b4
      da-en/0708-da-en.atag: 34c73d4808b66a934944aa594f7ed0e219b416b1a426b343828e99b93a347c97
      da-en/0713-da-en.atag: 57d8f1cb0c0c99d95fbf428dbbe49907d6bdf92c446afb29b41704f988ab3c26
      da-en/0715-da-en.atag: d338be9df1de95f834fa3aa79c66febed230116079e5138e40829ddac2de240d
      da-en/0720-da-en.atag: 66d4287d240fce283f28873352b34846cf51bb671e111418f1ac0c1b6df2a08d
      da-en/0725-da-en.atag: d1f6b289e10fcd077f6c0cc591269ca2029feab341ceb8b7d19275b1b19f85e6
      da-en/0729-da-en.atag: a83a1bd06d6609d507b816a36c4126c90d3a1e5bcd326ee1610c5b5746eb646f
      da-en/0730-da-en.atag: c3c368441550cfe540f729fb814f2de2169f629ffe762558eab9f1dcc0abb324
      da-en/0733-da-en.atag: 80e374d2d96a1ad368af58613f881e61ad06d5d8429e9f07c8651aa313df8fc7
      da-en/0736-da-en.atag: edaf5adf84e3b56cf7b9ff3f927bccbb0f732ef695eff14e01d18d1ccc1b8aec
      da-en/0741-da-en.atag: fba48d56f64dc4e90a23ca0e326037be92a39fbab022005eaddc2920c63e74bc
      da-en/0742-da-en.atag: 54ee1f2e643f2243f0870b6e9eb3f516f2d09538836ebaf83ff8e3965f88284d
      da-en/0747-da-en.atag: c012cb147785bebb660ac6a3b87667c5e0d6fd5a9cb933bc45f38b7f7b4893f4
      da-en/0763-da-en.atag: c9915d5f664caed994263b002e8efa866c19b60e155425885d7b7fb6fed48cc9
      da-en/0770-da-en.atag: c22ba070cf07217d68b1e3ea4a1015b7b5f98c81b8825d7b914d185165558b76
      da-en/0778-da-en.atag: 35a1baf75daac82fb20a8d9916ccc3dbc89597dc83fb4219c9f9ada3910dd160
      da-en/0780-da-en.atag: 32ead51d697771b070c0e86a9403aef7ac827d16bbcb632555fe869fab9f59a8
      da-en/0781-da-en.atag: a19c435629e2f0a9c349e8fa89b53e981c7541c96370d3a3e1de34ba9c98d012
      da-en/0783-da-en.atag: 226122e661bba37d1b39d8d3e2062752b794770bf89cd8d2b63f6dbe67e288a1
      da-en/0794-da-en.atag: d30239878714a7868294871e5bfb73d087883d9252474a08457bb9e83f95cebd
      da-en/0800-da-en.atag: 6abccd26a3f2ea10c0db0bc4d12088c3573c64b6a9a907a031a73603e0e0847c
      da-en/0805-da-en.atag: c47b5f7a8ddc18258000ed6217934f752352c76969f99978ee28ca9713ec102b
      da-en/0809-da-en.atag: c459812cd8de601bf28a1ce5eeb6267f6707975b09b819aaea0f6af80bb4929a
      da-en/0817-da-en.atag: b320e07be4884658e730aadac88aceb6bed96a8892a1fcf3d27a5a898552f8fc
      da-en/0821-da-en.atag: 9dc09f8e808d6cb2a70d6f6ce76cd2024323f6ab008c89b9916b0a13669dde51
      da-en/0822-da-en.atag: 2106e1bc330cd5d53a38b01630d8339d701fa83bf7c8adf634ed2970518ce6b8
      da-en/0839-da-en.atag: 6c0002856a389e304456f8e2029bef2cde3d8f92c6472abb6bdabdf305669fd6
      da-en/0840-da-en.atag: 53f5c014f79477008b6931af4cb520a71c30f64c00464841f0546e353eedb636
      da-en/0843-da-en.atag: 13e8c43677dba0474e97589f578f07d678309d94c891095c1dfc5828551fdb24
      da-en/0850-da-en.atag: 9b0483f59fc065f2f6f2cc8a8fc493c223a9d5a9653000a43b414b7e0b8bb3c4
      da-en/0853-da-en.atag: f286fdc3741d102dbdd76eb445c56c4ea75f26d7f2790ad0bf29633c9d3100fb
      da-en/0855-da-en.atag: 5c9069837f1714104765a097692d54b8623662f1978b99ec5ee376a1d158c30d
      da-en/0856-da-en.atag: 1fae0bead7aff99845e2777b337cae0e22c8e630b56eb04256e2e1f755a8baf3
      da-en/0862-da-en.atag: fc9bb5e711d5ae0d6e3a5d4d157797a1332a81424d06fd97c32fd8e2b2b7c7e0
      da-en/0863-da-en.atag: 0c41c6016b9c95275da32d2771ae2cc968e81f447990e3acf0e7e6166eaa699f
      da-en/0864-da-en.atag: d717b69effa5c3f9616795a88eb49930ced5676618d8f29fee719ee497c21fc4
      da-en/0866-da-en.atag: 55a049b9b6ea67663142cdfab5629b6852d16f4742ff00949867289e0654dc96
      da-en/0874-da-en.atag: fc940cffd3086b1f37d3adfad335e26037cc654157b9277a983b3f818fc4a3fd
      da-en/0876-da-en.atag: 11336a6f9ae25f0f7d51831b3498fba38f6d20005194b8192bf15b7ded815664
      da-en/0879-da-en.atag: 953a1316a315dd501663c983372451b62bbec0ace65d3307221972449b197dbe
      da-en/0881-da-en.atag: de6d58a87bacfab7b2bf893a44ce8866c68ab7f9ff314d956a8ba6283108fbcd
      da-en/0883-da-en.atag: a9bdde727ecb7f4455ffab260177c64a9a3a2a885089ebca0e40de6a42813708
      da-en/0884-da-en.atag: 2fb7eb431b3a603627b8f13794332d3bedaae93930e4c5fed3f053aad50a41da
      da-en/0888-da-en.atag: 6b6701c49491c99d6d3fc16df94e19a758d6744dbd298fa5d0bfdfd199d7219f
      da-en/0889-da-en.atag: 6aec18bce8bc4bd5458932882f800b72f24d0974999099bccf6e5d4a5bc36ca9
      da-en/0902-da-en.atag: 29189a06352788ae52a255972938ea7c70edef26c39833c52962f7d229ec8145
      da-en/0904-da-en.atag: a8019e8399e60461b7087cc29a6387c26e707e772ca07f4493978470724ef688
      da-en/0905-da-en.atag: d670eb4c099da522af8c902e133009890b144b026b17c2a1ab8da30fb3e71d6f
      da-en/0915-da-en.atag: fe64c91bf8e262224200502517fcd957c599238e05c56320eb1d6ef3830409a2
      da-en/0919-da-en.atag: f87e059d003a28d2b2f610c63d60ea805891553f4cb15934b651f98b3d05d705
      da-en/0925-da-en.atag: dbb102e0b3b5a86fe581f906bb706dcf3bf9b1a4cf126c05ce7c941274bf1c2b
      da-en/0926-da-en.atag: acf4bb8606963c34c85f7f433f48883c5d2af55e396636c8b9f6aefdbc62fd3b
      da-en/0927-da-en.atag: 4e4b09fb43310ba71a96b38dea23aab8d65f252a9b069d7b146d8422105a63e9
      da-en/0932-da-en.atag: 785d9d306b5f533eef7b29a0c1f6ee2afa0204904ae64b7716694c4641991fff
      da-en/0934-da-en.atag: e30177b95989f7ffabdc6195b0abffb423906c0cc324f91c0640e951b0741daa
      da-en/0935-da-en.atag: 9d75da754174b9ccc5aa0c713a05b48161b2981a2aa514d9124d8c60a46ddce4
      da-en/0939-da-en.atag: f370867c716545e8c54ab9f1a79072753be6492e846d46e87c74bac0d4e20fcf
      da-en/0940-da-en.atag: d9ccbc3813ea0c837c4d3244fed3b957e1271710c2e467e2c04f7aa4dce0f1e8
      da-en/0943-da-en.atag: 65063f25b382843d4d108df609869d093607fca5b505f1b2ee12ff0bd1cae07c
      da-en/0947-da-en.atag: 228babc8ca4553a8ae652e312159f3281b5c831db193b78edad72d390c6841ed
      da-en/0949-da-en.atag: a5c5c26128c58963e1d1116e19e8bce88268c0ea6dc03f93f8d7ff9f2bba325b
      da-en/0955-da-en.atag: 9babab2ceb0f387b93c7bbc837fcb46195cd18dbea3a7a57d76e7d546ebae7fb
      da-en/0956-da-en.atag: 2b099fdd040e18d7c78c3dbfc4baef4d7e87cd22257bbddc795e94a740d38867
      da-en/0957-da-en.atag: fdeaccb0cfcb13f66a72e3baf3a1f889745f36bdbf0ae21019c1d23861ce4234
      da-en/0958-da-en.atag: 0adadb7cf9c3fa42e24b34171148930c07ea8e9c06cbb86b324abcd38ca0212f
      da-en/0960-da-en.atag: d8c001555d982ca36260851af9aef3a6e43d470c7e2167d7132798d6b79f6ce9
      da-en/0962-da-en.atag: 90b4215cabf78a3dfa79c9c7d3244654ef25c722e77f214167eabd4bd38044f2
      da-en/0965-da-en.atag: cbcd3d5683b3e96ef0994904def647fefe1aba6e68aff5c44ada1b5618544caf
      da-en/0968-da-en.atag: c60ef8eff3fb18de1ece179a6cfc0e1f46c7f5524a3aaad4bc9e30e086bc0f7a
      da-en/0970-da-en.atag: bfc99933373fa9fffa8c9a6e3c4efd6fe830b09fbceb339583c6d425ce3c3598
      da-en/0974-da-en.atag: 61c3d26c38ddf6ace841ad71e7ad8cb2634fe59da9740c103b4bc3d1a37a9e1b
      da-en/0986-da-en.atag: 4ef12e8c32f985c88a64accb08aa13a371dc2beb866456d0e6d715e69725245a
      da-en/0988-da-en.atag: 899d4fb1793da28f69260a327db4bd060b8f866cf4301f93cd60b3115d6f3727
      da-en/0989-da-en.atag: e4d0a934d14529c9e814df44bb65d3eee75e9e3b1ed526850db62c2a36fd1f27
      da-en/0998-da-en.atag: 706f108895b31d2207cb5bc9ea566976a15f32b405ff86b2ce2b4f6cbcbb02c4
      da-en/1001-da-en.atag: 3479963c8a8f4cb7acaa1031bea5de349ec22d531a5b3cb60fb48561afcaf47b
      da-en/1007-da-en.atag: b2e4071fccf51e46f0df1b2bcf8741bcc5cdc8fd425676f5fd93740b293193e4
      da-en/1008-da-en.atag: 4040997491b83794f965f7bda8c1d3d56877d375da334584d918974d61f2e723
      da-en/1011-da-en.atag: c6361c44351f6010c0431c16ebaf7c05f4aad93e333ae0793596740239fe0838
      da-en/1014-da-en.atag: 805418729355ec1840f9463989d518bfc7108981d01359e1b5ec9e4358cb9793
      da-en/1017-da-en.atag: 0fa465fa7413660916ed58993281798d56ed2c02085b02b5d6ef9b1f2ba4604c
      da-en/1019-da-en.atag: 216a5bbf009418735953c8bca12301b3b22c452a3890dbc132b3e6f15fd129cc
      da-en/1021-da-en.atag: 4d09bfc7652d2cee994db3171fc068527c6a160ae7a14e5cece39bf452fa7ddb
      da-en/1023-da-en.atag: 2833b96ae3c0d85e47e80b7949753844389099a2e3697734751e6e7ba4c0a46a
      da-en/1030-da-en.atag: 7b09063d7eaaefb702091fd6d1380822ad50fc8b3c0469945e55f4c9dd5f3c9a
      da-en/1032-da-en.atag: 2e8f642d65485edc05e99591221e51b838b35ae3382127d4587243c5279bb7bf
      da-en/1035-da-en.atag: 1bbf10f10d0135b47db878f2cc3ee38234755607cb01d03be1f5eb2cd1df7d2f
      da-en/1038-da-en.atag: 8be4f0d8a5ff75e4f36566371cfd409d0352373ff1b7a00090283bcd6524e8be
      da-en/1040-da-en.atag: ebb7984bd6bf0e7a90f49e1d2099e1ce68d076da983a8e8a819abde020b2c9ee
      da-en/1041-da-en.atag: 9f169cfca25a07ab3d9035cd0ea9bfbd54429414b3d807639f218fae82224741
      da-en/1042-da-en.atag: 14179f9ddab683794f80ca37da996e26b2acb172301594cbb036cee2584f5f1c
      da-en/1043-da-en.atag: 675135bd999aae5a0f9af133cd08278422d0484d0d4dc353c81f01e42ac2f857
      da-en/1046-da-en.atag: 6e3c8dfd9d52651e0e47fcbf6f58d538bfd43dd393919c87cf113110e1697942
      da-en/1047-da-en.atag: 2553fa02c3bcc6287ff7c3ae48790079965cce135d2352bc3c63f3eeb02a2306
      da-en/1048-da-en.atag: 5dac8a63c723b3d96b1d18b2f57510f0f53e7923af43839292cefa1c546bb42e
      da-en/1049-da-en.atag: b4e0f38bd8b6a2b4716275f00db590579f39405a86a524d82184690d880c4317
      da-en/1053-da-en.atag: 217bb912f321830cc261039831caa4ddb866f4ad158649f203c9c6fa99359d0c
      da-en/1054-da-en.atag: 13ac1f473347d8cfb2781d4301df9a4eedc91ec0fd67d5c8e9acc0e0d7aaf82f
      da-en/1056-da-en.atag: dd7382a8f4ef1685d9b616ef9babe2c352db67d9c4e942806a488957b74e181a
      da-en/1061-da-en.atag: 22156a904dc1f70487d39e55829fca427c726ca7f98c86487220b5882c843c79
      da-en/1062-da-en.atag: 92429d0b73f972bc1118660516d0db31322b3c73418a710dd9e7cc029fc08817
      da-en/1063-da-en.atag: 6cf881f3066156f4d6b4b15f5b4cd5b1926d0694e79f30c01e6bcc9a6620474a
      da-en/1067-da-en.atag: 1ca48c5274933cccc465a2aab7b8a5f573dc83e465159028240ac6086e8475b7
      da-en/1071-da-en.atag: 8dae63202fa205de0a58e664ddb4dedf9f2cb58a18ad8820d8eee2208a77be3f
      da-en/1075-da-en.atag: 0932a3911f3ef1aef3603a10eda55ff04961c3e331f473c635c6089ba4f67287
      da-en/1077-da-en.atag: 2019df6d18b3c09872f012146b882d2e15a96150574e23fc7264d813d4e94670
      da-en/1088-da-en.atag: 6dbaed3d4b6b715cc67ddc22c5c097b08f841cfc4ef173a89400afaafa54e086
      da-en/1090-da-en.atag: 00255412184212d015f34ede1f9d52f0dd7a3fc3a88614ca0b796022c3bf4247
      da-en/1094-da-en.atag: 156844f93f5fb422387ca2565a67bedfc7b03df07db470545e85d44c080f49cf
      da-en/1095-da-en.atag: e035f81b0794b9cc566c4553365314fad2b1bc8ee705b2544ad3835bf360cb22
      da-en/1100-da-en.atag: 60c24c7be0d798c008dec59c0299ba9d7ce0e84831784fe294ab30e350e9848c
      da-en/1104-da-en.atag: 6549045946ffbdb0740b12118b9cad3fc58d897f794f4451fd5a304c3b1eb02c
      da-en/1117-da-en.atag: 10a275cd3ffaf0be526a68dfbcb1986c1edd8ae187f493d16a48c77a241a7586
      da-en/1125-da-en.atag: 8ae32cedb170abaa252b228005a84d8360491f4f681d72a487247bc564015bdb
      da-en/1126-da-en.atag: 007e930ae7a8c91efdee1d83ec91d440bf8a5076531589ade074b8209eee5f89
      da-en/1127-da-en.atag: bae20839648d3ddde6cc4d945d500fb46c339faea754bf3bacfa4dbf4114dfbf
      da-en/1128-da-en.atag: 5e67a2d45aad2b6677cc7f863ac8c19e9d6200fcf69ed06b214dbd528d4bbb35
      da-en/1129-da-en.atag: eecdcdaafa4d021bada9b2214e18cce1722af81669d6ad2e4ccef6682c522f56
      da-en/1138-da-en.atag: 7b09aa5ed8bab1096eee319e9b83d341d6b003491d4b1fdcbc170bd3e117b82c
      da-en/1143-da-en.atag: 14aa99c1b758ea460506065349e2a2c844f3b87fef095fef3874e7467c6a3fee
      da-en/1144-da-en.atag: 13d12a2d2ba6228bd027c2a8aae6097802ee1e23216c26b05083e5e74ec69d8e
      da-en/1150-da-en.atag: 48a91062bad9ac4e4c4c9092070b49337c5a82d2cc6cc69d9cd0baf9846e2a3d
      da-en/1154-da-en.atag: ff4c087272cead8d76296e30f6a40447d945ef800d5c1643cc0be7a45e77cc8c
      da-en/1162-da-en.atag: ce7763da73172306fb56b843d8625fcd48b7713ba40f7d445016fc4dde99e962
      da-en/1166-da-en.atag: 40628646668f46e6da0e9eb68750cd00e67abe422f23bdc93e4c036e706971ec
      da-en/1168-da-en.atag: 76b955ba8d8048e9bb2fc53a80bbe978750905374383af5c0ac11a0e3edbf086
      da-en/1169-da-en.atag: e4b797a785227450402ece369902d86b7e1c82964edc0a7d1adb3a9ecf38f26f
      da-en/1170-da-en.atag: f3dd37ffb3c216108e9c8f0f1eb6da9f0a1501b523257f531a580cd38b1ccb3f
      da-en/1172-da-en.atag: b8d20bb6869ae784ae94ab692321bcbc979b1263742fa6f49ac2ec3e5e0cb527
      da-en/1173-da-en.atag: 076cbef5e60d7217eb176fe9331621f96f7c33789c598bf9cb035f5440b7a42a
      da-en/1174-da-en.atag: 2252b16e953ac86ee0aceca6ac34075fa189918df99023c0f15c23077af61da5
      da-en/1181-da-en.atag: 201322b7d797cc40d2fdb55527d751df306003c196034f185044e25db363e00f
      da-en/1182-da-en.atag: 6065f95c6f971cad6043e427543e212214a53ee68c894281b8e066124c900342
      da-en/1183-da-en.atag: bdc1ffe6d92a6eaebf910be66146b5924aa87db02ce4f1715581c4ae4cd28480
      da-en/1186-da-en.atag: 7895e78a886b65ca28e51fbcc2fb1f329c14a440b4ca42f57e534701542b8d6f
      da-en/1206-da-en.atag: d7bc275b410239648097ecc2d47b15e6ede5cde72e9a5c3ce3dec0160923bcf4
      da-en/1214-da-en.atag: 9b33988b3331c9dd8a81683a36bf953d5cf940dc58792b3783356e370ca17690
      da-en/1217-da-en.atag: bc8f9cef77fe0792e8f491a38fbdcbf38207b9af4d11acac9ae5219dec74680f
      da-en/1223-da-en.atag: ca5c2e5c51cd0782ff43e9be02bcfe4fdcf5b51416e4e00d12b725011ff34688
      da-en/1224-da-en.atag: 4ce34446de7d23a5954c55e3a982f9c64e8bd654b6cd295eb4f744a0f938b4da
      da-en/1227-da-en.atag: 2e733e60dfc4f687eb8ca5ab2f1a016e977d3e669e327bd258a6bdb21619fc32
      da-en/1228-da-en.atag: 00c27307e8e2aa35813367e4fb735ba6768c54f33f5cbd3183b8548dc0396f9a
      da-en/1229-da-en.atag: 498f6407d869661268e4e28467cdb8ca8616c1ca2e5b123c850972a2c43ec09f
      da-en/1241-da-en.atag: 734a06b3bd994edb243373d725dcbdee16b26f1acde53746ab6205b4468ccc04
      da-en/1244-da-en.atag: 66ca5505dc24ebba5c485766ded32caa52d17d6a8c5f19ee3a6b766265de5744
      da-en/1250-da-en.atag: 7680aca73019e9e9c430b5ac3070e78c0ffdba15cf52b80eace6ab19c1bf6a4d
      da-en/1251-da-en.atag: b85f46030e03dfa185575697bb1fbbfbf15d0b953975da5e8fbac330337bcb72
      da-en/1252-da-en.atag: 76e55c707275954f6e485320c73b625318fa645d9bf2b768aaa48ddbd2a3e569
      da-en/1253-da-en.atag: 2bc7251c4c55f5147f3ced36781932662253e3c043d7c4931c0031f05e633ac9
      da-en/1259-da-en.atag: b47cf0a88232d88a35ff6707bd0baa4f22e315ff21171fa277c95f7ca6ca322b
      da-en/1265-da-en.atag: 2c48894b7ccac3aeae6c03f7c651a3b6dc391f1ceb7285c579fb518663413b9b
      da-en/1270-da-en.atag: 7fb5c6f7e1defaa92e339c51d7a54990a5a870d4d59ba4c02696346bc89c6f36
      da-en/1277-da-en.atag: 116fc0ca9b5c8b292cee3ac238ccfe830b9fd4efbeccd85d4b59eacf6ba6343b
      da-en/1284-da-en.atag: 9a6e4491fe2cf7642fa8e72f36c7100de6437974a9626ac8656a3c181eb640c6
      da-en/1287-da-en.atag: beb69907cbc0341a2dbda423c73cd8c2b8798fbe421075cc9fb2de5c2416cd89
      da-en/1289-da-en.atag: 2fb4add768307588ca06f8641d096accb897733404889d10fa8d795286faeae8
      da-en/1292-da-en.atag: 2fc34df76eaf0a34e751475ffa9f6639c89e56e3cb9790d6ece86b6b321e531f
      da-en/1300-da-en.atag: aa7ef713aa0871593e51c2cd93544c3b39c3126f6bb00aeb65f7058ab4ab62e6
      da-en/1302-da-en.atag: 7148df594388c3ef1576adeae4b2b9e506c3dc4999f88a6bab10ff11a97c72bd
      da-en/1306-da-en.atag: 6f185598893edd494b63bab0844b9f11cc8a9ad5dc718ee1a5b892d1fbaeeb48
      da-en/1307-da-en.atag: 15edc18b1c165e53ad55d287cf54b41f5d41654509403f10d56e81c413e3add5
      da-en/1319-da-en.atag: 186db40917dc22c9d30e4209565b689e19bd7e3e8119ceac425d49afbcd01266
      da-en/1321-da-en.atag: aab667a37ae591f1afa51ca5dcc5bf50748b3a17dde21d99ae7a291e2d0eb9e5
      da-en/1325-da-en.atag: 1493847a3d4e47d227aaa1a5500b3af940818feca85220bbf12c57c4e734edce
      da-en/1327-da-en.atag: caf79ef6f4975c1eddd07bc1b1cb0b69c72846f6cd7c57ddc704eae681a302ea
      da-en/1328-da-en.atag: 6cd52aac59bb67de695be409972a96e92471d4e67174a464d9b13107bae01709
      da-en/1332-da-en.atag: dcbe95c964dc3fa7ed67f8c6882522d2449f0a7fdc1d0f0e531df30a9d90be4d
      da-en/1336-da-en.atag: 337336d7b684e911011f2684675935a2d930d8eab7393a9a2b644eee16747240
      da-en/1339-da-en.atag: 95fdfb7876d138aaee059d203346aba101c320a416cfe76541d07335364b96a7
      da-en/1340-da-en.atag: 91e64a7e69e4ecb59dee295d899fb464c6be804578ec40f5dcacb041ba3ba33e
      da-en/1347-da-en.atag: 52d0f7c051518c78e8dec89019fa73201d5b794a565712d4fc23cd3f7e8ca965
      da-en/1350-da-en.atag: af76221e7d25b10f1ee751744bab63fcf27e69037b3fdbd7c67dbcf478629c02
      da-en/1355-da-en.atag: bdca2b546022284c56758846d0cf868a57b843ee4271688eede8683941e9aed1
      da-en/1357-da-en.atag: 123059e5674f3629bd89cbb7c8a5a66ab702f77af7a5b1efbf8190380a20e4bc
      da-en/1361-da-en.atag: faffd43702fd7ea854c7293f13557d9993804d58f3c07d591420727e174f9891
      da-en/1364-da-en.atag: c916d994975e51224aea607c5c5be428f6529e2b710ff0f3cf13981b0f15d80a
      da-en/1365-da-en.atag: 47f2bb0a3e555bd752f0af3be30e91424216d3a57b8c54d81f6f938eda5310b9
      da-en/1368-da-en.atag: 56c809590e4ae9a86fed18fb6a1aab83a007a6997b4c517f9f0d1ed212287eed
      da-en/1371-da-en.atag: 4e8cbd404d9787242a47bc763f371fa5e73d549966869ecffba247c5e49a467c
      da-en/1372-da-en.atag: 7e4ac13711ea624e9233d068cf9ffcf77f05e1936bb8d766d62050737b5b4a58
      da-en/1378-da-en.atag: fa203af2e63a5fe1c297b3294107b229dfce86ec8eacde4b296e82777e4bc094
      da-en/1379-da-en.atag: ac2f20f756983c90ea5071e0a23e3287ae5ac04104d8920127fcbf4f5a58dc74
      da-en/1381-da-en.atag: af3149911b8c5e4ae75215cfa0967ea5380e74ca11faffc37eec2cd9c9ba49e6
      da-en/1382-da-en.atag: 35be48bc4e306cd8f820b234628fe0459317ea5e2cb712569041b17ecc6977dc
      da-en/1383-da-en.atag: e4b394bc29f140754a63bda6e6b581519a65f3cfe3c6db68c9a215ac820b6c49
      da-en/1385-da-en.atag: d6e673d5c4cd9b8a264f2054d04754d8add1564b55c97d689b1fe45815565336
      da-en/1386-da-en.atag: a2f9410d3df0a25fcb083400c3e53c44222759c143ce9b7603e988b82539c80c
      da-en/1390-da-en.atag: 78c5d4bbe9e42454f25dca76879569d1cc1194d283e738c8cc270d92eab554e6
      da-en/1394-da-en.atag: e231cdc7b2976151fedf0c8f2bcdbd8e8e5c082c4553644605c97f7c83edd4c8
      da-en/1398-da-en.atag: d3c16c69ae531cd4be35fd81e63f1aed02af80e94ce145b8817b63c3b066cabb
      da-en/1400-da-en.atag: 73ca37709592bed1923899cb17a90f0967ad0ea94b581c2f2e9c678747af8b35
      da-en/1401-da-en.atag: a5d1156a24b1585c65c55736cf4ac3c115a0f9414232f70eb6194ad5144560d7
      da-en/1405-da-en.atag: c195191c1cdc82a0ff5b7f217ee83480bf7600fcff5d864d76afee5c2abffdb4
      da-en/1406-da-en.atag: b1fe4778d936a01a13cb36d42f33133f36f96f92c2e450cefd5a381b41c75389
      da-en/1407-da-en.atag: 151299ae69d639833c5f3e7145eac5134edbd004ff7cbae2997ae54666f7ab64
      da-en/1408-da-en.atag: 6e7dd873adb738373b9dea6cb761f2ede1e690d6fda619008a8e9ea6b3009e87
      da-en/1414-da-en.atag: 0c187f9b11c2e370860bce055a347918cd040b14bff8d1dd608ce19fce7cfcc3
      da-en/1416-da-en.atag: b49db4600b8086458c783131193ae93ba7e2e2426500a580712a974c34ea6eb7
      da-en/1419-da-en.atag: bb895c6299af6d16fd8f75aafd23a6b4a1f90fb2bf92172372e4c48d6df3a9e2
      da-en/1420-da-en.atag: 40ac3306c10aaa71d380076e3b039a09b65f5f7a6d185cdaffa2b053b821f944
      da-en/1421-da-en.atag: 5f77249d8eb9e2f29a2ab494b34c5f8386caecf41004c3bd06dbdd8c80a1157e
      da-en/1426-da-en.atag: c20988a507d39fb61426ff69804149e67f57df452919d9d14821d09537d175e7
      da-en/1427-da-en.atag: 4555266b157321eb1cb974b98a609f4beb9398dfe44b3459154b31b32dd7185a
      da-en/1428-da-en.atag: 076b17dc2a9ac96e39b93bf1b04c5290795016765ba13c0c8e00e87b627549e2
      da-en/1429-da-en.atag: 81e0d13b9cc971b551c5e85bb8b9a2e8f219a481e9975a1a1494a0917ae7a5b1
      da-en/1433-da-en.atag: b6da77ccc809da797c8ab54d653d9eae91d236fdafac252931fee234dcfee4f8
      da-en/1435-da-en.atag: 4089ff9878b95580eb35b973ec0939d9f07fc019f68d7a2ac54d0eaa8ab68360
      da-en/1439-da-en.atag: 38e3f55239b66d7a1dcdec2e1db17172050f2aef22c6fe4cdce50a8329693798
      da-en/1449-da-en.atag: 77b80ccd5e36465162400df2a6825bb0501be81d8fa932d5b622a81f9ae84d10
      da-en/1453-da-en.atag: 41b4a9251c7ba49faad5b39eab33d92c2d997553cf77c47c4b5faa77b6230b81
      da-en/1457-da-en.atag: 5e701df01df585caab7077ef2338874865e8c4c7d558531446dda163ca3a6512
      da-en/1459-da-en.atag: cf1569906e854e7f3680f3359207dbcafaf7d172b13d5785ef55f9eff7b608b8
      da-en/1465-da-en.atag: 72eaab5350ead26dca8e2818a686ea4df78022a8ebb917e97e5824cac0e21816
      da-en/1466-da-en.atag: 96eedd2db9bb9cb20a617453502faee21be7ede348c1579c46ed3096c640aa73
      da-en/1467-da-en.atag: dba8fab9eda9e0699af28b930523be7a65101f857427a2409e83941829b9fee1
      da-en/1468-da-en.atag: 2414a2b3453480765b9ca9f595d4bac29f7a11a489cc9501a6e814053d0862df
      da-en/1471-da-en.atag: 53fd9824bab38936a5960b93da3c8c814ecd4c6483b5655a2b3568443d4f5e6a
      da-en/1472-da-en.atag: 91d661e775946abcfa2ea05973a825d40ccfeb20ff2a4ff764cb474d284b8e08
      da-en/1478-da-en.atag: 6b187b1db1e0a52e5940f640627716dd7480e79f6a12f2b1941e8fde89c95fea
      da-en/1481-da-en.atag: 25c920b3d5c466f228c142fe78f23761b81c8b10c7c35de07c7f09146d373ccd
      da-en/1485-da-en.atag: ac4c23a1fe9b96e39bd322c86294793befdf0b81cc6fd59f1f736d189a8e6208
      da-en/1488-da-en.atag: fd66a408e79990f597c497e7a32518f66eff699782bdfbb522b475553542988f
      da-en/1491-da-en.atag: 2fbd8247a983e22d07a1fb9faaa27d094cab6897c89d625170368f30bf709b08
      da-en/1494-da-en.atag: e08f81bc695022ac5b1f18a68021e50f2ee6ea1f6abdf3c7e3e026da81cc075a
      da-en/1495-da-en.atag: cf596bac4a90ea5b9ed77a86e2a9f612cb3dd47359d1b85fc6fd80ba34524841
      da-en/1498-da-en.atag: 28ad7957418e842f04e465d1a32fdff42c25235b2b4a4d06ad5a7534e7b6645c
      da-en/1500-da-en.atag: 450e364e17b663f6120c8f051a16d017a92f9c56e1712bc0e120b29f6ba3ebf9
      da-en/1503-da-en.atag: dbcfbc39261766a6865c1b3ddd9e139bdc19a8eb1d5525cc2871c135d887f726
      da-en/1506-da-en.atag: 5df2fc30c17bb52fd87054e5cf2fc60a47d089f58612c9f5c3fc72767be2e94f
      da-en/1508-da-en.atag: 8753f69356396aefcdf6105329e28ceb5ef537f077671a27211602f3615d4703
      da-en/1513-da-en.atag: fd314ed4f1277854d32514eed0d534b9fdf085e461bc0d0925849eda5fa7541c
      da-en/1519-da-en.atag: e239dbd86786d3d43e8cd4d0868d3772eaa52a3595db5b591ae88c381d4104a9
      da-en/1522-da-en.atag: 8da18aedbde2ff6409ceb67a4117d6eddd546fe6a668bb7805fd8ec1e7d658e8
      da-en/1523-da-en.atag: 8a068c11371ebd30ba3045250de1ce1f785175f3cfda11f18d77030c2061af16
      da-en/1524-da-en.atag: 2f0a17f189ead121e682ce1eec9d59cc43f739511e218d8d4f286afa21faf1ac
      da-en/1527-da-en.atag: 8dc54724b80f682bd279b5f4064ad65cfbaa8d27a96ca430713cdac3dff0d55a
      da-en/1545-da-en.atag: b75fd1fe9606e4a1b4f20d3f038ca23db9e360ee4368d0bf8a7810a90c8050d2
      da-en/1546-da-en.atag: 5f0aefddf417df9e167a821cb8e59db14ecfeb1924d4a71287e8eae9d97811ee
      da-en/1547-da-en.atag: c554d794dd7ef64af6b24f9a02daeba7e0fbf1323f1c5add643c4998b972f1bd
      da-en/1548-da-en.atag: ba187b7056838ae46b544aa29384b7b3448d1c2779bead98b25d93a18cbe9c2c
      da-en/1551-da-en.atag: b4e7872a1142d9c78e585f1db6118d884616755f1583e3cc50dbb6f9c433d8be
      en/0001-en.tag: 37bac5e5cdf78c2705119f37df928d27a4497ba3fd3b288998df4bf3761721d2
      en/0005-en.tag: 602302462e3393aec0dc058813fdb003806b8213b3de20b26bb9f77dff281f65
      en/0008-en.tag: 8615a94706deedeb8cf2b54dcd1c200bfdc190b6492e5e49743fb70ef9ed4759
      en/0021-en.tag: f90885b6aa8426fbed545180a64b465b68276bc77b4b2f624f76eeb73dbe4113
      en/0029-en.tag: 144f29779e2992c3dbabaad8e667fcf7a0cad7573971c06dd63ab08ce47d18da
      en/0037-en.tag: f6a944245c674dc525c2071be8ba38bc2f233bc3bf0d5c061b4eee20c77fa98f
      en/0042-en.tag: 1e03cd6c5185c7a3d665f6f10804e2d480092b47263542d189bc640b1773c332
      en/0043-en.tag: ff5c10f403da3a5614df42b4808b8984f88dfaedb896c2ff7837d8bf8adac6f3
      en/0056-en.tag: 7a74f0b4a203e6ff5d3a12c4409d07314094a09e2385540afb89c1ec15bd6350
      en/0061-en.tag: 5f48c763d9d70a450b4360cad4a7302f988af6f73386b10379f4ec392218cd03
      en/0065-en.tag: 242b889e5ae8ec1338c38f6a6fb68776f1e14320467adff8ada97626c211618a
      en/0072-en.tag: 246b8f468fd7e6c7a03d22e940d15b91019a30e6f63c062ec002abf37684be61
      en/0073-en.tag: ed03b7f605728caaf1ca0035ee75143d30eabe095c98a87e0d3bdc46fe602f82
      en/0079-en.tag: 2de84918e9bc1a007f56bf377eb008341a0006e2ee5e9b2a920e6ebae04fd966
      en/0083-en.tag: ab8d3e6779b05820c4d1e84f59443195e30125711e0102b763754f824ed3b77e
      en/0085-en.tag: b4115c961c79d8dda1db5476440168eddd611627ff9e9d2b5e482eab59a502fa
      en/0086-en.tag: fb3de08b582d6f4db3a28744fa3776ba9e9a6b66b6c174a738e0605c16c96455
      en/0090-en.tag: c890286e22ed651ca0b0d61747ab9bc26fcca26c9e7cfd9500cd49137d9ecab2
      en/0091-en.tag: fa06b1bb3465fe655af0d733518ed4bedce008140a2dcd14f0f73fd813e52f30
      en/0093-en.tag: f69401e00ef8a733035a28314d480b2e8f8d2c5ced535edb8712867169b0b526
      en/0096-en.tag: 757ed48616583c3c990f87b546d4cc263bcd5df2ce6db62c3ed6b9f7d1419613
      en/0097-en.tag: ab188ab75369ce4be9eb3c8510e4bd8a82b6dacbffcb4e5f6ce08c55baed4ce0
      en/0101-en.tag: 3ae9b32dfd8a8e2530bca8b7c48502123ae8b9a3a0057d3cee267836ff0495d1
      en/0102-en.tag: 7cd7a6d7ee054889b2280aa43161d3cd7ac4d74e52f51ec1ecb634d3643b6862
      en/0103-en.tag: a7af4e39711cf48f8920197b41bd4568256e6f446c322aab400b433cc09db3d7
      en/0104-en.tag: 9d860b23a4a417901fb1a4d9d323fc7b034e478c2d99a7af29897b8c33311475
      en/0107-en.tag: c0bfb014348c285c00c67f926ccb0da5ea7cf3ce496e8a4a02f6b3ea01558359
      en/0112-en.tag: 8771f8568f493bce68ab04ef6e69acba875056b22875237937708e732df8d1b7
      en/0113-en.tag: 1a12cc4d0f90456c1ffcd0983d916fd4944fce22864bccf07f228f5467071207
      en/0120-en.tag: 0f1d264352561d1ee41ef71b73aa071e1077eb143c8a303981bbe9fbf54aeba1
      en/0134-en.tag: 1cce69415ef2d2e66a537ea5bd83da980bb10d186195dcebe220ff63444d811a
      en/0138-en.tag: b9de23d60e6f3f604f7f715c42a6a141386a50d1f0c36e2f56f87e63137481de
      en/0140-en.tag: da86b9fef91040f5402caf54542d7cd094bfcc650271a24cab9e24f1ab4ef795
      en/0141-en.tag: 9dee32bf281e332f301b319289e97918e3d5a4d4ad242fde6837ff5127c45245
      en/0143-en.tag: 2b5659ccfd01e01ad9ef876462bccc8fe6b0e27a3699f81994f60aa458a64ca2
      en/0144-en.tag: d7650beaf6301af18f550e3ca25051aa668ce35eb923c67c813479f573ed8154
      en/0148-en.tag: 8119d6cff9b2b1513e6e5d7fe3c23f337d76c85d0210efab8960d51f52b074cc
      en/0150-en.tag: 0261f3fef6ce1ec9a295ffd4848daea955f797a24ffecc656768c535f5cf6af5
      en/0151-en.tag: 5ee581a35479d2931f88d09c57727b882f100762061ee80f00b8b14aa5f0c95a
      en/0152-en.tag: 08a5b50d0cafa48cdaab7b71958c201fae8fc3e854828047a7ce820bfdaeaf50
      en/0159-en.tag: b0bd439e3ab3c782d497b7f5b33cc8687add48270273a8d28fddd2cb1f24a70c
      en/0166-en.tag: 41b7f1c61b822494cb86d414dae43d26dfb2886364cc7881412308a4d8f046ea
      en/0169-en.tag: 4b9c6302ec383057458a8f38580adde6e3984d58158579aee5e5cfef64dd3971
      en/0174-en.tag: 361d0014da1e3ae586f2c9bc35cf15aa473075af09526feecf7915d521507a6c
      en/0176-en.tag: 7574e9b31d5498fd6d489eda8256fdcf84db455890d3b03ba5e217bdf8665869
      en/0178-en.tag: 01f899ffa247b3ccc61b5c6653cd5d06c5ea29a8344bbe40138ea0d659740bac
      en/0182-en.tag: f59855665b2ee5098afdf7a91489afee3d3b1d734598296dfde1ffdaad5f45ee
      en/0184-en.tag: d5343df2e299dbb8a45d4b516c332a094e240037d4e3a703684fa738113d2cfb
      en/0187-en.tag: 647d8c562e4de426df734596301c85300f7a0e25830c888a98e8c7af08e00693
      en/0188-en.tag: f103d251f5168680b3c3c7542181540b9e685eef60f43bb3aca2f758146606df
      en/0190-en.tag: 9440a04cab7de8a4ec8d23e0e03e65946fc34cd21493d05ec15330e6dd5c1598
      en/0191-en.tag: 65de3a6557c0ecd60b38b8158bf17b9298176940bfcb81b550925a391d1dac99
      en/0202-en.tag: 61c58f07d2614056ab891bf47d1a12c6bf3de87504997595ecea18d477cf0d5a
      en/0203-en.tag: 04de7ed17014d07f69aada3c10dbf2d9f37cbef904a7c12127a97a6f02728729
      en/0204-en.tag: 3f737208e5b9b82e7542cb1d61d270a11f3947467aaa6c2bb4798dfecbacc47b
      en/0209-en.tag: 1e634bca6fdab99dbec9c030cddf4ad81f33bdf8a4268436d7ea404c529717e3
      en/0212-en.tag: 52ad0888abf04ee8b20429cd97d5e207db0acbdee71f990768318484b3df8910
      en/0214-en.tag: b8eebdd63d932a65854760ef8beb53970166a7a11023dcb1acd1d03d2b7fc7aa
      en/0220-en.tag: 5d3ab6d17c506635e2bb3cd6c2d71d79eb7f355a92dfaa8e8b8f4dfb53852d65
      en/0229-en.tag: af5ad8e56c21345280f1f8b9f9242a222c014712396b7e3c27f1b65e8ecb2c67
      en/0232-en.tag: ee5182829a58806515b38960dccda4c053ab482c68fbea8e12d9dfcb274c0131
      en/0235-en.tag: bdc5dc86f1852bdc2a4e1fd256c62b51bd4c0e6fb4a6f51dca085a7b22220878
      en/0237-en.tag: 61b95fb18ae9e193c9348a4cc21103158f2514f72215549c363137fcbcf178d2
      en/0240-en.tag: 26c9b86bec9571c63678cf67784109b4f007c7fbffa4541610cc7e6813dc5fae
      en/0244-en.tag: 930aea4910dda29b0d42044287d9524b246ece7e2bf518a12f942c033908569e
      en/0245-en.tag: 1840504a80cc862c0df45219c342f46264fb11d274acc225f5f2b6452eb80c2a
      en/0257-en.tag: bc0d79afae5753c3856033492d19a8e9d1d4964a4b2374a06e6a0a7697470f52
      en/0258-en.tag: dc178c279cd1c7a97d527697df17872e8de740771590103ee80b6d0484584d2b
      en/0260-en.tag: f6f7697c83bcc6f05aa828bf25f3cfb1e6dcc0f00f4b146b9e2c460cdfea1f8c
      en/0262-en.tag: 42b7f356b0819dd11f9b1ca0e70091a6c241560be6734cfb5744db5a641db312
      en/0264-en.tag: 031443f7f74f9d19eb58194ea7dc80326cc0a23aa7f620be9a04c5f9240ecd99
      en/0265-en.tag: d3b612129fee06ad3dbb1142ed3380cf99e52078587a2a0212d0af2e57051fb7
      en/0267-en.tag: a63712d7afd87b81f96d554a2ccb1e09f33412992a00987b8e3ec4806490f3e6
      en/0268-en.tag: 5f7a4bdce7e41a0894f50d538fdecb739f62dddc5642b776450ad9dcc48a2661
      en/0269-en.tag: feb9f2c5f7fd898c725f7f9767a31ae388b59e5024c7120229315a4e4df4b1ea
      en/0272-en.tag: ca8a108bef3beeadcb5ec3e8f93e2964ea6881c28f9ac1ac1db01ce421e90ef1
      en/0273-en.tag: aa2f0293c5c0c0f446056057adaef4616acf08340b7642ea9bded33877f7ba8a
      en/0278-en.tag: 9c963a85eff19974da5b1087c75261a20ff8c7ea05b758913dfbc24e6d8f5e4f
      en/0279-en.tag: d3b658428a691c9028ec9379471b8ed4b74064c8d74a984e9b0b8c12c4a8b776
      en/0281-en.tag: e5faecf86e51ef8825143c75882f0c6125a23eb2d57524b04e00bfe47ca432a6
      en/0284-en.tag: 003823c90351b2feded1f0a5fbc25dd6ea6ba17d4c32c84a9dc13fd2bd98de83
      en/0285-en.tag: 0ced21d00a034533460f7a464e93d8661e060ecca77b31175f07d6bfde492bb2
      en/0286-en.tag: 464941fb59a3afed00fae4617f9b90b2b04fcd29ef850fcc20670152a749a77c
      en/0287-en.tag: 36fa756638f6624647bcd14f2ac0ce6289e681b1dbb6de162fa9924d0aaf1952
      en/0288-en.tag: af7b7de9f882022f9802f4a733bf7b2ed4cb14389f29d00b91580bae57c18875
      en/0294-en.tag: 1c058eebcd3fae75c31fdf87fc08a9e2e904b06fa7d99b703df35be0d6a2c1ee
      en/0298-en.tag: 3861f6e3c622434e1c0a5cfdce3ffec7e531dd944ea3361df7dbe2dc4524ffde
      en/0300-en.tag: 2ff5834adc5b87186467c87a5d9dc7baf0a12ee61f470bd433d0cf50d53417b6
      en/0303-en.tag: 797ed7d6215fcaa57ce4814b3d6fbc90d61663738eaf95e08861a7e4d42c38b4
      en/0304-en.tag: bceee8dfde9b2901ef0d11b44b1f78a59d4894df151074c1711b23b6e8ead993
      en/0306-en.tag: 0a49e85416075e21b5ef14a9841f7156e10988b333c1f9f06c50657f8e3428bd
      en/0307-en.tag: a998cf3633345d3d316b6f1dec3353b7eb39e50185474075b0e81d9c3568ca49
      en/0309-en.tag: ecf5eb1d4595ab20caf67552f55abb777442d74bf9b0f176c8faebe03c3317cf
      en/0312-en.tag: 8bb8c827cbbe1db649878ef42116b638343c0cd418eaec3499e124c489030786
      en/0314-en.tag: ab50c3312641923997a854545df843dc6128609a4c54dbbce7dd4c494cfde490
      en/0316-en.tag: 6d6006646cc0b7b88342f9a359e030b9fd264e9269bbff99eab31b9edbd74233
      en/0319-en.tag: 383097ec9601bd30d1815e5f086ff91deb138e04f474066901437007eef85466
      en/0320-en.tag: f1e4588719ade0ad9835c7a98674428215d6380d014fd68b3cc5609a6852bcde
      en/0324-en.tag: 5ac12f68b3b4428caf12149b9e7c02cd6dfd03ea421bb731e8ac1c8bec04802f
      en/0326-en.tag: 28c7b06c3365ba8ee8b967d9b367ac8cbfdcc900feb573778568dfecc6f848ae
      en/0327-en.tag: a64cf68ee2d5f37bf3dff37b11ea99bc11822fda6b3bf204f2067216107d22ae
      en/0328-en.tag: 1b269d897bfd0abfbc592e8f1359367c532428390bbd038fd148538ddd479075
      en/0333-en.tag: 2cb80ebe6d0e7b0cc51751e54c39fd07f5f2d32adebcdbc54220167c0bdb1102
      en/0334-en.tag: e5982e1fbb58036db9654233a899dd82db6984d8a574b6f0791aafdf49a75b52
      en/0337-en.tag: 05ca4b81e0fe512dc78577b8db4e52ba663a5fd834de7c3034813f3e62e5f17e
      en/0339-en.tag: b4b1dde6fa8eeedc92d6c9d6bf5f88813c42d5f2623ef25fbfcaf6877b941385
      en/0342-en.tag: b5f06e6acc7909991cad4cc93133ea34a8b7f229237c8f5099335874a127739a
      en/0345-en.tag: 17ce721bde4f9b65e86fb9af1b0f41aeb9d34c17e5ac8a951332e6271d2d2259
      en/0353-en.tag: a6b86112338ea8c3ed873a2be45f09a3b8de57edd37806ba1bb6155610d466a2
      en/0354-en.tag: 1890e439c947116d4dc8a94ab204186e6fdc87b1b600e03011979500ebff5eb1
      en/0355-en.tag: e93ad2af5b99e047fc0fcdb1cd0444d9d1d94c593ae7f578ed8092e13d9ce7e2
      en/0361-en.tag: 3b8775079dbde3b5662f1daab1becb76b6702731f3e7eae6a3c70ac79facc337
      en/0366-en.tag: 67046cded851bec88a01e06d892c207bbe5383e6d161f2ba13f7a126c87e10a2
      en/0376-en.tag: 7c4acaaf27ae51abce527490c5c59be148c2823c5927fca570a287375de9a722
      en/0378-en.tag: 675b998d9def43c42306ec267c883eb7629b8e26dda7d06083935335f0c2801a
      en/0386-en.tag: 58f10c2cf061de697aeb0116e339aeda2627851ff93898f30d7416a89ed44cb3
      en/0388-en.tag: 82ce8349d1801e1f1c69a6f7cded899060708f088d3f04f63e64990b78f2eb2c
      en/0391-en.tag: 10780027695038198a17b281065fca178161826e12774b8dd34fb32400190c95
      en/0397-en.tag: 1b1c72c547bfe7a7b7c793d7c7bc12707ff364b5b7a150d9948f33dd5b436ccf
      en/0401-en.tag: 016644287d719bdf7e44f88d5ac5275e0102a61b4c60cfb6bd8f1bf361fa7477
      en/0411-en.tag: 5c19b2f948709e333dd6a126834c271b1e959aff9a954d497cb023ab3d4a1847
      en/0416-en.tag: 3ad0b45e80d1da291916a09c8f3b8bd7a5c148aca9332da2644cb4f526f66cad
      en/0421-en.tag: 22d1eef61e497270e3cabd1f1e536235265a6e6573947741b3ce35754a0a07af
      en/0422-en.tag: 2f22ac55f8802ce20dd0a44bc34d74f57a7ab66eb62564a5dca42d6ece7571c0
      en/0426-en.tag: 47b46accd4a742e465157974d4f8a36a29ca9fe42868248c214e68be21c79b4e
      en/0428-en.tag: e9200c8e8310c28de7d9940cac7a67ba1a9bf256f56e47c0d99289b42cb7531a
      en/0429-en.tag: 962a46e33d0cca3c1ca837847a6f8d98a61901304e2b83b3e5bac53ef177b9e5
      en/0431-en.tag: 0660a41c5b5c3f5540a44c2b12ba6a9242a6230aa3d7fe3c0b952094ea2e22ee
      en/0434-en.tag: c59a7f3d54847b3c05975dc86540fd3a5b207f82d66fe5c54dd671e5f1da0962
      en/0441-en.tag: 1ce6b59faebae7fa6253fb33abb8f08bdcec0deffc31458c83f6baa7c17e889a
      en/0442-en.tag: 3cacbc749ede119bf20fcedfc3d18f6b797dd107b4f069d412b4e7f416f89a03
      en/0446-en.tag: 3f0615fc1aea4a8898214bac62b47f64a15a3a8d7f5d97a7a0bf7030dd4fd00e
      en/0448-en.tag: 2d5a1859d773748669b6374c5494b0f89fc31da69a9923150775da3e86ed55b2
      en/0449-en.tag: 269e0ee942c922470c14c283111a9dbd688553ddf10d768b454fa23bcded30fe
      en/0452-en.tag: 838f8a51b2dab1a8893c10aa6389db67ad5938c35d87338f81727bd6113d8ab0
      en/0453-en.tag: ce74f3463921e57966f4bf6a2de6e85e3058f69f326c11fd028106ad968b011d
      en/0455-en.tag: 4dce2b3d2c330cd52683b9a478cda8a4cba56a03fd42a20b1c3e55b17930fb95
      en/0465-en.tag: a512642a819572016ea76d8c6d7b61ebd6ede4fb3e3e44f0c382baabdb9aa4ad
      en/0468-en.tag: abb19e65770fd8dfd02fb016ad33d60d217f3c28df260dec3f92bd14cc01cc81
      en/0473-en.tag: a03646037730f994f701cea6404c1673c80192af2cde25ae92663845f84ee220
      en/0475-en.tag: 66c204ee02a6ecbae21e99fdbc4f54379582aa5e15e1f9503e08228d3e6f7d78
      en/0479-en.tag: ce6afc7bfa64377c29c3292989d28aa566e556256ec4ed2e82014e52e0903068
      en/0483-en.tag: 25082f9713053726c1d29825b1e73056a3f72703ec69baa695983fccf93cd582
      en/0484-en.tag: 84c40b17fe37c471c844c9e445209498d09add1d080335ced6fc4f687e34d4d3
      en/0486-en.tag: 425df2b5c2c764b9f0dc52f92566b87c727fb1caa658ce6a434b0f104265d4d3
      en/0488-en.tag: 749fdc829523f4e2fb3dd1a13d5a8ccbbedc419b7b12d0319dee31ed555f8840
      en/0496-en.tag: 93a8f575cf761c8e3f4ab947a050531d3aef2b7efc95a1bb72aa311343738f91
      en/0498-en.tag: 65a61f9e1450617fcfaa015b02d8ffd8d487c35bcb7ba66a9a85762fa0d7ed32
      en/0500-en.tag: c05c13a32f0e35b378de00519f7a0f2f33b1cdd4fe20a0d56677d36d3018a6bd
      en/0502-en.tag: 4993f714b62b33a96bd5787ce90a14bebf87cab6c1625c92d984e2cc99432787
      en/0507-en.tag: 8bd771a936ebb48598f54b82fc1d215561f03fb8428db5feaec09204c691ac52
      en/0510-en.tag: 420afd7023a2adc3f2bd6d8cd0ab0962cde090b2fb21d0d02afa8833a76d62a2
      en/0511-en.tag: b008cbe0ccb41e56f9a28af6f2f7bc5d127b96d3aa39b0490f758a9284ef08eb
      en/0520-en.tag: 7628bf91899d95eba237235edb6c72fa9abff8008609215623a222d3a243d3eb
      en/0524-en.tag: 1ba4aabf80da746c5b421c6791fb7a8a8e1af45063b3eebd831498083b2b7bf0
      en/0526-en.tag: ffacb6f358a19274c87cecd007452ffaafa1ac0b5587b83c890e887c10b52189
      en/0530-en.tag: 6df8d1e601ca31066db0b8335294725c507f75680b9f2fa1b1d67dff9f6f01fb
      en/0531-en.tag: 3965ebcd8962aa6144db23f08d7204463883df0adb9d2eaa40a120e4eee0b750
      en/0535-en.tag: 0cbbafc2452775b137e00572f7992c1afeb2b421e6ea9159ee65d4cc9332fec7
      en/0540-en.tag: 722833d685f136a1c95cca7d7d809c0b943fc9c16e9fa446a79a0e023fff3e17
      en/0544-en.tag: 9845de28e90f5f47024fb460cf5ea1020fe32b796404867b38402cf96cc46d85
      en/0545-en.tag: 07ad9cb6b24948c5d16f9343381b267872f40f5e5245b186a8e4db3cfce33cde
      en/0546-en.tag: 12772940b7806781997c770ecf2d121e22dde024548a778044831fc096f2f8ae
      en/0547-en.tag: 0fafb9ac590e8233bee893fc0d879d71f0cda0ca64a7609715905da8111e6879
      en/0548-en.tag: 69498cd64a1cb8b825ccf835eded1fb310f224895f5c4e6b29424e9147096995
      en/0563-en.tag: 0ee0d2c3e6a8c3b3502483c18215b0e3668b2c67043bca1815692c6babb94c08
      en/0564-en.tag: 4e6485b19d07a7603cc044cd1d4cba8c2585d44583e580ffc911432879ab13cc
      en/0567-en.tag: dc95fb7f72d5456c25376c4ae7211cb5a08d9871846e026fafe99f9eaf8e5475
      en/0571-en.tag: 089ca06f94ad57028de6d9c2e6f5787884927db3bb431066da29c33573ba1ace
      en/0576-en.tag: d96e14fcc57651856296cc728d7939773e4c4329fb044dfa0aba5a1ff0542eeb
      en/0577-en.tag: 3baa0d9d2d30870d2ad665a68f9682363f0408b7116cb7f68f232188907acd22
      en/0580-en.tag: 3eafc206dded5c21a5cd5ce2a6f04abba2f51583b7fb8584ccb3a04fa6ca8074
      en/0581-en.tag: bc34dc25019bee726fb5de292f3dc557c9dd4fd8b9171cccfe3170bc04df664e
      en/0586-en.tag: 4c75bcd131f5117b3014445b19cb0e8d028516da0030f24384f73799bf0ed942
      en/0587-en.tag: 6659d18ce3d9b6cdb6d25aec4c9a21fdf7300fcaa1865e79d4321e8790faadd0
      en/0588-en.tag: 2f6904b7451da8bc3351931a0ee038603523d272da4b7f02c67f094b8e40335f
      en/0590-en.tag: 234d7ac5d282325135fdf892ad6e07de3a2187f5f430d01e289eadff3fb2da4a
      en/0593-en.tag: 83ba33eec50e400b338b09259c7458db5525196826070b727ac55b4b3c680fc5
      en/0596-en.tag: 9f5e444ce0db2365ecd455f00252d9c5e70f0a27fd98629f2d83837186e4eb90
      en/0597-en.tag: 47a3167a8d98a5bf68a5720b8f17451ad00a1ad74d2026b32d32556de8da4b38
      en/0601-en.tag: c6e9d459711c0bf01b77be5f6c0cbe66917f1c659900ebdcae7be7abff367552
      en/0602-en.tag: f7cc480715b10946080407536791a98992b8cff38c3b31fda98b91b5ed9d0ed5
      en/0604-en.tag: 29876e5fbb2ecb2dea608cfcb0bc60cc877fcf2a635376ffa685912331d2926c
      en/0607-en.tag: 5d47f7ece87ad363982862e208792da167a3d50d8bd6e7aa06da46f5b8dd9622
      en/0618-en.tag: 98a8239477ca040ada2d0730e935d308cf29c5495965e830d11cd24aa6c7859c
      en/0620-en.tag: 47310fa72679063e2b62f77a8557c7b73fd4b6f2d1141b212c2e500ab69595c1
      en/0623-en.tag: d64bb8d4d1bc8a5a8b5a9735bc85e9e50a35bf0ebefa8131a11e6919d852fc35
      en/0624-en.tag: e7c3faa2ae6f1488760acbae769dba125e7f352d08550d97615de65d29099ce0
      en/0626-en.tag: a8173cef0ba19904617c04d452ebac80ef31da1832e5ce9d201b0819035e0527
      en/0627-en.tag: c68c0a347fd3a0a4107ccc37926190c3e9ec5323016cb610d7835d22f0563731
      en/0630-en.tag: b6418b8ac172c0d2366512b13886e408aff31754f39a12c6e2c1dd1d72d31314
      en/0641-en.tag: 7373e6e359261dc185c9a9c582bc9934c1cd16908193bb72d59179e735aaae58
      en/0643-en.tag: 9bfb43b8fba2cf0c8c080cb2cee0982ad0577f5122d5a6c6fb8705adfcf8e47c
      en/0644-en.tag: 0eaee679089489ed7a71fcd4b38d5e52a3986fea8513cf00451e0d9a1215b6b1
      en/0645-en.tag: 5c1f94ff3c050fda6215b141a4860f12920e2b9aa9d1548c73756083ab7058aa
      en/0646-en.tag: 5ab46adf5661a3a09b312de4f64341ae936859b8ffcda695116b2bb749136206
      en/0647-en.tag: cb807c433e6e5b22b67068e0d6649712151af66601f9b1309c5943900ff5b770
      en/0652-en.tag: c0e0d76810610bf14b242e01464ac863e9d4e792c96a15bcc2c78db1a988dce5
      en/0654-en.tag: 06eae5c4e2e979a8cffc7f13ceea8a4a8a0f2c41f691073f0ba6fc100440a1d0
      en/0656-en.tag: f66b0c3f25c4023353b2f9eb0b539148b8e53a288bb1b66040f616e23260f6a7
      en/0660-en.tag: fc078bd66973c8202b8892b48eedc377c15863df53470e78672d14d08f50e059
      en/0666-en.tag: 0af7ca3b5822e7cc0c93c1ad1520f99e0002624a015b445e9b998e8b1b847fbc
      en/0667-en.tag: 2c4a227a2bf267fe1920196e383928df48a6d50ec8bb7b4544cc03be0f67a338
      en/0670-en.tag: 1236fb6a577f35af5db02a29114f1ce5aa6ed41acaa1255f528d4e33dcf2a8f7
      en/0674-en.tag: 8248157387ff78b7e3c9bc17b1877bc06afb962b337f4def115f53540b6901f9
      en/0675-en.tag: e4fc7e3ad39f2b1d8e541184c4216742d1809eb494efc2d6bd3477c9a56fc7a5
      en/0680-en.tag: ab107d5f70afc95eca6e265ce50e30aa5ca27f076d25f9612e1bb459bb18eb6b
      en/0683-en.tag: 8ee51d34d3d51625b6626d0418f90b3ff415496f974365699a9a4662515dfe12
      en/0685-en.tag: e26a5ee3cbbed6077582e4bf5b4b8c362954bc6136ab7401970fdd285dd8cb18
      en/0688-en.tag: 35f0e18c381f2fea1c5c7d3929309f3a3a27c6ecd2f6b2353bb1b12d11b4af57
      en/0689-en.tag: 41822121eac302fd8f6d80a9a7ad9d4e03249f7e78161a71b3cf9f5f87f481da
      en/0690-en.tag: c11bc4bd5a46442560dd11d3297d6fcbc800fcd98e827d7cc1ae0d9a9f9e1335
      en/0691-en.tag: ce92c1f18223376564eebfa107d094da27cdb4658232a559309ccc1ca0d8ee33
      en/0697-en.tag: 87e4f93ce38b60250a7719da9d73752eb701f799aab84ffce6ddd1afeddfaee7
      en/0700-en.tag: 9ac441451a1a03083a40affddc00083c7f982b16c2370fb4a72730da7706dfa5
      en/0702-en.tag: 6ffe5f4ec78542117c91a32f6f8ba299fc2d892f735ea0bedef7235f8123849a
      en/0704-en.tag: ce47d84742b797fc2617ff07d0bf7f83c4d7987abdb9103877d0aa504d7dac01
      en/0705-en.tag: 402e1a52eede04d64c23a3f66bffe550856fa7cae5bbf5bf8d06b6f5c252db40
      en/0708-en.tag: 054d9af15ecfc7f582123d6f10b7d0125bcdf932b88999a1c03047da983cb538
      en/0713-en.tag: 7ae57d9f1a4a623b5faa0cbb96a2979dea1c41eb48e51c5a87b60835595301f4
      en/0715-en.tag: 0c343a47a4a9157002c83a1157330de55efaada7ecb9060778f9d6183ea6b7e8
      en/0720-en.tag: c3ccb995b7a60e9aed31b4b4dd4168eecb9f933cebe95070b6042ed24fd87075
      en/0725-en.tag: 996166064cf0624ccd39d5581d8d8fc96fdb9c4b7429a850dfc022a8f5c1a4aa
      en/0729-en.tag: f32c89c554855ec1424b22e7ed421f1a36a6b30037b4e0c423e59584ef86e080
      en/0730-en.tag: c392dabd91f7b2795dbb1c76e78ea691a50fecdfd5c54556c92bdafa179b044d
      en/0733-en.tag: 8b03da2bb040df9411eb9da2aea60dc45c554819b8677d6d89a5c77503fbe3b1
      en/0736-en.tag: 5d27defe5bed561e4a219e91a85001013b44cd2cdd5d60a302e76fb14b30e294
      en/0741-en.tag: 44be3ad3f9e46f49f5ce50d98a1b2a308842cdde5bfea6aaf3ce950b9b5fa47b
      en/0742-en.tag: 3bb63ce3d5876175b6c5aa0929d5b40882a7dcf4b0d06ab52eebf14e194cd366
      en/0747-en.tag: 1f69a262800b3e8660a598f88c262ad92a2fe1d835cb5b71625c0569a175e146
      en/0763-en.tag: 6e42eaa123b10516bbb535a229cdbdd1eae542cada799325d1dbeb5899bf966b
      en/0770-en.tag: f3ba98ac22421a000a55bcd356558c6b62c37a6b2cffb5d664fe93e70c2ee1f4
      en/0778-en.tag: 2f6e03f9ef5bf72521d80836d63329e093f811a69ca238fcf067fa92979580c8
      en/0780-en.tag: a5ccfb754dd60147679a6ea3c7a52ce39a76042372f099e4ebfc5f0989e26f21
      en/0781-en.tag: 53adeda61557c0f58ca10c9e1e3b81ab66bd3663b0d4c91dbb734ef6e8b84e44
      en/0783-en.tag: d6cbd152a2804c4ead9287537c5262ffac9c380d2cbb82009bca1d879ff57865
      en/0794-en.tag: a7978b0df9e09aac756da26152fe23f8ab9cc81a22ae1cdd3df6038e2aa0209b
      en/0800-en.tag: 30eb72f5fede78b7ef57ee5aaec4f29ab9494bc13cc039092030706fcf61f67d
      en/0805-en.tag: be92a57a86a5482b57bed8d9499ea8bada3aa35e3f2efb63bb753086a9e58d33
      en/0809-en.tag: 18bd1e746387bc42134913bd1cbeaeae921845ceff655649d881402cae57c520
      en/0817-en.tag: 53282067a1b3d53e9abfbf04038486d246a589cc59371337778cd45dc58ccb9c
      en/0821-en.tag: 1bbcffdd0e932ee62deb0c90cb07ece290185e02f6df5c8b4a455c9645e8d8e2
      en/0822-en.tag: 5d259c2e134a3a185901a94886f37fe68c0cc999f614bcf2d05af1439a0df9c0
      en/0839-en.tag: 7949612a6ded304555be19885e72ae24a25830c460397d3d5e3e771bde3ff824
      en/0840-en.tag: 1496f81912d128e6623be22c3240862f34fb44bc2c55f47bc922e233879fdbaa
      en/0843-en.tag: d18d4ee4efec548bf93fdb9ebfbe18cab7e1cf0e83426e49bd6e45752598c8f1
      en/0850-en.tag: c0f197ab30fe7c023ef14a30d131e7e1ade5ade1a115a4e2d97a31933ac2be37
      en/0853-en.tag: e59a0eb45831c2d36b0958ba445d1f62d2da9c67df17ca7c42e5ab29069e3cf2
      en/0855-en.tag: e6092de74a0bccd9158c6f1b42b8e8997e3cd1cc49a523397323377eb59085bf
      en/0856-en.tag: f105d7267b23cf8dd1ab62f22806c10c4e8aa34982c9ada8042258fd512c06c4
      en/0862-en.tag: b54807a0a4877120562e6f58b20b076221e73df6ed9d50af9434ef66a8082dce
      en/0863-en.tag: 73e11eca2087d403417ba3681f7942f52d90ebb62bcc960f959928b04ee529ec
      en/0864-en.tag: dfcd932a8b6288476115cda51bbc6bc9b7db9998bcc97822e64e1f6b5af0914c
      en/0866-en.tag: 2894b5eca5dcf0cfb3360fcaf64735a118d3f6e0fe8c4fc0bbea6a8f577d3fdd
      en/0874-en.tag: f4970cd6d3ed5f696547131b2571333e589f599a93c36ab680a965883e380303
      en/0876-en.tag: 3f48bf13139e53edbdc42d2c8658b44d204d5b98b46c949f9fa8e4c17225e62b
      en/0879-en.tag: 394e787956c14b9c03f20a55c7bfd7830b1aac091ab2c8a009053e7c482891b5
      en/0881-en.tag: 5ba93dfbc0ac9233a2305c355104962463dfb9ce9dcd9d6ea14451aa29f6f791
      en/0883-en.tag: 468fe5aabdd18d5c82db523f8b6554a18a7b9e9912138d54e46c6b28445f2439
      en/0884-en.tag: 86abe2e707aa0933e6b7e9ef93d2d600f6e51ea7b6f816011d52858caf1d0cd7
      en/0888-en.tag: 6d37756403151ab879e11e57040b7d2d9faa4174ae8af9c53d4625e0e19ec371
      en/0889-en.tag: 7a4a9b50b3c20083f97b9590d6c7d3fc15f27fce12b894f2dbefc412bc1e8f1b
      en/0902-en.tag: 27378fdfef0d56c0985d4327e36b7e45bd26301a7146f708c2cd136f321e38a4
      en/0904-en.tag: 5eace42c11c22ad726f61dd28a66f8eebba72fe8b5639f7b6d5cfe658406d76d
      en/0905-en.tag: 420ad1646d7118f8b456b6f4c8f5193abdef6c761ae791cc788ff791961f76eb
      en/0915-en.tag: fe71711e4aff058835d4cd26c5ad9463c3e4dea0ee48e77f4e7760ebbe596917
      en/0919-en.tag: fc3da920ebcdd34d174c7d72f7f765adc18fd0e42f33eae10120b2c4ee110fa5
      en/0925-en.tag: 521acca6fdd1d62f86bfaf18b1773f573a5c00a71517ca48f5d0db3e5a4b6cf1
      en/0926-en.tag: 6d69d3561ae0c82495e333da94c74dfc13829d18e5cc0bcaa6a37715e9090161
      en/0927-en.tag: 7b444086b6d6f11c9e529ea4511f7fcf63077da846b07ccb7165f84eb56ad6da
      en/0932-en.tag: 2115edfc3dfa2a357481586a15bd3db64694419b6a8e24e78ba18556f110e578
      en/0934-en.tag: 93c349beb8f0ea9221ae94e3728cebe480f190977b2730bead885a66add9cc9c
      en/0935-en.tag: 12f1cd2eea855ffbf3de6df1dc3a5a3bd6e27d8f50b0261be649b8c85ebc48a0
      en/0939-en.tag: 525efb19660ca189e8490238cc02b42d352db50b0dc958f1003469ba050d7ced
      en/0940-en.tag: e8b994ba92021a819cc5dc2a9ac08d47b3978880a12163b0379d8c295d6e2d08
      en/0943-en.tag: 373a9c3b653e1826f4322aa305810dcbbeb2df79d3ab116589d30ba5716bc1e0
      en/0947-en.tag: b21f2cdfb5c792a032141aff8fc9f9a2df8f98b6db500e7181cacf78f03a90fa
      en/0949-en.tag: 983fcae626dc6877c4e79599f15d6b3d1c66c9bbd1115f9df2ca74d40f087be4
      en/0955-en.tag: ed76fc9c1aed2aae5c7bc5ed8d71b55cb8436b7e5e5028fc6cf282aad235b3ec
      en/0956-en.tag: 8423ea7fa5a3fd5adc9360bb84cc379c585c164882b0e1960b37419b22051d80
      en/0957-en.tag: d28d97528952d79f5efb19bcdc67df3d5bbcec825e62b045dddc009513c9ef84
      en/0958-en.tag: c9236478ad8fcc0bdc30fdbcef9bb985a8f0e8dd3a5de9ff041e1a26ab10aece
      en/0960-en.tag: 22efe43687485101d68cb779407065468a17cd574d75b7374ac2af7f05ad6881
      en/0962-en.tag: b38270e1f40d35ba4355bc65961bdde03320bb57907288a86b2444cd4811527e
      en/0965-en.tag: e95009e7d720ca0a35317e0abc44276d080940007b2039f38e7d76e8416d06a2
      en/0968-en.tag: cef4564cf97027d58380c3d0a4242cbe836e5ddc880a984698ca48e9db976c23
      en/0970-en.tag: 18cdec70035f54861c242d5bede1cddfa5b78a8061e050880c3634e793c4b6db
      en/0974-en.tag: 1464005dc4e425839fbe86bad567917e0f6ebb38192e5a02147fffcf30b5c3ab
      en/0986-en.tag: 78111ba2bdc210fd386591971760562c272646a58fae96fca2ae32689bc9a4e8
      en/0988-en.tag: fa304b3b98ae764c9c08f100cd928581c2c39352ae924a67422199ec2f22cc22
      en/0989-en.tag: 26c93d0993941fad4d10917b329b129552a5eb20369a1beb0adf3a50326d0c71
      en/0998-en.tag: 4f13b1aff0da3fe56a8cf268f93bfc90f21b1130dbd110dfbd1c385dbdc115f9
      en/1001-en.tag: 461b72c84f18e8d733cf7d217327448fbbf13131164a8a4a348f745588e54de4
      en/1007-en.tag: dae441b3d27fe1905d8ea900f2d1b486d3dfc5ae07f5c899fa1a7aabd345e555
      en/1008-en.tag: e4999e6576284b19800b8484275ac09e5d7bdbeaa5e7e38b3b14ae4622debbaf
      en/1011-en.tag: 411ed55c248e4f65fc31ef609fa126bebfaa9a584ccf95dd0c80e04273bff867
      en/1014-en.tag: bece59845de8c88c983a337ca5826a61f44b061230d0d0128ecddbb562ed1955
      en/1017-en.tag: 79b800d39514b6e5f5a05c25cc9c7360050fe3c234fbc6350be8dbda94ea7c08
      en/1019-en.tag: 1a16106829971b17be5af9e26a47df99e46b950537ffb400d9760ed39f33a623
      en/1021-en.tag: 9fa7293e8a7dc0080b9472a37abf2c770f57de930c96795c4cd5dbe478588775
      en/1023-en.tag: d57d89b4ba2156ccb07ce2c34d5316b91d7b05f0c8d8fcf054cd5339f7060e0d
      en/1030-en.tag: 188a584e3c968db22af51d4f59b8e8fe83fb6a7f2ca509eeebd4e7346e9c77ec
      en/1032-en.tag: ce34517e42c6308e581bdaf8df26931b68610b269e4220647aca9aa5914f076a
      en/1035-en.tag: 41efe78f65a9483b8315ea55c52349916007265432a090f0db6b627a34856162
      en/1038-en.tag: 3d6ceddf2d0122a7a2490d035f933fa7e215c42ed32b5ef7739b1d2b51ac60e0
      en/1040-en.tag: f7cd78e8c2ac2aa1d27516101594e5a9d84d6e5234516c3089a6270a283e5e95
      en/1041-en.tag: 6bc6fa77bb586fd0715a6344e6302ace7ce59c8a96bcd29592cfc97b4dabdbba
      en/1042-en.tag: e1b272f5f79dd1966603dc718d53edf1aabd39484fd0611b6332bbc27e5b9f88
      en/1043-en.tag: 741a7caad7eb6f5d826d5b1511909bc9411a308135ac5da484486047902ecc70
      en/1046-en.tag: 1d8861dc0a265f63a7dd2f2d95116b6621b2b33dd1dff9dd810858c0f9c03e65
      en/1047-en.tag: 9f7c8bed2e08fddfb3817ac19d51a6408be022690f029848d49da84f91f450ce
      en/1048-en.tag: 3f92c6773327eb71390c1abf6709894483c0cf78605eea38dd421f6f93fad60e
      en/1049-en.tag: 9442c1c13c020ec305172c93d06af3a4376ffde9ba94b7c3a1cd57cd4b84ae83
      en/1053-en.tag: 5450b0d200e0a9510dd780551e56da98b4cff86ae489fbefbd6a4431b6d2cfa9
      en/1054-en.tag: 564b72a799fdbe81b59732cebbd18a6064c5d97555122beb817c498323b8c6db
      en/1056-en.tag: b997643dcbaf3c68fc84dc8a74ca90e4fd91410bf50f0e445211b9cc40abeff8
      en/1061-en.tag: 26b2f6f2938a244046fe35a28c97cea59cbbb64fd2c4724bdbf570296ccdfda0
      en/1062-en.tag: 900a69b9947ecaa3b2be6e706d71ab0113b22e46d5d579c373c20fa9536774ef
      en/1063-en.tag: eedb4e0bc075e6c248e21298e7566fd8e95432df9b1654e00d8de48d31204f8e
      en/1067-en.tag: 251b41eb8292e2f7550c766976bac4488b3ad10f257c1e14cb631ffe76a5b144
      en/1071-en.tag: 29944a706c7638b65589b6bdc5a2e227d2b38f6f3ea06c70c2d6d36639adcb8e
      en/1075-en.tag: 042ed724c380702fc9af7fe5100156ac8d356e9444b0e4558914b27bf573c045
      en/1077-en.tag: 9b64aa1f2268fe05e8a978c0e396237202e3df1c65746dc5aed30ccd47e1d3d7
      en/1088-en.tag: 173ba6cf5cb5aa6dd1ea0ed98bb63b5a01bdb570e9cbd711edf92a78a8cea401
      en/1090-en.tag: 935fa36a59ba8a00468cf6454fd7bb99e267044bc983c8767098f31f93ad7f0b
      en/1094-en.tag: cfafa89dfe4d15d42a49eb0f7f0f6d204b5d8c063814144fa6aa0faa63037622
      en/1095-en.tag: 08e200708191636a79fe791c66d501c9609eed47d9f6db412ba9897d00074d84
      en/1100-en.tag: d0a0544e5ab56a384f6caee2bbce427e1d45884deac64d5fda43612ca4821c96
      en/1104-en.tag: e92d6ee6e46c86bd9ed1de969085a9152cb2813da40a4d0f40fb8de8be5e71f1
      en/1117-en.tag: be815bc8e1c49e7ca18bfb5a0511777513678a9301034d97b8f6f136a303ac71
      en/1125-en.tag: 356d4f35da0238cba973adce86715bf3ac73024488b2681f7bf35a49eab9e1cf
      en/1126-en.tag: 4907b96433ff617bc032134bee6a01b6c1a6e5f68961cb9bb98f4fa3d6769b1e
      en/1127-en.tag: 1aed11af7da5467d67c17e99b4f7e58a43289a0434dda9182ac3bcaa5156fa8c
      en/1128-en.tag: 969d69720838a37f76c611a17fe6587536a49c2c5b50792f935b687318443943
      en/1129-en.tag: 25286063e3a2a42881153a86956f54cd905b2a708958292c94bb32fff344691b
      en/1138-en.tag: 9bca2a1d4cf536e5eb04b76867fe98079fac8e33ac27b1d23ac84670057a0b05
      en/1143-en.tag: e0e0430a517ac161ab5f78b0df7cd263717b3fc2defe3058d56f025ccde15ddc
      en/1144-en.tag: 19f9581bbba3db8513ea60c4e44908677a9aed914d35a20609aa77608192c422
      en/1150-en.tag: 0b2a87fca95be3b4a0bfd7dc18270d3e9ca0eda34f28acd2d6986bc8e19bacfe
      en/1154-en.tag: 2214c89d51a6294128e57ce77016303d9c1279ea2dc81f260d2e556f9a694c38
      en/1162-en.tag: e73a71749f22302924b940090a7c95672a817313cf70a6a2b8e85f4b22b2d095
      en/1166-en.tag: 4b9ecaff482faad1151c45e0f8d092f05bc9f534943025a144e0cd4d86db3057
      en/1168-en.tag: 98f7e915addb47e7ddda036c5ae922bc3b7a7d1ed79e919be58e83433922bace
      en/1169-en.tag: cae1afb22eedbe546001ed692e9c4e41bf487d796071360d48aea7630a277bee
      en/1170-en.tag: 4a327b5c485d3a7a9e077a5cd8af0f48930bf2a70dd1f165f7eed9d0cdc6ea7d
      en/1172-en.tag: ffb71621fab601a6259d0c09dd53a26ce051dedfd2c916c9abaac6956b406030
      en/1173-en.tag: 147705e47c3b193030e3d687745e52b524794ad28094133d0016e88568d228b3
      en/1174-en.tag: 34f4297af23bb702626075b40f7f91b9e2d4ea0a19dd2130ec48bb9750f62568
      en/1181-en.tag: 6e28af0d68c9a69b6827b9dcb1af5734e9a9a8aba33f19a7fea681471c7d99f1
      en/1182-en.tag: a51a05c35e525d747f41298e418e68eeb8c0712e062580b25a2006275fd3d9ce
      en/1183-en.tag: 82d7aba9f660e827ca41477063ee5631687e097196ef3b1ee2b5d8184806145e
      en/1186-en.tag: e6194a8b7b1d29e5abf241dd7386c8cf9bb461c78be162fe7de1617d9693dc9e
      en/1206-en.tag: 9db5d1d455462bee96fbd5802a09f0ac160eb451a1b9ca625e2206f202425d7d
      en/1214-en.tag: 365ac91c3691416d5259a6f78e4396e90200bd09e508f49833aa2e63b36c40bb
      en/1217-en.tag: b097471bc953cfc58d68193866b2065c70fc749878ba35690ed863a16a5920ea
      en/1223-en.tag: 29a30743c7dc0bd278b1528b584d9538ed36b62ff68b1251b43833ab0156c3b4
      en/1224-en.tag: 1d0b94c5c2242d1483d92bd9156ff76413e0a89a35505447e2dde6ac060ca8dd
      en/1227-en.tag: ca3abdd5a6b4172f748b1a8e3459d10967a361e74cc8d40046b587e7c28c1230
      en/1228-en.tag: 06cb4c02e52c8689d3bff17db6469d718c352d4296dbf9ab53a8adfacb4844ab
      en/1229-en.tag: e3d4c37e10145a4b6a2fc6c1177e29045502cc7e94ee04b63049c91418c66aae
      en/1241-en.tag: 5dca4f40c1a498c36415d5cb6d3ae88d89207d8f1e6c634605055731d5df49ba
      en/1244-en.tag: 99a377fcbdd8ee46a49ac0fe164776270be53774d866454d45ebe24dcdcf9a5c
      en/1250-en.tag: afabe9e0e6b70cd19b74514c88cef7c639209f5018c71071f542f40ae3f97842
      en/1251-en.tag: cdae8b6446160eeaddbf2fbee8385286edb1d3f817d54bb015c323e12a259168
      en/1252-en.tag: a44abb503dda786b17d4195c6c9348dc1456e95883bfca089011862fb8974c17
      en/1253-en.tag: 4e22b07ef95378eb93773b98bd3e5eca51df4c5cdc3016091416da674e3bad3f
      en/1259-en.tag: 857ff71b0cdbb383d7ee7af664e4f4021273300afae95fdb2be04cef36811775
      en/1265-en.tag: 0472a443c3627eac4bff8d3d1579b6c80bb9a6c9f086d86e677e6edcc9b1a7af
      en/1270-en.tag: 0a44b5f79cbbc88c309868ab4093bedd6ff21a9b69ca7826d7b0537a4de77aa7
      en/1277-en.tag: 21b21a77d08d0c84b9f2fd8df7638fff9e9e94a1e243ad47b4be9f5c1f6c505d
      en/1284-en.tag: 45b7a42e3353627996ebd75234a5ccb6f1e3599560c8902cea2a98b9056429f3
      en/1287-en.tag: b716785bfa6c0c2156bde6252f8345f7a982362d7048dd99997560a13bd621ab
      en/1289-en.tag: c5e8e089d20e6707315e3d6d16bf95aecabfc9551a7e54f597cae107e2a1b1dd
      en/1292-en.tag: 1467ae92516ef7ff7638a8cba40a0f75f7eb7454690c0677e8fcb270e7aad377
      en/1300-en.tag: a0cec5027340ff8e52f2083dfaa531bc32d529e19d84d8879dadc549d5af10c4
      en/1302-en.tag: b10fdbc4309b0eb68f531a0bf387ed4a9c168f8475313075cb986253b330b344
      en/1306-en.tag: a049ba74e3ab17f2acc1315eaabcd957e0cf57128d55a974a9299cf2c2e540fc
      en/1307-en.tag: d62a3768d491868141dbbf34277410a7ba2ac433da77f3f2309ab37bb41bbfca
      en/1319-en.tag: e31776c2d5327ab76496324e497642d7fc4c7f2d3212cfe6af468a47a7fbd6eb
      en/1321-en.tag: 20471ac4bf8f014dfb832c6e6b7a3309d4334d24aef32624e8a8515dfadf485f
      en/1325-en.tag: c6badfe477548e2fd88842c95be0747356b33cc5c5527ebe483e8c8252075ddc
      en/1327-en.tag: a4cc1fc6a541fd1d866269cc2acc7e7fa507022b7c8f8b0c0a0f64c2c65b031b
      en/1328-en.tag: ff04957767bdd3a90d26dd186a76e5f63429766f55fc6f14e0d33ece3c017ba6
      en/1332-en.tag: eec54000e3e7b8b88a6d27176b24d6c53a5b14ce119098b8f615306b974b6564
      en/1336-en.tag: a8a66d3510d4e9bd43dfc433d8fb39d86f9a1726e273931ce01b561a95f9ac3f
      en/1339-en.tag: c33d447a5b777183217c9fdff346978ff450af01da2eee3a5c6706989d748abb
      en/1340-en.tag: f8f97156558d4d76e4a2ae0506950ce54a3234472bcb59a355e2e3edcdf14311
      en/1347-en.tag: 031b9cb9cf0c1375ca04d89a66f1f45db6c1146ecde8530eab40a51e62555d2b
      en/1350-en.tag: 62c799393ca0dc9c80ead2cbe364f390059859f6388cf7ce07635ddd73b2cb29
      en/1355-en.tag: a85f915432172b23fe72dee09f43e6fe278b26c387a5aa1fd12246f7d77f1b56
      en/1357-en.tag: 8acaefcc70a522d397961ff9e84fdd7f0590fa115de5bfc658487d8c5f238721
      en/1361-en.tag: 224d2e50bff7260ec7934fba099701385a1a38bf7d96a060f9494668019f16c2
      en/1364-en.tag: 992014d4c53afd80a801a40a5d6418077c7c93091f6b7142bf40fdb7a6d0b4cc
      en/1365-en.tag: 0d89cbb00ce9da2bd5296f20295f6b8507e7995f590ebb667db2edc788339606
      en/1368-en.tag: 2920b59dde181087ed55aed4da9fe4df2b35d390f4efd3dd8195539b9afe27f2
      en/1371-en.tag: 5c509287e2b206112db14980c0df1004ecda1bd8227971c68194dc7caed042ef
      en/1372-en.tag: cabbc7ad6a2f4150d6ac79672ceaa9476c4b6f71df01548fc4e98c465ea609ab
      en/1378-en.tag: 9b52d02939e495a4e5e8cceef9e3e9125450fd65a540b8caac3c33731c4facbc
      en/1379-en.tag: 007db075aeda56f767e2a26779c038407be45074b7f639b8219d4e083a498c97
      en/1381-en.tag: 52a5d9a995b3058dccd645f527a3e8a476f740f90ee9cad245f83222221917ec
      en/1382-en.tag: b5f950a5fcd278d99b04126b971716443a18a8f01c2d1e0c55df126e6b9e5791
      en/1383-en.tag: 3d96f743f7c144d2afaacf97205578f4faa87145a968dc6cfcbbd0ab5eda22ae
      en/1385-en.tag: 031fd6c95efad32cd2c1aaee1b0e6d95d38d07a9f65f2377b3b0a08f48e86b1c
      en/1386-en.tag: 097a63d2c5162713809a1710bf430f9e0f9f3e1d414f4314e731f7450a86bb7d
      en/1390-en.tag: 47a649a5e75c839ea4b69e271329d7f897e46846bbe57ab0d99cd4938c7e65eb
      en/1394-en.tag: 6743fa020e50721ed6315a2f9053e958283b91f337e05a60f7888c511b71c917
      en/1398-en.tag: c1af1f4aa6ce3d61b779caaa8f3df677d0d6e5634bb6c65abf353b29f8be37ac
      en/1400-en.tag: def064d2a86a2b3b130b43eb1773e584fc9dcf0b0178d3e6295075903474688a
      en/1401-en.tag: 26af3114d669b6187dd8862256e2e62e48a9a52d46304d7291a3e5b2720304c2
      en/1405-en.tag: 6a8e612047238b1afc677c64a9998fcd65882eaa3a905c00a2725287c4052471
      en/1406-en.tag: 441be239a439e98b8c638b3f3e04bc39c539c44fa3069620904b0a4c6a48bb0f
      en/1407-en.tag: 09e6429e462f21a4e30e53711658ee94d1c1603ab60f5196cf792d1f1a8b2f88
      en/1408-en.tag: 22ae412c3f4dd72a5d6692d8c700162429414ce627eb3f4e679fbde7e7d66bb3
      en/1414-en.tag: 3100c305493a94bfaaeef18a354ab13449d049cf7926a004e57c38e89c1a3e11
      en/1416-en.tag: 58830cb28cabfbfeeca59968c288975181211a9726040441793aa9608fca30e0
      en/1419-en.tag: 42820ee08d80e81bb6b614b2897512aedd1a09423a22516b30281a10fce13c71
      en/1420-en.tag: a3c3c7831cbead825af3dc258cf4af41a6fe20343ba86c40399d0cba39f0e7e6
      en/1421-en.tag: 79a8f8a0c56c120fbcb8a53744702a90c1a7d92da76cace58f6c0465a02747f4
      en/1426-en.tag: 0d5897b470b5df933f8fda10e55f248d73befab363ec8599d162bf283d8c7792
      en/1427-en.tag: 093e7b2ccbd79dde36772a6b4e2570985f3c6a0ae747d0bbfd1dd60f7960f417
      en/1428-en.tag: 3e75b5c21b278dd1b6933342cb1d17690dfe50b710892ee57efb8ddd80713267
      en/1429-en.tag: c2ae1b9cf1ededfb4f0ae6466f8e5cc57f8f66f17bcf3408842a3ca75cf36c1e
      en/1433-en.tag: 4f5ec7c409e9b9c37435fcf1690271228cf4aabf5d2048099b03222499fced50
      en/1435-en.tag: 9438f26b3231df2ecea9ec6fc0cfc189d1f2e0a220f702e368d7458a4cb8e481
      en/1439-en.tag: 02f9a2014c206ae3204f5d0090ef88a4f42f360abaac8ddfed314ef3f3e06f19
      en/1449-en.tag: 403cbd6ff12e673a6cfc711f063e75f8a85b24fd6628021db68ee977932b504c
      en/1453-en.tag: e3ee8bfdf624541d5a43f8cd2a360d24ae0f51be7e9cd3b2b3df1982672ce9dc
      en/1457-en.tag: 6a18da3060a588f00def66b1145563fcecb0690f75bb7848010caec9d0447dec
      en/1459-en.tag: f116c5ade0ec0e894e952eedba66f5f046749ce33ee05c546399f7034eddf35c
      en/1465-en.tag: d8cada5805f4e16af0cb71c4c634fdd16bcb64235690193e2ced72009cc2cdec
      en/1466-en.tag: fcdedf71f4677927ce0f01298cf4929f0857910c22ea76fd557e7e06356ccbfe
      en/1467-en.tag: 42cd56e93cdee9ae40e42dc14942a70bc0be820a439daa5d2b1c2f382f0568ed
      en/1468-en.tag: e2e30216aa256d1a26bbb902b0f423acdbab9536f827847513305b2463c4110a
      en/1471-en.tag: 3b7c161ffc5d350200bb0ae4965954911d101a4e3abf3b655023cbba92e7c5a4
      en/1472-en.tag: 0e8c7fd3160bf9bc6383fbc0c1f83e2bcd767f17145d9fccaeda82a98af5ed4c
      en/1478-en.tag: 432bb20e35155427ada5694935e73c50ffa696c21ceddca1e4bc08c1b445de43
      en/1481-en.tag: 84ef8b02d8e1967901b50f9842969dbad6cd98353c0016fb1a9db208fbd4a8fe
      en/1485-en.tag: 9fd0df75f2cb592658e93d60c486fc2c795c19167eca3a5023a89e86eb348cc7
      en/1488-en.tag: 8e05384f1829308931f20efc35c3cf2c0ef6c8bf43d168eac8b55d8821d8f684
      en/1491-en.tag: b47cffd97299bfc399ce32509a6cc298464c285a4774c1d2743c0392d9061025
      en/1494-en.tag: 4857238fb5f48e927f5e748addaffd50db8d741c2c424da766a4ebd0c8151cff
      en/1495-en.tag: fc78eeef940baae15c24eb1b7f7ba2e71ce7add27b084d0edf29f0c97d461693
      en/1498-en.tag: 6ad6bfaad867854215a55e3cdbdb85316627d618b20c42c9b98d206e82901aae
      en/1500-en.tag: eefcfbc10f388011e893894341a30740e958dbd766a90e1220781d6735df7d6a
      en/1503-en.tag: bc5eac09ab5a4c21ee04fef9965ba771fb1e129a79ae30038044370609306e12
      en/1506-en.tag: 24e293109e1b40d7bf83d04f9725c376aab9d2709b333e18c252300693c9cb2e
      en/1508-en.tag: e9cc3f97f46aebf4d27f2fef78eaa80cbb5243ab01b340a7466cf6729632c7f6
      en/1513-en.tag: e619ef80fc1552117b4aa0fed886152edf641ca94bef27ad6b4f621b387b3fc3
      en/1519-en.tag: 98b1e3665c568288d95e8c213bac12abf872e691188595eda41a4e5280712a64
      en/1522-en.tag: 69f93082c4e118a2ecd45def2c8bc8aabd5bbe41ea7e4f39e814e6534b305b83
      en/1523-en.tag: 5d1ee6a004204ae637866e8b6cc299080cacdd2f76a346c6e651fac1b57d0807
      en/1524-en.tag: 23e3de5a718c5a26144cffc4c54f6368e3d4b94a6c7a7bb73eafc20f7b36484a
      en/1527-en.tag: dd62bb4520910e9da64250b9fae4afdfe7b96b00ad8ca59629544fbd7379c43d
      en/1545-en.tag: aaa71d066d991075547e2061598248fd1f3d46525d8a576ff9fb91b22145449d
      en/1546-en.tag: 8e5760d3e522afbec38bcdba6f1fa0fef596cc162695dc7fd36707a47dcc86a6
      en/1547-en.tag: 305909ef491dbd84e770e52e38077a564cbfcc34faea5595fdc587be48504b9e
      en/1548-en.tag: 9a52c796e58f7719d09a026819e2f5aee3f23f9bb8a368b695a5d391d31e7446
      en/1551-en.tag: a383a45581dfce17d25c8011665fd1622a4d288f43442829f225fe1f8eeace8c
