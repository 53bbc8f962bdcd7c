version: 1
language: pt-br
description: Default European Portuguese voice
source: the Porto study's default alpha, beta and gamma; Fb is the mean of its three men; the rate is our choice
fb: 85
alpha: 3
beta: 20
gamma: 0.9
rate: 6.2
timbre: male
