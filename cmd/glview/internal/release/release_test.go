package release

import (
	"slices"
	"testing"
)

func TestOnlyWhatIsLostOrChangedIsABreak(t *testing.T) {
	outcome := func(status int, picture, json string) Outcome {
		found, err := fields("", []byte(json))
		if err != nil {
			t.Fatal(err)
		}
		return Outcome{Status: status, Picture: picture, Fields: found}
	}
	released := outcome(1, "a", `{"results": [{"x": 1}, {"error": "no"}]}`)
	if breaks := outcome(1, "a", `{"new": null, "results": [{"x": 2, "error": ""}]}`).Breaks(released); len(breaks) > 0 {
		t.Error(breaks)
	}
	want := []string{"the exit status is 2, and was 1", `the picture is "b", and was "a"`, "the JSON lacks .results[].x: number"}
	if breaks := outcome(2, "b", `{"results": [{"x": "1", "error": ""}]}`).Breaks(released); !slices.Equal(breaks, want) {
		t.Error(breaks)
	}
}
