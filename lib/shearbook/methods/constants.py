"""The old units of the papers in N and mm, and the one limit of practice that all methods share."""

KGF = 9.80665
TONNE = 1000 * KGF
KGF_CM2 = KGF / 100
LBF = 4.4482216152605
INCH = 25.4
PSI = LBF / INCH**2

# Closer web steel cannot be built, and a smaller number was most likely meant in cm.
CLOSEST_SPACING = 50
