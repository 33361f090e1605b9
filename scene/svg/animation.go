package svg

import (
	"strings"

	"glview/scene/svg/internal/css"
)

// noteAnimation warns of an animation element, or leaves that until its target turns out to be drawn.
func (st *styler) noteAnimation(el *element) {
	if waitsForUser(el.Attr("begin")) {
		return
	}
	target := el.Parent
	if href(el) != "" {
		target = st.find(el, href(el))
	}
	switch {
	case target == nil:
	case roleOf(target) == inert || roleOf(target) == unknown: // Not all of these get a style when they are used.
		st.warnOfAnimation(el)
	case st.animations[target] == nil:
		st.animations[target] = el
	}
}

// waitsForUser reports whether every time in a begin attribute is an event that a still picture never gets.
func waitsForUser(begin string) bool {
	const events = "click dblclick mouseover mouseout mouseenter mouseleave mousedown mouseup mousemove " +
		"focus blur focusin focusout activate keydown keyup touchstart touchend indefinite"
	for time := range strings.SplitSeq(strings.TrimRight(begin, "; "), ";") {
		time, _, _ = strings.Cut(time, "+")
		event := strings.TrimSpace(time[strings.LastIndexByte(time, '.')+1:])
		if !isOneOf(event, events) && !strings.HasPrefix(event, "accessKey(") {
			return false
		}
	}
	return true
}

// namesKeyframes reports whether the value of animation or animation-name has an animation that exists.
func (st *styler) namesKeyframes(text string) bool {
	for animation := range css.Split(text, ',') {
		for word := range css.Split(singleSpaced(animation), ' ') {
			if st.sheet.HasKeyframes(css.Unquote(word)) {
				return true
			}
		}
	}
	return false
}
