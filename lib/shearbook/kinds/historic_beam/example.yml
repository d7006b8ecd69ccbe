note: historic-beam
project: Assessment of a 1960s viaduct
member: Pier cap
b_w: 600
d: 1500
a: 6000
A_s: 14-D32
f_c: 24
f_y: SD295
A_w: 2-D16
s_s: 300
f_wy: SD295
V_d: 600
