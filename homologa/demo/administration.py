from datetime import timedelta

from accounts.services.organisations import register
from homologa.demo.cast import Cast
from web import clock


def add_registration(cast: Cast) -> None:
    with clock.at(clock.now() - timedelta(days=2)):
        register(
            kind="manufacturer",
            name="Placeholder Coachworks",
            address="9 Assembly Road\nPort Sample",
            email="approvals@placeholder-coachworks.example",
        )
