"""What each module imports, and where."""
