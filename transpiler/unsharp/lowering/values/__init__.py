"""What to do with a value of a type: default, copy, compare, test or render it."""
