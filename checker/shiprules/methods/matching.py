"""Maximum matching in a bipartite graph."""

from collections.abc import Sequence

__all__ = ["assign"]

MAX_SIDE = 200


def assign(allowed: Sequence[Sequence[bool]]) -> list[int | None]:
    """Assign each row a different allowed column, or None, so that as many rows as possible get one.

    If not all can, earlier rows have priority. Which rows get a column therefore does not depend on the order of the
    columns.
    """
    _check(allowed)
    columns = _first_fit(allowed)
    if all(column is not None or not any(row) for column, row in zip(columns, allowed, strict=True)):
        return columns
    return _cheapest_matching(allowed)


def _check(allowed: Sequence[Sequence[bool]]) -> None:
    if len(allowed) > MAX_SIDE or any(len(row) > MAX_SIDE for row in allowed):
        raise ValueError(f"a matching takes at most {MAX_SIDE} rows and columns")
    if len({len(row) for row in allowed}) > 1 or not all(isinstance(cell, bool) for row in allowed for cell in row):
        raise ValueError("a matching takes rows of one length, with true or false in each cell")


def _first_fit(allowed: Sequence[Sequence[bool]]) -> list[int | None]:
    """A greedy assignment.

    It is optimal if every row with an allowed column gets one, and it avoids importing scipy.
    """
    columns: list[int | None] = []
    for row in allowed:
        columns.append(next((column for column, fits in enumerate(row) if fits and column not in columns), None))
    return columns


def _cheapest_matching(allowed: Sequence[Sequence[bool]]) -> list[int | None]:
    """Solve it as a minimum-cost matching, with a dummy column for each row that costs more for earlier rows.

    The sets of rows that can be matched together form a matroid, so the cheapest full matching is also a largest one.
    """
    import numpy as np
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import min_weight_full_bipartite_matching

    height, width = len(allowed), len(allowed[0])
    costs = np.hstack([np.array(allowed, dtype=float), np.diag(np.arange(height + 1, 1, -1))])
    _, columns = min_weight_full_bipartite_matching(csr_array(costs))
    return [int(column) if column < width else None for column in columns]
