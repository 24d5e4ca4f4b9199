"""What the browser tests do on a page, by the words that people see."""

CONDITIONS = {
    "odometer_km": "3450",
    "soak_h": "14",
    "soak_temperature_c": "23",
    "oil_temperature_c": "23.5",
    "analysis_delay_min": "8",
    "analyser_drift_pct": "0.6",
}


def follow(page, name):
    page.locator("main").get_by_role("link", name=name).first.click()


def press(page, name):
    with page.expect_navigation():
        page.locator("main").get_by_role("button", name=name, exact=True).click()
    errors = page.locator(".error-summary").all_inner_texts()
    assert errors == [], errors


def fill(page, name, text):
    box = page.locator(f'main [name="{name}"]')
    kind = box.first.evaluate("box => box.type")
    if kind == "radio":
        page.locator(f'main [name="{name}"][value="{text}"]').check()
    elif kind == "select-one":
        box.select_option(text)
    else:
        box.fill(text)


def open_from_home(page, vehicle):
    page.goto("/")
    page.get_by_role("group", name="Cases waiting for you").get_by_role("link", name=vehicle).click()
