"""Operations on vessels: check one or many, explain a finding, solve for an input, compare two revisions."""
