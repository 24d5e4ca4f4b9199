"""A sealed certificate against WeasyPrint's bare render of the same HTML. The bound is 1.5."""

import gc
import os
import statistics
import sys
import time
from collections.abc import Callable

import django

ROUNDS = 9
BOUND = 1.5


def seconds(work: Callable[[], object]) -> float:
    """Of this process's CPU, so that other work on the machine counts for little."""
    gc.collect()  # or one side would pay for the other's garbage
    started = time.process_time()
    work()
    return time.process_time() - started


def compare(regime: str) -> float:
    import weasyprint
    from django.utils import timezone

    from reports.pdf import fetcher, house_style
    from reports.rendering import html_of, render
    from reports.seals.keys import make_key
    from reports.seals.sealing import seal
    from tests.reports.samples import communication

    snapshot, key = communication(regime), make_key("Example Vehicle Authority", timezone.now())
    html = html_of(snapshot)
    # The bare render gets the fonts and the stylesheet ready-made too, or it would be too easy to beat.
    fonts, stylesheet = house_style()

    def bare() -> None:
        weasyprint.HTML(string=html, url_fetcher=fetcher()).write_pdf(
            font_config=fonts, stylesheets=[stylesheet]
        )

    def sealed() -> None:
        seal(render(snapshot), key, reason=snapshot.title)

    bare()
    sealed()
    rounds = [(seconds(bare), seconds(sealed)) for _ in range(ROUNDS)]
    bare_s, sealed_s = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"{regime:<14}bare {bare_s:.3f} s   sealed {sealed_s:.3f} s   ratio {sealed_s / bare_s:.2f}")
    return sealed_s / bare_s


def main() -> int:
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    print(f"A certificate: the median of {ROUNDS} alternating rounds, in CPU time (bound: {BOUND})")
    ratios = [compare(regime) for regime in ("r83-02", "70-220-1978", "70-220-euro4", "72-306")]
    return 0 if max(ratios) <= BOUND else 1


if __name__ == "__main__":
    sys.exit(main())
