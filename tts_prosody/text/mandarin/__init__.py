"""Reading Mandarin, from Hanzi or pinyin."""
