"""How a formula differs from its earlier form: in single constants, in its writing only, or in substance."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from scantling.core.formulas import tree
from scantling.core.formulas.printer import ASCII
from scantling.core.formulas.tree import Node
from scantling.core.rulebook.model import Entry, Formula, Input, Outcome, Quantity, Rulebook, Table
from scantling.evaluators.workbench.equivalence import Claim, Prover

Difference = tuple[str, str, str, str]
"""Its kind, the text before and after, and a remark."""


def written(node: Node, with_numbers: bool = True) -> str:
    """A formula as text that does not depend on spaces, or on how a number is spelt."""

    def plain(part: Node) -> Node:
        if isinstance(part, tree.Number):
            return tree.Name(f"{part.value!r}[{part.unit}]" if with_numbers else "#")
        return tree.with_children(part, plain)

    return ASCII.formula(plain(node))


class FormulaComparer:
    def __init__(self, old: Rulebook, new: Rulebook, renamed: Mapping[str, str]) -> None:
        self._old, self._new, self._renamed = old, new, renamed
        self._prover = Prover()
        self._signs: dict[str, bool] = {}
        self._scales = {
            renamed.get(name, name): entry.type.unit.factor_to(other.type.unit)
            for name, entry in old.entries.items()
            if (other := new.entries.get(renamed.get(name, name))) and entry.type.unit.converts_to(other.type.unit)
        }

    def differences(self, first: Formula, second: Formula, entries: tuple[Entry, Entry] | None) -> Iterator[Difference]:
        before, after = self._with_new_names(first.tree), second.tree
        factor = 1 / self._scales.get(entries[1].name, 1) if entries and entries[1].type.kind == "number" else None
        rescaled = factor not in (None, 1) or any(self._scales.get(own.name, 1) != 1 for own in tree.references(after))
        # Under the unit proof the same text means the same in any units. An empirical formula is not under it.
        units = {self._renamed.get(name, name): unit for name, unit in first.empirical.items()}
        same_units = units == second.empirical
        if written(before) == written(after) and same_units and not (rescaled and second.empirical):
            return
        constants = _changed_constants(before, after)
        kind, remark = "changed", ""
        # One constant cannot change without effect, unless a change of units takes it back.
        if (len(constants) != 1 or rescaled or not same_units) and not (entries and entries[1].type.kind == "label"):
            names = {ASCII.formula(own): own.name for own in tree.references(after)}
            positive = frozenset(text for text, name in names.items() if self._is_positive(tree.Name(name)))
            valued = (
                own for side in (before, after) for own in tree.references(side) if not isinstance(own, tree.Given)
            )
            known = {ASCII.formula(own): self._new.entries.get(own.name) for own in valued}
            lacking = frozenset(text for text, own in known.items() if not own or _may_lack(own, self._new))
            unasked = frozenset(text for text, own in known.items() if not own or _may_be_unasked(own, self._new))
            kind, remark = self._prover.judge(Claim(before, after, factor, self._scales, positive, lacking, unasked))
        if not same_units:
            yield kind, _with_units(first), _with_units(second), remark
        elif kind == "changed" and constants:
            yield from (("changed", old, new, f"in {second.text}" * (new != second.text)) for old, new in constants)
        else:
            yield kind, first.text, second.text, remark

    def _with_new_names(self, node: Node) -> Node:
        node = tree.with_children(node, self._with_new_names)
        if isinstance(node, tree.Replace):
            node = replace(node, targets=tuple(self._renamed.get(own, own) for own in node.targets))
        return replace(node, name=self._renamed.get(node.name, node.name)) if isinstance(node, tree.Reference) else node

    def _is_positive(self, node: Node) -> bool:
        """Whether that is plain from ranges, cells, minima and the form of the formulas."""
        if isinstance(node, tree.Reference):
            if node.name not in self._signs:
                self._signs[node.name] = self._entry_is_positive(self._new.entries[node.name])
            return self._signs[node.name] and not isinstance(node, tree.Given)
        if isinstance(node, tree.Number):
            return node.value > 0
        parts = list(map(self._is_positive, tree.children(node)))
        if isinstance(node, tree.Arithmetic):
            return parts[0] and (node.operator == "^" or (parts[1] and node.operator != "-"))
        if isinstance(node, tree.Call):
            return node.function in ("sqrt", "abs", *tree.EXTREMES) and all(parts)
        return isinstance(node, tree.Brackets | tree.Convert) and all(parts)

    def _entry_is_positive(self, entry: Entry) -> bool:
        if isinstance(entry, Input):
            return bool(entry.range and entry.range.is_positive)
        if isinstance(entry, Table):
            return entry.outside != "extrapolate" and all(
                own.value > 0 for own in entry.cells.values() if isinstance(own.value, float)
            )
        return isinstance(entry, Quantity) and all(
            (
                self._is_positive(case.result.tree)
                or any(own.side == "min" and self._is_positive(own.formula.tree) for own in case.bounds)
            )
            and all(self._is_positive(own.formula.tree) for own in case.bounds if own.side == "max")
            for case in entry.cases
            if isinstance(case.result, Formula)
        )


def _with_units(formula: Formula) -> str:
    units = ", ".join(f"{name} in {unit}" for name, unit in formula.empirical.items())
    return f"{formula.text}, with {units}" if units else formula.text


def _may_lack(entry: Entry, rulebook: Rulebook) -> bool:
    """Only a constant, and an input with a constant default, are sure to have a value."""
    if _statuses(entry) - {"warning"}:
        return True
    if isinstance(entry, Input):
        if entry.default:
            return any(tree.references(entry.default.tree)) or _may_be_unasked(entry, rulebook)
        return not entry.origin or _may_lack(rulebook.entries[entry.origin], rulebook)
    return bool(entry.uses)


def _may_be_unasked(entry: Entry, rulebook: Rulebook) -> bool:
    return any("not_required" in _statuses(rulebook.entries[name]) for name in rulebook.resting_on([entry.name]))


def _statuses(entry: Entry) -> set[str]:
    """Those that the entry itself can give in the place of a value."""
    results: list[object] = [limit.outcome for limit in entry.validity]
    if isinstance(entry, Quantity):
        results += [case.result for case in entry.cases]
    elif isinstance(entry, Table):
        results += [Outcome(entry.outside, ""), *(cell.value for cell in entry.cells.values())]
    return {own.status for own in results if isinstance(own, Outcome)}


def _changed_constants(before: Node, after: Node) -> list[tuple[str, str]]:
    """The pairs of numbers that differ, if nothing else does."""
    if written(before, with_numbers=False) != written(after, with_numbers=False):
        return []
    old, new = ([own for own in tree.walk(node) if isinstance(own, tree.Number)] for node in (before, after))
    return [
        (_shown(first, second), _shown(second, first))
        for first, second in zip(old, new, strict=True)
        if first.value != second.value or first.unit != second.unit
    ]


def _shown(number: tree.Number, other: tree.Number) -> str:
    return number.text if number.unit == other.unit else f"{number.text} [{number.unit}]"
