"""The section for intact stability, and the GZ table that it shares with the escort section."""
