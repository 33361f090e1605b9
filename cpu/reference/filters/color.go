package filters

import "glview/internal/filter/steps"

// times multiplies two fractions of 255, to the nearest.
func times(a, b int32) int32 { return (a*b + 127) / 255 }

func premultiply(c pixel) pixel {
	return pixel{times(c[0], c[alpha]), times(c[1], c[alpha]), times(c[2], c[alpha]), c[alpha]}
}

func unpremultiply(c pixel) pixel {
	for i := range alpha {
		c[i] = (c[i]*255 + c[alpha]/2) / max(c[alpha], 1)
	}
	return c
}

// rounded drops a sum's fractional bits, and holds it within a channel's range.
func rounded(sum, bits int32) int32 { return min(max((sum+1<<(bits-1))>>bits, 0), 255) }

// withinAlpha makes any four channels a premultiplied colour.
func withinAlpha(c pixel) pixel {
	return pixel{min(c[0], c[alpha]), min(c[1], c[alpha]), min(c[2], c[alpha]), c[alpha]}
}

func transfer(o steps.Transfer, c pixel) pixel {
	straight := unpremultiply(c)
	for i, value := range straight {
		straight[i] = int32(o.Tables[i][value])
	}
	return premultiply(straight)
}

// factorBits are the fractional ones of steps.FactorOne. Five factors of up to 2^20, each times 255, fit 31 bits.
const factorBits = 12

func colorMatrix(o *steps.ColorMatrix, c pixel) pixel {
	straight := unpremultiply(c)
	var result pixel
	for i, row := range o.Rows {
		sum := row[4] * 255
		for j, value := range straight {
			sum += row[j] * value
		}
		result[i] = rounded(sum, factorBits)
	}
	return premultiply(result)
}

// composite is Porter and Duff's algebra: each operator lets a share of either colour through, which the other's alpha decides.
func composite(operator steps.Operator, a, b pixel) (result pixel) {
	ofA, ofB := int32(255), int32(255)
	switch operator {
	case steps.Over:
		ofB = 255 - a[alpha]
	case steps.In:
		ofA, ofB = b[alpha], 0
	case steps.Out:
		ofA, ofB = 255-b[alpha], 0
	case steps.Atop:
		ofA, ofB = b[alpha], 255-a[alpha]
	case steps.Xor:
		ofA, ofB = 255-b[alpha], 255-a[alpha]
	}
	for i := range result {
		result[i] = min(times(a[i], ofA)+times(b[i], ofB), 255)
	}
	return result
}

func arithmetic(k [4]int32, a, b pixel) (result pixel) {
	for i := range result {
		result[i] = rounded(k[0]*times(a[i], b[i])+k[1]*a[i]+k[2]*b[i]+k[3]*255, factorBits)
	}
	return withinAlpha(result)
}
