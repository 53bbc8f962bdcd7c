testname: श्रवण परीक्षण
testId: experiment
bufferSize: 2048
stopOnErrors: true
showButtonPreviousPage: false
remoteService: service/write.php
pages:
- type: generic
  id: generic
  name: श्रवण परीक्षण
  content: आप कुछ छोटे वाक्य सुनेंगे। कृपया किसी शांत कमरे में हेडफ़ोन लगाकर सुनें।
- type: volume
  id: volume
  name: श्रवण परीक्षण
  content: आवाज़ चलाएँ और वॉल्यूम अपनी सुविधा के अनुसार रखें। इसके बाद उसे न बदलें।
  stimulus: configs/experiment/item001_without_negative.wav
  defaultVolume: 0.5
- - random
  - type: paired_comparison
    id: item001_with_negative
    name: श्रवण परीक्षण
    content: ''
    showWaveform: false
    enableLooping: false
    reference: configs/experiment/item001_without_negative.wav
    stimuli:
      with_negative: configs/experiment/item001_with_negative.wav
- type: finish
  id: finish
  name: श्रवण परीक्षण
  content: परीक्षण पूरा हुआ। धन्यवाद!
  showResults: false
  writeResults: true
