version: 1
language: en
description: "Default English voice"
source: "calibrated on 15 utterances of CMU ARCTIC and LJ Speech; Fb and rate are our choice"
style: neutral
fb: 88
alpha: 2.54
beta: 19.5
gamma: 0.9
rate: 4.6
timbre: male
rules:  # each with the number of places that it was learned from
  sentence-onset: {amplitude: 0.513, at: word.start - 230ms, probability: 1}  # 15
  clause-reset: {amplitude: 0.159, at: word.start - 165ms, probability: 1}  # 15
  phrase-reset: {amplitude: 0.191, at: word.start - 150ms, probability: 1}  # 15
  continuation-rise: {amplitude: 0.121, from: last_syllable.rhyme_middle, to: word.end + 30ms, probability: 1}  # 15
  nuclear-accent: {amplitude: 0.248, from: stressed_syllable.start - 60ms, to: stressed_syllable.vowel + 40ms, probability: 1}  # 15
  stress-accent: {amplitude: 0.322, from: syllable.vowel - 75ms, to: syllable.end + 25ms, probability: 1}  # 104
  plateau: {amplitude: 0.198, from: stressed_syllable.end, to: nuclear_syllable.start - 35ms, probability: 1}  # 76
  downstep: {by: 0.88}  # 104
  weak-function-words: {by: 0.91}  # 13
