"""The demo's invented data. Each step takes the cast and acts through the services, as people would."""

from collections.abc import Callable

from homologa.demo import administration, applying, casework, documents, files, laboratory
from homologa.demo.cast import Cast

STEPS: list[Callable[[Cast], None]] = [
    documents.draw_a_logo,
    laboratory.open_the_register,
    casework.add_cases,
    administration.add_registration,
    applying.add_drafts,
    laboratory.stock_the_laboratory,
    files.add_files,
    documents.spread_the_rendering,  # last, for it orders the work that the others left
]
