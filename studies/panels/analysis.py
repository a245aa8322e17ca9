"""Analyses one member under each rulebook's loads, and judges the results by that rulebook's limits."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from scantling.core.errors import refusal
from scantling.core.masks import spread
from scantling.core.project.binding import Layer
from scantling.core.project.reader import Project
from scantling.core.rulebook.library import PANEL
from scantling.core.rulebook.loader import load_shipped
from scantling.core.rulebook.model import BASES, Rulebook, weakest
from scantling.core.spelling import suggestion
from scantling.core.tables.cells import Cells
from scantling.core.tracking import Tracker, untracked
from scantling.evaluators.results import Result, ResultTable
from scantling.evaluators.runner import Run, overrides
from scantling.evaluators.scope import Scope
from scantling.evaluators.selection import select_rulebooks
from scantling.evaluators.verdicts import remarks
from scantling.studies.design import ANALYSED
from scantling.studies.panels.deck import write_deck
from scantling.studies.panels.doubts import favours, looser_support, model_warnings, require_same_member
from scantling.studies.panels.loads import OWN_LOAD, Loading, as_beam, find_loads
from scantling.studies.panels.mesh import Mesh, mesh_panel
from scantling.studies.panels.panel import MODEL, Load, Panel, Record, read_panel
from scantling.studies.panels.response import Response, read_response
from scantling.studies.panels.solver import find_solver, solve

UNITS = {
    "deflection": "mm",
    "von_mises_stress": "MPa",
    "shear_stress": "MPa",
    "permanent_set": "mm",
    "panel_deflection": "mm",
}


def panel_rulebook() -> Rulebook:
    return load_shipped(PANEL)


@dataclass(frozen=True)
class Case:
    """One load of one rulebook. `response` is the plastic one, where that was asked for."""

    rulebook: str | None
    name: str
    load: Load
    linear: Response
    response: Response


@dataclass(frozen=True)
class Analysis:
    """`governing` has the greatest stress, or the greatest permanent set. `coarse` is its response on the other mesh.

    `beam` has, for each of some values, the beam formula's and the linear model's.
    """

    run: Run
    member: str
    panel: Panel
    cases: Sequence[Case]
    governing: Case | None
    coarse: Response | None
    mesh_changes: Mapping[str, float]
    beam: Mapping[str, tuple[float, float]]
    results: ResultTable

    @property
    def values(self) -> dict[str, float | None]:
        """The greatest over all cases, in the `UNITS`."""
        return _greatest([own.response for own in self.cases])


def start_direct(
    project: Project, member: str, rules: Sequence[str | Path | Rulebook], settings: Mapping[str, Any]
) -> "Model":
    """Without rules there is no verdict, and the pressure must be given."""
    selection = select_rulebooks(project, rules or ([] if project.rules else [panel_rulebook()]))
    run = Run(project, selection.knowing([panel_rulebook()]), overrides(settings))
    rows = np.flatnonzero(run.members.ids == member)
    if not len(rows):
        raise refusal(f"there is no member `{member}`", project.location, suggestion(member, run.members.ids[:5000]))
    return Model(run, int(rows[0]))


class Model:
    """A member's panel and loads, before anything is solved."""

    def __init__(self, run: Run, row: int) -> None:
        self.run, self._row, self._member = run, row, run.members.names[row]
        described, rows = run.members.describe(row), np.array([row])
        self._own = Record(Scope(panel_rulebook(), run.inputs_under(panel_rulebook()).taken(rows)), described)
        if spread(run.members.bad, run.members.size)[row]:
            raise self._own.refusal(run.members.problem(row))
        self.panel, self._size = read_panel(self._own), self._own.number("element_size")
        self._rules = [
            Record(Scope(own.rulebook, own.inputs.taken(rows)), described)
            for own in run.member_scopes
            if own.rulebook.checks
        ]
        for own in self._rules:
            require_same_member(self._own, own)
        self._loadings: dict[Rulebook | None, Loading] = {
            own.scope.rulebook: find_loads(self.panel, self._own, own) for own in self._rules
        } or {None: find_loads(self.panel, self._own, None)}

    def deck(self) -> tuple[str, str]:
        """That of the first load case, and a remark on any others."""
        cases = [(name, load) for own in self._loadings.values() for name, load in own.loads.items()]
        if not cases:
            raise self._own.refusal(next(iter(self._loadings.values())).reason)
        others = f", of {len(cases)}; --rules and --set load_case pick another" * (len(cases) > 1)
        return write_deck(
            self.panel, mesh_panel(self.panel, cases[0][1], self._size), for_viewing=True
        ), f"The deck has the load case {cases[0][0]}{others}."

    def analyse(self, solver: str | None = None, track: Tracker = untracked) -> Analysis:
        linear, timeout = replace(self.panel, curves=()), self._own.number("solver_timeout")
        wanted = [
            (book.name if book else None, name, load)
            for book, own in self._loadings.items()
            for name, load in own.loads.items()
        ]
        # All meshes first, so that one that is too large is refused before any is solved.
        meshes = {load: mesh_panel(self.panel, load, self._size) for *_, load in wanted}
        program = find_solver(solver) if wanted else ""

        def respond(panel: Panel, mesh: Mesh) -> Response:
            return read_response(solve(write_deck(panel, mesh), program, timeout), panel, mesh)

        runs = [(panel, load) for load in meshes for panel in dict.fromkeys([linear, self.panel])]
        found = {(panel, load): respond(panel, meshes[load]) for panel, load in track(runs, "Solving", len(runs))}
        cases = [Case(book, name, load, found[linear, load], found[self.panel, load]) for book, name, load in wanted]
        governing = max(
            cases,
            key=lambda own: (round(own.response.permanent_set or 0, 2), own.response.von_mises_stress),
            default=None,
        )
        coarse = None
        if governing and self._own.number("compare_meshes"):
            coarse = respond(self.panel, mesh_panel(self.panel, governing.load, 2 * self._size))
        changes = _mesh_changes(governing.response, coarse) if governing and coarse else {}
        rows = [row for book, own in self._loadings.items() if book for row in self._judged(book, own, cases)]
        warnings = [*self.run.input_warnings, *model_warnings(self.panel, self._own, self._rules, changes)]
        results = ResultTable.from_rows(self.run.project.name, self.run.input_notices, warnings, rows)
        beam = self._beam(governing) if governing else {}
        return Analysis(self.run, self._member, self.panel, cases, governing, coarse, changes, beam, results)

    def _judged(self, rulebook: Rulebook, loading: Loading, cases: Sequence[Case]) -> Iterator[Result]:
        """The rulebook's own checks, given the linear results. None is better sourced than the load and the model."""
        rows = []
        if loading.loads:
            values = _greatest([own.linear for own in cases if own.rulebook == rulebook.name])
            is_own = np.arange(self.run.members.size) == self._row
            cells = [
                Cells(name, UNITS[name], MODEL, numbers=np.where(is_own, values[name] or np.nan, np.nan))
                for name in ANALYSED
            ]
            results = Run(
                self.run.project,
                self.run.selection.only(rulebook),
                self.run.settings,
                [*self.run.changes, Layer(cells)],
            ).results
            rows = [
                own
                for own in results.rows(np.flatnonzero(results.columns["member_row"] == self._row))
                if own.check in ANALYSED
            ]
        if not rows:
            status, reason = (
                loading.status or "not_covered",
                loading.reason or "this rulebook has no limit for such results",
            )
            yield Result(
                self._member, rulebook.name, None, None, None, None, None, None, status, None, reason, None, (), ()
            )
        of_load = remarks(list(loading.flags), 0)
        pins = list(filter(self._own.given, OWN_LOAD))
        looser = looser_support(self.panel, self._own)
        for own in rows:
            if looser and own.status in ("pass", "fail"):
                own = replace(own, status="not_covered", utilisation=None, message=looser)
            doubts = list(favours(own, self.panel, self._own, list(loading.loads.values())))
            yield replace(
                own,
                basis=weakest(
                    "interpretation",
                    own.basis or BASES[0],
                    *(flag.kind for flag in loading.flags if flag.kind in BASES),
                ),
                message="; ".join(filter(None, [own.message, of_load.message, *doubts])) or None,
                given=tuple(dict.fromkeys([*own.given, *of_load.given, *pins])),
                warnings=(*own.warnings, *of_load.warnings, *doubts),
            )

    def _beam(self, case: Case) -> dict[str, tuple[float, float]]:
        beam, found = as_beam(self.panel, self._own, case.load), case.linear
        computed = {
            "deflection": found.middle_deflection,
            "middle_stress": found.middle_stress or 0,
            "end_stress": found.von_mises_stress,
            "shear_stress": found.shear_stress,
        }
        return {name: (beam.number(f"beam_{name}"), own) for name, own in computed.items() if own is not None}


def _mesh_changes(fine: Response, coarse: Response) -> dict[str, float]:
    """From the coarse mesh to the fine, as shares of the coarse one's values."""
    after, before = _greatest([fine]), _greatest([coarse])
    # A panel that stays elastic has no set to compare.
    least = dict.fromkeys(UNITS, 1e-9) | {"permanent_set": 1e-3 * fine.deflection}
    return {
        name: own / max(before[name] or 0, least[name]) - 1 for name, own in after.items() if own and own > least[name]
    }


def _greatest(responses: Sequence[Response]) -> dict[str, float | None]:
    listed = {name: [getattr(own, name) for own in responses] for name in UNITS}
    return {name: max(own) if own and None not in own else None for name, own in listed.items()}
