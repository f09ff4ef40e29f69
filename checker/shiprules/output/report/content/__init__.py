"""What the report says, arranged for its templates."""
