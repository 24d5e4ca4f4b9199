"""Whether an approval extends to another type: with no test, after a new one, or not at all."""

from decimal import Decimal
from typing import Any

from engine.assessment import Assessment
from engine.dossier import Approved, Vehicle, describe
from engine.exhaust.requirements import Deterioration, Figures, declared, limits_of, standing_factors
from engine.families import durability_family, evaporative_family, outside_family
from engine.numbers import brief, settled, text, texts, within
from engine.subject import establish, inertia_class
from engine.trace import Formula
from limits import Provision
from limits.terms import POLLUTANTS, in_sentence, listing

GRANTED = "granted"
RETEST = "retest"
REFUSED = "refused"

# Top speed follows from the gearing, and the other facts left out here are judged by rules of their own.
MUST_BE_THE_SAME = (
    "category", "seats", "fuel", "second_fuel", "approval_a", "engine_capacity_cm3", "off_road", "all_wheel_drive",
    "transmission", "strokes", "crankcase_compression", "direct_injection", "supercharger",
    "supercharger_disengageable", "catalyst", "max_power_kw", "max_power_speed_rpm",
)  # fmt: skip


class Extension:
    """Compares the dossier's vehicle with the approved type."""

    def __init__(self, assessment: Assessment, approved: Approved, old: Vehicle, before: Assessment) -> None:
        self.assessment, self.before = assessment, before
        self.approved, self.old, self.new = approved, old, assessment.dossier.vehicle
        self.refused = self.retest = False
        self.reasons: list[str] = []
        self.deviations: list[Decimal] = []
        self.families: dict[str, Any] = {}
        self.deterioration = standing_factors(before)
        self.results = {
            key: value.given() for key in ("results", "gas_results") if (value := getattr(approved, key))
        }
        self.classes_higher = inertia_class(
            assessment, assessment.facts["reference_mass_kg"]
        ) - inertia_class(before, before.facts["reference_mass_kg"])

    @classmethod
    def of(cls, assessment: Assessment) -> "Extension | None":
        """None if the dossier lacks what a comparison needs; that is then refused."""
        approved = assessment.dossier.approved
        if "extension_mass" not in assessment.regime:
            title = assessment.regime.short_title
            assessment.refuse(
                "purpose", f"{title} extends no approval without tests. Judge them as for an approval."
            )
            return None
        if approved is None or approved.vehicle is None:
            assessment.refuse(
                "approved.vehicle" if approved else "approved", "This is needed for an extension."
            )
            return None
        before = assessment.given({})
        if not establish(before, approved.vehicle, "approved.vehicle"):
            return None
        return cls(assessment, approved, approved.vehicle, before)

    def judge(self, aged: Deterioration | None) -> None:
        """`aged` holds measured factors that are to replace those of the approval."""
        if self.approved.is_extension:
            reason = "The approved type was itself approved by extension, and is no base for another."
            self._refuse(
                "extension_of_extension",
                reason,
                "approved.is_extension",
                self.assessment.regime["extension_base"],
            )
        alike = self._differences()
        self._gearing()
        if alike:
            self._families()
            if aged:
                self._replace_factors(aged)
            self._mass()

    def as_json(self, awaits_tests: bool) -> dict[str, Any]:
        return {
            "outcome": REFUSED if self.refused else RETEST if awaits_tests else GRANTED,
            "gear_deviation_pct": [text(each) for each in self.deviations],
            "inertia_classes_higher": self.classes_higher,
            "reasons": self.reasons,
            "families": self.families,
            **{key: texts(self.results.get(key, {})) for key in ("results", "gas_results")},
            "deterioration_factors": texts(self.deterioration.factors) if self.deterioration else {},
        }

    def _refuse(self, code: str, reason: str, path: str, law: Provision) -> None:
        if not self.refused:
            self.reasons.clear()  # from here on, the reasons are those for refusing
        self.refused = True
        self.reasons.append(reason)
        self.assessment.block(code, reason, path, self.assessment.rely_on(law, path))

    def _allow(self, reason: str, law: Provision) -> None:
        self.assessment.rely_on(law, "extension")
        if not self.refused:
            self.reasons.append(reason)

    def _differences(self) -> bool:
        assessment, exempt = self.assessment, set()
        if self.new.category in ("M2", "N2") and "extension_category" in assessment.regime:
            law = assessment.regime.cases["extension_category"][0]
            exempt = {"category", "seats"}
            if not law.holds(assessment.facts):
                self._refuse(
                    "extension_category",
                    f"An approval extends to M2 or N2 only where {law.when}.",
                    "vehicle.category",
                    law,
                )
        if assessment.facts.get("approval") == self.before.facts.get("approval") and self.old.approval_a:
            exempt |= {"fuel", "approval_a"}  # approval A of an unleaded engine extends to its leaded setting
        pairs = {
            key: (getattr(self.old, key), getattr(self.new, key))
            for key in MUST_BE_THE_SAME
            if key not in exempt
        }
        # A fact that one side leaves out cannot differ; having no second fuel is itself a fact.
        keys = [
            key
            for key, pair in pairs.items()
            if pair[0] != pair[1] and (None not in pair or key == "second_fuel")
        ]
        if keys:
            names = listing([in_sentence(describe(f"vehicle.{key}").title) for key in keys])
            reason = f"The types differ in more than mass and gearing: {names}."
            self._refuse(
                "extension_other_type",
                reason,
                f"vehicle.{keys[0]}",
                assessment.regime["extension_differences"],
            )
        return not keys

    def _gearing(self) -> None:
        assessment, key = self.assessment, "speeds_at_1000_rpm_kmh"
        law, path = assessment.regime["extension_gearing"], f"vehicle.{key}"
        old, new = self.old.speeds_at_1000_rpm_kmh, self.new.speeds_at_1000_rpm_kmh
        if new is None:
            assessment.warn(
                "gearing_not_given", "No road speeds are given: the gearing is taken as unchanged.", path, law
            )
        elif old is None:
            assessment.refuse(f"approved.{path}", "This is needed to compare the gearing.")
        elif len(old) != len(new):
            self._refuse("extension_gearing", "The types differ in their number of gears.", path, law)
        else:
            for gear, (v1, v2) in enumerate(zip(old, new, strict=True)):
                formula = Formula(f"Deviation E of gear {gear + 1}", "100 × |V2 − V1| / V1", "%")
                at = f"extension.gear_deviation_pct.{gear}"
                self.deviations.append(
                    assessment.step(formula, law, at, 100 * abs(v2 - v1) / v1, V1=v1, V2=v2)
                )
            self._judge_gearing(settled(max(self.deviations)), path, law)

    def _judge_gearing(self, largest: Decimal, path: str, law: Provision) -> None:
        free, most = law["no_test_up_to_pct"], law["new_test_up_to_pct"]
        found = f"The gearing differs by up to {brief(largest, free, most)} %"
        if largest > most:
            self._refuse("extension_gearing", f"{found}, where at most {most} % is allowed.", path, law)
        elif largest > free:
            self.retest = True
            self._allow(f"{found}: above {free} %, so the type I test must be repeated.", law)
        else:
            self._allow(
                f"{found}, within the {free} % that needs no test."
                if largest
                else "The gearing is the same.",
                law,
            )

    def _mass(self) -> None:
        # A change of mass can move a vehicle into another class of limits; then both classes' rules hold.
        laws, steps = (
            [each.one("extension_mass") for each in (self.assessment, self.before)],
            self.classes_higher,
        )
        side, key = ("higher", "classes_higher") if steps > 0 else ("lower", "classes_lower")
        found = (
            f"The inertia is {abs(steps)} class{'es' if abs(steps) > 1 else ''} {side}"
            if steps
            else "The inertia is the same"
        )
        for law in laws:
            if abs(steps) > law.values.get(key, abs(steps)):
                return self._refuse(
                    "extension_mass",
                    f"{found}, where at most {law[key]} is allowed.",
                    "vehicle.unladen_mass_kg",
                    law,
                )
        tested = [
            any(each.case == "type_1" for each in one.all("required_tests"))
            for one in (self.assessment, self.before)
        ]
        units = {each.one("type_1_limits").unit for each in (self.assessment, self.before)}
        if len(units) > 1 or tested == [True, False]:
            reason = "At this mass the type needs another type I test than the approved one had."
            return self._refuse("extension_mass", reason, "vehicle.max_mass_kg", laws[0])
        lighter = steps < 0 and any(law["lighter_needs_results_within_its_limits"] for law in laws)
        stricter = (self.before.facts.get("class"), self.assessment.facts.get("class")) == ("N1", "M")
        if tested[0] and (lighter or stricter):
            return self._within_limits(f"{found}, and", laws[0])
        return self._allow(f"{found}.", laws[0])

    def _approved_results(self, limits: Figures) -> dict[str, Figures]:
        keys = ("results", "gas_results") if self.old.second_fuel else ("results",)
        for key in keys:
            if (
                figures := declared(self.assessment, getattr(self.approved, key), f"approved.{key}", limits)
            ) is None:
                self.results.pop(key, None)
            elif not self.results[key].keys() >= limits.keys():
                self.results[key] = figures
        return {key: self.results[key] for key in keys if key in self.results}

    def _within_limits(self, opening: str, law: Provision) -> None:
        table, limits = limits_of(self.assessment, "type_1_limits", None)
        self.assessment.rely_on(table, "extension")
        over = [
            f"{POLLUTANTS[name]} is {brief(results[name], limit)} {table.unit} (limit {limit})"
            for results in self._approved_results(limits).values()
            for name, limit in limits.items()
            if not within(results[name], limit, False)
        ]
        if over:
            reason = f"{opening} the approved results are not below this type's limits: {listing(over)}."
            self._refuse("extension_results", reason, "approved.results", law)
        else:
            self._allow(f"{opening} the approved results are below this type's limits.", law)

    def _replace_factors(self, aged: Deterioration) -> None:
        law, unit = self.assessment.regime["factor_replacement"], self.assessment.one("type_1_limits").unit
        former = self.deterioration.factors if self.deterioration else aged.factors
        for key, results in self._approved_results(aged.factors).items():
            self.results[key] = {}
            for name, factor in aged.factors.items():
                formula = Formula(
                    f"{POLLUTANTS[name]}, with the measured factor", "approved / old × new", unit
                )
                inputs = {"approved": results[name], "old": former[name], "new": factor}
                value = results[name] * factor / former[name]
                self.results[key][name] = self.assessment.step(
                    formula, law, f"extension.{key}.{name}", value, **inputs
                )
        self.deterioration = aged
        self._within_limits("With the measured factors,", law)

    def _families(self) -> None:
        old, new = self.old, self.new
        if (
            (law := self.assessment.find("evaporative_family"))
            and old.evaporative_system
            and new.evaporative_system
        ):
            self._family(
                "evaporative", evaporative_family(old.evaporative_system, new.evaporative_system, law), law
            )
        if (
            (law := self.assessment.find("durability_family"))
            and old.durability_system
            and new.durability_system
        ):
            # A differing capacity has been refused already; one that is left out cannot differ.
            capacity = new.engine_capacity_cm3 or old.engine_capacity_cm3 or Decimal(0)
            family = durability_family(
                old.durability_system, new.durability_system, (capacity, capacity), self.classes_higher, law
            )
            self._family("durability", family, law)

    def _family(self, name: str, family: dict[str, Any], law: Provision) -> None:
        self.families[name] = family
        if family["member"]:
            self._allow(f"The type belongs to the approved type's {name} family.", law)
        else:
            self._refuse("outside_family", outside_family(family), f"vehicle.{name}_system", law)
