# Nothing measures the emoji, so strings stay as Python has them.
name = "party"
print(f"🎉 {name} has {len(name)} letters")
