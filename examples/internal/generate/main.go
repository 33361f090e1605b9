// Generate writes the examples that are computed rather than drawn.
package main

import (
	"log"
	"math"
	"os"

	"glview/internal/svgwriter"
)

// side is the width and height of every example.
const side = 480

func main() {
	for name, draw := range map[string]func(*svgwriter.Document){
		"01-dusk.svg": dusk, "02-aliasing.svg": aliasing, "05-wheel.svg": wheel, "06-warp.svg": warp,
		"07-plane.svg": plane, "08-lines.course.svg": lines, "09-seams.svg": seams,
		"11-floor.svg": floor, "12-room.svg": room, "13-star.svg": star, "14-shadows.svg": shadows,
	} {
		doc := svgwriter.New(side, side)
		draw(doc)
		if err := os.WriteFile(name, doc.Finish(), 0o666); err != nil {
			log.Fatal(err)
		}
	}
}

func title(doc *svgwriter.Document, text string) { doc.Add("<title>", text, "</title>") }

// short rounds numbers to thousandths, which keeps the files small.
func short(values ...float64) []float64 {
	for i, value := range values {
		values[i] = math.Round(value*1000) / 1000
	}
	return values
}

// around returns the point at a distance from the middle, some fraction of a turn round.
func around(radius, turns float64) (x, y float64) {
	sin, cos := math.Sincos(2 * math.Pi * turns)
	return side/2 + radius*cos, side/2 + radius*sin
}

// hue returns the fully saturated colour some fraction of the way round the wheel.
func hue(turns float64) (rgb [3]float64) {
	for i := range rgb {
		rgb[i] = min(max(math.Abs(math.Mod(6*turns+float64(6-2*i), 6)-3)-1, 0), 1)
	}
	return [3]float64(short(rgb[:]...))
}
