from unsharp_support import ArgumentError, to_dict

# The Dictionary constructor throws when its pairs repeat a key.
shirts = [(7, "Ada"), (9, "Bo"), (7, "Cy")]
try:
    team = to_dict(shirts)
    print(f"seven is {team[7]}")
except ArgumentError:
    print("a number is worn twice")
