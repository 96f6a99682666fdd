"""Calls each translated member of .NET with ordinary and edge arguments, on .NET and in Python."""
