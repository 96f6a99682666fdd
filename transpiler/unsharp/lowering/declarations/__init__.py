"""Types and their members: modules, classes, constructors, properties and static state."""
