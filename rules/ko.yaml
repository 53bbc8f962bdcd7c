# Korean intonation. docs/rules.md explains every key.
#
# The paper: the study of the command-response model in eight languages.
# Each word is an accentual phrase, LHLH or HHLH as in K-ToBI. The numbers are our choice.
version: 1
language: ko
description: Korean
polarity: positive

rules:
  - id: sentence-onset
    source: the paper, section 2
    when: {sentence_onset: true}
    phrase: {at: word.start - 230ms, amplitude: 0.36}

  - id: clause-reset
    source: the paper, section 2
    when: {clause_onset: true, sentence_onset: false}
    phrase: {at: word.start - 200ms, amplitude: 0.22}

  - id: phrase-reset
    source: the paper, section 2
    when: {phrase_onset: true, clause_onset: false}
    phrase: {at: word.start - 150ms, amplitude: 0.12}

  - id: yes-no-rise
    source: H% at the end of a yes/no question
    when: {sentence_type: yes_no_question, clause_final: true, clause_closed: true}
    accent: {from: last_syllable.rhyme_middle - 90ms, to: word.end + 50ms, amplitude: 0.5}

  - id: focus-peak
    source: our choice
    when: {focus: on}
    accent: {from: first_syllable.vowel, to: second_syllable.end, amplitude: 0.45}

  - id: continuation-rise
    source: a high end to a clause that is not the last
    when: {clause_final: true, clause_closed: false}
    accent: {from: last_syllable.vowel - 30ms, to: word.end + 30ms, amplitude: 0.22}

  - id: high-start
    source: an aspirated or tense consonant, s or h starts the phrase high
    when: {first_phone: pʰ tʰ kʰ tʃʰ p͈ t͈ k͈ tʃ͈ s s͈ ɕ h}
    unless: {tag: dependent}
    accent: {from: word.start - 60ms, to: second_syllable.rhyme_middle, amplitude: 0.26}

  - id: phrase-final-high
    source: the last syllable of an accentual phrase
    when: {prosodic_word_final: true, clause_final: false}
    accent: {from: last_syllable.vowel - 50ms, to: word.end - 20ms, amplitude: 0.2}

  - id: second-syllable-high
    source: in a phrase long enough for two peaks, or one that ends low
    when: [{syllables: {min: 4}}, {syllables: 3, clause_final: true}]
    accent: {from: second_syllable.start - 30ms, to: second_syllable.end - 30ms, amplitude: 0.14}

  - id: downstep
    source: our choice
    scale: {commands: [high-start, phrase-final-high, second-syllable-high],
            by: 0.92, per: words_before_in_clause, limit: 0.6}

  - id: exclamation-range
    source: our choice
    when: {sentence_type: exclamation}
    scale: {commands: [accents, phrases], by: 1.3}

  - id: post-focus-compression
    source: our choice
    when: {focus: after}
    scale: {commands: [accents, phrases], except: [yes-no-rise], by: 0.3}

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
  espeak: ko
  scripts: Hangul Latin
  words_per_minute: 32
  wh_in_place: true
  phones: {p h: pʰ, t h: tʰ, tʃ h: tʃʰ, ph: pʰ, kh: kʰ, th: tʰ, q: ɡ, q-: k͈, p-: p͈, t-: t͈, s-: s͈, tʃ-: tʃ͈, ɐ: a}
  classes:
    conjunction: 그리고 그러나 하지만 그래서 그런데 또는 및
    determiner: 이 그 저 한
    pronoun: 나는 내가 저는 제가 너는 우리 우리는 그는 그녀는
    particle: 것 수 때 줄 등 뿐
  # An entry that starts with a hyphen is an ending.
  tags:
    dependent: 이 그 저 것 수 때 줄 등 뿐
    phrase_closer: -은 -는
    clause_closer: -지만 -는데 -으면 -면서 -니까
    wh: 뭐 뭘 무엇 무엇을 무슨 누구 누가 어디 어디에 어디서 언제 왜 어떻게 얼마 얼마나 몇
    imperative: -십시오 -어라 -아라
  numbers:
    locale: ko
    point: 점
    minus: 마이너스
    to: 에서
    clock: [시, "", 분]
    currencies: {₩: [원, 원, 전, 전], $: [달러, 달러, 센트, 센트]}
    units: {"%": [퍼센트, 퍼센트]}
