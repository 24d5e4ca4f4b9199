"""What a decision entitles a vehicle's plate to bear: R83's approval mark, or 72/306's symbol."""

import limits
from reports import marks
from reports.certificate.forms import form
from reports.snapshots import Communication


def mark_kind(decision: Communication) -> str:
    if decision.outcome not in ("granted", "extended"):
        return ""
    if form(decision.form).regulation:
        return "approval_mark" if decision.number else ""
    return "smoke_symbol" if _coefficient(decision) else ""


def mark_of(decision: Communication) -> str:
    """As SVG, for a decision that has a `mark_kind`."""
    if form(decision.form).regulation:
        return marks.approval_mark(
            decision.authority.distinguishing_number, _mark_text(decision), _diameter(decision)
        )
    return marks.smoke_symbol(
        _coefficient(decision), float(_regime(decision)["absorption_symbol"]["height_mm"])
    )


def circle_of(decision: Communication) -> str:
    """The country's circle at the head of a communication under a UN regulation."""
    country = decision.authority.distinguishing_number
    return (
        marks.country_circle(country, _diameter(decision))
        if country and form(decision.form).regulation
        else ""
    )


def caption(decision: Communication) -> str:
    if form(decision.form).regulation:
        country = marks.country_code(decision.authority.distinguishing_number)
        return f"Approval mark: {country} {_mark_text(decision)}"
    return f"Absorption symbol: {_coefficient(decision)} m⁻¹"


def _mark_text(decision: Communication) -> str:
    return f"{form(decision.form).regulation}R-{decision.number} {decision.letter}".strip()


def _coefficient(decision: Communication) -> str:
    smoke = decision.evaluation.result["tests"].get("smoke", {}) if decision.evaluation else {}
    # The engine has rounded it to the decimals that the rulebook gives.
    return smoke.get("symbol_per_m") or ""


def _diameter(decision: Communication) -> float:
    return float(_regime(decision)["approval_mark"]["diameter_mm"])


def _regime(decision: Communication) -> limits.Regime:
    """The first that prescribes this form, and so its mark."""
    return next(regime for regime in limits.regimes() if regime.form == decision.form)
