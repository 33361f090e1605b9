package allowed

import (
	"image"
	"image/color"
	"slices"

	"glview/scene"
)

// A Checker asks about a subject's pixels. It holds scratch space, and is for one goroutine.
type Checker struct {
	*Subject

	// What is being asked.
	rules          *Rules
	index          *index
	background     colorRange
	samples        []scene.Point // within a pixel
	faultyCoverage bool
	want           *colorRange // in place of the picture's pixel, if it is set
	pinnedLevel    int         // the only mip level that may be read, or −1

	surveyor surveyor
	current  site
	sites    map[siteKey]*site

	// For one pixel.
	stack      []int        // indices of the site's layers, the topmost first
	shaders    []shader     // for each layer
	stamped    []answer     // for each layer that is a point or a line: whether it takes the pixel
	outcomes   []colorRange // of all its samples
	precedents []precedent
	doubts     []doubt

	// For one sample.
	covers       []cover
	crossings    []crossing
	seams        []seam
	chosen       []*cover
	choicesLeft  int
	firstOutcome int
}

type siteKey struct {
	index *index
	at    image.Point
}

// NewChecker returns a Checker, which must be given rules before it is asked anything.
func (s *Subject) NewChecker() *Checker { return &Checker{Subject: s, sites: map[siteKey]*site{}} }

// Use sets the rules for the questions that follow. The caller must not change them meanwhile.
func (c *Checker) Use(r *Rules) {
	if c.rules == nil || c.rules.layout() != r.layout() {
		c.index = c.indexFor(r.layout())
	}
	if c.rules == nil || c.rules.N != r.N || c.rules.Standard != r.Standard || c.rules.SampleShift != r.SampleShift {
		c.samples = r.appendSamples(c.samples[:0])
	}
	c.rules, c.background = r, exactly(r.Background)
	c.faultyCoverage = r.DropPolygons|r.DropTriangles != 0 || r.ShortBounds != ShortBounds{} || r.Gaps || r.Overlaps
}

// Allows reports whether the rules can give a pixel of the picture. It is quickest row by row.
func (c *Checker) Allows(at image.Point) bool {
	at = c.flipped(at)
	if c.loose.holds(at) {
		return c.allowsLoosely(at)
	}
	c.current.at = at
	c.surveyor.survey(&c.current, c.index, c.Subject)
	return c.allowsSite(&c.current)
}

// Probe is Allows for a pixel that will be asked about under many rules.
func (c *Checker) Probe(at image.Point) bool {
	at = c.flipped(at)
	if c.loose.holds(at) {
		return c.allowsLoosely(at)
	}
	return c.allowsSite(c.rememberedSite(at))
}

// AllowsColor is Allows, had the picture another colour at the pixel.
func (c *Checker) AllowsColor(at image.Point, other color.RGBA) bool {
	c.want = new(c.valuesBehind(other))
	defer func() { c.want = nil }()
	return c.Allows(at)
}

func (c *Checker) allowsSite(s *site) bool {
	if c.fits(s, pins{byRule: true}) {
		return true
	}
	hasStamps := slices.ContainsFunc(s.layers, func(l layer) bool { return l.kind != polygon })
	return hasStamps && c.rules.Slack > 0 && c.fits(s, pins{}) && c.fits(s, c.consultRivals(s))
}

func (c *Checker) rememberedSite(at image.Point) *site {
	const mostSites = 1 << 15
	key := siteKey{c.index, at}
	s := c.sites[key]
	if s == nil {
		if len(c.sites) == mostSites {
			clear(c.sites)
		}
		s = &site{at: at}
		c.surveyor.survey(s, c.index, c.Subject)
		c.sites[key] = s
	}
	return s
}

// flipped takes a pixel of the picture to the one that was drawn for it, and back.
func (c *Checker) flipped(at image.Point) image.Point {
	if c.rules.FlipY {
		at.Y = c.Picture.Rect.Max.Y - 1 - at.Y
	}
	return at
}

// sees reports whether the picture tells what was drawn at a pixel.
func (c *Checker) sees(at image.Point) bool {
	return at.In(c.Picture.Rect) && at.In(c.canvas) && !c.Ignores(c.flipped(at)) && !c.loose.holds(at)
}

// ElementAt returns the topmost element that the rules would draw at a pixel of the picture,
// or else one whose edge passes through it, or nil.
func (c *Checker) ElementAt(at image.Point) (element *scene.Source) {
	at = c.flipped(at)
	if c.loose.holds(at) {
		return c.loose.elementAt(at)
	}
	center := scene.Point{X: float64(at.X) + 0.5, Y: float64(at.Y) + 0.5}
	for _, l := range slices.Backward(c.rememberedSite(at).layers) {
		switch {
		case l.kind != polygon && l.stamps(at):
			return l.source
		case l.kind == polygon:
			if covers, _ := c.coverPolygon(&l, center); covers != no || element == nil && l.edges != nil {
				return l.source
			}
		case element == nil:
			element = l.source
		}
	}
	return element
}
