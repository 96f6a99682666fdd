"""Functions, and the uses of members and delegates."""
