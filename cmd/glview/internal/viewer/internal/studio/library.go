package studio

import (
	"image"

	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/scene"
	"glview/scene/svg"
)

// A Document is an item, read from its files.
type Document struct {
	Item    *state.Item
	Loading bool // its files are being read, for the first time or again

	Scene    *scene.Scene // nil for two images, or if it could never be read
	Uses     state.Uses
	Err      error // of the last reading; the scene is then that of the one before
	Warnings []string

	Images    [2]*image.RGBA
	ImageErrs [2]error
	files     []string
}

// Defaults returns a scene that supplies the default options.
func (d *Document) Defaults() *scene.Scene {
	if d.Scene == nil {
		return new(scene.Scene)
	}
	return d.Scene
}

// ImageSize returns the size of the first image, if there is one.
func (d *Document) ImageSize() (size image.Point, ok bool) {
	for _, held := range d.Images {
		if held != nil {
			return held.Rect.Size(), true
		}
	}
	return size, false
}

// A reading is all that a document depends on.
type reading struct {
	item   *state.Item
	course bool
	images [2]string
	saves  int
}

// A library reads documents.
type library struct {
	options svg.Options
	last    Document
}

func (l *library) read(r reading) Document {
	d := Document{Item: r.item, files: r.images[:]}
	if r.item.Source != nil {
		l.readScene(&d, r)
	}
	for i, path := range r.images {
		if path != "" {
			d.Images[i], d.ImageErrs[i] = LoadImage(path)
		}
	}
	l.last = d
	return d
}

func (l *library) readScene(d *Document, r reading) {
	l.options.Course = r.course
	read, err := r.item.Source.Load(l.options)
	if err != nil {
		d.Err, d.files = err, append(d.files, r.item.Source.Path)
		if l.last.Item == r.item {
			d.Scene, d.Uses = l.last.Scene, l.last.Uses
		}
		return
	}
	d.Scene, d.Uses = read.Scene, usesOf(read.Scene.Children, map[scene.Node]bool{})
	d.files = append(append(d.files, r.item.Source.Path), read.Files...)
	for _, warning := range read.Warnings {
		d.Warnings = append(d.Warnings, warning.String())
	}
}

// LoadImage reads a picture in any format that check or a texture may have.
func LoadImage(path string) (*image.RGBA, error) {
	if picture, err := imagefile.LoadExact(path); err == nil || !imagefile.IsImageName(path) {
		return picture, err
	}
	return imagefile.Load(path) // It may be a JPEG, which can be looked at too.
}

// usesOf visits each group once, however often it appears.
func usesOf(nodes []scene.Node, seen map[scene.Node]bool) (uses state.Uses) {
	for _, node := range nodes {
		switch n := node.(type) {
		case *scene.Group:
			if !seen[n] {
				seen[n] = true
				uses |= usesOf(n.Children, seen) | usesOf([]scene.Node{n.Clip, n.Mask}, seen)
				if n.Filter != nil {
					uses |= usesOf(n.Filter.Images, seen)
				}
			}
		case *scene.Image:
			uses |= state.UsesPaints | state.UsesTextures
		case *scene.Triangle:
			uses |= state.UsesPaints
			if n.Texture != nil {
				uses |= state.UsesTextures
			}
			if n.Ws != [3]float64{} {
				uses |= state.UsesDepth
			}
		case *scene.Shape:
			switch paint := n.Paint.(type) {
			case *scene.LinearGradient, *scene.RadialGradient:
				uses |= state.UsesPaints
			case *scene.Pattern:
				uses |= usesOf([]scene.Node{paint.Content}, seen)
			}
		}
	}
	return uses
}
