"""What reading Portuguese needs beyond word lists."""
