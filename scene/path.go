package scene

// A Verb is one step of a Path.
type Verb uint8

// The verbs, with the number of points that each takes.
const (
	MoveTo  Verb = iota // 1
	LineTo              // 1
	CubicTo             // 3
	Close               // 0
)

// A Path is a set of contours. Each starts with MoveTo; after Close, the pen is back at that start.
type Path struct {
	Verbs  []Verb
	Points []Point
}

// Polygon returns the closed path through points.
func Polygon(points ...Point) Path {
	if len(points) == 0 {
		return Path{}
	}
	verbs := make([]Verb, len(points)+1)
	for i := 1; i < len(points); i++ {
		verbs[i] = LineTo
	}
	verbs[len(points)] = Close
	return Path{Verbs: verbs, Points: points[:len(points):len(points)]}
}

// Path returns the outline of r, clockwise from its top-left corner.
func (r Rect) Path() Path {
	return Polygon(r.Min, Point{r.Max.X, r.Min.Y}, r.Max, Point{r.Min.X, r.Max.Y})
}

// MoveTo starts a contour.
func (p *Path) MoveTo(to Point) { p.add(MoveTo, to) }

// LineTo adds a straight line.
func (p *Path) LineTo(to Point) { p.add(LineTo, to) }

// CubicTo adds a cubic Bézier curve.
func (p *Path) CubicTo(control1, control2, to Point) { p.add(CubicTo, control1, control2, to) }

// Close joins the contour back to its start.
func (p *Path) Close() { p.add(Close) }

func (p *Path) add(verb Verb, points ...Point) {
	p.Verbs = append(p.Verbs, verb)
	p.Points = append(p.Points, points...)
}
