package drawlist_test

import (
	"image"
	"math"
	"slices"
	"testing"

	"glview/compare"
	"glview/cpu"
	"glview/internal/drawlist"
	"glview/scene"
	"glview/texture"
)

// A tape turns the fuzzer's bytes into a scene, with numbers that no file would get past the reader.
type tape struct {
	bytes   []byte
	texture *texture.Texture
}

func (t *tape) next(choices int) int {
	if len(t.bytes) == 0 {
		return 0
	}
	b := t.bytes[0]
	t.bytes = t.bytes[1:]
	return int(b) % choices
}

func (t *tape) number() float64 {
	odd := []float64{math.NaN(), math.Inf(1), 1e300, -1e140, 1e18, -1e9, 1e6, -3e4, 1e-300, 1e-9, 0.01, 0.3, 0.9, -0.5, -1, -20}
	b := t.next(256)
	if b >= 256-len(odd) {
		return odd[255-b]
	}
	return float64(b) / 8
}

func (t *tape) point() scene.Point { return scene.Point{X: t.number(), Y: t.number()} }

func (t *tape) color() scene.Color {
	return scene.Color{R: 200, G: uint8(t.next(256)), A: uint8(255 - t.next(256))}
}

func (t *tape) matrix() (m scene.Matrix) {
	for i := range t.next(2) * len(m) {
		m[i] = t.number()
	}
	return m
}

func (t *tape) paint(depth int) scene.Paint {
	gradient := func() scene.Gradient {
		stops := []scene.Stop{{Offset: t.number(), Color: t.color()}, {Offset: t.number(), Color: t.color()}}
		return scene.Gradient{Stops: stops[t.next(3):], Spread: scene.Spread(t.next(3)), Transform: t.matrix()}
	}
	switch t.next(5) {
	case 1:
		return &scene.LinearGradient{Gradient: gradient(), From: t.point(), To: t.point()}
	case 2:
		return &scene.RadialGradient{Gradient: gradient(), Center: t.point(), Focus: t.point(), Radius: t.number(), FocalRadius: t.number()}
	case 3:
		return &scene.Pattern{Tile: scene.Rect{Min: t.point(), Max: t.point()}, Transform: t.matrix(), Content: t.node(depth + 1)}
	}
	return t.color()
}

func (t *tape) shape(depth int) *scene.Shape {
	s := &scene.Shape{Paint: t.paint(depth), EvenOdd: t.next(2) == 1, Crisp: t.next(4) == 1}
	s.Path.MoveTo(t.point())
	for range 2 + t.next(4) {
		switch t.next(4) {
		case 0:
			s.Path.LineTo(t.point())
		case 1:
			s.Path.CubicTo(t.point(), t.point(), t.point())
		case 2:
			s.Path.MoveTo(t.point())
		default:
			s.Path.Close()
		}
	}
	if t.next(2) == 1 {
		s.Stroke = &scene.Stroke{
			Width: t.number(), Cap: scene.Cap(t.next(3)), Join: scene.Join(t.next(4)), MiterLimit: t.number(),
			Dashes: []float64{t.number(), t.number()}[:t.next(3)], DashOffset: t.number(), NonScaling: t.next(4) == 1,
		}
	}
	return s
}

func (t *tape) node(depth int) scene.Node {
	switch kind := t.next(8); {
	case depth > 3 || kind == 0:
		return nil
	case kind == 1:
		return &scene.Group{
			Transform: t.matrix(), Transparency: t.number() / 32, Blend: scene.BlendMode(t.next(16)), Isolate: t.next(2) == 1,
			Children: t.children(depth + 1), Clip: t.node(depth + 1), Mask: t.node(depth + 1),
		}
	case kind == 2:
		return &scene.Triangle{
			Points: [3]scene.Point{t.point(), t.point(), t.point()}, Colors: [3][3]float64{{t.number()}, {0, t.number()}},
			UVs: [3]scene.Point{t.point(), t.point()}, Texture: []*texture.Texture{nil, t.texture}[t.next(2)],
		}
	case kind == 3:
		return &scene.Image{Rect: scene.Rect{Min: t.point(), Max: t.point()}, Texture: t.texture}
	case kind == 4:
		return &scene.Hairline{Points: []scene.Point{t.point(), t.point()}, Color: t.color()}
	case kind == 5:
		return &scene.Dot{At: t.point(), Color: t.color()}
	}
	return t.shape(depth)
}

// children leaves out nil, for which the whole scene would be refused.
func (t *tape) children(depth int) []scene.Node {
	return slices.DeleteFunc([]scene.Node{t.node(depth), t.node(depth)}, func(node scene.Node) bool { return node == nil })
}

// checkPromises tests what the rasterizers take for granted.
func checkPromises(t *testing.T, list *drawlist.List) {
	layers := []drawlist.Box{list.Samples()}
	for _, op := range list.Ops {
		if op.Bounds.Empty() || op.Bounds.Intersect(layers[len(layers)-1]) != op.Bounds {
			t.Fatalf("%+v is not within %v", op, layers)
		}
		if op.Kind == drawlist.PushLayer {
			layers = append(layers, op.Bounds)
		} else if !op.Kind.Draws() {
			layers = layers[:len(layers)-1]
		}
		ends := map[drawlist.Point]int{}
		for _, e := range list.EdgesOf(&op) {
			ends[e.From]++
			ends[e.To]--
		}
		for p, open := range ends {
			if open != 0 && op.Kind != drawlist.Hairline || max(p.X, -p.X, p.Y, -p.Y) > drawlist.Guard {
				t.Fatalf("%+v is open or out of range at %v", op, p)
			}
		}
	}
	if len(layers) != 1 {
		t.Fatal("a layer is left open")
	}
}

func FuzzBuild(f *testing.F) {
	f.Add([]byte("\x03\x00\x06\x00\x10\x00\x00\x00\x10\x10\x01\x01\x80\x10\x90\x90\x10\x80\x00\x40\x40\x03\x01\x20\x01\x01\x20\x18\x10\x02\x00\x00"))
	f.Add([]byte("\x01\x00\x01\x00\x20\x03\x01\x02\x10\x10\xf9\x10\x10\xa0\x08\x08\x00\x00\x08\x08\x01\x03\x08\x08\xa0\xa0\x04\x00\x00\xfa\xf9\x00\x00"))
	noise := image.NewGray(image.Rect(0, 0, 5, 3))
	copy(noise.Pix, "a5Zq!7k~0M#xP2_")
	tex, err := texture.New(noise)
	if err != nil {
		f.Fatal(err)
	}
	fast := cpu.New()
	f.Fuzz(func(t *testing.T, data []byte) {
		source := &tape{data, tex}
		n, shows := 1+source.next(8), drawlist.Shows()
		o := scene.Options{Samples: n * n, Show: shows[max(source.next(32)-25, 0)]}
		s := &scene.Scene{Width: 24, Height: 24, Children: source.children(0)}
		list, err := new(drawlist.Builder).Build(s, image.Pt(23, 21), o)
		if err != nil || len(list.Ops)+len(list.Edges) > 20_000 { // Refusing is fine, and the reference is slow.
			return
		}
		checkPromises(t, list)
		if d, err := compare.Renderers(cpu.Reference{}, fast, s, list.Size, o); err != nil || !d.Same() {
			t.Fatalf("%v, %v", d, err)
		}
	})
}
