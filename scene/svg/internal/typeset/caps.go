package typeset

import "unicode"

// smallCapsSize is the size of made-up small capitals, as browsers have it.
const smallCapsSize = 0.7

// A capsPlan says how a face draws the capitals that a font asks for.
type capsPlan struct {
	variants                   Variants // those left to the face's own features
	shrinksLower, shrinksUpper bool     // these letters become full capitals at a smaller size
}

func (f *file) planCaps(wanted *Font) capsPlan {
	p := capsPlan{variants: wanted.Variants}
	const petite = petiteCaps | allPetiteCaps
	if p.variants&petite != 0 && !f.hasFeature("pcap") {
		p.variants = p.variants&^petite | p.variants&petite>>2 // the same kind of small capitals
	}
	if wanted.NoSynthesis.SmallCaps {
		return p
	}
	switch {
	case p.variants&allSmallCaps != 0 && (!f.hasFeature("smcp") || !f.hasFeature("c2sc")):
		p.variants, p.shrinksLower, p.shrinksUpper = p.variants&^allSmallCaps, true, true
	case p.variants&smallCaps != 0 && !f.hasFeature("smcp"):
		p.shrinksLower = true
	case p.variants&unicase != 0 && !f.hasFeature("unic"):
		p.shrinksUpper = true
	}
	return p
}

func (p capsPlan) shrinks(r rune) bool {
	if unicode.IsLower(r) {
		return p.shrinksLower
	}
	return p.shrinksUpper && (p.shrinksLower || unicode.IsUpper(r)) // With all letters, the spaces and digits shrink too.
}

// addCapitals fills the buffer with a run in upper case.
func (t *Typesetter) addCapitals(r run) {
	for i := r.RunStart; i < r.RunEnd; i++ {
		if r.Text[i] == 'ß' {
			t.buffer.AddRune('S', i)
			t.buffer.AddRune('S', i)
		} else {
			t.buffer.AddRune(unicode.ToUpper(r.Text[i]), i)
		}
	}
}
