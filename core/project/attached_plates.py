"""What a member takes from the plate that it names."""

from dataclasses import replace
from itertools import repeat
from typing import Any

import numpy as np

from scantling.core.masks import NONE, Mask, at, both, either, mask, spread, without
from scantling.core.project.columns import BLANKS, Column, Origin
from scantling.core.rulebook.model import Rulebook

LENT_METAL = {"material": "attached_material", "yield_strength": "plate_yield_strength"}
"""The plate's inputs, each with the name under which the member gets it."""


def lend_plating(rulebook: Rulebook, columns: dict[str, Column], size: int) -> tuple[Any, Mask]:
    """Give a member the thickness and metal of the `plate` that it names. Returns `plate_rows` and `borrowing`."""
    key, kind, plate, thickness = (rulebook.columns[name].name for name in ("id", "kind", "plate", "thickness"))
    if plate not in columns or columns[plate].filled is NONE:
        return -1, NONE
    asking, wanted = columns[plate], spread(columns[plate].values, size)
    plates = np.empty(0, np.intp)
    if key in columns and kind in columns:
        plates = np.flatnonzero(spread(columns[kind].values == rulebook.codes["plate"], size))
    ids = spread(columns[key].values, size)[plates] if len(plates) else ()
    rows = dict(zip(ids, plates, strict=True))
    lender = np.fromiter(map(rows.get, wanted, repeat(-1)), np.intp, size)
    # Of two plates with one id, neither can be trusted.
    doubled = lender != np.fromiter(
        map(dict(zip(ids[::-1], plates[::-1], strict=True)).get, wanted, repeat(-1)), np.intp
    )
    lost = both(asking.filled, mask((lender < 0) | doubled))
    own = columns.get(thickness) or replace(asking, values=BLANKS["number"], filled=NONE, bad=NONE, pinned=NONE)

    def lent(rows: Mask) -> Mask:
        return both(without(asking.filled, lost), mask(at(rows, lender)))

    def problem(row: int) -> str:
        if at(lost, row):
            return f"plate `{wanted[row]}` is the id of {'more than one plate' if doubled[row] else 'no plate'}"
        return f"its plate {wanted[row]}: {own.problem(lender[row])}"

    def origin(row: int) -> Origin:
        if at(lost, row):
            return asking.origin(row)
        source = own.origin(lender[row])
        return Origin(f"plate {wanted[row]}, {source.place}", source.written)

    filled = lent(own.filled)
    borrowed = Column(
        at(own.values, lender),
        either(lost, filled),
        either(lost, lent(own.bad)),
        either(lent(own.pinned), both(filled, asking.pinned)),
        origin,
        problem,
    )
    columns[thickness] = own.over(borrowed)
    columns[plate] = replace(asking, bad=lost, problem=problem)
    # A plate that names itself stands on nothing.
    linked = without(asking.filled, either(lost, mask(lender == np.arange(size))))
    _lend_metal(rulebook, columns, linked, lender)
    return np.where(linked, lender, -1), without(linked, own.filled)


def _lend_metal(rulebook: Rulebook, columns: dict[str, Column], linked: Mask, lender: Any) -> None:
    """Only where it is not the member's own metal, which is the default."""
    keys = {rulebook.columns[own].name: rulebook.columns[lent].name for own, lent in LENT_METAL.items()}
    given = {lent: columns[own] for own, lent in keys.items() if own in columns}
    stated = [np.where(own.filled, own.values, 0) for own in given.values()]
    differing = both(linked, either(*(mask(own != at(own, lender)) for own in stated)))
    for key, column in given.items() if differing is not NONE else ():
        borrowed = column.taken(lender).cleared(~differing)
        columns[key] = columns[key].over(borrowed) if key in columns else borrowed
