"""What code reads and writes, and which names may share a place."""
