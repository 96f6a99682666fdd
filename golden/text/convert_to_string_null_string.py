# Convert.ToString of a null string is null.
s: str | None = None
print(s is None)
print(s if s is not None else "none")
