version: 1
extends: hi-nk
language: hi
description: A voice file as a user of format version 1 stored it
style: solemn
fb: 180
alpha: 2.8
beta: 21
gamma: 0.9
rate: 4.2
carrier: espeak
timbre: female
rules:
  word-peak: {amplitude: 0.3, from: last_syllable.start - 20ms, probability: 0.9}
  word-medial-dip: {enabled: false}
