"""Operations on the rules themselves: list, show, lint and test them, and write starter files from them."""
