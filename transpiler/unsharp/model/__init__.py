"""The meaning of a C# program: types, symbols and the bound tree."""
