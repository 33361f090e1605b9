package scene

import "glview/internal/filter"

// A Filter changes the picture of a group's children, as SVG's filter property does. Only package svg makes them.
type Filter struct {
	Graph  filter.Graph
	Images []Node // what the graph draws besides the children
}
