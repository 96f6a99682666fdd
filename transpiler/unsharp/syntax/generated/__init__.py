"""Written by scripts/generate_parser.py from grammar/CSharp.g4. Do not edit."""
