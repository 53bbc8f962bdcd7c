version: 1
language: ko
description: Default Korean voice
source: our choice
fb: 92
alpha: 3
beta: 20
gamma: 0.9
rate: 5.6
timbre: male
