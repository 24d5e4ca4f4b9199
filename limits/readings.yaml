# How misprinted, garbled or silent passages are read. A provision cites one as "reading 12" in its reason.
# The numbers are published: add new ones at the end.
All regimes:
  1:
    title: Rounding
    text: Figures are compared unrounded, except where the law orders rounding. A half then rounds up.
  2:
    title: Last days
    text: >-
      A period that runs "until" or "up to" the first of a month ends the day before. One that runs to
      31 December includes that day.
  3:
    title: Mass bands
    text: >-
      The upper bound of a band belongs to it. Where the 02 series prints "Rm < 1,250", the sign has lost its
      underline.
  4:
    title: Runs outside the test conditions
    text: >-
      A run does not count if the cell was outside 20 to 30 °C, the humidity was outside 5.5 to 12.2 g/kg (no
      condition in 1977 and 1978), or the second particulate filter outweighs the first. It is still kept and
      shown. A run whose conditions nobody recorded counts, with a warning.
  5:
    title: Order of runs, and three results
    text: >-
      Valid runs are judged in their order and the first decision is final; a later run only brings a warning.
      Of three results, one that equals the limit is the one excess allowed. It may be exactly 110 % of the
      limit, and the mean must be below the limit.
  6:
    title: Ten tests
    text: >-
      Directive 70/220/EEC offers no ten tests (unconfirmed for Euro 3 and 4), so a vehicle fails once three
      tests can no longer pass. UN R83 waits for all three. If they fail, ten are open where every failing
      pollutant has a mean of at most 110 % of its limit, and has either a mean of at least the limit or a
      result above 110 % (5.3.1.4.5 and its footnote). Only the means of the ten then decide.
  7:
    title: Negative values, and the reference mass
    text: >-
      A concentration that the background correction takes below zero, and a negative evaporative phase, count
      as zero and bring a warning. The reference mass is the unladen mass plus 100 kg, but see readings 15 and 21.
  8:
    title: Automatic transmissions
    text: A continuously variable transmission counts as automatic. A semi-automatic one does not.
  9:
    title: Extension by mass and gearing
    text: >-
      The gear deviation E has no sign, as later series print it. The classes that share the inertia of
      2,270 kg are one class. The tested type can be extended many times, but a type approved by extension
      cannot be extended itself. A lighter vehicle is "within the limits" only below them. A type that differs
      in anything but mass and gearing is refused, apart from the M2 and N2 vehicles of UN R83.
  10:
    title: Production checks
    text: >-
      The first vehicle is judged by the rule of one to three tests, against the production limits, and never
      by ten tests. If it fails, its three results enter the sample. The standard deviation S has the divisor
      n − 1. The mean plus kS may equal the limit under 70/220/EEC and must be below it under UN R83, as each
      prints it. Type IV is judged on the mean of the vehicles tested (UN R83, 8.4).
Directive 70/220/EEC in 1977 and 1978:
  11:
    title: Standard pressure
    text: Annex III, 7.1 kept the divisor 760 when its pressures became millibars. The divisor is 1013.25 mbar.
  12:
    title: Mass for the inertia
    text: Annex III, 4.2 speaks of the maximum mass and its table of the reference mass. The table is followed.
  13:
    title: Correction of CO at idle
    text: >-
      With contents in per cent, the formula's 0.15 becomes 15. The correction is made whatever the total and
      whatever the engine.
  14:
    title: Crankcase gases
    text: >-
      A loss of exactly 0.15 % passes, by Annex V, 3.6, although Annex I says "less than". The factor 1.24
      applies to a measured HC content and not to the assumed 15,000 ppm.
  15:
    title: The NOx allowance, and the lost wording of 1977
    text: >-
      In 1977 the factor 1.25 applies only once, even to a van with an automatic, and depends on the day of the
      decision or check. In 1978 a production check of an automatic car depends on the day of its approval.
      The wording of 1977 is lost wherever 78/665/EEC replaced it. Three figures are recalled: a reference mass
      of unladen plus 120 kg, gearing bounds of 5 and 10 %, and a single idle limit of 4.5 %. The other passages
      are taken from 1978. All of these are unconfirmed.
UN Regulation 83:
  16:
    title: The worked example
    text: >-
      It misprints 296.2 K as 297.2 K, 470 as 4.70, and 2.8745 g of HC as 2.88 g. Its saturation pressure of
      3.20 kPa does not fit 23 °C, for which the Directive has 2.81 kPa. A saturation pressure that is given is
      used, with a warning if it does not fit the temperature.
  17:
    title: Two garbled formulas
    text: >-
      The enclosure formula of Annex 7, 6.1 takes its brackets from Appendix 1, 2.4. The weighting formula of
      Annex 4A, Appendix 8 needs a plus sign between its first two masses.
  18:
    title: Time tolerance
    text: The printed ± 0.1 s is read as ± 1.0 s, which the Directive has.
  19:
    title: Extension, N1 and off-road vehicles
    text: >-
      In the 01 series, 7.1.1.2 concerns the vehicles judged in g/test; its "other than" is a slip. The factor
      1.25 for N1 is for approval A only. The 02 series no longer treats off-road vehicles apart.
  20:
    title: Large M vehicles, and direct injection
    text: >-
      Under 13.2 and 13.3 of the 02 series, an M vehicle with more than six seats or above 2,500 kg counts as
      N1. For production checks the direct-injection factor lasts until the dates for entry into service.
  21:
    title: The routes of 13.1
    text: >-
      They are open to M1 approvals dated before 1 July 1993, and cover production through 31 December 1994.
      The 01 series closes the route over 2,000 cm³ to the cars of 5.3.1.4.2.2. Both g/test routes drive the
      urban cycle and use no deterioration factors. Each route waives type V (13.1.4); that over 2,000 cm³
      requires types I, II and III. Under Annex 4A the reference mass is unladen plus 136 kg, a result that
      equals its limit passes, and production is judged by counting failed vehicles (Appendix 9).
  22:
    title: Two-stroke engines, and crankcase pressure
    text: >-
      The idle CO of a two-stroke engine stays uncorrected. Over-pressure in the crankcase fails unless the bag
      test clears it.
  23:
    title: Durability
    text: >-
      Type V is incomplete until a method is chosen, and type I uses the fixed factors until measured ones are
      accepted. A series is complete with a test at 0 km and one within 400 km of every 10,000 km up to
      80,000 km, or with no gap above 10,000 km up to 79,600 km or more. The line is fitted without the test at
      0 km, and its values are divided unrounded.
  24:
    title: Tables without their mass bands
    text: >-
      The production table of 8.3.1.1.1.1 takes the bands of 5.3.1.4.1.1. The inertia table of Annex 4, 5.1
      takes those of Annex 4, Appendix 2, 3.3.1.
Directive 72/306/EEC:
  25:
    title: The corrected coefficient
    text: >-
      Annex IV, 3.2 lacks a fraction bar and is read as X′L = SL / SM × XM. SM is the steady-speed point that is
      closest to its limit, in m⁻¹. The symbol has two decimals.
  26:
    title: Flows beyond the table
    text: >-
      The table's end values hold below 42 l/s and above 200 l/s, with a warning. Above 200 l/s that is lenient,
      because the curve is still falling.
  27:
    title: Stabilised free accelerations
    text: >-
      They are the first four in a row that end at the sixth acceleration or later, lie within 0.25 m⁻¹, and do
      not form a falling series. A series falls if it never rises and ends below its start.
  28:
    title: The laboratory factor
    text: >-
      F uses the printed 760 torr. A sister text has 750, and a warning says so when that would change the
      test's validity. A test with F out of range is incomplete.
  29:
    title: Engine speeds, and turbochargers
    text: >-
      The text sets no tolerance for the six speeds; one that is more than 2 % off leaves the test incomplete.
      The bound of Annex I, 5.3.3 for a turbocharged engine applies to the measured value XM.
Speed traces:
  30:
    title: The band around the cycle
    text: >-
      At each moment the band spans the highest and lowest theoretical speeds within the time tolerance, plus
      the speed tolerance. Between its samples a recording is a straight line. It may leave the band for 0.5 s
      at a change of phase, or under Annex 4A for 2 s anywhere. Anything else is a deviation. It blocks the run
      until the technical service voids the run or records a reason that the law accepts: full throttle, or
      slowing without the brakes.
