"""A dossier arranged for the report's templates."""
