"""Operations on fleet tables: column maps, and the steps of the web page."""
