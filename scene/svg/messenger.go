package svg

import "glview/scene"

// A messenger says where in the file an element stands, in errors, warnings and nodes.
type messenger struct {
	*reading
	host *scene.Source // the image element that shows this document; nil for the file being read
}

func (m *messenger) warnOfAnimation(el *element) { m.warn(el, "animation", "animation is not played") }

func (m *messenger) warnOfScript(el *element) { m.warn(el, "script", "scripts are not run") }

// line returns a line of the file being read: within an SVG image, that of the image element.
func (m *messenger) line(el *element) int {
	if m.host != nil {
		return m.host.Line
	}
	return int(el.Line)
}

func (m *messenger) source(el *element) scene.Source {
	return scene.Source{Element: el.Name, ID: el.Attr("id"), Line: m.line(el)}
}

func (m *messenger) fail(el *element, format string, args ...any) {
	m.failAt(m.line(el), format, args...)
}

func (m *messenger) warn(el *element, kind, format string, args ...any) {
	if m.host != nil {
		format = "in the SVG image: " + format
	}
	m.warnAt(m.line(el), kind, format, args...)
}

func (m *messenger) warnOfValue(el *element, name, text string) {
	m.warn(el, "invalid "+name, "invalid %s %.40q is ignored", name, text)
}
