# The engine itself, with its ignition, intake, exhaust and lubricant.
engine_make: {label: Engine manufacturer, needed: true}
engine_code: {label: Engine type or code, hint: "As marked on the engine, or another means of identification.", needed: true}
strokes:
  label: Cycle
  kind: choice
  needed: true
  choices: {"4": Four-stroke, "2": Two-stroke}
crankcase_compression:
  label: The charge is compressed in the crankcase
  kind: yes_no
  needed: true
  when: {strokes: ["2"], ignition: [positive]}
cylinders: {label: Number of cylinders, kind: count, needed: true}
cylinder_arrangement: {label: Arrangement of the cylinders, hint: "Such as in line, V or opposed.", needed: true}
firing_order: {label: Firing order}
bore_mm: {label: Bore, unit: mm}
stroke_mm: {label: Stroke, unit: mm}
engine_capacity_cm3:
  label: Engine capacity
  hint: For a rotary piston engine, twice the swept volume.
  kind: number
  unit: cm³
  needed: true
compression_ratio: {label: Volumetric compression ratio, tolerance: true}
combustion_chamber:
  label: Drawings of the combustion chamber, piston crown and piston rings
  needed: true
  drawings: expected
idle_speed_rpm: {label: Idling speed, kind: number, unit: rpm, needed: true}
idle_speed_tolerance: {label: Tolerance of the idling speed, hint: Such as ± 50., unit: rpm}
idle_co_pct: {label: Carbon monoxide in the exhaust gas at idle, unit: "% by volume", tolerance: true, when: {ignition: [positive]}}
max_power_kw: {label: Maximum net power, kind: number, unit: kW, needed: true}
max_power_speed_rpm: {label: Engine speed at maximum power, kind: number, unit: rpm, needed: true}
max_engine_speed_rpm: {label: Maximum permitted engine speed, unit: rpm}
octane_number: {label: Research octane number (RON), when: {fuel: [unleaded_petrol]}}
cooling: {label: Cooling system, kind: choice, needed: true, choices: {liquid: Liquid, air: Air}}

ignition_make: {label: "Ignition: make", when: &spark {ignition: [positive]}}
ignition_type: {label: "Ignition: type", when: *spark}
ignition_principle: {label: "Ignition: working principle", when: *spark}
ignition_advance_curve: {label: Ignition advance curve, tolerance: true, drawings: allowed, when: *spark}
ignition_timing: {label: Static ignition timing, unit: degrees before TDC, tolerance: true, when: *spark}
contact_point_gap: {label: Contact-point gap, tolerance: true, when: *spark}
dwell_angle: {label: Dwell angle, tolerance: true, when: *spark}
spark_plug_make: {label: "Spark plugs: make", when: *spark}
spark_plug_type: {label: "Spark plugs: type", when: *spark}
spark_plug_gap_mm: {label: "Spark plugs: gap setting", unit: mm, when: *spark}
ignition_coil_make: {label: "Ignition coil: make", when: *spark}
ignition_coil_type: {label: "Ignition coil: type", when: *spark}
ignition_condenser_make: {label: "Ignition condenser: make", when: *spark}
ignition_condenser_type: {label: "Ignition condenser: type", when: *spark}

supercharger:
  label: Supercharger
  hint: A turbocharger is an exhaust-driven one.
  kind: choice
  needed: true
  choices: {none: "No", exhaust_driven: "Yes, exhaust-driven", mechanical: "Yes, mechanical"}
supercharger_make: {label: "Supercharger: make", when: &charged {supercharger: [exhaust_driven, mechanical]}}
supercharger_type: {label: "Supercharger: type", when: *charged}
supercharger_description:
  label: "Supercharger: description of the system"
  hint: With the maximum charge pressure in kPa, and the wastegate if there is one.
  kind: description
  drawings: allowed
  when: *charged
supercharger_disengageable: {label: The supercharger can be disengaged or bypassed, kind: yes_no, needed: true, when: *charged}
intercooler: {label: Intercooler, kind: yes_no, when: *charged}
intake_depression_min_kpa: {label: "Intake depression at rated speed and full load: minimum allowable", unit: kPa}
intake_depression_max_kpa: {label: "Intake depression at rated speed and full load: maximum allowable", unit: kPa}
inlet_pipes:
  label: Inlet pipes and their accessories
  hint: Plenum chamber, dashpot, heating device, additional air intakes.
  kind: description
  drawings: allowed
intake_manifold: {label: Intake manifold, kind: description, drawings: allowed}
air_filter: {label: Air filter, hint: "Attach drawings, or give its make and type.", drawings: allowed}
air_filter_make: {label: "Air filter: make"}
air_filter_type: {label: "Air filter: type"}
intake_silencer: {label: Intake silencer, hint: "Attach drawings, or give its make and type.", drawings: allowed}
intake_silencer_make: {label: "Intake silencer: make"}
intake_silencer_type: {label: "Intake silencer: type"}
exhaust_manifold: {label: Exhaust manifold, kind: description, drawings: allowed}
exhaust_system: {label: Exhaust system, kind: description, needed: true, drawings: allowed}
exhaust_back_pressure_kpa: {label: Maximum allowable exhaust back pressure at rated speed and full load, unit: kPa}
port_areas: {label: Minimum cross-sectional areas of the inlet and outlet ports}
valve_timing:
  label: Maximum lift of the valves, and angles of opening and closing
  hint: In relation to the dead centres, or the timing of another distribution system.
  kind: description
  needed: true
  drawings: allowed
valve_setting_ranges: {label: "Valves: reference or setting ranges"}
lubricant_make: {label: "Lubricant: make"}
lubricant_type: {label: "Lubricant: type", hint: State the percentage of oil if it is mixed with the fuel.}

gear_change_points: {label: Gear change-over points, kind: description, needed: true, when: &annex_4a {route: [annex_4a]}}
cold_start_procedure: {label: Cold start procedure, kind: description, needed: true, when: *annex_4a}
power_speeds_rpm: {label: Engine speeds at the six points of measurement, kind: numbers, length: 6, unit: rpm}
bench_power_kw: {label: Power of the engine on the test bench at those speeds, kind: numbers, as_many_as: power_speeds_rpm, unit: kW}
wheel_power_kw: {label: Power at the wheels at those speeds, kind: numbers, as_many_as: power_speeds_rpm, unit: kW}
