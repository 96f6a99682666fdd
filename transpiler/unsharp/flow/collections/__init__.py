"""What a program does with its collections and sequences."""
