"""The sections of the vessel file, in folders by subject."""
