package filters_test

import (
	"math"
	"testing"
)

type vector [3]float64

func (a vector) dot(b vector) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

func (a vector) unit() vector {
	length := math.Sqrt(a.dot(a))
	return vector{a[0] / length, a[1] / length, a[2] / length}
}

// sobel returns the standard's slope along the first axis, with its own kernels and factors for borders and corners.
func sobel(height func(along, across int) float64, along, across int) float64 {
	first, last := max(along-1, 0), min(along+1, side-1)
	sum, atEnd, atSide := 0.0, last-first == 1, across == 0 || across == side-1
	for offset, weight := range []float64{1, 2, 1} {
		sum += weight * (height(last, across+offset-1) - height(first, across+offset-1))
	}
	return sum * map[[2]bool]float64{{false, false}: 1.0 / 4, {true, false}: 1.0 / 2, {false, true}: 1.0 / 3, {true, true}: 2.0 / 3}[[2]bool{atEnd, atSide}]
}

func TestLightingFollowsTheStandardsFormulas(t *testing.T) {
	const surfaceScale, surface = 3, ` surfaceScale="3" lighting-color="#f93" `
	at := source(t)
	fromPoint := func(x, y int) vector {
		return vector{10 - float64(x), 30 - float64(y), 20 - surfaceScale*at(x, y)[3]}.unit()
	}
	for light, shine := range map[string]func(x, y int) (toLight vector, strength float64){
		`<feDistantLight azimuth="120" elevation="30"/>`: func(int, int) (vector, float64) { return vector{-math.Sqrt(3) / 4, 0.75, 0.5}, 1 },
		`<fePointLight x="10" y="30" z="20"/>`:           func(x, y int) (vector, float64) { return fromPoint(x, y), 1 },
		`<feSpotLight x="10" y="30" z="20" pointsAtX="30" pointsAtY="20" specularExponent="4" limitingConeAngle="40"/>`: func(x, y int) (vector, float64) {
			if offAim := fromPoint(x, y).dot(vector{-20, 10, 20}.unit()); offAim >= math.Cos(40*math.Pi/180) {
				return fromPoint(x, y), math.Pow(offAim, 4)
			}
			return fromPoint(x, y), 0
		},
	} {
		normal := func(x, y int) vector {
			alongX := sobel(func(i, j int) float64 { return at(i, j)[3] }, x, y)
			alongY := sobel(func(j, i int) float64 { return at(i, j)[3] }, y, x)
			return vector{-surfaceScale * alongX, -surfaceScale * alongY, 1}.unit()
		}
		expect(t, filtered(t, `<feDiffuseLighting diffuseConstant="1.25"`+surface+`>`+light+`</feDiffuseLighting>`, shapes), 0.7, func(x, y int) [4]float64 {
			toLight, strength := shine(x, y)
			strength *= 1.25 * normal(x, y).dot(toLight)
			return [4]float64{strength, 0.6 * strength, 0.2 * strength, 1}
		})
		expect(t, filtered(t, `<feSpecularLighting specularExponent="20"`+surface+`>`+light+`</feSpecularLighting>`, shapes), 1, func(x, y int) [4]float64 {
			toLight, strength := shine(x, y)
			toLight[2]++
			strength *= math.Pow(max(normal(x, y).dot(toLight.unit()), 0), 20)
			return [4]float64{strength, 0.6 * strength, 0.2 * strength, strength}
		})
	}
}
