import json

import engine
from homologa.demo.readings import WORKED_EXAMPLE
from homologa.demo.testing import sample_dossier
from reports.verdict import lay_out, lay_out_record


def judged(runs, **vehicle):
    return engine.evaluate(
        sample_dossier("r83-02", **vehicle) | {"date": "2026-03-02", "tests": {"type_1": {"runs": runs}}}
    )


def rows(table):
    return {(row.label, row.note): [cell.text for cell in row.cells] for row in table.rows}


def test_measured_and_deteriorated_results_are_labelled_apart():
    section = lay_out(judged([{"results": {"co": "1.5", "hc_nox": "0.6"}}])).sections[0]
    assert rows(section.tables[0]) == {
        ("Run 1", "Measured"): ["1.5", "0.6"],
        ("Run 1", "With deterioration"): ["1.8", "0.72"],
        ("Deterioration factor", ""): ["× 1.2", "× 1.2"],
        ("Limit", ""): ["2.72", "0.97"],
    }
    # 1.70 × 0.97 − 0.72 = 0.929, which is 0.774166… before the factor of 1.2. It is rounded down.
    assert rows(section.outlook)["Measured", ""][1] == "0.7741"


def test_a_result_just_past_a_mark_does_not_look_as_if_it_were_on_it():
    section = lay_out(
        judged([{"results": {"co": "0.6", "hc_nox": "0.679004", "pm": "0.05"}}], fuel="diesel")
    ).sections[0]
    cell = section.tables[0].rows[1].cells[1]
    assert (section.verdict, cell.text, cell.note) == ("incomplete", "0.679004", "70.0004 % of the limit")


def test_a_figure_opens_to_its_own_steps_back_to_the_readings():
    table = lay_out(judged([WORKED_EXAMPLE], fuel="leaded_petrol")).sections[0].tables[0]
    co, _, nox, _ = table.rows[0].cells
    assert [step.name.partition(",")[0] for step in co.steps] == [
        "Dilution factor",
        "CO",
        "CO in the bag",
        "CO",
    ]
    assert co.steps[0].inputs == [("a", "13.4"), ("CO₂", "1.6"), ("HC", "92"), ("CO", "470")]
    # The example prints a humidity of 11.9959.
    assert nox.steps[0].value == "11.9959"
    assert all(step.cited["source"] for step in co.steps + nox.steps)


def test_a_run_that_does_not_count_is_shown_as_such_with_its_reason():
    hot = {"results": {"co": "1.5", "hc_nox": "0.6"}, "ambient": {"temperature_c": "35"}}
    result = judged([hot, {"results": {"co": "1", "hc_nox": "0.4"}}])
    assert ("Run 1", "Measured, does not count") in rows(lay_out(result).sections[0].tables[0])
    alone = lay_out_record(result, "tests.type_1.runs.0")
    assert {label for label, _ in rows(alone.tables[0])} == {"Run 1", "Deterioration factor", "Limit"}
    assert ["35" in note.finding["message"] for note in alone.notes] == [True]


def test_the_layout_does_not_rest_on_the_order_of_keys_which_a_database_may_change():
    result = judged([WORKED_EXAMPLE, WORKED_EXAMPLE])
    assert lay_out(json.loads(json.dumps(result, sort_keys=True))).sections == lay_out(result).sections


def test_an_absurdly_small_reading_is_not_written_out_in_full():
    section = lay_out(judged([{"results": {"co": "1e-40", "hc_nox": "0.6"}}])).sections[0]
    assert max(len(cell.text + cell.note) for row in section.tables[0].rows for cell in row.cells) < 40


def test_a_declared_result_does_not_claim_to_come_from_the_cells_humidity():
    run = {"results": {"co": "1.5", "hc": "0.2", "nox": "0.3"}, "ambient": WORKED_EXAMPLE["ambient"]}
    measured, deteriorated = lay_out(judged([run])).sections[0].tables[0].rows[:2]
    names = [step.name for row in (measured, deteriorated) for cell in row.cells for step in cell.steps]
    assert "CO, with deterioration" in names
    assert not [name for name in names if "humidity" in name.lower()]
