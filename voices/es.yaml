version: 1
language: es
description: "Default Spanish voice"
source: "calibrated on 30 utterances of Mozilla Common Voice 6.1; Fb and rate are our choice"
style: neutral
fb: 88
alpha: 2.2
beta: 19.8
gamma: 0.9
rate: 6
timbre: male
rules:  # each with the number of places that it was learned from
  sentence-onset: {amplitude: 0.416, at: word.start - 235ms, probability: 1}  # 30
  phrase-reset: {amplitude: 0.076, at: word.start - 150ms, probability: 1}  # 32
  nuclear-accent: {amplitude: 0.1, from: stressed_syllable.start - 100ms, to: stressed_syllable.vowel + 20ms, probability: 1}  # 29
  stress-accent: {amplitude: 0.274, from: syllable.vowel - 40ms, to: syllable.end + 135ms, probability: 1}  # 155
  plateau: {amplitude: 0.158, from: stressed_syllable.end, to: nuclear_syllable.start - 45ms, probability: 1}  # 137
  downstep: {by: 1}  # 155
  weak-function-words: {by: 0.59}  # 23
