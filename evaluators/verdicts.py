"""Applies one rulebook's checks to all rows of a scope: requirement, fitted value, utilisation, status and basis."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from scantling.core.masks import ALL, NONE, Mask, at, either, mask, select, spread, without
from scantling.core.numbers import Array, compare
from scantling.core.rulebook.model import BASES, Check, Input, Quantity, Rulebook
from scantling.evaluators.clauses import clauses
from scantling.evaluators.results import COLUMNS, Remarks
from scantling.evaluators.scope import Scope
from scantling.evaluators.values import STATUS_OF_FAULT, Flag, Flags, Value, limited, merged, verdict

REMARKED = (*STATUS_OF_FAULT, "warning", "given")
"""The kinds of flag that a result says something about."""

_NEGATIVE = Flag("error", "the requirement or the fitted value comes out below zero")
_NO_NUMBER = np.float64("nan")


@dataclass(frozen=True)
class Finding:
    """How one check stands on its `rows`. `value` holds the flags of both sides; a side with a fault is NaN."""

    rulebook: Rulebook
    check: Check | None
    rows: Mask
    value: Value
    demand: Array = _NO_NUMBER
    supply: Array = _NO_NUMBER
    passes: Mask = NONE

    @property
    def utilisation(self) -> Array:
        if self.check is None or self.check.ranks:
            return _NO_NUMBER
        sides = (self.demand, self.supply) if self.check.limit == "lower" else (self.supply, self.demand)
        with np.errstate(all="ignore"):
            return select(self.value.faulty, _NO_NUMBER, np.divide(*sides))


@dataclass(frozen=True)
class Block:
    """One check's results. `columns` has a value for each of `rows`; `flags` are over all rows of the scope."""

    rows: NDArray[np.intp]
    columns: dict[str, NDArray[Any]]
    flags: Flags


def flagged_remarks(flags: Flags, row: int) -> Remarks:
    return remarks([flag for flag, rows in flags.items() if at(rows, row)], row)


def remarks(flags: list[Flag], row: int) -> Remarks:
    """One row's message, pins and warnings."""
    status, reason = verdict(flags, row)
    advised = status not in ("error", "not_required", "not_covered")
    warnings = tuple(sorted({flag.message(row) for flag in flags if flag.kind == "warning" and advised}))
    given = tuple(sorted(flag.message(row) for flag in flags if flag.kind == "given"))
    return Remarks("; ".join(filter(None, (reason, *warnings))) or None, given, warnings)


def statuses(value: Value, otherwise: Any) -> Any:
    """Each row's status by its faults, as objects."""
    for kind, status in reversed(STATUS_OF_FAULT.items()):
        otherwise = select(value.rows([kind]), _text(status), otherwise)
    return otherwise


def bases(value: Value) -> Any:
    """Each row's weakest basis, as objects."""
    found = _text(None)
    for basis in BASES:
        found = select(value.rows([basis]), _text(basis), found)
    return found


def findings(scope: Scope, checks: Sequence[Check], spoilt: Flags, name_uncovered: bool) -> Iterator[Finding]:
    """One for each check. `spoilt` flags the members whose own data is bad: every check of theirs is an error.

    With `name_uncovered`, the members that no check applies to get one that says so.
    """
    conditions = _conditions(scope, checks)
    applying = [without(mask(condition.data), condition.faulty) for condition in conditions]
    covered = either(*applying)
    for check, condition, rows in zip(checks, conditions, applying, strict=True):
        # A member of unknown kind gets one row, not one for every check that might have applied.
        rows = either(rows, without(condition.faulty, ~covered) if name_uncovered else condition.faulty)
        if rows is not NONE:
            yield _finding(scope, check, rows, spoilt)
    if name_uncovered and covered is not ALL:
        undecided = Value(ALL, merged(spoilt, *(condition.flags for condition in conditions)))
        yield Finding(scope.rulebook, None, ~covered, undecided.flagged(_uncovered(scope), ~undecided.faulty))


def judge(scope: Scope, checks: Sequence[Check], spoilt: Flags, name_uncovered: bool) -> Iterator[Block]:
    """The findings, as rows of results."""
    for found in findings(scope, checks, spoilt, name_uncovered):
        value, check = found.value, found.check
        if check is None:
            yield _block(scope, found.rows, value.flags, status=statuses(value, _text("not_covered")))
            continue
        texts, positions = clauses(scope, check.required)
        yield _block(
            scope,
            found.rows,
            value.flags,
            check=check.name,
            clause=np.array(texts, object)[positions],
            required=select(value.rows(["invalid"]), _NO_NUMBER, found.demand),
            provided=found.supply,
            unit=str(check.unit),
            utilisation=found.utilisation,
            status=statuses(value, select(found.passes, _text("pass"), _text("fail"))),
            basis=bases(value),
            limit=check.limit,
        )


def with_coverage(scope: Scope, name: str) -> Value:
    """An entry's value. For a member that no check applies to, a requirement is `not_covered`, as it is in a run."""
    value, checks = scope.value(name), scope.rulebook.member_checks
    if value.rows(["not_required"]) is NONE or all(name != check.required for check in checks):
        return value
    uncovered = ~either(*(either(mask(own.data), own.faulty) for own in _conditions(scope, checks)))
    flags = {
        flag: without(rows, uncovered) if flag.kind == "not_required" else rows for flag, rows in value.flags.items()
    }
    return Value(value.data, limited(flags, ALL)).flagged(_uncovered(scope), uncovered)


def _conditions(scope: Scope, checks: Sequence[Check]) -> list[Value]:
    return [scope.evaluate(check.applies.tree) if check.applies else Value(ALL) for check in checks]


def _uncovered(scope: Scope) -> Flag:
    return Flag("not_covered", f"no check of {scope.rulebook.name} applies to this member")


def _finding(scope: Scope, check: Check, rows: Mask, spoilt: Flags) -> Finding:
    required, provided = scope.value(check.required), _provided(scope, check)
    demand, supply = required.numbers(), provided.numbers()
    # Where there is no requirement, nothing about the fitted side bears on the result.
    fitted = limited(provided.flags, ~required.rows(["not_required", "not_covered"]))
    value = Value(ALL, limited(merged(spoilt, required.flags, fitted), rows))
    value = value.flagged(
        _NEGATIVE, without(either(*(mask(np.less(own, 0)) for own in (demand, supply))), value.faulty)
    )
    passes = mask(compare(supply, ">=" if check.limit == "lower" else "<=", demand))
    return Finding(scope.rulebook, check, rows, value, demand, supply, passes)


def _provided(scope: Scope, check: Check) -> Value:
    """The fitted side. Where that is simply an input, such as the engine power, its absence means not yet chosen."""
    value, entries = scope.value(check.provided), scope.rulebook.entries
    entry = entries[check.provided]
    named = entries.get(entry.passes_on or "") if isinstance(entry, Quantity) else None
    if not isinstance(named, Input) or named.default:
        return value
    return Value(
        value.data, {Flag("unsized", f.text) if f.kind == "missing" else f: on for f, on in value.flags.items()}
    )


def _block(scope: Scope, rows: Mask, flags: Flags, **known: Any) -> Block:
    positions = np.flatnonzero(spread(rows, scope.inputs.size))
    value = Value(ALL, flags)
    unadvised = value.rows([kind for kind, status in STATUS_OF_FAULT.items() if status not in ("fail", "unsized")])
    known |= {
        "rulebook": scope.rulebook.name,
        "remarked": value.rows(REMARKED),
        "pinned": value.rows(["given"]),
        "warned": without(value.rows(["warning"]), unadvised),
    }
    blanks = {name: np.nan if name in ("required", "provided", "utilisation") else None for name in COLUMNS[1:]}
    arrays = {
        name: _text(own) if own is None or isinstance(own, str) else own for name, own in (blanks | known).items()
    }
    return Block(positions, {name: spread(at(own, positions), len(positions)) for name, own in arrays.items()}, flags)


def _text(text: str | None) -> Any:
    """Text as an object scalar: an array of it costs a pointer for each row, whatever its length."""
    return np.array(text, object)
