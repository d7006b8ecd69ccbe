note: deep-slab
project: Pier foundation
member: Pile cap F1
D: 600
B: 600
L_x: 1600
L_y: 1600
d: 500
h: 580
p_w: 1 %
f_c: 300 kgf/cm2
P: 2000
M: 300
