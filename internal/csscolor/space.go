package csscolor

import "math"

// The matrices are those of CSS Color Level 4, to more places than eight bits can show.

type vector [3]float64

func (v vector) each(f func(float64) float64) vector { return vector{f(v[0]), f(v[1]), f(v[2])} }

func (v vector) dot(w vector) float64 {
	return float64(v[0]*w[0]) + float64(v[1]*w[1]) + float64(v[2]*w[2])
}

// through multiplies v by the matrix with the given rows.
func (v vector) through(a, b, c vector) vector { return vector{v.dot(a), v.dot(b), v.dot(c)} }

// fromSpace converts from a space that color() can name.
func fromSpace(space string, v vector) (vector, bool) {
	switch space {
	case "srgb":
		return v, true
	case "srgb-linear":
		return v.each(encode), true
	case "xyz", "xyz-d65":
		return fromD65(v), true
	case "xyz-d50":
		return fromD50(v), true
	case "display-p3":
		return fromD65(v.each(decode).through(
			vector{0.48657095, 0.26566769, 0.19821729},
			vector{0.22897456, 0.69173852, 0.07928691},
			vector{0, 0.04511338, 1.04394437})), true
	case "a98-rgb":
		return fromD65(v.each(gamma(563, 256)).through(
			vector{0.57666904, 0.18555824, 0.18822865},
			vector{0.29734498, 0.62736357, 0.07529146},
			vector{0.02703136, 0.07068885, 0.99133754})), true
	case "rec2020":
		return fromD65(v.each(gamma(12, 5)).through(
			vector{0.63695805, 0.14461690, 0.16888098},
			vector{0.26270021, 0.67799807, 0.05930172},
			vector{0, 0.02807269, 1.06098506})), true
	case "prophoto-rgb":
		return fromD50(v.each(gamma(9, 5)).through(
			vector{0.79776664, 0.13518130, 0.03134773},
			vector{0.28807483, 0.71183523, 0.00008994},
			vector{0, 0, 0.82510460})), true
	}
	return vector{}, false
}

func fromD65(xyz vector) vector {
	return xyz.through(
		vector{3.24096994, -1.53738318, -0.49861076},
		vector{-0.96924364, 1.87596750, 0.04155506},
		vector{0.05563008, -0.20397696, 1.05697151}).each(encode)
}

func fromD50(xyz vector) vector {
	return fromD65(xyz.through(
		vector{0.95547342, -0.02309845, 0.06325924},
		vector{-0.02836971, 1.00999540, 0.02104144},
		vector{0.01231401, -0.02050765, 1.33036593}))
}

func fromLab(lab vector) vector {
	const knee, whiteX, whiteZ = 6.0 / 29, 0.3457 / 0.3585, 0.2958 / 0.3585
	y := (min(max(lab[0], 0), 100) + 16) / 116
	xyz := vector{y + lab[1]/500, y, y - lab[2]/200}.each(func(f float64) float64 {
		if f > knee {
			return f * f * f
		}
		return 3 * knee * knee * (f - 4.0/29)
	})
	return fromD50(vector{xyz[0] * whiteX, xyz[1], xyz[2] * whiteZ})
}

func fromOklab(lab vector) vector {
	lab[0] = clamp(lab[0])
	cones := lab.through(
		vector{1, 0.39633778, 0.21580376},
		vector{1, -0.10556135, -0.06385417},
		vector{1, -0.08948418, -1.29148555}).each(func(x float64) float64 { return x * x * x })
	return cones.through(
		vector{4.07674166, -3.30771159, 0.23096993},
		vector{-1.26843800, 2.60975740, -0.34131940},
		vector{-0.00419609, -0.70341861, 1.70761470}).each(encode)
}

// encode is sRGB's transfer function, and decode its inverse.
func encode(linear float64) float64 {
	if linear <= 0.0031308 {
		return 12.92 * linear
	}
	return float64(1.055*gamma(5, 12)(linear)) - 0.055
}

func decode(encoded float64) float64 {
	if encoded <= 0.04045 {
		return encoded / 12.92
	}
	return gamma(12, 5)((encoded + 0.055) / 1.055)
}

// gamma returns the function that raises to the power p/q. Unlike math.Pow, it gives the same bits
// on every machine: each binary digit of the exponent's fraction stands for one more square root.
func gamma(p, q int) func(float64) float64 {
	const digits = 32
	return func(x float64) float64 {
		power, root := 1.0, math.Abs(x)
		for range p / q {
			power *= root
		}
		remainder := p % q
		for range digits {
			root = math.Sqrt(root)
			if remainder *= 2; remainder >= q {
				remainder -= q
				power *= root
			}
		}
		return math.Copysign(power, x)
	}
}
