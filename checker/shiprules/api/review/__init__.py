"""Operations on a review: read it, record decisions and comments, and write it out."""
