version: 1
extends: pt
language: pt-br
description: Brazilian Portuguese
text:
  espeak: pt-br
  numbers: {locale: pt}
