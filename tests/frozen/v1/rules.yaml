version: 1
extends: hi
description: A rule file as a user of format version 1 stored it
rules:
  - id: own-dip
    source: own choice
    when: [{sentence_onset: true, syllables: {min: 2, max: 3}, next: {class: [postposition]}}]
    unless: {tag: wh, focus: after}
    accent: {from: first_syllable.start - 60ms, to: first_syllable.vowel + 0.05s, amplitude: -0.2}
  - id: own-reset
    when: {previous: {fired: own-dip}}
    phrase: {at: prosodic_word.end, amplitude: 0.1}
    probability: 0.5
  - id: own-downstep
    scale: {commands: [positive], except: [word-peak], by: 0.9, per: words_before_in_phrase, limit: 0.5}
  - id: own-bump
    enabled: false
    when: {syllable: {onset: voiceless_obstruent}}
    perturbation: {at: syllable.vowel, hz: 5, duration: 30ms}
  - id: final-dip
    amplitude: -0.2
styles:
  solemn:
    description: Deeper
    rules: {own-dip: {amplitude: -0.3}}
text:
  abbreviations: {वि.वि.: विश्वविद्यालय}
  classes: {particle: [तनिक]}
