# The profile is synthetic, and E and F are assumed: the paper prints neither.
note: crack-transfer
project: Deck slab inspection
member: Crack C2
C_wo: 0.3
K_r: 23025 kgf/mm
profile: crack-profile.csv
pitch: 5
K_d: 17.8 kgf/cm2/mm
b: 150
h: 150
Q: 25
cycles: 5
E: 0.2
F: 0.05
slip_limit: 0.3
