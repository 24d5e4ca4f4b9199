# Annex III in its last form. 91/441/EEC replaced it whole; a provision names a later act that changed it.
amended_by: 91/441/EEC
provisions:
  analyser_curve:
    title: Calibration curve of an analyser
    source: Annex III, Appendix 6, 1.2 to 1.4
    values: {fewest_points: 5, points_beyond_the_degree: 2, highest_gas_of_full_scale_pct: 80, tolerance_pct: 2}
  analyser_curve_due:
    title: When an analyser is calibrated
    source: Annex III, 4.3.3
    standing: read
    reason: >-
      "In the month before" is read as up to the same day of the next month, both days included.
    values: {months: 1, months_for_production_checks: 6}
  fid_response:
    title: Recommended response factors of a flame ionisation detector
    source: Annex III, Appendix 6, 2.3 and 2.4
    amended_by: 98/77/EC
    values: {bounds_included: false}
    rows:
      - {gas: methane, minimum: 1.00, maximum: 1.15, maximum_for_natural_gas: 1.05}
      - {gas: propylene, minimum: 0.90, maximum: 1.00}
      - {gas: toluene, minimum: 0.90, maximum: 1.00}
      - {gas: propane_in_nitrogen, minimum: 0.95, maximum: 1.05, bounds_included: true}
  fid_response_due:
    title: Response factors are found on entry into service and after major services
    source: Annex III, Appendix 6, 2.3
    values: {only_recommended: true}
  converter:
    title: Efficiency of the NOx converter
    source: Annex III, Appendix 6, 3.3 to 3.8
    values: {least_efficiency_pct: 95, least_remaining_with_ozone_pct: 10, greatest_final_rise_pct: 5}
  converter_due:
    title: When the NOx converter is tested
    source: Annex III, Appendix 6, 3.9
    values: {days: 7}

  pump:
    title: Calibration of a positive displacement pump
    source: Annex III, Appendix 6, 4.2.3 and 4.2.4
    values:
      {fewest_points: 6, shortest_period_s: 250, standard_temperature_k: 273.2, standard_pressure_kpa: 101.33, tolerance_pct: 0.5}
  pump_due:
    title: A pump is calibrated on start-up and after major maintenance
    source: Annex III, 4.4.2; Appendix 6, 4.2.4.3
  venturi:
    title: Calibration of a critical-flow venturi
    source: Annex III, Appendix 6, 4.3.6 and 4.3.7
    values: {fewest_points: 8, greatest_standard_deviation_pct: 0.3}
  venturi_due:
    title: A venturi is calibrated often enough to keep its accuracy
    source: Annex III, 4.4.2
  system:
    title: Verification of the whole sampling system with propane or CO
    source: Annex III, 4.7; Appendices 7 and 8
    values: {tolerance_pct: 5, propane_density_g_per_l: 1.967, co_density_g_per_l: 1.25, stoichiometric_co2_pct: 13.4}
  system_due:
    title: The sampling system must have been verified
    source: Annex III, 4.7

  dynamometer_force:
    title: Calibration of the dynamometer's load indicator
    source: Annex III, Appendix 2, 2.2 and 2.3
    amended_by: 96/44/EC
    values: {speed_kmh: 80, speed_drop_m_per_s: 2.775}
  dynamometer_accuracy:
    title: Accuracy of the dynamometer's load and inertia
    source: Annex III, 4.1.4.1 and 4.1.4.3
    standing: read
    reason: >-
      The indicator leaves out friction, so its accuracy is judged against the straight line fitted to the
      calibration. The text asks for enough settings to cover the range; a line can be tested with three.
    values: {fewest_settings: 3, tolerance_pct: 5, inertia_tolerance_kg: 20}
  dynamometer_force_due:
    title: The dynamometer must have been calibrated
    source: Annex III, Appendix 2, 2
  force_curve:
    title: Load absorbed by a dynamometer with a fixed load curve
    source: Annex III, Appendix 2, 1.2.2 and 2.4
    amended_by: 96/44/EC
    values: {reference_speed_kmh: 80, speeds_kmh: [20, 40, 60, 80, 100, 120], share_of_the_reference_load: 0.1}
  inertia:
    title: Inertia that is not simulated mechanically
    source: Annex III, Appendix 4, 2.1 and 3
    values:
      {instant_tolerance_pct: 5, sequence_tolerance_pct: 2, wide_tolerance_pct: 50, starting_s: 1, gear_change_s: 2}

  road:
    title: The road and the weather for measuring road load
    source: Annex III, Appendix 3, 2 and 3
    values:
      steepest_slope_pct: 1.5
      mean_wind_below_m_per_s: 3
      peak_wind_below_m_per_s: 5
      cross_wind_below_m_per_s: 2
      air_density_tolerance_pct: 7.5
      reference_pressure_kpa: 100
      reference_temperature_k: 293.2
  coast_down:
    title: Road load by coast-down
    source: Annex III, Appendix 3, 5.1
    values: {greatest_speed_deviation_kmh: 5}
  statistical_accuracy:
    title: Statistical accuracy of repeated road tests
    source: Annex III, Appendix 3, 5.1.1.2.6
    standing: read
    reason: Beyond the table's last row, its last coefficient is used.
    values: {greatest_pct: 2}
    rows:
      [{n: 4, t: 3.2}, {n: 5, t: 2.8}, {n: 6, t: 2.6}, {n: 7, t: 2.5}, {n: 8, t: 2.4}, {n: 9, t: 2.3},
       {n: 10, t: 2.3}, {n: 11, t: 2.2}, {n: 12, t: 2.2}, {n: 13, t: 2.2}, {n: 14, t: 2.2}, {n: 15, t: 2.2}]
  weather_correction:
    title: Correction of road load to the reference weather
    source: Annex III, Appendix 3, 5.1.1.2.8
    amended_by: 98/77/EC
    values: {rolling_correction_for_each_degree: 0.00864, reference_temperature_c: 20, reference_pressure_kpa: 100}
    rows:
      - {speed_kmh: 20, a: 0.0000724, b: 0.82}
      - {speed_kmh: 40, a: 0.000159, b: 0.54}
      - {speed_kmh: 60, a: 0.000196, b: 0.33}
      - {speed_kmh: 80, a: 0.000185, b: 0.23}
      - {speed_kmh: 100, a: 0.000163, b: 0.18}
      - {speed_kmh: 120, a: 0.000157, b: 0.14}
  load_matching:
    title: How closely the dynamometer must match the road
    source: Annex III, 4.1.4.2
    amended_by: 96/44/EC
    rows:
      - {speed_kmh: 20, tolerance_pct: 10}
      - {speed_kmh: 40, tolerance_pct: 5}
      - {speed_kmh: 60, tolerance_pct: 5}
      - {speed_kmh: 80, tolerance_pct: 5}
      - {speed_kmh: 100, tolerance_pct: 5}
      - {speed_kmh: 120, tolerance_pct: 5}
  torque:
    title: Road load by torque at a steady speed
    source: Annex III, Appendix 3, 5.2
    amended_by: 96/44/EC
    standing: read
    reason: >-
      The 5 % for each second is read as the change from one second's reading to the next, and the
      regression as that of each run's mean torque on its mean speed. On the dynamometer the test speed is
      held within the 2 % to which it must be measured.
    values:
      {shortest_period_s: 20, greatest_change_pct: 5, runs_in_each_direction: 3, regression_beyond_kmh: 1,
       speed_tolerance_pct: 2}
  vacuum:
    title: Setting the dynamometer by intake vacuum
    source: Annex III, Appendix 2, 3.1.1 to 3.1.5
    values:
      lowest_speed_kmh: 79.5
      highest_speed_kmh: 80.5
      longest_excursion_s: 1
      runs_in_each_direction: 3
      longest_duration_h: 4
      fewest_readings: 10
      greatest_standard_deviation_pct: 10
      tolerance_kpa: 0.25

  enclosure_mass:
    title: Mass of hydrocarbons in the empty enclosure
    source: Annex VI, Appendix 1
    amended_by: 2003/76/EC
    standing: unconfirmed
    reason: &annex_vi >-
      Annex VI was not seen. The figures are those of UN R83, 01 series, Annex 7, Appendix 1, whose test is
      shorter; the Directive's may be stricter.
    values: {k: 17.6}
  enclosure_background:
    title: Background emissions of the enclosure
    source: Annex VI, Appendix 1
    amended_by: 2003/76/EC
    standing: unconfirmed
    reason: *annex_vi
    values: {shortest_period_h: 4, greatest_mass_g: 0.4}
  enclosure_background_due:
    title: When the enclosure's background is checked
    source: Annex VI, Appendix 1
    amended_by: 2003/76/EC
    standing: unconfirmed
    reason: *annex_vi
    values: {months: 12}
  enclosure_retention:
    title: Calibration of the enclosure, and its retention of propane
    source: Annex VI, Appendix 1
    amended_by: 2003/76/EC
    standing: unconfirmed
    reason: *annex_vi
    values: {calibration_tolerance_pct: 2, shortest_period_h: 4, retention_tolerance_pct: 4}
  enclosure_retention_due:
    title: When the enclosure is calibrated
    source: Annex VI, Appendix 1
    amended_by: 2003/76/EC
    standing: unconfirmed
    reason: *annex_vi
    values: {months: 1}

  certificate:
    title: Accuracy of other instruments, shown by a certificate of calibration
    source: Annex III, 4.3.1.2 and 4.6
    amended_by: 96/44/EC

  fuel_declaration:
    title: Tests are run on the reference fuel for row A
    source: Annex III, 3.2
    amended_by: 2002/80/EC
    values: {specification: "Annex IX, section A; for gas, Annex IXa, section A.1 or B"}
