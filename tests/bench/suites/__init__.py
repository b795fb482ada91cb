"""One module for each suite. Its function `tables(settings)` measures, and yields each Table."""
