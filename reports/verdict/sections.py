"""Sorts a result's words, findings and steps into one section for each test."""

from dataclasses import dataclass, field

from limits.terms import CHOICES, TESTS
from reports.charts.production import production_charts
from reports.verdict import others
from reports.verdict.exhaust import Exhaust, has_marks, records_of
from reports.verdict.steps import Json, Step, Steps, scope_of
from reports.verdict.tables import Table

EXTENSION_VERDICTS = {"granted": "pass", "retest": "incomplete", "refused": "fail"}


@dataclass(frozen=True)
class Note:
    """A finding, with the run or vehicle that it is about."""

    about: str
    finding: Json


@dataclass
class Section:
    name: str
    title: str
    verdict: str
    summary: str
    required: bool = True
    next_step: str = ""
    setting: str = ""
    # The finding that says why it does not pass.
    cited: Json | None = None
    charts: list[tuple[str, str]] = field(default_factory=list)
    # For the bars' key: their marks, whether they show deterioration, and whether a run does not count.
    marks: list[Json] = field(default_factory=list)
    deteriorated: bool = False
    outlined: bool = False
    tables: list[Table] = field(default_factory=list)
    outlook: Table | None = None
    notes: list[Note] = field(default_factory=list)
    # The steps of each run, then those of the test as a whole.
    workings: list[tuple[str, list[Step]]] = field(default_factory=list)

    @property
    def short_title(self) -> str:
        return self.title.partition(":")[0]


@dataclass(frozen=True)
class Verdict:
    result: Json
    sections: list[Section]
    # Findings and steps that belong to no test.
    notes: list[Note]
    workings: list[Step]


def lay_out(result: Json) -> Verdict:
    steps = Steps(result)
    sections = [_test(name, result, steps) for name in TESTS if name in result["tests"]]
    if extension := result.get("extension"):
        sections.insert(0, _extension(extension, result, steps))
    for number, feature in enumerate(result.get("design_features", []), 1):
        sections.append(
            Section(
                f"design-{number}", feature["title"], feature["verdict"], feature["summary"], cited=feature
            )
        )
    tests = {f"tests.{name}" for name in result["tests"]}
    said = result.get("extension", {}).get("reasons", [])
    general = [
        Note("", finding)
        for finding in result["findings"]
        if _test_of(finding["path"]) not in tests and finding["message"] not in said
    ]
    return Verdict(result, sections, general, steps.outside(result["tests"]))


def lay_out_record(result: Json, path: str) -> Section | None:
    """One run or one vehicle by itself; for the path of a test, that test."""
    name, steps = path.split(".")[1], Steps(result)
    if name not in result["tests"]:
        return None
    test, whole = result["tests"][name], _test(name, result, steps)
    record = next((each for each in records_of(f"tests.{name}", test) if each.path == path), None)
    if record is None:
        return whole
    shown = record.shown
    section = Section(name, "Result", shown.get("verdict", ""), shown.get("summary", ""))
    if "runs" in test:
        alone = {key: test[key] for key in ("limits", "unit", "marks", "deterioration_factors")}
        exhaust = Exhaust(
            f"tests.{name}", alone | {"runs": [shown] if ".runs." in path else []}, steps, [record]
        )
        section.charts, section.tables = list(exhaust.charts()), [exhaust.table()]
        section.deteriorated, section.outlined = bool(exhaust.factors), not shown["used"]
    else:
        section.tables = list(others.tables(path, shown, steps))
    section.notes = [Note("", note.finding) for note in whole.notes if scope_of(note.finding["path"]) == path]
    section.workings = [("", steps.of(path))] if steps.of(path) else []
    return section


def _test(name: str, result: Json, steps: Steps) -> Section:
    test, path = result["tests"][name], f"tests.{name}"
    section = Section(
        name, test["title"], test["verdict"], test["summary"], test["required"], test["next_step"] or ""
    )
    if "runs" in test:
        _add_exhaust(section, path, test, steps)
    else:
        section.charts, section.tables = (
            list(others.charts(path, test)),
            list(others.tables(path, test, steps)),
        )
    section.cited = test if "source" in test else None
    labels = {record.path: record.label for record in records_of(path, test)}
    for finding in result["findings"]:
        if finding["path"] == path and finding["message"].endswith(test["summary"]):
            section.cited = finding
        elif _test_of(finding["path"]) == path:
            section.notes.append(Note(labels.get(scope_of(finding["path"]), ""), finding))
    scopes = labels | {path: "The test as a whole" if labels else ""}
    section.workings = [(label, steps.of(scope)) for scope, label in scopes.items() if steps.of(scope)]
    return section


def _add_exhaust(section: Section, path: str, test: Json, steps: Steps) -> None:
    exhaust = Exhaust(path, test, steps, records_of(path, test))
    section.setting = CHOICES["cycle"].get(test["cycle"], "")
    section.charts, section.tables, section.outlook = (
        list(exhaust.charts()),
        [exhaust.table()],
        exhaust.outlook(),
    )
    if test.get("method"):
        section.charts += production_charts(test)
    section.marks = test["marks"] if has_marks(test) else []
    section.deteriorated = bool(exhaust.factors) and has_marks(test)
    section.outlined = has_marks(test) and any(not run["used"] for run in test["runs"])
    if test.get("sequence"):
        section.tables.append(others.sequence_table(path, test, steps))


def _extension(extension: Json, result: Json, steps: Steps) -> Section:
    verdict = EXTENSION_VERDICTS[extension["outcome"]]
    if extension["outcome"] == "retest":
        verdict = result["verdict"]
    section = Section("extension", "Extension: mass and gearing", verdict, " ".join(extension["reasons"]))
    section.cited = next(
        (each for each in result["findings"] if each["message"] in extension["reasons"]), None
    )
    section.tables = list(others.extension_tables(extension, steps))
    return section


def _test_of(path: str) -> str:
    return ".".join(path.split(".")[:2])
