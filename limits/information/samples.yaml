# An invented car. Each document takes the answers that apply to it.
make: Example
type: EX-1
commercial_description: Example Saloon 1.6
type_identification: EX1??16??
type_identification_location: On the data plate, on the right-hand door pillar
category: M1
manufacturer_name: Example Motor Works
manufacturer_address: "1 Sample Road\nExampleton"
assembly_plants: "Plant 1, Sample Road, Exampleton"
fuel: unleaded_petrol
unladen_mass_kg: 1100
max_mass_kg: 1600
seats: 5
max_speed_kmh: 175
front_and_rear_driven: true
all_wheels_driven: true
differential_lock: true
gradient_pct: 45
front_angle_deg: 35
rear_angle_deg: 28
ramp_angle_deg: 24
front_clearance_mm: 210
rear_clearance_mm: 205
middle_clearance_mm: 240
mark_position: Beside the data plate, on the right-hand door pillar
symbol_location: Beside the data plate, on the right-hand door pillar
transmission: manual
automatic_gearbox_data: Torque converter with lock-up, electronic shift control
speeds_at_1000_rpm_kmh: [7.8, 13.9, 20.6, 27.8, 34.2]
final_drive_ratio: 3.94
tyre_dimensions: 175/70 R 13 82T
tyre_circumference_mm: 1755
wheel_drive: front
all_wheel_drive: true
flywheel_inertia: 0.12

engine_make: Example Motor Works
engine_code: E16
strokes: 4
crankcase_compression: true
cylinders: 4
cylinder_arrangement: In line, transverse
firing_order: 1-3-4-2
compression_ratio: 9.5 ± 0.3 to 1
combustion_chamber: Drawing E16-100, sheets 1 and 2
idle_speed_rpm: 800
idle_speed_tolerance: ± 50
idle_co_pct: 0.5 ± 0.3
max_power_kw: 66
max_power_speed_rpm: 5400
engine_capacity_cm3: 1600
octane_number: 95
cooling: liquid
ignition_make: Sample Electric
ignition_type: SE-4
ignition_principle: Electronic, mapped
ignition_timing: 10 ± 1
spark_plug_make: Sample Electric
spark_plug_type: SP-7
spark_plug_gap_mm: 0.8
supercharger: none
supercharger_make: Sample Turbines
supercharger_type: ST-15
supercharger_description: Maximum charge pressure 80 kPa, with a wastegate
supercharger_disengageable: false
intercooler: true
air_filter_make: Sample Filters
air_filter_type: SF-220
exhaust_system: Cast manifold, single pipe, centre and rear silencers
valve_timing: "Inlet: lift 9.5 mm, opens 8° before TDC, closes 44° after BDC\nExhaust: lift 9.2 mm, opens 46° before BDC, closes 6° after TDC"
lubricant_make: Sample Oils
lubricant_type: SAE 10W-40
gear_change_points: 1 to 2 at 24 km/h, 2 to 3 at 40 km/h, 3 to 4 at 64 km/h
cold_start_procedure: Turn the key without pressing the accelerator

carburettor: false
carburettor_make: Sample Carburettors
carburettor_type: SC-32
carburettor_count: 1
carburettor_jets: Main 120 ± 2, idle 50 ± 2
choke: automatic
petrol_injection_principle: multi_point
petrol_injection_make: Sample Injection
petrol_injection_type: SI-M2
petrol_injector_pressure_kpa: 300 ± 10
diesel_injection_principle: swirl_chamber
injection_pump_make: Sample Injection
injection_pump_type: SI-D4
diesel_injector_pressure_kpa: 13500 ± 500
cold_start_device: cannot_stay_on
gas_system: Vaporiser and regulator, four gas injectors, own control unit

crankcase_recycling: Closed circuit to the intake manifold, with a control valve
catalyst: none
catalyst_count: 1
catalyst_elements: 2
catalyst_shape: Oval, 145 × 80 × 150 mm
catalyst_volume_l: 1.4
precious_metal_g: 2
precious_metal_ratio: 5
catalyst_substrate: Ceramic monolith
catalyst_cell_density: 62 cells/cm²
catalyst_casing: Stainless steel shell
catalyst_location: Under the floor, 900 mm from the manifold flange
air_injection: false
air_injection_type: Pulse air
egr: false
evaporative_control: Carbon canister, purged to the intake manifold through a solenoid valve
particulate_trap: false
filler_inlet: restricted_orifice
filler_marking: The ISO 2575 symbol, moulded inside the filler flap
obd_description: The engine control unit monitors the catalyst, the sensors and misfire

tank_shape: Saddle
tank_material: Polyethylene
tank_volume_l: 50
relief_valve_setting: 3.5 kPa
hose_material: Nitrile rubber
hose_cross_section: 8 mm bore
hose_length_m: 3.2
vapour_storage: Cylindrical trap, 1.1 l of activated carbon
vapour_purging: Solenoid valve, open above idle
carburettor_chamber_ml: 60
carburettor_venting: Vented to the canister
valves: 8
catalyst_inlet_temperature_k: 900

evidence_reference: EXAMPLE-0001
annual_production: 2500
evidence: Certificate EXAMPLE-0001 with its test reports
