"""The sections for escort tugs and for the tugs that ports require."""
