"""Reads the loading conditions of a stability booklet."""
