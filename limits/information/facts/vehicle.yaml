# The vehicle and its maker. docs/information-documents.md explains the keys.
make: {label: Make, hint: The trade name or mark of the vehicle., needed: true, kind: name}
type: {label: Vehicle type, hint: The manufacturer's designation of the type., needed: true, kind: name}
commercial_description: {label: Commercial description, hint: The names under which the type is sold.}
type_identification:
  label: Means of identification of the type
  hint: If marked on the vehicle. Write ? for each character that does not describe the type.
type_identification_location: {label: Location of that marking}
category:
  label: Category of vehicle
  kind: choice
  needed: true
  choices: {M1: M1, M2: M2, M3: M3, N1: N1, N2: N2, N3: N3}
  hint: M carries passengers and N goods. M1 has up to nine seats; N1 weighs up to 3.5 tonnes laden.
manufacturer_name: {label: Manufacturer's name, needed: true, kind: name}
manufacturer_address: {label: Manufacturer's address, kind: description, needed: true}
representative_name: {label: Representative's name, hint: If the manufacturer has one., kind: name, copied: false}
representative_address: {label: Representative's address, kind: description, copied: false}
assembly_plants: {label: Addresses of the assembly plants, kind: description, needed: true}
vehicle_photographs: {label: Photographs or drawings of a representative vehicle, drawings: expected}
engine_photograph: {label: Photograph of the engine and its compartment, drawings: expected}
fuel:
  label: Fuel
  kind: choice
  needed: true
  choices: &fuels
    leaded_petrol: Leaded petrol
    unleaded_petrol: Unleaded petrol
    diesel: Diesel
    lpg: LPG
    ng: Natural gas
second_fuel:
  label: Second fuel
  hint: For a vehicle that runs on petrol and on gas.
  kind: choice
  choices: {none: None, lpg: LPG, ng: Natural gas}
  default: none
  when: {fuel: [unleaded_petrol]}
engine_fuel:
  label: Fuel
  kind: choice
  choices: *fuels
  follows:
    fuel: {leaded_petrol: leaded_petrol, unleaded_petrol: unleaded_petrol, diesel: diesel, lpg: lpg, ng: ng}
ignition:
  label: Working principle
  kind: choice
  choices: {positive: Positive ignition, compression: Compression ignition}
  follows:
    fuel: {leaded_petrol: positive, unleaded_petrol: positive, lpg: positive, ng: positive, diesel: compression}
unladen_mass_kg:
  label: Unladen mass
  hint: In running order, with a full tank, tools and spare wheel, and without the driver.
  kind: number
  unit: kg
  needed: true
max_mass_kg:
  label: Maximum mass
  hint: The technically permissible maximum.
  kind: number
  unit: kg
  needed: true
seats: {label: Number of seats, hint: With the driver's., kind: count, needed: true}
max_speed_kmh: {label: Maximum design speed, kind: number, unit: km/h, needed: true}
wheels: {label: Number of wheels, kind: count, default: 4}
off_road: {label: Off-road vehicle, kind: yes_no, default: false}
front_and_rear_driven: {label: A front and a rear axle can be driven together, kind: yes_no, needed: true, when: &off_road {off_road: [true]}}
all_wheels_driven: {label: All wheels can be driven together, kind: yes_no, needed: true, when: *off_road}
differential_lock: {label: "Differential lock, or a mechanism of similar effect", kind: yes_no, needed: true, when: *off_road}
gradient_pct: {label: Gradient that the solo vehicle can climb, kind: number, unit: "%", needed: true, when: *off_road}
front_angle_deg: {label: Front incidence angle, kind: number, unit: degrees, when: *off_road}
rear_angle_deg: {label: Rear incidence angle, kind: number, unit: degrees, when: *off_road}
ramp_angle_deg: {label: Ramp angle, kind: number, unit: degrees, when: *off_road}
front_clearance_mm: {label: Ground clearance under the front axle, kind: number, unit: mm, when: *off_road}
rear_clearance_mm: {label: Ground clearance under the rear axle, kind: number, unit: mm, when: *off_road}
middle_clearance_mm: {label: Ground clearance between the axles, kind: number, unit: mm, when: *off_road}
mark_position:
  label: Position of the approval mark on the vehicle
  hint: On or close to the data plate.
  needed: true
  drawings: allowed
symbol_location: {label: Location of the absorption coefficient symbol, needed: true, drawings: allowed}

transmission:
  label: Kind of transmission
  kind: choice
  needed: true
  choices: {manual: Manual, semi_automatic: Semi-automatic, automatic: Automatic, cvt: Continuously variable}
automatic_gearbox_data:
  label: Technical data of the automatic gearbox
  kind: description
  drawings: allowed
  when: {transmission: [semi_automatic, automatic, cvt]}
speeds_at_1000_rpm_kmh:
  label: Speed at 1,000 rpm in each forward gear
  hint: From first gear upwards. For a continuously variable transmission, the lowest and the highest.
  kind: numbers
  unit: km/h
  needed: true
gear_count: {label: Number of gear ratios, kind: count, counts: speeds_at_1000_rpm_kmh, when: {transmission: [manual, semi_automatic, automatic]}}
gear_ratios:
  label: Gearbox ratio in each forward gear
  hint: From first gear upwards.
  kind: numbers
  needed: true
  as_many_as: speeds_at_1000_rpm_kmh
final_drive_ratio: {label: Final drive ratio, needed: true}
tyre_dimensions: {label: Tyre dimensions, hint: "Such as 175/70 R 13.", needed: true}
tyre_circumference_mm: {label: Dynamic rolling circumference of the tyres, unit: mm, needed: true}
wheel_drive:
  label: Wheel drive
  kind: choice
  needed: true
  choices: {front: Front, rear: Rear, all: 4 × 4}
all_wheel_drive: {label: The all-wheel drive is permanent, kind: yes_no, needed: true, when: {wheel_drive: [all]}}
clutch_speed_rpm:
  label: Engine speed at which an automatic clutch engages
  hint: If there is one. It bounds the speeds of the idling test.
  kind: number
  unit: rpm
  when: {transmission: [semi_automatic, automatic, cvt], ignition: [positive]}
flywheel_inertia: {label: Moment of inertia of the engine flywheel, unit: kg·m²}
additional_inertia: {label: Additional moment of inertia with no gear engaged, unit: kg·m²}
