"""The public rulebook."""

from itertools import groupby
from operator import itemgetter
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

import limits
from limits import contents

SKETCH_WIDTH, SKETCH_HEIGHT = 1000, 100


def regime_or_404(id: str) -> limits.Regime:
    try:
        return limits.regime(id)
    except KeyError:
        raise Http404("There is no such regime.") from None


@login_not_required
@require_safe
def rulebook(request: HttpRequest) -> HttpResponse:
    regimes = [contents.summary(each) for each in limits.regimes()]
    return render(request, "limits/rulebook.html", {"regimes": regimes, "standings": contents.standings()})


@login_not_required
@require_safe
def regime(request: HttpRequest, id: str) -> HttpResponse:
    found = regime_or_404(id)
    context = {
        "regime": contents.summary(found),
        "amends": limits.regime(found.amends) if found.amends else None,
        "sections": contents.sections(found),
        "dated": [each for each in contents.provisions(found) if each["dates"]],
        "sketches": [
            _sketch(cycle["title"], part)
            for cycle in contents.driving_cycles(found)
            for part in cycle["parts"]
        ],
    }
    return render(request, "limits/regime.html", context)


@login_not_required
@require_safe
def readings(request: HttpRequest) -> HttpResponse:
    groups = [(title, list(found)) for title, found in groupby(contents.readings(), itemgetter("applies_to"))]
    return render(request, "limits/readings.html", {"groups": groups})


@login_not_required
@require_safe
def by_standing(request: HttpRequest, standing: str) -> HttpResponse:
    groups = [
        (regime, [each for each in contents.provisions(regime) if each["standing"] == standing])
        for regime in limits.regimes()
    ]
    return render(request, "limits/by_standing.html", {"groups": groups, "standing": standing})


def _sketch(title: str, part: dict[str, Any]) -> dict[str, Any]:
    """A cycle's outline, scaled to fill its frame."""
    corners = [(float(second), float(speed)) for second, speed in part["manual"]]
    duration, top_speed = corners[-1][0], max(speed for _, speed in corners)
    points = " ".join(
        f"{second / duration * SKETCH_WIDTH:.1f},{(1 - speed / top_speed) * SKETCH_HEIGHT:.1f}"
        for second, speed in corners
    )
    return {
        "title": ": ".join(filter(None, [title, part["title"]])),
        "duration": f"{duration:,g}",
        "top_speed": f"{top_speed:g}",
        "frame": f"0 0 {SKETCH_WIDTH} {SKETCH_HEIGHT}",
        "points": points,
    }
