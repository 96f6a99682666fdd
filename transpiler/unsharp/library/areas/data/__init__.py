"""Tables in memory, and delimited text."""
