version: 1
extends: pt
language: pt-br
description: Brazilian Portuguese
text:
  espeak: pt-br
  numbers: {locale: pt}
  phones: {y: i, æ: ɐ, r: ɾ, eɪ m: ẽ, "ɐ̃ m": ɐ̃, "eɪ ŋ #": "ẽj̃ #"}
