# The text of 1978 is the one that was seen. Where 78/665/EEC changed it, the wording of 1977 is lost.
amends: 70-220-1978

provisions:
  dynamometer:
    title: Calibration of the dynamometer's power indicator
    source: Annex III, 3.5.1
    standing: unconfirmed
    reason: The method is that of Annex VII as 78/665/EEC has it (reading 15).
    values:
      {speed_kmh: 50, initial_m_per_s: 15.28, final_m_per_s: 12.50}
  vacuum_50:
    title: Setting the brake by intake vacuum at 50 km/h
    source: Annex III, 3.5.5 and 4.1.2
    standing: unconfirmed
    reason: The tolerances are those of 78/665/EEC (reading 15).
    values:
      runs_in_each_direction: 2
      shortest_period_s: 15
      tolerance_kpa: 0.667
      air_pressure_tolerance_kpa: 1.5
      air_temperature_tolerance_c: 8
