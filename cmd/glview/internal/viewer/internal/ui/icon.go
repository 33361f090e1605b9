package ui

import (
	"image"
	"strconv"
	"strings"

	"glview/scene"
)

// An Icon is lines in a square of 16 points. Each line is its x and y in turn, and ends at a semicolon.
type Icon string

const box Icon = "1 3 15 3 15 13 1 13 1 3;"

// The icons.
const (
	IconPanel      Icon = box + "6 3 6 13; 3 6 4 6; 3 8.5 4 8.5"
	IconThreePanes Icon = box + "5.7 3 5.7 13; 10.3 3 10.3 13"
	IconTwoPanes   Icon = box + "8 3 8 13"
	IconOnePane    Icon = box
	IconWipe       Icon = box + "8 1 8 15; 5.5 6.5 4 8 5.5 9.5; 10.5 6.5 12 8 10.5 9.5"
	IconDifference Icon = "8 3 14 13 2 13 8 3"
	IconDown       Icon = "5 7 8 10 11 7"
	IconPrevious   Icon = "10 4 6 8 10 12"
	IconNext       Icon = "6 4 10 8 6 12"
	IconMinus      Icon = "4 8 12 8"
	IconPlus       Icon = "4 8 12 8; 8 4 8 12"
	IconClose      Icon = "4 4 12 12; 12 4 4 12"
	IconPlay       Icon = "5 3 13 8 5 13 5 3"
	IconPause      Icon = "5.5 3.5 5.5 12.5; 10.5 3.5 10.5 12.5"
	IconFreeze     Icon = "8 2 8 14; 2.8 5 13.2 11; 2.8 11 13.2 5; 6.3 2.6 8 4.3 9.7 2.6; 6.3 13.4 8 11.7 9.7 13.4"
	IconFullScreen Icon = "2.5 6 2.5 2.5 6 2.5; 10 2.5 13.5 2.5 13.5 6; 13.5 10 13.5 13.5 10 13.5; 6 13.5 2.5 13.5 2.5 10"
	IconSave       Icon = "8 2.5 8 10; 5 7 8 10 11 7; 2.5 10.5 2.5 13.5 13.5 13.5 13.5 10.5"
)

// Icon paints an icon in the middle of an area.
func (c Canvas) Icon(area image.Rectangle, icon Icon, ink Color) {
	side := c.Pt(16)
	if c.icons[icon] == nil {
		var lines []scene.Node
		for line := range strings.SplitSeq(strings.TrimSuffix(string(icon), ";"), ";") {
			lines = append(lines, c.Stroke(Polyline(pointsIn(line, c.scale)...), 1.4, White))
		}
		c.icons[icon] = c.mask(image.Rect(0, 0, side, side), lines...)
	}
	c.stamp(c.icons[icon], Centered(area, side, side).Min, ink)
}

func pointsIn(line string, scale float64) (points []scene.Point) {
	for numbers := strings.Fields(line); len(numbers) >= 2; numbers = numbers[2:] {
		x, _ := strconv.ParseFloat(numbers[0], 64) // Icons are constants.
		y, _ := strconv.ParseFloat(numbers[1], 64)
		points = append(points, scene.Point{X: x, Y: y}.Mul(scale))
	}
	return points
}
