version: 1
language: hi
description: Speaker AS, a man; no final dip
source: Fujisaki and Ohno; probabilities set to match their Table 2 on UD Hindi-PUD; Fb is our choice
fb: 95
alpha: 3
beta: 20
gamma: 0.9
rate: 4.0
timbre: male
rules:
  final-dip: {enabled: false}
  clause-onset-dip: {probability: 1}
  phrase-onset-dip: {probability: 0.35}
  word-medial-dip: {probability: 0.35}
  word-onset-dip: {probability: 0.1}
