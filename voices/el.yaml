version: 1
language: el
description: "Default Greek voice"
source: "calibrated on 30 utterances of Mozilla Common Voice 6.1; Fb and rate are our choice"
style: neutral
fb: 88
alpha: 2.37
beta: 15.8
gamma: 0.9
rate: 6
timbre: male
rules:  # each with the number of places that it was learned from
  sentence-onset: {amplitude: 0.244, at: word.start - 230ms, probability: 1}  # 30
  clause-reset: {amplitude: 0.19, at: word.start - 185ms, probability: 1}  # 12
  phrase-reset: {amplitude: 0.061, at: word.start - 150ms, probability: 1}  # 16
  continuation-rise: {amplitude: 0.321, from: last_syllable.vowel - 30ms, to: word.end + 30ms, probability: 1}  # 12
  nuclear-accent: {amplitude: 0.257, from: stressed_syllable.start - 100ms, to: stressed_syllable.vowel + 20ms, probability: 1}  # 27
  stress-accent: {amplitude: 0.37, from: syllable.vowel - 60ms, to: syllable.end + 80ms, probability: 1}  # 128
  plateau: {amplitude: 0.197, from: stressed_syllable.end + 10ms, to: nuclear_syllable.start - 25ms, probability: 1}  # 94
  downstep: {by: 1}  # 128
  weak-function-words: {by: 0.81}  # 21
  exclamation-range: {by: 1}  # 42
