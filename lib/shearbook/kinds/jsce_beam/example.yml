note: jsce-beam
project: River bridge
member: G1
b_w: 400
d: 64 cm
A_s: 6-D25
f_ck: 30
V_d: 280
A_w: 2-D13
s_s: 200
f_wyk: SD345
gamma_i: 1.1
