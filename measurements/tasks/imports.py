from celery import shared_task

from measurements.services.uploads import read_in_background


@shared_task(name="measurements.read_file")
def read_file(upload_id: int, revision: int) -> None:
    read_in_background(upload_id, revision)
