note: jsce-beam
lang: ja
project: 高架橋 下部工
member: 横梁 B-1
b_w: 1000
d: 1.9 m
A_s: 20-D32
f_ck: 24
V_d: 2400
A_w: 4-D16
s_s: 200
f_wyk: SD345
