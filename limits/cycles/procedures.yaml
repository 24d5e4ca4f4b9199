# Each text's cycles and how closely they are to be driven. A regime that is not named here takes the
# procedure of the one that it amends.
#
# schedules   where the text prints each schedule of schedules.yaml
# cycles      the parts of each cycle, and the provisions that govern it
# An excursion is allowed at a change of phase, unless `anywhere` is set.

- regimes: [70-220-1977, 70-220-1978]
  schedules:
    urban: Annex III, 1.1
  provisions:
    trace_tolerances:
      title: Tolerances of the driven speed
      source: Annex III, 1.4
      values: {speed_tolerance_kmh: 1, time_tolerance_s: 0.5, allowed_excursion_s: 0.5}
    trace_full_throttle:
      title: The vehicle could not accelerate in time at full throttle
      source: Annex III, 5.5.2
    trace_no_brakes:
      title: &no_brakes The vehicle slowed faster than the cycle without its brakes
      source: Annex III, 1.4.1 and 5.6.3
  cycles:
    urban: &urban
      parts: [{schedules: [urban, urban, urban, urban]}]
      tolerances: trace_tolerances
      reasons: {full_throttle: trace_full_throttle, no_brakes: trace_no_brakes}

- regimes: [70-220-euro3, 70-220-euro4]
  schedules:
    urban_final: Annex III, Appendix 1, 2
    extra_urban: Annex III, Appendix 1, 3
  provisions:
    trace_tolerances:
      title: Tolerances of the driven speed
      source: Annex III, 2.4
      values: {speed_tolerance_kmh: 2, time_tolerance_s: 1.0, allowed_excursion_s: 0.5}
    trace_full_throttle:
      title: &full_throttle The vehicle could not keep up at full throttle
      source: Annex III, 2.3.1
    trace_no_brakes:
      title: *no_brakes
      source: Annex III, 2.4.1 and 6.5.3
  cycles:
    urban:
      <<: *urban
      parts: [{schedules: [urban_final, urban_final, urban_final, urban_final]}]
    nedc:
      <<: *urban
      parts: [{schedules: [urban_final, urban_final, urban_final, urban_final, extra_urban]}]

- regimes: [r83-01, r83-02]
  schedules:
    urban: Annex 4, Appendix 1, 2
    extra_urban: Annex 4, Appendix 1, 3
    low_powered: Annex 4, Appendix 1, 4
    annex_4a: Annex 4A, Appendix 1
  provisions:
    trace_tolerances:
      title: Tolerances of the driven speed
      source: Annex 4, 2.4
      standing: read
      reason: The time tolerance is printed as ± 0.1 s. It is ± 1.0 s, as in Directive 70/220/EEC.
      values: {speed_tolerance_kmh: 2, time_tolerance_s: 1.0, allowed_excursion_s: 0.5}
    trace_full_throttle:
      title: *full_throttle
      source: Annex 4, 2.3.1
    trace_no_brakes:
      title: *no_brakes
      source: Annex 4, 2.4.1 and 6.5.3
    trace_tolerances_4a:
      title: Tolerances of the driven speed under Annex 4A
      source: Annex 4A, 2.4.2
      values: {speed_tolerance_kmh: 3.2, time_tolerance_s: 1, allowed_excursion_s: 2, anywhere: true}
    trace_full_throttle_4a:
      title: The vehicle was driven at its maximum available power
      source: Annex 4A, 2.3.4 and 2.4.2
    trace_stop_4a:
      title: Stop between the cold start and hot start tests
      source: Annex 4A, 6.2.2.12, 6.2.2.13 and 6.2.2.16
      values: {cold_sampling_ends_s: 1374, shortest_stop_min: 9, longest_stop_min: 11}
  cycles:
    urban: *urban
    nedc:
      <<: *urban
      parts: [{schedules: [urban, urban, urban, urban, extra_urban]}]
    nedc-90:
      <<: *urban
      parts: [{schedules: [urban, urban, urban, urban, low_powered]}]
    ftp75:
      parts:
        - {title: Cold start test, schedules: [annex_4a]}
        - {title: Hot start test, schedules: [annex_4a], until_s: 505}
      tolerances: trace_tolerances_4a
      stop: trace_stop_4a
      reasons: {full_throttle: trace_full_throttle_4a}
