"""The one error that bad input raises, and the shape of its message."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Location:
    """A place in a file, or an origin without lines such as `--set`."""

    file: str
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Excerpt:
    """A formula to quote, and the part of it to underline."""

    key: str
    text: str
    start: int
    end: int

    def __str__(self) -> str:
        lead = f"    {self.key}: "
        marks = " " * (len(lead) + self.start) + "^" * max(1, self.end - self.start)
        return lead + self.text.replace("\n", " ")[: max(200, self.end + 40)] + "\n" + marks


@dataclass(frozen=True)
class Fault:
    """One thing that is wrong: what, where, and how to mend it."""

    message: str
    location: Location | None = None
    hint: str = ""
    excerpt: Excerpt | None = None

    def order(self) -> tuple[str, int]:
        """For sorting by file and line."""
        return (self.location.file, self.location.line or 0) if self.location else ("", 0)

    def __str__(self) -> str:
        lines = [f"{self.location}: {self.message}" if self.location else self.message]
        if self.excerpt:
            lines.append(str(self.excerpt))
        if self.hint:
            lines.append(f"  {self.hint}")
        return "\n".join(lines)


class ScantlingError(Exception):
    """Input that cannot be used. Its text names the file, the place and the cause of each fault."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def refusal(message: str, location: Location | None = None, hint: str = "") -> ScantlingError:
    """An error that holds a single fault."""
    return ScantlingError(Fault(message, location, hint))
