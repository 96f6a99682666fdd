"""Makes the symbols of types and members, and checks them against each other."""
