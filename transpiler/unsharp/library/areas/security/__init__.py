"""Hashes, ciphers and keys."""
