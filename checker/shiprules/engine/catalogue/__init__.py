"""Finding and loading the built-in rules and rule packs."""
