provisions:
  analyser_curve:
    title: Calibration curve of an analyser
    source: Annex III, 4.6.2 and 4.6.3
    standing: read
    reason: >-
      The text asks for the curve and sets no tolerance for it; the item on the analysers' accuracy is
      missing from the scan. The curve is recorded, and only the time of response is judged.
    values: {response_below_s: 60}
  analyser_curve_due:
    title: An analyser must have been calibrated
    source: Annex III, 4.6.2
  converter:
    title: Efficiency of the NOx converter, by method B
    source: Annex III, 3.5.7 and 4.6.1.2
    amended_by: 77/102/EEC
    values: {method: B, least_efficiency_pct: 90}
  converter_bag:
    title: Efficiency of the NOx converter, by method A
    source: Annex III, 3.5.7 and 4.6.1.1
    amended_by: 77/102/EEC
    standing: read
    reason: >-
      The text says that NOx should stay constant while NO turns into NO₂, and gives no formula. The
      efficiency is read as the share of the NO lost since the first reading that is still found as NOx.
    values: {least_efficiency_pct: 90}
  converter_due:
    title: When the NOx converter is tested
    source: Annex III, 4.6.1.3
    amended_by: 77/102/EEC
    values: {days: 7, or_by: converter_bag}

  dynamometer:
    title: Calibration of the dynamometer's power indicator
    source: Annex VII, 4
    amended_by: 78/665/EEC
    standing: read
    reason: >-
      Item 4.9 shortens its formula to 0.03857 × M / t, but the speeds that it prints give 0.03861. The full
      formula is used, with those speeds.
    values:
      {speed_kmh: 50, initial_m_per_s: 15.28, final_m_per_s: 12.50}
  dynamometer_accuracy:
    title: Accuracy of the dynamometer's inertia
    source: Annex III, 3.5.1
    values: {inertia_tolerance_kg: 20}
  dynamometer_due:
    title: The dynamometer must have been calibrated
    source: Annex III, 3.5.1
  vacuum_50:
    title: Setting the brake by intake vacuum at 50 km/h
    source: Annex III, 3.5.5 and 4.1.2
    amended_by: 78/665/EEC
    standing: read
    reason: >-
      "The same vacuum" is read as the same within the accuracy with which it must be measured.
    values:
      runs_in_each_direction: 2
      shortest_period_s: 15
      tolerance_kpa: 0.667
      air_pressure_tolerance_kpa: 1.5
      air_temperature_tolerance_c: 8

  certificate:
    title: Accuracy of other instruments, shown by a certificate of calibration
    source: Annex III, 3.5

  fuel_certificate:
    title: Tests are run on the reference fuel
    source: Annex III, 2.2.1; Annex VI
  fuel_petrol:
    title: Reference fuel
    source: Annex VI
    when: {fuel: [leaded_petrol, unleaded_petrol]}
    rows:
      - {property: research_octane, minimum: 98, maximum: 100}
      - {property: density_kg_per_l, minimum: 0.735, maximum: 0.749}
      - {property: vapour_pressure_bar, minimum: 0.56, maximum: 0.64}
      - {property: distilled_10_c, minimum: 45, maximum: 55}
      - {property: distilled_50_c, minimum: 90, maximum: 110}
      - {property: distilled_90_c, minimum: 150, maximum: 170}
      - {property: final_boiling_c, minimum: 185, maximum: 205}
      - {property: residue_pct, maximum: 2}
      - {property: loss_pct, maximum: 1}
      - {property: olefins_pct, minimum: 14, maximum: 22}
      - {property: aromatics_pct, minimum: 30, maximum: 40}
      - {property: induction_period_min, minimum: 480}
      - {property: antioxidant_ppm, minimum: 50}
      - {property: sulphur_pct, minimum: 0.015, maximum: 0.045}
      - {property: lead_g_per_l, minimum: 0.54, maximum: 0.60}
  fuel_petrol_gum:
    title: Reference fuel, gum
    source: Annex VI
    standing: read
    reason: The row has lost its name but for "(residual)". Its method, ASTM D 381, is the one for gum.
    when: {fuel: [leaded_petrol, unleaded_petrol]}
    rows:
      - {property: gum_mg_per_100_ml, maximum: 4}
