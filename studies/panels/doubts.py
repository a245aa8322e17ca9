"""Where a panel's model is not quite its member, or a verdict rests on a favour of the model."""

from collections.abc import Iterator, Mapping, Sequence
from math import isclose

from scantling.core.numbers import format_number
from scantling.core.rulebook.model import Input
from scantling.core.units import parse_unit
from scantling.evaluators.results import Result
from scantling.studies.panels.loads import OWN_LOAD, as_beam
from scantling.studies.panels.panel import Load, Panel, Record

_UNSETTLED = 0.1
_POSITIONS = ("load_case", "patch_centre", "patch_offset")
_STRENGTHS = ("plate_yield_strength", "yield_strength")
# Every input that shapes the model lies behind one of these entries.
_SHAPING = ("beam_inertia", "beam_length", "support", "cutout_height")


def require_same_member(model: Record, rule: Record) -> None:
    """A value that is given for one rulebook alone would change its load and limits, but not the model."""
    rulebook = rule.scope.rulebook
    inputs = {own.column: own for own in model.scope.rulebook.inputs_of(_SHAPING) if own.type.kind != "text"}
    shaping = {own.name: inputs[column] for column, own in rulebook.columns.items() if column in inputs}
    for name, entry in rulebook.entries.items():
        shared = next((shaping[own] for own in (name, *rulebook.stands_for(entry)) if own in shaping), None)
        if shared and rule.given(name) and not rule.status(name)[0] and not _is_same(model, shared, rule, name):
            meant = shared.part_of if shared.part_of and rule.given(shared.part_of) else shared.column
            raise model.refusal(f"the model would not follow a value for {rulebook.name} alone; give `{meant}` instead")


def _is_same(model: Record, shared: Input, rule: Record, name: str) -> bool:
    if model.status(shared.name)[0]:
        return False
    if shared.type.labels:
        return rule.label(name) == model.label(shared.name)
    return isclose(rule.number(name, str(shared.type.unit)), model.number(shared.name))


def looser_support(panel: Panel, model: Record) -> str:
    """Why the model is not that of this member, if its ends are less than fixed."""
    support = model.label("support") if panel.profile and model.given("support") else "fixed"
    reason = f"the model's ends are fixed, which flatters a member whose support is {support}"
    return reason * (support not in ("fixed", "continuous"))


def model_warnings(
    panel: Panel, model: Record, rules: Sequence[Record], mesh_changes: Mapping[str, float]
) -> Iterator[str]:
    if reason := looser_support(panel, model):
        yield f"{reason.capitalize()}."
    for name in ("deflection", "permanent_set"):
        if abs(mesh_changes.get(name, 0)) > _UNSETTLED:
            yield f"{name} moves by {mesh_changes[name]:+.0%} from the coarser mesh. Try a smaller element_size."
    for side, room in {"along": panel.span, "across": panel.width}.items():
        if model.given(name := f"applied_patch_{side}") and model.number(name) > room + 1:
            yield f"The panel is {room:g} mm {side} the span. What the patch has beyond that is left out."
    for name in _POSITIONS if any(map(model.given, OWN_LOAD)) else ():
        if any(own.given(name) for own in rules):
            yield f"`{name}` has no effect on a pressure or a patch of your own, which lies in the middle."
    if panel.profile and model.number("cutout_height"):
        yield "The model's web has no cut-out."


def favours(row: Result, panel: Panel, model: Record, loads: Sequence[Load]) -> Iterator[str]:
    """What a stress that passes in a stiffened panel may owe that to."""
    if row.status != "pass" or row.check == "deflection" or not panel.profile:
        return
    factor = parse_unit(row.unit or "").factor_to(parse_unit("MPa"))
    if row.check == "shear_stress":
        shear = max(as_beam(panel, model, own).number("beam_shear_stress") for own in loads)
        if shear > (row.required or 0) * factor:
            yield f"as a beam whose web carries all the force, the member fails, at {format_number(shear)} MPa"
        return
    if model.label("kind") == "stiffener" and not model.given("support"):
        yield "the stiffener has no `support`, and its ends are taken to be fixed"
    if not any(model.status(own)[0] for own in _STRENGTHS):
        plating, member = map(model.number, _STRENGTHS)
        if plating < min(member, (row.provided or 0) * factor):
            yield f"the plating yields at {format_number(plating)} MPa, and its own stress is not judged"
