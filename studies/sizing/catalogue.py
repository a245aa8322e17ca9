"""What `size` may choose from: plates, profiles, and the dimensions of welded sections."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from scantling.core.documents import Mapping, Text, as_list, parse_truth, read_document
from scantling.core.errors import Location, ScantlingError, refusal
from scantling.core.project.names import normal
from scantling.core.project.profiles import CATALOGUES, ROLLED, parse_profile
from scantling.core.project.reader import Project
from scantling.core.rulebook.chapters import is_yaml
from scantling.core.schemas import validate
from scantling.core.spelling import fold
from scantling.core.tables.cells import Cells
from scantling.core.tables.reader import read_table
from scantling.core.text_files import named_path
from scantling.core.units import parse_unit
from scantling.studies.ranges import read_measure, read_range
from scantling.studies.table_columns import POSITIVE, measures, place_of, require_whole_rows

SHIPPED_PROFILES = (*ROLLED, "flat_bars")
MOST_SIZES = 5000

_MOST_WELDED = 10_000_000
_TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
_WELDED_TYPES = {"tee": "tee", "t": "tee", "flatbar": "flat_bar", "fb": "flat_bar"}
_WELDED_SIZES = {"thicknesses": (4, 40), "web_heights": (40, 1500), "flange_widths": (20, 600)}


class Profile(NamedTuple):
    """`mass` is in kg/m, where the user's own catalogue gives one. `label` is its name for the section."""

    name: str
    mass: float = np.nan
    label: str = ""


@dataclass(frozen=True)
class Welded:
    """Sizes are in mm, and ascend."""

    types: tuple[str, ...]
    thicknesses: Any
    web_heights: Any
    flange_widths: Any


@dataclass(frozen=True)
class Catalogue:
    plates: Any
    profiles: tuple[Profile, ...]
    welded: Welded | None
    files: tuple[Path, ...]


def read_catalogue(project: Project) -> Catalogue:
    reader = _Reader(project.folder)
    reader.read(project.document.get("catalogue"))
    plates = np.unique(reader.plates or reader.sizes(Text.at("plates", project.location)))
    profiles = reader.profiles
    if profiles is None:
        profiles = [own for name in SHIPPED_PROFILES for own in _profiles(_columns(CATALOGUES / f"{name}.csv", None))]
    welded = None if reader.welded is None else _welded(reader.welded, reader, plates)
    if not profiles and not welded:
        raise refusal("the catalogue has no profile, and no `welded` section", project.document.place("catalogue"))
    return Catalogue(plates, tuple(profiles), welded, tuple(reader.files))


def with_catalogue_files(project: Project) -> Project:
    """No output may replace them. Only their names are read, so that one bad table does not hide the next."""
    node, files = project.document.get("catalogue"), list[Path]()
    if isinstance(node, Mapping):
        files += _named_tables(node, project.folder)
    else:
        for path in (named_path(project.folder, own) for own in as_list(node)):
            files.append(path)
            with suppress(ScantlingError):
                files += _named_tables(read_document(path), path.parent) if is_yaml(path) else ()
    return replace(project, unread_files=(*project.unread_files, *files))


def _named_tables(node: Any, folder: Path) -> list[Path]:
    if isinstance(node, Text):
        return [named_path(folder, node)] if _is_table(node) else []
    parts = node.values() if isinstance(node, Mapping) else as_list(node)
    return [path for own in parts for path in _named_tables(own, folder)]


class _Reader:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.plates: list[float] = []
        self.profiles: list[Profile] | None = None
        self.welded: Mapping | None = None
        self.files: list[Path] = []

    def read(self, node: Any) -> None:
        if isinstance(node, Mapping):
            self._read_fields(node)
            return
        for name in as_list(node):
            path = self._path(name)
            if is_yaml(path):
                fields = read_document(path, name.location)
                validate(Mapping(fields.location, {"catalogue": fields}), "project", fields.location)
                outer, self._folder = self._folder, path.parent
                self._read_fields(fields)
                self._folder = outer
                continue
            columns = _columns(path, name)
            self.plates += _thicknesses(columns) if "thickness" in columns else []
            if "profile" in columns:
                self.profiles = [*(self.profiles or ()), *_profiles(columns)]

    def _read_fields(self, fields: Mapping) -> None:
        if "plates" in fields:
            self.plates += self.sizes(fields["plates"])
        if "profiles" in fields:
            self.profiles = list(self.profiles or ())
            for name in as_list(fields["profiles"]):
                if _is_table(name) or name in SHIPPED_PROFILES:
                    self.profiles += _profiles(self._table(name, "profile"))
                else:
                    self.profiles.append(Profile(_designation(name, name.location)))
        welded = fields.get("welded")
        if isinstance(welded, Mapping):
            self.welded = welded
        elif welded is not None:
            self.welded = Mapping(welded.location) if parse_truth(welded) else None

    def sizes(self, node: Any) -> list[float]:
        """In mm: a range, or a list of measures and of tables."""
        millimetre, found = parse_unit("mm"), list[float]()
        if isinstance(node, Mapping):
            steps = read_range(node, "1 mm", millimetre)
            found += steps.at(np.arange(min(steps.count, MOST_SIZES + 1))).tolist()
        for text in () if isinstance(node, Mapping) else as_list(node):
            is_table = _is_table(text) or text == "plates"
            found += _thicknesses(self._table(text, "thickness")) if is_table else [read_measure(text, millimetre)[0]]
        if not 0 < len(found) <= MOST_SIZES or min(found) <= 0:
            raise refusal(f"this needs from 1 to {MOST_SIZES:,} sizes, each above zero", node.location)
        return [float(f"{own:.12g}") for own in found]

    def _path(self, name: Text) -> Path:
        if name in (*SHIPPED_PROFILES, "plates"):
            return CATALOGUES / f"{name}.csv"
        self.files.append(named_path(self._folder, name))
        return self.files[-1]

    def _table(self, name: Text, key: str) -> dict[str, Cells]:
        columns = _columns(self._path(name), name)
        if key not in columns:
            raise refusal(f"{name} has no column `{key}`", name.location)
        return columns


def _is_table(name: str) -> bool:
    return name.casefold().endswith(_TABLE_ENDINGS)


def _columns(path: Path, name: Text | None) -> dict[str, Cells]:
    table = read_table(path, ("profile", "thickness"), str(name or path.name), getattr(name, "location", None))
    columns = {normal(cells.name): cells for cells in table.columns}
    if not table.size or len(columns) < len(table.columns):
        cause = "has two columns with one name" if table.size else "has no rows"
        raise refusal(f"this catalogue {cause}", table.columns[0].location)
    require_whole_rows(table)
    # Beside a profile's mass or dimensions, a thickness is the profile's own and no plate's.
    if "profile" in columns and len(columns) > 2:
        columns.pop("thickness", None)
    if path.parent == CATALOGUES:
        # Every command knows the shipped sections by name, and their masses with them.
        columns = {key: own for key, own in columns.items() if key in ("profile", "thickness")}
    return columns


def _thicknesses(columns: dict[str, Cells]) -> list[float]:
    return [own for own in measures(columns["thickness"], "mm", POSITIVE).tolist() if not np.isnan(own)]


def _profiles(columns: dict[str, Cells]) -> Iterator[Profile]:
    names, dimensions = columns["profile"], columns.get("dimensions", columns["profile"])
    masses = measures(columns["mass"], "kg/m", POSITIVE).tolist() if "mass" in columns else [np.nan] * len(names.index)
    for row, mass in enumerate(masses):
        if text := dimensions.written(row) or names.written(row):
            yield Profile(
                _designation(text, place_of(names, row)), mass, names.written(row) if text != names.written(row) else ""
            )


def _designation(text: str, location: Location) -> str:
    try:
        parse_profile(text)
    except ValueError as error:
        raise refusal(f"the catalogue's `{text}` {error}", location) from None
    return str(text)


def _welded(fields: Mapping, reader: _Reader, plates: Any) -> Welded:
    names = as_list(fields.get("types"))
    for name in names:
        if fold(name) not in _WELDED_TYPES:
            raise refusal(f"a welded section is a tee or a flat_bar, not `{name}`", name.location)
    sizes = {
        key: np.unique(reader.sizes(fields[key])) if key in fields else np.arange(first, last + 1.0)
        for key, (first, last) in _WELDED_SIZES.items()
    }
    sizes["thicknesses"] = plates if fields.get("thicknesses") == "plates" else sizes["thicknesses"]
    if len(sizes["thicknesses"]) ** 2 * len(sizes["web_heights"]) > _MOST_WELDED:
        hint = "Take fewer thicknesses, or longer steps of height."
        raise refusal(
            f"there are more than {_MOST_WELDED:,} webs with a flange thickness to try", fields.location, hint
        )
    return Welded(tuple(dict.fromkeys(_WELDED_TYPES[fold(own)] for own in names or ("tee", "flat_bar"))), **sizes)
