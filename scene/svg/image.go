package svg

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"glview/internal/geom"
	"glview/scene"
	"glview/scene/svg/internal/xmltree"
)

// A picture is what an image element shows: a bitmap, or the nodes of another SVG file.
type picture struct {
	size   scene.Point
	bitmap *bitmap
	nodes  []scene.Node
	visits int
}

func (d *document) drawImage(el *element, s *style, at place) extent {
	a := d.attributes(el, s, at.viewport)
	width, hasWidth := a.size("width")
	height, hasHeight := a.size("height")
	if hasWidth && width == 0 || hasHeight && height == 0 {
		return extent{}
	}
	p := d.pictureOf(el)
	if p == nil {
		return extent{}
	}
	_, natural := d.upright(p, s)
	viewport := rectAt(a.point("x", "y"), completeSize(point(width, height), hasWidth, hasHeight, natural))
	if !s.hidden {
		d.showPicture(a, s, p, viewport)
	}
	return extentOf(geom.Box(viewport), 0)
}

// upright returns the turn that a photograph's EXIF data asks for, and the picture's size after it.
func (d *document) upright(p *picture, s *style) (scene.Matrix, scene.Point) {
	if p.bitmap == nil || s.ignoresEXIF || d.course {
		return scene.Identity(), p.size
	}
	return p.bitmap.orientation.Turn(p.size)
}

// showPicture fits a picture into a viewport.
func (d *document) showPicture(a attributes, s *style, p *picture, viewport scene.Rect) {
	turn, size := d.upright(p, s)
	el, natural, aspect := a.el, scene.Rect{Max: size}, a.aspect()
	fit := aspect.Fit(natural, viewport)
	if !isInvertible(fit) {
		return
	}
	mark, covered := len(d.drawn), scene.Rect(geom.Box(natural).Transform(fit))
	if p.bitmap != nil {
		if d.course {
			covered = viewport
		}
		node := &scene.Image{Source: d.source(el), Rect: covered, Pixelated: s.pixelated}
		p.bitmap.users = append(p.bitmap.users, &node.Texture)
		d.add(node)
		if turn != scene.Identity() {
			node.Rect = scene.Rect{Max: p.size}
			d.group(el, mark, scene.Group{Transform: fit.Mul(turn)})
		}
	} else if len(p.nodes) > 0 {
		d.spent.visits += p.visits
		d.add(&scene.Group{Source: d.source(el), Transform: fit, Children: p.nodes})
	}
	if aspect.Slices() {
		d.clipTo(el, mark, viewport)
	} else if p.bitmap == nil {
		d.clipTo(el, mark, covered)
	}
}

// pictureOf returns nil, after a warning, if there is nothing to show.
func (d *document) pictureOf(el *element) *picture {
	if p, known := d.images[el]; known {
		return p
	}
	label := labelOf("image", href(el))
	p, err := d.loadPicture(el, href(el), label)
	if err != nil {
		d.warn(el, "image", "%s is not drawn: %v", label, err)
	}
	d.images[el] = p
	return p
}

func labelOf(kind, reference string) string {
	if strings.HasPrefix(reference, "data:") {
		return "the embedded " + kind
	}
	return fmt.Sprintf("the %s %.200q", kind, reference)
}

func (d *document) loadPicture(el *element, reference, label string) (*picture, error) {
	at, err := d.locate(reference, d.folder())
	if err != nil {
		return nil, err
	}
	if p := d.pictures[at.name]; p != nil {
		return p, nil
	}
	file, err := d.fetch(el, at)
	if err != nil {
		return nil, err
	}
	p := &picture{}
	if el.Name != "texture" && mayBeSVG(file) {
		err = d.readSVGImage(p, el, file)
	} else if p.bitmap, err = d.newBitmap(el, label, file); err == nil {
		p.size = point(float64(p.bitmap.size.X), float64(p.bitmap.size.Y))
	}
	if err != nil {
		return nil, err
	}
	d.pictures[at.name] = p
	return p, nil
}

// mayBeSVG goes by content, since names and media types are often wrong.
func mayBeSVG(file []byte) bool {
	const marksAndSpace = "\ufeff\xff\xfe\x00 \t\r\n"
	return bytes.HasPrefix(file, []byte("\x1f\x8b")) || bytes.HasPrefix(bytes.TrimLeft(file, marksAndSpace), []byte("<"))
}

func (d *document) readSVGImage(p *picture, el *element, file []byte) error {
	d.repeat(documentCost)
	tree, err := d.xml.Read(bytes.NewReader(file))
	if refusal, ok := errors.AsType[*xmltree.Error](err); ok && refusal.OverLimit {
		d.fail(el, "in the SVG image: %s", refusal.Cause)
	}
	if err != nil {
		return fmt.Errorf("line %w", err)
	}
	before := d.spent.visits
	inner := d.convert(tree, new(d.source(el)))
	p.size, p.nodes = point(inner.Width, inner.Height), inner.Children
	p.visits, d.spent.visits = d.spent.visits-before, before
	return nil
}
