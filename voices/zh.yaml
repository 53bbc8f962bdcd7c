version: 1
language: zh
description: Default Mandarin voice
source: our choice
fb: 112
alpha: 3
beta: 20
gamma: 0.9
rate: 4.0
timbre: male
