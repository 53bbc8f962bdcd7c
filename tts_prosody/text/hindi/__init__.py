"""What reading Hindi needs beyond word lists."""
