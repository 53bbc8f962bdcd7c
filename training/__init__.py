"""Programs that make the numbers which the package ships."""
