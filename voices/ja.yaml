version: 1
language: ja
description: "Default Japanese voice"
source: "calibrated on 20 utterances of Mozilla Common Voice 6.1; Fb and rate are our choice"
style: neutral
fb: 85
alpha: 2.37
beta: 19.6
gamma: 0.9
rate: 7.2
timbre: male
rules:  # each with the number of places that it was learned from
  sentence-onset: {amplitude: 0.292, at: word.start - 245ms, probability: 1}  # 20
  clause-reset: {amplitude: 0.173, at: word.start - 200ms, probability: 1}  # 15
  phrase-reset: {amplitude: 0.144, at: word.start - 150ms, probability: 1}  # 15
  final-fall: {amplitude: -0.204, at: word.end - 350ms, probability: 1}  # 19
  accented-word: {amplitude: 0.327, from: tone_span.start - 45ms, to: tone_span.end + 25ms, probability: 1}  # 66
  unaccented-word: {amplitude: 0.185, from: tone_span.start - 35ms, to: tone_span.end - 15ms, probability: 1}  # 24
  downstep: {by: 0.84}  # 90
  last-word: {by: 0.53}  # 20
