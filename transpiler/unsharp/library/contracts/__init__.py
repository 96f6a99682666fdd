"""What the members of the core library types do, as `model/contracts.py` describes."""
