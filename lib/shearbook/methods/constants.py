"""The old units of the papers, in N and mm."""

KGF = 9.80665
TONNE = 1000 * KGF
KGF_CM2 = KGF / 100
PSI = 4.4482216152605 / 25.4**2
