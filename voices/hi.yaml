version: 1
language: hi
description: Default Hindi voice
source: alpha, beta and gamma from Fujisaki and Ohno; Fb and rate are our choice
fb: 95
alpha: 3
beta: 20
gamma: 0.9
rate: 4.6
timbre: male
