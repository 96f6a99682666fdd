# Nothing measures the emoji, so strings stay as Python has them.
name = "party"
icon = "🎈"
print(f"🎉{icon} {name} has {len(name)} letters")
