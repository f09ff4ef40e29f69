"""Values as people write them. Loaded only for a vessel that is not already in canonical form."""
