# The 02 series changes nothing of this.
amended_by: 01 series

provisions:
  analyser_curve:
    title: Calibration curve of an analyser
    source: Annex 4, Appendix 6, 1.2 to 1.4; Annex 7, Appendix 1, 4.1 to 4.3
    values: {fewest_points: 5, points_beyond_the_degree: 2, highest_gas_of_full_scale_pct: 80, tolerance_pct: 2}
  analyser_curve_due:
    title: When an analyser is calibrated
    source: Annex 4, 4.3.3; Annex 7, Appendix 1, 1.1
    standing: read
    reason: >-
      "In the month before" is read as up to the same day of the next month, both days included.
    values: {months: 1, months_for_production_checks: 6}
  fid_response:
    title: Recommended response factors of a flame ionisation detector
    source: Annex 4, Appendix 6, 2.3 and 2.4; Annex 7, Appendix 1, 3.3
    values: {bounds_included: true}
    rows:
      - {gas: methane, minimum: 1.00, maximum: 1.15}
      - {gas: propylene, minimum: 0.90, maximum: 1.00}
      - {gas: toluene, minimum: 0.90, maximum: 1.00}
      - {gas: propane_in_nitrogen, minimum: 0.95, maximum: 1.05}
  fid_response_due:
    title: Response factors are found on entry into service and after major services
    source: Annex 4, Appendix 6, 2.3
    values: {only_recommended: true}
  converter:
    title: Efficiency of the NOx converter
    source: Annex 4, Appendix 6, 3.3 to 3.8
    values: {least_efficiency_pct: 95, least_remaining_with_ozone_pct: 10, greatest_final_rise_pct: 5}
  converter_due:
    title: When the NOx converter is tested
    source: Annex 4, Appendix 6, 3.9
    values: {days: 7}

  pump:
    title: Calibration of a positive displacement pump
    source: Annex 4, Appendix 6, 4.2.3 and 4.2.4
    values:
      {fewest_points: 6, shortest_period_s: 250, standard_temperature_k: 273.2, standard_pressure_kpa: 101.33, tolerance_pct: 0.5}
  pump_due:
    title: A pump is calibrated on start-up and after major maintenance
    source: Annex 4, 4.4.2; Appendix 6, 4.2.4.3
  venturi:
    title: Calibration of a critical-flow venturi
    source: Annex 4, Appendix 6, 4.3.6 and 4.3.7
    values: {fewest_points: 8, greatest_standard_deviation_pct: 0.3}
  venturi_due:
    title: A venturi is calibrated often enough to keep its accuracy
    source: Annex 4, 4.4.2
  system:
    title: Verification of the whole sampling system with propane or CO
    source: Annex 4, 4.7; Appendices 7 and 8
    values: {tolerance_pct: 5, propane_density_g_per_l: 1.967, co_density_g_per_l: 1.25, stoichiometric_co2_pct: 13.4}
  system_due:
    title: The sampling system must have been verified
    source: Annex 4, 4.7

  dynamometer:
    title: Calibration of the dynamometer's power indicator
    source: Annex 4, Appendix 2, 2.2 and 2.3
    values:
      {speed_kmh: 80, initial_m_per_s: 23.61, final_m_per_s: 20.83}
  dynamometer_accuracy:
    title: Accuracy of the dynamometer's load and inertia
    source: Annex 4, 4.1.4.1 and 4.1.4.3
    standing: read
    reason: >-
      The indicator leaves out friction, so its accuracy is judged against the straight line fitted to the
      calibration. The text asks for enough settings to cover the range; a line can be tested with three.
    values: {fewest_settings: 3, tolerance_pct: 5, inertia_tolerance_kg: 20}
  dynamometer_due:
    title: The dynamometer must have been calibrated
    source: Annex 4, Appendix 2, 2
    when: {route: [standard, over_2000_cm3, under_1400_cm3]}
  dynamometer_annex_4a:
    title: Calibration of the dynamometer's power indicator under Annex 4A
    source: Annex 4A, Appendix 2, 2.2.1 and 2.2.3
    values: {speed_kmh: 80.5, initial_speed_kmh: 88.5, final_speed_kmh: 72.4}
  dynamometer_annex_4a_due:
    title: Under Annex 4A the dynamometer is calibrated monthly, or verified weekly
    source: Annex 4A, Appendix 2, 2.2.1
    when: {route: annex_4a}
    values: {months: 1, renewed_by: dynamometer_performance, renewed_for_days: 7}
  dynamometer_performance:
    title: Performance check of the dynamometer under Annex 4A
    source: Annex 4A, Appendix 2, 2.2.2
    values: {tolerance_s: 1}
  power_curve:
    title: Power absorbed by a dynamometer with a fixed load curve
    source: Annex 4, Appendix 2, 1.2.2 and 2.4
    amended_by: 01 series, corrigendum 2
    values:
      reference_speed_kmh: 80
      speeds_kmh: [20, 40, 60, 80, 100]
      lowest_speed_kmh: 12
      tolerance_of_the_curve_pct: 5
      tolerance_of_the_reference_power_pct: 5
  inertia:
    title: Inertia that is not simulated mechanically
    source: Annex 4, Appendix 4, 2.1 and 3
    values:
      {instant_tolerance_pct: 5, sequence_tolerance_pct: 2, wide_tolerance_pct: 50, starting_s: 1, gear_change_s: 2}

  road:
    title: The road and the weather for measuring road load
    source: Annex 4, Appendix 3, 2 and 3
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
    source: Annex 4, Appendix 3, 5.1
    values: {greatest_speed_deviation_kmh: 5}
  statistical_accuracy:
    title: Statistical accuracy of repeated road tests
    source: Annex 4, Appendix 3, 5.1.1.2.6
    standing: read
    reason: >-
      The scan has lost the divisor n − 1 of the standard deviation; Directive 70/220/EEC prints it. Beyond
      the table's last row, its last coefficient is used.
    values: {greatest_pct: 2}
    rows:
      [{n: 4, t: 3.2}, {n: 5, t: 2.8}, {n: 6, t: 2.6}, {n: 7, t: 2.5}, {n: 8, t: 2.4}, {n: 9, t: 2.3},
       {n: 10, t: 2.3}, {n: 11, t: 2.2}, {n: 12, t: 2.2}, {n: 13, t: 2.2}, {n: 14, t: 2.2}, {n: 15, t: 2.2}]
  load_matching:
    title: How closely the dynamometer must match the road
    source: Annex 4, 4.1.4.2; Annex 4A, 4.1.4.2
    standing: read
    reason: Annex 4 leaves out 40 km/h, at which 4.1.5.2 has the load set. Annex 4A gives 5 % for it.
    rows:
      - {speed_kmh: 20, tolerance_pct: 10}
      - {speed_kmh: 40, tolerance_pct: 5}
      - {speed_kmh: 60, tolerance_pct: 5}
      - {speed_kmh: 80, tolerance_pct: 5}
      - {speed_kmh: 80.5, tolerance_pct: 5}
      - {speed_kmh: 100, tolerance_pct: 5}
  torque:
    title: Road load by torque at a steady speed
    source: Annex 4, Appendix 3, 5.2
    standing: read
    reason: >-
      The 5 % for each second is read as the change from one second's reading to the next. The test speed is
      held within the 2 % to which it must be measured.
    values: {shortest_period_s: 10, greatest_change_pct: 5, runs_in_each_direction: 1, speed_tolerance_pct: 2}
  integrated_torque:
    title: Road load by torque over a driving pattern
    source: Annex 4, Appendix 3, 5.3
    values: {runs: 6, greatest_standard_deviation_pct: 2, tolerance_pct: 5, recommended_samples_a_second: 2}
  deceleration:
    title: Road load by deceleration, with a gyroscopic platform
    source: Annex 4, Appendix 3, 5.4
    amended_by: 01 series, corrigendum 2
    values: {g: 9.81}
  vacuum:
    title: Setting the dynamometer by intake vacuum
    source: Annex 4, Appendix 2, 3.1
    standing: read
    reason: >-
      3.1.4.1 prints 49.5 and 50.5 km/h for a test at 80 km/h. Directive 70/220/EEC has 79.5 and 80.5.
    values:
      lowest_speed_kmh: 79.5
      highest_speed_kmh: 80.5
      longest_excursion_s: 1
      runs_in_each_direction: 3
      longest_duration_h: 4
      fewest_readings: 10
      greatest_standard_deviation_pct: 10
      tolerance_kpa: 0.25
  vacuum_annex_4a:
    title: Setting the dynamometer by intake vacuum under Annex 4A
    source: Annex 4A, Appendix 2, 3.1
    values:
      lowest_speed_kmh: 79.5
      highest_speed_kmh: 81.0
      longest_excursion_s: 1
      runs_in_each_direction: 3
      longest_duration_h: 4
      fewest_readings: 10
      greatest_standard_deviation_pct: 10
      tolerance_kpa: 0.25
  road_load_formula:
    title: Dynamometer setting at 80.5 km/h from the body's shape, under Annex 4A
    source: Annex 4A, Appendix 2, 3.3.2
    values:
      fastback_coefficient: 3.45
      other_body_coefficient: 4.01
      radial_tyre_coefficient: 0.0
      other_tyre_coefficient: 0.000493
      single_roller_coefficient: 0.000822
      single_roller_share_of_the_tyre_coefficient: 0.33
      decimals_of_the_area: 2
      decimals_of_the_setting: 1
    rows:
      - {protuberances_from_m2: 0, power_kw: 0.0}
      - {protuberances_from_m2: 0.03, power_kw: 0.30}
      - {protuberances_from_m2: 0.06, power_kw: 0.52}
      - {protuberances_from_m2: 0.08, power_kw: 0.75}
      - {protuberances_from_m2: 0.11, power_kw: 0.97}
      - {protuberances_from_m2: 0.14, power_kw: 1.19}
      - {protuberances_from_m2: 0.17, power_kw: 1.42}
      - {protuberances_from_m2: 0.19, power_kw: 1.64}
      - {protuberances_from_m2: 0.22, power_kw: 1.87}
      - {protuberances_from_m2: 0.25, power_kw: 2.09}
      - {protuberances_from_m2: 0.28, power_kw: 2.31}

  enclosure_mass:
    title: Mass of hydrocarbons in the empty enclosure
    source: Annex 7, Appendix 1, 2.4
    standing: read
    reason: The formula prints the final concentration twice. The second is the initial one.
    values: {k: 17.6}
  enclosure_background:
    title: Background emissions of the enclosure
    source: Annex 7, Appendix 1, 2.2
    values: {shortest_period_h: 4, greatest_mass_g: 0.4}
  enclosure_background_due:
    title: When the enclosure's background is checked
    source: Annex 7, Appendix 1, 2.2
    values: {months: 12}
  enclosure_retention:
    title: Calibration of the enclosure, and its retention of propane
    source: Annex 7, Appendix 1, 2.3
    values: {calibration_tolerance_pct: 2, shortest_period_h: 4, retention_tolerance_pct: 4}
  enclosure_retention_due:
    title: When the enclosure is calibrated
    source: Annex 7, Appendix 1, 1.1
    standing: read
    reason: >-
      "In the month before" is read as up to the same day of the next month, both days included. No
      interval is given for production checks, so the same one is used.
    values: {months: 1}

  certificate:
    title: Accuracy of other instruments, shown by a certificate of calibration
    source: Annex 4, 4.3.1.2 and 4.6

  fuel_certificate:
    title: Tests are run on the reference fuel
    source: Annex 4, 3.2; Annex 9
  fuel_leaded_petrol:
    title: Reference fuel RF-01-A-84, leaded petrol
    source: Annex 9, 1
    when: {fuel: leaded_petrol}
    rows:
      - {property: research_octane, minimum: 98.0}
      - {property: density_kg_per_l, minimum: 0.741, maximum: 0.755}
      - {property: vapour_pressure_bar, minimum: 0.56, maximum: 0.64}
      - {property: initial_boiling_c, minimum: 24, maximum: 40}
      - {property: distilled_10_c, minimum: 42, maximum: 58}
      - {property: distilled_50_c, minimum: 90, maximum: 110}
      - {property: distilled_90_c, minimum: 150, maximum: 170}
      - {property: final_boiling_c, minimum: 185, maximum: 205}
      - {property: residue_pct, maximum: 2}
      - {property: olefins_pct, maximum: 20}
      - {property: aromatics_pct, maximum: 45}
      - {property: induction_period_min, minimum: 480}
      - {property: gum_mg_per_100_ml, maximum: 4}
      - {property: sulphur_pct, maximum: 0.04}
      - {property: lead_g_per_l, minimum: 0.10, maximum: 0.40}
  fuel_unleaded_petrol:
    title: Reference fuel RF-08-A-85, unleaded petrol
    source: Annex 9, 2
    when: {fuel: unleaded_petrol}
    rows:
      - {property: research_octane, minimum: 95.0}
      - {property: motor_octane, minimum: 85.0}
      - {property: density_kg_per_l, minimum: 0.748, maximum: 0.762}
      - {property: vapour_pressure_bar, minimum: 0.56, maximum: 0.64}
      - {property: aromatics_pct, maximum: 45}
      - {property: benzene_pct, maximum: 5}
      - {property: induction_period_min, minimum: 480}
      - {property: gum_mg_per_100_ml, maximum: 4}
      - {property: sulphur_pct, maximum: 0.04}
      - {property: copper_corrosion, maximum: 1}
      - {property: lead_g_per_l, maximum: 0.005}
      - {property: phosphorus_g_per_l, maximum: 0.0013}
  fuel_unleaded_petrol_distillation:
    title: Reference fuel RF-08-A-85, distillation and olefins
    source: Annex 9, 2
    standing: read
    reason: >-
      In the scan these figures stand one row above their names, and the olefins have lost theirs. They are
      put in the order of the leaded fuel's table.
    when: {fuel: unleaded_petrol}
    rows:
      - {property: initial_boiling_c, minimum: 24, maximum: 40}
      - {property: distilled_10_c, minimum: 42, maximum: 58}
      - {property: distilled_50_c, minimum: 90, maximum: 110}
      - {property: distilled_90_c, minimum: 155}
      - {property: final_boiling_c, minimum: 190, maximum: 215}
      - {property: residue_pct, maximum: 2}
      - {property: olefins_pct, maximum: 20}
  fuel_unleaded_petrol_90:
    title: Reference fuel RF-08-A-85, highest 90 % point
    source: Annex 9, 2
    standing: unconfirmed
    reason: >-
      The scan has 189 °C, one degree below the lowest final boiling point, in a garbled row. It is probably
      a misread 180 °C. The figure is kept as scanned.
    when: {fuel: unleaded_petrol}
    rows:
      - {property: distilled_90_c, maximum: 189}
  fuel_diesel:
    title: Reference fuel RF-03-A-84, diesel
    source: Annex 9, 3
    when: {fuel: diesel}
    rows:
      - {property: cetane, minimum: 49, maximum: 53}
      - {property: density_kg_per_l, minimum: 0.835}
      - {property: distilled_50_c, minimum: 245}
      - {property: distilled_90_c, minimum: 320, maximum: 340}
      - {property: final_boiling_c, maximum: 370}
      - {property: flash_point_c, minimum: 55}
      - {property: sulphur_pct, maximum: 0.3}
      - {property: copper_corrosion, maximum: 1}
      - {property: carbon_residue_pct, maximum: 0.2}
      - {property: ash_pct, maximum: 0.01}
      - {property: water_pct, maximum: 0.05}
      - {property: acid_mg_koh_per_g, maximum: 0.20}
      - {property: insolubles_mg_per_100_ml, maximum: 2.5}
  fuel_diesel_viscosity:
    title: Reference fuel RF-03-A-84, viscosity
    source: Annex 9, 3
    standing: read
    reason: The unit is printed as mm²/g. Kinematic viscosity is in mm²/s.
    when: {fuel: diesel}
    rows:
      - {property: viscosity_mm2_per_s, minimum: 2.5, maximum: 3.5}
  fuel_diesel_garbled:
    title: Reference fuel RF-03-A-84, highest density and cold filter plugging point
    source: Annex 9, 3
    standing: unconfirmed
    reason: >-
      The scan has 0.043 kg/l for the highest density, and "max5°C" for the plugging point, where a minus
      sign seems to be lost. The figures given here are recalled.
    when: {fuel: diesel}
    rows:
      - {property: density_kg_per_l, maximum: 0.845}
      - {property: filter_plugging_c, maximum: -5}
