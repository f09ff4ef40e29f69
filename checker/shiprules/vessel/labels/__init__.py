"""The labels and units that people write for the fields of a vessel file. Documents and fleet tables share them."""
