from django.apps import AppConfig


class ApprovalsConfig(AppConfig):
    name = "approvals"

    def ready(self) -> None:
        # The apps below know nothing of approvals, so they announce what can put one in doubt.
        from accounts.services.appointments import designation_ended
        from approvals.services import doubts
        from measurements.services.laboratory import equipment_proved_unfit

        designation_ended.connect(doubts.follow_designation)
        equipment_proved_unfit.connect(doubts.raise_doubts)
