package diff3

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// merged writes a conflict as <ours|theirs>.
func merged(base, ours, theirs []string) (lines []string) {
	for _, c := range Merge(base, ours, theirs) {
		switch c.Take {
		case Ours:
			lines = append(lines, c.Ours.Of(ours)...)
		case Theirs:
			lines = append(lines, c.Theirs.Of(theirs)...)
		case Conflict:
			lines = slices.Concat(lines, []string{"<"}, c.Ours.Of(ours), []string{"|"}, c.Theirs.Of(theirs), []string{">"})
		}
	}
	return lines
}

func TestMerge(t *testing.T) {
	letters := func(text string) []string { return strings.Split(text, "") }
	for _, c := range []struct{ name, base, ours, theirs, want string }{
		{"one line between is enough", "abc", "Abc", "abC", "AbC"},
		{"insertions and removals", "abcde", "XabcdY", "abZde", "XabZdY"},
		{"the same change", "abcd", "aBcd", "aBcdE", "aBcdE"},
		{"the same insertion among repeats", "xyaab", "Xyaaab", "xyaaab", "Xyaaab"},
		{"an insertion stays in one piece", "abcde", "aXbcbcde", "abcDe", "aXbcbcDe"},
		{"the same line", "abc", "aXc", "aYc", "a<X|Y>c"},
		{"neighbours", "abcd", "aBcd", "abCd", "a<Bc|bC>d"},
		{"an edit to what was removed", "abc", "aBc", "ac", "a<B|>c"},
		{"insertions at one place", "ab", "aXb", "aYb", "a<X|Y>b"},
		{"no base", "", "X", "Y", "<X|Y>"},
	} {
		if got := strings.Join(merged(letters(c.base), letters(c.ours), letters(c.theirs)), ""); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestChangesToSeparateLinesAllArriveHoweverMany(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20 {
		var base, want []string
		var sides [2][]string
		for i := range 150 {
			anchor, old := fmt.Sprint("anchor", i), fmt.Sprint("old", i)
			replacement := slices.Repeat([]string{fmt.Sprint("new", i)}, random.IntN(4))
			editor := random.IntN(2)
			base = append(base, anchor, old)
			want = append(append(want, anchor), replacement...)
			sides[editor] = append(append(sides[editor], anchor), replacement...)
			sides[1-editor] = append(sides[1-editor], anchor, old)
		}
		if got := merged(base, sides[0], sides[1]); !slices.Equal(got, want) {
			t.Fatalf("got %v\nwant %v", got, want)
		}
	}
}
