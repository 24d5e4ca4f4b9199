"""How near a list's vehicles come to their limits."""

from collections.abc import Sequence

from django.utils.safestring import SafeString

from reports.charts import svg


def screening_chart(tenths: Sequence[int]) -> SafeString:
    """`tenths` counts vehicles up to 10 % of the limit, up to 20 %, and so on; the last takes the rest."""
    end = len(tenths) * 10
    counts = svg.ticks(0, max(*tenths, 4) * 1.1, 4)
    plot = svg.Plot(
        range(0, end + 1, 20), counts, "Highest result, in per cent of its limit", "Vehicles", 640, 260
    )
    parts = []
    for index, count in enumerate(tenths):
        if count:
            (left, top), (right, bottom) = plot.at(index * 10, count), plot.at(index * 10 + 10, 0)
            parts.append(
                svg.box(left + 2, top, right - left - 4, bottom - top, svg.DATA if index < 10 else svg.BAD)
            )
            parts.append(svg.text((left + right) / 2, top - 4, f"{count:,}", anchor="middle"))
    (x, top), foot = plot.at(100, counts[-1]), plot.at(100, 0)
    parts += [
        svg.line((x, top - 16), foot, svg.INK, stroke_width=2),
        svg.text(x - 6, top - 6, "Below or at the limit", anchor="end", font_weight=600),
        svg.text(x + 6, top - 6, "Above", font_weight=600, fill=svg.BAD),
        svg.text(
            plot.at(end, 0)[0], top - 6, f"Last bar: all over {end - 10} %", anchor="end", fill=svg.MUTED
        ),
    ]
    return plot.draw(
        f"{sum(tenths[:10]):,} vehicles are below or at their limits, {sum(tenths[10:]):,} above.", parts
    )
