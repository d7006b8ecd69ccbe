note: psr-retrofit
project: Pump station retrofit
member: Base slab S1
b: 1000
D: 900
d: 800
a: 1800
A_s: 9000
sigma_B: 27
d_t1: 100
d_prime: 100
psr1_bars: 3-D19
psr1_spacing: 300
psr1_fy: SD345
psr1_length: 760
psr1_anchor: standard
Q_d: 850
