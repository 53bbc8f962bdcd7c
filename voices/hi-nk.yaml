version: 1
language: hi
description: Speaker nk, a woman; a final dip in statements, and many dips inside phrases
source: Fujisaki and Ohno; probabilities set to match their Table 2 on UD Hindi-PUD; Fb is our choice
fb: 175
alpha: 3
beta: 20
gamma: 0.9
rate: 3.6
timbre: female
rules:
  final-dip: {enabled: true, probability: 1}
  clause-onset-dip: {probability: 0.55}
  phrase-onset-dip: {probability: 0.38}
  word-medial-dip: {probability: 0.9}
  word-onset-dip: {probability: 0.5}
