# Mandarin intonation. docs/rules.md explains every key.
#
# The paper: the study of the command-response model in eight languages.
# The commands of each tone are the paper's. The numbers are our choice.
version: 1
language: zh
description: Mandarin
polarity: both
lexical_tones: true

rules:
  - id: sentence-onset
    source: the paper, section 2
    when: {sentence_onset: true}
    phrase: {at: word.start - 230ms, amplitude: 0.28}

  - id: clause-reset
    source: the paper, section 2
    when: {clause_onset: true, sentence_onset: false}
    phrase: {at: word.start - 200ms, amplitude: 0.2}

  - id: phrase-reset
    source: the paper, section 2
    when: {phrase_onset: true, clause_onset: false}
    phrase: {at: word.start - 150ms, amplitude: 0.1}

  - id: question-lift
    source: our choice; the tones keep their shapes on a higher level
    when: {sentence_type: yes_no_question, clause_closed: true, words_after_in_clause: 0, head: true}
    phrase: {at: word.start - 200ms, amplitude: 0.18}

  - id: tone-1
    source: the paper, section 3.2; high
    when: {syllable: {tone: 1}}
    accent: {from: syllable.start - 25ms, to: syllable.end - 25ms, amplitude: 0.28}

  - id: tone-2-low
    source: the paper, section 3.2; rising
    when: {syllable: {tone: 2}}
    accent: {from: syllable.start - 25ms, to: syllable.rhyme_middle - 25ms, amplitude: -0.16}

  - id: tone-2-high
    source: the paper, section 3.2; rising
    when: {syllable: {tone: 2}}
    accent: {from: syllable.rhyme_middle - 25ms, to: syllable.end - 25ms, amplitude: 0.32}

  - id: tone-3
    source: the paper, section 3.2; low
    when: {syllable: {tone: 3}}
    accent: {from: syllable.start - 25ms, to: syllable.end - 25ms, amplitude: -0.32}

  - id: tone-4-high
    source: the paper, section 3.2; falling
    when: {syllable: {tone: 4}}
    accent: {from: syllable.start - 25ms, to: syllable.rhyme_middle - 25ms, amplitude: 0.36}

  - id: tone-4-low
    source: the paper, section 3.2; falling
    when: {syllable: {tone: 4}}
    accent: {from: syllable.rhyme_middle - 25ms, to: syllable.end - 25ms, amplitude: -0.28}

  - id: weak-function-words
    source: our choice
    when: {class: [preposition, conjunction, particle]}
    scale: {commands: accents, by: 0.7}

  - id: focus-range
    source: our choice
    when: {focus: on}
    scale: {commands: accents, by: 1.6}

  - id: exclamation-range
    source: our choice
    when: {sentence_type: exclamation}
    scale: {commands: [accents, phrases], by: 1.3}

  - id: post-focus-compression
    source: our choice
    when: {focus: after}
    scale: {commands: [accents, phrases], except: [question-lift], by: 0.5}

  - id: wide-range
    source: our choice; for styles
    enabled: false
    scale: {commands: accents, by: 1.4}

  - id: voiceless-onset
    source: our choice; outside the model, and off unless asked for
    enabled: false
    when: {syllable: {onset: voiceless_obstruent}}
    perturbation: {at: syllable.vowel, hz: 10, duration: 50ms}

styles:
  neutral:
    description: Read speech
  emphatic:
    description: A wider range
    rules:
      wide-range: {enabled: true}

text:
  reader: mandarin
  espeak: cmn-latn-pinyin
  scripts: Han Latin
  words_per_minute: 38
  wh_in_place: true
  phrasing: {shortest: 3, comfortable: 5, longest: 10, breath: 22}
  classes:
    preposition: 在 从 对 把 被 给 向 往 比 zai4 cong2 ba3
    conjunction: 和 与 或 或者 但 但是 可是 而 而且 因为 所以 如果 虽然 dan4shi4 yin1wei4 suo3yi3
    determiner: 一 这 那 这个 那个 这些 那些 每
    pronoun: 我 你 您 他 她 它 我们 你们 他们 她们 wo3 ni3 ta1 wo3men5 ni3men5 ta1men5
    auxiliary: 是 会 能 要 想 可以 应该 shi4 xiang3
    particle: 的 了 着 吗 嗎 呢 吧 啊 不 de5 le5 zhe5 ma5 ne5 ba5 a5
  tags:
    dependent: 的 了 着 吗 嗎 呢 吧 啊 de5 le5 zhe5 ma5 ne5 ba5 a5
    clause_opener: 但 但是 可是 所以 dan4shi4 suo3yi3
    wh: 什么 什麼 谁 誰 哪 哪里 哪儿 怎么 怎么样 为什么 多少 几 shen2me5 shei2 shui2 na3 na3li3 zen3me5
    imperative: 请 别 qing3
    neutral_ending: 妈妈 爸爸 哥哥 姐姐 弟弟 妹妹 奶奶 爷爷 谢谢 朋友 东西 喜欢 知道 时候 先生 漂亮 衣服 意思 告诉
  lists:
    question_endings: 吗 嗎
    yes_no_endings: 吗 嗎 ma5
    measure_words: 个 本 只 张 条 位 次 天 年 点 块 件 种 杯
    after_ordinal_one: 月 号 日 楼
  # Readings that the dictionary gets wrong; add your own.
  abbreviations: {电子: dian4 zi3, 分子: fen1 zi3, 原子: yuan2 zi3}
  symbols: {"&": 和, "+": 加, "=": 等于}
  numbers:
    locale: zh
    point: 点
    minus: 负
    to: 到
    over: 比
    clock: [点, 零, 分]
    currencies: {¥: [元, 元, 分, 分], $: [美元, 美元, 美分, 美分]}
    units: {"%": [百分之, 百分之], °: [度, 度], °C: [度, 度]}
