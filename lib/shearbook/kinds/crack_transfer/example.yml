note: crack-transfer
project: Deck slab inspection
member: Crack C1
C_wo: 0.24
K_r: 23025 kgf/mm
S: 2.07
K_d: 17.8 kgf/cm2/mm
b: 150
h: 150
Q: 30
slip_limit: 0.2
a: 60
d: 125
A_s: 2-D10
f_c: 39
f_y: SD295
