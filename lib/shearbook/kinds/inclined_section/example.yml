note: inclined-section
project: Workshop floor
member: B2
b: 25 cm
h_0: 55 cm
R_u: 100 kgf/cm2
R_ax: 1700 kgf/cm2
f_x: 0.503 cm2
n: 2
s: 15 cm
Q: 18 tf
