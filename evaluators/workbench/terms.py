"""Brings the sides of a comparison to one form, so that `l / s < 2` and `l >= 2 * s` test the same thing."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from scantling.core.formulas import tree
from scantling.core.formulas.printer import ASCII
from scantling.core.formulas.tree import Node
from scantling.core.rulebook.model import Formula, Input, Quantity, Rulebook

# Entries that each name the one before twice would double the work at every step.
_MOST_RESOLUTIONS = 500


@dataclass(frozen=True)
class Term:
    """A number times powers of some `factors`. Each is a name, or a part of a formula that is no product."""

    coefficient: float = 1.0
    powers: Mapping[str, int] = field(default_factory=dict)
    factors: Mapping[str, Node] = field(default_factory=dict)

    @property
    def key(self) -> str:
        return " ".join(f"({name})^{power}" for name, power in sorted(self.powers.items()))

    def times(self, other: "Term", sign: int = 1) -> "Term":
        factors = {**self.factors, **other.factors}
        powers = {name: self.powers.get(name, 0) + sign * other.powers.get(name, 0) for name in factors}
        powers = {name: power for name, power in powers.items() if power}
        coefficient = self.coefficient * other.coefficient if sign > 0 else self.coefficient / other.coefficient
        return Term(coefficient, powers, {name: factors[name] for name in powers})


class Resolver:
    def __init__(self, rulebook: Rulebook) -> None:
        self._entries = rulebook.entries
        self._left = _MOST_RESOLUTIONS

    def condition(self, node: Node) -> Node:
        """With the formula of each named condition in the place of its name."""
        if isinstance(node, tree.Brackets | tree.Not | tree.Logic):
            return tree.with_children(node, self.condition)
        meant = self._meaning(node)
        return self.condition(meant) if meant else node

    def term(self, node: Node) -> Term:
        match node:
            case tree.Number():
                return Term(node.value)
            case tree.Brackets():
                return self.term(node.operand)
            case tree.Negate():
                return Term(-1.0).times(self.term(node.operand))
            case tree.Convert():
                return Term(node.factor).times(self.term(node.operand))
            case tree.Arithmetic(operator="*" | "/"):
                if (right := self.term(node.right)).coefficient:
                    return self.term(node.left).times(right, 1 if node.operator == "*" else -1)
        if meant := self._meaning(node):
            return self.term(meant)
        name = ASCII.formula(node)
        return Term(1.0, {name: 1}, {name: node})

    def alias(self, node: Node) -> Node:
        """The name that a label's name only passes on."""
        meant = self._meaning(node)
        return self.alias(meant) if isinstance(meant, tree.Name) else node

    def input_of(self, node: Node) -> Input | None:
        entry = self._entries.get(node.name) if isinstance(node, tree.Name) else None
        return entry if isinstance(entry, Input) else None

    def is_positive(self, term: Term) -> bool:
        """Of its factors, whatever its coefficient."""
        ranges = (entry and entry.range for entry in map(self.input_of, term.factors.values()))
        return all(own and own.is_positive for own in ranges)

    def roots(self, node: Node) -> set[str]:
        """The names that a part of a formula rests on. A default does not tie an input, as a project may give it."""
        found, waiting = set[str](), [node]
        while waiting:
            for part in tree.walk(waiting.pop()):
                if isinstance(part, tree.Given):
                    found |= {f"given {name}" for name in self.roots(tree.Name(part.name))}
                elif isinstance(part, tree.Reference) and part.name not in found:
                    found.add(part.name)
                    entry = self._entries.get(part.name)
                    if isinstance(entry, Input):
                        waiting += [tree.Name(entry.origin)] if entry.origin else []
                    elif entry:
                        found |= entry.uses
        return found

    def _meaning(self, node: Node) -> Node | None:
        """What a name stands for, where that is one plain formula or another name."""
        entry = self._entries.get(node.name) if isinstance(node, tree.Name) else None
        if isinstance(entry, Input) and entry.origin:
            # With limits of its own it has fewer values than its origin.
            if entry.has_own_range or entry.whole != getattr(self._entries.get(entry.origin), "whole", False):
                return None
            name = tree.Name(entry.origin)
            return name if entry.factor == 1 else tree.Convert(name, entry.type.unit, entry.factor)
        if isinstance(entry, Quantity) and entry.sound and not entry.rounding and self._left:
            case = entry.cases[0]
            if not (case.when or case.bounds or entry.validity) and isinstance(case.result, Formula):
                self._left -= 1
                return case.result.tree
        return None
