"""What a vessel file may hold."""
