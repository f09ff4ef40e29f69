"""Tools for people who write rules: lint, examples, templates and schemas."""
