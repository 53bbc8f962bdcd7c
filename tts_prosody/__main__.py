from tts_prosody.cli import main

main()
