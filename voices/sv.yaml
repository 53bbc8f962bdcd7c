version: 1
language: sv
description: "Default Swedish voice (experimental)"
source: "calibrated on 30 utterances of Mozilla Common Voice 6.1; Fb and rate are our choice"
style: neutral
fb: 92
alpha: 2.12
beta: 14.3
gamma: 0.9
rate: 4.6
timbre: male
rules:  # each with the number of places that it was learned from
  sentence-onset: {amplitude: 0.546, at: word.start - 210ms, probability: 1}  # 30
  phrase-reset: {amplitude: 0.135, at: word.start - 150ms, probability: 1}  # 13
  accent-1-high: {amplitude: 0.247, from: syllable.start - 60ms, to: syllable.rhyme_middle - 20ms, probability: 1}  # 67
  accent-2-low: {amplitude: -0.248, from: syllable.vowel - 10ms, to: syllable.end - 50ms, probability: 1}  # 39
  accent-1-low: {amplitude: -0.105, from: syllable.rhyme_middle - 20ms, to: word.end, probability: 1}  # 56
  accent-2-high: {amplitude: 0.257, from: syllable.end - 50ms, to: next_syllable.rhyme_middle + 30ms, probability: 1}  # 54
  downstep: {by: 0.89}  # 121
  weak-function-words: {by: 0.5}  # 34
