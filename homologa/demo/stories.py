"""Stories that run side by side, so that the demo has a past."""

from collections.abc import Iterator
from datetime import datetime, time, timedelta
from heapq import heapify, heappop, heappush

from django.utils import timezone

from web import clock

# A story yields how many days ago its next act took place, and then does it.
Story = Iterator[int]


def tell(*stories: Story) -> None:
    """All the acts in the order of their days, so that references, numbers and the log rise with time."""
    today = clock.today()
    waiting = [(-next(story), number, story) for number, story in enumerate(stories)]
    heapify(waiting)
    last = timezone.make_aware(datetime.combine(today + timedelta(days=waiting[0][0] - 3), time()))
    while waiting:
        offset, number, story = heappop(waiting)
        day = today + timedelta(days=offset)
        working_day = day - timedelta(days=max(day.weekday() - 4, 0))
        start = timezone.make_aware(datetime.combine(working_day, time(9 + offset % 5, number * 7 % 60)))
        last = max(start, last + timedelta(minutes=23))
        with clock.at(last):
            days_ago = next(story, None)
        if days_ago is not None:
            heappush(waiting, (-days_ago, number, story))
