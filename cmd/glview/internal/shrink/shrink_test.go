package shrink

import (
	"bytes"
	"os"
	"strings"
	"testing"
)

func TestKeepsOnlyWhatTheFaultNeeds(t *testing.T) {
	filler := strings.Repeat(`<rect width="1"/>`, 500)
	file := `<!DOCTYPE svg [<!ENTITY ink "red">]><svg width="9"><texture filename="t.png"/>` + filler +
		`<g opacity="1"><g><polygon id="x" fill="&ink;" points="1,1 2,2 7,7 3,3"/>` + filler + `</g></g></svg>`
	read := func(reference string) ([]byte, error) {
		if reference != "t.png" {
			return nil, os.ErrNotExist
		}
		return []byte("abc"), nil
	}
	got := SVG([]byte(file), read, func(file []byte) bool {
		return bytes.Contains(file, []byte("7,7")) && bytes.Contains(file, []byte(`"red"`)) && bytes.Contains(file, []byte("filename"))
	})
	want := "<svg width=\"9\">\n<texture filename=\"data:;base64,YWJj\"/>\n<polygon fill=\"red\" points=\"7,7\"/>\n</svg>\n"
	if string(got) != want {
		t.Errorf("got\n%s", got)
	}
}

func TestLeavesWhatItCannotTakeApart(t *testing.T) {
	for _, file := range []string{"", "</a>", "<svg><g>", "\xff\xfe<\x00s\x00"} {
		if got := SVG([]byte(file), os.ReadFile, func([]byte) bool { return true }); string(got) != file {
			t.Errorf("%q became %q", file, got)
		}
	}
}
