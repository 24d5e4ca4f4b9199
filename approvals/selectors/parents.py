"""A family's parent, as a dossier states it, against the register.

R83 7.6 and 7.7 extend an approval, which only the authority that granted it can do (6.1)."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet
from pydantic import BaseModel

from approvals import search_keys
from approvals.models import Approval, Decision
from approvals.selectors.hindsight import as_corrected, faults_of_tests
from approvals.selectors.reports import regimes_of_act
from engine.dossier import describe
from engine.dossier.tests import DurabilityParent, EvaporativeParent
from engine.families import compared_as
from limits.terms import in_sentence, listing

Json = dict[str, Any]

PARENTS: dict[str, type[BaseModel]] = {"type_4": EvaporativeParent, "type_5": DurabilityParent}
WORDS = {"type_4": "type IV test", "type_5": "ageing test"}
# Each test that can be run on gas, and the fact of the vehicle that names the gas.
GAS_TESTS = {"type_1": "fuel", "type_1_gas": "second_fuel"}
# The parent's results are copied from a report, which rounds them.
RATIO_TOLERANCE = Decimal("0.005")


def as_parent(issue: Decision, test: str) -> Json | None:
    """What a type hands on to its family. Nothing, unless it had that test itself and passed it."""
    vehicle, result = issue.version.dossier["vehicle"], _result_of(issue, test)
    if result.get("verdict") != "pass" or result.get("parent") or result.get("method") == "fixed":
        return None
    known = {"approval_number": issue.number} | vehicle | result
    parent = {key: known.get(key) for key in PARENTS[test].model_fields}
    return parent if all(parent.values()) else None


def faults_of_parents(manufacturer: int, dossier: Json, *, is_new: bool) -> Iterator[str]:
    """`is_new`: the member is not approved yet. One that is keeps its parent's test after a withdrawal."""
    tests = dossier.get("tests") or {}
    issues = Decision.objects.filter(
        manufacturer=manufacturer,
        regime__in=regimes_of_act(dossier["regime"]),
        outcome__in=[Decision.Outcome.GRANTED, Decision.Outcome.EXTENDED],
    ).select_related("approval", "version")
    for test in PARENTS:
        if typed := tests.get(test, {}).get("parent"):
            yield from _faults_of_named(issues, test, typed, is_new)
    for test, fact in GAS_TESTS.items():
        if typed := tests.get(test, {}).get("gas_family"):
            yield from _faults_on_gas(issues, dossier["vehicle"].get(fact), typed, is_new)


def _faults_of_named(issues: QuerySet[Decision], test: str, typed: Json, is_new: bool) -> list[str]:
    number = typed["approval_number"]
    named = issues.filter(approval__keys__key=search_keys.compact(number), approval__keys__is_number=True)
    found = list(named.order_by("-id"))
    parent = f"The parent for the {WORDS[test]}"
    if not found:
        return [f"{parent}: {number} is not an approval of this manufacturer in the register."]
    if is_new and all(map(_is_withdrawn, found)):
        return [f"{parent}: approval {number} was withdrawn."]
    faults = [_against(issue, test, typed) for issue in found if _was_tested(issue, test)]
    nearest = min(faults, key=len, default=[f"approval {number} had no {WORDS[test]} of its own."])
    return [f"{parent}: {fault}" for fault in nearest]


def _was_tested(issue: Decision, test: str) -> bool:
    own = (issue.dossier or {}).get("tests", {}).get(test, {})
    return bool(own) and "parent" not in own and own.get("method") != "fixed"


def _against(issue: Decision, test: str, typed: Json) -> list[str]:
    corrected = as_corrected(issue)
    granted, today = as_parent(issue, test), as_parent(corrected.issue, test)
    if granted is None:
        return [f"approval {issue.number} describes no family for it."]
    if today and not _differences(test, typed, today):
        return list(faults_of_tests(issue, test))
    if differing := _differences(test, typed, granted):
        return [f"it differs from approval {issue.number} in the register in: {listing(differing)}."]
    if today is None or _has_higher_factors(today, granted):
        return [f"report {corrected.reports} has corrected it for the worse."]
    return list(faults_of_tests(issue, test))


def _differences(test: str, typed: Json, registered: Json) -> list[str]:
    stated, known = (PARENTS[test].model_validate(each).model_dump() for each in (typed, registered))
    if test == "type_4" and _is_rounding_of(stated["total_g"], known["total_g"]):
        known["total_g"] = stated["total_g"]
    keys = [key for key in known if key != "approval_number" and _plain(stated[key]) != _plain(known[key])]
    return [in_sentence(describe(f"tests.{test}.parent.{key}").title) for key in keys]


def _is_rounding_of(typed: Decimal, exact: Decimal) -> bool:
    last_place = min(int(typed.as_tuple().exponent), -1)
    return abs(typed - exact) <= Decimal("0.5").scaleb(last_place)


def _plain(value: Any) -> Any:
    """As the engine compares a family."""
    if isinstance(value, dict):
        return {key: _plain(inner) for key, inner in value.items() if key != "separator_accepted"}
    return compared_as(value) if isinstance(value, str) else value


def _has_higher_factors(today: Json, granted: Json) -> bool:
    before, after = (each.get("deterioration_factors", {}) for each in (granted, today))
    return any(Decimal(after[name]) > Decimal(before[name]) for name in before)


def _faults_on_gas(issues: QuerySet[Decision], gas: str, typed: Json, is_new: bool) -> list[str]:
    """The dossier names no parent, so one is looked for that gives the same ratios r."""
    faults = []
    for test, fact in GAS_TESTS.items():
        on_gas = issues.filter(**{f"dossier__vehicle__{fact}": gas})
        for issue in on_gas.filter(**{f"result__tests__{test}__has_key": "reference_fuels"}):
            result = _result_of(as_corrected(issue).issue, test)
            if _gives_ratios(result, typed) and not (is_new and _is_withdrawn(issue)):
                faults.append(list(faults_of_tests(issue, test)))
    unknown = "no approval of this manufacturer in the register had these results on both reference fuels."
    return [f"The parent of the gas family: {fault}" for fault in min(faults, key=len, default=[unknown])]


def _gives_ratios(result: Json, typed: Json) -> bool:
    if result.get("verdict") != "pass" or not (result.get("reference_fuels") and result.get("family_ratios")):
        return False
    first, second = typed["parent_on_a_or_g20"], typed["parent_on_b_or_g25"]
    for name in result["limits"]:
        if not (ratio := result["family_ratios"].get(name)):
            continue
        expected = Decimal(ratio) * Decimal(str(first.get(name) or 0))
        if not expected or abs(Decimal(str(second.get(name) or 0)) / expected - 1) > RATIO_TOLERANCE:
            return False
    return True


def _result_of(issue: Decision, test: str) -> Json:
    return dict((issue.result or {}).get("tests", {}).get(test, {}))


def _is_withdrawn(issue: Decision) -> bool:
    return issue.approval is not None and issue.approval.status == Approval.Status.WITHDRAWN
