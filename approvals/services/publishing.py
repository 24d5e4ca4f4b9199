"""What follows every decision: the register learns of it, and so do the partner authorities."""

import limits
from approvals import search_keys
from approvals.models import Approval, Decision, RegisterKey
from approvals.services.deliveries import send_to_partners


def publish(decision: Decision) -> None:
    """Call it inside the act that issues the decision."""
    if decision.approval and decision.outcome != Decision.Outcome.REFUSED:
        answers = decision.version.answers
        names = [answers["make"], answers["type"]]
        # Older keys stay, so a superseded number or name still finds its approval.
        keys = [
            RegisterKey(key=key, approval=decision.approval, is_number=is_number)
            for key, is_number in register_keys(decision.approval, names).items()
        ]
        RegisterKey.objects.bulk_create(keys, ignore_conflicts=True)
    send_to_partners(decision)


def register_keys(approval: Approval, names: list[str]) -> dict[str, bool]:
    """Each key, and whether it is a form of the number."""
    numbers = search_keys.number_keys(
        approval.number,
        limits.regime(approval.regime).numbering,
        issuer=approval.issuer,
        letter=approval.letter,
        extension=approval.extension,
    )
    keys = numbers.union(*map(search_keys.name_keys, names))
    keys |= search_keys.pair_keys(keys)
    return {key: key in numbers and len(key) >= search_keys.SHORTEST_NUMBER for key in keys}
