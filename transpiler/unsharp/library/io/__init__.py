"""The console, files, streams and the environment."""
