note: prc-minimum-steel
project: Road bridge
member: Main girder
b_w: 1000
h: 2000
b: 5000
t: 400
d_s: 1900
d_p: 1800
f_ck: 30
f_y: 343
f_pu: 1720
prestress_level: 0.5
A_s: 8-D22
A_w: 4-D16
s_s: 300
f_wyk: SD345
