package main

import (
	"cmp"
	"fmt"
	"image"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/sheet"
	"glview/cmd/glview/internal/viewer"
	"glview/scene"
)

// snapshot draws the panes that the window would open on.
func (a *app) snapshot(c viewer.Config, output string) (err error) {
	item := c.Items[0]
	title := item.Name()
	var s *scene.Scene
	var size image.Point
	if item.Source != nil {
		if s, err = a.load(*item.Source); err != nil {
			return err
		}
		size, title = backend.SizeFor(s, a.size), s.Name
	}
	var labels [2]string
	var pictures [2]*image.RGBA
	for i, side := range c.Sides {
		side.Image = cmp.Or(side.Image, item.Images[i])
		labels[i] = side.Name()
		if side.Image != "" {
			if pictures[i], err = viewer.LoadImage(side.Image); err != nil {
				return err
			}
			size = pictures[i].Rect.Size()
		}
	}
	for i, side := range c.Sides {
		if pictures[i] != nil {
			continue
		}
		b, err := backend.Open(side.Backend, a.backends)
		if err != nil {
			return err
		}
		defer b.Close()
		side.Options.Zoom, side.Options.Center = c.Zoom, c.Center
		if pictures[i], err = backend.Draw(b, s, size, side.Options); err != nil {
			return err
		}
		if b.Driver() != "" {
			title = s.Name + " on " + b.Driver()
		}
	}
	panes, difference, err := sheet.Panes(title, labels, pictures)
	if err == nil {
		err = a.save(output, panes)
	}
	if err == nil {
		a.note(fmt.Sprintf("wrote %s | %s | difference to %s: %v", labels[0], labels[1], output, difference))
	}
	return err
}
