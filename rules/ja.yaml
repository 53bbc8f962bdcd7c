# Japanese intonation. docs/rules.md explains every key.
#
# The paper: the study of the command-response model in eight languages.
# The reader marks each mora H or L by the accent type of its prosodic word. The numbers here are our choice; the
# default voice lays calibrated ones over them.
version: 1
language: ja
description: Japanese
polarity: positive
lexical_tones: true

rules:
  - id: sentence-onset
    source: the paper, section 2
    when: {sentence_onset: true}
    phrase: {at: word.start - 230ms, amplitude: 0.42}

  - id: clause-reset
    source: the paper, section 2
    when: {clause_onset: true, sentence_onset: false}
    phrase: {at: word.start - 200ms, amplitude: 0.28}

  - id: phrase-reset
    source: the paper, section 2
    when: {phrase_onset: true, clause_onset: false}
    phrase: {at: word.start - 150ms, amplitude: 0.16}

  - id: final-fall
    source: the paper, Figure 2a; a negative phrase command
    when: {sentence_final: true, sentence_type: [statement, imperative, exclamation]}
    phrase: {at: word.end - 350ms, amplitude: -0.1}

  - id: question-rise
    source: our choice
    when: {sentence_type: [yes_no_question, wh_question], clause_final: true, clause_closed: true}
    accent: {from: last_syllable.vowel - 20ms, to: word.end + 50ms, amplitude: 0.5}

  - id: accented-word
    source: the paper, section 2; one command, to the end of the accented mora
    when: {accented: true, syllable: {tone: H, tone_onset: true}}
    accent: {from: tone_span.start - 50ms, to: tone_span.end - 10ms, amplitude: 0.36}

  - id: unaccented-word
    source: the paper, section 2; one smaller command, to the end of the prosodic word
    when: {accented: false, syllable: {tone: H, tone_onset: true}}
    accent: {from: tone_span.start - 50ms, to: tone_span.end - 30ms, amplitude: 0.24}

  - id: downstep
    source: our choice
    scale: {commands: [accented-word, unaccented-word], by: 0.8, per: words_before_in_phrase, limit: 0.5}

  - id: last-word
    source: our choice
    when: {words_after_in_sentence: 0, words_before_in_sentence: {min: 1}, focus: [none, after]}
    scale: {commands: [accented-word, unaccented-word], by: 0.6}

  - id: focus-range
    source: our choice
    when: [{focus: on}, {previous: {focus: on}, prosodic_word_onset: false}]
    scale: {commands: accents, by: 1.6}

  - id: exclamation-range
    source: our choice
    when: {sentence_type: exclamation}
    scale: {commands: [accents, phrases], by: 1.3}

  - id: post-focus-compression
    source: our choice
    when: {focus: after}
    scale: {commands: [accents, phrases], except: [question-rise, final-fall], by: 0.3}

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
  reader: japanese
  espeak: ja
  scripts: Hiragana Katakana Han Latin
  words_per_minute: 26
  wh_in_place: true
  phrasing: {shortest: 5, comfortable: 8, longest: 22, breath: 50}  # in morae
  tags:
    phrase_closer: は
    wh: 何 なに なん 誰 だれ どこ いつ どう なぜ どれ どの どちら どんな いくら いくつ どうして
  lists: {question_endings: か}
  symbols: {"&": アンド, "+": プラス}
  numbers: {locale: ja, units: {"%": [パーセント, パーセント]}}
