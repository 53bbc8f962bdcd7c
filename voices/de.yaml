version: 1
language: de
description: "Default German voice"
source: "calibrated on 30 utterances of Rhasspy's kerstin; Fb and rate are our choice"
style: neutral
fb: 88
alpha: 2.77
beta: 23
gamma: 0.9
rate: 4.8
timbre: male
rules:  # each with the number of places that it was learned from
  sentence-onset: {amplitude: 0.367, at: word.start - 235ms, probability: 1}  # 30
  clause-reset: {amplitude: 0.088, at: word.start - 220ms, probability: 1}  # 16
  phrase-reset: {amplitude: 0.05, at: word.start - 150ms, probability: 1}  # 39
  continuation-rise: {amplitude: 0.121, from: last_syllable.vowel - 30ms, to: word.end + 30ms, probability: 1}  # 16
  nuclear-accent: {amplitude: 0.105, from: stressed_syllable.start - 130ms, to: stressed_syllable.vowel, probability: 1}  # 30
  stress-accent: {amplitude: 0.295, from: syllable.vowel - 65ms, to: syllable.end + 30ms, probability: 1}  # 189
  plateau: {amplitude: 0.203, from: stressed_syllable.end + 20ms, to: nuclear_syllable.start - 50ms, probability: 1}  # 140
  downstep: {by: 0.98}  # 189
  weak-function-words: {by: 0.79}  # 22
