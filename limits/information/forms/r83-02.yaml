based_on: r83-01
source: UN Regulation 83, 02 series, Annex 1, with the particulars of paragraph 3.2 and Annex 2
without: [off_road, front_and_rear_driven, all_wheels_driven, differential_lock, gradient_pct, front_angle_deg,
          rear_angle_deg, ramp_angle_deg, front_clearance_mm, rear_clearance_mm, middle_clearance_mm,
          engine_photograph]
renumbered:
  Annex 2: {8: 7, 9: 8, 10: 9, 12.1: 10.1, 12.2: 10.2, 12.3: 10.3, 20: 17}
