"""SARIF and JUnit, for CI services."""
