"""The demo authority's logo, and the pace at which the demo's documents are made."""

import io
from datetime import timedelta

from django.core.files.base import ContentFile
from django.utils import timezone
from PIL import Image, ImageDraw

from accounts.models import Job
from accounts.services.authority import change_logo
from accounts.tasks.mail import send_mail
from approvals.documents.keys import current_key
from approvals.models import Document
from homologa.demo.cast import Cast

NAVY, GOLD = "#16304f", "#e0b040"
PAUSE = timedelta(seconds=2)


def draw_a_logo(cast: Cast) -> None:
    """Invented arms: a road that runs to the horizon, on a shield."""
    image = Image.new("RGB", (480, 576), "white")
    draw = ImageDraw.Draw(image)
    draw.rounded_rectangle((0, 0, 479, 575), 238, NAVY, corners=(False, False, True, True))
    draw.rounded_rectangle(
        (24, 24, 455, 551), 214, outline="white", width=10, corners=(False, False, True, True)
    )
    draw.pieslice((160, 110, 320, 270), 180, 360, GOLD)
    draw.polygon([(205, 205), (275, 205), (370, 450), (110, 450)], "white")
    for top, bottom, half in ((225, 260, 4), (285, 340, 7), (370, 450, 10)):
        draw.rectangle((240 - half, top, 240 + half, bottom), NAVY)
    written = io.BytesIO()
    image.save(written, "PNG")
    change_logo(cast.administrator, ContentFile(written.getvalue(), "logo.png"))


def spread_the_rendering(cast: Cast) -> None:
    """Certificates first, and with pauses, so that a visitor's own case never queues behind them.
    A document that someone looks at is made at once. The invented past sends no mail."""
    current_key()
    Job.objects.filter(task=send_mail.name).delete()
    certificates = set(Document.objects.filter(kind=Document.Kind.COMMUNICATION).values_list("pk", flat=True))
    jobs = list(Job.objects.order_by("-id"))
    jobs.sort(key=lambda job: job.arguments.get("document_id") not in certificates)
    for place, job in enumerate(jobs):
        job.due_at = timezone.now() + place * PAUSE
    Job.objects.bulk_update(jobs, ["due_at"])
