"""What a program's numbers can be, and where it shows that their limits matter."""
