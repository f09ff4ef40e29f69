"""Mutation testing for rules: `shiprules rules test --mutate`."""
