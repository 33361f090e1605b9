//go:build unix

package program

import (
	"slices"
	"testing"
)

func TestACommandIsSplitAsAShellWould(t *testing.T) {
	for command, want := range map[string][]string{
		"  a\tb  c\n":          {"a", "b", "c"},
		`'my draw' "a b"c ''`:  {"my draw", "a bc", ""},
		`a\ b "x\"y\n" 'z\'`:   {"a b", `x"y\n`, `z\`},
		`"it's" $HOME * #é a\`: {"it's", "$HOME", "*", "#é", `a\`},
	} {
		if got, _, err := split(command); err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: %q, %v; want %q", command, got, err, want)
		}
	}
	for _, command := range []string{`a "b`, `a 'b`, `a "b\"`, `a "b\`} {
		if got, _, err := split(command); err == nil {
			t.Errorf("%s: %q, want an error", command, got)
		}
	}
}
