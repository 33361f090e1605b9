package drawlist

import (
	"glview/internal/limit"
	"glview/scene"
	"glview/texture"
)

// An Inventory is all that a list of some scene may hold, whatever the view. With it a back end
// can compile and upload once, and not again when something comes into view.
type Inventory struct {
	Taken bool
	// Moving says that the view will change, so that it pays to prepare even for what few views need.
	Moving bool

	Paints                              [Paints]bool
	Hairlines, Layers, BlendModes, Taps bool
}

// TakeInventory fills in the Inventory of a list of s, and adds the textures that are out of view, as far as the limit allows.
func (l *List) TakeInventory(s *scene.Scene, o scene.Options) {
	l.Inventory = Inventory{Taken: true}
	t := stocktaking{list: l, options: o, seen: map[scene.Node]bool{}, held: map[*texture.Texture]bool{}}
	for _, tex := range l.Textures {
		t.held[tex] = true
		t.texels += tex.Size().X * tex.Size().Y
	}
	t.nodes(s.Children)

	// The views of the rules repaint what they show.
	holds := &l.Inventory
	holds.Hairlines = holds.Hairlines || s.Course || o.Show == scene.ShowWireframe
	if o.Show == scene.ShowBarycentric || o.Show == scene.ShowUV {
		holds.Paints[PaintColors] = true
		holds.Paints[PaintPerspectiveColors] = holds.Paints[PaintPerspectiveColors] || holds.Paints[PaintPerspectiveTexture]
	}
}

type stocktaking struct {
	list    *List
	options scene.Options
	seen    map[scene.Node]bool // groups and patterns' contents, which may be shared, or hold themselves
	held    map[*texture.Texture]bool
	texels  int
}

func (t *stocktaking) nodes(nodes []scene.Node) {
	for _, node := range nodes {
		t.node(node)
	}
}

func (t *stocktaking) once(node scene.Node) (first bool) {
	first = !t.seen[node]
	t.seen[node] = true
	return first
}

func (t *stocktaking) node(node scene.Node) {
	if sourceOf(node) == nil {
		return
	}
	holds := &t.list.Inventory
	switch node := node.(type) {
	case *scene.Group:
		blends := node.Blend != scene.BlendNormal
		holds.BlendModes = holds.BlendModes || blends
		holds.Layers = holds.Layers || blends || node.Transparency != 0 || node.Isolate || node.Clip != nil || node.Mask != nil
		holds.Paints[PaintFiltered] = holds.Paints[PaintFiltered] || node.Filter != nil
		if t.once(node) {
			if node.Filter != nil {
				t.nodes(node.Filter.Images)
			}
			t.nodes(node.Children)
			t.node(node.Clip)
			t.node(node.Mask)
		}
	case *scene.Shape:
		t.paint(node.Paint)
	case *scene.Hairline:
		holds.Hairlines = true
	case *scene.Image:
		t.surface(&surface{texture: node.Texture})
	case *scene.Triangle:
		s := surface{count: 3, texture: node.Texture, wrap: node.Wrap}
		if !t.options.Affine {
			s.ws = node.Ws
		}
		for i, uv := range node.UVs {
			s.corners[i].attributes = [3]float64{float64(uv.X * UVOne), float64(uv.Y * UVOne)}
		}
		t.surface(&s)
	}
}

func (t *stocktaking) paint(paint scene.Paint) {
	switch paint := paint.(type) {
	case nil, scene.Color:
	case *scene.Pattern:
		t.list.Inventory.Layers = true
		if paint != nil && sourceOf(paint.Content) != nil && t.once(paint.Content) {
			t.node(paint.Content)
		}
	default:
		t.list.Inventory.Paints[PaintGradient] = true
	}
}

func (t *stocktaking) surface(s *surface) {
	holds := &t.list.Inventory
	plain, deep := PaintColors, PaintPerspectiveColors
	if s.texture != nil {
		plain, deep = PaintTexture, PaintPerspectiveTexture
		t.hold(s.texture)
	}
	if s.alwaysNeedsPerspective() {
		holds.Paints[deep] = true
	} else {
		holds.Paints[plain] = true
	}
	if s.texture != nil && t.options.Anisotropy > 1 { // Whether it is stretched depends on the view.
		holds.Paints[deep], holds.Taps = true, true
	}
}

func (t *stocktaking) hold(tex *texture.Texture) {
	if t.held[tex] || tex.Level(0) == nil {
		return
	}
	if texels := t.texels + tex.Size().X*tex.Size().Y; texels <= limit.Texels {
		t.held[tex], t.texels = true, texels
		t.list.Textures = append(t.list.Textures, tex)
	}
}
